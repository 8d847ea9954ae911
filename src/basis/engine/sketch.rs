//! A cheap proof that Lazard's method has found all its leading terms, over a field.
//!
//! Most of its work can come after the last of them, since the homogenised module has leading
//! monomials in far higher degrees. A *sketch* goes on with only the first terms of each row:
//!
//! - those that the ordering's *coarse* weights, which come before any on a variable smaller than 1,
//!   do not tell from the leading term. Sums and multiples of such initial forms are initial forms.
//! - among these, the terms down to some depth in the next weight. No multiple of a deeper one
//!   comes back above it.
//!
//! So **a sketch finds only true leading monomials, and if they meet the quota, none is missing.**

use std::rc::Rc;

use super::space::{Cut, Row};
use super::{Engine, Grading, Trace};
use crate::basis::scalars::Scalars;
use crate::error::Result;
use crate::monomial::Id;

/// A sketch is made only of rows that are so many times as long as what it keeps of them. The rows
/// of the unit tests are too short for that.
const SAVING: usize = if cfg!(test) { 0 } else { 2 };
/// The first sketch reaches so many steps below the deepest leading term, and each further one so
/// many times as far.
const SLACK: i64 = 3;

/// How a sketch has ended, and in which degree.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Verdict {
    Complete,
    /// It has found a leading term that no element has.
    Grown(i64),
    /// It has fallen short of the quota.
    Short(i64),
}

/// What a sketch keeps of a row.
struct Frame {
    /// The number of coarse weights.
    coarse: usize,
    /// Minus the next weight, unless that makes a variable larger than 1.
    depth: Option<Grading>,
}

impl<S: Scalars> Engine<'_, S> {
    /// Runs until [`Self::basis`] is a standard basis, which may be well before the last pair. The
    /// engine must have started from [`Self::add_global_basis`].
    pub fn run_with_sketches(&mut self) -> Result<()> {
        let Some(frame) = &self.frame() else {
            return self.run();
        };
        loop {
            let growth = self.growth;
            if !self.round(i64::MAX)? {
                return Ok(());
            }
            if self.growth == growth && self.quota.is_some() {
                match self.deepen_sketches(frame)? {
                    Verdict::Complete => return Ok(()),
                    Verdict::Grown(degree) | Verdict::Short(degree) => self.run_to(degree)?,
                }
            }
        }
    }

    fn frame(&self) -> Option<Frame> {
        let order = self.echelon.space.table.order();
        let variables = order.deciding_rows().into_iter();
        let local = variables.zip(order.local_variables()).filter(|x| x.1);
        let coarse = local.map(|x| x.0).min()?;
        let depth = Grading::of_row(&order.rows()[coarse], order.variables(), self.task.rank)
            .map(Grading::negated)
            .filter(|depth| depth.weights.iter().all(|&weight| weight >= 0));
        (coarse > 0 || depth.is_some()).then_some(Frame { coarse, depth })
    }

    /// Sketches to ever greater depths, as long as each gets further than the last.
    fn deepen_sketches(&mut self, frame: &Frame) -> Result<Verdict> {
        let (mut verdict, mut slack) = (Verdict::Short(i64::MIN), SLACK);
        loop {
            let cut = frame.depth.as_ref().map(|depth| self.cut(depth, slack));
            self.echelon.space.cut = cut;
            let next = self.repays_sketch(frame).and_then(|repays| match repays {
                true => self.sketch(frame),
                false => Ok(verdict),
            });
            let was_cut = self.echelon.space.cut.take().is_some();
            let next = next?;
            if next == verdict || !was_cut || !matches!(next, Verdict::Short(_)) {
                return Ok(next);
            }
            (verdict, slack) = (next, slack * SLACK);
        }
    }

    fn cut(&self, depth: &Grading, slack: i64) -> Cut {
        let (table, leads) = (&self.echelon.space.table, self.pairs.leads.iter());
        let deepest = leads.map(|lead| depth.of(table.plain(lead.id))).max();
        let step = depth.weights.iter().copied().fold(1, i64::max);
        Cut {
            depth: depth.clone(),
            floor: deepest.unwrap_or(0) + slack * step,
        }
    }

    /// The number of terms that a sketch keeps of a row.
    fn kept_length(&self, ids: &[Id], frame: &Frame) -> Result<usize> {
        let Some(&first) = ids.first() else {
            return Ok(0);
        };
        let space = &self.echelon.space;
        let weights = &space.table.order().rows()[..frame.coarse];
        (self.echelon.control).tick(16 * (self.task.ring.variables() + frame.coarse) as u64)?;
        let initial = ids.partition_point(|&id| {
            let (lead, term) = (space.table.plain(first), space.table.plain(id));
            weights.iter().all(|row| row.compare(lead, term).is_eq())
        });
        Ok(space.significant(&ids[..initial], first).max(1))
    }

    fn kept_terms(&self, row: &Row<S::Elem>, frame: &Frame) -> Result<Rc<Row<S::Elem>>> {
        let length = self.kept_length(&row.ids, frame)?;
        self.echelon.control.tick(length as u64)?;
        Ok(Rc::new(Row {
            ids: row.ids[..length].to_vec(),
            coefficients: row.coefficients[..length].to_vec(),
        }))
    }

    fn repays_sketch(&self, frame: &Frame) -> Result<bool> {
        let (mut whole, mut kept) = (0, 0);
        for pair in &self.pairs.queue {
            let ids = &self.rows[pair.first.max(pair.second)].ids;
            whole += ids.len();
            kept += self.kept_length(ids, frame)?;
        }
        Ok(SAVING * kept < whole)
    }

    /// Goes on with what the frame keeps, and then returns to where it was.
    fn sketch(&mut self, frame: &Frame) -> Result<Verdict> {
        let rows = self.rows.iter().map(|row| self.kept_terms(row, frame));
        let rows = rows.collect::<Result<Vec<_>>>()?;
        let (reducers, mut waiting) = (self.echelon.reducers.with_rows(&rows), Vec::new());
        for (degree, row) in &self.waiting {
            waiting.push((*degree, self.kept_terms(row, frame)?));
        }
        let rows = std::mem::replace(&mut self.rows, rows);
        let reducers = std::mem::replace(&mut self.echelon.reducers, reducers);
        let waiting = std::mem::replace(&mut self.waiting, waiting);
        let rest = (self.pairs.clone(), self.quota.clone(), self.growth);
        let trace = std::mem::replace(&mut self.trace, Trace::Off);
        self.sketching = true;
        let verdict = self.run_to_verdict();
        (self.sketching, self.trace) = (false, trace);
        (self.rows, self.echelon.reducers, self.waiting) = (rows, reducers, waiting);
        (self.pairs, self.quota, self.growth) = rest;
        verdict
    }

    fn run_to_verdict(&mut self) -> Result<Verdict> {
        let (growth, mut done) = (self.growth, i64::MIN);
        while self.growth == growth {
            let (next, Some(quota)) = (self.lowest_degree(), &mut self.quota) else {
                return Ok(Verdict::Short(done));
            };
            let (table, control) = (&self.echelon.space.table, self.echelon.control);
            // A degree has no quota once a lower one has fallen short.
            let degree = next.map_or(u64::MAX, |degree| degree as u64);
            let missing = quota.of_degree(degree, &self.pairs.leads, table, control)?;
            match (missing, next) {
                (None, _) => return Ok(Verdict::Short(done)),
                (Some(_), None) => return Ok(Verdict::Complete),
                (Some(_), Some(degree)) => done = degree,
            }
            self.round(done)?;
        }
        Ok(Verdict::Grown(done))
    }
}
