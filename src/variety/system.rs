//! Ideals over k or k(t), and their bases for orderings without a valuation.

use std::sync::Arc;

use super::buchberger::Completion;
use super::cell::{excess, homogeneity_space};
use super::coefficients::dispatch;
use super::input::Valuation;
use crate::basis::{Method, Options, Settings, standard_basis};
use crate::control::{Control, Racer};
use crate::error::Result;
use crate::ground::{Ground, Int};
use crate::monomial::{MonomialOrder, WeightRow, degree};
use crate::poly::{Poly, PolyRing};
use crate::polyhedra::Span;

/// The factor on the work of the general engine over k(t). It wins only where t is rare.
const ENGINE_COST: u64 = 16;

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
    pub(super) fn ring(&self, blocks: &[&[usize]]) -> PolyRing {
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

    pub(super) fn sorted(&self, ring: &PolyRing, control: &Control) -> Result<Vec<Poly>> {
        let polys = self.polys.iter().map(|f| ring.collect(f, control));
        let mut polys = polys.collect::<Result<Vec<_>>>()?;
        polys.retain(|f| !f.is_zero());
        Ok(polys)
    }

    /// A basis for blocks of variables, smallest element first.
    pub(super) fn whole_basis(&self, blocks: &[&[usize]], control: &Control) -> Result<Vec<Poly>> {
        let ring = self.ring(blocks);
        let generators = &self.with(self.sorted(&ring, control)?);
        let by_engine = |control: &Control| {
            standard_basis(&ring, &generators.polys, &Options::default(), control)
        };
        let over_field = |control: &Control| {
            let job = Completion {
                generators,
                blocks,
                control,
            };
            dispatch(generators, &Valuation::trivial(&self.field), job)
        };
        let mut basis = match self.has_t && Settings::of(control).method == Method::Auto {
            _ if generators.polys.len() < 2 => generators.polys.clone(),
            true => {
                control
                    .race(&[
                        Racer::new(1, over_field),
                        Racer::new(ENGINE_COST, by_engine),
                    ])?
                    .1
            }
            false => by_engine(control)?,
        };
        basis.sort_by(|f, g| ring.order.compare(f.term(0).1, g.term(0).1));
        Ok(basis)
    }

    /// A minimal one, where the variables of later blocks count as coefficients.
    pub(super) fn basis_for(&self, blocks: &[&[usize]], control: &Control) -> Result<System> {
        let basis = self.whole_basis(blocks, control)?;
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
    pub fn homogenised(&self, control: &Control) -> Result<System> {
        let (n, width) = (self.variables, self.width());
        let forms = self
            .polys
            .iter()
            .map(|f| f.homogenised(|m| degree(&m[..n]), control));
        let forms = self.with(forms.collect::<Result<_>>()?);
        Ok(forms.mapped(n + 1, self.has_t, |_, m, image| {
            image.copy_from_slice(m);
            image.swap(n, width);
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
    pub(super) fn without_factors(&self, divided: impl Fn(usize) -> bool) -> System {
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
}
