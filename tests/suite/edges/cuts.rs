//! What was cut carries the cut with it, and no list is taken for a basis without proof.

use ecart::{Context, Cut, ErrorKind, Module, Polynomial, Ring};

use crate::support::program::{answer, json, refusal};

const SERIES: &str = "ring QQ[[t]][x]\nideal x+O(t^3)\n";
const GRADED: &str = "ring ZZ[[t]][x,y]\nideal 2-t, x^2, y^3\n";
const TAILS: &str = "ring ZZ[[t]][x,y]\nideal 2-t, x+y+t*x\n";

/// The three ways to a saved list that is cut, with an element that it cannot judge and one that it
/// proves to be no member.
fn cut_files() -> [(String, &'static str, &'static str); 3] {
    [
        (answer("std", SERIES), "t^3", "t^2"),
        (answer("std --max-degree 2", GRADED), "y^3", "y^2"),
        (answer("std --reduced --precision 4", TAILS), "2-t", "y"),
    ]
}

#[test]
fn a_pipe_keeps_the_cut() {
    for (file, beyond, outside) in cut_files() {
        for file in [answer("std", &file), file] {
            refusal("member", format!("{file}element {beyond}"));
            refusal("represent", format!("{file}element {beyond}"));
            assert_eq!(answer("member", format!("{file}element {outside}")), "no\n");
        }
    }
    let bounded = answer("std --max-degree 2", GRADED);
    assert_eq!(answer("member", bounded + "element x^2"), "yes\n");
}

#[test]
fn a_question_about_the_whole_module_is_refused() {
    for (file, ..) in cut_files() {
        for command in [
            "verify",
            "weights",
            "syz",
            "certify",
            "equal --with x",
            "contains --with x",
            "intersect --with x",
            "quotient --with x",
            "quotient --saturate --with x",
            "eliminate --variables x",
            "tails --precision 2 --with x",
        ] {
            assert!(refusal(command, &file).contains("cut"), "{command}\n{file}");
        }
    }
    let curve = answer(
        "std --reduced --precision 4",
        "ring QQ[[x,y]]\nideal x^2+y^5",
    );
    assert!(refusal("dimension --milnor", curve).contains("cut"));
    let line = "ring QQ[[t]][x,y]\nideal x+t^3*y\nelement x";
    let line = answer("std --reduced --precision 2", line);
    assert!(refusal("divide --determinate --precision 5", line).contains("at most 2"));
    let field = "ring QQ[x,y]\nideal cut(max_degree=2), x^2, y^2";
    assert!(refusal("dimension", field).contains("x-degree 2"));
    let second = refusal("contains --with x,cut(max_degree=1)", "ring QQ[x]\nideal x");
    assert!(second.contains("cut above the x-degree 1"));
}

#[test]
fn a_degree_bound_is_never_raised() {
    let file = answer("std --max-degree 2", GRADED);
    for command in ["std --max-degree 3", "lead", "lift"] {
        assert!(refusal(command, &file).contains("x-degree 2"), "{command}");
    }
    refusal("represent", file.clone() + "element y^3");
    refusal("divide", file.clone() + "element y^3");
    refusal("reduce", file.clone() + "element y^3");
    assert_eq!(json("std", &file)["max_degree"], 2);
    assert_eq!(answer("lead --max-degree 1", &file), "2\n");
    let mixed = "ring QQ[x]\nideal x+1, cut(max_degree=2)";
    assert!(refusal("std", mixed).contains("homogeneous"));
}

#[test]
fn a_whole_result_has_no_cut() {
    let certified = "ring QQ[[s,t]]\nideal s^2+t^3+O(s,t)^6, s*t+O(s,t)^6";
    let polynomial = "ring ZZ[[t]][x]\nideal x+t*x";
    for file in [
        answer("std", certified),
        answer("std --reduced --precision 3", polynomial),
    ] {
        assert_eq!(answer("verify", file), "yes\n");
    }
}

#[test]
fn lists_keep_the_cut_through_text_elements_and_orderings() {
    let context = &Context::new();
    let ring = &Ring::new(context, "QQ[[t]][x]", "").unwrap();
    let series = Module::parse(context, ring, "x+O(t^3)").unwrap();
    let basis = series.standard_basis(context).unwrap();
    let list = basis.as_module();
    assert_eq!(list.to_string(), "x,t^3,cut(precision=3)");
    let elements: Vec<Polynomial> = list.generators().collect();
    let other = ring.with_order(context, "ds").unwrap();
    let power = Polynomial::parse(context, ring, "t^3").unwrap();
    for copy in [
        Module::parse(context, ring, &list.to_string()).unwrap(),
        Module::new(context, ring, 0, &elements).unwrap(),
        (list.to_ring(context, &other).unwrap())
            .to_ring(context, ring)
            .unwrap(),
    ] {
        assert_eq!(&copy, list);
        let answer = (copy.assume_standard_basis(context).unwrap()).contains(context, &power);
        assert_eq!(answer.unwrap_err().kind(), ErrorKind::Unable);
    }
    let whole = list.with_cut(Cut::default()).unwrap();
    assert!(
        (whole
            .standard_basis(context)
            .unwrap()
            .contains(context, &power))
        .unwrap()
    );
    let plain = Ring::new(context, "QQ[t,x]", "").unwrap();
    assert!(list.to_ring(context, &plain).is_err());
}

#[test]
fn a_claim_to_be_a_basis_is_verified() {
    let context = &Context::new();
    for (ring, generators, lacking) in [
        ("ZZ/4[x]", "2*x+1", "1"),
        ("ZZ/8[[t]][x,y]", "4*x+t*y", "2*t*y"),
        ("QQ[x,y]", "x^2-y, x*y", "y^2"),
    ] {
        let ring = Ring::new(context, ring, "").unwrap();
        let list = Module::parse(context, &ring, generators).unwrap();
        let error = list.assume_standard_basis(context).unwrap_err();
        assert!(error.message().contains("no standard basis"), "{lacking}");
        let basis = list.standard_basis(context).unwrap();
        let again = basis.as_module().assume_standard_basis(context).unwrap();
        let term = Polynomial::parse(context, &ring, lacking).unwrap();
        assert!(again.leading_module().generators().any(|m| m == term));
    }
}
