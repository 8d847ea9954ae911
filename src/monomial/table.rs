//! Interned monomials.
//!
//! Each distinct monomial has a small number, so algorithms keep their own data in arrays indexed
//! by it. When a degree outgrows the keys they are all written again in a wider form; the numbers
//! and their order stay as they were.

use std::cmp::Ordering;
use std::sync::Arc;

use super::key::{self, KeyLayout};
use super::{MonomialOrder, checked_exponent, degree, divides, exponents};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};

/// The number of a monomial in a [`Table`]. They are handed out from 0 on.
pub type Id = u32;

const EMPTY: Id = Id::MAX;
/// The monomials that most small problems stay within.
pub const FIRST_ROOM: usize = 48;
const MIX: u64 = 0x9e37_79b9_7f4a_7c15;

#[derive(Clone, Copy)]
struct Slot {
    /// The hash of the key. For keys of one word it determines the key.
    hash: u64,
    id: Id,
}

pub struct Table {
    order: MonomialOrder,
    components: u32,
    layout: Arc<KeyLayout>,
    stride: usize,
    plain: Vec<u32>,
    keys: Vec<u64>,
    degrees: Vec<u64>,
    /// The largest of them.
    highest: u64,
    masks: Vec<u64>,
    slots: Vec<Slot>,
    /// The key being looked up, then the difference that `shift` adds.
    scratch: Vec<u64>,
}

#[inline]
fn hash(key: &[u64]) -> u64 {
    let step =
        |hash: u64, &word: &u64| (hash.rotate_left(29) ^ word ^ (word >> 32)).wrapping_mul(MIX);
    // One product is nearly linear in the exponents, and for some layouts they then form long runs.
    step(0, &key.iter().fold(0, step))
}

/// Bits that a divisor's mask shares with its multiple's: a few thresholds for each exponent.
fn mask(exponents: &[u32]) -> u64 {
    let width = (64 / exponents.len().max(1)).clamp(1, 32);
    let bits = |(variable, &exponent): (usize, &u32)| {
        ((1u64 << exponent.min(width as u32)) - 1) << (variable * width % 64)
    };
    exponents.iter().enumerate().map(bits).fold(0, |a, b| a | b)
}

impl Table {
    /// An empty table for monomials whose component is at most `components`.
    pub fn new(order: MonomialOrder, components: u32) -> Table {
        let (layout, stride) = (order.first_layout(components), order.variables() + 1);
        Table {
            stride,
            order,
            components,
            scratch: vec![0; 2 * layout.words],
            plain: Vec::with_capacity(FIRST_ROOM * stride),
            keys: Vec::with_capacity(FIRST_ROOM * layout.words),
            layout,
            degrees: Vec::with_capacity(FIRST_ROOM),
            highest: 0,
            masks: Vec::with_capacity(FIRST_ROOM),
            slots: vec![Slot { hash: 0, id: EMPTY }; 64],
        }
    }

    pub fn order(&self) -> &MonomialOrder {
        &self.order
    }

    /// The number of monomials so far.
    #[inline]
    pub fn count(&self) -> usize {
        self.degrees.len()
    }

    /// The plain form of a monomial.
    #[inline]
    pub fn plain(&self, id: Id) -> &[u32] {
        &self.plain[id as usize * self.stride..][..self.stride]
    }

    /// The total degree.
    #[inline]
    pub fn degree(&self, id: Id) -> u64 {
        self.degrees[id as usize]
    }

    /// If a divides b, then `mask(a) & !mask(b)` is 0.
    #[inline]
    pub fn mask(&self, id: Id) -> u64 {
        self.masks[id as usize]
    }

    #[inline]
    fn key(&self, id: Id) -> &[u64] {
        &self.keys[id as usize * self.layout.words..][..self.layout.words]
    }

    /// The first word of the key: a larger one means a larger monomial.
    #[inline]
    pub fn prefix(&self, id: Id) -> u64 {
        self.keys[id as usize * self.layout.words]
    }

    /// A number that changes whenever the keys do.
    #[inline]
    pub fn layout(&self) -> u64 {
        self.layout.max_degree
    }

    #[inline]
    pub fn compare(&self, a: Id, b: Id) -> Ordering {
        if self.layout.words == 1 {
            return self.keys[a as usize].cmp(&self.keys[b as usize]);
        }
        self.key(a).cmp(self.key(b))
    }

    #[inline]
    pub fn divides(&self, a: Id, b: Id) -> bool {
        self.mask(a) & !self.mask(b) == 0 && divides(self.plain(a), self.plain(b))
    }

    /// The number of a plain monomial.
    pub fn intern(&mut self, monomial: &[u32], control: &Control) -> Result<Id> {
        debug_assert!(
            monomial.len() == self.stride && super::component(monomial) <= self.components
        );
        control.tick(self.stride as u64)?;
        self.make_room(degree(exponents(monomial)), 1, control)?;
        let key = &mut self.scratch[..self.layout.words];
        self.layout.encode(&self.order, monomial, key);
        Ok(self.find().unwrap_or_else(|slot| {
            self.plain.extend_from_slice(monomial);
            self.register(slot)
        }))
    }

