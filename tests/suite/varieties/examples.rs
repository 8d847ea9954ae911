//! Small varieties that are known by hand, and input that is refused.

use ecart::{Context, Problem, Tropical, Variety, VarietyOptions};
use serde_json::json;

use super::{Answer, multiplicity};
use crate::support::program::{answer, json, refusal};

const LINE: &str = "ring QQ[x,y]\nprime 2\nideal x+y+2\n";

#[test]
fn the_json_of_a_line() {
    let line = Answer::of(LINE).0;
    let expected = json!({"ambient": 2, "dimension": 1, "lineality": [], "f_vector": [1, 3],
        "vertices": [["-1", "-1"]], "rays": [["1", "1"], ["-1", "0"], ["0", "-1"]]});
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(&line[key], value);
    }
    let first = json!({"dimension": 1, "vertices": [0], "rays": [0], "multiplicity": "1",
        "equations": [["0", "1", "-1"]], "inequalities": [["1", "1", "0"]]});
    assert_eq!(line["cells"][0], first);
    let min = json("variety --min", LINE);
    assert_eq!(
        (&min["vertices"], &min["convention"]),
        (&json!([["1", "1"]]), &json!("min"))
    );
    assert_eq!(min["rays"], json!([["0", "1"], ["1", "0"], ["-1", "-1"]]));
}

#[test]
fn the_zero_ideal_has_all_weights_and_a_unit_none() {
    let all = Answer::of("ring QQ[x,y]\nprime 2\nideal 0");
    assert_eq!(
        (&all.0["dimension"], &all.0["f_vector"]),
        (&json!(2), &json!([1]))
    );
    assert_eq!(multiplicity(&all.cells()[0]), 1);
    for ideal in [
        "1",
        "6*x^2*y",
        "x-1,x-2",
        "x+y,x-y",
        "x*y,x^2",
        "x*(y-1),x*(y-2),y^2*x",
    ] {
        let problem = format!("ring QQ[x,y]\nprime 2\nideal {ideal}");
        let none = json!({"ambient": 2, "dimension": -1, "lineality": [], "f_vector": [],
            "vertices": [], "rays": [], "cells": []});
        assert_eq!(Answer::of(&problem).0, none, "{ideal}");
        assert_eq!(json("complex", &problem)["f_vector"], json!([1]), "{ideal}");
    }
}

#[test]
fn laurent_and_puiseux_input() {
    let problem = "ring QQ[[t]][x,y]\nideal t^(1/2)*x^-1+t^(-1/3)*y+1\n";
    assert_eq!(Answer::of(problem).0["vertices"], json!([["-1/2", "-1/3"]]));
    let at = |weight| {
        json(
            &format!("tropical --multiplicity --polyhedron --weight {weight}"),
            problem,
        )
    };
    assert_eq!(at("-1/2,-1")["multiplicity"], "1");
    assert_eq!(
        at("-1/2,-1")["polyhedron"],
        json!({"equations": [["1", "2", "0"]], "inequalities": [["-1", "0", "-3"]]})
    );
    assert_eq!(
        (
            &at("-1/2,-1/3")["monomial_free"],
            &at("-1/2,-1/3")["multiplicity"]
        ),
        (&json!(true), &json!(null))
    );
    assert_eq!(at("-3,-2")["monomial_free"], false);
    assert!(refusal("tropical --cone --weight 0,0", problem).contains("whole exponents"));
}

#[test]
fn multiplicities_count_the_lattice_and_the_nilpotents() {
    for (ring, ideal, expected) in [
        ("QQ[x,y,z]", "x^2-y^3,z-1", 1),
        ("QQ[x,y,z]", "x^2-y^2,x^3-z^3", 6),
        ("QQ[x,y,z]", "x^2-y^3,y^2-z^3", 1),
        ("GF(2)[x,y,z]", "x^2+y^2,y^4+z^2", 4),
        ("QQ[x,y,z]", "(x-y)^2,(x-y)*(z-1),(z-1)^2", 3),
        ("QQ(a)[x,y,z]", "x^2-a*y^2,z^3-a*x*y", 2),
    ] {
        let line = Answer::of(&format!("ring {ring}\nvaluation trivial\nideal {ideal}"));
        assert_eq!(
            line.cells().iter().map(multiplicity).collect::<Vec<_>>(),
            [expected],
            "{ideal}"
        );
    }
}

#[test]
fn single_weights_under_the_trivial_valuation() {
    let problem =
        "ring ZZ[x,y]\nvaluation trivial\nideal 2*x+3*y+4, x*y-5\nelement 6*x+y+2\nweight 0,0";
    let found = json("tropical --basis --multiplicity", problem);
    assert_eq!(
        (&found["form"], &found["multiplicity"]),
        (&json!("6*x+y+2"), &json!("2"))
    );
    assert_eq!(found["initial"][0], "x+3/2*y+2");
    assert!(!found["basis"].to_string().contains('/'));
}

