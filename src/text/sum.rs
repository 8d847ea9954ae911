//! The value of an expression while it is read: a sum, and the product that comes next in it.
//!
//! Terms are appended in any order and sorted once, so a long sum costs little more than its text.

use std::ops::RangeInclusive;

use super::Parsed;
use super::coefficient::push_coefficient;
use super::cursor::excerpt;
use super::expansion::{ground_power, ground_product, power, product};
use super::number::exponent_overflow;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Coeff, GroundKind};
use crate::monomial::{MAX_EXPONENT, degree};
use crate::poly::{Inverses, Poly, PolyRing};

fn invalid(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::InvalidArgument, message)
}

/// A product in the making. Numbers and variables stay apart from factors in brackets.
#[derive(Default)]
pub struct Product {
    pub negative: bool,
    coefficient: Option<Coeff>,
    /// Places in a plain monomial, and what to add there.
    powers: Vec<(usize, u32)>,
    poly: Option<Poly>,
    denominator: Option<Poly>,
    /// A factor with an unknown tail, which waits for all the others.
    series: Option<Parsed>,
    rank: u32,
}

/// A sum in the making.
pub struct Sum {
    terms: Poly,
    /// Numerators, each over a different denominator.
    fractions: Vec<(Poly, Poly)>,
    rank: u32,
    /// Whether a summand was a polynomial other than 0.
    has_scalar: bool,
    precision: Option<u32>,
    /// The x-degrees of the unknown tails of factors, times what they were multiplied by.
    tail_degrees: Vec<RangeInclusive<u64>>,
}

/// The arithmetic of [`Product`] and [`Sum`].
pub struct Arithmetic<'a> {
    ring: &'a PolyRing,
    control: &'a Control,
    inverses: Inverses,
    monomial: Vec<u32>,
}

impl Sum {
    pub fn new(ring: &PolyRing) -> Sum {
        Sum {
            terms: ring.zero(),
            fractions: Vec::new(),
            rank: 0,
            has_scalar: false,
            precision: None,
            tail_degrees: Vec::new(),
        }
    }

    /// Adds `O(t^precision)`.
    pub fn cut_at(&mut self, precision: Option<u32>) {
        self.precision = self.precision.into_iter().chain(precision).min();
    }

    fn admit(&mut self, rank: u32, is_zero: bool) -> Result<()> {
        self.rank = self.rank.max(rank);
        self.has_scalar |= rank == 0 && !is_zero;
        if self.has_scalar && self.rank > 0 {
            return Err(invalid("a polynomial and a vector cannot be added"));
        }
        Ok(())
    }
}

impl Product {
    fn times_rank(&mut self, rank: u32) -> Result<()> {
        if rank > 0 && self.rank > 0 {
            return Err(invalid("two vectors cannot be multiplied"));
        }
        self.rank = self.rank.max(rank);
        Ok(())
    }
}

impl<'a> Arithmetic<'a> {
    pub fn new(ring: &'a PolyRing, control: &'a Control) -> Self {
        Arithmetic {
            ring,
            control,
            inverses: ring.inverses(),
            monomial: vec![0; ring.variables() + 1],
        }
    }

    /// Multiplies by a power of a variable.
    #[inline]
    pub fn times_variable(&self, target: &mut Product, variable: usize, e: i64) -> Result<()> {
        let place = match e {
            0.. => variable,
            _ => self.inverses.inverse_of(variable).ok_or_else(not_a_unit)?,
        };
        if e.unsigned_abs() > MAX_EXPONENT.into() {
            return Err(exponent_overflow());
        }
        target.powers.push((place, e.unsigned_abs() as u32));
        Ok(())
    }

    /// Multiplies by `gen(index)`.
    pub fn times_generator(&self, target: &mut Product, index: u32) -> Result<()> {
        target.powers.push((self.ring.variables(), index));
        target.times_rank(index)
    }

    /// Multiplies by a power of a coefficient.
    pub fn times_coefficient(&self, target: &mut Product, base: Coeff, e: i64) -> Result<()> {
        let ground = &*self.ring.ground;
        let mut factor = base;
        if e != 1 {
            factor = ground_power(ground, &factor, e.unsigned_abs() as u32, self.control)?;
        }
        if e < 0 {
            self.control.tick(factor.words().pow(2))?;
            match ground.inverse(&factor, self.control)? {
                Some(inverse) => factor = inverse,
                None => return self.divide_exactly(target, &factor),
            }
        }
        target.coefficient = Some(match &target.coefficient {
            Some(old) => ground_product(ground, old, &factor, self.control)?,
            None => factor,
        });
        Ok(())
    }

