//! Lists that were cut by a precision or a degree bound. The cut goes wherever the list goes.

use super::{Module, Polynomial, invalid};
use crate::error::{Error, ErrorKind, Result};
use crate::poly::{Cut, Series};

impl Module {
    /// What the list leaves out of the module that it stands for. A question beyond it is refused.
    pub fn cut(&self) -> Cut {
        self.1
    }

    /// The same generators with this cut in place of their own. No term is copied.
    /// With `Cut::default()` they stand for just the module that they generate.
    pub fn with_cut(&self, cut: Cut) -> Result<Module> {
        if cut.precision.is_some() && self.ring().series_count() == 0 {
            return Err(invalid("a precision needs series variables"));
        }
        let mut list = self.clone();
        list.1 = cut;
        Ok(list)
    }

    /// The list with a further cut.
    pub(crate) fn carrying(mut self, cut: Cut) -> Module {
        self.1 = self.1.meet(cut);
        self
    }

    /// The generators, each with an unknown tail from the cut precision on.
    pub(crate) fn series_within_cut(&self) -> Vec<Series<'_>> {
        let bound = self.cut().precision;
        let within = self.series().map(|f| Series {
            precision: f.precision.into_iter().chain(bound).min(),
            ..f
        });
        within.collect()
    }

    /// Fails unless the list is whole in every x-degree of f.
    pub(crate) fn check_degree_of(&self, f: &Polynomial) -> Result<()> {
        let ring = self.ring().raw();
        let is_plain = f.series().has_plain_denominator(ring);
        self.check_degree(is_plain.then(|| *ring.x_degrees(f.raw()).end()))
    }

    /// Fails if the list is cut.
    pub(crate) fn check_uncut(&self) -> Result<()> {
        self.check_degree(None)?;
        self.cut().precision.map_or(Ok(()), |precision| {
            Err(beyond(format!("at the precision O(t^{precision})")))
        })
    }

    /// Fails unless the list is whole up to an x-degree, or for `None` in every x-degree.
    pub(crate) fn check_degree(&self, needed: Option<u64>) -> Result<()> {
        match self.cut().max_x_degree {
            Some(bound) if needed.is_none_or(|needed| needed > bound) => {
                Err(beyond(format!("above the x-degree {bound}")))
            }
            _ => Ok(()),
        }
    }
}

fn beyond(place: String) -> Error {
    let message = format!("the generators were cut {place}, and this question goes beyond the cut");
    Error::new(ErrorKind::Unable, message)
}
