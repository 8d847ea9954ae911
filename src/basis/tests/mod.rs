//! Routes and short cuts by themselves, since they pay only on problems too large for a test.

#[allow(dead_code, reason = "the suite uses the rest")]
#[path = "../../../tests/suite/support/grounds.rs"]
mod grounds;
#[allow(dead_code, reason = "the suite uses the rest")]
#[path = "../../../tests/suite/support/problems.rs"]
mod problems;
#[allow(dead_code, reason = "the suite uses the rest")]
#[path = "../../../tests/suite/support/random.rs"]
mod random;

mod charts;
mod fractions;
mod frozen;
mod integers;
mod needed;
mod primes;
mod terms;

use std::sync::Arc;

use super::plan::solve;
use super::routes::{Found, Goal, Problem};
use super::task::{Task, Tuning};
use super::{Method, Options, Settings, contains, standard_basis, syzygies_with};
use crate::control::{Control, Limits};
use crate::error::Result;
use crate::monomial::component;
use crate::poly::{Poly, PolyRing};
use crate::text::parse_problem;
use problems::Family;
pub(super) use problems::GROUNDS;

const WORK: u64 = 1 << 22;

/// A call in which even the shortest rows take the short cuts for long ones.
fn eager() -> Control {
    let mut settings = Settings::SHIPPED;
    settings.tuning = Tuning {
        heavy_work: 0,
        short_reducer_terms: 3,
        digit_terms: 2,
        share_terms: 4,
        lane_rows: 1,
        lane_sharing: 1,
        kept_monomials: 0,
        ..Tuning::SHIPPED
    };
    Control::new(Limits {
        settings: Some(Arc::new(settings)),
        ..Limits::default()
    })
}

fn problem<'a>(task: Task<'a>, options: &'a Options, goal: Goal<'a>) -> Problem<'a> {
    Problem::new((task.ring, task.generators), options, goal, solve).unwrap()
}

/// Runs a check on seeded problems, each with the basis that Mora's method gives.
pub(super) fn for_problems(
    grounds: &'static [&'static str],
    mut check: impl FnMut(Task<'_>, &[Poly], &str, &Control) -> Result<()>,
) {
    let family = Family {
        grounds,
        terms: 4,
        ..Family::default()
    };
    let options = Options {
        method: Method::Mora,
        ..Options::default()
    };
    let (control, mut finished) = (&eager(), 0);
    for seed in 0..600 {
        let file = family.sample(seed).to_string();
        let problem = parse_problem(file.as_bytes(), control).unwrap();
        let generators: Vec<Poly> = problem.generators.iter().map(|g| g.poly.clone()).collect();
        let outcome = control.within(WORK, || {
            let expected = standard_basis(&problem.ring, &generators, &options, control)?;
            let task = Task::new(&problem.ring, &generators);
            check(task, &expected, &file, control)
        });
        finished += usize::from(outcome.expect(&file).is_some());
    }
    assert!(finished > 500, "only {finished} were finished");
}

fn assert_same_module(
    ring: &PolyRing,
    [found, expected]: [&[Poly]; 2],
    file: &str,
    control: &Control,
) -> Result<()> {
    assert_eq!(found.len(), expected.len(), "{file}");
    for (f, g) in found.iter().zip(expected) {
        assert!(ring.equal(&f.leading_term(), &g.leading_term()), "{file}");
        assert!(contains(ring, expected, f, control)?, "{file}");
    }
    Ok(())
}

fn assert_combinations(
    task: Task<'_>,
    lifted: &Found,
    expected: &[Poly],
    file: &str,
    control: &Control,
) -> Result<()> {
    let ring = task.ring;
    for (element, row) in lifted.elements.iter().zip(&lifted.matrix) {
        let sum = ring.combine(row.iter().zip(task.generators), control)?;
        assert!(ring.equal(&sum, element), "{file}");
    }
    assert_same_module(ring, [&lifted.elements, expected], file, control)
}

#[test]
fn factors_are_found_after_the_basis_over_every_basic_ring() {
    for_problems(&GROUNDS, |task, expected, file, control| {
        let options = &Options::default();
        let lifted = super::routes::cofactors::run(problem(task, options, Goal::Lift), control)?;
        assert_combinations(task, &lifted, expected, file, control)
    });
}

#[test]
fn syzygies_of_some_generators_are_the_first_entries_of_all() {
    for_problems(&GROUNDS, |task, _, file, control| {
        let (ring, kept) = (task.ring, task.generators.len().div_ceil(2));
        let heads = |untracked| {
            let options = Options {
                untracked,
                ..Options::default()
            };
            let found = syzygies_with(ring, task.generators, &options, control)?;
            let head = |s: &Poly| s.filter(|_, term| component(term.1) as usize <= kept);
            let heads: Vec<_> = found.iter().map(head).filter(|s| !s.is_zero()).collect();
            standard_basis(ring, &heads, &Options::default(), control)
        };
        let (some, all) = (heads(task.generators.len() - kept)?, heads(0)?);
        assert_same_module(ring, [&some, &all], file, control)
    });
}
