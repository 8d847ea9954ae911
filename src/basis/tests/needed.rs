//! Work that is spared since only some elements are of use.

use super::primes::by_prime;
use super::{GROUNDS, for_problems, problem};
use crate::basis::routes::{Goal, cofactors};
use crate::basis::task::Sought;
use crate::basis::{Options, contains};
use crate::control::Control;
use crate::poly::Poly;

#[test]
fn the_needed_elements_come_with_their_factors() {
    let needed = &|basis: &[Poly], _: &Control| Ok(Vec::from_iter((1..basis.len()).step_by(2)));
    let (options, mut chosen) = (&Options::default(), 0);
    for_problems(&GROUNDS, |task, expected, file, control| {
        let (ring, mut problem) = (task.ring, problem(task, options, Goal::Lift));
        problem.needed = Some(needed);
        let lifted = cofactors::run(problem, control)?;
        assert_eq!(lifted.elements.len(), expected.len() / 2, "{file}");
        let wanted = expected.iter().skip(1).step_by(2);
        for ((f, row), g) in lifted.elements.iter().zip(&lifted.matrix).zip(wanted) {
            assert!(ring.equal(&f.leading_term(), &g.leading_term()), "{file}");
            let sum = ring.combine(row.iter().zip(task.generators), control)?;
            assert!(ring.equal(&sum, f), "{file}");
        }
        chosen += lifted.elements.len();
        Ok(())
    });
    assert!(chosen > 300, "{chosen}");
}

#[test]
fn a_search_for_any_coefficient_ends_with_one_element() {
    let mut choices = [0; 3];
    for_problems(&["QQ"], |task, expected, file, control| {
        let Some(true) = task.ring.order.local_variables().last().map(|local| !local) else {
            return Ok(());
        };
        let (component, any) = (task.rank, true);
        let options = &Options {
            sought: Some(Sought { component, any }),
            parameters: 1,
            ..Options::default()
        };
        let task = problem(task, options, Goal::Basis).task();
        let wanted = expected.iter().filter(|g| task.seeks(g.term(0).1)).count();
        let found = by_prime(task, options, 32003, control)?;
        assert_eq!(found.len(), wanted.min(1), "{file}");
        for f in &found {
            assert!(task.seeks(f.term(0).1), "{file}");
            assert!(contains(task.ring, expected, f, control)?, "{file}");
        }
        let is_power =
            |g: &Poly| task.seeks(g.term(0).1) && g.term(0).1[task.ring.variables() - 1] > 0;
        choices[wanted + usize::from(expected.iter().any(is_power))] += 1;
        Ok(())
    });
    assert!(choices.iter().all(|&count| count > 10), "{choices:?}");
}
