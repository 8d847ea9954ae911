//! Reduced normal forms: no term is left that the divisors could make smaller.
//!
//! Where finitely many monomials in x are within reach, the form is a series in t and a window
//! gives its digits. Otherwise, and when no precision is given, a division that is cut at a total
//! degree proposes a polynomial, and a membership test proves it.

use std::ops::RangeInclusive;

use super::determinate::heaviest;
use super::termwise::{Outcome, Rule, Termwise, expand};
use super::weights::{Steps, unknown_corners};
use super::window::Gauges;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::monomial::{WeightRow, degree, exponents};
use crate::poly::{Poly, PolyRing, Series};

/// Further digits, which show most series to be inexact without a membership test.
const MARGIN: u64 = 3;
/// How often the search for a finite form doubles its degree.
const DOUBLINGS: u32 = 10;
/// The work allowed for all doublings, and for each unit of work that the first degree took.
const SEARCH_WORK: (u64, u64) = (1 << 20, 32);

fn total_degree(monomial: &[u32]) -> u64 {
    degree(exponents(monomial))
}

#[derive(Clone, Debug)]
pub struct Reduced {
    pub poly: Poly,
    /// Whether this is the whole form. If not, it is the form modulo the power of ⟨t⟩ asked for.
    pub exact: bool,
}

/// Reduction by one list of divisors.
pub struct Reduction<'a> {
    pub ring: &'a PolyRing,
    pub rank: u32,
    pub divisors: &'a [Poly],
    /// The power of ⟨t⟩ modulo which forms are wanted; `None` asks for finite ones.
    pub precision: Option<u64>,
    /// Whether an element lies in the module of the divisors.
    pub is_member: &'a dyn Fn(&Poly) -> Result<bool>,
    pub control: &'a Control,
}

