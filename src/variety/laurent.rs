//! Initial ideals in the Laurent ring, modulo the torus that acts on them.
//!
//! Setting the pivot variables of that torus to 1 gives a finite cover of the quotient. What is
//! left is mostly binomials, and each one with an exponent ±1 removes a variable.

use std::sync::Arc;

use super::staircase;
use super::system::System;
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Ground, Int};
use crate::monomial::checked_exponent;
use crate::poly::Poly;
use crate::polyhedra::{Span, Vector, index};

/// Past these, a substitution would raise degrees more than the variable costs.
const LONGEST_BINOMIAL: i64 = 64;
const LARGEST_EXPONENT: i64 = 1 << 20;

type Terms = Vec<(Vec<i64>, Coeff)>;

pub struct Laurent {
    field: Arc<dyn Ground>,
    /// The length of a weight, and the entry of one that each variable has.
    width: usize,
    columns: Vec<usize>,
    /// The variables that are left.
    pub free: Vec<usize>,
    polys: Vec<Terms>,
    /// The others, each with exponents d that are 1 there, and for which x^d is a constant.
    solved: Vec<(usize, Vec<i64>)>,
}

pub fn inverse(field: &dyn Ground, c: &Coeff, control: &Control) -> Result<Coeff> {
    if field.is_one(c) {
        return Ok(c.clone());
    }
    (field.inverse(c, control)?).ok_or_else(|| super::fault("a coefficient has no inverse"))
}

pub fn power(field: &dyn Ground, base: &Coeff, exponent: u64, control: &Control) -> Result<Coeff> {
    if exponent < 2 {
        return Ok(if exponent == 1 {
            base.clone()
        } else {
            field.one()
        });
    }
    let root = power(field, base, exponent / 2, control)?;
    control.tick(root.words().pow(2))?;
    let square = field.mul(&root, &root);
    Ok(if exponent % 2 == 1 {
        field.mul(&square, base)
    } else {
        square
    })
}

