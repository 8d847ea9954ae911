//! A matrix that is stored by columns, and the reduction of one block of rows by it.
//!
//! The sum in a column needs only the factors of the pivots before it. So it stays in registers, and
//! the kernel reads one line of memory for each term and writes none.

use crate::basis::matrix::lanes::LANES;
use crate::basis::scalars::{Prime, vectorized};
use crate::basis::task::Tuning;
use crate::control::Control;
use crate::error::Result;
use crate::monomial::{Id, Table};

pub const NONE: u32 = u32::MAX;
const HALF: usize = LANES / 2;

/// A residue for each lane. The later lanes have the high halves of the words.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub struct Lanes([u64; HALF]);

impl Lanes {
    #[inline(always)]
    pub fn new(values: [u64; LANES]) -> Lanes {
        Lanes(std::array::from_fn(|i| values[i] | values[HALF + i] << 32))
    }

    #[inline(always)]
    pub fn values(&self) -> [u64; LANES] {
        let mut values = [0; LANES];
        for i in 0..HALF {
            (values[i], values[HALF + i]) = (self.0[i] & 0xffff_ffff, self.0[i] >> 32);
        }
        values
    }

    /// `sums += self·c`.
    #[inline(always)]
    pub fn add_to(&self, sums: &mut [u64; LANES], c: u32) {
        for i in 0..HALF {
            sums[i] += (self.0[i] & 0xffff_ffff) * u64::from(c);
            sums[HALF + i] += (self.0[i] >> 32) * u64::from(c);
        }
    }

    #[inline(always)]
    pub fn is_zero(&self) -> bool {
        self.0.iter().fold(0, |bits, word| bits | word) == 0
    }
}

/// The monomials that have turned up, and how often in the tails of pivots.
#[derive(Default)]
pub struct Census {
    pub monomials: Vec<Id>,
    /// By monomial: 0 if it has not turned up, and else one more than that count.
    counts: Vec<u32>,
    /// Of those tails.
    terms: u64,
}

/// A part of a sum.
pub struct Open {
    /// Of the sum.
    pub place: usize,
    pub list: u32,
    /// The monomials, until the matrix is frozen.
    pub columns: Vec<u32>,
}

/// About the work of reducing one block.
fn block_work(terms: usize, columns: usize) -> u64 {
    (terms / 3 + 20 * columns) as u64
}

impl Census {
    pub fn work(&self) -> u64 {
        block_work(self.terms as usize, self.monomials.len())
    }

    pub fn note(
        &mut self,
        ids: &[Id],
        is_tail: bool,
        table: &Table,
        control: &Control,
    ) -> Result<()> {
        if self.counts.len() < table.count() {
            self.counts.resize(table.count(), 0);
        }
        for &id in ids {
            let count = &mut self.counts[id as usize];
            if *count == 0 {
                self.monomials.push(id);
                *count = 1;
            }
            *count += u32::from(is_tail);
        }
        self.terms += u64::from(is_tail) * ids.len() as u64;
        control.tick(4 + ids.len() as u64 / 3)
    }

