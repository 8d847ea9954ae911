//! Monomial orderings, as lists of integer weight rows.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use once_cell::race::OnceBox;

use super::component;
use super::key::KeyLayout;
use crate::ground::Int;

/// What a row adds for the component of a monomial.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Components {
    Ignored,
    /// The index: Singular's `C`.
    Ascending,
    /// Minus the index: Singular's `c`.
    Descending,
    /// One weight for each component from 1 on. The others weigh 0.
    Listed(Vec<Int>),
}

/// One linear function of the exponents, plus a weight for the component.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct WeightRow {
    /// The non-zero weights, each with the index of its variable, ascending.
    pub weights: Vec<(usize, Int)>,
    pub components: Components,
}

impl WeightRow {
    /// The row with these weights for the variables from `first` on.
    pub fn dense(first: usize, weights: impl IntoIterator<Item = Int>) -> Self {
        WeightRow {
            weights: (first..).zip(weights).filter(|w| !w.1.is_zero()).collect(),
            components: Components::Ignored,
        }
    }

    /// The row that compares components alone.
    pub fn of_components(components: Components) -> Self {
        WeightRow {
            weights: Vec::new(),
            components,
        }
    }

    /// The weight of one variable.
    pub fn of_variable(&self, variable: usize) -> Int {
        let place = self.weights.binary_search_by_key(&variable, |w| w.0);
        place.map_or(Int::ZERO, |place| self.weights[place].1.clone())
    }

    /// The weight of one component.
    #[inline]
    pub fn of_component(&self, component: u32) -> Int {
        match &self.components {
            Components::Ignored => Int::ZERO,
            Components::Ascending => Int::Small(component.into()),
            Components::Descending => Int::Small(-i64::from(component)),
            Components::Listed(list) => {
                let weight = list.get((component as usize).wrapping_sub(1));
                weight.cloned().unwrap_or_default()
            }
        }
    }

    /// The weight of a plain monomial.
    pub fn of(&self, monomial: &[u32]) -> Int {
        let start = self.of_component(component(monomial));
        self.weights.iter().fold(start, |sum, (variable, weight)| {
            &sum + &(weight * &Int::Small(monomial[*variable].into()))
        })
    }

    /// Compares the weights of two plain monomials.
    #[inline]
    pub fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        let mut difference = 0i128;
        if component(a) != component(b) {
            match &self.of_component(component(a)) - &self.of_component(component(b)) {
                Int::Small(x) => difference = x.into(),
                Int::Big(_) => return self.of(a).cmp(&self.of(b)),
            }
        }
        for (variable, weight) in &self.weights {
            let Int::Small(weight) = weight else {
                return self.of(a).cmp(&self.of(b));
            };
            let step = i64::from(a[*variable]) - i64::from(b[*variable]);
            difference += i128::from(*weight) * i128::from(step);
        }
        difference.cmp(&0)
    }
}

/// An ordering of module monomials: the first row on which two differ decides, and the larger
/// weight wins.
#[derive(Clone, Debug)]
pub struct MonomialOrder {
    variables: usize,
    rows: Arc<[WeightRow]>,
    /// The first layouts for ideals and for modules of a small rank, which small calls share.
    layouts: Arc<[OnceBox<Arc<KeyLayout>>; 2]>,
    /// The blocks that the rows came from, for printing. Equality ignores them.
    spelling: Option<Arc<str>>,
}

impl PartialEq for MonomialOrder {
    fn eq(&self, other: &Self) -> bool {
        self.variables == other.variables && self.rows == other.rows
    }
}

impl Eq for MonomialOrder {}

impl Hash for MonomialOrder {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.rows.hash(state);
    }
}

impl MonomialOrder {
    /// The ordering of these rows, which must tell any two monomials of one component apart.
    /// Components are compared last, as by `C`, unless a row is `C` or `c`.
    pub fn new(variables: usize, mut rows: Vec<WeightRow>) -> Self {
        let by_index = |row: &WeightRow| {
            let indexed = matches!(
                row.components,
                Components::Ascending | Components::Descending
            );
            indexed && row.weights.is_empty()
        };
        if !rows.iter().any(by_index) {
            rows.push(WeightRow::of_components(Components::Ascending));
        }
        MonomialOrder {
            variables,
            rows: rows.into(),
            layouts: Arc::default(),
            spelling: None,
        }
    }

    /// The same ordering, which prints as `spelling`.
    pub fn spelled(mut self, spelling: &str) -> Self {
        self.spelling = Some(spelling.into());
        self
    }

    pub fn spelling(&self) -> Option<&str> {
        self.spelling.as_deref()
    }

    /// The degree reverse lexicographic ordering, `dp`.
    pub fn degree_reverse(variables: usize) -> Self {
        let degree = WeightRow::dense(0, vec![Int::ONE; variables]);
        let ties = (1..variables)
            .rev()
            .map(|last| WeightRow::dense(last, [Int::Small(-1)]));
        MonomialOrder::new(variables, std::iter::once(degree).chain(ties).collect())
    }

    /// The ordering that compares by `row` first, with this one to break ties. It may have more
    /// variables, provided that the result is total.
    pub fn after(&self, row: WeightRow, variables: usize) -> Self {
        let rows = std::iter::once(row).chain(self.rows.iter().cloned());
        MonomialOrder::new(variables, rows.collect())
    }

    /// This ordering, and then `dp` on new variables, of which those marked go first under `ds`.
    pub fn extended(&self, local: &[bool]) -> MonomialOrder {
        let (first, mut rows) = (self.variables, self.rows.to_vec());
        for (is_local, weight) in [(true, -1i64), (false, 1)] {
            let weights = local
                .iter()
                .map(|&x| Int::Small(weight * i64::from(x == is_local)));
            let degree = WeightRow::dense(first, weights);
            let ties = degree.weights.iter().skip(1).rev();
            let ties: Vec<_> = ties
                .map(|x| WeightRow::dense(x.0, [Int::Small(-1)]))
                .collect();
            rows.extend((!degree.weights.is_empty()).then_some(degree));
            rows.extend(ties);
        }
        MonomialOrder::new(first + local.len(), rows)
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    pub fn rows(&self) -> &[WeightRow] {
        &self.rows
    }

    /// A layout for monomials of a small degree, up to this component.
    pub(super) fn first_layout(&self, components: u32) -> Arc<KeyLayout> {
        let new = |components| Arc::new(KeyLayout::new(self, components, 15));
        let (place, bound) = match components {
            0 => (0, 0),
            1..=3 => (1, 3),
            _ => return new(components),
        };
        self.layouts[place]
            .get_or_init(|| Box::new(new(bound)))
            .clone()
    }

    /// Compares two plain monomials.
    pub fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        for row in self.rows.iter() {
            let outcome = row.compare(a, b);
            if outcome.is_ne() {
                return outcome;
            }
        }
        Ordering::Equal
    }

    /// For each variable, whether it is smaller than 1.
    pub fn local_variables(&self) -> Vec<bool> {
        let mut local = vec![false; self.variables];
        for (variable, weight) in self.rows.iter().rev().flat_map(|row| &row.weights) {
            local[*variable] = weight.is_negative();
        }
        local
    }

    /// For each variable, the index of the first row that weighs it.
    pub fn deciding_rows(&self) -> Vec<usize> {
        let mut first = vec![0; self.variables];
        for (index, row) in self.rows.iter().enumerate().rev() {
            row.weights
                .iter()
                .for_each(|weight| first[weight.0] = index);
        }
        first
    }

    /// Whether every variable is larger than 1.
    pub fn is_global(&self) -> bool {
        !self.local_variables().contains(&true)
    }
}
