//! Many rows under reduction at once, one in each lane of a vector, modulo at most 2^32.
//!
//! Rows of one degree meet mostly the same pivots, so they can share the heap, the look-ups and
//! the pass over each pivot. Most end as zero; the others go on to the plain elimination.

use std::rc::Rc;

use num_modular::PreMulInv1by1;

use super::echelon::Echelon;
use super::space::Row;
use super::tails::Tail;
use crate::basis::scalars::{Scalars, short_residues, vectorized};
use crate::error::Result;
use crate::monomial::{Id, Sums};

pub const LANES: usize = 16;

/// A row, the monomial that its multiple starts with, and a factor.
pub type Part<'a, E> = (&'a Rc<Row<E>>, Id, E);

/// A row to be eliminated, or the combination that a pair stands for.
pub struct Sum<'a, E>(pub Part<'a, E>, pub Option<Part<'a, E>>);

impl<'a, E> Sum<'a, E> {
    pub fn parts(&self) -> impl Iterator<Item = &Part<'a, E>> {
        std::iter::once(&self.0).chain(&self.1)
    }

    /// The monomial that its parts start with.
    pub fn top(&self) -> Id {
        self.0.1
    }
}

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
            1 => reduce(low),
            _ if low | high == 0 => 0,
            _ => reduce(reduce(high + (low >> 32)) << 32 | u64::from(low as u32)),
        }
    }
}

/// Whether a sum needs only one word. It has fewer than 2^31 products, and to wrap does no harm
/// modulo a power of two.
pub(super) fn is_narrow(modulus: u64) -> bool {
    modulus <= 1 << 16 || modulus.is_power_of_two()
}

#[inline(always)]
fn is_zero(values: &[u64; LANES]) -> bool {
    values.iter().fold(0, |bits, value| bits | value) == 0
}

#[derive(Default)]
pub struct Workspace {
    narrow: Sums<LaneSums<1>>,
    wide: Sums<LaneSums<2>>,
}

/// What the lanes start with.
pub(super) enum Load<'a, E> {
    Sums(&'a [Sum<'a, E>]),
    Tails(&'a [Tail<E>]),
}

impl<S: Scalars> Echelon<'_, S> {
    /// The modulus, if so many rows in the component of a monomial are worth the lanes.
    pub(super) fn lane_modulus(&self, rows: usize, id: Id) -> Option<u64> {
        // Short rows seldom meet the same pivots.
        let longest = || self.divisors.reducers.list.of(&self.space.table, id).last();
        self.scalars.word_modulus().filter(|&modulus| {
            modulus <= 1 << 32
                && rows as u64 >= self.tuning.lane_rows
                && longest().is_some_and(|reducer| reducer.row.ids.len() >= LANES / 2)
        })
    }

    /// What the pivots leave of at most [`LANES`] rows.
    pub(super) fn in_lanes(
        &mut self,
        load: Load<'_, S::Elem>,
        modulus: u64,
    ) -> Result<Vec<Row<S::Elem>>> {
        let mut workspace = std::mem::take(&mut self.lanes);
        let rests = if is_narrow(modulus) {
            self.reduce_in_lanes(&mut workspace.narrow, load, modulus)
        } else {
            self.reduce_in_lanes(&mut workspace.wide, load, modulus)
        };
        self.lanes = workspace;
        rests
    }

    fn load_lane<const HALVES: usize>(
        &self,
        (open, lane): (&mut Sums<LaneSums<HALVES>>, usize),
        (ids, coefficients): (&[Id], &[S::Elem]),
        factor: u64,
    ) -> Result<()> {
        open.prepare(&self.space.table, ids.len(), self.control)?;
        for (&id, c) in ids.iter().zip(coefficients) {
            open.at(&self.space.table, id)
                .add(lane, factor, S::to_word(c));
        }
        self.control.tick(ids.len() as u64)
    }

    fn reduce_in_lanes<const HALVES: usize>(
        &mut self,
        open: &mut Sums<LaneSums<HALVES>>,
        load: Load<'_, S::Elem>,
        modulus: u64,
    ) -> Result<Vec<Row<S::Elem>>> {
        let (control, mut rests) = (self.control, Vec::new());
        // For each lane, the highest degree of a pivot that may still be used.
        let mut limits = [Some(i64::MAX); LANES];
        match load {
            Load::Sums(sums) => {
                for (lane, sum) in sums.iter().enumerate() {
                    for (row, to, factor) in sum.parts() {
                        let ids = &self.space.multiple(&row.ids, *to, control)?;
                        self.load_lane((open, lane), (ids, &row.coefficients), S::to_word(factor))?;
                    }
                    rests.push(Row::default());
                }
            }
            Load::Tails(rows) => {
                for (lane, Tail { row, span, .. }) in rows.iter().enumerate() {
                    let terms = (&row.ids[span.clone()], &row.coefficients[span.clone()]);
                    self.load_lane((open, lane), terms, 1)?;
                    limits[lane] = Some(self.tail_limit(&row.ids));
                    rests.push(row.head(span));
                }
            }
        }
        let mut lowest = limits.into_iter().min().flatten();
        let inverse = PreMulInv1by1::<u64>::new(modulus);
        let reduce = |sum: u64| inverse.div_rem(sum, modulus).1;
        while let Some((id, sum)) = open.pop(&self.space.table) {
            control.tick(24)?;
            let sum = std::mem::take(sum);
            let short = (HALVES == 1).then(|| short_residues(&sum.0[0], modulus));
            let mut values = (short.flatten())
                .unwrap_or_else(|| std::array::from_fn(|lane| sum.residue(lane, reduce)));
            if is_zero(&values) {
                continue;
            }
            let place = self.pivot_at(id)?;
            let pivot = place.map(|place| &self.pivots[place]);
            let pivot = pivot.map(|x| (S::to_word(&x.row.coefficients[0]), x.degree));
            let mut factors = [0; LANES];
            // Most columns have a monic pivot that every lane may use, and need no branches.
            if pivot.is_some_and(|(lead, degree)| lead == 1 && Some(degree) <= lowest) {
                factors = std::mem::take(&mut values).map(|x| (modulus - x) * u64::from(x != 0));
            }
            let open_lanes = if is_zero(&values) { 0 } else { LANES };
            for (lane, mut value) in values
                .into_iter()
                .enumerate()
                .take(open_lanes)
                .filter(|x| x.1 != 0)
            {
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
                        lowest = lowest.min(limits[lane]);
                    }
                    rests[lane].push(id, self.scalars.of_word(value));
                }
            }
            if let Some(place) = place.filter(|_| !is_zero(&factors)) {
                self.pivots.expand(place, id, &mut self.space)?;
                let users = factors.iter().filter(|&&factor| factor != 0).count();
                self.sharing.note(&mut self.pivots[place], users);
                let (table, pivot) = (&self.space.table, &self.pivots[place]);
                open.prepare(table, pivot.ids.len(), control)?;
                control.tick((HALVES * pivot.ids.len()) as u64)?;
                self.sum.spent += (24 + HALVES * pivot.ids.len()) as u64;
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
