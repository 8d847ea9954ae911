//! Each route by force, the short cuts under other tunings, and the explanation.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use ecart::{Context, Error, ErrorKind, Journal, Method, Module, Problem, Result};
use proptest::collection::vec;
use proptest::prelude::{Strategy, any};
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::support::problems::{Family, Sample};
use crate::support::{context, project, setting};

/// Under this, even the shortest rows take the short cuts for long ones.
const EAGER: &str = "sprint_work=0,hilbert_pairs=1,lane_rows=1,heavy_work=0,short_reducer_terms=3,\
    digit_terms=2,share_terms=4,lane_sharing=1,frozen_rows=1,rational_rows=1,\
    frozen_factor=1000000000,kept_monomials=0,opening_work=0";

fn forcing(method: Method, tuning: &str) -> Context {
    let mut context = context();
    context.set_threads(1);
    context.set_method(method);
    context.set_option("unstable_tuning", tuning).unwrap();
    context
}

fn module(file: &str) -> Module {
    let problem = Problem::parse(&context(), file.as_bytes()).expect(file);
    problem.module().clone()
}

fn is_refusal(error: &Error, method: Method) -> bool {
    let start = format!("the method `{}` does not", method.name());
    error.message().starts_with(&start)
}

/// Problems whose generators, terms, exponents and coefficients shrink when a check fails.
fn problems() -> impl Strategy<Value = String> {
    const GROUNDS: [&str; 10] = [
        "ZZ", "ZZ", "ZZ", "QQ", "QQ", "GF(7)", "ZZ/12", "ZZ/2^40", "(QQ[a])", "(ZZ[a])",
    ];
    let term = (
        1..=9,
        any::<bool>(),
        vec(select(&[0, 0, 1, 2][..]), 3),
        0..2usize,
    );
    let frame = (any::<u64>().no_shrink(), any::<bool>());
    (frame, vec(vec(term, 1..=3), 1..=4)).prop_map(|((seed, has_prime), generators)| {
        let family = Family {
            grounds: &GROUNDS,
            ranks: &[0, 0, 0, 2],
            variables: 3,
            ..Family::default()
        };
        let mut sample: Sample = family.sample(seed);
        sample.generators.clear();
        for terms in generators {
            let mut entries = vec!["0".to_owned(); sample.rank.max(1) as usize];
            for (size, flag, exponents, place) in terms {
                let entry = &mut entries[place % sample.rank.max(1) as usize];
                *entry += &format!("{}{size}", if flag { '-' } else { '+' });
                if size % 3 == 0 && sample.ground.contains('a') {
                    *entry += "*a";
                }
                let powers = sample.names.iter().zip(exponents);
                entry.extend(powers.map(|(name, exponent)| format!("*{name}^{exponent}")));
            }
            sample.generators.push(match sample.rank {
                0 => entries.concat(),
                _ => format!("[{}]", entries.join(",")),
            });
        }
        if has_prime && (sample.ground, sample.rank) == ("ZZ", 0) && sample.series > 0 {
            sample.generators.push("3-t".to_owned());
        }
        sample.to_string()
    })
}

