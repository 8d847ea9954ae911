//! Many rows at once over a field, against pivots that are all chosen beforehand.
//!
//! This is F4's matrix. It pays where each block of rows meets a good part of all pivots, which the
//! blocks before it show. Nothing in it changes while rows are reduced, so threads share them out.
//! What is left is brought to its reduced echelon form, which is the same for any number of threads.
//!
//! | File | Job |
//! |---|---|
//! | [`columns`] | the matrix by columns, and the kernel that reduces one block |
//! | [`rests`] | the echelon form of what the pivots leave |
//! | [`rational`] | over QQ, that form from its images modulo primes |
//! | [`proof`] | the proof that it is right |

mod columns;
mod proof;
mod rational;
mod rests;

use std::rc::Rc;

use super::echelon::{Echelon, Tails};
use super::lanes::{LANES, Sum};
use super::space::Row;
use crate::basis::scalars::{Prime, Scalars};
use crate::basis::task::Tuning;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::monomial::Id;
use columns::{Frozen, Image, Open};
use rests::Rests;

/// Terms are counted in half a word, which must hold the new rows too.
const MOST_WORK: u64 = 1 << 26;

/// The further work for a column without a pivot, which each new row runs through.
const FREE_COLUMN: u64 = 60;

/// A frozen matrix, with the numbers that it refers to.
struct Filled<E> {
    frozen: Frozen,
    rows: Vec<Rc<Row<E>>>,
    factors: Vec<E>,
}

impl<E> Filled<E> {
    fn lists(&self) -> impl Iterator<Item = &[E]> {
        let rows = self.rows.iter().map(|row| &row.coefficients[..]);
        rows.chain([&self.factors[..]])
    }

    fn integers<S: Scalars<Elem = E>>(&self, scalars: &S) -> Vec<&[Int]> {
        self.lists().filter_map(|x| scalars.numerators(x)).collect()
    }
}

/// The values of some jobs of about so much work each, on threads where that pays.
fn share<T: Send>(
    (count, work): (usize, u64),
    control: &Control,
    job: &(dyn Fn(usize, &Control) -> Result<T> + Sync),
) -> Result<Vec<T>> {
    match (count as u64).saturating_mul(work) >= Tuning::of(control).thread_work {
        true => control.map(count, job),
        false => (0..count).map(|index| job(index, control)).collect(),
    }
}

