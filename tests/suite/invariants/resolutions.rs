//! Resolutions: exact, minimal where they say so, and in step with the Hilbert series.

use std::collections::BTreeMap;

use ecart::{BigInt, Grading, Module, Resolution};
use serde_json::json;

use super::{anywhere, assert_none_to_spare, germ, graded, image, module, seeds};
use crate::support::context;
use crate::support::program::{answer, json, refusal};

fn assert_exact(given: &Module, resolution: &Resolution, file: &str) {
    let (context, maps) = (&context(), resolution.maps());
    if resolution.ranks()[0] == given.rank().max(1) as usize {
        let is_same = match maps.first() {
            Some(first) => first.equals(context, given).unwrap(),
            None => given.generators().all(|f| f.is_zero()),
        };
        assert!(is_same, "the first map has another image in\n{file}");
    }
    for (index, map) in maps.iter().enumerate() {
        let kernel = map.syzygies(context).unwrap();
        let Some(next) = maps.get(index + 1) else {
            assert_eq!(resolution.is_complete(), kernel.is_empty(), "{file}");
            break;
        };
        assert!(
            next.generators().all(|s| image(&s, map).is_zero()),
            "map {index} in\n{file}"
        );
        assert!(
            next.contains_module(context, &kernel).unwrap(),
            "map {index} in\n{file}"
        );
    }
    for map in maps.iter().filter(|_| resolution.is_minimal()) {
        assert_none_to_spare(map, file);
    }
}

#[test]
fn graded_resolutions_are_minimal_and_give_the_hilbert_numerator() {
    let context = &context();
    for case in seeds(150).map(graded) {
        let (given, file) = (module(&case.file), &case.file);
        let grading = Grading::new(&case.weights, &case.shifts);
        let resolution = given.resolution(context, &grading, None).expect(file);
        assert!(
            resolution.is_minimal() && resolution.is_complete(),
            "{file}"
        );
        assert_exact(&given, &resolution, file);
        let mut sum = BTreeMap::<i64, BigInt>::new();
        for (degrees, sign) in resolution
            .degrees()
            .unwrap()
            .iter()
            .zip([1, -1].iter().cycle())
        {
            degrees
                .iter()
                .for_each(|&degree| *sum.entry(degree).or_default() += *sign);
        }
        sum.retain(|_, c| *c != BigInt::ZERO);
        let series = given.hilbert_series(context, &grading).unwrap();
        assert_eq!(sum, series.numerator().collect(), "{file}");

        let start = given.resolution(context, &grading, Some(2)).unwrap();
        assert_eq!(
            start.ranks(),
            Vec::from_iter(resolution.ranks().into_iter().take(3)),
            "{file}"
        );
        assert_exact(&given, &start, file);
    }
}

#[test]
fn inhomogeneous_resolutions_over_fields_keep_to_the_bound() {
    for (seed, order) in seeds(80).zip(["ds", "dp", "ls", "ds(1),dp"].into_iter().cycle()) {
        let file = &germ(seed, order);
        let given = module(file);
        let resolution = given
            .resolution(&context(), &Grading::default(), None)
            .expect(file);
        assert!(resolution.is_complete() && (resolution.is_minimal() || order.ends_with('p')));
        assert!(
            resolution.maps().len() <= given.ring().variables().len(),
            "{file}"
        );
        assert_exact(&given, &resolution, file);
    }
}

#[test]
fn resolutions_over_every_ground_ring_are_exact() {
    for file in anywhere(200) {
        let (given, length) = (module(&file), file.contains("ZZ/").then_some(3));
        let resolution = given
            .resolution(&context(), &Grading::default(), length)
            .expect(&file);
        assert!(resolution.is_complete() || length.is_some(), "{file}");
        assert_exact(&given, &resolution, &file);
    }
}

#[test]
fn known_resolutions() {
    for (flags, file, ranks, minimal, complete) in [
        (
            "",
            "ZZ[[t]][x]\nideal 2-t, 4*x",
            json!([1, 2, 1]),
            false,
            true,
        ),
        (
            "",
            "ZZ[x,y]\nideal 2, x, y",
            json!([1, 3, 3, 1]),
            false,
            true,
        ),
        (
            "--length 4",
            "ZZ/4[x]\nideal 2",
            json!([1, 1, 1, 1, 1]),
            true,
            false,
        ),
        ("--length 4", "ZZ/4[x]\nideal x", json!([1, 1]), true, true),
        ("--length 0", "QQ[x]\nideal x", json!([1]), true, false),
        ("", "QQ[x]\nideal 0", json!([1]), true, true),
        ("", "QQ[[x]]\nideal 1+x", json!([0]), true, true),
        (
            "",
            "QQ[[x,y]]\nmodule [1+x,y], [x,x*y]",
            json!([1, 1]),
            true,
            true,
        ),
        (
            "",
            "QQ[x,y]\nideal x+y^2, y^2",
            json!([1, 2, 1]),
            true,
            true,
        ),
        (
            "",
            "QQ[[t]][x,y]\nideal t*x, (1+t)*x*y+t*y^2, y^3",
            json!([1, 3, 4, 2]),
            true,
            true,
        ),
        (
            "",
            "(QQ[a]/(a^2+1))[x,y]\nideal x^2+y^2, x*(x-a*y)",
            json!([1, 2, 1]),
            true,
            true,
        ),
        (
            "",
            "(QQ[a,b])[x]\nideal a, b, x",
            json!([1, 3, 3, 1]),
            false,
            true,
        ),
    ] {
        let file = format!("ring {file}");
        let found = json(&format!("resolve {flags}"), &file);
        let found = ["ranks", "minimal", "complete"].map(|key| found[key].clone());
        assert_eq!(json!(found), json!([ranks, minimal, complete]), "{file}");
    }
    assert!(refusal("resolve", "ring ZZ/4[x]\nideal 2").contains("needs a length"));
    assert!(refusal("resolve", "ring (QQ[a]/(a^2))[x]\nideal a").contains("needs a length"));
}

#[test]
fn betti_numbers_depend_on_the_characteristic() {
    // The six-vertex triangulation of the real projective plane.
    let ideal = "a*b*c, a*b*f, a*c*e, a*d*e, a*d*f, b*c*d, b*d*e, b*e*f, c*d*f, c*e*f";
    let table = |field| {
        answer(
            "resolve",
            format!("ring {field}[a,b,c,d,e,f]\nideal {ideal}"),
        )
    };
    let rational = "       0  1  2 3\ntotal: 1 10 15 6\n    0: 1  .  . .\n    2: . 10 15 6\n";
    assert_eq!(table("QQ"), rational);
    assert!(table("GF(2)").ends_with("2: . 10 15 6 1\n    3: .  .  . 1 .\n"));
}
