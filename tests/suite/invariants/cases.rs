//! The cases of `corpus/operations.toml`.

use serde_json::{Map, Value};

use crate::support::program::json;
use crate::support::project;

#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    run: String,
    script: String,
    /// Values in the JSON, and lengths of its lists.
    #[serde(default)]
    keys: Map<String, Value>,
    #[serde(default)]
    lengths: Map<String, Value>,
}

#[test]
fn each_case_has_its_answer() {
    let text = std::fs::read_to_string(project("corpus/operations.toml")).unwrap();
    let cases: std::collections::BTreeMap<String, Case> = toml::from_str(&text).unwrap();
    assert!(cases.len() >= 14);
    for (name, case) in cases {
        let found = json(case.run.strip_prefix("ecart ").unwrap(), &case.script);
        assert!(case.keys.len() + case.lengths.len() > 0, "{name}");
        for (key, value) in case.keys {
            assert_eq!(found[key], value, "{name}");
        }
        for (key, length) in case.lengths {
            assert_eq!(found[key].as_array().unwrap().len(), length, "{name}");
        }
    }
}
