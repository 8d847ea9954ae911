//! Standard bases and syzygies over the ground rings beyond ZZ, ZZ/m, GF(p) and QQ.
//!
//! Two kinds of method race. One computes over the ring itself: the pair engine where it is a
//! principal ideal ring, and else the paper's general algorithm ([`completion`]). The other goes
//! down to the simpler rings of its [`charts`], and in the end to the engine's own coefficients. A
//! weak [`division`] can go the same way.

mod charts;
mod completion;
mod division;
mod inverted;
mod minimal;
mod quotients;
mod row;

use super::engine::Task;
use super::lift::Sieve;
use super::{Lifted, Method, Options, lift, strategy, tracking};
use crate::control::{Control, Racer};
use crate::error::Result;
use crate::ground::GroundKind;
use crate::poly::{Poly, PolyRing};
pub use division::divide;
use row::Row;

/// The handicap of computing over a ring that has charts, whose own arithmetic is slow.
const BESIDE_CHARTS: u64 = 4;
/// The general algorithm seldom wins, unless syzygies are wanted.
const GENERAL_BESIDE_CHARTS: u64 = 16;
/// The work that is spent on plainer coefficients for a list of terms, such as 1 for 2 and 3.
const BEFORE_TERMS: u64 = 1 << 24;

/// What is wanted of some generators.
#[derive(Clone, Copy, PartialEq)]
enum Goal {
    Basis,
    /// A standard basis, each element as a polynomial combination of the generators.
    Combinations,
    /// Rows whose value is zero.
    Syzygies,
}

#[derive(Clone, Copy)]
struct Problem<'a> {
    ring: &'a PolyRing,
    generators: &'a [Poly],
    options: &'a Options,
    goal: Goal,
    /// That of the ring which this one is a chart of. Only the engine may use it, since what it lets
    /// through need not be a standard basis here.
    sieve: Option<&'a Sieve<'a>>,
}

/// Whether the ring's bases are this module's business.
pub fn applies(ring: &PolyRing) -> bool {
    ring.ground.kind() == GroundKind::Other
}

/// A minimal standard basis, which over a principal ideal ring is strong.
pub fn standard_basis(task: Task<'_>, options: &Options, control: &Control) -> Result<Vec<Poly>> {
    let rows = Problem::new(task.ring, task.generators, options, Goal::Basis).solve(control)?;
    Ok(rows.into_iter().map(|row| row.value).collect())
}

/// Such a basis of polynomial combinations of the generators, over any ground ring.
pub fn combinations(
    ring: &PolyRing,
    generators: &[Poly],
    options: &Options,
    control: &Control,
) -> Result<Lifted> {
    if !applies(ring) {
        return lift::combinations(ring, generators, options, None, control);
    }
    super::task(ring, generators, options)?;
    let mut lifted = Lifted::default();
    for row in Problem::new(ring, generators, options, Goal::Combinations).solve(control)? {
        control.tick((generators.len() * row.factors.term_count()) as u64)?;
        let entries = (1..=generators.len() as u32).map(|index| row.factors.entry(index));
        lifted.matrix.push(entries.collect());
        lifted.basis.push(row.value);
        lifted.units.push(ring.one());
    }
    Ok(lifted)
}

/// Generators of the syzygies of any list over any ground ring, as vectors with one component for
/// each entry.
pub fn syzygies(ring: &PolyRing, generators: &[Poly], control: &Control) -> Result<Vec<Poly>> {
    syzygies_with(ring, generators, &Options::default(), control)
}

/// The same, with a say in which factors are wanted.
pub fn syzygies_with(
    ring: &PolyRing,
    generators: &[Poly],
    options: &Options,
    control: &Control,
) -> Result<Vec<Poly>> {
    if !applies(ring) {
        return tracking::syzygies(ring, generators, options, control);
    }
    let rows = Problem::new(ring, generators, options, Goal::Syzygies).solve(control)?;
    Ok(rows.into_iter().map(|row| row.factors).collect())
}

impl<'a> Problem<'a> {
    fn new(ring: &'a PolyRing, generators: &'a [Poly], options: &'a Options, goal: Goal) -> Self {
        Problem {
            ring,
            generators,
            options,
            goal,
            sieve: None,
        }
    }

