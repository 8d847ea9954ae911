//! Packed monomials.
//!
//! The key of a monomial is one integer of a few words, with a bit field for each row of the
//! ordering. It is an affine function of the exponents, so keys compare as their monomials do, and
//! multiplying monomials is adding keys. Fields are sized for a bound on the total degree.

use super::{Components, MonomialOrder, WeightRow, component, exponents};
use crate::ground::Int;

#[derive(Debug)]
pub struct KeyLayout {
    /// The length of a key. The most significant word comes first.
    pub words: usize,
    /// Keys are valid up to this total degree.
    pub max_degree: u64,
    /// The lowest bit of each row's field.
    offsets: Vec<u64>,
    /// The key of 1, then what each variable adds.
    steps: Vec<u64>,
}

/// How far a row's value can lie below and above 0, for each unit of degree and for the component.
struct Spread {
    below: (Int, Int),
    above: (Int, Int),
}

impl Spread {
    fn of(row: &WeightRow, components: u32) -> Spread {
        let range = |values: &mut dyn Iterator<Item = &Int>| {
            let zero = &Int::ZERO;
            let (low, high) = values.fold((zero, zero), |(l, h), x| (l.min(x), h.max(x)));
            (-low, high.clone())
        };
        let weights = range(&mut row.weights.iter().map(|w| &w.1));
        let shifts = match &row.components {
            Components::Listed(list) => range(&mut list.iter()),
            _ => range(&mut [row.of_component(components)].iter()),
        };
        Spread {
            below: (weights.0, shifts.0),
            above: (weights.1, shifts.1),
        }
    }

    fn reach((weight, shift): &(Int, Int), degree: u64) -> Int {
        &(weight * &Int::from(degree)) + shift
    }

    fn bits(&self, degree: u64) -> u64 {
        (&Spread::reach(&self.below, degree) + &Spread::reach(&self.above, degree)).bits()
    }
}

impl KeyLayout {
    /// The shortest layout for monomials up to this total degree and this component.
    pub fn new(order: &MonomialOrder, components: u32, degree: u64) -> KeyLayout {
        let rows = order.rows();
        let spreads: Vec<_> = rows.iter().map(|x| Spread::of(x, components)).collect();
        let least = degree.saturating_add(1).next_power_of_two();
        let bits = |degree: u64| spreads.iter().map(|x| x.bits(degree)).sum::<u64>();
        let ample = bits(least);
        let words = if ample <= 64 {
            1
        } else {
            bits(least - 1).div_ceil(64).max(1)
        };
        // From `least` on, doubling the degree costs each field at most one bit.
        let spare = (64 * words).saturating_sub(ample) / rows.len() as u64;
        let max_degree = (least << spare.min(u64::from(least.leading_zeros()) / 2)) - 1;

        let words = words as usize;
        let mut steps = vec![0; (order.variables() + 1) * words];
        let mut offsets = vec![0; rows.len()];
        let mut offset = 0;
        for (index, (row, spread)) in rows.iter().zip(&spreads).enumerate().rev() {
            offsets[index] = offset;
            let bias = Spread::reach(&spread.below, max_degree);
            add_shifted(&mut steps[..words], &bias, offset);
            for (variable, weight) in &row.weights {
                let step = &mut steps[(variable + 1) * words..][..words];
                add_shifted(step, weight, offset);
            }
            offset += spread.bits(max_degree);
        }
        KeyLayout {
            words,
            max_degree,
            offsets,
            steps,
        }
    }

    /// Writes the key of a plain monomial.
    pub fn encode(&self, order: &MonomialOrder, monomial: &[u32], key: &mut [u64]) {
        let (one, steps) = self.steps.split_at(self.words);
        key.copy_from_slice(one);
        for (&exponent, step) in exponents(monomial).iter().zip(steps.chunks(self.words)) {
            if exponent != 0 {
                let mut carry = 0;
                for (word, &part) in key.iter_mut().zip(step).rev() {
                    carry += u128::from(*word) + u128::from(part) * u128::from(exponent);
                    *word = carry as u64;
                    carry >>= 64;
                }
            }
        }
        if component(monomial) != 0 {
            for (row, &offset) in order.rows().iter().zip(&self.offsets) {
                add_shifted(key, &row.of_component(component(monomial)), offset);
            }
        }
    }
}

/// `key += value·2^offset`, wrapping.
fn add_shifted(key: &mut [u64], value: &Int, offset: u64) {
    let mut add_limb = |place: usize, limb: u64| {
        let (mut shifted, mut carry) = (u128::from(limb) << (offset % 64), 0);
        for word in key.iter_mut().rev().skip(offset as usize / 64 + place) {
            let part = i128::from(shifted as u64);
            carry += i128::from(*word) + if value.is_negative() { -part } else { part };
            *word = carry as u64;
            (shifted, carry) = (shifted >> 64, carry >> 64);
        }
    };
    match value {
        Int::Small(0) => {}
        Int::Small(x) => add_limb(0, x.unsigned_abs()),
        Int::Big(x) => (x.iter_u64_digits().enumerate()).for_each(|(i, limb)| add_limb(i, limb)),
    }
}

/// `out = a + b`, wrapping.
#[inline]
pub fn add(a: &[u64], b: &[u64], out: &mut [u64]) {
    let mut carry = 0;
    for ((word, &x), &y) in out.iter_mut().zip(a).zip(b).rev() {
        carry += u128::from(x) + u128::from(y);
        *word = carry as u64;
        carry >>= 64;
    }
}

/// `out = a - b`, wrapping.
#[inline]
pub fn subtract(a: &[u64], b: &[u64], out: &mut [u64]) {
    let mut carry = 0;
    for ((word, &x), &y) in out.iter_mut().zip(a).zip(b).rev() {
        carry += i128::from(x) - i128::from(y);
        *word = carry as u64;
        carry >>= 64;
    }
}