    /// Each row is a list of numbers, by its place among `lengths`, and the monomials for them.
    /// The factors of the `open` rows are in one more list.
    pub fn freeze(
        self,
        pivots: Vec<(u32, &[Id])>,
        mut open: Vec<Open>,
        lengths: impl Iterator<Item = usize>,
        table: &Table,
        control: &Control,
    ) -> Result<Frozen> {
        let (mut monomials, mut counts) = (self.monomials, self.counts);
        control.sort(&mut monomials, 1, |&a, &b| table.compare(b, a))?;
        control.reserve(8 * self.terms as usize)?;
        let offsets = running_totals(lengths.map(|length| length as u32));
        let starts = running_totals(monomials.iter().map(|&id| counts[id as usize] - 1));
        for (column, &id) in (0..).zip(&monomials) {
            counts[id as usize] = column;
        }
        let column_of = |id: &Id| counts[*id as usize];
        let mut rows = vec![(NONE, &[][..]); monomials.len()];
        for (list, ids) in pivots {
            rows[column_of(&ids[0]) as usize] = (list, &ids[1..]);
        }
        let (mut next, mut entries) = (starts.clone(), vec![[0; 2]; self.terms as usize]);
        for (source, &(list, tail)) in (0..).zip(&rows).filter(|row| row.1.0 != NONE) {
            control.tick(4 + tail.len() as u64)?;
            for (number, id) in (offsets[list as usize] + 1..).zip(tail) {
                let next = &mut next[column_of(id) as usize];
                entries[*next as usize] = [source, number];
                *next += 1;
            }
        }
        for id in open.iter_mut().flat_map(|row| &mut row.columns) {
            *id = column_of(id);
        }
        let pivots = Vec::from_iter(rows.iter().map(|row| row.0));
        let free = (0..).zip(&pivots).filter(|x| *x.1 == NONE).map(|x| x.0);
        Ok(Frozen {
            free: free.collect(),
            monomials,
            pivots,
            offsets,
            starts,
            entries,
            open,
        })
    }
}

/// From 0 on.
fn running_totals(numbers: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut totals = vec![0];
    numbers.for_each(|number| totals.push(totals[totals.len() - 1] + number));
    totals
}

pub struct Frozen {
    /// Of the columns, largest first.
    monomials: Vec<Id>,
    /// For each column, the list of numbers of its pivot, or `NONE`.
    pub pivots: Vec<u32>,
    /// The columns without a pivot.
    pub free: Vec<u32>,
    /// Where each list starts among all numbers. The last has the factors of the open rows.
    offsets: Vec<u32>,
    /// Where each column starts in `entries`.
    starts: Vec<u32>,
    /// The terms of tails: the column of the pivot, and the place of the number.
    entries: Vec<[u32; 2]>,
    open: Vec<Open>,
}

/// The numbers of a matrix modulo a prime.
pub struct Image {
    pub prime: Prime,
    numbers: Vec<u32>,
    /// For each list, minus the inverse of its first number.
    steps: Vec<u32>,
}

impl Image {
    /// `None` if the prime divides a leading coefficient.
    pub fn new(frozen: &Frozen, prime: Prime, numbers: Vec<u32>) -> Option<Image> {
        let starts = &frozen.offsets[..frozen.offsets.len() - 1];
        let leads = starts
            .iter()
            .map(|&start| u64::from(numbers[start as usize]));
        // One inverse serves all: that of their product.
        let (mut steps, mut product) = (Vec::with_capacity(starts.len()), 1);
        for lead in leads.clone() {
            steps.push(product as u32);
            product = prime.reduce(product * lead);
        }
        let mut inverse = prime.value - prime.invert(Some(product).filter(|&x| x != 0)?);
        for (step, lead) in steps.iter_mut().zip(leads).rev() {
            *step = prime.reduce(inverse * u64::from(*step)) as u32;
            inverse = prime.reduce(inverse * lead);
        }
        Some(Image {
            prime,
            numbers,
            steps,
        })
    }
}

impl Frozen {
    pub fn sums(&self) -> usize {
        self.open.last().map_or(0, |open| open.place + 1)
    }

    /// The parts of a block's sums, each with the place of its factor.
    pub fn parts(&self, block: usize) -> impl Iterator<Item = (usize, &Open)> {
        let end = |block: usize| self.open.partition_point(|x| x.place < LANES * block);
        (end(block)..end(block + 1)).map(|index| (index, &self.open[index]))
    }

    /// About that of [`Self::reduce`].
    pub fn work(&self) -> u64 {
        block_work(self.entries.len(), self.pivots.len())
    }

    /// The monomials of some free columns, which are given by their places among those.
    pub fn monomials_of(&self, places: &[u32]) -> Vec<Id> {
        let monomial = |&place: &u32| self.monomials[self.free[place as usize] as usize];
        places.iter().map(monomial).collect()
    }

