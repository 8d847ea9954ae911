//! Initial reduction over K[t].
//!
//! An entry that its pivot divides is cancelled whole, by cross-multiplying with a unit. This ends
//! because each pivot is first cleared in the columns of all larger pivots, which divide its
//! entries there since those are smaller than its leading term.

use std::collections::{BTreeMap, HashMap};

use super::pivots::{Pivot, Pivots};
use crate::algebra::Line;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Coeff;
use crate::monomial::{Id, MonomialOrder};
use crate::poly::{Poly, PolyRing};

/// The non-zero entries, by column.
type Row = BTreeMap<Id, Poly>;

struct Reducer<'a> {
    line: Line<'a>,
    pivots: Pivots<'a, Poly>,
    /// The pivots that are zero in the columns of all larger ones.
    cleared: HashMap<Id, Row>,
}

/// The term of a non-zero polynomial in t that has the least exponent.
fn lowest(value: &Poly) -> (&Coeff, u32) {
    let (c, m) = value.term(value.term_count() - 1);
    (c, m[0])
}

pub fn reduce(ring: &PolyRing, basis: &[Poly], control: &Control) -> Result<Vec<Poly>> {
    let in_t = &PolyRing::anonymous(ring.ground.clone(), 0, MonomialOrder::degree_reverse(1));
    let join = |terms: &[(&Coeff, u32)]| {
        let mut sum = in_t.zero();
        for &(c, exponent) in terms.iter().rev() {
            sum.push(c.clone(), &[exponent, 0]);
        }
        Ok(sum)
    };
    let mut reducer = Reducer {
        line: Line {
            ring: in_t,
            control,
        },
        pivots: Pivots::new(ring, basis, join, control)?,
        cleared: HashMap::new(),
    };
    let mut reduced = Vec::new();
    for element in 0..basis.len() {
        let column = reducer.pivots.column_of(element);
        let row = reducer.reduce(element, column)?;
        let factor = ring.ground.inverse(lowest(&row[&column]).0, control)?;
        let factor = factor.expect("the ground ring is a field");
        let mut terms = ring.zero();
        for (&column, value) in &row {
            for (c, m) in in_t.scale(value, &factor, control)?.terms() {
                reducer.pivots.push(&mut terms, c.clone(), m[0], column);
            }
        }
        reduced.push(ring.collect(&terms, control)?);
    }
    Ok(reduced)
}

impl Reducer<'_> {
    fn row(&mut self, element: usize, column: Id) -> Result<Row> {
        let (columns, values) = self.pivots.row(element, column)?;
        Ok(columns.into_iter().zip(values.iter().cloned()).collect())
    }

    /// The largest pivot that divides its entry of a row, other than the row's own in `column`.
    /// Smaller pivots than that count only for a `whole` reduction.
    fn next(&mut self, column: Id, row: &Row, whole: bool) -> Result<Option<(Id, Pivot)>> {
        let own = self.pivots.get(column)?.expect("the row is a pivot").lead;
        let mut best: Option<(Id, Pivot)> = None;
        for (&other, value) in row {
            self.line.control.tick(10)?;
            let Some(pivot) = self.pivots.get(other)?.filter(|_| other != column) else {
                continue;
            };
            let exceeds = |lead: Id| self.pivots.table.compare(pivot.lead, lead).is_gt();
            if best.is_none_or(|best| exceeds(best.1.lead))
                && (exceeds(own) || whole && lowest(value).1 >= pivot.valuation)
            {
                best = Some((other, pivot));
            }
        }
        Ok(best)
    }

    /// The reduced form of a basis element. Rows wait on a stack for the pivots that they need.
    fn reduce(&mut self, element: usize, mut column: Id) -> Result<Row> {
        let (mut row, mut stack) = (self.row(element, column)?, Vec::new());
        loop {
            match self.next(column, &row, stack.is_empty())? {
                Some((other, _)) if self.cleared.contains_key(&other) => {
                    self.eliminate(&mut row, other)?;
                }
                Some((other, pivot)) => {
                    stack.push((column, row));
                    (column, row) = (other, self.row(pivot.element, other)?);
                }
                None => {
                    let Some(waiting) = stack.pop() else {
                        return Ok(row);
                    };
                    self.cleared.insert(column, row);
                    (column, row) = waiting;
                }
            }
        }
    }

    /// Cancels an entry by the cleared pivot of its column.
    fn eliminate(&self, row: &mut Row, column: Id) -> Result<()> {
        let (line, pivot) = (self.line, &self.cleared[&column]);
        let Line { ring, control } = line;
        let common = line.gcd(&row[&column], &pivot[&column])?;
        let factor = line.div_rem(&row[&column], &common)?.0;
        let unit = line.div_rem(&pivot[&column], &common)?.0;
        for value in row.values_mut() {
            *value = ring.mul(value, &unit, control)?;
        }
        for (&column, value) in pivot {
            let entry = row.entry(column).or_insert_with(|| ring.zero());
            *entry = ring.sub(entry, &ring.mul(value, &factor, control)?, control)?;
        }
        row.retain(|_, value| !value.is_zero());
        self.remove_unit(row)
    }

    /// Divides a row by the largest factor of all its entries that t does not divide.
    fn remove_unit(&self, row: &mut Row) -> Result<()> {
        let Line { ring, .. } = self.line;
        let shortest = row.values().min_by_key(|value| value.term_count());
        let shortest = shortest.expect("the leading term stays");
        let power = ring.term(ring.ground.one(), &[lowest(shortest).1, 0]);
        let mut content = self.line.div_rem(shortest, &power)?.0;
        for value in row.values() {
            if content.term_count() > 1 {
                content = self.line.gcd(&content, value)?;
            }
        }
        // A constant is divided out too, which keeps fractions short.
        for value in row.values_mut() {
            *value = self.line.div_rem(value, &content)?.0;
        }
        Ok(())
    }
}
