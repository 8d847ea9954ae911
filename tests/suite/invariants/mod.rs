//! Hilbert series, least generators, resolutions, singularities and Tate algebras.

mod cases;
mod counts;
mod generators;
mod peers;
mod resolutions;
mod singularities;
mod tate;

use ecart::{Module, Polynomial, Problem};

use crate::support::problems::Family;
use crate::support::random::Random;
use crate::support::{context, setting};

const NAMES: [&str; 5] = ["x", "y", "z", "u", "v"];

fn module(file: &str) -> Module {
    let problem = Problem::parse(&context(), file.as_bytes());
    problem
        .unwrap_or_else(|error| panic!("{error} in\n{file}"))
        .module()
        .clone()
}

/// Seeds for this many problems, or for more in a long run.
fn seeds(count: u64) -> std::ops::Range<u64> {
    let first = setting("ECART_SEED", 0) << 20;
    first..first + count * setting("ECART_SCALE", 1)
}

/// Small problems over every basic ground ring, ordering and rank.
fn anywhere(count: u64) -> impl Iterator<Item = String> {
    let family = |seed| Family {
        variables: 3,
        terms: 2,
        x_homogeneous: seed % 3 == 0,
        ..Family::default()
    };
    seeds(count).map(move |seed| family(seed).sample(seed).to_string())
}

/// A few terms of one degree for some weights, or zero if none turns up.
fn form(random: &mut Random, weights: &[i64], degree: i64, terms: usize) -> String {
    let mut text = "0".to_owned();
    for _ in 0..=random.below(terms) {
        let (mut term, mut left) = (format!("+({})", random.pick(&[1, 1, -1, 2, -3, 5])), degree);
        while left > 0 {
            let variable = random.below(weights.len());
            term += &format!("*{}", NAMES[variable]);
            left -= weights[variable];
        }
        text += if left == 0 { &term } else { "" };
    }
    text
}

/// A homogeneous ideal or module over a field, with the grading in its ordering.
struct Graded {
    file: String,
    weights: Vec<i64>,
    shifts: Vec<i64>,
}

fn graded(seed: u64) -> Graded {
    let random = &mut Random::new(seed);
    let (variables, most) = (2 + random.below(4), random.pick(&[1, 1, 3]));
    let weights: Vec<i64> = (0..variables).map(|_| random.within(1..=most)).collect();
    let rank = random.pick(&[0, 0, 2, 3]);
    let shifts = (0..rank.max(1)).map(|_| random.within(0..=rank.min(1)));
    let shifts: Vec<i64> = shifts.collect();
    let generators = (0..2 + random.below(5)).map(|_| {
        let degree = random.within(1..=3) + most / 2;
        let entries = shifts
            .iter()
            .map(|shift| form(random, &weights, degree - shift, 3));
        let entries = entries.collect::<Vec<_>>().join(",");
        if rank > 0 {
            format!("[{entries}]")
        } else {
            entries
        }
    });
    let generators = generators.collect::<Vec<_>>().join(",");
    let file = format!(
        "ring {}[{}]\norder {}\n{} {generators}\n",
        random.pick(&["QQ", "GF(2)", "GF(32003)", "GF(2147483647)"]),
        NAMES[..variables].join(","),
        random.pick(&["dp", "dp", "lp", "ds", "c,dp"]),
        if rank > 0 { "module" } else { "ideal" }
    );
    Graded {
        file,
        weights,
        shifts,
    }
}

/// An inhomogeneous ideal through the origin.
fn germ(seed: u64, order: &str) -> String {
    let random = &mut Random::new(seed);
    let weights = vec![1; 2 + random.below(2)];
    let generators = (0..2 + random.below(3)).map(|_| {
        let degrees = [random.within(1..=3), random.within(2..=4)];
        degrees
            .map(|degree| form(random, &weights, degree, 2))
            .join("+")
    });
    let generators = generators.collect::<Vec<_>>().join(",");
    let (ground, names) = (
        random.pick(&["QQ", "GF(32003)"]),
        NAMES[..weights.len()].join(","),
    );
    format!("ring {ground}[{names}]\norder {order}\nideal {generators}\n")
}

/// The combination of some generators whose factors are the entries of a vector.
fn image(vector: &Polynomial, list: &Module) -> Polynomial {
    let context = &context();
    let products = list.generators().enumerate();
    let products =
        products.map(|(index, g)| vector.entry(index).unwrap().mul(context, &g).unwrap());
    products.fold(Polynomial::zero(list.ring()), |sum, f| {
        sum.add(context, &f).unwrap()
    })
}

/// Other generators in the same free module.
fn with_generators(like: &Module, generators: impl Iterator<Item = Polynomial>) -> Module {
    Module::new(
        &context(),
        like.ring(),
        like.rank(),
        &Vec::from_iter(generators),
    )
    .unwrap()
}

/// Fails if a generator lies in the module of the others.
fn assert_none_to_spare(list: &Module, file: &str) {
    for (index, f) in list.generators().enumerate() {
        let others = list.generators().enumerate().filter(|x| x.0 != index);
        let others = with_generators(list, others.map(|x| x.1));
        let is_spare = others.contains_module(&context(), &with_generators(list, [f].into_iter()));
        assert!(
            !is_spare.unwrap(),
            "generator {index} of {list} is spare in\n{file}"
        );
    }
}
