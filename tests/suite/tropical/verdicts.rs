//! Verdicts on ideals whose tropical variety is known, and against an independent monomial test.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use ecart::{Context, Convention, ErrorKind, Ring, Weight};

use super::{Case, Field, NAMES, basis, dot, fractions, seeds};
use crate::support::random::Random;

/// The equations of a random point with non-zero coordinates, and minus its valuations.
fn point(field: Field, random: &mut Random, projective: bool) -> (Vec<String>, Vec<i64>) {
    let lowest = if field.is_adic() { -2 } else { 0 };
    let valuations = Vec::from_iter((0..field.variables).map(|_| random.within(lowest..=2)));
    let coordinates = Vec::from_iter(valuations.iter().map(|&v| field.scalar(random, v)));
    let equations = NAMES
        .iter()
        .zip(&coordinates)
        .map(|(x, a)| match projective {
            true => format!("({}*{x}-{a}*x)", coordinates[0]),
            false => format!("({x}-{a})"),
        });
    let equations = equations.skip(projective.into()).collect();
    (equations, valuations.iter().map(|v| -v).collect())
}

#[test]
fn a_point_puts_minus_its_valuations_on_the_variety() {
    for mut random in seeds(120) {
        let projective = random.one_in(2);
        let field = Field::random(&mut random, 3 + usize::from(projective));
        let (equations, weight) = point(field, &mut random, projective);
        let mut generators = Vec::new();
        for _ in 0..random.within(1..=3) {
            let multiple = |f| format!("{f}*{}", field.sum(&mut random, 1, 1, projective).0);
            generators.push(Vec::from_iter(equations.iter().map(multiple)).join("+"));
        }
        let mut case = field.case("dp", &generators);
        assert!(case.contains(&Weight::new(&weight)), "{:?}", case.tropical);
        case.tropical = case.tropical.with_convention(Convention::Min);
        assert!(case.contains(&fractions(&weight, -1)));
    }
}

#[test]
fn the_variety_of_two_points_has_nothing_else() {
    for mut random in seeds(30) {
        let field = Field::random(&mut random, 2);
        let [first, second] = [(); 2].map(|()| point(field, &mut random, false));
        let products = |f| second.0.iter().map(move |g| format!("{f}*{g}"));
        let case = field.case("dp", &Vec::from_iter(first.0.iter().flat_map(products)));
        for weight in (0..25).map(|i| vec![i / 5 - 2, i % 5 - 2]) {
            let expected = weight == first.1 || weight == second.1;
            let found = case.contains(&Weight::new(&weight));
            assert_eq!(found, expected, "{weight:?} for {:?}", case.tropical);
        }
    }
}

#[test]
fn one_polynomial_needs_its_maximum_twice() {
    let mut counts = [0, 0];
    for mut random in seeds(150) {
        let (field, homogeneous) = (Field::random(&mut random, 3), random.one_in(2));
        let (f, support) = field.sum(&mut random, 6, 3, homogeneous);
        // These generate the same ideal, but their initial forms do not tell.
        let g = field.sum(&mut random, 2, 1, false).0;
        let hidden = [format!("{f}*{g}*x"), format!("{f}*(1+{g}*x)")];
        let cases = [field.case("dp", &[f]), field.case("dp", &hidden)];
        for denominator in [1, 1, 2] {
            let weight = field.weight(&mut random, denominator);
            let value =
                |(v, exponents): &(i64, Vec<i64>)| dot(&weight, exponents) - v * denominator;
            let top = support.iter().map(value).max().unwrap();
            let twice = support.iter().filter(|term| value(term) == top).count() > 1;
            for case in &cases {
                let found = case.contains(&fractions(&weight, denominator));
                assert_eq!(
                    found, twice,
                    "{weight:?}/{denominator}: {:?}",
                    case.tropical
                );
            }
            counts[usize::from(twice)] += 1;
        }
    }
    assert!(counts.iter().all(|&count| count > 50), "{counts:?}");
}

/// Without t in the generators, the initial ideal for the weight 0 is the ideal itself.
#[test]
fn the_monomial_test_agrees_with_inverting_all_variables() {
    let (mut free, mut hidden) = (0, 0);
    for mut random in seeds(300) {
        let homogeneous = random.one_in(2);
        let field = Field {
            ground: random.pick(&["GF(2)[[t]]", "GF(3)[[t]]", "QQ[[t]]"]),
            uniformizer: "t",
            variables: 3 + usize::from(homogeneous),
        };
        // A monomial among the generators seldom survives as an element of the reduced basis.
        let shapes = [(8, 1), (8, 2), (random.pick(&[1, 4]), 3)];
        let sum = |(terms, degree)| field.sum(&mut random, terms, degree, homogeneous).0;
        let generators = shapes.map(sum).map(|f| f.replace("(t)", "(-1)"));
        let case = field.case("dp", &generators);
        let (zero, names) = (Weight::new(&vec![0; field.variables]), field.names());
        let ring = format!("{}[{names},w]", case.ideal.ring().ground());
        let ring = Ring::new(&case.context, &ring, "dp").unwrap();
        let inverted = format!("{},1-w*{}", generators.join(","), names.replace(',', "*"));
        let expected = basis(&ring, &inverted).to_string() != "1";
        assert_eq!(case.contains(&zero), expected, "{:?}", case.tropical);
        let initial = case.tropical.initial_ideal(&case.context, &zero).unwrap();
        free += usize::from(expected);
        hidden += usize::from(!expected && initial.elements().all(|g| g.term_count() > 1));
    }
    assert!(free > 30 && hidden > 10, "{free} and {hidden}");
}

fn many_weights() -> (Case, Vec<Weight>) {
    let ideal = "x*y-2*z^2+4*u*x+y*u, x^2+6*y*z-u^2+z*u";
    let weight = |i: i64| Weight::new(&[i % 5 - 2, i / 5 % 5 - 2, i / 25 - 2, 0]);
    let case = Case::new("QQ[x,y,z,u]", "dp", "2", ideal);
    (case, (0..125).map(weight).collect())
}

#[test]
fn many_weights_give_what_each_gives_on_any_number_of_threads() {
    let (case, weights) = many_weights();
    let tropical = &case.tropical;
    let singly = weights.iter().map(|w| tropical.decide(&case.context, w));
    let singly = Vec::from_iter(singly.map(Result::unwrap));
    assert!(singly.iter().any(|verdict| verdict.is_monomial_free()));
    for threads in [1, 3] {
        let mut context = Context::new();
        context.set_threads(threads);
        let together = tropical.decide_all(&context, &weights).unwrap();
        assert_eq!(format!("{together:?}"), format!("{singly:?}"));
        let monomials = tropical.monomials(&context, &weights).unwrap();
        let verdicts = singly.iter().map(|verdict| verdict.is_monomial_free());
        assert!(monomials.iter().map(Option::is_none).eq(verdicts));
        assert!(tropical.decide_all(&context, &[]).unwrap().is_empty());
    }
}

#[test]
fn progress_counts_the_weights_and_can_cancel() {
    let (case, weights) = many_weights();
    let weights = Vec::from_iter(weights.iter().cycle().take(100_000).cloned());
    for threads in [1, 2] {
        let (mut context, total) = (Context::new(), Arc::new(AtomicU64::new(0)));
        let seen = total.clone();
        context.set_threads(threads);
        context.set_progress(move |progress| {
            seen.store(progress.items, Relaxed);
            progress.items_done == 0
        });
        let error = case.tropical.decide_all(&context, &weights).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Cancelled);
        assert_eq!(total.load(Relaxed), 100_000);
    }
}
