//! Hilbert series, dimensions and monomials outside a leading module.

use ecart::{BigInt, Grading, HilbertSeries};
use serde_json::json;

use super::{graded, module, seeds};
use crate::support::context;
use crate::support::program::{answer, json, refusal, run};
use crate::support::random::Random;

/// The coefficients of a series from T^0 to T^last.
fn expansion(series: &HilbertSeries, last: usize) -> Vec<i64> {
    let mut all = vec![0; last + 1];
    for (exponent, c) in series.numerator().filter(|term| term.0 <= last as i64) {
        all[exponent as usize] = c.try_into().unwrap();
    }
    for &weight in series.weights() {
        (weight as usize..=last).for_each(|index| all[index] += all[index - weight as usize]);
    }
    all
}

fn monomial(exponents: &[usize]) -> String {
    let powers = exponents
        .iter()
        .enumerate()
        .map(|(x, e)| format!("x{x}^{e}"));
    powers.collect::<Vec<_>>().join("*")
}

#[test]
fn the_series_of_monomials_counts_those_outside() {
    const LAST: usize = 9;
    for seed in seeds(60) {
        let random = &mut Random::new(seed);
        let (variables, top) = (2 + random.below(5), 2 + random.below(4));
        let weights: Vec<i64> = (0..variables).map(|_| random.within(1..=2)).collect();
        let mut leads = vec![vec![0; variables]; 1 + random.below(40)];
        for lead in &mut leads {
            (0..top + random.below(3)).for_each(|_| lead[random.below(variables)] += 1);
        }
        let mut all = vec![(0, Vec::new())];
        for &weight in &weights {
            let longer = all.iter().flat_map(|(degree, m): &(usize, Vec<usize>)| {
                (0..=LAST).map(move |e| (degree + e * weight as usize, [m, &[e][..]].concat()))
            });
            all = longer.filter(|x| x.0 <= LAST).collect();
        }
        all.retain(|(_, m)| {
            !leads
                .iter()
                .any(|lead| lead.iter().zip(m).all(|(a, b)| a <= b))
        });
        let counts = (0..=LAST).map(|degree| all.iter().filter(|x| x.0 == degree).count() as i64);
        let generators = leads
            .iter()
            .map(|lead| monomial(lead))
            .collect::<Vec<_>>()
            .join(",");
        let file = format!("ring GF(7)[x0..x{}]\nideal {generators}", variables - 1);
        let (ideal, grading) = (module(&file), Grading::new(&weights, &[]));
        let series = ideal.hilbert_series(&context(), &grading).unwrap();
        assert_eq!(expansion(&series, LAST), Vec::from_iter(counts), "{file}");
        assert_eq!(
            ideal.krull_dimension(&context()).unwrap(),
            series.krull_dimension()
        );

        let basis = ideal.standard_basis(&context()).unwrap();
        let listed = basis
            .monomials_outside_in(&context(), &grading, 3..=LAST as i64)
            .unwrap();
        let wanted = all.iter().filter(|x| x.0 >= 3);
        let wanted =
            wanted.map(|x| ecart::Polynomial::parse(&context(), ideal.ring(), &monomial(&x.1)));
        let mut lists = [
            wanted.map(Result::unwrap).collect(),
            Vec::from_iter(listed.generators()),
        ]
        .map(|list| Vec::from_iter(list.iter().map(ToString::to_string)));
        lists.iter_mut().for_each(|list| list.sort());
        assert_eq!(lists[0], lists[1], "{file}");
    }
}

#[test]
fn the_monomials_outside_are_as_many_as_the_series_and_the_dimension_say() {
    let (context, mut finite) = (&context(), 0);
    for case in seeds(120).map(graded) {
        let (module, grading) = (
            module(&case.file),
            Grading::new(&case.weights, &case.shifts),
        );
        let series = module.hilbert_series(context, &grading).unwrap();
        let basis = module.standard_basis(context).unwrap();
        let count = |d| {
            basis
                .monomials_outside_in(context, &grading, d..=d)
                .unwrap()
                .len() as i64
        };
        assert_eq!(
            expansion(&series, 6),
            Vec::from_iter((0..=6).map(count)),
            "{}",
            case.file
        );
        let listed = basis
            .monomials_outside(context)
            .ok()
            .map(|x| BigInt::from(x.len()));
        assert_eq!(listed, basis.colength(context).unwrap(), "{}", case.file);
        assert_eq!(
            listed.is_some(),
            series.krull_dimension() <= 0,
            "{}",
            case.file
        );
        if let Some(listed) = listed {
            assert_eq!(series.degree(context).unwrap(), listed, "{}", case.file);
            finite += 1;
        }
    }
    assert!(finite >= 10);
}

#[test]
fn many_variables_and_large_exponents_are_no_trouble() {
    // The diagonals of the 2-minors of an 8 x 17 matrix: P^7 x P^16 has the degree 23!/(7!·16!).
    let cells: Vec<(usize, usize)> = (0..136).map(|x| (x / 17, x % 17)).collect();
    let pairs = (0..136).flat_map(|a| (0..136).map(move |b| (a, b)));
    let pairs = pairs.filter(|&(a, b)| cells[a].0 < cells[b].0 && cells[a].1 < cells[b].1);
    let generators = pairs
        .map(|(a, b)| format!("x{a}*x{b}"))
        .collect::<Vec<_>>()
        .join(",");
    let found = json("hilbert", format!("ring QQ[x0..x135]\nideal {generators}"));
    assert_eq!(
        (&found["krull_dimension"], &found["degree"]),
        (&json!(24), &json!("245157"))
    );

    // This numerator has 2^20 terms or so, and the dimension needs none of them.
    let exponents = (0..60).map(|x| 10_000 + x * x * x * x);
    let generators = exponents
        .clone()
        .enumerate()
        .map(|(x, e)| format!("x{x}^{e}"));
    let file = format!(
        "ring QQ[x0..x59]\nideal {}",
        Vec::from_iter(generators).join(",")
    );
    let product: BigInt = exponents.map(BigInt::from).product();
    assert_eq!(
        json("dimension", &file)["dimension"],
        json!(product.to_string())
    );
    let listing = run("kbase -", &file);
    assert!(listing.errors.contains("monomials to list"), "{listing:?}");
    assert_eq!(answer("kbase --degree 1", &file).lines().count(), 61);
}

