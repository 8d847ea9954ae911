//! A Gröbner basis of the module over the polynomial ring, from which several routes start.

use super::{Goal, Preview, Problem, direct};
use crate::basis::engine::Engine;
use crate::basis::scalars::Scalars;
use crate::basis::task::{Grading, Options, Strategy, Task};
use crate::control::Control;
use crate::error::Result;
use crate::ground::GroundKind;
use crate::monomial::{MonomialOrder, degree, divides, exponents};
use crate::poly::{Poly, PolyRing};

pub struct Global {
    pub grading: Grading,
    pub basis: Vec<Poly>,
}

impl Global {
    /// Shows the problem under `dp`. Only over QQ is there more than one way to solve it.
    pub fn preview(problem: Problem<'_>, control: &Control, show: &mut Preview<'_>) -> Result<()> {
        let (ring, grading) = &cheapest_ring(&problem.task());
        if ring.ground.kind() != GroundKind::Rationals || grading.weights.contains(&0) {
            return Ok(());
        }
        let generators = &ring.adopt(problem.generators, control)?;
        show(problem.smaller((ring, generators), &Options::default(), Goal::Basis)?)
    }

    /// The basis that should be cheapest. Relations such as `i^2+1` make one under `dp` far dearer.
    pub fn of(problem: Problem<'_>, control: &Control) -> Result<Global> {
        let (ring, grading) = cheapest_ring(&problem.task());
        Global::under(ring, grading, problem, control)
    }

    /// The basis in a ring whose ordering is global, and starts with the grading.
    pub fn under(
        ring: PolyRing,
        grading: Grading,
        problem: Problem<'_>,
        control: &Control,
    ) -> Result<Global> {
        let generators = &ring.adopt(problem.generators, control)?;
        let basis = match grading.weights.contains(&0) {
            true => {
                let strategy = &Strategy::mora(grading.clone());
                direct::basis(Task::new(&ring, generators), strategy, control)?
            }
            false => problem.basis_of((&ring, generators), control)?,
        };
        Ok(Global { grading, basis })
    }

    /// An engine for Lazard's method that has been given this basis.
    pub fn engine<'a, S: Scalars>(
        &self,
        scalars: &'a S,
        task: Task<'a>,
        control: &'a Control,
    ) -> Result<Engine<'a, S>> {
        let task = Task {
            polynomial: true,
            ..task
        };
        let strategy = Strategy::lazard(self.grading.clone());
        let mut engine = Engine::new(scalars, task, &strategy, None, control);
        engine.add_global_basis(&self.basis)?;
        Ok(engine)
    }
}

/// The leading term, if an element over a field is that times a unit.
pub fn without_unit(g: Poly) -> Poly {
    match g.monomials().all(|m| divides(g.term(0).1, m)) {
        true => g.leading_term(),
        false => g,
    }
}

/// The non-zero generators in the last few variables alone.
fn relations<'a>(task: &Task<'a>, last: usize) -> impl Iterator<Item = &'a Poly> {
    let weighty = task.ring.variables() - last;
    let is_relation = move |f: &&Poly| {
        !f.is_zero() && f.monomials().all(|m| degree(&exponents(m)[..weighty]) == 0)
    };
    task.generators.iter().filter(is_relation)
}

/// Whether there are parameters, and no relations.
pub fn has_free_parameters(task: &Task<'_>) -> bool {
    task.parameters > 0 && relations(task, task.parameters).count() == 0
}

/// The number of parameters at the end that have enough relations to keep their exponents low. Only
/// to those does it do no harm to give no degree.
pub fn finite_parameters(task: &Task<'_>) -> usize {
    let count = task.ring.variables();
    let is_finite = |&last: &usize| {
        let occurs = |i: usize| {
            relations(task, last)
                .flat_map(Poly::monomials)
                .any(|m| m[i] > 0)
        };
        relations(task, last).count() >= last * task.rank.max(1) as usize
            && (count - last..count).all(occurs)
    };
    (1..=task.parameters).rev().find(is_finite).unwrap_or(0)
}

/// Whether the coefficients are from a ring like `ZZ[a]`, which is not finite over ZZ.
pub fn is_over_integer_polynomials(task: &Task<'_>) -> bool {
    let is_integral = task.ring.ground.kind() == GroundKind::Integers;
    is_integral && finite_parameters(task) < task.parameters
}

/// The ring under the global ordering in which a basis should be cheapest, and the grading for it.
/// That is `dp`, in which finite parameters come last.
pub fn cheapest_ring(task: &Task<'_>) -> (PolyRing, Grading) {
    let last = finite_parameters(task);
    let weighty = task.ring.variables() - last;
    let order = MonomialOrder::degree_reverse(weighty).extended(&vec![false; last]);
    let weights = (0..weighty + last).map(|variable| i64::from(variable < weighty));
    (task.ring.with_order(order), Grading::new(weights.collect()))
}
