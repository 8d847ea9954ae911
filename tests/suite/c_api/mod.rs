//! The C API as Cargo can test it: the header, the exports, and callers built with `cc`.
//! Its behaviour is tested in `c_tests/`.

mod callers;
mod header;

use std::path::PathBuf;
use std::process::Command;

/// The folder in which Cargo has built the shared and the static library for this test.
fn library_folder() -> PathBuf {
    let test = std::env::current_exe().unwrap();
    test.parent().unwrap().to_owned()
}

/// What a command prints. It must succeed, with nothing on standard error.
fn output(command: &mut Command) -> String {
    let run = command.output().unwrap();
    let errors = String::from_utf8_lossy(&run.stderr);
    assert!(
        run.status.success() && errors.is_empty(),
        "{command:?}\n{errors}"
    );
    String::from_utf8(run.stdout).unwrap()
}
