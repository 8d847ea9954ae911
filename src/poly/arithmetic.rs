//! Sums and products.

use std::cmp::Ordering;

use super::{Poly, PolyRing, Term};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Coeff;
use crate::monomial::{Id, Table, push_product};

/// With a factor this short, merging beats setting up a table.
const MERGED_FACTOR: usize = 3;

impl PolyRing {
    /// The sum of a list of terms in any order, with repeats and zeros.
    pub fn collect(&self, terms: &Poly, control: &Control) -> Result<Poly> {
        self.reserve_terms(terms.term_count(), control)?;
        let places = self.sorted_places(terms, control)?;
        let mut sum = self.zero();
        for run in places.chunk_by(|&a, &b| terms.term(a).1 == terms.term(b).1) {
            control.tick(terms.stride as u64)?;
            let total = match run {
                [only] => terms.term(*only).0.clone(),
                _ => self.total(terms, run, control)?,
            };
            if !self.ground.is_zero(&total) {
                sum.push(total, terms.term(run[0]).1);
            }
        }
        Ok(sum)
    }

    /// The sum of some coefficients. By halves it stays near linear where sums grow in length.
    fn total(&self, terms: &Poly, places: &[usize], control: &Control) -> Result<Coeff> {
        if let [only] = places {
            return Ok(terms.term(*only).0.clone());
        }
        let (left, right) = places.split_at(places.len() / 2);
        let (a, b) = (
            self.total(terms, left, control)?,
            self.total(terms, right, control)?,
        );
        control.tick(2 * (a.words() + b.words()))?;
        Ok(self.ground.add(&a, &b))
    }

    /// Fails if a list of this many terms would pass the memory limit.
    pub fn reserve_terms(&self, count: usize, control: &Control) -> Result<()> {
        control.reserve(count.saturating_mul(2 * (size_of::<Coeff>() + 4 * self.variables() + 4)))
    }

