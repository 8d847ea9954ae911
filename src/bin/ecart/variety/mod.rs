//! The commands for whole tropical varieties.

mod exports;

use std::path::{Path, PathBuf};

use ecart::{Cell, Context, Problem, Result, Variety, VarietyOptions};
use serde_json::{Map, Value};

use crate::command::{Command, Key};
use crate::report::Report;
use crate::tropical::{Valued, spelled};
use exports::Exports;

/// Compute the tropical variety, with its multiplicities
///
/// The file is as for `ecart tropical`, without a weight, and the ideal is taken in the Laurent ring.
/// The cells are those of the Gröbner complex of its homogenised saturation. A line such as
/// `symmetry [y,z,x], [-y,x,z]` gives generators of a group by the images of the variables.
#[derive(clap::Parser)]
#[command(name = "variety")]
pub struct WholeVariety {
    #[command(flatten)]
    flags: Flags,
}

/// Compute the whole Gröbner complex
///
/// The file and the result are as for `ecart variety`, without multiplicities.
#[derive(clap::Parser)]
#[command(name = "complex")]
pub struct WholeComplex {
    #[command(flatten)]
    flags: Flags,
}

#[derive(clap::Args)]
#[group(skip)]
struct Flags {
    #[command(flatten)]
    valued: Valued,

    /// List one cell of each orbit of the file's symmetry group
    #[arg(long, conflicts_with_all = ["svg", "obj", "format"])]
    orbits: bool,

    /// Record each step in this file, and go on from what it has
    #[arg(long, value_name = "FILE")]
    checkpoint: Option<PathBuf>,

    #[command(flatten)]
    exports: Exports,
}

const KEYS: &[Key] = &[
    ("ambient", "the number of coordinates"),
    (
        "dimension",
        "with the lineality space; -1 if there is no cell",
    ),
    ("convention", "\"min\", with --min"),
    ("lineality", "a basis of the lineality space"),
    (
        "f_vector",
        "the numbers of cells, from the dimension of that space upwards",
    ),
    ("vertices", "rows of rational numbers, as strings"),
    ("rays", "rows of integers, as strings"),
    (
        "cells",
        "the maximal cells: dimension, vertices, rays, multiplicity, orbit_size, and equations and inequalities as rows [b, a...] for b + a.w",
    ),
];

impl Command for WholeVariety {
    const KEYS: &'static [Key] = KEYS;
    const TROPICAL: bool = true;

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        self.flags.run(context, problem, false)
    }

    fn replaces(&self) -> Vec<&Path> {
        self.flags.exports.paths()
    }
}

impl Command for WholeComplex {
    const KEYS: &'static [Key] = KEYS;
    const TROPICAL: bool = true;

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report> {
        self.flags.run(context, problem, true)
    }

    fn replaces(&self) -> Vec<&Path> {
        self.flags.exports.paths()
    }
}

impl Flags {
    fn run(&self, context: &Context, problem: &Problem, complex: bool) -> Result<Report> {
        let mut options = VarietyOptions::default();
        options.complex = complex;
        options.symmetry = Some(problem.symmetry().clone());
        options.orbits = self.orbits;
        options.checkpoint.clone_from(&self.checkpoint);
        let tropical = self.valued.prepare(context, problem)?;
        let ambient = tropical.residue_ring().variables().len();
        let picture = (self.exports).prepare(context, ambient, self.checkpoint.as_deref())?;
        let variety = tropical.variety(context, &options)?;
        let report = match self.exports.format {
            Some(format) => Report::default().shown_as(variety.to_text(context, format)?),
            None => report(variety.clone()),
        };
        let exports = self.exports.clone();
        Ok(report.then(move |context| exports.draw(context, &variety, &picture)))
    }
}

/// The text leaves out the equations and inequalities.
fn report(variety: Variety) -> Report {
    let f_vector: Vec<String> = variety.f_vector().iter().map(u64::to_string).collect();
    Report::default()
        .with("ambient", variety.ambient_dimension())
        .with("dimension", variety.dimension().map_or(-1, |x| x as i64))
        .with("f_vector", format!("[{}]", f_vector.join(",")))
        .with("lineality", spelled(variety.lineality()))
        .with("vertices", spelled(variety.vertices()))
        .with("rays", spelled(variety.rays()))
        .with("cells", variety.cells().iter().map(cell).collect::<Value>())
        .in_json_as(move |context| variety.to_json(context))
}

fn cell(cell: &Cell) -> Value {
    let mut fields = Map::new();
    let mut add = |key: &str, value: Option<Value>| fields.extend(value.map(|x| (key.into(), x)));
    add("vertices", Some(cell.vertices.clone().into()));
    add("rays", Some(cell.rays.clone().into()));
    add("multiplicity", cell.multiplicity.map(Value::from));
    add("orbit_size", cell.orbit_size.map(Value::from));
    fields.into()
}
