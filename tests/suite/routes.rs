//! The fast routes to a basis, on problems large enough to take them.

#[path = "../../benches/peers/families.rs"]
mod families;

use std::time::Duration;

use ecart::{Basis, Method, Module, Polynomial, Problem};

use crate::support::leading::{Term, canonical, terms};
use crate::support::peers::{Answer, PeerProblem, Route};
use crate::support::singular::Singular;
use crate::support::{context, expected_leading, files, random, setting};

fn module(file: &str) -> Module {
    let problem = Problem::parse(&context(), file.as_bytes()).unwrap();
    problem.module().clone()
}

fn leading(basis: &Basis) -> Vec<Term> {
    terms(basis.leading_module().generators().map(|f| f.to_string()))
}

/// The problem files of some families, for several seeds.
fn drawn(names: &[&str]) -> Vec<String> {
    let seeds = 0..setting("ECART_SEEDS", 3);
    let names = seeds.flat_map(|seed| names.iter().map(move |name| format!("{name}-s{seed}")));
    names.map(|name| families::problem(&name)).collect()
}

/// Compares with Singular by either route, which must finish most of the problems.
fn assert_singular_agrees(problems: &[String], routes: [Route; 2]) {
    let (mut singular, mut compared) = (Singular::default(), 0);
    for file in problems {
        let (module, peer) = (module(file), PeerProblem::read(file));
        let basis = module.standard_basis(&context()).expect(file);
        let answer = |route| {
            let output = singular.run(&peer.script(route)?, Duration::from_millis(500));
            Answer::read(&output.ok()?)
        };
        if let Some(answer) = routes.into_iter().find_map(answer) {
            let expected = canonical(&module.ring().ground(), terms(answer.leading));
            assert_eq!(leading(&basis), expected, "{file}");
            compared += 1;
        }
    }
    assert!(
        3 * compared >= 2 * problems.len(),
        "only {compared} were compared"
    );
}

#[test]
fn the_benchmarks_problems_have_the_expected_leading_terms() {
    for path in [
        files("corpus/speed", "lead"),
        files("corpus/frontier", "lead"),
    ]
    .concat()
    {
        let file = std::fs::read_to_string(path.with_extension("txt")).unwrap();
        let basis = module(&file).standard_basis(&context()).expect(&file);
        let expected = terms(expected_leading(&path).split(','));
        assert_eq!(leading(&basis), expected, "{path:?}");
    }
}

#[test]
fn a_prime_is_taken_as_good_only_where_the_sweeps_agree() {
    let mut outcomes = [0; 2];
    for (seed, prime) in (0..90).zip([2, 3, 5, 7, 11, 101].into_iter().cycle()) {
        let mut random = random::Random::new(seed);
        let weights = [(); 3].map(|()| random.within(1..=4).to_string()).join(",");
        let mut term = |_| {
            let [a, b] = [(); 2].map(|()| random.pick(&["x", "y", "z", "z", "t", "1"]));
            format!("{:+}*{a}*{b}", random.within(-12..=12))
        };
        let forms = [(); 2]
            .map(|()| String::from_iter((0..4).map(&mut term)))
            .join(",");
        let file =
            format!("ring ZZ[[t]][x,y,z]\norder a(-1,{weights}),dp\nideal {prime}-t,{forms}");
        let [good, swept] = ["good-prime", "valuation"].map(|method| {
            let mut context = context();
            context.set_option("method", method).unwrap();
            module(&file).standard_basis(&context)
        });
        let swept = swept.expect(&file);
        outcomes[usize::from(good.is_ok())] += 1;
        match good {
            Ok(good) => {
                assert_eq!(leading(&good), leading(&swept), "{file}");
                assert!(
                    good.elements()
                        .all(|f| swept.contains(&context(), &f).unwrap()),
                    "{file}"
                );
            }
            Err(error) => assert!(error.message().contains("does not apply"), "{error}"),
        }
    }
    assert!(outcomes.iter().all(|&count| count > 20), "{outcomes:?}");
}

#[test]
fn the_basis_is_the_same_for_any_number_of_threads() {
    let mut paths = files("corpus/speed", "txt");
    paths.retain(|path| {
        !["global", "eco", "grassmann"]
            .iter()
            .any(|x| format!("{:?}", path.file_name()).contains(x))
    });
    for path in [paths, files("corpus/tiny", "txt")].concat() {
        let module = module(&std::fs::read_to_string(&path).unwrap());
        let [one, two, many] = [1, 2, 7].map(|threads| {
            let mut context = context();
            context.set_threads(threads);
            module.standard_basis(&context).unwrap().to_string()
        });
        assert!(one == two && one == many, "{path:?}");
    }
}

