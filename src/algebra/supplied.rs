//! Ground rings that the caller supplies.

use std::fmt;

use num_bigint::BigInt;

use crate::control::{Control, ambient, keep_on_calling_thread, or_abandon};
use crate::error::{Error, ErrorKind, Result};
use crate::ground::principal::euclid;
use crate::ground::{Bezout, Coeff, Ground, Int, Principal};

/// A commutative noetherian ring with 1 ≠ 0 in which linear equations can be solved, for
/// [`Ring::over`](crate::Ring::over).
///
/// An error from any method ends the running call with [`ErrorKind::Callback`], and so does an
/// answer that does not multiply out. The error travels by unwinding, so a program that is built
/// with `panic = "abort"` aborts instead.
pub trait GroundRing: Send + Sync + 'static {
    /// An element.
    type Element: Send + Sync + 'static;

    /// The name of the ring, for display.
    fn name(&self) -> String;

    /// The image of an integer.
    fn integer(&self, n: &BigInt) -> Result<Self::Element>;

    /// Whether an element is zero.
    fn is_zero(&self, a: &Self::Element) -> Result<bool>;

    /// The sum.
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element>;

    /// The negative.
    fn neg(&self, a: &Self::Element) -> Result<Self::Element>;

    /// The product.
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element>;

    /// Factors x with `b = Σ x[i]·cs[i]`, if there are any. `cs` is not empty.
    fn solve(&self, b: &Self::Element, cs: &[&Self::Element])
    -> Result<Option<Vec<Self::Element>>>;

    /// Generators of the tuples x with `Σ x[i]·cs[i] = 0`. `cs` is not empty.
    fn syzygies(&self, cs: &[&Self::Element]) -> Result<Vec<Vec<Self::Element>>>;

    /// The text of an element. It can be read again if it is a formula in the generators.
    fn format(&self, a: &Self::Element) -> Result<String>;

    /// The elements that have a name in polynomials. By default there are none.
    fn generators(&self) -> Result<Vec<(String, Self::Element)>> {
        Ok(Vec::new())
    }

    /// The size of an element in machine words, by which Ecart weighs one method against another.
    fn words(&self, _a: &Self::Element) -> u64 {
        1
    }

    /// Whether the ring is a field. Its bases are then strong, with leading coefficients 1.
    fn is_field(&self) -> bool {
        false
    }

    /// Whether the ring has [`div_rem`](Self::div_rem) and [`normalizer`](Self::normalizer). Its
    /// bases are then strong, and they come far sooner.
    fn is_euclidean(&self) -> bool {
        false
    }

    /// `(q, r)` with `a = q·b + r`, for non-zero b. Euclid's algorithm must end, and r must depend
    /// only on the class of a modulo b.
    fn div_rem(
        &self,
        _a: &Self::Element,
        _b: &Self::Element,
    ) -> Result<(Self::Element, Self::Element)> {
        Err(Error::new(
            ErrorKind::Callback,
            "a Euclidean ring must have it",
        ))
    }

    /// The unit that takes a non-zero element to its canonical associate, and a unit to 1.
    fn normalizer(&self, _a: &Self::Element) -> Result<Self::Element> {
        Err(Error::new(
            ErrorKind::Callback,
            "a Euclidean ring must have it",
        ))
    }

    /// Whether the threads that a call starts may use the ring. If not, it starts none.
    fn is_thread_safe(&self) -> bool {
        true
    }
}

/// A caller's ring as the algorithms see it.
pub struct Supplied<R> {
    pub ring: R,
    name: String,
    generators: Vec<(String, Coeff)>,
    /// 0 and 1, which are asked for all the time.
    constants: Vec<Coeff>,
}

fn values<E: 'static>(list: &[Coeff]) -> Vec<&E> {
    list.iter().map(Coeff::value).collect()
}

impl<R: GroundRing> Supplied<R> {
    pub fn new(ring: R) -> Result<Self> {
        let mut supplied = Supplied {
            name: format!("({})", ring.name()),
            ring,
            generators: Vec::new(),
            constants: Vec::new(),
        };
        supplied.constants = [Int::ZERO, Int::ONE].map(|n| supplied.integer(&n)).into();
        if !supplied.is_zero(&supplied.zero()) || supplied.is_zero(&supplied.one()) {
            return Err(supplied.failure("is_zero", "it must hold for 0 and not for 1"));
        }
        for (name, element) in supplied.call("generators", R::generators) {
            supplied.generators.push((name, supplied.wrap(element)));
        }
        Ok(supplied)
    }

    pub fn wrap(&self, element: R::Element) -> Coeff {
        let words = 8 + self.ring.words(&element).min(1 << 24);
        Coeff::wrap(element, words)
    }

    fn wrap_all(&self, elements: Vec<R::Element>) -> Vec<Coeff> {
        elements.into_iter().map(|x| self.wrap(x)).collect()
    }

    fn failure(&self, method: &str, cause: &str) -> Error {
        let message = format!(
            "`{method}` of the ground ring {} has failed: {cause}",
            self.name
        );
        Error::new(ErrorKind::Callback, message)
    }

