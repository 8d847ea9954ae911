//! A basis as rows, with one exact coefficient for each monomial in x.

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use crate::control::Control;
use crate::error::Result;
use crate::ground::Coeff;
use crate::monomial::{Id, Table, divides};
use crate::poly::{Poly, PolyRing};

/// The multiple of a basis element that has the least valuation in some column.
#[derive(Clone, Copy)]
pub struct Pivot {
    pub element: usize,
    /// Its leading monomial, with the power of t.
    pub lead: Id,
    pub valuation: u32,
}

struct Row<V> {
    lead: Id,
    columns: Vec<Id>,
    values: Rc<[V]>,
}

/// A column is a monomial without t.
pub struct Pivots<'a, V> {
    pub table: Table,
    control: &'a Control,
    basis: &'a [Poly],
    rows: Vec<Row<V>>,
    known: HashMap<Id, Option<Pivot>>,
}

impl<'a, V> Pivots<'a, V> {
    /// `join` gives the value of a sum of terms `c·t^e`.
    pub fn new(
        ring: &PolyRing,
        basis: &'a [Poly],
        join: impl Fn(&[(&Coeff, u32)]) -> Result<V>,
        control: &'a Control,
    ) -> Result<Self> {
        let mut pivots = Pivots {
            table: Table::new(ring.order.clone(), 0),
            control,
            basis,
            rows: Vec::new(),
            known: HashMap::new(),
        };
        for g in basis {
            let mut groups: BTreeMap<Id, Vec<(&Coeff, u32)>> = BTreeMap::new();
            for (c, m) in g.terms() {
                let column = pivots.with_t(m, 0)?;
                groups.entry(column).or_default().push((c, m[0]));
            }
            let row = Row {
                lead: pivots.with_t(g.term(0).1, 0)?,
                columns: groups.keys().copied().collect(),
                values: groups.values().map(|x| join(x)).collect::<Result<_>>()?,
            };
            pivots.rows.push(row);
        }
        Ok(pivots)
    }

    fn with_t(&mut self, monomial: &[u32], exponent: u32) -> Result<Id> {
        let mut monomial = monomial.to_vec();
        monomial[0] = exponent;
        self.table.intern(&monomial, self.control)
    }

    /// The column of an element's leading term. The element is its pivot, as the basis is minimal.
    pub fn column_of(&self, element: usize) -> Id {
        let column = self.rows[element].lead;
        (self.control).report(self.table.degree(column), element + 1, 0);
        column
    }

    pub fn get(&mut self, column: Id) -> Result<Option<Pivot>> {
        if let Some(&known) = self.known.get(&column) {
            return Ok(known);
        }
        let (basis, monomial) = (self.basis, self.table.plain(column).to_vec());
        self.control.tick(20 + 4 * basis.len() as u64)?;
        let lead = |i: usize| basis[i].term(0).1;
        let dividing = (0..basis.len()).filter(|&i| divides(&lead(i)[1..], &monomial[1..]));
        let mut pivot = None;
        if let Some(element) = dividing.min_by_key(|&i| (lead(i)[0], basis[i].term_count())) {
            let valuation = lead(element)[0];
            pivot = Some(Pivot {
                element,
                lead: self.with_t(&monomial, valuation)?,
                valuation,
            });
        }
        self.known.insert(column, pivot);
        Ok(pivot)
    }

    /// The columns and the entries of the multiple of an element that leads in this column.
    pub fn row(&mut self, element: usize, column: Id) -> Result<(Vec<Id>, Rc<[V]>)> {
        let (row, mut columns) = (&self.rows[element], Vec::new());
        (self.table).shift(&row.columns, row.lead, column, &mut columns, self.control)?;
        Ok((columns, row.values.clone()))
    }

    /// Appends the term `c·t^exponent` in a column.
    pub fn push(&self, terms: &mut Poly, c: Coeff, exponent: u32, column: Id) {
        let mut monomial = self.table.plain(column).to_vec();
        monomial[0] = exponent;
        terms.push(c, &monomial);
    }
}
