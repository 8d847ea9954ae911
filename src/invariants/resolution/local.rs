//! From a resolution over the polynomial ring to a minimal one in Nakayama's case, over a field.
//!
//! The constant terms say which basis elements cancel. Each minimal map is then a Schur complement
//! of the given one. Its denominator is a unit, and to multiply a whole map by that keeps the
//! resolution exact, so Bareiss's elimination gives polynomials, and nothing grows from map to map.

use super::Resolution;
use crate::control::Control;
use crate::division::weak_division;
use crate::error::Result;
use crate::ground::Coeff;
use crate::invariants::linear::{Any, Echelon};
use crate::invariants::{Submodule, place};
use crate::monomial::{degree, exponents};
use crate::poly::{Poly, PolyRing};

/// The images and components at which one map is cancelled, in an order that keeps each a unit.
type Pivots = Vec<(usize, usize)>;

/// Marks both ends of each pivot as gone. Images that are gone already are left out.
fn pivots(
    ring: &PolyRing,
    map: &[Poly],
    [below, own]: [&mut Vec<bool>; 2],
    control: &Control,
) -> Result<Pivots> {
    let field = Any(&*ring.ground);
    let (mut echelon, mut sources) = (Echelon::new(&field, below.len()), Vec::new());
    let mut turns: Vec<usize> = (0..map.len()).filter(|&index| !own[index]).collect();
    turns.sort_by_key(|&index| map[index].term_count());
    for index in turns {
        control.tick((below.len() + map[index].term_count() * ring.variables()) as u64)?;
        let (mut lengths, mut row) = (vec![0usize; below.len()], Vec::<(u32, Coeff)>::new());
        for (c, m) in map[index].terms() {
            lengths[place(m)] += 1;
            row.extend((degree(exponents(m)) == 0).then(|| (place(m) as u32, c.clone())));
        }
        if echelon.insert(&row, |column, _| lengths[column as usize], control)? {
            own[index] = true;
            sources.push(index);
        }
    }
    let targets = echelon.pivots.iter().map(|pivot| pivot.column as usize);
    targets.clone().for_each(|target| below[target] = true);
    Ok(sources.into_iter().zip(targets).collect())
}

/// The entries of a matrix past its first `count` rows and columns, once those are eliminated.
fn complement(
    ring: &PolyRing,
    mut matrix: Vec<Vec<Poly>>,
    count: usize,
    control: &Control,
) -> Result<Vec<Vec<Poly>>> {
    let mut previous = ring.one();
    for _ in 0..count {
        let pivot = matrix.remove(0);
        for line in &mut matrix {
            let factor = ring.neg(&line.remove(0));
            for (entry, above) in line.iter_mut().zip(&pivot[1..]) {
                control.tick(8)?;
                if entry.is_zero() && (factor.is_zero() || above.is_zero()) {
                    continue;
                }
                let product = ring.combine([(&pivot[0], &*entry), (&factor, above)], control)?;
                let divisor = std::slice::from_ref(&previous);
                let mut division = weak_division(ring, &product, divisor, control)?;
                assert!(division.remainder.is_zero(), "a minor is a polynomial");
                *entry = division.quotients.swap_remove(0);
            }
        }
        previous = pivot[0].clone();
    }
    Ok(matrix)
}

/// The first `length` minimal maps, from a resolution that is complete or has two maps more.
/// Unless `prunes` is set, the first free module stays whole.
pub fn minimised(
    module: Submodule<'_>,
    maps: &[Vec<Poly>],
    length: usize,
    prunes: bool,
    control: &Control,
) -> Result<Resolution> {
    let (ring, global) = (module.ring, &module.ring.under_dp());
    let ranks = [module.components()]
        .into_iter()
        .chain(maps.iter().map(Vec::len));
    let mut is_gone: Vec<Vec<bool>> = ranks.map(|rank| vec![false; rank]).collect();
    let mut found = Vec::new();
    for (level, map) in maps.iter().enumerate().rev() {
        let pair = is_gone
            .get_disjoint_mut([level, level + 1])
            .expect("neighbours differ");
        found.push(pivots(
            ring,
            if level > 0 || prunes { map } else { &[] },
            pair,
            control,
        )?);
    }
    let staying =
        |flags: &Vec<bool>| Vec::from_iter((0..flags.len()).filter(|&index| !flags[index]));
    let staying: Vec<Vec<usize>> = is_gone
        .iter()
        .map(staying)
        .take_while(|x| !x.is_empty())
        .collect();
    let mut results = Vec::new();
    for (level, (pair, pivots)) in staying
        .windows(2)
        .zip(found.iter().rev())
        .take(length)
        .enumerate()
    {
        let components = || {
            pivots
                .iter()
                .map(|pivot| pivot.1)
                .chain(pair[0].iter().copied())
        };
        let mut matrix = Vec::new();
        for index in pivots
            .iter()
            .map(|pivot| pivot.0)
            .chain(pair[1].iter().copied())
        {
            let mut image = global.collect(&maps[level][index], control)?;
            if image.last_component() == 0 {
                image = image.in_component(1);
            }
            let mut entries = global.entries(&image, is_gone[level].len(), control)?;
            let take = |place: usize| std::mem::replace(&mut entries[place], global.zero());
            matrix.push(components().map(take).collect());
        }
        let image = |entries: Vec<Poly>| match (level, module.rank) {
            (0, 0) => ring.collect(&entries[0], control),
            _ => ring.vector(&entries, control),
        };
        let lines = complement(global, matrix, pivots.len(), control)?;
        results.push(lines.into_iter().map(image).collect::<Result<_>>()?);
    }
    Ok(Resolution {
        is_complete: staying.len().saturating_sub(1) <= length,
        components: staying.into_iter().next().unwrap_or_default(),
        maps: results,
        degrees: None,
        is_minimal: true,
    })
}
