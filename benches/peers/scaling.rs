//! How the time grows when a size grows tenfold.

use std::collections::BTreeMap;
use std::time::Instant;

use ecart::{Context, Module, Polynomial, Ring};

use crate::page::{figure, table};
use crate::{check, process};

/// The least of three times.
fn seconds<T>(work: impl Fn() -> ecart::Result<T>) -> f64 {
    let once = |_| {
        let start = Instant::now();
        work().map(|_| start.elapsed().as_secs_f64()).unwrap()
    };
    (0..3).map(once).fold(f64::MAX, f64::min)
}

fn terms(count: usize) -> String {
    // A stride that is coprime to the count leaves the terms out of order.
    let term = |i: usize| {
        format!(
            "{}*t^{}*x^{}*y^{}",
            i + 2,
            i % 100,
            i / 100 % 100,
            i / 10_000
        )
    };
    let terms: Vec<_> = (0..count).map(|i| term(i * 7919 % count)).collect();
    terms.join("+")
}

fn digits(count: usize) -> String {
    "1234567890".repeat(count / 10)
}

/// The seconds for each number of terms. `make bench` sets `SINGULARPATH` for the plugin.
fn through_singular() -> BTreeMap<usize, f64> {
    let output = process::singular(include_str!("transfer.sing"), 300.0)
        .unwrap()
        .output;
    let read = |line: &str| {
        let (count, time) = line.split_once(' ')?;
        Some((count.parse().ok()?, time.parse::<f64>().ok()? / 1e3))
    };
    output
        .lines()
        .map(|line| read(line).expect(&output))
        .collect()
}

pub fn section() -> String {
    let context = Context::new();
    let ring = Ring::new(&context, "ZZ[[t]][x,y]", "a(-1,1,1),lp").unwrap();
    let parse = |text: &str| Polynomial::parse(&context, &ring, text);
    let read = |text: String| seconds(|| parse(&text));
    let print = |text: String| {
        let f = parse(&text).unwrap();
        seconds(|| f.to_text(&context))
    };
    let (x, divisor) = (
        parse("x").unwrap(),
        Module::parse(&context, &ring, "x+y+t*x").unwrap(),
    );
    let divide = |precision| seconds(|| x.divide_determinate(&context, &divisor, precision as u32));
    let row = |name: &str, size: usize, time: &dyn Fn(usize) -> f64| {
        let (small, large) = (time(size), time(10 * size));
        let times = [1e3 * small, 1e3 * large, (large / small).log10()].map(figure);
        [[name.into(), size.to_string()].as_slice(), &times].concat()
    };
    let basis = |ring: &str, generators: Vec<String>| {
        let module = check::parse(&format!(
            "ring {ring}\norder dp\nideal {}",
            generators.join(",")
        ));
        seconds(|| module.standard_basis(&context))
    };
    let steps = |n: usize| (0..=n).map(move |i| format!("x^{i}*y^{}", 2 * (n - i)));
    let chain = |n: usize| {
        let names = Vec::from_iter((0..n).map(|i| format!("x{i}")));
        let links = names.windows(2).map(|pair| pair.join("-"));
        basis(&format!("QQ[{}]", names.join(",")), links.collect())
    };
    let lift = |n: usize| {
        let forms = Vec::from_iter((1..=n).map(|i| format!("{i}*x+{}*y+z", i * i % 97)));
        let module = check::parse(&format!("ring QQ[x,y,z]\nideal {}", forms.join(",")));
        seconds(|| module.lift(&context))
    };
    let transfer = through_singular();
    let rows = [
        row("Dividing `x` by `x+y+t*x` to precision n", 1000, &divide),
        row("A staircase of n monomials over ZZ", 10_000, &|n| {
            basis("ZZ[x,y]", steps(n).collect())
        }),
        row("The same with one binomial, over QQ", 1000, &|n| {
            basis("QQ[x,y,z]", steps(n).chain(["z^2-x".into()]).collect())
        }),
        row("n linear forms in n variables", 200, &chain),
        row("A lift against n linear forms", 30_000, &lift),
        row("Reading n terms", 100_000, &|n| read(terms(n))),
        row("Printing n terms", 100_000, &|n| print(terms(n))),
        row("Reading an integer of n digits", 100_000, &|n| {
            read(digits(n))
        }),
        row("Printing an integer of n digits", 100_000, &|n| {
            print(digits(n))
        }),
        row("Moving n terms from Singular and back", 100_000, &|n| {
            transfer[&n]
        }),
    ];
    table("Work | n | ms at n | ms at 10n | Exponent", &rows)
}
