//! Reducing a row over ZZ on its [outline](super::outline) first.
//!
//! Most rows end as zero, and the outline shows that. The other terms, the *idle* ones, have no
//! pivot to keep them short, and so take most of the arithmetic. They are added up only for a row
//! that survives.

use super::echelon::Echelon;
use super::outline::Outline;
use super::pivots::Pivot;
use super::space::Row;
use super::tails::Part;
use super::{Engine, Grading, Task};
use crate::basis::scalars::{Scalars, Words};
use crate::control::Control;
use crate::error::{ErrorKind, Result};
use crate::ground::GroundKind;
use crate::monomial::{Id, component};

/// No outline is sought before the engine has done this much work.
const FIRST_WORK: u64 = 1 << 24;
/// A search for one may take this part of the work so far.
const SHARE: u64 = 8;

/// What an outline is made from, and when.
pub struct Schedule<E> {
    /// Every row is a polynomial combination of these, unless a corner cuts it.
    spanning: Vec<Row<E>>,
    start: u64,
    /// The work since the start from which on the next search is allowed.
    next: u64,
}

impl<E> Schedule<E> {
    /// `None` where an outline has no use. Syzygies are the very terms that it skips.
    pub fn new(task: &Task<'_>, grading: &Grading, control: &Control) -> Option<Self> {
        let suits = task.ring.ground.kind() == GroundKind::Integers
            && !(task.syzygies || task.tidy)
            && grading.weights.iter().all(|&weight| weight >= 0)
            && grading.shifts.iter().all(|&shift| shift == 0);
        suits.then(|| Schedule {
            spanning: Vec::new(),
            start: control.work(),
            next: FIRST_WORK,
        })
    }
}

/// The places of a pivot's tail terms. An idle monomial may get a pivot later. That does no harm:
/// the outline's terms are always complete, and a row that survives gets all the others.
#[derive(Default)]
pub struct Split {
    outlined: Vec<u32>,
    idle: Vec<u32>,
}

impl<E> Pivot<E> {
    /// The places of a part's terms, unless it is the whole tail.
    pub fn places(&self, part: Part) -> Option<&[u32]> {
        let split = || self.split.as_ref().expect("the pivot is split");
        match part {
            Part::Whole => None,
            Part::Outlined => Some(&split().outlined),
            Part::Idle => Some(&split().idle),
        }
    }
}

impl<S: Scalars> Engine<'_, S> {
    /// Takes note of a row that may lie outside the polynomial module of those so far.
    pub(super) fn widen(&mut self, row: &Row<S::Elem>) {
        if let Some(schedule) = &mut self.schedule {
            self.echelon.outline = Outline::NONE;
            schedule.spanning.push(row.clone());
        }
    }

    /// Looks for an outline that reaches a degree, if it is time to.
    pub(super) fn seek_outline(&mut self, degree: i64) -> Result<()> {
        let Some(schedule) = &mut self.schedule else {
            return Ok(());
        };
        let work = self.echelon.control.work() - schedule.start;
        if degree <= self.echelon.outline.reach || work < schedule.next {
            return Ok(());
        }
        schedule.next = 2 * work;
        self.find_outline(&Words::LARGE_FIELD, degree.saturating_mul(2), work / SHARE)
    }

    /// Takes the outline from a prime field, up to the degree `goal` or as far as the budget allows.
    pub fn find_outline(&mut self, field: &Words, goal: i64, budget: u64) -> Result<()> {
        let Some(schedule) = &self.schedule else {
            return Ok(());
        };
        let mut generators = Vec::new();
        for row in &schedule.spanning {
            let f = self.export(row)?;
            generators.push(f.filter(|_, term| component(term.1) <= self.task.rank));
        }
        let task = Task::new(self.task.ring, &generators);
        let (control, grading) = (self.echelon.control, &self.echelon.space.grading);
        let mut outline = Outline::NONE;
        match control.within(budget, || outline.fill(task, grading, field, goal, control)) {
            Err(error) if error.kind() != ErrorKind::Overflow => return Err(error),
            _ if outline.reach > self.echelon.outline.reach => self.echelon.outline = outline,
            _ => {}
        }
        Ok(())
    }
}

impl<S: Scalars> Echelon<'_, S> {
    /// Whether the outline leaves a monomial out. Above a corner, rows have lost terms, and it says
    /// nothing of them.
    pub(super) fn is_outside(&self, id: Id) -> Result<bool> {
        if self.degree > self.outline.reach || self.space.is_bounded(id) {
            return Ok(false);
        }
        if self.space.is_passive(id) {
            return Ok(true);
        }
        let ecart = self.degree - self.space.grade(id);
        assert!(ecart >= 0, "a row exceeds the degree of its elimination");
        let monomial = self.space.table.plain(id);
        Ok(!self.outline.contains(monomial, ecart, self.control)?)
    }

    /// Reduces the working sum while the pivots divide it, and leaves it empty if it ends as zero.
    pub(super) fn screen(&mut self) -> Result<()> {
        if self.degree > self.outline.reach {
            return Ok(());
        }
        let (scalars, control) = (self.scalars, self.control);
        let (mut aside, mut steps) = (Row::default(), Vec::new());
        while let Some((id, mut c)) = self.pop()? {
            if let Some(place) = self.pivot_at(id)? {
                let note = |place, factor: &S::Elem| steps.push((place, factor.clone()));
                c = self.divide_by((id, &c), place, Part::Outlined, note)?.rest;
                if scalars.is_zero(&c) {
                    continue;
                }
            }
            aside.push(id, c);
            if !self.is_idle(id)? {
                for (place, factor) in &steps {
                    self.add_tail(*place, Part::Idle, factor)?;
                }
                let (terms, one) = ((&aside.ids[..], &aside.coefficients[..]), &scalars.one());
                return (self.sum).add(scalars, &self.space.table, terms, one, control);
            }
        }
        Ok(())
    }

    /// Makes sure that a pivot has its split. It must have its monomials.
    pub(super) fn split(&mut self, place: usize) -> Result<()> {
        if self.pivots[place].split.is_some() {
            return Ok(());
        }
        let (mut split, length) = (Split::default(), self.pivots[place].ids.len());
        self.control.tick(2 * length as u64)?;
        for index in 1..length {
            match self.is_idle(self.pivots[place].ids[index])? {
                true => split.idle.push(index as u32),
                false => split.outlined.push(index as u32),
            }
        }
        self.pivots[place].split = Some(Box::new(split));
        Ok(())
    }
}