    /// Runs one method. Nothing is known of its cost, so the limits are looked at each time.
    fn call<T>(&self, method: &str, job: impl FnOnce(&R) -> Result<T>) -> T {
        ambient(|control| {
            if !self.ring.is_thread_safe() {
                keep_on_calling_thread()?;
            }
            control.poll()?;
            job(&self.ring).map_err(|error| self.failure(method, error.message()))
        })
    }

    /// Fails unless `b = Σ factors[i]·cs[i]`. A wrong answer could keep a division from ending.
    fn check(&self, method: &str, b: &Coeff, factors: &[Coeff], cs: &[Coeff]) -> Result<()> {
        if factors.len() != cs.len() {
            let (found, needed) = (factors.len(), cs.len());
            return Err(self.failure(
                method,
                &format!("it gave {found} factors for {needed} elements"),
            ));
        }
        let products = factors.iter().zip(cs).map(|(x, c)| self.mul(x, c));
        match self.is_zero(&products.fold(self.neg(b), |sum, x| self.add(&sum, &x))) {
            true => Ok(()),
            false => Err(self.failure(method, "its answer does not multiply out")),
        }
    }
}

impl<R> fmt::Display for Supplied<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

impl<R> fmt::Debug for Supplied<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the caller's ring {self}")
    }
}

fn equation_work(cs: &[Coeff]) -> u64 {
    cs.iter().map(|c| 4 * c.words() * c.words()).sum()
}

impl<R: GroundRing> Ground for Supplied<R> {
    fn principal(&self) -> Option<&dyn Principal> {
        (self.ring.is_euclidean() || self.is_field()).then_some(self)
    }

    fn is_field(&self) -> bool {
        self.ring.is_field()
    }

    fn generators(&self) -> Vec<(String, Coeff)> {
        self.generators.clone()
    }

    fn spelling(&self, a: &Coeff) -> Option<String> {
        Some(self.call("format", |ring| ring.format(a.value())))
    }

    fn integer(&self, n: &Int) -> Coeff {
        self.wrap(self.call("integer", |ring| ring.integer(&n.to_big())))
    }

    fn zero(&self) -> Coeff {
        self.constants[0].clone()
    }

    fn one(&self) -> Coeff {
        self.constants[1].clone()
    }

    fn is_zero(&self, a: &Coeff) -> bool {
        self.call("is_zero", |ring| ring.is_zero(a.value()))
    }

    fn add(&self, a: &Coeff, b: &Coeff) -> Coeff {
        self.wrap(self.call("add", |ring| ring.add(a.value(), b.value())))
    }

    fn neg(&self, a: &Coeff) -> Coeff {
        self.wrap(self.call("neg", |ring| ring.neg(a.value())))
    }

    fn mul(&self, a: &Coeff, b: &Coeff) -> Coeff {
        self.wrap(self.call("mul", |ring| ring.mul(a.value(), b.value())))
    }

    fn solve(&self, b: &Coeff, cs: &[Coeff], control: &Control) -> Result<Option<Vec<Coeff>>> {
        control.tick(equation_work(cs))?;
        if cs.is_empty() {
            return Ok(self.is_zero(b).then(Vec::new));
        }
        let found = self.call("solve", |ring| ring.solve(b.value(), &values(cs)));
        let Some(factors) = found.map(|factors| self.wrap_all(factors)) else {
            return Ok(None);
        };
        self.check("solve", b, &factors, cs).map(|()| Some(factors))
    }

    fn syzygies(&self, cs: &[Coeff], control: &Control) -> Result<Vec<Vec<Coeff>>> {
        if cs.is_empty() {
            return Ok(Vec::new());
        }
        let checked = |tuple| {
            control.tick(equation_work(cs))?;
            let tuple = self.wrap_all(tuple);
            self.check("syzygies", &self.zero(), &tuple, cs)
                .map(|()| tuple)
        };
        let tuples = self.call("syzygies", |ring| ring.syzygies(&values(cs)));
        tuples.into_iter().map(checked).collect()
    }
}

impl<R: GroundRing> Principal for Supplied<R> {
    fn bezout(&self, a: &Coeff, b: &Coeff) -> Bezout {
        ambient(|control| euclid(self, a, b, control))
    }

    fn div_rem(&self, a: &Coeff, b: &Coeff) -> (Coeff, Coeff) {
        if self.is_field() {
            return (self.mul(a, &self.normalizer(b)), self.zero());
        }
        let parts = self.call("div_rem", |ring| ring.div_rem(a.value(), b.value()));
        let parts = <[_; 2]>::from(parts).map(|part| self.wrap(part));
        or_abandon(self.check("div_rem", a, &parts, &[b.clone(), self.one()]));
        parts.into()
    }

    fn normalizer(&self, a: &Coeff) -> Coeff {
        if !self.is_field() {
            return self.wrap(self.call("normalizer", |ring| ring.normalizer(a.value())));
        }
        let missing = || self.failure("solve", "it found no inverse in a field");
        ambient(|control| self.inverse(a, control)?.ok_or_else(missing))
    }

    fn annihilator(&self, a: &Coeff) -> Coeff {
        let tuples = ambient(|control| self.syzygies(std::slice::from_ref(a), control));
        let factors = tuples.into_iter().flatten().filter(|x| !self.is_zero(x));
        factors
            .reduce(|a, b| self.gcd(&a, &b))
            .unwrap_or_else(|| self.zero())
    }
}
