//! Bases and members in terms of the generators, and syzygies.

use super::laurent::marked;
use super::{Basis, Context, Division, Module, Polynomial, Ring};
use crate::basis::{self, derived};
use crate::control::Control;
use crate::error::Result;
use crate::poly::{Poly, Series};

/// A standard basis with `units[i]·basis[i] = Σ matrix[i][j]·generators[j]`.
///
/// For generators `f + O(t^N)` the identities hold modulo the basis's precision.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Lift {
    /// A minimal standard basis, with the leading terms of [`Module::standard_basis`].
    pub basis: Basis,
    /// For each element of the basis, a polynomial with the leading term 1.
    pub units: Module,
    /// For each element of the basis, a vector with one entry for each generator.
    pub matrix: Module,
}

impl Module {
    /// A standard basis with its transformation matrix.
    ///
    /// Each element is that of [`Module::standard_basis`] where a bounded effort writes it in the
    /// generators, and otherwise another with the same leading term.
    pub fn lift(&self, context: &Context) -> Result<Lift> {
        let ring = self.ring().raw();
        self.check_degree(None)?;
        context.run(|control| {
            let generators = self.padded(self.precision(), control)?;
            let lifted = basis::lift(ring, &generators, &context.options, control)?;
            let visible = self.ring().visible(&lifted.basis);
            let matrix = marked(lifted.matrix, &visible);
            let rows = matrix.iter().map(|row| ring.vector(row, control));
            let rows = rows.collect::<Result<Vec<_>>>()?;
            Ok(Lift {
                basis: self.basis_of(lifted.basis, None, control)?,
                units: Module::wrap(self.ring(), 0, marked(lifted.units, &visible)),
                matrix: self.relations(self.ring(), &rows, control)?,
            })
        })
    }

    /// A member in terms of the generators, `unit·f = Σ quotients[i]·generators[i]`, with a zero
    /// remainder; `None` if f is no member. Unlike a division, it bounds no leading monomials.
    ///
    /// For input with `O(t^N)`, both the identity and membership are meant modulo the least N.
    pub fn represent(&self, context: &Context, f: &Polynomial) -> Result<Option<Division>> {
        self.check_element(f)?;
        let ring = self.ring().raw();
        self.check_degree_of(f)?;
        let precision = self.precision().into_iter().chain(f.precision()).min();
        context.run(|control| {
            let generators = self.padded(precision, control)?;
            let Some(mut found) = derived::represent(ring, &generators, f.raw(), control)? else {
                return Ok(None);
            };
            // Only a "no" carries over from a list to the module that it was cut from.
            if self.cut().precision.is_some() {
                self.check_uncut()?;
            }
            found.quotients.truncate(self.len());
            let list: Vec<Series<'_>> = self.series().collect();
            found.restore_units(ring, f.series(), &list, control)?;
            Ok(Some(Division::wrap(self, found, precision)))
        })
    }

    /// Generators of the syzygies of the generators, as vectors with one entry for each.
    pub fn syzygies(&self, context: &Context) -> Result<Module> {
        self.check_known("a generator whose syzygies are wanted")?;
        Module::checked_rank(self.len())?;
        context.run(|control| {
            let (ring, generators) = (self.ring().raw(), self.padded(None, control)?);
            let found = derived::pruned_syzygies(ring, &generators, control)?;
            let rows = self.relations(self.ring(), &found, control)?;
            if !self.ring().is_laurent() {
                return Ok(rows);
            }
            // The syzygies among the relations have cancelled.
            let left = ring.copies(rows.raw().iter().filter(|row| !row.is_zero()), control)?;
            Ok(rows.with_generators(left))
        })
    }

    /// The ring under the Schreyer ordering of the generators: `m·gen(i)` compares as
    /// `m·LM(generators[i])` does, and then the larger i wins. A zero generator counts as 1.
    pub fn schreyer_ring(&self, context: &Context) -> Result<Ring> {
        let generators = self.known("a generator of a Schreyer ordering")?;
        Module::checked_rank(self.len())?;
        let work = |control: &_| derived::schreyer_ring(self.ring().raw(), generators, control);
        context.run(work).map(Ring::wrap)
    }

    /// A standard basis of the syzygies of the generators. Its ring is [`Module::schreyer_ring`].
    pub fn syzygy_basis(&self, context: &Context) -> Result<Basis> {
        let schreyer = self.schreyer_ring(context)?;
        context.run(|control| {
            let ring = self.ring().raw();
            let found = derived::syzygy_basis(ring, schreyer.raw(), self.raw(), control)?;
            self.relations(&schreyer, &found, control).map(Basis::wrap)
        })
    }

    /// Vectors of factors for the generators, from those for the padded numerators.
    pub(super) fn relations(
        &self,
        ring: &Ring,
        rows: &[Poly],
        control: &Control,
    ) -> Result<Module> {
        let list: Vec<Series<'_>> = self.series().collect();
        let restore = |row| derived::restore_units(ring.raw(), row, &list, control);
        let rows = rows.iter().map(restore).collect::<Result<_>>()?;
        Ok(Module::wrap(ring, Module::checked_rank(self.len())?, rows))
    }
}