    /// Divides by a number that is not a unit, which has one meaning only over ZZ.
    fn divide_exactly(&self, target: &mut Product, divisor: &Coeff) -> Result<()> {
        let ground = &*self.ring.ground;
        let refusal = || {
            let mut text = String::new();
            match divisor.words() {
                ..=1024 => push_coefficient(ground, divisor, &mut text),
                // To find its first digits could take seconds.
                _ => text += "this divisor",
            }
            let (text, ground) = (excerpt(&text), excerpt(&ground.to_string()));
            invalid(format!(
                "cannot divide by {text}: it is not a unit of {ground}"
            ))
        };
        if ground.is_zero(divisor) {
            return Err(invalid("division by zero"));
        }
        if ground.kind() != GroundKind::Integers {
            return Err(refusal());
        }
        let mut dividend = target.poly.take().unwrap_or_else(|| self.ring.one());
        if let Some(coefficient) = target.coefficient.take() {
            dividend = self.ring.scale(&dividend, &coefficient, self.control)?;
        }
        let mut quotient = self.ring.zero();
        for (coefficient, monomial) in dividend.terms() {
            self.control.tick(coefficient.words() * divisor.words())?;
            let (part, remainder) = coefficient.numerator().div_rem(divisor.numerator());
            if !remainder.is_zero() {
                return Err(refusal());
            }
            quotient.push(part.into(), monomial);
        }
        target.poly = Some(quotient);
        Ok(())
    }

    /// Multiplies by a power of any value.
    pub fn times_value(&self, target: &mut Product, value: Parsed, e: i64) -> Result<()> {
        if value.rank > 0 && e != 1 {
            return Err(invalid("a vector has no powers and no inverse"));
        }
        target.times_rank(value.rank)?;
        if value.precision.is_some() {
            if e != 1 || target.series.replace(value).is_some() {
                return Err(invalid(
                    "a factor with `O(t^N)` has no powers, and no second one beside it",
                ));
            }
            return Ok(());
        }
        let size = e.unsigned_abs() as u32;
        let (mut above, mut below) = (Some(value.poly), value.denominator);
        if e < 0 {
            (above, below) = (below, above);
        }
        if let Some(above) = above {
            self.times_power(&mut target.poly, above, size)?;
        }
        let Some(mut below) = below.filter(|_| e != 0) else {
            return Ok(());
        };
        if !self.inverses.is_empty() {
            let least = self.inverses.least_exponents(&below.leading_term());
            below = (self.inverses).divided(self.ring, &below, &least, self.control)?;
            for (pair, exponent) in self.inverses.0.iter().zip(least) {
                self.times_variable(target, pair.0, -exponent * i64::from(size))?;
            }
        }
        let Some((lead, monomial)) = below.leading() else {
            return Err(invalid("division by zero"));
        };
        if degree(monomial) == 0 && below.term_count() == 1 {
            return self.times_coefficient(target, lead.clone(), -i64::from(size));
        }
        let inverse = self.ring.ground.inverse(lead, self.control)?;
        let inverse = inverse.filter(|_| degree(monomial) == 0);
        let inverse = inverse.ok_or_else(not_a_unit)?;
        let below = self.ring.scale(&below, &inverse, self.control)?;
        self.times_coefficient(target, inverse, size.into())?;
        self.times_power(&mut target.denominator, below, size)
    }

    fn times_power(&self, target: &mut Option<Poly>, mut base: Poly, e: u32) -> Result<()> {
        if e != 1 {
            base = power(self.ring, &base, e, self.control)?;
        }
        *target = Some(match target {
            Some(old) => product(self.ring, old, &base, self.control)?,
            None => base,
        });
        Ok(())
    }

    /// Adds a product to a sum, and leaves the empty product.
    pub fn add_product(&mut self, sum: &mut Sum, summand: &mut Product) -> Result<()> {
        let (ring, control) = (self.ring, self.control);
        control.tick(8 + self.monomial.len() as u64)?;
        self.monomial.fill(0);
        for (place, exponent) in summand.powers.drain(..) {
            self.monomial[place] += exponent;
            if self.monomial[place] > MAX_EXPONENT {
                return Err(exponent_overflow());
            }
        }
        let coefficient = summand.coefficient.take();
        let mut coefficient = coefficient.unwrap_or_else(|| ring.ground.one());
        if std::mem::take(&mut summand.negative) {
            coefficient = ring.ground.neg(&coefficient);
        }
        let rank = std::mem::take(&mut summand.rank);
        if summand.poly.is_none() && summand.denominator.is_none() && summand.series.is_none() {
            sum.admit(rank, ring.ground.is_zero(&coefficient))?;
            return self.push(&mut sum.terms, coefficient, &self.monomial);
        }
        let term = ring.term(coefficient, &self.monomial);
        let poly = match summand.poly.take() {
            Some(poly) => product(ring, &poly, &term, control)?,
            None => term,
        };
        let mut value = Parsed {
            poly,
            rank,
            denominator: summand.denominator.take(),
            precision: None,
        };
        if let Some(series) = summand.series.take().filter(|_| !value.poly.is_zero()) {
            sum.tail_degrees
                .push(self.times_series(&mut value, series)?);
        }
        self.add_value(sum, value)
    }

