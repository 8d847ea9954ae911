//! Standard bases by way of a Gröbner basis under `dp`, which often takes a thousandth of the time.
//!
//! Homogenised, that basis generates the homogenisation of the whole module. So no degree has
//! to be visited twice, and over a field Lazard's method knows from the Hilbert series how many
//! leading monomials each degree must bring.

use super::global::{Global, is_over_integer_polynomials, without_unit};
use super::{Found, Problem, direct, is_general};
use crate::basis::scalars::with_scalars;
use crate::basis::task::{Grading, Strategy, Task};
use crate::control::Control;
use crate::error::Result;

pub fn applies(problem: Problem<'_>) -> bool {
    problem.wants_basis() && problem.options.max_x_degree.is_none() && !is_general(problem.ring)
}

pub fn run(problem: Problem<'_>, control: &Control) -> Result<Found> {
    let (task, total) = (problem.task(), Grading::total(problem.ring));
    let global = Global::under(task.ring.under_dp(), total.clone(), problem, control)?;
    if !task.ring.ground.is_field() {
        let strategy = match is_over_integer_polynomials(&task) {
            true => Strategy::lazard(total),
            false => Strategy::mora(total),
        };
        let task = Task {
            generators: &task.ring.adopt(&global.basis, control)?,
            ..task
        };
        return direct::basis(task, &strategy, control).map(Found::from);
    }
    with_scalars!(&*task.ring.ground, |scalars| {
        let mut engine = global.engine(scalars, task, control)?;
        engine.run()?;
        Ok(Vec::from_iter(engine.basis()?.into_iter().map(without_unit)).into())
    })
}
