//! Least generators where Nakayama's lemma holds: for a grading, or in a local ring.
//!
//! There every list with none to spare is a shortest one. Over a field it is a basis of M/mM, for
//! the ideal m of all variables.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::linear::{self, Echelon, Field, ONE, Rules, Vector, Wanted, sweep, with_field};
use super::{Grading, Submodule, place};
use crate::algebra::Localised;
use crate::basis::{Options, contains, standard_basis, syzygies};
use crate::control::{Control, Racer};
use crate::error::Result;
use crate::ground::{Ground, GroundKind, Int, is_prime};
use crate::monomial::{checked_exponent, degree, exponents};
use crate::poly::{Poly, PolyRing};

/// A longer modulus is taken for a prime power only if the prime is small.
const ROOTED_BITS: u64 = 1 << 12;

fn is_local_ring(ground: &dyn Ground, control: &Control) -> Result<bool> {
    let (false, GroundKind::Residues(modulus)) = (ground.is_field(), ground.kind()) else {
        return Ok(ground.is_field() || ground.downcast::<Localised>().is_some());
    };
    if let Some(prime) = (2..256i64).map(Int::from).find(|n| n.divides(modulus)) {
        return Ok(modulus.split_power(&prime).1.is_one());
    }
    for exponent in (2..=modulus.bits() as u32 / 8).filter(|_| modulus.bits() <= ROOTED_BITS) {
        control.tick(64 * modulus.words() * modulus.words())?;
        let root = Int::from(modulus.to_big().nth_root(exponent));
        if root.pow(exponent) == *modulus && is_prime(&root, control)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// A grading for which the generators are homogeneous: this one, or else the degree in the global
/// variables alone.
pub fn grading_of(
    module: Submodule<'_>,
    grading: &Grading,
    control: &Control,
) -> Result<Option<Grading>> {
    if grading.fits(module.generators, control)? {
        return Ok(Some(grading.clone()));
    }
    let local = module.ring.order.local_variables();
    let weights: Vec<i64> = local.iter().map(|&x| i64::from(!x)).collect();
    match local.contains(&true) {
        true => Grading::fitting(module, &weights, control),
        false => Ok(None),
    }
}

/// Whether the lemma applies: the generators are homogeneous, and degree 0 is a local ring.
pub fn applies(module: Submodule<'_>, grading: &Grading, control: &Control) -> Result<bool> {
    Ok(grading_of(module, grading, control)?.is_some()
        && is_local_ring(&*module.ring.ground, control)?)
}

/// The places of least generators among non-zero homogeneous ones over a field.
pub fn graded(module: Submodule<'_>, grading: &Grading, control: &Control) -> Result<Vec<usize>> {
    // Powers of the variables stand in for weights and degrees, since the engine can stop at a
    // plain degree. The ring is free over the subring of those powers, so no membership changes.
    let ring = PolyRing {
        series: 0,
        ..module.ring.under_dp()
    };
    let least = grading.degrees.iter().copied().min().unwrap_or(0);
    let mut list = Vec::new();
    for f in module.generators {
        let mut terms = ring.zero();
        for (c, m) in f.terms() {
            let mut image = m.to_vec();
            for (x, &weight) in grading.weights.iter().enumerate() {
                let shift = grading.degrees[place(m)].abs_diff(least) * u64::from(x == 0);
                image[x] = checked_exponent(u64::from(m[x]) * weight as u64 + shift)?;
            }
            terms.push(c.clone(), &image);
        }
        list.push(ring.collect(&terms, control)?);
    }
    let plain = Submodule {
        ring: &ring,
        ..module.with(&list)
    };
    with_field!(&*ring.ground, |field| by_degrees(field, plain, control))
}

/// In each degree, keeps generators that are independent modulo those of lower degrees.
fn by_degrees<F: Field>(field: &F, module: Submodule<'_>, control: &Control) -> Result<Vec<usize>> {
    let (ring, list) = (module.ring, module.generators);
    let degree_of = |index: usize| degree(exponents(list[index].term(0).1));
    let mut turns: Vec<usize> = (0..list.len()).collect();
    turns.sort_by_cached_key(|&index| degree_of(index));
    let (mut kept, mut table) = (Vec::<usize>::new(), linear::table(&ring.order, control)?);
    for level in turns.chunk_by(|&a, &b| degree_of(a) == degree_of(b)) {
        let options = Options {
            max_x_degree: Some(degree_of(level[0])),
            ..Options::default()
        };
        let mut basis = ring.copies(kept.iter().map(|&index| &list[index]), control)?;
        if basis.iter().any(|f| f.term_count() > 1) {
            basis = standard_basis(ring, &basis, &options, control)?;
        }
        basis.sort_by_key(|f| place(f.term(0).1));
        let mut import = |f: &Poly| Vector::monic(field, f, &mut table, control);
        let rules = basis.iter().map(&mut import).collect::<Result<_>>()?;
        let rules = Rules::new(rules, module.components());
        let vectors = level.iter().map(|&index| import(&list[index]));
        let vectors = vectors.collect::<Result<Vec<_>>>()?;
        let inputs: Vec<_> = vectors.iter().map(|vector| (ONE, vector)).collect();
        let remainders = sweep(
            field,
            &rules,
            &inputs,
            Wanted::Remainder,
            &mut table,
            control,
        )?;
        let mut columns = FxHashMap::default();
        let mut entry = |(place, monomial, value): (_, _, &F::Elem)| {
            let next = columns.len() as u32;
            (
                *columns.entry((place, monomial)).or_insert(next),
                value.clone(),
            )
        };
        let rows = remainders
            .iter()
            .map(|x| x.terms().map(&mut entry).collect());
        let rows: Vec<Vec<_>> = rows.collect();
        let mut echelon = Echelon::new(field, columns.len());
        for (row, &index) in rows.iter().zip(level) {
            if echelon.insert(row, |_, value| field.words(value), control)? {
                kept.push(index);
            }
        }
    }
    Ok(kept)
}

/// The places of least generators over a field, wherever the lemma [`applies`]. Earlier ones are
/// preferred.
pub fn local(module: Submodule<'_>, control: &Control) -> Result<Vec<usize>> {
    let racers = [
        Racer::new(1, |control| by_multiples(module, control)),
        Racer::new(1, |control| {
            with_field!(&*module.ring.ground, |field| by_syzygies(
                field, module, control
            ))
        }),
    ];
    Ok(control.race(&racers)?.1)
}

/// Keeps each generator that lies outside mM and those before it.
fn by_multiples(module: Submodule<'_>, control: &Control) -> Result<Vec<usize>> {
    let (ring, mut list) = (module.ring, Vec::new());
    for variable in (0..ring.variables()).map(|index| ring.variable(index)) {
        for f in module.generators {
            list.push(ring.mul(&variable, f, control)?);
        }
    }
    let (mut kept, mut basis) = (Vec::new(), None);
    for (index, f) in module.generators.iter().enumerate() {
        let known = match &basis {
            Some(known) => known,
            None => basis.insert(module.with(&list).basis(control)?),
        };
        if !contains(ring, known, f, control)? {
            kept.push(index);
            list.push(f.clone());
            basis = None;
        }
    }
    Ok(kept)
}

/// The constant terms of the syzygies are the relations in M/mM.
fn by_syzygies<F: Field>(
    field: &F,
    module: Submodule<'_>,
    control: &Control,
) -> Result<Vec<usize>> {
    let count = module.generators.len();
    let mut echelon = Echelon::new(field, count);
    for syzygy in syzygies(module.ring, module.generators, control)? {
        control.tick((syzygy.term_count() * module.ring.variables()) as u64)?;
        let constants = syzygy.terms().filter(|term| degree(exponents(term.1)) == 0);
        let row: Vec<_> = constants
            .map(|(c, m)| (place(m) as u32, field.import(c)))
            .collect();
        echelon.insert(&row, |column, _| Reverse(column), control)?;
    }
    let mut is_kept = vec![true; count];
    echelon
        .pivots
        .iter()
        .for_each(|pivot| is_kept[pivot.column as usize] = false);
    Ok((0..count).filter(|&index| is_kept[index]).collect())
}
