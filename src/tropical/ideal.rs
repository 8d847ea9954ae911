//! An ideal, prepared once for all weights, and its bases for one weight.

use std::sync::OnceLock;

use super::setting::{Level, Setting};
use super::weight::Weight;
use crate::basis::scalars::{clear_denominators, remove_content};
use crate::basis::valuation::{self, Relation};
use crate::basis::{Options, standard_basis};
use crate::control::Control;
use crate::division::Reduction;
use crate::error::Result;
use crate::ground::{Coeff, GroundKind, Int};
use crate::monomial::{Hilbert, MonomialOrder, Numerator, WeightRow, degree, divides, exponents};
use crate::poly::{Poly, PolyRing};

pub struct Ideal {
    pub setting: Setting,
    /// A global ordering of x.
    pub tiebreak: MonomialOrder,
    /// The non-zero generators as terms in t, x and, unless all are homogeneous, h. With a prime
    /// they have coprime integer coefficients and no t.
    forms: Vec<Poly>,
    /// The same generators as [`Setting::first_digits`] gives them.
    digits: Vec<Poly>,
    /// The index of the first generator that is not homogeneous.
    pub inhomogeneous: Option<usize>,
}

impl Ideal {
    pub fn new(setting: Setting, generators: &[Poly], control: &Control) -> Result<Ideal> {
        let tiebreak = setting.tiebreak()?;
        let (series, n) = (setting.ring.series, setting.variables());
        let x_degree = |m: &[u32]| degree(&m[series..]);
        let mixed = |f: &Poly| f.monomials().any(|m| x_degree(m) != x_degree(f.term(0).1));
        let inhomogeneous = generators.iter().position(mixed);
        let (mut forms, mut digits) = (Vec::new(), Vec::new());
        for f in generators.iter().filter(|f| !f.is_zero()) {
            digits.push(setting.first_digits(f, control)?);
            let coefficients = match &setting.prime {
                Some(_) => {
                    let mut integers = clear_denominators(f.coefficients(), control)?;
                    remove_content(&mut integers, &Int::ZERO, control)?;
                    integers.into_iter().map(Into::into).collect()
                }
                None => f.coefficients().to_vec(),
            };
            let (mut plain, mut monomial) = (Poly::zero(n + 1), vec![0; n + 2]);
            for (c, m) in coefficients.into_iter().zip(f.monomials()) {
                control.tick(n as u64)?;
                monomial[1 - series..].copy_from_slice(m);
                plain.push(c, &monomial);
            }
            forms.push(match inhomogeneous {
                Some(_) => plain.homogenised(|m| degree(&m[1..]), control)?,
                None => plain,
            });
        }
        Ok(Ideal {
            setting,
            tiebreak,
            forms,
            digits,
            inhomogeneous,
        })
    }

    /// R[[t]][x] or R[[t]][x,h], ordered by a weight and a tiebreak.
    pub(super) fn ring(&self, weight: &Weight, tiebreak: &MonomialOrder) -> PolyRing {
        let order = weight.order(tiebreak, self.inhomogeneous.is_some());
        PolyRing::anonymous(self.setting.series.ground.clone(), 1, order)
    }

    pub(super) fn relation(&self) -> Option<Relation> {
        let prime = self.setting.prime.clone()?;
        Some(Relation { prime, variable: 0 })
    }

    /// A minimal standard basis of the forms, without `p-t`. Where only the valued field matters,
    /// it may be one of their saturation by t. Their Hilbert series spares a proof, if it is known.
    pub(super) fn basis(
        &self,
        ring: &PolyRing,
        level: Level,
        series: Option<&Numerator>,
        control: &Control,
    ) -> Result<Vec<Poly>> {
        let Some(relation) = self.relation() else {
            return self.series_basis(ring, control);
        };
        let ideal = valuation::Ideal {
            ring,
            relation: &relation,
            generators: &self.forms,
            saturated: level == Level::Residue,
            max_degree: None,
        };
        let mut basis = ideal.basis(series, control)?;
        basis.retain(|g| *g.term(0).0.numerator() != relation.prime);
        Ok(basis)
    }

    fn series_basis(&self, ring: &PolyRing, control: &Control) -> Result<Vec<Poly>> {
        // The degree changes no comparison within a form, and makes every x global.
        let count = ring.variables();
        let degree = WeightRow::dense(1, vec![Int::ONE; count - 1]);
        let ring = ring.with_order(ring.order.after(degree, count));
        let forms = self.forms_in(&ring, control)?;
        standard_basis(&ring, &forms, &Options::default(), control)
    }

    /// The forms under the ordering of a ring with their variables.
    pub(super) fn forms_in(&self, ring: &PolyRing, control: &Control) -> Result<Vec<Poly>> {
        let forms = self.forms.iter();
        forms.map(|f| ring.collect(f, control)).collect()
    }

    /// The initial forms of the generators over the residue field.
    pub(super) fn generator_forms(&self, weight: &Weight, control: &Control) -> Result<Vec<Poly>> {
        let form = |f| (self.setting).project(&weight.top(f, control)?, Level::Residue, control);
        self.digits.iter().map(form).collect()
    }

