//! The linear relations among monomials, and their echelon form under a weight.

use std::cmp::Ordering;
use std::mem::take;
use std::sync::Arc;

use super::Element;
use super::monomials::Monomials;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::polyhedra::Vector;
use crate::variety::coefficients::{Domain, Fraction, Place, clear};

pub type Rows<D> = Vec<Vec<<D as Domain>::Element>>;

/// A basis of the elements of the ideal that have only the candidates as monomials.
pub fn relations<D: Domain>(
    domain: &D,
    candidates: &[u32],
    forms: &[&Fraction<D>],
    standard: &[u32],
    control: &Control,
) -> Result<Rows<D>> {
    // The standard monomials that are no candidates get columns at the end, to be eliminated.
    let mut width = candidates.len();
    let column = |monomial: &u32| {
        candidates.binary_search(monomial).unwrap_or_else(|_| {
            width += 1;
            width - 1
        })
    };
    let columns: Vec<usize> = standard.iter().map(column).collect();
    control.reserve((width - standard.len()) * width * size_of::<D::Element>())?;
    let mut rows: Rows<D> = Vec::new();
    for (own, form) in forms.iter().enumerate() {
        if standard.binary_search(&candidates[own]).is_err() {
            control.tick(width as u64)?;
            let mut row = vec![domain.integer(0); width];
            row[own] = domain.neg(&form.denominator);
            (form.entries.iter()).for_each(|(i, c)| row[columns[*i as usize]] = c.clone());
            rows.push(row);
        }
    }
    let size = |row: &[D::Element]| -> u64 {
        let entries = row.iter().filter(|x| !domain.is_zero(x));
        entries.map(|x| domain.words(x)).sum()
    };
    for column in (candidates.len()..width).rev() {
        control.tick((rows.len() * column / 4) as u64)?;
        let usable = (0..rows.len()).filter(|&i| !domain.is_zero(&rows[i][column]));
        let pivot = usable.min_by_key(|&i| size(&rows[i]));
        let pivot = rows.swap_remove(pivot.expect("the candidates span the quotient"));
        for row in &mut rows {
            clear(domain, row, column, &pivot, control)?;
            row.pop();
        }
    }
    Ok(rows)
}

/// Compares terms by a list of weights.
struct Scales<'a> {
    rows: &'a [Vector],
    /// The weights of each candidate, one after the other.
    weights: Vec<Int>,
}

impl<'a> Scales<'a> {
    fn new(rows: &'a [Vector], monomials: &Monomials, candidates: &[u32]) -> Self {
        let mut weights = Vec::with_capacity(rows.len() * candidates.len());
        for monomial in candidates.iter().map(|&place| monomials.get(place)) {
            weights.extend(rows.iter().map(|row| {
                let factors = row[1..].iter().zip(monomial).filter(|x| *x.1 > 0);
                factors.fold(Int::ZERO, |sum, (w, &e)| &sum + &(w * &i64::from(e).into()))
            }));
        }
        Scales { rows, weights }
    }

    /// For terms given by their column and their valuation.
    fn compare(&self, a: (usize, i64), b: (usize, i64)) -> Ordering {
        let count = self.rows.len();
        let by_row = |(i, row): (usize, &Vector)| {
            let gap = &self.weights[a.0 * count + i] - &self.weights[b.0 * count + i];
            gap.cmp(&(&row[0] * &(a.1 - b.1).into()))
        };
        let mut verdicts = self.rows.iter().enumerate().map(by_row);
        verdicts.find(|x| x.is_ne()).unwrap_or(Ordering::Equal)
    }
}

/// The basis of the relations in which no leading monomial occurs twice. A row keeps its leading
/// term when a later one is taken off it, so one pass is enough.
pub fn reduced<D: Domain>(
    domain: &D,
    relations: &Rows<D>,
    monomials: &Arc<Monomials>,
    candidates: &[u32],
    weights: &[Vector],
    control: &Control,
) -> Result<Vec<Element>> {
    control.tick((4 * candidates.len() * (weights.len() + relations.len().pow(2))) as u64)?;
    let scales = Scales::new(weights, monomials, candidates);
    let terms = |row: &[D::Element]| -> Vec<(usize, i64)> {
        let entries = row.iter().enumerate().filter(|x| !domain.is_zero(x.1));
        entries
            .map(|(i, c)| (i, domain.value(c, Place::Zero)))
            .collect()
    };
    let lead = |terms: &[(usize, i64)]| {
        let largest = terms.iter().max_by(|a, b| scales.compare(**a, **b));
        *largest.expect("the relations are independent")
    };
    let mut rows = std::borrow::Cow::Borrowed(relations);
    for place in (0..relations.len()).filter(|_| relations.len() > 1) {
        let rows = rows.to_mut();
        let pivot = take(&mut rows[place]);
        let column = lead(&terms(&pivot)).0;
        for row in rows.iter_mut().filter(|row| !row.is_empty()) {
            clear(domain, row, column, &pivot, control)?;
        }
        rows[place] = pivot;
    }
    let element = |row: &Vec<D::Element>| {
        let terms = terms(row);
        let lead = lead(&terms);
        let descending = terms.into_iter().rev();
        let (initial, rest): (Vec<_>, Vec<_>) =
            descending.partition(|&x| scales.compare(x, lead).is_eq());
        Element {
            monomials: monomials.clone(),
            digits: initial.iter().map(|x| domain.digit(&row[x.0])).collect(),
            terms: initial
                .iter()
                .chain(&rest)
                .map(|x| (candidates[x.0], x.1))
                .collect(),
        }
    };
    Ok(rows.iter().map(element).collect())
}
