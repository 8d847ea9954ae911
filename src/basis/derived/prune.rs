//! Fewer generators for a module of syzygies.

use super::schreyer::schreyer_ring;
use crate::basis::{Options, contains, standard_basis, syzygies};
use crate::control::Control;
use crate::error::Result;
use crate::poly::{Poly, PolyRing};

/// The work allowed for pruning, and the further work for each term.
const PRUNING_WORK: (u64, u64) = (1 << 22, 1 << 10);

/// The syzygies of a list, less those that a bounded effort finds to be polynomial combinations of
/// smaller ones. The engine gives one for each pair that it reduces, and most are.
pub fn pruned_syzygies(ring: &PolyRing, list: &[Poly], control: &Control) -> Result<Vec<Poly>> {
    let all = syzygies(ring, list, control)?;
    let global = ring.under_dp();
    let graded = schreyer_ring(&global, &global.adopt(list, control)?, control)?;
    let moved = graded.adopt(&all, control)?;
    let mut turns: Vec<usize> = (0..all.len()).collect();
    control.sort(&mut turns, 8, |&a, &b| {
        (graded.order).compare(moved[a].term(0).1, moved[b].term(0).1)
    })?;
    let size: usize = all.iter().map(Poly::term_count).sum();
    let mut needed = vec![true; all.len()];
    control.within(PRUNING_WORK.0 + PRUNING_WORK.1 * size as u64, || {
        let mut basis = Vec::new();
        for (&index, left) in turns.iter().zip((0..turns.len()).rev()) {
            needed[index] = !contains(&graded, &basis, &moved[index], control)?;
            if needed[index] && left > 0 {
                basis.push(moved[index].clone());
                basis = standard_basis(&graded, &basis, &Options::default(), control)?;
            }
        }
        Ok(())
    })?;
    let kept = all.into_iter().zip(needed).filter(|entry| entry.1);
    Ok(kept.map(|entry| entry.0).collect())
}
