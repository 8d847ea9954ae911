//! The commands about a standard basis.

use ecart::{Basis, Context, Error, ErrorKind, Module, Problem, Result};

use crate::command::{Command, Key, placed};
use crate::report::Report;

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
}

/// A comment on what a basis of generators `f + O(t^N)` stands for.
fn precision_note(basis: &Basis) -> String {
    match basis.precision() {
        None => String::new(),
        Some(n) if basis.is_certified() => format!("# certified: M contains <t>^{n}*F\n"),
        Some(n) => format!("# for M + <t>^{n}*F; unknown for M itself\n"),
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
    // The file's own cut says what a basis that is not certified stands for.
    let certified = basis.is_certified().then(|| precision_note(basis));
    let comments = certified.unwrap_or_default() + notes;
    Report::default()
        .with_list("basis", elements)
        .with_list("leading", &basis.leading_module())
        .with_precision_of(basis)
        .shown_as_problem(context, &comments, problem, elements)
}

/// Compute a minimal strong standard basis
///
/// It is printed as a problem file, with the basis in place of the generators, so it can be the
/// input of any command.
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
    const KEYS: &'static [Key] = &[
        ("basis", "the elements"),
        ("leading", "their leading terms"),
        ("exact", "with --reduced, whether the tails are whole"),
        ("max_degree", "for a basis up to an x-degree, that bound"),
        (
            "precision",
            "the power of <t> modulo which the input or the tails are known",
        ),
        (
            "certified",
            "with a precision, whether the basis is proved to be that of the module itself",
        ),
    ];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let mut basis = self.shape.basis(context, problem)?;
        if let Some(order) = &self.reorder {
            let ring = problem.ring().with_order(context, order);
            basis = basis.reorder(context, &ring.map_err(|error| placed(&error, "--reorder"))?)?;
        }
        let report = if self.reduced {
            let reduced = basis.reduced(context, self.precision)?;
            let cut = reduced.value.cut().precision;
            basis_report(context, problem, &basis, &reduced.value, "")?
                .with_any("precision", cut.filter(|_| basis.precision().is_none()))
                .with("exact", reduced.exact)
        } else {
            basis_report(context, problem, &basis, basis.as_module(), "")?
        };
        Ok(report.with_any("max_degree", basis.max_x_degree()))
    }
}

/// Compute the canonical generators of the leading module
///
/// These are the leading terms of a minimal strong standard basis. They depend only on the module
/// and the ordering.
#[derive(clap::Parser)]
#[command(name = "lead")]
pub struct Lead {
    #[command(flatten)]
    shape: Shape,
}

impl Command for Lead {
    const KEYS: &'static [Key] = &[
        ("leading", "the leading terms"),
        ("max_degree", "for a basis up to an x-degree, that bound"),
        ("precision", "for input with O(t^N), the least N"),
        (
            "certified",
            "with a precision, whether the basis is proved to be that of the module itself",
        ),
    ];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let bound = problem.module().cut().max_x_degree;
        if let Some(bound) = bound.filter(|_| self.shape.max_degree.is_none()) {
            let message = format!(
                "the generators were cut above the x-degree {bound}; for the leading terms up to \
                 there, add --max-degree {bound}"
            );
            return Err(Error::new(ErrorKind::Unable, message));
        }
        let basis = self.shape.basis(context, problem)?;
        let leading = basis.leading_module();
        Ok(Report::default()
            .with_list("leading", &leading)
            .with_precision_of(&basis)
            .with_any("max_degree", basis.max_x_degree())
            .shown_as_lines(precision_note(&basis), &leading))
    }
}

/// Test whether the generators are a standard basis
///
/// It prints yes or no. After a no comes a witness: an element of the module whose leading term is
/// not in the module of the generators' leading terms.
#[derive(clap::Parser)]
#[command(name = "verify")]
pub struct Verify;

impl Command for Verify {
    const KEYS: &'static [Key] = &[
        ("standard", "whether they are a standard basis"),
        (
            "witness",
            "an element that shows that they are not, or null",
        ),
    ];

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
