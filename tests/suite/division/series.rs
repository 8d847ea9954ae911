//! Quotients by units, and input that is known only to a precision.

use ecart::{Cut, ErrorKind, Module, Polynomial, Result};

use super::determinate::{dividend, truncated};
use super::homogeneous;
use crate::reference::algebra::Element;
use crate::reference::cases::{Case, assert_refused, for_samples, general};
use crate::support::problems::Family;
use crate::support::random::Random;

/// `f + O(t^precision)`, and one series that it stands for. A zero has no degree to keep, and
/// stays as it is.
fn blur(case: &Case, f: &Polynomial, precision: u32, random: &mut Random) -> [String; 2] {
    let (algebra, rank) = (&case.algebra, case.module.rank());
    let known = algebra.truncate(&algebra.read(f), precision.into());
    let Some(model) = known.keys().nth(random.below(known.len().max(1))) else {
        return [f.to_string(), f.to_string()];
    };
    let mut exponents = vec![0; algebra.names.len()];
    exponents[random.below(algebra.series)] = precision.into();
    for _ in 0..algebra.x_degree(model) {
        exponents[algebra.series + random.below(algebra.names.len() - algebra.series)] += 1;
    }
    let component = usize::from(rank > 0) + random.below(rank.max(1) as usize);
    let tail = algebra.term(
        algebra.monomial(exponents, component),
        algebra.ground.whole(1),
    );
    let all = algebra.names[..algebra.series].join(",");
    let blurred = format!("{}+O({all})^{precision}", algebra.write(&known, rank));
    [blurred, algebra.write(&algebra.sub(&known, &tail), rank)]
}

fn blur_all(case: &Case, precision: u32, random: &mut Random) -> [Module; 2] {
    let pairs = case
        .module
        .generators()
        .map(|g| blur(case, &g, precision, random));
    let (blurred, exact): (Vec<_>, Vec<_>) = pairs.map(Into::into).unzip::<String, String, _, _>();
    [blurred, exact].map(|list| case.list(&list.join(",")))
}

/// `None` if the call says that the precision is too low.
fn supported<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(error) if error.message().contains("precision") => Ok(None),
        other => other.map(Some),
    }
}

#[test]
fn no_tail_changes_a_digit_of_a_determinate_division() {
    for_samples(homogeneous(), 300, |case, sample, random| {
        if sample.series == 0 {
            return Ok(false);
        }
        let [blurred, exact] = blur_all(case, 6, random);
        let [f, whole] = blur(case, &dividend(case, random), 6, random).map(|f| case.parse(&f));
        let attempts = (1..=7)
            .rev()
            .map(|n| (n, f.divide_determinate(&case.context, &blurred, n)));
        for (precision, outcome) in attempts {
            if let Some(division) = supported(outcome)? {
                let expected = whole.divide_determinate(&case.context, &exact, precision)?;
                let expected = truncated(&case.algebra, &case.identity(&expected), precision);
                assert_eq!(
                    case.identity(&division),
                    expected,
                    "{whole} by {exact}{case}"
                );
                return Ok(true);
            }
        }
        Ok(false)
    });
}

#[test]
fn a_weak_division_holds_modulo_the_precision_for_any_tail() {
    for_samples(general(), 200, |case, sample, random| {
        if sample.series == 0 {
            return Ok(false);
        }
        let [blurred, exact] = blur_all(case, 5, random);
        let member = case.handle(&case.member(random));
        let [f, whole] = blur(case, &member, 4, random).map(|f| case.parse(&f));
        let Some(division) = supported(f.divide_componentwise(&case.context, &blurred))? else {
            return Ok(false);
        };
        let claim = case.claim(&whole, &exact, &division);
        let precision = division.precision.map_or(u64::MAX, u64::from);
        assert_eq!(
            case.algebra.truncate(&claim.defect(), precision),
            Element::new(),
            "{f}{case}"
        );
        assert!(claim.id1() && claim.sid2(), "{f}{case}");
        Ok(true)
    });
}

#[test]
fn no_tail_changes_a_basis_or_a_verdict() {
    let mut certified = 0;
    for family in [
        homogeneous(),
        Family {
            variables: 3,
            ..general()
        },
    ] {
        for_samples(family, 150, |case, sample, random| {
            if sample.series == 0 {
                return Ok(false);
            }
            let (context, [blurred, exact]) = (&case.context, blur_all(case, 4, random));
            let (basis, whole) = (
                blurred.standard_basis(context)?,
                exact.standard_basis(context)?,
            );
            assert!(
                (basis.as_module().with_cut(Cut::default())?).contains_module(context, &exact)?,
                "{exact}{case}"
            );
            if basis.is_certified() {
                assert_eq!(
                    basis.leading_module(),
                    whole.leading_module(),
                    "{exact}{case}"
                );
                certified += usize::from(basis.precision().is_some());
            }
            let [f, known] = blur(case, case.f(), 3, random).map(|f| case.parse(&f));
            if let Some(member) = supported(basis.contains(context, &f))? {
                assert_eq!(
                    member,
                    whole.contains(context, &known)?,
                    "{known} in {exact}{case}"
                );
            }
            Ok(true)
        });
    }
    assert!(certified > 10);
}

