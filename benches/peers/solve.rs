//! Ecart's side: one call with default options, in a process of its own.

use std::io::Read;
use std::process::Command;
use std::time::Instant;

use ecart::{Context, Problem, Tropical};

use crate::process::{self, Measured};

/// The seconds that Ecart gets.
pub const LIMIT: f64 = 60.0;
/// The calls in the job `loop`, for problems that take microseconds.
pub const ROUNDS: usize = 1000;

/// Times a job of [`child`]; 0 threads are all.
pub fn measure(job: &str, problem: &str, threads: usize) -> Option<Measured> {
    measure_tuned(job, problem, threads, "", LIMIT)
}

/// The same with changes to the tuning, and another limit.
pub fn measure_tuned(
    job: &str,
    problem: &str,
    threads: usize,
    tuning: &str,
    limit: f64,
) -> Option<Measured> {
    process::measure(|| {
        let mut command = Command::new(std::env::current_exe().unwrap());
        command.args(["solve", job, &threads.to_string(), tuning]);
        process::run(&mut command, problem, limit)
    })
}

/// Answers the problem on standard input as the peers' scripts do.
pub fn child(job: &str, threads: &str, tuning: &str) {
    let (mut context, mut file) = (Context::new(), Vec::new());
    context.set_threads(threads.parse().unwrap());
    context.set_option("unstable_tuning", tuning).unwrap();
    std::io::stdin().read_to_end(&mut file).unwrap();
    let problem = Problem::parse(&context, &file).unwrap();
    let start = Instant::now();
    let basis = match job {
        "std" => problem.module().standard_basis(&context),
        "loop" => {
            let once = || problem.module().standard_basis(&context);
            (1..ROUNDS).fold(once(), |_, _| once())
        }
        "lift" => problem.module().lift(&context).map(|lift| lift.basis),
        _ => Tropical::padic(&context, problem.module(), &problem.prime().unwrap())
            .and_then(|ideal| ideal.initial_ideal(&context, &problem.weight().unwrap())),
    };
    println!("milliseconds {}", 1e3 * start.elapsed().as_secs_f64());
    let basis = basis.unwrap();
    let shown = match job {
        "std" | "loop" | "lift" => basis.leading_module(),
        _ => basis.as_module().clone(),
    };
    shown.generators().for_each(|f| println!("term {f}"));
    println!("finished");
}
