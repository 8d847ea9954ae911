//! Elimination within one degree.
//!
//! Each monomial that turns up gets one pivot: the best multiple of a reducer that fits into the
//! degree, or a *fresh* row found in this elimination. Pivots are built on first use and kept, so
//! this is F4's matrix without the rows that nothing needs. Where a pivot does not divide a leading
//! coefficient, an invertible step replaces it by the gcd, as in a Hermite normal form.

use std::rc::Rc;

use super::Strategy;
use super::accumulator::Accumulator;
use super::lanes::Workspace;
use super::outline::Outline;
use super::pairs::Lead;
use super::pivots::{Pivot, UNSEEN};
use super::recorder::Recorder;
use super::reducers::{Reducer, Reducers};
use super::shifts::Shifts;
use super::space::{Row, Space};
use super::tails::{Part, Shelf};
use crate::basis::scalars::{Scalars, Step};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Bezout;
use crate::monomial::{FIRST_ROOM, Id};

/// Over ZZ, reliefs, digits and gcd elements repay their upkeep only after this much work.
const LIGHT_WORK: u64 = 1 << 23;

pub struct Echelon<'a, S: Scalars> {
    pub scalars: &'a S,
    pub control: &'a Control,
    pub space: Space,
    pub reducers: Reducers<'a, S>,
    /// Rows whose active part has vanished.
    pub syzygies: Vec<Rc<Row<S::Elem>>>,
    /// Those that reduce passive terms, if any may.
    pub(super) kernel: Option<Reducers<'a, S>>,
    /// At most so many more monomials can get a pivot in this degree.
    pub missing: usize,
    /// Rises with each pivot that is added or changed.
    pub finds: usize,
    /// Keeps tails from raising a row's degree back to that of the elimination.
    saturate: bool,
    pub(super) lazy: bool,
    pub(super) outline: Outline,
    /// The count of work from which on a computation is heavy.
    pub(super) heavy_from: u64,
    pub(super) sum: Accumulator<S::Sum>,
    pub(super) workspace: Workspace,
    pub(super) degree: i64,
    pub(super) pivots: Vec<Pivot<S::Elem>>,
    /// For each monomial, its place in `pivots`.
    pub(super) places: Vec<u32>,
    pub(super) seen: Vec<Id>,
    pub(super) shelf: Shelf<S::Elem>,
    pub(super) shifts: Shifts<S::Elem>,
    /// The product of the scales in a long [remainder](super::remainders).
    pub(super) scaled: Option<S::Elem>,
    pub(super) recorder: Option<Box<Recorder<S::Elem>>>,
}

impl<'a, S: Scalars> Echelon<'a, S> {
    pub fn new(
        scalars: &'a S,
        space: Space,
        strategy: &Strategy,
        tidy: bool,
        control: &'a Control,
    ) -> Self {
        Echelon {
            scalars,
            control,
            space,
            reducers: Reducers::new(scalars),
            syzygies: Vec::new(),
            kernel: tidy.then(|| Reducers::new(scalars)),
            missing: usize::MAX,
            finds: 0,
            saturate: !strategy.lazard,
            lazy: strategy.lazy,
            outline: Outline::NONE,
            heavy_from: control.work() + LIGHT_WORK,
            sum: Accumulator::default(),
            workspace: Workspace::default(),
            degree: 0,
            pivots: Vec::new(),
            places: Vec::new(),
            shelf: Shelf::new(),
            shifts: Shifts::default(),
            scaled: None,
            recorder: None,
            seen: Vec::with_capacity(FIRST_ROOM),
        }
    }

    /// Forgets all pivots and turns to another degree.
    pub fn begin(&mut self, degree: i64) {
        self.degree = degree;
        self.missing = usize::MAX;
        self.clear_pivots();
        self.clear_shelf();
        for id in self.seen.drain(..) {
            self.places[id as usize] = UNSEEN;
        }
    }

    /// Adds to the working sum the multiple of a row with leading monomial `to`.
    pub fn load(&mut self, row: &Row<S::Elem>, to: Id, factor: &S::Elem) -> Result<()> {
        let multiple;
        let ids = if to == row.ids[0] {
            &row.ids[..self.space.significant(&row.ids, to)]
        } else {
            multiple = self.space.multiple(&row.ids, to, self.control)?;
            &multiple
        };
        if let Some(recorder) = &mut self.recorder {
            recorder.add(row, ids, S::to_word(factor) != 1, self.control)?;
        }
        let terms = (ids, &row.coefficients[..]);
        (self.sum).add(self.scalars, &self.space.table, terms, factor, self.control)
    }

    #[inline]
    pub(super) fn pop(&mut self) -> Result<Option<(Id, S::Elem)>> {
        self.sum.pop(self.scalars, &self.space.table, self.control)
    }

    /// Divides a coefficient by the leading one of a pivot.
    #[inline]
    fn step(&self, c: &S::Elem, place: usize) -> Result<Step<S::Elem>> {
        let lead = &self.pivots[place].row.coefficients[0];
        let limbs = self.scalars.words(c) * self.scalars.words(lead);
        self.control.tick(if limbs == 1 { 4 } else { 50 + limbs })?;
        Ok(self.scalars.step(c, lead))
    }

