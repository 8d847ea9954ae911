//! Polynomials and vectors: making, reading and printing them.

use std::fmt;

use super::{Context, Module, Ring, invalid, out_of_range};
use crate::control::Control;
use crate::error::Result;
use crate::poly::{Poly, PolyRing, Series};
use crate::text::{self, Parsed};

/// A polynomial, or a vector of them.
///
/// It may also be a series: an exact quotient by a unit such as `x/(1-t)`, or `f + O(t^N)`.
/// `==` compares the written form; [`Polynomial::equals`] compares values.
#[derive(Clone)]
pub struct Polynomial {
    /// Every element is a generator of some module, so taking one out copies nothing.
    pub(super) list: Module,
    pub(super) index: usize,
}

impl Polynomial {
    /// Reads a polynomial such as `4*x^2+3*x*y`, or a vector such as `[x,1-t]`.
    pub fn parse(context: &Context, ring: &Ring, text: &str) -> Result<Polynomial> {
        let parsed = context.run(|control| text::parse_poly(ring.raw(), text, control))?;
        Ok(Polynomial::wrap_parsed(ring, parsed))
    }

    /// The zero polynomial, which also serves as the zero of every free module.
    pub fn zero(ring: &Ring) -> Polynomial {
        Polynomial::wrap(ring, 0, ring.raw().zero())
    }

    /// The variable with this index, counted from 0.
    pub fn variable(ring: &Ring, index: usize) -> Result<Polynomial> {
        let count = ring.variables().len();
        if index >= count {
            return Err(out_of_range(index, count, "variables"));
        }
        Ok(Polynomial::wrap(ring, 0, ring.raw().variable(index)))
    }

    /// The vector with these entries, of which there is at least one.
    pub fn vector(context: &Context, ring: &Ring, entries: &[Polynomial]) -> Result<Polynomial> {
        if entries.is_empty() {
            return Err(invalid("a vector needs at least one entry"));
        }
        let rank = Module::checked_rank(entries.len())?;
        context.run(|control| {
            let mut terms = ring.raw().zero();
            for (entry, component) in entries.iter().zip(1..) {
                ring.check_same(entry.ring())?;
                if entry.rank() > 0 {
                    return Err(invalid("the entry of a vector cannot be a vector"));
                }
                let entry = entry.exact("an entry of a vector")?;
                ring.raw().reserve_terms(entry.term_count(), control)?;
                control.tick(8)?;
                for (coefficient, monomial) in entry.clone().in_component(component).terms() {
                    control.tick(monomial.len() as u64)?;
                    terms.push(coefficient.clone(), monomial);
                }
            }
            let vector = ring.raw().collect(&terms, control)?;
            Ok(Polynomial::wrap(ring, rank, vector))
        })
    }

    /// The ring.
    pub fn ring(&self) -> &Ring {
        self.list.ring()
    }

    /// The number of entries of a vector; 0 for a polynomial.
    pub fn rank(&self) -> u32 {
        self.list.rank()
    }

    /// Whether this is exactly zero, which `O(t^N)` is not.
    pub fn is_zero(&self) -> bool {
        self.raw().is_zero() && self.precision().is_none()
    }

    /// The number of terms; for a series, that of its numerator.
    pub fn term_count(&self) -> usize {
        self.raw().term_count()
    }

    /// The entry of a vector with this index, counted from 0.
    pub fn entry(&self, index: usize) -> Result<Polynomial> {
        if index >= self.rank() as usize {
            return Err(out_of_range(index, self.rank() as usize, "entries"));
        }
        let mut entry = self.with_numerator(self.raw().entry(index as u32 + 1));
        entry.rank = 0;
        Ok(Polynomial::wrap_parsed(self.ring(), entry))
    }

    /// The f of `f/u + O(t^N)`; a polynomial is its own numerator.
    pub fn numerator(&self) -> Polynomial {
        if self.series().denominator.is_none() && self.precision().is_none() {
            return self.clone();
        }
        Polynomial::wrap(self.ring(), self.rank(), self.raw().clone())
    }

