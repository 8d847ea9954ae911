//! The detours by themselves, since they win races only on problems too large for a test.

#[allow(dead_code, reason = "the suite uses the rest")]
#[path = "../../tests/suite/support/grounds.rs"]
mod grounds;
#[allow(dead_code, reason = "the suite uses the rest")]
#[path = "../../tests/suite/support/problems.rs"]
mod problems;
#[allow(dead_code, reason = "the suite uses the rest")]
#[path = "../../tests/suite/support/random.rs"]
mod random;

mod charts;
mod fractions;
mod heights;
mod sieves;
mod sketches;
mod terms;

use super::*;
use crate::error::ErrorKind;
use crate::ground::Int;
use crate::monomial::component;
use crate::text::parse_problem;
use conversion::Global;
use engine::{Engine, Grading, Strategy};
use modular::Replay;
use problems::Family;
pub(super) use problems::GROUNDS;
use scalars::{Exact, Words};

const WORK: u64 = 1 << 22;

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

fn assert_combinations(
    task: Task<'_>,
    lifted: &Lifted,
    expected: &[Poly],
    file: &str,
    control: &Control,
) -> Result<()> {
    let ring = task.ring;
    for (element, row) in lifted.basis.iter().zip(&lifted.matrix) {
        let sum = ring.combine(row.iter().zip(task.generators), control)?;
        assert!(ring.equal(&sum, element), "{file}");
    }
    assert_same_module(ring, [&lifted.basis, expected], file, control)
}

#[test]
fn conversion_gives_a_standard_basis_over_every_basic_ring() {
    for_problems(&GROUNDS, |task, expected, file, control| {
        let found = control.race(&[conversion::racer(task, 1)])?.1;
        assert_same_module(task.ring, [&found, expected], file, control)
    });
}

#[test]
fn the_pilot_gives_a_standard_basis_whatever_grading_it_chooses() {
    let mut random = random::Random::new(7);
    for_problems(&["ZZ"], |task, expected, file, control| {
        let weights = (0..task.ring.variables()).map(|_| random.pick(&[1, 2, 4]));
        let found = pilot::basis_for(task, &Grading::new(weights.collect()), control)?;
        assert_same_module(task.ring, [&found, expected], file, control)?;
        let found = pilot::basis(task, control)?;
        assert_same_module(task.ring, [&found, expected], file, control)
    });
}

#[test]
fn the_pilot_finds_a_grading_that_saves_work_over_the_integers() {
    let file = "ring ZZ[[t,s]][x,y]\norder a(-1,-1,3,3),dp
        ideal 4*s^3+5*t*x+4*x^2, 3*t^2*s-9*t*x^2+6*x*y^2, 11*s*x+10*s*x*y-10*t*s*y";
    let control = &Control::default();
    let problem = parse_problem(file.as_bytes(), control).unwrap();
    let generators: Vec<Poly> = problem.generators.into_iter().map(|g| g.poly).collect();
    let task = Task::new(&problem.ring, &generators);
    assert_eq!(pilot::choose(task, 100, control).unwrap(), None);
    let chosen = pilot::choose(task, WORK, control).unwrap().unwrap();
    let [total, chosen] = [Grading::total(task.ring), chosen].map(|grading| {
        let start = control.work();
        pilot::basis_for(task, &grading, control).unwrap();
        control.work() - start
    });
    assert!(2 * chosen < total, "{chosen} against {total}");
}