    /// Like `divide`, over ZZ and with reliefs. It adds a part of each multiple that it takes, and
    /// gives their places and factors to `note`.
    #[inline(never)]
    pub(super) fn divide_by(
        &mut self,
        (id, c): (Id, &S::Elem),
        place: usize,
        part: Part,
        mut note: impl FnMut(usize, &S::Elem),
    ) -> Result<Step<S::Elem>> {
        let reliefs = self.reliefs(id, place)?;
        let mut divide = |this: &mut Self, c: &S::Elem, place: usize| {
            let step = this.step(c, place)?;
            if !this.scalars.is_zero(&step.factor) {
                this.expand(place, id)?;
                this.add_tail(place, part, &step.factor)?;
                note(place, &step.factor);
            }
            Ok(step)
        };
        let bulk = self.bulk(reliefs.clone(), c);
        let first = bulk.map(|relief| divide(self, c, relief)).transpose()?;
        let c = first.as_ref().map_or(c, |step| &step.rest);
        let place = self.divisor(reliefs, c)?.unwrap_or(place);
        divide(self, c, place)
    }

    /// Whether this is a long computation over ZZ.
    #[inline]
    pub(super) fn is_heavy(&self) -> bool {
        self.scalars.integers(&[]).is_some() && self.control.work() >= self.heavy_from
    }

    /// Divides a term just taken from the working sum by its pivot.
    #[inline]
    fn divide(&mut self, id: Id, c: &S::Elem, place: usize) -> Result<Step<S::Elem>> {
        if self.is_heavy() {
            return self.divide_by((id, c), place, Part::Whole, |_, _| {});
        }
        let mut step = self.step(c, place)?;
        if step.scale.is_some() {
            self.scale_ahead(&mut step)?;
        }
        if let Some(scale) = &step.scale {
            self.sum.scale(self.scalars, scale, self.control)?;
        }
        if !self.scalars.is_zero(&step.factor) {
            self.expand(place, id)?;
            self.add_whole_tail(place, &step.factor)?;
            if let Some(recorder) = &mut self.recorder {
                let pivot = &self.pivots[place];
                recorder.divide(&pivot.row, &pivot.ids, self.control)?;
            }
        }
        Ok(step)
    }

    /// Empties the working sum into a row that has its leading term already, dividing by the
    /// pivots up to degree `limit` on the way.
    pub(super) fn drain(
        &mut self,
        mut row: Row<S::Elem>,
        limit: Option<i64>,
    ) -> Result<Row<S::Elem>> {
        // The scales of a fraction-free field, each with the number of terms that came before it.
        let mut scales = Vec::new();
        while let Some((id, mut c)) = self.pop()? {
            if let Some(limit) = limit
                && let Some(place) = self.pivot_at(id)?
                && self.pivots[place].degree <= limit
            {
                let step = self.divide(id, &c, place)?;
                scales.extend(step.scale.map(|scale| (row.ids.len(), scale)));
                c = step.rest;
            }
            if !self.scalars.is_zero(&c) {
                row.push(id, c);
            }
        }
        let mut product = self.scalars.one();
        while let Some((end, scale)) = scales.pop() {
            product = self.scalars.mul(&product, &scale);
            let start = scales.last().map_or(0, |earlier| earlier.0);
            for entry in &mut row.coefficients[start..end] {
                let limbs = self.scalars.words(entry) * self.scalars.words(&product);
                self.control.tick(30 + limbs / 2)?;
                *entry = self.scalars.mul(entry, &product);
            }
        }
        Ok(row)
    }

    /// Whether a row with this leading monomial may get a lower degree than the elimination's.
    pub(super) fn may_fall(&self, id: Id) -> bool {
        self.saturate && !self.space.is_passive(id) && self.space.grade(id) < self.degree
    }

    /// Above a corner a reduced tail is much longer, and over a field it has no use.
    pub(super) fn keeps_tail(&self, id: Id) -> bool {
        self.lazy || self.scalars.is_field() && self.space.is_bounded(id)
    }

    /// The working sum below a leading term, as a row with a reduced tail.
    pub(super) fn finish(&mut self, id: Id, c: S::Elem) -> Result<Row<S::Elem>> {
        let row = Row::starting(id, c, self.sum.count() + 2);
        if self.keeps_tail(id) {
            return self.drain(row, None);
        }
        if self.may_fall(id) {
            let raw = self.drain(row, None)?;
            return Ok(self.reduce_tail(&raw)?.unwrap_or(raw));
        }
        self.drain(row, Some(self.degree))
    }

    /// The highest degree of a pivot that may reduce a row's tail.
    pub(super) fn tail_limit(&self, ids: &[Id]) -> i64 {
        match self.saturate {
            true => self.space.degree(ids),
            false => self.degree,
        }
    }

