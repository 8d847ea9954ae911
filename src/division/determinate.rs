//! Homogeneous determinate division, to a precision.

use super::termwise::{Rule, Termwise, expand};
use super::weights::{Steps, unknown_corners};
use super::window::Gauges;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::Int;
use crate::monomial::WeightRow;
use crate::poly::{Poly, PolyRing, Series};

/// The series in `f = Σ quotients[i]·divisors[i] + remainder`, modulo a power of ⟨t⟩.
#[derive(Clone, Debug)]
pub struct Determinate {
    pub quotients: Vec<Poly>,
    pub remainder: Poly,
    /// Whether these polynomials satisfy the identity.
    pub exact: bool,
}

/// The x-degree, or the error that names what is not x-homogeneous.
fn x_degree(ring: &PolyRing, f: &Series<'_>, name: impl Fn() -> String) -> Result<u64> {
    f.x_degree(ring).ok_or_else(|| {
        let message = format!("{} is not x-homogeneous, as this operation needs", name());
        Error::new(ErrorKind::InvalidArgument, message)
    })
}

/// Fails unless each of a list is x-homogeneous. `role` is what the message calls them.
pub fn require_x_homogeneous(ring: &PolyRing, list: &[Series<'_>], role: &str) -> Result<()> {
    for (index, g) in list.iter().enumerate() {
        x_degree(ring, g, || format!("{role} {}", index + 1))?;
    }
    Ok(())
}

/// Weights for the variables and then for the components, negative on the series variables, under
/// which the leading monomial of each x-homogeneous divisor is heavier than its other monomials.
pub fn weight_vector(
    ring: &PolyRing,
    rank: u32,
    divisors: &[Series<'_>],
    control: &Control,
) -> Result<Vec<Int>> {
    require_x_homogeneous(ring, divisors, "generator")?;
    let row = Steps::new(ring, rank, divisors, control)?.leading_weight(control)?;
    let variables = (0..ring.variables()).map(|i| row.of_variable(i));
    let components = (1..=rank).map(|i| row.of_component(i));
    Ok(variables.chain(components).collect())
}

/// The division with DD1, DD2 and DDH, modulo ⟨t⟩^precision, in the free module of this rank.
pub fn determinate_division(
    ring: &PolyRing,
    rank: u32,
    f: Series<'_>,
    divisors: &[Series<'_>],
    precision: u64,
    control: &Control,
) -> Result<Determinate> {
    let degree = x_degree(ring, &f, || "the dividend".to_owned())?;
    require_x_homogeneous(ring, divisors, "divisor")?;
    let known = divisors.iter().chain([&f]).filter_map(|g| g.precision);
    let known = known.max().map(u64::from);
    if let Some(trial) = known.map(|n| 2 * n + 2).filter(|&trial| trial < precision) {
        // A precision far beyond the input's is most likely refused, and should be so quickly.
        determinate_division(ring, rank, f, divisors, trial, control)?;
    }
    let steps = Steps::new(ring, rank, divisors, control)?;
    let leads = divisors.iter().filter_map(|g| Some(g.poly.leading()?.1));
    let leads: Vec<_> = leads.collect();
    let window = Gauges::new(&steps, control)?.window(&(degree..=degree), &leads, precision);
    let depth = window.depth();
    let expanded = |g: &Series<'_>| expand(ring, *g, |m| ring.t_degree_of(m) <= depth, control);
    let rows = divisors.iter().map(expanded).collect::<Result<Vec<_>>>()?;
    let mut termwise = Termwise::new(ring, rank, &rows, Rule::Determinate, control)?;
    let outcome = termwise.divide(&expanded(&f)?, |m| window.keeps(m))?;

    let unknown = unknown_corners(ring, rank, &f, control)?;
    window.check(|row| {
        let through = outcome.quotients.iter().enumerate().filter_map(|(i, q)| {
            let tail = heaviest(row, steps.unknown(i))?;
            Some(&tail + &q.monomials().map(|m| row.of(m)).max()?)
        });
        through.chain(heaviest(row, &unknown)).max()
    })?;

    let precision = if ring.series == 0 { 1 } else { precision };
    let truncated = |q: &Poly| ring.truncate(q, precision);
    let mut result = Determinate {
        quotients: outcome.quotients.iter().map(truncated).collect(),
        remainder: truncated(&outcome.remainder),
        exact: false,
    };
    result.exact = known.is_none() && holds(ring, f, divisors, &result, control)?;
    Ok(result)
}

/// The largest weight of some monomials.
pub fn heaviest(row: &WeightRow, monomials: &[Vec<u32>]) -> Option<Int> {
    monomials.iter().map(|m| row.of(m)).max()
}

/// Multiplies the identity out, over a common denominator.
fn holds(
    ring: &PolyRing,
    f: Series<'_>,
    divisors: &[Series<'_>],
    result: &Determinate,
    control: &Control,
) -> Result<bool> {
    let (mut sum, mut common) = (result.remainder.clone(), ring.one());
    let minus_one = ring.neg(&common);
    let products = result.quotients.iter().zip(divisors);
    for (q, g) in products.chain([(&minus_one, &f)]) {
        if q.is_zero() {
            continue;
        }
        let product = ring.mul(q, &ring.mul(g.poly, &common, control)?, control)?;
        if let Some(unit) = g.denominator {
            sum = ring.mul(&sum, unit, control)?;
            common = ring.mul(&common, unit, control)?;
        }
        sum = ring.add(&sum, &product, control)?;
    }
    Ok(sum.is_zero())
}
