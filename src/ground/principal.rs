//! Principal ideal rings, and their linear algebra in terms of gcds.

use super::{Coeff, Ground, Int};
use crate::control::Control;
use crate::error::Result;

/// An invertible matrix that takes (a, b) to (gcd, 0): `x·a + y·b = gcd` and `u·a + v·b = 0`.
#[derive(Clone, Debug)]
pub struct Bezout<E = Coeff> {
    pub gcd: E,
    pub x: E,
    pub y: E,
    pub u: E,
    pub v: E,
}

impl<E> Bezout<E> {
    pub fn map<F>(self, convert: impl Fn(E) -> F) -> Bezout<F> {
        Bezout {
            gcd: convert(self.gcd),
            x: convert(self.x),
            y: convert(self.y),
            u: convert(self.u),
            v: convert(self.v),
        }
    }
}

impl Bezout<Int> {
    /// The matrix of determinant 1 for two integers, not both zero.
    pub fn of(a: &Int, b: &Int) -> Self {
        let (gcd, x, y) = a.extended_gcd(b);
        let (u, v) = (-&b.div_exact(&gcd), a.div_exact(&gcd));
        Bezout { gcd, x, y, u, v }
    }
}

/// A principal ideal ring, with or without zero divisors.
pub trait Principal: Ground {
    /// The matrix for two non-zero elements.
    fn bezout(&self, a: &Coeff, b: &Coeff) -> Bezout;

    /// `(q, r)` with `a = q·b + r`, for non-zero b. The remainder depends only on the class of a
    /// modulo b, and is zero for the multiples of b.
    fn div_rem(&self, a: &Coeff, b: &Coeff) -> (Coeff, Coeff);

    /// A unit that takes the non-zero element a to its canonical associate. That of a unit is 1.
    fn normalizer(&self, a: &Coeff) -> Coeff;

    /// A generator of the ideal of two non-zero elements.
    fn gcd(&self, a: &Coeff, b: &Coeff) -> Coeff {
        self.bezout(a, b).gcd
    }

    /// A generator of the elements x with `x·a = 0`, for non-zero a.
    fn annihilator(&self, _a: &Coeff) -> Coeff {
        self.zero()
    }

    /// Whether the non-zero element a divides b.
    fn divides(&self, a: &Coeff, b: &Coeff) -> bool {
        self.is_zero(&self.div_rem(b, a).1)
    }
}

/// [`Principal::bezout`] by Euclid's algorithm, for a ring whose remainders get smaller.
pub fn euclid(ring: &dyn Principal, a: &Coeff, b: &Coeff, control: &Control) -> Result<Bezout> {
    let mut upper = [a.clone(), ring.one(), ring.zero()];
    let mut lower = [b.clone(), ring.zero(), ring.one()];
    while !ring.is_zero(&lower[0]) {
        control.tick(8 * upper[0].words() * lower[0].words())?;
        // Canonical divisors keep the coefficients of polynomials small.
        let unit = ring.normalizer(&lower[0]);
        if !ring.is_one(&unit) {
            lower = lower.map(|entry| ring.mul(&entry, &unit));
        }
        let (quotient, remainder) = ring.div_rem(&upper[0], &lower[0]);
        let step = |i: usize| ring.sub(&upper[i], &ring.mul(&quotient, &lower[i]));
        let next = [remainder, step(1), step(2)];
        upper = std::mem::replace(&mut lower, next);
    }
    let ([gcd, x, y], [_, u, v]) = (upper, lower);
    Ok(Bezout { gcd, x, y, u, v })
}

/// Column operations that take a tuple to its gcd, one entry at a time.
struct Chain<'a> {
    ring: &'a dyn Principal,
    gcd: Coeff,
    /// `gcd = Σ factors[i]·cs[i]`.
    factors: Vec<Coeff>,
}

impl<'a> Chain<'a> {
    fn new(ring: &'a dyn Principal, length: usize) -> Self {
        Chain {
            ring,
            gcd: ring.zero(),
            factors: vec![ring.zero(); length],
        }
    }

