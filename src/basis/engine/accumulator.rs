//! A polynomial under reduction: a sum for each monomial, and a heap of the distinct monomials.

use crate::basis::scalars::{DigitFactor, DigitRow, Scalars};
use crate::basis::simd::vectorized;
use crate::control::Control;
use crate::error::Result;
use crate::monomial::{FIRST_ROOM, Id, Table};

const ABSENT: u32 = u32::MAX;
/// Terms between two reports of work.
const BATCH: usize = 256;
/// The sums that are fetched from memory together.
const FETCHED: usize = 32;

#[derive(Default)]
pub struct Accumulator<T> {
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

impl<T: Default> Accumulator<T> {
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

    #[inline(always)]
    fn place_of(&mut self, table: &Table, id: Id) -> usize {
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
    pub fn pop_sum(&mut self, table: &Table) -> Option<(Id, &mut T)> {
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

    /// Adds `factor·coefficients[i]` at `ids[i]`, for as many terms as there are `ids`.
    pub fn add<S: Scalars<Sum = T>>(
        &mut self,
        scalars: &S,
        table: &Table,
        (ids, coefficients): (&[Id], &[S::Elem]),
        factor: &S::Elem,
        control: &Control,
    ) -> Result<()> {
        self.prepare(table, ids.len(), control)?;
        let batch = BATCH.div_ceil(scalars.words(factor) as usize);
        let factor = scalars.factor(factor);
        for (ids, coefficients) in ids.chunks(batch).zip(coefficients.chunks(batch)) {
            let mut work = 4;
            for (&id, coefficient) in ids.iter().zip(coefficients) {
                work += scalars.add_product(self.at(table, id), &factor, coefficient);
            }
            control.tick(work)?;
        }
        Ok(())
    }

    /// The same for the terms at some places.
    pub fn add_some<S: Scalars<Sum = T>>(
        &mut self,
        scalars: &S,
        table: &Table,
        (ids, coefficients): (&[Id], &[S::Elem]),
        places: &[u32],
        factor: &S::Elem,
        control: &Control,
    ) -> Result<()> {
        self.prepare(table, places.len(), control)?;
        let batch = BATCH.div_ceil(scalars.words(factor) as usize);
        let factor = scalars.factor(factor);
        for places in places.chunks(batch) {
            let mut work = 4;
            for place in places.iter().map(|&place| place as usize) {
                let sum = self.at(table, ids[place]);
                work += scalars.add_product(sum, &factor, &coefficients[place]);
            }
            control.tick(work)?;
        }
        Ok(())
    }

    /// The same over ZZ, by digits.
    pub fn add_digits<S: Scalars<Sum = T>>(
        &mut self,
        table: &Table,
        (ids, row): (&[Id], &DigitRow),
        mut places: impl ExactSizeIterator<Item = usize>,
        factor: &DigitFactor,
        control: &Control,
    ) -> Result<()> {
        self.prepare(table, places.len(), control)?;
        let mut buffer = [(0, 0); FETCHED];
        vectorized(
            #[inline(always)]
            || {
                while places.len() > 0 {
                    let (batch, mut work) = (&mut buffer[..places.len().min(FETCHED)], 4);
                    for (entry, place) in batch.iter_mut().zip(&mut places) {
                        *entry = (self.place_of(table, ids[place]), place);
                    }
                    for &(sum, _) in &*batch {
                        std::hint::black_box(S::digit_sum(&mut self.sums[sum]).peek());
                    }
                    for &(sum, place) in &*batch {
                        work += S::digit_sum(&mut self.sums[sum]).add_product(factor, row, place);
                    }
                    control.tick(work)?;
                }
                Ok(())
            },
        )
    }

    /// Multiplies the whole sum by a factor.
    pub fn scale<S: Scalars<Sum = T>>(
        &mut self,
        scalars: &S,
        factor: &S::Elem,
        control: &Control,
    ) -> Result<()> {
        let factor = scalars.factor(factor);
        for &(_, id) in &self.heap {
            let sum = &mut self.sums[self.places[id as usize] as usize];
            control.tick(scalars.scale(sum, &factor))?;
        }
        Ok(())
    }

    /// Removes the largest non-zero term.
    pub fn pop<S: Scalars<Sum = T>>(
        &mut self,
        scalars: &S,
        table: &Table,
        control: &Control,
    ) -> Result<Option<(Id, S::Elem)>> {
        while let Some((id, sum)) = self.pop_sum(table) {
            let value = scalars.take(sum);
            let words = scalars.words(&value);
            control.tick(if words == 1 { 16 } else { 60 + 2 * words })?;
            if !scalars.is_zero(&value) {
                return Ok(Some((id, value)));
            }
        }
        Ok(None)
    }
}
