//! Polynomials and vectors, in every spelling.

use std::time::Duration;

use super::{error, normal};
use crate::support::problems::Family;
use crate::support::random::Random;
use crate::support::singular::Singular;
use crate::support::{peers::PeerProblem, project};

/// The rows of a table in the page on syntax, each as the code in its cells.
fn documented(heading: &str) -> Vec<Vec<String>> {
    let page = std::fs::read_to_string(project("docs/syntax.md")).unwrap();
    let rows = page.lines().skip_while(|line| !line.starts_with(heading));
    let rows = rows.skip(2).take_while(|line| line.starts_with('|'));
    let code = |row: &str| row.split('`').skip(1).step_by(2).map(Into::into).collect();
    let rows: Vec<Vec<String>> = rows.map(code).collect();
    assert!(rows.len() >= 4, "{heading}");
    rows
}

#[test]
fn the_documented_spellings_are_read_or_refused() {
    let ring = "QQ[[t]][x,y,z(1)]";
    for row in documented("| Input |") {
        assert_eq!(normal(ring, "", &row[0]), row[1]);
    }
    for row in documented("| Refused |") {
        let message = error(ring, "", &row[0]);
        assert!(message.contains("ambiguous") || message.contains("not exact"));
    }
    for row in documented("| Ring |") {
        assert_eq!(normal(&row[0], "", "x*1"), "x");
    }
}

#[test]
fn operators_bind_as_usual() {
    for (text, expected) in [
        ("-x^2", "-x^2"),
        ("-2^2", "-4"),
        ("(-2)^2", "4"),
        ("x--y", "x+y"),
        ("x*-y", "-x*y"),
        ("x-(y-1)", "x-y+1"),
        ("x/2/3", "1/6*x"),
        ("x/2*y", "1/2*x*y"),
        ("x/-2", "-1/2*x"),
        ("1/2^2", "1/4"),
        ("2^-1*x", "1/2*x"),
        ("(1/2)^(-2)", "4"),
        ("2x^2y", "2*x^2*y"),
        ("xy^2", "x*y^2"),
        ("(xy)^2", "x^2*y^2"),
        ("(x+y)(x-y)", "x^2-y^2"),
        ("x^0+0^0+(x-x)^0", "3"),
        ("0*x+x-x", "0"),
        ("007*x^02", "7*x^2"),
        ("2\\cdot x^{2}", "2*x^2"),
        ("-9223372036854775808-1", "-9223372036854775809"),
        ("x*[1,y]-[x]/2", "[1/2*x,x*y]"),
        ("(x+y)*gen(2)-gen(2)*y+0", "[0,x]"),
        ("[x,0]-x*gen(1)", "[0,0]"),
    ] {
        assert_eq!(normal("QQ[x,y]", "dp", text), expected, "{text}");
    }
}

#[test]
fn numbers_mean_what_they_do_in_the_ground_ring() {
    assert_eq!(normal("GF(7)[x]", "", "x/2-1"), "4*x+6");
    assert_eq!(normal("ZZ/12[x]", "", "(6*x+1)^2+x/5"), "5*x+1");
    assert_eq!(
        normal("ZZ/2^65[x]", "", "-x+2^65"),
        "36893488147419103231*x"
    );
    assert_eq!(normal("ZZ[x]", "", "(4*x+6)/2"), "2*x+3");
    assert!(error("ZZ[x]", "", "x/2").contains("cannot divide by 2: it is not a unit of ZZ"));
    assert!(error("ZZ/12[x]", "", "4*x/2").contains("not a unit of ZZ/12"));
    assert!(error("GF(7)[x]", "", "x/14").contains("division by zero"));
}

#[test]
fn indices_and_short_products_are_read_where_they_leave_one_reading() {
    for (ring, text, expected) in [
        ("ZZ[x(1..2)]", "x_1*x2^2+x_{2}", "x(1)*x(2)^2+x(2)"),
        ("ZZ[x_1..x_2]", "3x(1)x(2)^2", "3*x_1*x_2^2"),
        ("ZZ[x1..x12]", "x12+x1x2", "x1*x2+x12"),
        ("ZZ[x(1,2)]", "x_(1,2)+x(1)(2)+x_1_2", "3*x(1,2)"),
        ("ZZ[x,x2]", "x2", "x2"),
        ("ZZ[x,y,xy]", "xy-x*y", "-x*y+xy"),
        ("ZZ[alpha,β,x']", "2alphaβ2x'", "2*alpha*β^2*x'"),
        ("ZZ[e]", "2e3", "2*e^3"),
        ("ZZ[O,gen]", "O*gen", "O*gen"),
    ] {
        assert_eq!(normal(ring, "", text), expected, "{text}");
    }
    let message = error("ZZ[x,y,xy]", "", "xy2");
    assert!(message.contains("ambiguous"), "{message}");
    assert!(message.contains("`xy^2`") && message.contains("`y^2`"));
    assert!(error("ZZ[x(1),x_1]", "", "x1").contains("ambiguous"));
    // These are far more likely to be slips than powers.
    assert!(error("ZZ[x1,x2]", "", "x12").contains("unknown variable `x12`"));
    assert!(error("ZZ[x]", "", "x0").contains("unknown variable `x0`"));
}

