//! How far the methods of a race may go, and how far they have come.

use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use super::Control;
use super::coroutines::Pause;
use super::race::Odds;
use crate::error::{Error, ErrorKind, Result};

/// The time between two polls of a thread that waits for its jobs.
const SUPERVISOR_WAIT: Duration = Duration::from_millis(10);

/// A method's score, and its place to break ties.
pub(super) type Standing = (u64, usize);

#[derive(Clone, Copy)]
struct Lane {
    odds: Odds,
    work: u64,
    has_ended: bool,
}

struct Board {
    lanes: Vec<Lane>,
    /// No method goes on beyond this standing.
    limit: Standing,
    /// The least standing with which a method has finished.
    best: Option<Standing>,
    is_closed: bool,
}

pub(super) struct Track {
    board: Mutex<Board>,
    /// No method can go on.
    halted: Condvar,
    /// The limit has risen, or the race is over.
    opened: Condvar,
}

/// A method's link to the race.
#[derive(Clone)]
pub(super) struct Seat {
    pub track: Arc<Track>,
    pub place: usize,
    /// How the method waits if it is a coroutine.
    pub pause: Option<Pause>,
}

/// The state of a race once no method can go on.
pub(super) struct Halt {
    /// The work of each method up to the limit. With a winner, it depends on nothing else.
    pub work: Vec<u64>,
    pub winner: Option<usize>,
    /// The least score of a method that has not ended, and the least handicap.
    pub last: Option<(u64, u64)>,
}

impl Board {
    fn standing(&self, place: usize) -> Standing {
        let lane = self.lanes[place];
        (lane.odds.score(lane.work), place)
    }

    fn may_run(&self, place: usize) -> bool {
        !self.lanes[place].has_ended && self.standing(place) <= self.limit
    }

    fn has_lost(&self, place: usize) -> bool {
        self.is_closed || self.best.is_some_and(|best| self.standing(place) > best)
    }

    fn is_halted(&self) -> bool {
        self.is_closed || !(0..self.lanes.len()).any(|place| self.may_run(place))
    }

    fn halt(&self) -> Halt {
        let open = self.lanes.iter().filter(|lane| !lane.has_ended);
        let limit = match open.clone().next() {
            Some(_) => self.limit,
            None => self.best.unwrap_or((u64::MAX, 0)),
        };
        let charge = |lane: &Lane| {
            let allowed = lane.odds.allowance(limit.0).unwrap_or(0);
            allowed.min(if lane.has_ended { lane.work } else { u64::MAX })
        };
        let scores = open.clone().map(|lane| lane.odds.score(lane.work));
        Halt {
            work: self.lanes.iter().map(charge).collect(),
            winner: (self.best.filter(|&best| best <= limit)).map(|best| best.1),
            last: scores.min().zip(open.map(|lane| lane.odds.handicap).min()),
        }
    }
}

impl Track {
    pub fn new(odds: &[Odds]) -> Track {
        let lane = |&odds| Lane {
            odds,
            work: 0,
            has_ended: false,
        };
        let board = Board {
            lanes: odds.iter().map(lane).collect(),
            limit: (0, 0),
            best: None,
            is_closed: false,
        };
        Track {
            board: Mutex::new(board),
            halted: Condvar::new(),
            opened: Condvar::new(),
        }
    }

    fn board(&self) -> MutexGuard<'_, Board> {
        self.board.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Lets the methods go on up to a score.
    pub fn open(&self, level: u64) {
        let mut board = self.board();
        let limit = (level, usize::MAX);
        board.limit = board.best.map_or(limit, |best| best.min(limit));
        self.opened.notify_all();
    }

    pub fn may_run(&self, place: usize) -> bool {
        let board = self.board();
        !board.is_closed && board.may_run(place)
    }

    /// Whether a method's outcome no longer matters.
    pub fn is_beaten(&self, place: usize) -> bool {
        self.board().has_lost(place)
    }

    /// Makes every method fail at its next report.
    pub fn close(&self) {
        self.board().is_closed = true;
        self.opened.notify_all();
        self.halted.notify_all();
    }

    /// Waits until no method can go on. There is no state if the track has been closed.
    pub fn await_halt(&self, control: &Control) -> Result<Option<Halt>> {
        loop {
            let is_running = |board: &mut Board| !board.is_halted();
            let waited =
                (self.halted).wait_timeout_while(self.board(), SUPERVISOR_WAIT, is_running);
            let board = waited.unwrap_or_else(PoisonError::into_inner).0;
            if board.is_halted() {
                return Ok((!board.is_closed).then(|| board.halt()));
            }
            drop(board);
            control.poll()?;
        }
    }
}

impl Seat {
    fn update(&self, change: impl FnOnce(&mut Board)) -> MutexGuard<'_, Board> {
        let mut board = self.track.board();
        change(&mut board);
        if board.is_halted() {
            self.track.halted.notify_all();
        }
        board
    }

    /// Notes the work so far, and waits until that is within the limit. Fails if it never will be.
    pub fn report(&self, work: u64, control: &Control) -> Result<()> {
        let must_wait =
            |board: &mut Board| !(board.may_run(self.place) || board.has_lost(self.place));
        let mut board = self.update(|board| board.lanes[self.place].work = work);
        while must_wait(&mut board) {
            drop(board);
            let wait = || drop(self.track.opened.wait_while(self.track.board(), must_wait));
            match &self.pause {
                Some(pause) => pause.suspend(),
                None => control.idle(wait),
            }
            board = self.track.board();
        }
        match board.has_lost(self.place) {
            true => Err(Error::new(ErrorKind::Cancelled, "the race is over")),
            false => Ok(()),
        }
    }

    /// Lets the supervisor of a coroutine poll.
    pub fn step_aside(&self) {
        self.pause.iter().for_each(Pause::suspend);
    }

    /// Notes that the method has finished, or else dropped out.
    pub fn end(&self, work: u64, has_finished: bool) {
        drop(self.update(|board| {
            let lane = &mut board.lanes[self.place];
            (lane.work, lane.has_ended) = (work, true);
            if has_finished && !board.has_lost(self.place) {
                let standing = board.standing(self.place);
                (board.best, board.limit) = (Some(standing), board.limit.min(standing));
            }
        }));
    }
}
