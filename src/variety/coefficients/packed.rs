//! Polynomials over ZZ as their values at a power of 2⁶⁴, where one long operation does the work of
//! many short ones (Kronecker).

use crate::ground::Int;

pub fn height(f: &[Int]) -> u64 {
    f.iter().map(Int::bits).max().unwrap_or(0)
}

/// The words that hold a signed coefficient of a product.
pub fn room_for_product(a: &[Int], b: &[Int]) -> usize {
    let terms = a.len().min(b.len()).next_power_of_two().ilog2();
    (height(a) + height(b) + u64::from(terms) + 2).div_ceil(64) as usize
}

/// The value at 2^(64·words). Each coefficient fits that many words.
pub fn pack(f: &[Int], words: usize) -> Int {
    let part = |negative: bool| {
        let mut limbs = Vec::with_capacity(f.len() * words);
        for (count, c) in (1..).zip(f) {
            if c.is_negative() == negative {
                c.push_limbs(&mut limbs);
            }
            limbs.resize(count * words, 0);
        }
        Int::from_limbs(false, &limbs)
    };
    &part(false) - &part(true)
}

/// The polynomial with that value whose coefficients are the least in size.
pub fn unpack(value: &Int, words: usize) -> Vec<Int> {
    fn increment(limbs: &mut [u64]) -> bool {
        limbs.iter_mut().all(|limb| {
            *limb = limb.wrapping_add(1);
            *limb == 0
        })
    }
    let mut limbs = Vec::new();
    value.push_limbs(&mut limbs);
    limbs.resize((limbs.len() / words + 2) * words, 0);
    let (mut f, mut carry) = (Vec::with_capacity(limbs.len() / words), false);
    for digit in limbs.chunks_exact_mut(words) {
        carry = carry && increment(digit);
        let is_high = digit[words - 1] >> 63 == 1;
        if is_high {
            digit.iter_mut().for_each(|limb| *limb = !*limb);
            increment(digit);
        }
        carry |= is_high;
        f.push(Int::from_limbs(is_high != value.is_negative(), digit));
    }
    f.truncate(
        f.iter()
            .rposition(|c| !c.is_zero())
            .map_or(0, |last| last + 1),
    );
    f
}

#[test]
fn a_packed_polynomial_comes_back() {
    let long = Int::Small(2).pow(126);
    let entries = [0, 1, -1, i64::MAX, i64::MIN].map(Int::Small);
    let entries = [&entries[..], &[-&long, long]].concat();
    for choice in 0..entries.len().pow(4) {
        let entry = |place| entries[choice / entries.len().pow(place) % entries.len()].clone();
        let f: Vec<Int> = (0..4).map(entry).collect();
        if !f[3].is_zero() {
            assert_eq!(unpack(&pack(&f, 2), 2), f);
        }
    }
}
