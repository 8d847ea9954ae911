//! A valuation on the coefficients of a ring, and the rings that initial forms live in.

use std::sync::Arc;

use super::weight::{Weight, rows_after_t};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Ground, GroundKind, Int, Integers, Rationals, Residues, is_prime};
use crate::monomial::{Components, MonomialOrder, WeightRow, checked_exponent};
use crate::poly::{Poly, PolyRing};

/// Where an initial form is taken.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Level {
    /// In k[x], for the residue field k.
    Residue,
    /// In R[[t]][x].
    Series,
}

pub struct Setting {
    /// The ring of the input: QQ[x], ZZ[x], K[x] or K[[t]][x].
    pub ring: PolyRing,
    /// `None` for the t-adic valuation, and for the trivial one, where no t occurs.
    pub prime: Option<Int>,
    /// k[x] under `dp`.
    pub residue: PolyRing,
    /// ZZ[[t]][x] or K[[t]][x], where `dp` on x decides first.
    pub series: PolyRing,
    /// k[t,x]. It orders the terms of a weighted homogeneous element as `series` does.
    pub graded: PolyRing,
}

fn invalid(message: String) -> Error {
    Error::new(ErrorKind::InvalidArgument, message)
}

/// The residue field, if the ring and the prime go together.
fn residue_field(ring: &PolyRing, p: Option<&Int>, control: &Control) -> Result<Arc<dyn Ground>> {
    let rational = matches!(
        ring.ground.kind(),
        GroundKind::Integers | GroundKind::Rationals
    );
    let Some(p) = p else {
        return match ring.series {
            1 if ring.ground.is_field() => Ok(ring.ground.clone()),
            0 if rational => Err(invalid(format!(
                "a valuation on {} needs a prime, or `valuation trivial`",
                ring.ground
            ))),
            _ => Err(invalid(
                "the ring has no valuation: use QQ[x] or ZZ[x] with a prime, or K[[t]][x] with a \
                 field K and one series variable, or K[x] with `valuation trivial`"
                    .into(),
            )),
        };
    };
    if !rational || ring.series > 0 {
        return Err(invalid(
            "a prime goes with a ring QQ[x] or ZZ[x], without series variables".into(),
        ));
    }
    if !is_prime(p, control)? {
        return Err(invalid(match p.words() {
            ..=4 => format!("{p} is not prime"),
            _ => format!("the given number of {} bits is not prime", p.bits()),
        }));
    }
    Ok(Arc::new(Residues::new(p.clone(), true, format!("GF({p})"))))
}

impl Setting {
    pub fn new(ring: &PolyRing, prime: Option<Int>, control: &Control) -> Result<Setting> {
        let field = residue_field(ring, prime.as_ref(), control)?;
        Ok(Setting::over(ring, prime, field))
    }

    /// The trivial valuation on a field, or on QQ for the ring ZZ[x].
    pub fn trivial(ring: &PolyRing) -> Result<Setting> {
        let field: Arc<dyn Ground> = match ring.ground.kind() {
            GroundKind::Integers => Arc::new(Rationals),
            _ => ring.ground.clone(),
        };
        if ring.series > 0 || !field.is_field() {
            return Err(invalid(
                "the trivial valuation goes with a ring K[x] over a field, without series variables"
                    .into(),
            ));
        }
        Ok(Setting::over(ring, None, field))
    }

    fn over(ring: &PolyRing, prime: Option<Int>, field: Arc<dyn Ground>) -> Setting {
        let x = &ring.names[ring.series..];
        let dp = MonomialOrder::degree_reverse(x.len());
        let then_t = |sign: i64| {
            let rows = rows_after_t(&dp).chain([WeightRow::dense(0, [sign.into()])]);
            MonomialOrder::new(x.len() + 1, rows.collect())
        };
        let mut series = ring.with_order(then_t(-1));
        if ring.series == 0 {
            let names = std::iter::once("t".to_owned()).chain((0..).map(|i| format!("t{i}")));
            let unused = names.filter(|name| !x.contains(name)).take(1);
            series.names = unused.chain(x.iter().cloned()).collect();
            series.series = 1;
            series.ground = match prime {
                Some(_) => Arc::new(Integers),
                None => field.clone(),
            };
        }
        Setting {
            ring: ring.clone(),
            prime,
            graded: PolyRing::anonymous(field.clone(), 0, then_t(1)),
            series,
            residue: PolyRing {
                ground: field,
                names: x.to_vec(),
                series: 0,
                order: dp.spelled("dp"),
            },
        }
    }

