//! The one table of routes.

use crate::basis::routes::general::{self, Treatment};
use crate::basis::routes::global::Global;
use crate::basis::routes::{
    Found, Preview, Problem, cofactors, conversion, direct, evident, jets, modular, valuation,
};
use crate::basis::task::{Method, Strategy};
use crate::control::Control;
use crate::error::Result;

/// Which form of a route runs.
#[derive(Clone, Debug)]
pub enum Variant {
    Plain,
    /// The pair engine with this strategy.
    Pairs(Strategy),
    /// The same for syzygies, under `dp`.
    PairsUnderDp(Strategy),
    Charts(Treatment),
}

impl Variant {
    fn treatment(&self) -> Treatment {
        match self {
            Variant::Charts(treatment) => *treatment,
            _ => Treatment::Plain,
        }
    }
}

pub struct Route {
    pub method: Method,
    pub name: &'static str,
    pub summary: &'static str,
    /// What it takes to apply, for the message that refuses it.
    pub needs: &'static str,
    /// Whether it can find a lift at all.
    pub lifts: bool,
    pub applies: fn(Problem<'_>) -> bool,
    /// Shows the smaller problems on its way.
    pub smaller: fn(Problem<'_>, &Variant, &Control, &mut Preview<'_>) -> Result<()>,
    pub run: fn(Problem<'_>, &Variant, &Control) -> Result<Found>,
}

fn none(_: Problem<'_>, _: &Variant, _: &Control, _: &mut Preview<'_>) -> Result<()> {
    Ok(())
}

/// The pair engine, or over a ring that is not principal the general algorithm.
fn by_pairs(
    problem: Problem<'_>,
    variant: &Variant,
    homogenised: bool,
    control: &Control,
) -> Result<Found> {
    match variant {
        Variant::Pairs(strategy) => direct::run(problem, strategy, control),
        Variant::PairsUnderDp(strategy) => direct::syzygies(problem, true, strategy, control),
        _ => general::run(problem, homogenised, control),
    }
}

pub static ROUTES: [Route; 12] = [
    Route {
        method: Method::Mora,
        name: "mora",
        summary: "Mora's tangent cone method, which is Buchberger's under a global ordering.",
        needs: "nothing",
        lifts: true,
        applies: |_| true,
        smaller: none,
        run: |problem, variant, control| by_pairs(problem, variant, false, control),
    },
    Route {
        method: Method::Lazard,
        name: "lazard",
        summary: "Lazard's method: Buchberger's on the homogenised generators.",
        needs: "nothing",
        lifts: true,
        applies: |_| true,
        smaller: none,
        run: |problem, variant, control| by_pairs(problem, variant, true, control),
    },
    Route {
        method: Method::Lazy,
        name: "lazy",
        summary: "Mora's method without reducing tails, over a principal ideal ring.",
        needs: "a principal ideal ring",
        lifts: true,
        applies: |problem| problem.ring.ground.principal().is_some(),
        smaller: none,
        run: |problem, variant, control| by_pairs(problem, variant, false, control),
    },
    Route {
        method: Method::Evident,
        name: "evident",
        summary: "No pairs at all, for monomials, or a few short generators that need none.",
        needs: "monomials, or a few short generators that are a basis at a glance",
        lifts: false,
        applies: evident::applies,
        smaller: none,
        run: |problem, _, control| evident::run(problem, control),
    },
    Route {
        method: Method::Jets,
        name: "jets",
        summary: "Ever deeper jets, for a quotient of finite length under a local degree ordering.",
        needs: "a local degree ordering, and a quotient of finite length",
        lifts: false,
        applies: jets::applies,
        smaller: none,
        run: |problem, _, control| jets::run(problem, control),
    },
    Route {
        method: Method::Conversion,
        name: "conversion",
        summary: "A basis under dp first, whose Hilbert series then guides Lazard's method.",
        needs: "ZZ, ZZ/m, GF(p) or QQ, and no bound on the degree",
        lifts: false,
        applies: conversion::applies,
        smaller: |problem, _, control, show| Global::preview(problem, control, show),
        run: |problem, _, control| conversion::run(problem, control),
    },
    Route {
        method: Method::Modular,
        name: "modular",
        summary: "Over QQ, only those pairs that were of use modulo a prime, with a proof.",
        needs: "the ground ring QQ, and no bound on the degree",
        lifts: true,
        applies: modular::applies,
        smaller: |problem, _, control, show| Global::preview(problem, control, show),
        run: |problem, _, control| modular::run(problem, control),
    },
    Route {
        method: Method::Valuation,
        name: "valuation",
        summary: "For an ideal with p-t, elimination over Z_p by one digit at a time.",
        needs: "an ideal over ZZ with p-t, and an ordering by weights",
        lifts: true,
        applies: |problem| problem.valued.is_some_and(|ideal| ideal.spread().is_some()),
        smaller: none,
        run: |problem, _, control| valuation::by_digits(problem, control),
    },
    Route {
        method: Method::FractionFree,
        name: "fraction-free",
        summary: "For an ideal with p-t, exact elimination over Z_p, under any ordering.",
        needs: "an ideal over ZZ with p-t",
        lifts: false,
        applies: |problem| problem.valued.is_some() && problem.wants_basis(),
        smaller: none,
        run: |problem, _, control| valuation::fraction_free(problem, control),
    },
    Route {
        method: Method::GoodPrime,
        name: "good-prime",
        summary: "For an ideal with p-t, the basis over QQ, if it reduces well modulo p.",
        needs: "an ideal over ZZ with p-t, whose basis over QQ reduces to that modulo p",
        lifts: false,
        applies: |problem| problem.valued.is_some() && problem.wants_basis(),
        smaller: none,
        run: |problem, _, control| valuation::good_prime(problem, control),
    },
    Route {
        method: Method::Cofactors,
        name: "cofactors",
        summary: "For a lift, the basis first, and then its matrix by divisions under dp.",
        needs: "a lift over a principal ideal ring, and no bound on the degree",
        lifts: true,
        applies: cofactors::applies,
        smaller: |problem, _, _, show| cofactors::preview(problem, show),
        run: |problem, _, control| cofactors::run(problem, control),
    },
    Route {
        method: Method::Charts,
        name: "charts",
        summary: "Over a constructed ground ring, with its generators as further variables.",
        needs: "a ground ring that is constructed from simpler ones",
        lifts: true,
        applies: |problem| !problem.ring.ground.charts().is_empty(),
        smaller: |problem, variant, control, show| {
            variant.treatment().preview(problem, control, show)
        },
        run: |problem, variant, control| variant.treatment().run(problem, control),
    },
];

impl Method {
    pub(super) fn route(self) -> Option<&'static Route> {
        ROUTES.iter().find(|route| route.method == self)
    }

    /// All routes, which is every method but [`Method::Auto`].
    pub fn routes() -> impl ExactSizeIterator<Item = Method> {
        ROUTES.iter().map(|route| route.method)
    }

    /// The name in the option `method` and in an explanation.
    pub fn name(self) -> &'static str {
        self.route().map_or("auto", |route| route.name)
    }

    /// The method of a name.
    pub fn named(name: &str) -> Option<Method> {
        (Method::routes().chain([Method::Auto])).find(|method| method.name() == name)
    }

    /// One sentence on what it does, and where it applies.
    pub fn summary(self) -> &'static str {
        let auto = "The route that needs the least work, among those that suit the input.";
        self.route().map_or(auto, |route| route.summary)
    }
}
