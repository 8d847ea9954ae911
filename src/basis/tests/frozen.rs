//! Frozen matrices, and over QQ the primes that would mislead them.

use std::sync::Arc;

use super::random::Random;
use crate::basis::scalars::Prime;
use crate::basis::task::{NEVER, Tuning};
use crate::basis::{Method, Options, Settings, standard_basis};
use crate::control::{Control, Limits};
use crate::poly::Poly;
use crate::text::parse_problem;

/// Every degree is frozen, shared out and cleared of its monomials.
const ALWAYS: Tuning = Tuning {
    frozen_rows: 1,
    rational_rows: 1,
    frozen_factor: 1 << 40,
    thread_work: 0,
    kept_monomials: 0,
    ..Tuning::SHIPPED
};

const PLAIN: Tuning = Tuning {
    frozen_rows: NEVER,
    rational_rows: NEVER,
    lane_rows: NEVER,
    kept_monomials: NEVER,
    ..Tuning::SHIPPED
};

/// The basis as text, and its counted work.
fn basis(file: &str, method: Method, tuning: Tuning, threads: usize) -> (String, u64) {
    let mut settings = Settings::SHIPPED;
    (settings.tuning, settings.method) = (tuning, method);
    let control = &Control::new(Limits {
        settings: Some(Arc::new(settings)),
        threads,
        ..Limits::default()
    });
    let problem = parse_problem(file.as_bytes(), control).unwrap();
    let generators: Vec<Poly> = problem.generators.into_iter().map(|g| g.poly).collect();
    let basis = standard_basis(&problem.ring, &generators, &Options::default(), control);
    (format!("{:?}", basis.unwrap()), control.work())
}

fn dense_system(random: &mut Random, ground: &str, order: &str) -> String {
    let digits = random.pick(&[1, 1, 6, 18]);
    let (components, is_form) = (random.pick(&[1, 1, 2]), order != "dp" || random.one_in(2));
    let mut term = |degree: usize| {
        let degree = if is_form {
            degree
        } else {
            degree - random.below(2)
        };
        let variables =
            String::from_iter((0..degree).map(|_| random.pick(&["*x", "*y", "*z", "*w"])));
        format!(
            "{:+}{variables}",
            random.within(1..=10i64.pow(digits)) * random.pick(&[1, -1])
        )
    };
    let mut entry = |degree| String::from_iter((0..7).map(|_| term(degree)));
    let generators = [2, 2, 3, 3].map(|degree| match components {
        1 => entry(degree),
        _ => format!("[{},{}]", entry(degree - 1), entry(degree - 1)),
    });
    let kind = if components == 1 { "ideal" } else { "module" };
    format!(
        "ring {ground}[x,y,z,w]\norder {order}\n{kind} {}",
        generators.join(",")
    )
}

#[test]
fn a_frozen_matrix_gives_the_very_rows_of_a_plain_elimination_on_any_number_of_threads() {
    let grounds = ["QQ", "QQ", "GF(2)", "GF(7)", "GF(32003)", "GF(2147483647)"];
    for seed in 0..48 {
        let random = &mut Random::new(seed);
        let order = random.pick(&["dp", "dp", "dp(1),dp(3)", "Dp"]);
        let file = &dense_system(random, grounds[seed as usize % 6], order);
        let method = random.pick(&[Method::Mora, Method::Lazard]);
        let (plain, frozen) = (
            basis(file, method, PLAIN, 1),
            basis(file, method, ALWAYS, 1),
        );
        assert!(plain.0 == frozen.0 && plain.1 != frozen.1, "{file}");
        assert!(frozen == basis(file, method, ALWAYS, 3), "{file}");
    }
}

#[test]
fn a_row_that_vanishes_modulo_the_first_primes_is_found_all_the_same() {
    for count in [1, 2, 5, 12] {
        let primes = Vec::from_iter(Prime::for_images().take(count).map(|prime| prime.value));
        let list = |item: &dyn Fn(usize) -> String, joint: &str| {
            Vec::from_iter((0..count).map(item)).join(joint)
        };
        let ring = format!(
            "ring QQ[{},{},u,v]\norder dp\nideal",
            list(&|i| format!("x{i}"), ","),
            list(&|i| format!("y{i}"), ",")
        );
        let product = list(&|i| primes[i].to_string(), "*");
        let (xs, ys) = (
            list(&|i| format!("x{i}"), "*"),
            list(&|i| format!("y{i}"), "*"),
        );
        for generators in [
            // Every number is short, and only the factors grow.
            format!(
                "{}, u*{xs}",
                list(&|i| format!("x{i}-{}*y{i}", primes[i]), ",")
            ),
            format!(
                "{}, u*{xs}+v*{ys}",
                list(&|i| format!("{}*x{i}-y{i}", primes[i]), ",")
            ),
            format!("u^2+v^2, u^2+v^2+{product}*u*v"),
            format!("u^2+{product}*u*v+3*v^2, u^2+2*{product}*u*v+5*v^2+x0*v"),
            format!("u^2+7*u*v+({product}+1)*v^2, u^2+7*u*v+v^2, x0^2+u*v"),
        ] {
            let file = &format!("{ring} {generators}");
            let [plain, frozen] = [PLAIN, ALWAYS].map(|x| basis(file, Method::Mora, x, 1).0);
            assert_eq!(plain, frozen, "{file}");
        }
    }
}