#[test]
fn nakayamas_test_is_used_only_where_it_is_sound() -> Result<()> {
    for (order, generators, leading, certified) in [
        ("a(-1,2),dp", "t-t^2*x+O(t^5)", "t", false),
        ("a(-1,2),dp", "t^2+t^3+O(t^5)", "t^2", true),
        ("a(-1,2),dp", "x+O(t^5)", "t^5,x", false),
        ("ds(1),dp", "t-t^2*x+O(t^5)", "t", true),
    ] {
        let case = Case::of("QQ[[t]][x]", order, generators, "t^4");
        let basis = case.module.standard_basis(&case.context)?;
        assert!(
            basis
                .leading_module()
                .with_cut(Cut::default())?
                .equals(&case.context, &case.list(leading))?
        );
        assert_eq!(
            (basis.precision(), basis.is_certified()),
            (Some(5), certified),
            "{case}"
        );
    }
    let case = Case::of("QQ[[t]][x]", "a(-1,2),dp", "t-t^2*x+O(t^5)", "t");
    let member = case
        .module
        .standard_basis(&case.context)?
        .contains(&case.context, case.f());
    assert_refused(member, ErrorKind::Unable, "too low to decide");
    Ok(())
}

#[test]
fn a_precision_that_the_input_cannot_support_is_refused() -> Result<()> {
    let case = Case::of("ZZ[[t]][x,y]", "a(-1,3,1),dp", "t*x+y", "t*x+O(t^5)");
    let (context, f, divisors) = (&case.context, case.f(), &case.module);
    let (invalid, words) = (ErrorKind::InvalidArgument, "cannot support this precision");
    assert_eq!(
        f.divide_determinate(context, divisors, 4)?
            .remainder
            .to_string(),
        "-y"
    );
    for precision in [5, u32::MAX] {
        assert_refused(
            f.divide_determinate(context, divisors, precision),
            invalid,
            words,
        );
        let basis = divisors.standard_basis(context)?;
        assert_refused(
            basis.reduced_form(context, f, Some(precision)),
            invalid,
            words,
        );
        let basis = case.list("x+O(t^4)").standard_basis(context)?;
        assert_refused(basis.reduced(context, Some(precision)), invalid, words);
    }
    let vague = case.list("y+O(t^1)");
    assert_refused(
        f.divide(context, &vague),
        invalid,
        "too low to determine its leading term",
    );
    assert_refused(vague.syzygies(context), invalid, "must be exact");
    assert_refused(
        vague.intersection(context, divisors),
        ErrorKind::Unable,
        "too low",
    );
    Ok(())
}

#[test]
fn a_quotient_by_a_unit_is_exact_input() -> Result<()> {
    let case = Case::of(
        "ZZ[[t]][x,y]",
        "a(-1,1,1),lp",
        "x/(1-t),(x+y)/(1+t)",
        "y/(1-2*t)",
    );
    let (context, f, list) = (&case.context, case.f(), &case.module);
    let is_sum = |unit: &Polynomial, target: &Polynomial, factors: Vec<Polynomial>| {
        let mut rest = unit.mul(context, target)?;
        for (factor, g) in factors.iter().zip(list.generators()) {
            rest = rest.sub(context, &factor.mul(context, &g)?)?;
        }
        Result::Ok(rest.is_zero())
    };
    let entries = |row: Polynomial| (0..2).map(|j| row.entry(j).unwrap()).collect();
    let member = list.represent(context, f)?.unwrap();
    assert!(is_sum(
        &member.unit,
        f,
        member.quotients.generators().collect()
    )?);
    let first = case.parse("x/(1-2*t)");
    let division = first.divide(context, list)?;
    assert!(is_sum(
        &division.unit,
        &first,
        division.quotients.generators().collect()
    )?);
    let lift = list.lift(context)?;
    for (i, row) in lift.matrix.generators().enumerate() {
        assert!(is_sum(
            &lift.units.get(i)?,
            &lift.basis.as_module().get(i)?,
            entries(row)
        )?);
    }
    for syzygies in [
        list.syzygies(context)?,
        list.syzygy_basis(context)?.as_module().clone(),
    ] {
        let syzygy = syzygies.get(0)?.to_ring(context, case.ring())?;
        assert!(is_sum(f, &case.parse("0"), entries(syzygy))?);
    }

    let division = first.divide_determinate(context, list, 4)?;
    assert_eq!(division.quotients.to_string(), "1+t+2*t^2+4*t^3,0");
    assert!(
        case.parse("x")
            .divide_determinate(context, list, 4)?
            .is_exact()
    );
    let basis = case.list("x").standard_basis(context)?;
    let form = basis.reduced_form(context, &case.parse("(x+y)/(1-t)"), Some(3))?;
    assert_eq!(
        (form.value.to_string().as_str(), form.exact),
        ("y+t*y+t^2*y", false)
    );
    let form = basis.reduced_form(context, &case.parse("(x+y-t*y)/(1-t)"), None)?;
    assert_eq!((form.value.to_string().as_str(), form.exact), ("y", true));
    Ok(())
}
