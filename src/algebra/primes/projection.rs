//! Whether an ideal I over QQ or GF(p) is prime, from its projection to a hypersurface.
//!
//! Take variables U that hold no leading monomial, as many as there are, and a linear form z in the
//! others, X. For a prime, U is a transcendence basis (Kalkbrener and Sturmfels), so I meets K[U,z]
//! in the multiples of one irreducible f. Conversely let that be so, and let a basis for X > z > U
//! have a leading monomial x·u for each x in X. Then over K(U) each x is a polynomial in z, and the
//! quotient is the field K(U)[z]/(f). The quotient by I embeds in it if I is saturated.

use super::restriction::is_irreducible;
use super::{Verdict, is_saturated};
use crate::basis::{Options, standard_basis};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::ground::Scattered;
use crate::monomial::{MonomialOrder, WeightRow, degree};
use crate::poly::{Poly, PolyRing};

/// Over a small field, most linear forms may fail to generate the extension.
const FORMS: usize = 8;

pub(super) fn verdict(ring: &PolyRing, ideal: &[Poly], control: &Control) -> Result<Verdict> {
    let basis = standard_basis(ring, ideal, &Options::default(), control)?;
    let degrees = || basis.iter().map(|g| degree(g.term(0).1));
    if degrees().any(|d| d == 0) {
        return Ok(Verdict::Whole);
    } else if degrees().all(|d| d == 1) {
        return Ok(Verdict::Prime);
    } else if let [f] = &basis[..] {
        return is_irreducible(ring, f, control);
    }
    let count = ring.variables();
    let mut bound: Vec<usize> = (0..count).collect();
    for variable in (0..count).rev() {
        control.tick((basis.len() * count) as u64)?;
        let stays_bound = |g: &Poly| bound.iter().any(|&i| i != variable && g.term(0).1[i] > 0);
        if basis.iter().all(stays_bound) {
            bound.retain(|&i| i != variable);
        }
    }
    let wider = with_form(ring, &bound);
    let mut generators = Vec::new();
    for f in &basis {
        let mut image = wider.zero();
        (f.terms()).for_each(|(c, m)| image.push(c.clone(), &[m, &[0]].concat()));
        generators.push(wider.collect(&image, control)?);
    }
    let scattered = Scattered::new(1);
    for attempt in 0..FORMS {
        let mut form = wider.variable(count);
        // One variable is the cheapest form, and often does.
        for &x in &bound[if attempt == 0 { bound.len() - 1 } else { 0 }..] {
            let factor = if attempt == 0 {
                1
            } else {
                scattered.below(1024) as i64
            };
            let factor = ring.ground.integer(&Int::Small(factor));
            let term = wider.scale(&wider.variable(x), &factor, control)?;
            form = wider.add(&form, &term, control)?;
        }
        let all = [&generators[..], &[form]].concat();
        let basis = standard_basis(&wider, &all, &Options::default(), control)?;
        if let Some(found) = along_form(&wider, &basis, &bound, control)? {
            return Ok(found);
        }
    }
    Ok(Verdict::Open)
}

/// The ring with z as a last variable, under blocks X > z > U.
fn with_form(ring: &PolyRing, bound: &[usize]) -> PolyRing {
    let count = ring.variables() + 1;
    let row = |ones: &[usize], sign: i64| {
        let weight = |i| Int::Small(sign * i64::from(ones.contains(&i)));
        WeightRow::dense(0, (0..count).map(weight))
    };
    let ties = bound[1..].iter().map(|&x| row(&[x], -1));
    let rows = [row(&[count - 1], 1)].into_iter().chain(ties);
    let rows = rows.chain([row(bound, 1)]);
    let order = rows.fold(MonomialOrder::degree_reverse(count), |order, row| {
        order.after(row, count)
    });
    PolyRing::anonymous(ring.ground.clone(), 0, order)
}

/// The verdict, or `None` if the form does not generate the extension.
fn along_form(
    ring: &PolyRing,
    basis: &[Poly],
    bound: &[usize],
    control: &Control,
) -> Result<Option<Verdict>> {
    let z = ring.variables() - 1;
    let bound_degree = |g: &Poly| {
        bound
            .iter()
            .map(|&x| u64::from(g.term(0).1[x]))
            .sum::<u64>()
    };
    let projected: Vec<&Poly> = basis.iter().filter(|g| bound_degree(g) == 0).collect();
    let [f] = projected[..] else {
        return Ok(Some(Verdict::Composite));
    };
    let found = is_irreducible(ring, f, control)?;
    if found != Verdict::Prime {
        return Ok(Some(found));
    }
    let solves = |g: &Poly, x: usize| bound_degree(g) == 1 && g.term(0).1[x] > g.term(0).1[z];
    if !(bound.iter()).all(|&x| basis.iter().any(|g| solves(g, x))) {
        return Ok(None);
    }
    let lead_in_u = |g: &Poly| {
        let (top, mut lead) = (g.term(0).1, ring.zero());
        let outer = || bound.iter().copied().chain([z]);
        for (c, m) in (g.terms()).take_while(|term| outer().all(|i| term.1[i] == top[i])) {
            let mut m = m.to_vec();
            outer().for_each(|i| m[i] = 0);
            lead.push(c.clone(), &m);
        }
        lead
    };
    let is_saturated = is_saturated(ring, basis, basis.iter().map(lead_in_u), control)?;
    Ok(Some(match is_saturated {
        true => Verdict::Prime,
        false => Verdict::Composite,
    }))
}
