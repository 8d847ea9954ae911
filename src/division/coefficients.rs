//! Division in the ground ring.

use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Ground, GroundKind};

/// The paper's `Div_R`: factors a with `b = Σ a[i]·cs[i]`, where `a[i]` is zero or `a[i]·cs[i]`
/// lies outside the ideal of the earlier `cs`. `None` if b is not in the ideal of the `cs`.
pub fn ground_division(
    ground: &dyn Ground,
    b: &Coeff,
    cs: &[Coeff],
    control: &Control,
) -> Result<Option<Vec<Coeff>>> {
    let Some(mut factors) = ground.solve(b, cs, control)? else {
        return Ok(None);
    };
    for i in (0..cs.len()).rev() {
        let product = ground.mul(&factors[i], &cs[i]);
        if ground.is_zero(&product) {
            factors[i] = ground.zero();
        } else if i > 0
            && let Some(earlier) = ground.solve(&product, &cs[..i], control)?
        {
            for (factor, more) in factors.iter_mut().zip(&earlier) {
                *factor = ground.add(factor, more);
            }
            factors[i] = ground.zero();
        }
    }
    Ok(Some(factors))
}

/// A factor q with `b = q·c`, for non-zero c.
pub fn exact_quotient(
    ground: &dyn Ground,
    b: &Coeff,
    c: &Coeff,
    control: &Control,
) -> Result<Option<Coeff>> {
    control.tick(8 + 2 * b.words() * c.words())?;
    if let Some(principal) = ground.principal() {
        let (quotient, remainder) = principal.div_rem(b, c);
        return Ok(ground.is_zero(&remainder).then_some(quotient));
    }
    let factors = ground.solve(b, std::slice::from_ref(c), control)?;
    Ok(factors.and_then(|mut factors| factors.pop()))
}

/// `(q, r)` with `b = q·c + r` and r small, where the ring has such a division and q is not zero.
pub fn shrink(ground: &dyn Ground, b: &Coeff, c: &Coeff) -> Option<(Coeff, Coeff)> {
    let (quotient, remainder) = match ground.kind() {
        GroundKind::Integers => {
            let (quotient, remainder) = b.numerator().div_rem_nearest(c.numerator());
            (quotient.into(), remainder.into())
        }
        _ => ground.principal()?.div_rem(b, c),
    };
    (!ground.is_zero(&quotient)).then_some((quotient, remainder))
}
