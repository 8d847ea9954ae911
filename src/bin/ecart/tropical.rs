//! The command for initial ideals and tropical varieties.

use std::path::PathBuf;

use ecart::{ConeFormat, Context, Convention, Error, ErrorKind, Problem, Result, Tropical, Weight};
use serde_json::{Value, json};

use crate::command::{Command, Key, placed};
use crate::report::{Report, texts};

/// Decide whether a weight lies in the tropical variety
///
/// The file has a ring QQ[x,...] or ZZ[x,...] with a line such as `prime 2`, a ring
/// K[[t]][x,...] over a field, or a ring K[x,...] with `valuation trivial`. It has a line such as `weight 1,0,-1/2`. Of the terms c*x^a, those with
/// the largest w.a - v(c) make the initial form. The weight lies in the variety if the initial
/// ideal over the residue field is monomial-free. That ideal is printed as its reduced dp basis, and
/// an `element` gets its initial form. The `order` breaks ties for --basis and --reduced.
#[derive(clap::Parser)]
#[command(name = "tropical")]
pub struct Question {
    #[command(flatten)]
    valued: Valued,

    /// Use this weight in place of the file's; may be repeated
    #[arg(long, value_name = "W", allow_hyphen_values = true)]
    weight: Vec<String>,

    /// Use the weights of this file, one a line
    #[arg(long, value_name = "FILE")]
    weights: Option<PathBuf>,

    /// Leave out the initial ideal, which most weights off the variety then do not need
    #[arg(long)]
    verdict: bool,

    /// Add the initial ideal in ZZ[[t]][x]
    #[arg(long)]
    series: bool,

    /// Add a Gröbner basis over the valued field
    #[arg(long)]
    basis: bool,

    /// Add an initially reduced standard basis
    #[arg(long)]
    reduced: bool,

    /// Add the Gröbner cone
    #[arg(long)]
    cone: bool,

    /// Add the Gröbner polyhedron, without redundant rows
    #[arg(long)]
    polyhedron: bool,

    /// Add the multiplicity, for a weight inside a maximal cell of the variety
    #[arg(long)]
    multiplicity: bool,

    /// Print only the Gröbner cone, as input for singular, gfan or polymake
    #[arg(long, value_name = "SYSTEM")]
    #[arg(conflicts_with_all = ["verdict", "series", "basis", "reduced", "cone", "polyhedron", "multiplicity"])]
    cone_for: Option<ConeFormat>,
}

/// The flags that choose the valuation and the convention.
#[derive(clap::Args)]
pub struct Valued {
    /// Use this prime in place of the file's valuation
    #[arg(long, value_name = "P")]
    prime: Option<String>,

    /// Let the least w.a + v(c) win, which negates all weights
    #[arg(long)]
    min: bool,
}

impl Valued {
    pub fn prepare(&self, context: &Context, problem: &Problem) -> Result<Tropical> {
        let tropical = match &self.prime {
            Some(prime) => Tropical::padic(context, problem.module(), prime)?,
            None => Tropical::of_problem(context, problem)?,
        };
        Ok(match self.min {
            true => tropical.with_convention(Convention::Min),
            false => tropical,
        })
    }
}

/// Rows of numbers as strings, which no reader of JSON rounds.
pub fn spelled(rows: &[Vec<impl ToString>]) -> Value {
    let row = |row: &Vec<_>| row.iter().map(ToString::to_string).collect::<Value>();
    rows.iter().map(row).collect()
}

fn invalid(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::InvalidArgument, message)
}

