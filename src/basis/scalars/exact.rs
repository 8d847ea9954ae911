//! Coefficients that are integers of any size.

use super::{DigitSum, IntFactor, IntSum, Scalars, Step};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Bezout, Coeff, Ground, GroundKind, Int, Rationals, divide_limbs};

/// From this length on, one more word in a number makes little difference.
const LONG_WORDS: u64 = 6;

pub enum Exact {
    Integers,
    /// Rows stand for their rational multiples, and are kept free of content.
    Rationals,
    Residues {
        modulus: Int,
        prime: bool,
    },
}

/// A sum in two parts. Only rows over ZZ are added by digits, and they are never scaled.
#[derive(Default)]
pub struct ExactSum {
    limbs: IntSum,
    digits: DigitSum,
}

impl Exact {
    pub fn of(ground: &dyn Ground) -> Option<Exact> {
        match ground.kind() {
            GroundKind::Integers => Some(Exact::Integers),
            GroundKind::Rationals => Some(Exact::Rationals),
            GroundKind::Residues(modulus) => Some(Exact::Residues {
                modulus: modulus.clone(),
                prime: ground.is_field(),
            }),
            _ => None,
        }
    }

    #[inline]
    fn reduce(&self, a: Int) -> Int {
        match self {
            Exact::Residues { modulus, .. } => a.modulo(modulus),
            _ => a,
        }
    }
}

/// The work of a product or a quotient.
fn product_work(a: &Int, b: &Int) -> u64 {
    match a.words() * b.words() {
        1 => 2,
        limbs => 32 + limbs / 2,
    }
}

fn gcd_work(a: &Int, b: &Int) -> u64 {
    2 * product_work(a, b)
}

/// The step over ZZ for a short leading coefficient, which is most steps, with one new number.
fn step_by_word(c: &Int, lead: u64) -> Step<Int> {
    let mut limbs = c.limbs();
    let mut rest = divide_limbs(&mut limbs, lead) as i64;
    // Room for a carry.
    limbs.resize(c.words() as usize, 0);
    if lead as i64 - rest < rest {
        rest -= lead as i64;
        for limb in &mut limbs {
            *limb = limb.wrapping_add(1);
            if *limb != 0 {
                break;
            }
        }
    }
    Step {
        scale: None,
        factor: Int::from_limbs(!c.is_negative(), &limbs),
        rest: Int::Small(if c.is_negative() { -rest } else { rest }),
    }
}

/// The least integer multiples of some rational numbers.
pub fn clear_denominators(coefficients: &[Coeff], control: &Control) -> Result<Vec<Int>> {
    if coefficients.iter().all(|c| c.denominator().is_one()) {
        control.tick(coefficients.len() as u64)?;
        return Ok(coefficients.iter().map(|c| c.numerator().clone()).collect());
    }
    let mut common = Int::ONE;
    for denominator in coefficients.iter().map(Coeff::denominator) {
        control.tick(product_work(&common, denominator))?;
        if !denominator.divides(&common) {
            common = common.lcm(denominator);
        }
    }
    let scaled = |c: &Coeff| {
        control.tick(product_work(&common, c.numerator()))?;
        Ok(c.numerator() * &common.div_exact(c.denominator()))
    };
    coefficients.iter().map(scaled).collect()
}

/// Divides a row by the gcd of its entries and `bound`, which may be zero.
pub fn remove_content(row: &mut [Int], bound: &Int, control: &Control) -> Result<()> {
    let ends = row.first().into_iter().chain(row.last());
    let mut content = bound.clone();
    for end in ends {
        control.tick(gcd_work(&content, end))?;
        content = content.gcd(end);
    }
    // Dividing at once, and making up for it when the guess was too large, halves the divisions.
    for index in 0..row.len() {
        if content.is_one() {
            break;
        }
        control.tick(product_work(&row[index], &content))?;
        let (mut quotient, rest) = row[index].div_rem(&content);
        if !rest.is_zero() {
            control.tick(gcd_work(&content, &rest))?;
            let smaller = content.gcd(&rest);
            let excess = content.div_exact(&smaller);
            for earlier in &mut row[..index] {
                control.tick(product_work(earlier, &excess))?;
                *earlier = &*earlier * &excess;
            }
            quotient = row[index].div_exact(&smaller);
            content = smaller;
        }
        row[index] = quotient;
    }
    Ok(())
}

impl Scalars for Exact {
    type Elem = Int;
    type Sum = ExactSum;
    type Factor = IntFactor;

    fn is_field(&self) -> bool {
        matches!(self, Exact::Rationals | Exact::Residues { prime: true, .. })
    }

    fn import(&self, coefficients: &[Coeff], control: &Control) -> Result<Vec<Int>> {
        clear_denominators(coefficients, control)
    }

    fn export(&self, row: &[Int], control: &Control) -> Result<Vec<Coeff>> {
        if row[0].is_one() || !matches!(self, Exact::Rationals) {
            return Ok(row.iter().map(|a| a.clone().into()).collect());
        }
        let convert = |a: &Int| {
            control.tick(4 * product_work(a, &row[0]))?;
            Ok(Rationals::fraction(a, &row[0]))
        };
        row.iter().map(convert).collect()
    }

    fn one(&self) -> Int {
        Int::ONE
    }

