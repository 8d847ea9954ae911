//! Determinate division, and the weight vector that makes it converge.

use ecart::{ErrorKind, Module, Polynomial, Result};

use super::homogeneous;
use crate::reference::algebra::{Algebra, Element, leading};
use crate::reference::cases::{Case, assert_refused, for_samples};
use crate::reference::paper::{Identity, Paper};
use crate::support::random::Random;

pub fn truncated(algebra: &Algebra, identity: &Identity, precision: u32) -> Identity {
    let cut = |f: &Element| algebra.truncate(&algebra.adopt(f), precision.into());
    Identity {
        unit: algebra.adopt(&identity.unit),
        quotients: identity.quotients.iter().map(cut).collect(),
        remainder: cut(&identity.remainder),
    }
}

/// An x-homogeneous element whose leading terms the generators are likely to divide.
pub fn dividend(case: &Case, random: &mut Random) -> Polynomial {
    let algebra = &case.algebra;
    let mut f = algebra.sub(&case.member(random), &algebra.read(case.f()));
    let degree = leading(&f).map(|lead| algebra.x_degree(lead.0));
    f.retain(|m, _| Some(algebra.x_degree(m)) == degree && !random.one_in(4));
    case.handle(&f)
}

fn weights(case: &Case, module: &Module) -> Result<Vec<i64>> {
    let weights = module.weight_vector(&case.context)?;
    Ok(weights.iter().map(|w| w.try_into().unwrap()).collect())
}

/// The paper's division under a weight, cut where the t-degree is far beyond the precision.
fn by_the_paper(case: &Case, f: &Polynomial, precision: u32) -> Result<Option<Identity>> {
    let weighted = case.algebra.weighted(&weights(case, &case.module)?);
    let divisors = weighted.read_all(case.module.generators());
    let keeps = |m: &_| weighted.t_degree(m) < 30 + i64::from(precision);
    let identity = Paper::new(&weighted, 10_000).determinate(&weighted.read(f), &divisors, keeps);
    Ok(identity.map(|identity| truncated(&case.algebra, &identity, precision)))
}

#[test]
fn determinate_division_keeps_its_promises() {
    let mut inexact = 0;
    for_samples(homogeneous(), 500, |case, _, random| {
        let (f, precision) = (dividend(case, random), 1 + random.below(5) as u32);
        let divide = |precision| f.divide_determinate(&case.context, &case.module, precision);
        let (division, further) = (divide(precision)?, divide(precision + 5)?);
        let claim = case.claim(&f, &case.module, &division);
        assert!(claim.dd1() && claim.dd2() && claim.ddh(), "{f}{case}");
        assert!(
            case.algebra
                .truncate(&claim.defect(), precision.into())
                .is_empty(),
            "{f}{case}"
        );
        assert_eq!(division.is_exact(), claim.defect().is_empty(), "{f}{case}");
        let further = truncated(&case.algebra, &case.identity(&further), precision);
        assert_eq!(claim.identity, further, "{f} at {precision}{case}");
        inexact += usize::from(!division.is_exact());
        Ok(true)
    });
    assert!(inexact > 50);
}

#[test]
fn over_a_field_it_is_the_papers_division() {
    let fields = crate::support::problems::Family {
        grounds: &["QQ", "GF(2)", "GF(32003)"],
        ..homogeneous()
    };
    for_samples(fields, 200, |case, _, random| {
        let f = dividend(case, random);
        let Some(expected) = by_the_paper(case, &f, 4)? else {
            return Ok(false);
        };
        let division = f.divide_determinate(&case.context, &case.module, 4)?;
        assert_eq!(case.identity(&division), expected, "{f}{case}");
        Ok(true)
    });
}

#[test]
fn the_weight_vector_alone_picks_the_leading_monomials() {
    for_samples(homogeneous(), 300, |case, sample, _| {
        let weights = weights(case, &case.module)?;
        let (of_variables, of_components) = weights.split_at(sample.names.len());
        assert_eq!(of_components.len(), sample.rank as usize);
        assert!(
            of_variables[..sample.series].iter().all(|&w| w < 0),
            "{case}"
        );
        for g in case.plain(&case.module) {
            let mut sums = g.keys().rev().map(|m| {
                let products = m.exponents.iter().zip(of_variables).map(|(e, w)| e * w);
                products
                    .chain(of_components.get(m.component.wrapping_sub(1)).copied())
                    .sum::<i64>()
            });
            let top = sums.next();
            assert!(sums.all(|other| Some(other) < top), "{weights:?}{case}");
        }
        Ok(true)
    });
}

#[test]
fn the_papers_example_ends_after_three_terms() {
    let case = Case::of("ZZ[[t]][x]", "a(-1,1),dp", "2*x+2*t*x+t^2*x+3*t^3*x", "2*x");
    let divide = |n| {
        case.f()
            .divide_determinate(&case.context, &case.module, n)
            .unwrap()
    };
    assert_eq!(divide(7).quotients.to_string(), "1-t-t^3");
    assert_eq!(
        divide(7).remainder.to_string(),
        "t^2*x+5*t^4*x+t^5*x+3*t^6*x"
    );
    assert_eq!((divide(7).precision, divide(6).precision), (None, Some(6)));
}

/// The option `unstable_fault` cancels a call after so much counted work, which is the same everywhere.
#[test]
fn the_work_grows_linearly_with_the_precision() {
    for order in ["a(-1,1,1),lp", "a(0,1,0),a(0,0,1),ds", "ds(1),lp"] {
        for precision in [1000, 10_000] {
            let mut case = Case::of("ZZ[[t]][x,y]", order, "x+y+t*x", "x");
            case.context
                .set_option("unstable_fault", &format!("cancel:{}", 400 * precision))
                .unwrap();
            let division = case
                .f()
                .divide_determinate(&case.context, &case.module, precision);
            assert_eq!(division.unwrap().remainder.term_count(), precision as usize);
        }
    }
}

#[test]
fn input_that_is_not_x_homogeneous_is_named() {
    for (divisors, f, words) in [
        ("x", "x+1", "the dividend is not x-homogeneous"),
        ("x,x^2+t*x", "x", "divisor 2 is not x-homogeneous"),
        ("x", "x/(1+t^2*x)", "the dividend is not x-homogeneous"),
    ] {
        let case = Case::of("ZZ[[t]][x]", "a(-1,1),dp", divisors, f);
        let refused = case.f().divide_determinate(&case.context, &case.module, 3);
        assert_refused(refused, ErrorKind::InvalidArgument, words);
    }
    let Case {
        module, context, ..
    } = Case::of("ZZ[[t]][x]", "a(-1,1),dp", "x,x+1", "0");
    let words = "generator 2 is not x-homogeneous";
    assert_refused(
        module.weight_vector(&context),
        ErrorKind::InvalidArgument,
        words,
    );
    assert_refused(
        module.standard_basis_up_to(&context, 2),
        ErrorKind::InvalidArgument,
        words,
    );
}
