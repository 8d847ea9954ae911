//! Standard bases over QQ, guided by a computation modulo a prime p. The result is proved.
//!
//! Let M be the module over the polynomial ring, N its elements without p in a denominator, and
//! N̄ their residues. **If the monic elements G lie in N and have the leading monomials of N̄, they
//! are a standard basis.** For let f in N have the leading term c·m. If p does not divide c, then m
//! leads an element of N̄. Otherwise write u·f = Σ q·g modulo p, with a unit u and all products below
//! m, and lift that: (u·f − Σ q·g)/p lies in N and leads with (c/p)·m. Repeat.
//!
//! A monic global basis of M that lies in N generates it, which gives N̄. The elements G are
//! found over QQ, by just those pairs that did not reduce to zero modulo p.

use super::global::{Global, without_unit};
use super::tracking::Tracked;
use super::{Found, Goal, Problem};
use crate::basis::engine::Engine;
use crate::basis::pairs::UsefulPairs;
use crate::basis::scalars::{Exact, Scalars, Words};
use crate::basis::task::{Grading, Strategy, Task};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::GroundKind;
use crate::poly::Poly;

/// The first is short enough for the fast lanes. The others are for the problems that it misleads.
const PRIMES: [u32; 3] = [65_497, 2_147_482_949, 2_147_481_367];

pub fn applies(problem: Problem<'_>) -> bool {
    problem.ring.ground.kind() == GroundKind::Rationals
        && problem.options.max_x_degree.is_none()
        && !problem.wants_syzygies()
}

/// It fails with `Unable` if each prime is one of the few that mislead.
pub fn run(problem: Problem<'_>, control: &Control) -> Result<Found> {
    let global = &Global::of(problem, control)?;
    for prime in PRIMES {
        match by_prime(problem, global, prime, control) {
            Err(error) if error.kind() == ErrorKind::Unable => {}
            outcome => return outcome,
        }
    }
    Err(misled())
}

pub fn by_prime(
    problem: Problem<'_>,
    global: &Global,
    prime: u32,
    control: &Control,
) -> Result<Found> {
    let field = &Words::new(prime.into(), true);
    require_integral(&global.basis, field, control)?;
    let (plain, tracked) = (problem.task(), tracked(problem, control)?);
    let mut scout = global.engine(field, plain, control)?;
    scout.useful = UsefulPairs::Record(Default::default());
    let leads = &match problem.goal {
        Goal::Cover(leads) => scout.run_to_cover(leads).map(|_| leads.to_vec())?,
        _ => {
            scout.run()?;
            let term = |m: &Vec<u32>| plain.ring.term(plain.ring.ground.one(), m);
            Vec::from_iter(scout.leading_monomials()?.iter().map(term))
        }
    };
    let task = Task {
        polynomial: true,
        // That nothing more is to be found is proved only by a whole basis.
        sought: plain.sought.filter(|_| scout.has_ended_early),
        ..(tracked.as_ref()).map_or(plain, Tracked::tidy_task)
    };
    if tracked.is_some() {
        scout = engine(field, task, global, control)?;
        scout.useful = UsefulPairs::Record(Default::default());
        scout.run_to_cover(leads)?;
    }
    let useful = scout.useful.replay();
    drop(scout);
    let mut exact = engine(&Exact::Rationals, task, global, control)?;
    exact.useful = useful;
    if !exact.run_to_cover(leads)? {
        return Err(misled());
    }
    let mut basis = exact.basis()?;
    require_integral(&basis, field, control)?;
    basis.retain(|g| plain.seeks(g.term(0).1));
    match &tracked {
        Some(tracked) => tracked.split(basis, control),
        None if problem.options.keeps_units || !problem.wants_basis() => Ok(basis.into()),
        None => Ok(Vec::from_iter(basis.into_iter().map(without_unit)).into()),
    }
}

fn tracked<'a>(problem: Problem<'a>, control: &Control) -> Result<Option<Tracked<'a>>> {
    let new = || Tracked::new(problem.task(), problem.options, control);
    problem.wants_lift().then(new).transpose()
}

/// An engine for Lazard's method, whose coefficients stay shortest from the global basis.
fn engine<'a, S: Scalars>(
    scalars: &'a S,
    task: Task<'a>,
    global: &Global,
    control: &'a Control,
) -> Result<Engine<'a, S>> {
    if task.cofactors == 0 {
        return global.engine(scalars, task, control);
    }
    // That basis does not say what it is a combination of.
    let strategy = Strategy::lazard(Grading::total(task.ring));
    let mut engine = Engine::new(scalars, task, &strategy, None, control);
    engine.add_generators(task.generators)?;
    Ok(engine)
}

fn misled() -> Error {
    Error::new(ErrorKind::Unable, "the residues are no guide")
}

fn require_integral(list: &[Poly], field: &Words, control: &Control) -> Result<()> {
    field
        .admits(list, control)?
        .then_some(())
        .ok_or_else(misled)
}
