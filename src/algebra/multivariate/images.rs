//! Polynomials in one variable modulo a prime of one word, with the highest coefficient first.

use num_modular::{Montgomery, Reducer};

use crate::control::Control;
use crate::error::Result;
use crate::ground::{Int, Scattered};
use crate::poly::Poly;

/// Residues in Montgomery's form, and a supply of pseudo-random ones.
pub struct Field {
    pub prime: u64,
    pub one: u64,
    form: Montgomery<u64>,
    scattered: Scattered,
}

impl Field {
    pub fn new(prime: u64, seed: u64) -> Field {
        let form = Montgomery::<u64>::new(prime);
        Field {
            prime,
            one: form.transform(1),
            form,
            scattered: Scattered::new(seed),
        }
    }

    /// A number from 1 to below a bound.
    pub fn random_below(&self, bound: u64) -> u64 {
        1 + self.scattered.below(bound - 1)
    }

    pub fn random(&self) -> u64 {
        self.random_below(self.prime)
    }

    #[inline]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        self.form.mul(&a, &b)
    }

    #[inline]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        (a + b).min((a + b).wrapping_sub(self.prime))
    }

    #[inline]
    pub fn sub(&self, a: u64, b: u64) -> u64 {
        self.add(a, self.prime - b)
    }

    pub fn inverse(&self, a: u64) -> Option<u64> {
        self.form.inv(a).filter(|_| a != 0)
    }

    pub fn of(&self, n: &Int) -> u64 {
        let residue = n.modulo(&self.prime.into()).to_u64();
        self.form.transform(residue.unwrap_or(0))
    }

    pub fn integer(&self, a: u64) -> Int {
        self.form.residue(a).into()
    }

    pub fn residues(&self, f: &Poly) -> Vec<u64> {
        (f.coefficients().iter().map(|c| self.of(c.numerator()))).collect()
    }

    /// The values of monomials at a point.
    pub fn values<'m>(
        &self,
        monomials: impl Iterator<Item = &'m [u32]>,
        point: &[u64],
    ) -> Vec<u64> {
        let moved = point.iter().enumerate().filter(|x| *x.1 != self.one);
        let mut powers: Vec<(usize, Vec<u64>)> = moved.map(|(i, &x)| (i, vec![x])).collect();
        let value = |monomial: &[u32]| {
            let mut product = self.one;
            for (i, powers) in powers.iter_mut().filter(|x| monomial[x.0] > 0) {
                while powers.len() < monomial[*i] as usize {
                    powers.push(self.mul(powers[0], powers[powers.len() - 1]));
                }
                product = self.mul(product, powers[monomial[*i] as usize - 1]);
            }
            product
        };
        monomials.map(value).collect()
    }

    /// Leaves the quotient by a monic divisor at the start of f, and the remainder at its end.
    pub fn divide(&self, f: &mut [u64], divisor: &[u64]) {
        for place in 0..(f.len() + 1).saturating_sub(divisor.len()) {
            let factor = f[place];
            for (sum, &c) in f[place + 1..].iter_mut().zip(&divisor[1..]) {
                *sum = self.sub(*sum, self.mul(factor, c));
            }
        }
    }

    /// Drops the leading zeros, and makes the rest monic.
    pub fn make_monic(&self, f: &mut Vec<u64>) {
        f.drain(..f.iter().take_while(|&&c| c == 0).count());
        if let Some(inverse) = f.first().and_then(|&lead| self.inverse(lead)) {
            f.iter_mut().for_each(|c| *c = self.mul(*c, inverse));
        }
    }

    /// The monic gcd. Its remainders are scaled, since an inverse costs a hundred products.
    pub fn gcd(&self, f: &[u64], g: &[u64], control: &Control) -> Result<Vec<u64>> {
        let (mut f, mut g) = (f.to_vec(), g.to_vec());
        let (mut f, mut g) = (&mut f[..], &mut g[..]);
        loop {
            let zeros = g.iter().take_while(|&&c| c == 0).count();
            g = &mut g[zeros..];
            let Some(&lead) = g.first() else { break };
            while f.len() >= g.len() {
                control.tick(8 + 3 * f.len() as u64)?;
                let factor = f[0];
                f = &mut f[1..];
                if factor != 0 {
                    f.iter_mut().for_each(|c| *c = self.mul(*c, lead));
                    for (sum, &c) in f.iter_mut().zip(&g[1..]) {
                        *sum = self.sub(*sum, self.mul(factor, c));
                    }
                }
            }
            std::mem::swap(&mut f, &mut g);
        }
        let mut gcd = f.to_vec();
        self.make_monic(&mut gcd);
        Ok(gcd)
    }
}
