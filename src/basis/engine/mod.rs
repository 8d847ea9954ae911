//! Buchberger's algorithm over a principal ideal ring, for any ordering.
//!
//! Rows are thought of as homogenised for a grading, and the pairs of one degree are eliminated
//! together. A reducer applies where its ecart fits into that degree, so each elimination ends
//! whatever the ordering. A row that only a larger ecart could reduce becomes a reducer itself.
//! Mora's and Lazard's method then differ only in which pairs it makes; see [`super::pairs`].

mod elements;
mod gcds;
mod remainders;
mod rounds;

use std::collections::BTreeSet;
use std::rc::Rc;
use std::time::Instant;

use super::bounds::{Corner, DepthBound, HilbertBound};
use super::matrix::{Echelon, Row, Space};
use super::pairs::{Pairs, UsefulPairs};
use super::scalars::Scalars;
use super::task::{Strategy, Task};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::monomial::{Components, Table, WeightRow};
use crate::poly::Poly;

/// Tells a listener of one elimination: the rows and columns of its matrix, and the new rows.
pub fn log_degree(control: &Control, degree: i64, size: [usize; 2], new: usize, start: Instant) {
    let ([rows, columns], seconds) = (size, start.elapsed().as_secs_f64());
    control
        .log(|| format!("degree {degree}: {rows} x {columns} matrix, {new} new, {seconds:.3} s"));
}

pub struct Engine<'a, S: Scalars> {
    task: Task<'a>,
    saturate: bool,
    echelon: Echelon<'a, S>,
    pairs: Pairs<'a, S>,
    /// The row of each element, emptied once nothing refers to it.
    rows: Vec<Rc<Row<S::Elem>>>,
    /// Rows to be eliminated, each with its degree.
    waiting: Vec<(i64, Rc<Row<S::Elem>>)>,
    /// How often the leading module has grown.
    growth: usize,
    /// The [gcd elements](gcds) whose tails stay unreduced.
    raw: BTreeSet<usize>,
    /// Kept while every row lies in the ideal of the homogenised generators.
    hilbert: Option<HilbertBound>,
    depth: Option<DepthBound>,
    pub useful: UsefulPairs,
    /// Whether one element has made the ideal trivial, or is all that the task seeks.
    pub has_ended_early: bool,
}

impl<'a, S: Scalars> Engine<'a, S> {
    /// An engine that has no generators yet.
    pub fn new(
        scalars: &'a S,
        task: Task<'a>,
        strategy: &Strategy,
        corner: Option<Corner>,
        control: &'a Control,
    ) -> Self {
        let mut order = task.ring.order.clone();
        if task.cofactors > 0 {
            let mut weights = vec![Int::ZERO; task.rank as usize];
            weights.resize((task.rank + task.cofactors) as usize, Int::Small(-1));
            let row = WeightRow::of_components(Components::Listed(weights));
            order = order.after(row, order.variables());
        }
        let table = Table::new(order, task.rank + task.cofactors);
        let counted = scalars.is_field()
            && task.rank == 0
            && !task.syzygies
            && task.max_x_degree.is_none()
            && corner.is_none()
            && strategy.grading.is_total();
        let space = Space::new(table, strategy.grading.clone(), task.rank, corner);
        Engine {
            task,
            saturate: !strategy.lazard,
            echelon: Echelon::new(scalars, space, strategy, &task, control),
            pairs: Pairs::new(scalars, strategy.lazard, task.has_product_criterion()),
            rows: Vec::with_capacity(16),
            waiting: Vec::new(),
            growth: 0,
            raw: BTreeSet::new(),
            depth: DepthBound::new(&task, control),
            useful: UsefulPairs::Off,
            has_ended_early: false,
            hilbert: counted.then(HilbertBound::default),
        }
    }

    /// An engine that has run on the task's generators.
    pub fn completed(
        scalars: &'a S,
        task: Task<'a>,
        strategy: &Strategy,
        corner: Option<Corner>,
        control: &'a Control,
    ) -> Result<Self> {
        let mut engine = Engine::new(scalars, task, strategy, corner, control);
        engine.add_generators(task.generators)?;
        engine.run()?;
        Ok(engine)
    }