    /// The number of the variables x.
    pub fn variables(&self) -> usize {
        self.residue.variables()
    }

    /// The restriction to x of the input's ordering. It must be global.
    pub fn tiebreak(&self) -> Result<MonomialOrder> {
        let (order, skipped) = (&self.ring.order, self.ring.series);
        let restrict = |row: &WeightRow| {
            let kept = row.weights.iter().filter(|weight| weight.0 >= skipped);
            WeightRow {
                weights: kept.map(|(i, w)| (i - skipped, w.clone())).collect(),
                components: Components::Ignored,
            }
        };
        let rows = order.rows().iter().map(restrict);
        let rows = rows.filter(|row| !row.weights.is_empty()).collect();
        let tiebreak = MonomialOrder::new(self.variables(), rows);
        let Some(local) = tiebreak.local_variables().iter().position(|&local| local) else {
            return Ok(tiebreak);
        };
        let message = format!(
            "the ordering breaks ties and must be global in the polynomial variables, but `{}` \
             is smaller than 1",
            self.residue.names[local]
        );
        Err(Error::new(ErrorKind::Ordering, message))
    }

    /// The ring in which initial forms are computed and reduced. Its ordering is global.
    pub fn working_ring(&self, level: Level) -> &PolyRing {
        match level {
            Level::Residue => &self.residue,
            Level::Series => &self.graded,
        }
    }

    /// The initial form of an element of the input's ring. In R[[t]][x] it is that of the least
    /// multiple by a power of p that has no p in a denominator.
    pub fn initial_form(
        &self,
        f: &Poly,
        weight: &Weight,
        level: Level,
        control: &Control,
    ) -> Result<Poly> {
        let digits = self.first_digits(f, control)?;
        self.project(&weight.top(&digits, control)?, level, control)
    }

    /// The terms of f in k[t,x], each with its valuation as the exponent of t.
    pub fn first_digits(&self, f: &Poly, control: &Control) -> Result<Poly> {
        self.graded.reserve_terms(f.term_count(), control)?;
        let Some(p) = &self.prime else {
            let (mut digits, mut monomial) = (self.graded.zero(), vec![0; self.variables() + 2]);
            for (c, m) in f.terms() {
                monomial[1 - self.ring.series..].copy_from_slice(m);
                digits.push(c.clone(), &monomial);
            }
            return Ok(digits);
        };
        let mut parts = Vec::with_capacity(f.term_count());
        for c in f.coefficients() {
            control.tick(40 * (c.words() + p.words()))?;
            let (above, numerator) = c.numerator().split_power(p);
            let (below, denominator) = c.denominator().split_power(p);
            let inverse = denominator.modulo(p).inverse_modulo(p);
            let inverse = inverse.expect("a unit is invertible modulo p");
            let digit = (&numerator.modulo(p) * &inverse).modulo(p);
            parts.push((above, below, digit));
        }
        let shift = parts.iter().map(|part| part.1).max().unwrap_or(0);
        let (mut digits, mut monomial) = (self.graded.zero(), vec![0; self.variables() + 2]);
        for ((above, below, digit), x) in parts.into_iter().zip(f.monomials()) {
            control.tick(x.len() as u64)?;
            monomial[0] = checked_exponent(above + shift - below)?;
            monomial[1..].copy_from_slice(x);
            digits.push(digit.into(), &monomial);
        }
        Ok(digits)
    }

    /// The image in the working ring of terms in t, x and perhaps a variable that is set to 1.
    pub fn project(&self, terms: &Poly, level: Level, control: &Control) -> Result<Poly> {
        let ring = self.working_ring(level);
        let kept = usize::from(level == Level::Residue)..self.variables() + 1;
        let (mut image, mut monomial) = (ring.zero(), vec![0; kept.len() + 1]);
        for (c, m) in terms.terms() {
            control.tick(m.len() as u64 + 8 * c.words())?;
            monomial[..kept.len()].copy_from_slice(&m[kept.clone()]);
            match self.prime {
                Some(_) => image.push(ring.ground.integer(c.numerator()), &monomial),
                None => image.push(c.clone(), &monomial),
            }
        }
        ring.collect(&image, control)
    }
}
