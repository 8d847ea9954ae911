//! Division by a list of the *p-adic form*: over ZZ, first `p-t` for a prime p and a series
//! variable t, and then polynomials with the leading coefficient 1.

use super::{Context, Division, Module, Polynomial, invalid};
use crate::basis::derived;
use crate::division::{self, Uniformizer};
use crate::error::Result;
use crate::poly::Series;

impl Polynomial {
    /// The paper's `pRed`: `a·f = q·(p−t) + r` with a constant 0 < a < p as the unit,
    /// LM(q) ≤ LM(f), and r zero or with the leading coefficient 1. `relation` is `p-t`.
    pub fn p_reduce(&self, context: &Context, relation: &Polynomial) -> Result<Division> {
        let divisors = Module::new(context, self.ring(), 0, std::slice::from_ref(relation))?;
        divisors.check_element(self)?;
        let (f, list) = (self.exact("the dividend")?, divisors.exact("p-t")?);
        let raw = context
            .run(|control| Uniformizer::of(self.ring().raw(), list, control)?.reduce(f, control))?;
        Ok(Division::wrap(&divisors, raw, None))
    }

    /// The paper's `SDwR`: a weak division by a list of the p-adic form whose remainder is zero or
    /// has the leading coefficient 1. The leading term of the unit is an integer that p does not
    /// divide; [`Polynomial::standardize`] makes it 1.
    ///
    /// A list has the *p-adic form* if the ground ring is ZZ, the first divisor is `p-t` for a
    /// prime p and a series variable t, and the others have the leading coefficient 1.
    pub fn divide_padic(&self, context: &Context, divisors: &Module) -> Result<Division> {
        divisors.check_element(self)?;
        self.check_known("the dividend")?;
        let (ring, list) = (self.ring().raw(), divisors.exact("a p-adic divisor")?);
        context.run(|control| {
            let first = Uniformizer::of(ring, list, control)?;
            let list: Vec<Series<'_>> = divisors.series().collect();
            let weak = derived::divide(ring, 0, self.series(), &list, false, control)?;
            Ok(Division::wrap(
                divisors,
                first.make_monic(weak, control)?,
                None,
            ))
        })
    }

    /// The paper's `SHDDwR`: [`Polynomial::divide_determinate`] by a list of the p-adic form. Each
    /// term goes to the first divisor whose leading term divides it.
    pub fn divide_padic_determinate(
        &self,
        context: &Context,
        divisors: &Module,
        precision: u32,
    ) -> Result<Division> {
        divisors.check_element(self)?;
        context.run(|control| {
            Uniformizer::of(self.ring().raw(), divisors.raw(), control)?;
            self.determinate(divisors, precision, control)
        })
    }

    /// Turns a division of this polynomial by a list of the p-adic form into a polynomial one
    /// whose unit has the leading term 1. ID1 and ID2 stay true.
    pub fn standardize(
        &self,
        context: &Context,
        divisors: &Module,
        division: &Division,
    ) -> Result<Division> {
        divisors.check_element(self)?;
        divisors.check_element(&division.unit)?;
        divisors.check_element(&division.remainder)?;
        divisors.ring().check_same(division.quotients.ring())?;
        let (ring, f) = (self.ring().raw(), self.exact("the dividend")?);
        let list = divisors.exact("a p-adic divisor")?;
        context.run(|control| {
            let first = Uniformizer::of(ring, list, control)?;
            let raw = division::Division {
                unit: division.unit.exact("the unit")?.clone(),
                quotients: division.quotients.exact("a quotient")?.to_vec(),
                remainder: division.remainder.exact("the remainder")?.clone(),
            };
            let fits = division.quotients.rank() == 0 && raw.quotients.len() == list.len();
            if !(fits && raw.holds(ring, f, list, control)?) {
                return Err(invalid(
                    "this is no exact division of this dividend by these divisors",
                ));
            }
            Ok(Division::wrap(
                divisors,
                first.standardize(f, raw, control)?,
                None,
            ))
        })
    }
}
