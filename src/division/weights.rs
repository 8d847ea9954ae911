//! Weights under which no step of a division goes up.
//!
//! A *step* leads from the leading monomial of a divisor to one of its other monomials, known or
//! not. The ordering says that all steps go down; one weight that says the same makes a division
//! converge.

use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::Int;
use crate::monomial::{Components, WeightRow};
use crate::poly::{PolyRing, Series};

/// The steps of a list of divisors.
pub struct Steps<'a> {
    pub ring: &'a PolyRing,
    pub rank: u32,
    divisors: Vec<Series<'a>>,
    unknown: Vec<Vec<Vec<u32>>>,
}

/// A larger monomial and a smaller one.
pub type Step<'a> = (&'a [u32], &'a [u32]);

/// The weight that a step loses.
pub fn fall(row: &WeightRow, step: Step<'_>) -> Int {
    &row.of(step.0) - &row.of(step.1)
}

impl<'a> Steps<'a> {
    /// Fails if the unknown tail of a divisor could hold its leading term.
    pub fn new(
        ring: &'a PolyRing,
        rank: u32,
        divisors: &[Series<'a>],
        control: &Control,
    ) -> Result<Self> {
        let mut unknown = Vec::new();
        for (index, g) in divisors.iter().enumerate() {
            let corners = unknown_corners(ring, rank, g, control)?;
            let lead = g.poly.leading();
            let below = |m: &Vec<u32>| lead.is_some_and(|x| ring.order.compare(x.1, m).is_gt());
            if !corners.iter().all(below) {
                let message = format!(
                    "the precision of divisor {} is too low to determine its leading term",
                    index + 1
                );
                return Err(Error::new(ErrorKind::InvalidArgument, message));
            }
            unknown.push(corners);
        }
        Ok(Steps {
            ring,
            rank,
            divisors: divisors.to_vec(),
            unknown,
        })
    }

    pub fn iter(&self) -> impl Iterator<Item = Step<'_>> {
        let divisors = self.divisors.iter().zip(&self.unknown);
        divisors.flat_map(|(g, unknown)| {
            let others = g.poly.monomials().skip(1);
            let others = others.chain(unknown.iter().map(Vec::as_slice));
            others.map(|m| (g.poly.term(0).1, m))
        })
    }

    /// The corners of the unknown tail of one divisor.
    pub fn unknown(&self, divisor: usize) -> &[Vec<u32>] {
        &self.unknown[divisor]
    }

    /// `a·first + b·second`, with a weight listed for each component.
    pub fn mix(&self, a: &Int, first: &WeightRow, b: &Int, second: &WeightRow) -> WeightRow {
        let mix = |x: Int, y: Int| &(a * &x) + &(b * &y);
        let weights = 0..self.ring.variables();
        let weights = weights.map(|i| mix(first.of_variable(i), second.of_variable(i)));
        let listed = (1..=self.rank).map(|i| mix(first.of_component(i), second.of_component(i)));
        WeightRow {
            components: Components::Listed(listed.collect()),
            ..WeightRow::dense(0, weights)
        }
    }

    /// A combination of `rows` with the least factors, under which all that they decide falls:
    /// the steps, and `extra`.
    fn fold(&self, rows: &[WeightRow], extra: &[Step<'_>], control: &Control) -> Result<WeightRow> {
        let mut decided = vec![Vec::new(); rows.len()];
        for step in self.iter().chain(extra.iter().copied()) {
            for (row, decided) in rows.iter().zip(&mut decided) {
                control.tick(8 + 8 * row.weights.len() as u64)?;
                if !fall(row, step).is_zero() {
                    decided.push(step);
                    break;
                }
            }
        }
        let mut sum = WeightRow::dense(0, []);
        for (row, decided) in rows.iter().zip(decided).rev() {
            let mut factor = Int::ZERO;
            for step in decided {
                let missing = &Int::ONE - &fall(&sum, step);
                control.tick(16 * step.0.len() as u64 * missing.words())?;
                factor = factor.max(-&(-&missing).div_rem(&fall(row, step)).0);
            }
            control.tick(8 * (self.ring.variables() as u64 + u64::from(self.rank)))?;
            sum = self.mix(&factor, row, &Int::ONE, &sum);
        }
        Ok(sum)
    }

    /// The monomial 1, then each variable.
    fn variables(&self, control: &Control) -> Result<Vec<Vec<u32>>> {
        let count = self.ring.variables() + 1;
        control.reserve(4 * count * count)?;
        let power = |place| (1..=count).map(|i| u32::from(i == place)).collect();
        Ok((0..count).map(power).collect())
    }

    /// A weight that is negative on the series variables, and under which each leading monomial
    /// is heavier than the rest of its divisor.
    pub fn leading_weight(&self, control: &Control) -> Result<WeightRow> {
        let monomials = self.variables(control)?;
        let series = monomials[1..=self.ring.series].iter();
        let extra: Vec<Step<'_>> = series.map(|t| (&monomials[0][..], &t[..])).collect();
        self.fold(self.ring.order.rows(), &extra, control)
    }

    /// A grading that is positive on the polynomial variables and zero on the others, and that no
    /// step raises. With one, a division meets only finitely many monomials in x.
    pub fn x_grading(&self, control: &Control) -> Result<Option<WeightRow>> {
        let ring = self.ring;
        let count = ring.variables() - ring.series;
        if (self.iter()).all(|step| ring.x_degree_of(step.0) >= ring.x_degree_of(step.1)) {
            return Ok(Some(WeightRow::dense(ring.series, vec![Int::ONE; count])));
        }
        if ring.order.local_variables()[ring.series..].contains(&true) {
            return Ok(None);
        }
        let rows = ring.order.rows();
        let without_t = |row: &&WeightRow| row.weights.iter().all(|w| w.0 >= ring.series);
        let rows = &rows[..rows.iter().take_while(without_t).count()];
        let monomials = self.variables(control)?;
        let others = monomials[ring.series + 1..].iter();
        let extra: Vec<Step<'_>> = others.map(|x| (&x[..], &monomials[0][..])).collect();
        let grading = self.fold(rows, &extra, control)?;
        Ok(Some(grading).filter(|grading| grading.weights.len() == count))
    }
}

/// Fails if the unknown tail of a divisor could hold its leading term.
pub fn require_leading_terms(
    ring: &PolyRing,
    rank: u32,
    divisors: &[Series<'_>],
    control: &Control,
) -> Result<()> {
    Steps::new(ring, rank, divisors, control).map(drop)
}

/// [`Series::unknown_corners`], within the limits of the call.
pub fn unknown_corners(
    ring: &PolyRing,
    rank: u32,
    f: &Series<'_>,
    control: &Control,
) -> Result<Vec<Vec<u32>>> {
    if f.precision.is_some() {
        let width = ring.variables() + 8;
        let size = ring.series * (rank as usize + 1) * (width - ring.series) * width;
        control.reserve(4 * size)?;
        control.tick(size as u64)?;
    }
    Ok(f.unknown_corners(ring, rank))
}
