//! Milnor and Tjurina numbers of hypersurfaces and isolated complete intersections.

use std::collections::BTreeMap;

use super::hilbert::colength;
use super::{Submodule, invalid, is_local, krull, minimal_generators, require_field};
use crate::basis::derived::{Divisors, Role, is_certified, power_of_t, t_is_in_radical};
use crate::control::{Control, Racer};
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{GroundKind, Int, Scattered};
use crate::poly::{Poly, PolyRing, Series};

/// The combinations of the generators that are tried for the formula of Lê and Greuel.
const COMBINATIONS: u64 = 8;

#[derive(Clone, Copy, PartialEq)]
pub enum Invariant {
    Milnor,
    Tjurina,
}

fn derivative(ring: &PolyRing, f: &Poly, variable: usize, control: &Control) -> Result<Poly> {
    let mut derivative = ring.zero();
    for (c, m) in f.terms().filter(|term| term.1[variable] > 0) {
        control.tick(m.len() as u64 + 4 * c.words())?;
        let mut lower = m.to_vec();
        lower[variable] -= 1;
        let exponent = ring.ground.integer(&Int::from(u64::from(m[variable])));
        derivative.push(ring.ground.mul(c, &exponent), &lower);
    }
    ring.collect(&derivative, control)
}

fn colength_of(module: Submodule<'_>, control: &Control) -> Result<Option<Int>> {
    colength(module.with(&module.basis(control)?), control)
}

/// The dimension modulo the partial derivatives of f, and for Tjurina's number modulo f too.
pub fn of_hypersurface(
    ring: &PolyRing,
    f: Series<'_>,
    invariant: Invariant,
    control: &Control,
) -> Result<Option<Int>> {
    require_field(ring, "a dimension")?;
    let one = ring.one();
    let unit = f.denominator.unwrap_or(&one);
    let mut generators = Vec::from_iter((invariant == Invariant::Tjurina).then(|| f.poly.clone()));
    for variable in 0..ring.variables() {
        let top = derivative(ring, f.poly, variable, control)?;
        let bottom = ring.neg(&derivative(ring, unit, variable, control)?);
        generators.push(ring.combine([(&top, unit), (&bottom, f.poly)], control)?);
    }
    let precision = f.precision.map(|precision| precision.saturating_sub(1));
    if let Some(precision) = precision {
        generators.extend(power_of_t(ring, 0, precision, control)?);
    }
    let basis = Submodule::ideal(ring, &generators).basis(control)?;
    let divisors = Divisors {
        ring,
        rank: 0,
        list: &basis,
        role: Role::Basis,
        origin: &generators,
    };
    // The derivative of a tail may have a larger x-degree than that of f, so degrees prove nothing.
    if let Some(precision) = precision
        && !(t_is_in_radical(ring) && is_certified(divisors, &[], precision, control)?)
    {
        let message = "the precision of the input is too low to determine the dimension";
        return Err(Error::new(ErrorKind::Unable, message));
    }
    colength(Submodule::ideal(ring, &basis), control)
}

/// The number of a complete intersection at the origin; `None` if the singularity is not isolated.
pub fn of_complete_intersection(
    ideal: Submodule<'_>,
    invariant: Invariant,
    control: &Control,
) -> Result<Option<Int>> {
    let ring = ideal.ring;
    require_field(ring, "a dimension")?;
    if !is_local(ring) {
        return Err(invalid(
            "the Milnor or Tjurina number of several equations is that of a germ, and needs a local \
             ordering such as ds",
        ));
    }
    let dimension = krull::krull_dimension(ideal, control)?;
    let Ok(dimension) = usize::try_from(dimension) else {
        return Err(invalid("the equations do not all vanish at the origin"));
    };
    let codimension = ring.variables() - dimension;
    let equations = match ideal.generators.len() == codimension {
        true => ring.copies(ideal.generators, control)?,
        false => minimal_generators(ideal, control)?.list,
    };
    if equations.len() != codimension {
        return Err(invalid(format!(
            "this is no complete intersection: it needs {} equations, and has the codimension \
             {codimension}",
            equations.len()
        )));
    }
    let tjurina = tjurina(ring, &equations, control)?;
    if invariant == Invariant::Tjurina || tjurina.as_ref().is_none_or(Int::is_zero) {
        return Ok(tjurina);
    }
    // An unlucky choice has infinite colengths, which may take very long to show.
    let racers = (0..COMBINATIONS).map(|seed| {
        let equations = &equations;
        Racer::new(1 << seed.saturating_sub(1), move |control| {
            milnor(ring, &combined(ring, equations, seed, control)?, control)
        })
    });
    let (number, largest) = control.race(&racers.collect::<Vec<_>>())?.1;
    let characteristic = characteristic_up_to(ring, &(&largest + &largest), control)?;
    if let Some(p) = characteristic {
        return Err(invalid(format!(
            "the Milnor number of these equations is not defined in the small characteristic {p}"
        )));
    }
    Ok(Some(number))
}

