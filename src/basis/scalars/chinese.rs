//! Integers from their residues modulo many primes.

use super::{IntFactor, IntSum, Prime};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;

pub struct Chinese {
    pub primes: Vec<Prime>,
    /// Their product.
    pub modulus: Int,
    /// For each prime, the product of the others, and its inverse modulo that prime.
    cofactors: Vec<(IntFactor, u64)>,
}

impl Chinese {
    pub fn new(primes: Vec<Prime>, control: &Control) -> Result<Chinese> {
        let mut modulus = Int::ONE;
        for prime in &primes {
            control.tick(16 + modulus.words())?;
            modulus = &modulus * &prime.value.into();
        }
        control.reserve(16 * primes.len() * modulus.words() as usize)?;
        let cofactor = |prime: &Prime| {
            control.tick(100 + 8 * modulus.words())?;
            let others = modulus.div_exact(&prime.value.into());
            let residue = prime.residue(&others, &prime.powers(others.words() as usize));
            Ok((IntFactor::new(&others), prime.invert(residue)))
        };
        let cofactors = primes.iter().map(cofactor).collect::<Result<_>>()?;
        Ok(Chinese {
            primes,
            modulus,
            cofactors,
        })
    }

    /// The w with `scale·x ≡ Σ x[j]·w[j]·modulus/primes[j]`, where `x[j]` are the residues of x.
    pub fn weights(&self, scale: &Int, control: &Control) -> Result<Vec<u64>> {
        let weight = |(prime, (_, inverse)): (&Prime, &(IntFactor, u64))| {
            control.tick(8 + 2 * scale.words())?;
            let powers = &prime.powers(scale.words() as usize);
            Ok(prime.reduce(prime.residue(scale, powers) * inverse))
        };
        self.primes
            .iter()
            .zip(&self.cofactors)
            .map(weight)
            .collect()
    }

    /// That sum, as the integer nearest to zero.
    pub fn value(
        &self,
        residues: impl Iterator<Item = u64>,
        weights: &[u64],
        control: &Control,
    ) -> Result<Int> {
        let (mut sum, mut work) = (IntSum::default(), 60);
        for (place, residue) in residues.enumerate() {
            let factor = self.primes[place].reduce(residue * weights[place]);
            work += sum.add_product(&self.cofactors[place].0, &factor.into());
        }
        control.tick(work / 2)?;
        Ok(sum.take().div_rem_nearest(&self.modulus).1)
    }
}
