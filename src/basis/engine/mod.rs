//! Buchberger's algorithm over a principal ideal ring, for any ordering.
//!
//! Rows are thought of as homogenised for a grading, and the pairs of one degree are eliminated
//! together. A reducer applies where its ecart fits into that degree, so each elimination ends
//! whatever the ordering. A row that only a larger ecart could reduce becomes a reducer itself.
//! Mora's and Lazard's method then differ only in which pairs it makes; see [`pairs`].

mod accumulator;
mod corner;
mod echelon;
mod fresh;
mod gcds;
mod grading;
mod height;
mod horizon;
mod lanes;
mod outline;
pub mod pairs;
mod partners;
mod pivots;
mod quota;
mod recorder;
mod reducers;
mod reliefs;
mod remainders;
mod rounds;
mod screen;
mod shifts;
mod sketch;
mod space;
mod tails;
mod trace;

use std::collections::BTreeSet;
use std::rc::Rc;

use crate::basis::scalars::Scalars;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::monomial::{Components, Table, WeightRow, component, degree};
use crate::poly::{Poly, PolyRing};
pub use corner::Corner;
use echelon::Echelon;
pub use grading::Grading;
use horizon::Horizon;
use pairs::Pairs;
use quota::Quota;
use screen::Schedule;
pub use space::Row;
use space::Space;
pub use trace::Trace;

/// How the engine goes about a problem. Every strategy gives the same leading module.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Strategy {
    /// No endless descending chain of monomials may have bounded grades.
    pub grading: Grading,
    pub lazard: bool,
    /// Reduces no tail. Over QQ a reduced tail can have far longer coefficients.
    pub lazy: bool,
}

impl Strategy {
    /// Mora's method, which is Buchberger's for homogeneous input. It divides each new row by the
    /// homogenising variable as far as possible.
    pub fn mora(grading: Grading) -> Strategy {
        Strategy {
            grading,
            lazard: false,
            lazy: false,
        }
    }

    /// Mora's method without reducing tails.
    pub fn lazy(grading: Grading) -> Strategy {
        Strategy {
            lazy: true,
            ..Strategy::mora(grading)
        }
    }

    /// Lazard's method: Buchberger's on the homogenised generators. Without a grading it is Mora's.
    /// Over ZZ it leaves out spare pairs, so it may complete no degree of the homogenised module.
    pub fn lazard(grading: Grading) -> Strategy {
        let lazard = grading.weights.iter().any(|&weight| weight != 0);
        Strategy {
            lazard,
            ..Strategy::mora(grading)
        }
    }
}

/// What is asked of the engine.
#[derive(Clone, Copy)]
pub struct Task<'a> {
    pub ring: &'a PolyRing,
    pub generators: &'a [Poly],
    /// The largest component of the module; 0 for an ideal.
    pub rank: u32,
    /// Further components of the generators, which are carried along and make no pairs. With
    /// them, every row is a polynomial combination of the generators.
    pub passive: u32,
    /// Keeps every row a polynomial combination even without them: no unit is cancelled, and no
    /// term is dropped.
    pub polynomial: bool,
    /// Keeps the rows whose active part vanishes, and misses none.
    pub syzygies: bool,
    /// Reduces the passive components by the syzygies found so far. The ordering must be global.
    pub tidy: bool,
    /// Skips all that lies above this x-degree, to which parameters add nothing. The generators must
    /// be x-homogeneous.
    pub max_x_degree: Option<u64>,
    /// This many variables at the end stand for coefficients, so some strategies give them no
    /// degree. They must be larger than 1.
    pub parameters: usize,
    pub sought: Option<Sought>,
}

/// Only the elements that lead with a coefficient times one unit vector are of use. The result is
/// then no basis. It is complete if the coefficients generate 1, or if all are asked for.
#[derive(Clone, Copy, Debug)]
pub struct Sought {
    pub component: u32,
    /// Whether the first one will do, whatever its coefficient.
    pub any: bool,
}

impl<'a> Task<'a> {
    pub fn new(ring: &'a PolyRing, generators: &'a [Poly]) -> Self {
        Task {
            ring,
            generators,
            rank: generators
                .iter()
                .map(Poly::last_component)
                .max()
                .unwrap_or(0),
            passive: 0,
            polynomial: false,
            syzygies: false,
            tidy: false,
            max_x_degree: None,
            parameters: 0,
            sought: None,
        }
    }

    /// Whether an element with this leading monomial is of use.
    pub fn seeks(&self, monomial: &[u32]) -> bool {
        let outer = &monomial[..self.ring.variables() - self.parameters];
        (self.sought).is_none_or(|x| component(monomial) == x.component && degree(outer) == 0)
    }

