//! Work that is shared out among threads.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::Control;
use super::race::{Odds, drops_out};
use super::turns::Aim;
use crate::error::Result;

impl Control {
    /// The values `job(0), …, job(count - 1)`, computed on as many threads as the call allows.
    /// The counted work is the same for any number of threads.
    pub fn map<T: Send>(
        &self,
        count: usize,
        job: impl Fn(usize, &Control) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let (next, is_counted) = (AtomicUsize::new(0), self.is_counted());
        let share = |_, control: &Control| {
            let mut outcomes = Vec::new();
            while let Some(index) = Some(next.fetch_add(1, Relaxed)).filter(|&x| x < count) {
                match super::ambient::catch(|| job(index, control)) {
                    // A race outlives such an error, and must not see how far the others had come.
                    Err(error) if !(is_counted && drops_out(&error)) => return Err(error),
                    outcome => outcomes.push((index, outcome)),
                }
            }
            Ok(outcomes)
        };
        let mut shares = None;
        if count > 1 && !self.is_serial() && self.core_count() > 1 {
            let odds = vec![Odds::of(1); self.core_count().min(count)];
            shares = self.take_turns(Aim::All, &odds, &mut vec![0; odds.len()], share)?;
            next.store(0, Relaxed);
        }
        let mut outcomes = match shares {
            Some(shares) => shares.into_iter().flat_map(|share| share.1).collect(),
            None => share(0, self)?,
        };
        outcomes.sort_by_key(|outcome| outcome.0);
        outcomes.into_iter().map(|outcome| outcome.1).collect()
    }
}
