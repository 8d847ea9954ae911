//! Faults on request, so that tests can reach the paths that handle real ones.

use std::fmt;

/// What goes wrong once a thread has counted this much work.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Fault {
    #[default]
    None,
    Cancel(u64),
    Panic(u64),
    /// A panic on any thread but the calling one.
    WorkerPanic(u64),
}

impl Fault {
    pub fn parse(text: &str) -> Option<Fault> {
        match text.split_once(':') {
            None if text == "none" => Some(Fault::None),
            Some(("cancel", work)) => work.parse().ok().map(Fault::Cancel),
            Some(("panic", work)) => work.parse().ok().map(Fault::Panic),
            Some(("worker_panic", work)) => work.parse().ok().map(Fault::WorkerPanic),
            _ => None,
        }
    }

    /// The work at which it strikes a thread.
    pub(super) fn due(self, on_worker: bool) -> u64 {
        match self {
            Fault::Cancel(work) | Fault::Panic(work) => work,
            Fault::WorkerPanic(work) if on_worker => work,
            _ => u64::MAX,
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Fault::None => f.write_str("none"),
            Fault::Cancel(work) => write!(f, "cancel:{work}"),
            Fault::Panic(work) => write!(f, "panic:{work}"),
            Fault::WorkerPanic(work) => write!(f, "worker_panic:{work}"),
        }
    }
}
