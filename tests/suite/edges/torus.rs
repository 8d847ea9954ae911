//! Laurent and Puiseux input to tropical questions.

use ecart::{Context, Problem};

#[test]
fn generators_are_cleared_of_negative_and_fractional_exponents() {
    #[rustfmt::skip]
    let cases = [
        ("QQ[x,y]\nprime 2", "x^-1+y/x^2+2, x*y", "QQ[x,y]", "2*x^2+x+y,x*y", 1),
        ("QQ[x,x^-1]\nvaluation trivial", "x+1/x", "QQ[x]", "x^2+1", 1),
        ("QQ[[t]][x]", "t^(1/2)*x^-1+t^{-1/3}+t", "QQ[[t]][x]", "x+t^8*x+t^5", 6),
        ("QQ[[t]][x]", "t2x+t^(1/2)+O(t^3)", "QQ[[t]][x]", "t^4*x+t+O(t^6)", 2),
        ("(QQ(t))[x]\nvaluation t", "x/(t+t^2)-1", "QQ[[t]][x]", "(x-t-t^2)/(1+t)", 1),
        ("(GF(5)(a,s))[x]\norder lp\nvaluation s", "x/a-s", "(GF(5)(a))[[s]][x]", "1/a*x+4*s", 1),
        ("QQ[x,t]\nvaluation t", "x-t", "QQ[[t]][x]", "x-t", 1),
    ];
    for (ring, generators, read_ring, read, ramification) in cases {
        let file = format!("ring {ring}\nideal {generators}");
        let problem = Problem::parse_tropical(&Context::new(), file.as_bytes());
        let problem = problem.unwrap_or_else(|error| panic!("{file}\n{error}"));
        assert_eq!(problem.ring().to_string(), read_ring);
        assert_eq!(problem.module().to_string(), read);
        assert_eq!(problem.ramification(), ramification);
    }
}

#[test]
fn what_is_no_laurent_polynomial_is_refused() {
    for (lines, cause) in [
        ("ideal x^(1/2)", "must be an integer"),
        ("ideal 1/(1+x)", "must be a unit"),
        ("ideal t^(1/0)", "no denominator"),
        ("ideal t^(1/1009)+t^(1/1013)", "limit of 65536"),
        ("ideal x\nelement 1/x", "no negative exponents"),
        ("ideal x\nvaluation x", "only series variable"),
    ] {
        let file = format!("ring QQ[[t]][x]\n{lines}");
        let error = Problem::parse_tropical(&Context::new(), file.as_bytes()).unwrap_err();
        assert!(error.message().contains(cause), "{lines}: {error}");
    }
}