#[test]
fn series_keep_their_denominator_and_their_precision() {
    for (ring, text, expected) in [
        ("QQ[[t]][x]", "x/(2-2*t)", "(1/2*x)/(1-t)"),
        ("ZZ[[t]][x]", "x/(t-1)+1", "(-x+1-t)/(1-t)"),
        ("ZZ[[t]][x]", "1/(1-t)+1/(1+t)", "(2)/(1-t^2)"),
        ("ZZ[[t]][x]", "1/(1/(1-t))", "1-t"),
        ("ZZ[[t]][x]", "[x,1]*(1-t)^-2", "([x,1])/(1-2*t+t^2)"),
        ("ZZ[[t]][x]", "x/(1-t)-x/(1-t)", "0"),
        ("ZZ[[t]][x]", "O(t^5)+x-O(t)^3", "x+O(t^3)"),
        ("ZZ[[s,t]]", "[s+O(t^2),1]", "[s,1]+O(s,t)^2"),
    ] {
        assert_eq!(normal(ring, "", text), expected, "{text}");
        assert_eq!(normal(ring, "", expected), expected);
    }
    assert!(error("ZZ[[t]]", "", "1/(2-t)").contains("must be a unit"));
    assert!(error("ZZ[[s,t]]", "", "O(s,t^2)").contains("`O(t,s)^N`"));
    assert!(error("ZZ[[t]][O]", "", "O(t^2)").contains("ambiguous"));
    assert!(error("ZZ[t]", "", "O(t^2)").contains("series variables"));
}

#[test]
fn bad_expressions_are_refused_at_their_place() {
    for (text, column, cause) in [
        ("", 1, "the text ends"),
        ("x+", 3, "the text ends"),
        ("x+*y", 3, "found `*y`"),
        ("x 2", 3, "found `2`"),
        ("x+(y", 3, "never closed"),
        ("x+y)", 4, "found `)`"),
        ("[x,y)", 5, "`]`"),
        ("x+zz*y", 3, "unknown variable `zz`; the ring has t, x, y"),
        ("X", 1, "unknown variable `X`"),
        ("x^y", 3, "an integer as the exponent"),
        ("x^(1/2)", 2, "must be an integer"),
        ("x^-1", 1, "must be a unit"),
        ("1/x", 3, "must be a unit"),
        ("y/(x-t)", 3, "must be a unit"),
        ("x/(y-y)", 3, "division by zero"),
        ("x/2y", 3, "ambiguous"),
        ("x+[y]", 2, "a polynomial and a vector cannot be added"),
        ("[x]*[y]", 5, "two vectors"),
        ("[x]^2", 1, "no powers"),
        ("[[x]]", 2, "cannot be a vector"),
        ("gen(0)", 1, "count from 1"),
        ("x*O(t^2)", 3, "summand"),
        ("x+O(x^2)", 5, "a series variable"),
        ("x+O(t^-1)", 3, "negative"),
        ("x, y", 2, "found `, y`"),
    ] {
        let message = error("QQ[[t]][x,y]", "", text);
        let place = format!("line 1, column {column}: ");
        assert!(message.starts_with(&place), "{text}: {message}");
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn bad_rings_are_refused() {
    for (ring, cause) in [
        ("RR[x]", "a ground ring"),
        ("GF(12)[x]", "ZZ/12"),
        ("ZZ/1[x]", "at least 2"),
        ("ZZ[[t]][x,t]", "`t` is declared twice"),
        ("ZZ[x][[t]]", "the end of the ring"),
        ("ZZ[x y]", "expected `,` or `]`"),
        ("ZZ[2x]", "the name of a variable"),
        ("ZZ[x3..x1]", "rising range"),
        ("ZZ[gen(1)]", "not a name"),
    ] {
        let message = error(ring, "", "1");
        assert!(message.contains(cause), "{ring}: {message}");
    }
}

/// An expression whose value is a polynomial, or a vector if `rank` is positive.
fn expression(random: &mut Random, names: &[&str], rank: u32, depth: u32) -> String {
    let mut part = |rank| expression(random, names, rank, depth.saturating_sub(1));
    if depth == 0 {
        let (number, name) = (random.below(20), random.pick(names));
        return match rank {
            0 => format!("{number}*{name}^{}", random.below(3)),
            _ => format!("{name}*gen({})", 1 + random.below(rank as usize)),
        };
    }
    let (left, right, scalar) = (part(rank), part(rank), part(0));
    match random.below(5) {
        0 => format!("{left}+{right}"),
        1 => format!("{left}-({right})"),
        2 => format!("({scalar})*({left})"),
        3 => format!("(-({scalar})^2)*({left})+{right}"),
        _ if rank > 0 => format!("[{scalar}]-({left})"),
        _ => format!("({left}+{right})*(1-({scalar}))"),
    }
}

#[test]
fn singular_expands_alike_and_each_reads_what_the_other_prints() {
    let mut singular = Singular::default();
    for seed in 0..150 {
        let sample = Family::default().sample(seed);
        let text = expression(&mut Random::new(seed), &sample.names, sample.rank, 3);
        // The last entry fixes the length of the vector, even if it cancels.
        let pad = |text: &str| match sample.rank {
            0 => text.to_owned(),
            rank => format!("{text}+0*gen({rank})"),
        };
        let read = |text: &str| normal(&sample.ring(), &sample.order, &pad(text));
        let ours = read(&text);
        let script = format!(
            "{}def f={text};print(f=={ours});print(string(f));short=1;print(string(f));kill @R;",
            PeerProblem::read(&sample.to_string()).singular_input()
        );
        let output = singular.run(&script, Duration::from_secs(20)).unwrap();
        let lines: Vec<&str> = output.lines().collect();
        assert_eq!(lines.len(), 3, "{script}\n{output}");
        assert_eq!(lines[0], "1", "{script}");
        assert_eq!([read(lines[1]), read(lines[2])], [&*ours; 2], "{script}");
    }
}
