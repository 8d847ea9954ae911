//! Bases over k(t) by Buchberger's method, without fractions.
//!
//! With t as a variable, a basis also describes every special value of t, and has many elements
//! for that alone. Here a common factor in t is dropped as soon as it shows.

use std::collections::BTreeMap;

use super::coefficients::{Domain, Job, Terms, import};
use super::staircase::divides;
use super::system::System;
use crate::control::Control;
use crate::error::Result;
use crate::monomial::{checked_exponent, degree, lcm, quotient};
use crate::poly::Poly;

/// Finds a reduced basis under `dp` on one block of variables after the other. The generators'
/// terms are sorted.
pub struct Completion<'a> {
    pub generators: &'a System,
    pub blocks: &'a [&'a [usize]],
    pub control: &'a Control,
}

/// Terms by a key that orders their monomials.
type Sorted<D> = BTreeMap<Vec<i64>, (Vec<u32>, <D as Domain>::Element)>;

/// What is still to be reduced.
enum Pending<D: Domain> {
    Generator(Terms<D>),
    Pair(usize, usize),
}

struct State<'a, D: Domain> {
    domain: D,
    job: Completion<'a>,
    basis: Vec<Terms<D>>,
    /// The elements whose leading monomial no later one divides.
    minimal: Vec<usize>,
    pending: Vec<(Vec<u32>, Pending<D>)>,
}

impl Job for Completion<'_> {
    type Output = Result<Vec<Poly>>;

    fn run<D: Domain>(self, domain: D) -> Self::Output {
        let generators = import(&domain, self.generators, self.control)?.into_iter();
        let mut state = State {
            pending: generators
                .map(|f| (f[0].0.clone(), Pending::Generator(f)))
                .collect(),
            domain,
            job: self,
            basis: Vec::new(),
            minimal: Vec::new(),
        };
        while let Some(next) = state.next()? {
            let f = state.reduced(next, None)?;
            if !f.is_empty() {
                state.insert(f)?;
            }
        }
        state
            .minimal
            .iter()
            .map(|&i| state.export(&state.basis[i]))
            .collect()
    }
}

