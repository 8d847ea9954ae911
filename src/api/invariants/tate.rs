//! Bases in Tate algebras.

use std::fmt;
use std::sync::Arc;

use crate::api::{Context, Module, Polynomial, Ring};
use crate::error::Result;
use crate::{tate, text};

/// The module that some polynomials over QQ or ZZ generate over a Tate algebra Q_p{x; r}.
///
/// The term c·x^α has the valuation v(c) − r·α, as for Sage's `log_radii`. The least valuation
/// leads, and the ring's ordering, which must be global, breaks ties.
///
/// ```
/// use ecart::{Context, Module, Polynomial, Ring, Tate};
///
/// let context = Context::new();
/// let ring = Ring::new(&context, "QQ[x,y]", "dp")?;
/// let ideal = Module::parse(&context, &ring, "3*x^2+5*x*y^2, 5*x^2*y+3")?;
/// let tate = Tate::new(&context, &ideal, "3", "")?;
/// assert_eq!(tate.basis(&context, 3)?.to_string(), "y^2+6*x,x^2*y+6,x^3+26*y");
/// assert!(tate.contains(&context, &Polynomial::parse(&context, &ring, "x^3-y")?)?);
/// # Ok::<(), ecart::Error>(())
/// ```
#[derive(Clone)]
pub struct Tate {
    given: Module,
    leading: Module,
    prepared: Arc<tate::Submodule>,
}

impl Tate {
    /// For a prime such as `3` or `2^61-1`, and rational log-radii such as `0,-1/2`. No radii stand
    /// for zeros.
    pub fn new(context: &Context, module: &Module, prime: &str, radii: &str) -> Result<Tate> {
        module.ring().refuse_laurent("a Tate algebra")?;
        context.run(|control| {
            let prime = text::parse_integer(prime, control)?;
            let radii = match radii.trim() {
                "" => Vec::new(),
                radii => text::parse_weights(radii, control)?,
            };
            let given = module.settled(control)?;
            let (ring, rank) = (given.ring().raw(), given.rank());
            let prepared = tate::Submodule::new(ring, rank, given.raw(), prime, &radii, control)?;
            let ring = &prepared.ring;
            let leads = prepared
                .leads()
                .map(|lead| ring.term(ring.ground.one(), lead));
            Ok(Tate {
                leading: Module::wrap(&Ring::wrap(ring.clone()), rank, leads.collect()),
                prepared: Arc::new(prepared),
                given,
            })
        })
    }

    /// The leading monomial of each element of the basis, ascending. Like the basis they lie in the
    /// ring over QQ, also for generators over ZZ.
    pub fn leading_monomials(&self) -> &Module {
        &self.leading
    }

    /// The reduced monic basis, with every digit proved. Each element lacks just terms whose
    /// valuation is that of its leading term plus `precision`, or more. So for the radii 0, its
    /// coefficients are the least non-negative residues modulo p^precision.
    pub fn basis(&self, context: &Context, precision: u32) -> Result<Module> {
        let basis = context.run(|control| self.prepared.reduced_basis(precision, control))?;
        Ok(self.leading.with_generators(basis))
    }

    /// Whether f is a member. The answer is exact, and needs no precision.
    pub fn contains(&self, context: &Context, f: &Polynomial) -> Result<bool> {
        let is_rational = f.ring() == self.leading.ring();
        (if is_rational {
            &self.leading
        } else {
            &self.given
        })
        .check_element(f)?;
        let f = f.exact("an element of a Tate algebra")?;
        context.run(|control| self.prepared.contains(f, control))
    }
}

impl fmt::Debug for Tate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Tate");
        fields
            .field("generators", &self.given)
            .finish_non_exhaustive()
    }
}
