//! A polynomial under reduction: a sum for each monomial, and a heap of the distinct monomials.

use crate::basis::scalars::Scalars;
use crate::control::Control;
use crate::error::Result;
use crate::monomial::{Id, Table};

const ABSENT: u32 = u32::MAX;
/// Terms between two reports of work.
const BATCH: usize = 256;

pub struct Accumulator<S: Scalars> {
    /// For each monomial, its place in `sums`. Places are reused, to keep the sums in cache.
    places: Vec<u32>,
    sums: Vec<S::Sum>,
    vacant: Vec<u32>,
    heap: Vec<Id>,
}

impl<S: Scalars> Accumulator<S> {
    pub fn new() -> Self {
        Accumulator {
            places: Vec::new(),
            sums: Vec::new(),
            vacant: Vec::new(),
            heap: Vec::new(),
        }
    }

    /// Adds `factor·coefficients[i]` at `ids[i]`, for as many terms as there are `ids`.
    pub fn add(
        &mut self,
        scalars: &S,
        table: &Table,
        (ids, coefficients): (&[Id], &[S::Elem]),
        factor: &S::Elem,
        control: &Control,
    ) -> Result<()> {
        if self.places.len() < table.count() {
            self.places.resize(table.count(), ABSENT);
        }
        let batch = BATCH.div_ceil(scalars.words(factor) as usize);
        let factor = scalars.factor(factor);
        for (ids, coefficients) in ids.chunks(batch).zip(coefficients.chunks(batch)) {
            let mut work = 4;
            for (&id, coefficient) in ids.iter().zip(coefficients) {
                let mut place = self.places[id as usize];
                if place == ABSENT {
                    place = self.enter(table, id);
                }
                work += scalars.add_product(&mut self.sums[place as usize], &factor, coefficient);
            }
            control.tick(work)?;
        }
        Ok(())
    }

    fn enter(&mut self, table: &Table, id: Id) -> u32 {
        let place = self.vacant.pop().unwrap_or_else(|| {
            self.sums.push(S::Sum::default());
            self.sums.len() as u32 - 1
        });
        self.places[id as usize] = place;
        self.heap.push(id);
        self.sift_up(table, self.heap.len() - 1, id);
        place
    }

    #[inline]
    fn sift_up(&mut self, table: &Table, mut hole: usize, id: Id) {
        while hole > 0 && table.compare(self.heap[(hole - 1) / 2], id).is_lt() {
            self.heap[hole] = self.heap[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        self.heap[hole] = id;
    }

    /// Multiplies the whole sum by a factor.
    pub fn scale(&mut self, scalars: &S, factor: &S::Elem, control: &Control) -> Result<()> {
        let factor = scalars.factor(factor);
        for &id in &self.heap {
            let sum = &mut self.sums[self.places[id as usize] as usize];
            control.tick(scalars.scale(sum, &factor))?;
        }
        Ok(())
    }

    /// Removes the largest non-zero term.
    pub fn pop(
        &mut self,
        scalars: &S,
        table: &Table,
        control: &Control,
    ) -> Result<Option<(Id, S::Elem)>> {
        while let Some(last) = self.heap.pop() {
            let top = self.heap.first().copied().unwrap_or(last);
            if !self.heap.is_empty() {
                let (mut hole, mut child) = (0, 1);
                while child < self.heap.len() {
                    if let Some(&right) = self.heap.get(child + 1) {
                        child += usize::from(table.compare(self.heap[child], right).is_lt());
                    }
                    self.heap[hole] = self.heap[child];
                    (hole, child) = (child, 2 * child + 1);
                }
                self.sift_up(table, hole, last);
            }
            let value = self.vacate(scalars, top);
            let words = scalars.words(&value);
            control.tick(if words == 1 { 20 } else { 60 + 2 * words })?;
            if !scalars.is_zero(&value) {
                return Ok(Some((top, value)));
            }
        }
        Ok(None)
    }

    #[inline]
    fn vacate(&mut self, scalars: &S, id: Id) -> S::Elem {
        let place = std::mem::replace(&mut self.places[id as usize], ABSENT);
        self.vacant.push(place);
        scalars.take(&mut self.sums[place as usize])
    }
}
