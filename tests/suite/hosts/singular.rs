//! The Singular plugin. Singular exits with 0 after an error, so each test reads what it printed.

mod varieties;

use std::process::Command;

use super::{assert_manual, assert_tiny_corpus, fresh_folder, interrupt, prefix, succeed, user};
use crate::support::files;
use crate::support::problems::order;
use crate::support::random::Random;

const LOAD: &str = "LIB \"ecart.lib\";\n";

fn singular() -> Command {
    let mut command = user("Singular");
    command.args(["-q", "--no-rc", "--no-tty"]);
    command.env("SINGULARPATH", prefix().join("lib/ecart/singular"));
    command
}

fn output_of(script: &str) -> String {
    succeed(&mut singular(), &format!("{script}\nquit;\n"))
}

/// What a script prints, which is neither an error nor a warning.
fn run(script: &str) -> String {
    let output = output_of(script);
    let complains = |line: &str| line.trim_start().starts_with("? ") || line.starts_with("// **");
    assert!(!output.lines().any(complains), "{output}");
    output
}

/// Whether this is Singular 4.4 or later.
fn is_new() -> bool {
    run("system(\"version\")>=4400;") == "1\n"
}

#[test]
fn the_tiny_corpus_has_the_expected_leading_modules() {
    let print = r#"def @G=ecartStd(@I); string @s="leading";
        for(int @i=1;@i<=ncols(@G);@i++){@s=@s+" "+string(lead(@G[@i]));}
        if(attrib(@G,"isSB")){print(@s);} kill @R,@s,@i;"#;
    assert_tiny_corpus(
        |problem| problem.singular_input() + print,
        |script| run(&format!("{LOAD}{script}")),
    );
}

const EXPECT: &str = r#"option(noredefine);
    proc expect(int holds, string claim)
    { if (holds) { print("met"); } else { ERROR(claim + " in " + string(basering)); } }
"#;

/// A script calls `expect`, and a line that ends with `// refused: CAUSE` must fail for that cause.
fn assert_expectations(name: &str, script: &str) {
    let announce = |line: &str| match line.split_once("// refused: ") {
        Some((call, cause)) => format!("print(\"refuses: {cause}\");\n{call}\nprint(\"met\");\n"),
        None => format!("{line}\n"),
    };
    let announced: String = script.lines().map(announce).collect();
    let output = output_of(&format!("{LOAD}{EXPECT}{announced}print(\"end\");"));
    let (mut lines, mut passed) = (output.lines().peekable(), 0);
    while let Some(line) = lines.next_if(|&line| line != "end") {
        if let Some(cause) = line.strip_prefix("refuses: ") {
            let mut errors = std::iter::from_fn(|| lines.next_if(|line| line.starts_with("   ")));
            let named = errors.find(|x| x.starts_with("   ? ecart") && x.contains(cause));
            assert!(named.is_some(), "{name}: {cause}\n{output}");
            errors.for_each(drop);
        } else {
            assert_eq!(line, "met", "{name}\n{output}");
            passed += 1;
        }
    }
    assert_eq!(lines.collect::<Vec<_>>(), ["end"], "{name}");
    let written = script.matches("expect(").count() + script.matches("// refused: ").count();
    assert!(passed >= written.max(1), "{name}");
}

#[test]
fn each_script_meets_its_expectations() {
    for path in files("singular_glue/tests", "sing") {
        let script = std::fs::read_to_string(&path).unwrap();
        assert_expectations(&path.to_string_lossy(), &script);
    }
}

#[test]
fn each_procedure_has_help_and_an_example_that_runs() {
    let mut names = Vec::new();
    for path in files("singular_glue", "lib") {
        let library = std::fs::read_to_string(path).unwrap();
        for procedure in library.split("\nproc ").skip(1) {
            let name = procedure.split('(').next().unwrap();
            assert!(library.contains(&format!("\n  {name}(); ")), "{name}");
            assert!(procedure.contains(&format!("USAGE:    {name}(")), "{name}");
            names.push(name.to_owned());
        }
    }
    // conda-forge's Singular has no manual, and its `help` would open a web browser instead.
    let has_manual = !is_new();
    let calls = |name: &String| match has_manual {
        true => format!("help {name};\nexample {name};\n"),
        false => format!("example {name};\n"),
    };
    // Singular 4.3.1 crashes after the eighth `help` on anything outside its own manual.
    let session = |some: &[String]| {
        output_of(&format!(
            "{LOAD}{}",
            some.iter().map(calls).collect::<String>()
        ))
    };
    let output: String = names.chunks(6).map(session).collect();
    assert!(!output.contains("   ? "), "{output}");
    for name in names.iter().filter(|_| has_manual) {
        assert!(output.contains(&format!("USAGE:    {name}(")), "{name}");
    }
    assert_eq!(output.matches("EXAMPLE:\n").count(), names.len());
}

