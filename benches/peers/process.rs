//! One child process under a time limit, with its peak memory.

use std::fs::{self, File};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::{Duration, Instant};

use crate::peers::{Answer, PeerProblem, Route};

/// Macaulay2 takes about this long to start.
const MACAULAY2_START: f64 = 3.0;

pub struct Finished {
    pub output: String,
    pub seconds: f64,
    pub mebibytes: f64,
}

/// An answer, and the peak memory of the process that gave it.
pub struct Measured {
    pub answer: Answer,
    pub mebibytes: f64,
}

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A file in the benchmark's own folder.
pub fn scratch(name: &str, content: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("bench-{name}"));
    fs::write(&path, content).unwrap();
    path
}

/// The seconds that a peer gets.
pub fn peer_limit() -> f64 {
    std::env::var("PEER_SECONDS").map_or(10.0, |text| text.parse().expect("PEER_SECONDS"))
}

/// The seed of the problems that the benchmark draws.
pub fn seed() -> u64 {
    std::env::var("SEED").map_or(100, |text| text.parse().expect("SEED"))
}

/// `None` if the process fails or is still running at the limit.
#[expect(
    clippy::zombie_processes,
    reason = "wait4 reaps it, and gives its memory"
)]
pub fn run(command: &mut Command, input: &str, limit: f64) -> Option<Finished> {
    let output = scratch("output", "");
    command.stdin(File::open(scratch("input", input)).unwrap());
    command.stdout(File::create(&output).unwrap());
    let start = Instant::now();
    let child = command.stderr(Stdio::null()).process_group(0).spawn();
    let child = child.unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let (id, (done, waiting)) = (child.id() as libc::pid_t, mpsc::channel());
    let watchdog = std::thread::spawn(move || {
        if waiting
            .recv_timeout(Duration::from_secs_f64(limit))
            .is_err()
        {
            // SAFETY: this only signals the process group of the child.
            unsafe { libc::kill(-id, libc::SIGKILL) };
        }
    });
    let mut status = 0;
    // SAFETY: zero is a valid `rusage`, and both pointers outlive the call.
    let usage = unsafe {
        let mut usage: libc::rusage = std::mem::zeroed();
        libc::wait4(id, &mut status, 0, &mut usage);
        usage
    };
    let seconds = start.elapsed().as_secs_f64();
    done.send(()).ok();
    watchdog.join().unwrap();
    (status == 0).then(|| Finished {
        output: fs::read_to_string(output).unwrap(),
        seconds,
        mebibytes: usage.ru_maxrss as f64 / 1024.0,
    })
}

pub fn singular(script: &str, limit: f64) -> Option<Finished> {
    let mut command = Command::new("Singular");
    command.args(["-q", "--no-rc", "-t"]);
    run(&mut command, &format!("{script}\nquit;\n"), limit)
}

/// One run, or the median of three where that costs little.
pub fn measure(run: impl Fn() -> Option<Finished>) -> Option<Measured> {
    let once = || {
        let Finished {
            output, mebibytes, ..
        } = run()?;
        Answer::read(&output).map(|answer| Measured { answer, mebibytes })
    };
    let mut runs = vec![once()?];
    if runs[0].answer.seconds < 0.3 {
        runs.extend([once()?, once()?]);
    }
    runs.sort_by(|a, b| a.answer.seconds.total_cmp(&b.answer.seconds));
    Some(runs.swap_remove(runs.len() / 2))
}

/// The three routes of the peers. Singular's plain `std` gets the whole limit, since it is shown.
/// Each other route gets only as long as it could still be the best.
pub fn peers(problem: &str) -> Vec<(Route, Measured)> {
    let (problem, mut limit, mut found) = (PeerProblem::read(problem), peer_limit(), Vec::new());
    for route in [
        Route::Singular,
        Route::SingularHomogenised,
        Route::Macaulay2,
    ] {
        let Some(script) = problem.script(route) else {
            continue;
        };
        let measured = measure(|| match route {
            Route::Macaulay2 => {
                let mut command = Command::new("M2");
                command.arg("--script").arg(scratch("script.m2", &script));
                run(&mut command, "", limit + MACAULAY2_START)
            }
            _ => singular(&script, limit + 0.2),
        });
        if let Some(measured) = measured {
            limit = limit.min(1.2 * measured.answer.seconds);
            found.push((route, measured));
        }
    }
    found
}
