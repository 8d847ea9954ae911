//! The Gröbner cone of a weight, from an initially reduced basis.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use num_integer::Integer;

use super::ideal::Ideal;
use super::weight::Weight;
use crate::control::Control;
use crate::error::Result;
use crate::monomial::exponents;

/// Primitive integer rows for the coordinates (w0, w), each list sorted and without repeats.
pub struct Cone {
    /// The cone is where their products with (w0, w) are not negative, …
    pub inequalities: Vec<Vec<i64>>,
    /// … and where theirs vanish. All inequalities are strict in the relative interior.
    pub equations: Vec<Vec<i64>>,
}

impl Ideal {
    /// The closure of the weights (w0, w), w0 < 0, that share this one's initial ideal in
    /// R[[t]][x].
    pub fn cone(&self, weight: &Weight, control: &Control) -> Result<Cone> {
        let basis = self.initially_reduced(weight, control)?.1;
        let mut equations = BTreeSet::new();
        // Of rows that differ in their first entry only, the largest implies the others.
        let mut tightest: BTreeMap<Vec<i64>, i64> = BTreeMap::new();
        for g in &basis {
            let lead = g.term(0).1;
            let top = weight.0.of(lead);
            let mut seen = HashSet::new();
            // The first term with some monomial in x is the leading term of its coefficient.
            for m in g.monomials().filter(|m| seen.insert(&m[1..])).skip(1) {
                control.tick(50 + 8 * m.len() as u64)?;
                let parts = exponents(lead).iter().zip(m);
                let row: Vec<i64> = parts.map(|(&a, &b)| i64::from(a) - i64::from(b)).collect();
                if weight.0.of(m) == top {
                    equations.insert(primitive(row));
                } else {
                    let first = tightest.entry(row[1..].to_vec()).or_insert(row[0]);
                    *first = row[0].max(*first);
                }
            }
        }
        tightest.insert(vec![0; self.setting.variables()], -1);
        let rows = tightest.into_iter();
        let rows = rows.map(|(rest, first)| primitive([vec![first], rest].concat()));
        Ok(Cone {
            inequalities: Vec::from_iter(rows.collect::<BTreeSet<_>>()),
            equations: Vec::from_iter(equations),
        })
    }
}

fn primitive(mut row: Vec<i64>) -> Vec<i64> {
    let common = row.iter().fold(0, |common, entry| entry.gcd(&common));
    row.iter_mut().for_each(|entry| *entry /= common);
    row
}
