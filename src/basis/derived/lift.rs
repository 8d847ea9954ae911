//! Bases with their transformation matrix.

use super::bases::{Lifted, combinations, standard_basis};
use crate::basis::routes::is_general;
use crate::basis::task::{Method, Options, Settings, Tuning, unforced};
use crate::control::Control;
use crate::division::weak_division;
use crate::error::Result;
use crate::poly::{Poly, PolyRing};

/// A standard basis with its transformation matrix.
///
/// An element of [`standard_basis`] may have lost a unit or its terms below a corner, and to find
/// the unit again can take far longer than the basis did. Each is returned where a bounded effort
/// finds it, and else a combination with the same leading term.
pub fn lift(
    ring: &PolyRing,
    generators: &[Poly],
    options: &Options,
    control: &Control,
) -> Result<Lifted> {
    let found = combinations(ring, generators, options, control)?;
    // Over the further rings, a long basis has mostly just been found on the way.
    let effort = if is_general(ring) {
        Tuning::of(control).match_work
    } else {
        u64::MAX
    };
    let basis = |control: &Control| standard_basis(ring, generators, options, control);
    let wanted = control.within(effort, || match Settings::of(control).method {
        // That route leaves the choice of the basis free.
        Method::Cofactors => unforced(control, basis),
        _ => basis(control),
    })?;
    let Some(wanted) = wanted else {
        return Ok(found);
    };
    let size: usize = found.matrix.iter().flatten().map(Poly::term_count).sum();
    let mut budget = Tuning::of(control).match_work + 1024 * size as u64;
    let mut lifted = Lifted::default();
    for b in wanted {
        let same_lead = |g: &Poly| g.term(0).1 == b.term(0).1;
        control.tick(found.basis.len() as u64 * ring.variables() as u64)?;
        // Only two strong bases are sure to have the same leading terms.
        let own = found.basis.iter().position(same_lead);
        let own = own.filter(|_| ring.ground.principal().is_some());
        let equal = found.basis.iter().position(|g| ring.equal(g, &b));
        let mut matched = None;
        if let Some(index) = generators.iter().position(|g| ring.equal(g, &b)) {
            let mut row = vec![ring.zero(); generators.len()];
            row[index] = ring.one();
            matched = Some((ring.one(), row));
        } else if let Some(index) = generators.iter().position(|g| ring.equal(&ring.neg(g), &b)) {
            let mut row = vec![ring.zero(); generators.len()];
            row[index] = ring.neg(&ring.one());
            matched = Some((ring.one(), row));
        } else if equal.is_none() {
            let start = control.work();
            matched = control.within(budget / 2, || express(ring, &b, &found, control))?;
            budget -= budget.min(control.work() - start);
        }
        let (b, (unit, row)) = match (matched, equal.or(own)) {
            (Some(matched), _) => (b, matched),
            (None, None) => return Ok(found),
            (None, Some(own)) => (
                found.basis[own].clone(),
                (ring.one(), found.matrix[own].clone()),
            ),
        };
        lifted.basis.push(b);
        lifted.units.push(unit);
        lifted.matrix.push(row);
    }
    Ok(lifted)
}

/// The unit and the factors of the generators for a member.
fn express(
    ring: &PolyRing,
    member: &Poly,
    found: &Lifted,
    control: &Control,
) -> Result<(Poly, Vec<Poly>)> {
    let division = weak_division(ring, member, &found.basis, control)?;
    assert!(division.remainder.is_zero(), "a member has a remainder");
    let factor = |j: usize| {
        let column = found.matrix.iter().map(|row| &row[j]);
        ring.combine(division.quotients.iter().zip(column), control)
    };
    let row = (0..found.matrix[0].len()).map(factor);
    Ok((division.unit.clone(), row.collect::<Result<_>>()?))
}
