//! Fields in a form for sums of many products.

use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Ground, GroundKind, Int, Principal, Rationals};

pub trait Field: Sync {
    type Elem: Clone + Send + Sync;
    /// A sum of products whose reduction is delayed. The default is zero.
    type Sum: Default;
    /// Whether a product is so cheap that several rows should be reduced side by side.
    const HAS_LANES: bool;

    fn import(&self, c: &Coeff) -> Self::Elem;
    fn export(&self, a: &Self::Elem) -> Coeff;
    fn one(&self) -> Self::Elem;
    fn is_zero(&self, a: &Self::Elem) -> bool;
    fn neg(&self, a: &Self::Elem) -> Self::Elem;
    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    fn inverse(&self, a: &Self::Elem, control: &Control) -> Result<Self::Elem>;
    /// The cost of arithmetic with an element.
    fn words(&self, a: &Self::Elem) -> u64;
    fn add_product(&self, sum: &mut Self::Sum, a: &Self::Elem, b: &Self::Elem);
    /// The value of a sum, which is left zero.
    fn take(&self, sum: &mut Self::Sum) -> Self::Elem;
}

/// A prime field below 2^31.
pub struct Words {
    prime: u64,
    /// The largest multiple of the prime up to 2^63, by which a sum is kept below that.
    excess: u64,
}

impl Words {
    pub fn of(field: &dyn Ground) -> Option<Words> {
        let GroundKind::Residues(prime) = field.kind() else {
            return None;
        };
        let prime = prime.to_u64().filter(|&prime| prime < 1 << 31)?;
        let excess = (1 << 63) / prime * prime;
        Some(Words { prime, excess })
    }
}

impl Field for Words {
    type Elem = u32;
    type Sum = u64;
    const HAS_LANES: bool = true;

    fn import(&self, c: &Coeff) -> u32 {
        c.numerator().to_u64().expect("a residue is a word") as u32
    }

    fn export(&self, a: &u32) -> Coeff {
        Int::Small((*a).into()).into()
    }

    fn one(&self) -> u32 {
        1
    }

    #[inline(always)]
    fn is_zero(&self, a: &u32) -> bool {
        *a == 0
    }

    #[inline(always)]
    fn neg(&self, a: &u32) -> u32 {
        if *a == 0 { 0 } else { self.prime as u32 - a }
    }

    fn mul(&self, a: &u32, b: &u32) -> u32 {
        (u64::from(*a) * u64::from(*b) % self.prime) as u32
    }

    fn inverse(&self, a: &u32, _: &Control) -> Result<u32> {
        let inverse = num_modular::ModularUnaryOps::invm(*a, &(self.prime as u32));
        Ok(inverse.expect("a pivot is not zero"))
    }

    #[inline(always)]
    fn words(&self, _: &u32) -> u64 {
        1
    }

    #[inline(always)]
    fn add_product(&self, sum: &mut u64, a: &u32, b: &u32) {
        let total = sum.wrapping_add(u64::from(*a).wrapping_mul(u64::from(*b)));
        *sum = total.wrapping_sub(self.excess & (total as i64 >> 63) as u64);
    }

    #[inline(always)]
    fn take(&self, sum: &mut u64) -> u32 {
        match std::mem::take(sum) {
            0 => 0,
            sum => (sum % self.prime) as u32,
        }
    }
}

/// QQ, whose sums are cancelled only at the end.
pub struct Fractions;

impl Field for Fractions {
    type Elem = Coeff;
    /// A numerator and a common denominator.
    type Sum = Option<(Int, Int)>;
    const HAS_LANES: bool = false;

    fn import(&self, c: &Coeff) -> Coeff {
        c.clone()
    }

    fn export(&self, a: &Coeff) -> Coeff {
        a.clone()
    }

    fn one(&self) -> Coeff {
        Int::ONE.into()
    }

    fn is_zero(&self, a: &Coeff) -> bool {
        a.numerator().is_zero()
    }

    fn neg(&self, a: &Coeff) -> Coeff {
        Rationals.neg(a)
    }

    fn mul(&self, a: &Coeff, b: &Coeff) -> Coeff {
        Rationals.mul(a, b)
    }

    fn inverse(&self, a: &Coeff, _: &Control) -> Result<Coeff> {
        Ok(Rationals.normalizer(a))
    }

    fn words(&self, a: &Coeff) -> u64 {
        4 * a.words()
    }

    fn add_product(&self, sum: &mut Option<(Int, Int)>, a: &Coeff, b: &Coeff) {
        let (top, bottom) = (
            a.numerator() * b.numerator(),
            a.denominator() * b.denominator(),
        );
        match sum {
            None => *sum = Some((top, bottom)),
            Some((total, common)) if *common == bottom => *total = &*total + &top,
            Some((total, common)) => {
                // Soon each denominator divides the common one, which spares the gcd.
                let (mut factor, rest) = common.div_rem(&bottom);
                if !rest.is_zero() {
                    let shared = bottom.gcd(&rest);
                    let missing = bottom.div_exact(&shared);
                    factor = common.div_exact(&shared);
                    (*total, *common) = (&*total * &missing, &*common * &missing);
                }
                *total = &*total + &(&top * &factor);
            }
        }
    }

    fn take(&self, sum: &mut Option<(Int, Int)>) -> Coeff {
        sum.take().map_or(Int::ZERO.into(), |(total, common)| {
            Rationals::fraction(&total, &common)
        })
    }
}

/// Any field, through its interface.
pub struct Any<'a>(pub &'a dyn Ground);

impl Field for Any<'_> {
    type Elem = Coeff;
    type Sum = Option<Coeff>;
    const HAS_LANES: bool = false;

    fn import(&self, c: &Coeff) -> Coeff {
        c.clone()
    }

    fn export(&self, a: &Coeff) -> Coeff {
        a.clone()
    }

    fn one(&self) -> Coeff {
        self.0.one()
    }

    fn is_zero(&self, a: &Coeff) -> bool {
        self.0.is_zero(a)
    }

    fn neg(&self, a: &Coeff) -> Coeff {
        self.0.neg(a)
    }

    fn mul(&self, a: &Coeff, b: &Coeff) -> Coeff {
        self.0.mul(a, b)
    }

    fn inverse(&self, a: &Coeff, control: &Control) -> Result<Coeff> {
        Ok(self.0.inverse(a, control)?.expect("a pivot is not zero"))
    }

    fn words(&self, a: &Coeff) -> u64 {
        4 * a.words()
    }

    fn add_product(&self, sum: &mut Option<Coeff>, a: &Coeff, b: &Coeff) {
        let product = self.0.mul(a, b);
        *sum = Some(match sum {
            Some(sum) => self.0.add(sum, &product),
            None => product,
        });
    }

    fn take(&self, sum: &mut Option<Coeff>) -> Coeff {
        sum.take().unwrap_or_else(|| self.0.zero())
    }
}

/// Evaluates `$body` with `$field` bound to the form that suits a field.
macro_rules! with_field {
    ($ground:expr, |$field:ident| $body:expr) => {{
        use $crate::invariants::linear::{Any, Fractions, Words};
        if let Some($field) = &Words::of($ground) {
            $body
        } else if $ground.kind() == $crate::ground::GroundKind::Rationals {
            let $field = &Fractions;
            $body
        } else {
            let $field = &Any($ground);
            $body
        }
    }};
}

pub(in crate::invariants) use with_field;
