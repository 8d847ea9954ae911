//! The rings R[[t]][x], and their polynomials and vectors.
//!
//! A [`Poly`] is a plain list of terms. The [`PolyRing`] that it belongs to does the arithmetic.

mod arithmetic;
mod cut;
mod homogeneous;
mod laurent;
mod ring;
mod series;
mod sorting;
mod vectors;

use crate::control::ambient;
use crate::ground::Coeff;
use crate::monomial::component;
pub use cut::Cut;
pub use laurent::{INVERSE, Inverses};
pub use ring::PolyRing;
pub use series::Series;

/// A polynomial or a vector: terms with non-zero coefficients, largest monomial first.
#[derive(Clone, Debug)]
pub struct Poly {
    /// The length of a plain monomial.
    stride: usize,
    monomials: Vec<u32>,
    coefficients: Vec<Coeff>,
}

/// A coefficient and a plain monomial.
pub type Term<'a> = (&'a Coeff, &'a [u32]);

impl Poly {
    pub fn zero(variables: usize) -> Poly {
        Poly::with_capacity(variables, 0)
    }

    /// Zero, with room for some terms.
    pub fn with_capacity(variables: usize, terms: usize) -> Poly {
        Poly {
            stride: variables + 1,
            monomials: Vec::with_capacity(terms * (variables + 1)),
            coefficients: Vec::with_capacity(terms),
        }
    }

    /// Appends a term. Unless it is non-zero and smaller than all others, the list must pass
    /// through [`PolyRing::collect`] before any other use.
    #[inline]
    pub fn push(&mut self, coefficient: Coeff, monomial: &[u32]) {
        debug_assert_eq!(monomial.len(), self.stride);
        self.coefficients.push(coefficient);
        self.monomials.extend_from_slice(monomial);
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    #[inline]
    pub fn term_count(&self) -> usize {
        self.coefficients.len()
    }

    #[inline]
    pub fn term(&self, index: usize) -> Term<'_> {
        let monomial = &self.monomials[index * self.stride..][..self.stride];
        (&self.coefficients[index], monomial)
    }

    pub fn terms(&self) -> impl DoubleEndedIterator<Item = Term<'_>> + ExactSizeIterator + Clone {
        self.coefficients.iter().zip(self.monomials())
    }

    pub fn monomials(&self) -> std::slice::ChunksExact<'_, u32> {
        self.monomials.chunks_exact(self.stride)
    }

    pub fn coefficients(&self) -> &[Coeff] {
        &self.coefficients
    }

    /// The leading coefficient and monomial; `None` for zero.
    pub fn leading(&self) -> Option<Term<'_>> {
        self.terms().next()
    }

    /// The terms that pass a test, which is given each term's index too.
    pub fn filter(&self, mut keep: impl FnMut(usize, Term<'_>) -> bool) -> Poly {
        let mut kept = Poly::zero(self.stride - 1);
        for (index, term) in self.terms().enumerate() {
            if keep(index, term) {
                kept.announce_growth();
                kept.push(term.0.clone(), term.1);
            }
        }
        kept
    }

    /// Announces the doubling that the next term would cause, if it is large.
    fn announce_growth(&self) {
        let count = self.term_count();
        let bytes = 2 * count * (size_of::<Coeff>() + 4 * self.stride);
        if count == self.coefficients.capacity() && bytes >= 1 << 20 {
            ambient(|control| control.reserve(bytes));
        }
    }

    /// The leading term; zero for zero.
    pub fn leading_term(&self) -> Poly {
        let mut term = Poly::zero(self.stride - 1);
        if let Some((coefficient, monomial)) = self.leading() {
            term.push(coefficient.clone(), monomial);
        }
        term
    }

    pub fn tail(&self) -> Poly {
        self.filter(|index, _| index > 0)
    }

    /// The largest component that occurs; 0 for a polynomial and for zero.
    pub fn last_component(&self) -> u32 {
        self.monomials().map(component).max().unwrap_or(0)
    }

    /// The entry in one component, as a polynomial.
    pub fn entry(&self, index: u32) -> Poly {
        let terms = self.filter(|_, term| component(term.1) == index);
        terms.in_component(0)
    }

    /// These terms, which lie in one component, moved to another.
    pub fn in_component(mut self, index: u32) -> Poly {
        for monomial in self.monomials.chunks_exact_mut(self.stride) {
            monomial[self.stride - 1] = index;
        }
        self
    }
}
