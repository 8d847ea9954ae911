//! One word for each monomial, which rules out most divisors.

/// With more variables, a field would hold no more than a row of bits does.
const MOST_FIELDS: usize = 21;

/// How masks are made and compared. A few variables each have a field for the exponent, up to a
/// cap, under a guard bit that a subtraction borrows. More have a bit for each threshold.
#[derive(Clone, Copy)]
pub struct Masks {
    width: usize,
    /// 0 if there are no fields.
    guards: u64,
}

impl Masks {
    pub fn new(variables: usize) -> Masks {
        let width = (64 / variables.max(1)).clamp(1, 32);
        let fields = (1..=variables).take_while(|_| variables <= MOST_FIELDS);
        let guards = fields.map(|field| 1 << (field * width - 1)).sum();
        Masks { width, guards }
    }

    #[inline]
    pub fn of(self, exponents: &[u32]) -> u64 {
        let parts = exponents.iter().rev();
        if self.guards != 0 {
            let cap = (1 << (self.width - 1)) - 1;
            return parts.fold(0, |mask, &e| mask << self.width | u64::from(e.min(cap)));
        }
        let width = self.width as u32;
        parts.fold(0u64, |mask, &e| {
            mask.rotate_left(width) | ((1 << e.min(width)) - 1)
        })
    }

    /// True if the monomial of `a` divides that of `b`, and seldom otherwise.
    #[inline(always)]
    pub fn may_divide(self, a: u64, b: u64) -> bool {
        match self.guards {
            0 => a & !b == 0,
            guards => (b | guards).wrapping_sub(a) & guards == guards,
        }
    }

    /// True if the two monomials share a variable. For few variables it is true anyway.
    #[inline]
    pub fn may_share(self, a: u64, b: u64) -> bool {
        self.guards != 0 || a & b != 0
    }

    /// The mask of the least common multiple.
    #[inline]
    pub fn lcm(self, a: u64, b: u64) -> u64 {
        if self.guards == 0 {
            return a | b;
        }
        let larger = ((a | self.guards) - b) & self.guards;
        let of_a = larger - (larger >> (self.width - 1));
        a & of_a | b & !of_a
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mask_follows_divisors_and_multiples_up_to_the_largest_exponent() {
        let sizes = [0, 1, 2, 3, 7, 8, 127, 128, 70_000, i32::MAX as u32];
        for variables in [1, 2, 3, 8, 21, 22, 33, 70] {
            let masks = Masks::new(variables);
            let monomial = |seed: usize| {
                Vec::from_iter((0..variables).map(|i| sizes[(seed + i * i * (seed / 10)) % 10]))
            };
            for (a, b) in (0..40 * 40).map(|i| (monomial(i / 40), monomial(i % 40))) {
                let lcm = crate::monomial::lcm(&a, &b);
                let [x, y, z] = [&a, &b, &lcm].map(|m| masks.of(m));
                assert_eq!(masks.lcm(x, y), z);
                assert!(masks.may_divide(x, z) && masks.may_divide(y, z));
                assert_eq!(masks.may_divide(z, y), z == y);
            }
        }
    }
}
