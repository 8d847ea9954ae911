//! Bases that stand for less than a whole, exact module: to a precision, or up to an x-degree.

use std::borrow::Cow;

use super::{Basis, Context, Module, Polynomial, invalid};
use crate::basis::derived::{self, Divisors, Role};
use crate::basis::{self, Options};
use crate::control::Control;
use crate::division::require_x_homogeneous;
use crate::error::{Error, ErrorKind, Result};
use crate::poly::{Cut, Poly, Series};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Scope {
    precision: Option<u32>,
    uncertain: bool,
    max_x_degree: Option<u64>,
    /// A generator was not x-homogeneous, so the basis may lack units of its own ordering.
    pub(super) ungraded: bool,
}

impl Module {
    /// The elements of a standard basis up to an x-degree. The generators must be x-homogeneous.
    pub fn standard_basis_up_to(&self, context: &Context, x_degree: u64) -> Result<Basis> {
        let mut options = context.options.clone();
        options.max_x_degree = Some(x_degree);
        self.check_degree(Some(x_degree))?;
        context.run(|control| self.basis_with(&options, control))
    }

    /// The power of ⟨t⟩ modulo which the list is known; `None` if it is exact.
    pub fn precision(&self) -> Option<u32> {
        let own = self.series().filter_map(|f| f.precision);
        own.chain(self.cut().precision).min()
    }

    /// The numerators, and after them generators of ⟨t⟩^precision·F or the relations of the ring.
    pub(super) fn padded(
        &self,
        precision: Option<u32>,
        control: &Control,
    ) -> Result<Cow<'_, [Poly]>> {
        let mut generators = Cow::Borrowed(self.raw());
        if self.ring().is_laurent() {
            (generators.to_mut()).extend(self.ring().relations(self.rank(), control)?);
        }
        if let Some(precision) = precision {
            self.ring().refuse_laurent("a precision")?;
            let powers = derived::power_of_t(self.ring().raw(), self.rank(), precision, control)?;
            generators.to_mut().extend(powers);
        }
        Ok(generators)
    }

    pub(super) fn basis_with(&self, options: &Options, control: &Control) -> Result<Basis> {
        let mut options = options.clone();
        options.max_x_degree = options.max_x_degree.or(self.cut().max_x_degree);
        if options.max_x_degree.is_some() {
            self.ring().refuse_laurent("a bound on the degree")?;
            let generators: Vec<Series<'_>> = self.series().map(Series::up_to_units).collect();
            require_x_homogeneous(self.ring().raw(), &generators, "generator")?;
        }
        let generators = self.padded(self.precision(), control)?;
        let elements = basis::standard_basis(self.ring().raw(), &generators, &options, control)?;
        self.basis_of(elements, options.max_x_degree, control)
    }

    /// The handle for a standard basis of the padded generators.
    pub(super) fn basis_of(
        &self,
        elements: Vec<Poly>,
        max_x_degree: Option<u64>,
        control: &Control,
    ) -> Result<Basis> {
        let mut basis = Basis::of(self.ring(), self.rank(), elements);
        basis.scope.max_x_degree = max_x_degree;
        basis.scope.precision = self.precision();
        let is_whole = max_x_degree.is_none() && self.precision().is_none();
        let origin = is_whole.then(|| self.preimage(self.rank(), control));
        basis.origin = origin.transpose()?;
        let ring = self.ring().raw();
        let is_ungraded = |g: Series<'_>| g.up_to_units().x_degree(ring).is_none();
        basis.scope.ungraded = self.ring().is_laurent() || self.series().any(is_ungraded);
        if let Some(precision) = self.precision() {
            let generators: Vec<Series<'_>> = self.series().collect();
            // The proof needs the x-degrees of the unknown tails, which a cut list has lost.
            basis.scope.uncertain = self.cut().precision.is_some()
                || !derived::is_certified(basis.divisors(), &generators, precision, control)?;
        }
        basis.elements.1 = basis.cut();
        Ok(basis)
    }

    /// Polynomial generators of the module itself, if its unknown tails are proved not to matter.
    /// In a Laurent ring they are those of its preimage.
    pub(super) fn settled(&self, control: &Control) -> Result<Module> {
        self.settled_in(self.rank(), control)
    }

    /// The same, as a submodule of the free module of this rank.
    pub(super) fn settled_in(&self, rank: u32, control: &Control) -> Result<Module> {
        self.check_uncut()?;
        if self.precision().is_none() {
            return self.preimage(rank, control);
        }
        let basis = self.basis_with(&Options::default(), control)?;
        basis.whole()?;
        Ok(basis.as_module().clone())
    }
}

impl Basis {
    /// For generators `f + O(t^N)`, the least N. This is then a basis of M + ⟨t⟩^N·F, which no
    /// unknown tail can change.
    pub fn precision(&self) -> Option<u32> {
        self.scope.precision
    }

    /// Whether this is proved to be a basis of M itself, as it always is for exact generators.
    pub fn is_certified(&self) -> bool {
        !self.scope.uncertain
    }

    /// The bound that was given to [`Module::standard_basis_up_to`].
    pub fn max_x_degree(&self) -> Option<u64> {
        self.scope.max_x_degree
    }

    /// What the elements leave out of M.
    pub(super) fn cut(&self) -> Cut {
        Cut::new(self.uncertain_from(), self.max_x_degree())
    }

    /// The precision, unless the basis is certified.
    pub(super) fn uncertain_from(&self) -> Option<u32> {
        self.scope.precision.filter(|_| self.scope.uncertain)
    }

    pub(super) fn divisors(&self) -> Divisors<'_> {
        Divisors {
            ring: self.ring().raw(),
            rank: self.as_module().rank(),
            list: self.preimage.raw(),
            role: (self.max_x_degree()).map_or(Role::Basis, |_| Role::BoundedBasis),
            origin: self.origin.as_ref().map_or(&[], Module::raw),
        }
    }

    /// Other elements that stand for the same module.
    pub(super) fn with_elements(&self, elements: Module) -> Basis {
        let mut basis = Basis::wrap(elements.carrying(self.cut()));
        basis.scope = self.scope;
        basis
    }

    /// Fails unless f lies in the free module, and within the bound on the x-degree.
    pub(super) fn check_reach(&self, f: &Polynomial) -> Result<()> {
        self.as_module().check_element(f)?;
        if f.precision().is_some() {
            self.ring().refuse_laurent("a precision")?;
        }
        let degree = *self.ring().raw().x_degrees(f.raw()).end();
        match self.max_x_degree() {
            Some(bound)
                if degree > bound || !f.series().has_plain_denominator(self.ring().raw()) =>
            {
                Err(invalid(format!(
                    "the basis is known only up to the x-degree {bound}, and the element goes beyond"
                )))
            }
            _ => Ok(()),
        }
    }

    /// The elements, if they are a basis of the whole module.
    pub(super) fn whole(&self) -> Result<&[Poly]> {
        let message = match (self.uncertain_from(), self.max_x_degree()) {
            (None, None) => return Ok(self.preimage.raw()),
            (Some(precision), _) => format!(
                "the precision of the input is too low: generators that are known up to \
                 O(t^{precision}) are not proved to determine the module"
            ),
            (_, Some(bound)) => format!("the basis is known only up to the x-degree {bound}"),
        };
        Err(Error::new(ErrorKind::Unable, message))
    }
}
