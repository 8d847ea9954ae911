//! Cancelling the unit entries of maps, over any ring.

use crate::control::Control;
use crate::error::Result;
use crate::invariants::place;
use crate::monomial::{component, degree, exponents};
use crate::poly::{Poly, PolyRing};

/// The component of an entry that is a unit, or if `is_constant` an invertible constant.
fn unit_in(ring: &PolyRing, f: &Poly, is_constant: bool, control: &Control) -> Result<Option<u32>> {
    control.tick((f.term_count() * (1 + ring.variables())) as u64)?;
    for (index, (c, m)) in f
        .terms()
        .enumerate()
        .filter(|x| degree(exponents(x.1.1)) == 0)
    {
        control.tick(f.term_count() as u64)?;
        let mut entry = f
            .monomials()
            .enumerate()
            .filter(|x| component(x.1) == component(m));
        let leads = entry.next().is_some_and(|first| first.0 == index);
        if leads
            && !(is_constant && entry.next().is_some())
            && ring.ground.inverse(c, control)?.is_some()
        {
            return Ok(Some(component(m)));
        }
    }
    Ok(None)
}

/// Clears the component of each unit entry from the other images, and makes its own image zero.
/// Gives the index of each such image, and of its component.
fn clear(
    ring: &PolyRing,
    map: &mut [Poly],
    is_constant: bool,
    control: &Control,
) -> Result<Vec<(usize, usize)>> {
    let mut pairs = Vec::new();
    loop {
        let (mut turns, before): (Vec<usize>, _) = ((0..map.len()).collect(), pairs.len());
        turns.sort_by_key(|&index| map[index].term_count());
        for index in turns {
            let Some(own) = unit_in(ring, &map[index], is_constant, control)? else {
                continue;
            };
            let pivot = std::mem::replace(&mut map[index], ring.zero());
            let inverse = ring.ground.inverse(pivot.entry(own).term(0).0, control)?;
            let pivot = ring.scale(&pivot, &inverse.expect("the entry is a unit"), control)?;
            let unit = pivot.entry(own);
            for f in map.iter_mut() {
                control.tick(1 + f.term_count() as u64)?;
                let factor = ring.neg(&f.entry(own));
                if !factor.is_zero() {
                    *f = ring.combine([(&unit, &*f), (&factor, &pivot)], control)?;
                }
            }
            pairs.push((index, own.max(1) as usize - 1));
        }
        if pairs.len() == before {
            return Ok(pairs);
        }
    }
}

/// Leaves some components out of each image, and renumbers the others. Gives those that stay.
fn drop_components(
    ring: &PolyRing,
    map: &mut [Poly],
    rank: usize,
    dropped: impl Iterator<Item = usize>,
    control: &Control,
) -> Result<Vec<usize>> {
    let mut names = vec![1; rank];
    dropped.for_each(|index| names[index] = 0);
    let kept: Vec<usize> = (0..rank).filter(|&index| names[index] > 0).collect();
    kept.iter()
        .zip(1..)
        .for_each(|(&index, name)| names[index] = name);
    for f in map.iter_mut().filter(|_| kept.len() < rank) {
        let mut terms = ring.zero();
        for (c, m) in f.terms().filter(|term| names[place(term.1)] > 0) {
            terms.push(c.clone(), &[exponents(m), &[names[place(m)]]].concat());
        }
        *f = ring.collect(&terms, control)?;
    }
    Ok(kept)
}

/// Turns relations into those of an isomorphic quotient with no unit entry. Gives the components
/// that stay.
pub fn prune(
    ring: &PolyRing,
    relations: &mut [Poly],
    rank: usize,
    control: &Control,
) -> Result<Vec<usize>> {
    let pairs = clear(ring, relations, false, control)?;
    drop_components(
        ring,
        relations,
        rank,
        pairs.iter().map(|pair| pair.1),
        control,
    )
}

/// Shortens a resolution by the invertible constants in all maps but the first.
pub fn cancel_constants(
    ring: &PolyRing,
    maps: &mut Vec<Vec<Poly>>,
    control: &Control,
) -> Result<()> {
    for level in 1..maps.len() {
        let pairs = clear(ring, &mut maps[level], true, control)?;
        let targets: Vec<usize> = pairs.iter().map(|pair| pair.1).collect();
        let sources: Vec<usize> = pairs.iter().map(|pair| pair.0).collect();
        for (level, dropped) in [(level - 1, targets), (level, sources)] {
            let (rank, old) = (maps[level].len(), std::mem::take(&mut maps[level]));
            let next = maps.get_mut(level + 1).map_or(&mut [][..], |next| next);
            let kept = drop_components(ring, next, rank, dropped.into_iter(), control)?;
            let images = old.into_iter().enumerate();
            let images = images.filter(|image| kept.binary_search(&image.0).is_ok());
            maps[level] = images.map(|image| image.1).collect();
        }
    }
    let length = maps.iter().position(Vec::is_empty).unwrap_or(maps.len());
    maps.truncate(length);
    Ok(())
}