/// Checks what each route gives for the generators against the default, as `compare` says. Gives
/// how often each has answered.
fn force_each<T>(
    cases: u32,
    compute: impl Fn(&Module, &Context) -> Result<T>,
    compare: impl Fn(&Module, &T, &T, &Context) -> Result<bool>,
) -> BTreeMap<&'static str, u32> {
    let answers = RefCell::new(BTreeMap::new());
    let mut runner = TestRunner::new(Config {
        cases: cases * setting("ECART_SCALE", 1) as u32,
        rng_seed: RngSeed::Fixed(setting("ECART_SEED", 0)),
        failure_persistence: None,
        ..Config::default()
    });
    let bounded = |method, tuning| {
        let mut context = forcing(method, tuning);
        context
            .set_option("unstable_fault", "cancel:1000000")
            .unwrap();
        context
    };
    let outcome = runner.run(&(problems(), select(&["", EAGER][..])), |(file, tuning)| {
        let (module, plain) = (module(&file), bounded(Method::Auto, ""));
        let Ok(expected) = compute(&module, &plain) else {
            return Ok(());
        };
        for method in Method::routes() {
            let found = compute(&module, &bounded(method, tuning));
            match found.and_then(|found| compare(&module, &found, &expected, &plain)) {
                Ok(agrees) => {
                    assert!(agrees, "{}", method.name());
                    *answers.borrow_mut().entry(method.name()).or_default() += 1;
                }
                Err(error) if error.kind() == ErrorKind::Cancelled => {}
                Err(error) => assert!(is_refusal(&error, method), "{method:?}: {error}"),
            }
        }
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
    answers.into_inner()
}

/// Whether a basis has the leading module of another, and lies in its module.
fn agree(found: &ecart::Basis, expected: &ecart::Basis, context: &Context) -> Result<bool> {
    let leading = [found, expected].map(ecart::Basis::leading_module);
    let mut elements = found.elements();
    Ok(leading[0].equals(context, &leading[1])?
        && elements.try_fold(true, |so_far, f| {
            Result::Ok(so_far && expected.contains(context, &f)?)
        })?)
}

fn assert_answered(answers: &BTreeMap<&str, u32>, routes: &[&str]) {
    assert_eq!(Vec::from_iter(answers.keys().copied()), routes);
    assert!(answers.values().all(|&count| count >= 5), "{answers:?}");
}

#[test]
fn every_route_that_applies_finds_the_same_basis() {
    let answers = force_each(400, Module::standard_basis, |_, a, b, context| {
        agree(a, b, context)
    });
    let mut routes = Vec::from_iter(Method::routes().map(Method::name));
    routes.retain(|&name| name != "cofactors");
    routes.sort_unstable();
    assert_answered(&answers, &routes);
}

#[test]
fn every_route_that_applies_finds_a_lift_that_multiplies_out() {
    let answers = force_each(200, Module::lift, |module, lift, expected, context| {
        let rows = lift.units.generators().zip(lift.matrix.generators());
        for (element, (unit, row)) in lift.basis.elements().zip(rows) {
            let mut rest = unit.mul(context, &element)?;
            for (index, g) in module.generators().enumerate() {
                rest = rest.sub(context, &row.entry(index)?.mul(context, &g)?)?;
            }
            if !rest.is_zero() {
                return Ok(false);
            }
        }
        agree(&lift.basis, &expected.basis, context)
    });
    let routes = [
        "charts",
        "cofactors",
        "lazard",
        "lazy",
        "modular",
        "mora",
        "valuation",
    ];
    assert_answered(&answers, &routes);
}

#[test]
fn every_route_that_applies_finds_the_same_syzygies() {
    let answers = force_each(100, Module::syzygies, |_, a, b, context| {
        a.equals(context, b)
    });
    assert_answered(&answers, &["charts", "lazard", "lazy", "mora"]);
}

fn journalled(mut context: Context, journal: Journal) -> (Context, Arc<Journal>) {
    let journal = Arc::new(journal);
    context.set_journal(Some(journal.clone()));
    (context, journal)
}

#[test]
fn a_forced_method_reaches_the_inner_bases_of_every_operation() {
    let a = &module("ring QQ[[x,y]]\norder ds\nideal x^3+y^4+x^2*y^2, x*y+y^3+x^5");
    let b = &Module::parse(&context(), a.ring(), "x^2+y^3, y^2+x^3*y").unwrap();
    let f = &a.generators().next().unwrap();
    type Operation<'a> = &'a dyn Fn(&Context) -> Result<()>;
    let operations: [Operation<'_>; 7] = [
        &|context| f.tjurina_number(context).map(drop),
        &|context| f.milnor_number(context).map(drop),
        &|context| a.intersection(context, b).map(drop),
        &|context| a.equals(context, b).map(drop),
        &|context| a.is_standard_basis(context).map(drop),
        &|context| a.syzygies(context).map(drop),
        &|context| a.lift(context).map(drop),
    ];
    for (index, operation) in operations.into_iter().enumerate() {
        for method in [Method::Mora, Method::Lazard] {
            let (context, journal) = journalled(forcing(method, ""), Journal::new());
            operation(&context).unwrap();
            let routes = journal.explanation().routes;
            assert!(
                routes.len() == 1 && routes[0].0 == method.name(),
                "{index}: {routes:?}"
            );
        }
        let error = operation(&forcing(Method::Valuation, "")).unwrap_err();
        assert!(is_refusal(&error, Method::Valuation), "{index}: {error}");
    }
}

#[test]
fn a_forced_method_leaves_the_arithmetic_of_coefficients_alone() {
    let context = &forcing(Method::Modular, "");
    let file = "ring (QQ[a,b]/(a*b-1,a^3-b))[x]\nideal (a+b)*x-1, x^2-a";
    let problem = Problem::parse(context, file.as_bytes()).unwrap();
    let [forced, free] =
        [context, &forcing(Method::Auto, "")].map(|x| problem.module().standard_basis(x).unwrap());
    assert!(agree(&forced, &free, &forcing(Method::Auto, "")).unwrap());
}

#[test]
fn forced_jets_are_refused_where_they_could_not_end() {
    let module = module("ring QQ[[x,y]]\norder ds\nideal x*y+x^3*y, x^2+x^2*y+x*y^5");
    let error = module
        .standard_basis(&forcing(Method::Jets, ""))
        .unwrap_err();
    assert!(is_refusal(&error, Method::Jets), "{error}");
}

fn corpus_problem(name: &str) -> Module {
    module(&std::fs::read_to_string(project(&format!("corpus/speed/{name}.txt"))).unwrap())
}

#[test]
fn the_explanation_names_the_winner_and_is_the_same_for_any_number_of_threads() {
    for (name, winner) in [
        ("padic-dense-2-5-4x2-s1", "valuation"),
        ("local-tjurina-qq-4-6-s2", "jets"),
        ("global-katsura-zz-6", "mora"),
    ] {
        let [one, three] = [1, 3].map(|threads| {
            let (mut context, journal) = journalled(context(), Journal::new());
            context.set_threads(threads);
            corpus_problem(name).standard_basis(&context).unwrap();
            journal.explanation()
        });
        assert_eq!((one.winner, &one), (Some(winner), &three));
        let json: serde_json::Value = serde_json::from_str(&one.to_json()).unwrap();
        assert_eq!(json["winner"], winner);
        assert_eq!(json["routes"][0]["work"], one.routes[0].1);
    }
}

#[test]
fn the_log_has_a_line_for_each_degree() {
    for (method, ideal, expected) in [
        (
            Method::Mora,
            "x^2-y^2, x*y",
            [
                "degree 2: 2 x 3 matrix, 2 new",
                "degree 3: 1 x 1 matrix, 1 new",
            ],
        ),
        (
            Method::Valuation,
            "2-t, x^2-y^2, x*y",
            ["degree 2: 2 x 3 matrix, 2 new", "degree 3: "],
        ),
    ] {
        let lines = Arc::new(Mutex::new(Vec::new()));
        let sink = lines.clone();
        let journal = Journal::with_log(move |line| sink.lock().unwrap().push(line.to_owned()));
        let context = journalled(forcing(method, ""), journal).0;
        let module = module(&format!(
            "ring ZZ[[t]][x,y]\norder a(-1,1,1),dp\nideal {ideal}"
        ));
        module.standard_basis(&context).unwrap();
        let lines = lines.lock().unwrap();
        assert!(lines.len() >= 2, "{lines:?}");
        for (line, start) in lines.iter().zip(expected) {
            let start = format!("{}: {start}", method.name());
            assert!(
                line.starts_with(&start) && line.ends_with(" s"),
                "{lines:?}"
            );
        }
    }
}

#[test]
fn the_portable_kernels_give_the_same_bases() {
    for name in [
        "padic-dense-2-5-4x2-s1",
        "global-cyclic-z2e32-6",
        "global-katsura-zz-6",
        "global-cyclic-gf-7",
        "global-katsura-qq-8",
    ] {
        let [vector, portable] = ["heavy_work=0", "heavy_work=0,vector_kernels=0"].map(|tuning| {
            let basis = corpus_problem(name).standard_basis(&forcing(Method::Auto, tuning));
            basis.unwrap().to_string()
        });
        assert!(vector == portable, "{name}");
    }
}

#[test]
fn the_pair_engine_gives_the_same_initial_ideals_over_the_residue_field() {
    let forms = "2*x^2+4*x*y-y*z+z^2, 8*x*y+y^2-6*z^2+2*x*z, 4*x^3+2*y^2*z";
    let ideal = &module(&format!("ring QQ[x,y,z]\nideal {forms}"));
    for weight in ["0,0,0", "3,1,0", "-2,0,1"] {
        let methods = [
            Method::Auto,
            Method::Mora,
            Method::Lazard,
            Method::FractionFree,
        ];
        let initial = methods.map(|method| {
            let (context, journal) = &journalled(forcing(method, ""), Journal::new());
            let weight = &ecart::Weight::parse(context, weight).unwrap();
            let tropical = ecart::Tropical::padic(context, ideal, "2").unwrap();
            let initial = tropical.initial_ideal(context, weight).unwrap();
            let winner = journal.explanation().winner.unwrap();
            assert!(
                method == Method::Auto || winner == method.name(),
                "{winner}"
            );
            initial.to_string()
        });
        assert!(initial.iter().all(|x| *x == initial[0]), "{initial:?}");
    }
}
