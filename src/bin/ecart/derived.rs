//! The commands that make one module from others, or compare modules.

use std::path::PathBuf;

use ecart::{Basis, Context, Error, ErrorKind, Module, Problem, Result, Saturation};

use crate::basis::basis_report;
use crate::command::{Command, Key, placed};
use crate::report::Report;

fn invalid(message: String) -> Error {
    Error::new(ErrorKind::InvalidArgument, message)
}

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
pub struct Other {
    /// The second list of generators, between commas
    #[arg(long, value_name = "LIST", allow_hyphen_values = true)]
    with: Option<String>,
    /// A problem file in the same ring that holds the second list
    #[arg(long, value_name = "FILE")]
    with_file: Option<PathBuf>,
}

impl Other {
    pub fn read(&self, context: &Context, problem: &Problem) -> Result<Module> {
        let Some(path) = &self.with_file else {
            let list = self.with.as_deref().unwrap_or_default();
            return Module::parse(context, problem.ring(), list).map_err(|e| placed(&e, "--with"));
        };
        let name = path.display().to_string();
        let bytes = std::fs::read(path).map_err(|e| invalid(format!("cannot read {name}: {e}")))?;
        let other = Problem::parse(context, &bytes).map_err(|error| placed(&error, &name))?;
        Ok(other.module().clone())
    }
}

fn result(context: &Context, problem: &Problem, basis: &Basis) -> Result<Report> {
    basis_report(context, problem, basis, basis.as_module(), "")
}

/// Test whether a second list generates the same module
#[derive(clap::Parser)]
#[command(name = "equal")]
pub struct Equal {
    #[command(flatten)]
    other: Other,
}

impl Command for Equal {
    const KEYS: &'static [Key] = &[("equal", "whether they do")];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let other = self.other.read(context, problem)?;
        Ok(Report::verdict(
            "equal",
            problem.module().equals(context, &other)?,
        ))
    }
}

/// Test whether the module contains a second one
#[derive(clap::Parser)]
#[command(name = "contains")]
pub struct Contains {
    #[command(flatten)]
    other: Other,
}

impl Command for Contains {
    const KEYS: &'static [Key] = &[("contains", "whether it does")];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let other = self.other.read(context, problem)?;
        let contains = problem.module().contains_module(context, &other)?;
        Ok(Report::verdict("contains", contains))
    }
}

/// Compute a standard basis of the intersection with a second module
#[derive(clap::Parser)]
#[command(name = "intersect")]
pub struct Intersect {
    #[command(flatten)]
    other: Other,
}

impl Command for Intersect {
    const KEYS: &'static [Key] = &[
        ("basis", "the elements"),
        ("leading", "their leading terms"),
    ];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let other = self.other.read(context, problem)?;
        let basis = problem.module().intersection(context, &other)?;
        result(context, problem, &basis)
    }
}

/// Compute a standard basis of the quotient by an ideal or a module
///
/// By an ideal J it is the module of all v with J*v in M. By a module N it is the ideal of all a
/// with a*N in M.
#[derive(clap::Parser)]
#[command(name = "quotient")]
pub struct Quotient {
    #[command(flatten)]
    other: Other,
    /// Divide by ever higher powers of the ideal, and give the least exponent that suffices
    #[arg(long)]
    saturate: bool,
}

impl Command for Quotient {
    const KEYS: &'static [Key] = &[
        ("basis", "the elements"),
        ("leading", "their leading terms"),
        ("exponent", "with --saturate, the least power that suffices"),
    ];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let (module, other) = (problem.module(), self.other.read(context, problem)?);
        if !self.saturate {
            return result(context, problem, &module.quotient(context, &other)?);
        }
        let Saturation {
            basis, exponent, ..
        } = module.saturation(context, &other)?;
        let note = format!("# exponent {exponent}\n");
        let report = basis_report(context, problem, &basis, basis.as_module(), &note)?;
        Ok(report.with("exponent", exponent))
    }
}

/// Compute a standard basis of the elements without some variables
///
/// The ordering must compare each of them globally, and before every local variable.
#[derive(clap::Parser)]
#[command(name = "eliminate")]
pub struct Eliminate {
    /// The variables to eliminate, between commas
    #[arg(long, value_name = "NAMES", value_delimiter = ',', required = true)]
    variables: Vec<String>,
}

impl Command for Eliminate {
    const KEYS: &'static [Key] = &[
        ("basis", "the elements"),
        ("leading", "their leading terms"),
    ];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let ring = problem.ring();
        let index = |name: &String| {
            let found = ring.variables().iter().position(|x| x == name.trim());
            found.ok_or_else(|| invalid(format!("`{name}` is not a variable of {ring}")))
        };
        let indices = self
            .variables
            .iter()
            .map(index)
            .collect::<Result<Vec<_>>>()?;
        let basis = problem.module().eliminate(context, &indices)?;
        result(context, problem, &basis)
    }
}

/// Reduce the tails of the generators with respect to a second list
///
/// Each generator keeps its leading term, and no term of a tail lies in the module of the second
/// list's leading terms.
#[derive(clap::Parser)]
#[command(name = "tails")]
pub struct Tails {
    #[command(flatten)]
    other: Other,
    /// Give the tails modulo <t>^N. Without it they must turn out to be polynomials
    #[arg(long, value_name = "N")]
    precision: Option<u32>,
}

impl Command for Tails {
    const KEYS: &'static [Key] = &[
        ("generators", "the reduced generators"),
        ("exact", "whether the tails are whole"),
    ];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let other = self.other.read(context, problem)?;
        let reduced = (problem.module()).reduce_tails(context, &other, self.precision)?;
        Report::default()
            .with_list("generators", &reduced.value)
            .with("exact", reduced.exact)
            .shown_as_problem(context, "", problem, &reduced.value)
    }
}
