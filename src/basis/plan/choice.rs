//! Which routes suit a problem, and at what cost. All such choices are made here and in
//! [`fields`] and [`strategies`], from the input alone.
//!
//! Costs differ by orders of magnitude, and where no rule foretells the winner, the route that wins
//! most often gets most of the time, and the others a share that costs little.

use super::fields;
use super::strategies::{self, candidates, suits_conversion};
use super::table::{Route, Variant};
use crate::basis::routes::general::Treatment;
use crate::basis::routes::global::{
    cheapest_ring, has_free_parameters, is_over_integer_polynomials,
};
use crate::basis::routes::valuation::Ideal;
use crate::basis::routes::{Goal, Problem, evident, is_general, jets};
use crate::basis::task::{Grading, Method, NEVER, Settings, Strategy, Task, Tuning};
use crate::ground::GroundKind;

/// A route in a race.
#[derive(Clone, Debug)]
pub struct Pick {
    pub method: Method,
    pub variant: Variant,
    /// The factor on its work.
    pub cost: u64,
    /// It starts once a route of the cost 1 has done this much work.
    pub delay: u64,
    /// A higher cost, and the work beyond which that holds.
    pub fading: Option<(u64, u64)>,
    /// Its [turn](super::flat) among the ways to solve a smaller problem.
    pub turn: usize,
}

impl Pick {
    pub fn new(method: Method, cost: u64) -> Pick {
        Pick::of(method, Variant::Plain, cost)
    }

    fn of(method: Method, variant: Variant, cost: u64) -> Pick {
        Pick {
            method,
            variant,
            cost,
            delay: 0,
            fading: None,
            turn: 0,
        }
    }

    pub fn pairs(strategy: Strategy, under_dp: bool, cost: u64) -> Pick {
        match under_dp {
            true => Pick::of(
                strategies::method_of(&strategy),
                Variant::PairsUnderDp(strategy),
                cost,
            ),
            false => Pick::of(
                strategies::method_of(&strategy),
                Variant::Pairs(strategy),
                cost,
            ),
        }
    }

    /// The same at a lower cost for its first work.
    pub fn early(self, cost: u64, work: u64) -> Pick {
        let fading = Some((work, self.cost));
        Pick {
            cost,
            fading,
            ..self
        }
    }

    pub fn route(&self) -> &'static Route {
        self.method.route().expect("a pick is a route")
    }

    pub fn applies(&self, problem: Problem<'_>, settings: &Settings) -> bool {
        !settings.leaves_out(self.method) && (self.route().applies)(problem)
    }
}

/// The routes that get a short try by themselves, each with the work allowed.
pub fn openings(problem: Problem<'_>, settings: &Settings) -> impl Iterator<Item = (u64, Pick)> {
    let options = problem.options;
    let is_plain = options.method == Method::Auto && options.max_x_degree.is_none();
    let opening = move |turn: usize| match turn {
        0 => (NEVER, Pick::new(Method::Evident, 1)),
        _ => {
            let mora = Strategy::mora(Grading::total(problem.ring));
            (settings.tuning.sprint_work, Pick::pairs(mora, false, 1))
        }
    };
    let suits =
        is_plain && problem.wants_basis() && !is_general(problem.ring) && problem.valued.is_none();
    let turns = 0..if suits { 2 } else { 0 };
    turns
        .map(opening)
        .filter(move |x| x.1.applies(problem, settings))
}

/// The routes that race. There are none if a forced one does not apply.
pub fn field(problem: Problem<'_>, settings: &Settings) -> Vec<Pick> {
    let mut picks = match is_general(problem.ring) {
        true => over_general_ring(problem, settings),
        false => over_principal_ring(problem, settings),
    };
    picks.retain(|pick| pick.applies(problem, settings));
    picks
}

