//! Reduced normal forms and bases, and other shapes of a basis.

use super::{Basis, Context, Module, Polynomial, Ring, invalid};
use crate::basis::derived::{self, Divisors, Role};
use crate::division;
use crate::error::{Error, ErrorKind, Result};
use crate::poly::{Cut, Series};

/// A result of reduction, which is a series in general.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reduced<T> {
    /// The result, or its terms outside ⟨t⟩^precision. A list then carries that cut.
    pub value: T,
    /// Whether `value` is the whole result.
    pub exact: bool,
}

/// The forms as a list like another, which is cut at the precision unless all are exact.
fn gather(
    like: &Module,
    forms: Vec<division::Reduced>,
    precision: Option<u64>,
    certain: bool,
) -> Reduced<Module> {
    let exact = certain && forms.iter().all(|form| form.exact);
    let precision = precision.filter(|_| !exact).map(|n| n as u32);
    let list = like.with_generators(forms.into_iter().map(|form| form.poly).collect());
    let value = list.carrying(Cut::new(precision, None));
    Reduced { value, exact }
}

impl Basis {
    /// The reduced normal form: no term lies in the leading module, and coefficients are least
    /// non-negative residues. Two elements are congruent exactly when their forms agree.
    ///
    /// With a precision, it is found for x-homogeneous generators, and for every ordering that
    /// compares x first and globally, if the denominator of f is free of x.
    /// Otherwise, or with `None`, the call is unable unless it finds
    /// the form to be a polynomial, as it is under a global ordering.
    pub fn reduced_form(
        &self,
        context: &Context,
        f: &Polynomial,
        precision: Option<u32>,
    ) -> Result<Reduced<Polynomial>> {
        let rank = self.as_module().rank();
        let list = Module::new(context, self.ring(), rank, std::slice::from_ref(f))?;
        let Reduced { value, exact } = self.reduced_forms(context, &list, precision)?;
        let value = value.get(0)?;
        Ok(Reduced { value, exact })
    }

    /// The [reduced normal form](Basis::reduced_form) of each of a list.
    pub fn reduced_forms(
        &self,
        context: &Context,
        list: &Module,
        precision: Option<u32>,
    ) -> Result<Reduced<Module>> {
        self.ring().check_same(list.ring())?;
        list.generators().try_for_each(|f| self.check_reach(&f))?;
        let precision = self.supported(precision)?;
        let series = list.series_within_cut();
        let forms = context.run(|control| self.divisors().forms(&series, precision, control))?;
        let mut reduced = gather(self.as_module(), forms, precision, self.is_certified());
        reduced.value = reduced.value.carrying(list.cut());
        Ok(reduced)
    }

    /// The elements with their leading terms, which stay at any precision, and the reduced forms
    /// of their tails. From [`Module::standard_basis`], equal modules give equal lists.
    pub fn reduced(&self, context: &Context, precision: Option<u32>) -> Result<Reduced<Module>> {
        let precision = self.supported(precision)?;
        let mut forms = context.run(|control| self.divisors().interreduce(precision, control))?;
        forms.truncate(self.len());
        let mut reduced = gather(self.as_module(), forms, precision, self.is_certified());
        reduced.value = reduced.value.carrying(self.cut());
        Ok(reduced)
    }

    fn supported(&self, precision: Option<u32>) -> Result<Option<u64>> {
        match self.uncertain_from() {
            Some(known) if precision.is_some_and(|precision| precision > known) => {
                Err(invalid(format!(
                    "the input cannot support this precision: the generators are known only up to \
                     O(t^{known})"
                )))
            }
            known => Ok(precision.or(known).map(u64::from)),
        }
    }

    /// The paper's minimal basis: no leading term lies in the module of the others. Over a ring it
    /// need not be strong, so it can be smaller: `2*x, 3*y` does without `x*y`.
    pub fn minimal(&self, context: &Context) -> Result<Basis> {
        let (ring, elements) = (self.ring().raw(), self.as_module().raw());
        let kept = context.run(|control| derived::minimal_subset(ring, elements, control))?;
        let kept = kept.into_iter().map(|index| elements[index].clone());
        Ok(self.with_elements(self.as_module().with_generators(kept.collect())))
    }

    /// This basis of x-homogeneous generators as one of the same ring under another ordering, with
    /// no new computation. The call is unable if a leading monomial changes.
    pub fn reorder(&self, context: &Context, target: &Ring) -> Result<Basis> {
        let own = self.ring();
        let variables = |ring: &Ring| (ring.series_count(), ring.variables().to_vec());
        if !own.has_ground_of(target) || variables(own) != variables(target) {
            let message = format!("{own:.200} and {target:.200} differ in more than the ordering");
            return Err(Error::new(ErrorKind::RingMismatch, message));
        }
        if self.scope.ungraded {
            let message =
                "a generator is not x-homogeneous, so the basis holds only under its own ordering";
            return Err(super::invalid(message));
        }
        let elements = self.as_module();
        let moved =
            context.run(|control| derived::reorder(target.raw(), elements.raw(), control))?;
        Ok(self.with_elements(Module::wrap(target, elements.rank(), moved)))
    }
}

impl Module {
    /// The generators, reduced with respect to any list: each keeps its leading term, and no term
    /// of a tail lies in the module of the divisors' leading terms. The precision is as in
    /// [`Basis::reduced_form`].
    pub fn reduce_tails(
        &self,
        context: &Context,
        divisors: &Module,
        precision: Option<u32>,
    ) -> Result<Reduced<Module>> {
        self.check_alike(divisors)?;
        self.known("an element whose tail is reduced")?;
        let by = Divisors {
            ring: self.ring().raw(),
            rank: self.rank().max(divisors.rank()),
            list: divisors.known("a divisor of tails")?,
            role: Role::List,
            origin: &[],
        };
        let list: Vec<Series<'_>> = self.series().collect();
        let precision = precision.map(u64::from);
        let forms = context.run(|control| by.reduce_tails(&list, precision, control))?;
        Ok(gather(self.wider(divisors), forms, precision, true))
    }
}
