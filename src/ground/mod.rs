//! Ground rings.
//!
//! A ring is a context object that acts on plain [`Coeff`] values. [`Ground`] is the paper's
//! interface: arithmetic, linear equations and syzygies. [`Principal`] adds greatest common
//! divisors, which unlock pairs and strong bases.

mod chart;
mod gcd;
mod int;
mod integers;
mod limbs;
mod primality;
pub mod principal;
mod rationals;
mod residues;
mod scattered;

use std::any::Any;
use std::fmt::{Debug, Display};
use std::sync::Arc;

use crate::control::Control;
use crate::error::Result;
pub use chart::{Chart, Terms};
pub use int::Int;
pub use integers::Integers;
pub use limbs::divide_limbs;
pub use primality::is_prime;
pub use principal::{Bezout, Principal};
pub use rationals::Rationals;
pub use residues::Residues;
pub use scattered::Scattered;

/// An element of a ground ring, which only that ring can interpret.
#[derive(Clone, Debug)]
pub enum Coeff {
    /// An integer, or a least non-negative residue.
    Int(Int),
    /// A numerator and a denominator above 1, in lowest terms.
    Ratio(Arc<(Int, Int)>),
    /// An element of any other ring.
    Other(Arc<Opaque<dyn Any + Send + Sync>>),
}

/// A value of a ring's own type, with its [`Coeff::words`].
#[derive(Debug)]
pub struct Opaque<T: ?Sized> {
    words: u64,
    value: T,
}

impl Coeff {
    /// A coefficient that holds any value. A product should cost about the product of the `words`.
    pub fn wrap(value: impl Any + Send + Sync, words: u64) -> Coeff {
        Coeff::Other(Arc::new(Opaque { words, value }))
    }

    /// The value that was wrapped, for the ring that did so.
    pub fn value<T: Any>(&self) -> &T {
        let value = match self {
            Coeff::Other(x) => x.value.downcast_ref(),
            _ => None,
        };
        value.expect("a coefficient of another ground ring")
    }

    /// The numerator, for a coefficient of ZZ, ZZ/m, GF(p) or QQ.
    #[inline]
    pub fn numerator(&self) -> &Int {
        match self {
            Coeff::Int(x) => x,
            Coeff::Ratio(x) => &x.0,
            Coeff::Other(_) => unreachable!("a coefficient of another ground ring"),
        }
    }

    /// The positive denominator, for a coefficient of ZZ, ZZ/m, GF(p) or QQ.
    #[inline]
    pub fn denominator(&self) -> &Int {
        static ONE: Int = Int::ONE;
        match self {
            Coeff::Ratio(x) => &x.1,
            _ => &ONE,
        }
    }

    /// A measure of the cost of arithmetic with this value, for counting work.
    #[inline]
    pub fn words(&self) -> u64 {
        match self {
            Coeff::Int(x) => x.words(),
            Coeff::Ratio(x) => 4 * (x.0.words() + x.1.words()),
            Coeff::Other(x) => x.words,
        }
    }
}

impl From<Int> for Coeff {
    #[inline]
    fn from(x: Int) -> Coeff {
        Coeff::Int(x)
    }
}

/// Which of the rings with a representation of their own in the engine a ground ring is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroundKind<'a> {
    Integers,
    Rationals,
    /// ZZ/m or GF(p), with the modulus.
    Residues(&'a Int),
    Other,
}

/// A noetherian ring in which linear equations can be solved. It displays in the ring syntax.
pub trait Ground: Any + Debug + Display + Send + Sync {
    fn kind(&self) -> GroundKind<'_> {
        GroundKind::Other
    }

    /// The ring's gcd operations, if it is a principal ideal ring.
    fn principal(&self) -> Option<&dyn Principal> {
        None
    }

    /// The means to keep rows free of fractions, if this is a field of rational functions.
    fn fractions(&self) -> Option<&dyn Fractions> {
        None
    }

    /// Whether the ring is known to be a field.
    fn is_field(&self) -> bool {
        false
    }

    /// Whether the ring is known to have no zero divisors.
    fn is_domain(&self) -> bool {
        self.is_field() || self.kind() == GroundKind::Integers
    }

    /// One chart for each factor of the ring, or none if it has no simpler presentation.
    fn charts(&self) -> Vec<&dyn Chart> {
        Vec::new()
    }

    /// The elements that have a name in polynomials.
    fn generators(&self) -> Vec<(String, Coeff)> {
        Vec::new()
    }

    /// The text of an element, from a ring that prints its own.
    fn spelling(&self, _a: &Coeff) -> Option<String> {
        None
    }

    /// The image of an integer.
    fn integer(&self, n: &Int) -> Coeff;
    fn is_zero(&self, a: &Coeff) -> bool;
    fn add(&self, a: &Coeff, b: &Coeff) -> Coeff;
    fn neg(&self, a: &Coeff) -> Coeff;
    fn mul(&self, a: &Coeff, b: &Coeff) -> Coeff;

    /// Factors x with `b = Σ x[i]·cs[i]`, if b lies in the ideal of the `cs`.
    fn solve(&self, b: &Coeff, cs: &[Coeff], control: &Control) -> Result<Option<Vec<Coeff>>>;

    /// Generators of the tuples x with `Σ x[i]·cs[i] = 0`.
    fn syzygies(&self, cs: &[Coeff], control: &Control) -> Result<Vec<Vec<Coeff>>>;

    /// Whether b lies in the ideal of the `cs`, which can be far cheaper to tell than to solve.
    fn contains(&self, b: &Coeff, cs: &[Coeff], control: &Control) -> Result<bool> {
        Ok(self.solve(b, cs, control)?.is_some())
    }

    fn zero(&self) -> Coeff {
        self.integer(&Int::ZERO)
    }

    fn one(&self) -> Coeff {
        self.integer(&Int::ONE)
    }

    fn sub(&self, a: &Coeff, b: &Coeff) -> Coeff {
        self.add(a, &self.neg(b))
    }

    fn equal(&self, a: &Coeff, b: &Coeff) -> bool {
        self.is_zero(&self.sub(a, b))
    }

    fn is_one(&self, a: &Coeff) -> bool {
        self.equal(a, &self.one())
    }

    /// The inverse of a unit.
    fn inverse(&self, a: &Coeff, control: &Control) -> Result<Option<Coeff>> {
        let factors = self.solve(&self.one(), std::slice::from_ref(a), control)?;
        Ok(factors.and_then(|mut factors| factors.pop()))
    }
}

/// The field of fractions of a ring with gcds, in which a product costs far less than a gcd.
pub trait Fractions: Sync {
    /// A multiple of a non-empty row of non-zero elements that has no denominators, and as little
    /// content as is quickly found.
    fn primitive(&self, row: &[Coeff], control: &Control) -> Result<Vec<Coeff>>;
}

impl dyn Ground {
    /// The ring as the construction that it is.
    pub fn downcast<T: Ground>(&self) -> Option<&T> {
        (self as &dyn Any).downcast_ref()
    }
}
