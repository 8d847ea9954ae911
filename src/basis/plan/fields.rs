//! The race for a basis over GF(p) or QQ, where a detour applies.
//!
//! The costs come from timing each route on some 300 ideals and modules of syzygies, under local,
//! mixed and lexicographic orderings.

use super::choice::Pick;
use super::strategies::{
    candidates, is_degree_ordering, is_homogeneous, method_of, suits_conversion,
};
use crate::basis::routes::{Problem, is_general, jets};
use crate::basis::task::{Method, Tuning};
use crate::ground::GroundKind;

/// `None` if the problem is of another kind.
pub fn picks(problem: Problem<'_>, t: &Tuning) -> Option<Vec<Pick>> {
    let (task, ring) = (&problem.task(), problem.ring);
    let is_plain = problem.options.method == Method::Auto && task.parameters == 0;
    if !(is_plain && problem.wants_basis() && ring.ground.is_field() && !is_general(ring)) {
        return None;
    }
    let (has_jets, has_conversion) = (jets::applies(problem), suits_conversion(task));
    if !has_jets && !has_conversion {
        return None;
    }
    let is_rational = ring.ground.kind() == GroundKind::Rationals;
    let (is_graded, is_module) = (is_homogeneous(task), task.rank > 1);
    let is_wide = task.generators.len() as u64 >= t.many_generators
        || !is_module && ring.variables() as u64 >= t.many_variables;
    let [conversion, jets, lazard, lazy, mora] = match () {
        // A conversion then saves only the reductions to zero, and jets save nothing.
        _ if is_graded => [t.second, 0, 0, 0, 1],
        _ if is_wide || is_degree_ordering(task) => {
            [t.second, t.outside, t.long_shot, t.long_shot, 1]
        }
        _ if is_module => [t.outside, t.outside, 1, t.outside, t.long_shot],
        _ if has_jets && is_rational => [t.long_shot, 1, t.outside, t.remote, t.long_shot],
        _ if has_jets => [t.long_shot, t.second, 1, t.remote, t.remote],
        _ => [1, 0, t.long_shot, t.long_shot, t.remote],
    };
    let mut picks = Vec::new();
    if has_conversion {
        // Without a homogenising variable, a prime would find no pair that can be spared.
        let is_guided = is_rational && !is_graded;
        let method = if is_guided {
            Method::Modular
        } else {
            Method::Conversion
        };
        picks.push(Pick::new(method, conversion));
    }
    if has_jets && jets > 0 {
        let pick = Pick::new(Method::Jets, jets);
        picks.push(if lazard == 1 && !is_module {
            pick.early(1, t.jets_work)
        } else {
            pick
        });
    }
    let strategies = candidates(task, Method::Auto, t);
    for (method, cost) in [
        (Method::Mora, mora),
        (Method::Lazard, lazard),
        (Method::Lazy, lazy),
    ] {
        let best = strategies.iter().find(|x| method_of(&x.1) == method);
        picks.extend(best.filter(|_| cost > 0).map(|x| {
            let pick = Pick::pairs(x.1.clone(), false, cost);
            let is_early =
                method == Method::Lazy && !ring.order.is_global() && !is_wide && !has_jets;
            if is_early {
                pick.early(t.close, t.lazy_work)
            } else {
                pick
            }
        }));
    }
    Some(picks)
}