    /// The row with its tail reduced, unless there is nothing to do. The working sum must be empty.
    pub fn reduce_tail(&mut self, row: &Row<S::Elem>) -> Result<Option<Row<S::Elem>>> {
        let length = self.space.significant(&row.ids, row.ids[0]).max(1);
        let limit = self.tail_limit(&row.ids);
        // Up to the first term that has a pivot, there is nothing to add up.
        let mut start = 1;
        while start < length
            && (self.pivot_at(row.ids[start])?).is_none_or(|x| self.pivots[x].degree > limit)
        {
            start += 1;
        }
        self.control.tick(start as u64)?;
        if start == row.ids.len() {
            return Ok(None);
        }
        if let Some(recorder) = &mut self.recorder {
            recorder.add(row, &row.ids, false, self.control)?;
        }
        let mut reduced = Row::starting(row.ids[0], row.coefficients[0].clone(), length + 2);
        reduced.ids.extend_from_slice(&row.ids[1..start]);
        reduced
            .coefficients
            .extend_from_slice(&row.coefficients[1..start]);
        let (scalars, rest) = (
            self.scalars,
            (&row.ids[start..length], &row.coefficients[start..]),
        );
        (self.sum).add(
            scalars,
            &self.space.table,
            rest,
            &scalars.one(),
            self.control,
        )?;
        self.drain(reduced, Some(limit)).map(Some)
    }

    /// Eliminates the working sum, so that the pivots span it.
    pub fn absorb(&mut self) -> Result<()> {
        let scalars = self.scalars;
        let (missing, finds) = (self.missing, self.finds);
        self.screen()?;
        while let Some((id, c)) = self.pop()? {
            if self.space.is_passive(id) && self.kernel.is_none() {
                let syzygy = self.drain(Row::starting(id, c, self.sum.count()), None)?;
                self.add_syzygy(syzygy)?;
            } else if let Some(place) = self.pivot_at(id)? {
                let rest = self.divide(id, &c, place)?.rest;
                if !scalars.is_zero(&rest) {
                    self.merge(id, rest, place)?;
                    self.screen()?;
                }
            } else {
                let row = self.finish(id, c)?;
                let row = self.set_fresh(row)?;
                // A later gcd needs no annihilator of its own: it follows from this one.
                if let Some(factor) = scalars.annihilator(&scalars.class(&row.coefficients[0])) {
                    self.load(&row, id, &factor)?;
                }
            }
        }
        if let Some(recorder) = &mut self.recorder {
            recorder.discard();
        }
        if self.is_heavy() && self.missing == missing && self.finds > finds {
            self.shrink_fresh()?;
        }
        Ok(())
    }

    /// The normalised form of a row that has come out of the working sum.
    pub(super) fn completed(&mut self, mut row: Row<S::Elem>) -> Result<Rc<Row<S::Elem>>> {
        (self.scalars).normalize(&mut row.coefficients, self.control)?;
        let row = Rc::new(row);
        if let Some(recorder) = &mut self.recorder {
            recorder.keep(&row);
        }
        Ok(row)
    }

    /// Replaces a pivot by its gcd with the working sum, and that by their S-polynomial.
    fn merge(&mut self, id: Id, c: S::Elem, place: usize) -> Result<()> {
        self.clear_shelf();
        let old = self.pivots[place].row.clone();
        let new = self.finish(id, c)?;
        let new = self.completed(new)?;
        let (a, b) = (&old.coefficients[0], &new.coefficients[0]);
        self.control
            .tick(100 * self.scalars.words(a) + self.scalars.words(a).pow(2))?;
        let Bezout { x, y, u, v, .. } = self.scalars.bezout(a, b);
        if self.scalars.is_zero(&x) {
            // Then y is a unit, and the new row is the gcd.
            self.set_pivot(&new);
        } else {
            self.load_shared(&old, id, &x)?;
            self.load_shared(&new, id, &y)?;
            if let Some((_, gcd)) = self.pop()? {
                let row = self.finish(id, gcd)?;
                self.set_fresh(row)?;
            }
        }
        self.load_shared(&old, id, &u)?;
        self.load_shared(&new, id, &v)
    }

    pub fn add_syzygy(&mut self, mut row: Row<S::Elem>) -> Result<()> {
        (self.scalars).normalize(&mut row.coefficients, self.control)?;
        let row = Rc::new(row);
        if let Some(kernel) = &mut self.kernel {
            self.control.tick(100 + 8 * kernel.list.len() as u64)?;
            let lead = Lead {
                id: row.ids[0],
                class: self.scalars.class(&row.coefficients[0]),
                ecart: 0,
            };
            let reducer = Reducer {
                element: self.syzygies.len(),
                lead,
                cost: (0, row.ids.len()),
                row: row.clone(),
            };
            kernel.insert(&self.space.table, reducer);
        }
        self.syzygies.push(row);
        Ok(())
    }

    /// Whether the pivot of a term's monomial divides the term.
    pub fn covers(&mut self, term: &Lead<S::Elem>) -> Result<bool> {
        Ok(self.pivot_at(term.id)?.is_some_and(|place| {
            let class = self.scalars.class(&self.pivots[place].row.coefficients[0]);
            self.scalars.divides(&class, &term.class)
        }))
    }
}
