//! Problems with known answers: the corpus, and the paper's examples of standard bases.

use std::path::Path;

use ecart::{Basis, Context, Method, Module, Polynomial, Problem};

use crate::support::leading::{Term, terms};
use crate::support::{context, expected_leading, files, project, small_corpus};

fn problem(path: impl AsRef<Path>) -> Problem {
    let bytes = std::fs::read(project("").join(path)).unwrap();
    Problem::parse(&Context::new(), &bytes).unwrap()
}

fn leading(basis: &Basis) -> Vec<Term> {
    terms(basis.leading_module().generators().map(|f| f.to_string()))
}

fn assert_expected_leading_terms(folder: &str) {
    let context = context();
    for path in files(folder, "txt") {
        let basis = problem(&path).module().standard_basis(&context);
        let basis = basis.unwrap_or_else(|error| panic!("{path:?}: {error}"));
        let expected = terms(expected_leading(&path).split(','));
        assert_eq!(leading(&basis), expected, "{path:?}");
    }
}

#[test]
fn tiny_problems_have_the_expected_leading_terms() {
    assert_expected_leading_terms("corpus/tiny");
}

#[test]
fn reported_problems_have_the_expected_leading_terms() {
    assert_expected_leading_terms("corpus/reported");
}

#[test]
fn the_shapes_of_other_peoples_problems_have_the_expected_leading_terms() {
    assert_expected_leading_terms("corpus/shapes");
}

#[test]
fn each_basis_passes_the_test_and_contains_its_generators() {
    let context = &context();
    for path in small_corpus() {
        let problem = problem(&path);
        let basis = problem.module().standard_basis(context).unwrap();
        let witness = basis.as_module().witness(context);
        assert!(matches!(witness, Ok(None)), "{path:?}: {witness:?}");
        for f in problem.module().generators() {
            let member = basis.contains(context, &f);
            assert!(matches!(member, Ok(true)), "{path:?}: {f}: {member:?}");
        }
    }
}

#[test]
fn reported_elements_get_the_right_verdict() {
    let context = &context();
    for (name, member) in [
        ("zz-member-not-reduced", true),
        ("qq-mixed-lift-needs-unit", true),
        ("qq-local-normal-form-loses-term", false),
        ("zz-remainder-not-canonical", false),
    ] {
        let problem = problem(format!("corpus/reported/{name}.txt"));
        let basis = problem.module().standard_basis(context).unwrap();
        let f = problem.element().unwrap();
        assert_eq!(basis.contains(context, f).unwrap(), member, "{name}");
        let form = basis.normal_form(context, f).unwrap();
        assert_eq!(form.remainder.is_zero(), member, "{name}");
        assert_eq!(form.unit.leading_term().unwrap().to_string(), "1");
    }
}

#[test]
fn the_papers_leading_ideal_differs_from_its_ideal_of_leading_monomials() {
    let (mut context, problem) = (context(), problem("examples/paper.txt"));
    for ties in ["lp", "dp", "ds"] {
        let order = format!("a(-1,3,3),{ties}");
        let ring = problem.ring().with_order(&context, &order).unwrap();
        let ideal = problem.module().to_ring(&context, &ring).unwrap();
        for method in [Method::Auto, Method::Mora, Method::Lazard] {
            context.set_method(method);
            let basis = ideal.standard_basis(&context).unwrap();
            assert_eq!(leading(&basis), terms(["2", "t^5*x*y"]));
            assert_eq!(basis.elements().next().unwrap().to_string(), "2-t");
            let monomials = basis.leading_monomials(&context).unwrap();
            assert_eq!(monomials.to_string(), "1");
        }
    }
}

#[test]
fn the_papers_ideal_over_the_integers_has_both_of_its_printed_bases() {
    let (context, problem) = (&context(), problem("examples/integers.txt"));
    let basis = problem.module().standard_basis(context).unwrap();
    assert_eq!(leading(&basis), terms(["2*x", "9*y^3", "x*y^2"]));
    assert!(!problem.module().is_standard_basis(context).unwrap());
    for third in ["x*y^2+3*y^3+1", "x*y^2-6*y^3-1"] {
        let text = format!("2*x-3*y, 9*y^3+2, {third}");
        let printed = Module::parse(context, problem.ring(), &text).unwrap();
        assert!(printed.is_standard_basis(context).unwrap());
        let contains = |f: Polynomial| basis.contains(context, &f).unwrap();
        assert!(printed.generators().all(contains));
    }
}

#[test]
fn membership_is_membership_in_the_localisation() {
    let context = &context();
    for (order, member) in [("a(-1,1),dp", true), ("a(0,1),ds", false)] {
        let file = format!("ring ZZ[[t]][x]\norder {order}\nideal 1+t^2*x\nelement 1");
        let problem = Problem::parse(context, file.as_bytes()).unwrap();
        let basis = problem.module().standard_basis(context).unwrap();
        let one = problem.element().unwrap();
        assert_eq!(basis.contains(context, one).unwrap(), member);
    }
}
