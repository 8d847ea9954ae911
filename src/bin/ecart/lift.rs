//! The commands that relate elements to the generators.

use ecart::{Context, Problem, Result};

use crate::command::{Command, Key, element};
use crate::report::{Report, texts};

/// Compute a standard basis with its transformation matrix
///
/// units[i]*basis[i] = sum of matrix[i][j]*generators[j], and each unit has the leading term 1.
#[derive(clap::Parser)]
#[command(name = "lift")]
pub struct Lift;

impl Command for Lift {
    const KEYS: &'static [Key] = &[
        ("basis", "the elements"),
        ("units", "one for each element"),
        ("matrix", "a row for each element"),
        ("precision", "for input with O(t^N), the least N"),
        (
            "certified",
            "with a precision, whether the basis is proved to be that of the module itself",
        ),
    ];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let lift = problem.module().lift(context)?;
        Ok(Report::default()
            .with_list("basis", lift.basis.as_module())
            .with_list("units", &lift.units)
            .with_rows("matrix", &lift.matrix)
            .with_precision_of(&lift.basis))
    }
}

/// Write the element in terms of the generators
///
/// For a member, unit*element = sum of factors[j]*generators[j], and the unit has the leading
/// term 1.
#[derive(clap::Parser)]
#[command(name = "represent")]
pub struct Represent;

impl Command for Represent {
    const KEYS: &'static [Key] = &[
        ("member", "whether it lies in the module"),
        ("unit", "the unit, or null"),
        ("factors", "one for each generator, or null"),
        (
            "precision",
            "for input with O(t^N), the power of <t> modulo which all this holds",
        ),
    ];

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
#[derive(clap::Parser)]
#[command(name = "syz")]
pub struct Syz {
    /// Give a standard basis of the syzygies under the Schreyer ordering, and that ordering
    #[arg(long)]
    schreyer: bool,
}

impl Command for Syz {
    const KEYS: &'static [Key] = &[
        ("order", "with --schreyer, the ordering"),
        ("syzygies", "vectors with an entry for each generator"),
    ];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let syzygies = match self.schreyer {
            true => problem.module().syzygy_basis(context)?.as_module().clone(),
            false => problem.module().syzygies(context)?,
        };
        Ok(Report::default()
            .with_any("order", self.schreyer.then(|| syzygies.ring().order()))
            .with_list("syzygies", &syzygies))
    }
}

/// Compute a standard basis with the identities that prove it
///
/// The basis in terms of the generators, the generators in terms of the basis, and Buchberger's
/// criterion: each row of pairs combines the basis to the same element as its row of pair_matrix,
/// which uses only smaller products of leading monomials.
#[derive(clap::Parser)]
#[command(name = "certify")]
pub struct Certify;

impl Command for Certify {
    const KEYS: &'static [Key] = &[
        ("basis", "the elements"),
        ("basis_units", "a unit for each element"),
        (
            "basis_matrix",
            "those multiples of the elements in terms of the generators",
        ),
        ("generator_units", "a unit for each generator"),
        (
            "generator_matrix",
            "those multiples of the generators in terms of the elements",
        ),
        ("pairs", "generators of the syzygies of the leading terms"),
        ("pair_matrix", "a row for each pair"),
    ];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let certificate = problem.module().certificate(context)?;
        let mut report = Report::default();
        for (name, part) in certificate.parts() {
            report = match name == "basis" || name.ends_with("units") {
                true => report.with_list(name, part),
                false => report.with_rows(name, part),
            };
        }
        Ok(report)
    }
}