    fn solve(self, control: &Control) -> Result<Vec<Row>> {
        let ground = &*self.ring.ground;
        let charts = ground.charts();
        let mut racers = Vec::new();
        for (handicap, treatment) in self.treatments(&charts) {
            let charts = &charts;
            racers.push(Racer::new(handicap, move |control| {
                self.finish(self.by_charts(charts, treatment, control)?, control)
            }));
        }
        let handicap = match ground.principal() {
            _ if charts.is_empty() => 1,
            None if self.goal != Goal::Syzygies => GENERAL_BESIDE_CHARTS,
            _ => BESIDE_CHARTS,
        };
        if ground.principal().is_some() {
            racers.push(Racer::new(handicap, |control| self.by_engine(control)));
            return Ok(control.race(&racers)?.1);
        }
        if self.goal == Goal::Basis && self.generators.iter().all(|f| f.term_count() <= 1) {
            let racer = Racer::new(1, |control| self.as_they_stand(control));
            racers.push(racer.after(BEFORE_TERMS));
        }
        let is_local = !self.ring.order.is_global();
        if !is_local || self.options.method != Method::Lazard {
            racers.push(Racer::new(handicap, |control| {
                self.finish(self.complete(control)?, control)
            }));
        }
        if is_local && self.options.method != Method::Mora {
            racers.push(Racer::new(handicap, |control| match self.goal {
                Goal::Syzygies => self.global_syzygies(control),
                _ => self.finish(self.complete_homogenised(control)?, control),
            }));
        }
        Ok(control.race(&racers)?.1)
    }

    /// Terms, such as those of a leading module, are a standard basis already.
    fn as_they_stand(self, control: &Control) -> Result<Vec<Row>> {
        let terms = self.generators.iter().filter(|f| !f.is_zero());
        self.finish(Row::of_values(self.ring, terms.cloned().collect()), control)
    }

    fn finish(self, mut rows: Vec<Row>, control: &Control) -> Result<Vec<Row>> {
        if self.goal == Goal::Syzygies {
            rows.retain(|row| !row.factors.is_zero());
            return Ok(rows);
        }
        let task = super::task(self.ring, self.generators, self.options)?;
        rows.retain(|row| task.seeks(row.lead().1));
        minimal::basis(self.ring, rows, &|m| self.is_wanted(m), control)
    }

    /// Whether a monomial is within the bound on the x-degree. It may have further variables.
    fn is_wanted(self, monomial: &[u32]) -> bool {
        let x = &monomial[self.ring.series..self.ring.variables() - self.options.parameters];
        (self.options.max_x_degree).is_none_or(|bound| crate::monomial::degree(x) <= bound)
    }

    /// Syzygies over the polynomial ring, which generate those over any localisation.
    fn global_syzygies(self, control: &Control) -> Result<Vec<Row>> {
        let ring = &self.ring.under_dp();
        let generators = &ring.adopt(self.generators, control)?;
        let global = Problem::new(ring, generators, self.options, self.goal);
        let rows = global
            .finish(global.complete(control)?, control)?
            .into_iter();
        rows.map(|row| row.map(|f| self.ring.collect(f, control)))
            .collect()
    }

    /// The rows that the engine gives, for a principal ideal ring.
    fn by_engine(self, control: &Control) -> Result<Vec<Row>> {
        let Problem {
            ring,
            generators,
            options,
            goal,
            sieve,
        } = self;
        match goal {
            Goal::Basis => {
                let task = super::task(ring, generators, options)?;
                let candidates = super::candidates(&task, options.method).into_iter();
                let racers = candidates.map(|(handicap, x)| strategy::racer(task, handicap, x));
                let basis = control.race(&racers.collect::<Vec<_>>())?.1;
                Ok(Row::of_values(ring, basis))
            }
            Goal::Combinations => {
                let lifted = lift::combinations(ring, generators, options, sieve, control)?;
                Row::of_lifted(ring, lifted, control)
            }
            Goal::Syzygies => Ok(Row::of_syzygies(
                ring,
                tracking::syzygies(ring, generators, options, control)?,
            )),
        }
    }

    /// The rows over any ground ring, as those of a chart may be.
    fn solve_anywhere(self, control: &Control) -> Result<Vec<Row>> {
        let ring = self.ring;
        match self.goal {
            _ if applies(ring) => self.solve(control),
            Goal::Basis => {
                let basis = super::standard_basis(ring, self.generators, self.options, control)?;
                Ok(Row::of_values(ring, basis))
            }
            _ => self.by_engine(control),
        }
    }
}
