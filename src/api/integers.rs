//! Terms over any ground ring as one list of integers, for hosts that take strings faster than arrays.

use std::fmt::Write;

use super::{Context, Module, Polynomial};
use crate::algebra::{Algebra, Localised, Product};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Coeff, Ground, GroundKind, Int};
use crate::monomial::{component, exponents};
use crate::poly::{Poly, Series};
use crate::text::format_integer;

/// Macaulay2's parser overflows its stack on a list of some 10^5 items.
const LINE: usize = 1000;

type Term<'a> = (&'a Coeff, &'a [u32]);

struct Writer<'a> {
    text: String,
    written: usize,
    control: &'a Control,
}

impl Writer<'_> {
    fn separate(&mut self) -> Result<()> {
        if self.written > 0 {
            let ends_line = self.written.is_multiple_of(LINE);
            self.text.push(if ends_line { '\n' } else { ',' });
        }
        self.written += 1;
        if self.text.capacity() - self.text.len() < 32 {
            self.control.reserve(self.text.len())?;
            self.text.reserve(32);
        }
        self.control.tick(4)
    }

    fn count(&mut self, n: usize) -> Result<()> {
        self.separate()?;
        write!(self.text, "{n}").expect("a string takes any text");
        Ok(())
    }

    fn integer(&mut self, n: &Int) -> Result<()> {
        self.separate()?;
        self.control.tick(n.words() * n.words())?;
        self.text.push_str(&format_integer(n));
        Ok(())
    }

    fn coefficient(&mut self, ground: &dyn Ground, c: &Coeff) -> Result<()> {
        if let Some(algebra) = ground.downcast::<Algebra>() {
            self.polynomial(&*algebra.ring.ground, Some(Algebra::poly(c)))
        } else if let Some(localised) = ground.downcast::<Localised>() {
            let (inner, fraction) = (&*localised.inner, Localised::parts(c));
            self.coefficient(inner, &fraction.numerator)?;
            self.coefficient(inner, fraction.denominator.as_ref().unwrap_or(&inner.one()))
        } else if let Some(product) = ground.downcast::<Product>() {
            let mut entries = product.factors.iter().zip(Product::entries(c));
            entries.try_for_each(|(factor, entry)| self.coefficient(&**factor, entry))
        } else if ground.kind() == GroundKind::Other {
            let message = format!("the elements of {ground} are not made of integers");
            Err(Error::new(ErrorKind::Unable, message))
        } else if ground.kind() == GroundKind::Rationals {
            self.integer(c.numerator())?;
            self.integer(c.denominator())
        } else {
            self.integer(c.numerator())
        }
    }

    fn terms(&mut self, ground: &dyn Ground, terms: &[Term<'_>]) -> Result<()> {
        self.count(terms.len())?;
        for (coefficient, monomial) in terms {
            let powers = exponents(monomial).iter().enumerate();
            let powers = powers.filter(|(_, exponent)| **exponent > 0);
            self.control.tick(monomial.len() as u64)?;
            self.count(powers.clone().count())?;
            for (variable, &exponent) in powers {
                self.count(variable)?;
                self.count(exponent as usize)?;
            }
            self.coefficient(ground, coefficient)?;
        }
        Ok(())
    }

    fn polynomial(&mut self, ground: &dyn Ground, f: Option<&Poly>) -> Result<()> {
        let terms: Vec<Term<'_>> = f.into_iter().flat_map(Poly::terms).collect();
        self.terms(ground, &terms)
    }

    fn generator(&mut self, ground: &dyn Ground, f: Series<'_>) -> Result<()> {
        if f.precision.is_some() {
            let message = "an element with O(…) has terms that are not known";
            return Err(Error::new(ErrorKind::Unable, message));
        }
        let mut terms: Vec<Term<'_>> = f.poly.terms().collect();
        terms.sort_by_key(|term| component(term.1));
        let entries = || terms.chunk_by(|a, b| component(a.1) == component(b.1));
        self.count(entries().count())?;
        for entry in entries() {
            self.count(component(entry[0].1).saturating_sub(1) as usize)?;
            self.terms(ground, entry)?;
        }
        self.polynomial(ground, f.denominator)
    }
}

fn write<'a>(
    context: &Context,
    ground: &dyn Ground,
    list: impl ExactSizeIterator<Item = Series<'a>> + Clone,
) -> Result<String> {
    context.run(|control| {
        let mut writer = Writer {
            text: String::new(),
            written: 0,
            control,
        };
        writer.count(list.len())?;
        (list.clone()).try_for_each(|f| writer.generator(ground, f))?;
        Ok(writer.text)
    })
}

impl Module {
    /// The generators as decimal integers between commas and line breaks, as
    /// `ecart_module_to_integers` in the C header lays them out.
    pub fn to_integers(&self, context: &Context) -> Result<String> {
        write(context, &*self.ring().raw().ground, self.series())
    }
}

impl Polynomial {
    /// [`Module::to_integers`] for the list of this one element.
    pub fn to_integers(&self, context: &Context) -> Result<String> {
        let list = std::iter::once(self.series());
        write(context, &*self.ring().raw().ground, list)
    }
}

#[cfg(test)]
mod tests {
    use crate::api::{Context, Module, Ring};

    fn integers(ring: &str, generators: &str) -> crate::error::Result<String> {
        let context = Context::new();
        let ring = Ring::new(&context, ring, "")?;
        Module::parse(&context, &ring, generators)?.to_integers(&context)
    }

    #[test]
    fn each_construction_has_its_layout() {
        for (ring, generators, expected) in [
            ("ZZ[x,y]", "-3*y^2, 0", "2,1,0,1,1,1,2,-3,0,0,0"),
            ("QQ[x]", "[0,x/2]", "1,1,1,1,1,0,1,1,2,0"),
            ("(GF(5)(a))[x]", "2/a", "1,1,0,1,0,1,0,2,1,1,0,1,1,0"),
            ("(ZZ x ZZ/4)[x]", "-1", "1,1,0,1,0,-1,3,0"),
            ("ZZ[[t]]", "1/(1-t)", "1,1,0,1,0,1,2,0,1,1,0,1,-1"),
        ] {
            assert_eq!(integers(ring, generators).unwrap(), expected, "{ring}");
        }
        assert!(integers("ZZ[[t]]", "1+O(t^2)").is_err());
    }

    #[test]
    fn lines_are_short() {
        let text = integers("GF(32003)[x]", "(1+x)^600").unwrap();
        let lengths: Vec<usize> = text.lines().map(|line| line.split(',').count()).collect();
        assert_eq!(lengths, [1000, 1000, 407]);
    }
}
