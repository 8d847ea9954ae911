//! Hilbert series of monomial ideals.

use std::collections::BTreeMap;

use super::degree;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;

/// A polynomial in one variable z, by degree.
#[derive(Clone, Debug)]
pub struct Numerator(BTreeMap<u64, Int>);

impl Numerator {
    /// The product of all `1 - z^d`: the numerator for a regular sequence of these degrees.
    pub fn regular(degrees: impl IntoIterator<Item = u64>, control: &Control) -> Result<Numerator> {
        let mut product = Numerator(BTreeMap::from([(0, Int::ONE)]));
        for degree in degrees {
            control.tick(32 * product.0.len() as u64)?;
            product.subtract(&product.clone(), degree);
        }
        Ok(product)
    }

    /// The numerator for a free module modulo one ideal in each of some components, less 1 for
    /// each component but one. So it is the ideal's own if there is one, and the rank plays no part.
    pub fn of_module<'a>(
        ideals: impl Iterator<Item = &'a Hilbert>,
        control: &Control,
    ) -> Result<Numerator> {
        let one = Hilbert::default().numerator;
        let mut sum = one.clone();
        for Hilbert { numerator, .. } in ideals {
            control.tick(32 * numerator.0.len() as u64)?;
            let mut part = one.clone();
            part.subtract(numerator, 0);
            sum.subtract(&part, 0);
        }
        Ok(sum)
    }

    /// `self -= z^shift·other`.
    fn subtract(&mut self, other: &Numerator, shift: u64) {
        for (degree, c) in &other.0 {
            let entry = self.0.entry(degree + shift).or_default();
            *entry = &*entry - c;
        }
    }

    /// By how much this Hilbert function lies above another one in a degree, given that they
    /// agree in all lower degrees.
    pub fn excess(&self, other: &Numerator, degree: u64) -> Int {
        let at = |n: &Numerator| n.0.get(&degree).cloned().unwrap_or_default();
        &at(self) - &at(other)
    }

    /// Whether the two Hilbert functions agree in all degrees below this one.
    pub fn agrees_below(&self, other: &Numerator, degree: u64) -> bool {
        let mut degrees = self.0.range(..degree).chain(other.0.range(..degree));
        degrees.all(|(&degree, _)| self.excess(other, degree).is_zero())
    }
}

/// A growing monomial ideal I in n variables. The Hilbert series of the quotient by I is
/// `numerator / (1 - z)^n`.
#[derive(Clone)]
pub struct Hilbert {
    generators: Vec<Vec<u32>>,
    pub numerator: Numerator,
}

impl Default for Hilbert {
    fn default() -> Self {
        Hilbert {
            generators: Vec::new(),
            numerator: Numerator(BTreeMap::from([(0, Int::ONE)])),
        }
    }
}

impl Hilbert {
    /// Adds a generator, given by its exponents.
    pub fn insert(&mut self, monomial: &[u32], control: &Control) -> Result<()> {
        let mut open = vec![(
            degree(monomial),
            quotient(&self.generators, monomial, control)?,
        )];
        while let Some((shift, mut ideal)) = open.pop() {
            control.tick(64 + 2 * (ideal.len() * monomial.len()) as u64)?;
            let Some(pivot) = pivot(&ideal) else {
                let part = Numerator::regular(ideal.iter().map(|m| degree(m)), control)?;
                self.numerator.subtract(&part, shift);
                continue;
            };
            open.push((shift + degree(&pivot), quotient(&ideal, &pivot, control)?));
            ideal.retain(|m| !divides(&pivot, m));
            ideal.push(pivot);
            open.push((shift, ideal));
        }
        self.generators.push(monomial.to_vec());
        Ok(())
    }
}

fn divides(a: &[u32], b: &[u32]) -> bool {
    a.iter().zip(b).all(|(x, y)| x <= y)
}

/// The minimal generators of `ideal : monomial`.
fn quotient(ideal: &[Vec<u32>], monomial: &[u32], control: &Control) -> Result<Vec<Vec<u32>>> {
    let mut flat = Vec::with_capacity(ideal.len() * monomial.len());
    let mut order = Vec::with_capacity(ideal.len());
    for m in ideal {
        let start = flat.len();
        flat.extend(m.iter().zip(monomial).map(|(a, b)| a.saturating_sub(*b)));
        let bit = |(i, &e): (usize, &u32)| u64::from(e > 0) << (i % 64);
        let mask = flat[start..]
            .iter()
            .enumerate()
            .map(bit)
            .fold(0, |a, b| a | b);
        order.push((degree(&flat[start..]), start, mask));
    }
    order.sort_unstable();
    let (mut minimal, mut masks) = (Vec::<Vec<u32>>::new(), Vec::new());
    for (_, start, mask) in order {
        control.tick(16 + (monomial.len() + minimal.len() / 4) as u64)?;
        let m = &flat[start..][..monomial.len()];
        let mut kept = minimal.iter().zip(&masks);
        if !kept.any(|(other, bits)| bits & !mask == 0 && divides(other, m)) {
            minimal.push(m.to_vec());
            masks.push(mask);
        }
    }
    Ok(minimal)
}

/// A power of a variable that splits a minimally generated ideal into two simpler ones, or `None`
/// if no two generators share a variable.
fn pivot(ideal: &[Vec<u32>]) -> Option<Vec<u32>> {
    let variables = ideal.first()?.len();
    let users = |variable: usize| ideal.iter().filter(move |m| m[variable] > 0);
    let (count, variable) = (0..variables).map(|i| (users(i).count(), i)).max()?;
    if count < 2 {
        return None;
    }
    let mut exponents: Vec<u32> = users(variable).map(|m| m[variable]).collect();
    exponents.sort_unstable();
    let mut power = vec![0; variables];
    // A pure power has the largest exponent alone, so the lower median lies outside the ideal.
    power[variable] = exponents[(count - 1) / 2];
    Some(power)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_series_counts_the_monomials_outside_the_ideal() {
        let control = Control::default();
        let mut state = 1u64;
        let mut next = || {
            state = state.wrapping_mul(6364136223846793005).wrapping_add(1);
            (state >> 33) as u32 % 4
        };
        for _ in 0..50 {
            let ideal: Vec<Vec<u32>> = (0..6).map(|_| vec![next(), next(), next()]).collect();
            let mut hilbert = Hilbert::default();
            for m in &ideal {
                hilbert.insert(m, &control).unwrap();
            }
            for d in 0..12u32 {
                let all = (0..=d).flat_map(|a| (0..=d - a).map(move |b| [a, b, d - a - b]));
                let outside = all.filter(|m| !ideal.iter().any(|g| divides(g, m))).count();
                let terms = hilbert.numerator.0.range(..=u64::from(d));
                let series = terms.map(|(&k, c)| {
                    let rest = i64::from(d) - k as i64;
                    c.to_i64().unwrap() * (rest + 1) * (rest + 2) / 2
                });
                assert_eq!(
                    series.sum::<i64>(),
                    outside as i64,
                    "{ideal:?} in degree {d}"
                );
            }
        }
    }
}
