//! Which multiple of a row reduces a monomial.

use std::ops::{Index, IndexMut, Range};
use std::rc::Rc;

use super::digits::Digits;
use super::kept::Kept;
use super::reducers::Divisors;
use super::space::{Row, Space};
use crate::basis::scalars::Scalars;
use crate::control::Control;
use crate::error::Result;
use crate::monomial::{FIRST_ROOM, Id};

const UNSEEN: u32 = u32::MAX;
const NO_PIVOT: u32 = u32::MAX - 1;

pub struct Pivot<E> {
    pub row: Rc<Row<E>>,
    /// The monomials of the multiple, or none until it is used.
    pub ids: Vec<Id>,
    pub degree: i64,
    pub digits: Option<Rc<Digits>>,
    /// The places of its [short reducers](super::short), once they are chosen.
    pub shorter: Option<Range<usize>>,
    pub fresh: bool,
    /// The latest [block](super::sharing) that has used it.
    pub block: u32,
    /// The element that it is a multiple of, or whose multiple it has replaced.
    pub element: Option<usize>,
}

impl<E> Pivot<E> {
    pub fn new(row: Rc<Row<E>>, degree: i64) -> Self {
        Pivot {
            row,
            ids: Vec::new(),
            degree,
            digits: None,
            shorter: None,
            fresh: false,
            block: 0,
            element: None,
        }
    }

    pub fn lead(&self) -> &E {
        &self.row.coefficients[0]
    }
}

/// The pivots of one degree.
pub struct Pivots<'a, E> {
    control: &'a Control,
    degree: i64,
    list: Vec<Pivot<E>>,
    /// For each monomial, its place in `list`.
    places: Vec<u32>,
    seen: Vec<Id>,
    kept: Kept<E>,
    /// Whether monomials come back in later degrees.
    pub recur: bool,
    /// At most so many more monomials can get a pivot in this degree.
    pub missing: usize,
}

impl<E> Index<usize> for Pivots<'_, E> {
    type Output = Pivot<E>;

    #[inline]
    fn index(&self, place: usize) -> &Pivot<E> {
        &self.list[place]
    }
}

impl<E> IndexMut<usize> for Pivots<'_, E> {
    #[inline]
    fn index_mut(&mut self, place: usize) -> &mut Pivot<E> {
        &mut self.list[place]
    }
}

impl<'a, E> Pivots<'a, E> {
    pub fn new(control: &'a Control) -> Self {
        Pivots {
            control,
            degree: 0,
            list: Vec::new(),
            places: Vec::new(),
            seen: Vec::with_capacity(FIRST_ROOM),
            kept: Kept::default(),
            recur: false,
            missing: usize::MAX,
        }
    }

    pub fn degree(&self) -> i64 {
        self.degree
    }

    pub fn all(&self) -> &[Pivot<E>] {
        &self.list
    }

    /// The number of monomials that have turned up.
    pub fn columns(&self) -> usize {
        self.seen.len()
    }

    /// Forgets all pivots and turns to another degree.
    pub(super) fn begin(&mut self, degree: i64) {
        (self.degree, self.missing) = (degree, usize::MAX);
        if self.recur && self.list.len() >= FIRST_ROOM {
            let multiples = self.list.drain(..).filter(|pivot| !pivot.fresh);
            self.kept.keep(multiples.map(|x| (x.row, x.ids)));
        }
        self.list.clear();
        for id in self.seen.drain(..) {
            self.places[id as usize] = UNSEEN;
        }
    }

    /// Drops all that refers to monomials.
    pub(super) fn forget(&mut self) {
        self.list.clear();
        self.kept = Kept::default();
        self.begin(self.degree);
    }

    /// The place of a monomial's pivot.
    #[inline]
    pub(super) fn find<S: Scalars<Elem = E>>(
        &mut self,
        id: Id,
        space: &Space,
        divisors: &Divisors<'_, S>,
    ) -> Result<Option<usize>> {
        let place = match self.places.get(id as usize) {
            Some(&place) if place != UNSEEN => place,
            _ => self.choose(id, space, divisors)?,
        };
        Ok((place < NO_PIVOT).then_some(place as usize))
    }

    fn choose<S: Scalars<Elem = E>>(
        &mut self,
        id: Id,
        space: &Space,
        divisors: &Divisors<'_, S>,
    ) -> Result<u32> {
        if self.places.len() <= id as usize {
            (self.places).resize(space.table.count() + FIRST_ROOM, UNSEEN);
        }
        self.seen.push(id);
        let (mut place, is_cofactor) = (NO_PIVOT, space.is_cofactor(id));
        if let Some(reducers) = divisors.of(is_cofactor) {
            self.control
                .tick(10 + reducers.rivals(&space.table, id) / 3)?;
            let (grade, bounded) = (space.grade(id), is_cofactor || space.is_bounded(id));
            let room = if bounded {
                i64::MAX
            } else {
                self.degree.saturating_sub(grade)
            };
            if let Some(best) = reducers.dividing(&space.table, id, room).next() {
                let degree = match bounded {
                    true => i64::MIN,
                    false => grade + best.lead.ecart,
                };
                place = self.push(Pivot {
                    element: Some(best.element),
                    ..Pivot::new(best.row.clone(), degree)
                });
            }
        }
        self.places[id as usize] = place;
        Ok(place)
    }

    /// Adds a multiple that no monomial refers to yet, and gives its place.
    pub(super) fn push(&mut self, pivot: Pivot<E>) -> u32 {
        self.list.push(pivot);
        self.list.len() as u32 - 1
    }

    /// Makes a fresh pivot of a normalised row.
    pub(super) fn set_fresh(&mut self, row: &Rc<Row<E>>, space: &Space) {
        let place = self.places[row.ids[0] as usize] as usize;
        let pivot = Pivot {
            fresh: true,
            element: self.list.get(place).and_then(|old| old.element),
            ..Pivot::new(row.clone(), space.degree(&row.ids))
        };
        match self.list.get_mut(place) {
            Some(old) => *old = pivot,
            None => {
                self.places[row.ids[0] as usize] = self.push(pivot);
                self.missing -= usize::from(!space.is_cofactor(row.ids[0]));
            }
        }
    }

    /// Makes sure that a pivot has its monomials, of which `id` is the first.
    #[inline]
    pub(super) fn expand(&mut self, place: usize, id: Id, space: &mut Space) -> Result<()> {
        let pivot = &mut self.list[place];
        if pivot.ids.is_empty() {
            pivot.ids = match self.kept.take(&pivot.row, id) {
                Some(mut ids) => {
                    ids.truncate(space.significant(&pivot.row.ids, id));
                    ids
                }
                None => space.multiple(&pivot.row.ids, id, self.control)?,
            };
        }
        Ok(())
    }
}
