//! Reduced forms and bases, and the other shapes of a basis.

use ecart::{Basis, Cut, ErrorKind, Result};

use super::homogeneous;
use crate::reference::algebra::{Element, leading, leading_term};
use crate::reference::cases::{Case, assert_refused, for_samples, general};
use crate::support::problems::{Family, order};
use crate::support::project;

/// Whether each coefficient is a least non-negative residue modulo the leading terms of a list.
fn is_reduced(case: &Case, f: &Element, list: &[Element]) -> bool {
    f.iter().all(|(m, c)| {
        let (algebra, leads) = (&case.algebra, case.algebra.dividing(m, list).1);
        let residues = 0.into()..algebra.ground.generator(&leads);
        !algebra.in_leading_module((m, c), list) && (leads.is_empty() || residues.contains(&c.0))
    })
}

fn tail(f: &Element) -> Element {
    f.clone().into_iter().rev().skip(1).collect()
}

/// `None` for "unable", which is a right answer only for inhomogeneous input and a local variable.
fn able<T>(case: &Case, family: Family, outcome: Result<T>) -> Result<Option<T>> {
    let may = !family.x_homogeneous && !case.ring().is_global();
    match outcome {
        Err(error) if may && error.kind() == ErrorKind::Unable => Ok(None),
        other => other.map(Some),
    }
}

#[test]
fn reduced_forms_are_reduced_congruent_and_unique() {
    for family in [homogeneous(), general()] {
        for_samples(family, 150, |case, _, random| {
            let (context, algebra) = (&case.context, &case.algebra);
            let basis = case.module.standard_basis(context)?;
            let f = algebra.read(case.f());
            let congruent = case.handle(&algebra.sub(&f, &case.member(random)));
            let form = |f, n| able(case, family, basis.reduced_form(context, f, Some(n)));
            let forms = (form(case.f(), 3)?, form(&congruent, 3)?, form(case.f(), 8)?);
            let (Some(found), Some(same), Some(further)) = forms else {
                return Ok(false);
            };
            let r = algebra.read(&found.value);
            assert!(
                is_reduced(case, &r, &case.plain(basis.as_module())),
                "{case}"
            );
            assert_eq!(
                (&found.value, found.exact),
                (&same.value, same.exact),
                "{case}"
            );
            assert_eq!(
                r,
                algebra.truncate(&algebra.read(&further.value), 3),
                "{case}"
            );
            let difference = case.handle(&algebra.sub(&f, &r));
            assert_eq!(basis.contains(context, &difference)?, found.exact, "{case}");
            if !found.exact {
                let all = algebra.names[..algebra.series].join(",");
                let known = case.parse(&format!("{difference}+O({all})^3"));
                assert!(case.module.represent(context, &known)?.is_some(), "{case}");
            }
            Ok(true)
        });
    }
}

#[test]
fn equal_modules_have_equal_reduced_bases() {
    for family in [homogeneous(), general()] {
        for_samples(family, 150, |case, _, random| {
            let context = &case.context;
            let basis = case.module.standard_basis(context)?;
            let other = case.other_generators(random)?.standard_basis(context)?;
            let reduced = |basis: &Basis, n| able(case, family, basis.reduced(context, Some(n)));
            let all = (
                reduced(&basis, 3)?,
                reduced(&other, 3)?,
                reduced(&basis, 8)?,
            );
            let (Some(found), Some(same), Some(further)) = all else {
                return Ok(false);
            };
            assert_eq!(
                (&found.value, found.exact),
                (&same.value, same.exact),
                "{case}"
            );
            let (list, leads) = (
                case.plain(&found.value),
                case.plain(&basis.leading_module()),
            );
            for ((g, more), lead) in list.iter().zip(case.plain(&further.value)).zip(&leads) {
                assert!(
                    leading_term(g) == *lead && is_reduced(case, &tail(g), &leads),
                    "{case}"
                );
                assert_eq!(tail(g), case.algebra.truncate(&tail(&more), 3), "{case}");
            }
            assert_eq!(
                case.module
                    .contains_module(context, &found.value.with_cut(Cut::default())?)?,
                found.exact,
                "{case}"
            );
            Ok(true)
        });
    }
}

#[test]
fn one_set_is_reduced_with_respect_to_any_other() {
    for_samples(homogeneous(), 150, |case, _, random| {
        let (context, algebra) = (&case.context, &case.algebra);
        let list = [algebra.read(case.f()), case.member(random)];
        let found = case
            .handles(&list)?
            .reduce_tails(context, &case.module, Some(6))?;
        for (f, g) in list.iter().zip(case.plain(&found.value)) {
            assert_eq!(leading(f), leading(&g), "{case}");
            assert!(
                is_reduced(case, &tail(&g), &case.plain(&case.module)),
                "{case}"
            );
            if found.exact {
                case.assert_member(&case.handle(&algebra.sub(f, &g)), &case.module)?;
            }
        }
        Ok(found.exact)
    });
}

