//! Elimination by one p-adic digit at a time.
//!
//! A sweep runs through the columns on one level and cancels each digit by the column's pivot. A
//! digit that no pivot reaches is a new leading term, and its row is then added up exactly. A row
//! that reduces to zero would go on for ever. But once the rank is reached, every leading term
//! stands in a pivot's column, and below the pivots of positive valuation it is a multiple of one.

use rustc_hash::FxHashMap;
use std::rc::Rc;

use super::block::{Block, LANES, View};
use super::cofactors::Part;
use super::digits::{Digit, Digits};
use super::graded::{Elimination, Graded};
use super::levels::Levels;
use super::matrix::{Matrix, NONE};
use super::rank::{Rank, Rings};
use crate::basis::scalars::{IntFactor, IntSum};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::Int;
use crate::monomial::exponents;

/// The levels below the smallest monomial that are searched at first.
const MARGIN: i64 = 8;

pub struct Sweeps<'a, D> {
    levels: &'a Levels,
    rank: Rank<'a>,
    /// By element, and by where its multiple's leading term lies between two levels.
    digits: FxHashMap<(usize, Int), Rc<Digits<D>>>,
    margin: i64,
}

impl<'a, D> Sweeps<'a, D> {
    pub fn new(levels: &'a Levels, rings: &'a Rings<'a>, control: &'a Control) -> Self {
        Sweeps {
            levels,
            rank: Rank::new(rings, control),
            digits: FxHashMap::default(),
            margin: MARGIN,
        }
    }
}

impl<D: Digit> Elimination for Sweeps<'_, D> {
    fn is_complete(&mut self, graded: &Graded<'_>, degree: u64) -> Result<bool> {
        let units = graded.basis.iter().all(|&x| graded.threshold(x) == 0);
        Ok(units && self.rank.missing(degree)? == 0)
    }

    fn eliminate(&mut self, graded: &mut Graded<'_>, matrix: Matrix) -> Result<Vec<usize>> {
        let old_rows = matrix.rows.len() as u32;
        let mut run = Run::new(self, graded, matrix)?;
        run.complete()?;
        let Matrix { pivots, rows, .. } = run.matrix;
        let fresh = pivots
            .into_iter()
            .filter(|&row| row != NONE && row >= old_rows);
        Ok(fresh.map(|row| rows[row as usize].element).collect())
    }
}

/// The elimination of one matrix.
struct Run<'r, 'a, 'g, D> {
    sweeps: &'r mut Sweeps<'a, D>,
    graded: &'r mut Graded<'g>,
    matrix: Matrix,
    /// For each column, the level of its monomial and the remainder of that.
    bases: Vec<(i64, Int)>,
    from: Vec<i64>,
    /// The level of each row's leading term.
    row_levels: Vec<i64>,
    digits: Vec<Rc<Digits<D>>>,
    /// For each column, a bound on the products of digits that one window adds there.
    products: Vec<usize>,
    /// At most so many columns have yet to get a pivot.
    missing: u64,
    sums: Vec<IntSum>,
}

impl<'r, 'a, 'g, D: Digit> Run<'r, 'a, 'g, D> {
    fn new(
        sweeps: &'r mut Sweeps<'a, D>,
        graded: &'r mut Graded<'g>,
        mut matrix: Matrix,
    ) -> Result<Self> {
        let base = |&id: &u32| sweeps.levels.of_monomial(graded.table.plain(id));
        let bases: Vec<_> = matrix.monomials.iter().map(base).collect();
        let bottom = bases.iter().map(|base| base.0).max().unwrap_or(0);
        let powers = bases.iter().map(|base| (bottom - base.0) as u64);
        let order = graded.descending(matrix.monomials.iter().copied().zip(powers))?;
        matrix.permute(&order);
        let mut run = Run {
            missing: sweeps.rank.missing(matrix.degree)?,
            sweeps,
            graded,
            matrix,
            bases: order
                .iter()
                .map(|&column| bases[column as usize].clone())
                .collect(),
            from: vec![i64::MAX; order.len()],
            row_levels: Vec::new(),
            digits: Vec::new(),
            products: vec![0; order.len()],
            sums: Vec::new(),
        };
        for row in 0..run.matrix.rows.len() as u32 {
            run.admit(row)?;
        }
        Ok(run)
    }

