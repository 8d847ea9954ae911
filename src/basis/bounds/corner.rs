//! Highest corners.
//!
//! The *depth* of a monomial is minus its weight in the ordering's first row. Let the first few
//! variables, the *deep* ones, have positive depth, and let the input be homogeneous in the rest.
//! Each degree in the rest, a *layer*, is then a finite module over a ring in which the deep
//! variables lie in the radical. So once all monomials of a layer beyond some depth, its *floor*,
//! are leading terms with a unit coefficient, they lie in the module and can be dropped.
//! For division by those elements leaves of each such monomial only deeper ones, so the module N
//! that they span lies in M + m·N for the radical m, and by Nakayama's lemma in M.

use std::collections::BTreeMap;

use crate::basis::task::{Grading, Task, Tuning};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::monomial::{FIRST_ROOM, Id, MAX_EXPONENT, component, degree, exponents};
use crate::poly::{Poly, PolyRing};

/// The floor of a layer in which every monomial is a leading term.
const EMPTY: i64 = i64::MIN / 2;

/// After a search with more work than this, the next waits for a multiple of the excess.
const FREE_SEARCH: u64 = 1 << 16;
const PATIENCE: u64 = 8;

#[derive(Clone)]
pub struct Corner {
    depth: Grading,
    deep: usize,
    components: std::ops::RangeInclusive<u32>,
    /// The leading monomials with a unit coefficient.
    leads: Vec<Vec<u32>>,
    /// A floor that is assumed for the one layer, to be justified at the end.
    assumed: Option<i64>,
    /// For each monomial, its depth and the index of its layer.
    monomials: Vec<(i64, u32)>,
    layers: BTreeMap<u64, u32>,
    floors: Vec<Option<i64>>,
    /// The lowest layer with leading monomials that no search has seen.
    changed: Option<u64>,
    /// The count of work before which there is none.
    next_search: u64,
}

impl Corner {
    /// The corner that a task may use. Dropping terms would falsify cofactors.
    pub fn of(task: &Task<'_>) -> Option<Corner> {
        let corner = || Corner::new(task.ring, task.generators, task.rank);
        (task.cofactors == 0 && !task.polynomial)
            .then(corner)
            .flatten()
    }

    /// `None` if the ordering or the input does not allow corners.
    pub fn new(ring: &PolyRing, generators: &[Poly], rank: u32) -> Option<Corner> {
        let homogeneous = |deep: usize| {
            generators.iter().all(|f| {
                let active = f.monomials().filter(|m| component(m) <= rank);
                let mut layers = active.map(|m| degree(&exponents(m)[deep..]));
                let first = layers.next();
                layers.all(|layer| Some(layer) == first)
            })
        };
        let depth_for = |deep: usize| {
            for row in ring.order.rows() {
                let depth = Grading::of_row(row, ring.variables(), rank)?.negated();
                let (inner, outer) = depth.weights.split_at(deep);
                let level = |list: &[i64]| list.windows(2).all(|pair| pair[0] == pair[1]);
                // A row that is constant on each layer decides nothing.
                if !(inner.iter().all(|&w| w == 0) && level(outer) && level(&depth.shifts[1..])) {
                    let suits = inner.iter().all(|&w| w > 0) && homogeneous(deep);
                    return suits.then_some((deep, depth));
                }
            }
            None
        };
        let candidates = [ring.variables(), ring.series].into_iter();
        let (deep, depth) = candidates.filter(|&deep| deep > 0).find_map(depth_for)?;
        Some(Corner {
            depth,
            deep,
            components: rank.min(1)..=rank,
            leads: Vec::new(),
            assumed: None,
            monomials: Vec::with_capacity(FIRST_ROOM),
            layers: BTreeMap::new(),
            floors: Vec::new(),
            changed: None,
            next_search: 0,
        })
    }

    /// Whether all variables are deep.
    pub fn is_local(&self) -> bool {
        self.deep == self.depth.weights.len()
    }

    pub fn depth_of(&self, monomial: &[u32]) -> i64 {
        self.depth.of(monomial)
    }

    pub fn depth(&self) -> &Grading {
        &self.depth
    }

    /// The most that one variable adds to the depth.
    pub fn step(&self) -> i64 {
        self.depth.weights.iter().copied().fold(1, i64::max)
    }

    /// A corner that drops all monomials beyond this depth. The ordering must be local.
    pub fn assuming(&self, floor: i64) -> Result<Corner> {
        if floor > i64::from(MAX_EXPONENT) {
            return Err(Error::new(ErrorKind::Unable, "there is no highest corner"));
        }
        Ok(Corner {
            assumed: Some(floor),
            ..self.clone()
        })
    }

    /// The true floor, if the monomials that were assumed to lie in the module do. If each is a
    /// proper multiple of a leading monomial, Nakayama's lemma says so.
    pub fn justified_floor(&self, control: &Control) -> Result<Option<i64>> {
        let floor = self.search(0, control)?;
        Ok(floor.filter(|&floor| self.assumed.is_none_or(|assumed| floor <= assumed)))
    }

    pub fn register(&mut self, monomial: &[u32], control: &Control) -> Result<()> {
        let layer = degree(&exponents(monomial)[self.deep..]);
        let next = self.floors.len() as u32;
        let index = *self.layers.entry(layer).or_insert(next);
        if index == next {
            self.floors.push(self.assumed);
            // The multiples of a row above a floor need floors in all higher layers.
            let mut higher = self.layers.range(layer + 1..);
            if higher.all(|(_, &other)| self.floors[other as usize].is_some()) {
                self.raise(layer, index, control)?;
            }
        }
        self.monomials.push((self.depth.of(monomial), index));
        Ok(())
    }

