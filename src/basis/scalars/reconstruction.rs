//! A guess at a polynomial over QQ, from its images modulo several primes.

use crate::control::Control;
use crate::error::Result;
use crate::ground::{Int, Rationals};
use crate::poly::Poly;

/// A fraction is believed if it is this many bits shorter than the modulus.
pub const SPARE_BITS: u64 = 24;

/// A polynomial that is known modulo a product of primes.
pub struct Images {
    /// A polynomial with the same monomials.
    shape: Poly,
    residues: Vec<Int>,
    modulus: Int,
    /// The coefficient that the last guess failed on. It is tried first.
    hardest: usize,
}

impl Images {
    /// One of which only the monomials are known.
    pub fn new(shape: Poly) -> Images {
        Images {
            residues: vec![Int::ZERO; shape.term_count()],
            shape,
            modulus: Int::ONE,
            hardest: 0,
        }
    }

    /// Takes in the coefficients modulo further primes.
    pub fn add(&mut self, image: &[Int], further: &Int, control: &Control) -> Result<()> {
        let inverse = self.modulus.inverse_modulo(further);
        let inverse = inverse.expect("the primes are new");
        control.reserve(8 * further.words() as usize * image.len())?;
        for (old, new) in self.residues.iter_mut().zip(image) {
            control.tick(100 + self.modulus.words() * further.words())?;
            let digit = &(new - &old.modulo(further)) * &inverse;
            *old = &*old + &(&digit.modulo(further) * &self.modulus);
        }
        self.modulus = &self.modulus * further;
        Ok(())
    }

    /// The polynomial, if all its coefficients look like short fractions.
    pub fn guess(&mut self, control: &Control) -> Result<Option<Poly>> {
        let modulus = &self.modulus;
        let Some((_, mut common)) = fraction(&self.residues[self.hardest], modulus, control)?
        else {
            return Ok(None);
        };
        let mut guess = self.shape.filter(|_, _| false);
        for (index, (residue, m)) in self.residues.iter().zip(self.shape.monomials()).enumerate() {
            control.tick(100 + 4 * modulus.words() * modulus.words().max(common.words()))?;
            // Denominators mostly divide those before them, which spares Euclid's algorithm.
            let scaled = (residue * &common).div_rem_nearest(modulus).1;
            if scaled.bits() + SPARE_BITS < modulus.bits() && !scaled.is_zero() {
                guess.push(Rationals::fraction(&scaled, &common), m);
            } else if let Some((numerator, denominator)) = fraction(residue, modulus, control)? {
                common = common.lcm(&denominator);
                guess.push(Rationals::fraction(&numerator, &denominator), m);
            } else if let Some((numerator, further)) =
                fraction(&scaled.modulo(modulus), modulus, control)?
            {
                common = &common * &further;
                guess.push(Rationals::fraction(&numerator, &common), m);
            } else {
                self.hardest = index;
                return Ok(None);
            }
        }
        Ok(Some(guess))
    }
}

/// A short non-zero numerator and a positive denominator whose quotient is the residue.
pub fn fraction(residue: &Int, modulus: &Int, control: &Control) -> Result<Option<(Int, Int)>> {
    let (mut earlier, mut later) = ((modulus.clone(), Int::ZERO), (residue.clone(), Int::ONE));
    while !later.0.is_zero() {
        control.tick(64 + 2 * modulus.words())?;
        let (numerator, denominator) = &later;
        if numerator.bits() + denominator.bits() + SPARE_BITS < modulus.bits() {
            return Ok(Some(match denominator.is_negative() {
                true => (-numerator, -denominator),
                false => later,
            }));
        }
        let (quotient, rest) = earlier.0.div_rem(numerator);
        let next = (rest, &earlier.1 - &(&quotient * denominator));
        earlier = std::mem::replace(&mut later, next);
    }
    Ok(None)
}
