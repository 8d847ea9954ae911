//! The corpus, worked examples, extreme input, errors and the program.

use ecart::{ConeFormat, Context, ErrorKind, Module, Ring, Tropical, Weight};
use serde_json::{Value, json};

use super::Case;
use crate::support::{files, program};

#[test]
fn the_corpus_has_the_expected_initial_ideals_and_verdicts() {
    for path in files("corpus/tropical", "txt") {
        let (context, bytes) = (Context::new(), std::fs::read(&path).unwrap());
        let expected = std::fs::read(path.with_extension("json")).unwrap();
        let expected: Value = serde_json::from_slice(&expected).unwrap();
        let found = program::json("tropical", &bytes);
        assert_eq!(
            found["monomial_free"], expected["monomial_free"],
            "{path:?}"
        );
        let problem = ecart::Problem::parse(&context, &bytes).unwrap();
        let tropical = Tropical::padic(&context, problem.module(), &problem.prime().unwrap());
        let ring = tropical.unwrap().residue_ring().clone();
        let [found, expected] = [found, expected].map(|answer| {
            let texts = answer["initial"].as_array().unwrap().iter();
            let text = Vec::from_iter(texts.map(|text| text.as_str().unwrap())).join(",");
            Module::parse(&context, &ring, &text).unwrap()
        });
        assert_eq!(found, expected, "{path:?}");
    }
}

#[test]
fn cones_refine_the_regions_of_one_initial_ideal() {
    let case = Case::new("QQ[x,y,z]", "dp", "2", "x+y, 2*y+z");
    let weights = ["1,0,-10", "0,1,-10"].map(|text| case.weight(text));
    assert_eq!(weights.each_ref().map(|w| case.initial(w)), ["y,x"; 2]);
    let series = weights.each_ref().map(|w| case.series_initial(w));
    assert_eq!(series, ["2,t*y,x", "2,y,t*x"]);
    let cone = case.tropical.cone(&case.context, &weights[0]).unwrap();
    assert_eq!(
        cone.to_text(ConeFormat::Polymake),
        "new Cone(INEQUALITIES=>[[-1,0,0,0],[0,1,-1,0],[1,0,1,-1]],EQUATIONS=>[])"
    );
}

#[test]
fn initial_forms_take_the_first_digit_of_fractions() {
    let case = Case::new("QQ[t,y]", "dp", "5", "");
    let forms = |f: &str, weight: &str| {
        let (f, weight) = (case.element(f), case.weight(weight));
        let residue = case.tropical.initial_form(&case.context, &f, &weight);
        let series = case
            .tropical
            .series_initial_form(&case.context, &f, &weight);
        [residue, series].map(|form| form.unwrap().to_string())
    };
    assert_eq!(forms("50*t-y/3+5", "2,0"), ["2*t+3*y", "2*t0^2*t+3*y"]);
    assert_eq!(forms("t/10+3*y", "-1/2,1/2"), ["3*t+3*y", "3*t+3*t0*y"]);
    assert_eq!(forms("0", "1,1"), ["0", "0"]);
}

#[test]
fn extreme_input_is_answered() {
    let huge = format!("1{}", "0".repeat(40));
    let quadrics = "x*y-2*z^2+x*z, x^2+4*y^2-z*y";
    for (ring, uniformizer, ideal, weight, initial, free) in [
        ("QQ[x]", "2", "x-2", "-1", "x+1", true),
        ("ZZ[x]", "2", "x-2", "1", "x", false),
        ("QQ[x]", "2", "x-2", "-2", "1", false),
        ("QQ[x]", "2", "x^2-2", "-1/2", "x^2+1", true),
        (
            "QQ[x]",
            "3",
            "x^1000000-3",
            "-1/1000000",
            "x^1000000+2",
            true,
        ),
        ("QQ[x]", "2", "x-2^100000", "-100000", "x+1", true),
        ("QQ[x]", "2^127-1", "x+1/(2^127-1)", "1", "x+1", true),
        ("QQ[x,y]", "2", "", "1,2", "", true),
        ("QQ[x,y]", "2", "0, 6", "1,2", "1", false),
        ("QQ[x,y]", "2", "x-y, x-y+4", "0,0", "1", false),
        ("QQ[x,y]", "2", "x-y+1, x^2-y^2", "H,H", "y,x", false),
        ("QQ[x,y,z]", "2", "x+y+z", "H,H,-H", "x+y", true),
        ("QQ[x,y,z]", "2", "x+y+z", "1/H,0,0", "x", false),
        ("QQ[x,y,z]", "2", quadrics, "H,0,-H", "x*y,x^2,y^3", false),
        ("QQ[[t]][x,y]", "t", "x/(1-t)-t*y", "0,1", "x-y", true),
        ("GF(2)[[t]][x,y]", "t", "x+y, x+y+t*y", "0,0", "y,x", false),
    ] {
        let case = Case::new(ring, "", uniformizer, ideal);
        let weight = case.weight(&weight.replace('H', &huge));
        assert_eq!(case.initial(&weight), initial, "{ideal}");
        assert_eq!(case.contains(&weight), free, "{ideal}");
    }
}

