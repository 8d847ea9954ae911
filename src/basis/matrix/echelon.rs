//! Reducing the working sum by the pivots, and making a pivot of what is left.

use std::rc::Rc;

use super::lanes::Workspace;
use super::pivots::Pivots;
use super::reducers::Divisors;
use super::sharing::Sharing;
use super::space::{Row, Space};
use super::sum::WorkingSum;
use crate::basis::pairs::Lead;
use crate::basis::scalars::{Scalars, Step};
use crate::basis::task::{Strategy, Task, Tuning};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Bezout;
use crate::monomial::Id;

/// How far the tails of rows are reduced.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tails {
    Kept,
    /// As far as that does not raise a row's degree back to that of the elimination.
    WithinOwnDegree,
    Reduced,
}

pub struct Echelon<'a, S: Scalars> {
    pub scalars: &'a S,
    pub control: &'a Control,
    pub tuning: Tuning,
    pub tails: Tails,
    pub space: Space,
    pub divisors: Divisors<'a, S>,
    pub pivots: Pivots<'a, S::Elem>,
    pub sum: WorkingSum<'a, S>,
    pub(super) lanes: Workspace,
    pub(super) sharing: Sharing,
    /// What the latest block of sums has cost with pivots on demand; over QQ, for each prime that
    /// a frozen matrix would need.
    pub(super) block_work: u64,
}

impl<'a, S: Scalars> Echelon<'a, S> {
    pub fn new(
        scalars: &'a S,
        space: Space,
        strategy: &Strategy,
        task: &Task<'_>,
        control: &'a Control,
    ) -> Self {
        Echelon {
            scalars,
            control,
            tuning: Tuning::of(control),
            tails: match (strategy.lazy, strategy.lazard) {
                (true, _) => Tails::Kept,
                (_, false) => Tails::WithinOwnDegree,
                (_, true) => Tails::Reduced,
            },
            space,
            divisors: Divisors::new(scalars, task, strategy),
            pivots: Pivots::new(control),
            sum: WorkingSum::new(scalars, control),
            lanes: Workspace::default(),
            sharing: Sharing::default(),
            block_work: 0,
        }
    }

    /// Forgets all pivots and turns to another degree.
    pub fn begin(&mut self, degree: i64) {
        self.pivots.begin(degree);
        self.sum.tidy();
    }

    /// Adds to the working sum the multiple of a row with the leading monomial `to`.
    pub fn load(&mut self, row: &Row<S::Elem>, to: Id, factor: &S::Elem) -> Result<()> {
        self.sum.load(&mut self.space, (row, to), factor)
    }

    /// The same for a row that will serve again.
    pub fn load_shared(&mut self, row: &Rc<Row<S::Elem>>, to: Id, factor: &S::Elem) -> Result<()> {
        self.sum.load_shared(&mut self.space, (row, to), factor)
    }

    /// Removes the largest term of the working sum.
    #[inline]
    pub fn pop(&mut self) -> Result<Option<(Id, S::Elem)>> {
        self.sum.pop(&self.space.table)
    }

    #[inline]
    pub(super) fn pivot_at(&mut self, id: Id) -> Result<Option<usize>> {
        self.pivots.find(id, &self.space, &self.divisors)
    }

    /// Divides a coefficient by the leading one of a pivot.
    #[inline]
    pub(super) fn step(&self, c: &S::Elem, place: usize) -> Result<Step<S::Elem>> {
        let lead = self.pivots[place].lead();
        let limbs = self.scalars.words(c) * self.scalars.words(lead);
        self.control.tick(if limbs == 1 { 4 } else { 50 + limbs })?;
        Ok(self.scalars.step(c, lead))
    }

    /// Divides a term just taken from the working sum by its pivot.
    #[inline]
    fn divide(&mut self, id: Id, c: &S::Elem, place: usize) -> Result<Step<S::Elem>> {
        if self.sum.is_heavy() {
            return self.divide_sparingly(id, c, place);
        }
        let step = self.step(c, place)?;
        if let Some(scale) = &step.scale {
            self.sum.scale(scale)?;
        }
        if !self.scalars.is_zero(&step.factor) {
            self.pivots.expand(place, id, &mut self.space)?;
            self.sharing.note(&mut self.pivots[place], 1);
            (self.sum).add_tail(&self.space.table, &self.pivots[place], &step.factor)?;
        }
        Ok(step)
    }

    /// A row with every term reduced, whatever the degree. The pivots serve one remainder after
    /// another.
    pub fn remainder(&mut self, row: &Row<S::Elem>) -> Result<Row<S::Elem>> {
        if self.pivots.degree() != i64::MAX {
            self.begin(i64::MAX);
        }
        self.load(row, row.ids[0], &self.scalars.one())?;
        self.drain(Row::default(), Some(i64::MAX))
    }