    /// Forgets the monomials from this number on.
    pub fn truncate(&mut self, first: usize) {
        self.monomials.truncate(first);
    }

    #[inline]
    pub fn bounds(&self, id: Id) -> bool {
        self.floors[self.monomials[id as usize].1 as usize].is_some()
    }

    #[inline]
    pub fn significant(&self, ids: &[Id], to: Id) -> usize {
        let (target, layer) = self.monomials[to as usize];
        let Some(floor) = self.floors[layer as usize] else {
            return ids.len();
        };
        let depth = |id: Id| self.monomials[id as usize].0;
        let limit = floor - target + depth(ids[0]);
        ids.partition_point(|&id| depth(id) <= limit)
    }

    /// Takes in new leading monomials with a unit coefficient.
    pub fn learn(&mut self, leads: Vec<Vec<u32>>, control: &Control) -> Result<()> {
        let layer_of = |lead: &Vec<u32>| degree(&exponents(lead)[self.deep..]);
        self.changed = leads.iter().map(layer_of).chain(self.changed).min();
        for lead in leads {
            self.leads
                .retain(|old| !crate::monomial::divides(&lead, old));
            self.leads.push(lead);
        }
        let start = control.work();
        if let Some(lowest) = self.changed.take_if(|_| start >= self.next_search) {
            for (layer, index) in self.layers.clone().split_off(&lowest) {
                self.raise(layer, index, control)?;
            }
            let excess = (control.work() - start).saturating_sub(FREE_SEARCH);
            self.next_search = control.work() + PATIENCE * excess;
        }
        Ok(())
    }

    fn raise(&mut self, layer: u64, index: u32, control: &Control) -> Result<()> {
        // Each deep variable needs a power of its own.
        if self.leads.len() < self.deep && self.is_local() {
            return Ok(());
        }
        let found = control.within(Tuning::of(control).corner_work, || {
            self.search(layer, control)
        })?;
        // Each monomial of a layer is a multiple of one in any lower layer. So a floor there gives
        // one here, on which the multiples of a row whose ecart is ignored rely.
        let steepest = self.depth.weights[self.deep..].iter().max();
        let below = self.layers.range(..layer).next_back();
        let inherited = below.zip(steepest).and_then(|((lower, &index), steepest)| {
            Some(self.floors[index as usize]? + steepest * (layer - lower) as i64)
        });
        let floor = &mut self.floors[index as usize];
        *floor = [*floor, found.flatten(), inherited]
            .into_iter()
            .flatten()
            .min();
        Ok(())
    }

    /// The largest depth in a layer outside the leading monomials; `None` if there is no largest.
    fn search(&self, layer: u64, control: &Control) -> Result<Option<i64>> {
        let variables = self.depth.weights.len();
        let mut deepest = EMPTY;
        for index in self.components.clone() {
            control.tick((self.leads.len() * variables) as u64 + 1)?;
            let leads = self.leads.iter().filter(|lead| component(lead) == index);
            let start = Branch {
                left: variables,
                layer,
                depth: self.depth.of_component(index),
                leads: leads.map(Vec::as_slice).collect(),
            };
            let mut open = vec![start];
            while let Some(branch) = open.pop() {
                let Some(variable) = branch.left.checked_sub(1) else {
                    if branch.leads.is_empty() {
                        deepest = deepest.max(branch.depth);
                    }
                    continue;
                };
                let Some(choices) = self.exponents_to_try(&branch, variable, control)? else {
                    return Ok(None);
                };
                for exponent in choices {
                    control.tick(16 + branch.leads.len() as u64)?;
                    let mut leads = branch.leads.clone();
                    leads.retain(|lead| u64::from(lead[variable]) <= exponent);
                    open.push(Branch {
                        left: variable,
                        layer: branch.layer.saturating_sub(exponent),
                        depth: branch.depth + self.depth.weights[variable] * exponent as i64,
                        leads,
                    });
                }
            }
        }
        Ok(Some(deepest))
    }

    /// The exponents of one variable at which the deepest monomial may lie; `None` if unbounded.
    fn exponents_to_try(
        &self,
        branch: &Branch<'_>,
        variable: usize,
        control: &Control,
    ) -> Result<Option<Vec<u64>>> {
        if branch.leads.is_empty() {
            return Ok(None);
        }
        if variable >= self.deep {
            let least = if variable == self.deep {
                branch.layer
            } else {
                0
            };
            control.tick(branch.layer - least)?;
            return Ok(Some((least..=branch.layer).collect()));
        }
        let pure = branch
            .leads
            .iter()
            .filter(|lead| degree(&lead[..variable]) == 0);
        let Some(bound) = pure.map(|lead| lead[variable]).min() else {
            return Ok(None);
        };
        let steps = branch.leads.iter().map(|lead| lead[variable]);
        let steps = steps.filter(|step| (1..=bound).contains(step));
        let mut choices: Vec<u64> = steps.map(|step| u64::from(step - 1)).collect();
        choices.sort_unstable();
        choices.dedup();
        Ok(Some(choices))
    }
}

/// Monomials whose exponents are fixed from variable `left` on.
struct Branch<'a> {
    left: usize,
    /// The degree that the variables of the layer have yet to make up.
    layer: u64,
    depth: i64,
    /// The leading monomials that may still divide them.
    leads: Vec<&'a [u32]>,
}