    /// What a reduced block would have cost with pivots on demand.
    pub fn work_on_demand(&self, block: &[Lanes]) -> u64 {
        let used = (self.pivots.iter().zip(block)).filter(|x| *x.0 != NONE && !x.1.is_zero());
        let length = |list: usize| u64::from(self.offsets[list + 1] - self.offsets[list]);
        used.map(|x| 24 + length(*x.0 as usize)).sum()
    }

    /// The sums of a block by columns, and the first column in use.
    fn load(&self, block: usize, image: &Image, control: &Control) -> Result<(Vec<Lanes>, usize)> {
        control.reserve(self.pivots.len() * size_of::<Lanes>())?;
        let (mut sums, mut first) = (vec![Lanes::default(); self.pivots.len()], NONE);
        let factors = &image.numbers[self.offsets[self.offsets.len() - 1] as usize..];
        for (
            index,
            Open {
                place,
                list,
                columns,
            },
        ) in self.parts(block)
        {
            control.tick(4 + columns.len() as u64)?;
            let (word, shift) = (place % HALF, place % LANES / HALF * 32);
            let factor = factors[index];
            let numbers = &image.numbers[self.offsets[*list as usize] as usize..];
            for (&column, &c) in columns.iter().zip(numbers) {
                let word = &mut sums[column as usize].0[word];
                let old = *word >> shift & 0xffff_ffff;
                let new = image.prime.reduce(old + u64::from(factor) * u64::from(c));
                *word ^= (old ^ new) << shift;
            }
            first = first.min(columns.first().copied().unwrap_or(NONE));
        }
        Ok((sums, first as usize))
    }

    /// Reduces a block of sums. Gives for each column the factor of its pivot, or else the rest.
    pub fn reduce(&self, block: usize, image: &Image, control: &Control) -> Result<Vec<Lanes>> {
        let (mut lanes, first) = self.load(block, image, control)?;
        let prime = image.prime;
        // A folded sum lies below 2^63, which leaves room for so many products.
        let (run, high) = ((1 << 63) / prime.value.pow(2), prime.reduce(1 << 32) as u32);
        vectorized(
            Tuning::of(control).vector_kernels != 0,
            #[inline(always)]
            || {
                for column in first..lanes.len() {
                    let span = self.starts[column] as usize..self.starts[column + 1] as usize;
                    let mut entries = &self.entries[span];
                    if entries.first().is_some_and(|x| (x[0] as usize) < first) {
                        entries = &entries[entries.partition_point(|x| (x[0] as usize) < first)..];
                    }
                    control.tick(block_work(entries.len(), 1))?;
                    let mut sums = lanes[column].values();
                    for part in entries.chunks(run.min(1 << 30) as usize) {
                        for &[source, number] in part {
                            lanes[source as usize]
                                .add_to(&mut sums, image.numbers[number as usize]);
                        }
                        for sum in &mut sums {
                            *sum = (*sum & 0xffff_ffff) + (*sum >> 32) * u64::from(high);
                        }
                    }
                    if sums.iter().fold(0, |bits, sum| bits | sum) != 0 {
                        let step = image.steps.get(self.pivots[column] as usize);
                        lanes[column] = settle(sums, step.copied(), prime);
                    }
                }
                Ok(())
            },
        )?;
        Ok(lanes)
    }
}

/// The residues of some sums, times the step of their column's pivot if there is one.
#[inline(always)]
fn settle(sums: [u64; LANES], step: Option<u32>, prime: Prime) -> Lanes {
    let values = prime.reduce_all(&sums);
    Lanes::new(match step.map(u64::from) {
        None => values,
        Some(step) if step == prime.value - 1 => {
            values.map(|x| (prime.value - x) * u64::from(x != 0))
        }
        Some(step) => values.map(|x| prime.reduce(x * step)),
    })
}
