//! The edges, where text, flags and defaults meet the engine.

mod cuts;
mod laurent;
mod layout;
mod pasted;
mod primes;
mod saved;
mod torus;

use std::process::Command;

use crate::support::program::{PROGRAM, answer, finish, json, start};

#[test]
fn with_no_ordering_the_ring_is_the_one_written() {
    for (generators, member) in [
        ("1+t^2*x", false),
        ("2-t, 1+4*x", false),
        ("1+t*x+t^9*y^2", false),
        ("1+t", true),
        ("x, 1+t^2*x", true),
    ] {
        let file = format!("ring ZZ[[t]][x,y]\nideal {generators}\nelement 1");
        assert_eq!(json("member", file)["member"], member, "{generators}");
    }
    let saved = answer("std", "ring ZZ[[t]][x,y]\nideal x");
    assert!(saved.contains("\norder a(0,1,1),a(-1,0,0),dp\n"), "{saved}");
}

#[test]
fn a_picture_never_replaces_the_problem_file() {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/own-picture.txt");
    let problem = "ring QQ[x,y]\nprime 2\nideal x+y+2";
    std::fs::write(path, problem).unwrap();
    let child = start(Command::new(PROGRAM).args(["variety", "--svg", path, path]));
    assert!(finish(child, b"").errors.contains("is the problem file"));
    assert_eq!(std::fs::read_to_string(path).unwrap(), problem);
}

#[test]
fn a_result_whose_text_passes_the_memory_limit_is_printed_within_it() {
    let file = format!("ring QQ[x]\nideal {}", ["x"; 5000].join(","));
    // The text has 50 MB, and the process could not hold it twice.
    let script = "ulimit -d 90000; \"$0\" syz --threads 1 $1 - | wc -c";
    for flags in ["", "--json"] {
        let child = start(Command::new("sh").args(["-c", script, PROGRAM, flags]));
        let run = finish(child, file.as_bytes());
        assert_eq!(run.errors, "");
        assert!(run.output.trim().parse::<u64>().unwrap() > 4999 * 10_000);
    }
}
