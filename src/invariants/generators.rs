//! Generators with none to spare, and kernels of maps into a quotient.

use super::{Grading, Resolution, Submodule, krull, nakayama, place, resolution};
use crate::basis::{Options, contains_given, syzygies, syzygies_with};
use crate::control::{Control, Racer};
use crate::error::{ErrorKind, Result};
use crate::monomial::{degree, exponents};
use crate::poly::Poly;

/// The least work that is spent on looking for a shorter list within a standard basis.
const BASIS_WORK: u64 = 1 << 26;

pub struct Generators {
    pub list: Vec<Poly>,
    /// Their places among the given ones, ascending, unless they come from a standard basis.
    pub places: Option<Vec<usize>>,
    /// Whether no shorter list is proved to exist.
    pub least: bool,
}

/// Generators of the same module of which none lies in the module of the others.
pub fn minimal_generators(module: Submodule<'_>, control: &Control) -> Result<Generators> {
    let grading = Grading::choose(module, &[], &[], control)?;
    minimal_for(module, &grading.or_other_weights(module, control)?, control)
}

/// The same, given a grading for which the generators may be homogeneous.
pub fn minimal_for(
    module: Submodule<'_>,
    grading: &Grading,
    control: &Control,
) -> Result<Generators> {
    let (ring, start) = (module.ring, control.work());
    let (turns, list) = by_size(module, control)?;
    let sorted = module.with(&list);
    let chosen = |kept: Vec<usize>, least: bool| {
        let mut places: Vec<usize> = kept.into_iter().map(|index| turns[index]).collect();
        places.sort_unstable();
        Ok(Generators {
            list: ring.copies(
                places.iter().map(|&index| &module.generators[index]),
                control,
            )?,
            places: Some(places),
            least,
        })
    };
    if list.len() <= 1 {
        return chosen((0..list.len()).collect(), true);
    }
    if ring.ground.is_field() && grading.fits(&list, control)? {
        match nakayama::graded(sorted, grading, control) {
            Err(error) if error.kind() == ErrorKind::Overflow => {}
            kept => return chosen(kept?, true),
        }
    }
    if nakayama::applies(sorted, grading, control)? {
        return match ring.ground.is_field() {
            true => chosen(nakayama::local(sorted, control)?, true),
            false => chosen(needed(sorted, 1, control)?, true),
        };
    }
    let basis = sorted.basis(control)?;
    let bound = match module.rank {
        0 => krull::height(&basis, ring, control)?.max(1),
        _ => rank_of(module.with(&basis)),
    };
    let kept = needed(sorted, bound, control)?;
    if kept.len() > bound {
        let basis = by_size(module.with(&basis), control)?.1;
        let budget = BASIS_WORK + 4 * (control.work() - start);
        let attempt = || needed(module.with(&basis), bound, control);
        // A basis that is shorter as it stands gives a shorter list for sure.
        let budget = if basis.len() < kept.len() {
            u64::MAX
        } else {
            budget
        };
        if let Some(others) = control
            .within(budget, attempt)?
            .filter(|x| x.len() < kept.len())
        {
            return Ok(Generators {
                list: ring.copies(others.iter().map(|&index| &basis[index]), control)?,
                places: None,
                least: others.len() <= bound,
            });
        }
    }
    let least = kept.len() <= bound;
    chosen(kept, least)
}

/// A lower bound on the number of generators: over a domain the rank, which is the number of
/// components in which a standard basis leads.
fn rank_of(basis: Submodule<'_>) -> usize {
    let leading = basis.generators.iter().map(|f| place(f.term(0).1));
    match basis.ring.ground.is_domain() {
        true => leading.collect::<std::collections::BTreeSet<_>>().len(),
        false => 1,
    }
}

/// The non-zero generators with their places, those that are best kept first.
fn by_size(module: Submodule<'_>, control: &Control) -> Result<(Vec<usize>, Vec<Poly>)> {
    let (ring, list) = (module.ring, module.generators);
    control.tick(module.monomials().map(|m| m.len() as u64).sum())?;
    let mut turns: Vec<usize> = (0..list.len()).filter(|&i| !list[i].is_zero()).collect();
    turns.sort_by_cached_key(|&index| {
        let f = &list[index];
        let words: u64 = f.coefficients().iter().map(|c| c.words()).sum();
        (degree(exponents(f.term(0).1)), words)
    });
    let sorted = ring.copies(turns.iter().map(|&index| &list[index]), control)?;
    Ok((turns, sorted))
}

