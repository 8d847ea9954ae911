//! Work that is spared since only some elements are of use.

use super::{GROUNDS, for_problems};
use crate::basis::conversion::Global;
use crate::basis::engine::{Sought, Task};
use crate::basis::modular::{self, Replay};
use crate::basis::tracking::Tracked;
use crate::basis::{Options, cofactors, contains};
use crate::control::Control;
use crate::poly::Poly;

#[test]
fn a_sieve_leaves_the_chosen_elements_with_their_factors() {
    let sieve = &|basis: &[Poly], _: &Control| Ok(Vec::from_iter((1..basis.len()).step_by(2)));
    let (options, mut chosen) = (&Options::default(), 0);
    for_problems(&GROUNDS, |task, expected, file, control| {
        let (ring, tracked) = (task.ring, &Tracked::new(task, options, control)?);
        let basis = cofactors::basis(task, options, control)?;
        let lifted = cofactors::combinations(task, tracked, basis, Some(sieve), control)?;
        assert_eq!(lifted.basis.len(), expected.len() / 2, "{file}");
        let wanted = expected.iter().skip(1).step_by(2);
        for ((f, row), g) in lifted.basis.iter().zip(&lifted.matrix).zip(wanted) {
            assert!(ring.equal(&f.leading_term(), &g.leading_term()), "{file}");
            let sum = ring.combine(row.iter().zip(task.generators), control)?;
            assert!(ring.equal(&sum, f), "{file}");
        }
        chosen += lifted.basis.len();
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
        let task = Task {
            sought: Some(Sought { component, any }),
            parameters: 1,
            ..task
        };
        let global = &Global::of(task, control)?;
        let wanted = expected.iter().filter(|g| task.seeks(g.term(0).1)).count();
        for replay in [Replay::Exact, Replay::Residues] {
            let found = modular::basis_by([task; 2], global, 32003, &[replay], control)?;
            assert_eq!(found.len(), wanted.min(1), "{file}");
            for f in &found {
                assert!(task.seeks(f.term(0).1), "{file}");
                assert!(contains(task.ring, expected, f, control)?, "{file}");
            }
        }
        let is_power =
            |g: &Poly| task.seeks(g.term(0).1) && g.term(0).1[task.ring.variables() - 1] > 0;
        choices[wanted + usize::from(expected.iter().any(is_power))] += 1;
        Ok(())
    });
    assert!(choices.iter().all(|&count| count > 10), "{choices:?}");
}