    /// Multiplies by a value with an unknown tail, and gives the x-degrees of the new tail.
    fn times_series(&self, value: &mut Parsed, series: Parsed) -> Result<RangeInclusive<u64>> {
        let ring = self.ring;
        let has_x = |unit: &Poly| *ring.x_degrees(unit).end() > 0;
        if value.denominator.as_ref().is_some_and(has_x) {
            return Err(unfit_tail());
        }
        let (own, other) = (
            tail_degrees(ring, &series.poly),
            ring.x_degrees(&value.poly),
        );
        let gain = value.poly.monomials().map(|m| ring.t_degree_of(m)).min();
        let gain = u32::try_from(gain.unwrap_or(0)).unwrap_or(u32::MAX);
        value.precision = series.precision.map(|n| n.saturating_add(gain));
        value.poly = product(ring, &value.poly, &series.poly, self.control)?;
        if let Some(unit) = series.denominator {
            self.times_power(&mut value.denominator, unit, 1)?;
        }
        Ok(own.start() + other.start()..=own.end() + other.end())
    }

    pub fn add_value(&self, sum: &mut Sum, value: Parsed) -> Result<()> {
        sum.admit(value.rank, value.poly.is_zero())?;
        sum.cut_at(value.precision);
        let mut terms = &mut sum.terms;
        if let Some(denominator) = value.denominator {
            let fractions = &mut sum.fractions;
            let cost = fractions.len() * denominator.term_count();
            self.control.tick(cost as u64)?;
            let same = |old: &(Poly, Poly)| self.ring.equal(&old.1, &denominator);
            let place = fractions.iter().position(same).unwrap_or_else(|| {
                fractions.push((self.ring.zero(), denominator));
                fractions.len() - 1
            });
            terms = &mut fractions[place].0;
        }
        for (coefficient, monomial) in value.poly.terms() {
            self.control.tick(monomial.len() as u64)?;
            self.push(terms, coefficient.clone(), monomial)?;
        }
        Ok(())
    }

    #[inline]
    fn push(&self, terms: &mut Poly, coefficient: Coeff, monomial: &[u32]) -> Result<()> {
        if terms.term_count().is_power_of_two() {
            self.ring.reserve_terms(terms.term_count(), self.control)?;
        }
        terms.push(coefficient, monomial);
        Ok(())
    }

    /// The value of a sum, over one denominator. It leaves the empty sum.
    pub fn total(&self, sum: &mut Sum) -> Result<Parsed> {
        let (ring, control) = (self.ring, self.control);
        let sum = std::mem::replace(sum, Sum::new(ring));
        let mut poly = ring.collect(&sum.terms, control)?;
        let mut common: Option<Poly> = None;
        for (terms, denominator) in sum.fractions {
            let mut above = ring.collect(&terms, control)?;
            if above.is_zero() {
                continue;
            }
            if let Some(common) = &common {
                above = product(ring, &above, common, control)?;
            }
            let widened = product(ring, &poly, &denominator, control)?;
            poly = ring.add(&widened, &above, control)?;
            self.times_power(&mut common, denominator, 1)?;
        }
        let poly = self.inverses.cancelled(ring, poly, control)?;
        let allowed = sum.precision.map(|_| tail_degrees(ring, &poly));
        let fits = |all: &RangeInclusive<u64>| {
            let within =
                |part: &RangeInclusive<u64>| all.contains(part.start()) && all.contains(part.end());
            sum.tail_degrees.iter().all(within)
        };
        if allowed.is_some_and(|allowed| !fits(&allowed)) {
            return Err(unfit_tail());
        }
        Ok(Parsed {
            // With zero divisors a product of denominators can be 1.
            denominator: common.filter(|unit| unit.term_count() > 1 && !poly.is_zero()),
            poly,
            rank: sum.rank,
            precision: sum.precision,
        })
    }
}

/// The x-degrees that the unknown tail of `f + O(t^N)` may have.
fn tail_degrees(ring: &PolyRing, f: &Poly) -> RangeInclusive<u64> {
    let (low, high) = ring.x_degrees(f).into_inner();
    if low == high { low..=high } else { 0..=high }
}

#[cold]
fn unfit_tail() -> Error {
    invalid("this `O(t^N)` stands for terms of an x-degree that the known terms do not have")
}

#[cold]
fn not_a_unit() -> Error {
    invalid("a divisor must be a unit: its leading term must be an invertible constant")
}
