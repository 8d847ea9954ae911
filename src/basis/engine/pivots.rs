//! Which multiple of a row reduces a monomial.

use std::ops::Range;
use std::rc::Rc;

use super::echelon::Echelon;
use super::screen::Split;
use super::space::Row;
use super::tails::Digits;
use crate::basis::scalars::Scalars;
use crate::error::Result;
use crate::monomial::{FIRST_ROOM, Id};

pub const UNSEEN: u32 = u32::MAX;
const NO_PIVOT: u32 = u32::MAX - 1;
/// No pivot, and outside the outline.
const IDLE: u32 = u32::MAX - 2;

pub struct Pivot<E> {
    pub row: Rc<Row<E>>,
    /// The monomials of the multiple, or none until it is used.
    pub ids: Vec<Id>,
    pub degree: i64,
    pub split: Option<Box<Split>>,
    pub digits: Option<Rc<Digits>>,
    /// The places of its reliefs, once they are chosen.
    pub reliefs: Option<Range<usize>>,
    pub fresh: bool,
    /// The element that it is a multiple of, or whose multiple it has replaced.
    pub element: Option<usize>,
}

impl<E> Pivot<E> {
    pub fn new(row: Rc<Row<E>>, degree: i64) -> Self {
        Pivot {
            row,
            ids: Vec::new(),
            degree,
            split: None,
            digits: None,
            reliefs: None,
            fresh: false,
            element: None,
        }
    }
}

impl<S: Scalars> Echelon<'_, S> {
    /// The place of a monomial's pivot.
    #[inline]
    pub(super) fn pivot_at(&mut self, id: Id) -> Result<Option<usize>> {
        let place = match self.places.get(id as usize) {
            Some(&place) if place != UNSEEN => place,
            _ => self.choose_pivot(id)?,
        };
        Ok((place < IDLE).then_some(place as usize))
    }

    /// The pivot of a monomial, if it has been given one.
    pub(super) fn chosen_pivot(&self, id: Id) -> Option<&Pivot<S::Elem>> {
        self.pivots.get(*self.places.get(id as usize)? as usize)
    }

    /// Whether a monomial has no pivot, and lies outside the outline.
    pub(super) fn is_idle(&mut self, id: Id) -> Result<bool> {
        Ok(self.pivot_at(id)?.is_none() && self.places[id as usize] == IDLE)
    }

    fn choose_pivot(&mut self, id: Id) -> Result<u32> {
        if self.places.len() <= id as usize {
            self.places
                .resize(self.space.table.count() + FIRST_ROOM, UNSEEN);
        }
        self.seen.push(id);
        let mut place = NO_PIVOT;
        let passive = self.space.is_passive(id);
        let reducers = match passive {
            true => self.kernel.as_ref(),
            false => Some(&self.reducers),
        };
        if let Some(reducers) = reducers {
            self.control.tick(10 + reducers.list.len() as u64 / 3)?;
            let (grade, bounded) = (self.space.grade(id), passive || self.space.is_bounded(id));
            let mut reducers = reducers.dividing(&self.space.table, id);
            if let Some(best) = reducers.find(|x| bounded || grade + x.lead.ecart <= self.degree) {
                place = self.pivots.len() as u32;
                let degree = match bounded {
                    true => i64::MIN,
                    false => grade + best.lead.ecart,
                };
                self.pivots.push(Pivot {
                    element: Some(best.element),
                    ..Pivot::new(best.row.clone(), degree)
                });
            }
        }
        if place == NO_PIVOT && self.is_outside(id)? {
            place = IDLE;
        }
        self.places[id as usize] = place;
        Ok(place)
    }

    pub(super) fn set_fresh(&mut self, row: Row<S::Elem>) -> Result<Rc<Row<S::Elem>>> {
        let row = self.completed(row)?;
        self.set_pivot(&row);
        Ok(row)
    }

    /// Makes a fresh pivot of a row that is completed.
    pub(super) fn set_pivot(&mut self, row: &Rc<Row<S::Elem>>) {
        self.finds += 1;
        let is_active = !self.space.is_passive(row.ids[0]);
        let place = &mut self.places[row.ids[0] as usize];
        let pivot = Pivot {
            fresh: true,
            element: (self.pivots.get(*place as usize)).and_then(|old| old.element),
            ..Pivot::new(row.clone(), self.space.degree(&row.ids))
        };
        match self.pivots.get_mut(*place as usize) {
            Some(old) => *old = pivot,
            None => {
                *place = self.pivots.len() as u32;
                self.pivots.push(pivot);
                self.missing -= usize::from(is_active);
            }
        }
    }
}
