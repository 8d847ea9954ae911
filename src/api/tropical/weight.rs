//! Weights, and their sign convention.

use std::fmt;

use crate::api::{Context, Problem};
use crate::error::Result;
use crate::ground::{Coeff, Int};
use crate::text;

/// Which term of a polynomial a weight w picks. The two differ by the sign of w.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Convention {
    /// The term c·x^α with the largest w·α − v(c), as in Singular's `tropicalVariety`.
    #[default]
    Max,
    /// The term with the least w·α + v(c), as in Maclagan and Sturmfels.
    Min,
}

/// One rational number for each polynomial variable. It displays with commas.
#[derive(Clone)]
pub struct Weight(pub(super) Vec<Coeff>);

impl Weight {
    /// The weight with these entries.
    pub fn new(entries: &[i64]) -> Weight {
        Weight(entries.iter().map(|&w| Int::from(w).into()).collect())
    }

    /// Reads entries of any size between commas, such as `1,0,-1/2`.
    pub fn parse(context: &Context, text: &str) -> Result<Weight> {
        context.run(|control| text::parse_weights(text, control).map(Weight))
    }

    /// Reads weights that stand on lines of their own or between semicolons. Encodings and
    /// comments are as in a problem file.
    pub fn parse_list(context: &Context, text: impl AsRef<[u8]>) -> Result<Vec<Weight>> {
        let weights = context.run(|control| text::parse_weight_list(text.as_ref(), control))?;
        Ok(weights.into_iter().map(Weight).collect())
    }
}

impl fmt::Display for Weight {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&text::format_weights(&self.0))
    }
}

impl fmt::Debug for Weight {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Problem {
    /// The `prime` line in decimal, if there is one.
    pub fn prime(&self) -> Option<String> {
        self.prime.as_ref().map(text::format_integer)
    }

    /// The `weight` line, if there is one.
    pub fn weight(&self) -> Option<Weight> {
        self.weight.clone().map(Weight)
    }
}
