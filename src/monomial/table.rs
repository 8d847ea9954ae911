//! Interned monomials.
//!
//! Each distinct monomial has a small number, so algorithms keep their own data in arrays indexed
//! by it. When a degree outgrows the keys they are all written again in a wider form; the numbers
//! and their order stay as they were.

use std::cmp::Ordering;
use std::hint::select_unpredictable;
use std::sync::Arc;

use super::key::{self, KeyLayout};
use super::mask::Masks;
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
    masking: Masks,
    masks: Vec<u64>,
    slots: Vec<Slot>,
    /// The key being looked up.
    scratch: Vec<u64>,
}

#[inline]
fn hash(key: &[u64]) -> u64 {
    let step =
        |hash: u64, &word: &u64| (hash.rotate_left(29) ^ word ^ (word >> 32)).wrapping_mul(MIX);
    // One product is nearly linear in the exponents, and for some layouts they then form long runs.
    step(0, &key.iter().fold(0, step))
}

impl Table {
    /// An empty table for monomials whose component is at most `components`.
    pub fn new(order: MonomialOrder, components: u32) -> Table {
        let (layout, stride) = (order.first_layout(components), order.variables() + 1);
        Table {
            stride,
            masking: Masks::new(order.variables()),
            order,
            components,
            scratch: vec![0; layout.words],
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

    /// How to compare the values of [`Self::mask`].
    #[inline]
    pub fn masks(&self) -> Masks {
        self.masking
    }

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
        let mut words = self.key(a).iter().zip(self.key(b));
        let first = words.find(|(x, y)| x != y);
        first.map_or(Ordering::Equal, |(x, y)| x.cmp(y))
    }

    #[inline]
    pub fn divides(&self, a: Id, b: Id) -> bool {
        self.masking.may_divide(self.mask(a), self.mask(b)) && divides(self.plain(a), self.plain(b))
    }

    /// The number of a plain monomial.
    pub fn intern(&mut self, monomial: &[u32], control: &Control) -> Result<Id> {
        debug_assert!(
            monomial.len() == self.stride && super::component(monomial) <= self.components
        );
        control.tick(self.stride as u64)?;
        self.make_room(degree(exponents(monomial)), 1, control)?;
        self.layout.encode(&self.order, monomial, &mut self.scratch);
        let hash = hash(&self.scratch);
        let found = self.probe(hash, |id| self.key(id).iter().eq(&self.scratch));
        Ok(found.unwrap_or_else(|slot| {
            self.plain.extend_from_slice(monomial);
            self.keys.extend_from_slice(&self.scratch);
            self.register(slot, hash)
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
        let (words, before, start) = (self.layout.words, self.count(), out.len());
        out.resize(start + ids.len(), EMPTY);
        match words {
            1 => self.shift_keys::<1>(ids, [from, to], &mut out[start..])?,
            2 => self.shift_keys::<2>(ids, [from, to], &mut out[start..])?,
            3 => self.shift_keys::<3>(ids, [from, to], &mut out[start..])?,
            _ => self.shift_keys::<0>(ids, [from, to], &mut out[start..])?,
        }
        control
            .tick(((words + 1) * ids.len() + (16 + self.stride) * (self.count() - before)) as u64)
    }

    /// For keys of so many words, where 0 stands for any number.
    fn shift_keys<const WORDS: usize>(
        &mut self,
        ids: &[Id],
        ends: [Id; 2],
        out: &mut [Id],
    ) -> Result<()> {
        let words = if WORDS == 0 { self.layout.words } else { WORDS };
        let (mut short, mut long) = (
            [[0; WORDS]; 2],
            vec![0; if WORDS == 0 { 2 * words } else { 0 }],
        );
        let scratch = if WORDS == 0 {
            &mut long[..]
        } else {
            short.as_flattened_mut()
        };
        let (key, difference) = scratch.split_at_mut(words);
        let key_of = |id: Id| id as usize * words..id as usize * words + words;
        let [from, to] = ends;
        key::subtract(&self.keys[key_of(to)], &self.keys[key_of(from)], difference);
        // Most keys stand in their first two slots. With no branch to mispredict, the waits overlap.
        for (&id, product) in ids.iter().zip(&mut *out) {
            key::add(&self.keys[key_of(id)], difference, key);
            let hash = hash(key);
            let place = self.first_slot(hash);
            let (slot, next) = (
                self.slots[place],
                self.slots[(place + 1) & (self.slots.len() - 1)],
            );
            let second = select_unpredictable(next.hash == hash, next.id, EMPTY);
            *product = select_unpredictable(slot.hash == hash, slot.id, second);
        }
        for (&id, product) in ids.iter().zip(out) {
            if WORDS == 1 && *product != EMPTY {
                continue;
            }
            key::add(&self.keys[key_of(id)], difference, key);
            let same = |other: Id| WORDS == 1 || self.keys[key_of(other)].iter().eq(&*key);
            if *product == EMPTY || !same(*product) {
                let hash = hash(key);
                *product = match self.probe(hash, same) {
                    Ok(found) => found,
                    Err(slot) => {
                        self.push_shifted(id, from, to)?;
                        self.keys.extend_from_slice(key);
                        self.register(slot, hash)
                    }
                };
            }
        }
        Ok(())
    }

    #[inline]
    fn first_slot(&self, hash: u64) -> usize {
        (hash >> (64 - self.slots.len().trailing_zeros())) as usize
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

    /// Appends the plain form of `id·to/from`.
    #[inline(never)]
    fn push_shifted(&mut self, id: Id, from: Id, to: Id) -> Result<()> {
        let (stride, end) = (self.stride, self.plain.len());
        let span = |id: Id| id as usize * stride..id as usize * stride + stride;
        self.plain.extend_from_within(span(id));
        let (old, new) = self.plain.split_at_mut(end);
        let mut largest = 0;
        // Two exponents add up to less than 2^32.
        for (e, (a, b)) in new
            .iter_mut()
            .zip(old[span(to)].iter().zip(&old[span(from)]))
        {
            *e = e.wrapping_add(*a).wrapping_sub(*b);
            largest = largest.max(*e);
        }
        let checked = checked_exponent(largest.into());
        checked.map(drop).inspect_err(|_| self.plain.truncate(end))
    }

    /// Completes the entry whose plain form and key have been appended.
    #[inline(never)]
    fn register(&mut self, slot: usize, hash: u64) -> Id {
        let id = self.count() as Id;
        self.slots[slot] = Slot { hash, id };
        let new = exponents(self.plain(id));
        let (total, mask) = (degree(new), self.masking.of(new));
        self.degrees.push(total);
        self.highest = self.highest.max(total);
        self.masks.push(mask);
        id
    }

    /// Drops the monomials from the number `first` on, but for some, which get new numbers.
    pub fn truncate<'a>(
        &mut self,
        first: usize,
        kept: impl Iterator<Item = &'a mut Id>,
        control: &Control,
    ) -> Result<()> {
        let (mut numbers, mut order) = (vec![EMPTY; self.count() - first], Vec::new());
        for id in kept.filter(|id| **id as usize >= first) {
            let number = &mut numbers[*id as usize - first];
            if *number == EMPTY {
                *number = (first + order.len()) as Id;
                order.push(*id as usize);
            }
            *id = *number;
        }
        control.tick((order.len() * self.stride + self.slots.len() / 4) as u64)?;
        let (words, stride) = (self.layout.words, self.stride);
        gather(&mut self.plain, stride, first, &order);
        gather(&mut self.keys, words, first, &order);
        gather(&mut self.degrees, 1, first, &order);
        gather(&mut self.masks, 1, first, &order);
        self.fill_slots(self.slots.len(), control)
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
            let layout = KeyLayout::new(&self.order, self.components, degree);
            let mut keys = vec![0; self.count() * layout.words];
            for (plain, key) in self
                .plain
                .chunks(self.stride)
                .zip(keys.chunks_mut(layout.words))
            {
                control.tick(self.stride as u64)?;
                layout.encode(&self.order, plain, key);
            }
            self.scratch = vec![0; layout.words];
            (self.layout, self.keys) = (Arc::new(layout), keys);
        }
        self.fill_slots(slots, control)
    }

    fn fill_slots(&mut self, count: usize, control: &Control) -> Result<()> {
        self.slots.clear();
        self.slots.resize(count, Slot { hash: 0, id: EMPTY });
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

/// Keeps the first records of a list, and after them those at some places.
fn gather<T: Copy>(list: &mut Vec<T>, width: usize, first: usize, places: &[usize]) {
    let records = places
        .iter()
        .flat_map(|place| &list[place * width..][..width]);
    let records = Vec::from_iter(records.copied());
    list.truncate(first * width);
    list.extend(records);
}
