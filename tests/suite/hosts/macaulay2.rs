//! The Macaulay2 plugin. Most of its tests are the package's own, which `check` runs.

use std::process::Command;

use super::{assert_manual, assert_tiny_corpus, interrupt, prefix, succeed, user};
use crate::support::files;
use crate::support::program::{finish, start};

const LOAD: &str = "needsPackage \"Ecart\";\n";

fn macaulay2() -> Command {
    let mut command = user("M2");
    let folder = prefix().join("share/Macaulay2/");
    command.args([
        "-q",
        "--silent",
        "--no-readline",
        "--no-prompts",
        "--no-debug",
    ]);
    command.args(["-e", &format!("path = prepend({folder:?}, path)")]);
    command
}

/// What a script prints with `print`. An error fails the test.
fn run(script: &str) -> String {
    let quiet = "Thing#{Standard,Print} = Thing#{Standard,AfterPrint} = x -> null;";
    let load = "value get stdio; exit 0";
    succeed(
        macaulay2().args(["--stop", "-e", quiet, "-e", load]),
        script,
    )
}

#[test]
fn the_tiny_corpus_has_the_expected_leading_modules() {
    let print = r#"print concatenate("leading", apply(entries transpose leadTerm standardBasis input',
        v -> {" ", if isModule' then {"[", between(",", toString \ v), "]"} else toString first v}));
        "#;
    assert_tiny_corpus(
        |problem| problem.macaulay2_input() + print,
        |script| run(&format!("{LOAD}{script}")),
    );
}

#[test]
fn the_package_passes_check() {
    let count = run(&format!("{LOAD}check Ecart; print(#tests Ecart)"));
    assert!(count.trim().parse::<u32>().unwrap() >= 10);
}

#[test]
fn each_export_is_documented_and_each_example_runs() {
    let script = r#"debug Core;
        for name in Ecart#"exported symbols" do
            if isMissingDoc makeDocumentTag name then error("no documentation for ", toString name);
        inputs' = apply(keys Ecart#"raw documentation", tag -> examples makeDocumentTag("Ecart::" | tag));
        -- A comment names the key, and many keys share one example.
        code' = text -> demark(newline, select(lines toString text, line -> not match("^ *--", line)));
        for input' in unique(code' \ delete(null, inputs')) do (
            (failed, output) := capture(input', UserMode => false, PackageExports => Ecart);
            if failed then error output;
            print "ran")"#;
    assert!(run(&format!("{LOAD}{script}")).matches("ran\n").count() >= 30);
}

#[test]
fn finalizers_free_the_handles_that_are_out_of_use() {
    // A counter would lose counts, since one finalizer can start inside another.
    let script = r##"debug Ecart; needsPackage "ForeignFunctions";
        mark = foreignFunction("write", long, {int, charstar, ulong});
        (plain, written) = (finalizer, (int 1, charstar "#", ulong 1));
        finalizer = memoize(kind -> (free := plain kind; p -> (free p; mark written)));
        R = ZZ{x,y}; G = standardBasis ideal(2*x, 3*y);
        for i from 1 to 200 do standardBasis ideal(i*x+y^2, x^2);
        collectGarbage(); collectGarbage(); print isContained(x*y, G)"##;
    let output = run(&format!("{LOAD}{script}"));
    // Each round leaves a context, a list, a basis and the list of its elements.
    assert!(output.matches('#').count() > 700, "{output}");
    assert_eq!(output.replace('#', ""), "true\n");
}

#[test]
fn ctrl_c_stops_a_computation_and_variables_survive() {
    let endless = r#"R = QQ[x_0..x_10]; kept = 42;
        I = ideal apply(1..10, d -> sum(11, i -> product(d, j -> x_((i+j)%11)))) + ideal(product gens R - 1);
        print("process " | toString processID()); stdio << flush; while true do try standardBasis I
        "#;
    let then = "print(kept + numgens I + numcols standardBasis ideal(x_0, x_1))\nexit 0\n";
    let output = interrupt(macaulay2(), &format!("{LOAD}{endless}"), then);
    assert!(output.contains("error: interrupted"), "{output}");
    assert!(output.contains("55\n"), "{output}");
}

#[test]
fn an_alarm_stops_a_call_as_it_does_macaulay2() {
    let script = r#"R = QQ[x_0..x_10];
        I = ideal apply(1..10, d -> sum(11, i -> product(d, j -> x_((i+j)%11)))) + ideal(product gens R - 1);
        print(try (alarm 1; standardBasis I) else "stopped");
        print numcols standardBasis ideal(x_0, x_1)"#;
    assert_eq!(run(&format!("{LOAD}{script}")), "stopped\n2\n");
}

#[test]
fn a_route_can_be_forced_and_is_named() {
    let script = r#"R = QQ{x,y}; print((standardBasisStrategies())#?"lazard");
        for route in {"mora", "lazard"} do standardBasis(ideal(x-y^2, x*y), Strategy => route, Verbose => true)"#;
    let input = format!("{LOAD}{script}\nexit 0\n");
    let run = finish(start(&mut macaulay2()), input.as_bytes());
    assert!(run.output.contains("true\n"), "{}", run.output);
    let winners = run.errors.lines().filter(|line| line.ends_with("winner"));
    let winners: Vec<&str> = winners.flat_map(|line| line.split(':').next()).collect();
    assert_eq!(winners, [" -- route mora", " -- route lazard"]);
}

/// Checks the sampled answers of those problems of `corpus/varieties` whose names start so.
fn assert_varieties(starts: &[&str]) {
    let mut script = format!("{LOAD}{}", include_str!("varieties.m2"));
    let mut expected = String::new();
    for path in files("corpus/varieties", "txt") {
        let name = path.file_stem().unwrap().to_str().unwrap();
        if starts.iter().any(|start| name.starts_with(start)) {
            script += &format!("checkVariety {:?}\n", path.with_extension(""));
            expected += &format!("{name}\n");
        }
    }
    assert!(expected.lines().count() >= starts.len());
    assert_eq!(run(&script), expected);
}

#[test]
fn small_varieties_have_the_sampled_answers() {
    assert_varieties(&["binomial", "boundary", "curve-conic", "empty"]);
}

#[test]
#[ignore = "Polyhedra takes minutes; `make test-macaulay2` runs it"]
fn all_varieties_have_the_sampled_answers() {
    assert_varieties(&[""]);
}

#[test]
fn the_examples_of_the_manual_print_what_they_show() {
    assert_manual("macaulay2", "--> ", run);
}