    /// The initial ideal, as its reduced basis in the setting's ring for that level.
    pub fn initial(&self, weight: &Weight, level: Level, control: &Control) -> Result<Vec<Poly>> {
        self.initial_sharing(weight, level, None, control)
    }

    /// The same for one of several weights. The first to finish leaves the Hilbert series.
    pub(super) fn initial_sharing(
        &self,
        weight: &Weight,
        level: Level,
        series: Option<&OnceLock<Numerator>>,
        control: &Control,
    ) -> Result<Vec<Poly>> {
        let setting = &self.setting;
        let ring = self.ring(weight, &setting.residue.order);
        let basis = self.basis(&ring, level, series.and_then(OnceLock::get), control)?;
        if let Some(series) = series.filter(|x| x.get().is_none() && setting.prime.is_some()) {
            let mut hilbert = Hilbert::default();
            for g in &basis {
                hilbert.insert(&exponents(g.term(0).1)[1..], control)?;
            }
            series.get_or_init(|| hilbert.numerator);
        }
        let mut forms = Vec::new();
        for g in basis {
            forms.push(setting.project(&weight.top(&g, control)?, level, control)?);
        }
        let mut reduced = reduce(setting.working_ring(level), forms, control)?;
        let is_one = |g: &Poly| degree(g.term(0).1) == 0;
        if let Some(p) = &setting.prime
            && level == Level::Series
            && !reduced.iter().any(is_one)
        {
            reduced.insert(0, setting.series.constant(p.clone().into()));
        }
        Ok(reduced)
    }

    /// Generators of the ideal over the valued field, in the input's ring, whose initial forms
    /// are a Gröbner basis of the initial ideal for the tiebreak.
    pub fn groebner_basis(&self, weight: &Weight, control: &Control) -> Result<Vec<Poly>> {
        let (ring, n) = (&self.setting.ring, self.setting.variables());
        let weighted = self.ring(weight, &self.tiebreak);
        let basis = self.basis(&weighted, Level::Residue, None, control)?;
        let leads: Vec<_> = basis.iter().map(|g| &g.term(0).1[1..]).collect();
        let mut elements = Vec::new();
        for index in minimal(&leads, control)? {
            let (mut terms, mut monomial) = (ring.zero(), vec![0; ring.variables() + 1]);
            let mut coefficients = basis[index].coefficients().to_vec();
            if ring.ground.kind() == GroundKind::Integers {
                let whole = clear_denominators(&coefficients, control)?;
                coefficients = whole.into_iter().map(Into::into).collect();
            }
            for (c, m) in coefficients.iter().zip(basis[index].monomials()) {
                control.tick(m.len() as u64)?;
                monomial[..ring.variables()].copy_from_slice(&m[1 - ring.series..=n]);
                let c = match &self.setting.prime {
                    Some(p) => at_prime(&[(c, m[0])], p, control)?.into(),
                    None => c.clone(),
                };
                terms.push(c, &monomial);
            }
            elements.push(ring.collect(&terms, control)?);
        }
        Ok(elements)
    }
}

/// The value at t = p of a sum of terms `c·t^e`.
pub(super) fn at_prime(terms: &[(&Coeff, u32)], p: &Int, control: &Control) -> Result<Int> {
    terms.iter().try_fold(Int::ZERO, |sum, &(c, exponent)| {
        let words = 1 + u64::from(exponent) * p.bits() / 64;
        control.reserve(8 * words as usize)?;
        control.tick(20 + words * (words + c.words()) / 4)?;
        Ok(&sum + &(c.numerator() * &p.pow(exponent)))
    })
}

/// The places of the monomials that no other divides, each monomial once.
fn minimal(monomials: &[&[u32]], control: &Control) -> Result<Vec<usize>> {
    let mut places: Vec<(u64, usize)> = monomials.iter().map(|m| degree(m)).zip(0..).collect();
    places.sort_unstable();
    let mut kept: Vec<(u64, usize)> = Vec::new();
    for (_, place) in places {
        let monomial = monomials[place];
        control.tick((monomial.len() + kept.len() / 2) as u64)?;
        let bits = monomial.iter().enumerate();
        let mask = bits.fold(0, |mask, (i, &e)| mask | u64::from(e > 0) << (i % 64));
        let covers = |x: &(u64, usize)| x.0 & !mask == 0 && divides(monomials[x.1], monomial);
        if !kept.iter().any(covers) {
            kept.push((mask, place));
        }
    }
    Ok(kept.into_iter().map(|x| x.1).collect())
}

/// The reduced form of a monic Gröbner basis over a field, smallest element first.
fn reduce(ring: &PolyRing, basis: Vec<Poly>, control: &Control) -> Result<Vec<Poly>> {
    let leads: Vec<_> = basis.iter().map(|g| g.term(0).1).collect();
    let mut places = minimal(&leads, control)?;
    control.sort(&mut places, ring.variables() as u64, |&a, &b| {
        ring.order.compare(leads[a], leads[b])
    })?;
    let divisors: Vec<Poly> = places.iter().map(|&place| basis[place].clone()).collect();
    if divisors.iter().all(|g| g.term_count() == 1) {
        return Ok(divisors);
    }
    let reduction = Reduction {
        ring,
        rank: 0,
        divisors: &divisors,
        precision: None,
        is_member: &|_| Ok(false),
        control,
    };
    reduction.interreduce()
}
