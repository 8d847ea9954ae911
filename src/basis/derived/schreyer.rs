//! Schreyer orderings, and standard bases of syzygies under them.

use std::collections::BTreeSet;

use super::inapplicable;
use crate::basis::{Options, leading_term_lies_in, standard_basis, syzygies};
use crate::control::{Control, Racer};
use crate::division::weak_division;
use crate::error::Result;
use crate::ground::Coeff;
use crate::monomial::{self, Components, MonomialOrder, WeightRow, degree, divides};
use crate::poly::{Poly, PolyRing};

/// The ring in which `m·gen(i)` compares as `m·LM(list[i])` does, and then by the larger i. A zero
/// counts as 1.
pub fn schreyer_ring(ring: &PolyRing, list: &[Poly], control: &Control) -> Result<PolyRing> {
    let one = vec![0; ring.variables() + 1];
    let leads = list.iter().map(|g| g.leading().map_or(&one[..], |x| x.1));
    let mut rows = Vec::new();
    for row in ring.order.rows() {
        control.tick((list.len() * (4 + row.weights.len())) as u64)?;
        let shifts: Vec<_> = leads.clone().map(|lead| row.of(lead)).collect();
        let weights = row.weights.clone();
        let components = match shifts.windows(2).all(|pair| pair[0] == pair[1]) {
            true if weights.is_empty() => continue,
            true => Components::Ignored,
            false => Components::Listed(shifts),
        };
        rows.push(WeightRow {
            weights,
            components,
        });
    }
    Ok(ring.with_order(MonomialOrder::new(ring.variables(), rows)))
}

/// Syzygies of the leading terms that are a standard basis of all of them. The terms of each are
/// in the Schreyer ordering.
pub fn leading_syzygies(ring: &PolyRing, list: &[Poly], control: &Control) -> Result<Vec<Poly>> {
    let mut found = Vec::new();
    for last in 0..list.len() {
        found.extend(ending_at(ring, &list[..=last], control)?);
    }
    Ok(found)
}

/// Those of [`leading_syzygies`] whose leading term lies in the last component.
fn ending_at(ring: &PolyRing, list: &[Poly], control: &Control) -> Result<Vec<Poly>> {
    let (ground, last) = (&*ring.ground, list.len() - 1);
    let Some((own, lead)) = list[last].leading() else {
        return Ok(vec![ring.one().in_component(last as u32 + 1)]);
    };
    let earlier = list[..last].iter().enumerate();
    let earlier = earlier.filter_map(|(index, g)| Some((index, g.leading()?)));
    let earlier: Vec<_> = earlier.filter(|x| x.1.1.last() == lead.last()).collect();
    let mut found: Vec<Poly> = Vec::new();
    let mut multiples = BTreeSet::from([(degree(lead), lead.to_vec())]);
    while let Some((_, multiple)) = multiples.pop_first() {
        control.tick(((1 + earlier.len()) * lead.len()) as u64)?;
        let place = |index: usize, m: &[u32]| {
            let mut cofactor = monomial::quotient(&multiple, m);
            cofactor[ring.variables()] = index as u32 + 1;
            cofactor
        };
        let bare = ring.term(ground.one(), &place(last, lead));
        if leading_term_lies_in(ring, &bare, &found, control)? {
            continue;
        }
        let (mut dividing, others): (Vec<_>, Vec<_>) =
            (earlier.iter().copied()).partition(|x| divides(x.1.1, &multiple));
        dividing.push((last, (own, lead)));
        let coefficients: Vec<Coeff> = dividing.iter().map(|x| x.1.0.clone()).collect();
        for factors in last_syzygies(ring, &coefficients, control)? {
            let mut syzygy = ring.zero();
            for (&(index, (_, m)), factor) in dividing.iter().zip(factors).rev() {
                if !ground.is_zero(&factor) {
                    syzygy.push(factor, &place(index, m));
                }
            }
            if !leading_term_lies_in(ring, &syzygy, &found, control)? {
                found.push(syzygy);
            }
        }
        // In a principal ideal ring, an ideal quotient distributes over sums: pairs suffice.
        if multiple == lead || ground.principal().is_none() {
            let known = &coefficients[..coefficients.len() - 1];
            for (_, (c, m)) in others {
                if ground.solve(c, known, control)?.is_none() {
                    let multiple = monomial::lcm(&multiple, m);
                    multiples.insert((degree(&multiple), multiple));
                }
            }
        }
    }
    Ok(found)
}

/// Syzygies of coefficients whose last entries are not zero and generate all last entries.
fn last_syzygies(ring: &PolyRing, cs: &[Coeff], control: &Control) -> Result<Vec<Vec<Coeff>>> {
    let (ground, last) = (&*ring.ground, cs.len() - 1);
    if let Some(mut factors) = ground.solve(&ground.neg(&cs[last]), &cs[..last], control)? {
        factors.push(ground.one());
        return Ok(vec![factors]);
    }
    let mut all = ground.syzygies(cs, control)?;
    all.retain(|factors| !ground.is_zero(&factors[last]));
    Ok(all)
}

/// A standard basis of the syzygies of any list, in its [`schreyer_ring`].
///
/// Where the list is a standard basis, Schreyer's theorem gives one by divisions alone. Those can
/// take far longer than the engine does, so the two race.
pub fn syzygy_basis(
    ring: &PolyRing,
    schreyer: &PolyRing,
    list: &[Poly],
    control: &Control,
) -> Result<Vec<Poly>> {
    let racers = [
        Racer::new(1, |control| by_division(ring, schreyer, list, control)),
        Racer::new(1, |control| by_engine(ring, schreyer, list, control)),
    ];
    Ok(control.race(&racers)?.1)
}

fn by_division(
    ring: &PolyRing,
    schreyer: &PolyRing,
    list: &[Poly],
    control: &Control,
) -> Result<Vec<Poly>> {
    let mut basis = Vec::new();
    for leading in leading_syzygies(ring, list, control)? {
        let image = ring.apply(&leading, list, control)?;
        let division = weak_division(ring, &image, list, control)?;
        if !division.remainder.is_zero() {
            return Err(inapplicable());
        }
        let taken = schreyer.vector(&division.quotients, control)?;
        let scaled = schreyer.mul(&division.unit, &leading, control)?;
        basis.push(schreyer.sub(&scaled, &taken, control)?);
    }
    Ok(basis)
}

pub(super) fn by_engine(
    ring: &PolyRing,
    schreyer: &PolyRing,
    list: &[Poly],
    control: &Control,
) -> Result<Vec<Poly>> {
    let generators = schreyer.adopt(&syzygies(ring, list, control)?, control)?;
    standard_basis(schreyer, &generators, &Options::default(), control)
}