#[test]
fn a_symmetry_changes_nothing_but_the_list_of_orbits() {
    for (problem, symmetry, sizes) in [
        (
            "ring QQ[x,y,z]\nprime 2\nideal x+y+z+2",
            "[y,z,x],[y,x,z]",
            &[3, 3][..],
        ),
        (
            "ring QQ[x,y,z]\nprime 2\nideal x+2*y+z+1, 2*x*y+z",
            "[2*y,1/2*x,z]",
            &[],
        ),
        (
            "ring QQ[[t]][x,y,z]\nideal x^2+y^2+z^2-t, x*y*z-1",
            "[y,z,x],[-y,-x,z]",
            &[],
        ),
        (
            "ring QQ[x,y,z]\nprime 3\nideal (x+y+z)*(x+y+z-1),(x+y+z)*(x*y+y*z+x*z-9)",
            "[y,z,x]",
            &[],
        ),
        ("ring QQ[x,y]\nprime 2\nideal x+y-3, x*y-2", "[y,x]", &[2]),
    ] {
        let symmetric = format!("{problem}\nsymmetry {symmetry}");
        for command in ["variety", "complex"] {
            let all = json(command, problem);
            assert_eq!(json(command, &symmetric), all, "{symmetric}");
            let orbits = Answer(json(&format!("{command} --orbits"), &symmetric));
            let found = orbits
                .cells()
                .iter()
                .map(|x| x["orbit_size"].as_u64().unwrap());
            let found: Vec<u64> = found.collect();
            assert_eq!(
                found.iter().sum::<u64>() as usize,
                all["cells"].as_array().unwrap().len()
            );
            assert_eq!(orbits.0["f_vector"], all["f_vector"]);
            assert!(found.iter().any(|&size| size > 1), "{symmetric}");
            assert!(
                command == "complex" || sizes.is_empty() || found == sizes,
                "{symmetric}"
            );
        }
    }
}

#[test]
fn what_cannot_be_done_is_refused_with_its_cause() {
    let many: Vec<String> = (0..256).map(|i| format!("x{i}")).collect();
    for (problem, cause) in [
        (
            format!("{LINE}symmetry [y,x],[-x,y]"),
            "symmetry 2 does not keep",
        ),
        (format!("{LINE}symmetry [x,x]"), "distinct variables"),
        (format!("{LINE}symmetry [x+1,y]"), "multiples of"),
        ("ring QQ[x,y]\nideal x+y".into(), "needs a prime"),
        (
            "ring ZZ/4[x,y]\nvaluation trivial\nideal x+y".into(),
            "over a field",
        ),
        (
            format!("ring QQ[{}]\nprime 2\nideal x0+1", many.join(",")),
            "limit of 255 variables",
        ),
        (
            "ring QQ[x,y]\nprime 2\nideal x^70000+y+1, y^2+x".into(),
            "limit of 65536 for a degree",
        ),
        (
            "ring QQ[x,y]\nprime 2\nideal x^300+y+1, y^300+x+2".into(),
            "limit of 65536 for the length",
        ),
    ] {
        let run = crate::support::program::run("variety -", &problem);
        assert!(
            matches!(run.status, Some(2 | 3)) && run.errors.contains(cause),
            "{cause}: {run:?}"
        );
    }
    let sparse = Answer::of("ring QQ[x,y]\nprime 2\nideal x^1000000000+y^1000000000+2");
    assert!(
        sparse
            .cells()
            .iter()
            .all(|cell| multiplicity(cell) == 1_000_000_000)
    );
}

#[test]
fn json_reads_back_and_bad_json_does_not() {
    let context = Context::new();
    let text = "ring QQ[x,y,z]\nprime 2\nideal x^2+2*y^2+x*z+3*z^2";
    let problem = Problem::parse_tropical(&context, text.as_bytes()).unwrap();
    let tropical = Tropical::of_problem(&context, &problem).unwrap();
    let variety = tropical
        .variety(&context, &VarietyOptions::default())
        .unwrap();
    let written = variety.to_json(&context).unwrap();
    assert_eq!(answer("variety --json", text).trim_end(), written);
    assert_eq!(Variety::from_json(&context, &written).unwrap(), variety);
    for (from, to) in [
        ("\"vertices\":[0]", "\"vertices\":[9]"),
        ("\"ambient\":3", "\"ambient\":4"),
        ("/2", "/0"),
    ] {
        assert!(
            Variety::from_json(&context, &written.replace(from, to)).is_err(),
            "{to}"
        );
    }
}
