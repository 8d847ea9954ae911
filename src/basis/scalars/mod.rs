//! Coefficients as the engine holds them.
//!
//! [`Scalars`] is a principal ideal ring in a form made for row operations: residues in a machine
//! word or modulo a power of two, integers of any size (for ZZ, QQ and large moduli), and any other
//! [`Principal`](crate::ground::Principal) ring through its interface.
//! [`Prime`] and [`Chinese`] take integers to their images modulo many primes, and back.
//! The vector kernels are plain Rust, and chosen at run time.

mod any;
mod binary;
mod chinese;
mod digits;
mod exact;
mod prime;
mod reconstruction;
mod simd;
mod sum;
mod words;

use crate::control::Control;
use crate::error::Result;
use crate::ground::{Bezout, Coeff, Int};
pub use any::AnyRing;
pub use binary::Binary;
pub use chinese::Chinese;
pub use digits::{DigitFactor, DigitRow, DigitSum};
pub use exact::{Exact, clear_denominators, remove_content};
pub use prime::{Prime, short_residues};
pub use reconstruction::{Images, SPARE_BITS, fraction};
pub use simd::vectorized;
pub use sum::{IntFactor, IntSum};
pub use words::Words;

/// One division of a coefficient c by a leading coefficient: `scale·c + factor·lead = rest`.
pub struct Step<E> {
    /// Only a fraction-free field scales, and only when it must.
    pub scale: Option<E>,
    pub factor: E,
    pub rest: E,
}

/// A *class* stands for the ideal of a leading coefficient: it is the canonical generator.
pub trait Scalars: Sync {
    type Elem: Clone + Send + Sync;
    /// A sum of products whose reduction is delayed.
    type Sum: Default;
    /// An element, prepared to multiply a whole row.
    type Factor;

    fn is_field(&self) -> bool;
    /// The coefficients of a polynomial, up to one unit.
    fn import(&self, coefficients: &[Coeff], control: &Control) -> Result<Vec<Self::Elem>>;
    /// A normalised row's coefficients, the first of them canonical.
    fn export(&self, row: &[Self::Elem], control: &Control) -> Result<Vec<Coeff>>;

    fn one(&self) -> Self::Elem;
    fn is_zero(&self, a: &Self::Elem) -> bool;
    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    /// The length in machine words, for counting work.
    fn words(&self, a: &Self::Elem) -> u64;

    fn factor(&self, a: &Self::Elem) -> Self::Factor;
    /// `sum += factor·a`; gives the work done.
    fn add_product(&self, sum: &mut Self::Sum, factor: &Self::Factor, a: &Self::Elem) -> u64;
    /// The value of a sum, which is left zero.
    fn take(&self, sum: &mut Self::Sum) -> Self::Elem;

    /// Divides by the leading coefficient of a normalised row.
    fn step(&self, c: &Self::Elem, lead: &Self::Elem) -> Step<Self::Elem>;
    /// The matrix for two non-zero elements. Over a field only `u` and `v` have a meaning.
    fn bezout(&self, a: &Self::Elem, b: &Self::Elem) -> Bezout<Self::Elem>;
    /// Multiplies a non-empty row by the unit that gives it its standard form.
    fn normalize(&self, row: &mut [Self::Elem], control: &Control) -> Result<()>;

    /// The class of a normalised row's leading coefficient.
    fn class(&self, lead: &Self::Elem) -> Self::Elem;
    fn divides(&self, class: &Self::Elem, a: &Self::Elem) -> bool;
    fn gcd(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    /// The class of the intersection, which zero divisors can make zero.
    fn lcm(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    /// A strict order of classes in which proper divisors come first.
    fn precedes(&self, a: &Self::Elem, b: &Self::Elem) -> bool;
    /// The generator of a class's annihilator, unless that is zero.
    fn annihilator(&self, class: &Self::Elem) -> Option<Self::Elem>;

    /// `sum *= factor`; gives the work done.
    fn scale(&self, sum: &mut Self::Sum, factor: &Self::Factor) -> u64 {
        let value = self.take(sum);
        self.add_product(sum, factor, &value)
    }

    /// The modulus, if elements are words below it. Only then do the next two have a meaning.
    fn word_modulus(&self) -> Option<u64> {
        None
    }

    fn to_word(_: &Self::Elem) -> u64 {
        unreachable!("the elements are no words")
    }

    fn of_word(&self, _: u64) -> Self::Elem {
        unreachable!("the elements are no words")
    }

    /// Some elements as integers, if the ring is ZZ. Only then does the next have a meaning.
    fn integers<'a>(&self, _: &'a [Self::Elem]) -> Option<&'a [Int]> {
        None
    }

    fn digit_sum(_: &mut Self::Sum) -> &mut DigitSum {
        unreachable!("the elements are no integers")
    }

    /// Some elements as integers, if the ring is QQ. Only then does the next have a meaning.
    fn numerators<'a>(&self, _: &'a [Self::Elem]) -> Option<&'a [Int]> {
        None
    }

    fn of_numerator(&self, _: Int) -> Self::Elem {
        unreachable!("the elements are no integers")
    }

    fn is_unit(&self, class: &Self::Elem) -> bool {
        self.divides(class, &self.one())
    }
}

/// Evaluates `$body` with `$scalars` bound to the form that suits a principal ideal ring.
macro_rules! with_scalars {
    ($ground:expr, |$scalars:ident| $body:expr) => {{
        use $crate::basis::scalars::{AnyRing, Binary, Exact, Words};
        if let Some($scalars) = &Binary::of($ground) {
            $body
        } else if let Some($scalars) = &Words::of($ground) {
            $body
        } else if let Some($scalars) = &Exact::of($ground) {
            $body
        } else {
            let $scalars = &AnyRing::of($ground)?;
            $body
        }
    }};
}

pub(crate) use with_scalars;
