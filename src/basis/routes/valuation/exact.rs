//! Fraction-free elimination, with the largest entry of the whole matrix as the next pivot.
//!
//! That entry divides the rest of its column in Z_p, and to clear the column raises no row's
//! leading term. So the pivots are the leading terms, whatever the ordering.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::graded::{Elimination, Graded};
use super::matrix::{Matrix, NONE};
use crate::basis::scalars::{IntFactor, IntSum, remove_content};
use crate::error::Result;
use crate::ground::Int;
use crate::monomial::{Id, Sums};

pub struct Exact;

struct Row {
    /// The leading monomial, with its power of t. It stands first among the columns.
    lead: Id,
    columns: Vec<u32>,
    coefficients: Vec<Int>,
    /// Whether the leading term is a multiple of one in the basis.
    known: bool,
}

/// The rows that are no pivots yet, by their leading terms.
#[derive(Default)]
struct Waiting {
    rows: Sums<Vec<Row>>,
    /// Those with the largest leading term. Rows that come back have a smaller one.
    next: Vec<Row>,
}

impl Waiting {
    fn push(&mut self, graded: &Graded<'_>, row: Row) -> Result<()> {
        self.rows.prepare(&graded.table, 1, graded.control)?;
        self.rows.at(&graded.table, row.lead).push(row);
        Ok(())
    }

    /// Among equal leading terms a reducer goes first, so the others lose theirs.
    fn pop(&mut self, graded: &Graded<'_>) -> Row {
        if self.next.is_empty() {
            let largest = self.rows.pop(&graded.table).expect("a row is open");
            self.next = std::mem::take(largest.1);
            self.next
                .sort_by_key(|row| (row.known, Reverse(row.columns.len())));
        }
        self.next.pop().expect("each leading term has a row")
    }
}

struct Pivots {
    /// Largest first. Each is zero in the columns of those before it.
    rows: Vec<Row>,
    /// For each column, its place in `rows`.
    places: Vec<u32>,
    sums: Vec<IntSum>,
    present: Vec<bool>,
}

impl Pivots {
    /// The terms of a row once the pivots' columns are cleared.
    fn reduce(&mut self, graded: &Graded<'_>, row: &Row) -> Result<(Vec<u32>, Vec<Int>)> {
        let (mut columns, mut due) = (Vec::new(), BinaryHeap::new());
        let (mut next, mut factor, mut skip) = (row, Int::ONE, 0);
        'add: loop {
            let prepared = IntFactor::new(&factor);
            for (&column, c) in next.columns.iter().zip(&next.coefficients).skip(skip) {
                let column = column as usize;
                if !std::mem::replace(&mut self.present[column], true) {
                    columns.push(column as u32);
                    due.extend((self.places[column] != NONE).then(|| Reverse(self.places[column])));
                }
                graded
                    .control
                    .tick(2 + self.sums[column].add_product(&prepared, c))?;
            }
            while let Some(Reverse(place)) = due.pop() {
                next = &self.rows[place as usize];
                let (c, lead) = (
                    self.sums[next.columns[0] as usize].take(),
                    &next.coefficients[0],
                );
                if c.is_zero() {
                    continue;
                }
                graded
                    .control
                    .tick(40 * lead.words() + 4 * lead.words() * c.words())?;
                let common = c.gcd(lead);
                let scale = lead.div_exact(&common);
                if !scale.is_one() {
                    let scale = IntFactor::new(&scale);
                    for &column in &columns {
                        graded
                            .control
                            .tick(self.sums[column as usize].scale(&scale))?;
                    }
                }
                (factor, skip) = (-&c.div_exact(&common), 1);
                continue 'add;
            }
            break;
        }
        let mut coefficients = Vec::new();
        columns.retain(|&column| {
            self.present[column as usize] = false;
            let c = self.sums[column as usize].take();
            (!c.is_zero()).then(|| coefficients.push(c)).is_some()
        });
        Ok((columns, coefficients))
    }
}

