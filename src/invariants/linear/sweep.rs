//! Division of many vectors at once, as in F4.
//!
//! Each monomial that turns up is a column, and gets one multiple of a rule as its row. A row only
//! reaches smaller monomials, so the columns can be sorted by who reaches whom. Each vector is
//! then one pass over those columns that it touches.

use std::collections::hash_map::Entry;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Field, ONE, Rules, Vector};
use crate::basis::Settings;
use crate::basis::scalars::vectorized;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::monomial::{Id, Table};

/// The vectors that are reduced side by side over a small prime field.
const LANES: usize = 8;
/// Entries of the matrix times vectors, from which on the vectors are shared out among threads.
const SHARED_WORK: usize = 1 << 24;
/// The shares then.
const SHARES: usize = 16;
/// Stands for no rule, and for a column that is left out.
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    /// The factors of the rules that, added to a vector, leave its remainder. Terms that no rule
    /// divides play no part in that.
    Factors,
    Remainder,
}

#[derive(Clone)]
struct Column {
    /// The rule's index and its multiplier, or else [`NONE`] and the column's own monomial.
    rule: u32,
    monomial: Id,
    place: u32,
    row: Range<usize>,
}

#[derive(Default)]
struct Matrix {
    columns: Vec<Column>,
    /// A column, and the index of the term of the rule or vector that stands there.
    entries: Vec<(u32, u32)>,
    /// The rows of the vectors that are divided.
    inputs: Vec<Range<usize>>,
}

struct Builder<'a, E> {
    rules: &'a Rules<E>,
    table: &'a mut Table,
    wanted: Wanted,
    control: &'a Control,
    matrix: Matrix,
    known: FxHashMap<u64, u32>,
    products: Vec<Id>,
    quotient: Vec<Id>,
}

impl<E> Builder<'_, E> {
    /// The entries of a multiple of a vector, from one of its terms on.
    fn row(&mut self, multiplier: Id, vector: &Vector<E>, first: usize) -> Result<Range<usize>> {
        let (control, start) = (self.control, self.matrix.entries.len());
        if start + vector.len() > self.matrix.entries.capacity() {
            control.reserve(16 * (start + vector.len()) + 32 * self.known.len())?;
        }
        if self.matrix.columns.len() + vector.len() >= NONE as usize {
            let message = "the work needs more than 2^32 distinct monomials";
            return Err(Error::new(ErrorKind::MemoryLimit, message));
        }
        self.products.clear();
        let monomials = &vector.monomials[first..];
        (self.table).shift(monomials, ONE, multiplier, &mut self.products, control)?;
        let mut work = 4 * monomials.len();
        for (term, &monomial) in (first..).zip(&self.products) {
            let place = vector.places[term];
            let mut candidates = self.rules.leading_in(place);
            if candidates.is_empty() && self.wanted == Wanted::Factors {
                continue;
            }
            let column = match self
                .known
                .entry(u64::from(place) << 32 | u64::from(monomial))
            {
                Entry::Occupied(entry) => *entry.get(),
                Entry::Vacant(entry) => {
                    work += 16 + candidates.len();
                    let lead = |rule: usize| self.rules.elements[rule].monomials[0];
                    let rule = candidates.find(|&rule| self.table.divides(lead(rule), monomial));
                    let mut column = Column {
                        rule: NONE,
                        monomial,
                        place,
                        row: 0..0,
                    };
                    if let Some(rule) = rule {
                        let (table, quotient) = (&mut *self.table, &mut self.quotient);
                        quotient.clear();
                        table.shift(&[monomial], lead(rule), ONE, quotient, control)?;
                        (column.rule, column.monomial) = (rule as u32, quotient[0]);
                    } else if self.wanted == Wanted::Factors {
                        entry.insert(NONE);
                        continue;
                    }
                    self.matrix.columns.push(column);
                    *entry.insert(self.matrix.columns.len() as u32 - 1)
                }
            };
            if column != NONE {
                self.matrix.entries.push((column, term as u32));
            }
        }
        control.tick(work as u64)?;
        Ok(start..self.matrix.entries.len())
    }

    fn build(mut self, inputs: &[(Id, &Vector<E>)]) -> Result<Matrix> {
        for &(multiplier, vector) in inputs {
            let row = self.row(multiplier, vector, 0)?;
            self.matrix.inputs.push(row);
        }
        let (rules, mut next) = (self.rules, 0);
        while let Some(&Column { rule, monomial, .. }) = self.matrix.columns.get(next) {
            if rule != NONE {
                self.matrix.columns[next].row =
                    self.row(monomial, &rules.elements[rule as usize], 1)?;
            }
            next += 1;
        }
        self.matrix.sorted(self.control)
    }
}

impl Matrix {
    /// Renumbers the columns, so that the row of each has entries only in later ones.
    fn sorted(mut self, control: &Control) -> Result<Matrix> {
        let mut reaching = vec![0u32; self.columns.len()];
        for column in &self.columns {
            control.tick(1 + column.row.len() as u64)?;
            for entry in &self.entries[column.row.clone()] {
                reaching[entry.0 as usize] += 1;
            }
        }
        let mut ready: Vec<usize> = (0..reaching.len()).filter(|&i| reaching[i] == 0).collect();
        let (mut columns, mut names) = (Vec::new(), vec![0; reaching.len()]);
        while let Some(index) = ready.pop() {
            let column = self.columns[index].clone();
            control.tick(4 + 2 * column.row.len() as u64)?;
            for entry in &self.entries[column.row.clone()] {
                reaching[entry.0 as usize] -= 1;
                if reaching[entry.0 as usize] == 0 {
                    ready.push(entry.0 as usize);
                }
            }
            names[index] = columns.len() as u32;
            columns.push(column);
        }
        assert_eq!(columns.len(), names.len(), "the rules go round in a circle");
        self.entries
            .iter_mut()
            .for_each(|entry| entry.0 = names[entry.0 as usize]);
        Ok(Matrix { columns, ..self })
    }
}

