//! A chart with one more variable, which stands for the inverse of a unit.

use std::sync::Arc;

use super::inapplicable;
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Chart, Coeff, Ground, Terms};

pub struct Inverted<'a> {
    ground: &'a dyn Ground,
    chart: &'a dyn Chart,
    unit: Coeff,
    relation: Terms,
}

/// The terms, times a power of the new variable.
fn extended(terms: Terms, exponent: u32) -> Terms {
    let extend = |(c, m): (Coeff, Vec<u32>)| (c, [&m[..], &[exponent]].concat());
    terms.into_iter().map(extend).collect()
}

impl<'a> Inverted<'a> {
    /// The chart must be the ring's only one.
    pub fn new(
        ground: &'a dyn Ground,
        chart: &'a dyn Chart,
        unit: &Coeff,
        control: &Control,
    ) -> Result<Self> {
        let terms = (chart.preimages(std::slice::from_ref(unit), control)?.1).swap_remove(0);
        let (base, unit) = (chart.base(), chart.image(&terms, control)?);
        let mut relation = extended(terms, 1);
        relation.push((base.neg(&base.one()), vec![0; chart.variables().len() + 1]));
        Ok(Inverted {
            ground,
            chart,
            unit,
            relation,
        })
    }
}

impl Chart for Inverted<'_> {
    fn base(&self) -> &Arc<dyn Ground> {
        self.chart.base()
    }

    fn variables(&self) -> Vec<bool> {
        [&self.chart.variables()[..], &[false]].concat()
    }

    fn relations(&self) -> Vec<Terms> {
        let own = self.chart.relations().into_iter().map(|x| extended(x, 0));
        own.chain([self.relation.clone()]).collect()
    }

    fn preimages(&self, elements: &[Coeff], control: &Control) -> Result<(Coeff, Vec<Terms>)> {
        let (unit, all) = self.chart.preimages(elements, control)?;
        Ok((unit, all.into_iter().map(|x| extended(x, 0)).collect()))
    }

    /// It divides only once, since each fraction costs a gcd.
    fn image(&self, terms: &Terms, control: &Control) -> Result<Coeff> {
        let (ground, mut parts) = (self.ground, Vec::<Terms>::new());
        for (c, m) in terms {
            let (&exponent, rest) = m.split_last().expect("there is a new variable");
            control.reserve(exponent as usize * size_of::<Terms>())?;
            parts.resize(parts.len().max(exponent as usize + 1), Vec::new());
            parts[exponent as usize].push((c.clone(), rest.to_vec()));
        }
        let (mut numerator, mut denominator) = (ground.zero(), ground.one());
        for (exponent, part) in parts.iter().enumerate() {
            if exponent > 0 {
                control.tick(self.unit.words() * (numerator.words() + denominator.words()))?;
                numerator = ground.mul(&numerator, &self.unit);
                denominator = ground.mul(&denominator, &self.unit);
            }
            if !part.is_empty() {
                numerator = ground.add(&numerator, &self.chart.image(part, control)?);
            }
        }
        // There is none only in a localisation at an ideal that is not prime after all.
        let inverse = ground
            .inverse(&denominator, control)?
            .ok_or_else(inapplicable)?;
        Ok(ground.mul(&numerator, &inverse))
    }
}