/// The row of some non-zero terms, without the content that is a unit.
fn normalize(
    graded: &mut Graded<'_>,
    monomials: &[Id],
    (mut columns, mut coefficients): (Vec<u32>, Vec<Int>),
) -> Result<Row> {
    let shortest = coefficients.iter().min_by_key(|c| c.bits());
    let bound = graded.split(shortest.unwrap_or(&Int::ONE))?.1;
    remove_content(&mut coefficients, &bound, graded.control)?;
    let mut best = (0, NONE);
    for (place, (&column, c)) in columns.iter().zip(&coefficients).enumerate() {
        let id = monomials[column as usize];
        // A power of t only lowers a term.
        if place == 0 || graded.table.compare(id, best.1).is_gt() {
            let term = graded.with_t(id, graded.split(c)?.0)?;
            if place == 0 || graded.table.compare(term, best.1).is_gt() {
                best = (place, term);
            }
        }
    }
    columns.swap(0, best.0);
    coefficients.swap(0, best.0);
    Ok(Row {
        lead: best.1,
        columns,
        coefficients,
        known: false,
    })
}

impl Elimination for Exact {
    fn eliminate(&mut self, graded: &mut Graded<'_>, matrix: Matrix) -> Result<Vec<usize>> {
        let width = matrix.monomials.len();
        graded.control.reserve(width * size_of::<IntSum>())?;
        let mut waiting = Waiting::default();
        for (index, multiple) in (0..).zip(matrix.rows) {
            let (column, element) = (multiple.columns[0] as usize, multiple.element);
            graded
                .control
                .tick(60 + 4 * multiple.columns.len() as u64)?;
            let valuation = graded.elements[element].valuations[0].into();
            let row = Row {
                lead: graded.with_t(matrix.monomials[column], valuation)?,
                columns: multiple.columns,
                coefficients: graded.elements[element].coefficients.clone(),
                known: matrix.pivots[column] == index,
            };
            waiting.push(graded, row)?;
        }
        let mut pivots = Pivots {
            rows: Vec::new(),
            places: vec![NONE; width],
            sums: (0..width).map(|_| IntSum::default()).collect(),
            present: vec![false; width],
        };
        let (mut open, mut fresh) = (matrix.open.len(), Vec::new());
        // For each column, whether its reducer is yet to come and has kept its leading term.
        let mut pending: Vec<_> = matrix.pivots.iter().map(|&row| row != NONE).collect();
        while open > 0 {
            graded.control.tick(100)?;
            let mut row = waiting.pop(graded);
            row.known = row.known && std::mem::take(&mut pending[row.columns[0] as usize]);
            open -= usize::from(!row.known);
            if row
                .columns
                .iter()
                .any(|&x| pivots.places[x as usize] != NONE)
            {
                let terms = pivots.reduce(graded, &row)?;
                if terms.0.is_empty() {
                    continue;
                }
                let (lead, known) = (row.lead, row.known);
                row = normalize(graded, &matrix.monomials, terms)?;
                if row.lead != lead {
                    waiting.push(graded, row)?;
                    open += 1;
                    continue;
                }
                row.known = known;
            }
            let column = row.columns[0] as usize;
            if !row.known {
                // Its column's reducer, if any, has lost its leading term and is still to come.
                let displaces = matrix.pivots[column] != NONE;
                open += usize::from(std::mem::take(&mut pending[column]));
                if !(displaces && graded.forms.ideal.saturated) {
                    let ids = row.columns.iter().map(|&x| matrix.monomials[x as usize]);
                    let terms = ids.zip(row.coefficients.iter().cloned());
                    fresh.push(graded.add_element(terms.collect())?);
                }
            }
            pivots.places[column] = pivots.rows.len() as u32;
            pivots.rows.push(row);
        }
        Ok(fresh)
    }
}
