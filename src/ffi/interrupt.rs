//! The opt-in Ctrl-C handler, which stands in for the host's while a call runs.

use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Mutex, MutexGuard, PoisonError};

static PRESSED: AtomicBool = AtomicBool::new(false);
static INSTALLED: Mutex<Option<Installed>> = Mutex::new(None);

struct Installed {
    /// The process that counted `calls`. In a forked child those calls never end.
    process: u32,
    calls: usize,
    hosts_action: libc::sigaction,
    /// Whether a call has stopped, so that the user has had an answer.
    answered: bool,
}

fn installed() -> MutexGuard<'static, Option<Installed>> {
    INSTALLED.lock().unwrap_or_else(PoisonError::into_inner)
}

extern "C" fn on_signal(_: c_int) {
    PRESSED.store(true, SeqCst);
}

/// Takes over SIGINT for one call, and gives the flag that it raises. [`leave`] must follow.
pub(super) fn enter() -> &'static AtomicBool {
    let process = std::process::id();
    let mut installed = installed();
    let state = installed.get_or_insert_with(|| {
        // SAFETY: zeros are a valid `sigaction`, and the handler only stores to an atomic.
        let hosts_action = unsafe {
            let [mut action, mut old]: [libc::sigaction; 2] = std::mem::zeroed();
            action.sa_sigaction = on_signal as extern "C" fn(c_int) as usize;
            action.sa_flags = libc::SA_RESTART | libc::SA_ONSTACK;
            libc::sigemptyset(&mut action.sa_mask);
            libc::sigaction(libc::SIGINT, &action, &mut old);
            old
        };
        Installed {
            process,
            calls: 0,
            hosts_action,
            answered: false,
        }
    });
    if state.process != process {
        (state.process, state.calls) = (process, 0);
    }
    state.calls += 1;
    &PRESSED
}

/// Ends a call. The last one gives SIGINT back, and tells whether a Ctrl-C came too late to stop
/// anything.
pub(super) fn leave(cancelled: bool) -> bool {
    let mut installed = installed();
    let last = installed.take_if(|state| {
        state.answered |= cancelled;
        state.calls = state.calls.saturating_sub(1);
        state.calls == 0
    });
    last.is_some_and(|state| {
        // SAFETY: the action is the one that the system gave in `enter`.
        unsafe { libc::sigaction(libc::SIGINT, &state.hosts_action, std::ptr::null_mut()) };
        PRESSED.swap(false, SeqCst) && !state.answered
    })
}

/// Sends the host the Ctrl-C that came too late, as if it came just after the call.
pub(super) fn pass_on() {
    // SAFETY: `kill` takes no pointer.
    unsafe { libc::kill(libc::getpid(), libc::SIGINT) };
}

#[cfg(test)]
mod tests {
    use super::*;

    fn press() {
        // SAFETY: `raise` takes no pointer, and the handler is installed.
        unsafe { libc::raise(libc::SIGINT) };
    }

    #[test]
    fn only_an_unanswered_ctrl_c_goes_on_to_the_host() {
        for stops_a_call in [false, true] {
            let flags = [enter(), enter()];
            assert!(!flags[0].load(SeqCst));
            press();
            assert!(!leave(stops_a_call) && flags[1].load(SeqCst));
            assert_eq!(leave(false), !stops_a_call);
        }
        enter();
        assert!(!leave(false));
    }
}
