//! The installed product, in Singular, in Macaulay2 and in other people's builds.

mod installation;
mod macaulay2;
mod singular;

use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use std::time::Duration;

use crate::manual::{blocks, pages};
use crate::support::leading::{canonical, terms};
use crate::support::peers::PeerProblem;
use crate::support::program::{PROGRAM, finish, start};
use crate::support::{expected_leading, files};

/// An empty folder among the build's files.
fn fresh_folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    if folder.exists() {
        std::fs::remove_dir_all(&folder).unwrap();
    }
    std::fs::create_dir_all(&folder).unwrap();
    folder
}

/// A command without what Cargo and make put into the environment, so that it finds only the
/// installed library. A hang becomes a failure.
fn user(program: &str) -> Command {
    let mut command = Command::new("timeout");
    command.args(["--foreground", "--signal=KILL", "900", program]);
    let folders = ["DESTDIR", "BINDIR", "LIBDIR", "INCLUDEDIR", "DATADIR"];
    for name in ["LD_LIBRARY_PATH", "MAKEFLAGS", "MAKELEVEL"]
        .iter()
        .chain(&folders)
    {
        command.env_remove(name);
    }
    command
}

/// Makes `make install` take the libraries that were built for the tests.
fn with_test_build(command: &mut Command) -> &mut Command {
    static BUILT: OnceLock<PathBuf> = OnceLock::new();
    let built = BUILT.get_or_init(|| {
        let (built, tests) = (fresh_folder("built"), std::env::current_exe().unwrap());
        for name in ["libecart.so", "libecart.a"] {
            std::os::unix::fs::symlink(tests.with_file_name(name), built.join(name)).unwrap();
        }
        std::os::unix::fs::symlink(PROGRAM, built.join("ecart")).unwrap();
        built
    });
    let command = command.env("BUILT", built).env("CXXFLAGS", "-O1 -Werror");
    let mut query = user("pkg-config");
    let version = succeed(query.args(["--modversion", "Singular"]), "");
    let objects = format!("singular-{}", version.trim());
    command.env("OBJECTS", built.with_file_name(objects))
}

/// What a command prints, if it succeeds.
fn succeed(command: &mut Command, input: &str) -> String {
    let run = finish(start(command), input.as_bytes());
    let (output, errors) = (&run.output, &run.errors);
    assert_eq!(run.status, Some(0), "{input}\n{output}\n{errors}");
    run.output
}

/// The prefix of the one installation that the hosts' tests share. It is staged with `DESTDIR`, so
/// they also show that the files work after a move.
fn prefix() -> &'static Path {
    static PREFIX: OnceLock<PathBuf> = OnceLock::new();
    PREFIX.get_or_init(|| {
        let stage = fresh_folder("the stage");
        let mut make = user("make");
        make.args(["install", "PREFIX=/opt/ecart"]);
        succeed(with_test_build(&mut make).env("DESTDIR", &stage), "");
        stage.join("opt/ecart")
    })
}

/// Runs `corpus/tiny` in a host. For each problem its script prints a line `leading`, followed by
/// the host's own leading terms of the basis, each after a blank.
fn assert_tiny_corpus(script: impl Fn(&PeerProblem) -> String, run: impl Fn(&str) -> String) {
    let paths = files("corpus/tiny", "txt");
    let read = |path| PeerProblem::read(&std::fs::read_to_string(path).unwrap());
    let problems: Vec<PeerProblem> = paths.iter().map(read).collect();
    let output = run(&problems.iter().map(script).collect::<String>());
    let answers: Vec<&str> = output.lines().collect();
    assert_eq!(answers.len(), paths.len(), "{output}");
    for ((path, problem), answer) in paths.iter().zip(&problems).zip(answers) {
        let found = terms(answer.strip_prefix("leading").unwrap().split_whitespace());
        let expected = terms(expected_leading(path).split(','));
        assert_eq!(found.len(), expected.len(), "{path:?}");
        assert_eq!(canonical(problem.ground(), found), expected, "{path:?}");
    }
}

/// In a block of the host's language, the comments that start with `mark` are what it prints.
fn assert_manual(language: &str, mark: &str, run: impl Fn(&str) -> String) {
    let mut count = 0;
    for (path, page) in pages() {
        let script: String = blocks(&page, language).collect();
        if !script.is_empty() {
            let shown = script.lines().filter_map(|line| line.strip_prefix(mark));
            let output = run(&script);
            let printed: Vec<&str> = output.lines().map(str::trim_end).collect();
            assert_eq!(printed, shown.collect::<Vec<_>>(), "{path:?}");
            count += printed.len();
        }
    }
    assert!(count > 0);
}

/// The processor time of a process, in hundredths of a second.
fn ticks(process: libc::pid_t) -> u64 {
    let status = std::fs::read_to_string(format!("/proc/{process}/stat")).unwrap();
    let times = status.split(' ').skip(13).take(2);
    times.map(|time| time.parse::<u64>().unwrap()).sum()
}

/// Presses Ctrl-C in a host while it runs `endless`, which first prints `process` and its id. Gives
/// what it prints after that and for `then`, which ends it.
fn interrupt(mut host: Command, endless: &str, then: &str) -> String {
    let mut child = start(&mut host);
    let mut input = child.stdin.take().unwrap();
    input.write_all(endless.as_bytes()).unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    let process = lines.find_map(|line| line.ok()?.strip_prefix("process ")?.parse().ok());
    let process = process.expect("the host starts");
    let busy = ticks(process) + 50;
    while ticks(process) < busy {
        std::thread::sleep(Duration::from_millis(20));
    }
    // SAFETY: `kill` takes no pointer, and the process is this test's own.
    assert_eq!(unsafe { libc::kill(process, libc::SIGINT) }, 0);
    let pressed = ticks(process);
    // A host drops the input that it holds at the time of a signal.
    let mut last = None;
    while last.replace(ticks(process)) != last {
        assert!(last < Some(pressed + 100), "the computation goes on");
        std::thread::sleep(Duration::from_millis(500));
    }
    input.write_all(then.as_bytes()).unwrap();
    drop(input);
    let output: Vec<String> = lines.map(Result::unwrap).collect();
    output.join("\n") + &finish(child, b"").errors
}
