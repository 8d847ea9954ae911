//! Standard bases and syzygies over the ground rings beyond ZZ, ZZ/m, GF(p) and QQ.
//!
//! There are two ways. The paper's general algorithm ([`completion`]) computes over the ring
//! itself. The other goes down to the simpler rings of its [`charts`], and in the end to the engine's
//! own coefficients. Both give rows that [`minimal`] then thins out.

mod charts;
mod completion;
mod minimal;
mod quotients;
mod row;

use super::{Found, Goal, Problem};
use crate::control::Control;
use crate::error::Result;
use crate::monomial::degree;
use crate::poly::Poly;
pub use charts::{Descent, Treatment};
use row::Row;

/// The general algorithm, by Mora's method or by Lazard's. Under a global ordering both are
/// Buchberger's.
pub fn run(problem: Problem<'_>, homogenised: bool, control: &Control) -> Result<Found> {
    let rows = match problem.goal {
        _ if !homogenised || problem.ring.order.is_global() => problem.complete(control)?,
        Goal::Syzygies => problem.global_syzygies(control)?,
        _ => problem.complete_homogenised(control)?,
    };
    problem.finish(rows, control)
}

/// Terms, such as those of a leading module, are a standard basis already.
pub fn of_terms(problem: Problem<'_>, control: &Control) -> Result<Found> {
    let terms = problem.generators.iter().filter(|f| !f.is_zero());
    problem.finish(
        Row::of_values(problem.ring, terms.cloned().collect()),
        control,
    )
}

impl Problem<'_> {
    fn finish(self, mut rows: Vec<Row>, control: &Control) -> Result<Found> {
        if self.wants_syzygies() {
            let syzygies = rows.into_iter().map(|row| row.factors);
            return Ok(Vec::from_iter(syzygies.filter(|f| !f.is_zero())).into());
        }
        let (task, mut found) = (self.task(), Found::default());
        rows.retain(|row| task.seeks(row.lead().1));
        for row in minimal::basis(self.ring, rows, &|m| self.is_wanted(m), control)? {
            if self.wants_lift() {
                let count = self.generators.len();
                found
                    .matrix
                    .push(self.ring.entries(&row.factors, count, control)?);
            }
            found.elements.push(row.value);
        }
        Ok(found)
    }

    /// The rows of what a route has found.
    fn rows(self, found: Found, control: &Control) -> Result<Vec<Row>> {
        let ring = self.ring;
        let lifted = |(value, entries): (Poly, &Vec<Poly>)| {
            let factors = ring.vector(entries, control)?;
            Ok(Row { value, factors })
        };
        match self.goal {
            Goal::Syzygies => Ok(Row::of_syzygies(ring, found.elements)),
            Goal::Lift => found
                .elements
                .into_iter()
                .zip(&found.matrix)
                .map(lifted)
                .collect(),
            _ => Ok(Row::of_values(ring, found.elements)),
        }
    }

    /// Whether a monomial is within the bound on the x-degree. It may have further variables.
    fn is_wanted(self, monomial: &[u32]) -> bool {
        let x = &monomial[self.ring.series..self.ring.variables() - self.options.parameters];
        (self.options.max_x_degree).is_none_or(|bound| degree(x) <= bound)
    }

    /// Syzygies over the polynomial ring, which generate those over any localisation.
    fn global_syzygies(self, control: &Control) -> Result<Vec<Row>> {
        let ring = &self.ring.under_dp();
        let generators = &ring.adopt(self.generators, control)?;
        let global = self.smaller((ring, generators), self.options, self.goal)?;
        let rows = global.complete(control)?.into_iter();
        rows.map(|row| row.map(|f| self.ring.collect(f, control)))
            .collect()
    }
}
