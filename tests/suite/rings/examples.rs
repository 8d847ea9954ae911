//! Known answers, the syntax, and the limits.

use std::time::Duration;

use crate::support::program::{answer, refusal};
use ecart::{Basis, ErrorKind, Module, Polynomial, Problem, Ring};

use super::context;
use crate::support::{expected_leading, files, setting};

fn basis(ring: &str, order: &str, generators: &str) -> Basis {
    let context = &context();
    let ring = Ring::new(context, ring, order).unwrap();
    Module::parse(context, &ring, generators)
        .unwrap()
        .standard_basis(context)
        .unwrap()
}

fn contains(basis: &Basis, element: &str) -> bool {
    let f = Polynomial::parse(&context(), basis.ring(), element).unwrap();
    basis.contains(&context(), &f).unwrap()
}

#[test]
fn a_syzygy_of_three_coefficients_gives_what_no_pair_does() {
    let generators = "a*x+y, b*x, (a+b)*x";
    let basis = basis("(QQ[a,b])[x,y]", "lp", generators);
    assert!(contains(&basis, "y") && !contains(&basis, "x"));
    let pairs_done = format!("{generators}, a*y, b*y");
    let pairs_done = Module::parse(&context(), basis.ring(), &pairs_done).unwrap();
    assert_eq!(
        pairs_done.witness(&context()).unwrap().unwrap().to_string(),
        "y"
    );
}

#[test]
fn a_dedekind_domain_has_ideals_that_are_not_principal() {
    let basis = basis("(ZZ[w]/(w^2+5))[[t]][x]", "", "2*x-t, (1+w)*x");
    assert!(contains(&basis, "3*t") && !contains(&basis, "t"));
}

#[test]
fn principal_rings_give_strong_bases_with_canonical_leading_coefficients() {
    for (ground, generators, leading) in [
        (
            "(ZZ[i]/(i^2+1))",
            "-2*i*x, (-1-3*i)*y",
            "(3*i+1)*y,2*x,(i+1)*x*y",
        ),
        ("(QQ[a])", "2*a^2*x, (3*a^2+3*a)*y", "(a^2+a)*y,a^2*x,a*x*y"),
        ("(QQ[a]/(a^3-a))", "(a^2+2*a)*x", "a*x"),
        ("(QQ[a]/(a^2-2))", "(a+1)*x", "x"),
        ("(QQ[[s]])", "(2*s^2+s^3)*x, (1+s)*y^2", "s^2*x,y^2"),
        ("(ZZ_(3))", "-18*x, 10*y", "y,9*x"),
        ("(QQ(a,b))", "(a^2-b)*x", "x"),
        (
            "(ZZ x ZZ)",
            "(-2*e1+3*e2)*x, 5*e1*y",
            "5*e1*y,(2*e1+3*e2)*x,(e1+3*e2)*x*y",
        ),
    ] {
        let basis = basis(&format!("{ground}[x,y]"), "dp", generators);
        assert_eq!(basis.leading_module().to_string(), leading, "{ground}");
    }
}

/// A flat extension of the ground ring keeps the generators of a leading module.
#[test]
fn the_corpus_keeps_its_answers_over_flat_extensions() {
    let context = &context();
    let over_integers = [
        "(ZZ[w]/(w^2+5))",
        "(ZZ[i]/(i^2+1))",
        "(ZZ_(2))",
        "(ZZ x ZZ)",
        "(ZZ[a])",
    ];
    let over_both = [
        "(QQ[a,b])",
        "(QQ[a])",
        "(QQ[[a]])",
        "(QQ(a))",
        "(QQ[a]/(a^3-2))",
        "(QQ[a,b]_(a+b))",
    ];
    let (mut count, stride) = (0, setting("ECART_RING_STRIDE", 5) as usize);
    for (index, path) in files("corpus/tiny", "txt").iter().enumerate() {
        let text = std::fs::read_to_string(path).unwrap();
        let (basic, grounds) = match &text[..8] {
            "ring ZZ[" => ("ZZ", [&over_integers[..], &over_both].concat()),
            "ring QQ[" => ("QQ", over_both.to_vec()),
            _ => continue,
        };
        for ground in grounds.iter().skip(index % stride).step_by(stride) {
            let problem =
                Problem::parse(context, text.replacen(basic, ground, 1).as_bytes()).unwrap();
            let (module, expected) = (problem.module(), expected_leading(path));
            let expected =
                Module::parse_with_rank(context, module.ring(), module.rank(), &expected);
            let leading = module.standard_basis(context).unwrap().leading_module();
            assert!(
                leading.equals(context, &expected.unwrap()).unwrap(),
                "{path:?} over {ground}"
            );
            count += 1;
        }
    }
    assert!(count > 50);
}

