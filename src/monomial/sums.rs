//! A polynomial under reduction: a sum for each monomial, and a heap of the distinct monomials.

use super::{FIRST_ROOM, Id, Table};
use crate::control::Control;
use crate::error::Result;

const ABSENT: u32 = u32::MAX;

/// A value for each of some monomials of a table, which come out largest first.
#[derive(Default)]
pub struct Sums<T> {
    /// For each monomial, its place in `sums`. Places are reused, to keep the sums in cache.
    places: Vec<u32>,
    sums: Vec<T>,
    vacant: Vec<u32>,
    /// Monomials, each after the first word of its key, which settles most comparisons.
    heap: Vec<(u64, Id)>,
    /// The table's layout when those words were read.
    layout: u64,
}

#[inline]
fn is_below(table: &Table, a: (u64, Id), b: (u64, Id)) -> bool {
    if a.0 == b.0 {
        return table.compare(a.1, b.1).is_lt();
    }
    a.0 < b.0
}

impl<T: Default> Sums<T> {
    /// Makes ready for `more` terms on any monomials of the table.
    #[inline]
    pub fn prepare(&mut self, table: &Table, more: usize, control: &Control) -> Result<()> {
        if self.places.len() < table.count() {
            self.places.resize(table.count() + FIRST_ROOM, ABSENT);
        }
        self.follow(table);
        if self.heap.len() + more > self.sums.capacity() {
            control.reserve(2 * (self.heap.len() + more) * size_of::<T>())?;
            let more = more.max(16);
            self.sums.reserve(more);
            self.heap.reserve(more);
            self.vacant.reserve(more);
        }
        Ok(())
    }

    #[inline]
    fn follow(&mut self, table: &Table) {
        if self.layout != table.layout() {
            self.layout = table.layout();
            self.heap.iter_mut().for_each(|x| x.0 = table.prefix(x.1));
        }
    }

    /// The number of monomials.
    pub fn count(&self) -> usize {
        self.heap.len()
    }

    /// The sum for a monomial.
    #[inline(always)]
    pub fn at(&mut self, table: &Table, id: Id) -> &mut T {
        let place = self.place_of(table, id);
        &mut self.sums[place]
    }

    /// The sum at a place that [`Self::place_of`] has given.
    #[inline(always)]
    pub fn at_place(&mut self, place: usize) -> &mut T {
        &mut self.sums[place]
    }

    /// Where the sum for a monomial is, until that is removed.
    #[inline(always)]
    pub fn place_of(&mut self, table: &Table, id: Id) -> usize {
        let mut place = self.places[id as usize];
        if place == ABSENT {
            place = self.enter(table, id);
        }
        place as usize
    }

    #[inline(never)]
    fn enter(&mut self, table: &Table, id: Id) -> u32 {
        let place = self.vacant.pop().unwrap_or_else(|| {
            self.sums.push(T::default());
            self.sums.len() as u32 - 1
        });
        self.places[id as usize] = place;
        let entry = (table.prefix(id), id);
        self.heap.push(entry);
        self.sift_up(table, self.heap.len() - 1, entry);
        place
    }

    #[inline]
    fn sift_up(&mut self, table: &Table, mut hole: usize, entry: (u64, Id)) {
        while hole > 0 && is_below(table, self.heap[(hole - 1) / 2], entry) {
            self.heap[hole] = self.heap[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        self.heap[hole] = entry;
    }

    /// Removes the largest monomial. The caller must leave its sum zero.
    #[inline]
    pub fn pop(&mut self, table: &Table) -> Option<(Id, &mut T)> {
        self.follow(table);
        let last = self.heap.pop()?;
        let top = self.heap.first().unwrap_or(&last).1;
        if !self.heap.is_empty() {
            let (mut hole, mut child) = (0, 1);
            while child < self.heap.len() {
                if let Some(&right) = self.heap.get(child + 1) {
                    child += usize::from(is_below(table, self.heap[child], right));
                }
                self.heap[hole] = self.heap[child];
                (hole, child) = (child, 2 * child + 1);
            }
            self.sift_up(table, hole, last);
        }
        let place = std::mem::replace(&mut self.places[top as usize], ABSENT);
        self.vacant.push(place);
        Some((top, &mut self.sums[place as usize]))
    }

    /// Changes each sum in turn.
    pub fn change_all(&mut self, mut change: impl FnMut(&mut T) -> Result<()>) -> Result<()> {
        let mut places = self.heap.iter().map(|x| self.places[x.1 as usize]);
        places.try_for_each(|place| change(&mut self.sums[place as usize]))
    }
}