fn padic_problems() -> Vec<String> {
    let mut problems = drawn(&[
        "padic-dense-2-4-2x2",
        "padic-dense-3-3-2x3",
        "padic-sparse-2-4-3x2",
        "padic-sparse-5-3-4x2",
        "padic-dense-257-3-2x2",
        "padic-sparse-65537-4-2x2",
        "padic-katsura-2-4",
        "padic-katsura-2305843009213693951-4",
        "padic-eco-3-5",
        "padic-cyclic-2-5",
        "padic-grassmann-2-6",
    ]);
    // Weights that are no multiples of that of t, weights far apart, and no homogeneity.
    let variants = [("a(-1,", "a(-3,"), ("),dp", "00),lp"), ("*x1^1", "")];
    for (file, (old, new)) in problems
        .clone()
        .iter()
        .zip(variants.iter().cycle())
        .step_by(2)
    {
        problems.push(file.replace(old, new));
    }
    problems
}

#[test]
fn the_valuation_method_agrees_with_singular() {
    assert_singular_agrees(
        &padic_problems(),
        [Route::SingularHomogenised, Route::Singular],
    );
}

#[test]
fn the_valuation_method_gives_combinations_of_the_generators() {
    let context = &context();
    let mut problems = padic_problems();
    problems.extend(drawn(&["padic-dense-2-5-3x2"]));
    for file in problems {
        let module = module(&file);
        let lift = module.lift(context).expect(&file);
        assert_eq!(
            leading(&lift.basis),
            leading(&module.standard_basis(context).unwrap())
        );
        let rows = lift.units.generators().zip(lift.matrix.generators());
        for (element, (unit, row)) in lift.basis.elements().zip(rows) {
            let add = |sum: Polynomial, (index, g): (usize, Polynomial)| {
                let product = row.entry(index).unwrap().mul(context, &g).unwrap();
                sum.add(context, &product).unwrap()
            };
            let sum = module
                .generators()
                .enumerate()
                .fold(Polynomial::zero(module.ring()), add);
            assert!(sum == unit.mul(context, &element).unwrap(), "{file}");
            assert_eq!(unit.leading_term().unwrap().to_string(), "1");
        }
    }
}

#[test]
fn forms_over_a_series_ring_agree_with_singular() {
    let problems = drawn(&[
        "mixed-form-gf-1-4-3x2x5",
        "mixed-form-qq-1-3-2x2x5",
        "mixed-form-z2-1-4-3x2x5",
        "mixed-form-z4-1-3-2x2x5",
        "mixed-form-z36-1-3-2x2x4",
        "mixed-form-z3e4-1-3-3x2x3",
        "mixed-form-z3e20-1-3-2x2x3",
        "mixed-form-z2e64-1-2-2x2x3",
        "mixed-form-zz-2-3-2x2x3",
        "mixed-module-z9-1-2-3x1x2",
    ]);
    assert_singular_agrees(&problems, [Route::Singular, Route::SingularHomogenised]);
}

#[test]
fn singularities_agree_with_singular() {
    let problems = drawn(&[
        "local-milnor-gf-3-6",
        "local-milnor-qq-2-8",
        "local-tjurina-qq-3-5",
        "local-tjurina-z9-2-5",
        "local-tjurina-zz-2-4",
    ]);
    assert_singular_agrees(&problems, [Route::Singular, Route::SingularHomogenised]);
}

#[test]
fn classic_systems_agree_with_singular_over_each_kind_of_residue() {
    let mut problems = Vec::new();
    for ring in [
        "gf",
        "qq",
        "z65537",
        "z720720",
        "z4294967291",
        "z2e32",
        "z2e33",
        "z2e128",
        "z3e41",
    ] {
        let systems = [("katsura", 4), ("cyclic", 5), ("noon", 3)];
        problems.extend(
            systems.map(|(name, n)| families::problem(&format!("global-{name}-{ring}-{n}"))),
        );
    }
    assert_singular_agrees(&problems, [Route::Singular, Route::SingularHomogenised]);
}

#[test]
fn a_dimension_that_the_trial_prime_misjudges_is_still_right() {
    // Modulo 65521 the first has a larger quotient, and the second no finite one.
    for (ideal, dimension) in [("65521*x^2+x^9,y^3", 6), ("65521*x^2+y^4,y^3+x*y^2", 6)] {
        let module = module(&format!("ring QQ[[x,y]]\norder ds\nideal {ideal}"));
        for method in [Method::Auto, Method::Lazard] {
            let mut context = context();
            context.set_method(method);
            let basis = module.standard_basis(&context).unwrap();
            assert_eq!(basis.quotient_dimension(&context).unwrap(), Some(dimension));
        }
    }
}

#[test]
fn an_element_that_gives_way_to_a_smaller_ecart_stays_in_the_ideal() {
    let ideal = "x^3+z^6, h*u+x^3, h*v+x^2+y^4, h+w^7, w^7";
    let ring = |ground| format!("ring {ground}[h,u,v,x,y,z,w]\norder ds\nideal\n  {ideal}\n");
    let problems = ["QQ", "ZZ", "GF(7)", "ZZ/4"].map(ring);
    assert_singular_agrees(&problems, [Route::Singular, Route::SingularHomogenised]);
}

#[test]
fn weights_that_fill_their_words_keep_their_order() {
    for variables in 3..70 {
        let names: Vec<_> = (1..=variables).map(|i| format!("x{i}")).collect();
        let order = "a(18446744073709551615,18446744073709551616),a(0,0,70368744177664),ls";
        let names = names.join(",");
        let file = format!("ring QQ[{names}]\norder {order}\nideal x1+x2+x3, x1+x2+2*x3");
        let basis = module(&file).standard_basis(&context()).unwrap();
        assert_eq!(leading(&basis), terms(["x2", "x3"]), "{file}");
    }
}

