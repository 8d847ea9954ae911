//! The rows that may reduce others, best first.

use std::rc::Rc;

use super::space::Row;
use crate::basis::pairs::{ByComponent, Lead};
use crate::basis::scalars::Scalars;
use crate::basis::task::{Strategy, Task};
use crate::control::Control;
use crate::error::Result;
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
    pub list: ByComponent<Reducer<S::Elem>>,
    /// The masks and the ecarts, apart so that a search runs through little memory.
    masks: ByComponent<(u64, i64)>,
}

impl<'a, S: Scalars> Reducers<'a, S> {
    pub fn new(scalars: &'a S) -> Self {
        Reducers {
            scalars,
            list: ByComponent::default(),
            masks: ByComponent::default(),
        }
    }

    /// The number of reducers that a search for a monomial's divisors looks at.
    pub fn rivals(&self, table: &Table, id: Id) -> u64 {
        self.list.of(table, id).len() as u64
    }

    /// The reducers whose leading monomial divides a monomial, up to an ecart, best first.
    #[inline]
    pub fn dividing<'b>(
        &'b self,
        table: &'b Table,
        id: Id,
        ecart: i64,
    ) -> impl Iterator<Item = &'b Reducer<S::Elem>> {
        let (masks, own, list) = (table.masks(), table.mask(id), self.list.of(table, id));
        let places = self.masks.of(table, id).iter().enumerate();
        places
            .filter(move |(_, x)| masks.may_divide(x.0, own) & (x.1 <= ecart))
            .map(|(place, _)| &list[place])
            .filter(move |reducer| table.divides(reducer.lead.id, id))
    }

    pub fn has_ecart(&self) -> bool {
        self.list.iter().any(|reducer| reducer.lead.ecart > 0)
    }

    /// Adds a reducer, and drops those that it can stand in for.
    pub fn insert(&mut self, table: &Table, new: Reducer<S::Elem>) {
        let scalars = self.scalars;
        let (list, masks) = (
            self.list.of_mut(table, new.lead.id),
            self.masks.of_mut(table, new.lead.id),
        );
        let (own, masking) = ((table.mask(new.lead.id), new.lead.ecart), table.masks());
        let is_spare = |(old, mask): (&Reducer<S::Elem>, &(u64, i64))| {
            masking.may_divide(own.0, mask.0)
                && own.1 <= mask.1
                && table.divides(new.lead.id, old.lead.id)
                && scalars.divides(&new.lead.class, &old.lead.class)
        };
        for place in (0..list.len()).rev() {
            if is_spare((&list[place], &masks[place])) {
                list.remove(place);
                masks.remove(place);
            }
        }
        let worse = |old: &Reducer<S::Elem>| {
            let (a, b) = (&new.lead.class, &old.lead.class);
            scalars.precedes(a, b)
                || new.cost < old.cost && scalars.divides(a, b) && scalars.divides(b, a)
        };
        let place = match scalars.is_field() {
            true => list.partition_point(|old| old.cost <= new.cost),
            false => list.iter().position(worse).unwrap_or(list.len()),
        };
        list.insert(place, new);
        masks.insert(place, own);
    }
}

/// All rows that outlast a degree.
pub struct Divisors<'a, S: Scalars> {
    pub reducers: Reducers<'a, S>,
    /// Rows of which only the cofactors are left.
    pub syzygies: Vec<Rc<Row<S::Elem>>>,
    /// Those that reduce cofactors, if any may.
    kernel: Option<Reducers<'a, S>>,
    /// Whether it holds whatever the ecarts.
    pub has_product_criterion: bool,
    pub has_cofactors: bool,
}

impl<'a, S: Scalars> Divisors<'a, S> {
    pub fn new(scalars: &'a S, task: &Task<'_>, strategy: &Strategy) -> Self {
        Divisors {
            reducers: Reducers::new(scalars),
            syzygies: Vec::new(),
            has_product_criterion: task.has_product_criterion() && !strategy.lazard,
            has_cofactors: task.cofactors > 0,
            kernel: task.tidy.then(|| Reducers::new(scalars)),
        }
    }

    /// The reducers for cofactors, or for the other terms.
    #[inline]
    pub fn of(&self, cofactors: bool) -> Option<&Reducers<'a, S>> {
        match cofactors {
            true => self.kernel.as_ref(),
            false => Some(&self.reducers),
        }
    }

    pub fn add_syzygy(
        &mut self,
        mut row: Row<S::Elem>,
        table: &Table,
        control: &Control,
    ) -> Result<()> {
        let scalars = self.reducers.scalars;
        scalars.normalize(&mut row.coefficients, control)?;
        let row = Rc::new(row);
        if let Some(kernel) = &mut self.kernel {
            control.tick(100 + 8 * kernel.rivals(table, row.ids[0]))?;
            let lead = Lead {
                id: row.ids[0],
                class: scalars.class(&row.coefficients[0]),
                ecart: 0,
                is_term: false,
            };
            let reducer = Reducer {
                element: self.syzygies.len(),
                lead,
                cost: (0, row.ids.len()),
                row: row.clone(),
            };
            kernel.insert(table, reducer);
        }
        self.syzygies.push(row);
        Ok(())
    }
}
