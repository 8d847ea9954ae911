//! Laurent variables.

use ecart::{Context, Module, Polynomial, Result, Ring};

use crate::support::program::{answer, json, refusal};
use crate::support::random::Random;

#[test]
fn an_invertible_variable_is_a_unit() {
    let file = |lines: &str| format!("ring ZZ/4[x,x^-1]\n{lines}");
    assert_eq!(answer("member", file("ideal x+2\nelement 1")), "yes\n");
    assert_eq!(answer("member", file("ideal x+1\nelement 1")), "no\n");
    assert_eq!(answer("lead", file("ideal x*x^-1-1")), "");
    let saved = answer("std", file("ideal 2*x^3\nelement (x^2+1)/x^3"));
    assert!(
        saved.ends_with("ideal\n  2\nelement x^-3+x^-1\n"),
        "{saved}"
    );
    assert_eq!(answer("verify", saved), "yes\n");
    let torus = "ring QQ[x,x^-1,y,y^-1]\nideal x^3*y-x, x*y^2-x*y";
    assert_eq!(answer("dimension", torus), "2\n");
    let line = json("eliminate --variables x", torus);
    assert_eq!(line["leading"].as_array().unwrap().len(), 2);
    assert_eq!(answer("equal --with x-1/x,y-1", torus), "yes\n");
    let spare = "ring QQ[x,x^-1]\nideal x^2-x, x^3-x^2, 0";
    assert_eq!(json("mingens", spare)["generators"][0], "x^2-x");
    assert_eq!(json("mingens", spare)["least"], true);
    assert_eq!(json("hilbert", spare)["krull_dimension"], 0);
    assert_eq!(json("kbase", spare)["monomials"].to_string(), r#"["1"]"#);
    let kernel = json("modulo --with x-1", "ring QQ[x,x^-1]\nideal x^2");
    assert_eq!(kernel["generators"].as_array().unwrap().len(), 1);
    let wider = "ring QQ[x,x^-1]\nmodule [x]";
    assert_eq!(answer("equal --with [1,0]", wider), "yes\n");
}

#[test]
fn what_is_not_defined_is_refused() {
    let file = "ring QQ[[t]][x,x^-1]\nideal x^2\nelement x";
    for command in [
        "certify",
        "weights",
        "resolve",
        "dimension --milnor",
        "syz --schreyer",
        "std --max-degree 2",
        "divide --determinate --precision 2",
    ] {
        assert!(refusal(command, file).contains("invertible variables"));
    }
    for (ring, cause) in [
        ("QQ[x^-1]", "both be polynomial variables"),
        ("QQ[[t]][t^-1]", "both be polynomial variables"),
        ("QQ[x,x^-2]", "the only power"),
        ("QQ[x,x^-1]\norder ds", "larger than 1"),
        ("(QQ[a,a^-1])[x]", "in a ground ring"),
    ] {
        let message = refusal("std", format!("ring {ring}\nideal 1"));
        assert!(message.contains(cause), "{ring}: {message}");
    }
}

fn combination(context: &Context, factors: &Polynomial, list: &Module) -> Result<Polynomial> {
    let mut sum = Polynomial::zero(list.ring());
    for (place, g) in list.generators().enumerate() {
        sum = sum.add(context, &factors.entry(place)?.mul(context, &g)?)?;
    }
    Ok(sum)
}

/// A Laurent ideal meets the polynomial ring in a saturation, which is found without any inverse.
#[test]
fn laurent_ideals_are_saturations_and_their_identities_multiply_out() -> Result<()> {
    let context = &Context::new();
    let mut members = 0;
    for seed in 0..40 {
        let random = &mut Random::new(seed);
        let ground = random.pick(&["ZZ", "ZZ/12", "QQ", "GF(3)", "ZZ/4[[t]]"]);
        let mut term = || {
            let [c, i, j] = [5, 3, 2].map(|bound| random.below(bound));
            format!("+{}*x^{i}*y^{j}", c + 1)
        };
        let [f, g, h] = [(); 3].map(|()| term() + &term());
        let plain = &Ring::new(context, &format!("{ground}[x,y]"), "")?;
        let laurent = &Ring::new(context, &format!("{ground}[x,x^-1,y]"), "")?;
        let ideal = Module::parse(context, plain, &format!("{f},{g}"))?;
        let saturated = (ideal.saturation(context, &Module::parse(context, plain, "x")?)?).basis;
        let list = Module::parse(context, laurent, &format!("({f})/x,({g})*x^-2"))?;
        let basis = list.standard_basis(context)?;
        assert!(basis.as_module().is_standard_basis(context)?);
        for f in (saturated.elements()).chain([Polynomial::parse(context, plain, &h)?]) {
            let moved = f.to_ring(context, laurent)?;
            let member = saturated.contains(context, &f)?;
            assert_eq!(basis.contains(context, &moved)?, member, "{list}: {f}");
            let remainder = moved.divide(context, basis.as_module())?.remainder;
            assert_eq!(remainder.is_zero(), member, "{list}: {f}");
            if let Some(found) = list.represent(context, &moved)? {
                let factors: Vec<Polynomial> = found.quotients.generators().collect();
                let factors = Polynomial::vector(context, laurent, &factors)?;
                let sum = combination(context, &factors, &list)?;
                assert_eq!(sum, found.unit.mul(context, &moved)?, "{list}: {f}");
                members += 1;
            }
        }
        let lift = list.lift(context)?;
        assert_eq!(lift.basis.leading_module(), basis.leading_module());
        for (place, g) in lift.basis.elements().enumerate() {
            let sum = combination(context, &lift.matrix.get(place)?, &list)?;
            assert_eq!(sum, lift.units.get(place)?.mul(context, &g)?, "{list}");
        }
        let syzygies = list.syzygies(context)?;
        for row in syzygies.generators() {
            assert!(combination(context, &row, &list)?.is_zero(), "{list}");
        }
        let koszul = Module::parse(context, laurent, &format!("[({g})/x,-({f})]"))?;
        assert!(syzygies.contains_module(context, &koszul)?, "{list}");
    }
    assert!(members > 40);
    Ok(())
}
