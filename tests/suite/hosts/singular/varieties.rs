//! `corpus/varieties` through the plugin, with gfanlib as the judge of which cone holds a weight.

use serde_json::Value;

use super::assert_expectations;
use crate::support::{files, setting};

const QUICK: [&str; 9] = [
    "binomial",
    "boundary",
    "empty",
    "grassmannian-2-5",
    "mixed",
    "nonreduced",
    "plane",
    "reducible",
    "reported",
];

const PROCEDURES: &str = r#"LIB "gfan.lib";
    proc maximalCones(fan F) {
      list all; int i;
      for (int d = dimension(F); d >= linealityDimension(F); d--) {
        for (i = numberOfConesOfDimension(F, d, 1); i > 0; i--) {
          all[size(all) + 1] = getCone(F, d, i, 1);
        }
      }
      return(all);
    }
    proc multiplicityAt(intvec point) {
      for (int i = size(cones); i > 0; i--) {
        if (containsInSupport(cones[i], point)) { return(getMultiplicity(cones[i])); }
      }
      return(0);
    }
"#;

/// The commands that leave the maximal cones of a problem file's variety in `cones`.
fn variety_of(file: &str) -> String {
    let value = |keyword| file.lines().find_map(|line| line.strip_prefix(keyword));
    let (ground, names) = value("ring ").unwrap().split_once('[').unwrap();
    let characteristic = match ground {
        "QQ" => "0",
        field => field.trim_matches(['G', 'F', '(', ')']),
    };
    let order = if names.starts_with('[') {
        "(ds(1),dp)"
    } else {
        "dp"
    };
    let names = names.replace("]][", ",").replace(['[', ']'], "");
    let generators = file.split_once("\nideal").unwrap().1;
    let generators = generators.split("\nsymmetry").next().unwrap();
    let prime = value("prime ").unwrap_or("0");
    format!(
        "ring r={characteristic},({names}),{order};\nideal I={generators};\n\
         list cones=maximalCones(ecartTropicalVariety(I,{prime}));\n"
    )
}

/// A weight such as `1,-1/2` as integers, with −1 in front of it unless the valuation is trivial.
fn point_of(weight: &Value, is_trivial: bool) -> String {
    let fraction = |entry: &str| {
        let (above, below) = entry.split_once('/').unwrap_or((entry, "1"));
        (above.parse::<i64>().unwrap(), below.parse::<i64>().unwrap())
    };
    let entries = weight.as_str().unwrap().split(',').map(fraction);
    let first = (!is_trivial).then_some((-1, 1));
    let entries: Vec<(i64, i64)> = first.into_iter().chain(entries).collect();
    let clears = |n: &i64| entries.iter().all(|entry| n % entry.1 == 0);
    let common = (1..).find(clears).unwrap();
    let scaled = |(above, below): &(i64, i64)| (above * common / below).to_string();
    Vec::from_iter(entries.iter().map(scaled)).join(",")
}

#[test]
fn each_sampled_weight_has_its_multiplicity_in_the_fan() {
    let (all, mut count) = (setting("ECART_ALL_VARIETIES", 0) != 0, 0);
    for path in files("corpus/varieties", "txt") {
        let name = path.file_name().unwrap().to_str().unwrap();
        if !all && !QUICK.iter().any(|family| name.starts_with(family)) {
            continue;
        }
        let file = std::fs::read_to_string(&path).unwrap();
        let answer = std::fs::read_to_string(path.with_extension("json")).unwrap();
        let answer: Value = serde_json::from_str(&answer).unwrap();
        let list = |key: &str| answer[key].as_array().unwrap().iter();
        let on = list("on").map(|x| (&x["weight"], x["multiplicity"].as_u64().unwrap()));
        let mut script = PROCEDURES.to_owned() + &variety_of(&file);
        for (weight, multiplicity) in on.chain(list("off").map(|weight| (weight, 0))) {
            let point = point_of(weight, file.contains("valuation trivial"));
            script +=
                &format!("expect(multiplicityAt(intvec({point}))=={multiplicity},{weight});\n");
        }
        assert_expectations(name, &script);
        count += 1;
    }
    assert!(count >= QUICK.len());
}
