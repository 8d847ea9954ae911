//! The rings in which linear algebra over a valued field is done without fractions: ZZ, a field k,
//! and polynomials in t over either.
//!
//! A row matters only up to a factor, so all that a ring must add to its arithmetic is to take
//! that factor out. Entries then stay as short as the answer allows.

mod fields;
mod integers;
mod packed;
mod polynomials;
mod rows;

use super::input::Valuation;
use super::system::System;
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, GroundKind};
use crate::poly::Poly;
use fields::{AnyField, WordField};
use integers::Integers;
use polynomials::Polynomials;
pub use rows::{Fraction, Sum, clear};

/// Where a polynomial in t is valued. Other rings have only the first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Zero,
    Infinity,
}

pub trait Domain: Send + Sync + 'static {
    type Element: Clone + Send + Sync;

    fn integer(&self, n: i64) -> Self::Element;
    fn is_zero(&self, a: &Self::Element) -> bool;
    fn is_one(&self, a: &Self::Element) -> bool;
    fn neg(&self, a: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// `sum += a·b`.
    fn add_product(&self, sum: &mut Self::Element, a: &Self::Element, b: &Self::Element);
    /// A product costs about the product of these.
    fn words(&self, a: &Self::Element) -> u64;
    /// Divides by the common factor, so that the last entry is 1 if it divides all others.
    fn shrink(&self, row: &mut [Self::Element], control: &Control) -> Result<()>;
    /// The valuation of a non-zero element.
    fn value(&self, a: &Self::Element, place: Place) -> i64;
    /// Its first digit, in the residue field.
    fn digit(&self, a: &Self::Element) -> Coeff;
    /// Its terms in t, largest first, under the trivial valuation of the constants.
    fn export(&self, a: &Self::Element) -> Vec<(Coeff, u32)> {
        vec![(self.digit(a), 0)]
    }
    /// The sum of some products.
    fn dot<'a>(
        &self,
        pairs: impl Iterator<Item = [&'a Self::Element; 2]>,
        control: &Control,
    ) -> Result<Self::Element> {
        let mut sum = self.integer(0);
        for [a, b] in pairs {
            control.tick(self.words(a) * self.words(b))?;
            self.add_product(&mut sum, a, b);
        }
        Ok(sum)
    }
    /// A multiple of a list of polynomials in t, each given by its terms.
    fn import(&self, list: &[Vec<(&Coeff, u32)>], control: &Control) -> Result<Vec<Self::Element>>;
}

/// A polynomial in x, largest term first.
pub type Terms<D> = Vec<(Vec<u32>, <D as Domain>::Element)>;

/// The elements of a basis, each up to a factor.
pub fn import<D: Domain>(domain: &D, basis: &System, control: &Control) -> Result<Vec<Terms<D>>> {
    let n = basis.variables;
    let convert = |f: &Poly| {
        control.tick((8 * f.term_count() * n) as u64)?;
        let terms: Vec<_> = f.terms().collect();
        let groups = terms.chunk_by(|a, b| a.1[..n] == b.1[..n]);
        let in_t = groups
            .clone()
            .map(|group| group.iter().map(|(c, m)| (*c, m[n])).collect());
        let mut coefficients = domain.import(&in_t.collect::<Vec<_>>(), control)?;
        domain.shrink(&mut coefficients, control)?;
        Ok(groups
            .map(|group| group[0].1[..n].to_vec())
            .zip(coefficients)
            .collect())
    };
    basis.polys.iter().map(convert).collect()
}

/// Work that is generic over the ring.
pub trait Job {
    type Output;
    fn run<D: Domain>(self, domain: D) -> Self::Output;
}

/// Runs a job in the ring that suits a system.
pub fn dispatch<J: Job>(system: &System, valuation: &Valuation, job: J) -> J::Output {
    fn either<D: polynomials::Scalars, J: Job>(domain: D, has_t: bool, job: J) -> J::Output {
        match has_t {
            true => job.run(Polynomials(domain)),
            false => job.run(domain),
        }
    }
    let word = match system.field.kind() {
        GroundKind::Rationals => {
            return either(Integers(valuation.prime.clone()), system.has_t, job);
        }
        GroundKind::Residues(p) => p.to_u64().filter(|&p| p < 1 << 31),
        _ => None,
    };
    match word {
        Some(p) => either(WordField::new(p), system.has_t, job),
        None => either(AnyField(system.field.clone()), system.has_t, job),
    }
}
