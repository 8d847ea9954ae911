//! The route over QQ that a prime guides, and the primes that mislead it.

use super::{assert_combinations, assert_same_module, for_problems, problem};
use crate::basis::routes::global::Global;
use crate::basis::routes::{Goal, direct, modular};
use crate::basis::task::{Grading, Sought, Strategy, Task};
use crate::basis::{Options, contains};
use crate::control::Control;
use crate::error::{ErrorKind, Result};
use crate::ground::Int;
use crate::poly::Poly;

pub fn by_prime(
    task: Task<'_>,
    options: &Options,
    prime: u32,
    control: &Control,
) -> Result<Vec<Poly>> {
    let problem = problem(task, options, Goal::Basis);
    let global = &Global::of(problem, control)?;
    Ok(modular::by_prime(problem, global, prime, control)?.elements)
}

#[test]
fn a_misleading_prime_gives_no_answer_and_never_a_wrong_one() {
    let mut outcomes = [0; 2];
    for_problems(&["QQ"], |task, expected, file, control| {
        for prime in [2, 3, 5, 7] {
            match by_prime(task, &Options::default(), prime, control) {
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

#[test]
fn a_finite_parameter_may_have_no_degree() {
    let options = &Options {
        parameters: 1,
        ..Options::default()
    };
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
        let found = by_prime(task, options, 32003, control)?;
        let expected = direct::basis(task, &Strategy::mora(Grading::total(ring)), control)?;
        let global = Global::of(problem(task, options, Goal::Basis), control)?;
        weightless += usize::from(!global.grading.is_total());
        assert_same_module(ring, [&found, &expected], file, control)
    });
    assert!(weightless > 200, "only {weightless}");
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
        let found = by_prime(task, options, 32003, control)?;
        assert_eq!(found.len(), wanted.len(), "{file}");
        for (f, g) in found.iter().zip(&wanted) {
            assert_eq!(f.term(0).1, g.term(0).1, "{file}");
            assert!(contains(task.ring, expected, f, control)?, "{file}");
        }
        outcomes[wanted.len()] += usize::from(task.rank > 0);
        Ok(())
    });
    assert!(outcomes.iter().all(|&count| count > 30), "{outcomes:?}");
}

#[test]
fn the_modular_route_tracks_its_combinations() {
    for_problems(&["QQ"], |task, expected, file, control| {
        let options = &Options::default();
        let lifted = modular::run(problem(task, options, Goal::Lift), control)?;
        assert_combinations(task, &lifted, expected, file, control)
    });
}

#[test]
fn a_prime_that_hides_the_sought_element_does_not_prove_it_absent() {
    let file = "ring QQ[x]\norder c,dp\nmodule [7,x^2]";
    let control = &Control::default();
    let parsed = crate::text::parse_problem(file.as_bytes(), control).unwrap();
    let generators = Vec::from_iter(parsed.generators.into_iter().map(|g| g.poly));
    let options = &Options {
        sought: Some(Sought {
            component: 1,
            any: false,
        }),
        ..Options::default()
    };
    let found = |prime| {
        by_prime(
            Task::new(&parsed.ring, &generators),
            options,
            prime,
            control,
        )
    };
    assert_eq!(found(7).unwrap_err().kind(), ErrorKind::Unable);
    assert_eq!(found(5).unwrap().len(), 1);
}
