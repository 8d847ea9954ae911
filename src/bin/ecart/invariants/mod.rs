//! The commands that ask about a standard basis.

pub mod counts;
pub mod generators;
pub mod tate;

use ecart::Grading;

#[derive(clap::Args)]
struct Degrees {
    /// A positive weight for each variable [default: those of the ordering, or 1]
    #[arg(
        long,
        value_name = "LIST",
        value_delimiter = ',',
        allow_hyphen_values = true
    )]
    weights: Vec<i64>,
    /// A degree for each component [default: those that make the generators homogeneous, or 0]
    #[arg(
        long,
        value_name = "LIST",
        value_delimiter = ',',
        allow_hyphen_values = true
    )]
    shifts: Vec<i64>,
}

impl Degrees {
    fn grading(&self) -> Grading {
        Grading::new(&self.weights, &self.shifts)
    }

    fn are_given(&self) -> bool {
        self.grading() != Grading::default()
    }
}

/// An integer for JSON: a string from 2^53 on, since many readers round such numbers.
fn integer(n: impl ToString) -> serde_json::Value {
    let text = n.to_string();
    let exact = text
        .parse::<i64>()
        .ok()
        .filter(|n| n.unsigned_abs() < 1 << 53);
    exact.map_or(text.into(), Into::into)
}

fn integers(list: &[i64]) -> Vec<serde_json::Value> {
    list.iter().map(integer).collect()
}