impl<S: Scalars> Echelon<'_, S> {
    /// Whether the sums of this degree would be reduced in every term anyway.
    pub(super) fn may_freeze(&self, sums: &[Sum<'_, S::Elem>]) -> bool {
        let scalars = self.scalars;
        let is_short = scalars.word_modulus().is_some_and(|p| p < Prime::BOUND);
        (is_short && scalars.is_field() || scalars.numerators(&[]).is_some())
            && !self.divisors.has_cofactors
            && self.tails != Tails::Kept
            && !sums.iter().any(|sum| self.space.is_bounded(sum.top()))
            && (self.tails == Tails::Reduced || !self.divisors.reducers.has_ecart())
    }

    /// Absorbs some sums, unless a block would take more work than is allowed. Gives the places of
    /// those that gave a pivot.
    pub(super) fn absorb_frozen(
        &mut self,
        sums: &[Sum<'_, S::Elem>],
        allowed: u64,
    ) -> Result<Option<Vec<usize>>> {
        if allowed < LANES as u64 {
            return Ok(None);
        }
        let sums = &Vec::from_iter(sums);
        let Some(all) = self.freeze(sums, &[], allowed.min(MOST_WORK))? else {
            return Ok(None);
        };
        let Some(prime) = self.scalars.word_modulus() else {
            // Each prime also needs the residues of all numbers, which few rows do not repay.
            let residues = rational::image_work(&all.integers(self.scalars));
            let work = all.frozen.work() + residues / blocks(sums.len()) as u64;
            return if work > allowed {
                Ok(None)
            } else {
                self.absorb_rational(sums, all)
            };
        };
        let numbers = all.lists().flatten().map(|c| S::to_word(c) as u32);
        let image = &Image::new(&all.frozen, Prime::new(prime), numbers.collect());
        let image = image.as_ref().expect("pivots are monic");
        let rests = Rests::of(&all.frozen, image, self.pivots.missing, true, self.control)?;
        let fruitful = rests.origins.clone();
        self.block_work = rests.block_work;
        for row in rests.reduced(self.control)? {
            let values = row.values.iter();
            self.set_fresh(Row {
                ids: all.frozen.monomials_of(&row.columns),
                coefficients: values.map(|&c| self.scalars.of_word(c.into())).collect(),
            })?;
        }
        Ok(Some(fruitful))
    }

    /// The same over QQ. It also gives up if a prime misleads it, and has then changed nothing.
    fn absorb_rational(
        &mut self,
        sums: &[&Sum<'_, S::Elem>],
        all: Filled<S::Elem>,
    ) -> Result<Option<Vec<usize>>> {
        let (scalars, control, missing) = (self.scalars, self.control, self.pivots.missing);
        let scouted = rational::scout(&all.frozen, &all.integers(scalars), missing, control)?;
        let useful = &Vec::from_iter(scouted.iter().map(|&place| sums[place]));
        let (mut rows, mut whole) = (Vec::new(), all);
        if !useful.is_empty() {
            drop(whole);
            let part = self.freeze_all(useful, &[])?;
            let Some(guess) = rational::guess(&part.frozen, &part.integers(scalars), control)?
            else {
                return Ok(None);
            };
            for Row {
                ids,
                coefficients: values,
            } in guess
            {
                let coefficients = values
                    .into_iter()
                    .map(|c| scalars.of_numerator(c))
                    .collect();
                rows.push(self.completed(Row { ids, coefficients })?);
            }
            // Once the Hilbert bound is met, the other sums are known to give nothing.
            whole = self.freeze_all(if rows.len() == missing { useful } else { sums }, &rows)?;
        }
        if !proof::reduces_to_zero(&whole.frozen, &whole.integers(scalars), control)? {
            return Ok(None);
        }
        for row in &rows {
            self.pivots.set_fresh(row, &self.space);
        }
        // Long numbers stay long, and a row reduced exactly only to see that would be dear.
        if sums.len() > 2 * LANES
            && rows
                .iter()
                .any(|row| scalars.words(&row.coefficients[0]) > 2)
        {
            let work = whole.frozen.work() + rational::image_work(&whole.integers(scalars));
            self.block_work = self.block_work.max(2 * work);
        }
        Ok(Some(scouted))
    }

    fn freeze_all(
        &mut self,
        sums: &[&Sum<'_, S::Elem>],
        further: &[Rc<Row<S::Elem>>],
    ) -> Result<Filled<S::Elem>> {
        let filled = self.freeze(sums, further, u64::MAX)?;
        Ok(filled.expect("it is no larger than one that has been frozen"))
    }

    /// The matrix of some sums, with further pivots for monomials that have none.
    fn freeze(
        &mut self,
        sums: &[&Sum<'_, S::Elem>],
        further: &[Rc<Row<S::Elem>>],
        allowed: u64,
    ) -> Result<Option<Filled<S::Elem>>> {
        let (control, mut census) = (self.control, columns::Census::default());
        let (mut rows, mut places) = (Vec::new(), rustc_hash::FxHashMap::default());
        let mut list_of = |row: &Rc<Row<S::Elem>>| {
            *places.entry(Rc::as_ptr(row)).or_insert_with(|| {
                rows.push(row.clone());
                rows.len() as u32 - 1
            })
        };
        let (mut open, mut factors) = (Vec::new(), Vec::new());
        for (place, sum) in sums.iter().enumerate() {
            for (row, to, factor) in sum.parts() {
                let columns = self.space.multiple(&row.ids, *to, control)?;
                census.note(&columns, false, &self.space.table, control)?;
                let list = list_of(row);
                open.push(Open {
                    place,
                    list,
                    columns,
                });
                factors.push(factor.clone());
            }
            if census.work() > allowed {
                return Ok(None);
            }
        }
        for row in further {
            census.note(&row.ids[1..], true, &self.space.table, control)?;
        }
        let (mut chosen, mut free) = (Vec::new(), 0);
        while let Some(&id) = census.monomials.get(chosen.len()) {
            let place = self.pivot_at(id)?;
            if let Some(place) = place {
                self.pivots.expand(place, id, &mut self.space)?;
                let tail = self.pivots[place].ids.get(1..).unwrap_or(&[]);
                census.note(tail, true, &self.space.table, control)?;
            }
            free += u64::from(place.is_none());
            if census.work() + FREE_COLUMN * free > allowed {
                return Ok(None);
            }
            chosen.push(place);
        }
        let pivots = chosen.iter().flatten().map(|&place| &self.pivots[place]);
        let pivots = pivots.filter(|pivot| !pivot.ids.is_empty());
        let pivots = pivots.map(|pivot| (&pivot.row, &pivot.ids[..]));
        let pivots = pivots.chain(further.iter().map(|row| (row, &row.ids[..])));
        let pivots: Vec<(u32, &[Id])> = pivots.map(|(row, ids)| (list_of(row), ids)).collect();
        let lengths = rows.iter().map(|row| row.ids.len());
        let frozen = census.freeze(pivots, open, lengths, &self.space.table, control)?;
        Ok(Some(Filled {
            frozen,
            rows,
            factors,
        }))
    }
}

/// The blocks that so many rows fill.
fn blocks(rows: usize) -> usize {
    rows.div_ceil(LANES)
}
