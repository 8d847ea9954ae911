//! Ground rings that a caller supplies. They have no shortcut, so they test the general algorithm.

use std::sync::atomic::{AtomicI64, Ordering::Relaxed};
use std::thread::{self, ThreadId};

use ecart::{
    BigInt, Context, Error, ErrorKind, GroundRing, Method, Module, Polynomial, Result, Ring,
};

use super::{context, for_samples, read, read_in, small};

/// A built-in ground ring, seen through the public API alone.
struct Opaque {
    context: Context,
    ring: Ring,
    names: Vec<&'static str>,
    /// Products until one fails.
    products: AtomicI64,
    /// What `solve` adds to a right answer.
    error: i32,
    thread: Option<ThreadId>,
}

impl Opaque {
    fn new(text: &str, names: &'static str) -> Opaque {
        let context = Context::new();
        let ring = Ring::new(&context, text, "").unwrap();
        let is_named = |name: &&str| Polynomial::parse(&context, &ring, name).is_ok();
        Opaque {
            names: names.split(',').filter(is_named).collect(),
            context,
            ring,
            products: AtomicI64::new(i64::MAX),
            error: 0,
            thread: None,
        }
    }

    fn list(&self, cs: &[&Polynomial]) -> Result<Module> {
        Module::new(
            &self.context,
            &self.ring,
            0,
            &cs.iter().copied().cloned().collect::<Vec<_>>(),
        )
    }
}

impl GroundRing for Opaque {
    type Element = Polynomial;

    fn name(&self) -> String {
        "opaque".to_owned()
    }

    fn integer(&self, n: &BigInt) -> Result<Polynomial> {
        Polynomial::parse(&self.context, &self.ring, &n.to_string())
    }

    fn is_zero(&self, a: &Polynomial) -> Result<bool> {
        assert!(self.thread.is_none_or(|id| id == thread::current().id()));
        Ok(a.is_zero())
    }

    fn add(&self, a: &Polynomial, b: &Polynomial) -> Result<Polynomial> {
        a.add(&self.context, b)
    }

    fn neg(&self, a: &Polynomial) -> Result<Polynomial> {
        a.neg(&self.context)
    }

    fn mul(&self, a: &Polynomial, b: &Polynomial) -> Result<Polynomial> {
        match self.products.fetch_sub(1, Relaxed) {
            0 => Err(Error::new(ErrorKind::Unable, "out of paper")),
            _ => a.mul(&self.context, b),
        }
    }

    fn solve(&self, b: &Polynomial, cs: &[&Polynomial]) -> Result<Option<Vec<Polynomial>>> {
        let division = b.divide(&self.context, &self.list(cs)?)?;
        let error = self.integer(&self.error.into())?;
        let factors = division
            .quotients
            .generators()
            .map(|x| self.add(&x, &error));
        division
            .remainder
            .is_zero()
            .then(|| factors.collect())
            .transpose()
    }

    fn syzygies(&self, cs: &[&Polynomial]) -> Result<Vec<Vec<Polynomial>>> {
        let vectors = self.list(cs)?.syzygies(&self.context)?;
        let tuple = |vector: Polynomial| (0..cs.len()).map(|i| vector.entry(i)).collect();
        vectors.generators().map(tuple).collect()
    }

    fn format(&self, a: &Polynomial) -> Result<String> {
        Ok(a.to_string())
    }

    fn generators(&self) -> Result<Vec<(String, Polynomial)>> {
        let element = |name| Polynomial::parse(&self.context, &self.ring, name);
        self.names
            .iter()
            .map(|&name| Ok((name.to_owned(), element(name)?)))
            .collect()
    }

    fn is_thread_safe(&self) -> bool {
        self.thread.is_none()
    }
}

/// The same elements over the built-in ground ring.
fn translated(context: &Context, list: &Module, target: &Ring) -> Module {
    Module::parse_with_rank(context, target, list.rank(), &list.to_string()).unwrap()
}

