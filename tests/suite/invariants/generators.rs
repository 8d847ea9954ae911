//! Generators with none to spare, and kernels.

use ecart::Module;
use serde_json::json;

use super::{anywhere, assert_none_to_spare, germ, graded, image, module, seeds, with_generators};
use crate::support::context;
use crate::support::program::json;

/// The generators, with some sums and multiples of them in front.
fn padded(list: &Module) -> Module {
    let context = &context();
    let variable = ecart::Polynomial::variable(list.ring(), 0).unwrap();
    let pairs = list.generators().zip(list.generators().rev());
    let sums = pairs.map(|(f, g)| f.add(context, &variable.mul(context, &g).unwrap()).unwrap());
    with_generators(list, sums.chain(list.generators()))
}

#[test]
fn the_module_stays_and_no_generator_is_spare() {
    let files = anywhere(150).chain(seeds(40).map(|seed| graded(seed).file));
    for file in files.chain(seeds(20).map(|seed| germ(seed, "ds"))) {
        let given = module(&file);
        let [short, long] = [given.clone(), padded(&given)].map(|list| {
            let found = list.minimal_generators(&context()).expect(&file);
            assert!(
                found.generators.equals(&context(), &given).unwrap(),
                "{file}"
            );
            assert_none_to_spare(&found.generators, &file);
            (found.generators.len(), found.least)
        });
        for (one, other) in [(short, long), (long, short)] {
            assert!(
                !one.1 || one.0 <= other.0,
                "the list is not least in\n{file}"
            );
        }
    }
}

#[test]
fn least_is_claimed_just_where_it_is_proved() {
    for (ring, generators, expected, least) in [
        ("ZZ[x]", "2*x, 3*x", json!(["x"]), true),
        ("ZZ[x]", "4, 2*x, x^2", json!(["4", "2*x", "x^2"]), false),
        (
            "ZZ/8[x]",
            "4, 2*x, x^2, 4*x",
            json!(["4", "2*x", "x^2"]),
            true,
        ),
        (
            "ZZ/1009^2[x]",
            "1009*x, x^2, x^3",
            json!(["1009*x", "x^2"]),
            true,
        ),
        (
            "QQ[[t]][x]",
            "t*x/(1-t), t^2*x, x^2",
            json!(["(t*x)/(1-t)", "x^2"]),
            true,
        ),
        (
            "QQ[x,y]\norder wp(2,3)",
            "x^3-y^2, x*y, x^4, y^3",
            json!(["x^3-y^2", "x*y"]),
            true,
        ),
        ("QQ[x]", "0, 0", json!([]), true),
    ] {
        let found = json("mingens", format!("ring {ring}\nideal {generators}"));
        assert_eq!(
            found,
            json!({"generators": expected, "least": least}),
            "{ring}"
        );
    }
}

#[test]
fn a_kernel_is_the_projection_of_the_syzygies_of_both_lists() {
    let context = &context();
    for file in anywhere(150) {
        let both = module(&file);
        let count = both.len().div_ceil(2);
        let own = with_generators(&both, both.generators().take(count));
        let other = with_generators(&both, both.generators().skip(count));
        let kernel = own.modulo(context, &other).expect(&file);
        let images = with_generators(&both, kernel.generators().map(|s| image(&s, &own)));
        assert!(other.contains_module(context, &images).unwrap(), "{file}");
        let projections = both.syzygies(context).unwrap().generators().map(|s| {
            let entries = Vec::from_iter((0..count).map(|index| s.entry(index).unwrap()));
            ecart::Polynomial::vector(context, both.ring(), &entries).unwrap()
        });
        let projections = with_generators(&kernel, projections);
        assert!(
            kernel.contains_module(context, &projections).unwrap(),
            "{file}"
        );
        assert_none_to_spare(&kernel, &file);
    }
}