#[test]
fn a_monomial_that_no_basis_element_shows_is_found_and_made_minimal() {
    let case = Case::new("QQ[x,y,z]", "dp", "5", "x+y+z, x*y+y*z+z*x, x^3-y^3+x*y*z");
    let verdict = case.tropical.decide(&case.context, &case.weight("0,0,0"));
    assert_eq!(verdict.unwrap().monomial.unwrap().to_string(), "z^3");
    let case = Case::new("QQ[x,y,z]", "dp", "5", "x+y+z, y^2+y*z");
    let verdict = case.tropical.decide(&case.context, &case.weight("0,0,0"));
    assert_eq!(verdict.unwrap().monomial.unwrap().to_string(), "x*y");
}

#[test]
fn the_library_names_the_cause_of_an_error() {
    let context = Context::new();
    let refusal = |ring: &str, order: &str, ideal: &str, prime: &str, weight: &[i64]| {
        let ring = Ring::new(&context, ring, order).unwrap();
        let ideal = Module::parse(&context, &ring, ideal).unwrap();
        let tropical = match prime {
            "" => Tropical::tadic(&context, &ideal),
            _ => Tropical::padic(&context, &ideal, prime),
        };
        let cone = tropical.and_then(|x| x.cone(&context, &Weight::new(weight)));
        cone.unwrap_err()
    };
    for (ring, ideal, prime, weight, cause) in [
        ("QQ[x]", "x", "6", &[0][..], "6 is not prime"),
        ("QQ[x]", "x", "1", &[0], "1 is not prime"),
        ("QQ[x]", "x", "-2", &[0], "-2 is not prime"),
        (
            "QQ[x]",
            "x",
            "2",
            &[0, 0],
            "has length 2, but the ring has 1",
        ),
        ("QQ[x]", "x", "", &[0], "needs a prime"),
        ("GF(7)[x]", "x", "2", &[0], "a prime goes with"),
        ("QQ[[t]][x]", "x", "2", &[0], "a prime goes with"),
        ("ZZ[[t]][x]", "x", "", &[0], "with a field K"),
        ("QQ[[s,t]][x]", "x", "", &[0], "one series variable"),
        ("QQ[x]", "[x,1]", "2", &[0], "not a module"),
        ("QQ[x]", "x,0,x+1", "2", &[0], "generator 3 is not"),
        ("QQ[[t]][x]", "x+O(t^3)", "", &[0], "must be exact"),
    ] {
        let error = refusal(ring, "", ideal, prime, weight);
        assert_eq!(error.kind(), ErrorKind::InvalidArgument);
        assert!(error.message().contains(cause), "{error}");
    }
    let error = refusal("QQ[[t]][x]", "a(-1,1),dp", "x/(1+t^2*x)", "", &[0]);
    assert_eq!(error.kind(), ErrorKind::InvalidArgument);
    assert!(error.message().contains("a denominator"), "{error}");
    let error = refusal("QQ[x,y]", "dp(1),ds", "x", "2", &[0, 0]);
    assert_eq!(error.kind(), ErrorKind::Ordering);
    assert!(error.message().contains("`y` is smaller than 1"));
}

const LINE: &str = "ring QQ[x,y,z]\nprime 2\nweight 0,0,-5\nideal x+y, 2*y+z\n";

#[test]
fn the_program_gives_all_that_its_flags_ask_for() {
    let problem = format!("{LINE}element 6*x+2*y+z");
    // A Gröbner basis is not unique.
    let case = Case::new("QQ[x,y,z]", "dp", "2", "x+y, 2*y+z");
    let basis = case
        .tropical
        .groebner_basis(&case.context, &case.weight("0,0,-5"));
    let basis = Vec::from_iter(basis.unwrap().generators().map(|g| g.to_string()));
    assert_eq!(
        program::json("tropical --series --basis --reduced --cone", problem),
        json!({
            "initial": ["y", "x"], "monomial_free": false, "monomial": "y", "form": "x+y",
            "series_ring": "ZZ[[t]][x,y,z]", "series_initial": ["2", "t*y", "x+y"],
            "series_form": "t*x+t*y", "basis": basis,
            "initially_reduced": ["2-t", "x+y", "t*y+z"],
            "inequalities": [[-1, 0, 0, 0], [1, 0, 1, -1]], "equations": [[0, 1, -1, 0]],
        })
    );
    let flags = "tropical --verdict --min --prime 3 --weight -1,-1,-1 --weight 0,0,1/2";
    assert_eq!(
        program::json(flags, LINE),
        json!({"results": [
            {"weight": "-1,-1,-1", "monomial_free": true, "monomial": null},
            {"weight": "0,0,1/2", "monomial_free": false, "monomial": "y"},
        ]})
    );
}

#[test]
fn the_program_names_the_cause_of_an_error() {
    for (flags, from, to, cause) in [
        ("", "prime 2", "prime 91", "`91` is not prime"),
        ("--prime 91", "", "", "91 is not prime"),
        ("", "prime 2", "", "needs a prime"),
        ("", "0,0,-5", "0,0", "the weight has length 2"),
        (
            "--weight 0,0,0 --weight 1",
            "",
            "",
            "weight 2 of 2: the weight has length 1",
        ),
        ("--weight 0,a", "", "", "--weight: "),
        ("--weights no-such-file", "", "", "cannot read no-such-file"),
        ("--weights Cargo.toml", "", "", "Cargo.toml: line 1"),
        ("", "weight 0,0,-5", "", "needs a `weight` line"),
        ("--cone", "x+y", "x+1", "need homogeneous generators"),
        ("--cone-for maple", "", "", "singular, gfan or polymake"),
    ] {
        let message = program::refusal(&format!("tropical {flags}"), LINE.replace(from, to));
        assert!(message.contains(cause), "{message}");
    }
}
