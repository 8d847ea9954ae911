//! Sorting that can be cancelled.

use std::cmp::Ordering;

use super::Control;
use crate::error::Result;

/// The length up to which a sort runs without a look at the limits.
const RUN: usize = 4096;

impl Control {
    /// A stable sort, where a comparison costs `cost` units of work.
    pub fn sort<T: Clone>(
        &self,
        items: &mut [T],
        cost: u64,
        compare: impl Fn(&T, &T) -> Ordering + Copy,
    ) -> Result<()> {
        let length = items.len();
        if length <= RUN {
            items.sort_by(compare);
            return self.tick(cost * length as u64 * u64::from((length + 1).ilog2()));
        }
        let (left, right) = items.split_at_mut(length / 2);
        self.sort(left, cost, compare)?;
        self.sort(right, cost, compare)?;
        if compare(&left[left.len() - 1], &right[0]).is_le() {
            return Ok(());
        }
        self.reserve(size_of_val(left))?;
        let left = left.to_vec();
        let (mut place, mut next) = (0, left.len());
        for item in left {
            while next < length && compare(&items[next], &item).is_lt() {
                self.tick(cost)?;
                items.swap(place, next);
                (place, next) = (place + 1, next + 1);
            }
            self.tick(cost)?;
            items[place] = item;
            place += 1;
        }
        Ok(())
    }
}
