//! Division of little-endian limbs by one word, without a new number for each step.

/// Divides in place, and gives the remainder. Zeros at the top are dropped.
pub fn divide_limbs(limbs: &mut Vec<u64>, divisor: u64) -> u64 {
    let mut rest = 0;
    for limb in limbs.iter_mut().rev() {
        let window = u128::from(rest) << 64 | u128::from(*limb);
        let quotient = (window / u128::from(divisor)) as u64;
        (*limb, rest) = (quotient, limb.wrapping_sub(quotient.wrapping_mul(divisor)));
    }
    while limbs.pop_if(|limb| *limb == 0).is_some() {}
    rest
}

pub(super) fn remainder_of_limbs(limbs: &[u64], divisor: u64) -> u64 {
    let step = |rest: u128, &limb: &u64| (rest << 64 | u128::from(limb)) % u128::from(divisor);
    limbs.iter().rev().fold(0, step) as u64
}

#[cfg(test)]
mod tests {
    use crate::ground::Int;

    #[test]
    fn a_power_is_split_off_across_the_ends_of_words() {
        for base in [3, 11, 32_003, (1 << 61) - 1].map(Int::Small) {
            for exponent in [0, 1, 3, 4, 17, 18, 19, 39, 40, 41, 80, 300] {
                for unit in [Int::ONE, Int::Small(-2), Int::Small(-2).pow(201)] {
                    let number = &base.pow(exponent) * &unit;
                    assert_eq!(number.split_power(&base), (exponent.into(), unit));
                }
            }
        }
    }
}
