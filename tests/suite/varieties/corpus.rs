//! The problems of `corpus/varieties`, whose answers come from other systems and from theory.

use super::{Answer, items, multiplicity, plucker, point};
use crate::support::program::json;
use crate::support::{files, setting};

/// These take long without optimisation, and are left to `make test-varieties`.
const LARGE: &[&str] = &[
    "grassmannian-2-7",
    "grassmannian-3-6",
    "linear-5-12",
    "points-tower",
];

#[test]
fn every_sampled_weight_has_its_multiplicity_or_lies_outside() {
    for path in files("corpus/varieties", "txt") {
        let name = path.file_stem().unwrap().to_str().unwrap();
        if setting("ECART_LARGE_VARIETIES", 0) == 0 && LARGE.iter().any(|x| name.starts_with(x)) {
            continue;
        }
        let known = std::fs::read(path.with_extension("json")).unwrap();
        let known: serde_json::Value = serde_json::from_slice(&known).unwrap();
        let found = Answer::of(&std::fs::read_to_string(&path).unwrap());
        assert_eq!(found.0["dimension"], known["dimension"], "{name}");
        if !known["f_vector"].is_null() {
            assert_eq!(found.0["f_vector"], known["f_vector"], "{name}");
        }
        if let Some(lines) = known["lineality"]
            .as_u64()
            .filter(|_| !found.cells().is_empty())
        {
            assert_eq!(items(&found.0["lineality"]).len() as u64, lines, "{name}");
        }
        let at = |weight: &serde_json::Value| {
            found.cells_at(&point(weight.as_str().unwrap().split(',')))
        };
        for sample in known["on"].as_array().into_iter().flatten() {
            let cells = at(&sample["weight"]);
            let dimension = sample.get("dimension").unwrap_or(&known["dimension"]);
            assert!(!cells.is_empty(), "{name}: {sample}");
            for cell in cells {
                assert_eq!(
                    multiplicity(cell),
                    sample["multiplicity"],
                    "{name}: {sample}"
                );
                assert_eq!(&cell["dimension"], dimension, "{name}: {sample}");
            }
        }
        for weight in known["off"].as_array().into_iter().flatten() {
            assert!(at(weight).is_empty(), "{name}: {weight}");
        }
    }
}

/// The counts are those of Speyer and Sturmfels, and of Herrmann, Jensen, Joswig and Sturmfels.
#[test]
fn grassmannians_have_their_known_orbits() {
    let known: [(u8, usize, &[u64]); 2] = [
        (6, 7, &[1, 65, 550, 1395, 1035]),
        (7, 125, &[1, 721, 16800, 124180, 386155, 522585, 252000]),
    ];
    for &(n, orbits, f_vector) in &known[..1 + usize::from(setting("ECART_LARGE_VARIETIES", 0) > 0)]
    {
        let found = Answer(json("variety --orbits", plucker::problem(3, n)));
        assert_eq!(found.0["f_vector"], serde_json::json!(f_vector));
        assert_eq!(found.cells().len(), orbits);
        assert!(found.cells().iter().all(|cell| multiplicity(cell) == 1));
    }
}
