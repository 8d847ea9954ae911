//! The arithmetic of one run over a prime field, to be repeated modulo other primes.
//!
//! The *trace* lists the steps by which each row came about. To play it needs no monomials, no heap
//! and no search for reducers, and leaves out every row that the wanted ones do not depend on.

use super::{MultiPrime, Tuple, TupleSum, vectorized};
use crate::basis::task::Tuning;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;

/// The place of a monomial among all those of the trace.
pub type Column = u32;

/// A monomial times the row of an earlier step.
pub struct Multiple {
    pub step: usize,
    pub columns: Vec<Column>,
}

/// How one monic row is made. Multiples are given by their places in the trace.
#[derive(Default)]
pub struct Step {
    /// The terms of a generator.
    pub given: Vec<(Column, Int)>,
    /// Multiples to start from, each with whether it is subtracted.
    pub parts: Vec<(usize, bool)>,
    /// Multiples that then clear their first column, in this order.
    pub pivots: Vec<usize>,
    /// The columns of the row.
    pub kept: Vec<Column>,
    /// The other columns that the step touches. They must end as zero.
    pub dropped: Vec<Column>,
}

impl Step {
    pub fn multiples(&self) -> impl Iterator<Item = usize> {
        let parts = self.parts.iter().map(|part| part.0);
        parts.chain(self.pivots.iter().copied())
    }
}

#[derive(Default)]
pub struct ArithmeticTrace {
    pub width: usize,
    pub multiples: Vec<Multiple>,
    pub steps: Vec<Step>,
    /// The step that gives each element of the basis.
    pub results: Vec<usize>,
}

/// Why a trace does not fit some primes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Misfit {
    /// One of them divides a leading coefficient.
    Primes,
    /// A term is missing from the trace, since it vanished modulo the prime of the recording.
    Recording,
}

struct Player<'a> {
    trace: &'a ArithmeticTrace,
    primes: &'a MultiPrime,
    control: &'a Control,
    tuning: Tuning,
    sums: Vec<TupleSum>,
    rows: Vec<Vec<Tuple>>,
}

impl ArithmeticTrace {
    /// For each step, the last one that needs it on the way to some results, if any does. A result
    /// itself is needed beyond the end.
    pub fn last_uses(&self, wanted: &[usize], control: &Control) -> Result<Vec<Option<usize>>> {
        let mut uses = vec![None; self.steps.len()];
        for &index in wanted {
            uses[self.results[index]] = Some(self.steps.len());
        }
        for (place, step) in self.steps.iter().enumerate().rev() {
            control.tick(4 + step.pivots.len() as u64)?;
            if uses[place].is_some() {
                for multiple in step.multiples() {
                    uses[self.multiples[multiple].step].get_or_insert(place);
                }
            }
        }
        Ok(uses)
    }

    /// The coefficients of some results, modulo the product of the primes.
    pub fn play(
        &self,
        primes: &MultiPrime,
        wanted: &[usize],
        control: &Control,
    ) -> Result<std::result::Result<Vec<Vec<Int>>, Misfit>> {
        control.reserve(self.width * size_of::<TupleSum>())?;
        control.tick(2 * self.width as u64)?;
        let mut player = Player {
            trace: self,
            primes,
            control,
            tuning: Tuning::of(control),
            sums: vec![TupleSum::default(); self.width],
            rows: vec![Vec::new(); self.steps.len()],
        };
        let uses = self.last_uses(wanted, control)?;
        for (place, step) in self.steps.iter().enumerate() {
            if uses[place].is_none() {
                continue;
            }
            player.add_up(step)?;
            match player.take_row(step)? {
                Ok(row) => player.rows[place] = row,
                Err(misfit) => return Ok(Err(misfit)),
            }
            for earlier in step.multiples().map(|x| self.multiples[x].step) {
                if uses[earlier] == Some(place) {
                    player.rows[earlier] = Vec::new();
                }
            }
        }
        let combined = |&index: &usize| {
            let row = &player.rows[self.results[index]];
            control.reserve(96 * row.len())?;
            let integer = |a| control.tick(80).map(|()| primes.combined(a));
            row.iter().map(integer).collect()
        };
        wanted.iter().map(combined).collect::<Result<_>>().map(Ok)
    }
}

impl Player<'_> {
    fn add_up(&mut self, step: &Step) -> Result<()> {
        let (primes, control) = (self.primes, self.control);
        let (sums, minus_one) = (&mut self.sums[..], primes.minus_one());
        for (column, c) in &step.given {
            control.tick(32 + 16 * c.words())?;
            sums[*column as usize].add_product(&primes.residues(c), &MultiPrime::ONE);
        }
        let negate = primes.prepared(&minus_one);
        vectorized(
            self.tuning.vector_kernels != 0,
            #[inline(always)]
            || {
                for (count, multiple) in step.multiples().enumerate() {
                    let Multiple { step: row, columns } = &self.trace.multiples[multiple];
                    if (count + 1) % TupleSum::ROOM == 0 {
                        for &column in step.kept.iter().chain(&step.dropped) {
                            primes.fold(&mut sums[column as usize]);
                        }
                    }
                    let (factor, start) = match step.parts.get(count) {
                        Some((_, true)) => (minus_one, 0),
                        Some((_, false)) => (MultiPrime::ONE, 0),
                        None => (primes.take(&mut sums[columns[0] as usize], &negate), 1),
                    };
                    for (&column, c) in columns[start..].iter().zip(&self.rows[*row][start..]) {
                        sums[column as usize].add_product(&factor, c);
                    }
                    control.tick(4 + columns.len() as u64 / 3)?;
                }
                Ok(())
            },
        )
    }

    /// The monic row that the sums hold. They are left zero, unless there is a misfit.
    fn take_row(&mut self, step: &Step) -> Result<std::result::Result<Vec<Tuple>, Misfit>> {
        let (primes, sums) = (self.primes, &mut self.sums[..]);
        self.control.reserve(step.kept.len() * size_of::<Tuple>())?;
        (self.control).tick(400 + 2 * (step.kept.len() + step.dropped.len()) as u64)?;
        let one = primes.prepared(&MultiPrime::ONE);
        let lead = primes.take(&mut { sums[step.kept[0] as usize] }, &one);
        let Some(inverse) = primes.inverse(&lead) else {
            return Ok(Err(Misfit::Primes));
        };
        let (scale, mut row) = (
            primes.prepared(&inverse),
            Vec::with_capacity(step.kept.len()),
        );
        Ok(vectorized(
            self.tuning.vector_kernels != 0,
            #[inline(always)]
            || {
                for &column in &step.dropped {
                    if primes.take(&mut sums[column as usize], &one) != Tuple::default() {
                        return Err(Misfit::Recording);
                    }
                }
                for &column in &step.kept {
                    row.push(primes.take(&mut sums[column as usize], &scale));
                }
                Ok(row)
            },
        ))
    }
}
