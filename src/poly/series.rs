//! Power series that are given by finitely many terms.

use std::ops::RangeInclusive;

use super::{Poly, PolyRing};
use crate::monomial::{degree, exponents};

/// `poly / denominator + O(t^precision)`.
///
/// The unknown tail has no larger x-degree than `poly`, and the same if that is x-homogeneous.
#[derive(Clone, Copy, Debug)]
pub struct Series<'a> {
    pub poly: &'a Poly,
    /// A unit with the leading term 1.
    pub denominator: Option<&'a Poly>,
    pub precision: Option<u32>,
}

impl<'a> From<&'a Poly> for Series<'a> {
    fn from(poly: &'a Poly) -> Self {
        Series {
            poly,
            denominator: None,
            precision: None,
        }
    }
}

impl PolyRing {
    /// The degree of a plain monomial in the series variables.
    pub fn t_degree_of(&self, monomial: &[u32]) -> u64 {
        degree(&monomial[..self.series])
    }

    /// The degree of a plain monomial in the polynomial variables.
    pub fn x_degree_of(&self, monomial: &[u32]) -> u64 {
        degree(&exponents(monomial)[self.series..])
    }

    /// From the least to the largest x-degree of a term; 0 for zero.
    pub fn x_degrees(&self, f: &Poly) -> RangeInclusive<u64> {
        let degrees = f.monomials().map(|m| self.x_degree_of(m));
        degrees.clone().min().unwrap_or(0)..=degrees.max().unwrap_or(0)
    }

    /// The terms outside ⟨t⟩^precision.
    pub fn truncate(&self, f: &Poly, precision: u64) -> Poly {
        f.filter(|_, term| self.t_degree_of(term.1) < precision)
    }
}

impl Series<'_> {
    /// A series that generates the same module: an exact one without its denominator.
    pub fn up_to_units(self) -> Self {
        let denominator = self.denominator.filter(|_| self.precision.is_some());
        Series {
            denominator,
            ..self
        }
    }

    /// Whether the denominator, if any, is free of polynomial variables.
    pub fn has_plain_denominator(&self, ring: &PolyRing) -> bool {
        (self.denominator).is_none_or(|unit| *ring.x_degrees(unit).end() == 0)
    }

    /// The x-degree that all terms share, if they do.
    pub fn x_degree(&self, ring: &PolyRing) -> Option<u64> {
        let (low, high) = ring.x_degrees(self.poly).into_inner();
        (low == high && self.has_plain_denominator(ring)).then_some(high)
    }

    /// Monomials among which any t-local weight takes its maximum over the unknown tail.
    pub fn unknown_corners(&self, ring: &PolyRing, rank: u32) -> Vec<Vec<u32>> {
        let Some(precision) = self.precision else {
            return Vec::new();
        };
        let variables = ring.variables();
        let high = u32::try_from(*ring.x_degrees(self.poly).end()).unwrap_or(u32::MAX);
        let mut x_parts: Vec<_> = (ring.series..variables).map(Some).collect();
        x_parts.retain(|_| high > 0);
        if high == 0 || self.x_degree(ring).is_none() {
            x_parts.push(None);
        }
        let mut corners = Vec::new();
        for component in rank.min(1)..=rank {
            for (t, &x) in (0..ring.series).flat_map(|t| x_parts.iter().map(move |x| (t, x))) {
                let mut corner = vec![0; variables + 1];
                (corner[t], corner[variables]) = (precision, component);
                if let Some(x) = x {
                    corner[x] = high;
                }
                corners.push(corner);
            }
        }
        corners
    }
}
