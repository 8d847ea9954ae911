//! The walk from cell to cell.
//!
//! A [`Task`] is small, and its [`Outcome`] depends on it and the ideal alone. The [`Traversal`] only
//! keeps the books, and takes outcomes in any order and more than once. So threads, a checkpoint
//! file and a scheduler outside all drive it in the same way.

mod checkpoint;
mod serial;
mod sheet;
mod start;
mod step;

use std::collections::VecDeque;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::cell::Cell;
use super::complex::Complex;
use super::fault;
use super::finished::Finished;
use super::plan::{Goal, Part, Plan};
use crate::control::Control;
use crate::error::Result;
use crate::polyhedra::{Vector, sum};
pub use checkpoint::Checkpoint;
use sheet::Sheet;
pub use step::{Outcome, Task};

/// The tasks that each thread gets between two looks at the books.
const BATCH: usize = 24;

/// Work on one part that may have become needless by the time its turn comes.
enum Lead {
    Ridge(Vec<u32>),
    Neighbour(Vec<u32>, Vector),
    /// An orbit of a lower part, which the whole ideal's complex may subdivide.
    Orbit(usize),
}

pub struct Traversal {
    plan: Arc<Plan>,
    sheets: Vec<Sheet>,
    leads: VecDeque<(usize, Lead)>,
    /// The tasks that have been handed out and not yet answered.
    waiting: FxHashSet<Task>,
    /// The cells of the whole ideal that lower parts give, and the cells that they come from.
    pieces: Vec<Cell>,
    subdivided: FxHashSet<Task>,
    /// The parts that are known to be complete.
    complete: usize,
}

impl Traversal {
    pub fn new(plan: Arc<Plan>, control: &Control) -> Result<Traversal> {
        let sheet =
            |part: &Part| Sheet::new(Complex::new(part.lineality().clone(), &plan.symmetries));
        let mut traversal = Traversal {
            sheets: plan.parts.iter().map(sheet).collect(),
            plan: plan.clone(),
            leads: VecDeque::new(),
            waiting: FxHashSet::default(),
            pieces: Vec::new(),
            subdivided: FxHashSet::default(),
            complete: 0,
        };
        for (place, part) in plan.parts.iter().enumerate() {
            if let Part::Known(_, cells) = part {
                (cells.iter()).try_for_each(|cell| traversal.add(place, cell.clone(), control))?;
            }
        }
        Ok(traversal)
    }

    /// The cells found, and the orbits of ridges that are still to be crossed.
    pub fn counts(&self) -> (usize, usize) {
        let walked = self.sheets.iter().zip(&self.plan.parts);
        let walked = walked.filter(|x| matches!(x.1, Part::Walked(..)));
        let cells = self.sheets.iter().map(|sheet| sheet.complex.cells.len());
        (cells.sum(), walked.map(|x| x.0.open_ridges()).sum())
    }

    fn add(&mut self, part: usize, cell: Cell, control: &Control) -> Result<()> {
        let Some(ridges) = self.sheets[part].insert(cell, control)? else {
            return Ok(());
        };
        if let Part::Walked(..) = self.plan.parts[part] {
            (self.leads).extend(ridges.into_iter().map(|ridge| (part, Lead::Ridge(ridge))));
        }
        if part > 0 {
            let orbit = self.sheets[part].complex.orbits.len() - 1;
            self.leads.push_back((part, Lead::Orbit(orbit)));
        }
        Ok(())
    }

    fn task(&self, part: usize, lead: Lead) -> Option<Task> {
        let (sheet, complex) = (&self.sheets[part], &self.sheets[part].complex);
        let rays = |face: &[u32]| complex.vectors(face).cloned().collect();
        match lead {
            Lead::Ridge(ridge) => {
                let is_open = sheet.is_open(&ridge);
                is_open.then(|| Task::Ridge {
                    part,
                    rays: rays(&ridge),
                })
            }
            Lead::Neighbour(ridge, direction) => {
                (!sheet.has_neighbour(&ridge, &direction)).then(|| {
                    let weight = vec![sum(complex.vectors(&ridge)), direction];
                    Task::Cell { part, weight }
                })
            }
            Lead::Orbit(orbit) => {
                let orbit = &complex.orbits[orbit];
                let mut rays: Vec<Vector> = rays(&complex.cells[orbit.members.start]);
                rays.sort_unstable();
                let multiplicity = orbit.multiplicity;
                Some(Task::Subdivide {
                    part,
                    rays,
                    multiplicity,
                })
                .filter(|x| !self.subdivided.contains(x))
            }
        }
    }

