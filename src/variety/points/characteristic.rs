//! Characteristic polynomials of monomials in a finite algebra.

use super::algebra::{Algebra, Form, Matrix, dot};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Rationals};
use crate::polyhedra::lower_hull;
use crate::variety::coefficients::{Domain, Place, Sum};

/// The characteristic polynomial of `scale` times an element, lowest term first, up to a factor.
pub struct Characteristic<D: Domain> {
    pub coefficients: Vec<D::Element>,
    scale: D::Element,
}

impl<D: Domain> Characteristic<D> {
    /// Minus the valuations of the element's values, with their multiplicities.
    pub fn weights(&self, domain: &D, place: Place) -> Vec<(Coeff, u64)> {
        let terms = (0..)
            .zip(&self.coefficients)
            .filter(|x| !domain.is_zero(x.1));
        let shift = domain.value(&self.scale, place);
        let slope = |[run, rise]: [i64; 2]| {
            (
                Rationals::fraction(&(rise + shift * run).into(), &run.into()),
                run as u64,
            )
        };
        let edges = lower_hull(terms.map(|(i, c)| [i, domain.value(c, place)]));
        edges.into_iter().map(slope).collect()
    }
}

impl<D: Domain> Algebra<'_, D> {
    pub fn characteristic(&self, u: &[u32], control: &Control) -> Result<Characteristic<D>> {
        match &self.trace {
            Some(trace) => self.by_power_sums(trace, u, control),
            None => self.by_minors(u, control),
        }
    }

    /// By Newton's identities, `k·c[k] = -Σ c[k-i]·s[i]`.
    fn by_power_sums(
        &self,
        trace: &Form<D>,
        u: &[u32],
        control: &Control,
    ) -> Result<Characteristic<D>> {
        let domain = self.domain;
        let (mut form, mut sums) = (trace.clone(), Sum::new(domain, self.length));
        let mut coefficients = vec![domain.integer(1)];
        let mut lowest = 0;
        for k in 1..=self.length {
            form = self.shifted(form, u, control)?;
            // To cancel costs as much as a step, so it waits until the denominator has grown.
            if domain.words(&form[self.length]) > lowest + lowest / 4 + 2 {
                domain.shrink(&mut form, control)?;
                lowest = domain.words(&form[self.length]);
            }
            let mut sum = [form[0].clone(), form[self.length].clone()];
            domain.shrink(&mut sum, control)?;
            let factor = sums.extend_to(&sum[1], control)?;
            sums.row[k - 1] = domain.mul(&sum[0], &factor);
            let pairs = coefficients.iter().zip(sums.row[..k].iter().rev());
            let mut total = Sum::new(domain, 1);
            total.row[0] = domain.dot(pairs.map(<[_; 2]>::from), control)?;
            let divisor = domain.mul(&domain.integer(-(k as i64)), &sums.row[self.length]);
            let next = total.over(&divisor, control)?;
            if !domain.is_one(&next.denominator) {
                control.tick(
                    k as u64 * domain.words(&coefficients[0]) * domain.words(&next.denominator),
                )?;
                coefficients
                    .iter_mut()
                    .for_each(|c| *c = domain.mul(c, &next.denominator));
            }
            let numerator = next.entries.into_iter().next();
            coefficients.push(numerator.map_or(domain.integer(0), |x| x.1));
        }
        coefficients.reverse();
        let scale = domain.integer(1);
        Ok(Characteristic {
            coefficients,
            scale,
        })
    }

    /// By Berkowitz's recursion on the principal minors, which divides by nothing.
    fn by_minors(&self, u: &[u32], control: &Control) -> Result<Characteristic<D>> {
        let (domain, mut rows) = (self.domain, Vec::new());
        for place in 0..self.length {
            let mut form = Sum::new(domain, self.length).row;
            form[place] = domain.integer(1);
            rows.push(self.fraction(self.shifted(form, u, control)?, control)?);
        }
        let matrix = Matrix::of(domain, &Vec::from_iter(&rows), control)?;
        let mut coefficients = vec![domain.integer(1)];
        for k in 0..self.length {
            let mut vector = vec![domain.integer(0); k + 1];
            vector[k] = domain.integer(1);
            let mut factors = vec![domain.integer(1)];
            for _ in 0..=k {
                let image = matrix.images[..=k]
                    .iter()
                    .map(|row| dot(domain, row, &vector, control));
                vector = image.collect::<Result<_>>()?;
                factors.extend(vector.pop().map(|last| domain.neg(&last)));
            }
            let mut product = vec![domain.integer(0); k + 2];
            for (shift, c) in coefficients.iter().enumerate() {
                for (entry, factor) in product[shift..].iter_mut().zip(&factors) {
                    control.tick(domain.words(c) * domain.words(factor))?;
                    domain.add_product(entry, c, factor);
                }
            }
            coefficients = product;
        }
        coefficients.reverse();
        let scale = matrix.denominator;
        Ok(Characteristic {
            coefficients,
            scale,
        })
    }
}
