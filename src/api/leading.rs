//! Leading terms, tails and degrees.

use super::{Context, Polynomial};
use crate::error::{Error, ErrorKind, Result};
use crate::monomial::{degree, exponents};
use crate::poly::Term;

fn undefined(what: &str) -> Error {
    Error::new(ErrorKind::Undefined, format!("zero has no {what}"))
}

impl Polynomial {
    /// LT(f): the term with the largest monomial. Zero has none.
    pub fn leading_term(&self) -> Result<Polynomial> {
        self.leading("leading term")?;
        Ok(self.list.element(self.raw().leading_term()))
    }

    /// LM(f): the largest monomial, with the coefficient 1. Zero has none.
    pub fn leading_monomial(&self) -> Result<Polynomial> {
        let ring = self.ring().raw();
        let monomial = self.leading("leading monomial")?.1;
        Ok(self.list.element(ring.term(ring.ground.one(), monomial)))
    }

    /// LC(f): the coefficient of the largest monomial, as a constant polynomial. Zero has none.
    pub fn leading_coefficient(&self) -> Result<Polynomial> {
        let coefficient = self.leading("leading coefficient")?.0.clone();
        let constant = self.ring().raw().constant(coefficient);
        Ok(Polynomial::wrap(self.ring(), 0, constant))
    }

    /// f − LT(f). Zero has no tail.
    pub fn tail(&self, context: &Context) -> Result<Polynomial> {
        self.leading("tail")?;
        self.sub(context, &self.leading_term()?)
    }

    /// The largest degree of a term in all variables. Zero has none.
    pub fn degree(&self) -> Result<u64> {
        self.largest(|monomial| degree(exponents(monomial)))
    }

    /// The largest degree of a term in the polynomial variables. Zero has none.
    pub fn x_degree(&self) -> Result<u64> {
        self.largest(|monomial| self.ring().raw().x_degree_of(monomial))
    }

    /// The largest degree of a term in the series variables. Zero has none.
    pub fn t_degree(&self) -> Result<u64> {
        self.largest(|monomial| self.ring().raw().t_degree_of(monomial))
    }

    /// The x-degree of f less that of LM(f). Zero has none.
    pub fn ecart(&self) -> Result<u64> {
        let monomial = self.leading("ecart")?.1;
        Ok(self.x_degree()? - self.ring().raw().x_degree_of(monomial))
    }

    /// Whether all terms have the same x-degree, as those of zero do.
    pub fn is_x_homogeneous(&self) -> bool {
        self.series().x_degree(self.ring().raw()).is_some()
    }

    /// The leading term, which a denominator does not change.
    fn leading(&self, what: &str) -> Result<Term<'_>> {
        self.check_known(&format!("an element whose {what} is wanted"))?;
        self.raw().leading().ok_or_else(|| undefined(what))
    }

    fn largest(&self, degree: impl Fn(&[u32]) -> u64) -> Result<u64> {
        self.ring().refuse_laurent("a degree")?;
        let monomials = self.exact("an element whose degree is wanted")?.monomials();
        (monomials.map(degree).max()).ok_or_else(|| undefined("degree"))
    }
}