/// The places that are left if each generator, from the last one on, is dropped where the rest
/// will do. No list is shorter than `bound`.
fn needed(module: Submodule<'_>, bound: usize, control: &Control) -> Result<Vec<usize>> {
    if module.generators.len() <= bound {
        return Ok((0..module.generators.len()).collect());
    }
    let racers = [
        Racer::new(1, |control| by_membership(module, bound, control)),
        Racer::new(2, |control| by_syzygies(module, bound, control)),
    ];
    Ok(control.race(&racers)?.1)
}

fn by_membership(module: Submodule<'_>, bound: usize, control: &Control) -> Result<Vec<usize>> {
    let (ring, list) = (module.ring, module.generators);
    let span = |places: &[usize]| -> Result<_> {
        let generators = ring.copies(places.iter().map(|&index| &list[index]), control)?;
        Ok((module.with(&generators).basis(control)?, generators))
    };
    // One basis drops a whole run of generators that the earlier ones span.
    let (mut kept, mut known) = (vec![0], None);
    for (index, f) in list.iter().enumerate().skip(1) {
        let (basis, origin) = match &known {
            Some(known) => known,
            None => known.insert(span(&kept)?),
        };
        if !contains_given(ring, basis, origin, f, control)? {
            kept.push(index);
            known = None;
        }
    }
    for turn in (0..kept.len() - 1).rev() {
        if kept.len() > bound {
            let others = [&kept[..turn], &kept[turn + 1..]].concat();
            let (basis, origin) = span(&others)?;
            if contains_given(ring, &basis, &origin, &list[kept[turn]], control)? {
                kept = others;
            }
        }
    }
    Ok(kept)
}

/// Some generators can go together exactly if the syzygies take all values in their entries.
fn by_syzygies(module: Submodule<'_>, bound: usize, control: &Control) -> Result<Vec<usize>> {
    let (ring, count) = (module.ring, module.generators.len());
    let relations = syzygies(ring, module.generators, control)?;
    let (mut is_dropped, mut left) = (vec![false; count], count);
    for index in (0..count).rev() {
        if left <= bound {
            break;
        }
        is_dropped[index] = true;
        let mut entries = Vec::new();
        for relation in &relations {
            control.tick((relation.term_count() * ring.variables()) as u64)?;
            entries.push(relation.filter(|_, term| is_dropped[place(term.1)]));
        }
        let basis = module.with(&entries).basis(control)?;
        let unit = ring.one().in_component(index as u32 + 1);
        is_dropped[index] = contains_given(ring, &basis, &entries, &unit, control)?;
        left -= usize::from(is_dropped[index]);
    }
    Ok((0..count).filter(|&index| !is_dropped[index]).collect())
}

/// Generators, with none to spare, of the factors with which those of `module` combine to an
/// element of the module of `target`.
pub fn kernel(module: Submodule<'_>, target: &[Poly], control: &Control) -> Result<Vec<Poly>> {
    let (ring, count) = (module.ring, module.generators.len());
    let list = ring.copies(module.generators.iter().chain(target), control)?;
    let options = Options {
        untracked: target.len(),
        ..Options::default()
    };
    let relations = syzygies_with(ring, &list, &options, control)?;
    let own = |relation: &Poly| relation.filter(|_, term| place(term.1) < count);
    let factors = Submodule {
        ring,
        rank: count as u32,
        generators: &relations.iter().map(own).collect::<Vec<_>>(),
    };
    let grading =
        Grading::choose(factors, &[], &[], control)?.or_other_weights(factors, control)?;
    let mut racers = vec![Racer::new(1, |control| {
        let list = minimal_for(factors, &grading, control)?.list;
        Ok(Resolution::new(factors, vec![list], false))
    })];
    if ring.ground.is_field()
        && !grading.fits(factors.generators, control)?
        && nakayama::applies(factors, &grading, control)?
    {
        racers.extend(resolution::presentations(factors, &grading));
    }
    Ok(control.race(&racers)?.1.maps.pop().unwrap_or_default())
}
