//! An ideal with its valuation and its symmetries.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::limits::VARIABLES;
use super::system::System;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Coeff, Ground, Int, Rationals};
use crate::monomial::{checked_exponent, degree};
use crate::poly::{Poly, PolyRing};
use crate::polyhedra::Vector;
use crate::tropical::Setting;

#[derive(Clone)]
pub struct Valuation {
    /// Without one, a coefficient is valued by its order in t.
    pub prime: Option<Int>,
    pub residue: Arc<dyn Ground>,
}

impl Valuation {
    pub fn trivial(field: &Arc<dyn Ground>) -> Valuation {
        Valuation {
            prime: None,
            residue: field.clone(),
        }
    }

    /// The valuation of `c·t^e`.
    fn of(&self, c: &Coeff, exponent: u32) -> i64 {
        let Some(p) = &self.prime else {
            return exponent.into();
        };
        c.numerator().split_power(p).0 as i64 - c.denominator().split_power(p).0 as i64
    }
}

/// The map that sends each variable to a multiple `c·t^e` of a variable.
pub struct Symmetry {
    images: Vec<Image>,
}

struct Image {
    variable: usize,
    factor: Coeff,
    exponent: u32,
    value: i64,
}

impl Symmetry {
    /// The image of a weight that has an entry for h.
    pub fn apply(&self, weight: &[Int]) -> Vector {
        let entry = |x: &Image| &weight[x.variable + 1] - &(&weight[0] * &x.value.into());
        let mut image = weight.to_vec();
        (image[1..].iter_mut().zip(&self.images)).for_each(|(place, x)| *place = entry(x));
        image
    }

    /// Whether the map keeps the ideal of a homogeneous basis.
    pub fn keeps(&self, basis: &System, control: &Control) -> Result<bool> {
        let (field, mut both) = (&*basis.field, basis.polys.clone());
        for f in &basis.polys {
            let mut image = Poly::zero(basis.width());
            for (c, m) in f.terms() {
                let (mut c, mut moved) = (c.clone(), m.to_vec());
                for (x, &e) in self
                    .images
                    .iter()
                    .zip(m)
                    .inspect(|(x, e)| moved[x.variable] = **e)
                {
                    c = field.mul(
                        &c,
                        &super::laurent::power(field, &x.factor, e.into(), control)?,
                    );
                }
                if basis.has_t {
                    let gains = self.images.iter().zip(m);
                    let gain: u64 = gains
                        .map(|(x, &e)| u64::from(x.exponent) * u64::from(e))
                        .sum();
                    moved[basis.variables] =
                        checked_exponent(gain + u64::from(m[basis.variables]))?;
                }
                image.push(c, &moved);
            }
            both.push(image);
        }
        let [mut before, mut after] = [basis.leads(), basis.with(both).basis(control)?.leads()];
        before.sort_unstable();
        after.sort_unstable();
        Ok(before == after)
    }
}

pub struct Input {
    pub valuation: Valuation,
    pub ideal: System,
    pub symmetries: Vec<Symmetry>,
}

impl Input {
    /// The ideal of some generators in the setting's ring, with the images of the variables under
    /// each symmetry.
    pub fn new(
        setting: &Setting,
        generators: &[Poly],
        symmetries: &[Vec<Poly>],
        control: &Control,
    ) -> Result<Input> {
        let (ring, n) = (&setting.ring, setting.variables());
        VARIABLES.check(n)?;
        let valuation = Valuation {
            prime: setting.prime.clone(),
            residue: setting.residue.ground.clone(),
        };
        let all = generators.iter().chain(symmetries.iter().flatten());
        let has_t = ring.series > 0 && all.flat_map(Poly::monomials).any(|m| m[0] > 0);
        let mut polys = Vec::new();
        for f in generators.iter().filter(|f| !f.is_zero()) {
            let width = n + usize::from(has_t);
            let (mut moved, mut monomial) = (Poly::zero(width), vec![0; width + 1]);
            for (c, m) in f.terms() {
                control.tick(m.len() as u64)?;
                monomial[..n].copy_from_slice(&m[ring.series..][..n]);
                monomial[n] = if has_t { m[0] } else { 0 };
                moved.push(c.clone(), &monomial);
            }
            polys.push(moved);
        }
        let symmetry = |(count, images): (usize, &Vec<Poly>)| {
            symmetry(ring, &valuation, images).ok_or_else(|| {
                let message = format!(
                    "symmetry {count} must send the {n} variables to non-zero multiples of distinct \
                     variables"
                );
                Error::new(ErrorKind::InvalidArgument, message)
            })
        };
        let symmetries = (1..).zip(symmetries).map(symmetry).collect::<Result<_>>()?;
        let ideal = System {
            field: match setting.prime {
                Some(_) => Arc::new(Rationals),
                None => valuation.residue.clone(),
            },
            variables: n,
            has_t,
            polys,
        };
        Ok(Input {
            valuation,
            ideal,
            symmetries,
        })
    }

    /// The valuation and the exponents of each term in x, for an element of a system.
    pub fn valued_terms(
        &self,
        system: &System,
        f: &Poly,
        control: &Control,
    ) -> Result<Vec<(i64, Vec<u32>)>> {
        let mut least = BTreeMap::new();
        for (c, m) in f.terms() {
            control.tick(8 * m.len() as u64 + 40 * c.words())?;
            let value = self.valuation.of(c, m[system.variables]);
            let known = least.entry(&m[..system.variables]).or_insert(value);
            *known = value.min(*known);
        }
        Ok((least.into_iter().map(|(m, value)| (value, m.to_vec()))).collect())
    }
}

fn symmetry(ring: &PolyRing, valuation: &Valuation, polys: &[Poly]) -> Option<Symmetry> {
    let image = |f: &Poly| {
        let (c, m) = f.leading().filter(|_| f.term_count() == 1)?;
        let x = Some(&m[ring.series..]).filter(|x| degree(x) == 1)?;
        let exponent = if ring.series > 0 { m[0] } else { 0 };
        Some(Image {
            variable: x.iter().position(|&e| e == 1)?,
            factor: c.clone(),
            exponent,
            value: valuation.of(c, exponent),
        })
    };
    let images: Vec<Image> = polys.iter().map(image).collect::<Option<_>>()?;
    let mut variables: Vec<usize> = images.iter().map(|x| x.variable).collect();
    variables.sort_unstable();
    let permutes = variables.into_iter().eq(0..ring.variables() - ring.series);
    permutes.then_some(Symmetry { images })
}
