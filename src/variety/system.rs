//! Ideals over k or k(t), and what the general engine does for them: bases and saturations.

use std::sync::Arc;

use super::cell::{excess, homogeneity_space};
use super::staircase;
use crate::basis::derived::saturate;
use crate::basis::{Options, standard_basis};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Ground, Int};
use crate::monomial::{MonomialOrder, WeightRow, checked_exponent, degree};
use crate::poly::{Poly, PolyRing};
use crate::polyhedra::Span;

/// Non-zero polynomials. Over k(t) they lie in k[x,t], with t as the last and least variable. Their
/// terms may come in any order, but in a basis they are sorted.
#[derive(Clone)]
pub struct System {
    pub field: Arc<dyn Ground>,
    /// The number of the variables x.
    pub variables: usize,
    pub has_t: bool,
    pub polys: Vec<Poly>,
}

impl System {
    pub fn width(&self) -> usize {
        self.variables + usize::from(self.has_t)
    }

    pub fn with(&self, polys: Vec<Poly>) -> System {
        System {
            field: self.field.clone(),
            polys,
            ..*self
        }
    }

    /// The exponents in x of the first terms.
    pub fn leads(&self) -> Vec<Vec<u32>> {
        let lead = |g: &Poly| g.term(0).1[..self.variables].to_vec();
        self.polys.iter().map(lead).collect()
    }

    /// Whether a basis is that of the unit ideal.
    pub fn is_unit(&self) -> bool {
        self.leads().iter().any(|lead| degree(lead) == 0)
    }

    /// The largest degree of a term in x, or in t.
    pub fn degree(&self) -> usize {
        let degrees = |m: &[u32]| degree(&m[..self.variables]).max(m[self.variables].into());
        let monomials = self.polys.iter().flat_map(Poly::monomials);
        monomials.map(degrees).max().unwrap_or(0) as usize
    }

    /// The weights (0, w) for which each polynomial is homogeneous.
    pub fn grading(&self, control: &Control) -> Result<Span> {
        let (n, mut differences) = (self.variables, Span::new(self.variables + 1));
        for f in &self.polys {
            control.tick((f.term_count() * n * (1 + differences.rank())) as u64)?;
            let first = &f.term(0).1[..n];
            differences = differences.with(f.monomials().map(|m| excess((0, first), (0, &m[..n]))));
        }
        Ok(homogeneity_space(n + 1, differences.rows().to_vec()))
    }

    /// The ring that compares by `dp` on one block of variables after the other, and then by t.
    fn ring(&self, blocks: &[&[usize]]) -> PolyRing {
        let (mut rows, t) = (Vec::new(), [self.variables]);
        for block in blocks.iter().chain(self.has_t.then_some(&&t[..])) {
            let ones = (0..self.width()).map(|i| i64::from(block.contains(&i)).into());
            rows.push(WeightRow::dense(0, ones));
            let ties = block.iter().skip(1).rev();
            rows.extend(ties.map(|&last| WeightRow::dense(last, [Int::Small(-1)])));
        }
        PolyRing::anonymous(
            self.field.clone(),
            0,
            MonomialOrder::new(self.width(), rows),
        )
    }

    fn sorted(&self, ring: &PolyRing, control: &Control) -> Result<Vec<Poly>> {
        let polys = self.polys.iter().map(|f| ring.collect(f, control));
        let mut polys = polys.collect::<Result<Vec<_>>>()?;
        polys.retain(|f| !f.is_zero());
        Ok(polys)
    }

    /// A minimal basis for blocks of variables. The variables of later blocks count as coefficients.
    fn basis_for(&self, blocks: &[&[usize]], control: &Control) -> Result<System> {
        let ring = self.ring(blocks);
        let mut basis = self.sorted(&ring, control)?;
        if basis.len() > 1 {
            basis = standard_basis(&ring, &basis, &Options::default(), control)?;
        }
        basis.sort_by(|f, g| ring.order.compare(f.term(0).1, g.term(0).1));
        let mut kept: Vec<Poly> = Vec::new();
        for g in basis {
            control.tick((kept.len() * self.variables) as u64)?;
            let divides = |f: &Poly| blocks[0].iter().all(|&i| f.term(0).1[i] <= g.term(0).1[i]);
            if !kept.iter().any(divides) {
                kept.push(g);
            }
        }
        Ok(self.with(kept))
    }

    /// A minimal basis under `dp`.
    pub fn basis(&self, control: &Control) -> Result<System> {
        self.basis_for(&[&Vec::from_iter(0..self.variables)], control)
    }

    /// The image when each monomial is rewritten, given its polynomial's place.
    fn mapped(
        &self,
        variables: usize,
        has_t: bool,
        rewrite: impl Fn(usize, &[u32], &mut [u32]),
    ) -> System {
        let width = variables + usize::from(has_t);
        let image = |(place, f): (usize, &Poly)| {
            let mut image = Poly::with_capacity(width, f.term_count());
            let mut monomial = vec![0; width + 1];
            for (c, m) in f.terms() {
                rewrite(place, m, &mut monomial);
                image.push(c.clone(), &monomial);
            }
            image
        };
        System {
            field: self.field.clone(),
            variables,
            has_t,
            polys: self.polys.iter().enumerate().map(image).collect(),
        }
    }

