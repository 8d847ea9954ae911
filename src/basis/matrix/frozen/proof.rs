//! The proof over QQ that sums reduce to zero, from their reductions modulo primes.
//!
//! Let N be the product of the primes, s a sum, and a the pivots, all with integer entries. The
//! kernel finds factors x with s + Σ x·a ≡ 0 modulo N. Take any integer D ≠ 0, and let y be the
//! integers nearest to zero with y ≡ D·x. Then D·s + Σ y·a ≡ 0. **If each of its terms is so small
//! that the entries lie below N, it is zero**, and s is a combination of the pivots over QQ.
//!
//! The guessed rows are among the pivots, so the old pivots and the sums span at most what the old
//! pivots and the guessed rows do. They span no less, since their rank is as high modulo a prime. So
//! the guessed rows lie in the module.
//!
//! A good D is the denominator of the true factors. Those before a column fix the sum there, so the
//! next denominator divides the pivot's leading coefficient, and a gcd finds it.

use super::columns::{Frozen, Image, Lanes, NONE};
use super::rational::{Lists, MOST_PRIMES, image, image_work, step};
use super::{blocks, share};
use crate::basis::matrix::lanes::LANES;
use crate::basis::scalars::{Chinese, Prime, vectorized};
use crate::basis::task::Tuning;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;

/// The bits of a digit. A word holds its products with residues modulo [`MOST_PRIMES`] primes.
const BITS: u64 = 24;
/// The digits of y/N that the errors of rounding reach: a residue times the number of primes.
const NOISE: usize = 2;
/// There are fewer than 2^32 terms, so each may be this many bits shorter than N.
const MARGIN: u64 = 34;
/// The columns that one thread checks in a row.
const SHARE: usize = 256;

struct Proof<'a> {
    frozen: &'a Frozen,
    lists: &'a Lists<'a>,
    /// For each list, the bits of its longest number.
    heights: Vec<u64>,
    images: Vec<Image>,
    chinese: Chinese,
    denominator: Int,
    /// The digits of each weight over its prime, by digit from the highest on, and then by prime.
    fractions: Vec<Vec<u32>>,
    /// The block under proof, modulo each prime.
    factors: Vec<Vec<Lanes>>,
}

/// Whether each sum is a combination of the pivots. `false` if that cannot be shown.
pub fn reduces_to_zero(frozen: &Frozen, lists: &Lists<'_>, control: &Control) -> Result<bool> {
    let height = |list: &&[Int]| list.iter().map(Int::bits).max().unwrap_or(0);
    let mut proof = Proof {
        frozen,
        lists,
        heights: lists.iter().map(height).collect(),
        images: Vec::new(),
        chinese: Chinese::new(Vec::new(), control)?,
        denominator: Int::ONE,
        fractions: Vec::new(),
        factors: Vec::new(),
    };
    let primes = &mut Prime::for_images();
    for block in 0..blocks(frozen.sums()) {
        proof.factors.clear();
        // The first column that is not known to fit.
        let mut from = 0;
        loop {
            if !proof.reduce(block, control)? {
                return Ok(false);
            }
            if proof.has_room_for(block) {
                if from == 0 && proof.all_fit(control)? {
                    break;
                }
                from = proof.find_denominators(from, control)?;
                // The earlier columns have to be checked with the last denominator.
                if from == frozen.pivots.len() {
                    from = 0;
                    continue;
                }
            }
            if !proof.add_primes(primes, control)? {
                return Ok(false);
            }
        }
    }
    Ok(true)
}

