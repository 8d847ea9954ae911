//! The rational numbers.

use std::fmt;
use std::sync::Arc;

use super::principal::ground_from_principal;
use super::{Bezout, Coeff, Ground, GroundKind, Int, Principal};

/// QQ.
#[derive(Debug)]
pub struct Rationals;

impl Rationals {
    /// The fraction in lowest terms. The denominator is not zero.
    pub fn fraction(numerator: &Int, denominator: &Int) -> Coeff {
        if denominator.is_one() {
            return numerator.clone().into();
        }
        let gcd = numerator.gcd(denominator);
        let common = if denominator.is_negative() {
            -&gcd
        } else {
            gcd
        };
        lowest(numerator.div_exact(&common), denominator.div_exact(&common))
    }
}

/// The fraction of coprime integers, of which the second is positive.
fn lowest(numerator: Int, denominator: Int) -> Coeff {
    match denominator {
        Int::Small(1) => numerator.into(),
        _ => Coeff::Ratio(Arc::new((numerator, denominator))),
    }
}

impl fmt::Display for Rationals {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("QQ")
    }
}

impl Ground for Rationals {
    ground_from_principal!();

    fn kind(&self) -> GroundKind<'_> {
        GroundKind::Rationals
    }

    fn is_field(&self) -> bool {
        true
    }

    fn integer(&self, n: &Int) -> Coeff {
        n.clone().into()
    }

    fn is_zero(&self, a: &Coeff) -> bool {
        a.numerator().is_zero()
    }

    fn add(&self, a: &Coeff, b: &Coeff) -> Coeff {
        if a.denominator() == b.denominator() {
            return Rationals::fraction(&(a.numerator() + b.numerator()), a.denominator());
        }
        // Only what the denominators share can cancel, which keeps the gcds short.
        let shared = a.denominator().gcd(b.denominator());
        let [of_a, of_b] = [a, b].map(|x| x.denominator().div_exact(&shared));
        let sum = &(a.numerator() * &of_b) + &(b.numerator() * &of_a);
        let common = sum.gcd(&shared);
        lowest(
            sum.div_exact(&common),
            &of_a * &b.denominator().div_exact(&common),
        )
    }

    fn neg(&self, a: &Coeff) -> Coeff {
        match a {
            Coeff::Ratio(x) => Coeff::Ratio(Arc::new((-&x.0, x.1.clone()))),
            _ => (-a.numerator()).into(),
        }
    }

    fn mul(&self, a: &Coeff, b: &Coeff) -> Coeff {
        if a.denominator().is_one() && b.denominator().is_one() {
            return (a.numerator() * b.numerator()).into();
        }
        let cancelled = |x: &Coeff, y: &Coeff| {
            let common = x.numerator().gcd(y.denominator());
            [x.numerator(), y.denominator()].map(|part| part.div_exact(&common))
        };
        let ([p, q], [r, s]) = (cancelled(a, b), cancelled(b, a));
        lowest(&p * &r, &q * &s)
    }
}

impl Principal for Rationals {
    fn bezout(&self, a: &Coeff, b: &Coeff) -> Bezout {
        Bezout {
            gcd: a.clone(),
            x: self.one(),
            y: self.zero(),
            u: self.neg(&self.div_rem(b, a).0),
            v: self.one(),
        }
    }

    fn div_rem(&self, a: &Coeff, b: &Coeff) -> (Coeff, Coeff) {
        (self.mul(a, &self.normalizer(b)), self.zero())
    }

    fn normalizer(&self, a: &Coeff) -> Coeff {
        match a.numerator().is_negative() {
            true => lowest(-a.denominator(), -a.numerator()),
            false => lowest(a.denominator().clone(), a.numerator().clone()),
        }
    }

    fn divides(&self, _: &Coeff, _: &Coeff) -> bool {
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sums_products_and_inverses_are_in_lowest_terms() {
        let long = Int::Small(6).pow(40);
        let integers = [-12, -1, 1, 2, 9, 35, i64::MIN].map(Int::Small);
        let integers = [&integers[..], &[&long * &Int::Small(-35), long]].concat();
        let numerators = integers.iter().chain([const { &Int::ZERO }]);
        let pairs = numerators.flat_map(|a| integers.iter().map(move |b| (a, b)));
        let parts = |x: Coeff| (x.numerator().clone(), x.denominator().clone());
        let plain = |a: Int, b: Int| parts(Rationals::fraction(&a, &b));
        for (a, b) in pairs.clone() {
            let x = &Rationals::fraction(a, b);
            for (c, d) in pairs.clone() {
                let y = &Rationals::fraction(c, d);
                assert_eq!(
                    parts(Rationals.add(x, y)),
                    plain(&(a * d) + &(b * c), b * d)
                );
                assert_eq!(parts(Rationals.mul(x, y)), plain(a * c, b * d));
            }
            if !a.is_zero() {
                assert_eq!(parts(Rationals.normalizer(x)), plain(b.clone(), a.clone()));
            }
        }
    }
}
