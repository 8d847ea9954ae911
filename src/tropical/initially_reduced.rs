//! Initially reduced standard bases, after Markwig and Ren.
//!
//! Each monomial in x that a leading monomial divides has a *pivot*: the multiple of a basis
//! element with the least power of t there. An entry that the pivot divides is cancelled whole,
//! by cross-multiplying, so all stays polynomial. This ends because pivots are first cleared in
//! the columns of all larger pivots, which they can be since each of their terms is smaller.

use std::collections::{BTreeMap, HashMap};

use super::coefficients::{Adic, Domain, Polynomials, primitive};
use super::ideal::Ideal;
use super::setting::Level;
use super::weight::Weight;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::Coeff;
use crate::monomial::{Id, Table, degree, divides};
use crate::poly::{Poly, PolyRing};

/// The non-zero coefficients of a form, by their monomial in x.
type Row<V> = BTreeMap<Id, V>;

/// A basis element, and the leading monomial of its multiple in some column.
#[derive(Clone, Copy)]
struct Pivot {
    element: usize,
    lead: Id,
}

struct Reducer<'a, D: Domain> {
    domain: &'a D,
    control: &'a Control,
    table: Table,
    /// The leading monomial of each basis element, with its power of t.
    leads: Vec<&'a [u32]>,
    /// Each basis element, with the column of its leading term.
    rows: Vec<(Id, Row<D::Value>)>,
    pivots: HashMap<Id, Option<Pivot>>,
    /// The pivots that are zero in the columns of all larger ones.
    cleared: HashMap<Id, Row<D::Value>>,
}

impl Ideal {
    /// R[[t]][x] under the weight and the tiebreak, and an initially reduced standard basis in it.
    pub fn initially_reduced(
        &self,
        weight: &Weight,
        control: &Control,
    ) -> Result<(PolyRing, Vec<Poly>)> {
        if let Some(index) = self.inhomogeneous {
            let message = format!(
                "an initially reduced basis and a Gröbner cone need homogeneous generators, and \
                 generator {} is not",
                index + 1
            );
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        let ring = (self.setting.series).with_order(weight.order(&self.tiebreak, false));
        let basis = self.basis(&ring, Level::Series, control)?;
        let Some(relation) = self.relation() else {
            let reduced = reduce(&Polynomials::new(&ring, control), &ring, &basis, control)?;
            return Ok((ring, reduced));
        };
        let p = &relation.prime;
        let mut reduced = reduce(&Adic { p, control }, &ring, &basis, control)?;
        if reduced.iter().all(|g| degree(g.term(0).1) > 0) {
            reduced.insert(0, relation.poly(&ring));
        }
        Ok((ring, reduced))
    }
}

fn reduce<D: Domain>(
    domain: &D,
    ring: &PolyRing,
    basis: &[Poly],
    control: &Control,
) -> Result<Vec<Poly>> {
    let mut reducer = Reducer {
        domain,
        control,
        table: Table::new(ring.order.clone(), 0),
        leads: basis.iter().map(|g| g.term(0).1).collect(),
        rows: Vec::new(),
        pivots: HashMap::new(),
        cleared: HashMap::new(),
    };
    for g in basis {
        let row = reducer.import(g)?;
        reducer.rows.push(row);
    }
    let mut reduced = Vec::new();
    for index in 0..basis.len() {
        let (column, row) = reducer.rows[index].clone();
        control.report(reducer.table.degree(column), index, 0);
        let row = reducer.reduce(column, row)?;
        reduced.push(reducer.export(ring, column, &row)?);
        // Short tails make the later pivots cheaper.
        reducer.rows[index].1 = row;
    }
    Ok(reduced)
}

impl<D: Domain> Reducer<'_, D> {
    fn with_t(&mut self, monomial: &[u32], exponent: u32) -> Result<Id> {
        let mut monomial = monomial.to_vec();
        monomial[0] = exponent;
        self.table.intern(&monomial, self.control)
    }

    fn import(&mut self, g: &Poly) -> Result<(Id, Row<D::Value>)> {
        let mut groups: BTreeMap<Id, Vec<(&Coeff, u32)>> = BTreeMap::new();
        for (c, m) in g.terms() {
            let column = self.with_t(m, 0)?;
            groups.entry(column).or_default().push((c, m[0]));
        }
        let mut row = Row::new();
        for (column, terms) in groups {
            row.insert(column, self.domain.join(&terms)?);
        }
        Ok((self.with_t(g.term(0).1, 0)?, row))
    }