    /// The corner that this task may use. Dropping terms would falsify passive components.
    pub fn corner(&self) -> Option<Corner> {
        let corner = || Corner::new(self.ring, self.generators, self.rank);
        (self.passive == 0 && !self.polynomial)
            .then(corner)
            .flatten()
    }
}

pub struct Engine<'a, S: Scalars> {
    task: Task<'a>,
    saturate: bool,
    /// Whether the rows are only initial forms, for the time of a [`sketch`].
    sketching: bool,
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
    quota: Option<Quota>,
    horizon: Option<Horizon>,
    pub trace: Trace,
    /// No spare pair is tried if the last pairs have taken more work each.
    pub dear_pair: u64,
    pair_work: u64,
    schedule: Option<Schedule<S::Elem>>,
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
        if task.passive > 0 {
            let mut weights = vec![Int::ZERO; task.rank as usize];
            weights.resize((task.rank + task.passive) as usize, Int::Small(-1));
            let row = WeightRow::of_components(Components::Listed(weights));
            order = order.after(row, order.variables());
        }
        let table = Table::new(order, task.rank + task.passive);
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
            sketching: false,
            echelon: Echelon::new(scalars, space, strategy, task.tidy, control),
            pairs: Pairs::new(scalars, strategy.lazard, task.rank == 0 && !task.syzygies),
            rows: Vec::with_capacity(16),
            waiting: Vec::new(),
            growth: 0,
            raw: BTreeSet::new(),
            horizon: Horizon::new(&task, control),
            trace: Trace::Off,
            dear_pair: u64::MAX,
            pair_work: 0,
            quota: counted.then(Quota::default),
            schedule: Schedule::new(&task, &strategy.grading, control),
        }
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
                Some(&id) if self.echelon.space.is_passive(id) => self.echelon.add_syzygy(row)?,
                Some(_) => {
                    self.echelon
                        .scalars
                        .normalize(&mut row.coefficients, self.echelon.control)?;
                    self.cancel_unit(&mut row);
                    self.widen(&row);
                    let degree = self.echelon.space.degree(&row.ids);
                    if let Some(quota) = &mut self.quota {
                        quota.add_generator(degree as u64);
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
            self.quota = Some(Quota::of_global_basis(basis, self.echelon.control)?);
        }
        Ok(())
    }

    /// Starts from a minimal strong standard basis, whose pairs need not be looked at.
    pub fn add_standard_basis(&mut self, basis: &[Poly]) -> Result<()> {
        self.quota = None;
        for f in basis {
            let mut row = self.import(f)?;
            self.echelon
                .scalars
                .normalize(&mut row.coefficients, self.echelon.control)?;
            self.cancel_unit(&mut row);
            self.widen(&row);
            let lead = self.lead_of(&row, self.echelon.space.degree(&row.ids));
            self.pairs.insert_settled(lead.clone());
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

    /// Runs whole rounds until the count of work has passed a mark. Says whether any is left.
    pub fn run_until(&mut self, work: u64) -> Result<bool> {
        while self.echelon.control.work() < work && self.round(i64::MAX)? {}
        Ok(self.lowest_degree().is_some())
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
                (self.echelon.control).tick(4 * pairs.active.len() as u64)?;
                let mut leads = pairs.active.iter().map(|&i| &pairs.leads[i]);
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
        for &index in &self.pairs.active {
            self.echelon.control.tick(self.pairs.active.len() as u64)?;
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
            if self.task.seeks(table.plain(leads[index].id)) && !self.pairs.active.iter().any(beats)
            {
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
        let minimal = self.minimal()?.into_iter();
        minimal
            .map(|index| self.export(&self.rows[index]))
            .collect()
    }

    /// The leading monomials of [`Self::basis`].
    pub fn leading_monomials(&self) -> Result<Vec<Vec<u32>>> {
        let plain = |index: usize| self.echelon.space.table.plain(self.pairs.leads[index].id);
        Ok(self
            .minimal()?
            .into_iter()
            .map(|index| plain(index).to_vec())
            .collect())
    }

    /// The number of terms of each element that is still in use.
    pub fn lengths(&self) -> impl Iterator<Item = usize> {
        self.rows.iter().map(|row| row.ids.len())
    }

    /// Uses reliefs, digits and gcd elements from now on.
    #[cfg(test)]
    pub fn turn_heavy(&mut self) {
        self.echelon.heavy_from = 0;
    }

    /// The rows whose active part has vanished.
    pub fn syzygies(&self) -> Result<Vec<Poly>> {
        self.echelon
            .syzygies
            .iter()
            .map(|row| self.export(row))
            .collect()
    }
}
