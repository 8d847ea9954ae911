//! The way from ZZ[t,x] to homogeneous forms over Z_p, and back.

use std::sync::Arc;

use super::Ideal;
use super::linear::Substitution;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Int, Integers};
use crate::monomial::{MonomialOrder, Numerator, WeightRow, degree, divides, exponents};
use crate::poly::{Poly, PolyRing};

/// A longer power of p could not be worked on in steps short enough for the limits.
const MAX_POWER_BITS: u64 = 1 << 22;

/// The generators with t = p, homogenised by a last variable that decides no comparison.
pub struct Forms<'a> {
    pub ideal: Ideal<'a>,
    /// Their Hilbert series over QQ, if it is known.
    pub series: Option<&'a Numerator>,
    pub ring: PolyRing,
    pub generators: Vec<Poly>,
    /// For each form, the place of the generator that it comes from.
    pub origins: Vec<usize>,
    pub substitutions: Vec<Substitution>,
    /// Whether the last variable occurs.
    pub homogenised: bool,
}

impl<'a> Forms<'a> {
    pub fn new(ideal: Ideal<'a>, series: Option<&'a Numerator>, control: &Control) -> Result<Self> {
        let (p, t, h) = (
            &ideal.relation.prime,
            ideal.relation.variable,
            ideal.ring.variables(),
        );
        let mut rows = ideal.ring.order.rows().to_vec();
        rows.push(WeightRow::dense(h, [Int::ONE]));
        let order = MonomialOrder::new(h + 1, rows);
        let mut forms = Forms {
            ideal,
            series,
            ring: PolyRing::anonymous(Arc::new(Integers), 0, order),
            generators: Vec::new(),
            origins: Vec::new(),
            substitutions: Vec::new(),
            homogenised: ideal.needs_homogenising(),
        };
        let mut monomial = vec![0; h + 1];
        for f in ideal.generators {
            let mut terms = ideal.ring.zero();
            for (c, m) in f.terms() {
                let bits = u64::from(m[t]) * p.bits();
                if bits > MAX_POWER_BITS {
                    let message =
                        format!("`t^{}` is too long a power of {p} for this method", m[t]);
                    return Err(Error::new(ErrorKind::Unable, message));
                }
                control.tick(8 + bits + (bits / 64).pow(2) / 8)?;
                control.reserve(bits as usize / 8)?;
                monomial[..h].copy_from_slice(exponents(m));
                monomial[t] = 0;
                terms.push((c.numerator() * &p.pow(m[t])).into(), &monomial);
            }
            let form = (ideal.ring.collect(&terms, control)?).homogenised(degree, control)?;
            forms.generators.push(form);
        }
        forms.substitute_linear(control)?;
        let places = 0..forms.generators.len();
        forms.origins = places.filter(|&i| !forms.generators[i].is_zero()).collect();
        forms.generators.retain(|f| !f.is_zero());
        Ok(forms)
    }

    /// A plain monomial of the user's ring.
    pub fn dehomogenise(&self, monomial: &[u32], out: &mut Vec<u32>) {
        out.clear();
        out.extend_from_slice(&monomial[..self.ideal.ring.variables()]);
        out.push(0);
    }

    /// The places of the minimal ones among leading monomials, in the order of the output.
    pub fn minimal(&self, leads: &[&[u32]], control: &Control) -> Result<Vec<usize>> {
        let plain = |lead: &&[u32]| {
            let mut out = Vec::new();
            self.dehomogenise(lead, &mut out);
            out
        };
        let leads: Vec<_> = leads.iter().map(plain).collect();
        let mut places: Vec<usize> = (0..leads.len()).collect();
        let order = &self.ideal.ring.order;
        control.sort(&mut places, order.variables() as u64, |&a, &b| {
            let (a, b) = (&leads[a], &leads[b]);
            degree(a).cmp(&degree(b)).then_with(|| order.compare(a, b))
        })?;
        let mut kept: Vec<usize> = Vec::new();
        for place in places {
            control.tick(2 * kept.len() as u64)?;
            if !self.homogenised || !kept.iter().any(|&i| divides(&leads[i], &leads[place])) {
                kept.push(place);
            }
        }
        Ok(kept)
    }
}