#[test]
fn a_misleading_prime_gives_no_answer_and_never_a_wrong_one() {
    for replay in [Replay::Exact, Replay::Residues] {
        let mut outcomes = [0; 2];
        for_problems(&["QQ"], |task, expected, file, control| {
            let global = Global::of(task, control)?;
            for prime in [2, 3, 5, 7] {
                match modular::basis_by([task; 2], &global, prime, &[replay], control) {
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
    let control = &Control::default();
    // A tape is recorded modulo 2^62-57 or 2^61-1, and played modulo 2^28-57 and the primes below.
    for (c, answers) in [
        ("(2^62-56)", true),
        ("1/(2^62-57)", true),
        ("(2^62-57)", true),
        ("((2^62-57)*(2^61-1))", false),
        ("(2^28-57)", true),
        ("1/(2^28-57)", true),
        ("3^700/5^300", true),
    ] {
        let file = format!("ring QQ[x,y]\norder ds\nideal x+{c}*y^2");
        let problem = parse_problem(file.as_bytes(), control).unwrap();
        let generators = &[problem.generators[0].poly.clone()];
        let task = Task::new(&problem.ring, generators);
        let global = &Global::of(task, control).unwrap();
        match modular::basis_by([task; 2], global, 101, &[Replay::Residues], control) {
            Ok(found) => assert!(problem.ring.equal(&found[0], &generators[0])),
            Err(error) => assert!(error.kind() == ErrorKind::Unable && !answers),
        }
    }
}

#[test]
fn the_modular_method_may_give_a_finite_parameter_no_degree() {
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
            let task = Task {
                parameters: 1,
                ..Task::new(ring, &generators)
            };
            let global = &Global::of(task, control)?;
            let found = modular::basis_by([task; 2], global, 32003, &[replay], control)?;
            let mora = &Strategy::mora(Grading::total(ring));
            let expected = strategy::basis(Task::new(ring, &generators), mora, control)?;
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
        let task = Task {
            sought: Some(Sought {
                component: task.rank,
                any: false,
            }),
            ..task
        };
        let global = &Global::of(task, control)?;
        let wanted = Vec::from_iter(expected.iter().filter(|g| task.seeks(g.term(0).1)));
        for replay in [Replay::Exact, Replay::Residues] {
            let found = modular::basis_by([task; 2], global, 32003, &[replay], control)?;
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
fn the_modular_method_tracks_its_combinations() {
    for_problems(&["QQ"], |task, expected, file, control| {
        let tracked = tracking::Tracked::new(task, &Options::default(), control)?;
        let lifted = tracked.split(modular::basis(task, tracked.task(), control)?, control)?;
        assert_combinations(task, &lifted, expected, file, control)
    });
}

#[test]
fn factors_are_found_after_the_basis_over_every_basic_ring() {
    for_problems(&GROUNDS, |task, expected, file, control| {
        let options = &Options::default();
        let tracked = &tracking::Tracked::new(task, options, control)?;
        let basis = cofactors::basis(task, options, control)?;
        let lifted = cofactors::combinations(task, tracked, basis, None, control)?;
        assert_combinations(task, &lifted, expected, file, control)
    });
}

/// An engine over ZZ that has its generators, and is heavy from the start.
fn heavy<'a>(
    task: Task<'a>,
    strategy: &Strategy,
    control: &'a Control,
) -> Result<Engine<'a, Exact>> {
    let mut engine = Engine::new(&Exact::Integers, task, strategy, task.corner(), control);
    engine.turn_heavy();
    engine.add_generators(task.generators)?;
    Ok(engine)
}

/// An engine over ZZ that has screened its rows from the start, by an outline modulo a prime.
fn screened<'a>(
    task: Task<'a>,
    strategy: &Strategy,
    prime: u64,
    control: &'a Control,
) -> Result<Engine<'a, Exact>> {
    let mut engine = heavy(task, strategy, control)?;
    engine.find_outline(&Words::new(prime, true), 12, WORK)?;
    engine.run()?;
    Ok(engine)
}

#[test]
fn an_outline_loses_no_row_whatever_its_prime() {
    for (first, prime) in [2, 3, 65_521].into_iter().enumerate() {
        let mut turn = first;
        for_problems(&["ZZ"], |task, expected, file, control| {
            let strategies = candidates(&task, Method::Auto);
            turn += 1;
            let strategy = &strategies[turn % strategies.len()].1;
            let found = screened(task, strategy, prime, control)?.basis()?;
            assert_same_module(task.ring, [&found, expected], file, control)
        });
    }
}

/// Checks heavy runs with and without factors, each by the strategy chosen for its task.
fn check_heavy_runs(mut choose: impl FnMut(&Task<'_>) -> Strategy) {
    for_problems(&["ZZ"], |task, expected, file, control| {
        let tracked = tracking::Tracked::new(task, &Options::default(), control)?;
        let strategy = &choose(&task);
        let basis = |task: Task<'_>| {
            let mut engine = heavy(task, strategy, control)?;
            engine.run()?;
            engine.basis()
        };
        assert_same_module(task.ring, [&basis(task)?, expected], file, control)?;
        let lifted = tracked.split(basis(tracked.task())?, control)?;
        assert_combinations(task, &lifted, expected, file, control)
    });
}

#[test]
fn reliefs_and_digits_keep_the_module_and_the_factors() {
    let mut turn = 0;
    check_heavy_runs(|task| {
        let mut strategies = candidates(task, Method::Auto);
        turn += 1;
        strategies.swap_remove(turn % strategies.len()).1
    });
}

#[test]
fn gcd_elements_need_no_pairs_of_their_own() {
    check_heavy_runs(|task| Strategy::lazard(Grading::total(task.ring)));
}

#[test]
fn gcd_elements_lose_no_syzygy() {
    let mut tidy = false;
    for_problems(&["ZZ"], |task, _, file, control| {
        let (global, options) = (&task.ring.under_dp(), &Options::default());
        tidy = !tidy;
        let ring = if tidy { global } else { task.ring };
        let tracked = tracking::Tracked::new(task, options, control)?;
        let task = Task {
            ring,
            syzygies: true,
            tidy,
            ..tracked.task()
        };
        let strategy = &Strategy::lazard(Grading::total(ring));
        let module = |mut engine: Engine<'_, Exact>| {
            engine.run()?;
            standard_basis(
                ring,
                &ring.adopt(&engine.syzygies()?, control)?,
                options,
                control,
            )
        };
        let found = module(heavy(task, strategy, control)?)?;
        let expected = module(strategy::run(
            &Exact::Integers,
            task,
            strategy,
            None,
            control,
        )?)?;
        assert_same_module(ring, [&found, &expected], file, control)
    });
}

#[test]
fn a_cancelled_unit_ends_the_outline() {
    // x and z^3 lie in the localised ideal, but not in the polynomial one.
    let file = "ring ZZ[w,x,y,z]\norder ds\nideal y, x+w*x+y, w^2*x+z^3";
    let control = &Control::default();
    let problem = parse_problem(file.as_bytes(), control).unwrap();
    let generators: Vec<Poly> = problem.generators.into_iter().map(|g| g.poly).collect();
    let task = Task::new(&problem.ring, &generators);
    let strategy = &Strategy::mora(Grading::total(task.ring));
    let engine = screened(task, strategy, 101, control).unwrap();
    let leads = [[0, 0, 1, 0, 0], [0, 1, 0, 0, 0], [0, 0, 0, 3, 0]];
    assert_eq!(engine.leading_monomials().unwrap(), leads);
}

#[test]
fn a_row_that_passes_the_outline_keeps_its_factors() {
    for_problems(&["ZZ"], |task, expected, file, control| {
        let (ring, options) = (task.ring, &Options::default());
        let tracked = tracking::Tracked::new(task, options, control)?;
        let strategy = &Strategy::mora(Grading::total(ring));
        let found = screened(tracked.task(), strategy, 101, control)?.basis()?;
        let lifted = tracked.split(found, control)?;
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
