//! Sorting monomials that are not worth a place in a table.

use super::key::KeyLayout;
use super::{MonomialOrder, degree};
use crate::control::Control;
use crate::error::Result;

pub struct Sorter<'a> {
    order: &'a MonomialOrder,
    layout: KeyLayout,
}

impl<'a> Sorter<'a> {
    pub fn new(order: &'a MonomialOrder) -> Self {
        let layout = KeyLayout::new(order, 0, 15);
        Sorter { order, layout }
    }

    /// The places of some plain monomials of component 0, largest first.
    pub fn descending(&mut self, monomials: &[u32], control: &Control) -> Result<Vec<u32>> {
        let monomials = monomials.chunks_exact(self.order.variables() + 1);
        let highest = monomials.clone().map(degree).max().unwrap_or(0);
        if highest > self.layout.max_degree {
            self.layout = KeyLayout::new(self.order, 0, 2 * highest);
        }
        let words = self.layout.words;
        control.reserve(monomials.len() * (32 + 8 * words))?;
        let mut keys = vec![0; monomials.len() * words];
        let mut places = Vec::with_capacity(monomials.len());
        for (place, (monomial, key)) in (0..).zip(monomials.zip(keys.chunks_mut(words))) {
            control.tick((monomial.len() * words) as u64)?;
            self.layout.encode(self.order, monomial, key);
            places.push((key[0], place));
        }
        let key = |place: u32| &keys[place as usize * words..][..words];
        control.sort(&mut places, 1, |a, b| {
            b.0.cmp(&a.0).then_with(|| key(b.1).cmp(key(a.1)))
        })?;
        Ok(places.into_iter().map(|x| x.1).collect())
    }
}
