//! The conditions that a division can meet, each straight from its definition.

use super::algebra::{Algebra, Element, Monomial, leading, leading_term};
use super::paper::Identity;

/// A division of f, whose conditions are to be checked.
pub struct Claim<'a> {
    pub algebra: &'a Algebra,
    pub f: Element,
    pub divisors: Vec<Element>,
    pub identity: Identity,
}

/// Whether the leading term is 1.
pub fn is_unit(f: &Element) -> bool {
    leading(f).is_some_and(|(m, c)| m.degree() == 0 && m.component == 0 && c.is_one())
}

/// `LM(q)·LM(g)`, unless one is zero.
pub fn leading_product(algebra: &Algebra, q: &Element, g: &Element) -> Option<Monomial> {
    Some(algebra.product(leading(q)?.0, leading(g)?.0))
}

impl Claim<'_> {
    /// The left side minus the right side.
    pub fn defect(&self) -> Element {
        let (algebra, identity) = (self.algebra, &self.identity);
        let sum = algebra.combine(&identity.quotients, &self.divisors);
        let rest = algebra.sub(&algebra.mul(&identity.unit, &self.f), &sum);
        algebra.sub(&rest, &identity.remainder)
    }

    fn pairs(&self) -> impl Iterator<Item = (&Element, &Element)> {
        self.identity.quotients.iter().zip(&self.divisors)
    }

    pub fn id1(&self) -> bool {
        let bound = leading(&self.f).map(|lead| lead.0.clone());
        (self.pairs()).all(|(q, g)| leading_product(self.algebra, q, g) <= bound)
    }

    pub fn id2(&self) -> bool {
        let lead = leading(&self.identity.remainder);
        lead.is_none_or(|lead| !self.algebra.in_leading_module(lead, &self.divisors))
    }

    pub fn sid2(&self) -> bool {
        let terms = self.identity.remainder.iter();
        let is_lead = |m: &Monomial| {
            terms
                .clone()
                .all(|n| n.0.component != m.component || n.0 <= m)
        };
        let mut leads = terms.clone().filter(|term| is_lead(term.0));
        leads.all(|lead| !self.algebra.in_leading_module(lead, &self.divisors))
    }

    pub fn dd1(&self) -> bool {
        self.pairs().enumerate().all(|(index, (q, g))| {
            let lead = leading_term(g);
            let (product, earlier) = (self.algebra.mul(q, &lead), &self.divisors[..index]);
            // Under zero divisors, a term of q that the product loses would escape the condition.
            product.len() == q.len()
                && (product.iter()).all(|term| !self.algebra.in_leading_module(term, earlier))
        })
    }

    pub fn dd2(&self) -> bool {
        let mut terms = self.identity.remainder.iter();
        terms.all(|term| !self.algebra.in_leading_module(term, &self.divisors))
    }

    pub fn ddh(&self) -> bool {
        let x_degree = |m: &Monomial| self.algebra.x_degree(m);
        let of = |f: &Element| leading(f).map(|lead| x_degree(lead.0));
        let fits = |m: &Monomial, more: i64| Some(x_degree(m) + more) == of(&self.f);
        self.identity.remainder.keys().all(|m| fits(m, 0))
            && (self.pairs()).all(|(q, g)| q.keys().all(|m| of(g).is_some_and(|d| fits(m, d))))
    }

    /// Asserts all that a weak division promises.
    pub fn assert_weak(&self, context: &dyn std::fmt::Display) {
        assert!(self.defect().is_empty(), "the identity fails: {context}");
        assert!(is_unit(&self.identity.unit), "LT(u) is not 1: {context}");
        assert!(self.id1(), "ID1 fails: {context}");
        assert!(self.id2(), "ID2 fails: {context}");
    }
}
