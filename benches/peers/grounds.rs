//! The problems of `corpus/tiny` over a ground ring of each construction.

use crate::bases::{Case, corpus};
use crate::page::{table, time};
use crate::process::seed;
use crate::random::Random;
use crate::rings::{GROUNDS, Ground};
use crate::solve;

/// The problem over another ring. With a source of choices, its coefficients leave ZZ.
pub fn moved(case: &Case, ground: &Ground, random: Option<&mut Random>) -> String {
    let file = &case.file;
    let start = file.find("\nideal").or(file.find("\nmodule")).unwrap();
    let (head, generators) = file.split_at(start);
    let generators = random.map_or(generators.into(), |x| ground.decorated(generators, x));
    let rest = &head[head.find('[').unwrap()..];
    format!("ring {}{rest}{generators}", ground.text)
}

/// The median and the longest time.
fn times(problems: impl Iterator<Item = String>) -> [String; 2] {
    let seconds = |problem: String| {
        solve::measure("std", &problem, 1).map_or(f64::INFINITY, |x| x.answer.seconds)
    };
    let mut all: Vec<f64> = problems.map(seconds).collect();
    all.sort_by(f64::total_cmp);
    [all[all.len() / 2], all[all.len() - 1]].map(|x| time(x.is_finite().then_some(x), solve::LIMIT))
}

pub fn section() -> String {
    let cases = corpus("tiny");
    let row = |ground: &Ground| {
        eprintln!("{}", ground.text);
        let random = &mut Random::new(seed());
        let plain = times(cases.iter().map(|case| moved(case, ground, None)));
        let general = times(cases.iter().map(|case| moved(case, ground, Some(random))));
        [[format!("`{}`", ground.text)].as_slice(), &plain, &general].concat()
    };
    let head = "Ground ring | Integers, median | slowest | Elements, median | slowest";
    table(head, &GROUNDS.each_ref().map(row))
}
