//! Finding the [modular leading monomials](ModularLeads), once a run over ZZ has grown long.

use std::sync::Arc;

use super::Engine;
use crate::basis::bounds::ModularLeads;
use crate::basis::matrix::Row;
use crate::basis::scalars::{Exact, Scalars, Words};
use crate::basis::task::{Grading, Strategy, Task, Tuning};
use crate::control::Control;
use crate::error::{ErrorKind, Result};
use crate::ground::{GroundKind, Int, Rationals};
use crate::monomial::{MonomialOrder, WeightRow, component};
use crate::poly::PolyRing;

/// A search may take this part of the work so far.
const SHARE: u64 = 8;

/// What they are made from, and when.
pub struct Schedule<E> {
    /// Every row is a polynomial combination of these, unless a corner cuts it.
    spanning: Vec<Row<E>>,
    start: u64,
    /// The work since the start from which on the next search is allowed.
    next: u64,
}

impl<E> Schedule<E> {
    /// `None` where the zero test has no use. Syzygies are the very terms that it skips.
    pub fn new(task: &Task<'_>, grading: &Grading, control: &Control) -> Option<Self> {
        let suits = task.ring.ground.kind() == GroundKind::Integers
            && !(task.syzygies || task.tidy)
            && grading.weights.iter().all(|&weight| weight >= 0)
            && grading.shifts.iter().all(|&shift| shift == 0);
        suits.then(|| Schedule {
            spanning: Vec::new(),
            start: control.work(),
            next: Tuning::of(control).zero_test_work,
        })
    }
}

impl<S: Scalars> Engine<'_, S> {
    /// Takes note of a row that may lie outside the polynomial module of those so far.
    pub(super) fn widen(&mut self, row: &Row<S::Elem>) {
        if let Some(schedule) = &mut self.schedule {
            self.echelon.pivots.modular_leads = ModularLeads::NONE;
            schedule.spanning.push(row.clone());
        }
    }

    /// Looks for those that reach a degree, if it is time to.
    pub(super) fn seek_modular_leads(&mut self, degree: i64) -> Result<()> {
        let Some(schedule) = &mut self.schedule else {
            return Ok(());
        };
        let work = self.echelon.control.work() - schedule.start;
        if degree <= self.echelon.pivots.modular_leads.reach || work < schedule.next {
            return Ok(());
        }
        schedule.next = 2 * work;
        self.find_modular_leads(&Words::LARGE_FIELD, degree.saturating_mul(2), work / SHARE)
    }

    /// Takes them from a prime field, up to the degree `goal` or as far as the budget allows.
    pub fn find_modular_leads(&mut self, field: &Words, goal: i64, budget: u64) -> Result<()> {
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
        let (mut found, known) = (ModularLeads::NONE, &mut self.echelon.pivots.modular_leads);
        let search = || fill(&mut found, task, grading, field, goal, control);
        match control.within(budget, search) {
            Err(error) if error.kind() != ErrorKind::Overflow => return Err(error),
            _ if found.reach > known.reach => *known = found,
            _ => {}
        }
        Ok(())
    }
}

/// Goes up to the degree `goal`. What is found holds within its reach even if this is cut short.
fn fill(
    found: &mut ModularLeads,
    task: Task<'_>,
    grading: &Grading,
    field: &Words,
    goal: i64,
    control: &Control,
) -> Result<()> {
    let count = task.ring.variables();
    let graded = |order: &MonomialOrder, weights: &[i64]| {
        let row = WeightRow::dense(0, weights.iter().map(|&w| Int::Small(w)));
        PolyRing::anonymous(Arc::new(Rationals), 0, order.after(row, weights.len()))
    };
    let ring = &graded(&MonomialOrder::degree_reverse(count), &grading.weights);
    let global = Task::new(ring, task.generators);
    let strategy = Strategy::mora(match grading.weights.contains(&0) {
        true => Grading::total(ring),
        false => grading.clone(),
    });
    let basis = Engine::completed(&Exact::Rationals, global, &strategy, None, control)?.basis()?;
    if !field.admits(&basis, control)? {
        return Ok(());
    }
    let forms = (basis.iter()).map(|g| g.homogenised(|m| grading.of(m) as u64, control));
    let forms = &forms.collect::<Result<Vec<_>>>()?;
    let strategy = Strategy::mora(Grading::new([&grading.weights[..], &[1]].concat()));
    let ring = &graded(&task.ring.order, &strategy.grading.weights);
    let mut engine = Engine::new(field, Task::new(ring, forms), &strategy, None, control);
    engine.add_global_basis(forms)?;
    loop {
        for lead in &engine.pairs.leads[found.leads.len()..] {
            let mut monomial = engine.echelon.space.table.plain(lead.id).to_vec();
            let ecart = monomial.remove(count);
            found.leads.push((monomial, ecart.into()));
        }
        found.reach = engine.lowest_degree().map_or(i64::MAX, |next| next - 1);
        if !engine.round(goal)? {
            return Ok(());
        }
    }
}
