//! The commands that relate elements to the generators.

use ecart::{Context, Module, Problem, Result};
use serde_json::Value;

use crate::command::{Command, element};
use crate::report::{Report, texts};

/// A matrix whose rows are the generators, as lists of entries.
fn rows(context: &Context, matrix: &Module) -> Result<Value> {
    let rows = matrix.generators().map(|row| {
        let entries = (0..matrix.rank() as usize).map(|j| row.entry(j)?.to_text(context));
        entries.collect::<Result<Value>>()
    });
    rows.collect()
}

/// Compute a standard basis with its transformation matrix
///
/// units[i]*basis[i] = sum of matrix[i][j]*generators[j], and each unit has the leading term 1.
///
/// JSON keys: basis, units, matrix; for input with O(t^N) also precision, certified
#[derive(clap::Parser)]
#[command(name = "lift")]
pub struct Lift;

impl Command for Lift {
    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let lift = problem.module().lift(context)?;
        Ok(Report::default()
            .with("basis", texts(context, lift.basis.as_module())?)
            .with("units", texts(context, &lift.units)?)
            .with("matrix", rows(context, &lift.matrix)?)
            .with_precision_of(&lift.basis))
    }
}

/// Write the element in terms of the generators
///
/// For a member, unit*element = sum of factors[j]*generators[j], and the unit has the leading
/// term 1.
///
/// JSON keys: member, unit, factors (both null for no member); for input with O(t^N) also
/// precision, modulo which all this holds
#[derive(clap::Parser)]
#[command(name = "represent")]
pub struct Represent;

impl Command for Represent {
    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let found = problem.module().represent(context, element(problem)?)?;
        let found = found.as_ref();
        let unit = found.map(|found| found.unit.to_text(context));
        let factors = found.map(|found| texts(context, &found.quotients));
        Ok(Report::default()
            .with("member", found.is_some())
            .with("unit", unit.transpose()?)
            .with("factors", factors.transpose()?)
            .with_any("precision", found.and_then(|found| found.precision)))
    }
}

/// Compute generators of the syzygies of the generators
///
/// JSON keys: syzygies; with --schreyer also order
#[derive(clap::Parser)]
#[command(name = "syz")]
pub struct Syz {
    /// Give a standard basis of the syzygies under the Schreyer ordering, and that ordering
    #[arg(long)]
    schreyer: bool,
}

impl Command for Syz {
    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let syzygies = match self.schreyer {
            true => problem.module().syzygy_basis(context)?.as_module().clone(),
            false => problem.module().syzygies(context)?,
        };
        Ok(Report::default()
            .with_any("order", self.schreyer.then(|| syzygies.ring().order()))
            .with("syzygies", texts(context, &syzygies)?))
    }
}

/// Compute a standard basis with the identities that prove it
///
/// The basis in terms of the generators, the generators in terms of the basis, and Buchberger's
/// criterion: each row of pairs combines the basis to the same element as its row of pair_matrix,
/// which uses only smaller products of leading monomials.
///
/// JSON keys: basis, basis_units, basis_matrix, generator_units, generator_matrix, pairs,
/// pair_matrix
#[derive(clap::Parser)]
#[command(name = "certify")]
pub struct Certify;

impl Command for Certify {
    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let certificate = problem.module().certificate(context)?;
        let mut report = Report::default();
        for (name, part) in certificate.parts() {
            report = match name == "basis" || name.ends_with("units") {
                true => report.with(name, texts(context, part)?),
                false => report.with(name, rows(context, part)?),
            };
        }
        Ok(report)
    }
}