/// The plugin fails if Ecart hands back terms in another order than Singular's own.
#[test]
fn both_sides_sort_terms_alike_under_every_ordering() {
    let odd = [
        "rp",
        "rs",
        "wp(0,1,1,2)",
        "Wp(1,-1,0,2)",
        "ws(0,1,-1,0)",
        "Ws(-1,2,0,0)",
        "aa(1,2),dp",
        "dp(1),c,ds(3)",
        "dp(1),a(0,-1),dp(3)",
        "ds(1),am(2,3,5,1,-4),dp",
        "lp(2),ls(2),L(2000000000)",
        "L(7),aa(-1,0,3),Dp",
        "rs(2),rp(2)",
    ];
    let random = &mut Random::new(4);
    let orders = (0..100).map(|i| order(random, i % 4, 4, 3));
    let check = "poly f=(1+x+y+z+w)^3; vector v=[f,f,f]; ecartRead(v)==v; kill r;";
    let script = |order| format!("ring r=0,(x,y,z,w),({order}); {check}\n");
    let is_new = is_new();
    let spelled = |order: String| match is_new {
        true => order.replace("rp", "ip").replace("rs", "is"),
        false => order,
    };
    let orders = orders.chain(odd.map(String::from)).map(spelled);
    let scripts: Vec<String> = orders.map(script).collect();
    let output = run(&format!("{LOAD}{}", scripts.concat()));
    assert_eq!(output, "1\n".repeat(scripts.len()));
}

#[test]
fn bad_input_is_an_ordinary_error_that_names_its_cause() {
    let ring = "ring r=0,(x,y),lp;";
    let cases = [
        ("", "ecartStd(1)", "no ring is active"),
        ("ring r=real,x,dp;", "ecartStd(x)", "are not supported"),
        (
            "ring s=0,(x,d),dp; def r=nc_algebra(1,1); setring r;",
            "ecartStd(x)",
            "non-commutative",
        ),
        (
            "ring r=0,(x,y,z,u,v),lp;",
            "ecartReduce(x^2000,ideal(x-y^1000))",
            "the exponent 2000000",
        ),
        (ring, "ecartStd()", "expected 1 to 4 arguments, found 0"),
        (ring, "ecartStd(nothing)", "`nothing` is not defined"),
        ("ring r; list L=x;", "ecartStd(L[9])", "out of range"),
        ("ring r; ideal I=x;", "ecartStd(I[2])", "out of range"),
        (ring, "ecartStd(list(x))", "expected poly, found list"),
        (ring, "ecartStd(\"x+q\")", "`q`"),
        (
            ring,
            "ecartStd(x,\"series\",y)",
            "`y` must be smaller than 1",
        ),
        (ring, "ecartStd(x,\"series\",x+y)", "a product of variables"),
        (ring, "ecartStd(x,\"speed\",1)", "no option `speed`"),
        (ring, "ecartStd(x,\"threads\")", "has no value"),
        (ring, "ecartStd(x,\"unstable_fault\",\"panic:0\")", "panic"),
        (ring, "ecartLift(x,y)", "does not lie in the first"),
        (ring, "ecartLiftstd(x,1)", "the name of a matrix"),
        (ring, "ecartDeterminate(x,y,-1)", "not negative"),
        (ring, "ecartDeterminate(x+1,y,2)", "x-homogeneous"),
        (ring, "ecartEliminate(x,intvec(3))", "no variable with"),
    ];
    let script = |(setup, call, _)| format!("{setup}\n{call};\nprint(\"alive\");\n");
    let scripts: String = cases.map(script).concat();
    let output = output_of(&format!("{LOAD}option(noredefine);\n{scripts}"));
    let answers: Vec<&str> = output.split_terminator("alive\n").collect();
    assert_eq!(answers.len(), cases.len(), "{output}");
    for ((_, call, cause), answer) in cases.into_iter().zip(answers) {
        let start = format!("   ? {}: ", call.split('(').next().unwrap());
        let message = answer.lines().find(|line| line.starts_with(&start));
        assert!(
            message.is_some_and(|x| x.contains(cause)),
            "{call}\n{answer}"
        );
    }
}

#[test]
fn ctrl_c_stops_a_computation_and_variables_survive() {
    let endless = r#"LIB "polylib.lib"; ring r=0,x(1..11),dp; ideal I=cyclic(11); int kept=42;
        print("process "+string(system("pid")));
        ecartStd(I);
        "#;
    let then = "kept+size(I)+size(ecartStd(ideal(x(1),x(2))));\nquit;\n";
    let output = interrupt(singular(), &format!("{LOAD}{endless}"), then);
    assert!(output.contains("? ecartStd: interrupted"), "{output}");
    assert!(output.ends_with("\n55"), "{output}");
}

#[test]
fn the_module_refuses_another_version_of_singular() {
    let mock = fresh_folder("version").join("version.so");
    let source = r#"void StringSetS(const char *); char *StringEndS();
        char *versionString() { StringSetS("version 9.9.9 (9990, 64 bit)"); return StringEndS(); }"#;
    let mut compiler = user("c++");
    compiler.args(["-shared", "-fPIC", "-x", "c++", "-", "-o"]);
    succeed(compiler.arg(&mock), source);
    let script = format!("{LOAD}ring r;\necartStd(x);\nquit;\n");
    let output = succeed(singular().env("LD_PRELOAD", mock), &script);
    assert!(output.contains("this is version 9.9.9"), "{output}");
    assert!(!output.contains("_[1]=x"), "{output}");
}

#[test]
fn the_examples_of_the_manual_print_what_they_show() {
    assert_manual("singular", "//-> ", run);
}