#[test]
fn terms_far_apart_cost_no_memory_and_grow_no_tail() {
    let mut context = context();
    context.set_memory_limit(Some(1 << 30));
    for method in [Method::Auto, Method::Mora] {
        context.set_method(method);
        let module = module("ring ZZ[[t]][x,y]\nideal 2-t, x^2000000000-y");
        let basis = module.standard_basis(&context).unwrap();
        assert_eq!(basis.to_string(), "2-t,x^2000000000-y");
    }
}

#[test]
fn high_powers_of_t_have_no_cliff() {
    let mut context = context();
    context.set_memory_limit(Some(200 << 20));
    context
        .set_option("unstable_fault", "cancel:200000000")
        .unwrap();
    for exponent in [32_767, 32_768, 40_000, 1_000_000, 2_000_000_000] {
        let next = exponent + 1;
        for constant in [2, 3, 6, 65_537] {
            let ideal = format!("{constant}-t, x+t^{exponent}*y, x+t^{next}*y");
            let module = module(&format!("ring ZZ[[t]][x,y]\nideal {ideal}"));
            let basis = module.standard_basis(&context).expect(&ideal);
            let expected = [constant.to_string(), "x".into(), format!("t^{exponent}*y")];
            assert_eq!(leading(&basis), terms(expected), "{ideal}");
        }
    }
}

#[test]
fn a_long_coefficient_costs_the_valuation_method_little() {
    let mut context = context();
    context.set_method(Method::Valuation);
    context
        .set_option("unstable_fault", "cancel:50000000")
        .unwrap();
    for prime in ["3", "1000003"] {
        let module = module(&format!(
            "ring ZZ[[t]][x,y]\nideal {prime}-t, x+(2^200000+1)*y"
        ));
        let basis = module.standard_basis(&context).unwrap();
        assert_eq!(leading(&basis), terms([prime, "x"]));
    }
}

#[test]
fn a_strong_pseudoprime_is_no_prime() {
    let p = "2967449566868551055015417464290533273077199179985304335099507553127683875317177019959\
             4238596428121188033664754218345562493168782883";
    let p: ecart::BigInt = p.parse().unwrap();
    let n = &p * (313 * (&p - 1) + 1) * (353 * (&p - 1) + 1);
    let field = Problem::parse(&context(), format!("ring GF({n})[x]\nideal x").as_bytes());
    assert!(field.unwrap_err().message().contains("prime"));
    let module = module(&format!("ring ZZ[[t]][x]\nideal {n}-t, {p}*x"));
    let x = Polynomial::parse(&context(), module.ring(), "x").unwrap();
    let basis = module.standard_basis(&context()).unwrap();
    assert!(!basis.contains(&context(), &x).unwrap());
}

#[test]
fn many_monomials_lose_just_their_multiples() {
    let random = &mut random::Random::new(5);
    for rank in [1, 3] {
        let mut monomial = |_| {
            let [x, y, z] = [0; 3].map(|_| random.below(9));
            format!(
                "3*x^{x}*y^{y}*z^{}*gen({})",
                z + 8 - x,
                1 + random.below(rank)
            )
        };
        let list = Vec::from_iter((0..300).map(&mut monomial)).join(",");
        let module = module(&format!("ring QQ[x,y,z]\norder ds\nmodule {list}"));
        let [evident, mora] = [Method::Evident, Method::Mora].map(|method| {
            let mut context = context();
            context.set_method(method);
            module.standard_basis(&context).unwrap().to_string()
        });
        assert_eq!(evident, mora);
    }
}

#[test]
fn a_module_that_shifts_make_homogeneous_needs_no_race() {
    let file = "ring GF(7)[x,y,z]\norder c,dp\nmodule [(x+y+z)^5, (x-y)^3, z],
        [(x+2*y)^6, (y+3*z)^4, x*y], [(x+3*z)^6, (x+y)^4, z^2], [(y+z)^7, (x+z)^5, y^3]";
    let (mut context, journal) = (context(), std::sync::Arc::new(ecart::Journal::new()));
    context
        .set_option("unstable_tuning", "sprint_work=0,without=evident")
        .unwrap();
    context.set_journal(Some(journal.clone()));
    let basis = module(file).standard_basis(&context).unwrap();
    let routes = journal.explanation().routes;
    assert!(routes.len() == 1 && routes[0].0 == "mora", "{routes:?}");
    context.set_method(Method::Lazard);
    assert_eq!(
        leading(&basis),
        leading(&module(file).standard_basis(&context).unwrap())
    );
}

#[test]
fn a_bounded_basis_starts_with_the_relation_too() {
    let module = module("ring ZZ[[s,t]][x,y]\nideal 2-t, t, x+y");
    let first = module
        .standard_basis_up_to(&context(), 3)
        .unwrap()
        .elements()
        .next();
    assert_eq!(first.unwrap().to_string(), "2-t");
}
