//! Gaussian elimination of sparse rows, one at a time.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Field;
use crate::control::Control;
use crate::error::Result;

/// `scale·(row - Σ factor·earlier pivot)`, which is 1 in its column and 0 in those of earlier ones.
pub struct Pivot<E> {
    pub column: u32,
    /// The other entries.
    pub rest: Vec<(u32, E)>,
    pub scale: E,
    pub factors: Vec<(u32, E)>,
}

pub struct Echelon<'a, F: Field> {
    field: &'a F,
    pub pivots: Vec<Pivot<F::Elem>>,
    pivot_in: Vec<Option<u32>>,
    sums: Vec<F::Sum>,
    is_used: Vec<bool>,
}

impl<'a, F: Field> Echelon<'a, F> {
    pub fn new(field: &'a F, columns: usize) -> Self {
        Echelon {
            field,
            pivots: Vec::new(),
            pivot_in: vec![None; columns],
            sums: (0..columns).map(|_| F::Sum::default()).collect(),
            is_used: vec![false; columns],
        }
    }

    /// Whether a row is independent of the earlier ones. Then it gives a pivot, in the column
    /// with the least `cost(column, entry)`.
    pub fn insert<K: Ord>(
        &mut self,
        row: &[(u32, F::Elem)],
        cost: impl Fn(u32, &F::Elem) -> K,
        control: &Control,
    ) -> Result<bool> {
        let field = self.field;
        let (mut waiting, mut free, mut factors) = (BinaryHeap::new(), Vec::new(), Vec::new());
        let (mut entries, mut factor) = (row, field.one());
        loop {
            control.tick(4 + entries.len() as u64 * field.words(&factor))?;
            for (column, value) in entries {
                let index = *column as usize;
                field.add_product(&mut self.sums[index], &factor, value);
                if !std::mem::replace(&mut self.is_used[index], true) {
                    match self.pivot_in[index] {
                        Some(pivot) => waiting.push(Reverse(pivot)),
                        None => free.push(*column),
                    }
                }
            }
            let Some(Reverse(index)) = waiting.pop() else {
                break;
            };
            let pivot = &self.pivots[index as usize];
            self.is_used[pivot.column as usize] = false;
            let value = field.take(&mut self.sums[pivot.column as usize]);
            (entries, factor) = (&[], field.neg(&value));
            if !field.is_zero(&value) {
                entries = &pivot.rest;
                factors.push((index, value));
            }
        }
        let mut rest = Vec::new();
        for column in free {
            self.is_used[column as usize] = false;
            let value = field.take(&mut self.sums[column as usize]);
            if !field.is_zero(&value) {
                rest.push((column, value));
            }
        }
        let Some(best) = (0..rest.len()).min_by_key(|&i| cost(rest[i].0, &rest[i].1)) else {
            return Ok(false);
        };
        let (column, value) = rest.swap_remove(best);
        let scale = field.inverse(&value, control)?;
        control.tick(4 * rest.len() as u64 * field.words(&scale))?;
        rest.iter_mut()
            .for_each(|entry| entry.1 = field.mul(&entry.1, &scale));
        self.pivot_in[column as usize] = Some(self.pivots.len() as u32);
        self.pivots.push(Pivot {
            column,
            rest,
            scale,
            factors,
        });
        Ok(true)
    }
}
