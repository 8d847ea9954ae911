//! The divisions by `p-t` and monic polynomials.

use ecart::{Division, ErrorKind, Module, Result};
use num_bigint::BigInt;

use super::determinate::dividend;
use crate::reference::algebra::{Element, leading};
use crate::reference::cases::{Case, assert_refused, for_samples, general};
use crate::support::problems::{Family, Sample};
use crate::support::random::Random;

fn family(x_homogeneous: bool) -> Family {
    Family {
        grounds: &["ZZ"],
        ranks: &[0],
        padic: false,
        x_homogeneous,
        ..general()
    }
}

/// The sample with `p-t` in front and with leading coefficients of 1, and the prime.
fn padic_form(case: &Case, sample: &Sample, random: &mut Random) -> Option<(Case, i64)> {
    let prime = random.pick(&[2, 3, 5]);
    let mut generators = vec![format!("{prime}-t")];
    for mut g in case.plain(&case.module) {
        g.last_entry()?.insert(case.algebra.ground.whole(1));
        generators.push(case.algebra.write(&g, 0));
    }
    (sample.series > 0).then(|| {
        (
            Case::read(Sample {
                generators,
                ..sample.clone()
            }),
            prime,
        )
    })
}

fn is_monic(f: &Element) -> bool {
    leading(f).is_none_or(|lead| lead.1.is_one())
}

/// The leading term of the unit, which must be a constant.
fn constant(case: &Case, division: &Division) -> BigInt {
    let unit = case.algebra.read(&division.unit);
    let (m, c) = leading(&unit).unwrap();
    assert_eq!(m.degree(), 0, "{case}");
    c.0.clone()
}

pub fn check_padic(case: &Case, prime: i64) -> Result<()> {
    let (context, f, divisors) = (&case.context, case.f(), &case.module);
    let division = f.divide_padic(context, divisors)?;
    let claim = case.claim(f, divisors, &division);
    assert!(
        claim.defect().is_empty() && claim.id1() && claim.id2(),
        "{case}"
    );
    assert!(is_monic(&claim.identity.remainder), "{case}");
    assert_ne!(constant(case, &division) % prime, BigInt::ZERO, "{case}");
    let standard = f.standardize(context, divisors, &division)?;
    case.claim(f, divisors, &standard).assert_weak(case);
    Ok(())
}

#[test]
fn p_reduction_and_the_special_weak_division_keep_their_promises() {
    for_samples(family(false), 300, |case, sample, random| {
        let Some((case, prime)) = &padic_form(case, sample, random) else {
            return Ok(false);
        };
        check_padic(case, *prime)?;
        let relation = case.module.get(0)?;
        let divisors = Module::new(
            &case.context,
            case.ring(),
            0,
            std::slice::from_ref(&relation),
        )?;
        for f in [case.f().clone(), case.f().mul(&case.context, &relation)?] {
            let division = f.p_reduce(&case.context, &relation)?;
            let claim = case.claim(&f, &divisors, &division);
            assert!(claim.defect().is_empty() && claim.id1(), "{f}{case}");
            assert!(is_monic(&claim.identity.remainder), "{f}{case}");
            assert_eq!(division.unit.term_count(), 1);
            assert!((1.into()..BigInt::from(*prime)).contains(&constant(case, &division)));
        }
        Ok(true)
    });
}

#[test]
fn the_special_determinate_division_takes_the_first_divisor_that_fits() {
    for_samples(family(true), 150, |case, sample, random| {
        let Some((case, prime)) = &padic_form(case, sample, random) else {
            return Ok(false);
        };
        let f = dividend(case, random);
        let division = f.divide_padic_determinate(&case.context, &case.module, 4)?;
        let claim = case.claim(&f, &case.module, &division);
        assert!(claim.dd1() && claim.dd2() && claim.ddh(), "{f}{case}");
        assert!(
            case.algebra.truncate(&claim.defect(), 4).is_empty(),
            "{f}{case}"
        );
        // Each term goes to one divisor alone, so p-t gets only what p divides.
        let shared = claim.identity.quotients[0].keys().any(|m| {
            let mut others = claim.identity.quotients.iter().zip(&claim.divisors).skip(1);
            others.any(|(q, g)| {
                q.keys()
                    .any(|n| case.algebra.product(n, leading(g).unwrap().0) == *m)
            })
        });
        assert!(!shared, "{f} for {prime}{case}");
        Ok(true)
    });
}

#[test]
fn a_list_that_is_not_of_the_padic_form_is_refused_with_the_reason() {
    for (ring, divisors, words) in [
        ("QQ[[t]][x]", "2-t,x", "must be ZZ"),
        ("ZZ[[t]][x]", "x,2-t", "the first must be p-t"),
        ("ZZ[[t]][x]", "t-2,x", "the first must be p-t"),
        ("ZZ[[t]][x]", "2-t^2,x", "the first must be p-t"),
        ("ZZ[[t]][x]", "4-t,x", "is not prime"),
        ("ZZ[[t]][x]", "2-t,x,3*x", "of divisor 3 is not 1"),
        ("ZZ[[t]][x]", "2-t,0", "of divisor 2 is not 1"),
    ] {
        let case = Case::of(ring, "a(-1,1),dp", divisors, "x");
        let (context, f, divisors) = (&case.context, case.f(), &case.module);
        for refused in [
            f.divide_padic(context, divisors),
            f.divide_padic_determinate(context, divisors, 2),
        ] {
            assert_refused(
                refused.clone(),
                ErrorKind::InvalidArgument,
                "not of the p-adic form",
            );
            assert_refused(refused, ErrorKind::InvalidArgument, words);
        }
    }
    let case = Case::of("ZZ[[t]][x]", "a(-1,1),dp", "3-t", "2*x");
    let division = case.f().divide_padic(&case.context, &case.module).unwrap();
    let refused = case
        .parse("x")
        .standardize(&case.context, &case.module, &division);
    assert_refused(refused, ErrorKind::InvalidArgument, "no exact division");
}