    /// The forms, with a new last variable.
    pub fn homogenised(&self) -> Result<System> {
        let n = self.variables;
        let top =
            |f: &Poly| checked_exponent(f.monomials().map(|m| degree(&m[..n])).max().unwrap_or(0));
        let tops = self.polys.iter().map(top).collect::<Result<Vec<_>>>()?;
        Ok(self.mapped(n + 1, self.has_t, |place, m, image| {
            image[..n].copy_from_slice(&m[..n]);
            image[n] = tops[place] - degree(&m[..n]) as u32;
            image[n + 1] = m[n];
        }))
    }

    /// The system in these variables, with all others set to 1.
    pub fn restricted(&self, kept: &[usize]) -> System {
        self.mapped(kept.len(), self.has_t, |_, m, image| {
            (image.iter_mut().zip(kept)).for_each(|(e, &i)| *e = m[i]);
            image[kept.len()] = m[self.variables];
        })
    }

    /// The system over k(t), where t is one of the variables of a system over k.
    pub fn over_variable(&self, t: usize) -> System {
        self.mapped(self.variables - 1, true, |_, m, image| {
            image.copy_from_slice(m);
            image[t..self.variables].rotate_left(1);
        })
    }

    /// Each polynomial divided by its largest monomial factor in some variables.
    fn without_factors(&self, divided: impl Fn(usize) -> bool) -> System {
        let least = |f: &Poly, i| f.monomials().map(|m| m[i]).min().filter(|_| divided(i));
        let factor = |f| {
            (0..=self.width())
                .map(|i| least(f, i).unwrap_or(0))
                .collect()
        };
        let factors: Vec<Vec<u32>> = self.polys.iter().map(factor).collect();
        self.mapped(self.variables, self.has_t, |place, m, image| {
            let pairs = m.iter().zip(&factors[place]);
            (image.iter_mut().zip(pairs)).for_each(|(e, (a, b))| *e = a - b);
        })
    }

    /// A `dp` basis of the saturation of a homogeneous ideal by all variables.
    ///
    /// Under a reverse lexicographic ordering, a basis is saturated by the last variable once each
    /// element is divided by it. A variable in no leading monomial is no zero divisor.
    pub fn saturated(&self, control: &Control) -> Result<System> {
        let n = self.variables;
        let mut open: Vec<usize> = (0..n).collect();
        let mut generators = self.without_factors(|_| true);
        // The basis under `dp`, as long as the ideal has not grown.
        let mut standard = None;
        for round in 0.. {
            let mut order: Vec<usize> = (0..n).filter(|i| !open.contains(i)).collect();
            order.extend(&open);
            let basis = generators.basis_for(&[&order], control)?;
            let last = open.pop();
            let divided = basis.without_factors(|i| Some(i) == last || i == n);
            let leads = divided.leads();
            if divided.is_unit() || leads.len() < 2 {
                return divided.without_factors(|_| true).basis(control);
            }
            let uses = |&i: &usize| leads.iter().filter(|lead| lead[i] > 0).count();
            open.retain(|i| uses(i) > 0);
            open.sort_by_cached_key(uses);
            let smaller = divided.without_factors(|_| true);
            // While the ideal stays, its generators are shorter than a basis.
            if smaller.leads() != basis.leads() {
                (generators, standard) = (smaller, None);
            } else if round == 0 {
                standard = Some(divided);
            }
            if open.is_empty() {
                break;
            }
        }
        standard.map_or_else(|| generators.basis(control), Ok)
    }

    /// The same for any ideal. The basis need not be minimal.
    pub fn in_torus(&self, control: &Control) -> Result<System> {
        let saturated = self.homogenised()?.saturated(control)?;
        Ok(saturated.restricted(&Vec::from_iter(0..self.variables)))
    }

    /// For a saturated basis, that of the ideal without its components of the top dimension and
    /// those inside them (Gianni, Trager and Zacharias).
    pub fn lower_part(&self, control: &Control) -> Result<System> {
        let all: Vec<usize> = (0..self.variables).collect();
        let ring = self.ring(&[&all]);
        let (mut rest, mut dimension) = (self.clone(), None);
        while !rest.is_unit() {
            let free = staircase::independent_sets(&rest.leads(), all.len(), control)?.remove(0);
            if free.len() < *dimension.get_or_insert(free.len()) {
                break;
            }
            // Saturating by the leading coefficients over K(free) leaves what dominates that space.
            let bound: Vec<usize> = all.iter().copied().filter(|i| !free.contains(i)).collect();
            let basis = rest.basis_for(&[&bound, &free], control)?;
            let leading =
                |g: &Poly| g.filter(|_, term| bound.iter().all(|&i| term.1[i] == g.term(0).1[i]));
            let factors = self.with(basis.polys.iter().map(leading).collect());
            let mut top = rest.clone();
            for factor in factors.without_factors(|_| true).sorted(&ring, control)? {
                if degree(&factor.term(0).1[..all.len()]) > 0 {
                    top = top.saturated_by(&ring, &[factor], control)?;
                }
            }
            let known = rest.leads();
            let is_new = |g: &Poly| !known.iter().any(|lead| g.term(0).1.starts_with(lead));
            top.polys.retain(is_new);
            rest = match top.polys.is_empty() {
                true => self.with(vec![ring.one()]),
                false => rest.saturated_by(&ring, &top.polys, control)?,
            };
        }
        Ok(rest)
    }

    fn saturated_by(&self, ring: &PolyRing, ideal: &[Poly], control: &Control) -> Result<System> {
        let (polys, _) = saturate(ring, 0, &self.polys, ideal, control)?;
        self.with(polys).basis(control)
    }
}