    /// At most this many new tasks. With none, the traversal is finished or waits for outcomes.
    pub fn tasks(&mut self, most: usize, control: &Control) -> Result<Vec<Task>> {
        let mut tasks = Vec::new();
        while tasks.len() < most {
            control.tick(100)?;
            let task = match self.leads.pop_front() {
                Some((part, lead)) => self.task(part, lead),
                None if self.waiting.is_empty() && !self.is_finished() => self.start(control)?,
                None => break,
            };
            tasks.extend(task.filter(|task| self.waiting.insert(task.clone())));
        }
        Ok(tasks)
    }

    /// Checks a part that has no ridge left, and gives a cell that it lacks.
    fn start(&mut self, control: &Control) -> Result<Option<Task>> {
        let (part, goal) = (self.complete, self.plan.goal);
        let sheet = &self.sheets[part];
        if goal == Goal::Variety {
            sheet.check_balance(control)?;
        }
        let weight = match &self.plan.parts[part] {
            Part::Known(..) => None,
            Part::Walked(ideal, rank) => {
                start::missing(ideal, goal, *rank, &sheet.complex, control)?
            }
        };
        self.complete += usize::from(weight.is_none());
        Ok(weight.map(|weight| Task::Cell { part, weight }))
    }

    pub fn is_finished(&self) -> bool {
        self.complete == self.sheets.len()
    }

    pub fn absorb(&mut self, task: Task, outcome: Outcome, control: &Control) -> Result<()> {
        self.waiting.remove(&task);
        match (task, outcome) {
            (Task::Cell { part, .. }, Outcome::Cells(cells)) => {
                (cells.into_iter()).try_for_each(|cell| self.add(part, cell, control))?;
            }
            (Task::Ridge { part, rays }, Outcome::Directions(directions)) => {
                let ridge = self.sheets[part].cross(&rays).ok_or_else(serial::foreign)?;
                let lead = |direction| (part, Lead::Neighbour(ridge.clone(), direction));
                self.leads.extend(directions.into_iter().map(lead));
            }
            (task @ Task::Subdivide { .. }, Outcome::Cells(cells)) => {
                self.subdivided.insert(task);
                self.pieces.extend(cells);
            }
            _ => return Err(serial::foreign()),
        }
        let (cells, ridges) = self.counts();
        control.report_cells(cells, ridges);
        Ok(())
    }

    /// Does all that is left, on as many threads as the call allows.
    pub fn run(&mut self, file: Option<&Checkpoint>, control: &Control) -> Result<()> {
        let (plan, threads) = (self.plan.clone(), control.core_count());
        loop {
            let tasks = self.tasks(if threads > 1 { threads * BATCH } else { 1 }, control)?;
            if tasks.is_empty() {
                return Ok(());
            }
            let outcomes = control.map(tasks.len(), |place, control| {
                let outcome = plan.step(&tasks[place], control)?;
                file.map_or(Ok(()), |file| file.record(&tasks[place], &outcome))?;
                Ok(outcome)
            })?;
            for (task, outcome) in tasks.into_iter().zip(outcomes) {
                self.absorb(task, outcome, control)?;
            }
        }
    }

    /// The result of a finished traversal.
    pub fn finish(&self, control: &Control) -> Result<Finished> {
        if !self.is_finished() {
            return Err(fault("the traversal has tasks left"));
        }
        if self.pieces.is_empty() {
            return Finished::of(&self.sheets[0].complex, control);
        }
        let mut complex = self.sheets[0].complex.clone();
        let mut pieces = self.pieces.clone();
        pieces.sort_by_key(|cell| std::cmp::Reverse(cell.rank));
        // A cell of the Gröbner complex lies in a larger one if it has only rays of that.
        for piece in pieces {
            control.tick(8 * complex.cells.len() as u64)?;
            let within = |face: Vec<u32>| {
                complex
                    .cells
                    .iter()
                    .any(|cell| face.iter().all(|x| cell.contains(x)))
            };
            if !complex.find(&piece.rays).is_some_and(within) {
                complex.insert(piece, control)?;
            }
        }
        Finished::of(&complex, control)
    }
}
