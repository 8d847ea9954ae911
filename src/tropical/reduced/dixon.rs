//! The vector in the span of some integer rows that has given first entries, by Dixon's method.
//!
//! The factors of the rows are found one digit at a time, to the base of a word-size prime. They
//! are long, but the vector is short, so only it is reconstructed and the caller confirms it.

use std::rc::Rc;

use crate::basis::scalars::{IntFactor, IntSum, remove_content};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Int, is_prime};

/// A 128-bit sum holds 2^28 products of residues modulo a prime below this.
const PRIME_BOUND: u64 = 1 << 50;
/// The bits by which a fraction must be shorter than the modulus, so that few are accidents.
const SLACK: u64 = 32;

/// Sparse rows, by their columns and values. The first columns make an invertible square.
pub struct Matrix {
    pub rows: Vec<(Vec<u32>, Rc<[Int]>)>,
    pub width: usize,
}

type Sparse = Vec<(u32, u64)>;

/// A row of the square modulo the prime is `Σ lower[j]·step[j] + step / inverse`.
struct Step {
    lower: Sparse,
    inverse: u64,
    /// The column in which the step is 1 and all later ones are 0.
    column: usize,
    /// Its other entries.
    upper: Sparse,
}

/// The square in echelon form modulo a prime.
struct Echelon {
    prime: u64,
    steps: Vec<Step>,
}

pub struct Solver {
    pub matrix: Matrix,
    echelon: Echelon,
}

impl Echelon {
    /// `None` if the prime divides the determinant.
    fn new(matrix: &Matrix, prime: u64, control: &Control) -> Result<Option<Echelon>> {
        let (count, steps) = (matrix.rows.len(), Vec::new());
        let (mut echelon, mut sums) = (Echelon { prime, steps }, vec![0; count]);
        for (columns, values) in &matrix.rows {
            for (&column, value) in columns.iter().zip(&**values) {
                control.tick(8 * value.words())?;
                if let Some(sum) = sums.get_mut(column as usize) {
                    *sum = echelon.residue(value);
                }
            }
            let lower = echelon.clear(&mut sums, control)?;
            let entries = (0..).zip(&mut sums).map(|x| (x.0, echelon.take(x.1)));
            let mut entries = entries.filter(|entry| entry.1 != 0);
            let Some((column, lead)) = entries.next() else {
                return Ok(None);
            };
            let inverse = Int::from(lead).inverse_modulo(&prime.into());
            let inverse = echelon.residue(&inverse.expect("the modulus is prime")) as u64;
            let upper = Sparse::from_iter(entries.map(|x| (x.0, echelon.mul(x.1, inverse))));
            control.tick(200 + count as u64 / 2 + 20 * upper.len() as u64)?;
            echelon.steps.push(Step {
                lower,
                inverse,
                column: column as usize,
                upper,
            });
        }
        Ok(Some(echelon))
    }

    fn residue(&self, value: &Int) -> u128 {
        let residue = value.modulo(&self.prime.into()).to_u64();
        residue.expect("a residue fits a word").into()
    }

    /// Empties a sum, and gives its residue.
    fn take(&self, sum: &mut u128) -> u64 {
        match std::mem::take(sum) {
            0 => 0,
            sum => (sum % u128::from(self.prime)) as u64,
        }
    }

    fn mul(&self, a: u64, b: u64) -> u64 {
        self.take(&mut (u128::from(a) * u128::from(b)))
    }

    fn subtract(&self, sums: &mut [u128], factor: u64, row: &Sparse) -> u64 {
        let negative = u128::from(self.prime - factor);
        for &(place, value) in row {
            sums[place as usize] += negative * u128::from(value);
        }
        10 + row.len() as u64 / 2
    }

    /// Clears the columns of the steps, and gives the factor of each step.
    fn clear(&self, sums: &mut [u128], control: &Control) -> Result<Sparse> {
        let mut factors = Vec::new();
        control.tick(self.steps.len() as u64 / 2)?;
        for (index, step) in (0..).zip(&self.steps) {
            let factor = self.take(&mut sums[step.column]);
            if factor != 0 {
                control.tick(self.subtract(sums, factor, &step.upper))?;
                factors.push((index, factor));
            }
        }
        Ok(factors)
    }

