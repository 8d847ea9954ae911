//! Initial ideals and tropical varieties.

mod cone;
mod valuations;
mod weight;

use std::fmt;
use std::slice;
use std::sync::{Arc, OnceLock};

use super::{Basis, Context, Module, Polynomial, Ring, invalid};
use crate::control::Control;
use crate::error::{Error, Result};
use crate::ground::{Ground, Int, Rationals};
use crate::poly::{Poly, PolyRing, Series};
use crate::tropical::{self, Level};
use crate::variety::Prepared;
pub use cone::{Cone, ConeFormat};
pub use weight::{Convention, Weight};

/// An ideal over a field with a valuation, prepared for questions about weights.
///
/// The field is QQ with a prime p, K((t)), or K with the trivial valuation. Its residue field k is
/// GF(p) or K. The ordering of the ideal's ring breaks ties, and must be global in x. No initial ideal depends on it.
///
/// ```
/// use ecart::{Context, Module, Ring, Tropical, Weight};
///
/// let context = Context::new();
/// let ring = Ring::new(&context, "QQ[x,y]", "dp")?;
/// let line = Module::parse(&context, &ring, "x+y-4")?;
/// let tropical = Tropical::padic(&context, &line, "2")?;
/// let verdict = tropical.decide(&context, &Weight::new(&[-2, -5]))?;
/// assert_eq!(verdict.initial.to_string(), "x+1");
/// assert!(verdict.is_monomial_free());
/// assert!(!tropical.contains(&context, &Weight::new(&[1, 0]))?);
/// # Ok::<(), ecart::Error>(())
/// ```
#[derive(Clone)]
pub struct Tropical {
    pub(super) prepared: Arc<tropical::Ideal>,
    /// The homogenised saturation, once a Gröbner polyhedron has needed it.
    pub(super) saturation: Arc<OnceLock<Prepared>>,
    pub(super) ideal: Module,
    residue: Ring,
    series: Ring,
    pub(super) convention: Convention,
    pub(super) ramification: u32,
}

/// An initial ideal over the residue field, and whether it holds a monomial.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Verdict {
    /// Its reduced basis under `dp`, smallest element first.
    pub initial: Basis,
    /// A monomial that lies in it, if any does.
    pub monomial: Option<Polynomial>,
}

impl Verdict {
    /// Whether the weight lies in the tropical variety.
    pub fn is_monomial_free(&self) -> bool {
        self.monomial.is_none()
    }
}

impl Tropical {
    /// k\[x\] under `dp`, the ring of initial forms and initial ideals.
    pub fn residue_ring(&self) -> &Ring {
        &self.residue
    }

    /// ZZ\[\[t\]\]\[x\] or K\[\[t\]\]\[x\], where `dp` on x decides first. With a prime the series
    /// variable is called `t`, or if that is taken `t0`, `t1`, ….
    pub fn series_ring(&self) -> &Ring {
        &self.series
    }

    /// The initial form of any element of the ideal's ring, over the residue field.
    pub fn initial_form(
        &self,
        context: &Context,
        f: &Polynomial,
        weight: &Weight,
    ) -> Result<Polynomial> {
        self.form(context, f, weight, Level::Residue)
    }

    /// The initial form in the series ring. A coefficient u·pᵛ becomes (u mod p)·tᵛ, once f is
    /// multiplied by the least power of p that leaves no v negative.
    pub fn series_initial_form(
        &self,
        context: &Context,
        f: &Polynomial,
        weight: &Weight,
    ) -> Result<Polynomial> {
        self.form(context, f, weight, Level::Series)
    }

    /// The initial ideal over the residue field, as its reduced basis, smallest element first.
    pub fn initial_ideal(&self, context: &Context, weight: &Weight) -> Result<Basis> {
        self.initial(context, weight, Level::Residue)
    }

    /// The initial ideal in the series ring, as its reduced basis. With a prime it is that of
    /// `p-t` and the generators, each scaled to coprime integer coefficients, and starts with p.
    pub fn series_initial_ideal(&self, context: &Context, weight: &Weight) -> Result<Basis> {
        self.initial(context, weight, Level::Series)
    }

    /// Whether the weight lies in the tropical variety.
    pub fn contains(&self, context: &Context, weight: &Weight) -> Result<bool> {
        Ok(self.monomial(context, weight)?.is_none())
    }

    /// A monomial of the initial ideal, or `None` if the weight lies in the tropical variety.
    /// This is immediate where the initial form of a generator is one.
    pub fn monomial(&self, context: &Context, weight: &Weight) -> Result<Option<Polynomial>> {
        Ok(self.monomials(context, slice::from_ref(weight))?.remove(0))
    }

    /// [`Tropical::monomial`] for each weight, on threads and with progress.
    pub fn monomials(
        &self,
        context: &Context,
        weights: &[Weight],
    ) -> Result<Vec<Option<Polynomial>>> {
        let verdicts = self.survey(context, weights, false)?.into_iter();
        Ok(verdicts.map(|x| self.wrap_monomial(x.monomial)).collect())
    }

    /// The initial ideal together with the verdict.
    pub fn decide(&self, context: &Context, weight: &Weight) -> Result<Verdict> {
        Ok(self.decide_all(context, slice::from_ref(weight))?.remove(0))
    }

