//! Comparisons, intersections, quotients, elimination and dimensions.

use ecart::{Basis, ErrorKind, Module, Result};

use super::ask;
use crate::reference::cases::{Case, assert_refused, for_samples, general};
use crate::support::problems::{Family, Sample};
use crate::support::singular::Singular;

/// Singular's quotients are not reliable with zero divisors.
const DOMAINS: Family = Family {
    grounds: &["ZZ", "QQ", "GF(2)", "GF(32003)"],
    ranks: &[0, 0, 2],
    variables: 3,
    generators: 3,
    terms: 2,
    degree: 3,
    x_homogeneous: false,
    padic: true,
};

fn assert_basis_of(case: &Case, found: &Basis, expected: &str) -> Result<()> {
    let (context, found) = (&case.context, found.as_module());
    let expected = Module::parse_with_rank(context, case.ring(), found.rank(), expected)?;
    assert!(
        found.equals(context, &expected)?,
        "{found} is not {expected}{case}"
    );
    assert!(found.is_standard_basis(context)?, "{case}");
    Ok(())
}

/// All three commute with localisation, so Singular may work under `dp`.
#[test]
fn intersections_quotients_and_saturations_are_singulars() {
    let mut singular = Singular::default();
    for_samples(DOMAINS, 100, |case, sample, random| {
        let (context, module) = (&case.context, &case.module);
        let other = format!("{},{}", sample.element, DOMAINS.element(sample, random));
        let scalar = Sample {
            rank: 0,
            ..sample.clone()
        };
        let ideal = format!(
            "{},{}",
            DOMAINS.element(&scalar, random),
            random.pick(&sample.names)
        );
        let kind = if sample.rank == 0 { "ideal" } else { "module" };
        let mut theirs = |commands: &str| {
            let commands = format!("{kind} @N={other};ideal @J={ideal};{commands}");
            ask(&mut singular, sample, "dp", &commands)
        };
        let answers = [
            theirs("def @S=intersect(@I,@N)"),
            theirs("def @S=quotient(@I,@N)"),
            theirs("def @S=quotient(@I,@J)"),
            theirs(&format!(
                "def @S=@I;{}",
                "@S=quotient(std(@S),@J);".repeat(12)
            )),
        ];
        let (other, ideal) = (case.list(&other), case.list(&ideal));
        let ecart::Saturation {
            basis: saturation,
            exponent,
            ..
        } = module.saturation(context, &ideal)?;
        let ours = [
            module.intersection(context, &other)?,
            module.quotient(context, &other)?,
            module.quotient(context, &ideal)?,
            saturation,
        ];
        assert!(exponent <= 12, "{case}");
        assert_eq!(
            exponent == 0,
            module.contains_module(context, ours[2].as_module())?
        );
        for (found, expected) in ours.iter().zip(&answers) {
            expected
                .iter()
                .try_for_each(|expected| assert_basis_of(case, found, expected))?;
        }
        Ok(answers.iter().all(Option::is_some))
    });
}

#[test]
fn containment_and_equality_follow_membership() {
    for_samples(general(), 150, |case, sample, random| {
        let (context, module) = (&case.context, &case.module);
        assert!(
            module.equals(context, &case.other_generators(random)?)?,
            "{case}"
        );
        let larger = case.list(&format!("{module},{}", sample.element));
        let member = module
            .standard_basis(context)?
            .contains(context, case.f())?;
        assert!(larger.contains_module(context, module)?, "{case}");
        assert_eq!(module.contains_module(context, &larger)?, member, "{case}");
        assert_eq!(larger.equals(context, module)?, member, "{case}");
        Ok(true)
    });
    // The leading modules agree here, and the modules do not.
    let case = Case::of("ZZ[[t]][x]", "a(-1,1),dp", "x+t", "0");
    assert!(!case.module.equals(&case.context, &case.list("x")).unwrap());
    let refused = case.module.equals(&case.context, &case.list("[x]"));
    assert_refused(refused, ErrorKind::RingMismatch, "one argument is an ideal");
}

#[test]
fn zero_divisors_have_quotients_too() -> Result<()> {
    let case = Case::of("ZZ/12[[t]][x]", "a(-1,1),dp", "6*x", "0");
    let (context, module) = (&case.context, &case.module);
    assert_basis_of(&case, &module.quotient(context, &case.list("4"))?, "3")?;
    assert_basis_of(&case, &module.quotient(context, &case.list("0"))?, "1")?;
    assert_basis_of(
        &case,
        &module.intersection(context, &case.list("2*t"))?,
        "6*t*x",
    )?;
    let ecart::Saturation {
        basis: saturation,
        exponent,
        ..
    } = module.saturation(context, &case.list("2"))?;
    assert_eq!((saturation.to_string().as_str(), exponent), ("3", 2));
    Ok(())
}

