//! How far the rows of a block meet the same pivots. Lanes pay only where they do.

use super::pivots::Pivot;

/// What a pivot's column costs beside its terms.
const COLUMN: u64 = 16;

#[derive(Default)]
pub struct Sharing {
    /// The number of the current block.
    block: u32,
    /// The terms of the pivots that it has met: once for each pivot, and once for each use.
    distinct: u64,
    used: u64,
    /// Over the latest blocks: the uses beyond the first, and as many as there could have been.
    repeated: u64,
    possible: u64,
}

impl Sharing {
    pub fn begin(&mut self) {
        (self.block, self.distinct, self.used) = (self.block.wrapping_add(1), 0, 0);
    }

    /// Notes that so many rows have used a pivot.
    #[inline]
    pub fn note<E>(&mut self, pivot: &mut Pivot<E>, rows: usize) {
        let terms = COLUMN + pivot.ids.len() as u64;
        self.used += terms * rows as u64;
        self.distinct += terms * u64::from(pivot.block != self.block);
        pivot.block = self.block;
    }

    /// Ends a block of so many rows.
    pub fn end(&mut self, rows: usize) {
        self.repeated = self.repeated / 2 + self.used - self.distinct;
        self.possible = self.possible / 2 + self.distinct * (rows as u64 - 1);
    }

    /// Whether a pivot is likely to serve at least so many among some rows.
    pub fn reaches(&self, least: u64, rows: usize) -> bool {
        (rows as u64 - 1) * self.repeated >= least.saturating_sub(1).saturating_mul(self.possible)
    }
}
