//! Generators with none to spare.

use crate::api::{Context, Module};
use crate::error::Result;
use crate::invariants;

/// The result of [`Module::minimal_generators`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MinimalGenerators {
    /// Generators of the same module, of which none lies in the module of the others.
    pub generators: Module,
    /// Whether it is proved that no shorter list exists. It always is for homogeneous generators
    /// over a field, and in a local ring.
    pub least: bool,
}

impl Module {
    /// Generators with none to spare: some of the given ones in their order, or of a standard
    /// basis if that gives fewer.
    pub fn minimal_generators(&self, context: &Context) -> Result<MinimalGenerators> {
        context.run(|control| {
            let own = self.settled(control)?;
            if self.ring().is_laurent() {
                let generators = self.without_spare(control)?;
                let least = generators.len() <= 1;
                return Ok(MinimalGenerators { generators, least });
            }
            let found = invariants::minimal_generators(own.submodule(), control)?;
            let generators = match found.places {
                None => own.with_generators(found.list),
                Some(places) => {
                    let forms = places.into_iter().zip(found.list);
                    let forms = forms.map(|(index, f)| Ok(own.get(index)?.with_numerator(f)));
                    Module::wrap_parsed(own.ring(), own.rank(), forms.collect::<Result<_>>()?)
                }
            };
            let least = found.least;
            Ok(MinimalGenerators { generators, least })
        })
    }

    /// The kernel of the map that the generators define into the quotient by `other`: the vectors
    /// s with `Σ s[j]·generators[j]` in that module. It has no generator to spare, and presents
    /// (M + N)/N.
    pub fn modulo(&self, context: &Context, other: &Module) -> Result<Module> {
        self.check_alike(other)?;
        self.check_known("a generator whose relations are wanted")?;
        Module::checked_rank(self.len())?;
        context.run(|control| {
            let other = other.settled_in(self.wider(other).rank(), control)?;
            let kernel = invariants::kernel(self.submodule(), other.raw(), control)?;
            let kernel = self.relations(self.ring(), &kernel, control)?;
            match self.ring().is_laurent() {
                true => kernel.without_spare(control),
                false => Ok(kernel),
            }
        })
    }
}
