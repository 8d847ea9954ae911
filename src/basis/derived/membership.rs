//! Membership, and the test for a standard basis.

use super::bases::standard_basis;
use super::inapplicable;
use crate::basis::bounds::Corner;
use crate::basis::engine::Engine;
use crate::basis::plan::candidates;
use crate::basis::routes::is_general;
use crate::basis::scalars::with_scalars;
use crate::basis::task::{Method, Options, Task, Tuning};
use crate::control::{Control, Racer};
use crate::division::weak_normal_form;
use crate::error::Result;
use crate::monomial::divides;
use crate::poly::{Poly, PolyRing, Term};

/// Whether the leading term of f lies in the module that those of `others` generate.
pub fn leading_term_lies_in(
    ring: &PolyRing,
    f: &Poly,
    others: &[Poly],
    control: &Control,
) -> Result<bool> {
    let Some((coefficient, monomial)) = f.leading() else {
        return Ok(true);
    };
    control.tick((others.len() * monomial.len()) as u64)?;
    let leads = others.iter().filter_map(Poly::leading);
    let dividing = leads.filter(|lead| divides(lead.1, monomial));
    let coefficients: Vec<_> = dividing.map(|lead| lead.0.clone()).collect();
    ring.ground.contains(coefficient, &coefficients, control)
}

/// An element of the module of `generators` whose leading term lies outside those of `others`.
fn find_new_lead(
    ring: &PolyRing,
    generators: &[Poly],
    others: &[Poly],
    control: &Control,
) -> Result<Option<Poly>> {
    for g in standard_basis(ring, generators, &Options::default(), control)? {
        if !leading_term_lies_in(ring, &g, others, control)? {
            return Ok(Some(g));
        }
    }
    Ok(None)
}

/// An element that shows the generators not to be a standard basis, or `None` if they are one.
pub fn witness(ring: &PolyRing, generators: &[Poly], control: &Control) -> Result<Option<Poly>> {
    find_new_lead(ring, generators, generators, control)
}

/// Whether f lies in the module of a standard basis, over the localisation.
pub fn contains(ring: &PolyRing, basis: &[Poly], f: &Poly, control: &Control) -> Result<bool> {
    contains_given(ring, basis, &[], f, control)
}

/// The same, given other generators of the module, or else an empty list.
///
/// Mora's normal form can take very long to reach zero, so it races with the computation of a
/// basis that has f among its generators. That is often far quicker from the short generators
/// that the basis came from.
pub fn contains_given(
    ring: &PolyRing,
    basis: &[Poly],
    origin: &[Poly],
    f: &Poly,
    control: &Control,
) -> Result<bool> {
    if f.is_zero() || !leading_term_lies_in(ring, f, basis, control)? {
        return Ok(f.is_zero());
    }
    // Under a global ordering, a division of f meets no larger leading monomial.
    let is_division = ring.order.is_global() && !is_general(ring);
    if is_division {
        // A division prepares only the elements that it uses, and the engine all of them.
        let terms: usize = basis.iter().map(Poly::term_count).sum();
        let divide = || weak_normal_form(ring, f, basis, control);
        if let Some((_, remainder)) = control.within(8 * terms as u64, divide)? {
            return Ok(remainder.is_zero());
        }
    }
    let matters = |g: &&Poly| {
        let is_low = |lead: Term<'_>| ring.order.compare(lead.1, f.term(0).1).is_le();
        g.leading().is_some_and(|lead| !is_division || is_low(lead))
    };
    let all = ring.copies(basis.iter().chain([f]).filter(matters), control)?;
    let (all, (basis, added)) = (&all[..], all.split_at(all.len() - 1));
    let task = Task::new(ring, all);
    let mut racers = Vec::new();
    if ring.ground.principal().is_some() && is_strong(ring, basis, control)? {
        for (cost, strategy) in candidates(&task, Method::Mora, &Tuning::of(control)) {
            racers.push(Racer::new(cost, move |control| {
                with_scalars!(&*ring.ground, |scalars| {
                    let mut engine =
                        Engine::new(scalars, task, &strategy, Corner::of(&task), control);
                    engine.add_standard_basis(basis)?;
                    engine.add_generators(added)?;
                    Ok(!engine.run_to_growth()?)
                })
            }));
        }
    }
    let has_origin = !ring.order.is_global() && !origin.is_empty();
    // Over these rings, the rows of a basis are far longer than the generators.
    let cost = if has_origin && is_general(ring) { 4 } else { 1 };
    if racers.is_empty() {
        // Without a strong basis, the engine cannot start from it.
        racers.push(Racer::new(cost, |control| {
            Ok(weak_normal_form(ring, f, basis, control)?.1.is_zero())
        }));
    }
    if !ring.order.is_global() || is_general(ring) {
        racers.push(Racer::new(cost, |control| {
            Ok(find_new_lead(ring, all, basis, control)?.is_none())
        }));
    }
    if has_origin {
        racers.push(Racer::new(1, |control| {
            let all = &ring.copies(origin.iter().chain(added), control)?;
            Ok(find_new_lead(ring, all, basis, control)?.is_none())
        }));
    }
    if has_origin && is_general(ring) {
        racers.push(Racer::new(1, |control| {
            let global = &ring.under_dp();
            let basis = standard_basis(
                global,
                &global.adopt(origin, control)?,
                &Options::default(),
                control,
            )?;
            // Most members are polynomial combinations, and a basis under `dp` is far cheaper.
            match contains(global, &basis, &global.collect(f, control)?, control)? {
                true => Ok(true),
                false => Err(inapplicable()),
            }
        }));
    }
    Ok(control.race(&racers)?.1)
}

/// Whether the leading terms are the canonical generators of their module, up to units.
fn is_strong(ring: &PolyRing, basis: &[Poly], control: &Control) -> Result<bool> {
    let Some(ground) = ring.ground.principal() else {
        return Ok(false);
    };
    let leads: Vec<_> = basis.iter().filter_map(Poly::leading).collect();
    for (index, &(a, m)) in leads.iter().enumerate() {
        for &(b, n) in &leads[..index] {
            control.tick(8 * a.words() * b.words())?;
            let (forward, backward) = (ground.divides(a, b), ground.divides(b, a));
            if forward && divides(m, n) || backward && divides(n, m) {
                return Ok(false);
            }
            if !forward && !backward && m.last() == n.last() {
                control.tick(4 * leads.len() as u64)?;
                let (gcd, lcm) = (ground.bezout(a, b).gcd, crate::monomial::lcm(m, n));
                if !leads
                    .iter()
                    .any(|x| divides(x.1, &lcm) && ground.divides(x.0, &gcd))
                {
                    return Ok(false);
                }
            }
        }
    }
    Ok(true)
}
