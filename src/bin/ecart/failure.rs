//! Messages and exit statuses.

use std::io::{self, Write};
use std::path::Path;

use ecart::{Error, ErrorKind};

const OTHER: u8 = 1;
const BAD_INPUT: u8 = 2;
const LIMIT: u8 = 3;
const INTERRUPTED: u8 = 130;

/// Why there is no answer.
pub struct Failure {
    status: u8,
    message: String,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        let status = match error.kind() {
            ErrorKind::TimeLimit | ErrorKind::MemoryLimit | ErrorKind::Overflow => LIMIT,
            ErrorKind::Cancelled => INTERRUPTED,
            ErrorKind::Internal | ErrorKind::Callback | ErrorKind::File => OTHER,
            _ => BAD_INPUT,
        };
        let message = error.to_string();
        Failure { status, message }
    }
}

/// A failure to write the result.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Failure {
        // A reader such as `head` has seen enough.
        let is_fine = error.kind() == io::ErrorKind::BrokenPipe;
        Failure {
            status: if is_fine { 0 } else { OTHER },
            message: format!("cannot write the result: {error}"),
        }
    }
}

fn name(file: &Path) -> String {
    match file.to_str() {
        Some("-") => "standard input".to_owned(),
        _ => file.display().to_string(),
    }
}

impl Failure {
    /// An error in reading a problem. What is past a stated limit there is bad input, since no
    /// flag would help.
    pub fn in_file(error: Error, file: &Path) -> Failure {
        let status = error.position().map(|_| BAD_INPUT);
        let failure = Failure::from(error);
        Failure {
            status: status.unwrap_or(failure.status),
            message: format!("{}: {}", name(file), failure.message),
        }
    }

    pub fn unreadable(error: io::Error, file: &Path) -> Failure {
        let too_long = error.kind() == io::ErrorKind::OutOfMemory;
        Failure {
            status: if too_long { LIMIT } else { BAD_INPUT },
            message: format!("cannot read {}: {error}", name(file)),
        }
    }

    pub fn unwritable(error: io::Error, file: &Path) -> Failure {
        Failure {
            status: OTHER,
            message: format!("cannot write {}: {error}", file.display()),
        }
    }

    pub fn status(&self) -> u8 {
        self.status
    }

    /// Prints the message, and gives the exit status.
    pub fn announce(&self) -> u8 {
        // If standard error is closed, the status must still be right.
        if self.status != 0 {
            let _ = writeln!(io::stderr(), "ecart: {}", self.message);
        }
        self.status
    }
}