/// What all passes over one matrix share.
struct Passes<'a, F: Field> {
    field: &'a F,
    rules: &'a Rules<F::Elem>,
    matrix: &'a Matrix,
    inputs: &'a [(Id, &'a Vector<F::Elem>)],
    wanted: Wanted,
}

impl<F: Field> Passes<'_, F> {
    /// Divides some of the inputs, `L` at a time.
    #[inline(always)]
    fn run<const L: usize>(
        &self,
        share: Range<usize>,
        control: &Control,
    ) -> Result<Vec<Vector<F::Elem>>> {
        let (
            field,
            Matrix {
                columns, entries, ..
            },
        ) = (self.field, self.matrix);
        control.reserve(columns.len() * L * size_of::<F::Sum>())?;
        let zeros = |_| std::array::from_fn(|_| F::Sum::default());
        let mut sums: Vec<[F::Sum; L]> = (0..columns.len()).map(zeros).collect();
        let mut touched = vec![0u64; columns.len().div_ceil(64)];
        let (mut results, one) = (Vec::new(), field.one());
        for first in share.clone().step_by(L) {
            let block = first..share.end.min(first + L);
            let mut found = vec![Vector::default(); block.len()];
            for (lane, input) in block.enumerate() {
                for &(column, term) in &entries[self.matrix.inputs[input].clone()] {
                    let value = &self.inputs[input].1.values[term as usize];
                    field.add_product(&mut sums[column as usize][lane], &one, value);
                    touched[column as usize / 64] |= 1 << (column % 64);
                }
            }
            control.tick(16 + touched.len() as u64 / 4)?;
            let mut word = 0;
            while let Some(skipped) = touched[word..].iter().position(|&bits| bits != 0) {
                word += skipped;
                let index = 64 * word + touched[word].trailing_zeros() as usize;
                touched[word] &= touched[word] - 1;
                let (column, values) = (
                    &columns[index],
                    sums[index].each_mut().map(|x| field.take(x)),
                );
                if values.iter().all(|value| field.is_zero(value)) {
                    continue;
                }
                let factors = values.each_ref().map(|value| field.neg(value));
                let kept = match (self.wanted, column.rule) {
                    (Wanted::Factors, rule) => Some((rule, &factors)),
                    (Wanted::Remainder, NONE) => Some((column.place, &values)),
                    (Wanted::Remainder, _) => None,
                };
                if let Some((place, values)) = kept {
                    for (vector, value) in found.iter_mut().zip(values) {
                        if !field.is_zero(value) {
                            vector.push(place, column.monomial, value.clone());
                        }
                    }
                }
                control.tick((4 * L + column.row.len()) as u64 * field.words(&factors[0]))?;
                let Some(rule) = self.rules.elements.get(column.rule as usize) else {
                    continue;
                };
                for &(target, term) in &entries[column.row.clone()] {
                    let (sum, value) = (&mut sums[target as usize], &rule.values[term as usize]);
                    for lane in 0..L {
                        field.add_product(&mut sum[lane], &factors[lane], value);
                    }
                    touched[target as usize / 64] |= 1 << (target % 64);
                }
            }
            results.extend(found);
        }
        Ok(results)
    }
}

/// Divides each `multiplier·vector` by the rules, each term by the first one that divides it. A
/// factor stands in the component with its rule's index.
pub fn sweep<F: Field>(
    field: &F,
    rules: &Rules<F::Elem>,
    inputs: &[(Id, &Vector<F::Elem>)],
    wanted: Wanted,
    table: &mut Table,
    control: &Control,
) -> Result<Vec<Vector<F::Elem>>> {
    let builder = Builder {
        rules,
        table,
        wanted,
        control,
        matrix: Matrix::default(),
        known: FxHashMap::default(),
        products: Vec::new(),
        quotient: Vec::new(),
    };
    let matrix = &builder.build(inputs)?;
    let passes = Passes {
        field,
        rules,
        matrix,
        inputs,
        wanted,
    };
    let (lanes, cost) = if F::HAS_LANES { (LANES, 1) } else { (1, 64) };
    let is_long = matrix.entries.len().saturating_mul(inputs.len() * cost) > SHARED_WORK;
    let size = inputs
        .len()
        .div_ceil(if is_long { SHARES } else { 1 })
        .max(1)
        .next_multiple_of(lanes);
    let shares = control.map(inputs.len().div_ceil(size), |index, control| {
        let share = index * size..inputs.len().min((index + 1) * size);
        match F::HAS_LANES {
            true => vectorized(
                Settings::of(control).tuning.vector_kernels != 0,
                #[inline(always)]
                || passes.run::<LANES>(share, control),
            ),
            false => passes.run::<1>(share, control),
        }
    })?;
    Ok(shares.into_iter().flatten().collect())
}
