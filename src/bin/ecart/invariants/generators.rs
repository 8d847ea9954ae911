//! The commands that give generators with none to spare.

use ecart::{Context, Problem, Result};

use super::{Degrees, integers};
use crate::command::{Command, Key};
use crate::derived::Other;
use crate::report::Report;

/// Find generators of the same module with none to spare
///
/// They are some of the given ones, or of a standard basis if that gives fewer. `least` says that
/// no shorter list exists.
#[derive(clap::Parser)]
#[command(name = "mingens")]
pub struct Mingens {}

impl Command for Mingens {
    const KEYS: &'static [Key] = &[
        ("generators", "generators with none to spare"),
        ("least", "whether it is proved that no shorter list exists"),
    ];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let found = problem.module().minimal_generators(context)?;
        let note = if found.least {
            ""
        } else {
            "# a shorter list may exist\n"
        };
        Report::default()
            .with_list("generators", &found.generators)
            .with("least", found.least)
            .shown_as_problem(context, note, problem, &found.generators)
    }
}

/// Compute the kernel of the map that the generators define into the quotient by a second list
#[derive(clap::Parser)]
#[command(name = "modulo")]
pub struct Modulo {
    #[command(flatten)]
    other: Other,
}

impl Command for Modulo {
    const KEYS: &'static [Key] = &[(
        "generators",
        "vectors that generate the kernel, with none to spare",
    )];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let kernel = (problem.module()).modulo(context, &self.other.read(context, problem)?)?;
        Ok(Report::default().with_list("generators", &kernel))
    }
}

/// Compute a free resolution of the quotient, and print its Betti table
///
/// It is minimal for homogeneous generators over a field, and in a local ring. The maps are in
/// the JSON.
#[derive(clap::Parser)]
#[command(name = "resolve")]
pub struct Resolve {
    /// Stop after this many maps. It is needed where a resolution may be infinite
    #[arg(long, value_name = "N")]
    length: Option<usize>,
    #[command(flatten)]
    degrees: Degrees,
}

impl Command for Resolve {
    const KEYS: &'static [Key] = &[
        ("ranks", "the ranks of the free modules"),
        (
            "maps",
            "for each map, the images of the basis of its source",
        ),
        ("minimal", "whether the ranks are the Betti numbers"),
        ("complete", "whether the last map is injective"),
        (
            "components",
            "those of the given components that the first module has",
        ),
        (
            "degrees",
            "the degrees of each basis, if the maps are homogeneous",
        ),
    ];

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        let found = (problem.module()).resolution(context, &self.degrees.grading(), self.length)?;
        let degrees = found
            .degrees()
            .map(|all| Vec::from_iter(all.iter().map(|x| integers(x))));
        let mut text = found.to_string();
        if !found.is_minimal() {
            text += "# the resolution need not be minimal\n";
        }
        if !found.is_complete() {
            text += "# the resolution goes on\n";
        }
        Ok(Report::default()
            .with("ranks", found.ranks())
            .with_lists("maps", found.maps())
            .with("minimal", found.is_minimal())
            .with("complete", found.is_complete())
            .with(
                "components",
                Vec::from_iter(found.components().iter().map(|index| index + 1)),
            )
            .with_any("degrees", degrees)
            .shown_as(text))
    }
}