impl Command for Question {
    const KEYS: &'static [Key] = &[
        ("initial", "the initial ideal, except with --verdict"),
        ("monomial_free", "whether the weight lies in the variety"),
        ("monomial", "a monomial in the initial ideal, or null"),
        ("form", "the initial form of the element"),
        ("series_ring", "with --series or --reduced, their ring"),
        ("series_initial", "with --series"),
        ("series_form", "with --series and an element"),
        ("basis", "with --basis"),
        ("initially_reduced", "with --reduced"),
        ("inequalities", "with --cone"),
        ("equations", "with --cone"),
        (
            "polyhedron",
            "with --polyhedron: equations and inequalities, as rows [b, a...] for b + a.w",
        ),
        ("multiplicity", "with --multiplicity: a string, or null"),
        ("cone", "with --cone-for"),
        ("results", "for several weights, a list of such objects"),
        ("weight", "in each of the results"),
    ];
    const TROPICAL: bool = true;

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        if problem.ramification() > 1 && (self.series || self.basis || self.reduced) {
            return Err(invalid(
                "--series, --basis and --reduced need whole exponents of t",
            ));
        }
        let tropical = self.valued.prepare(context, problem)?;
        let weights = self.weights(context, problem)?;
        let is_list = self.weights.is_some() || weights.len() > 1;
        let start = |weight: &Weight| match is_list {
            true => Report::default().with("weight", weight.to_string()),
            false => Report::default(),
        };
        let mut reports = Vec::new();
        if let Some(format) = self.cone_for {
            for weight in &weights {
                let cone = tropical.cone(context, weight)?.to_text(format);
                reports.push(start(weight).with("cone", &*cone).shown_as(cone + "\n"));
            }
        } else {
            let verdicts: Vec<_> = if self.verdict {
                let monomials = tropical.monomials(context, &weights)?.into_iter();
                monomials.map(|monomial| (None, monomial)).collect()
            } else {
                let verdicts = tropical.decide_all(context, &weights)?.into_iter();
                verdicts.map(|x| (Some(x.initial), x.monomial)).collect()
            };
            for (weight, (initial, monomial)) in weights.iter().zip(verdicts) {
                let mut report = start(weight);
                if let Some(initial) = initial {
                    report = report.with("initial", texts(context, initial.as_module())?);
                }
                let monomial = monomial.map(|m| m.to_text(context)).transpose()?;
                let report = report
                    .with("monomial_free", monomial.is_none())
                    .with("monomial", monomial);
                reports.push(self.extend(report, context, problem, &tropical, weight)?);
            }
        }
        Ok(match is_list {
            true => Report::list("results", reports),
            false => reports.remove(0),
        })
    }
}

impl Question {
    fn weights(&self, context: &Context, problem: &Problem) -> Result<Vec<Weight>> {
        let given = self.weight.iter().map(|text| Weight::parse(context, text));
        let given = given.collect::<Result<Vec<_>>>();
        let mut weights = given.map_err(|error| placed(&error, "--weight"))?;
        if let Some(path) = &self.weights {
            let unreadable = |error| invalid(format!("cannot read {}: {error}", path.display()));
            let bytes = std::fs::read(path).map_err(unreadable)?;
            let listed = Weight::parse_list(context, bytes);
            weights.extend(listed.map_err(|error| placed(&error, path.display()))?);
        } else if weights.is_empty() {
            let missing = || invalid("this command needs a `weight` line, or the flag --weight");
            weights.push(problem.weight().ok_or_else(missing)?);
        }
        Ok(weights)
    }

    /// Adds what the flags and an `element` line ask for.
    fn extend(
        &self,
        mut report: Report,
        context: &Context,
        problem: &Problem,
        tropical: &Tropical,
        weight: &Weight,
    ) -> Result<Report> {
        if let Some(f) = problem.element() {
            let form = tropical.initial_form(context, f, weight)?;
            report = report.with("form", form.to_text(context)?);
        }
        if self.series || self.reduced {
            report = report.with("series_ring", tropical.series_ring().to_string());
        }
        if self.series {
            let initial = tropical.series_initial_ideal(context, weight)?;
            report = report.with("series_initial", texts(context, initial.as_module())?);
            if let Some(f) = problem.element() {
                let form = tropical.series_initial_form(context, f, weight)?;
                report = report.with("series_form", form.to_text(context)?);
            }
        }
        if self.basis {
            let basis = tropical.groebner_basis(context, weight)?;
            report = report.with("basis", texts(context, &basis)?);
        }
        if self.reduced {
            let basis = tropical.initially_reduced_basis(context, weight)?;
            report = report.with("initially_reduced", texts(context, basis.as_module())?);
        }
        if self.cone {
            let cone = tropical.cone(context, weight)?;
            report = report
                .with("inequalities", Value::from(cone.inequalities()))
                .with("equations", Value::from(cone.equations()));
        }
        if self.polyhedron {
            let rows = tropical.polyhedron(context, weight)?;
            let (equations, inequalities) = (spelled(&rows.equations), spelled(&rows.inequalities));
            report = report.with(
                "polyhedron",
                json!({"equations": equations, "inequalities": inequalities}),
            );
        }
        if self.multiplicity {
            let multiplicity = tropical.multiplicity(context, weight)?;
            report = report.with("multiplicity", multiplicity.map(|x| x.to_string()));
        }
        Ok(report)
    }
}
