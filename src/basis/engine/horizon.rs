//! The depth beyond which an x-homogeneous ideal of K[[t]][x] or ZZ/m[[t]][x] has nothing new.
//!
//! Mora's method finds the leading terms early, and then spends most of its time chasing rows that
//! will end as zero. But with t inverted, no forms span a longer module in an x-degree than a
//! regular sequence does. Once the leading terms reach that length, a new one could only lower the
//! power of t in a known one. A row below all those has a standard representation.

use std::collections::BTreeMap;

use super::pairs::Pairs;
use super::{Corner, Task};
use crate::basis::scalars::Scalars;
use crate::control::Control;
use crate::error::Result;
use crate::ground::{GroundKind, Int};
use crate::monomial::{Table, degree, exponents};

/// No x-degree above this is searched.
const MAX_LAYER: u64 = 1 << 10;

pub struct Horizon {
    corner: Corner,
    /// 1 stands for a field.
    modulus: Int,
    /// The x-degrees of the generators.
    degrees: Vec<u64>,
    /// By x-degree: the number of leading terms at the last search, and the depth that it found.
    layers: BTreeMap<u64, (usize, Option<i64>)>,
    /// The work at the start, plus a multiple of that spent on searches.
    debt: u64,
}

impl Horizon {
    pub fn new(task: &Task<'_>, control: &Control) -> Option<Horizon> {
        let ring = task.ring;
        let modulus = match ring.ground.kind() {
            _ if ring.series != 1 || task.rank > 0 || task.syzygies => return None,
            _ if ring.ground.is_field() => Int::ONE,
            GroundKind::Residues(modulus) => modulus.clone(),
            _ => return None,
        };
        let corner = Corner::new(ring, task.generators, 0).filter(|x| !x.is_local())?;
        let leads = task.generators.iter().filter_map(|f| f.leading());
        let active = leads.filter(|lead| lead.1[ring.variables()] == 0);
        Some(Horizon {
            corner,
            modulus,
            degrees: active.map(|lead| degree(&lead.1[1..])).collect(),
            layers: BTreeMap::new(),
            debt: control.work(),
        })
    }

    /// Whether all that lies at or below a monomial, in its x-degree, is known to reduce to zero.
    /// `growth` must change whenever the leading module does.
    pub fn hides<S: Scalars>(
        &mut self,
        monomial: &[u32],
        (pairs, growth): (&Pairs<'_, S>, usize),
        table: &Table,
        control: &Control,
    ) -> Result<bool> {
        let layer = degree(&exponents(monomial)[1..]);
        let (seen, mut depth) = self.layers.get(&layer).copied().unwrap_or((0, None));
        let credit = control.work().saturating_sub(self.debt) / 4;
        if seen != growth && layer <= MAX_LAYER {
            let (size, rank) = self.size_and_rank(layer as usize, monomial.len() - 2);
            let cost = size.saturating_mul(8 + pairs.active.len() as u64);
            if cost <= credit {
                self.debt += 4 * cost;
                depth = self.search(layer as u32, rank, pairs, table, control)?;
                self.layers.insert(layer, (growth, depth));
            }
        }
        Ok(depth.is_some_and(|depth| self.corner.depth_of(monomial) > depth))
    }

    /// The number of monomials of a degree, and the most that the generators can span there.
    fn size_and_rank(&self, layer: usize, variables: usize) -> (u64, u64) {
        let mut series = vec![0u64; layer + 1];
        series[0] = 1;
        for _ in 0..variables {
            (1..=layer).for_each(|d| series[d] = series[d].saturating_add(series[d - 1]));
        }
        let size = series[layer];
        if self.degrees.len() > variables || size == u64::MAX {
            return (size, size);
        }
        for &shift in &self.degrees {
            for d in (shift.min(layer as u64 + 1) as usize..=layer).rev() {
                series[d] -= series[d - shift as usize];
            }
        }
        (size, size - series[layer])
    }

    /// The largest depth at which a new leading term may stand, if the length has been reached.
    fn search<S: Scalars>(
        &self,
        layer: u32,
        rank: u64,
        pairs: &Pairs<'_, S>,
        table: &Table,
        control: &Control,
    ) -> Result<Option<i64>> {
        let scalars = pairs.scalars;
        let mut leads: Vec<_> = pairs.active.iter().map(|&i| &pairs.leads[i]).collect();
        leads.sort_by_key(|lead| table.plain(lead.id)[0]);
        let last = table.order().variables() - 1;
        let mut monomial = vec![0; last + 2];
        monomial[1] = layer;
        let (mut uses, mut deepest) = (vec![0u32; leads.len()], i64::MIN);
        loop {
            control.tick(8 + leads.len() as u64)?;
            let mut best: Option<usize> = None;
            for (place, lead) in leads.iter().enumerate() {
                let mut parts = table.plain(lead.id).iter().zip(&monomial).skip(1);
                if parts.all(|(a, b)| a <= b)
                    && best.is_none_or(|old| scalars.precedes(&lead.class, &leads[old].class))
                {
                    best = Some(place);
                }
            }
            if let Some(best) = best {
                uses[best] += 1;
                if let Some(lower) = table.plain(leads[best].id)[0].checked_sub(1) {
                    monomial[0] = lower;
                    deepest = deepest.max(self.corner.depth_of(&monomial));
                }
            }
            // The next monomial of the same degree.
            let Some(first) = (1..last).find(|&i| monomial[i] > 0) else {
                break;
            };
            let rest = std::mem::take(&mut monomial[first]) - 1;
            monomial[first + 1] += 1;
            monomial[1] = rest;
        }
        let covered: u64 = uses.iter().map(|&count| u64::from(count)).sum();
        if scalars.is_field() || covered < rank {
            return Ok((covered == rank).then_some(deepest));
        }
        // The ideals of the classes must have as many elements in all as `rank` copies of the ring.
        let mut product = Int::ONE;
        for (lead, count) in leads.iter().zip(uses) {
            let class = scalars.export(std::slice::from_ref(&lead.class), control)?;
            control.tick(product.words() * (1 + u64::from(count) * class[0].words() / 16))?;
            product = &product * &class[0].numerator().pow(count);
        }
        Ok((product == self.modulus.pow((covered - rank) as u32)).then_some(deepest))
    }
}
