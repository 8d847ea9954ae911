//! The finitely many monomials that matter for a result at a given precision.
//!
//! A step may lower the t-degree, so a cut at t^N would lose digits. A *gauge* is a weight that is
//! negative on the series variables and that no chain of steps raises by more than its slack. What
//! lies below all wanted monomials for any one gauge can be dropped, and what lies above all
//! unknown ones for any one gauge is certain.

use std::ops::RangeInclusive;

use super::weights::{Steps, fall};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::Int;
use crate::monomial::WeightRow;
use crate::poly::PolyRing;

struct Gauge {
    row: WeightRow,
    /// The least and the most that a series variable takes away.
    gentle: Int,
    steep: Int,
    /// The least weight of a wanted monomial before it is multiplied by t, less the slack.
    base: Int,
    /// The least weight that is kept.
    floor: Int,
    /// The largest weight of a monomial without t.
    ceiling: Int,
}

pub struct Window {
    gauges: Vec<Gauge>,
    precision: u64,
}

/// The weights from which the windows for one list of divisors are made.
pub struct Gauges<'a> {
    steps: &'a Steps<'a>,
    rows: Vec<WeightRow>,
    /// The most by which one step lowers the t-degree.
    loss: u64,
}

fn minus_t_degree(ring: &PolyRing) -> WeightRow {
    WeightRow::dense(0, vec![Int::Small(-1); ring.series])
}

impl<'a> Gauges<'a> {
    pub fn new(steps: &'a Steps<'a>, control: &Control) -> Result<Self> {
        let ring = steps.ring;
        let loss = |(lead, m)| ring.t_degree_of(lead).saturating_sub(ring.t_degree_of(m));
        let mut gauges = Gauges {
            steps,
            rows: Vec::new(),
            loss: steps.iter().map(loss).max().unwrap_or(0),
        };
        if gauges.loss == 0 {
            gauges.rows.push(minus_t_degree(ring));
            return Ok(gauges);
        }
        // Each row gets as much of the t-degree as the steps allow, which narrows the window.
        for row in [&steps.leading_weight(control)?, &ring.order.rows()[0]] {
            let mut least = (Int::ONE, Int::ZERO);
            for step in steps.iter().filter(|&step| loss(step) > 0) {
                control.tick(16 * step.0.len() as u64)?;
                let ratio = (fall(row, step), Int::from(loss(step)));
                if &ratio.0 * &least.1 < &least.0 * &ratio.1 {
                    least = ratio;
                }
            }
            let tilted = steps.mix(&least.1, row, &least.0, &minus_t_degree(ring));
            if (0..ring.series).all(|t| tilted.of_variable(t).is_negative()) {
                gauges.rows.push(tilted);
            }
        }
        Ok(gauges)
    }

    /// With one series variable, a chain of steps that comes back to a monomial in x has gained
    /// t-degree. So no chain loses more than one through all those monomials.
    fn slack(&self, degrees: &RangeInclusive<u64>) -> Option<Int> {
        let Steps { ring, rank, .. } = self.steps;
        if ring.series != 1 || self.loss == 0 {
            return None;
        }
        let homogenising = u64::from(degrees.start() != degrees.end());
        let mut count = 1u64;
        for i in 1..ring.variables() as u64 - 1 + homogenising {
            count = count.checked_mul(degrees.end().checked_add(i)?)? / i;
        }
        let count = count.checked_mul(u64::from(*rank.max(&1)))?;
        Some(Int::from((count - 1).checked_mul(self.loss)?))
    }

    /// The window for a division that stays within these x-degrees. It holds the remainder, and
    /// the quotients by the divisors with these leading monomials, modulo ⟨t⟩^precision.
    pub fn window(
        &self,
        degrees: &RangeInclusive<u64>,
        leads: &[&[u32]],
        precision: u64,
    ) -> Window {
        let Steps { ring, rank, .. } = *self.steps;
        let rows = self.rows.iter().map(|row| (row.clone(), Int::ZERO));
        let rows = rows.chain(self.slack(degrees).map(|x| (minus_t_degree(ring), x)));
        let gauge = |(row, slack): (WeightRow, Int)| {
            let span = |weights: Vec<Int>| {
                let least = weights.iter().min().cloned().unwrap_or_default();
                (least, weights.into_iter().max().unwrap_or_default())
            };
            let of_variables =
                |range: std::ops::Range<usize>| span(range.map(|i| row.of_variable(i)).collect());
            let (t, x) = (0..ring.series, ring.series..ring.variables());
            let (t, x) = (of_variables(t), of_variables(x));
            let e = span((rank.min(1)..=rank).map(|i| row.of_component(i)).collect());
            let (low, high) = (Int::from(*degrees.start()), Int::from(*degrees.end()));
            let mut base = &(&low * &x.0).min(&high * &x.0) + &e.0;
            for lead in leads {
                let rest = &high - &Int::from(ring.x_degree_of(lead));
                if !rest.is_negative() {
                    base = base.min(&row.of(lead) + &(&rest * &x.0));
                }
            }
            let (base, steep) = (&base - &slack, -&t.0);
            Gauge {
                floor: &base - &(&steep * &(&Int::from(precision) - &Int::ONE)),
                ceiling: &(&low * &x.1).max(&high * &x.1) + &e.1,
                gentle: -&t.1,
                row,
                steep,
                base,
            }
        };
        Window {
            gauges: rows.filter(|_| ring.series > 0).map(gauge).collect(),
            precision,
        }
    }
}

impl Window {
    pub fn keeps(&self, monomial: &[u32]) -> bool {
        (self.gauges.iter()).all(|gauge| gauge.row.of(monomial) >= gauge.floor)
    }

    /// A bound on the t-degree of what is kept.
    pub fn depth(&self) -> u64 {
        let depth = |gauge: &Gauge| (&gauge.ceiling - &gauge.floor).div_rem(&gauge.gentle).0;
        let least = self.gauges.iter().map(depth).min().unwrap_or_default();
        least.max(Int::ZERO).to_u64().unwrap_or(u64::MAX)
    }

    /// Fails unless all wanted terms are certain. `unknown` gives the largest weight at which an
    /// unknown term enters the division, if any does.
    pub fn check(&self, unknown: impl Fn(&WeightRow) -> Option<Int>) -> Result<()> {
        let supported = |gauge: &Gauge| {
            let Some(level) = unknown(&gauge.row) else {
                return u64::MAX;
            };
            let digits = -&(&level - &gauge.base).div_rem(&gauge.steep).0;
            digits.max(Int::ZERO).to_u64().unwrap_or(u64::MAX)
        };
        match self.gauges.iter().map(supported).max() {
            Some(supported) if supported < self.precision => {
                let message = format!(
                    "the input cannot support this precision: its O(…) terms allow a precision \
                     of at most {supported}"
                );
                Err(Error::new(ErrorKind::InvalidArgument, message))
            }
            _ => Ok(()),
        }
    }
}
