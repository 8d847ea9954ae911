//! The certificate of a standard basis.

use super::{Basis, Context, Module};
use crate::basis::{self, derived};
use crate::error::Result;

/// Identities that prove a list to be a standard basis of the module of some generators.
///
/// Each unit has the leading term 1, and each row of a matrix is a vector.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Certificate {
    /// The basis, as [`Module::lift`] gives it.
    pub basis: Basis,
    /// One unit for each element of the basis.
    pub basis_units: Module,
    /// `basis_units[i]·basis[i] = Σ basis_matrix[i][j]·generators[j]`.
    pub basis_matrix: Module,
    /// One unit for each generator.
    pub generator_units: Module,
    /// `generator_units[j]·generators[j] = Σ generator_matrix[j][i]·basis[i]`.
    pub generator_matrix: Module,
    /// Vectors of terms that generate the syzygies of the leading terms of the basis. Within one,
    /// all `LM(pairs[k][i])·LM(basis[i])` are the same monomial.
    pub pairs: Module,
    /// `Σ pairs[k][i]·basis[i] = Σ pair_matrix[k][i]·basis[i]`, and each
    /// `LM(pair_matrix[k][i])·LM(basis[i])` is below the monomial of the pair.
    pub pair_matrix: Module,
}

impl Module {
    /// A standard basis of polynomial generators, with the identities that prove it.
    pub fn certificate(&self, context: &Context) -> Result<Certificate> {
        let (ring, generators) = (self.ring().raw(), self.exact("a certified generator")?);
        let length = Module::checked_rank(self.len())?;
        let parts = context.run(|control| {
            let lifted = basis::lift(ring, generators, &context.options, control)?;
            derived::Certificate::new(ring, generators, lifted, control)
        })?;
        let size = Module::checked_rank(parts.basis.len())?;
        let wrap = |rank, list| Module::wrap(self.ring(), rank, list);
        Ok(Certificate {
            basis: Basis::wrap(self.with_generators(parts.basis)),
            basis_units: wrap(0, parts.basis_units),
            basis_matrix: wrap(length, parts.basis_matrix),
            generator_units: wrap(0, parts.generator_units),
            generator_matrix: wrap(size, parts.generator_matrix),
            pairs: wrap(size, parts.pairs),
            pair_matrix: wrap(size, parts.pair_matrix),
        })
    }
}

impl Certificate {
    /// Each part, with the name of its field.
    pub fn parts(&self) -> Vec<(&'static str, &Module)> {
        vec![
            ("basis", self.basis.as_module()),
            ("basis_units", &self.basis_units),
            ("basis_matrix", &self.basis_matrix),
            ("generator_units", &self.generator_units),
            ("generator_matrix", &self.generator_matrix),
            ("pairs", &self.pairs),
            ("pair_matrix", &self.pair_matrix),
        ]
    }

    /// Multiplies all identities out, and checks the bounds and that no pair is missing. It uses
    /// no standard basis algorithm. `None` if all is well, and else the first thing that fails.
    pub fn fault(&self, context: &Context, generators: &Module) -> Result<Option<String>> {
        let ring = generators.ring();
        let part = |list: &Module| {
            ring.check_same(list.ring())?;
            let list = list.exact("a part of a certificate")?;
            context.run(|control| ring.raw().copies(list, control))
        };
        let parts = derived::Certificate {
            basis: part(self.basis.as_module())?,
            basis_units: part(&self.basis_units)?,
            basis_matrix: part(&self.basis_matrix)?,
            generator_units: part(&self.generator_units)?,
            generator_matrix: part(&self.generator_matrix)?,
            pairs: part(&self.pairs)?,
            pair_matrix: part(&self.pair_matrix)?,
        };
        let generators = generators.exact("a certified generator")?;
        context.run(|control| parts.fault(ring.raw(), generators, control))
    }
}
