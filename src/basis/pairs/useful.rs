//! Which pairs of a run over a field have not reduced to zero.

use rustc_hash::FxHashSet;

use super::Pair;

pub enum UsefulPairs {
    Off,
    /// Collects those pairs, by the numbers of their elements.
    Record(FxHashSet<(usize, usize)>),
    /// Skips all other pairs. The engine's end then proves nothing.
    Follow(FxHashSet<(usize, usize)>),
}

impl UsefulPairs {
    pub fn admits<E>(&self, pair: &Pair<E>) -> bool {
        match self {
            UsefulPairs::Follow(pairs) => pairs.contains(&(pair.first, pair.second)),
            _ => true,
        }
    }

    pub fn note<E>(&mut self, pair: &Pair<E>) {
        if let UsefulPairs::Record(pairs) = self {
            pairs.insert((pair.first, pair.second));
        }
    }

    /// What repeats the recorded pairs.
    pub fn replay(&mut self) -> UsefulPairs {
        match self {
            UsefulPairs::Record(pairs) => UsefulPairs::Follow(std::mem::take(pairs)),
            _ => UsefulPairs::Off,
        }
    }
}
