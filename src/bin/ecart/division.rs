//! The commands that divide by the generators as they are given.

use ecart::{Context, Division, Problem, Result};

use crate::command::{Command, Key, element};
use crate::report::Report;

/// Divide the element by the generators as given
///
/// unit*element = sum of quotients[i]*generators[i] + remainder. By default this is weak division:
/// the unit has the leading term 1, no LM(quotient)*LM(generator) is above LM(element), and the
/// leading term of the remainder is not in the module of the generators' leading terms.
#[derive(clap::Parser)]
#[command(name = "divide")]
pub struct Divide {
    /// Divide every term of x-homogeneous input, with power series as results and no unit
    #[arg(long, requires = "precision")]
    determinate: bool,
    /// Give the series of --determinate modulo <t>^N
    #[arg(long, value_name = "N", requires = "determinate")]
    precision: Option<u32>,
    /// Make the leading term of every entry of the remainder irreducible (SID2)
    #[arg(
        long,
        visible_alias = "sid2",
        group = "form",
        conflicts_with = "determinate"
    )]
    componentwise: bool,
    /// The generators are p-t and polynomials with the leading coefficient 1, and so is the
    /// remainder (SDwR, or with --determinate SHDDwR)
    #[arg(long, group = "form")]
    padic: bool,
    /// After --padic, make the leading term of the unit 1
    #[arg(long, requires = "padic", conflicts_with = "determinate")]
    standardize: bool,
    /// Divide by the first generator p-t alone, to a leading coefficient of 1 (pRed)
    #[arg(long, group = "form", conflicts_with = "determinate")]
    p_reduce: bool,
    /// Divide a constant by constants
    #[arg(long, group = "form", conflicts_with = "determinate")]
    ground: bool,
}

impl Divide {
    fn divide(&self, context: &Context, problem: &Problem) -> Result<Division> {
        let (f, divisors) = (element(problem)?, problem.module());
        match self.precision {
            Some(precision) if self.padic => {
                f.divide_padic_determinate(context, divisors, precision)
            }
            Some(precision) => f.divide_determinate(context, divisors, precision),
            None if self.standardize => {
                f.standardize(context, divisors, &f.divide_padic(context, divisors)?)
            }
            None if self.padic => f.divide_padic(context, divisors),
            None if self.p_reduce => f.p_reduce(context, &divisors.get(0)?),
            None if self.ground => f.divide_in_ground_ring(context, divisors),
            None if self.componentwise => f.divide_componentwise(context, divisors),
            None => f.divide(context, divisors),
        }
    }
}

impl Command for Divide {
    const KEYS: &'static [Key] = &[
        ("unit", "the unit, except with --determinate"),
        ("quotients", "one for each generator"),
        ("remainder", "the remainder"),
        ("exact", "with --determinate, whether the series are whole"),
        (
            "precision",
            "without it, for input with O(t^N), the power of <t> modulo which this holds",
        ),
    ];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let division = self.divide(context, problem)?;
        let unit = (!self.determinate).then(|| division.unit.to_text(context));
        Ok(Report::default()
            .with_any("unit", unit.transpose()?)
            .with_list("quotients", &division.quotients)
            .with("remainder", division.remainder.to_text(context)?)
            .with_any("exact", self.determinate.then(|| division.is_exact()))
            .with_any(
                "precision",
                division.precision.filter(|_| !self.determinate),
            ))
    }
}

/// Find a weight vector that picks the same leading monomials
///
/// The generators must be x-homogeneous. There is one integer for each variable, negative for the
/// series variables, and then one for each component of a module.
#[derive(clap::Parser)]
#[command(name = "weights")]
pub struct Weights;

impl Command for Weights {
    const KEYS: &'static [Key] = &[("weights", "the integers, as strings")];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let weights = problem.module().weight_vector(context)?;
        let weights: Vec<String> = weights.iter().map(ToString::to_string).collect();
        let text = weights.join(",") + "\n";
        Ok(Report::default().with("weights", weights).shown_as(text))
    }
}
