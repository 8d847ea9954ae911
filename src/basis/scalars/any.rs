//! Any principal ideal ring, through its own interface.
//!
//! Over rational functions, a row stands for its multiples and is kept free of denominators, as over
//! QQ. A step then costs one gcd, and not several for each term.

use super::{Scalars, Step};
use crate::control::{Control, ambient};
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Bezout, Coeff, Fractions, Ground, Principal};

pub struct AnyRing<'a>(&'a dyn Principal, Option<&'a dyn Fractions>);

impl<'a> AnyRing<'a> {
    pub fn of(ground: &'a dyn Ground) -> Result<Self> {
        let ring = ground.principal().map(|x| AnyRing(x, ground.fractions()));
        ring.ok_or_else(|| {
            let message = format!("this method needs a principal ideal ring, unlike {ground}");
            Error::new(ErrorKind::InvalidArgument, message)
        })
    }

    /// Over rational functions, the u and v with `u·a + v·b = 0` that share nothing.
    fn relation(&self, a: &Coeff, b: &Coeff) -> Option<(Coeff, Coeff)> {
        let fractions = self.1.filter(|_| !self.0.is_zero(a))?;
        let mut pair = ambient(|control| fractions.primitive(&[b.clone(), a.clone()], control));
        Some((pair.swap_remove(0), self.0.neg(&pair[0])))
    }

    fn make_monic(&self, row: &mut [Coeff], control: &Control) -> Result<()> {
        let unit = self.0.normalizer(&row[0]);
        if !self.0.is_one(&unit) {
            for entry in row {
                control.tick(self.words(&unit) * self.words(entry))?;
                *entry = self.0.mul(entry, &unit);
            }
        }
        Ok(())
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

    fn import(&self, coefficients: &[Coeff], control: &Control) -> Result<Vec<Coeff>> {
        match self.1.filter(|_| !coefficients.is_empty()) {
            Some(fractions) => fractions.primitive(coefficients, control),
            None => Ok(coefficients.to_vec()),
        }
    }

    fn export(&self, row: &[Coeff], control: &Control) -> Result<Vec<Coeff>> {
        let mut row = row.to_vec();
        if self.1.is_some() {
            let lead = row[0].clone();
            row.iter_mut().for_each(|c| *c = self.0.div_rem(c, &lead).0);
        }
        control.tick(row.len() as u64).map(|()| row)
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
        // Rational functions count their own work.
        if self.1.is_some() { 8 } else { a.words() }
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
        self.words(factor) * self.words(a)
    }

    fn take(&self, sum: &mut Option<Coeff>) -> Coeff {
        sum.take().unwrap_or_else(|| self.0.zero())
    }

    fn step(&self, c: &Coeff, lead: &Coeff) -> Step<Coeff> {
        if let Some((scale, factor)) = self.relation(c, lead) {
            let (scale, rest) = (Some(scale).filter(|x| !self.0.is_one(x)), self.0.zero());
            return Step {
                scale,
                factor,
                rest,
            };
        }
        let (quotient, rest) = self.0.div_rem(c, lead);
        Step {
            scale: None,
            factor: self.0.neg(&quotient),
            rest,
        }
    }

    fn bezout(&self, a: &Coeff, b: &Coeff) -> Bezout {
        let Some((u, v)) = self.relation(a, b) else {
            return self.0.bezout(a, b);
        };
        let (gcd, x, y) = (a.clone(), self.0.one(), self.0.zero());
        Bezout { gcd, x, y, u, v }
    }

    fn normalize(&self, row: &mut [Coeff], control: &Control) -> Result<()> {
        match self.1 {
            Some(fractions) => row.clone_from_slice(&fractions.primitive(row, control)?),
            None => self.make_monic(row, control)?,
        }
        Ok(())
    }

    fn class(&self, lead: &Coeff) -> Coeff {
        self.1.map_or_else(|| lead.clone(), |_| self.0.one())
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