fn over_principal_ring(problem: Problem<'_>, settings: &Settings) -> Vec<Pick> {
    let tuning = &settings.tuning;
    if let Some(picks) = fields::picks(problem, tuning) {
        return picks;
    }
    let (mut picks, factor) = match problem.options.method {
        Method::Auto => detours(problem, tuning),
        Method::Mora | Method::Lazard | Method::Lazy => (Vec::new(), 1),
        forced => return vec![Pick::new(forced, 1)],
    };
    let (task, method) = (problem.task(), problem.options.method);
    let global = problem.wants_syzygies().then(|| cheapest_ring(&task).0);
    if let Some(ring) = &global.filter(|global| global.order != task.ring.order) {
        let all = candidates(&Task { ring, ..task }, method, tuning).into_iter();
        picks.extend(all.map(|(cost, strategy)| Pick::pairs(strategy, true, cost)));
    }
    let strategies = candidates(&task, method, tuning).into_iter();
    picks.extend(strategies.map(|(cost, x)| Pick::pairs(x, false, factor * cost)));
    picks
}

/// The routes that go another way than the pair engine, and the factor on the costs of that.
fn detours(problem: Problem<'_>, tuning: &Tuning) -> (Vec<Pick>, u64) {
    let task = &problem.task();
    if let Some(ideal) = problem.valued
        && (problem.wants_basis() || ideal.spread().is_some())
    {
        let factor = if ideal.is_sparse() { 1 } else { tuning.remote };
        return (by_valuation(problem, ideal, tuning), factor);
    }
    match problem.goal {
        _ if task.max_x_degree.is_some() => (Vec::new(), 1),
        Goal::Syzygies => (Vec::new(), 1),
        Goal::Basis if is_general(problem.ring) => (Vec::new(), 1),
        Goal::Basis => for_basis(problem, tuning),
        Goal::Cover(_) => (Vec::from_iter(modular(task, 1)), 1),
        Goal::Lift if task.ring.order == cheapest_ring(task).0.order => (Vec::new(), 1),
        Goal::Lift => {
            // With parameters, carried cofactors swell the most.
            let (cost, factor) = match (suits_conversion(task), task.parameters) {
                (false, _) => (tuning.second, 1),
                (true, 0) => (1, tuning.second),
                (true, _) => (1, tuning.long_shot),
            };
            let mut picks = vec![Pick::new(Method::Cofactors, cost)];
            picks.extend(modular(task, factor));
            (picks, factor)
        }
    }
}

pub fn by_valuation(problem: Problem<'_>, ideal: Ideal<'_>, tuning: &Tuning) -> Vec<Pick> {
    let (digits, exact) = match ideal.spread() {
        _ if problem.wants_lift() => (1, 1),
        Some(_) if ideal.is_sparse() => (tuning.remote, tuning.long_shot),
        Some(0..=64) => (1, tuning.long_shot),
        // Widely spread weights leave most levels of digits empty.
        _ => (1, 1),
    };
    vec![
        Pick::new(Method::Valuation, digits),
        Pick::new(Method::FractionFree, exact),
        // A bad prime shows early, and the route then leaves the race.
        Pick::new(
            Method::GoodPrime,
            if ideal.is_sparse() {
                tuning.outside
            } else {
                tuning.close
            },
        ),
    ]
}

/// For a ring that is no field, or a field with parameters.
fn for_basis(problem: Problem<'_>, tuning: &Tuning) -> (Vec<Pick>, u64) {
    let (task, ground) = (&problem.task(), &problem.ring.ground);
    let (has_jets, has_conversion) = (jets::applies(problem), suits_conversion(task));
    // Over a field with free parameters, a long computation is nearly always won by way of `dp`.
    let free = if has_free_parameters(task) {
        tuning.second
    } else {
        1
    };
    // Only a field has a Hilbert series to help the conversion.
    let (conversion, factor) = match (has_jets, ground.is_field()) {
        (false, _) if !has_conversion => return (Vec::new(), 1),
        (true, true) => (tuning.outside, tuning.second),
        (true, false) => (tuning.outside, 1),
        (false, true) if ground.kind() == GroundKind::Rationals => (1, tuning.second * free),
        (false, true) => (1, free),
        (false, false) if task.parameters == 0 => (tuning.second, 1),
        (false, false) if is_over_integer_polynomials(task) => (1, tuning.outside),
        (false, false) => (tuning.long_shot, 1),
    };
    // Over ZZ, a singularity is seldom isolated modulo every prime.
    let jets = if ground.is_field() { 1 } else { tuning.second };
    let mut picks = vec![Pick::new(Method::Jets, jets)];
    match ground.kind() {
        GroundKind::Rationals => picks.extend(modular(task, conversion)),
        _ => picks.extend(has_conversion.then(|| Pick::new(Method::Conversion, conversion))),
    }
    (picks, factor)
}