    /// The u of `f/u + O(t^N)`, a unit with the leading term 1. It is 1 for a polynomial.
    pub fn denominator(&self) -> Polynomial {
        let unit = self.series().denominator.cloned();
        let unit = unit.unwrap_or_else(|| self.ring().raw().one());
        Polynomial::wrap(self.ring(), 0, unit)
    }

    /// The N of `f/u + O(t^N)`, or `None` for an exact value.
    pub fn precision(&self) -> Option<u32> {
        self.series().precision
    }

    /// The text that `Display` writes, but under the context's limits.
    pub fn to_text(&self, context: &Context) -> Result<String> {
        context.run(|control| self.format(control))
    }

    pub(crate) fn format(&self, control: &Control) -> Result<String> {
        let ring = self.ring().raw();
        let mut out = text::format_poly(ring, self.raw(), self.rank(), control)?;
        if let Some(unit) = self.series().denominator {
            out = format!("({out})/({})", text::format_poly(ring, unit, 0, control)?);
        }
        match (self.precision(), &ring.names[..ring.series]) {
            (None, _) => {}
            (Some(precision), [t]) => out += &format!("+O({t}^{precision})"),
            (Some(precision), all) => out += &format!("+O({})^{precision}", all.join(",")),
        }
        Ok(out)
    }

    /// The handle for a sorted list of terms. `rank` is 0 for a polynomial.
    pub(crate) fn wrap(ring: &Ring, rank: u32, poly: Poly) -> Polynomial {
        let list = Module::wrap(ring, rank, vec![poly]);
        Polynomial { list, index: 0 }
    }

    pub(crate) fn wrap_parsed(ring: &Ring, parsed: Parsed) -> Polynomial {
        let list = Module::wrap_parsed(ring, parsed.rank, vec![parsed]);
        Polynomial { list, index: 0 }
    }

    /// The numerator. Only for work that a denominator and a precision do not change.
    pub(crate) fn raw(&self) -> &Poly {
        &self.list.raw()[self.index]
    }

    pub(crate) fn series(&self) -> Series<'_> {
        self.list.series_at(self.index)
    }

    /// The terms, or an error that says that `what` cannot be a series.
    pub(crate) fn exact(&self, what: &str) -> Result<&Poly> {
        exact(self.series(), what)
    }

    /// Fails for `f + O(t^N)`, which `what` cannot be.
    pub(crate) fn check_known(&self, what: &str) -> Result<()> {
        known(self.series(), what)
    }

    /// Another numerator, with this denominator and precision.
    pub(crate) fn with_numerator(&self, poly: Poly) -> Parsed {
        Parsed {
            poly,
            rank: self.rank(),
            denominator: self.series().denominator.cloned(),
            precision: self.precision(),
        }
    }
}

pub(super) fn known(series: Series<'_>, what: &str) -> Result<()> {
    series.precision.map_or(Ok(()), |precision| {
        Err(invalid(format!(
            "{what} must be exact, and this one is known only up to O(t^{precision})"
        )))
    })
}

pub(super) fn exact<'a>(series: Series<'a>, what: &str) -> Result<&'a Poly> {
    known(series, what)?;
    match series.denominator {
        None => Ok(series.poly),
        Some(_) => Err(invalid(format!(
            "{what} must be polynomial, and this one has a denominator"
        ))),
    }
}

pub(super) fn same_form(ring: &PolyRing, f: Series<'_>, g: Series<'_>) -> bool {
    let same_unit = match (f.denominator, g.denominator) {
        (Some(u), Some(v)) => ring.equal(u, v),
        (u, v) => u.is_none() && v.is_none(),
    };
    same_unit && f.precision == g.precision && ring.equal(f.poly, g.poly)
}

impl PartialEq for Polynomial {
    fn eq(&self, other: &Polynomial) -> bool {
        self.ring() == other.ring() && same_form(self.ring().raw(), self.series(), other.series())
    }
}

impl Eq for Polynomial {}

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.to_text(&Context::new()).map_err(|_| fmt::Error)?)
    }
}

impl fmt::Debug for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