    #[inline]
    fn is_zero(&self, a: &Int) -> bool {
        a.is_zero()
    }

    fn mul(&self, a: &Int, b: &Int) -> Int {
        self.reduce(a * b)
    }

    #[inline]
    fn words(&self, a: &Int) -> u64 {
        a.words()
    }

    fn factor(&self, a: &Int) -> IntFactor {
        IntFactor::new(a)
    }

    #[inline]
    fn add_product(&self, sum: &mut ExactSum, factor: &IntFactor, a: &Int) -> u64 {
        sum.limbs.add_product(factor, a)
    }

    #[inline]
    fn take(&self, sum: &mut ExactSum) -> Int {
        match sum.limbs.take() {
            value if sum.digits.is_empty() => self.reduce(value),
            Int::Small(0) => sum.digits.take(),
            value => &value + &sum.digits.take(),
        }
    }

    fn scale(&self, sum: &mut ExactSum, factor: &IntFactor) -> u64 {
        assert!(sum.digits.is_empty());
        sum.limbs.scale(factor)
    }

    #[inline]
    fn integers<'a>(&self, row: &'a [Int]) -> Option<&'a [Int]> {
        matches!(self, Exact::Integers).then_some(row)
    }

    fn numerators<'a>(&self, row: &'a [Int]) -> Option<&'a [Int]> {
        matches!(self, Exact::Rationals).then_some(row)
    }

    fn of_numerator(&self, a: Int) -> Int {
        a
    }

    #[inline(always)]
    fn digit_sum(sum: &mut ExactSum) -> &mut DigitSum {
        &mut sum.digits
    }

    fn step(&self, c: &Int, lead: &Int) -> Step<Int> {
        if let (Exact::Integers, Int::Big(_), &Int::Small(lead @ 2..)) = (self, c, lead) {
            return step_by_word(c, lead as u64);
        }
        let (quotient, rest) = match self {
            _ if lead.is_one() => (c.clone(), Int::ZERO),
            // A tie goes towards zero, or -1 would turn into an endless 2-adic expansion.
            Exact::Integers if c.is_negative() => {
                let (quotient, rest) = (-c).div_rem_nearest(lead);
                (-&quotient, -&rest)
            }
            Exact::Integers => c.div_rem_nearest(lead),
            _ => c.div_rem(lead),
        };
        if matches!(self, Exact::Rationals) && !rest.is_zero() {
            let common = lead.gcd(&rest);
            let scale = lead.div_exact(&common);
            // The steps that follow mostly need it again, and a whole word of it costs no more.
            let spare = match c.words() {
                0..LONG_WORDS => Int::ONE,
                _ => scale.pow((63 / scale.bits() as u32).saturating_sub(1)),
            };
            return Step {
                scale: Some(&scale * &spare),
                factor: &-&c.div_exact(&common) * &spare,
                rest: Int::ZERO,
            };
        }
        Step {
            scale: None,
            factor: -&quotient,
            rest,
        }
    }

    fn bezout(&self, a: &Int, b: &Int) -> Bezout<Int> {
        Bezout::of(a, b).map(|x| self.reduce(x))
    }

    fn normalize(&self, row: &mut [Int], control: &Control) -> Result<()> {
        if matches!(self, Exact::Rationals) {
            remove_content(row, &Int::ZERO, control)?;
        }
        let unit = match self {
            Exact::Residues { modulus, .. } if !row[0].divides(modulus) => {
                row[0].unit_to_gcd(modulus)
            }
            _ if row[0].is_negative() => Int::Small(-1),
            _ => return Ok(()),
        };
        for entry in row {
            control.tick(product_work(entry, &unit))?;
            *entry = self.mul(entry, &unit);
        }
        Ok(())
    }

    fn class(&self, lead: &Int) -> Int {
        if self.is_field() {
            Int::ONE
        } else {
            lead.clone()
        }
    }

    #[inline]
    fn divides(&self, class: &Int, a: &Int) -> bool {
        class.divides(a)
    }

    fn gcd(&self, a: &Int, b: &Int) -> Int {
        a.gcd(b)
    }

    fn lcm(&self, a: &Int, b: &Int) -> Int {
        self.reduce(a.lcm(b))
    }

    fn precedes(&self, a: &Int, b: &Int) -> bool {
        a < b
    }

    fn annihilator(&self, class: &Int) -> Option<Int> {
        match self {
            Exact::Residues { modulus, .. } if !class.is_one() => Some(modulus.div_exact(class)),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_step_by_a_word_leaves_the_nearest_rest_and_rounds_ties_towards_zero() {
        let powers = [63, 64, 65, 128, 129, 200].map(|bits| Int::Small(2).pow(bits));
        for lead in [2, 3, 4, 1 << 32, (1 << 62) + 1, i64::MAX].map(Int::Small) {
            for (power, offset) in powers.iter().flat_map(|x| (-3..4).map(move |y| (x, y))) {
                let magnitude = power + &Int::Small(offset);
                let nearest = magnitude.div_rem_nearest(&lead).1;
                for (c, rest) in [(-&magnitude, -&nearest), (magnitude, nearest)] {
                    let step = Exact::Integers.step(&c, &lead);
                    assert_eq!(step.rest, rest);
                    assert_eq!(&c + &(&step.factor * &lead), rest);
                }
            }
        }
    }
}
