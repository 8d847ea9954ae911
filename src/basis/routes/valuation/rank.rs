//! Proved bounds on the rank of the ideal in each degree.
//!
//! No forms span more than a regular sequence of the same degrees does, and most ideals attain
//! that. For the others the rank comes from an exact Gröbner basis over QQ. One modulo a prime
//! gives a lower bound only, which often shows that the exact one would not help.

use std::sync::Arc;

use super::forms::Forms;
use crate::basis::engine::Engine;
use crate::basis::scalars::{Exact, Scalars, Words};
use crate::basis::task::{Grading, Strategy, Task};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Rationals;
use crate::monomial::{Hilbert, MonomialOrder, Numerator, degree, exponents};
use crate::poly::{Poly, PolyRing};

/// The forms in a ring under `dp`.
pub struct Rings<'a> {
    ring: PolyRing,
    generators: &'a [Poly],
    /// The true numerator, or that for a regular sequence if there are variables enough for one.
    bound: Option<Numerator>,
    is_sharp: bool,
}

impl<'a> Rings<'a> {
    pub fn new(forms: &'a Forms<'a>, control: &Control) -> Result<Self> {
        let order = MonomialOrder::degree_reverse(forms.ring.variables());
        let degrees = forms.generators.iter().map(|f| degree(f.term(0).1));
        let few = forms.generators.len() <= forms.ideal.form_variables().count();
        Ok(Rings {
            ring: PolyRing::anonymous(Arc::new(Rationals), 0, order),
            generators: &forms.generators,
            bound: match forms.series {
                None if few => Some(Numerator::regular(degrees, control)?),
                _ => forms.series.cloned(),
            },
            is_sharp: forms.series.is_some(),
        })
    }
}

/// A Gröbner basis that is computed as far as it is asked for.
struct Lazy<'a, S: Scalars> {
    engine: Engine<'a, S>,
    leads: Hilbert,
    /// The degrees below this are in `leads`.
    next: u64,
}

impl<'a, S: Scalars> Lazy<'a, S> {
    fn new(scalars: &'a S, rings: &'a Rings<'a>, control: &'a Control) -> Result<Self> {
        let strategy = Strategy::mora(Grading::new(vec![1; rings.ring.variables()]));
        let task = Task::new(&rings.ring, rings.generators);
        let mut engine = Engine::new(scalars, task, &strategy, None, control);
        engine.add_generators(rings.generators)?;
        Ok(Lazy {
            engine,
            leads: Hilbert::default(),
            next: 0,
        })
    }

    fn numerator(&mut self, bound: u64, control: &Control) -> Result<&Numerator> {
        if bound >= self.next {
            self.engine.run_to(bound as i64)?;
            for lead in self.engine.leading_monomials()? {
                if degree(&lead) >= self.next {
                    self.leads.insert(exponents(&lead), control)?;
                }
            }
            self.next = bound + 1;
        }
        Ok(&self.leads.numerator)
    }
}

pub struct Rank<'a> {
    rings: &'a Rings<'a>,
    control: &'a Control,
    /// The leading monomials so far, without t.
    pub found: Hilbert,
    modular: Option<Lazy<'a, Words>>,
    exact: Option<Lazy<'a, Exact>>,
}

impl<'a> Rank<'a> {
    pub fn new(rings: &'a Rings<'a>, control: &'a Control) -> Self {
        Rank {
            rings,
            control,
            found: Hilbert::default(),
            modular: None,
            exact: None,
        }
    }

    /// At most how many more leading monomials this degree has. All lower ones must be complete.
    pub fn missing(&mut self, degree: u64) -> Result<u64> {
        let found = &self.found.numerator;
        let regular = self.rings.bound.as_ref();
        let bound = match (&mut self.exact, regular) {
            (None, Some(regular)) if found.agrees_below(regular, degree) => regular,
            (Some(exact), _) => exact.numerator(degree, self.control)?,
            (exact, _) => exact
                .insert(Lazy::new(&Exact::Rationals, self.rings, self.control)?)
                .numerator(degree, self.control)?,
        };
        let excess = found.excess(bound, degree).to_u64();
        Ok(excess.expect("no rank exceeds its bound"))
    }

    /// Makes sure that [`Self::missing`] is zero unless this degree does have more.
    pub fn sharpen(&mut self, degree: u64) -> Result<()> {
        if self.exact.is_some() || self.rings.is_sharp {
            return Ok(());
        }
        let modular = match &mut self.modular {
            Some(modular) => modular,
            none => none.insert(Lazy::new(&Words::LARGE_FIELD, self.rings, self.control)?),
        };
        let (lower, found) = (
            modular.numerator(degree, self.control)?,
            &self.found.numerator,
        );
        let excess = found.excess(lower, degree);
        if excess.is_zero() || excess.is_negative() || !found.agrees_below(lower, degree) {
            self.exact = Some(Lazy::new(&Exact::Rationals, self.rings, self.control)?);
        }
        Ok(())
    }
}