impl<D: Domain> State<'_, D> {
    fn key(&self, monomial: &[u32]) -> Vec<i64> {
        let mut key = Vec::with_capacity(monomial.len() + self.job.blocks.len());
        for block in self.job.blocks {
            key.push(block.iter().map(|&i| i64::from(monomial[i])).sum());
            key.extend(block.iter().rev().map(|&i| -i64::from(monomial[i])));
        }
        key
    }

    /// Adds `factor·shift·terms`.
    fn add(
        &self,
        sum: &mut Sorted<D>,
        factor: &D::Element,
        shift: &[u32],
        terms: &[(Vec<u32>, D::Element)],
    ) -> Result<()> {
        let domain = &self.domain;
        for (monomial, c) in terms {
            (self.job.control).tick(40 + domain.words(factor) * domain.words(c))?;
            let product = monomial
                .iter()
                .zip(shift)
                .map(|(&a, &b)| checked_exponent(u64::from(a) + u64::from(b)));
            let product = product.collect::<Result<Vec<u32>>>()?;
            let entry = sum.entry(self.key(&product));
            domain.add_product(
                &mut entry.or_insert_with(|| (product, domain.integer(0))).1,
                factor,
                c,
            );
        }
        Ok(())
    }

    /// Coprime factors with `first·b + second·a = 0`.
    fn cofactors(&self, a: &D::Element, b: &D::Element) -> Result<[D::Element; 2]> {
        let mut pair = [self.domain.neg(a), b.clone()];
        self.domain.shrink(&mut pair, self.job.control)?;
        Ok(pair)
    }

    fn sorted(&self, f: Terms<D>) -> Sorted<D> {
        f.into_iter()
            .map(|term| (self.key(&term.0), term))
            .collect()
    }

    /// The generator or the S-polynomial of the least degree.
    fn next(&mut self) -> Result<Option<Sorted<D>>> {
        self.job.control.tick(16 * self.pending.len() as u64)?;
        let rank = |&i: &usize| (degree(&self.pending[i].0), self.key(&self.pending[i].0));
        let Some(place) = (0..self.pending.len()).min_by_key(rank) else {
            return Ok(None);
        };
        Ok(Some(match self.pending.swap_remove(place) {
            (_, Pending::Generator(f)) => self.sorted(f),
            (multiple, Pending::Pair(i, j)) => {
                let (f, g, mut sum) = (&self.basis[i], &self.basis[j], Sorted::<D>::new());
                for (factor, h) in self.cofactors(&f[0].1, &g[0].1)?.iter().zip([g, f]) {
                    self.add(&mut sum, factor, &quotient(&multiple, &h[0].0), &h[1..])?;
                }
                sum
            }
        }))
    }

    /// The normal form, up to a factor, by all minimal elements but one.
    fn reduced(&self, mut rest: Sorted<D>, skipped: Option<usize>) -> Result<Terms<D>> {
        let (domain, control) = (&self.domain, self.job.control);
        let (mut monomials, mut coefficients) = (Vec::new(), Vec::new());
        while let Some((_, (monomial, c))) = rest.pop_last() {
            control.tick(self.minimal.len() as u64)?;
            if domain.is_zero(&c) {
                continue;
            }
            let others = self.minimal.iter().filter(|&&i| Some(i) != skipped);
            let divisors = others
                .map(|&i| &self.basis[i])
                .filter(|g| divides(&g[0].0, &monomial));
            let Some(g) = divisors.min_by_key(|g| domain.words(&g[0].1)) else {
                monomials.push(monomial);
                coefficients.push(c);
                continue;
            };
            let [factor, scale] = self.cofactors(&c, &g[0].1)?;
            if !domain.is_one(&scale) {
                for entry in rest
                    .values_mut()
                    .map(|term| &mut term.1)
                    .chain(&mut coefficients)
                {
                    control.tick(domain.words(entry) * domain.words(&scale))?;
                    *entry = domain.mul(entry, &scale);
                }
            }
            self.add(&mut rest, &factor, &quotient(&monomial, &g[0].0), &g[1..])?;
        }
        domain.shrink(&mut coefficients, control)?;
        Ok(monomials.into_iter().zip(coefficients).collect())
    }

    /// Adds an element, with the pairs that the criteria of Gebauer and Möller leave.
    fn insert(&mut self, f: Terms<D>) -> Result<()> {
        let (new, lead) = (self.basis.len(), f[0].0.clone());
        (self.job.control)
            .tick((lead.len() * (self.pending.len() + self.minimal.len().pow(2))) as u64)?;
        self.basis.push(f);
        let with = |i: usize| lcm(&self.basis[i][0].0, &lead);
        self.pending.retain(|(multiple, pending)| match *pending {
            Pending::Pair(i, j) => {
                !divides(&lead, multiple) || with(i) == *multiple || with(j) == *multiple
            }
            Pending::Generator(_) => true,
        });
        let is_coprime = |i: usize| degree(&with(i)) == degree(&lead) + degree(&self.basis[i][0].0);
        let mut pairs: Vec<_> = self
            .minimal
            .iter()
            .map(|&i| (with(i), !is_coprime(i), i))
            .collect();
        // A divisor comes before its multiples, and a product before others with its multiple.
        pairs.sort_unstable();
        for (place, (multiple, is_needed, i)) in pairs.iter().enumerate() {
            if *is_needed && !pairs[..place].iter().any(|x| divides(&x.0, multiple)) {
                self.pending
                    .push((multiple.clone(), Pending::Pair(*i, new)));
            }
        }
        self.minimal
            .retain(|&i| !divides(&lead, &self.basis[i][0].0));
        self.minimal.push(new);
        // Reduced tails keep the coefficients as short as the ideal allows.
        for i in self.minimal.clone() {
            if self.basis[i][1..]
                .iter()
                .any(|term| divides(&lead, &term.0))
            {
                self.basis[i] = self.reduced(self.sorted(self.basis[i].clone()), Some(i))?;
            }
        }
        Ok(())
    }

    fn export(&self, f: &Terms<D>) -> Result<Poly> {
        let mut poly = Poly::zero(self.job.generators.width());
        for (monomial, c) in f {
            self.job.control.tick(self.domain.words(c))?;
            for (c, exponent) in self.domain.export(c) {
                poly.push(c, &[monomial, &[exponent, 0][..]].concat());
            }
        }
        Ok(poly)
    }
}
