//! The commands that compare the `element` of a problem with its module.

use ecart::{Context, Problem, Result};

use crate::command::{Command, element};
use crate::report::Report;

/// Test whether the element lies in the module
///
/// It prints yes or no. The answer is about the ring localised at the ordering, where all that has
/// the leading term 1 is a unit. For R[[t]][x] itself, use an ordering that compares the x-part
/// first and globally, such as a(0,1),ds.
///
/// JSON key: member
#[derive(clap::Parser)]
#[command(name = "member")]
pub struct Member;

impl Command for Member {
    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let element = element(problem)?;
        let basis = problem.module().standard_basis(context)?;
        let member = basis.contains(context, element)?;
        let text = if member { "yes\n" } else { "no\n" }.to_owned();
        Ok(Report::default().with("member", member).shown_as(text))
    }
}

/// Compute a weak normal form of the element by a standard basis
///
/// unit*element - remainder lies in the module. The remainder is 0 for a member, and otherwise its
/// leading term is not in the leading module. The unit has the leading term 1.
///
/// JSON keys: unit, remainder; with --reduced also exact, and else precision for input with O(t^N)
#[derive(clap::Parser)]
#[command(name = "reduce")]
pub struct Reduce {
    /// Give the reduced normal form, which is the same for congruent elements
    #[arg(long)]
    reduced: bool,
    /// Give the form of --reduced modulo <t>^N. Without it, it must turn out to be a polynomial
    #[arg(long, value_name = "N", requires = "reduced")]
    precision: Option<u32>,
}

impl Command for Reduce {
    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let element = element(problem)?;
        let basis = problem.module().standard_basis(context)?;
        if self.reduced {
            let form = basis.reduced_form(context, element, self.precision)?;
            return Ok(Report::default()
                .with("unit", "1")
                .with("remainder", form.value.to_text(context)?)
                .with("exact", form.exact));
        }
        let form = basis.normal_form(context, element)?;
        Ok(Report::default()
            .with("unit", form.unit.to_text(context)?)
            .with("remainder", form.remainder.to_text(context)?)
            .with_any("precision", form.precision))
    }
}
