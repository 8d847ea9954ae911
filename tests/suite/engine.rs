//! The engine against the paper's algorithm, and against itself on other generators.

use std::path::{Path, PathBuf};

use ecart::{Module, Result};

use crate::reference::algebra::leading_term;
use crate::reference::cases::{Case, for_samples, general};
use crate::reference::paper::Paper;
use crate::support::leading::{Term, canonical, terms};
use crate::support::project;

fn leading_terms(case: &Case, module: &Module) -> Result<Vec<Term>> {
    let leading = module.standard_basis(&case.context)?.leading_module();
    Ok(terms(leading.generators().map(|term| term.to_string())))
}

#[test]
fn every_method_finds_the_leading_module_of_the_papers_algorithm() {
    for_samples(general(), 400, |case, sample, _| {
        let paper = Paper::new(&case.algebra, 20_000);
        let Some(basis) = paper.standard_basis(&case.plain(&case.module)) else {
            return Ok(false);
        };
        let leads = (basis.iter()).map(|g| case.algebra.write(&leading_term(g), sample.rank));
        let expected = canonical(sample.ground, terms(leads));
        for method in ["auto", "mora", "lazard"] {
            let mut case = Case::read(&case.file);
            case.context.set_option("method", method)?;
            assert_eq!(
                leading_terms(&case, &case.module)?,
                expected,
                "{method}{case}"
            );
        }
        Ok(true)
    });
}

#[test]
fn reordering_and_rescaling_by_units_leave_the_leading_module_alone() {
    for_samples(general(), 300, |case, sample, random| {
        let algebra = &case.algebra;
        let mut generators = case.plain(&case.module);
        random.shuffle(&mut generators);
        for g in &mut generators {
            // 7 is prime to every modulus, and what lies below 1 keeps a unit a unit.
            let scale = random.pick(&[1, -1, if sample.ground == "ZZ" { -1 } else { 7 }]);
            let (constant, mut unit) = (algebra.constant(scale), case.factor(random));
            unit.retain(|m, _| constant.keys().all(|one| m < one));
            unit.extend(constant);
            *g = algebra.mul(&unit, g);
        }
        let expected = leading_terms(case, &case.module)?;
        for other in [case.handles(&generators)?, case.other_generators(random)?] {
            assert_eq!(leading_terms(case, &other)?, expected, "{other}{case}");
        }
        Ok(true)
    });
}

#[test]
fn the_reference_divides_as_the_paper_promises() {
    for_samples(general(), 200, |case, _, random| {
        let (f, divisors) = (case.member(random), case.plain(&case.module));
        let Some(identity) = Paper::new(&case.algebra, 5000).weak(&f, &divisors) else {
            return Ok(false);
        };
        let algebra = &case.algebra;
        let claim = crate::reference::conditions::Claim {
            algebra,
            f,
            divisors,
            identity,
        };
        claim.assert_weak(case);
        Ok(true)
    });
}

/// The folders of `src/basis`, in the order of the table in its design note.
fn layers() -> Vec<String> {
    let note = std::fs::read_to_string(project("src/basis/mod.rs")).unwrap();
    let rows = note
        .lines()
        .filter_map(|line| line.strip_prefix("//! | [`"));
    rows.map(|row| row[..row.find('`').unwrap()].to_owned())
        .collect()
}

/// Each source file below a folder, with its depth there, and its code without comments and tests.
fn sources(folder: &Path, depth: usize) -> Vec<(PathBuf, usize, String)> {
    let mut all = Vec::new();
    for path in folder
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path())
    {
        if path.is_dir() {
            all.extend(sources(&path, depth + 1));
            continue;
        }
        let text = std::fs::read_to_string(&path).unwrap();
        let lines = text.lines().take_while(|&line| line != "mod tests {");
        let code = lines.filter(|line| !line.trim_start().starts_with("//"));
        let depth = depth - usize::from(path.ends_with("mod.rs"));
        all.push((path, depth, code.collect()));
    }
    all
}

#[test]
fn each_folder_of_the_engine_uses_only_those_above_it() {
    let (layers, root) = (layers(), project("src/basis"));
    let folders = root.read_dir().unwrap().map(|entry| entry.unwrap().path());
    assert_eq!(
        folders.filter(|path| path.is_dir()).count(),
        layers.len() + 1,
        "and `tests`"
    );
    // The last folder may use all, and so also what the root exports.
    for (place, layer) in layers[..layers.len() - 1].iter().enumerate() {
        for (path, depth, code) in sources(&root.join(layer), 2) {
            for prefix in ["crate::basis::".to_owned(), "super::".repeat(depth)] {
                for rest in code.split(&prefix).skip(1) {
                    let name = &rest[..rest.find(|c: char| !c.is_alphanumeric()).unwrap()];
                    assert!(
                        layers[..=place].iter().any(|x| x == name),
                        "{path:?} uses {rest:.40}"
                    );
                }
            }
            assert!(
                layer == "plan" || !code.contains(".race("),
                "{path:?} runs a race"
            );
            assert!(!code.contains("cfg!(test)"), "{path:?}");
        }
    }
}
