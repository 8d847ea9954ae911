//! Recording an [`ArithmeticTrace`] of Lazard's method.
//!
//! The task must be polynomial, and the prime too large for the lanes. Then each row is a sum of
//! multiples with the factors 1 and -1, reduced by pivots and made monic, and that is all there is
//! to note.

use std::rc::{Rc, Weak};

use rustc_hash::FxHashMap;

use super::space::Row;
use crate::basis::scalars::trace::{ArithmeticTrace, Column, Multiple, Step};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::monomial::{Id, Table};

/// Until the end, the trace's columns are the numbers of the monomials.
pub struct Recorder<E> {
    trace: ArithmeticTrace,
    /// The step for the working sum.
    open: Step,
    /// The step of each row, by its address. The weak pointer keeps that from being used again.
    steps: FxHashMap<*const Row<E>, (Weak<Row<E>>, usize)>,
    /// The place of each multiple, by its step and its leading monomial.
    places: FxHashMap<(usize, Id), usize>,
}

impl<E> Recorder<E> {
    pub fn new() -> Self {
        Recorder {
            trace: ArithmeticTrace::default(),
            open: Step::default(),
            steps: FxHashMap::default(),
            places: FxHashMap::default(),
        }
    }

    /// Notes a term of a generator.
    pub fn give(&mut self, id: Id, coefficient: Int) {
        self.open.given.push((id, coefficient));
    }

    fn step_of(&self, row: &Row<E>) -> usize {
        self.steps[&std::ptr::from_ref(row)].1
    }

    fn multiple(&mut self, row: &Row<E>, ids: &[Id], control: &Control) -> Result<usize> {
        control.tick(16)?;
        let (step, next) = (self.step_of(row), self.trace.multiples.len());
        let place = *self.places.entry((step, ids[0])).or_insert(next);
        if place == next {
            control.reserve(size_of_val(ids) + 128)?;
            let columns = ids.to_vec();
            self.trace.multiples.push(Multiple { step, columns });
        }
        Ok(place)
    }

    /// Notes that the working sum starts from a multiple, which has these monomials.
    pub fn add(
        &mut self,
        row: &Row<E>,
        ids: &[Id],
        negated: bool,
        control: &Control,
    ) -> Result<()> {
        let place = self.multiple(row, ids, control)?;
        self.open.parts.push((place, negated));
        Ok(())
    }

    /// Notes that a multiple has cleared its leading monomial.
    pub fn divide(&mut self, row: &Row<E>, ids: &[Id], control: &Control) -> Result<()> {
        let place = self.multiple(row, ids, control)?;
        self.open.pivots.push(place);
        Ok(())
    }

    /// Notes the row that the working sum has become.
    pub fn keep(&mut self, row: &Rc<Row<E>>) {
        let entry = (Rc::downgrade(row), self.trace.steps.len());
        self.steps.insert(Rc::as_ptr(row), entry);
        self.open.kept = row.ids.clone();
        self.trace.steps.push(std::mem::take(&mut self.open));
    }

    /// Notes that the working sum is zero.
    pub fn discard(&mut self) {
        self.open = Step::default();
    }

    /// The trace that leads to some rows.
    pub fn finish<'r>(
        mut self,
        results: impl Iterator<Item = &'r Row<E>>,
        table: &Table,
        control: &Control,
    ) -> Result<ArithmeticTrace>
    where
        E: 'r,
    {
        self.trace.results = results.map(|row| self.step_of(row)).collect();
        // In the order of the monomials, a row runs through the sums from front to back.
        let mut sorted: Vec<Id> = (0..table.count() as Id).collect();
        control.sort(&mut sorted, 1, |&a, &b| table.compare(b, a))?;
        let mut columns = vec![0; sorted.len()];
        for (column, id) in (0..).zip(sorted) {
            columns[id as usize] = column;
        }
        finished(self.trace, &columns, control)
    }
}

/// The trace with a column for each monomial, with its dropped columns, and without idle steps.
fn finished(
    mut trace: ArithmeticTrace,
    columns: &[Column],
    control: &Control,
) -> Result<ArithmeticTrace> {
    let uses = trace.last_uses(&Vec::from_iter(0..trace.results.len()), control)?;
    let rename = |id: &mut Id| *id = columns[*id as usize];
    let mut is_used = vec![false; trace.multiples.len()];
    let mut last_step = vec![usize::MAX; columns.len()];
    for (place, step) in trace.steps.iter_mut().enumerate() {
        if uses[place].is_none() {
            *step = Step::default();
        }
        let mut is_new =
            |x: &Column| std::mem::replace(&mut last_step[*x as usize], place) != place;
        step.kept.iter_mut().for_each(rename);
        step.kept.retain(&mut is_new);
        step.given.iter_mut().for_each(|term| rename(&mut term.0));
        let mut dropped: Vec<_> = step.given.iter().map(|x| x.0).filter(&mut is_new).collect();
        for multiple in step.multiples() {
            let touched = &mut trace.multiples[multiple].columns;
            control.tick(4 + touched.len() as u64 / 4)?;
            if !std::mem::replace(&mut is_used[multiple], true) {
                touched.iter_mut().for_each(rename);
            }
            dropped.extend(touched.iter().copied().filter(&mut is_new));
        }
        step.dropped = dropped;
    }
    for (multiple, is_used) in trace.multiples.iter_mut().zip(is_used) {
        if !is_used {
            multiple.columns = Vec::new();
        }
    }
    trace.width = columns.len();
    Ok(trace)
}
