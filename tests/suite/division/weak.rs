//! Weak division, and division in the ground ring.

use ecart::{ErrorKind, Polynomial, Result};

use crate::reference::algebra::{Element, Monomial, leading};
use crate::reference::cases::{Case, assert_refused, for_corpus, for_samples, general};
use crate::reference::conditions::is_unit;
use crate::support::problems::Family;
use crate::support::random::Random;

/// A member, whose leading terms cancel for long, and one with something added.
fn dividends(case: &Case, other: &Element, random: &mut Random) -> [Polynomial; 3] {
    let member = case.member(random);
    [other, &member, &case.algebra.sub(&member, other)].map(|f| case.handle(f))
}

#[test]
fn weak_division_keeps_its_promises() {
    for_samples(general(), 300, |case, _, random| {
        let divisors = case.other_generators(random)?;
        for f in dividends(case, &case.algebra.read(case.f()), random) {
            let division = f.divide(&case.context, &divisors)?;
            let claim = case.claim(&f, &divisors, &division);
            claim.assert_weak(case);
            assert!(division.is_exact());
            if case.ring().is_global() {
                assert!(division.unit.to_string() == "1" && claim.dd2(), "{case}");
            }
        }
        Ok(true)
    });
}

#[test]
fn componentwise_division_meets_sid2() {
    let modules = Family {
        ranks: &[2, 3],
        generators: 4,
        ..general()
    };
    let mut needed = 0;
    for_samples(modules, 200, |case, _, random| {
        for f in dividends(case, &case.algebra.read(case.f()), random) {
            let division = f.divide_componentwise(&case.context, &case.module)?;
            let claim = case.claim(&f, &case.module, &division);
            claim.assert_weak(case);
            assert!(claim.sid2(), "{f}{case}");
            let plain = f.divide(&case.context, &case.module)?;
            needed += usize::from(!case.claim(&f, &case.module, &plain).sid2());
        }
        Ok(true)
    });
    assert!(needed > 10);
}

/// A normal form is zero for members alone, and is congruent up to its unit.
fn check_normal_form(case: &Case, basis: &ecart::Basis, f: &Polynomial) -> Result<()> {
    let (context, algebra) = (&case.context, &case.algebra);
    let form = basis.normal_form(context, f)?;
    let (unit, remainder) = (algebra.read(&form.unit), algebra.read(&form.remainder));
    let elements = case.plain(basis.as_module());
    assert!(is_unit(&unit), "{f}{case}");
    assert!(leading(&remainder).is_none_or(|lead| !algebra.in_leading_module(lead, &elements)));
    assert_eq!(
        basis.contains(context, f)?,
        remainder.is_empty(),
        "{f}{case}"
    );
    let difference = algebra.sub(&algebra.mul(&unit, &algebra.read(f)), &remainder);
    assert!(
        basis.contains(context, &case.handle(&difference))?,
        "{f}{case}"
    );
    Ok(())
}

#[test]
fn a_normal_form_is_congruent_and_irreducible() {
    for_samples(general(), 200, |case, _, random| {
        let basis = case.module.standard_basis(&case.context)?;
        for f in dividends(case, &case.algebra.read(case.f()), random) {
            check_normal_form(case, &basis, &f)?;
        }
        Ok(true)
    });
}

#[test]
fn every_small_corpus_problem_divides_and_reduces() {
    for_corpus(|case| {
        let (basis, random) = (
            case.module.standard_basis(&case.context)?,
            &mut Random::new(1),
        );
        let first = case.algebra.read(case.module.get(0)?);
        let term = Element::from_iter(first.into_iter().take(1));
        let other = case.algebra.mul(&term, &case.factor(random));
        for f in dividends(case, &other, random) {
            let division = f.divide(&case.context, &case.module)?;
            case.claim(&f, &case.module, &division).assert_weak(case);
            check_normal_form(case, &basis, &f)?;
        }
        Ok(())
    });
}

#[test]
fn weighted_homogeneous_input_gives_weighted_homogeneous_output() {
    for family in [general(), super::homogeneous()] {
        for_samples(family, 150, |case, sample, random| {
            if sample.series == 0 {
                return Ok(false);
            }
            let (context, algebra) = (&case.context, &case.algebra);
            let range = |i: usize| if i < sample.series { -2..=-1 } else { -1..=2 };
            let weights = (1..sample.names.len()).map(|i| random.within(range(i)));
            let weights: Vec<i64> = [-1].into_iter().chain(weights).collect();
            let weight = |m: &Monomial| -> i64 {
                m.exponents.iter().zip(&weights).map(|(e, w)| e * w).sum()
            };
            // The first variable takes each term down to the weight of the lightest.
            let level = |f: &Element| {
                let least = f.keys().map(weight).min().unwrap_or(0);
                let lower = |mut m: Monomial| {
                    m.exponents[0] += weight(&m) - least;
                    m
                };
                algebra.adopt(&f.clone().into_iter().map(|(m, c)| (lower(m), c)).collect())
            };
            let divisors: Vec<_> = case.plain(&case.module).iter().map(level).collect();
            let divisors = case.handles(&divisors)?;
            let f = match family.x_homogeneous {
                true => algebra.read(case.f()),
                false => case.member(random),
            };
            let f = case.handle(&level(&f));
            let mut divisions = vec![f.divide_componentwise(context, &divisors)?];
            if family.x_homogeneous {
                divisions.push(f.divide_determinate(context, &divisors, 8)?);
            }
            let basis = divisors.standard_basis(context)?;
            let mut parts = case.plain(basis.as_module());
            for identity in divisions.iter().map(|division| case.identity(division)) {
                parts.extend(
                    identity
                        .quotients
                        .into_iter()
                        .chain([identity.unit, identity.remainder]),
                );
            }
            assert!(
                parts.iter().all(|part| level(part) == *part),
                "{f} by {divisors}{case}"
            );
            Ok(true)
        });
    }
}

#[test]
fn a_term_may_need_several_divisors() {
    let case = Case::of("ZZ[[t]][x]", "a(-1,1),dp", "2*x,0,3*x", "x");
    let division = case.f().divide(&case.context, &case.module).unwrap();
    case.claim(case.f(), &case.module, &division)
        .assert_weak(&case);
    assert!(division.remainder.is_zero());
}

#[test]
fn division_in_the_ground_ring_uses_no_divisor_that_earlier_ones_replace() {
    let constants = Family {
        ranks: &[0],
        generators: 5,
        terms: 1,
        degree: 0,
        padic: false,
        ..general()
    };
    for_samples(constants, 300, |case, _, _| {
        let division = case
            .f()
            .divide_in_ground_ring(&case.context, &case.module)?;
        let claim = case.claim(case.f(), &case.module, &division);
        claim.assert_weak(case);
        assert!(claim.dd1(), "{case}");
        Ok(division.remainder.is_zero())
    });
    let case = Case::of("ZZ[x]", "dp", "6,x", "12");
    let refused = case.f().divide_in_ground_ring(&case.context, &case.module);
    assert_refused(refused, ErrorKind::InvalidArgument, "only constants");
}
