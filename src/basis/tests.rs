//! The detours by themselves, since they win races only on problems too large for a test.

#[allow(dead_code, reason = "the suite uses the rest")]
#[path = "../../tests/suite/support/problems.rs"]
mod problems;
#[allow(dead_code, reason = "the suite uses the rest")]
#[path = "../../tests/suite/support/random.rs"]
mod random;

use super::*;
use crate::error::ErrorKind;
use crate::text::parse_problem;
use problems::{Family, GROUNDS};

const WORK: u64 = 1 << 22;

/// Runs a check on seeded problems, each with the basis that Mora's method gives.
fn for_problems(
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
    let (control, mut finished) = (&Control::default(), 0);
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

#[test]
fn conversion_gives_a_standard_basis_over_every_basic_ring() {
    for_problems(&GROUNDS, |task, expected, file, control| {
        let found = control.race(&[conversion::racer(task, 1)])?.1;
        assert_same_module(task.ring, [&found, expected], file, control)
    });
}

#[test]
fn a_misleading_prime_gives_no_answer_and_never_a_wrong_one() {
    let mut outcomes = [0; 2];
    for_problems(&["QQ"], |task, expected, file, control| {
        let global = conversion::global_basis(task, control)?;
        for prime in [2, 3, 5, 7] {
            match modular::basis_by(task, task, &global, prime, control) {
                Err(error) if error.kind() == ErrorKind::Unable => outcomes[0] += 1,
                found => {
                    assert_same_module(task.ring, [&found?, expected], file, control)?;
                    outcomes[1] += 1;
                }
            }
        }
        Ok(())
    });
    assert!(outcomes.iter().all(|&count| count > 300), "{outcomes:?}");
}

#[test]
fn the_modular_method_tracks_its_combinations() {
    for_problems(&["QQ"], |task, expected, file, control| {
        let ring = task.ring;
        let rows = lift::tracked(ring, &task, control)?;
        let tracked = Task {
            generators: &rows,
            passive: rows.len() as u32,
            ..task
        };
        let lifted = lift::split(tracked, modular::basis(task, tracked, control)?, control)?;
        for (element, row) in lifted.basis.iter().zip(&lifted.matrix) {
            let sum = ring.combine(row.iter().zip(task.generators), control)?;
            assert!(ring.equal(&sum, element), "{file}");
        }
        assert_same_module(ring, [&lifted.basis, expected], file, control)
    });
}
