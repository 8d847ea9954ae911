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

/// Homogeneous maps that compose to zero are exact if the series of their cokernels add up.
fn assert_graded_exact(given: &Module, resolution: &Resolution, grading: &Grading, file: &str) {
    let (maps, degrees) = (resolution.maps(), resolution.degrees().unwrap());
    let terms = |module: &Module, degrees: &[i64]| {
        let series = module.hilbert_series(&context(), &Grading::new(&grading.weights, degrees));
        Vec::from_iter(series.expect(file).numerator())
    };
    let mut cokernel = terms(given, &grading.degrees);
    for (index, own) in degrees.iter().enumerate() {
        let free = own.iter().map(|&degree| (degree, BigInt::from(1)));
        let found = maps
            .get(index)
            .map_or(free.clone().collect(), |map| terms(map, own));
        assert_eq!(sum(found), sum(cokernel.clone()), "map {index} in\n{file}");
        cokernel = free
            .chain(cokernel.into_iter().map(|(degree, c)| (degree, -c)))
            .collect();
    }
    for pair in maps.windows(2) {
        assert!(
            pair[1].generators().all(|s| image(&s, &pair[0]).is_zero()),
            "{file}"
        );
    }
    let vectors = maps.iter().flat_map(Module::generators);
    let mut entries =
        vectors.flat_map(|f| (0..f.rank() as usize).map(move |index| f.entry(index).unwrap()));
    assert!(
        entries.all(|f| f.is_zero() || f.degree().unwrap() > 0),
        "{file}"
    );
}

/// The non-zero terms of a sum of terms.
fn sum(terms: impl IntoIterator<Item = (i64, BigInt)>) -> BTreeMap<i64, BigInt> {
    let mut sum = BTreeMap::<i64, BigInt>::new();
    terms
        .into_iter()
        .for_each(|(degree, c)| *sum.entry(degree).or_default() += c);
    sum.retain(|_, c| *c != BigInt::ZERO);
    sum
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
        assert_graded_exact(&given, &resolution, &grading, file);
        if let Some(first) = resolution
            .maps()
            .first()
            .filter(|map| map.rank() == given.rank())
        {
            assert!(first.equals(context, &given).unwrap(), "{file}");
        }

        let start = given.resolution(context, &grading, Some(2)).unwrap();
        assert_eq!(
            start.ranks(),
            Vec::from_iter(resolution.ranks().into_iter().take(3)),
            "{file}"
        );
        assert_eq!(start.is_complete(), resolution.maps().len() <= 2, "{file}");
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
fn units_are_cancelled_where_syzygies_swell() {
    let ideal = "x^5+y^4*z+z^7+x*y*z^2, x^2*y+z^5+y^6, x*z^2+y^5+x^4*y, x*y*z+x^6, y^3*z^2";
    let given = module(&format!("ring GF(32003)[[x,y,z]]\nideal {ideal}"));
    let resolution = given
        .resolution(&context(), &Grading::default(), None)
        .unwrap();
    let (maps, ranks) = (resolution.maps(), resolution.ranks());
    assert!(maps[0].equals(&context(), &given).unwrap());
    for pair in maps.windows(2) {
        assert!(pair[1].generators().all(|s| image(&s, &pair[0]).is_zero()));
    }
    // The last rank is the dimension of the socle.
    let maximal = Module::parse(&context(), given.ring(), "x, y, z").unwrap();
    let bases = [
        given.standard_basis(&context()),
        given.quotient(&context(), &maximal),
    ];
    let [whole, less] =
        bases.map(|x| x.unwrap().quotient_dimension(&context()).unwrap().unwrap() as usize);
    assert_eq!(ranks, [1, 5, 4 + whole - less, whole - less]);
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
        (
            "",
            "QQ[x,y,z]\nideal y^2-x*z, x^3-y*z, z^2-x^2*y",
            json!([1, 3, 2]),
            true,
            true,
        ),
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
            json!([1, 3, 3, 1]),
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
