//! A guess at the common denominator of some fractions, from their residues.
//!
//! One residue gives its fraction away only once the modulus is as long as numerator and denominator
//! together. Several with one denominator d do so far sooner: d and the numerators are a short vector
//! of a lattice. Nothing rests on the guess, so floating point may steer the search.

use num_traits::ToPrimitive;

use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;

/// The weight of the denominator falls by so many bits at a time, which keeps the basis nearly reduced.
const STRIDE: u64 = 16;
/// A vector that is so many bits longer than the shortest is taken to be of no use.
const GAP: u64 = 20;
/// A reduction of a nearly reduced basis needs far fewer steps.
const MAX_STEPS: usize = 1 << 10;

/// A positive d for which each residue times d is unusually short, if one turns up.
pub fn common(residues: &[&Int], modulus: &Int, control: &Control) -> Result<Option<Int>> {
    let width = residues.len() + 1;
    let mut rows = vec![vec![Int::ZERO; width]; width];
    rows[0][0] = Int::ONE;
    for (place, &residue) in (1..).zip(residues) {
        (rows[0][place], rows[place][place]) = (residue.clone(), modulus.clone());
    }
    for shift in (0..modulus.bits() / STRIDE).rev().map(|x| x * STRIDE) {
        control.tick(width.pow(3) as u64 * (50 + 2 * modulus.words()))?;
        let shifts = || std::iter::once(shift).chain(std::iter::repeat(0));
        let size = |row: &Vec<Int>| {
            let entries = row.iter().zip(shifts()).filter(|x| !x.0.is_zero());
            entries.map(|(x, shift)| x.bits() + shift).fold(0, u64::max)
        };
        let top = rows.iter().map(size).fold(0, u64::max);
        let rough = |row: &Vec<Int>| {
            let entry = |(x, shift): (&Int, u64)| scaled(x, shift as i64 - top as i64);
            row.iter().zip(shifts()).map(entry).collect()
        };
        let Some(matrix) = reduction(rows.iter().map(rough).collect()) else {
            break;
        };
        rows = matrix.iter().map(|x| combination(x, &rows)).collect();
        let least = rows.iter().map(size).fold(top, u64::min);
        rows.retain(|row| size(row) < least + GAP);
        if let [row] = &rows[..] {
            return Ok(Some(row[0].abs()).filter(|d| !d.is_zero()));
        }
    }
    Ok(None)
}

/// About `x·2^exponent`.
fn scaled(x: &Int, exponent: i64) -> f64 {
    let dropped = x.bits().saturating_sub(60);
    let head = (&*x.to_big() >> dropped).to_f64().unwrap_or(0.0);
    head * 2f64.powi((exponent + dropped as i64).clamp(-1000, 0) as i32)
}

fn combination(factors: &[i64], rows: &[Vec<Int>]) -> Vec<Int> {
    let mut sum = vec![Int::ZERO; rows[0].len()];
    for (&factor, row) in factors.iter().zip(rows).filter(|x| *x.0 != 0) {
        for (sum, entry) in sum.iter_mut().zip(row) {
            *sum = &*sum + &(entry * &factor.into());
        }
    }
    sum
}

/// The integer matrix by which Lenstra, Lenstra and Lovász's algorithm reduces some rows. There is
/// none if the precision does not suffice.
fn reduction(mut rows: Vec<Vec<f64>>) -> Option<Vec<Vec<i64>>> {
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(x, y)| x * y).sum::<f64>();
    let unit = |i: usize| (0..rows.len()).map(|j| i64::from(i == j)).collect();
    let mut matrix: Vec<Vec<i64>> = (0..rows.len()).map(unit).collect();
    // The parts of the reduced rows that are orthogonal to those before them.
    let mut heights: Vec<Vec<f64>> = Vec::new();
    for _ in 0..MAX_STEPS {
        let next = heights.len();
        if next == rows.len() {
            return Some(matrix);
        }
        let (mut height, mut last_share) = (rows[next].clone(), 0.0);
        for (earlier, below) in heights.iter().enumerate().rev() {
            let share = dot(&rows[next], below) / dot(below, below);
            let (factor, rest) = (share.round(), share - share.round());
            for place in 0..height.len() {
                height[place] -= factor * rows[earlier][place] + rest * below[place];
                rows[next][place] -= factor * rows[earlier][place];
            }
            let (done, open) = matrix.split_at_mut(next);
            for (entry, part) in open[0].iter_mut().zip(&done[earlier]) {
                *entry = entry.checked_sub(part.checked_mul(factor.to_i64()?)?)?;
            }
            if earlier + 1 == next {
                last_share = rest;
            }
        }
        let bound = |last: &Vec<f64>| (0.75 - last_share * last_share) * dot(last, last);
        if dot(&height, &height) < heights.last().map_or(0.0, bound) {
            rows.swap(next - 1, next);
            matrix.swap(next - 1, next);
            heights.pop();
        } else {
            heights.push(height);
        }
    }
    None
}
