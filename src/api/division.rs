//! Weak and determinate division, and division in the ground ring.

use num_bigint::BigInt;

use super::{Context, Module, Polynomial, invalid};
use crate::basis::derived;
use crate::control::Control;
use crate::division::{self, determinate_division, ground_division};
use crate::error::Result;
use crate::ground::Coeff;
use crate::monomial::degree;
use crate::poly::{Poly, Series};

/// The parts of `unit·f = Σ quotients[i]·divisors[i] + remainder`, all of them polynomial.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Division {
    /// A polynomial with the leading term 1, unless the call says otherwise.
    pub unit: Polynomial,
    /// One polynomial for each divisor.
    pub quotients: Module,
    /// An element of the divisors' free module.
    pub remainder: Polynomial,
    /// `None` if the identity is exact. Otherwise it holds modulo this power of ⟨t⟩.
    pub precision: Option<u32>,
}

impl Division {
    /// Whether the identity holds as it stands.
    pub fn is_exact(&self) -> bool {
        self.precision.is_none()
    }

    pub(super) fn wrap(divisors: &Module, raw: division::Division, precision: Option<u32>) -> Self {
        Division {
            unit: Polynomial::wrap(divisors.ring(), 0, raw.unit),
            quotients: Module::wrap(divisors.ring(), 0, raw.quotients),
            remainder: divisors.element(raw.remainder),
            precision,
        }
    }
}

impl Polynomial {
    /// Weak division by any list of divisors, zeros included.
    ///
    /// No `LM(quotients[i])·LM(divisors[i])` is above LM(f) (ID1), and the remainder is zero or has
    /// its leading term outside the module of the divisors' leading terms (ID2). Under a global
    /// ordering the unit is 1, and all terms of the remainder lie outside that module.
    ///
    /// ```
    /// use ecart::{Context, Module, Polynomial, Ring};
    ///
    /// let context = Context::new();
    /// let ring = Ring::new(&context, "ZZ[[t]][x]", "")?;
    /// let divisors = Module::parse(&context, &ring, "x-t*x")?;
    /// let division = Polynomial::parse(&context, &ring, "x")?.divide(&context, &divisors)?;
    /// assert_eq!(division.unit.to_string(), "1-t");
    /// assert_eq!(division.quotients.to_string(), "1");
    /// assert!(division.remainder.is_zero());
    /// # Ok::<(), ecart::Error>(())
    /// ```
    pub fn divide(&self, context: &Context, divisors: &Module) -> Result<Division> {
        self.divide_weakly(context, divisors, false)
    }

    /// Like [`Polynomial::divide`], but the leading term of every entry of the remainder lies
    /// outside the module of the divisors' leading terms (SID2).
    pub fn divide_componentwise(&self, context: &Context, divisors: &Module) -> Result<Division> {
        self.divide_weakly(context, divisors, true)
    }

    fn divide_weakly(&self, context: &Context, divisors: &Module, sid2: bool) -> Result<Division> {
        divisors.check_element(self)?;
        divisors.check_degree_of(self)?;
        let (ring, rank) = (self.ring().raw(), divisors.rank());
        let work = |control: &_| {
            let relations = self.ring().relations(rank, control)?;
            let list = divisors.series().chain(relations.iter().map(Series::from));
            let list: Vec<Series<'_>> = list.collect();
            let mut found = derived::divide(ring, rank, self.series(), &list, sid2, control)?;
            found.quotients.truncate(divisors.len());
            Ok(found)
        };
        let precision = divisors.precision().into_iter().chain(self.precision());
        Ok(Division::wrap(
            divisors,
            context.run(work)?,
            precision.min(),
        ))
    }

    /// Determinate division of x-homogeneous input, with DD1, DD2 and DDH and the unit 1.
    ///
    /// The quotients and the remainder are power series. Each is returned modulo ⟨t⟩^precision,
    /// and is the truncation of what any higher precision gives.
    pub fn divide_determinate(
        &self,
        context: &Context,
        divisors: &Module,
        precision: u32,
    ) -> Result<Division> {
        divisors.check_element(self)?;
        context.run(|control| self.determinate(divisors, precision, control))
    }

    pub(super) fn determinate(
        &self,
        divisors: &Module,
        precision: u32,
        control: &Control,
    ) -> Result<Division> {
        self.ring().refuse_laurent("determinate division")?;
        let (ring, rank) = (self.ring().raw(), divisors.rank());
        divisors.check_degree_of(self)?;
        let list = divisors.series_within_cut();
        let found =
            determinate_division(ring, rank, self.series(), &list, precision.into(), control)?;
        let raw = division::Division {
            unit: ring.one(),
            quotients: found.quotients,
            remainder: found.remainder,
        };
        let precision = (!found.exact).then_some(precision);
        Ok(Division::wrap(divisors, raw, precision))
    }

    /// Division of a constant by constants. If it lies in their ideal, the remainder is zero, and
    /// each `quotients[i]·divisors[i]` is zero or lies outside the ideal of the earlier divisors.
    /// Otherwise it is its own remainder.
    pub fn divide_in_ground_ring(&self, context: &Context, divisors: &Module) -> Result<Division> {
        divisors.check_element(self)?;
        let ring = self.ring().raw();
        let constant = |f: &Poly| match f.terms().all(|term| degree(term.1) == 0) {
            true => Ok((f.coefficients().first().cloned()).unwrap_or_else(|| ring.ground.zero())),
            false => Err(invalid(
                "a division in the ground ring takes only constants",
            )),
        };
        let b = constant(self.exact("a constant")?)?;
        let cs = divisors.exact("a constant")?.iter().map(constant);
        let cs = cs.collect::<Result<Vec<Coeff>>>()?;
        context.run(|control| {
            let (factors, rest) = match ground_division(&*ring.ground, &b, &cs, control)? {
                Some(factors) => (factors, ring.ground.zero()),
                None => (vec![ring.ground.zero(); cs.len()], b),
            };
            let raw = division::Division {
                unit: ring.one(),
                quotients: factors.into_iter().map(|c| ring.constant(c)).collect(),
                remainder: ring.constant(rest),
            };
            Ok(Division::wrap(divisors, raw, None))
        })
    }
}

impl Module {
    /// Weights for the variables, and then for the components of a module, under which the leading
    /// monomial of each x-homogeneous generator is heavier than all its other monomials. Those of
    /// the series variables are negative.
    pub fn weight_vector(&self, context: &Context) -> Result<Vec<BigInt>> {
        self.ring().refuse_laurent("a weight vector")?;
        self.check_uncut()?;
        let list: Vec<Series<'_>> = self.series().collect();
        let ring = self.ring().raw();
        let weights =
            context.run(|control| division::weight_vector(ring, self.rank(), &list, control))?;
        Ok(weights.iter().map(|w| w.to_big().into_owned()).collect())
    }
}