    /// The normalised row of a non-zero polynomial, whose terms may be in any order.
    fn import(&mut self, f: &Poly) -> Result<Row<S::Elem>> {
        let Echelon {
            scalars,
            control,
            space,
            ..
        } = &mut self.echelon;
        let mut row = Row {
            ids: Vec::with_capacity(f.term_count()),
            coefficients: scalars.import(f.coefficients(), control)?,
        };
        for monomial in f.monomials() {
            row.ids.push(space.intern(monomial, control)?);
        }
        let sorted = row
            .ids
            .is_sorted_by(|&a, &b| space.table.compare(a, b).is_gt());
        if !sorted || row.coefficients.iter().any(|c| scalars.is_zero(c)) {
            let mut terms: Vec<_> = row.ids.into_iter().zip(row.coefficients).collect();
            control.sort(&mut terms, 1, |a, b| space.table.compare(b.0, a.0))?;
            terms.retain(|term| !scalars.is_zero(&term.1));
            (row.ids, row.coefficients) = terms.into_iter().unzip();
        }
        Ok(row)
    }

    fn export(&self, row: &Row<S::Elem>) -> Result<Poly> {
        let Echelon {
            scalars,
            control,
            space,
            ..
        } = &self.echelon;
        self.task.ring.reserve_terms(row.ids.len(), control)?;
        control.tick(8 * row.ids.len() as u64)?;
        let length = space.significant(&row.ids, row.ids[0]).max(1);
        let mut f = Poly::with_capacity(self.task.ring.variables(), length);
        let coefficients = scalars.export(&row.coefficients[..length], control)?;
        for (&id, c) in row.ids.iter().zip(coefficients) {
            f.push(c, space.table.plain(id));
        }
        Ok(f)
    }

    pub fn add_generators(&mut self, generators: &[Poly]) -> Result<()> {
        for f in generators {
            let mut row = self.import(f)?;
            match row.ids.first() {
                None => {}
                Some(&id) if self.echelon.space.is_cofactor(id) => self.echelon.add_syzygy(row)?,
                Some(_) => {
                    self.echelon
                        .scalars
                        .normalize(&mut row.coefficients, self.echelon.control)?;
                    self.cancel_unit(&mut row);
                    let degree = self.echelon.space.degree(&row.ids);
                    let space = &self.echelon.space;
                    let mut grades = space.active(&row.ids).iter().map(|&id| space.grade(id));
                    self.echelon.pivots.recur |= grades.any(|grade| grade != degree);
                    if let Some(hilbert) = &mut self.hilbert {
                        hilbert.add_generator(degree as u64);
                    }
                    self.waiting.push((degree, Rc::new(row)));
                }
            }
        }
        Ok(())
    }

    /// Starts from a basis under a global ordering that begins with the grading, with its terms in
    /// that order. Unless it is homogeneous, the strategy must be Lazard's and the task polynomial.
    pub fn add_global_basis(&mut self, basis: &[Poly]) -> Result<()> {
        self.add_generators(basis)?;
        if self.echelon.scalars.is_field() && self.echelon.space.grading.is_total() {
            self.hilbert = Some(HilbertBound::of_global_basis(basis, self.echelon.control)?);
        }
        Ok(())
    }

    /// Starts from a minimal strong standard basis, whose pairs need not be looked at.
    pub fn add_standard_basis(&mut self, basis: &[Poly]) -> Result<()> {
        self.hilbert = None;
        for f in basis {
            let mut row = self.import(f)?;
            self.echelon
                .scalars
                .normalize(&mut row.coefficients, self.echelon.control)?;
            self.cancel_unit(&mut row);
            let lead = self.lead_of(&row, self.echelon.space.degree(&row.ids));
            self.pairs
                .insert_settled(&self.echelon.space.table, lead.clone());
            self.add_reducer(lead, Rc::new(row));
        }
        self.raise_corner(0)
    }

