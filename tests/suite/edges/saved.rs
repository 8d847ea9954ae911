//! Bases and checkpoints that earlier releases saved open whole, and keep their meaning.

use ecart::{Context, Cut, Problem};

use crate::support::program::{answer, run};
use crate::support::project;

#[test]
fn saved_bases_of_version_1_keep_their_generators_and_their_cut() {
    let whole = Cut::default();
    for (name, cut, member) in [
        ("default-ordering", whole, "yes\n"),
        ("certified", whole, "yes\n"),
        ("module", whole, "yes\n"),
        ("degree-bound", Cut::new(None, Some(2)), ""),
        ("precision", Cut::new(Some(3), None), ""),
        ("truncated", Cut::new(Some(4), None), ""),
    ] {
        let path = project(&format!("tests/saved/version-1/{name}.txt"));
        let text = std::fs::read_to_string(path).unwrap();
        for text in [format!("\u{feff}{}", text.replace('\n', "\r\n")), text] {
            let problem = Problem::parse(&Context::new(), text.as_bytes()).unwrap();
            let saved = text.lines().filter_map(|line| line.strip_prefix("  "));
            let read = problem.module().generators().map(|f| f.to_string());
            assert!(saved.map(|f| f.trim_end_matches(',')).eq(read), "{name}");
            assert_eq!(problem.module().cut(), cut, "{name}");
            assert_eq!(run("member -", &text).output, member, "{name}");
        }
    }
}

#[test]
fn a_checkpoint_of_version_1_is_continued_and_no_step_is_repeated() {
    let read = |name| std::fs::read_to_string(project(&format!("tests/saved/checkpoint-1/{name}")));
    let (problem, saved) = (
        read("conic.txt").unwrap(),
        read("conic.checkpoint").unwrap(),
    );
    let path = format!("{}/saved.checkpoint", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, &saved).unwrap();
    let continued = answer(
        &format!("variety --json --threads 1 --checkpoint {path}"),
        &problem,
    );
    assert_eq!(continued, answer("variety --json", &problem));
    let whole = std::fs::read_to_string(&path).unwrap();
    // The curve has 11 cells and 5 vertices, and the first line names the problem.
    assert!(
        whole.starts_with(&saved) && whole.lines().count() == 17,
        "{whole}"
    );
}
