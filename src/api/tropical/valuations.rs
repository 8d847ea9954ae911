//! The ways to give an ideal a valuation.

use std::sync::Arc;

use super::{Convention, Tropical, check_unit};
use crate::api::{Context, Module, Problem, Ring, invalid};
use crate::control::Control;
use crate::error::Result;
use crate::poly::PolyRing;
use crate::text;
use crate::tropical::{self, Setting};

impl Tropical {
    /// An ideal of QQ\[x\] or ZZ\[x\], for the valuation by a prime such as `2` or `2^127-1`.
    pub fn padic(context: &Context, ideal: &Module, prime: &str) -> Result<Tropical> {
        Tropical::new(context, ideal, |ring, control| {
            Setting::new(ring, Some(text::parse_integer(prime, control)?), control)
        })
    }

    /// An ideal of K\[\[t\]\]\[x\], where K is a field, for the valuation by t.
    pub fn tadic(context: &Context, ideal: &Module) -> Result<Tropical> {
        Tropical::new(context, ideal, |ring, control| {
            Setting::new(ring, None, control)
        })
    }

    /// An ideal of K\[x\], where K is a field or ZZ for QQ, for the trivial valuation.
    pub fn trivial(context: &Context, ideal: &Module) -> Result<Tropical> {
        Tropical::new(context, ideal, |ring, _| Setting::trivial(ring))
    }

    /// The ideal of a problem, under the valuation that it states.
    pub fn of_problem(context: &Context, problem: &Problem) -> Result<Tropical> {
        let tropical = match (problem.prime(), problem.valuation()) {
            (Some(prime), None) => Tropical::padic(context, problem.module(), &prime),
            (Some(_), Some(_)) => Err(invalid(
                "a problem has a `prime` or a `valuation`, and not both",
            )),
            (None, Some("trivial")) => Tropical::trivial(context, problem.module()),
            (None, _) => Tropical::tadic(context, problem.module()),
        };
        tropical?.with_ramification(problem.ramification())
    }

    fn new(
        context: &Context,
        ideal: &Module,
        setting: impl FnOnce(&PolyRing, &Control) -> Result<Setting>,
    ) -> Result<Tropical> {
        if ideal.rank() > 0 {
            return Err(invalid("a tropical variety needs an ideal, not a module"));
        }
        let (ring, generators) = (ideal.ring().raw(), ideal.known("a generator")?);
        let prepared = context.run(|control| {
            let setting = setting(ring, control)?;
            ideal.series().try_for_each(|f| check_unit(ring, f))?;
            tropical::Ideal::new(setting, generators, control)
        })?;
        Ok(Tropical {
            residue: Ring::wrap(prepared.setting.residue.clone()),
            series: Ring::wrap(prepared.setting.series.clone()),
            prepared: Arc::new(prepared),
            ideal: ideal.clone(),
            saturation: Arc::default(),
            convention: Convention::Max,
            ramification: 1,
        })
    }

    /// The same ideal, with weights read by another convention. The default is the maximum.
    #[must_use]
    pub fn with_convention(mut self, convention: Convention) -> Tropical {
        self.convention = convention;
        self
    }

    /// The same ideal, where t or the prime has the valuation 1/`index`. Then t stands for a root of
    /// the variable of Puiseux series.
    pub fn with_ramification(mut self, index: u32) -> Result<Tropical> {
        if index == 0 {
            return Err(invalid("the ramification index must be positive"));
        }
        self.ramification = index;
        Ok(self)
    }
}
