//! The traversal in steps, and its checkpoint file.

use std::path::PathBuf;
use std::process::Command;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use ecart::{ErrorKind, Problem, Traversal, Tropical, VarietyOptions};

use crate::support::program::{PROGRAM, answer, finish, refusal, start};
use crate::support::random::Random;
use crate::support::{context, project};

fn text(name: &str) -> String {
    std::fs::read_to_string(project(&format!("corpus/varieties/{name}-s1.txt"))).unwrap()
}

fn tropical(name: &str) -> Tropical {
    let problem = Problem::parse_tropical(&context(), text(name).as_bytes()).unwrap();
    Tropical::of_problem(&context(), &problem).unwrap()
}

fn fresh_file(name: &str) -> PathBuf {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}.checkpoint"));
    let _ = std::fs::remove_file(&path);
    path
}

#[test]
fn outcomes_may_come_from_elsewhere_in_any_order_and_twice() {
    let (context, options, mut random) = (context(), VarietyOptions::default(), Random::new(1));
    for name in ["mixed-p3", "reducible-apart-p2", "plane-cubic-p2"] {
        let tropical = tropical(name);
        let [driver, worker] =
            [0, 1].map(|_| Traversal::new(&context, &tropical, &options).unwrap());
        let mut outcomes = Vec::new();
        loop {
            while let Some(task) = driver.next_task(&context).unwrap() {
                outcomes.push(worker.step(&context, &task).unwrap());
            }
            random.shuffle(&mut outcomes);
            let Some(outcome) = outcomes.pop() else { break };
            assert!(driver.finish(&context).is_err());
            (0..1 + random.below(2)).for_each(|_| driver.absorb(&context, &outcome).unwrap());
        }
        let whole = tropical.variety(&context, &options).unwrap();
        assert_eq!(driver.finish(&context).unwrap(), whole);
    }
}

#[test]
fn a_wrong_outcome_is_refused_or_fails_a_check() {
    let (context, options) = (context(), VarietyOptions::default());
    let new = |name| Traversal::new(&context, &tropical(name), &options).unwrap();
    let (driver, other) = (new("curve-conic-p2"), new("curve-elliptic-p3"));
    let task = driver.next_task(&context).unwrap().unwrap();
    let outcome = driver.step(&context, &task).unwrap();
    assert!(
        other
            .step(&context, &task)
            .unwrap_err()
            .message()
            .contains("another problem")
    );
    for bad in [
        &task,
        "{}",
        &outcome.replace("\"part\":0", "\"part\":7"),
        &outcome.replace("\"rays\":[[", "\"rays\":[[1,"),
    ] {
        assert_eq!(
            driver.absorb(&context, bad).unwrap_err().kind(),
            ErrorKind::InvalidArgument
        );
    }
    driver
        .absorb(
            &context,
            &outcome.replace("\"multiplicity\":", "\"multiplicity\":1"),
        )
        .unwrap();
    let failure = loop {
        match driver.next_task(&context) {
            Ok(task) => driver
                .absorb(&context, &driver.step(&context, &task.unwrap()).unwrap())
                .unwrap(),
            Err(error) => break error,
        }
    };
    assert!(failure.message().contains("do not balance"), "{failure}");
}

#[test]
fn a_file_that_is_cut_anywhere_is_continued() {
    let (problem, path) = (text("mixed-p3"), fresh_file("cut"));
    let command = format!("variety --json --threads 1 --checkpoint {}", path.display());
    let expected = answer("variety --json", &problem);
    assert_eq!(answer(&command, &problem), expected);
    let whole = std::fs::read(&path).unwrap();
    let lines = |bytes: &[u8]| bytes.iter().filter(|&&x| x == b'\n').count();
    for length in [
        10,
        whole.len() / 3,
        whole.len() / 2,
        whole.len() - 1,
        whole.len(),
    ] {
        std::fs::write(&path, &whole[..length]).unwrap();
        assert_eq!(answer(&command, &problem), expected);
        assert_eq!(
            lines(&std::fs::read(&path).unwrap()),
            lines(&whole),
            "no step is done twice"
        );
    }
}

#[test]
fn a_file_of_anything_else_is_refused_and_kept() {
    let (problem, path) = (text("curve-conic-p2"), fresh_file("other"));
    let flag = format!("--checkpoint {}", path.display());
    answer(&format!("variety {flag}"), &problem);
    let whole = std::fs::read_to_string(&path).unwrap();
    for (command, contents, cause) in [
        ("complex", &*whole, "another problem"),
        ("variety --prime 3", &whole, "another problem"),
        (
            "variety",
            &whole.replace("\"version\":1", "\"version\":2"),
            "format version 2",
        ),
        (
            "variety",
            &whole.replacen("ridge", "bridge", 1),
            "is damaged",
        ),
        ("variety", "my notes", "some other file"),
    ] {
        std::fs::write(&path, contents).unwrap();
        assert!(
            refusal(&format!("{command} {flag}"), &problem).contains(cause),
            "{cause}"
        );
        assert_eq!(std::fs::read_to_string(&path).unwrap(), contents);
    }
}

#[test]
fn a_failed_write_is_reported_and_loses_nothing() {
    let (problem, path) = (text("curve-canonical-p2"), fresh_file("full"));
    let command = format!("variety --checkpoint {}", path.display());
    let script = format!("trap '' XFSZ; ulimit -f 4; exec {PROGRAM} {command} -");
    let run = finish(
        start(Command::new("sh").args(["-c", &script])),
        problem.as_bytes(),
    );
    assert!(
        run.status == Some(1) && run.errors.contains("cannot write the checkpoint"),
        "{run:?}"
    );
    let mut kept = std::fs::read_to_string(&path).unwrap();
    kept.truncate(kept.rfind('\n').unwrap());
    assert!(kept.lines().count() > 2);
    assert_eq!(answer(&command, &problem), answer("variety", &problem));
    assert!(std::fs::read_to_string(&path).unwrap().starts_with(&kept));
}

#[test]
fn progress_counts_cells_and_a_cancelled_call_is_continued() {
    let (tropical, mut options) = (tropical("grassmannian-2-6-p3"), VarietyOptions::default());
    options.checkpoint = Some(fresh_file("cancelled"));
    let (mut stopping, seen) = (context(), Arc::new(AtomicU64::new(0)));
    let ridges = seen.clone();
    stopping.set_progress(move |progress| {
        ridges.store(progress.ridges, Relaxed);
        progress.cells == 0
    });
    match tropical.variety(&stopping, &options) {
        Err(error) => assert!(error.kind() == ErrorKind::Cancelled && seen.load(Relaxed) <= 105),
        // The whole walk can fit between two reports.
        Ok(variety) => assert_eq!(variety.cells().len(), 105),
    }
    assert_eq!(
        tropical.variety(&context(), &options).unwrap().f_vector(),
        [1, 25, 105, 105]
    );
}
