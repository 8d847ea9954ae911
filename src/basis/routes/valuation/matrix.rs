//! The matrix of one degree: its pairs, and a reducer for each column that has one.

use super::graded::Graded;
use crate::error::Result;
use crate::monomial::Id;

pub const NONE: u32 = u32::MAX;

/// An element times a monomial.
pub struct Multiple {
    pub element: usize,
    /// The column of each term of the element.
    pub columns: Vec<u32>,
}

#[derive(Default)]
pub struct Matrix {
    pub degree: u64,
    /// The monomial of each column.
    pub monomials: Vec<Id>,
    pub rows: Vec<Multiple>,
    /// For each column, the reducer whose leading term has the least valuation there, or `NONE`.
    pub pivots: Vec<u32>,
    /// The rows that are to be reduced.
    pub open: Vec<u32>,
    /// For each monomial, its column or `NONE`.
    columns: Vec<u32>,
}

/// The basis elements with their leading monomials and masks, best reducer first.
struct Reducers(Vec<(u64, Id, usize)>);

impl Reducers {
    fn of(graded: &Graded<'_>) -> Reducers {
        let mut order = graded.basis.clone();
        order.sort_by_key(|&x| (graded.threshold(x), graded.elements[x].ids.len()));
        let entry = |element: usize| {
            let lead = graded.elements[element].ids[0];
            (graded.table.mask(lead), lead, element)
        };
        Reducers(order.into_iter().map(entry).collect())
    }

    fn best(&self, graded: &Graded<'_>, id: Id) -> Result<Option<usize>> {
        graded.control.tick(10 + self.0.len() as u64 / 4)?;
        let (masks, own) = (graded.table.masks(), graded.table.mask(id));
        let mut candidates = self.0.iter().filter(|x| masks.may_divide(x.0, own));
        Ok(candidates
            .find(|x| graded.table.divides(x.1, id))
            .map(|x| x.2))
    }
}

impl Matrix {
    /// `ends` are the two elements of each pair, with its least common multiple.
    pub fn new(
        graded: &mut Graded<'_>,
        degree: u64,
        mut ends: Vec<(Id, usize)>,
        generators: &[usize],
    ) -> Result<Matrix> {
        let reducers = Reducers::of(graded);
        let mut matrix = Matrix {
            degree,
            ..Matrix::default()
        };
        for end in &mut ends {
            end.0 = graded.with_t(end.0, 0)?;
        }
        ends.sort_unstable();
        ends.dedup();
        for (id, element) in ends {
            let reducer = reducers.best(graded, id)?.unwrap_or(element);
            // Otherwise the pair of this end with the reducer belongs to a lower degree.
            let [a, b] = [element, reducer].map(|x| graded.table.plain(graded.elements[x].ids[0]));
            let lcm = a.iter().zip(b).map(|(x, y)| x.max(y));
            if lcm.eq(graded.table.plain(id)) {
                let row = matrix.add_multiple(graded, element, id)?;
                matrix.open.push(row);
            }
        }
        for &element in generators {
            let row = matrix.add_multiple(graded, element, graded.elements[element].ids[0])?;
            matrix.open.push(row);
        }
        while let Some(&id) = matrix.monomials.get(matrix.pivots.len()) {
            let row = match reducers.best(graded, id)? {
                Some(element) => matrix.add_multiple(graded, element, id)?,
                None => NONE,
            };
            matrix.pivots.push(row);
        }
        Ok(matrix)
    }

    /// Adds the multiple of an element that has this leading monomial, and gives its row.
    pub fn add_multiple(&mut self, graded: &mut Graded<'_>, element: usize, to: Id) -> Result<u32> {
        let (ids, mut columns) = (&graded.elements[element].ids, Vec::new());
        (graded.table).shift(ids, ids[0], to, &mut columns, graded.control)?;
        self.columns.resize(graded.table.count(), NONE);
        for id in &mut columns {
            let column = &mut self.columns[*id as usize];
            if *column == NONE {
                *column = self.monomials.len() as u32;
                self.monomials.push(*id);
            }
            *id = *column;
        }
        self.rows.push(Multiple { element, columns });
        Ok(self.rows.len() as u32 - 1)
    }

    /// Puts the columns into this order.
    pub fn permute(&mut self, order: &[u32]) {
        let mut places = vec![0; order.len()];
        for (place, &column) in (0..).zip(order) {
            places[column as usize] = place;
            self.columns[self.monomials[column as usize] as usize] = place;
        }
        for column in self.rows.iter_mut().flat_map(|row| &mut row.columns) {
            *column = places[*column as usize];
        }
        for list in [&mut self.monomials, &mut self.pivots] {
            *list = order.iter().map(|&column| list[column as usize]).collect();
        }
    }
}
