//! From Schreyer's resolution to a minimal one.
//!
//! Elimination on the constant entries alone pairs off basis elements of neighbouring modules, and
//! those left over are the minimal basis. Only their images are then computed, as remainders by the
//! pivots. A pivot is a combination of many images, which is never added up: its constant part
//! stands in its own rule, and a further component stands for the rest.

use std::cmp::Reverse;

use super::Resolution;
use super::frame::Complex;
use crate::control::Control;
use crate::error::Result;
use crate::invariants::Submodule;
use crate::invariants::linear::{Echelon, Field, ONE, Rules, Vector, Wanted, sweep};
use crate::monomial::Table;
use crate::poly::{Poly, PolyRing};
use crate::text::limits::{MAX_RANK, exceeded};

/// What becomes of a basis element.
#[derive(Clone, Copy, PartialEq)]
enum Fate {
    Stays,
    /// Its image is a pivot.
    Source,
    /// A pivot has its constant there.
    Target,
}

/// The pivots among the constants of one map, each with the index of the image that gave it.
struct Pivots<'a, F: Field> {
    echelon: Echelon<'a, F>,
    sources: Vec<usize>,
}

/// Images that a pivot of the next map has cancelled would give nothing new, and are left out.
fn pivots<'a, F: Field>(
    field: &'a F,
    map: &[Vector<F::Elem>],
    [below, own]: [&mut Vec<Fate>; 2],
    control: &Control,
) -> Result<Pivots<'a, F>> {
    let (mut echelon, mut sources) = (Echelon::new(field, below.len()), Vec::new());
    let mut turns: Vec<usize> = (0..map.len()).filter(|&i| own[i] == Fate::Stays).collect();
    control.sort(&mut turns, 1, |&a, &b| map[a].len().cmp(&map[b].len()))?;
    for index in turns {
        control.tick(map[index].len() as u64)?;
        let constants = map[index].terms().filter(|term| term.1 == ONE);
        let row: Vec<_> = constants
            .map(|(place, _, value)| (place, value.clone()))
            .collect();
        if echelon.insert(
            &row,
            |place, value| (field.words(value), Reverse(place)),
            control,
        )? {
            own[index] = Fate::Source;
            sources.push(index);
        }
    }
    echelon
        .pivots
        .iter()
        .for_each(|pivot| below[pivot.column as usize] = Fate::Target);
    Ok(Pivots { echelon, sources })
}

/// The pivots as rules. The components of sources are left out, since they are cancelled too.
fn rules<F: Field>(
    field: &F,
    map: &[Vector<F::Elem>],
    pivots: Pivots<'_, F>,
    below: &[Fate],
    control: &Control,
) -> Result<Rules<F::Elem>> {
    let (first, mut elements) = (below.len() as u32, Vec::new());
    let counts = |place: u32| below[place as usize] != Fate::Source;
    let components = below.len() + pivots.sources.len();
    for ((pivot, source), further) in pivots
        .echelon
        .pivots
        .into_iter()
        .zip(pivots.sources)
        .zip(first..)
    {
        let size = pivot.rest.len() + pivot.factors.len() + map[source].len();
        control.tick(4 * size as u64 * field.words(&pivot.scale))?;
        let mut constant = Vector::term(pivot.column, ONE, field.one());
        for (place, value) in pivot.rest.into_iter().filter(|entry| counts(entry.0)) {
            constant.push(place, ONE, value);
        }
        constant.push(further, ONE, field.one());
        let mut rest = Vector::term(further, ONE, field.one());
        for (earlier, factor) in &pivot.factors {
            rest.push(first + earlier, ONE, field.mul(factor, &pivot.scale));
        }
        let scale = field.neg(&pivot.scale);
        for (place, monomial, value) in map[source].terms().filter(|x| x.1 != ONE && counts(x.0)) {
            rest.push(place, monomial, field.mul(value, &scale));
        }
        elements.extend([constant, rest]);
    }
    elements.sort_by_key(|element| element.places[0]);
    Ok(Rules::new(elements, components))
}

