//! Dimensions, and the monomials that they count.

use std::ops::RangeInclusive;

use num_bigint::BigInt;

use super::Grading;
use crate::api::{Basis, Context, Module, Polynomial, invalid};
use crate::error::{Error, ErrorKind, Result};
use crate::ground::Int;
use crate::invariants::{self, Invariant};

fn big(count: Option<Int>) -> Option<BigInt> {
    count.map(|count| count.to_big().into_owned())
}

fn word(count: Option<BigInt>) -> Result<Option<u64>> {
    let too_large = |_| Error::new(ErrorKind::Overflow, "the dimension is 2^64 or more");
    count.map(u64::try_from).transpose().map_err(too_large)
}

impl Basis {
    /// Over a field, the dimension of the free module modulo this module; `None` if it is infinite.
    pub fn colength(&self, context: &Context) -> Result<Option<BigInt>> {
        let basis = self.submodule()?;
        context.run(|control| invariants::colength(basis, control).map(big))
    }

    /// [`Basis::colength`], where that fits a word.
    pub fn quotient_dimension(&self, context: &Context) -> Result<Option<u64>> {
        word(self.colength(context)?)
    }

    /// Over a field, the monomials outside the leading module, largest first. They are a basis of
    /// the quotient. Infinitely many, or more than ten million, are refused.
    pub fn monomials_outside(&self, context: &Context) -> Result<Module> {
        let basis = self.submodule()?;
        let found = context.run(|control| invariants::monomials_outside(basis, None, control))?;
        Ok(self.as_module().with_generators(found))
    }

    /// Those of [`Basis::monomials_outside`] that have one of some degrees.
    pub fn monomials_outside_in(
        &self,
        context: &Context,
        grading: &Grading,
        degrees: RangeInclusive<i64>,
    ) -> Result<Module> {
        self.ring().refuse_laurent("a degree")?;
        let basis = self.submodule()?;
        context.run(|control| {
            let grading = grading.of(basis, control)?;
            let found = invariants::monomials_outside(basis, Some((&grading, degrees)), control)?;
            Ok(self.as_module().with_generators(found))
        })
    }
}

impl Module {
    /// The Krull dimension of the quotient, over a field, ZZ or ZZ/m; −1 if the quotient is zero.
    pub fn krull_dimension(&self, context: &Context) -> Result<i64> {
        context
            .run(|control| invariants::krull_dimension(self.settled(control)?.submodule(), control))
    }

    /// The [Milnor number](Polynomial::milnor_number) of the only generator, or else that of a
    /// complete intersection at the origin, under a local ordering. `None` if the singularity is
    /// not isolated.
    pub fn milnor_number(&self, context: &Context) -> Result<Option<BigInt>> {
        self.singularity_number(context, Invariant::Milnor)
    }

    /// Like [`Module::milnor_number`], for the dimension of the first order deformations.
    pub fn tjurina_number(&self, context: &Context) -> Result<Option<BigInt>> {
        self.singularity_number(context, Invariant::Tjurina)
    }

    fn singularity_number(
        &self,
        context: &Context,
        invariant: Invariant,
    ) -> Result<Option<BigInt>> {
        if self.rank() > 0 {
            return Err(invalid("a module has no Milnor or Tjurina number"));
        }
        self.check_uncut()?;
        if self.len() == 1 {
            return self.get(0)?.singularity_number(context, invariant);
        }
        self.known("an equation of a complete intersection")?;
        context.run(|control| {
            let ideal = self.settled(control)?;
            invariants::of_complete_intersection(ideal.submodule(), invariant, control).map(big)
        })
    }
}

impl Polynomial {
    /// Over a field, the dimension modulo all partial derivatives; `None` if it is infinite. Under
    /// a local ordering it is the Milnor number at the origin, and under a global one their sum
    /// over all critical points.
    pub fn milnor_number(&self, context: &Context) -> Result<Option<u64>> {
        word(self.singularity_number(context, Invariant::Milnor)?)
    }

    /// Like [`Polynomial::milnor_number`], but modulo the polynomial itself as well.
    pub fn tjurina_number(&self, context: &Context) -> Result<Option<u64>> {
        word(self.singularity_number(context, Invariant::Tjurina)?)
    }

    fn singularity_number(
        &self,
        context: &Context,
        invariant: Invariant,
    ) -> Result<Option<BigInt>> {
        if self.rank() > 0 {
            return Err(invalid("a vector has no Milnor or Tjurina number"));
        }
        self.ring().refuse_laurent("a Milnor or Tjurina number")?;
        let (ring, f) = (self.ring().raw(), self.series());
        context.run(|control| invariants::of_hypersurface(ring, f, invariant, control).map(big))
    }
}
