//! Maps between rings: a change of ordering, homogenisation and dehomogenisation.

use std::collections::HashMap;

use super::{Context, Module, Polynomial, Ring, invalid};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::Int;
use crate::monomial::{WeightRow, component, exponents};
use crate::poly::{Poly, PolyRing};
use crate::text::{self, Parsed};

fn mismatch(message: String) -> Error {
    Error::new(ErrorKind::RingMismatch, message)
}

/// The sum of the terms of f, each under the monomial that `image` writes into a zeroed one.
fn rewrite(
    target: &PolyRing,
    f: &Poly,
    control: &Control,
    image: impl Fn(&[u32], &mut [u32]) -> Result<()>,
) -> Result<Poly> {
    target.reserve_terms(f.term_count(), control)?;
    let mut terms = target.zero();
    let mut new = vec![0; target.variables() + 1];
    for (coefficient, old) in f.terms() {
        control.tick((old.len() + new.len()) as u64)?;
        new.fill(0);
        new[target.variables()] = component(old);
        image(old, &mut new)?;
        terms.push(coefficient.clone(), &new);
    }
    target.collect(&terms, control)
}

impl Ring {
    /// The ring with one more polynomial variable, which comes last. Its ordering compares the
    /// x-degree first, and then the monomials without that variable under this ring's ordering.
    pub fn homogenized(&self, context: &Context, variable: &str) -> Result<Ring> {
        self.refuse_laurent("homogenisation")?;
        let mut ring = self.raw().clone();
        context.run(|_| text::add_variable(&mut ring, variable))?;
        let x_degree =
            WeightRow::dense(ring.series, vec![Int::ONE; ring.variables() - ring.series]);
        ring.order = ring.order.after(x_degree, ring.variables());
        Ok(Ring::wrap(ring))
    }

    /// Fails unless `larger` has these variables and then one more polynomial variable.
    fn check_extension(&self, larger: &Ring) -> Result<()> {
        larger.refuse_laurent("homogenisation")?;
        let shared = larger.variables().split_last().map(|names| names.1);
        if self.has_ground_of(larger)
            && self.series_count() == larger.series_count()
            && shared == Some(self.variables())
        {
            return Ok(());
        }
        let [small, large] = [self, larger].map(Ring::to_string);
        Err(mismatch(format!(
            "the ring {large:.200} is not {small:.200} with one more variable at the end"
        )))
    }
}

impl Module {
    /// The generators in a ring over the same ground ring, each variable going to the one of its
    /// name. Variables that do not occur need not exist there.
    pub fn to_ring(&self, context: &Context, target: &Ring) -> Result<Module> {
        let places = places(self.ring(), target)?;
        if layout(self.ring()) != layout(target) {
            self.check_uncut()?;
        }
        context.run(|control| self.map(target, control, |f, c| f.renamed(target, &places, c)))
    }

    /// Each generator made x-homogeneous with the last variable of `target`, a ring such as
    /// [`Ring::homogenized`] gives.
    pub fn homogenize(&self, context: &Context, target: &Ring) -> Result<Module> {
        self.ring().check_extension(target)?;
        self.check_uncut()?;
        context.run(|control| self.map(target, control, |f, c| f.filled_up(target, c)))
    }

    /// The generators with the last variable set to 1, in a ring of the other variables.
    pub fn dehomogenize(&self, context: &Context, target: &Ring) -> Result<Module> {
        target.check_extension(self.ring())?;
        self.check_uncut()?;
        context.run(|control| self.map(target, control, |f, c| f.without_last(target, c)))
    }
}

fn layout(ring: &Ring) -> (usize, &[String]) {
    (ring.series_count(), ring.variables())
}

/// For each variable of `source`, the index of its namesake in `target`.
fn places(source: &Ring, target: &Ring) -> Result<Vec<Option<usize>>> {
    if !source.has_ground_of(target) {
        let (from, to) = (source.ground(), target.ground());
        return Err(mismatch(format!(
            "the rings have different ground rings: {from:.200}, and {to:.200}"
        )));
    }
    let indices: HashMap<&String, usize> = target.variables().iter().zip(0..).collect();
    let names = source.variables().iter();
    Ok(names.map(|name| indices.get(name).copied()).collect())
}

impl Polynomial {
    /// This element in another ring, as in [`Module::to_ring`].
    pub fn to_ring(&self, context: &Context, target: &Ring) -> Result<Polynomial> {
        let places = places(self.ring(), target)?;
        let image = context.run(|control| self.renamed(target, &places, control))?;
        Ok(Polynomial::wrap_parsed(target, image))
    }

    /// This element made x-homogeneous, as in [`Module::homogenize`].
    pub fn homogenize(&self, context: &Context, target: &Ring) -> Result<Polynomial> {
        self.ring().check_extension(target)?;
        let image = context.run(|control| self.filled_up(target, control))?;
        Ok(Polynomial::wrap_parsed(target, image))
    }

    /// This element with the last variable set to 1, as in [`Module::dehomogenize`].
    pub fn dehomogenize(&self, context: &Context, target: &Ring) -> Result<Polynomial> {
        target.check_extension(self.ring())?;
        let image = context.run(|control| self.without_last(target, control))?;
        Ok(Polynomial::wrap_parsed(target, image))
    }

    fn renamed(
        &self,
        target: &Ring,
        places: &[Option<usize>],
        control: &Control,
    ) -> Result<Parsed> {
        let names = self.ring().variables();
        if self.precision().is_some() && layout(self.ring()) != layout(target) {
            self.check_known("an element that moves to other variables")?;
        }
        self.image(target, control, |old, new| {
            for (variable, &exponent) in exponents(old).iter().enumerate() {
                match places[variable] {
                    Some(place) => new[place] = exponent,
                    None if exponent == 0 => {}
                    None => {
                        let name = &names[variable];
                        return Err(mismatch(format!("the other ring has no variable `{name}`")));
                    }
                }
            }
            Ok(())
        })
    }

    fn filled_up(&self, target: &Ring, control: &Control) -> Result<Parsed> {
        let ring = self.ring().raw();
        if !self.series().has_plain_denominator(ring) {
            return Err(invalid(
                "an element with polynomial variables in its denominator cannot be homogenised",
            ));
        }
        let fill_up = |f: &Poly| {
            let form = f.homogenised(|m| ring.x_degree_of(m), control)?;
            target.raw().collect(&form, control)
        };
        let mut image = self.with_numerator(fill_up(self.raw())?);
        image.denominator = image.denominator.as_ref().map(fill_up).transpose()?;
        Ok(image)
    }

    fn without_last(&self, target: &Ring, control: &Control) -> Result<Parsed> {
        // The x-degree of the unknown tail would no longer follow from the known terms.
        self.check_known("an element to dehomogenise")?;
        let kept = target.variables().len();
        self.image(target, control, |old, new| {
            new[..kept].copy_from_slice(&old[..kept]);
            Ok(())
        })
    }

    /// The image under a map of monomials, which must leave the denominator a unit.
    fn image(
        &self,
        target: &Ring,
        control: &Control,
        map: impl Fn(&[u32], &mut [u32]) -> Result<()>,
    ) -> Result<Parsed> {
        let ring = target.raw();
        let mut image = self.with_numerator(rewrite(ring, self.raw(), control, &map)?);
        if let Some(unit) = &mut image.denominator {
            *unit = rewrite(ring, unit, control, &map)?;
            if !ring.equal(&unit.leading_term(), &ring.one()) {
                return Err(invalid(
                    "the denominator does not have the leading term 1 in the other ring",
                ));
            }
        }
        Ok(image)
    }
}
