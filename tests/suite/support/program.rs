//! Running the `ecart` program.

use std::io::Write;
use std::process::{Child, Command, Stdio};

use serde_json::Value;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_ecart");

/// How a run has ended.
#[derive(Debug)]
pub struct Run {
    /// `None` after a fatal signal.
    pub status: Option<i32>,
    pub output: String,
    pub errors: String,
}

/// Starts a command in the project's folder, with all three streams piped.
pub fn start(command: &mut Command) -> Child {
    let command = command.current_dir(super::project(""));
    let command = command.stdin(Stdio::piped()).stdout(Stdio::piped());
    command.stderr(Stdio::piped()).spawn().unwrap()
}

/// Sends the input and waits for the end.
pub fn finish(mut child: Child, input: &[u8]) -> Run {
    let stdin = child.stdin.take();
    let output = std::thread::scope(|scope| {
        // The program may stop before it has read everything.
        scope.spawn(|| stdin.map(|mut stdin| stdin.write_all(input)));
        child.wait_with_output().unwrap()
    });
    Run {
        status: output.status.code(),
        output: String::from_utf8(output.stdout).unwrap(),
        errors: String::from_utf8(output.stderr).unwrap(),
    }
}

/// Runs the program on arguments between blanks, such as `std --json -`.
pub fn run(arguments: &str, input: impl AsRef<[u8]>) -> Run {
    let child = start(Command::new(PROGRAM).args(arguments.split_whitespace()));
    finish(child, input.as_ref())
}

/// What a command with its flags prints for a problem. Anything but a clean answer fails the test.
pub fn answer(command: &str, problem: impl AsRef<[u8]>) -> String {
    let run = run(&format!("{command} -"), &problem);
    let problem = String::from_utf8_lossy(problem.as_ref());
    let ending = (run.status, run.errors.as_str());
    assert_eq!(ending, (Some(0), ""), "ecart {command} on\n{problem}");
    run.output
}

/// The same, as JSON.
pub fn json(command: &str, problem: impl AsRef<[u8]>) -> Value {
    serde_json::from_str(&answer(&format!("{command} --json"), problem)).unwrap()
}

/// The message with which a command refuses a problem as bad input.
pub fn refusal(command: &str, problem: impl AsRef<[u8]>) -> String {
    let run = run(&format!("{command} -"), problem);
    assert_eq!((run.status, run.output.as_str()), (Some(2), ""), "{run:?}");
    run.errors
}