    /// Appends the monomials `ids[i]·to/from`, which must have no negative exponent. `from` and
    /// `to` lie in one component, or else `from` and all of `ids` lie in component 0.
    pub fn shift(
        &mut self,
        ids: &[Id],
        from: Id,
        to: Id,
        out: &mut Vec<Id>,
        control: &Control,
    ) -> Result<()> {
        control.reserve(4 * ids.len())?;
        if from == to {
            out.extend_from_slice(ids);
            return Ok(());
        }
        let moved = |degree: u64| (degree + self.degree(to)).saturating_sub(self.degree(from));
        let mut highest = moved(self.highest);
        if highest > self.layout.max_degree {
            highest = moved(ids.iter().map(|&id| self.degree(id)).max().unwrap_or(0));
        }
        self.make_room(highest, ids.len(), control)?;
        let words = self.layout.words;
        let key_of = |id: Id| id as usize * words..(id as usize + 1) * words;
        let (to_key, from_key) = (&self.keys[key_of(to)], &self.keys[key_of(from)]);
        key::subtract(to_key, from_key, &mut self.scratch[words..]);
        let before = self.count();
        let start = out.len();
        out.resize(start + ids.len(), EMPTY);
        if words == 1 {
            self.glance(ids, &mut out[start..]);
        }
        for (&id, product) in ids.iter().zip(&mut out[start..]).filter(|x| *x.1 == EMPTY) {
            let found = if words == 1 {
                let key = self.keys[id as usize].wrapping_add(self.scratch[1]);
                self.scratch[0] = key;
                self.probe(hash(&[key]), |_| true)
            } else {
                let (key, difference) = self.scratch.split_at_mut(words);
                key::add(&self.keys[key_of(id)], difference, key);
                self.find()
            };
            *product = found.or_else(|slot| self.register_shifted(slot, id, from, to))?;
        }
        control.tick(((words + 1) * ids.len() + 2 * self.stride * (self.count() - before)) as u64)
    }

    /// Finds the shifted keys of one word that stand in their first slot. This has no branch to
    /// mispredict, so the waits for memory overlap.
    fn glance(&self, ids: &[Id], out: &mut [Id]) {
        let difference = self.scratch[1];
        for (&id, product) in ids.iter().zip(out) {
            let hash = hash(&[self.keys[id as usize].wrapping_add(difference)]);
            let slot = self.slots[self.first_slot(hash)];
            *product = std::hint::select_unpredictable(slot.hash == hash, slot.id, EMPTY);
        }
    }

    #[inline]
    fn first_slot(&self, hash: u64) -> usize {
        (hash >> (64 - self.slots.len().trailing_zeros())) as usize
    }

    /// The number for the key in `scratch`, or the slot where it belongs.
    #[inline]
    fn find(&self) -> std::result::Result<Id, usize> {
        let key = &self.scratch[..self.layout.words];
        self.probe(hash(key), |id| self.key(id).iter().eq(key))
    }

    #[inline]
    fn probe(&self, hash: u64, same: impl Fn(Id) -> bool) -> std::result::Result<Id, usize> {
        let mut place = self.first_slot(hash);
        loop {
            let slot = self.slots[place];
            if slot.id == EMPTY {
                return Err(place);
            }
            if slot.hash == hash && same(slot.id) {
                return Ok(slot.id);
            }
            place = (place + 1) & (self.slots.len() - 1);
        }
    }

    #[inline(never)]
    fn register_shifted(&mut self, slot: usize, id: Id, from: Id, to: Id) -> Result<Id> {
        let end = self.plain.len();
        for variable in 0..self.stride {
            let exponent = |id: Id| u64::from(self.plain[id as usize * self.stride + variable]);
            let shifted = checked_exponent(exponent(id) + exponent(to) - exponent(from));
            let shifted = shifted.inspect_err(|_| self.plain.truncate(end))?;
            self.plain.push(shifted);
        }
        Ok(self.register(slot))
    }

    /// Completes the entry whose plain form has been appended and whose key is in `scratch`.
    fn register(&mut self, slot: usize) -> Id {
        let id = self.count() as Id;
        let key = &self.scratch[..self.layout.words];
        self.slots[slot] = Slot {
            hash: hash(key),
            id,
        };
        self.keys.extend_from_slice(key);
        let new = exponents(self.plain(id));
        let (total, bits) = (degree(new), mask(new));
        self.degrees.push(total);
        self.highest = self.highest.max(total);
        self.masks.push(bits);
        id
    }

    /// Prepares for `more` new monomials up to the given total degree.
    #[inline]
    fn make_room(&mut self, degree: u64, more: usize, control: &Control) -> Result<()> {
        if degree > self.layout.max_degree || 2 * (self.count() + more) > self.slots.len() {
            self.rebuild(degree, more, control)?;
        }
        Ok(())
    }

    #[cold]
    fn rebuild(&mut self, degree: u64, more: usize, control: &Control) -> Result<()> {
        let slots = (2 * (self.count() + more)).next_power_of_two();
        let slots = slots.max(self.slots.len()).max(256);
        if slots > EMPTY as usize {
            let message = "the work needs more than 2^30 distinct monomials";
            return Err(Error::new(ErrorKind::MemoryLimit, message));
        }
        control.reserve(slots * (24 + 2 * self.stride + 4 * self.layout.words))?;
        if degree > self.layout.max_degree {
            let layout = KeyLayout::new(&self.order, self.components, 2 * degree);
            let mut keys = vec![0; self.count() * layout.words];
            for (plain, key) in self
                .plain
                .chunks(self.stride)
                .zip(keys.chunks_mut(layout.words))
            {
                control.tick(self.stride as u64)?;
                layout.encode(&self.order, plain, key);
            }
            self.scratch = vec![0; 2 * layout.words];
            (self.layout, self.keys) = (Arc::new(layout), keys);
        }
        self.slots = vec![Slot { hash: 0, id: EMPTY }; slots];
        for id in 0..self.count() as Id {
            control.tick(4)?;
            let hash = hash(self.key(id));
            if let Err(place) = self.probe(hash, |_| false) {
                self.slots[place] = Slot { hash, id };
            }
        }
        Ok(())
    }
}
