//! What a second thread gains on long eliminations.

use crate::page::{figure, table, time};
use crate::{families, solve};

const PROBLEMS: [&str; 5] = [
    "global-cyclic-gf-8",
    "global-eco-gf-12",
    "global-katsura-gf-12",
    "global-cyclic-qq-7",
    "global-noon-qq-8",
];

pub fn section() -> String {
    let row = |name: &str| {
        let file = &families::problem(name);
        let [one, two] =
            [1, 2].map(|threads| solve::measure("std", file, threads).expect(name).answer);
        assert_eq!(one.leading, two.leading, "{name}");
        let [first, second] = [&one, &two].map(|x| time(Some(x.seconds), solve::LIMIT));
        vec![
            name.to_owned(),
            first,
            second,
            format!("{}×", figure(one.seconds / two.seconds)),
        ]
    };
    table(
        "Problem | One thread | Two threads | Gain",
        &PROBLEMS.map(row),
    )
}