#[test]
fn elimination_is_singulars() {
    let mut singular = Singular::default();
    for_samples(DOMAINS, 200, |_, sample, random| {
        let zeros = "0,".repeat(sample.names.len() - 1);
        let first = format!("a({zeros}1),");
        let mut sample = sample.clone();
        if sample.series < sample.names.len() && random.one_in(2) {
            sample.order.insert_str(0, &first);
        }
        let (case, sample) = (&Case::read(&sample), &sample);
        let last = sample.names.len() - 1;
        let found = match case.module.eliminate(&case.context, &[last]) {
            Err(error) if error.message().contains("cannot be eliminated") => return Ok(false),
            found => found?,
        };
        let name = sample.names[last];
        assert!(!found.to_string().contains(name), "{case}");
        let commands = format!(
            "def @S=std(@I);int @i;for(@i=1;@i<=ncols(@S);@i++)\
             {{if(subst(@S[@i],{name},0)!=@S[@i]){{@S[@i]=0;}}}};kill @i"
        );
        let order = first + "dp";
        if let Some(expected) = ask(&mut singular, sample, &order, &commands) {
            assert_basis_of(case, &found, &expected)?;
        }
        Ok(true)
    });
    let case = Case::of("QQ[[t]][x,y]", "a(-1,1,1),dp", "x-t,y-t", "0");
    for (variable, words) in [(0, "`t` cannot"), (1, "`x` cannot"), (3, "out of range")] {
        let refused = case.module.eliminate(&case.context, &[variable]);
        assert_refused(refused, ErrorKind::InvalidArgument, words);
    }
}

#[test]
fn the_dimension_counts_the_monomials_outside_the_leading_module() {
    let family = Family {
        grounds: &["QQ", "GF(3)"],
        generators: 6,
        ..DOMAINS
    };
    let mut singular = Singular::default();
    for_samples(family, 150, |case, sample, _| {
        let basis = case.module.standard_basis(&case.context)?;
        let dimension = basis.quotient_dimension(&case.context)?;
        let mut generators: Vec<_> = basis
            .leading_module()
            .generators()
            .map(|g| g.to_string())
            .collect();
        generators.push(case.algebra.write(&Default::default(), sample.rank));
        // Singular ignores components above the last one that is used.
        let rank = ["", "@I=@I,gen(3);"][sample.rank as usize / 2];
        let commands = format!("{rank}poly @S=vdim(std(@I))");
        let leads = Sample {
            generators,
            ground: "QQ",
            ..sample.clone()
        };
        let expected = ask(&mut singular, &leads, "dp", &commands).unwrap();
        assert_eq!(dimension, expected.parse().ok(), "{case}");
        Ok(dimension.is_some())
    });
}

#[test]
fn milnor_and_tjurina_numbers() -> Result<()> {
    for (ring, order, f, milnor, tjurina) in [
        ("QQ[[x,y]]", "ds", "x^3+y^5", Some(8), Some(8)),
        ("QQ[[x,y]]", "ds", "x^5+x^2*y^2+y^5", Some(11), Some(10)),
        (
            "QQ[[x,y]]",
            "ds",
            "(x^5+x^2*y^2+y^5)/(1-x)+O(x,y)^9",
            Some(11),
            Some(10),
        ),
        ("QQ[[x,y]]", "ds", "x^2*y", None, None),
        ("GF(3)[[x,y]]", "ds", "x^3+y^2", None, Some(3)),
        ("QQ[[x]]", "ds", "x^2-x^3", Some(1), Some(1)),
        ("QQ[x]", "dp", "x^2-x^3", Some(2), Some(1)),
        (
            "QQ[x,y]",
            "dp",
            "x^1000001+y^1000001",
            Some(1_000_000_000_000),
            Some(1_000_000_000_000),
        ),
    ] {
        let case = Case::of(ring, order, "0", f);
        let found = (
            case.f().milnor_number(&case.context)?,
            case.f().tjurina_number(&case.context)?,
        );
        assert_eq!(found, (milnor, tjurina), "{case}");
    }
    let case = Case::of("QQ[[x,y]]", "ds", "0", "x^2+O(x,y)^9");
    assert_refused(
        case.f().milnor_number(&case.context),
        ErrorKind::Unable,
        "too low",
    );
    let case = Case::of("ZZ[x]", "dp", "0", "x^2");
    assert_refused(
        case.f().milnor_number(&case.context),
        ErrorKind::InvalidArgument,
        "needs a field",
    );
    Ok(())
}
