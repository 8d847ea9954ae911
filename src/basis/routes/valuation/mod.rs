//! Standard bases for ideals that contain `p-t`.
//!
//! ZZ[[t]]/(p-t) is Z_p, so a term `t^v·x^α` is a coefficient of valuation v. Once the generators
//! are homogenised, each degree of the ideal is a lattice over Z_p, and one [`matrix`] holds all
//! that may enlarge it. There are two ways to eliminate. [`exact`] works under every ordering, but
//! its entries grow like determinants. [`sweeps`] clears one p-adic digit at a time, which keeps
//! them short, and stops where the [`rank`] proves that nothing more is to come. A [`good`]
//! prime needs neither.

mod block;
mod cofactors;
mod digits;
mod exact;
mod forms;
mod good;
mod graded;
mod levels;
mod linear;
mod matrix;
mod rank;
mod sweeps;

use super::{Found, Problem};
use crate::basis::task::inapplicable;
use crate::control::Control;
use crate::error::Result;
use crate::ground::{GroundKind, Int, is_prime};
use crate::monomial::{degree, divides, quotient};
use crate::poly::{Poly, PolyRing};
use forms::Forms;
use graded::Graded;
use levels::Levels;
use sweeps::Sweeps;

/// The generator `p-t`.
#[derive(Clone, Debug)]
pub struct Relation {
    pub prime: Int,
    /// The index of t.
    pub variable: usize,
}

impl Relation {
    /// The first generator that is `p-t` or `t-p`, for a prime p and a series variable t.
    pub fn find(ring: &PolyRing, generators: &[Poly], control: &Control) -> Result<Option<Self>> {
        if ring.ground.kind() != GroundKind::Integers {
            return Ok(None);
        }
        for f in generators.iter().filter(|f| f.term_count() == 2) {
            let ((a, one), (b, t)) = (f.term(0), f.term(1));
            let (a, b) = (a.numerator(), b.numerator());
            let shape = degree(one) == 0 && degree(t) == 1 && b.abs().is_one();
            if let Some(variable) = t[..ring.series].iter().position(|&e| e == 1)
                && shape
                && a.is_negative() != b.is_negative()
                && is_prime(&a.abs(), control)?
            {
                let prime = a.abs();
                return Ok(Some(Relation { prime, variable }));
            }
        }
        Ok(None)
    }

    pub fn poly(&self, ring: &PolyRing) -> Poly {
        let mut f = ring.constant(self.prime.clone().into());
        f.push(
            Int::Small(-1).into(),
            ring.variable(self.variable).term(0).1,
        );
        f
    }
}

/// An ideal of a ring over ZZ, given by `p-t` and further generators.
#[derive(Clone, Copy)]
pub struct Ideal<'a> {
    pub ring: &'a PolyRing,
    pub relation: &'a Relation,
    pub generators: &'a [Poly],
    /// Works over Q_p: the ideal is saturated by t, and leading terms count without their t.
    pub saturated: bool,
    /// Stops after this degree in the variables other than t.
    pub max_degree: Option<u64>,
}

impl Ideal<'_> {
    /// Whether the generators are many and short, as they tend to stay.
    pub fn is_sparse(&self) -> bool {
        let terms: usize = self.generators.iter().map(Poly::term_count).sum();
        self.generators.len() > self.ring.variables() + 1 && terms <= 4 * self.generators.len()
    }

    /// A minimal basis of the saturation, from a basis of the ideal. The same elements serve, since
    /// a power of t takes each member of the saturation into the ideal.
    pub fn saturation(&self, basis: Vec<Poly>, control: &Control) -> Result<Vec<Poly>> {
        let (ring, t) = (self.ring, self.relation.variable);
        let lead = |g: &Poly| [&g.term(0).1[..t], &[0], &g.term(0).1[t + 1..]].concat();
        let mut basis = Vec::from_iter(
            basis
                .into_iter()
                .filter(|g| ring.ground.is_one(g.term(0).0)),
        );
        basis.sort_by_cached_key(|g| degree(&lead(g)));
        let (mut kept, mut leads) = (vec![self.relation.poly(ring)], Vec::<Vec<u32>>::new());
        for g in basis {
            control.tick((leads.len() + g.term_count()) as u64 * ring.variables() as u64)?;
            let own = lead(&g);
            if degree(&own) == 0 {
                return Ok(vec![ring.one()]);
            }
            if !leads.iter().any(|other| divides(other, &own)) {
                let mut power = vec![0; own.len()];
                power[t] = g.monomials().map(|m| m[t]).min().unwrap_or(0);
                let mut f = ring.zero();
                g.terms()
                    .for_each(|(c, m)| f.push(c.clone(), &quotient(m, &power)));
                kept.push(f);
                leads.push(own);
            }
        }
        Ok(kept)
    }

    /// The most levels of digits between two variables, if the ordering suits the sweeps.
    pub fn spread(&self) -> Option<i64> {
        Levels::of(self).map(|levels| levels.spread)
    }

    /// Whether a generator has several degrees in the variables other than t.
    fn needs_homogenising(&self) -> bool {
        let grade = |m: &[u32]| degree(m) - u64::from(m[self.relation.variable]);
        let is_form = |f: &Poly| f.monomials().all(|m| grade(m) == grade(f.term(0).1));
        !self.generators.iter().all(is_form)
    }

    /// The variables that the [`Forms`] may have.
    fn form_variables(&self) -> impl Iterator<Item = usize> + Clone + use<> {
        let (t, count) = (self.relation.variable, self.ring.variables());
        (0..count + usize::from(self.needs_homogenising())).filter(move |&i| i != t)
    }
}

fn forms<'a>(problem: Problem<'a>, control: &Control) -> Result<Forms<'a>> {
    Forms::new(
        problem.valued.ok_or_else(inapplicable)?,
        problem.series,
        control,
    )
}

/// The route of the [`sweeps`], for a basis or a lift.
pub fn by_digits(problem: Problem<'_>, control: &Control) -> Result<Found> {
    let forms = &forms(problem, control)?;
    let levels = &Levels::of(&forms.ideal).ok_or_else(inapplicable)?;
    let graded = Graded::new(forms, problem.wants_lift(), control)?;
    let rings = &rank::Rings::new(forms, control)?;
    let mut graded = match levels.is_narrow() {
        true => graded.run(&mut Sweeps::<f64>::new(levels, rings, control))?,
        false => graded.run(&mut Sweeps::<Int>::new(levels, rings, control))?,
    };
    match graded.recipes.take() {
        Some(recipes) => graded.lifted(&recipes),
        None => graded.export().map(Found::from),
    }
}

/// The route for a [`good`] prime.
pub fn good_prime(problem: Problem<'_>, control: &Control) -> Result<Found> {
    good::basis(&forms(problem, control)?, control).map(Found::from)
}

/// The route of the [`exact`] elimination.
pub fn fraction_free(problem: Problem<'_>, control: &Control) -> Result<Found> {
    let forms = &forms(problem, control)?;
    let graded = Graded::new(forms, false, control)?;
    graded.run(&mut exact::Exact)?.export().map(Found::from)
}