/// From the basis alone, these answers are out of reach.
#[test]
fn membership_is_decided_from_the_short_generators() {
    let generators = "-11*s^3-2*a*x^2+4*x^3, -9-8*a*x^2, -2*s^2*x+8*x-4*a*x^2";
    let basis = basis("(ZZ[a])[[t,s]][x]", "a(0,0,1),ls", generators);
    assert!(!contains(&basis, "(1+3*t)*(-11*s^3-2*x^2+4*x^3)-9-8*x^2"));
    let generators = "4*t*x^2+11*a*t*x*y+y^2, 4*x^2*y+8*a*x*y+11*(a+b)*y^2, \
                      3*t^2+4*a*x*y-7*(a-1)*y^2";
    let basis = self::basis("(QQ[a,b]_(a-1,b))[[t]][x,y]", "a(-1,2,2),lp", generators);
    let f = "(1+3*t)*(4*t*x^2+11*t*x*y+y^2)+4*x^2*y+8*x*y+11*y^2";
    assert!(!contains(&basis, f));
}

#[test]
fn a_localisation_inverts_all_outside_its_prime() {
    let basis = basis("(QQ[a,b]_(a,b-1))[x]", "dp", "a*b*x, (b^2-1)*x");
    assert!(contains(&basis, "(a+b-1)*x") && !contains(&basis, "x"));
    let basis = self::basis("((QQ[a,b]/(a*b))_(a))[x]", "dp", "a*x+a");
    assert!(basis.is_empty());
}

/// At a maximal ideal the question is one about polynomials, and at any other prime it is not.
#[test]
fn a_coefficient_is_a_multiple_exactly_up_to_what_lies_outside_the_prime() {
    for (ground, generators, element, is_member) in [
        ("ZZ[a]_(2)", "2*a*x", "2*x", true),
        ("ZZ[a]_(a)", "2*a*x", "a*x", true),
        ("ZZ[a]_(2,a)", "2*a*x", "2*x", false),
        ("ZZ[a]_(2,a)", "(6+2*a)*x", "2*x", true),
        ("QQ[a,b]_(a)", "a*b*x, a^2*x", "a*x", true),
        ("QQ[a,b]_(a,b)", "a*b*x, a^2*x", "a*x", false),
        ("QQ[a,b]_(a,b)", "(a+a*b-b^2)*x, b^2*x", "a*x", true),
        ("QQ[a,b]_(a^2+1,b)", "(a^4-1)*x, b*x", "(a^2+1)*x", true),
    ] {
        let basis = basis(&format!("({ground})[x]"), "lp", generators);
        assert_eq!(
            contains(&basis, element),
            is_member,
            "{ground} {generators}"
        );
    }
}

/// Here the ideal quotients of the leading coefficients are far dearer than the basis.
#[test]
fn a_basis_at_a_maximal_ideal_is_made_minimal_without_ideal_quotients() {
    let mut context = context();
    context
        .set_option("unstable_fault", "cancel:400000000")
        .unwrap();
    let generators = "-11*t^3-12*(a+b)*x^2*y+10*b*y^2, -6*t^2-11*b*x-4*x^3, t*x^2+10*x*y+4*x*y^2";
    let order = "M(0,1,0,0,0,1,-1,0,0)";
    let ring = &Ring::new(&context, "(QQ[a,b]_(a-1,b))[[t]][x,y]", order).unwrap();
    let module = Module::parse(&context, ring, generators).unwrap();
    let leading = module.standard_basis(&context).unwrap().leading_module();
    // The leading module commutes with localisation.
    let unlocalised = basis("(QQ[a,b])[[t]][x,y]", order, generators).leading_module();
    let expected = Module::parse(&context, ring, &unlocalised.to_string()).unwrap();
    // The ideals of these coefficients swell under Buchberger's method, and not under Lazard's.
    let limit = "cancel:8000000000";
    context.set_option("unstable_fault", limit).unwrap();
    assert!(leading.equals(&context, &expected).unwrap());
}

#[test]
fn a_short_list_of_terms_gets_its_plainest_coefficients() {
    for (ring, generators, expected) in [
        ("(ZZ[a])[x]", "2, 3", "1"),
        ("(QQ[a,b])[x]", "a*x, (a+1)*x", "x"),
    ] {
        let basis = basis(ring, "lp", generators);
        let elements = Vec::from_iter(basis.elements().map(|f| f.to_string()));
        assert_eq!(elements, [expected]);
    }
}