    /// [`Tropical::decide`] for each weight, on threads and with progress.
    pub fn decide_all(&self, context: &Context, weights: &[Weight]) -> Result<Vec<Verdict>> {
        let verdicts = self.survey(context, weights, true)?.into_iter();
        let wrap = |verdict: tropical::Verdict| Verdict {
            initial: Basis::wrap(Module::wrap(&self.residue, 0, verdict.initial)),
            monomial: self.wrap_monomial(verdict.monomial),
        };
        Ok(verdicts.map(wrap).collect())
    }

    /// Generators of the ideal over the valued field, in its own ring, whose initial forms are a
    /// Gröbner basis of the initial ideal under the tiebreak. For homogeneous generators it is
    /// minimal.
    pub fn groebner_basis(&self, context: &Context, weight: &Weight) -> Result<Module> {
        let basis = self.at(context, weight, tropical::Ideal::groebner_basis)?;
        Ok(self.ideal.with_generators(basis))
    }

    /// An initially reduced standard basis, for homogeneous generators. Its ring is the series
    /// ring under the weight (−1, w) of the max convention, and then the tiebreak.
    pub fn initially_reduced_basis(&self, context: &Context, weight: &Weight) -> Result<Basis> {
        let (ring, basis) = self.at(context, weight, tropical::Ideal::initially_reduced)?;
        Ok(Basis::wrap(Module::wrap(&Ring::wrap(ring), 0, basis)))
    }

    /// The closure of the weights that share this one's initial ideal in the series ring, for
    /// homogeneous generators.
    pub fn cone(&self, context: &Context, weight: &Weight) -> Result<Cone> {
        if self.ramification > 1 {
            return Err(invalid(
                "a Gröbner cone needs whole exponents of t; the Gröbner polyhedron does not",
            ));
        }
        let cone = self.at(context, weight, tropical::Ideal::cone)?;
        Ok(Cone::wrap(cone, self.convention))
    }

    pub(super) fn row(&self, weight: &Weight, control: &Control) -> Result<tropical::Weight> {
        let (variables, min) = (self.residue.variables(), self.convention == Convention::Min);
        let index = Int::from(u64::from(self.ramification)).into();
        let entries: Vec<_> = weight.0.iter().map(|w| Rationals.mul(w, &index)).collect();
        tropical::Weight::new(&entries, variables.len(), min, control)
    }

    fn at<T>(
        &self,
        context: &Context,
        weight: &Weight,
        work: impl FnOnce(&tropical::Ideal, &tropical::Weight, &Control) -> Result<T>,
    ) -> Result<T> {
        context.run(|control| work(&self.prepared, &self.row(weight, control)?, control))
    }

    fn ring_of(&self, level: Level) -> &Ring {
        match level {
            Level::Residue => &self.residue,
            Level::Series => &self.series,
        }
    }

    fn form(
        &self,
        context: &Context,
        f: &Polynomial,
        weight: &Weight,
        level: Level,
    ) -> Result<Polynomial> {
        self.ideal.check_element(f)?;
        f.check_known("a polynomial with an initial form")?;
        check_unit(f.ring().raw(), f.series())?;
        let form = self.at(context, weight, |ideal, weight, control| {
            ideal.setting.initial_form(f.raw(), weight, level, control)
        })?;
        Ok(Polynomial::wrap(self.ring_of(level), 0, form))
    }

    fn initial(&self, context: &Context, weight: &Weight, level: Level) -> Result<Basis> {
        let basis = self.at(context, weight, |ideal, weight, control| {
            ideal.initial(weight, level, control)
        })?;
        Ok(Basis::wrap(Module::wrap(self.ring_of(level), 0, basis)))
    }

    fn survey(
        &self,
        context: &Context,
        weights: &[Weight],
        initials: bool,
    ) -> Result<Vec<tropical::Verdict>> {
        context.run(|control| {
            let row = |(index, weight)| {
                let row = self.row(weight, control);
                row.map_err(|error| of_weight(error, index, weights.len()))
            };
            let rows = weights.iter().enumerate().map(row);
            (self.prepared).survey(&rows.collect::<Result<Vec<_>>>()?, initials, control)
        })
    }

    fn wrap_monomial(&self, monomial: Option<Vec<u32>>) -> Option<Polynomial> {
        let ring = self.residue.raw();
        let term: Poly = ring.term(ring.ground.one(), &monomial?);
        Some(Polynomial::wrap(&self.residue, 0, term))
    }
}

/// The error, with the place of its weight if there are several.
fn of_weight(error: Error, index: usize, count: usize) -> Error {
    if count == 1 {
        return error;
    }
    let message = format!("weight {} of {count}: {}", index + 1, error.message());
    Error::new(error.kind(), message)
}

/// A denominator in t alone has the initial form 1, so the numerator may stand for the quotient.
fn check_unit(ring: &PolyRing, f: Series<'_>) -> Result<()> {
    let mut monomials = f.denominator.into_iter().flat_map(Poly::monomials);
    if monomials.any(|m| ring.x_degree_of(m) > 0) {
        return Err(invalid(
            "over a valued field a denominator cannot have a polynomial variable",
        ));
    }
    Ok(())
}

impl fmt::Debug for Tropical {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tropical")
            .field("ideal", &self.ideal)
            .field("residue_ring", &self.residue)
            .field("convention", &self.convention)
            .finish_non_exhaustive()
    }
}