#[test]
fn the_general_algorithm_agrees_with_the_built_in_rings() {
    let mut context = context();
    let mut methods = [
        Method::Auto,
        Method::Mora,
        Method::Lazard,
        Method::Auto,
        Method::Auto,
    ]
    .into_iter()
    .cycle();
    for_samples(small(), 4, |ground, sample| {
        context.set_method(methods.next().unwrap());
        let variables = &sample.ring()[ground.text.len()..];
        let opaque = Opaque::new(ground.text, ground.names);
        let ring = Ring::over(&context, opaque, variables, &sample.order).unwrap();
        let ((ours, f), (theirs, g)) = (read_in(&context, &ring, sample), read(&context, sample));
        let agree = |a: &Module, b: &Module| {
            translated(&context, a, theirs.ring())
                .equals(&context, b)
                .unwrap()
        };
        let [a, b] = [&ours, &theirs].map(|module| module.standard_basis(&context).unwrap());
        assert!(agree(&a.leading_module(), &b.leading_module()) && agree(a.as_module(), &theirs));
        assert_eq!(a.minimal(&context).unwrap().len(), a.len());
        assert_eq!(
            a.contains(&context, &f).unwrap(),
            b.contains(&context, &g).unwrap()
        );
        let [a, b] = [&ours, &theirs].map(|module| module.syzygies(&context).unwrap());
        assert!(agree(&a, &b));
        assert_eq!(
            ours.certificate(&context)
                .unwrap()
                .fault(&context, &ours)
                .unwrap(),
            None
        );
    });
}

fn ideal(context: &Context, ground: Opaque) -> Module {
    let ring = Ring::over(context, ground, "[[t]][x,y]", "").unwrap();
    Module::parse(
        context,
        &ring,
        "6*x^2+t*y-t^2, 4*x*y-3*t*x+t^3*y^2, 9*y^2-2*t*x",
    )
    .unwrap()
}

#[test]
fn a_failure_at_any_point_is_an_error_and_spoils_nothing() {
    let context = context();
    let ideal = ideal(&context, Opaque::new("ZZ/12", ""));
    let products = &ideal.ring().ground_ring::<Opaque>().unwrap().products;
    let expected = ideal.standard_basis(&context).unwrap().to_string();
    for count in [0, 1, 5, 20, 100, 300] {
        products.store(count, Relaxed);
        let error = ideal.standard_basis(&context).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Callback);
        assert_eq!(
            error.message(),
            "`mul` of the ground ring (opaque) has failed: out of paper"
        );
    }
    assert_eq!(
        ideal.standard_basis(&context).unwrap().to_string(),
        expected
    );
}

#[test]
fn a_wrong_solution_is_refused() {
    let context = context();
    let ground = Opaque {
        error: 1,
        ..Opaque::new("ZZ", "")
    };
    let error = ideal(&context, ground)
        .standard_basis(&context)
        .unwrap_err();
    assert!(
        error.kind() == ErrorKind::Callback && error.message().ends_with("does not multiply out")
    );
}

#[test]
fn a_ring_that_is_not_thread_safe_stays_on_the_calling_thread() {
    let context = context();
    let thread = Some(thread::current().id());
    let [shared, bound] = [None, thread].map(|thread| {
        let ideal = ideal(
            &context,
            Opaque {
                thread,
                ..Opaque::new("ZZ/12", "")
            },
        );
        ideal.standard_basis(&context).unwrap().to_string()
    });
    assert_eq!(shared, bound);
}

#[test]
fn elements_go_in_and_out_without_text() {
    let context = &context();
    let over = || Ring::over(context, Opaque::new("(QQ[a])", "a"), "[x]", "").unwrap();
    let (ring, twin) = (over(), over());
    assert!(ring != twin && ring == ring.with_variables(context, "[x]", "").unwrap());
    assert_eq!(ring.to_string(), "(opaque)[x]");
    let f = Polynomial::parse(context, &ring, "[(a+1)*x-2,a^2]").unwrap();
    let terms = || {
        f.elements::<Opaque>()
            .unwrap()
            .map(|(c, m)| (c.clone(), m.to_vec()))
    };
    assert_eq!(
        terms().map(|x| x.0.to_string()).collect::<Vec<_>>(),
        ["(a+1)", "a^2", "-2"]
    );
    let build =
        |ring, rank| Polynomial::from_elements::<Opaque>(context, ring, rank, terms().rev());
    assert_eq!(build(&ring, 2).unwrap(), f);
    assert_eq!(
        build(&ring, 1).unwrap_err().kind(),
        ErrorKind::InvalidArgument
    );
    let built_in = Ring::new(context, "(QQ[a])[x]", "").unwrap();
    assert_eq!(
        build(&built_in, 2).unwrap_err().kind(),
        ErrorKind::RingMismatch
    );
    let clash = Ring::over(context, Opaque::new("(QQ[a])", "a"), "[a]", "").unwrap_err();
    assert!(clash.message().contains("declared twice"));
}
