//! Input past a stated limit is refused before the work is done, and input at a limit is read.

use std::process::Command;

use super::{error, normal};
use crate::support::program::{PROGRAM, finish, start};

/// The system ends the program after a second of processor time, or at 2 GiB.
fn assert_refused_at_once(file: &str, cause: &str) {
    let capped = r#"ulimit -v 2097152 && ulimit -t 1 && exec "$0" std -"#;
    let child = start(Command::new("sh").args(["-c", capped, PROGRAM]));
    let run = finish(child, file.as_bytes());
    let shown: String = file.chars().take(80).collect();
    assert_eq!(run.status, Some(2), "{shown}: {run:?}");
    let names = |part| run.errors.contains(part);
    assert!(names(cause) && names("limit of"), "{shown}: {run:?}");
    assert!(names("line ") && run.errors.len() < 300, "{run:?}");
}

#[test]
fn huge_expressions_are_refused_at_once() {
    let opening = |bracket: &str| bracket.repeat(2_000_000);
    let sum = |name: &str| (0..20_000).map(|i| format!("+{name}^{i}")).collect();
    let sums: [String; 2] = [sum("x"), sum("y")];
    for (generator, cause) in [
        ("(1+t+x+y)^1000000", "is above"),
        ("(1+t+x+y)^2147483647", "is above"),
        ("(1+x)^1000000", "expansion"),
        ("1/(1+t)^1000000", "expansion"),
        ("((1+t+x+y)^10)^1000", "expansion"),
        (&format!("({})*({})", sums[0], sums[1]), "expansion"),
        ("7^2000000000000", "exponent"),
        ("7^2000000000", "integer"),
        ("((7^1000)^1000)^1000", "integer"),
        ("(7*x)^2000000000", "integer"),
        (&"7".repeat(11_000_000), "integer"),
        ("gen(4000000000000)", "rank"),
        ("gen(1048577)", "rank"),
        (&opening("("), "nesting"),
        (&opening("["), "nesting"),
        (&opening("-("), "nesting"),
        (&opening("x"), "word"),
        ("x^2147483648", "exponent overflow"),
        ("x^4294967297", "exponent overflow"),
        ("x4294967297", "exponent overflow"),
        ("x^18446744073709551617", "exponent overflow"),
        ("x^2147483647*x", "exponent overflow"),
        ("x^2147483647*x^2147483647*x^2", "exponent overflow"),
        ("(x^65536)^65536", "exponent overflow"),
        ("(x^2000000000+y)^2", "exponent overflow"),
    ] {
        assert_refused_at_once(&format!("ring ZZ[[t]][x,y]\nideal {generator}"), cause);
    }
}

#[test]
fn huge_rings_and_orderings_are_refused_at_once() {
    for (ring, cause) in [
        ("ZZ[x(1..8193)]", "variables"),
        ("ZZ[[x1..x18446744073709551615]]", "variables"),
        (&format!("ZZ[{}]", "x".repeat(256)), "name"),
        ("ZZ/7^2000000000[x]", "integer"),
        ("GF(7^2000000000000)[x]", "exponent"),
        ("ZZ[x]\norder wp(2^65536)", "weight"),
        ("ZZ[x]\norder wp(7^11000000)", "weight"),
        ("ZZ[x,y]\norder wp(2^40000,1/3^30000)", "weight"),
        (
            &format!("ZZ[x]\norder {}dp", "a(1),".repeat(20_000)),
            "blocks",
        ),
    ] {
        assert_refused_at_once(&format!("ring {ring}\nideal 1"), cause);
    }
}

#[test]
fn input_at_a_limit_is_read() {
    let nested = format!("{}x{}", "(".repeat(10_000), ")".repeat(10_000));
    assert_eq!(normal("ZZ[x]", "", &nested), "x");
    assert!(error("ZZ[x]", "", &format!("({nested})")).contains("nesting"));
    assert_eq!(normal("ZZ[x]", "", "x^2147483646*x"), "x^2147483647");
    let ends = normal("ZZ[x(1..8192)]", "", "x(8192)+x(1)");
    assert_eq!(ends, "x(1)+x(8192)");
    let vector = normal("ZZ[x]", "", "x*gen(1048576)");
    assert_eq!(vector, format!("[{}x]", "0,".repeat(1_048_575)));
    let name = "x".repeat(255);
    assert_eq!(normal(&format!("ZZ[{name}]"), "", &name), name);
    assert_eq!(normal("GF(7)[x]", "", "3^2000000000*x"), "2*x");
    assert_eq!(normal("ZZ[x]", "", "(-1)^2000000001*x"), "-x");
    let expanded = normal("ZZ[[t]][x,y]", "", "(1+t+x+y)^30");
    assert_eq!(expanded.split('+').count(), 31 * 32 * 33 / 6);
}

#[test]
fn large_weights_never_wrap() {
    for bits in [31, 32, 62, 63, 64, 127, 128, 65_534] {
        let order = format!("a(2^{bits},1),lp");
        let sorted = normal("ZZ[x,y]", &order, "y^2147483647+x+x^2+x^2147483647");
        assert_eq!(sorted, "x^2147483647+x^2+x+y^2147483647");
        let order = format!("a(-2^{bits},1/2),lp");
        assert_eq!(normal("ZZ[x,y]", &order, "x^4+x^2+1+y"), "y+1+x^2+x^4");
    }
}

#[test]
fn long_input_prints_as_it_was_read() {
    let digits: String = (1..30_000).map(|i| i.to_string()).collect();
    let term = format!("-{digits}*x");
    assert_eq!(normal("ZZ[x]", "", &term), term);
    let power = format!("1{}", "0".repeat(100_000));
    assert_eq!(normal("ZZ[x]", "", "10^100000"), power);

    let mut terms: Vec<String> = (2..100_000).map(|i| format!("{i}*x^{i}")).collect();
    let sorted = terms.join("+");
    crate::support::random::Random::new(1).shuffle(&mut terms);
    assert!(normal("ZZ[[x]]", "", &terms.join("+")) == sorted);
}

#[test]
fn a_huge_divisor_is_refused_without_its_digits() {
    let message = error("ZZ[x]", "", "1/2^9672960");
    assert!(
        message.contains("cannot divide by this divisor"),
        "{message}"
    );
}
