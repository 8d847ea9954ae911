//! The echelon form, modulo a prime, of what the pivots leave in the free columns.

use super::columns::{Frozen, Image, Lanes, NONE};
use super::{blocks, share};
use crate::basis::matrix::lanes::LANES;
use crate::basis::scalars::{Prime, vectorized};
use crate::basis::task::Tuning;
use crate::control::Control;
use crate::error::Result;

/// The blocks that are reduced side by side, by the rows found before them.
const WAVE: usize = 8;

/// A monic row. Its columns count among the free ones.
#[derive(Default)]
pub struct Sparse {
    pub columns: Vec<u32>,
    pub values: Vec<u32>,
}

/// A block by columns. Each sum lies between 0 and the square of the prime.
type Sums = Vec<[i64; LANES]>;

pub struct Rests {
    prime: Prime,
    /// For each column, the place of the row that starts there, or `NONE`.
    places: Vec<u32>,
    rows: Vec<Sparse>,
    /// For each row, the sum that gave it.
    pub origins: Vec<usize>,
    /// What a block would have cost with pivots on demand.
    pub block_work: u64,
}

impl Rests {
    /// It may stop once it has `enough` rows. Threads take part only if it `is_shared`.
    pub fn of(
        frozen: &Frozen,
        image: &Image,
        enough: usize,
        is_shared: bool,
        control: &Control,
    ) -> Result<Rests> {
        let mut rests = Rests {
            prime: image.prime,
            places: vec![NONE; frozen.free.len()],
            rows: Vec::new(),
            origins: Vec::new(),
            block_work: 0,
        };
        let (mut done, all) = (0, blocks(frozen.sums()));
        while done < all && rests.rows.len() < enough {
            let count = blocks(enough - rests.rows.len()).min(WAVE).min(all - done);
            let job = &|index: usize, control: &Control| {
                control.reserve(frozen.free.len() * size_of::<[i64; LANES]>())?;
                let block = frozen.reduce(done + index, image, control)?;
                let free = frozen.free.iter().map(|&column| &block[column as usize]);
                let mut sums: Sums = free.map(|x| x.values().map(|x| x as i64)).collect();
                let left = rests.remainders(&mut sums, control)?;
                Ok((frozen.work_on_demand(&block), left.then_some(sums)))
            };
            let work = if is_shared { frozen.work() } else { 0 };
            for (work, sums) in share((count, work), control, job)? {
                rests.block_work += work;
                if let Some(sums) = sums {
                    rests.absorb(sums, LANES * done, control)?;
                }
                done += 1;
            }
        }
        rests.block_work /= done.max(1) as u64;
        Ok(rests)
    }

    /// Reduces the sums of a column modulo the prime, and says whether any is not zero.
    #[inline]
    fn settle(&self, sums: &mut [i64; LANES]) -> bool {
        let is_zero = |sums: &[i64; LANES]| sums.iter().fold(0, |bits, sum| bits | sum) == 0;
        if !is_zero(sums) {
            *sums = (self.prime.reduce_all(&sums.map(|x| x as u64))).map(|x| x as i64);
        }
        !is_zero(sums)
    }

    /// Clears a settled column by its row.
    fn clear(
        &self,
        sums: &mut Sums,
        column: usize,
        is_vector: bool,
        control: &Control,
    ) -> Result<()> {
        let (row, square) = (
            &self.rows[self.places[column] as usize],
            self.prime.value.pow(2),
        );
        let factors = Lanes::new(sums[column].map(|x| x as u64));
        vectorized(
            is_vector,
            #[inline(always)]
            || {
                let factors = factors.values();
                for (&column, &c) in row.columns.iter().zip(&row.values) {
                    let old = &mut sums[column as usize];
                    let mut new = *old;
                    for lane in 0..LANES {
                        let sum = new[lane] - (factors[lane] * u64::from(c)) as i64;
                        new[lane] = sum + (sum >> 63 & square as i64);
                    }
                    *old = new;
                }
            },
        );
        control.tick(8 + row.columns.len() as u64 / 2)
    }

    /// Reduces a block by the rows so far, and says whether anything is left.
    fn remainders(&self, sums: &mut Sums, control: &Control) -> Result<bool> {
        let (is_vector, mut left) = (Tuning::of(control).vector_kernels != 0, false);
        control.tick(4 * sums.len() as u64)?;
        for column in 0..sums.len() {
            if self.settle(&mut sums[column]) {
                match self.places[column] {
                    NONE => left = true,
                    _ => self.clear(sums, column, is_vector, control)?,
                }
            }
        }
        Ok(left)
    }

    /// Appends a lane's terms from a column on, times a factor.
    fn extend(&self, row: &mut Sparse, (sums, lane): (&Sums, usize), from: usize, factor: u64) {
        for (column, sum) in (0..).zip(sums).skip(from).filter(|x| x.1[lane] != 0) {
            let value = self
                .prime
                .reduce(self.prime.reduce(sum[lane] as u64) * factor);
            if value != 0 {
                row.columns.push(column);
                row.values.push(value as u32);
            }
        }
    }

    /// Adds rows until they span a block, whose first lane has the sum `first`.
    fn absorb(&mut self, mut sums: Sums, first: usize, control: &Control) -> Result<()> {
        let is_vector = Tuning::of(control).vector_kernels != 0;
        control.tick(4 * sums.len() as u64)?;
        for column in 0..sums.len() {
            if !self.settle(&mut sums[column]) {
                continue;
            }
            if self.places[column] == NONE {
                control.tick((sums.len() - column) as u64)?;
                let lane = sums[column].iter().take_while(|&&sum| sum == 0).count();
                let (mut row, lead) = (Sparse::default(), sums[column][lane] as u64);
                self.extend(&mut row, (&sums, lane), column, self.prime.invert(lead));
                self.places[column] = self.rows.len() as u32;
                self.rows.push(row);
                self.origins.push(first + lane);
            }
            self.clear(&mut sums, column, is_vector, control)?;
        }
        Ok(())
    }

    /// The rows reduced by each other, the last column first.
    pub fn reduced(mut self, control: &Control) -> Result<Vec<Sparse>> {
        let order = Vec::from_iter(self.places.iter().copied().rev().filter(|&x| x != NONE));
        for group in order.chunks(LANES) {
            control.reserve(self.places.len() * size_of::<[i64; LANES]>())?;
            let mut sums = vec![[0; LANES]; self.places.len()];
            for (lane, &place) in group.iter().enumerate() {
                let row = &self.rows[place as usize];
                for (&column, &c) in row.columns.iter().zip(&row.values).skip(1) {
                    sums[column as usize][lane] = c.into();
                }
            }
            self.remainders(&mut sums, control)?;
            for (lane, &place) in group.iter().enumerate() {
                let lead = self.rows[place as usize].columns[0];
                control.tick(sums.len() as u64 - u64::from(lead))?;
                let (columns, values) = (vec![lead], vec![1]);
                let mut row = Sparse { columns, values };
                self.extend(&mut row, (&sums, lane), lead as usize + 1, 1);
                self.rows[place as usize] = row;
            }
        }
        let take = |&place: &u32| std::mem::take(&mut self.rows[place as usize]);
        Ok(order.iter().map(take).collect())
    }
}
