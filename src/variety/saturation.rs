//! Saturations: by the variables, and by the components of the top dimension.

use std::sync::Arc;

use super::staircase;
use super::system::System;
use crate::basis::derived::saturate;
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Ground, GroundKind, Int, Residues};
use crate::monomial::degree;
use crate::poly::Poly;

/// The prime and the values of t that a special fibre is taken at.
const PRIME: i64 = 2_147_483_629;
const VALUES: [i64; 3] = [1_234_577, 7_654_336, 424_243];

impl System {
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
            if round == 0 && self.has_t && !open.is_empty() {
                let basis = standard.map_or_else(|| generators.basis(control), Ok)?;
                if let Some(fibre) = basis.special_fibre(control)?
                    && fibre.saturated(control)?.leads() == basis.leads()
                {
                    return Ok(basis);
                }
                standard = Some(basis);
            }
            if open.is_empty() {
                break;
            }
        }
        standard.map_or_else(|| generators.basis(control), Ok)
    }

    /// The same for any ideal. The basis need not be minimal.
    pub fn in_torus(&self, control: &Control) -> Result<System> {
        let saturated = self.homogenised(control)?.saturated(control)?;
        Ok(saturated.restricted(&Vec::from_iter(0..self.variables)))
    }

    /// A homogeneous `dp` basis over k(t) at a value of t, and for QQ modulo a prime, if no leading
    /// coefficient vanishes there. The family is then flat. So if the fibre is saturated or unmixed,
    /// the ideal is too.
    fn special_fibre(&self, control: &Control) -> Result<Option<System>> {
        let is_rational = self.field.kind() == GroundKind::Rationals;
        let field: Arc<dyn Ground> = match is_rational {
            true => Arc::new(Residues::new(PRIME.into(), true, format!("GF({PRIME})"))),
            false => self.field.clone(),
        };
        let image = |c: &Coeff| match is_rational {
            true => Some(
                field.integer(&(c.numerator() * &c.denominator().inverse_modulo(&PRIME.into())?)),
            ),
            false => Some(c.clone()),
        };
        let n = self.variables;
        for value in VALUES.iter().filter(|_| self.has_t) {
            let (value, mut polys) = (field.integer(&Int::Small(*value)), Vec::new());
            for f in &self.polys {
                let mut special = Poly::zero(n);
                for (c, m) in f.terms() {
                    let power = super::laurent::power(&*field, &value, m[n].into(), control)?;
                    let Some(c) = image(c) else {
                        return Ok(None);
                    };
                    special.push(field.mul(&c, &power), &[&m[..n], &[0]].concat());
                }
                polys.push(special);
            }
            let mut fibre = System {
                field: field.clone(),
                variables: n,
                has_t: false,
                polys,
            };
            fibre.polys = fibre.sorted(&fibre.ring(&[&Vec::from_iter(0..n)]), control)?;
            if fibre.leads() == self.leads() {
                return Ok(Some(fibre));
            }
        }
        Ok(None)
    }

    /// For a saturated basis, that of the ideal without its components of the top dimension and
    /// those inside them (Gianni, Trager and Zacharias).
    pub fn lower_part(&self, control: &Control) -> Result<System> {
        let all: Vec<usize> = (0..self.variables).collect();
        let unit = self.with(vec![self.ring(&[&all]).one()]);
        let (mut rest, mut dimension) = (self.clone(), None);
        while !rest.is_unit() {
            let free = staircase::independent_sets(&rest.leads(), all.len(), control)?.remove(0);
            if free.len() < *dimension.get_or_insert(free.len()) {
                break;
            }
            if let Some(fibre) = rest.special_fibre(control)?
                && fibre.saturated(control)?.leads() == rest.leads()
                && fibre.dominant_part(&free, control)?.is_empty()
            {
                return Ok(unit);
            }
            rest = match &rest.dominant_part(&free, control)?[..] {
                [] => return Ok(unit),
                top => rest.saturated_by(top, control)?,
            };
        }
        Ok(rest)
    }

    /// What must be added to a saturated basis to leave the components on which some variables are
    /// independent. That is the saturation by the leading coefficients over the field of those.
    fn dominant_part(&self, free: &[usize], control: &Control) -> Result<Vec<Poly>> {
        let all: Vec<usize> = (0..self.variables).collect();
        let bound: Vec<usize> = all.iter().copied().filter(|i| !free.contains(i)).collect();
        let basis = self.basis_for(&[&bound, free], control)?;
        let leading =
            |g: &Poly| g.filter(|_, term| bound.iter().all(|&i| term.1[i] == g.term(0).1[i]));
        let factors = self.with(basis.polys.iter().map(leading).collect());
        let mut top = self.clone();
        for factor in factors
            .without_factors(|_| true)
            .sorted(&self.ring(&[&all]), control)?
        {
            if degree(&factor.term(0).1[..all.len()]) > 0 {
                top = top.saturated_by(&[factor], control)?;
            }
        }
        let known = self.leads();
        top.polys
            .retain(|g| !known.iter().any(|lead| g.term(0).1.starts_with(lead)));
        Ok(top.polys)
    }

    fn saturated_by(&self, ideal: &[Poly], control: &Control) -> Result<System> {
        let all = Vec::from_iter(0..self.variables);
        if !self.has_t {
            let (polys, _) = saturate(&self.ring(&[&all]), 0, &self.polys, ideal, control)?;
            return self.with(polys).basis(control);
        }
        let mut found = self.clone();
        loop {
            let mut parts = ideal.iter().map(|f| found.colon(f, control));
            let first = parts.next().expect("the ideal has a generator")?;
            let larger = parts.try_fold(first, |a, b| a.intersection(&b?, control))?;
            if larger.leads() == found.leads() {
                return Ok(found);
            }
            found = larger;
        }
    }

    /// The elements Σ cᵢ·second[i] with Σ cᵢ·first[i] in the ideal, from a basis of the rows
    /// `first[i]·a + second[i]·b` and `g·a`, for two new variables whose products are zero.
    fn preimage(&self, first: &[Poly], second: &[Poly], control: &Control) -> Result<System> {
        let n = self.variables;
        let marked = |parts: &[(&Poly, [u32; 2])]| {
            let mut row = Poly::zero(n + 3);
            for (f, mark) in parts {
                f.terms()
                    .for_each(|(c, m)| row.push(c.clone(), &[&m[..n], mark, &m[n..]].concat()));
            }
            row
        };
        let all = Vec::from_iter(0..n);
        let one = self.ring(&[&all]).one();
        let squares = [[2, 0], [1, 1], [0, 2]].map(|mark| marked(&[(&one, mark)]));
        let own = self.polys.iter().map(|g| marked(&[(g, [1, 0])]));
        let rows = first
            .iter()
            .zip(second)
            .map(|(f, g)| marked(&[(f, [1, 0]), (g, [0, 1])]));
        let mut module = self.with(squares.into_iter().chain(own).chain(rows).collect());
        module.variables += 2;
        module.polys = module.whole_basis(&[&[n], &[n + 1], &all], control)?;
        module.polys.retain(|g| g.term(0).1[n..n + 2] == [0, 1]);
        module.restricted(&all).basis(control)
    }

    fn colon(&self, f: &Poly, control: &Control) -> Result<System> {
        let one = self.ring(&[&Vec::from_iter(0..self.variables)]).one();
        self.preimage(std::slice::from_ref(f), &[one], control)
    }

    fn intersection(&self, other: &System, control: &Control) -> Result<System> {
        self.preimage(&other.polys, &other.polys, control)
    }
}
