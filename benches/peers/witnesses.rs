//! For each route and short cut, a problem that takes at least twice as long without it.

use ecart::Method;

use crate::bases::{Case, corpus};
use crate::page::{figure, table, time};
use crate::random::Random;
use crate::rings::GROUNDS;
use crate::{families, grounds, solve};

/// A run without the route is stopped at so many times the time with it.
const PATIENCE: f64 = 10.0;

/// The name, the change to the tuning that turns it off, the job, and the problem.
type Witness = (&'static str, &'static str, &'static str, &'static str);

#[rustfmt::skip]
const WITNESSES: [Witness; 23] = [
    ("mora", "without=mora", "std", "padic-grassmann-2-9-s2"),
    ("lazard", "without=lazard", "std", "local-tjurina-zz-3-4-s2"),
    ("lazy", "without=lazy", "std", "mixed-form-qq-1-5-4x2x6-s3"),
    ("evident", "without=evident", "loop", "tiny-gf2-s1"),
    ("jets", "without=jets", "std", "local-tjurina-qq-4-6-s2"),
    ("conversion", "without=conversion", "std", "lex-cyclic-gf-6"),
    ("modular", "without=modular", "lift", "local-tjurina-qq-2-7-s1"),
    ("valuation", "without=valuation", "std", "padic-dense-2-5-4x2-s1"),
    ("fraction-free", "without=fraction-free", "std", "spread-dense-3-5-3x2-s1"),
    ("good-prime", "without=good-prime", "std", "padic-noon-32003-5-s100"),
    ("cofactors", "without=cofactors", "lift", "tiny-zz-s21"),
    ("charts", "without=charts", "std", "tiny-zz-s21 over (QQ[a,b])"),
    ("Mora's sprint before a race", "sprint_work=0", "loop", "tiny-gf2-s2"),
    ("corner", "corner_work=0", "std", "mixed-form-qq-1-4-5x2x6-s1"),
    ("Hilbert bound", "hilbert_pairs=never,polynomial_hilbert_pairs=never", "std", "global-katsura-gf-10"),
    ("depth bound", "depth_layers=0", "std", "mixed-form-gf-1-5-4x2x7-s8"),
    ("sixteen rows in vector lanes", "lane_rows=never", "std", "global-cyclic-z2e32-7"),
    ("frozen matrix", "frozen_rows=never,rational_rows=never", "std", "global-eco-qq-10"),
    ("own arithmetic for many parameters", "many_parameters=never", "std", "parameters-quadrics-qq-4-s3"),
    ("short reducers over ZZ", "short_reducer_terms=never", "std", "tiny-zz-s12 over (ZZ[a])"),
    ("digits over ZZ", "digit_terms=never", "std", "local-milnor-zz-2-10-s7"),
    ("gcd elements over ZZ", "gcd_elements=0", "std", "tiny-zz-s12 over (ZZ[a])"),
    ("linear substitution", "substitution_work=0", "std", "padic-katsura-3-6-s7"),
];

/// A problem of the corpus, perhaps over another ring, or else one of a family.
fn problem(name: &str) -> String {
    let stored = |name: &str| -> Option<Case> {
        let mut all = ["speed", "tiny"].into_iter().flat_map(corpus);
        all.find(|case| case.name == name)
    };
    match name.split_once(" over ") {
        Some((name, ring)) => {
            let ground = GROUNDS.iter().find(|x| x.text == ring).expect(ring);
            // The draw is that of the section on ground rings, with its usual seed.
            let random = &mut Random::new(100);
            let drawn = |case: Case| (grounds::moved(&case, ground, Some(random)), case.name);
            let mut all = corpus("tiny").into_iter().map(drawn);
            all.find(|x| x.1 == name).expect(name).0
        }
        None => stored(name).map_or_else(|| families::problem(name), |case| case.file),
    }
}

pub fn section() -> String {
    for route in Method::routes() {
        assert!(
            WITNESSES.iter().any(|x| x.0 == route.name()),
            "{route:?} has no witness"
        );
    }
    let row = |&(name, change, job, source): &Witness| {
        eprintln!("{name}");
        let file = &problem(source);
        let seconds = |change, limit| {
            solve::measure_tuned(job, file, 1, change, limit).map(|x| x.answer.seconds)
        };
        let with = seconds("", solve::LIMIT).expect(source);
        // The process gets a moment more to start and to read the problem.
        let factor = seconds(change, PATIENCE * with + 0.1).map(|without| without / with);
        let source = match job {
            "std" => source.to_owned(),
            "loop" => format!("{source}, {} times", solve::ROUNDS),
            _ => format!("{job} of {source}"),
        };
        let factor = factor.map_or(format!("> {PATIENCE}"), figure);
        vec![
            name.to_owned(),
            source,
            time(Some(with), solve::LIMIT),
            format!("{factor}×"),
        ]
    };
    table(
        "Route or short cut | Problem | ms | Without it",
        &WITNESSES.each_ref().map(row),
    )
}
