//! Generators that are a standard basis at a glance.
//!
//! Many small calls have such input, and to set up an engine would be most of their cost.
//!
//! # Proof
//!
//! If the leading term a of f divides all its terms, then f = a·u, where u has the leading term 1
//! and so is a unit. Thus a may replace f, and the multiples of a may leave the other generators.
//! Neither step changes the module.
//!
//! What is left is a standard basis if each syzygy of the leading terms lifts. One between two
//! terms is a syzygy of the elements already. One between coprime terms of polynomials lifts by the
//! [product criterion](crate::basis::pairs), and between two components there is none. An annihilator
//! of a leading coefficient is zero, or kills an element that is a term. The basis is strong since of
//! any two leading coefficients in a component one divides the other, and minimal by inspection.

use super::{Found, Problem, general, is_general};
use crate::basis::task::inapplicable;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Principal;
use crate::monomial::{DivisorTree, component, degree, divides, exponents};
use crate::poly::{Poly, Term};

/// The glance is quadratic in the number of generators, and linear in their terms.
const MAX_TERMS: usize = 64;

/// A generator, without the terms that it has been found not to need.
struct Short<'a> {
    poly: &'a Poly,
    /// A bit for each term that stays.
    kept: u64,
}

impl<'a> Short<'a> {
    fn terms(&self) -> impl Iterator<Item = (usize, Term<'a>)> + use<'a> {
        let kept = self.kept;
        self.poly
            .terms()
            .enumerate()
            .filter(move |x| kept >> x.0 & 1 == 1)
    }

    fn lead(&self) -> Term<'a> {
        self.poly.term(self.kept.trailing_zeros() as usize)
    }

    fn is_term(&self) -> bool {
        self.kept.is_power_of_two()
    }
}

fn term_divides(ground: &dyn Principal, a: Term<'_>, b: Term<'_>) -> bool {
    divides(a.1, b.1) && (ground.is_field() || ground.divides(a.0, b.0))
}

/// Cancels units, and the multiples of generators that are single terms.
fn shorten(ground: &dyn Principal, rows: &mut Vec<Short<'_>>) {
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for index in 0..rows.len() {
            let row = &mut rows[index];
            if row.kept == 0
                || !row
                    .terms()
                    .skip(1)
                    .all(|x| term_divides(ground, row.lead(), x.1))
            {
                continue;
            }
            row.kept = 1 << row.kept.trailing_zeros();
            let lead = row.lead();
            for (_, other) in rows.iter_mut().enumerate().filter(|x| x.0 != index) {
                for (place, _) in other.terms().filter(|x| term_divides(ground, lead, x.1)) {
                    other.kept ^= 1 << place;
                    changed = true;
                }
            }
        }
    }
    rows.retain(|row| row.kept != 0);
}

/// Whether no leading term divides the other, and their pair needs no reduction.
fn is_settled(ground: &dyn Principal, f: &Short<'_>, g: &Short<'_>) -> bool {
    let (a, b) = (f.lead(), g.lead());
    if component(a.1) != component(b.1) {
        return true;
    }
    let is_unit = |c| ground.is_field() || ground.divides(c, &ground.one());
    let coprime = component(a.1) == 0 && a.1.iter().zip(b.1).all(|(x, y)| x.min(y) == &0);
    let comparable = || ground.divides(a.0, b.0) || ground.divides(b.0, a.0);
    (coprime && (is_unit(a.0) || is_unit(b.0)) || f.is_term() && g.is_term() && comparable())
        && !term_divides(ground, a, b)
        && !term_divides(ground, b, a)
}

pub fn applies(problem: Problem<'_>) -> bool {
    let generators = problem.generators;
    if !problem.wants_basis() {
        return false;
    }
    if is_general(problem.ring) {
        return generators.iter().all(|f| f.term_count() <= 1);
    }
    problem.options.max_x_degree.is_none() && (is_monomial(problem) || is_short(generators))
}

fn is_monomial(problem: Problem<'_>) -> bool {
    let ground = &problem.ring.ground;
    let is_unit =
        |c| ground.is_field() || ground.principal().is_some_and(|x| x.divides(c, &x.one()));
    (problem.generators.iter()).all(|f| f.term_count() <= 1 && f.coefficients().iter().all(is_unit))
}

fn is_short(generators: &[Poly]) -> bool {
    generators.len() <= MAX_TERMS
        && generators.iter().map(Poly::term_count).sum::<usize>() < MAX_TERMS
        && (generators.iter().flat_map(Poly::coefficients)).all(|c| c.words() <= 8)
}

/// Any number of monomials need only lose their multiples.
fn minimal_monomials(problem: Problem<'_>, control: &Control) -> Result<Vec<Poly>> {
    let ring = problem.ring;
    let mut all = Vec::from_iter(problem.generators.iter().flat_map(Poly::monomials));
    let cost = 1 + ring.variables() as u64 / 8;
    control.sort(&mut all, cost, |a, b| {
        (component(a), a).cmp(&(component(b), b))
    })?;
    all.dedup();
    let mut kept = Vec::new();
    for part in all.chunk_by(|a, b| component(a) == component(b)) {
        let tree = DivisorTree::new(part.to_vec(), control)?;
        let lowest = part.iter().map(|m| degree(m)).min();
        for &m in part {
            if Some(degree(m)) == lowest || !tree.has_proper_divisor(m, control)? {
                kept.push((degree(exponents(m)), m));
            }
        }
    }
    control.sort(&mut kept, cost, |a, b| {
        a.0.cmp(&b.0).then_with(|| ring.order.compare(a.1, b.1))
    })?;
    ring.reserve_terms(kept.len(), control)?;
    Ok(Vec::from_iter(
        kept.iter().map(|x| ring.term(ring.ground.one(), x.1)),
    ))
}

pub fn run(problem: Problem<'_>, control: &Control) -> Result<Found> {
    let (ring, generators) = (problem.ring, problem.generators);
    let Some(ground) = ring.ground.principal().filter(|_| !is_general(ring)) else {
        return general::of_terms(problem, control);
    };
    if !is_short(generators) {
        return minimal_monomials(problem, control).map(Found::from);
    }
    let coefficients = generators.iter().flat_map(Poly::coefficients);
    control.tick((coefficients.count() * (8 + ring.variables())) as u64)?;
    let short = |poly| Short {
        poly,
        kept: (1 << Poly::term_count(poly)) - 1,
    };
    let mut rows: Vec<_> = generators.iter().map(short).collect();
    shorten(ground, &mut rows);
    for (index, f) in rows.iter().enumerate() {
        let regular = || ground.is_domain() || ground.is_zero(&ground.annihilator(f.lead().0));
        if !(rows[..index].iter().all(|g| is_settled(ground, f, g)) && (f.is_term() || regular())) {
            return Err(inapplicable());
        }
    }
    rows.sort_by(|f, g| {
        let (a, b) = (f.lead().1, g.lead().1);
        let by_degree = degree(exponents(a)).cmp(&degree(exponents(b)));
        by_degree.then_with(|| ring.order.compare(a, b))
    });
    let normalised = |row: &Short<'_>| {
        let mut f = Poly::with_capacity(ring.variables(), row.kept.count_ones() as usize);
        let unit = ground.normalizer(row.lead().0);
        row.terms()
            .for_each(|(_, (c, m))| f.push(ground.mul(c, &unit), m));
        f
    };
    Ok(Vec::from_iter(rows.iter().map(normalised)).into())
}
