//! The commands that compare the `element` of a problem with its module.

use ecart::{Context, Problem, Result};

use crate::command::{Command, Key, element};
use crate::report::Report;

/// Test whether the element lies in the module
///
/// It prints yes or no. The answer is about the ring localised at the ordering, where all that has
/// the leading term 1 is a unit. Under the default ordering that is R[[t]][x] itself.
#[derive(clap::Parser)]
#[command(name = "member")]
pub struct Member;

impl Command for Member {
    const KEYS: &'static [Key] = &[("member", "whether it lies in the module")];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let element = element(problem)?;
        let basis = problem.module().standard_basis(context)?;
        Ok(Report::verdict("member", basis.contains(context, element)?))
    }
}

/// Compute a weak normal form of the element by a standard basis
///
/// unit*element - remainder lies in the module. The remainder is 0 for a member, and otherwise its
/// leading term is not in the leading module. The unit has the leading term 1.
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
    const KEYS: &'static [Key] = &[
        ("unit", "the unit"),
        ("remainder", "the normal form"),
        ("exact", "with --reduced, whether the form is whole"),
        (
            "precision",
            "without it, for input with O(t^N), the power of <t> modulo which this holds",
        ),
    ];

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
