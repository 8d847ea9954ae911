//! The one error type of the library.

use std::fmt;

/// The class of an [`Error`]. Each class is one status of the C API.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Text that does not follow the syntax.
    Syntax,
    /// A name that is not a variable of the ring.
    UnknownVariable,
    /// An ordering that is not total or not t-local.
    Ordering,
    /// Arguments that belong to different rings or free modules.
    RingMismatch,
    /// An argument that the operation does not accept.
    InvalidArgument,
    /// An exponent, a weight or a size beyond the stated limits.
    Overflow,
    /// The result does not exist, as with the leading term of zero.
    Undefined,
    /// The result may exist, but this operation cannot find it.
    Unable,
    /// The time limit has passed.
    TimeLimit,
    /// The work would pass the memory limit.
    MemoryLimit,
    /// The call was cancelled.
    Cancelled,
    /// A function supplied by the caller has failed.
    Callback,
    /// A checkpoint file cannot be written. In C this is `ECART_ERROR_UNABLE`.
    File,
    /// A fault in the library.
    Internal,
}

/// A place in a text. Both numbers count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Position {
    /// The line.
    pub line: usize,
    /// The character within the line.
    pub column: usize,
}

/// A failure, with a message that names its cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    kind: ErrorKind,
    message: String,
    position: Option<Position>,
    over_budget: bool,
}

/// The result of a fallible call.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// An error of the given class.
    #[cold]
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Error(Box::new(Details {
            kind,
            message: message.into(),
            position: None,
            over_budget: false,
        }))
    }

    /// The class of the error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause, without the position.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// Where the cause lies, if it lies in a text.
    pub fn position(&self) -> Option<Position> {
        self.0.position
    }

    pub(crate) fn at(mut self, position: Position) -> Self {
        self.0.position = Some(position);
        self
    }

    /// Ends an attempt that has used up its counted work. It never reaches a caller.
    pub(crate) fn over_budget() -> Self {
        let mut error = Error::new(ErrorKind::Internal, "an attempt ran past its budget");
        error.0.over_budget = true;
        error
    }

    pub(crate) fn is_over_budget(&self) -> bool {
        self.0.over_budget
    }
}

impl fmt::Display for Details {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Position { line, column }) = self.position {
            write!(f, "line {line}, column {column}: ")?;
        }
        f.write_str(&self.message)
    }
}
