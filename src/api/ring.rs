//! Rings.

use std::fmt;
use std::sync::Arc;

use super::Context;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::GroundKind;
use crate::poly::{INVERSE, PolyRing};
use crate::text;

/// A ring R\[\[t\]\]\[x\], localised at its monomial ordering.
///
/// Rings with the same ground ring, variables and ordering are equal, and their elements mix.
/// A ring displays without its ordering.
#[derive(Clone)]
pub struct Ring(Arc<PolyRing>, bool);

impl Ring {
    /// Reads a ring such as `ZZ[[t]][x,y]` and an ordering such as `a(-1,3,3),lp`. An empty
    /// ordering is the default: the higher x-degree wins, then the lower t-degree, then `dp`.
    pub fn new(context: &Context, ring: &str, order: &str) -> Result<Ring> {
        context.run(|control| text::parse_ring(ring, Some(order), control).map(Ring::wrap))
    }

    /// The same ring under another ordering. [`Module::to_ring`](super::Module::to_ring) and
    /// [`Polynomial::to_ring`](super::Polynomial::to_ring) bring elements over.
    pub fn with_order(&self, context: &Context, order: &str) -> Result<Ring> {
        let order = context.run(|control| text::parse_order(&self.0, order, control))?;
        Ok(Ring::wrap(self.0.with_order(order)))
    }

    /// The ground ring, as text.
    pub fn ground(&self) -> String {
        self.0.ground.to_string()
    }

    /// The ordering, as text.
    pub fn order(&self) -> String {
        text::format_order(&self.0)
    }

    /// The names of the variables, series variables first.
    pub fn variables(&self) -> &[String] {
        &self.0.names
    }

    /// The number of series variables.
    pub fn series_count(&self) -> usize {
        self.0.series
    }

    /// Whether every variable is larger than 1, so that the localisation changes nothing.
    pub fn is_global(&self) -> bool {
        self.0.order.is_global()
    }

    /// Whether some variable is invertible. Its inverse is then a variable too, named as `x^-1`.
    pub fn is_laurent(&self) -> bool {
        self.1
    }

    pub(crate) fn wrap(ring: PolyRing) -> Ring {
        let is_laurent = ring.names.iter().any(|name| name.ends_with(INVERSE));
        Ring(Arc::new(ring), is_laurent)
    }

    pub(crate) fn raw(&self) -> &PolyRing {
        &self.0
    }

    /// Whether the coefficients of one ring are coefficients of the other.
    pub(crate) fn has_ground_of(&self, other: &Ring) -> bool {
        let (a, b) = (&self.0.ground, &other.0.ground);
        // A constructed ring is known by its spelling, and a caller's ring by its identity alone.
        let constructed = || !a.charts().is_empty() && !b.charts().is_empty();
        Arc::ptr_eq(a, b)
            || match a.kind() {
                GroundKind::Other => constructed() && a.to_string() == b.to_string(),
                kind => kind == b.kind(),
            }
    }

    /// Fails unless the rings are equal.
    pub(crate) fn check_same(&self, other: &Ring) -> Result<()> {
        if self == other {
            return Ok(());
        }
        let [a, b] = [self, other].map(|ring| format!("{ring:?}"));
        let message = format!("the arguments belong to different rings: {a:.200}, and {b:.200}");
        Err(Error::new(ErrorKind::RingMismatch, message))
    }
}

impl PartialEq for Ring {
    fn eq(&self, other: &Ring) -> bool {
        let (a, b) = (&self.0, &other.0);
        Arc::ptr_eq(a, b)
            || self.has_ground_of(other)
                && (a.series, &a.names, &a.order) == (b.series, &b.names, &b.order)
    }
}

impl Eq for Ring {}

impl fmt::Display for Ring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&text::format_ring(&self.0))
    }
}

impl fmt::Debug for Ring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self} under {}", self.order())
    }
}
