//! The commands that count monomials.

use ecart::{Context, Problem, Result};

use super::{Degrees, integer, integers};
use crate::command::{Command, Key};
use crate::report::Report;

/// Compute the dimension of the quotient by the module, over a field
#[derive(clap::Parser)]
#[command(name = "dimension")]
pub struct Dimension {
    /// Give the Milnor number of the only generator, or of a complete intersection
    #[arg(long)]
    milnor: bool,
    /// Give the Tjurina number of the only generator, or of a complete intersection
    #[arg(long, conflicts_with = "milnor")]
    tjurina: bool,
}

impl Command for Dimension {
    const KEYS: &'static [Key] = &[(
        "dimension",
        "the dimension: null if it is infinite, and a string from 2^53 on",
    )];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let module = problem.module();
        let dimension = match (self.milnor, self.tjurina) {
            (true, _) => module.milnor_number(context)?,
            (_, true) => module.tjurina_number(context)?,
            _ => module.standard_basis(context)?.colength(context)?,
        };
        let text = (dimension.as_ref()).map_or("infinite\n".to_owned(), |n| format!("{n}\n"));
        Ok(Report::default()
            .with("dimension", dimension.map(integer))
            .shown_as(text))
    }
}

/// List the monomials outside the leading module, over a field
#[derive(clap::Parser)]
#[command(name = "kbase")]
#[command(mut_arg("weights", |x| x.requires("degree")), mut_arg("shifts", |x| x.requires("degree")))]
pub struct Kbase {
    /// List those up to this degree
    #[arg(long, value_name = "D", allow_hyphen_values = true)]
    degree: Option<i64>,
    #[command(flatten)]
    degrees: Degrees,
}

impl Command for Kbase {
    const KEYS: &'static [Key] = &[("monomials", "the monomials, largest first")];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let (basis, grading) = (
            problem.module().standard_basis(context)?,
            self.degrees.grading(),
        );
        let monomials = match self.degree {
            Some(degree) => basis.monomials_outside_in(context, &grading, i64::MIN..=degree)?,
            None => basis.monomials_outside(context)?,
        };
        Ok(Report::default()
            .with_list("monomials", &monomials)
            .shown_as_lines(String::new(), &monomials))
    }
}

/// Compute the Krull dimension, the degree and the Hilbert series of the quotient
///
/// The series is the numerator over the product of all 1-T^weight. Under a local ordering the
/// degree is the multiplicity at the origin. Over ZZ and ZZ/m, and for inhomogeneous generators
/// under a mixed ordering, there is only the Krull dimension.
#[derive(clap::Parser)]
#[command(name = "hilbert")]
pub struct Hilbert {
    #[command(flatten)]
    degrees: Degrees,
}

impl Command for Hilbert {
    const KEYS: &'static [Key] = &[
        (
            "krull_dimension",
            "the Krull dimension, or -1 if the quotient is zero",
        ),
        ("degree", "the degree or multiplicity, as a string"),
        (
            "numerator",
            "the numerator of the series, a polynomial in T",
        ),
        ("weights", "the weights of the variables, unless all are 1"),
        ("shifts", "the degrees of the components, unless all are 0"),
    ];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let (module, grading) = (problem.module(), self.degrees.grading());
        if !self.degrees.are_given() && !module.has_hilbert_series(context, &grading)? {
            return Ok(Report::default().with("krull_dimension", module.krull_dimension(context)?));
        }
        let series = module.hilbert_series(context, &grading)?;
        let unless = |list: &[i64], usual| list.iter().any(|&x| x != usual).then(|| integers(list));
        Ok(Report::default()
            .with("krull_dimension", series.krull_dimension())
            .with("degree", series.degree(context)?.to_string())
            .with("numerator", series.to_string())
            .with_any("weights", unless(series.weights(), 1))
            .with_any("shifts", unless(series.degrees(), 0)))
    }
}