    /// Empties the working sum into a row that has its leading term already, dividing by the
    /// pivots up to degree `limit` on the way.
    pub fn drain(&mut self, mut row: Row<S::Elem>, limit: Option<i64>) -> Result<Row<S::Elem>> {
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
        self.tails != Tails::Reduced
            && !self.space.is_cofactor(id)
            && self.space.grade(id) < self.pivots.degree()
    }

    /// Above a corner a reduced tail is much longer, and over a field it has no use.
    pub(super) fn keeps_tail(&self, id: Id) -> bool {
        self.tails == Tails::Kept || self.scalars.is_field() && self.space.is_bounded(id)
    }

    /// The working sum below a leading term, as a row with a reduced tail.
    pub fn finish(&mut self, id: Id, c: S::Elem) -> Result<Row<S::Elem>> {
        let row = Row::starting(id, c, self.sum.count() + 2);
        if self.keeps_tail(id) {
            return self.drain(row, None);
        }
        if self.may_fall(id) {
            let raw = self.drain(row, None)?;
            return Ok(self.reduce_tail(&raw)?.unwrap_or(raw));
        }
        self.drain(row, Some(self.pivots.degree()))
    }

    /// Eliminates the working sum, so that the pivots span it.
    pub fn absorb(&mut self) -> Result<()> {
        let scalars = self.scalars;
        while let Some((id, c)) = self.pop()? {
            if self.space.is_cofactor(id) && self.divisors.of(true).is_none() {
                let syzygy = self.drain(Row::starting(id, c, self.sum.count()), None)?;
                self.add_syzygy(syzygy)?;
            } else if let Some(place) = self.pivot_at(id)? {
                let rest = self.divide(id, &c, place)?.rest;
                if !scalars.is_zero(&rest) {
                    self.merge(id, rest, place)?;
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
        Ok(())
    }

    /// The normalised form of a row that has come out of the working sum.
    pub fn completed(&mut self, mut row: Row<S::Elem>) -> Result<Rc<Row<S::Elem>>> {
        (self.scalars).normalize(&mut row.coefficients, self.control)?;
        Ok(Rc::new(row))
    }

    pub(super) fn set_fresh(&mut self, row: Row<S::Elem>) -> Result<Rc<Row<S::Elem>>> {
        let row = self.completed(row)?;
        self.pivots.set_fresh(&row, &self.space);
        Ok(row)
    }

    /// Replaces a pivot by its gcd with the working sum, and that by their S-polynomial.
    fn merge(&mut self, id: Id, c: S::Elem, place: usize) -> Result<()> {
        self.sum.tidy();
        let (old, is_multiple) = (self.pivots[place].row.clone(), !self.pivots[place].fresh);
        let new = self.finish(id, c)?;
        let new = self.completed(new)?;
        let (a, b) = (&old.coefficients[0], &new.coefficients[0]);
        self.control
            .tick(100 * self.scalars.words(a) + self.scalars.words(a).pow(2))?;
        let Bezout { x, y, u, v, .. } = self.scalars.bezout(a, b);
        if self.scalars.is_zero(&x) {
            // Then y is a unit, and the new row is the gcd.
            self.pivots.set_fresh(&new, &self.space);
        } else {
            self.load_shared(&old, id, &x)?;
            self.load_shared(&new, id, &y)?;
            if let Some((_, gcd)) = self.pop()? {
                let row = self.finish(id, gcd)?;
                self.set_fresh(row)?;
            }
        }
        // By the product criterion, a constant leading term needs no pair with a monic row. That of
        // `2-t` with `x+t^N*y` would otherwise go through all N powers of t.
        if self.divisors.has_product_criterion
            && is_multiple
            && self.space.table.degree(old.ids[0]) == 0
            && self.scalars.is_unit(self.pivots[place].lead())
        {
            return Ok(());
        }
        self.load_shared(&old, id, &u)?;
        self.load_shared(&new, id, &v)
    }

    pub fn add_syzygy(&mut self, row: Row<S::Elem>) -> Result<()> {
        (self.divisors).add_syzygy(row, &self.space.table, self.control)
    }

    /// Whether the pivot of a term's monomial divides the term.
    pub fn covers(&mut self, term: &Lead<S::Elem>) -> Result<bool> {
        Ok(self.pivot_at(term.id)?.is_some_and(|place| {
            let class = self.scalars.class(self.pivots[place].lead());
            self.scalars.divides(&class, &term.class)
        }))
    }
}
