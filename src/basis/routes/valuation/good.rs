//! A prime of good reduction, at which the basis over QQ serves. Most large primes are such.
//!
//! Let G be the reduced basis over QQ of the forms, under the ordering without t. **If no
//! denominator of G has the factor p, and the forms have the leading monomials of G modulo p too,
//! then G and `p-t` are a standard basis.** For the forms then span as much modulo p as over QQ, so
//! their ideal over Z_p is saturated, and contains G. A division by G makes of a term only smaller
//! ones, whose valuations are no less. So a member whose leading monomial is no multiple of one in G
//! would leave a remainder, which it cannot.
//!
//! Its elements are reduced, whereas those of the sweeps may have every monomial of their degree.

use std::sync::Arc;

use super::forms::Forms;
use super::graded::Graded;
use crate::basis::engine::Engine;
use crate::basis::scalars::{Exact, Scalars, Words, clear_denominators};
use crate::basis::task::{Grading, Strategy, Task, inapplicable};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Rationals;
use crate::poly::{Poly, PolyRing};

fn engine<'a, S: Scalars>(
    scalars: &'a S,
    task: Task<'a>,
    control: &'a Control,
) -> Result<Engine<'a, S>> {
    let strategy = &Strategy::mora(Grading::total(task.ring));
    let mut engine = Engine::new(scalars, task, strategy, None, control);
    engine.add_generators(task.generators)?;
    Ok(engine)
}

/// It fails with `Unable` at the first degree that shows the prime to be bad.
pub fn basis(forms: &Forms<'_>, control: &Control) -> Result<Vec<Poly>> {
    let prime = &forms.ideal.relation.prime;
    let field = &Words::new(prime.to_i64().ok_or_else(inapplicable)? as u64, true);
    let ring = &PolyRing::anonymous(Arc::new(Rationals), 0, forms.ring.order.clone());
    let task = Task {
        max_x_degree: forms.ideal.max_degree,
        polynomial: true,
        ..Task::new(ring, &forms.generators)
    };
    let mut exact = engine(&Exact::Rationals, task, control)?;
    while exact.run_to_growth()? {
        // A row has no content, so its leading coefficient is the denominator.
        if exact.leading_coefficients().any(|lead| prime.divides(lead)) {
            return Err(inapplicable());
        }
    }
    let basis = exact.basis()?;
    drop(exact);
    // The residues have no more leading monomials in any degree, so to cover these is enough.
    let leads = &Vec::from_iter(basis.iter().map(Poly::leading_term));
    if !forms.ideal.saturated && !engine(field, task, control)?.run_to_cover(leads)? {
        return Err(inapplicable());
    }
    let mut graded = Graded::new(forms, false, control)?;
    for g in &basis {
        let ids = g.monomials().map(|m| graded.table.intern(m, control));
        let ids = ids.collect::<Result<Vec<_>>>()?;
        let terms = ids
            .into_iter()
            .zip(clear_denominators(g.coefficients(), control)?);
        let element = graded.add_element(terms.collect())?;
        graded.settle(element);
    }
    graded.export()
}
