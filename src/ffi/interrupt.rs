//! The opt-in signal handlers, which stand in for the host's while a call runs.

use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// For Ctrl-C, and for the end of an `alarm`.
pub(super) static TRAPS: [Trap; 2] = [Trap::of(libc::SIGINT), Trap::of(libc::SIGALRM)];

pub(super) struct Trap {
    signal: c_int,
    raised: AtomicBool,
    installed: Mutex<Option<Installed>>,
}

struct Installed {
    /// The process that counted `calls`. In a forked child those calls never end.
    process: u32,
    calls: usize,
    hosts_action: libc::sigaction,
    /// Whether a call has stopped, so that the user has had an answer.
    answered: bool,
}

extern "C" fn on_signal(signal: c_int) {
    for trap in TRAPS.iter().filter(|trap| trap.signal == signal) {
        trap.raised.store(true, SeqCst);
    }
}

impl Trap {
    const fn of(signal: c_int) -> Trap {
        Trap {
            signal,
            raised: AtomicBool::new(false),
            installed: Mutex::new(None),
        }
    }

    fn installed(&self) -> MutexGuard<'_, Option<Installed>> {
        (self.installed.lock()).unwrap_or_else(PoisonError::into_inner)
    }

    /// Takes over the signal for one call, and gives the flag that it raises. [`Trap::leave`] must
    /// follow.
    pub fn enter(&self) -> &AtomicBool {
        let process = std::process::id();
        let mut installed = self.installed();
        let state = installed.get_or_insert_with(|| {
            // SAFETY: zeros are a valid `sigaction`, and the handler only stores to an atomic.
            let hosts_action = unsafe {
                let [mut action, mut old]: [libc::sigaction; 2] = std::mem::zeroed();
                action.sa_sigaction = on_signal as extern "C" fn(c_int) as usize;
                action.sa_flags = libc::SA_RESTART | libc::SA_ONSTACK;
                libc::sigemptyset(&mut action.sa_mask);
                libc::sigaction(self.signal, &action, &mut old);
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
        &self.raised
    }

    /// Ends a call. The last one gives the signal back, and tells whether the host is owed one: an
    /// alarm, or a Ctrl-C that came too late to stop anything.
    pub fn leave(&self, cancelled: bool) -> bool {
        let mut installed = self.installed();
        let last = installed.take_if(|state| {
            state.answered |= cancelled && self.signal == libc::SIGINT;
            state.calls = state.calls.saturating_sub(1);
            state.calls == 0
        });
        last.is_some_and(|state| {
            // SAFETY: the action is the one that the system gave in `enter`.
            unsafe { libc::sigaction(self.signal, &state.hosts_action, std::ptr::null_mut()) };
            self.raised.swap(false, SeqCst) && !state.answered
        })
    }

    /// Sends the host the signal, as if it came just after the call.
    pub fn pass_on(&self) {
        // SAFETY: none of these takes a pointer.
        unsafe {
            match self.signal {
                // On this thread, so that the host has seen it when it reads the status.
                libc::SIGALRM => libc::raise(self.signal),
                _ => libc::kill(libc::getpid(), self.signal),
            }
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_unanswered_ctrl_c_goes_on_to_the_host() {
        let trap = &TRAPS[0];
        for stops_a_call in [false, true] {
            let flags = [trap.enter(), trap.enter()];
            assert!(!flags[0].load(SeqCst));
            // SAFETY: `raise` takes no pointer, and the handler is installed.
            unsafe { libc::raise(libc::SIGINT) };
            assert!(!trap.leave(stops_a_call) && flags[1].load(SeqCst));
            assert_eq!(trap.leave(false), !stops_a_call);
        }
        trap.enter();
        assert!(!trap.leave(false));
    }
}
