//! The command for bases in Tate algebras.

use ecart::{Context, Error, ErrorKind, Problem, Result, Weight};

use crate::command::{Command, Key, placed};
use crate::report::Report;

/// Compute the reduced basis in a Tate algebra over Q_p, for the prime of the `prime` line
///
/// The term c*x^a has the valuation v(c) - r*a for the log-radii r. The least valuation leads, and
/// the ring's ordering breaks ties. With an `element` line, also decide whether that is a member.
#[derive(clap::Parser)]
#[command(name = "tate")]
pub struct Tate {
    /// The logarithmic radii, between commas, signed as in Sage [default: 0 for each variable]
    #[arg(long, value_name = "LIST", allow_hyphen_values = true)]
    radii: Option<String>,
    /// The digits of each element, counted from the valuation of its leading term
    #[arg(long, value_name = "N", default_value_t = 20)]
    precision: u32,
}

impl Command for Tate {
    const KEYS: &'static [Key] = &[
        ("basis", "the reduced monic basis"),
        ("leading", "the leading monomial of each element"),
        ("precision", "the digits of each element"),
        (
            "member",
            "whether the `element` is a member, if there is one",
        ),
    ];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let message = "this command needs a `prime` line in the problem file";
        let prime =
            (problem.prime()).ok_or_else(|| Error::new(ErrorKind::InvalidArgument, message))?;
        if let Some(radii) = &self.radii {
            Weight::parse(context, radii).map_err(|error| placed(&error, "--radii"))?;
        }
        let radii = self.radii.as_deref().unwrap_or_default();
        let tate = ecart::Tate::new(context, problem.module(), &prime, radii)?;
        let member = problem.element().map(|f| tate.contains(context, f));
        Ok(Report::default()
            .with_list("basis", &tate.basis(context, self.precision)?)
            .with_list("leading", tate.leading_monomials())
            .with("precision", self.precision)
            .with_any("member", member.transpose()?))
    }
}
