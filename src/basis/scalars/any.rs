//! Any principal ideal ring, through its own interface.

use super::{Scalars, Step};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Bezout, Coeff, Ground, Principal};

pub struct AnyRing<'a>(&'a dyn Principal);

impl<'a> AnyRing<'a> {
    pub fn of(ground: &'a dyn Ground) -> Result<Self> {
        ground.principal().map(AnyRing).ok_or_else(|| {
            let message = format!("this method needs a principal ideal ring, unlike {ground}");
            Error::new(ErrorKind::InvalidArgument, message)
        })
    }

    fn associate(&self, a: Coeff) -> Coeff {
        if self.0.is_zero(&a) {
            return a;
        }
        self.0.mul(&a, &self.0.normalizer(&a))
    }
}

impl Scalars for AnyRing<'_> {
    type Elem = Coeff;
    type Sum = Option<Coeff>;
    type Factor = Coeff;

    fn is_field(&self) -> bool {
        self.0.is_field()
    }

    fn import(&self, coefficients: &[Coeff], _: &Control) -> Result<Vec<Coeff>> {
        Ok(coefficients.to_vec())
    }

    fn export(&self, row: &[Coeff], _: &Control) -> Result<Vec<Coeff>> {
        Ok(row.to_vec())
    }

    fn one(&self) -> Coeff {
        self.0.one()
    }

    fn is_zero(&self, a: &Coeff) -> bool {
        self.0.is_zero(a)
    }

    fn mul(&self, a: &Coeff, b: &Coeff) -> Coeff {
        self.0.mul(a, b)
    }

    fn words(&self, a: &Coeff) -> u64 {
        a.words()
    }

    fn factor(&self, a: &Coeff) -> Coeff {
        a.clone()
    }

    fn add_product(&self, sum: &mut Option<Coeff>, factor: &Coeff, a: &Coeff) -> u64 {
        let product = self.0.mul(factor, a);
        *sum = Some(match sum {
            Some(sum) => self.0.add(sum, &product),
            None => product,
        });
        factor.words() * a.words()
    }

    fn take(&self, sum: &mut Option<Coeff>) -> Coeff {
        sum.take().unwrap_or_else(|| self.0.zero())
    }

    fn step(&self, c: &Coeff, lead: &Coeff) -> Step<Coeff> {
        let (quotient, rest) = self.0.div_rem(c, lead);
        Step {
            scale: None,
            factor: self.0.neg(&quotient),
            rest,
        }
    }

    fn bezout(&self, a: &Coeff, b: &Coeff) -> Bezout {
        self.0.bezout(a, b)
    }

    fn normalize(&self, row: &mut [Coeff], control: &Control) -> Result<()> {
        let unit = self.0.normalizer(&row[0]);
        if !self.0.is_one(&unit) {
            for entry in row {
                control.tick(unit.words() * entry.words())?;
                *entry = self.0.mul(entry, &unit);
            }
        }
        Ok(())
    }

    fn class(&self, lead: &Coeff) -> Coeff {
        lead.clone()
    }

    fn divides(&self, class: &Coeff, a: &Coeff) -> bool {
        self.0.divides(class, a)
    }

    fn gcd(&self, a: &Coeff, b: &Coeff) -> Coeff {
        self.associate(self.0.gcd(a, b))
    }

    fn lcm(&self, a: &Coeff, b: &Coeff) -> Coeff {
        // The syzygies of (a, b) are (u, v) and the annihilator of the gcd, which kills a.
        self.associate(self.0.mul(&self.0.bezout(a, b).u, a))
    }

    fn precedes(&self, a: &Coeff, b: &Coeff) -> bool {
        self.0.divides(a, b) && !self.0.divides(b, a)
    }

    fn annihilator(&self, class: &Coeff) -> Option<Coeff> {
        Some(self.0.annihilator(class)).filter(|x| !self.0.is_zero(x))
    }
}
