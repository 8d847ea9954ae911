//! The commands about a standard basis.

use ecart::{Basis, Context, Module, Problem, Result};

use crate::command::{Command, placed};
use crate::report::{Report, lines, problem_file, texts};

#[derive(clap::Args)]
struct Shape {
    /// Leave out each element whose leading term lies in the module of the others
    #[arg(long)]
    non_strong: bool,
    /// Compute only the elements up to this x-degree, for x-homogeneous generators
    #[arg(long, value_name = "D")]
    max_degree: Option<u64>,
}

impl Shape {
    fn basis(&self, context: &Context, problem: &Problem) -> Result<Basis> {
        let basis = match self.max_degree {
            Some(degree) => problem.module().standard_basis_up_to(context, degree)?,
            None => problem.module().standard_basis(context)?,
        };
        match self.non_strong {
            true => basis.minimal(context),
            false => Ok(basis),
        }
    }

    /// A comment on a basis that is not whole.
    fn note(&self) -> String {
        let note = |degree| format!("# only the elements up to x-degree {degree}\n");
        self.max_degree.map(note).unwrap_or_default()
    }
}

/// A comment on what a basis of generators `f + O(t^N)` stands for.
fn precision_note(basis: &Basis) -> String {
    match basis.precision() {
        None => String::new(),
        Some(n) if basis.is_certified() => format!("# certified: M contains <t>^{n}*F\n"),
        Some(n) => format!("# for M + <t>^{n}*F; unknown for M itself\n"),
    }
}

/// A comment on elements that are not exact.
pub fn cut_note(exact: bool) -> &'static str {
    if exact {
        ""
    } else {
        "# not exact: the tails are truncated series\n"
    }
}

/// A basis as a problem file after some comments. `elements` is the basis, or its reduced form.
pub fn basis_report(
    context: &Context,
    problem: &Problem,
    basis: &Basis,
    elements: &Module,
    notes: &str,
) -> Result<Report> {
    let printed = texts(context, elements)?;
    let file = problem_file(context, problem, elements, &printed)?;
    Ok(Report::default()
        .with("basis", printed)
        .with("leading", texts(context, &basis.leading_module())?)
        .with_precision_of(basis)
        .shown_as(precision_note(basis) + notes + &file))
}

/// Compute a minimal strong standard basis
///
/// It is printed as a problem file, with the basis in place of the generators, so it can be the
/// input of any command.
///
/// JSON keys: basis, leading; with --reduced also exact; with --max-degree also max_degree; for
/// input with O(t^N) also precision, certified
#[derive(clap::Parser)]
#[command(name = "std")]
pub struct Std {
    #[command(flatten)]
    shape: Shape,
    /// Give the reduced basis, which is the same for equal modules
    #[arg(long)]
    reduced: bool,
    /// Give the tails of --reduced modulo <t>^N. Without it they must turn out to be polynomials
    #[arg(long, value_name = "N", requires = "reduced")]
    precision: Option<u32>,
    /// Give the x-homogeneous basis as one under this ordering, if it has the same leading
    /// monomials there
    #[arg(long, value_name = "ORDER")]
    reorder: Option<String>,
}

impl Command for Std {
    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let mut basis = self.shape.basis(context, problem)?;
        if let Some(order) = &self.reorder {
            let ring = problem.ring().with_order(context, order);
            basis = basis.reorder(context, &ring.map_err(|error| placed(&error, "--reorder"))?)?;
        }
        let note = self.shape.note();
        let report = if self.reduced {
            let reduced = basis.reduced(context, self.precision)?;
            let note = note + cut_note(reduced.exact);
            basis_report(context, problem, &basis, &reduced.value, &note)?
                .with("exact", reduced.exact)
        } else {
            basis_report(context, problem, &basis, basis.as_module(), &note)?
        };
        Ok(report.with_any("max_degree", self.shape.max_degree))
    }
}

/// Compute the canonical generators of the leading module
///
/// These are the leading terms of a minimal strong standard basis. They depend only on the module
/// and the ordering.
///
/// JSON keys: leading; for input with O(t^N) also precision, certified
#[derive(clap::Parser)]
#[command(name = "lead")]
pub struct Lead {
    #[command(flatten)]
    shape: Shape,
}

impl Command for Lead {
    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let basis = self.shape.basis(context, problem)?;
        let leading = texts(context, &basis.leading_module())?;
        let text = precision_note(&basis) + &lines(&leading, "");
        let report = Report::default().with("leading", leading);
        Ok(report.with_precision_of(&basis).shown_as(text))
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
