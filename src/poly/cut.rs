//! What is left out of a list of generators.

use std::fmt;

/// The bounds beyond which a list says nothing about the module M that it stands for.
///
/// It displays as it is written at the end of a list, such as `cut(precision=3)`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cut {
    /// The list and M agree only modulo this power of ⟨t⟩.
    pub precision: Option<u32>,
    /// The list is x-homogeneous, and generates M only up to this x-degree.
    pub max_x_degree: Option<u64>,
}

impl Cut {
    /// A cut with these bounds.
    pub fn new(precision: Option<u32>, max_x_degree: Option<u64>) -> Cut {
        Cut {
            precision,
            max_x_degree,
        }
    }

    /// Whether nothing is left out.
    pub fn is_none(self) -> bool {
        self == Cut::default()
    }

    /// The lower of each bound.
    pub fn meet(self, other: Cut) -> Cut {
        let degrees = self.max_x_degree.into_iter().chain(other.max_x_degree);
        let precisions = self.precision.into_iter().chain(other.precision);
        Cut::new(precisions.min(), degrees.min())
    }
}

impl fmt::Display for Cut {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let precision = self.precision.map(|n| format!("precision={n}"));
        let degree = self.max_x_degree.map(|d| format!("max_degree={d}"));
        let bounds: Vec<String> = precision.into_iter().chain(degree).collect();
        write!(f, "cut({})", bounds.join(","))
    }
}