    fn export(&self, ring: &PolyRing, lead: Id, row: &Row<D::Value>) -> Result<Poly> {
        let factor = self.domain.normalizer(&row[&lead])?;
        let mut g = ring.zero();
        for (&column, value) in row {
            let value = self.domain.mul(value, &factor)?;
            let mut monomial = self.table.plain(column).to_vec();
            for (c, exponent) in self.domain.terms(&value, column == lead)? {
                monomial[0] = exponent;
                g.push(c, &monomial);
            }
        }
        ring.collect(&g, self.control)
    }

    fn pivot(&mut self, column: Id) -> Result<Option<Pivot>> {
        if let Some(&known) = self.pivots.get(&column) {
            return Ok(known);
        }
        let monomial = self.table.plain(column).to_vec();
        self.control.tick(4 * self.leads.len() as u64)?;
        let dividing =
            (0..self.leads.len()).filter(|&i| divides(&self.leads[i][1..], &monomial[1..]));
        let mut pivot = None;
        if let Some(element) = dividing.min_by_key(|&i| (self.leads[i][0], self.rows[i].1.len())) {
            let lead = self.with_t(&monomial, self.leads[element][0])?;
            pivot = Some(Pivot { element, lead });
        }
        self.pivots.insert(column, pivot);
        Ok(pivot)
    }

    /// The largest pivot that divides its entry of a row, other than the row's own in `column`.
    /// Smaller pivots than that count only for a `whole` reduction.
    fn next(
        &mut self,
        column: Id,
        row: &Row<D::Value>,
        whole: bool,
    ) -> Result<Option<(Id, Pivot)>> {
        let own = self.pivot(column)?.expect("a row leads its column").lead;
        let mut best: Option<(Id, Pivot)> = None;
        for (&other, value) in row {
            self.control.tick(10)?;
            let Some(pivot) = self.pivot(other)?.filter(|pivot| pivot.lead != own) else {
                continue;
            };
            let exceeds = |lead: Id| self.table.compare(pivot.lead, lead).is_gt();
            let needed = u64::from(self.leads[pivot.element][0]);
            if best.is_none_or(|best| exceeds(best.1.lead))
                && (exceeds(own) || whole && self.domain.split(value)?.0 >= needed)
            {
                best = Some((other, pivot));
            }
        }
        Ok(best)
    }

    /// The reduced form of a basis element. The pivots that it needs wait on a stack.
    fn reduce(&mut self, mut column: Id, mut row: Row<D::Value>) -> Result<Row<D::Value>> {
        let mut stack = Vec::new();
        loop {
            let Some((other, pivot)) = self.next(column, &row, stack.is_empty())? else {
                let (columns, mut values): (Vec<_>, Vec<_>) = row.into_iter().unzip();
                primitive(self.domain, &mut values, true)?;
                let finished = columns.into_iter().zip(values).collect();
                let Some(waiting) = stack.pop() else {
                    return Ok(finished);
                };
                self.cleared.insert(column, finished);
                (column, row) = waiting;
                continue;
            };
            if let Some(cleared) = self.cleared.get(&other) {
                self.eliminate(&mut row, other, cleared)?;
                continue;
            }
            let (lead, element) = &self.rows[pivot.element];
            let (ids, mut shifted): (Vec<Id>, _) = (element.keys().copied().collect(), Vec::new());
            (self.table).shift(&ids, *lead, other, &mut shifted, self.control)?;
            let multiple = shifted.into_iter().zip(element.values().cloned());
            stack.push((column, row));
            (column, row) = (other, multiple.collect());
        }
    }

    /// Cancels an entry by a pivot that divides it. The row is multiplied by a unit only.
    fn eliminate(&self, row: &mut Row<D::Value>, column: Id, pivot: &Row<D::Value>) -> Result<()> {
        let domain = self.domain;
        let common = domain.gcd(&row[&column], &pivot[&column])?;
        let factor = domain.div_exact(&row[&column], &common)?;
        let unit = domain.div_exact(&pivot[&column], &common)?;
        if !domain.is_one(&unit) {
            for value in row.values_mut() {
                *value = domain.mul(value, &unit)?;
            }
        }
        let zero = domain.join(&[])?;
        for (&column, value) in pivot {
            let product = domain.mul(value, &factor)?;
            let difference = domain.sub(row.get(&column).unwrap_or(&zero), &product)?;
            match domain.is_zero(&difference) {
                true => row.remove(&column),
                false => row.insert(column, difference),
            };
        }
        Ok(())
    }
}