    /// Copies of some elements, made under the limits.
    pub fn copies<'a>(
        &self,
        list: impl IntoIterator<Item = &'a Poly>,
        control: &Control,
    ) -> Result<Vec<Poly>> {
        let copy = |f: &Poly| {
            self.reserve_terms(f.term_count(), control)?;
            control.tick(4 + f.monomials.len() as u64)?;
            Ok(f.clone())
        };
        list.into_iter().map(copy).collect()
    }

    pub fn add(&self, f: &Poly, g: &Poly, control: &Control) -> Result<Poly> {
        self.reserve_terms(f.term_count() + g.term_count(), control)?;
        let mut sum = self.zero();
        let (mut left, mut right) = (f.terms().peekable(), g.terms().peekable());
        while let (Some(&(a, m)), Some(&(b, n))) = (left.peek(), right.peek()) {
            control.tick(f.stride as u64 + a.words() + b.words())?;
            let outcome = self.order.compare(m, n);
            match outcome {
                Ordering::Greater => sum.push(a.clone(), m),
                Ordering::Less => sum.push(b.clone(), n),
                Ordering::Equal => {
                    let total = self.ground.add(a, b);
                    if !self.ground.is_zero(&total) {
                        sum.push(total, m);
                    }
                }
            }
            left.next_if(|_| outcome.is_ge());
            right.next_if(|_| outcome.is_le());
        }
        for (coefficient, monomial) in left.chain(right) {
            control.tick(f.stride as u64)?;
            sum.push(coefficient.clone(), monomial);
        }
        Ok(sum)
    }

    pub fn neg(&self, f: &Poly) -> Poly {
        Poly {
            stride: f.stride,
            monomials: f.monomials.clone(),
            coefficients: f.coefficients.iter().map(|c| self.ground.neg(c)).collect(),
        }
    }

    /// Like [`PolyRing::neg`], for an element that may be long.
    pub fn negated(&self, f: &Poly, control: &Control) -> Result<Poly> {
        self.reserve_terms(f.term_count(), control)?;
        let mut negative = self.zero();
        for (coefficient, monomial) in f.terms() {
            control.tick(f.stride as u64 + coefficient.words())?;
            negative.push(self.ground.neg(coefficient), monomial);
        }
        Ok(negative)
    }

    pub fn sub(&self, f: &Poly, g: &Poly, control: &Control) -> Result<Poly> {
        self.add(f, &self.negated(g, control)?, control)
    }

    pub fn scale(&self, f: &Poly, factor: &Coeff, control: &Control) -> Result<Poly> {
        self.mul_term(f, (factor, &vec![0; f.stride]), control)
    }

    /// The product with a term. At most one of the two is a vector.
    pub fn mul_term(&self, f: &Poly, term: Term<'_>, control: &Control) -> Result<Poly> {
        self.reserve_terms(f.term_count(), control)?;
        let mut product = self.zero();
        for (coefficient, monomial) in f.terms() {
            control.tick(f.stride as u64 + 2 * coefficient.words() * term.0.words())?;
            let coefficient = self.ground.mul(coefficient, term.0);
            if !self.ground.is_zero(&coefficient) {
                push_product(monomial, term.1, &mut product.monomials)?;
                product.coefficients.push(coefficient);
            }
        }
        Ok(product)
    }

    /// The product. At most one of the two is a vector.
    pub fn mul(&self, f: &Poly, g: &Poly, control: &Control) -> Result<Poly> {
        let (short, long) = if f.term_count() < g.term_count() {
            (f, g)
        } else {
            (g, f)
        };
        if short.term_count() > MERGED_FACTOR {
            return self.combine([(f, g)], control);
        }
        short.terms().try_fold(self.zero(), |sum, term| {
            self.add(&sum, &self.mul_term(long, term, control)?, control)
        })
    }

    /// The sum of the products of some pairs. At most one of each pair is a vector.
    pub fn combine<'a>(
        &self,
        pairs: impl IntoIterator<Item = (&'a Poly, &'a Poly)>,
        control: &Control,
    ) -> Result<Poly> {
        let pairs: Vec<_> = pairs.into_iter().collect();
        let rank = pairs.iter().flat_map(|&(f, g)| [f, g]);
        let rank = rank.map(Poly::last_component).max().unwrap_or(0);
        let mut table = Table::new(self.order.clone(), rank);
        let one = table.intern(&vec![0; self.variables() + 1], control)?;
        let mut sums: Vec<Option<Coeff>> = Vec::new();
        let mut row = Vec::new();
        for (f, g) in pairs {
            let (scalar, other) = if f.last_component() == 0 {
                (f, g)
            } else {
                (g, f)
            };
            let ids = scalar.monomials().map(|m| table.intern(m, control));
            let ids = ids.collect::<Result<Vec<Id>>>()?;
            for (factor, monomial) in other.terms() {
                let target = table.intern(monomial, control)?;
                row.clear();
                table.shift(&ids, one, target, &mut row, control)?;
                sums.resize(table.count(), None);
                for (&id, coefficient) in row.iter().zip(&scalar.coefficients) {
                    control.tick(4 + 2 * factor.words() * coefficient.words())?;
                    let product = self.ground.mul(factor, coefficient);
                    let sum = &mut sums[id as usize];
                    *sum = Some(match sum {
                        Some(sum) => self.ground.add(sum, &product),
                        None => product,
                    });
                }
            }
        }
        self.reserve_terms(sums.len(), control)?;
        let terms = (0..).zip(sums).filter_map(|(id, sum)| Some((id, sum?)));
        let mut terms: Vec<_> = terms.filter(|x| !self.ground.is_zero(&x.1)).collect();
        control.sort(&mut terms, 2, |a, b| table.compare(b.0, a.0))?;
        let mut total = self.zero();
        for (id, coefficient) in terms {
            total.push(coefficient, table.plain(id));
        }
        Ok(total)
    }
}
