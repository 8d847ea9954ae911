//! The monomials of one computation, and rows of terms on them.

use crate::basis::bounds::Corner;
use crate::basis::task::Grading;
use crate::control::Control;
use crate::error::Result;
use crate::monomial::{FIRST_ROOM, Id, Table, component};

/// The grade of a monomial that only records where a row came from.
const COFACTOR: i64 = i64::MIN;

/// Terms with non-zero coefficients, largest first.
#[derive(Clone)]
pub struct Row<E> {
    pub ids: Vec<Id>,
    pub coefficients: Vec<E>,
}

impl<E> Default for Row<E> {
    fn default() -> Self {
        Row {
            ids: Vec::new(),
            coefficients: Vec::new(),
        }
    }
}

impl<E> Row<E> {
    /// A row of one term, with room for more.
    pub fn starting(id: Id, coefficient: E, more: usize) -> Self {
        let mut row = Row {
            ids: Vec::with_capacity(more + 1),
            coefficients: Vec::with_capacity(more + 1),
        };
        row.push(id, coefficient);
        row
    }

    #[inline]
    pub fn push(&mut self, id: Id, coefficient: E) {
        self.ids.push(id);
        self.coefficients.push(coefficient);
    }

    /// The terms before a span, with room for those in it.
    pub fn head(&self, span: &std::ops::Range<usize>) -> Self
    where
        E: Clone,
    {
        let mut head = Row::starting(self.ids[0], self.coefficients[0].clone(), span.end + 2);
        head.ids.extend_from_slice(&self.ids[1..span.start]);
        (head.coefficients).extend_from_slice(&self.coefficients[1..span.start]);
        head
    }

    pub fn truncate(&mut self, length: usize) {
        self.ids.truncate(length);
        self.coefficients.truncate(length);
    }
}

pub struct Space {
    pub table: Table,
    pub grading: Grading,
    /// Components above this hold cofactors: smaller than all others, and without a degree.
    rank: u32,
    is_total: bool,
    grades: Vec<i64>,
    pub corner: Option<Corner>,
}

impl Space {
    pub fn new(table: Table, grading: Grading, rank: u32, corner: Option<Corner>) -> Space {
        Space {
            table,
            is_total: grading.is_total(),
            grading,
            rank,
            grades: Vec::with_capacity(FIRST_ROOM),
            corner,
        }
    }

    #[inline]
    pub fn grade(&self, id: Id) -> i64 {
        self.grades[id as usize]
    }

    #[inline]
    pub fn is_cofactor(&self, id: Id) -> bool {
        self.grade(id) == COFACTOR
    }

    /// The monomials before those of cofactors.
    pub fn active<'a>(&self, ids: &'a [Id]) -> &'a [Id] {
        &ids[..ids.partition_point(|&id| !self.is_cofactor(id))]
    }

    /// Whether terms from this one down cannot fall for ever, since a corner cuts them off.
    #[inline]
    pub fn is_bounded(&self, id: Id) -> bool {
        self.corner.as_ref().is_some_and(|corner| corner.bounds(id))
    }

    /// The degree of a non-empty row's homogenisation. Above a corner the tail costs nothing.
    pub fn degree(&self, ids: &[Id]) -> i64 {
        if self.is_bounded(ids[0]) {
            return self.grade(ids[0]);
        }
        ids.iter()
            .map(|&id| self.grade(id))
            .fold(COFACTOR, i64::max)
    }

    /// How many terms of a row lie above the corner once its leading monomial is moved to `to`.
    #[inline]
    pub fn significant(&self, ids: &[Id], to: Id) -> usize {
        match &self.corner {
            Some(corner) => corner.significant(ids, to),
            None => ids.len(),
        }
    }

    pub fn intern(&mut self, monomial: &[u32], control: &Control) -> Result<Id> {
        let id = self.table.intern(monomial, control)?;
        self.catch_up(control)?;
        Ok(id)
    }

    /// The significant monomials of the multiple of a row whose leading monomial is `to`.
    pub fn multiple(&mut self, ids: &[Id], to: Id, control: &Control) -> Result<Vec<Id>> {
        let mut out = Vec::new();
        let kept = &ids[..self.significant(ids, to)];
        self.table.shift(kept, ids[0], to, &mut out, control)?;
        self.catch_up(control)?;
        Ok(out)
    }

    /// Drops the monomials from the number `first` on, but for some, which get new numbers.
    pub fn truncate<'a>(
        &mut self,
        first: usize,
        kept: impl Iterator<Item = &'a mut Id>,
        control: &Control,
    ) -> Result<()> {
        self.table.truncate(first, kept, control)?;
        self.grades.truncate(first);
        if let Some(corner) = &mut self.corner {
            corner.truncate(first);
        }
        self.catch_up(control)
    }

    /// Takes note of the monomials that have been added to the table directly.
    pub fn catch_up(&mut self, control: &Control) -> Result<()> {
        for id in self.grades.len()..self.table.count() {
            let monomial = self.table.plain(id as Id);
            self.grades.push(if component(monomial) > self.rank {
                COFACTOR
            } else if self.is_total {
                self.table.degree(id as Id) as i64 + self.grading.of_component(component(monomial))
            } else {
                self.grading.of(monomial)
            });
            if let Some(corner) = &mut self.corner {
                corner.register(monomial, control)?;
            }
        }
        Ok(())
    }
}
