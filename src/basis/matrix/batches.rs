//! How the sums of a degree are absorbed: one by one, sixteen in lanes, or all in a frozen matrix.

use super::echelon::Echelon;
use super::lanes::{LANES, Load, Sum, is_narrow};
use crate::basis::scalars::{Prime, Scalars};
use crate::error::Result;

/// To freeze a matrix costs as much as so many blocks in it.
const SETUP_BLOCKS: u64 = 3;

impl<S: Scalars> Echelon<'_, S> {
    /// Absorbs some sums, and tells `note` the places of those that give a pivot to a monomial.
    pub fn absorb_all(
        &mut self,
        sums: &[Sum<'_, S::Elem>],
        note: &mut dyn FnMut(usize),
    ) -> Result<()> {
        let (control, is_rational) = (self.control, self.scalars.numerators(&[]).is_some());
        let fewest = match is_rational {
            true => self.tuning.rational_rows,
            false => self.tuning.frozen_rows,
        };
        let may_freeze = sums.len() as u64 >= fewest && self.may_freeze(sums);
        let start = control.work();
        // After a failure, the next try waits until the work has doubled.
        let (mut done, mut next_try) = (0, 0);
        while done < sums.len() && self.pivots.missing > 0 {
            let left = &sums[done..];
            // Under a Hilbert bound, the more sums have failed, the more will.
            let needed = left.len().min(self.pivots.missing.max(done));
            if may_freeze && needed as u64 >= fewest && control.work() - start >= next_try {
                // Over QQ, one prime picks the sums that are needed, at a small part of the cost.
                let spare = if is_rational { 4 * needed } else { LANES / 2 };
                let count = left.len().min((needed + spare).next_multiple_of(LANES));
                let allowed = self.allowance(needed as u64, is_rational);
                if let Some(places) = self.absorb_frozen(&left[..count], allowed)? {
                    places.into_iter().for_each(|place| note(done + place));
                    done += count;
                    continue;
                }
                next_try = 2 * (control.work() - start);
            }
            let most = if is_rational && may_freeze { 2 } else { LANES };
            let count = left.len().min(most).min(2 * needed);
            (self.sum.spent, self.sum.longest) = (0, 1);
            self.absorb_block(&left[..count], &mut |place| note(done + place))?;
            self.block_work = match is_rational {
                // The guess needs twice the length of the numbers, and the proof once more.
                true => {
                    let primes = 8 + 160 * self.sum.longest / Prime::IMAGE_BITS;
                    self.sum.spent / count as u64 * LANES as u64 / primes
                }
                false if count == LANES => self.sum.spent,
                false => self.block_work.max(self.sum.spent),
            };
            done += count;
        }
        Ok(())
    }

    /// The most work for one block with which a frozen matrix would be the faster for some rows.
    fn allowance(&self, rows: u64, is_rational: bool) -> u64 {
        let setup = if is_rational { 1 } else { SETUP_BLOCKS };
        let blocks = rows.div_ceil(LANES as u64) + setup;
        let hoped = (self.block_work.max(1)).saturating_mul(self.tuning.frozen_factor);
        hoped.saturating_mul(rows) / (blocks * LANES as u64)
    }

    /// Absorbs at most [`LANES`] sums by pivots on demand.
    fn absorb_block(
        &mut self,
        sums: &[Sum<'_, S::Elem>],
        note: &mut dyn FnMut(usize),
    ) -> Result<()> {
        let modulus = self
            .lane_modulus(sums.len(), sums[0].top())
            .filter(|&modulus| {
                let halves = if is_narrow(modulus) { 1 } else { 2 };
                (self.sharing).reaches(self.tuning.lane_sharing.saturating_mul(halves), sums.len())
            });
        self.sharing.begin();
        let rests = modulus.map(|modulus| self.in_lanes(Load::Sums(sums), modulus));
        let rests = rests.transpose()?;
        for (lane, sum) in sums.iter().enumerate() {
            let missing = self.pivots.missing;
            match rests.as_ref().map(|rests| &rests[lane]) {
                Some(row) if row.ids.is_empty() => continue,
                Some(row) => self.load(row, row.ids[0], &self.scalars.one())?,
                None => (sum.parts()).try_for_each(|x| self.load_shared(x.0, x.1, &x.2))?,
            }
            self.absorb()?;
            if self.pivots.missing < missing {
                note(lane);
            }
            if self.pivots.missing == 0 {
                self.sharing.end(if rests.is_some() {
                    sums.len()
                } else {
                    lane + 1
                });
                return Ok(());
            }
        }
        self.sharing.end(sums.len());
        Ok(())
    }
}