impl Laurent {
    /// The ideal of forms that are homogeneous for a space of directions.
    pub fn new<'a, F: Iterator<Item = (&'a Coeff, &'a [u32])>>(
        field: &Arc<dyn Ground>,
        forms: impl Iterator<Item = F>,
        directions: &Span,
        control: &Control,
    ) -> Result<Laurent> {
        let columns: Vec<usize> = directions.free_columns().skip(1).collect();
        let term = |(c, m): (&Coeff, &[u32])| {
            let exponents = columns.iter().map(|&column| i64::from(m[column - 1]));
            (exponents.collect(), c.clone())
        };
        let polys = forms.map(|form| form.map(term).collect()).collect();
        let mut ideal = Laurent {
            field: field.clone(),
            width: directions.width(),
            free: (0..columns.len()).collect(),
            columns,
            polys,
            solved: Vec::new(),
        };
        ideal.simplify(control)?;
        Ok(ideal)
    }

    fn simplify(&mut self, control: &Control) -> Result<()> {
        while let Some((variable, exponents, constant)) = self.solvable(control)? {
            let field = &*self.field;
            let factors = [inverse(field, &constant, control)?, constant];
            for f in &mut self.polys {
                control.tick((f.len() * exponents.len()) as u64)?;
                let mut changed = false;
                for (m, c) in f.iter_mut().filter(|term| term.0[variable] != 0) {
                    let e = m[variable];
                    (m.iter_mut().zip(&exponents)).for_each(|(x, d)| *x -= e * d);
                    let factor = power(
                        field,
                        &factors[usize::from(e > 0)],
                        e.unsigned_abs(),
                        control,
                    )?;
                    (*c, changed) = (field.mul(c, &factor), true);
                }
                if changed {
                    collect(field, f);
                }
            }
            self.polys.retain(|f| !f.is_empty());
            self.free.retain(|&other| other != variable);
            self.solved.push((variable, exponents));
        }
        self.normalise(control)
    }

    /// The shortest binomial that can be solved, as a variable and an equation x^d = c.
    fn solvable(&self, control: &Control) -> Result<Option<(usize, Vec<i64>, Coeff)>> {
        let steps = |f: &Terms, i: usize| (f[0].0[i] - f[1].0[i]).abs();
        let choice = |f: &Terms| {
            let variable = *self.free.iter().find(|&&i| steps(f, i) == 1)?;
            Some((
                self.free.iter().map(|&i| steps(f, i)).sum::<i64>(),
                variable,
            ))
        };
        let binomials = self.polys.iter().filter(|f| f.len() == 2);
        let best = binomials
            .filter_map(|f| Some((choice(f)?, f)))
            .min_by_key(|x| x.0);
        let Some(((_, variable), f)) = best.filter(|x| x.0.0 <= LONGEST_BINOMIAL) else {
            return Ok(None);
        };
        if (self.polys.iter().flatten()).any(|term| term.0[variable].abs() > LARGEST_EXPONENT) {
            return Ok(None);
        }
        let upper = usize::from(f[1].0[variable] > f[0].0[variable]);
        let ((a, c), (b, d), field) = (&f[upper], &f[1 - upper], &*self.field);
        let constant = field.neg(&field.mul(d, &inverse(field, c, control)?));
        let exponents = a.iter().zip(b).map(|(x, y)| x - y).collect();
        Ok(Some((variable, exponents, constant)))
    }

    /// Makes the polynomials monic, free of monomial factors and distinct.
    fn normalise(&mut self, control: &Control) -> Result<()> {
        let (field, mut kept) = (&*self.field, Vec::<Terms>::new());
        for mut f in std::mem::take(&mut self.polys) {
            control.tick((f.len() * (16 + self.free.len()) + kept.len()) as u64)?;
            collect(field, &mut f);
            for &i in &self.free {
                let least = f.iter().map(|term| term.0[i]).min().unwrap_or(0);
                f.iter_mut().for_each(|term| term.0[i] -= least);
            }
            let scale = inverse(field, &f[0].1, control)?;
            f.iter_mut()
                .for_each(|term| term.1 = field.mul(&term.1, &scale));
            let same = |g: &Terms| {
                g.len() == f.len()
                    && (g.iter().zip(&f)).all(|(a, b)| a.0 == b.0 && field.equal(&a.1, &b.1))
            };
            if !kept.iter().any(same) {
                kept.push(f);
            }
        }
        self.polys = kept;
        Ok(())
    }

    /// The polynomials, in the variables that are left.
    pub fn system(&self) -> Result<System> {
        let poly = |f: &Terms| {
            let (mut poly, mut monomial) =
                (Poly::zero(self.free.len()), vec![0; self.free.len() + 1]);
            for (m, c) in f {
                for (e, &i) in monomial.iter_mut().zip(&self.free) {
                    *e = checked_exponent(m[i] as u64)?;
                }
                poly.push(c.clone(), &monomial);
            }
            Ok(poly)
        };
        Ok(System {
            field: self.field.clone(),
            variables: self.free.len(),
            has_t: false,
            polys: self.polys.iter().map(poly).collect::<Result<_>>()?,
        })
    }

    /// Goes on with other generators in the variables that are left.
    pub fn replace(&mut self, system: &System, control: &Control) -> Result<()> {
        let term = |(c, m): (&Coeff, &[u32])| {
            let mut exponents = vec![0; self.columns.len()];
            (self.free.iter().zip(m)).for_each(|(&i, &e)| exponents[i] = e.into());
            (exponents, c.clone())
        };
        let polys = system.polys.iter().map(|f| f.terms().map(term).collect());
        self.polys = polys.collect();
        self.simplify(control)
    }

    /// The whole direction with these entries for the variables that are left.
    pub fn direction(&self, entries: &[Int]) -> Vector {
        let mut weight = vec![Int::ZERO; self.width];
        (self.free.iter().zip(entries)).for_each(|(&i, w)| weight[self.columns[i]] = w.clone());
        for (variable, exponents) in self.solved.iter().rev() {
            let terms = self.columns.iter().zip(exponents);
            let rest = terms.fold(Int::ZERO, |sum, (&i, &e)| &sum - &(&weight[i] * &e.into()));
            weight[self.columns[*variable]] = rest;
        }
        weight
    }

    /// The length of the quotient by the torus of `directions`, if it is finite and not zero.
    pub fn multiplicity(&self, directions: &Span, control: &Control) -> Result<Option<u64>> {
        let length = match (&self.polys[..], &self.free[..]) {
            ([], []) => 1,
            ([f], &[i]) => f.iter().map(|term| term.0[i]).max().unwrap_or(0) as u64,
            ([], _) | (_, []) => 0,
            _ => {
                let leads = self.system()?.in_torus(control)?.leads();
                match staircase::is_finite(&leads, self.free.len()) {
                    true => staircase::standard(&leads, self.free.len(), control)?.len() as u64,
                    false => 0,
                }
            }
        };
        (length > 0)
            .then(|| per_sheet(length, directions))
            .transpose()
    }
}

/// A length on the cover, divided by the degree of the cover.
pub fn per_sheet(length: u64, directions: &Span) -> Result<u64> {
    let sheets = index(directions)
        .to_u64()
        .filter(|sheets| length.is_multiple_of(*sheets));
    Ok(length / sheets.ok_or_else(|| super::fault("a multiplicity is no integer"))?)
}

/// Sorts the terms and adds up like ones.
fn collect(field: &dyn Ground, terms: &mut Terms) {
    terms.sort_unstable_by(|a, b| b.0.cmp(&a.0));
    terms.dedup_by(|later, earlier| {
        let is_like = later.0 == earlier.0;
        if is_like {
            earlier.1 = field.add(&earlier.1, &later.1);
        }
        is_like
    });
    terms.retain(|term| !field.is_zero(&term.1));
}
