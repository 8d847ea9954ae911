//! Other shapes of a standard basis: reduced, minimal, and under another ordering.

use std::collections::BTreeSet;

use once_cell::unsync::OnceCell;

use super::normal::normal_form;
use crate::basis::{Options, contains_given, leading_term_lies_in, standard_basis};
use crate::control::Control;
use crate::division::{Reduced, Reduction, require_x_homogeneous};
use crate::error::{Error, ErrorKind, Result};
use crate::poly::{Poly, PolyRing, Series};

/// What is known about a list of divisors.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Basis,
    /// An x-homogeneous standard basis in the x-degrees that are asked about.
    BoundedBasis,
    List,
}

/// A list to reduce by.
#[derive(Clone, Copy)]
pub struct Divisors<'a> {
    pub ring: &'a PolyRing,
    pub rank: u32,
    pub list: &'a [Poly],
    pub role: Role,
    /// The generators that a basis was computed from, or an empty list.
    pub origin: &'a [Poly],
}

impl Divisors<'_> {
    /// The shortest generators that are known.
    pub fn generators(&self) -> &[Poly] {
        match self.origin {
            [] => self.list,
            origin => origin,
        }
    }

    /// Whether f lies in the module of a basis.
    pub fn contains(&self, f: &Poly, control: &Control) -> Result<bool> {
        let ring = self.ring;
        if self.role != Role::BoundedBasis {
            return contains_given(ring, self.list, self.origin, f, control);
        }
        // The engine would go on to higher degrees, where this list is no basis.
        let degrees: BTreeSet<u64> = f.monomials().map(|m| ring.x_degree_of(m)).collect();
        for degree in degrees {
            control.tick(4 * f.term_count() as u64)?;
            let part = f.filter(|_, term| ring.x_degree_of(term.1) == degree);
            if !normal_form(*self, (&part).into(), control)?.1.is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn with_reduction<T>(
        &self,
        precision: Option<u64>,
        control: &Control,
        work: impl FnOnce(Reduction<'_>) -> Result<T>,
    ) -> Result<T> {
        let (ring, basis) = (self.ring, OnceCell::new());
        let compute = || standard_basis(ring, self.list, &Options::default(), control);
        let is_member = |f: &Poly| match self.role {
            Role::List => {
                let basis = basis.get_or_try_init(compute)?;
                contains_given(ring, basis, self.list, f, control)
            }
            _ => self.contains(f, control),
        };
        work(Reduction {
            ring,
            rank: self.rank,
            divisors: self.list,
            precision,
            is_member: &is_member,
            control,
        })
    }

    /// The reduced normal forms, modulo ⟨t⟩^precision or else whole.
    pub fn forms(
        &self,
        elements: &[Series<'_>],
        precision: Option<u64>,
        control: &Control,
    ) -> Result<Vec<Reduced>> {
        self.with_reduction(precision, control, |reduction| reduction.forms(elements))
    }

    /// Exact elements with their leading terms, and the reduced forms of their tails.
    pub fn reduce_tails(
        &self,
        elements: &[Series<'_>],
        precision: Option<u64>,
        control: &Control,
    ) -> Result<Vec<Reduced>> {
        let ring = self.ring;
        let tail = |f: &Series<'_>| match f.denominator {
            Some(unit) => {
                let head = ring.mul(&f.poly.leading_term(), unit, control)?;
                ring.sub(f.poly, &head, control)
            }
            None => Ok(f.poly.tail()),
        };
        let tails = elements.iter().map(tail).collect::<Result<Vec<_>>>()?;
        let tails = (tails.iter().zip(elements)).map(|(poly, &f)| Series { poly, ..f });
        let mut forms = self.forms(&tails.collect::<Vec<_>>(), precision, control)?;
        for (form, f) in forms.iter_mut().zip(elements) {
            form.poly = ring.add(&f.poly.leading_term(), &form.poly, control)?;
        }
        Ok(forms)
    }

    /// The basis with reduced tails.
    pub fn interreduce(&self, precision: Option<u64>, control: &Control) -> Result<Vec<Reduced>> {
        if !self.ring.order.is_global() {
            let elements: Vec<Series<'_>> = self.list.iter().map(Series::from).collect();
            return self.reduce_tails(&elements, precision, control);
        }
        let reduced = self.with_reduction(precision, control, |all| all.interreduce())?;
        let whole = |poly| Reduced { poly, exact: true };
        Ok(reduced.into_iter().map(whole).collect())
    }
}

/// The indices of a part of the list with the same leading module, from which none can be left out.
pub fn minimal_subset(ring: &PolyRing, list: &[Poly], control: &Control) -> Result<Vec<usize>> {
    let mut leads: Vec<Poly> = list.iter().map(Poly::leading_term).collect();
    for index in (0..leads.len()).rev() {
        let lead = std::mem::replace(&mut leads[index], ring.zero());
        if !leading_term_lies_in(ring, &lead, &leads, control)? {
            leads[index] = lead;
        }
    }
    Ok((0..leads.len()).filter(|&i| !leads[i].is_zero()).collect())
}

/// An x-homogeneous standard basis as one of `target`, if its leading monomials stay the same.
pub fn reorder(target: &PolyRing, basis: &[Poly], control: &Control) -> Result<Vec<Poly>> {
    let series: Vec<Series<'_>> = basis.iter().map(Series::from).collect();
    require_x_homogeneous(target, &series, "basis element")?;
    let moved = target.adopt(basis, control)?;
    let changes = |(old, new): (&Poly, &Poly)| old.term(0).1 != new.term(0).1;
    match basis.iter().zip(&moved).position(changes) {
        None => Ok(moved),
        Some(index) => {
            let message = format!(
                "basis element {} has another leading monomial under this ordering",
                index + 1
            );
            Err(Error::new(ErrorKind::Unable, message))
        }
    }
}
