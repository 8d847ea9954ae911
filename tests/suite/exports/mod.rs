//! Varieties as pictures, and in the formats of other systems.

mod gfan;
mod obj;
mod polymake;
mod program;
mod svg;

use std::path::{Path, PathBuf};

use ecart::{Convention, Problem, Tropical, Variety, VarietyOptions};

use crate::support::context;

fn computed(problem: &str, convention: Convention, complex: bool) -> Variety {
    let (context, mut options) = (context(), VarietyOptions::default());
    let problem = Problem::parse_tropical(&context, problem.as_bytes()).unwrap();
    let tropical = Tropical::of_problem(&context, &problem).unwrap();
    options.complex = complex;
    let tropical = tropical.with_convention(convention);
    tropical.variety(&context, &options).unwrap()
}

fn variety(problem: &str) -> Variety {
    computed(problem, Convention::Max, false)
}

/// A name for a file, which is not there.
fn scratch(name: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("exports-{name}"));
    let _ = std::fs::remove_file(&path);
    path
}