/// Over QQ, a prime guides the way through `dp`.
fn modular(task: &Task<'_>, cost: u64) -> Option<Pick> {
    let suits = task.ring.ground.kind() == GroundKind::Rationals && suits_conversion(task);
    suits.then(|| Pick::new(Method::Modular, cost))
}

/// The ring's charts race with the pair engine, or else with the paper's general algorithm.
fn over_general_ring(problem: Problem<'_>, settings: &Settings) -> Vec<Pick> {
    let tuning = &settings.tuning;
    let (ground, method) = (&problem.ring.ground, problem.options.method);
    let mut picks = by_charts(problem, tuning);
    // Each factor of a product has a race of its own, since each may need another route.
    let is_free = matches!(method, Method::Auto | Method::Charts) && !evident::applies(problem);
    if is_free && ground.charts().len() > 1 && !picks.is_empty() {
        picks.truncate(1);
        return picks;
    }
    if method == Method::Charts {
        return picks;
    }
    let cost = match ground.principal() {
        _ if picks.is_empty() => 1,
        Some(_) if has_many_parameters(problem, tuning) => {
            (picks.iter_mut()).for_each(|pick| pick.cost *= tuning.outside);
            // A reduced tail has far longer coefficients there, though now and then it spares more.
            if method == Method::Auto && problem.wants_basis() {
                let lazy = Strategy::lazy(Grading::total(problem.ring));
                picks.push(Pick::pairs(lazy, false, 1));
            }
            tuning.close
        }
        // The ring's own arithmetic is slow, and the general algorithm seldom wins but for syzygies.
        Some(_) => tuning.outside,
        None if problem.wants_syzygies() => tuning.second,
        None => tuning.long_shot,
    };
    if ground.principal().is_some() {
        let own = over_principal_ring(problem, settings).into_iter();
        picks.extend(own.map(|pick| Pick {
            cost: cost * pick.cost,
            ..pick
        }));
    } else if method != Method::Auto {
        picks.push(Pick::new(method, cost));
    } else {
        let delay = tuning.before_terms;
        picks.push(Pick {
            delay,
            ..Pick::new(Method::Evident, 1)
        });
        picks.push(Pick::new(Method::Mora, cost));
        picks.extend((!problem.ring.order.is_global()).then(|| Pick::new(Method::Lazard, cost)));
    }
    picks
}

/// Whether the ground ring is a field of rational functions whose chart has too many variables.
fn has_many_parameters(problem: Problem<'_>, tuning: &Tuning) -> bool {
    let ground = &problem.ring.ground;
    let parameters = || ground.charts()[0].variables().len() as u64;
    ground.fractions().is_some() && parameters() >= tuning.many_parameters
}

/// The treatments of the charts' variables that make a difference.
fn by_charts(problem: Problem<'_>, tuning: &Tuning) -> Vec<Pick> {
    let charts = problem.ring.ground.charts();
    let variables: Vec<bool> = charts.iter().flat_map(|chart| chart.variables()).collect();
    let is_bounded = problem.options.max_x_degree.is_some() && problem.wants_basis();
    let all = [
        (is_bounded && !variables.is_empty(), Treatment::Bounded, 1),
        (
            !charts.is_empty() && !matches!(problem.goal, Goal::Cover(_)),
            Treatment::Plain,
            1,
        ),
        (
            variables.contains(&true) && !matches!(problem.goal, Goal::Cover(_)),
            Treatment::Local,
            tuning.second,
        ),
    ];
    let all = all.into_iter().filter(|x| x.0);
    all.map(|x| Pick::of(Method::Charts, Variant::Charts(x.1), x.2))
        .collect()
}