impl Reduction<'_> {
    /// The form of each element. For a strong standard basis they are unique.
    pub fn forms(&self, elements: &[Series<'_>]) -> Result<Vec<Reduced>> {
        let Reduction { ring, control, .. } = *self;
        let mut termwise = self.termwise()?;
        let divisors: Vec<Series<'_>> = self.divisors.iter().map(Series::from).collect();
        let steps = Steps::new(ring, self.rank, &divisors, control)?;
        let mut series = None;
        if let Some(precision) = self.precision.filter(|_| ring.series > 0)
            && let Some(grading) = steps.x_grading(control)?
        {
            series = Some((precision, grading, Gauges::new(&steps, control)?));
        }
        let mut forms = Vec::new();
        for &f in elements {
            forms.push(match &series {
                Some((precision, grading, gauges)) if f.has_plain_denominator(ring) => {
                    let degrees = self.reach(f, grading, &steps)?;
                    self.digits(f, &mut termwise, gauges, &degrees, *precision)?
                }
                _ => self.truncated(self.finite(f, &mut termwise)?),
            });
        }
        Ok(forms)
    }

    fn termwise(&self) -> Result<Termwise<'_>> {
        Termwise::new(
            self.ring,
            self.rank,
            self.divisors,
            Rule::Residue,
            self.control,
        )
    }

    /// The divisors with reduced tails, under a global ordering. Each helps with the larger ones.
    pub fn interreduce(&self) -> Result<Vec<Poly>> {
        let (ring, mut reduced) = (self.ring, self.ring.copies(self.divisors, self.control)?);
        let mut turns: Vec<usize> = (0..reduced.len()).collect();
        let lead = |i: usize| self.divisors[i].term(0).1;
        (self.control).sort(&mut turns, 4, |&a, &b| ring.order.compare(lead(a), lead(b)))?;
        let mut termwise = self.termwise()?;
        for index in turns {
            let g = &mut reduced[index];
            let tail = termwise.divide(&g.tail(), |_| true)?.remainder;
            *g = ring.add(&g.leading_term(), &tail, self.control)?;
            termwise.replace(index, g)?;
        }
        Ok(reduced)
    }

    fn truncated(&self, form: Poly) -> Reduced {
        let precision = self.precision.filter(|_| self.ring.series > 0);
        let poly = self.ring.truncate(&form, precision.unwrap_or(u64::MAX));
        let exact = poly.term_count() == form.term_count();
        Reduced { poly, exact }
    }

    /// The x-degrees that a division of f can meet.
    fn reach(
        &self,
        f: Series<'_>,
        grading: &WeightRow,
        steps: &Steps<'_>,
    ) -> Result<RangeInclusive<u64>> {
        let ring = self.ring;
        let same_degree = |(a, b)| ring.x_degree_of(a) == ring.x_degree_of(b);
        self.control.tick(self.size() as u64)?;
        if let Some(degree) = f.x_degree(ring).filter(|_| steps.iter().all(same_degree)) {
            return Ok(degree..=degree);
        }
        let unknown = heaviest(
            grading,
            &unknown_corners(ring, self.rank, &f, self.control)?,
        );
        let top = f.poly.monomials().map(|m| grading.of(m)).chain(unknown);
        let shifts = (self.rank.min(1)..=self.rank).map(|i| grading.of_component(i));
        let room = &top.max().unwrap_or_default() - &shifts.min().unwrap_or_default();
        let lightest = grading.weights.iter().map(|weight| &weight.1).min();
        let high = lightest.map(|weight| room.div_rem(weight).0.abs());
        Ok(0..=high.unwrap_or_default().to_u64().unwrap_or(u64::MAX))
    }

    fn size(&self) -> usize {
        self.divisors.iter().map(Poly::term_count).sum()
    }

    fn digits(
        &self,
        f: Series<'_>,
        termwise: &mut Termwise<'_>,
        gauges: &Gauges<'_>,
        degrees: &RangeInclusive<u64>,
        precision: u64,
    ) -> Result<Reduced> {
        let Reduction { ring, control, .. } = *self;
        let unknown = unknown_corners(ring, self.rank, &f, control)?;
        (gauges.window(degrees, &[], precision)).check(|row| heaviest(row, &unknown))?;
        let further = precision.saturating_add(MARGIN);
        let window = gauges.window(degrees, &[], further);
        let depth = window.depth();
        let expanded = expand(ring, f, |m| ring.t_degree_of(m) <= depth, control)?;
        let outcome = termwise.divide(&expanded, |m| window.keeps(m))?;
        let mut form = if outcome.cut || f.denominator.is_some() {
            let mut form = self.truncated(ring.truncate(&outcome.remainder, further));
            form.exact = form.exact && f.precision.is_none() && self.is_form(f, &form.poly)?;
            form
        } else {
            self.truncated(outcome.remainder)
        };
        form.exact &= f.precision.is_none();
        Ok(form)
    }

    fn is_form(&self, f: Series<'_>, form: &Poly) -> Result<bool> {
        let one = self.ring.one();
        let cleared = (self.ring).mul(form, f.denominator.unwrap_or(&one), self.control)?;
        (self.is_member)(&self.ring.sub(f.poly, &cleared, self.control)?)
    }

    /// The whole form, if it is found to be a polynomial.
    fn finite(&self, f: Series<'_>, termwise: &mut Termwise<'_>) -> Result<Poly> {
        let Reduction { ring, control, .. } = *self;
        if f.precision.is_some() {
            return Err(self.unable("the element is known only to a precision"));
        }
        if ring.order.is_global() {
            return Ok(termwise.divide(f.poly, |_| true)?.remainder);
        }
        control.tick(self.size() as u64)?;
        let input = self.divisors.iter().chain([f.poly]).chain(f.denominator);
        let degrees = input.flat_map(Poly::monomials).map(total_degree);
        let (start, before) = (degrees.max().unwrap_or(0) + 1, control.work());
        let mut divide = |low: u64| {
            let keeps = |m: &[u32]| total_degree(m) <= 2 * low;
            termwise.divide(&expand(ring, f, keeps, control)?, keeps)
        };
        let first = divide(start)?;
        let budget = SEARCH_WORK.0 + SEARCH_WORK.1 * (control.work() - before);
        if let Some(form) = self.proved(f, first, start)? {
            return Ok(form);
        }
        let found = control.within(budget, || {
            let lows = (1..=DOUBLINGS).map(|doubling| start << doubling);
            let mut attempts = lows.map(|low| self.proved(f, divide(low)?, low));
            attempts.find_map(Result::transpose).transpose()
        })?;
        (found.flatten()).ok_or_else(|| self.unable("no finite reduced form was found"))
    }

    /// The whole form, if a division that is cut at twice this degree shows it.
    fn proved(&self, f: Series<'_>, outcome: Outcome, low: u64) -> Result<Option<Poly>> {
        if !outcome.cut && f.denominator.is_none() {
            return Ok(Some(outcome.remainder));
        }
        // The cut leaves debris near it. A finite form shows by a gap below that.
        let form = (outcome.remainder).filter(|_, term| total_degree(term.1) <= low + low / 2);
        let has_gap = form.monomials().all(|m| total_degree(m) <= low);
        Ok((has_gap && self.is_form(f, &form)?).then_some(form))
    }

    fn unable(&self, reason: &str) -> Error {
        let advice = if self.precision.is_none() && self.ring.series > 0 {
            "give a precision"
        } else {
            "a series is found only in the series variables, for input that is x-homogeneous or \
             an ordering that compares x first and globally"
        };
        Error::new(ErrorKind::Unable, format!("{reason}; {advice}"))
    }
}
