//! Many rows under reduction at once, one in each lane of a vector, modulo at most 2^32.
//!
//! Rows of one degree meet mostly the same pivots, so they can share the heap, the look-ups and
//! the pass over each pivot. Most end as zero; the others go on to the plain elimination.

use std::rc::Rc;

use num_modular::PreMulInv1by1;

use super::echelon::Echelon;
use super::space::Row;
use crate::basis::scalars::{Scalars, vectorized};
use crate::error::Result;
use crate::monomial::{Id, Sums};

pub const LANES: usize = 16;

/// A row, the monomial that its multiple starts with, and a factor.
pub type Part<'a, E> = (&'a Rc<Row<E>>, Id, E);

/// The sums for one monomial. With two `HALVES`, the high and the low halves of the products are
/// added apart, so that neither overflows.
#[derive(Clone, Copy)]
#[repr(align(32))]
pub struct LaneSums<const HALVES: usize>([[u64; LANES]; HALVES]);

impl<const HALVES: usize> Default for LaneSums<HALVES> {
    fn default() -> Self {
        LaneSums([[0; LANES]; HALVES])
    }
}

impl<const HALVES: usize> LaneSums<HALVES> {
    #[inline(always)]
    fn add(&mut self, lane: usize, a: u64, b: u64) {
        let product = u64::from(a as u32) * u64::from(b as u32);
        if HALVES == 1 {
            self.0[0][lane] = self.0[0][lane].wrapping_add(product);
        } else {
            self.0[0][lane] += u64::from(product as u32);
            self.0[HALVES - 1][lane] += product >> 32;
        }
    }

    #[inline(always)]
    fn residue(&self, lane: usize, reduce: impl Fn(u64) -> u64) -> u64 {
        let (low, high) = (self.0[0][lane], self.0[HALVES - 1][lane]);
        match HALVES {
            _ if low | high == 0 => 0,
            1 => reduce(low),
            _ => reduce(reduce(high + (low >> 32)) << 32 | u64::from(low as u32)),
        }
    }
}

#[derive(Default)]
pub struct Workspace {
    narrow: Sums<LaneSums<1>>,
    wide: Sums<LaneSums<2>>,
}

impl<S: Scalars> Echelon<'_, S> {
    /// Absorbs at most [`LANES`] sums of two multiples, and says which gave a pivot to a monomial.
    pub fn absorb_all(&mut self, sums: &[[Part<'_, S::Elem>; 2]]) -> Result<[bool; LANES]> {
        let mut fruitful = [false; LANES];
        let modulus = self
            .scalars
            .word_modulus()
            .filter(|&m| m <= 1 << 32 && self.pivots.missing > 0);
        let Some(modulus) = modulus
            .filter(|_| sums.len() as u64 >= self.tuning.lane_rows && self.is_dense(sums[0][0].1))
        else {
            for (lane, parts) in sums.iter().enumerate() {
                let missing = self.pivots.missing;
                if missing == 0 {
                    break;
                }
                for (row, to, factor) in parts {
                    self.load_shared(row, *to, factor)?;
                }
                self.absorb()?;
                fruitful[lane] = self.pivots.missing < missing;
            }
            return Ok(fruitful);
        };
        let mut workspace = std::mem::take(&mut self.lanes);
        // A sum has fewer than 2^31 products, and to wrap does no harm modulo a power of two.
        let rests = if modulus <= 1 << 16 || modulus.is_power_of_two() {
            self.reduce_in_lanes(&mut workspace.narrow, sums, modulus)?
        } else {
            self.reduce_in_lanes(&mut workspace.wide, sums, modulus)?
        };
        self.lanes = workspace;
        for (lane, row) in rests.iter().enumerate().filter(|x| !x.1.ids.is_empty()) {
            let missing = self.pivots.missing;
            self.load(row, row.ids[0], &self.scalars.one())?;
            self.absorb()?;
            fruitful[lane] = self.pivots.missing < missing;
        }
        Ok(fruitful)
    }

    /// Short rows seldom meet the same pivots.
    fn is_dense(&self, id: Id) -> bool {
        let longest = self.divisors.reducers.list.of(&self.space.table, id).last();
        longest.is_some_and(|reducer| reducer.row.ids.len() >= LANES / 2)
    }

    fn reduce_in_lanes<const HALVES: usize>(
        &mut self,
        open: &mut Sums<LaneSums<HALVES>>,
        sums: &[[Part<'_, S::Elem>; 2]],
        modulus: u64,
    ) -> Result<Vec<Row<S::Elem>>> {
        let control = self.control;
        for (lane, parts) in sums.iter().enumerate() {
            for (row, to, factor) in parts {
                let ids = self.space.multiple(&row.ids, *to, control)?;
                open.prepare(&self.space.table, ids.len(), control)?;
                for (&id, c) in ids.iter().zip(&row.coefficients) {
                    let sum = open.at(&self.space.table, id);
                    sum.add(lane, S::to_word(factor), S::to_word(c));
                }
                control.tick(ids.len() as u64)?;
            }
        }
        let inverse = PreMulInv1by1::<u64>::new(modulus);
        let reduce = |sum: u64| inverse.div_rem(sum, modulus).1;
        let mut rests = vec![Row::default(); sums.len()];
        // For each lane, the highest degree of a pivot that may still be used.
        let mut limits = [Some(i64::MAX); LANES];
        while let Some((id, sum)) = open.pop(&self.space.table) {
            control.tick(40)?;
            let sum = std::mem::take(sum);
            let values: [u64; LANES] = std::array::from_fn(|lane| sum.residue(lane, reduce));
            if values == [0; LANES] {
                continue;
            }
            let place = self.pivot_at(id)?;
            let pivot = place.map(|place| &self.pivots[place]);
            let pivot = pivot.map(|x| (S::to_word(&x.row.coefficients[0]), x.degree));
            let mut factors = [0; LANES];
            for (lane, mut value) in values.into_iter().enumerate().filter(|x| x.1 != 0) {
                if let Some((lead, _)) = pivot.filter(|pivot| Some(pivot.1) <= limits[lane]) {
                    let quotient = if lead == 1 { value } else { value / lead };
                    factors[lane] = if quotient == 0 { 0 } else { modulus - quotient };
                    value -= quotient * lead;
                }
                if value != 0 {
                    if rests[lane].ids.is_empty() {
                        limits[lane] = match self.may_fall(id) {
                            _ if self.keeps_tail(id) => None,
                            true => Some(self.space.grade(id)),
                            false => Some(i64::MAX),
                        };
                    }
                    rests[lane].push(id, self.scalars.of_word(value));
                }
            }
            if let Some(place) = place.filter(|_| factors != [0; LANES]) {
                self.pivots.expand(place, id, &mut self.space)?;
                let (table, pivot) = (&self.space.table, &self.pivots[place]);
                open.prepare(table, pivot.ids.len(), control)?;
                control.tick((HALVES * pivot.ids.len()) as u64)?;
                vectorized(
                    self.tuning.vector_kernels != 0,
                    #[inline(always)]
                    || {
                        let factors = factors;
                        let tail = pivot.ids.get(1..).unwrap_or(&[]);
                        for (&id, c) in tail.iter().zip(&pivot.row.coefficients[1..]) {
                            let (sum, c) = (open.at(table, id), S::to_word(c));
                            for (lane, &factor) in factors.iter().enumerate() {
                                sum.add(lane, factor, c);
                            }
                        }
                    },
                );
            }
        }
        Ok(rests)
    }
}