    fn scaled(&self, by: &Coeff) -> Vec<Coeff> {
        self.factors.iter().map(|x| self.ring.mul(x, by)).collect()
    }

    /// Takes in `cs[index] = c`, and gives the syzygy that this uncovers.
    fn absorb(&mut self, index: usize, c: &Coeff, control: &Control) -> Result<Option<Vec<Coeff>>> {
        let ring = self.ring;
        control.tick(8 * c.words() * self.gcd.words() * self.factors.len() as u64)?;
        if ring.is_zero(&self.gcd) && !ring.is_zero(c) {
            self.gcd = c.clone();
            self.factors[index] = ring.one();
            return Ok(None);
        }
        let combine = |old: &Coeff, new: Coeff| {
            let mut tuple = self.scaled(old);
            tuple[index] = new;
            tuple
        };
        if ring.is_zero(c) {
            return Ok(Some(combine(&ring.zero(), ring.one())));
        }
        let Bezout { gcd, x, y, u, v } = ring.bezout(&self.gcd, c);
        let syzygy = combine(&u, v);
        self.factors = combine(&x, y);
        self.gcd = gcd;
        Ok(Some(syzygy))
    }
}

/// [`Ground::solve`] for a principal ideal ring. It uses the shortest prefix of `cs` that will do.
pub fn solve(
    ring: &dyn Principal,
    b: &Coeff,
    cs: &[Coeff],
    control: &Control,
) -> Result<Option<Vec<Coeff>>> {
    let mut chain = Chain::new(ring, cs.len());
    if ring.is_zero(b) {
        return Ok(Some(chain.factors));
    }
    for (index, c) in cs.iter().enumerate().filter(|(_, c)| !ring.is_zero(c)) {
        chain.absorb(index, c, control)?;
        let (quotient, remainder) = ring.div_rem(b, &chain.gcd);
        if ring.is_zero(&remainder) {
            return Ok(Some(chain.scaled(&quotient)));
        }
    }
    Ok(None)
}

/// [`Ground::contains`] for a principal ideal ring, which needs no cofactors.
pub fn contains(ring: &dyn Principal, b: &Coeff, cs: &[Coeff], control: &Control) -> Result<bool> {
    let mut gcd: Option<Coeff> = None;
    for c in cs.iter().filter(|c| !ring.is_zero(c)) {
        control.tick(8 * c.words() * b.words())?;
        let next = gcd.map_or_else(|| c.clone(), |gcd| ring.gcd(&gcd, c));
        if ring.divides(&next, b) {
            return Ok(true);
        }
        gcd = Some(next);
    }
    Ok(ring.is_zero(b))
}

/// [`Ground::syzygies`] for a principal ideal ring.
pub fn syzygies(ring: &dyn Principal, cs: &[Coeff], control: &Control) -> Result<Vec<Vec<Coeff>>> {
    let mut chain = Chain::new(ring, cs.len());
    let mut found = Vec::new();
    for (index, c) in cs.iter().enumerate() {
        found.extend(chain.absorb(index, c, control)?);
    }
    if !ring.is_zero(&chain.gcd) {
        let annihilator = ring.annihilator(&chain.gcd);
        if !ring.is_zero(&annihilator) {
            found.push(chain.scaled(&annihilator));
        }
    }
    Ok(found)
}

/// The methods of [`Ground`] that follow from [`Principal`].
macro_rules! ground_from_principal {
    () => {
        fn principal(&self) -> Option<&dyn $crate::ground::Principal> {
            Some(self)
        }

        fn solve(
            &self,
            b: &Coeff,
            cs: &[Coeff],
            control: &$crate::control::Control,
        ) -> $crate::error::Result<Option<Vec<Coeff>>> {
            $crate::ground::principal::solve(self, b, cs, control)
        }

        fn syzygies(
            &self,
            cs: &[Coeff],
            control: &$crate::control::Control,
        ) -> $crate::error::Result<Vec<Vec<Coeff>>> {
            $crate::ground::principal::syzygies(self, cs, control)
        }
    };
}

pub(crate) use ground_from_principal;
