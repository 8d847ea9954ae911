//! The commands about a standard basis.

use ecart::{Context, Problem, Result};

use crate::command::Command;
use crate::report::{Report, lines, problem_file, texts};

/// Compute a minimal strong standard basis
///
/// It is printed as a problem file, with the basis in place of the generators, so it can be the
/// input of any command.
///
/// JSON keys: basis, leading
#[derive(clap::Parser)]
#[command(name = "std")]
pub struct Std;

impl Command for Std {
    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let basis = problem.module().standard_basis(context)?;
        let elements = texts(context, basis.as_module())?;
        let text = problem_file(context, problem, &elements)?;
        Ok(Report::default()
            .with("basis", elements)
            .with("leading", texts(context, &basis.leading_module())?)
            .shown_as(text))
    }
}

/// Compute the canonical generators of the leading module
///
/// These are the leading terms of a minimal strong standard basis. They depend only on the module
/// and the ordering.
///
/// JSON key: leading
#[derive(clap::Parser)]
#[command(name = "lead")]
pub struct Lead;

impl Command for Lead {
    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let basis = problem.module().standard_basis(context)?;
        let leading = texts(context, &basis.leading_module())?;
        let text = lines(&leading, "");
        Ok(Report::default().with("leading", leading).shown_as(text))
    }
}

/// Test whether the generators are a standard basis
///
/// It prints yes or no. After a no comes a witness: an element of the module whose leading term is
/// not in the module of the generators' leading terms.
///
/// JSON keys: standard, witness (null for a standard basis)
#[derive(clap::Parser)]
#[command(name = "verify")]
pub struct Verify;

impl Command for Verify {
    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let witness = problem.module().witness(context)?;
        let witness = witness.map(|f| f.to_text(context)).transpose()?;
        let text = match &witness {
            None => "yes\n".to_owned(),
            Some(witness) => format!("no\nwitness {witness}\n"),
        };
        Ok(Report::default()
            .with("standard", witness.is_none())
            .with("witness", witness)
            .shown_as(text))
    }
}
