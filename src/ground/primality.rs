//! Primality.

use num_bigint::BigInt;
use num_traits::One;

use super::Int;
use crate::control::Control;
use crate::error::Result;

/// Whether n is prime. The test is exact below 3·10^24. Above that it is the strong
/// probable-prime test to the first 40 prime bases.
pub fn is_prime(n: &Int, control: &Control) -> Result<bool> {
    if n.is_negative() {
        return Ok(false);
    }
    if let Some(word) = n.to_u64() {
        return Ok(num_prime::nt_funcs::is_prime64(word));
    }
    let bases = num_prime::nt_funcs::nprimes(40);
    if bases.iter().any(|&p| Int::from(p).divides(n)) {
        return Ok(false);
    }
    let minus_one = n - &Int::ONE;
    let (twos, odd) = minus_one.split_power(&Int::Small(2));
    let (modulus, minus_one, odd) = (n.to_big(), minus_one.to_big(), odd.to_big());
    let step = 4 * n.words() * n.words();
    for base in bases {
        // Squared bit by bit, since one `modpow` of a large number cannot be cancelled.
        let mut power = BigInt::one();
        for bit in (0..odd.bits()).rev() {
            control.tick(step)?;
            power = &power * &power * if odd.bit(bit) { base } else { 1 } % &*modulus;
        }
        let mut passes = power.is_one();
        for _ in 0..twos {
            control.tick(step)?;
            passes |= power == *minus_one;
            power = &power * &power % &*modulus;
        }
        if !passes {
            return Ok(false);
        }
    }
    Ok(true)
}