    /// The least factors, of either sign, by which the rows add up to a vector modulo the prime.
    fn solve(&self, vector: &[Int], control: &Control) -> Result<Vec<i64>> {
        let mut sums: Vec<u128> = vector.iter().map(|value| self.residue(value)).collect();
        for (index, factor) in self.clear(&mut sums, control)? {
            sums[index as usize] = factor.into();
        }
        let mut factors = vec![0; sums.len()];
        for (index, step) in self.steps.iter().enumerate().rev() {
            let factor = self.mul(self.take(&mut sums[index]), step.inverse);
            if factor != 0 {
                control.tick(self.subtract(&mut sums, factor, &step.lower))?;
                let excess = self.prime * u64::from(2 * factor > self.prime);
                factors[index] = factor as i64 - excess as i64;
            }
        }
        Ok(factors)
    }
}

impl Solver {
    pub fn new(matrix: Matrix, control: &Control) -> Result<Solver> {
        let mut prime = PRIME_BOUND;
        loop {
            prime -= 1;
            if is_prime(&prime.into(), control)?
                && let Some(echelon) = Echelon::new(&matrix, prime, control)?
            {
                return Ok(Solver { matrix, echelon });
            }
        }
    }

    /// The least positive integer multiple of the vector in the rows' span over QQ that starts with
    /// these entries. `is_in_span` decides on a proposal.
    pub fn extend(
        &self,
        start: &[Int],
        mut is_in_span: impl FnMut(&[Int]) -> Result<bool>,
        control: &Control,
    ) -> Result<Vec<Int>> {
        let Matrix { rows, width } = &self.matrix;
        let (prime, mut modulus) = (Int::from(self.echelon.prime), Int::ONE);
        let (mut rest, mut tail) = (start.to_vec(), vec![Int::ZERO; width - rows.len()]);
        let mut sums: Vec<IntSum> = (0..*width).map(|_| IntSum::default()).collect();
        let (mut digits, mut attempt) = (0, 3);
        loop {
            let factors = self.echelon.solve(&rest, control)?;
            for (factor, (columns, values)) in factors.into_iter().zip(rows).filter(|x| x.0 != 0) {
                let (factor, terms) = (
                    IntFactor::new(&factor.into()),
                    columns.iter().zip(&**values),
                );
                let work = terms.map(|(&x, value)| sums[x as usize].add_product(&factor, value));
                control.tick(work.sum())?;
            }
            let mut found = sums.iter_mut().map(IntSum::take);
            for (entry, sum) in rest.iter_mut().zip(&mut found) {
                control.tick(30 * sum.words())?;
                *entry = (&*entry - &sum).div_exact(&prime);
            }
            for (entry, sum) in tail.iter_mut().zip(found) {
                control.tick(30 + 2 * modulus.words() * sum.words())?;
                *entry = &*entry + &(&sum * &modulus);
            }
            if rest.iter().all(Int::is_zero) {
                return Ok([start, &tail].concat());
            }
            (modulus, digits) = (&modulus * &prime, digits + 1);
            if digits == attempt {
                attempt += 1 + attempt / 3;
                if let Some(row) = reconstruct(start, &tail, &modulus, control)?
                    && is_in_span(&row)?
                {
                    return Ok(row);
                }
            }
        }
    }
}

/// Some integers and the short fractions that have these residues, times their common denominator.
fn reconstruct(
    integers: &[Int],
    residues: &[Int],
    modulus: &Int,
    control: &Control,
) -> Result<Option<Vec<Int>>> {
    let half = (modulus.bits() - SLACK) / 2;
    let times = |factor: &Int, residue: &Int| {
        control.tick(40 + 2 * modulus.words().pow(2))?;
        Ok((factor * residue).div_rem_nearest(modulus).1)
    };
    let mut common = Int::ONE;
    for residue in residues {
        // Each remainder of Euclid's algorithm is the residue times its factor.
        let mut earlier = (modulus.clone(), Int::ZERO);
        let mut later = (times(&common, residue)?.abs(), Int::ONE);
        while later.0.bits() > half {
            control.tick(60 + 4 * modulus.words())?;
            let (quotient, remainder) = earlier.0.div_rem(&later.0);
            let factor = &earlier.1 - &(&quotient * &later.1);
            earlier = std::mem::replace(&mut later, (remainder, factor));
        }
        common = &common * &later.1.abs();
        if common.bits() > half {
            return Ok(None);
        }
    }
    let scaled = integers.iter().map(|integer| Ok(integer * &common));
    let numerators = residues.iter().map(|residue| times(&common, residue));
    let mut row = scaled.chain(numerators).collect::<Result<Vec<_>>>()?;
    remove_content(&mut row, &common, control)?;
    Ok(Some(row))
}
