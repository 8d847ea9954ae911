//! The rows that may reduce others, best first.

use std::rc::Rc;

use super::pairs::Lead;
use super::space::Row;
use crate::basis::scalars::Scalars;
use crate::monomial::{Id, Table};

pub struct Reducer<E> {
    /// The number of the element.
    pub element: usize,
    pub lead: Lead<E>,
    pub row: Rc<Row<E>>,
    /// Among equal classes the smaller cost is preferred.
    pub cost: (i64, usize),
}

pub struct Reducers<'a, S: Scalars> {
    scalars: &'a S,
    pub list: Vec<Reducer<S::Elem>>,
    /// The masks of the leading monomials, apart so that a search runs through little memory.
    masks: Vec<u64>,
}

impl<'a, S: Scalars> Reducers<'a, S> {
    pub fn new(scalars: &'a S) -> Self {
        Reducers {
            scalars,
            list: Vec::with_capacity(12),
            masks: Vec::with_capacity(12),
        }
    }

    /// The same reducers, with other rows of the same leading terms for the elements.
    pub fn with_rows(&self, rows: &[Rc<Row<S::Elem>>]) -> Self {
        let moved = |old: &Reducer<S::Elem>| Reducer {
            row: rows[old.element].clone(),
            lead: old.lead.clone(),
            ..*old
        };
        Reducers {
            scalars: self.scalars,
            list: self.list.iter().map(moved).collect(),
            masks: self.masks.clone(),
        }
    }

    /// The reducers whose leading monomial divides a monomial, best first.
    #[inline]
    pub fn dividing<'b>(
        &'b self,
        table: &'b Table,
        id: Id,
    ) -> impl Iterator<Item = &'b Reducer<S::Elem>> {
        let outside = !table.mask(id);
        let places = self.masks.iter().enumerate();
        places
            .filter(move |(_, mask)| *mask & outside == 0)
            .map(|(place, _)| &self.list[place])
            .filter(move |reducer| table.divides(reducer.lead.id, id))
    }

    /// Adds a reducer, and drops those that it can stand in for.
    pub fn insert(&mut self, table: &Table, new: Reducer<S::Elem>) {
        let scalars = self.scalars;
        self.list.retain(|old| {
            !(new.lead.ecart <= old.lead.ecart
                && table.divides(new.lead.id, old.lead.id)
                && scalars.divides(&new.lead.class, &old.lead.class))
        });
        let worse = |old: &Reducer<S::Elem>| {
            let (a, b) = (&new.lead.class, &old.lead.class);
            scalars.precedes(a, b)
                || new.cost < old.cost && scalars.divides(a, b) && scalars.divides(b, a)
        };
        let place = self.list.iter().position(worse).unwrap_or(self.list.len());
        self.list.insert(place, new);
        self.masks.clear();
        self.masks
            .extend(self.list.iter().map(|x| table.mask(x.lead.id)));
    }
}
