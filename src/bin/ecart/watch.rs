//! What goes on beside the work: the progress line, Ctrl-C and the time limit.
//!
//! The last two end the process from a thread of their own. So they cover the whole run, the wait
//! for input included, and not just one call of the library.

use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use ecart::{Error, ErrorKind, Progress};
use indicatif::{ProgressBar, ProgressStyle};
use signal_hook::consts::SIGINT;
use signal_hook::iterator::Signals;

use crate::failure::Failure;
use crate::flags::Flags;

/// A shorter run shows no progress line.
const SILENCE: Duration = Duration::from_millis(500);

/// Dropping it removes the progress line and lifts the time limit, so no result is cut short.
pub struct Watch {
    line: ProgressBar,
    working: Arc<Mutex<bool>>,
}

impl Watch {
    pub fn start(flags: &Flags) -> Watch {
        let style = ProgressStyle::with_template("{spinner} {elapsed_precise} {wide_msg}");
        // A spinner draws on standard error, and only if that is a terminal.
        let line = match (flags.quiet, style) {
            (false, Ok(style)) => ProgressBar::new_spinner().with_style(style),
            _ => ProgressBar::hidden(),
        };
        let watch = Watch {
            line,
            working: Arc::new(Mutex::new(true)),
        };
        watch.await_interrupt();
        if let Some(limit) = flags.time_limit() {
            watch.await_deadline(limit);
        }
        watch
    }

    /// The library's progress callback.
    pub fn display(&self) -> impl Fn(&Progress) -> bool + Send + Sync + use<> {
        let line = self.line.clone();
        move |progress| {
            if !line.is_hidden() && line.elapsed() > SILENCE {
                line.set_message(describe(progress));
                line.tick();
            }
            true
        }
    }

    fn await_interrupt(&self) {
        let line = self.line.clone();
        // Without this thread Ctrl-C ends the program all the same, only less tidily.
        let _ = thread::Builder::new().spawn(move || {
            if Signals::new([SIGINT]).is_ok_and(|mut signals| signals.forever().next().is_some()) {
                stop(&line, Error::new(ErrorKind::Cancelled, "interrupted"));
            }
        });
    }

    fn await_deadline(&self, limit: Duration) {
        let (line, working) = (self.line.clone(), self.working.clone());
        // Without this thread the library still holds each call to the limit.
        let _ = thread::Builder::new().spawn(move || {
            thread::sleep(limit);
            let working = working.lock().unwrap_or_else(PoisonError::into_inner);
            if *working {
                let message = format!("the time limit of {} s has passed", limit.as_secs_f64());
                stop(&line, Error::new(ErrorKind::TimeLimit, message));
            }
        });
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        *self.working.lock().unwrap_or_else(PoisonError::into_inner) = false;
        self.line.finish_and_clear();
    }
}

fn stop(line: &ProgressBar, error: Error) -> ! {
    line.finish_and_clear();
    std::process::exit(Failure::from(error).announce().into())
}

fn describe(progress: &Progress) -> String {
    match progress.items {
        0 if progress.elements == 0 => "working".to_owned(),
        0 => format!(
            "degree {}, {} elements, {} pairs to go",
            progress.degree, progress.elements, progress.pairs
        ),
        items => format!("{} of {items} done", progress.items_done),
    }
}
