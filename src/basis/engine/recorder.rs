//! Recording a [tape](crate::basis::tape) of Lazard's method.
//!
//! The task must be polynomial, and the prime too large for the lanes. Then each row is a sum of
//! multiples with the factors 1 and -1, reduced by pivots and made monic, and that is all there is
//! to note.

use std::collections::HashMap;
use std::rc::{Rc, Weak};

use super::Engine;
use super::space::Row;
use crate::basis::scalars::{Words, clear_denominators};
use crate::basis::tape::{Column, Multiple, Step, Tape};
use crate::control::Control;
use crate::error::Result;
use crate::monomial::Id;
use crate::poly::Poly;

/// Until the end, the tape's columns are the numbers of the monomials.
pub struct Recorder<E> {
    tape: Tape,
    /// The step for the working sum.
    open: Step,
    /// The step of each row, by its address. The weak pointer keeps that from being used again.
    steps: HashMap<*const Row<E>, (Weak<Row<E>>, usize)>,
    /// The place of each multiple, by its step and its leading monomial.
    places: HashMap<(usize, Id), usize>,
}

impl<E> Recorder<E> {
    fn step_of(&self, row: &Row<E>) -> usize {
        self.steps[&std::ptr::from_ref(row)].1
    }

    fn multiple(&mut self, row: &Row<E>, ids: &[Id], control: &Control) -> Result<usize> {
        control.tick(16)?;
        let (step, next) = (self.step_of(row), self.tape.multiples.len());
        let place = *self.places.entry((step, ids[0])).or_insert(next);
        if place == next {
            control.reserve(size_of_val(ids) + 128)?;
            let columns = ids.to_vec();
            self.tape.multiples.push(Multiple { step, columns });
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
        let entry = (Rc::downgrade(row), self.tape.steps.len());
        self.steps.insert(Rc::as_ptr(row), entry);
        self.open.kept = row.ids.clone();
        self.tape.steps.push(std::mem::take(&mut self.open));
    }

    /// Notes that the working sum is zero.
    pub fn discard(&mut self) {
        self.open = Step::default();
    }
}

impl Engine<'_, Words> {
    /// Starts a tape. The engine must have just been given these generators over QQ, and its prime
    /// must divide none of their denominators. They must be monic.
    pub fn record(&mut self, generators: &[Poly]) -> Result<()> {
        let mut recorder = Recorder {
            tape: Tape::default(),
            open: Step::default(),
            steps: HashMap::new(),
            places: HashMap::new(),
        };
        let control = self.echelon.control;
        assert_eq!(generators.len(), self.waiting.len());
        for (f, (_, row)) in generators.iter().zip(&self.waiting) {
            for (m, c) in (f.monomials()).zip(clear_denominators(f.coefficients(), control)?) {
                let id = self.echelon.space.intern(m, control)?;
                recorder.open.given.push((id, c));
            }
            recorder.keep(row);
        }
        self.echelon.recorder = Some(Box::new(recorder));
        Ok(())
    }

    /// The tape that leads to [`Self::basis`].
    pub fn into_tape(mut self) -> Result<Tape> {
        let mut recorder = self.echelon.recorder.take().expect("a tape is running");
        for index in self.minimal()? {
            let step = recorder.step_of(&self.rows[index]);
            recorder.tape.results.push(step);
        }
        let (table, control) = (&self.echelon.space.table, self.echelon.control);
        // In the order of the monomials, a row runs through the sums from front to back.
        let mut sorted: Vec<Id> = (0..table.count() as Id).collect();
        control.sort(&mut sorted, 1, |&a, &b| table.compare(b, a))?;
        let mut columns = vec![0; sorted.len()];
        for (column, id) in (0..).zip(sorted) {
            columns[id as usize] = column;
        }
        finished(recorder.tape, &columns, control)
    }
}

/// The tape with a column for each monomial, with its dropped columns, and without idle steps.
fn finished(mut tape: Tape, columns: &[Column], control: &Control) -> Result<Tape> {
    let uses = tape.last_uses(&Vec::from_iter(0..tape.results.len()), control)?;
    let rename = |id: &mut Id| *id = columns[*id as usize];
    let mut is_used = vec![false; tape.multiples.len()];
    let mut last_step = vec![usize::MAX; columns.len()];
    for (place, step) in tape.steps.iter_mut().enumerate() {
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
            let touched = &mut tape.multiples[multiple].columns;
            control.tick(4 + touched.len() as u64 / 4)?;
            if !std::mem::replace(&mut is_used[multiple], true) {
                touched.iter_mut().for_each(rename);
            }
            dropped.extend(touched.iter().copied().filter(&mut is_new));
        }
        step.dropped = dropped;
    }
    for (multiple, is_used) in tape.multiples.iter_mut().zip(is_used) {
        if !is_used {
            multiple.columns = Vec::new();
        }
    }
    tape.width = columns.len();
    Ok(tape)
}
