//! What goes on beside the work: the progress line, Ctrl-C and the time limit.
//!
//! The last two end the process from a signal handler. So they need no thread, and cover the whole
//! run, the wait for input included, and not just one call of the library.

use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::Duration;

use ecart::{Error, ErrorKind, Progress};
use indicatif::{ProgressBar, ProgressStyle};
use signal_hook::consts::{SIGALRM, SIGINT};
use signal_hook::low_level;

use crate::failure::Failure;
use crate::flags::Flags;

/// A shorter run shows no progress line.
const SILENCE: Duration = Duration::from_millis(500);
const ERASE_LINE: &str = "\r\x1b[2K";
/// Systems refuse a timer that is much longer: three years.
const LONGEST_TIMER: Duration = Duration::from_secs(99_000_000);

static IS_DRAWN: AtomicBool = AtomicBool::new(false);

/// Dropping it removes the progress line and lifts the time limit, so no result is cut short.
pub struct Watch {
    line: ProgressBar,
    has_timer: bool,
}

impl Watch {
    pub fn start(flags: &Flags) -> Watch {
        let style = ProgressStyle::with_template("{spinner} {elapsed_precise} {wide_msg}");
        // A spinner draws on standard error, and only if that is a terminal.
        let line = match (flags.quiet, style) {
            (false, Ok(style)) => ProgressBar::new_spinner().with_style(style),
            _ => ProgressBar::hidden(),
        };
        stop_on(SIGINT, Error::new(ErrorKind::Cancelled, "interrupted"));
        let limit = flags.time_limit().filter(|&limit| limit < LONGEST_TIMER);
        if let Some(limit) = limit {
            let message = format!("the time limit of {} s has passed", limit.as_secs_f64());
            stop_on(SIGALRM, Error::new(ErrorKind::TimeLimit, message));
            set_timer(limit.max(Duration::from_micros(1)));
        }
        let has_timer = limit.is_some();
        Watch { line, has_timer }
    }

    /// The library's progress callback.
    pub fn display(&self) -> impl Fn(&Progress) -> bool + Send + Sync + use<> {
        let line = self.line.clone();
        move |progress| {
            if !line.is_hidden() && line.elapsed() > SILENCE {
                IS_DRAWN.store(true, SeqCst);
                line.set_message(describe(progress));
                line.tick();
            }
            true
        }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        if self.has_timer {
            set_timer(Duration::ZERO);
        }
        self.line.finish_and_clear();
        IS_DRAWN.store(false, SeqCst);
    }
}

/// Makes a signal end the process with this error.
fn stop_on(signal: c_int, error: Error) {
    let text = format!("{ERASE_LINE}ecart: {error}\n");
    let status = Failure::from(error).status();
    let stop = move || {
        let text = &text[ERASE_LINE.len() * usize::from(!IS_DRAWN.load(SeqCst))..];
        // SAFETY: the pointer and the length are those of one string.
        unsafe { libc::write(libc::STDERR_FILENO, text.as_ptr().cast(), text.len()) };
        low_level::exit(status.into())
    };
    // SAFETY: the handler calls only `write` and `_exit`, which are safe in one.
    unsafe { low_level::register(signal, stop) }.expect("these signals can be handled");
}

/// Has SIGALRM sent after this time, or never if that is zero.
fn set_timer(time: Duration) {
    let [it_value, it_interval] = [time, Duration::ZERO].map(|time| libc::timeval {
        tv_sec: time.as_secs() as _,
        tv_usec: time.subsec_micros() as _,
    });
    let timer = libc::itimerval {
        it_interval,
        it_value,
    };
    // SAFETY: the timer is only read, and the old one may be NULL.
    unsafe { libc::setitimer(libc::ITIMER_REAL, &timer, std::ptr::null_mut()) };
}

fn describe(progress: &Progress) -> String {
    match progress.items {
        _ if progress.cells > 0 => format!(
            "{} cells found, {} ridges left",
            progress.cells, progress.ridges
        ),
        0 if progress.elements == 0 => "working".to_owned(),
        0 => format!(
            "degree {}, {} elements, {} pairs to go",
            progress.degree, progress.elements, progress.pairs
        ),
        items => format!("{} of {items} done", progress.items_done),
    }
}