/// The characteristic of a field, if it is positive and at most the bound.
fn characteristic_up_to(ring: &PolyRing, bound: &Int, control: &Control) -> Result<Option<Int>> {
    let mut ground = &ring.ground;
    while let Some(chart) = ground.charts().first() {
        ground = chart.base();
    }
    match ground.kind() {
        GroundKind::Residues(p) => return Ok(Some(p.clone()).filter(|p| p <= bound)),
        GroundKind::Rationals => return Ok(None),
        _ => {}
    }
    for n in (2..=bound.to_u64().unwrap_or(u64::MAX)).map(Int::from) {
        control.tick(16)?;
        if ring.ground.is_zero(&ring.ground.integer(&n)) {
            return Ok(Some(n));
        }
    }
    Ok(None)
}

/// The dimension of the first order deformations: vectors with an entry for each equation, modulo
/// the equations and the columns of their Jacobian matrix.
fn tjurina(ring: &PolyRing, equations: &[Poly], control: &Control) -> Result<Option<Int>> {
    if equations.is_empty() {
        return Ok(Some(Int::ZERO));
    }
    let rank = equations.len() as u32;
    let (vector, mut generators) = (ring.vector(equations, control)?, Vec::new());
    for variable in 0..ring.variables() {
        generators.push(derivative(ring, &vector, variable, control)?);
    }
    for index in 1..=rank {
        let copies = ring.copies(equations, control)?.into_iter();
        generators.extend(copies.map(|f| f.in_component(index)));
    }
    // The colength is the same under every local ordering, and quickest with components last.
    let module = Submodule {
        ring,
        rank,
        generators: &generators,
    };
    let graded = super::Grading::standard(module).ring(ring, true);
    colength(module.with(&module.basis_in(&graded, control)?), control)
}

/// Other equations of the same ideal: these, these in reverse, or each plus multiples of the later
/// ones.
fn combined(
    ring: &PolyRing,
    equations: &[Poly],
    seed: u64,
    control: &Control,
) -> Result<Vec<Poly>> {
    let mut list = ring.copies(equations, control)?;
    if seed % 2 == 1 {
        list.reverse();
    }
    let scattered = Scattered::new(seed);
    for first in (0..list.len()).filter(|_| seed > 1) {
        for later in first + 1..list.len() {
            let factor = ring
                .ground
                .integer(&Int::from(1 + scattered.below(4 << seed)));
            let multiple = ring.scale(&list[later], &factor, control)?;
            list[first] = ring.add(&list[first], &multiple, control)?;
        }
    }
    Ok(list)
}

/// By Lê and Greuel, the Milnor numbers of the first k and k - 1 equations add up to the colength
/// of the k - 1 equations and the maximal minors of the k. Also gives the largest such colength.
fn milnor(ring: &PolyRing, equations: &[Poly], control: &Control) -> Result<(Int, Int)> {
    let (mut number, mut largest) = (Int::ZERO, Int::ZERO);
    let mut minors = BTreeMap::from([(Vec::new(), ring.one())]);
    for (count, f) in equations.iter().enumerate() {
        let mut larger = BTreeMap::new();
        for variable in 0..ring.variables() {
            let entry = derivative(ring, f, variable, control)?;
            for (columns, minor) in minors.iter().filter(|_| !entry.is_zero()) {
                let Err(place) = columns.binary_search(&variable) else {
                    continue;
                };
                let product = ring.mul(&entry, minor, control)?;
                let columns = [&columns[..place], &[variable], &columns[place..]].concat();
                let sum: &mut Poly = larger.entry(columns).or_insert_with(|| ring.zero());
                *sum = match place % 2 {
                    0 => ring.add(sum, &product, control)?,
                    _ => ring.sub(sum, &product, control)?,
                };
            }
        }
        minors = larger;
        let generators = ring.copies(equations[..count].iter().chain(minors.values()), control)?;
        let Some(sum) = colength_of(Submodule::ideal(ring, &generators), control)? else {
            let message = "no combination of the equations was found whose first ones have \
                           isolated singularities, as happens in a small characteristic";
            return Err(Error::new(ErrorKind::Unable, message));
        };
        number = &sum - &number;
        largest = largest.max(sum);
    }
    Ok((number, largest))
}