/// A vector in `target`, whose variables are the first ones, with its components renamed.
fn export<F: Field>(
    field: &F,
    vector: &Vector<F::Elem>,
    names: &[u32],
    table: &Table,
    target: &PolyRing,
    control: &Control,
) -> Result<Poly> {
    let count = target.variables();
    target.reserve_terms(vector.len(), control)?;
    // Under most orderings this is the final order, which `collect` then only checks.
    let mut terms: Vec<_> = vector
        .terms()
        .map(|x| (x.1, names[x.0 as usize], x.2))
        .collect();
    control.sort(&mut terms, 1, |a, b| {
        table.compare(b.0, a.0).then(b.1.cmp(&a.1))
    })?;
    let (mut f, mut monomial) = (Poly::with_capacity(count, terms.len()), vec![0; count + 1]);
    for (id, name, value) in terms {
        monomial[..count].copy_from_slice(&table.plain(id)[..count]);
        monomial[count] = name;
        f.push(field.export(value), &monomial);
    }
    target.collect(&f, control)
}

/// The first `length` maps of the minimal resolution. If `target` lacks the last variable, that is
/// set to 1, and the first free module stays whole.
pub fn resolution<F: Field>(
    complex: Complex<'_, F>,
    basis: Submodule<'_>,
    length: usize,
    target: &PolyRing,
    control: &Control,
) -> Result<Resolution> {
    let Complex {
        field,
        mut table,
        maps,
        degrees,
    } = complex;
    let is_minimal = target.variables() == basis.ring.variables();
    let mut fates: Vec<_> = degrees.iter().map(|x| vec![Fate::Stays; x.len()]).collect();
    let mut found = Vec::new();
    for (level, map) in maps.iter().enumerate().rev() {
        let pair = fates
            .get_disjoint_mut([level, level + 1])
            .expect("neighbours differ");
        let images = if level > 0 || is_minimal {
            &map.elements[..]
        } else {
            &[]
        };
        found.push(pivots(field, images, pair, control)?);
    }
    let staying = |level: usize| -> Vec<usize> {
        let all = 0..fates[level].len();
        all.filter(|&index| fates[level][index] == Fate::Stays)
            .collect()
    };
    let components = staying(0);
    let leading = |&place: &u32| !maps[0].leading_in(place).is_empty();
    // The rank of the last kernel, which is torsion-free: first that of the module.
    let mut kernel = (0..basis.components() as u32).filter(leading).count();
    kernel -= basis.components() - components.len();
    let (mut results, mut before) = (Vec::new(), components.clone());
    for (level, map) in maps.into_iter().enumerate().take(length) {
        let (mut kept, own) = (staying(level + 1), &degrees[level + 1]);
        if kept.is_empty() {
            break;
        }
        if kept.len() > MAX_RANK as usize {
            return Err(exceeded("the rank of a free module", MAX_RANK));
        }
        kept.sort_by_key(|&index| own[index]);
        let mut names = vec![0; fates[level].len()];
        let first = if level == 0 { basis.rank.min(1) } else { 1 };
        before
            .iter()
            .zip(first..)
            .for_each(|(&index, name)| names[index] = name);
        let pivots = found.pop().expect("each map has its pivots");
        let rules = rules(field, &map.elements, pivots, &fates[level], control)?;
        let mut images = Vec::new();
        for run in kept.chunk_by(|&a, &b| own[a] == own[b]) {
            let mut vectors = vec![Vector::default(); run.len()];
            for (vector, &index) in vectors.iter_mut().zip(run) {
                control.tick(map.elements[index].len() as u64)?;
                for (place, monomial, value) in map.elements[index].terms() {
                    if fates[level][place as usize] != Fate::Source {
                        vector.push(place, monomial, value.clone());
                    }
                }
            }
            if !rules.elements.is_empty() {
                let inputs: Vec<_> = vectors.iter().map(|vector| (ONE, vector)).collect();
                vectors = sweep(
                    field,
                    &rules,
                    &inputs,
                    Wanted::Remainder,
                    &mut table,
                    control,
                )?;
            }
            for vector in &vectors {
                images.push(export(field, vector, &names, &table, target, control)?);
            }
        }
        kernel = images.len() - kernel;
        results.push(images);
        before = kept;
    }
    Ok(Resolution {
        components,
        maps: results,
        degrees: None,
        is_minimal,
        is_complete: kernel == 0,
    })
}