    fn view(&self) -> View<'_, D> {
        View {
            rows: &self.matrix.rows,
            digits: &self.digits,
            pivots: &self.matrix.pivots,
            from: &self.from,
        }
    }

    fn level(&self, row: u32) -> i64 {
        self.row_levels[row as usize]
    }

    /// Prepares the next row of the matrix for the kernel.
    fn admit(&mut self, index: u32) -> Result<()> {
        let row = &self.matrix.rows[index as usize];
        let (element, column) = (&self.graded.elements[row.element], row.columns[0] as usize);
        let level = self.bases[column].0 + i64::from(element.valuations[0]);
        self.row_levels.push(level);
        self.graded.control.tick(20 + row.columns.len() as u64)?;
        let key = (row.element, self.bases[column].1.clone());
        if !self.sweeps.digits.contains_key(&key) {
            let terms = row.columns.iter().zip(&element.valuations);
            let below =
                terms.map(|(&x, &v)| (self.bases[x as usize].0 + i64::from(v) - level) as usize);
            let digits = Digits::new(
                self.sweeps.levels,
                &element.units,
                below,
                self.graded.control,
            )?;
            self.sweeps.digits.insert(key.clone(), Rc::new(digits));
        }
        let digits = self.sweeps.digits[&key].clone();
        for &column in &row.columns {
            self.products[column as usize] += digits.longest;
            if self.products[column as usize] > D::PRODUCTS {
                return Err(Error::new(
                    ErrorKind::Unable,
                    "a column has too many digits",
                ));
            }
        }
        self.digits.push(digits);
        if self.matrix.pivots[column] == index {
            let saturated = self.graded.forms.ideal.saturated;
            self.from[column] = if saturated { i64::MIN } else { level };
        }
        Ok(())
    }

    /// The last level on which a term in a pivot's column may not be its multiple.
    fn threshold(&self) -> i64 {
        let pivots = self.from.iter().zip(&self.bases);
        let positive = pivots.filter(|&(&from, base)| base.0 < from && from < i64::MAX);
        positive.map(|(from, _)| from - 1).max().unwrap_or(i64::MIN)
    }

    /// The level down to which the open rows must be clear, as far as is known.
    fn goal(&self, search: i64) -> i64 {
        self.threshold()
            .max(if self.missing > 0 { search } else { i64::MIN })
    }

    fn complete(&mut self) -> Result<()> {
        let control = self.graded.control;
        let mut block = Block::new(self.sweeps.levels, self.bases.len(), control)?;
        // Each open row, with the level down to which it is known to be clear.
        let rows = self.matrix.open.iter();
        let mut open: Vec<_> = rows.map(|&row| (self.level(row) - 1, row)).collect();
        let bases = self.bases.iter().map(|base| base.0);
        let bottom = bases.chain(open.iter().map(|x| x.0)).max().unwrap_or(0);
        loop {
            let search = bottom + self.sweeps.margin;
            open.sort_by_key(|x| self.level(x.1));
            if self.graded.forms.ideal.saturated {
                open.reverse();
            }
            let mut next = 0;
            while next < open.len() {
                control.tick(self.bases.len() as u64)?;
                let goal = self.goal(search);
                let due = (next..open.len()).filter(|&i| open[i].0 < goal);
                let places: Vec<_> = due.take(LANES).collect();
                next = places.last().map_or(open.len(), |last| last + 1);
                let mut lanes: Vec<_> = places.iter().map(|&i| open[i].1).collect();
                let clear = self.reduce(&mut block, &mut lanes, search)?;
                for (place, row) in places.into_iter().zip(lanes) {
                    open[place] = (clear, row);
                }
            }
            open.retain(|x| x.1 != NONE);
            if self.missing > 0 && !open.is_empty() {
                self.sweeps.rank.sharpen(self.matrix.degree)?;
                self.missing = self.sweeps.rank.missing(self.matrix.degree)?;
                self.sweeps.margin *= if self.missing > 0 { 2 } else { 1 };
            }
            let goal = self.goal(i64::MAX);
            if open.iter().all(|x| x.0 >= goal) {
                return Ok(());
            }
        }
    }

    /// Reduces some rows, and gives the level down to which they are clear. A row that becomes a
    /// pivot leaves its lane to the one that it displaces, or to `NONE`.
    fn reduce(&mut self, block: &mut Block<'_, D>, lanes: &mut [u32], search: i64) -> Result<i64> {
        let control = self.graded.control;
        let top = lanes
            .iter()
            .map(|&row| self.level(row))
            .min()
            .unwrap_or(i64::MAX);
        let (mut level, mut goal) = (top, self.goal(search));
        block.reset(control)?;
        while level <= goal && lanes.iter().any(|&row| row != NONE) {
            if level > top {
                block.descend(&self.view(), control)?;
            }
            for (lane, &row) in lanes.iter().enumerate() {
                if row != NONE && self.level(row) == level {
                    block.load(&self.view(), row, lane);
                }
            }
            let mut next = 0;
            while let Some((column, lane)) = block.sweep(&self.view(), level, next, control)? {
                let row = self.add_up(block.take_lane(lane, control)?, top, column)?;
                lanes[lane] = std::mem::replace(&mut self.matrix.pivots[column], row);
                self.admit(row)?;
                if lanes[lane] == NONE {
                    let lead = self.graded.table.plain(self.matrix.monomials[column]);
                    self.sweeps.rank.found.insert(exponents(lead), control)?;
                    self.missing = self
                        .missing
                        .checked_sub(1)
                        .expect("no rank exceeds its bound");
                }
                (next, goal) = (column, self.goal(search));
            }
            level += 1;
        }
        Ok(level - 1)
    }

    /// Makes an exact element and a row of a lane's factors. Its leading term is in this column.
    fn add_up(&mut self, mut parts: Vec<(u32, Int)>, top: i64, column: usize) -> Result<u32> {
        let (control, prime) = (self.graded.control, self.graded.prime());
        control.sort(&mut parts, 1, |a, b| a.0.cmp(&b.0))?;
        // Over Q_p a row may have been used above its own level, and all is scaled to allow that.
        let saturated = self.graded.forms.ideal.saturated;
        let deepest = parts.iter().map(|part| self.level(part.0)).max();
        let top = deepest.filter(|_| saturated).unwrap_or(top);
        self.sums.resize_with(self.bases.len(), IntSum::default);
        let (mut recipe, mut powers) = (Vec::new(), FxHashMap::default());
        for group in parts.chunk_by(|a, b| a.0 == b.0) {
            let factor = group.iter().fold(Int::ZERO, |sum, part| &sum + &part.1);
            let shift = top - self.level(group[0].0);
            let power =
                &*(powers.entry(shift)).or_insert_with(|| prime.pow(shift.unsigned_abs() as u32));
            let factor = if shift < 0 {
                factor.div_exact(power)
            } else {
                &factor * power
            };
            let row = &self.matrix.rows[group[0].0 as usize];
            if self.graded.recipes.is_some() {
                let (element, factor) = (row.element, factor.clone());
                let lead = self.matrix.monomials[row.columns[0] as usize];
                recipe.push(Part {
                    element,
                    lead,
                    factor,
                });
            }
            let factor = IntFactor::new(&factor);
            let terms = row
                .columns
                .iter()
                .zip(&self.graded.elements[row.element].coefficients);
            let work = terms.map(|(&x, c)| self.sums[x as usize].add_product(&factor, c));
            control.tick(40 + work.sum::<u64>())?;
        }
        control.tick(2 * self.sums.len() as u64)?;
        let values = self.sums.iter_mut().map(IntSum::take);
        let terms = self.matrix.monomials.iter().copied().zip(values);
        let element = self
            .graded
            .add_element(terms.filter(|x| !x.1.is_zero()).collect())?;
        if let Some(recipes) = &mut self.graded.recipes {
            recipes[element].parts = recipe;
        }
        let lead = self.matrix.monomials[column];
        assert_eq!(
            self.graded.elements[element].ids[0], lead,
            "the digits match the exact row"
        );
        self.matrix.add_multiple(self.graded, element, lead)
    }
}
