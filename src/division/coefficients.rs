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
    // One divisor alone is what the paper's p-adic form of the division asks for.
    if let Some(last) = factors.iter().rposition(|factor| !ground.is_zero(factor))
        && let Some(quotient) = exact_quotient(ground, b, &cs[last], control)?
    {
        factors.fill(ground.zero());
        factors[last] = quotient;
    }
    Ok(Some(factors))
}

/// Factors a and a residue r with `b = Σ a[i]·cs[i] + r`, for non-zero `cs`. Over a principal ideal
/// ring r is canonical for its class; elsewhere it is zero or b.
pub fn residue(
    ground: &dyn Ground,
    b: &Coeff,
    cs: &[Coeff],
    control: &Control,
) -> Result<(Vec<Coeff>, Coeff)> {
    let mut factors = vec![ground.zero(); cs.len()];
    let (Some(ring), Some(mut gcd)) = (ground.principal(), cs.first().cloned()) else {
        return Ok(match ground.solve(b, cs, control)? {
            Some(factors) => (factors, ground.zero()),
            None => (factors, b.clone()),
        });
    };
    for c in &cs[1..] {
        control.tick(16 * gcd.words() * c.words())?;
        if !ring.divides(&gcd, c) {
            gcd = ring.bezout(&gcd, c).gcd;
        }
    }
    let rest = ring.div_rem(b, &ring.mul(&ring.normalizer(&gcd), &gcd)).1;
    let multiple = ring.sub(b, &rest);
    for (index, c) in cs.iter().enumerate() {
        if let Some(quotient) = exact_quotient(ground, &multiple, c, control)? {
            factors[index] = quotient;
            return Ok((factors, rest));
        }
    }
    Ok(match ground.solve(&multiple, cs, control)? {
        Some(factors) => (factors, rest),
        None => (factors, b.clone()),
    })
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
            let (mut quotient, remainder) = b.numerator().div_rem_nearest(&c.numerator().abs());
            if c.numerator().is_negative() {
                quotient = -&quotient;
            }
            (quotient.into(), remainder.into())
        }
        _ => ground.principal()?.div_rem(b, c),
    };
    (!ground.is_zero(&quotient)).then_some((quotient, remainder))
}