#[test]
fn the_reported_normal_forms_are_right() -> Result<()> {
    for (name, expected) in [
        ("qq-local-normal-form-loses-term", "2*z2*z3+z1*z2*z3"),
        ("zz-remainder-not-canonical", "x"),
    ] {
        let path = project(&format!("corpus/reported/{name}.txt"));
        let case = Case::read(std::fs::read_to_string(path).unwrap());
        let basis = case.module.standard_basis(&case.context)?;
        let form = basis.reduced_form(&case.context, case.f(), None)?;
        assert_eq!((form.value, form.exact), (case.parse(expected), true));
    }
    Ok(())
}

#[test]
fn the_papers_reduced_bases() -> Result<()> {
    for (ring, order, generators, expected, exact) in [
        (
            "QQ[[t]][x,y]",
            "a(-1,1,1),a(0,1,0),a(0,0,1),ds",
            "x+y+t*x",
            "x+y-t*y+t^2*y-t^3*y",
            false,
        ),
        ("ZZ[[t]][x]", "a(-1,1),dp", "2-t", "2+t+t^2+t^3", false),
        (
            "ZZ[x,y]",
            "Dp",
            "2*x^2*y+1,3*x*y^2+1",
            "2*x-3*y,9*y^3+2,x*y^2+3*y^3+1",
            true,
        ),
    ] {
        let case = Case::of(ring, order, generators, "0");
        let basis = case.module.standard_basis(&case.context)?;
        let found = basis.reduced(&case.context, Some(4))?;
        let cut = Cut::new((!exact).then_some(4), None);
        let expected = case.list(expected).with_cut(cut)?;
        assert_eq!((found.value, found.exact), (expected, exact));
        if !exact {
            assert_refused(
                basis.reduced(&case.context, None),
                ErrorKind::Unable,
                "give a precision",
            );
        }
    }
    Ok(())
}

#[test]
fn the_non_strong_basis_has_no_element_to_spare() {
    let mut smaller = 0;
    let rings = Family {
        grounds: &["ZZ", "ZZ/720"],
        ..general()
    };
    for_samples(rings, 150, |case, _, _| {
        let basis = case.module.standard_basis(&case.context)?;
        let minimal = basis.minimal(&case.context)?;
        let kept = case.plain(minimal.as_module());
        for g in case.plain(basis.as_module()) {
            let others: Vec<_> = kept.iter().filter(|&other| *other != g).cloned().collect();
            let spare = case
                .algebra
                .in_leading_module(leading(&g).unwrap(), &others);
            assert_eq!(spare, others.len() == kept.len(), "{case}");
        }
        let member = basis.contains(&case.context, case.f())?;
        assert_eq!(minimal.contains(&case.context, case.f())?, member, "{case}");
        smaller += usize::from(minimal.len() < basis.len());
        Ok(true)
    });
    assert!(smaller > 10);
}

#[test]
fn a_bounded_basis_is_the_low_part_of_the_whole() {
    for_samples(homogeneous(), 200, |case, _, random| {
        let (context, bound) = (&case.context, random.below(4) as u64);
        let whole = case.module.standard_basis(context)?;
        let part = case.module.standard_basis_up_to(context, bound)?;
        let mut low: Vec<_> = whole.leading_module().generators().collect();
        low.retain(|term| term.x_degree().unwrap() <= bound);
        assert_eq!(
            part.leading_module().generators().collect::<Vec<_>>(),
            low,
            "{case}"
        );
        for f in [case.f().clone(), case.handle(&case.member(random))] {
            let member = part.contains(context, &f);
            match !f.is_zero() && f.x_degree()? > bound {
                true => assert_refused(
                    member,
                    ErrorKind::InvalidArgument,
                    "only up to the x-degree",
                ),
                false => assert_eq!(member?, whole.contains(context, &f)?, "{f}{case}"),
            }
        }
        Ok(true)
    });
}

#[test]
fn a_homogeneous_basis_serves_every_ordering_with_its_leading_monomials() {
    let mut refused = 0;
    for_samples(homogeneous(), 200, |case, sample, random| {
        let context = &case.context;
        let other = order(random, sample.series, sample.names.len(), sample.rank);
        let target = case.ring().with_order(context, &other)?;
        let basis = case.module.standard_basis(context)?;
        let outcome = basis.reorder(context, &target);
        let moved = basis.as_module().to_ring(context, &target)?;
        let leads = moved
            .generators()
            .map(|g| g.leading_term().unwrap().to_string());
        if leads.collect::<Vec<_>>().join(",") != basis.leading_module().to_string() {
            assert_refused(outcome, ErrorKind::Unable, "another leading monomial");
            refused += 1;
            return Ok(false);
        }
        assert_eq!(outcome?.as_module(), &moved);
        assert!(moved.is_standard_basis(context)?, "{other}{case}");
        Ok(true)
    });
    assert!(refused > 10);
    let case = Case::of("ZZ[x,y]", "dp", "x^2+y", "0");
    let basis = case.module.standard_basis(&case.context).unwrap();
    let refusal = basis.reorder(&case.context, case.ring());
    assert_refused(refusal, ErrorKind::InvalidArgument, "not x-homogeneous");
}
