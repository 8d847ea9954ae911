//! Primality.

use num_prime::PrimalityTestConfig;
use num_prime::nt_funcs::{is_prime as passes, is_prime64};
use prime_bigint::BigUint;

use super::Int;
use crate::control::Control;
use crate::error::Result;

/// Up to this length, the whole test takes a few milliseconds.
const SHORT_WORDS: u64 = 16;

/// Whether n is prime. The test is exact below 2^64. Above that it is Baillie and PSW's, which no
/// composite number is known to pass.
pub fn is_prime(n: &Int, control: &Control) -> Result<bool> {
    if n.is_negative() {
        return Ok(false);
    }
    if let Some(word) = n.to_u64() {
        return Ok(is_prime64(word));
    }
    if n.words() > SHORT_WORDS && !passes_fermat(n, control)? {
        return Ok(false);
    }
    control.tick(16 * n.bits() * n.words() * n.words())?;
    let n = BigUint::new(n.to_big().magnitude().to_u32_digits());
    Ok(passes(&n, Some(PrimalityTestConfig::bpsw())).probably())
}

/// Whether 3^n is 3 modulo n. The crate's test cannot be stopped, so a long number gets there only
/// after this one, which takes a good part of its time and looks at the limits.
fn passes_fermat(n: &Int, control: &Control) -> Result<bool> {
    let (exponent, base, mut power) = (n.to_big(), Int::Small(3), Int::ONE);
    if !n.gcd(&Int::Small(614_889_782_588_491_410)).is_one() {
        // That is the product of the primes up to 47.
        return Ok(false);
    }
    for bit in (0..n.bits()).rev() {
        control.tick(4 * n.words() * n.words())?;
        let factor = if exponent.bit(bit) { &base } else { &Int::ONE };
        power = (&(&power * &power) * factor).modulo(n);
    }
    Ok(power == base)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn strong_pseudoprimes_are_composite_and_long_primes_are_prime() {
        let is_prime = |n: &Int| is_prime(n, &Control::default()).unwrap();
        let read = |text: &str| Int::from(text.parse::<num_bigint::BigInt>().unwrap());
        // Arnault's number passes Miller and Rabin's test for every prime base below 307.
        let p = read(
            "2967449566868551055015417464290533273077199179985304335099507553127683875317177019959\
             4238596428121188033664754218345562493168782883",
        );
        let factor = |k: i64| &(&Int::Small(k) * &(&p - &Int::ONE)) + &Int::ONE;
        assert!(is_prime(&p) && is_prime(&factor(313)));
        assert!(!is_prime(&(&(&p * &factor(313)) * &factor(353))));
        assert!(!is_prime(&read("3317044064679887385961981")));
        assert!(!is_prime(&(&p * &p)));
        for (exponent, expected) in [(89, true), (101, false), (1277, false), (1279, true)] {
            let mersenne = &Int::Small(2).pow(exponent) - &Int::ONE;
            assert_eq!(is_prime(&mersenne), expected, "{exponent}");
        }
    }
}
