//! Making elements of the rows that a round has found.

use std::rc::Rc;

use super::Engine;
use crate::basis::matrix::{Echelon, Fresh, Reducer, Row, Tails};
use crate::basis::pairs::Lead;
use crate::basis::scalars::Scalars;
use crate::error::Result;
use crate::monomial::Id;

/// Where a new element comes from.
#[derive(Clone, Copy)]
pub(super) enum Origin {
    /// From an elimination, in which it may have replaced a multiple of this element.
    Pivot(Option<usize>),
    /// From a gcd pair alone.
    Gcd,
}

impl<S: Scalars> Engine<'_, S> {
    /// Cancels a unit in a row that has been found in some degree, and gives the degree it counts in.
    pub(super) fn settle(&mut self, row: &mut Rc<Row<S::Elem>>, degree: i64) -> i64 {
        if self.is_unit_multiple(row) {
            Rc::make_mut(row).truncate(1);
        }
        let own = self.echelon.space.degree(&row.ids);
        let nominal = if self.saturate || row.ids.len() == 1 {
            own
        } else {
            own.max(degree)
        };
        if nominal != degree {
            self.hilbert = None;
        }
        nominal
    }

    /// Makes elements of fresh rows, and reduces the old ones by them. Gives the old rows that
    /// have come out with a smaller ecart, which count as fresh in turn.
    pub(super) fn take_in(
        &mut self,
        fresh: Vec<Fresh<S::Elem>>,
        degree: &mut i64,
    ) -> Result<Vec<Fresh<S::Elem>>> {
        let first = self.rows.len();
        let mut ready = Vec::new();
        for Fresh { mut row, replaces } in fresh {
            ready.push((self.settle(&mut row, *degree), row, replaces));
        }
        // Divisors first, so that their multiples go back to be reduced and make no pairs.
        let table = &self.echelon.space.table;
        ready.sort_by_key(|(degree, row, _)| (*degree, table.degree(row.ids[0])));
        let lowest = ready.first().map_or(*degree, |row| row.0);
        for (degree, row, replaces) in ready {
            if self.insert(row, degree, Origin::Pivot(replaces))? {
                self.raise_corner(first)?;
                return Ok(Vec::new());
            }
        }
        self.raise_corner(first)?;
        // Above a corner a reduced tail saves nothing, and is much longer.
        let stale = |x: &Reducer<S::Elem>| {
            let own = self.echelon.space.grade(x.lead.id) + x.lead.ecart;
            let affected = self.echelon.tails != Tails::Kept
                && own >= lowest
                && (x.element < first || lowest < *degree)
                && !self.raw.contains(&x.element);
            (affected && !self.echelon.space.is_bounded(x.lead.id)).then_some(own)
        };
        let lists = self.echelon.divisors.reducers.list.lists();
        let stale = (lists.flat_map(|list| list.iter().enumerate()))
            .filter_map(|(place, x)| Some((stale(x)?, place, x.lead.id)))
            .collect();
        *degree = i64::MIN;
        self.refresh(stale)
    }

    /// Reduces the tails of some reducers, given by degree, place and leading monomial.
    fn refresh(&mut self, mut stale: Vec<(i64, usize, Id)>) -> Result<Vec<Fresh<S::Elem>>> {
        let mut improved = Vec::new();
        stale.sort_unstable();
        for group in stale.chunk_by(|a, b| a.0 == b.0) {
            self.echelon.begin(group[0].0);
            let row_at = |echelon: &Echelon<'_, S>, index: usize| {
                let (list, (_, place, id)) = (&echelon.divisors.reducers.list, group[index]);
                Some(list.of(&echelon.space.table, id)[place].row.clone())
            };
            for batch in self.echelon.tail_batches(0..group.len()) {
                for (index, row) in self.echelon.reduce_tails(batch, row_at)? {
                    improved.extend(self.replace_row(group[index], row)?);
                }
            }
        }
        Ok(improved)
    }

    /// Gives a reducer its row with a reduced tail. That counts as fresh if its ecart has fallen.
    fn replace_row(
        &mut self,
        (degree, place, id): (i64, usize, Id),
        row: Row<S::Elem>,
    ) -> Result<Option<Fresh<S::Elem>>> {
        let row = self.echelon.completed(row)?;
        let lower = self.saturate && self.echelon.space.degree(&row.ids) < degree
            || self.is_unit_multiple(&row);
        let Echelon {
            divisors, space, ..
        } = &mut self.echelon;
        let reducer = &mut divisors.reducers.list.of_mut(&space.table, id)[place];
        reducer.row = row.clone();
        self.rows[reducer.element] = row.clone();
        let replaces = None;
        Ok((lower && reducer.lead.ecart > 0).then_some(Fresh { row, replaces }))
    }

    /// Makes an element of a row, or sends it back if it can be reduced without raising its
    /// degree. Says whether it has made the ideal trivial, or is all that the task seeks.
    pub(super) fn insert(
        &mut self,
        row: Rc<Row<S::Elem>>,
        degree: i64,
        origin: Origin,
    ) -> Result<bool> {
        let (scalars, control) = (self.echelon.scalars, self.echelon.control);
        let lead = self.lead_of(&row, degree);
        let table = &self.echelon.space.table;
        let reducers = &self.echelon.divisors.reducers;
        control.tick(100 + 3 * reducers.rivals(table, lead.id))?;
        let divisors = reducers.dividing(table, lead.id, i64::MAX);
        let divisors = divisors.filter(|x| scalars.divides(&x.lead.class, &lead.class));
        let divisor = divisors.map(|x| (x.lead.ecart, x.element)).min();
        if divisor.is_some_and(|(ecart, _)| ecart <= lead.ecart) {
            self.waiting.push((degree, row));
            return Ok(false);
        }
        self.growth += usize::from(divisor.is_none());
        let is_one = table.degree(lead.id) == 0 && scalars.is_unit(&lead.class);
        let trivial = match self.task.sought {
            Some(sought) => self.task.seeks(table.plain(lead.id)) && (is_one || sought.any),
            None => is_one && self.task.rank == 0 && !self.task.syzygies,
        };
        match divisor {
            _ if trivial => {
                self.has_ended_early = true;
                self.waiting.clear();
                self.pairs.queue.clear();
                self.pairs.active.clear();
                self.pairs.insert_settled(table, lead.clone());
            }
            Some((_, divisor)) if self.pairs.covers(table, &lead) => {
                self.pairs.insert_linked(table, lead.clone(), divisor);
            }
            _ => {
                let table = &mut self.echelon.space.table;
                match origin {
                    Origin::Pivot(old) => self.pairs.insert(table, lead.clone(), old, control)?,
                    Origin::Gcd => self.pairs.insert_gcd(table, lead.clone(), control)?,
                }
                self.echelon.space.catch_up(control)?;
            }
        }
        self.add_reducer(lead, row);
        Ok(trivial)
    }

    pub(super) fn lead_of(&self, row: &Row<S::Elem>, degree: i64) -> Lead<S::Elem> {
        let (space, id) = (&self.echelon.space, row.ids[0]);
        Lead {
            id,
            class: self.echelon.scalars.class(&row.coefficients[0]),
            ecart: if space.is_bounded(id) {
                0
            } else {
                degree - space.grade(id)
            },
            is_term: row.ids.len() == 1,
        }
    }

    pub(super) fn add_reducer(&mut self, lead: Lead<S::Elem>, row: Rc<Row<S::Elem>>) {
        let space = &self.echelon.space;
        let reducer = Reducer {
            element: self.rows.len(),
            cost: (
                if self.saturate { lead.ecart } else { 0 },
                space.active(&row.ids).len(),
            ),
            lead,
            row: row.clone(),
        };
        self.echelon.divisors.reducers.insert(&space.table, reducer);
        self.rows.push(row);
    }

    /// Whether a row with a tail is its leading term times a unit of the localisation.
    pub(super) fn is_unit_multiple(&self, row: &Row<S::Elem>) -> bool {
        let (scalars, table) = (self.echelon.scalars, &self.echelon.space.table);
        let is_candidate = row.ids.len() > 1 && !self.task.polynomial;
        is_candidate && row.ids.iter().all(|&id| table.divides(row.ids[0], id)) && {
            let class = scalars.class(&row.coefficients[0]);
            row.coefficients.iter().all(|c| scalars.divides(&class, c))
        }
    }

    pub(super) fn cancel_unit(&self, row: &mut Row<S::Elem>) {
        if self.is_unit_multiple(row) {
            row.truncate(1);
        }
    }

    /// Tells the corner of the elements from `first` on.
    pub(super) fn raise_corner(&mut self, first: usize) -> Result<()> {
        let (scalars, space) = (self.echelon.scalars, &mut self.echelon.space);
        let Some(corner) = &mut space.corner else {
            return Ok(());
        };
        let units = self.pairs.leads[first..]
            .iter()
            .filter(|x| scalars.is_unit(&x.class));
        let leads = units.map(|x| space.table.plain(x.id).to_vec()).collect();
        corner.learn(leads, self.echelon.control)
    }

    /// Empties the rows that are neither reducers nor in any pair, now or later.
    pub(super) fn free_rows(&mut self) {
        if self.rows.len() < 32 {
            return;
        }
        let mut used = vec![false; self.rows.len()];
        let ends = self.pairs.queue.iter().flat_map(|x| [x.first, x.second]);
        let reducers = self
            .echelon
            .divisors
            .reducers
            .list
            .iter()
            .map(|x| x.element);
        for index in ends
            .chain(reducers)
            .chain(self.pairs.active.iter().copied())
        {
            used[index] = true;
        }
        for (row, used) in self.rows.iter_mut().zip(used) {
            if !used && !row.ids.is_empty() {
                *row = Rc::default();
            }
        }
    }
}
