//! The routes over QQ that primes guide, and the primes that mislead them.

use super::{assert_combinations, assert_same_module, eager, for_problems, problem, read};
use crate::basis::routes::global::Global;
use crate::basis::routes::modular::Replay;
use crate::basis::routes::{Goal, direct};
use crate::basis::scalars::MultiPrime;
use crate::basis::task::{Grading, Sought, Strategy, Task};
use crate::basis::{Options, contains};
use crate::control::Control;
use crate::error::{ErrorKind, Result};
use crate::ground::Int;
use crate::poly::Poly;

pub const REPLAYS: [Replay; 2] = [Replay::Residues, Replay::Exact];

pub fn by_prime(
    task: Task<'_>,
    options: &Options,
    replay: Replay,
    prime: u32,
    control: &Control,
) -> Result<Vec<Poly>> {
    let problem = problem(task, options, Goal::Basis);
    let global = &Global::of(problem, control)?;
    Ok(replay.by_prime(problem, global, prime, control)?.elements)
}

/// Whether the one generator of a file comes back from many primes, unless the route gives up.
fn comes_back(file: &str) -> Option<bool> {
    let (ring, generators) = &read(file);
    let task = Task::new(ring, generators);
    match by_prime(task, &Options::default(), Replay::Residues, 101, &eager()) {
        Err(error) if error.kind() == ErrorKind::Unable => None,
        found => Some(ring.equal(&found.unwrap()[0], &generators[0])),
    }
}

#[test]
fn a_misleading_prime_gives_no_answer_and_never_a_wrong_one() {
    for replay in REPLAYS {
        let mut outcomes = [0; 2];
        for_problems(&["QQ"], |task, expected, file, control| {
            for prime in [2, 3, 5, 7] {
                match by_prime(task, &Options::default(), replay, prime, control) {
                    Err(error) if error.kind() == ErrorKind::Unable => outcomes[0] += 1,
                    found => {
                        let (found, prime) = (found?, Int::from(u64::from(prime)));
                        assert_same_module(task.ring, [&found, expected], file, control)?;
                        // The proof needs this, though a wrong answer without it is rare.
                        let mut all = found.iter().flat_map(Poly::coefficients);
                        assert!(!all.any(|c| prime.divides(c.denominator())), "{file}");
                        outcomes[1] += 1;
                    }
                }
            }
            Ok(())
        });
        assert!(outcomes.iter().all(|&count| count > 300), "{outcomes:?}");
    }
}

#[test]
fn coefficients_made_of_the_further_primes_do_not_mislead() {
    // A trace is recorded modulo 2^62-57 or 2^61-1, and played modulo 2^28-57 and the primes below.
    for (c, answers) in [
        ("(2^62-56)", true),
        ("1/(2^62-57)", true),
        ("(2^62-57)", true),
        ("((2^62-57)*(2^61-1))", false),
        ("(2^28-57)", true),
        ("1/(2^28-57)", true),
        ("3^700/5^300", true),
    ] {
        let outcome = comes_back(&format!("ring QQ[x,y]\norder ds\nideal x+{c}*y^2"));
        assert!(outcome.unwrap_or(!answers), "{c}");
    }
}

#[test]
fn a_coefficient_that_looks_short_modulo_the_first_primes_is_not_believed() {
    let control = &Control::default();
    let first = MultiPrime::first(control).unwrap().unwrap();
    let both = &first.modulus * &first.next(control).unwrap().unwrap().modulus;
    for product in [first.modulus, both] {
        // The first is large. The others are near 1000, and are long by their denominators.
        for c in [
            format!("(1000+{product})"),
            format!("(1000+{product}/3^300)"),
            format!("(1000+{product}/(17^60*19^50))"),
        ] {
            let file = format!("ring QQ[x,y]\norder ds\nideal x+y^2+{c}*x*y+y^3");
            assert_eq!(comes_back(&file), Some(true), "{c}");
        }
    }
}

#[test]
fn a_finite_parameter_may_have_no_degree() {
    let options = &Options {
        parameters: 1,
        ..Options::default()
    };
    for replay in [Replay::Exact, Replay::Residues] {
        let mut weightless = 0;
        for_problems(&["QQ"], |task, _, file, control| {
            let (ring, last) = (task.ring, task.ring.variables() - 1);
            if ring.order.local_variables()[last] {
                return Ok(());
            }
            let square = ring.mul(&ring.variable(last), &ring.variable(last), control)?;
            let relation = ring.add(&square, &ring.one(), control)?;
            let components = task.rank.min(1)..=task.rank;
            let relations = components.map(|index| relation.clone().in_component(index));
            let generators: Vec<Poly> = task.generators.iter().cloned().chain(relations).collect();
            let task = Task::new(ring, &generators);
            let found = by_prime(task, options, replay, 32003, control)?;
            let expected = direct::basis(task, &Strategy::mora(Grading::total(ring)), control)?;
            let global = Global::of(problem(task, options, Goal::Basis), control)?;
            weightless += usize::from(!global.grading.is_total());
            assert_same_module(ring, [&found, &expected], file, control)
        });
        assert!(weightless > 200, "only {weightless}");
    }
}

#[test]
fn a_search_for_one_unit_vector_gives_just_the_element_that_leads_with_it() {
    let mut outcomes = [0; 2];
    for_problems(&["QQ"], |task, expected, file, control| {
        let (component, any) = (task.rank, false);
        let options = &Options {
            sought: Some(Sought { component, any }),
            ..Options::default()
        };
        let task = problem(task, options, Goal::Basis).task();
        let wanted = Vec::from_iter(expected.iter().filter(|g| task.seeks(g.term(0).1)));
        for replay in REPLAYS {
            let found = by_prime(task, options, replay, 32003, control)?;
            assert_eq!(found.len(), wanted.len(), "{file}");
            for (f, g) in found.iter().zip(&wanted) {
                assert_eq!(f.term(0).1, g.term(0).1, "{file}");
                assert!(contains(task.ring, expected, f, control)?, "{file}");
            }
        }
        outcomes[wanted.len()] += usize::from(task.rank > 0);
        Ok(())
    });
    assert!(outcomes.iter().all(|&count| count > 30), "{outcomes:?}");
}

#[test]
fn a_guided_run_tracks_its_combinations() {
    for_problems(&["QQ"], |task, expected, file, control| {
        let options = &Options::default();
        let lifted = Replay::Exact.run(problem(task, options, Goal::Lift), control)?;
        assert_combinations(task, &lifted, expected, file, control)
    });
}
