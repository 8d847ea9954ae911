//! What only the Rust API has: typed options, terms, equality, and sharing one context.

use std::sync::Barrier;
use std::time::Duration;

use ecart::{Basis, BigInt, Context, Error, ErrorKind, Method, Module, Polynomial, Ring, Term};

use crate::support::problems::Family;

fn ring(text: &str, order: &str) -> Ring {
    Ring::new(&Context::new(), text, order).unwrap()
}

fn poly(ring: &Ring, text: &str) -> Polynomial {
    Polynomial::parse(&Context::new(), ring, text).unwrap()
}

#[test]
fn options_by_key_and_by_type_are_the_same() {
    let mut context = Context::new();
    context.set_time_limit(Some(Duration::from_millis(1500)));
    context.set_memory_limit(Some(3 << 29));
    context.set_threads(3);
    context.set_method(Method::Lazard);
    let mut keyed = Context::new();
    for (key, written, read) in [
        ("time_limit", " 1.5", "1.5"),
        ("Memory-Limit", "1.5 GiB", "1610612736"),
        ("threads", "3", "3"),
        ("method", "Lazard", "lazard"),
    ] {
        keyed.set_option(key, written).unwrap();
        for bad in ["", "-1", "nan", "3 apples"] {
            let error = keyed.set_option(key, bad).unwrap_err();
            assert_eq!(error.kind(), ErrorKind::InvalidArgument, "{key} {bad}");
        }
        assert_eq!(keyed.option(key).unwrap(), read);
        assert_eq!(context.option(key).unwrap(), read);
    }
}

#[test]
fn terms_go_in_and_out() {
    let (context, ring) = (Context::new(), ring("QQ[x,y]", "lp"));
    let mut third = Term::new(BigInt::from(1) << 70, [0, 1]);
    third.denominator = 6.into();
    let terms = [Term::new(2, [1, 0]), third, Term::new(-5, [1, 0])];
    let f = Polynomial::from_terms(&context, &ring, 0, terms).unwrap();
    assert_eq!(f, poly(&ring, "-3*x+2^69*y/3"));
    assert_eq!(f.terms().unwrap().next(), Some(Term::new(-3, [1, 0])));
    let short = Polynomial::from_terms(&context, &ring, 0, [Term::new(1, [1])]);
    assert!(short.unwrap_err().message().contains("1 exponents"));
}

#[test]
fn random_modules_survive_every_round_trip() -> Result<(), Error> {
    let context = &Context::new();
    for seed in 0..300 {
        let sample = Family::default().sample(seed);
        let ring = &ring(&sample.ring(), &sample.order);
        let module = Module::parse(context, ring, &sample.generators.join(","))?;
        let (rank, packed) = (module.rank(), module.to_packed(context)?);
        assert_eq!(Module::from_packed(context, ring, rank, &packed)?, module);
        assert_eq!(Module::parse(context, ring, &module.to_string())?, module);

        let larger = &ring.homogenized(context, "h")?;
        let homogeneous = module.homogenize(context, larger)?;
        assert_eq!(homogeneous.dehomogenize(context, ring)?, module);
        for (f, g) in module.generators().zip(homogeneous.generators()) {
            assert_eq!(Polynomial::from_terms(context, ring, rank, f.terms()?)?, f);
            if f.is_zero() {
                continue;
            }
            // The paper's LT(f^h) = h^ecart(f)·LT(f).
            let power = poly(larger, &format!("h^{}", f.ecart()?));
            let lead = f.leading_term()?.to_ring(context, larger)?;
            assert_eq!(g.leading_term()?, power.mul(context, &lead)?, "{sample}");
            assert!(g.is_x_homogeneous());
            assert_eq!(f.tail(context)?.add(context, &f.leading_term()?)?, f);
        }
    }
    Ok(())
}

#[test]
fn series_print_as_they_read() {
    let ring = ring("ZZ[[t,s]][x]", "");
    for text in ["[x,s]/(1-t)", "x/(1-t)+O(t,s)^3", "O(t^2)"] {
        let f = poly(&ring, text);
        assert_eq!(poly(&ring, &f.to_string()), f);
        assert_ne!(f.numerator(), f);
    }
}

#[test]
fn one_canceller_stops_every_thread_of_a_context() {
    fn shared<T: Send + Sync>() {}
    shared::<(Context, Ring, Polynomial, Module, Basis, Error)>();

    let ring = ring("ZZ[x,y]", "");
    let mut context = Context::new();
    let ideal = Module::parse(&context, &ring, "2*x, 3*y").unwrap();
    let (canceller, inside) = (context.canceller(), Barrier::new(3));
    context.set_progress(move |_| {
        inside.wait();
        canceller.cancel();
        true
    });
    std::thread::scope(|scope| {
        let calls = [(); 3].map(|()| scope.spawn(|| ideal.standard_basis(&context)));
        for call in calls {
            assert_eq!(
                call.join().unwrap().unwrap_err().kind(),
                ErrorKind::Cancelled
            );
        }
    });
    context.clear_progress();
    context.canceller().reset();
    assert_eq!(ideal.standard_basis(&context).unwrap().len(), 3);
}

#[test]
fn a_slow_progress_callback_leaves_time_for_the_work() {
    let mut context = Context::new();
    let ring = Ring::new(&context, "ZZ[x,y]", "dp").unwrap();
    let last_end = std::sync::Mutex::new(None::<Duration>);
    context.set_progress(move |progress| {
        let (mut last_end, pause) = (last_end.lock().unwrap(), Duration::from_millis(25));
        let had_time = last_end.is_none_or(|end| progress.elapsed >= end + pause / 2);
        std::thread::sleep(pause);
        *last_end = Some(progress.elapsed + pause);
        had_time
    });
    let power = Polynomial::parse(&context, &ring, "(1+x+y)^60").unwrap();
    assert_eq!(power.terms().unwrap().count(), 61 * 62 / 2);
}

#[test]
fn a_panic_in_the_progress_callback_is_an_error() {
    let mut context = Context::new();
    context.set_progress(|_| panic!("on purpose"));
    let error = Ring::new(&context, "ZZ", "").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Internal);
    assert!(error.message().contains("on purpose"));
}
