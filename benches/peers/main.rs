//! The benchmark: Ecart and its peers, one process at a time.
//!
//! Each argument names a section of `docs/performance.md`, whose figures the run replaces. With
//! none, all run but the two of `make bench-real`. `problem NAME` prints a new problem of one of the corpus's families.

mod bases;
mod chart;
mod check;
mod families;
mod grounds;
mod ideals;
mod invariants;
mod page;
// The tests use more of it.
#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../../tests/suite/support/peers.rs"]
mod peers;
mod process;
#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../../tests/suite/support/random.rs"]
mod random;
mod real;
#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../../tests/suite/support/grounds.rs"]
mod rings;
mod scaling;
mod solve;
mod threads;
mod tiny;
mod tropical;
mod varieties;
mod witnesses;

type Section = (&'static str, fn() -> String);

const SECTIONS: [Section; 15] = [
    ("machine", page::machine),
    ("speed", bases::speed),
    ("real", real::real),
    ("shapes", real::shapes),
    ("threads", threads::section),
    ("tiny", tiny::section),
    ("grounds", grounds::section),
    ("tropical", tropical::section),
    ("varieties", varieties::section),
    ("hilbert", invariants::hilbert),
    ("resolve", invariants::resolve),
    ("scaling", scaling::section),
    ("witnesses", witnesses::section),
    ("frontier", bases::frontier),
    ("families", bases::families),
];

fn main() {
    let arguments: Vec<String> = std::env::args()
        .skip(1)
        .filter(|x| x != "--bench")
        .collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match arguments[..] {
        ["problem", name] => print!("{}", families::problem(name)),
        ["solve", job, threads, tuning] => solve::child(job, threads, tuning),
        ["variety", threads] => varieties::child(threads),
        ["invariant", job] => invariants::child(job),
        _ => {
            let known = |name: &&str| SECTIONS.iter().any(|section| section.0 == *name);
            assert!(
                arguments.iter().all(known),
                "no such section in {arguments:?}"
            );
            for (name, run) in SECTIONS {
                let is_usual = !matches!(name, "real" | "shapes");
                if arguments.is_empty() && is_usual || arguments.contains(&name) {
                    page::replace(name, &run());
                }
            }
        }
    }
}
