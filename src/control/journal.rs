//! A record of which routes ran, and a running account of what they do.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::Control;

/// Which routes ran. It is the same for any number of threads.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Explanation {
    /// The route that won the costliest race.
    pub winner: Option<&'static str>,
    /// Each route with its counted work, the largest first. Work inside a route is that route's.
    pub routes: Vec<(&'static str, u64)>,
}

#[derive(Default)]
struct Entries {
    work: BTreeMap<&'static str, u64>,
    /// The cost of a race, and its winner.
    costliest: Option<(u64, &'static str)>,
}

type Listener = dyn Fn(&str) + Send + Sync;

/// Collects an [`Explanation`] over any number of calls.
#[derive(Default)]
pub struct Journal {
    entries: Mutex<Entries>,
    listener: Option<Box<Listener>>,
}

impl Journal {
    /// An empty journal.
    pub fn new() -> Journal {
        Journal::default()
    }

    /// A journal that also hands the routes' lines to `listener`, on the thread that writes them.
    pub fn with_log(listener: impl Fn(&str) + Send + Sync + 'static) -> Journal {
        Journal {
            entries: Mutex::default(),
            listener: Some(Box::new(listener)),
        }
    }

    /// What has run since the journal was made or cleared.
    pub fn explanation(&self) -> Explanation {
        let entries = self.entries();
        let mut routes = Vec::from_iter(entries.work.clone());
        routes.sort_by_key(|route| Reverse(route.1));
        let winner = entries.costliest.map(|race| race.1);
        Explanation { winner, routes }
    }

    /// Forgets all races.
    pub fn clear(&self) {
        *self.entries() = Entries::default();
    }

    fn entries(&self) -> MutexGuard<'_, Entries> {
        self.entries.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn note(
        &self,
        winner: Option<&'static str>,
        routes: impl Iterator<Item = (&'static str, u64)>,
    ) {
        let (mut entries, mut cost) = (self.entries(), 0u64);
        for (name, work) in routes.filter(|route| route.1 > 0 || Some(route.0) == winner) {
            let total = entries.work.entry(name).or_default();
            (*total, cost) = (total.saturating_add(work), cost.saturating_add(work));
        }
        entries.costliest = entries.costliest.max(winner.map(|name| (cost, name)));
    }
}

impl Control {
    /// The journal, outside all routes. How far a loser has come inside depends on the threads.
    pub(super) fn outer_journal(&self) -> Option<&Journal> {
        let journal = self.call.limits.journal.as_deref();
        journal.filter(|_| self.route().is_none())
    }

    fn listener(&self) -> Option<&Listener> {
        self.call.limits.journal.as_ref()?.listener.as_deref()
    }

    /// Whether anyone reads what [`Control::log`] writes.
    pub fn is_logging(&self) -> bool {
        self.listener().is_some()
    }

    /// Writes a line after the name of the route that is running, if anyone reads it.
    pub fn log(&self, line: impl FnOnce() -> String) {
        match (self.listener(), self.route()) {
            (Some(listener), Some(route)) => listener(&format!("{route}: {}", line())),
            (Some(listener), None) => listener(&line()),
            (None, _) => {}
        }
    }
}
