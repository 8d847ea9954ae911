//! Other shapes of a standard basis: reduced, minimal, and under another ordering.

use crate::basis::{Options, contains, leading_term_lies_in, standard_basis};
use crate::control::Control;
use crate::division::{Reduced, Reduction, require_x_homogeneous};
use crate::error::{Error, ErrorKind, Result};
use crate::poly::{Poly, PolyRing, Series};

/// The reduced normal forms by a standard basis, modulo ⟨t⟩^precision or else whole.
pub fn reduced_forms(
    ring: &PolyRing,
    rank: u32,
    basis: &[Poly],
    elements: &[Series<'_>],
    precision: Option<u64>,
    control: &Control,
) -> Result<Vec<Reduced>> {
    let reduction = Reduction {
        ring,
        rank,
        divisors: basis,
        precision,
        is_member: &|f| contains(ring, basis, f, control),
        control,
    };
    reduction.forms(elements)
}

/// The elements with their leading terms, and with tails that are reduced by the divisors.
/// `is_basis` says that those are the elements themselves, and a standard basis.
pub fn reduce_tails(
    ring: &PolyRing,
    rank: u32,
    elements: &[Poly],
    divisors: &[Poly],
    is_basis: bool,
    precision: Option<u64>,
    control: &Control,
) -> Result<Vec<Reduced>> {
    let own_basis = once_cell::unsync::OnceCell::new();
    let is_member = |f: &Poly| {
        let compute = || standard_basis(ring, divisors, &Options::default(), control);
        let basis = match is_basis {
            true => divisors,
            false => own_basis.get_or_try_init(compute)?,
        };
        contains(ring, basis, f, control)
    };
    let reduction = Reduction {
        ring,
        rank,
        divisors,
        precision,
        is_member: &is_member,
        control,
    };
    if is_basis && ring.order.is_global() {
        let whole = |poly| Reduced { poly, exact: true };
        return Ok(reduction.interreduce()?.into_iter().map(whole).collect());
    }
    let tails: Vec<Poly> = elements.iter().map(Poly::tail).collect();
    let mut forms = reduction.forms(&tails.iter().map(Series::from).collect::<Vec<_>>())?;
    for (form, g) in forms.iter_mut().zip(elements) {
        form.poly = ring.add(&g.leading_term(), &form.poly, control)?;
    }
    Ok(forms)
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