    pub fn run(&mut self) -> Result<()> {
        while self.round(i64::MAX)? {}
        Ok(())
    }

    /// Runs until all pairs up to a degree are done.
    pub fn run_to(&mut self, degree: i64) -> Result<()> {
        while self.round(degree)? {}
        Ok(())
    }

    /// Runs until the leading module grows, and says whether it did.
    pub fn run_to_growth(&mut self) -> Result<bool> {
        let before = self.growth;
        while self.growth == before && self.round(i64::MAX)? {}
        Ok(self.growth > before)
    }

    /// Runs until each of some terms has a leading term that divides it, and says whether that came
    /// before the end. Their coefficients must be canonical.
    pub fn run_to_cover(&mut self, terms: &[Poly]) -> Result<bool> {
        for term in terms {
            let term = self.import(term)?;
            let term = self.lead_of(&term, 0);
            loop {
                let (table, pairs) = (&self.echelon.space.table, &self.pairs);
                let active = pairs.active.of(table, term.id);
                (self.echelon.control).tick(4 * active.len() as u64)?;
                let mut leads = active.iter().map(|&i| &pairs.leads[i]);
                if leads.any(|lead| pairs.term_divides(table, lead, &term)) {
                    break;
                }
                if !self.run_to_growth()? {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    /// The depth of the corner, if the result stands: an assumed corner leaves that open.
    pub fn justified_floor(&self) -> Result<Option<i64>> {
        let corner = self.echelon.space.corner.as_ref();
        corner.map_or(Ok(None), |x| x.justified_floor(self.echelon.control))
    }

    /// The elements whose leading terms are minimal, lowest degree first.
    fn minimal(&self) -> Result<Vec<usize>> {
        let (table, leads) = (&self.echelon.space.table, &self.pairs.leads);
        let mut kept = Vec::new();
        for &index in self.pairs.active.iter() {
            let rivals = self.pairs.active.of(table, leads[index].id);
            self.echelon.control.tick(rivals.len() as u64)?;
            let divides = |a: usize, b: usize| self.pairs.term_divides(table, &leads[a], &leads[b]);
            let size = |index: usize| {
                (
                    self.echelon.space.active(&self.rows[index].ids).len(),
                    index,
                )
            };
            let beats = |&other: &usize| {
                divides(other, index) && (!divides(index, other) || size(other) < size(index))
            };
            if !rivals.iter().any(beats) {
                kept.push(index);
            }
        }
        kept.sort_by(|&a, &b| {
            let (a, b) = (leads[a].id, leads[b].id);
            table
                .degree(a)
                .cmp(&table.degree(b))
                .then(table.compare(a, b))
        });
        Ok(kept)
    }

    /// A minimal strong standard basis, once the engine has run.
    pub fn basis(&self) -> Result<Vec<Poly>> {
        let (table, leads) = (&self.echelon.space.table, &self.pairs.leads);
        let minimal = self.minimal()?.into_iter();
        (minimal.filter(|&index| self.task.seeks(table.plain(leads[index].id))))
            .map(|index| self.export(&self.rows[index]))
            .collect()
    }

    /// Those of the reducers.
    pub fn leading_coefficients(&self) -> impl Iterator<Item = &S::Elem> {
        let reducers = self.echelon.divisors.reducers.list.iter();
        reducers.map(|reducer| &reducer.row.coefficients[0])
    }

    /// The minimal leading monomials, whether they are sought or not.
    pub fn leading_monomials(&self) -> Result<Vec<Vec<u32>>> {
        let plain = |index: usize| self.echelon.space.table.plain(self.pairs.leads[index].id);
        Ok(self
            .minimal()?
            .into_iter()
            .map(|index| plain(index).to_vec())
            .collect())
    }

    /// The rows whose active part has vanished.
    pub fn syzygies(&self) -> Result<Vec<Poly>> {
        self.echelon
            .divisors
            .syzygies
            .iter()
            .map(|row| self.export(row))
            .collect()
    }
}
