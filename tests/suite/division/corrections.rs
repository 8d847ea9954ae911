//! Inputs on which the paper's algorithms, followed to the letter, fail.

use ecart::Result;

use super::padic::check_padic;
use crate::reference::cases::Case;

#[test]
fn a_leading_coefficient_can_have_syzygies_of_its_own() -> Result<()> {
    let case = Case::of("ZZ/4[x,y]", "lp", "2*x+y", "2*y");
    let (context, module) = (&case.context, &case.module);
    assert!(!module.is_standard_basis(context)?);
    assert!(
        module
            .standard_basis(context)?
            .elements()
            .any(|g| &g == case.f())
    );
    // 2*y is 2*(2*x+y), but LM(2)*LM(2*x+y) is above y.
    assert_eq!(&case.f().divide(context, module)?.remainder, case.f());
    assert_eq!(case.list("2*x+2*y").syzygies(context)?.to_string(), "[2]");
    Ok(())
}

#[test]
fn determinate_division_gets_past_an_infinite_chain_of_terms() -> Result<()> {
    let case = Case::of("ZZ[[t]][x,y]", "a(0,1,0),a(0,0,1),ds", "x-t*x", "x+y");
    let division = case
        .f()
        .divide_determinate(&case.context, &case.module, 4)?;
    assert_eq!(division.quotients.to_string(), "1+t+t^2+t^3");
    assert_eq!(division.remainder.to_string(), "y");
    Ok(())
}

#[test]
fn terms_beyond_the_precision_can_give_digits_within_it() -> Result<()> {
    for order in ["a(0,1,0),a(0,0,1),ds", "a(-1,2,0),dp"] {
        let case = Case::of("ZZ[[t]][x,y]", order, "t*x+y", "t^5*x");
        let division = case
            .f()
            .divide_determinate(&case.context, &case.module, 5)?;
        assert_eq!(division.remainder.to_string(), "-t^4*y");
        let basis = case.module.standard_basis(&case.context)?;
        assert_eq!(
            basis.reduced_form(&case.context, case.f(), Some(5))?.value,
            division.remainder
        );
    }
    Ok(())
}

#[test]
fn p_reduction_uses_the_old_leading_term_and_stops_at_zero() -> Result<()> {
    let case = Case::of("ZZ[[t]][x]", "a(-1,1),dp", "3-t", "0");
    for (f, expected) in [
        ("9*x", ["1", "3*x+t*x", "t^2*x"]),
        ("9*x-t^2*x", ["1", "3*x+t*x", "0"]),
        ("0", ["1", "0", "0"]),
        ("2*x", ["2", "x", "x+t*x"]),
    ] {
        let found = case
            .parse(f)
            .p_reduce(&case.context, &case.module.get(0)?)?;
        let found = [found.unit, found.quotients.get(0)?, found.remainder];
        assert_eq!(found.map(|part| part.to_string()), expected);
    }
    Ok(())
}

#[test]
fn the_special_weak_division_ends_where_p_reduction_raises_the_degree() -> Result<()> {
    check_padic(&Case::of("ZZ[[t]][y]", "a(-1,-2),dp", "2-t,t-2*y", "t"), 2)
}

#[test]
fn the_conversion_to_a_standard_representation_takes_a_negative_cofactor() -> Result<()> {
    let case = Case::of("ZZ[[t]][x]", "a(-1,1),dp", "5-t", "3*x");
    check_padic(&case, 5)?;
    let division = case.f().divide_padic(&case.context, &case.module)?;
    assert_eq!(division.unit.to_string(), "2");
    // 3*2 - 1*5 = 1, so the unit is 3*2 - (5-t).
    let standard = case
        .f()
        .standardize(&case.context, &case.module, &division)?;
    assert_eq!(standard.unit.to_string(), "1+t");
    Ok(())
}

#[test]
fn a_later_round_of_sid2_changes_the_settled_components_too() -> Result<()> {
    let case = Case::of("ZZ[[t]][x]", "a(-1,1),dp,C", "[x-t*x,t]", "[x,x^2]");
    let division = case.f().divide_componentwise(&case.context, &case.module)?;
    case.claim(case.f(), &case.module, &division)
        .assert_weak(&case);
    assert_eq!(division.remainder, case.parse("[0,x^2-t*x^2-t]"));
    Ok(())
}

#[test]
fn membership_is_that_of_the_localisation() -> Result<()> {
    for (order, member) in [("a(-1,1),dp", true), ("a(0,1),ds", false)] {
        let case = Case::of("ZZ[[t]][x]", order, "1+t^2*x", "1");
        let basis = case.module.standard_basis(&case.context)?;
        assert_eq!(basis.contains(&case.context, case.f())?, member);
        assert_eq!(
            case.module.represent(&case.context, case.f())?.is_some(),
            member
        );
    }
    Ok(())
}

#[test]
fn a_pair_is_divided_by_the_whole_list() -> Result<()> {
    let case = Case::of("QQ[x,y]", "lp", "x+y,x,y", "0");
    assert!(case.module.is_standard_basis(&case.context)?);
    let syzygies = case.module.syzygy_basis(&case.context)?;
    assert_eq!(syzygies.to_string(), "[-1,1,1],[-y,0,x+y]");
    Ok(())
}

#[test]
fn tail_reduction_goes_on_with_the_new_terms() -> Result<()> {
    let case = Case::of("ZZ[x,y,z]", "lp", "x+y+z,y-z,2*z", "0");
    let basis = case.module.assume_standard_basis(&case.context)?;
    assert_eq!(
        basis.reduced(&case.context, None)?.value.to_string(),
        "x,y+z,2*z"
    );
    Ok(())
}
