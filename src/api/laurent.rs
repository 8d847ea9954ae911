//! Laurent rings, as quotients by the relations `x·x^-1 − 1`.
//!
//! A module stands for its preimage, which holds the relations. They join the generators on the way
//! to the engine, and cancel on the way back, so no user sees one. An operation that does not add
//! them refuses such a ring.

use super::{Module, Ring};
use crate::basis::derived;
use crate::control::{Control, ambient};
use crate::error::{Error, ErrorKind, Result};
use crate::poly::Poly;

impl Ring {
    /// Fails if the ring has invertible variables, with which `what` is not defined.
    pub(crate) fn refuse_laurent(&self, what: &str) -> Result<()> {
        if !self.is_laurent() {
            return Ok(());
        }
        let message = format!("{what} is not defined in a ring with invertible variables");
        Err(Error::new(ErrorKind::Unable, message))
    }

    /// The relations in the free module of this rank.
    pub(crate) fn relations(&self, rank: u32, control: &Control) -> Result<Vec<Poly>> {
        match self.is_laurent() {
            true => self.raw().inverses().relations(self.raw(), rank, control),
            false => Ok(Vec::new()),
        }
    }

    /// The elements, with each variable cancelled against its inverse.
    pub(super) fn cancelled(&self, list: Vec<Poly>) -> Vec<Poly> {
        if !self.is_laurent() {
            return list;
        }
        let (ring, inverses) = (self.raw(), self.raw().inverses());
        let cancelled = |f: &Poly| ambient(|control| inverses.cancelled(ring, f.clone(), control));
        list.iter().map(cancelled).collect()
    }

    /// For each element of a standard basis of a preimage, whether it is more than a relation.
    pub(super) fn visible(&self, basis: &[Poly]) -> Vec<bool> {
        let inverses = self.raw().inverses();
        let is_visible = |f: &Poly| f.leading().is_some_and(|lead| !inverses.cancel_in(lead.1));
        basis.iter().map(is_visible).collect()
    }
}

impl Module {
    /// Generators of the preimage in the free module of this rank. Only for the engine.
    pub(crate) fn preimage(&self, rank: u32, control: &Control) -> Result<Module> {
        if !self.ring().is_laurent() {
            return Ok(self.clone());
        }
        let mut list = self.ring().raw().copies(self.raw(), control)?;
        list.extend(self.ring().relations(rank, control)?);
        Ok(Module::wrap_as_given(self.ring(), self.rank(), list))
    }

    /// The numerators, less each one, from the last, that lies in the module of the others.
    pub(super) fn without_spare(&self, control: &Control) -> Result<Module> {
        let (ring, mut count) = (self.ring().raw(), self.len());
        let mut list = ring.copies(self.preimage(self.rank(), control)?.raw(), control)?;
        for place in (0..count).rev() {
            let f = list.remove(place);
            match derived::includes(ring, &list, std::slice::from_ref(&f), control)? {
                true => count -= 1,
                false => list.insert(place, f),
            }
        }
        list.truncate(count);
        Ok(self.with_generators(list))
    }
}

/// The items that are marked.
pub(super) fn marked<T>(items: Vec<T>, marks: &[bool]) -> Vec<T> {
    let pairs = items.into_iter().zip(marks);
    pairs.filter(|pair| *pair.1).map(|pair| pair.0).collect()
}
