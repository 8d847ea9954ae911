//! Hilbert series.

use std::fmt;
use std::sync::Arc;

use num_bigint::BigInt;

use super::Grading;
use crate::api::{Context, Module};
use crate::error::Result;
use crate::invariants;

/// The Hilbert series `numerator / Π (1 − T^weight)` of a quotient. It displays as its numerator.
///
/// ```
/// use ecart::{Context, Grading, Module, Ring};
///
/// let context = Context::new();
/// let ring = Ring::new(&context, "QQ[w,x,y,z]", "dp")?;
/// let cubic = Module::parse(&context, &ring, "x^2-w*y, x*y-w*z, y^2-x*z")?;
/// let series = cubic.hilbert_series(&context, &Grading::default())?;
/// assert_eq!(series.to_string(), "1-3*T^2+2*T^3");
/// assert_eq!((series.krull_dimension(), series.degree(&context)?), (2, 3.into()));
/// # Ok::<(), ecart::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct HilbertSeries {
    module: Module,
    series: Arc<invariants::HilbertSeries>,
}

impl Module {
    /// The Hilbert series of the quotient, over a field. For inhomogeneous generators it is that of
    /// the forms of top degree under a global ordering, and of least degree under a local one.
    pub fn hilbert_series(&self, context: &Context, grading: &Grading) -> Result<HilbertSeries> {
        self.ring().refuse_laurent("a Hilbert series")?;
        context.run(|control| {
            let module = self.settled(control)?;
            let grading = grading.of(module.submodule(), control)?;
            let series =
                invariants::HilbertSeries::new(module.submodule(), grading, control)?.into();
            Ok(HilbertSeries { module, series })
        })
    }

    /// Whether [`Module::hilbert_series`] is defined for this ring, ordering and grading.
    pub fn has_hilbert_series(&self, context: &Context, grading: &Grading) -> Result<bool> {
        if self.ring().is_laurent() {
            return Ok(false);
        }
        context.run(|control| {
            let module = self.settled(control)?;
            let grading = grading.of(module.submodule(), control)?;
            invariants::HilbertSeries::exists(module.submodule(), &grading, control)
        })
    }
}

impl HilbertSeries {
    /// The Krull dimension of the quotient; −1 if that is zero.
    pub fn krull_dimension(&self) -> i64 {
        self.series.dimension
    }

    /// The degree of the quotient, or under an ordering that is not global its multiplicity at the
    /// origin. It does not depend on the weights, and unless they are 1 it may take another basis.
    pub fn degree(&self, context: &Context) -> Result<BigInt> {
        let degree = context.run(|control| self.series.degree(self.module.submodule(), control))?;
        Ok(degree.to_big().into_owned())
    }

    /// The non-zero terms of the numerator as exponents, ascending, and coefficients.
    pub fn numerator(&self) -> impl ExactSizeIterator<Item = (i64, BigInt)> {
        (0..self.series.numerator.len()).map(|index| self.term(index))
    }

    pub(crate) fn term(&self, index: usize) -> (i64, BigInt) {
        let (exponent, c) = &self.series.numerator[index];
        (*exponent, c.to_big().into_owned())
    }

    /// The weights of the variables.
    pub fn weights(&self) -> &[i64] {
        &self.series.grading.weights
    }

    /// The degrees of the components.
    pub fn degrees(&self) -> &[i64] {
        &self.series.grading.degrees
    }
}

impl fmt::Display for HilbertSeries {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.series.numerator.is_empty() {
            return f.write_str("0");
        }
        for (index, (exponent, c)) in self.series.numerator.iter().enumerate() {
            f.write_str(if c.is_negative() {
                "-"
            } else {
                &"+"[..index.min(1)]
            })?;
            match (c.abs(), exponent) {
                (size, 0) => write!(f, "{size}")?,
                (size, _) if size.is_one() => f.write_str("T")?,
                (size, _) => write!(f, "{size}*T")?,
            }
            if !(0..=1).contains(exponent) {
                write!(f, "^{exponent}")?;
            }
        }
        Ok(())
    }
}
