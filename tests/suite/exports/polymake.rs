//! polymake reads the JSON, and finds the same complex.

use std::process::Command;

use ecart::{Convention, Variety, VarietyFormat};
use serde_json::{Value, json};

use super::{computed, scratch, variety};
use crate::support::context;
use crate::support::program::{finish, start};

const MIXED: &str = "ring QQ[x,y]\nprime 2\nideal (x+y+2)*(x-8)^2, (x+y+2)*(y-32)";

fn written(variety: &Variety) -> String {
    let text = variety.to_text(&context(), VarietyFormat::Polymake);
    text.unwrap()
}

#[test]
fn the_type_follows_from_the_convention_and_the_dimensions() {
    let read = |variety| serde_json::from_str::<Value>(&written(&variety)).unwrap();
    let problem = "ring QQ[x,y]\nprime 2\nideal x^2+y+2";
    let cycle = read(computed(problem, Convention::Min, false));
    assert_eq!(cycle["_type"], "tropical::Cycle<Min>");
    assert_eq!(
        cycle["PROJECTIVE_VERTICES"][0],
        json!(["1", "0", "1/2", "1"])
    );
    assert_eq!(cycle["LINEALITY_SPACE"], json!([{"cols": 4}]));
    let mixed = read(variety(MIXED));
    assert_eq!(mixed["_type"], "fan::PolyhedralComplex<Rational>");
    assert_eq!(
        mixed["MULTIPLICITIES"].as_array().unwrap().last().unwrap(),
        "2"
    );
}

/// Runs Perl code that has the variety in `$c`, for each pair, and compares what it prints.
fn check(name: &str, cases: &[(Variety, String, String)]) {
    let mut script = String::from("use application 'tropical'; my $c;\n");
    for (index, (variety, code, _)) in cases.iter().enumerate() {
        let file = scratch(&format!("{name}-{index}.json"));
        std::fs::write(&file, written(variety)).unwrap();
        script += &format!("$c = load({}); {code}; print \"\\n\";\n", json!(file));
    }
    let file = scratch(&format!("{name}.pl"));
    std::fs::write(&file, script).unwrap();
    let mut polymake = Command::new("polymake");
    let run = finish(start(polymake.arg("--script").arg(file)), b"");
    let expected = Vec::from_iter(cases.iter().map(|case| &case.2));
    assert_eq!(Vec::from_iter(run.output.lines()), expected, "{run:?}");
}

#[test]
#[ignore = "`make test-polymake` runs it"]
fn a_hypersurface_is_the_one_that_polymake_finds() {
    let problem = "ring QQ[x,y,z]\nprime 3\nideal 9*x^2+x*y+3*y^2+27*z^2+y*z+x+81";
    let terms = "2*x1 ±2, x1+x2, 2*x2 ±1, 2*x3 ±3, x2+x3, x0+x1, 2*x0 ±4";
    let case = |(convention, name, sign): (Convention, &str, &str)| {
        let f = format!("{}({})", name.to_lowercase(), terms.replace('±', sign));
        let theirs = format!("new Hypersurface<{name}>(POLYNOMIAL=>toTropicalPolynomial('{f}'))");
        let code = format!("print check_cycle_equality($c, {theirs}), ' ', is_balanced($c)");
        (
            computed(problem, convention, false),
            code,
            "true true".into(),
        )
    };
    let conventions = [(Convention::Max, "Max", "-"), (Convention::Min, "Min", "+")];
    check("hypersurface", &conventions.map(case));
}

#[test]
#[ignore = "`make test-polymake` runs it"]
fn polymake_finds_the_same_cells_and_the_degree() {
    let mut cases = Vec::new();
    let curve = "ring QQ[x,y,z]\nprime 2\nideal x+y+z-1, x^2+y^2+z^2-9";
    for (problem, degree) in [
        (curve, 2),
        ("ring QQ[x,y,z,u]\nprime 2\nideal x*y+2*z*u+4*x*z+u^2", 2),
        ("ring QQ[x,y]\nprime 2\nideal x^3+2*x+8, y^2+x*y+2", 6),
    ] {
        let code = "print is_balanced($c), ' ', degree($c)".into();
        cases.push((variety(problem), code, format!("true {degree}")));
    }
    // polymake counts faces at infinity too, which are left out here.
    for complex in [
        variety(curve),
        variety(MIXED),
        computed(curve, Convention::Max, true),
    ] {
        let code = "my ($h, %n) = $c->HASSE_DIAGRAM; \
            for my $i (0 .. $h->N_NODES - 1) { \
                my $near = new Set($h->FACES->[$i] - $c->FAR_VERTICES); \
                $n{$h->DECORATION->[$i]->rank}++ if $i != $h->TOP_NODE && $near->size } \
            print join(', ', map { $n{$_} } sort keys %n)";
        let counts = format!("{:?}", complex.f_vector());
        cases.push((complex, code.into(), counts.trim_matches(['[', ']']).into()));
    }
    let code = "print $c->get_attachment('MULTIPLICITIES')->[$c->N_MAXIMAL_POLYTOPES - 1]";
    cases.push((variety(MIXED), code.into(), "2".into()));
    let empty = variety("ring QQ[x,y]\nprime 2\nideal x");
    cases.push((empty, "print is_empty($c)".into(), "true".into()));
    check("cells", &cases);
}