#[test]
fn gradings_come_from_flags_the_ordering_or_the_generators() {
    for (command, file, expected) in [
        (
            "",
            "ring QQ[x,y]\norder wp(2,3)\nideal x^3-y^2",
            json!([1, "3", "1-T^6"]),
        ),
        (
            "",
            "ring QQ[x,y]\norder ws(2,3)\nideal x^3-y^2",
            json!([1, "2", "1-T^6"]),
        ),
        (
            "",
            "ring QQ[x,y]\norder wp(2,3)\nideal x^2-y^2",
            json!([1, "2", "1-T^2"]),
        ),
        (
            "--weights 1,5",
            "ring QQ[x,y]\nideal x*y",
            json!([1, "2", "1-T^6"]),
        ),
        (
            "",
            "ring QQ[x,y]\nmodule [x,y^2]",
            json!([2, "1", "1+T-T^2"]),
        ),
        (
            "--shifts -2",
            "ring QQ[x,y]\nideal x",
            json!([1, "1", "T^-2-T^-1"]),
        ),
        // The leading monomial x would give the degree 1.
        (
            "",
            "ring QQ[x,y]\norder lp\nideal x-y^3",
            json!([1, "3", "1-T^3"]),
        ),
        (
            "",
            "ring QQ[[x,y]]\norder ls\nideal x-y^3",
            json!([1, "1", "1-T"]),
        ),
        ("", "ring QQ[x,y]\nideal x, x-1", json!([-1, "0", "0"])),
        ("", "ring QQ[x,y]\nideal 0", json!([2, "1", "1"])),
    ] {
        let found = json(&format!("hilbert {command}"), file);
        let found = ["krull_dimension", "degree", "numerator"].map(|key| found[key].clone());
        assert_eq!(json!(found), expected, "{file}");
    }
}

#[test]
fn krull_dimensions_over_rings_and_under_mixed_orderings() {
    for (ring, generators, expected) in [
        ("ZZ[x,y]", "0", 3),
        ("ZZ[x,y]", "2*x-1", 2),
        ("ZZ[x,y]", "6*x, 10*y", 2),
        ("ZZ[x,y]", "6*x, 35*y, x*y", 1),
        ("ZZ[x,y]", "4, x", 1),
        ("ZZ/12[x,y]", "3*x, 2*y", 1),
        ("ZZ/12[x,y]", "2*x, 4*y", 2),
        ("ZZ/12[x,y]", "5", -1),
        ("ZZ[[t]][x]", "2-t", 2),
        // The quotients are QQ((t)) and ZZ((t)).
        ("QQ[[t]][x]", "t*x-1", 0),
        ("ZZ[[t]][x]", "t*x-1", 1),
        ("QQ[[t]][x]\norder a(-1,0),dp", "t*x-1", -1),
        ("QQ[[t]][x]", "x*(t*x-1)", 1),
    ] {
        let found = json("hilbert", format!("ring {ring}\nideal {generators}"));
        assert_eq!(
            found,
            json!({"krull_dimension": expected}),
            "{generators} in {ring}"
        );
    }
}

#[test]
fn what_is_not_defined_is_refused() {
    let cut = "ring QQ[[t]][x]\nideal t*x+O(t^3), x^2";
    for (command, file, reason) in [
        ("kbase", "ring ZZ[x]\nideal x", "needs a field"),
        ("kbase", "ring QQ[x,y]\nideal x", "infinitely many"),
        (
            "kbase --degree 100",
            "ring QQ[x1..x9]\nideal 0",
            "monomials to list",
        ),
        (
            "hilbert",
            "ring (QQ[a])[x]\nideal a*x",
            "needs a field, ZZ or ZZ/m",
        ),
        (
            "hilbert --weights 2",
            "ring ZZ[x]\nideal x",
            "needs a field",
        ),
        (
            "hilbert --weights 1,1",
            "ring QQ[[t]][x]\nideal x-t^2",
            "global or local",
        ),
        (
            "hilbert --weights 1,0",
            "ring QQ[x,y]\nideal x",
            "0 does not",
        ),
        (
            "hilbert --weights 1",
            "ring QQ[x,y]\nideal x",
            "number of variables is 2",
        ),
        (
            "hilbert",
            "ring QQ[[t]][x]\norder a(-1,1),dp\nideal t*x^2-1",
            "mixed ordering",
        ),
        ("hilbert", cut, "precision"),
        ("kbase --degree 2", cut, "precision"),
        ("mingens", cut, "precision"),
        ("resolve", cut, "precision"),
        ("modulo --with x", cut, "known only up to"),
        (
            "hilbert",
            "ring QQ[x,y]\nideal x^2, cut(max_degree=2)",
            "degree",
        ),
        (
            "resolve",
            "ring QQ[x,y]\nideal x^2, cut(max_degree=2)",
            "degree",
        ),
    ] {
        let run = run(&format!("{command} -"), file);
        assert!(
            run.status != Some(0) && run.errors.contains(reason),
            "{command} on {file}: {run:?}"
        );
    }
    assert!(refusal("kbase --weights 2", "ring QQ[x]\nideal x").contains("--degree"));
}
