//! What the pivot algorithm computes: a whole numerator, or just its behaviour at T = 1.

use std::cmp::Ordering;

use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;

/// An image of numerators that respects sums and products.
pub trait Value: Clone {
    fn one() -> Self;
    fn of(numerator: Numerator, control: &Control) -> Result<Self>;
    /// `self + T^shift·other`.
    fn plus(self, other: &Self, shift: u64, control: &Control) -> Result<Self>;
    fn times(self, other: &Self, control: &Control) -> Result<Self>;
    /// `self·(1 - T^degree)`.
    fn times_form(self, degree: u64, control: &Control) -> Result<Self>;
    fn words(&self) -> usize;
}

/// A polynomial in T, as its non-zero terms by ascending exponent.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Numerator(pub Vec<(u64, Int)>);

impl Numerator {
    /// `self + T^shift·image(other)`, for a linear map of the coefficients that loses none.
    fn merge(
        self,
        other: &Numerator,
        shift: u64,
        image: impl Fn(&Int) -> Int,
        control: &Control,
    ) -> Result<Numerator> {
        let words = self.words() + other.words();
        control.tick(2 * words as u64)?;
        control.reserve(16 * words)?;
        let mut sum = Vec::with_capacity(self.0.len() + other.0.len());
        let mut own = self.0.into_iter().peekable();
        for (exponent, c) in &other.0 {
            let (exponent, mut c) = (exponent + shift, image(c));
            while let Some(term) = own.next_if(|term| term.0 < exponent) {
                sum.push(term);
            }
            if let Some(term) = own.next_if(|term| term.0 == exponent) {
                c = &c + &term.1;
            }
            if !c.is_zero() {
                sum.push((exponent, c));
            }
        }
        sum.extend(own);
        Ok(Numerator(sum))
    }
}

impl Value for Numerator {
    fn one() -> Self {
        Numerator(vec![(0, Int::ONE)])
    }

    fn of(numerator: Numerator, _: &Control) -> Result<Self> {
        Ok(numerator)
    }

    fn plus(self, other: &Self, shift: u64, control: &Control) -> Result<Self> {
        self.merge(other, shift, Int::clone, control)
    }

    fn times(self, other: &Self, control: &Control) -> Result<Self> {
        let mut factors = [&self, other];
        factors.sort_by_key(|factor| factor.0.len());
        let mut product = Numerator::default();
        for (shift, factor) in &factors[0].0 {
            product = product.merge(factors[1], *shift, |c| c * factor, control)?;
        }
        Ok(product)
    }

    fn times_form(self, degree: u64, control: &Control) -> Result<Self> {
        self.clone().merge(&self, degree, |c| -c, control)
    }

    fn words(&self) -> usize {
        self.0.iter().map(|term| 2 + term.1.words() as usize).sum()
    }
}

/// The first term `degree·(1 - T)^codimension` of a numerator at T = 1. It is positive, so no sum
/// cancels it, and it stays short where the numerator has astronomically many terms.
#[derive(Clone, Debug, PartialEq)]
pub struct Multiplicity {
    pub codimension: usize,
    pub degree: Int,
}

impl Multiplicity {
    /// That of the zero module.
    pub const ZERO: Multiplicity = Multiplicity {
        codimension: usize::MAX,
        degree: Int::ZERO,
    };

    /// The Krull dimension, which is -1 for the zero module.
    pub fn dimension(&self, variables: usize) -> i64 {
        variables
            .checked_sub(self.codimension)
            .map_or(-1, |x| x as i64)
    }
}

impl Value for Multiplicity {
    fn one() -> Self {
        Multiplicity {
            codimension: 0,
            degree: Int::ONE,
        }
    }

    /// T^e has the coefficient `(-1)^k·binomial(e, k)` at `(1 - T)^k`.
    fn of(mut numerator: Numerator, control: &Control) -> Result<Self> {
        let mut codimension = 0;
        while !numerator.0.is_empty() {
            let degree = (numerator.0.iter()).fold(Int::ZERO, |sum, term| &sum + &term.1);
            if !degree.is_zero() {
                return Ok(Multiplicity {
                    codimension,
                    degree,
                });
            }
            let (k, next) = (codimension as i128, Int::from(codimension as u64 + 1));
            for (exponent, c) in &mut numerator.0 {
                control.tick(8 * c.words())?;
                *c = (&*c * &Int::from(k - i128::from(*exponent))).div_exact(&next);
            }
            codimension += 1;
        }
        Ok(Multiplicity::ZERO)
    }

    fn plus(self, other: &Self, _: u64, _: &Control) -> Result<Self> {
        Ok(match self.codimension.cmp(&other.codimension) {
            Ordering::Less => self,
            Ordering::Greater => other.clone(),
            Ordering::Equal => Multiplicity {
                degree: &self.degree + &other.degree,
                ..self
            },
        })
    }

    fn times(self, other: &Self, control: &Control) -> Result<Self> {
        control.tick(self.degree.words() * other.degree.words())?;
        Ok(Multiplicity {
            codimension: self.codimension + other.codimension,
            degree: &self.degree * &other.degree,
        })
    }

    fn times_form(self, degree: u64, control: &Control) -> Result<Self> {
        let form = Multiplicity {
            codimension: 1,
            degree: degree.into(),
        };
        self.times(&form, control)
    }

    fn words(&self) -> usize {
        2 + self.degree.words() as usize
    }
}