/// The whole strong basis has an element for each set of variables.
#[test]
fn a_bound_on_the_degree_bounds_the_work_on_a_list_of_terms() {
    let mut context = context();
    let limit = "cancel:100000000";
    context.set_option("unstable_fault", limit).unwrap();
    let names = Vec::from_iter((0..16).map(|k| format!("x{k}")));
    let ring = &Ring::new(&context, &format!("(GF(17)[a])[{}]", names.join(",")), "lp").unwrap();
    let term = |k: usize| {
        let factors = (0..16).filter(|&j| j != k).map(|j| format!("(a-{j})*"));
        String::from_iter(factors) + &names[k]
    };
    let generators = Vec::from_iter((0..16).map(term)).join(",");
    let module = Module::parse(&context, ring, &generators).unwrap();
    let basis = module.standard_basis_up_to(&context, 1).unwrap();
    assert_eq!(basis.elements().count(), 16);
}

#[test]
fn irreducible_polynomials_give_fields() {
    for (ground, is_field) in [
        ("(QQ[a]/(a^4+1))", true),
        ("(QQ[a]/(a^8-40*a^6+352*a^4-960*a^2+576))", true),
        ("(QQ[a]/(a^4+4))", false),
        ("(QQ[a]/((3*a^2-2)*(a^3/5-7)))", false),
        ("(QQ[a]/((a^2+1)^2))", false),
        ("(GF(2)[a]/(a^8+a^4+a^3+a+1))", true),
        ("(GF(2)[a]/(a^4+a^2+1))", false),
    ] {
        let basis = basis(&format!("{ground}[x]"), "dp", "x^3-a");
        let dimension = basis.quotient_dimension(&context()).ok();
        assert_eq!(dimension, is_field.then_some(Some(3)), "{ground}");
    }
}

#[test]
fn spellings_of_one_ring_are_equal() {
    let read = |text| Ring::new(&context(), text, "").unwrap();
    for (written, printed) in [
        ("(Z_(2))[x]", "(ZZ_(2))[x]"),
        ("(ZZ×ZZ)[x]", "(ZZ x ZZ)[x]"),
        ("(ZZ/4*(GF(3) x (QQ[a])))[x]", "(ZZ/4 x GF(3) x QQ[a])[x]"),
        ("((QQ⟦s⟧))[x]", "(QQ[[s]])[x]"),
        ("( ZZ [w] / (5 + w2) )[x]", "(ZZ[w]/(w^2+5))[x]"),
        ("(QQ[a,b]_(b2+a2))[x]", "(QQ[a,b]_(a^2+b^2))[x]"),
        ("((ZZ)/(4,-6))[x]", "ZZ/2[x]"),
        ("((ZZ)/(0)[a])[x]", "(ZZ[a])[x]"),
        ("(QQ[a1..a2])[x]", "(QQ[a1,a2])[x]"),
    ] {
        assert_eq!(read(written).to_string(), printed);
        assert_eq!(read(written), read(printed));
    }
    assert_ne!(read("(QQ[a]/(a^2-2))[x]"), read("(QQ[a]/(a^2-3))[x]"));
}

#[test]
fn a_bad_ring_is_refused_with_its_cause() {
    let deep = "(".repeat(100_000);
    for (ring, cause) in [
        ("(QQ[a]/(a,a+1))[x]", "zero ring"),
        ("(ZZ_(6))", "needs a prime ideal"),
        ("(ZZ_(1))", "contains 1"),
        ("(QQ[a]_(a^4+4))", "needs a prime ideal"),
        ("(ZZ[a]_(2,a^2+1))", "needs a prime ideal"),
        ("(ZZ[a]_(2*a+2))", "needs a prime ideal"),
        ("(QQ[a,b]_(a*b))", "needs a prime ideal"),
        ("(QQ[a,b]_((a+b)^2))", "needs a prime ideal"),
        ("(QQ[a,b]_(a^2-b^2))", "needs a prime ideal"),
        ("(ZZ[a,b,c]_((a*b-c)*(a^2+c+1)))", "needs a prime ideal"),
        ("(QQ[a,b]_(a^2-2,b^2-2))", "needs a prime ideal"),
        ("(ZZ[a,b]_(3,a^2+1,b^2+1))", "needs a prime ideal"),
        ("(QQ[a,b,c]_(a^2-c,b^2-c))", "needs a prime ideal"),
        ("((ZZ)/(2,3))", "contains 1"),
        ("(ZZ/6(a))", "needs a prime ideal"),
        ("(ZZ[[s]])", "need a field"),
        ("(QQ[a])[a]", "declared twice"),
        ("(QQ[a][a])", "declared twice"),
        ("(QQ[e1] x ZZ)", "names a factor"),
        ("(QQ[a]/(b))", "unknown variable `b`"),
        ("(QQ[a]/([a,1]))", "no vectors"),
        ("(QQ[])", "the name of a variable"),
        ("(QQ[a]", "but the text ends"),
        ("(QQ[a1..a300])", "limit of 256"),
        (&deep, "limit of 64"),
    ] {
        let error = Ring::new(&context(), ring, "").unwrap_err();
        assert!(error.message().contains(cause), "{ring:.40}: {error}");
    }
}

