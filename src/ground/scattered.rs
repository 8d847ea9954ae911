//! A fixed sequence of scattered numbers, for choices that only need to be generic.

use std::cell::Cell;

pub struct Scattered(Cell<u64>);

impl Scattered {
    pub fn new(seed: u64) -> Scattered {
        Scattered(seed.into())
    }

    /// The next number below a bound.
    pub fn below(&self, bound: u64) -> u64 {
        let state = self.0.get().wrapping_add(0x9e37_79b9_7f4a_7c15);
        self.0.set(state);
        let mixed = (state ^ state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        ((mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb) >> 1) % bound
    }
}