impl Proof<'_> {
    fn add_primes(
        &mut self,
        primes: &mut impl Iterator<Item = Prime>,
        control: &Control,
    ) -> Result<bool> {
        let (frozen, lists) = (self.frozen, self.lists);
        let height = self.heights.iter().max().map_or(0, |bits| bits + MARGIN);
        let least = (height / Prime::IMAGE_BITS + 1) as usize;
        let count = step(self.images.len()).max(least.saturating_sub(self.images.len()));
        if self.images.len() + count > MOST_PRIMES {
            return Ok(false);
        }
        let next = &Vec::from_iter(primes.take(count));
        let job = &|index: usize, control: &Control| image(frozen, lists, next[index], control);
        let images = share((next.len(), image_work(lists)), control, job)?;
        self.images.extend(images.into_iter().flatten());
        self.chinese = Chinese::new(self.images.iter().map(|x| x.prime).collect(), control)?;
        self.expand_weights(control)?;
        Ok(!next.is_empty())
    }

    /// Reduces the block modulo the primes that it lacks, and says whether each leaves zero.
    fn reduce(&mut self, block: usize, control: &Control) -> Result<bool> {
        let (frozen, images) = (self.frozen, &self.images[self.factors.len()..]);
        let job = &|index: usize, control: &Control| frozen.reduce(block, &images[index], control);
        let found = share((images.len(), frozen.work()), control, job)?;
        let is_zero = |lanes: &Vec<Lanes>| frozen.free.iter().all(|&x| lanes[x as usize].is_zero());
        let all_zero = found.iter().all(is_zero);
        self.factors.extend(found);
        Ok(all_zero)
    }

    /// Whether the terms of D·s are small enough.
    fn has_room_for(&self, block: usize) -> bool {
        let (factors, room) = (
            self.lists[self.lists.len() - 1],
            self.chinese.modulus.bits(),
        );
        self.frozen.parts(block).all(|(index, part)| {
            let bits = factors[index].bits() + self.heights[part.list as usize];
            self.denominator.bits() + bits + MARGIN < room
        })
    }

    /// The digits of y/N that have to vanish for a list of this height.
    fn digits_for(height: u64) -> usize {
        (height + MARGIN + 1).div_ceil(BITS) as usize
    }

    /// y/N is the sum of each residue times its weight over its prime, less an integer.
    fn expand_weights(&mut self, control: &Control) -> Result<()> {
        let mut rests = self.chinese.weights(&self.denominator, control)?;
        let heights = &self.heights[..self.heights.len() - 1];
        let digits = Proof::digits_for(heights.iter().copied().fold(0, u64::max)) + NOISE;
        self.fractions.clear();
        for _ in 0..digits {
            control.tick(2 * rests.len() as u64)?;
            let digit = |(rest, prime): (&mut u64, &Prime)| {
                let digit;
                (digit, *rest) = prime.div_rem(*rest << BITS);
                digit as u32
            };
            let digits = rests.iter_mut().zip(&self.chinese.primes).map(digit);
            self.fractions.push(digits.collect());
        }
        Ok(())
    }

    /// A lane whose term y·a in this column is not shown to be small.
    fn large_lane(
        &self,
        column: usize,
        is_vector: bool,
        control: &Control,
    ) -> Result<Option<usize>> {
        let list = self.frozen.pivots[column];
        if list == NONE || self.factors.iter().all(|lanes| lanes[column].is_zero()) {
            return Ok(None);
        }
        let digits = Proof::digits_for(self.heights[list as usize]);
        control.tick(16 + (self.factors.len() * (digits + NOISE + 8)) as u64 / 3)?;
        let residues = Vec::from_iter(self.factors.iter().map(|lanes| lanes[column]));
        // Rounding down loses less than half a unit of the last digit in question, and that much is
        // added. So if those digits vanish, y/N lies within one such unit of zero.
        let (mut sums, mut excess) = ([0; LANES], [0; LANES]);
        vectorized(
            is_vector,
            #[inline(always)]
            || {
                for (place, fractions) in self.fractions[..digits + NOISE].iter().enumerate().rev()
                {
                    let half = u64::from(place == digits) << (BITS - 1);
                    let mut totals = sums.map(|sum| (sum >> BITS) + half);
                    for (lanes, &digit) in residues.iter().zip(fractions) {
                        // Or else the compiler spreads this loop over the lanes, and not the next.
                        std::hint::black_box(());
                        lanes.add_to(&mut totals, digit);
                    }
                    sums = totals;
                    for lane in (0..LANES).filter(|_| place < digits) {
                        excess[lane] |= sums[lane] & ((1 << BITS) - 1);
                    }
                }
            },
        );
        Ok(excess.iter().position(|&bits| bits != 0))
    }

    fn all_fit(&self, control: &Control) -> Result<bool> {
        let (columns, is_vector) = (
            self.frozen.pivots.len(),
            Tuning::of(control).vector_kernels != 0,
        );
        let job = &|index: usize, control: &Control| {
            for column in (0..columns).skip(index * SHARE).take(SHARE) {
                if self.large_lane(column, is_vector, control)?.is_some() {
                    return Ok(false);
                }
            }
            Ok(true)
        };
        let work = (SHARE * self.factors.len() * (self.fractions.len() + 8) / 3) as u64;
        Ok(!share((columns.div_ceil(SHARE), work), control, job)?.contains(&false))
    }

    /// Extends the denominator by those of the columns from one on. Gives the column at which the
    /// primes are too few, or else the number of columns.
    fn find_denominators(&mut self, from: usize, control: &Control) -> Result<usize> {
        let is_vector = Tuning::of(control).vector_kernels != 0;
        for column in from..self.frozen.pivots.len() {
            while let Some(lane) = self.large_lane(column, is_vector, control)? {
                let lead = &self.lists[self.frozen.pivots[column] as usize][0];
                let weights = &self.chinese.weights(&(&self.denominator * lead), control)?;
                let residues = self
                    .factors
                    .iter()
                    .map(|lanes| lanes[column].values()[lane]);
                let sum = self.chinese.value(residues, weights, control)?;
                control.tick(100 + 2 * sum.words() * lead.words())?;
                let further = lead.div_exact(&lead.gcd(&sum));
                if further.is_one() || sum.bits() + MARGIN >= self.chinese.modulus.bits() {
                    return Ok(column);
                }
                self.denominator = &self.denominator * &further;
                self.expand_weights(control)?;
            }
        }
        Ok(self.frozen.pivots.len())
    }
}