#[test]
fn limits_hold_inside_the_ground_ring() {
    let mut context = context();
    let ring = Ring::new(&context, "(QQ[a,b,c,d])[x]", "").unwrap();
    for text in [
        "(1+a+b+c+d)^1000000",
        "a^2000000000*a^2000000000",
        "7^2000000000",
    ] {
        let error = Polynomial::parse(&context, &ring, text).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Overflow, "{text}");
    }
    // This one product would take minutes.
    let sum = |name: &str| (0..150).map(|i| format!("+{name}^{i}")).collect::<String>();
    let read = |[u, v]: [&str; 2]| {
        Polynomial::parse(&context, &ring, &format!("({})*({})", sum(u), sum(v)))
    };
    let (f, g) = (read(["a", "b"]).unwrap(), read(["c", "d"]).unwrap());
    let divisors = Module::parse(&context, &ring, &format!("x-({f})")).unwrap();
    let dividend = g
        .mul(&context, &Polynomial::variable(&ring, 0).unwrap())
        .unwrap();
    context.set_time_limit(Some(Duration::from_millis(100)));
    assert_eq!(
        dividend.divide(&context, &divisors).unwrap_err().kind(),
        ErrorKind::TimeLimit
    );
}

#[test]
fn denominators_are_cleared_beside_zero_divisors() {
    for (ground, f) in [
        ("ZZ/6[a]_(2,a)", "x/(a+1)+y/(a+3)"),
        ("ZZ[a]/(3*a^2)_(2,a)", "x/(a+1)+y/(1-a)+1/(2*a+1)"),
    ] {
        let problem = format!("ring ({ground})[x,y]\nideal {f}\nelement");
        assert_eq!(answer("member", format!("{problem} (a+5)*({f})")), "yes\n");
        assert_eq!(answer("member", format!("{problem} x")), "no\n");
    }
}

#[test]
fn a_prime_with_several_generators_is_accepted() {
    for ground in [
        "QQ[a,b]_(a^2-2,b^2-3)",
        // Its degree drops on each of the first lines that the search restricts it to.
        concat!(
            "QQ[a,b]_((218*a-424*b)*(729*a-899*b)*(153*a-836*b)*(180*a-653*b)*(921*a-280*b)",
            "*(558*a-560*b)*(364*a-601*b)*(154*a-905*b)*(611*a-841*b)*(36*a-244*b)",
            "*(722*a-96*b)*(13*a-494*b)+a+1)"
        ),
        "ZZ[a,b]_(3,a^2+1,b^3-b+1)",
        "QQ[a,b,c]_(b-a^2,c-a^3)",
        "QQ[a,b,c]_(a*c-b^2,a^3-b*c,c^2-a^2*b)",
        "GF(2)[a,b,c,d]_(a*c-b^2,b*d-c^2,a*d-b*c)",
    ] {
        let problem = format!("ring ({ground})[x]\nideal (b+7)*x\nelement x");
        assert_eq!(answer("member", problem), "yes\n");
    }
}

#[test]
fn fractions_are_cancelled_over_a_base_without_gcds() {
    for (ground, unit) in [("QQ[a,b](c)", "a"), ("ZZ[a](b)", "5")] {
        let problem = format!("ring ({ground})[x,y]\nideal {unit}*x+y");
        assert_eq!(answer("lead", problem), "x\n");
    }
}

#[test]
fn a_parameter_in_a_mixed_ordering_gets_the_same_leading_terms_by_every_method() {
    let problem = "ring (QQ[a])[[t]][x]\norder c,M(0,1,-1,0)\nmodule \
        [2*a+3*t^3+12*a*x^2,2*t*x^2-3*x^2], [5*t^3-3*x^2,-7*t*x-5*(a+1)*t*x^2], \
        [-5*t^2-11*t^2*x-t*x^2,9*t-4*t*x-4*x^2]";
    assert_eq!(
        answer("lead", problem),
        answer("lead --method lazard", problem)
    );
}

#[test]
fn a_composite_number_is_no_prime_of_a_constructed_ring() {
    for ground in ["ZZ[a][b]_(6)", "ZZ_(2)_(4)", "(ZZ/4[a])(b)"] {
        let message = refusal("std", format!("ring ({ground})[x]\nideal 2*x-1"));
        assert!(
            message.contains("prime") || message.contains("zero divisor"),
            "{message}"
        );
    }
}
