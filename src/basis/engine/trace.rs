//! Which pairs of a run over a field have not reduced to zero.

use std::collections::HashSet;

use super::pairs::Pair;

#[derive(Clone)]
pub enum Trace {
    Off,
    /// Collects those pairs, by the numbers of their elements.
    Record(HashSet<(usize, usize)>),
    /// Skips all other pairs. The engine's end then proves nothing.
    Follow(HashSet<(usize, usize)>),
}

impl Trace {
    pub(super) fn admits<E>(&self, pair: &Pair<E>) -> bool {
        match self {
            Trace::Follow(pairs) => pairs.contains(&(pair.first, pair.second)),
            _ => true,
        }
    }

    pub(super) fn note<E>(&mut self, pair: &Pair<E>) {
        if let Trace::Record(pairs) = self {
            pairs.insert((pair.first, pair.second));
        }
    }

    /// The trace that repeats what this one has recorded.
    pub fn replay(&mut self) -> Trace {
        match self {
            Trace::Record(pairs) => Trace::Follow(std::mem::take(pairs)),
            _ => Trace::Off,
        }
    }
}
