//! Presentations of a ground ring by simpler ones.

use std::sync::Arc;

use super::{Coeff, Ground};
use crate::control::Control;
use crate::error::Result;

/// A polynomial in a chart's variables: coefficients in its base, each with its exponents.
pub type Terms = Vec<(Coeff, Vec<u32>)>;

/// A ring, or one factor of it, as a localisation of `base[variables]/(relations)`.
///
/// Localisation is flat, so standard bases and syzygies over the charts map to those over the ring.
pub trait Chart: Sync {
    fn base(&self) -> &Arc<dyn Ground>;

    /// For each variable, whether it lies in the radical, so that it may be ordered below 1.
    fn variables(&self) -> Vec<bool> {
        Vec::new()
    }

    fn relations(&self) -> Vec<Terms> {
        Vec::new()
    }

    /// Whether the ring has inverses that the chart lacks.
    fn is_localised(&self) -> bool {
        false
    }

    /// A unit of the ring, and the preimages of its products with some elements.
    fn preimages(&self, elements: &[Coeff], control: &Control) -> Result<(Coeff, Vec<Terms>)>;

    /// The element of the ring, which is zero in the other factors.
    fn image(&self, terms: &Terms, control: &Control) -> Result<Coeff>;
}
