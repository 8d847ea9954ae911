//! The vector kernel of the sweeps: several rows side by side, one in each lane.
//!
//! A lane is known exactly by its *factors*: the multiples of matrix rows that it is the sum of.
//! Only the part of that sum that bears on the current window of levels is ever added up, as in
//! Dixon's method for linear systems. All values are integers below 2^50, so doubles are exact.

use std::rc::Rc;

use super::digits::{Digits, Levels};
use super::matrix::{Multiple, NONE};
use crate::basis::simd::vectorized;
use crate::control::Control;
use crate::error::Result;

pub const LANES: usize = 16;
/// Adding and subtracting this rounds to the nearest integer.
const ROUNDER: f64 = (3u64 << 51) as f64;

#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub struct Lanes(pub [f64; LANES]);

impl Lanes {
    #[inline(always)]
    fn is_zero(&self) -> bool {
        self.0.iter().fold(0, |bits, x| bits | x.to_bits()) << 1 == 0
    }

    #[inline(always)]
    fn add(&mut self, other: &Lanes, factor: f64) {
        for (x, y) in self.0.iter_mut().zip(&other.0) {
            *x += y * factor;
        }
    }
}

#[inline(always)]
fn round(x: f64) -> f64 {
    (x + ROUNDER) - ROUNDER
}

/// Adds `factor·digits[i]` at `columns[i]`, and gives the work done.
#[inline(always)]
fn scatter(sums: &mut [Lanes], columns: &[u32], digits: &[f64], factor: Lanes) -> u64 {
    for (&column, &digit) in columns.iter().zip(digits) {
        sums[column as usize].add(&factor, digit);
    }
    4 + digits.len() as u64
}

/// What the kernel reads of a matrix.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub rows: &'a [Multiple],
    pub digits: &'a [Rc<Digits>],
    pub pivots: &'a [u32],
    /// For each column, the level from which on its pivot applies.
    pub from: &'a [i64],
}

/// The factors of one window.
#[derive(Default)]
pub struct Window {
    pub rows: Vec<u32>,
    pub factors: Vec<Lanes>,
}

pub struct Block<'a> {
    levels: &'a Levels,
    /// For each column, the sum in units of the window's first level.
    sums: Vec<Lanes>,
    /// A bit for each column that a row in use has a term in.
    live: Vec<u64>,
    used: Vec<bool>,
    pub windows: Vec<Window>,
    /// For each row, its place in the last window.
    places: Vec<u32>,
    /// The part of the last window's factors that the far terms have yet to see.
    recent: Vec<Lanes>,
    /// The current level within the window, and the prime to that power.
    offset: usize,
    power: f64,
}

impl<'a> Block<'a> {
    pub fn new(levels: &'a Levels, columns: usize, control: &Control) -> Result<Self> {
        control.reserve(4 * columns * size_of::<Lanes>())?;
        Ok(Block {
            levels,
            sums: vec![Lanes::default(); columns],
            live: vec![0; columns.div_ceil(64)],
            used: Vec::new(),
            windows: vec![Window::default()],
            places: Vec::new(),
            recent: Vec::new(),
            offset: 0,
            power: 1.0,
        })
    }

    #[inline(always)]
    fn next_live(&self, from: usize) -> Option<usize> {
        let (mut word, mut bits) = (from / 64, self.live.get(from / 64)? & !0 << (from % 64));
        while bits == 0 {
            word += 1;
            bits = *self.live.get(word)?;
        }
        Some(64 * word + bits.trailing_zeros() as usize)
    }

    #[inline(always)]
    fn each_live(&mut self, mut change: impl FnMut(&mut Lanes)) -> u64 {
        let (mut next, mut work) = (0, self.live.len() as u64);
        while let Some(column) = self.next_live(next) {
            change(&mut self.sums[column]);
            (next, work) = (column + 1, work + 2);
        }
        work
    }

    /// Empties all lanes.
    pub fn reset(&mut self, control: &Control) -> Result<()> {
        control.tick(self.each_live(|sum| *sum = Lanes::default()))?;
        self.live.fill(0);
        for row in self.windows.drain(..).flat_map(|window| window.rows) {
            (self.used[row as usize], self.places[row as usize]) = (false, NONE);
        }
        self.windows.push(Window::default());
        self.recent.clear();
        (self.offset, self.power) = (0, 1.0);
        Ok(())
    }

    pub fn clear_lane(&mut self, lane: usize, control: &Control) -> Result<()> {
        let factors = self.windows.iter_mut().flat_map(|x| &mut x.factors);
        factors
            .chain(&mut self.recent)
            .for_each(|x| x.0[lane] = 0.0);
        control.tick(self.each_live(|sum| sum.0[lane] = 0.0) * self.windows.len() as u64)
    }

    /// Adds a row to a lane, with its leading term on the current level.
    pub fn load(&mut self, view: View<'_>, row: u32, lane: usize) {
        let mut factor = Lanes::default();
        factor.0[lane] = self.power;
        self.add(view, row, factor);
    }

    #[inline(never)]
    fn enter(&mut self, view: View<'_>, row: u32) -> usize {
        self.used.resize(view.rows.len(), false);
        self.places.resize(view.rows.len(), NONE);
        if !std::mem::replace(&mut self.used[row as usize], true) {
            for &column in &view.rows[row as usize].columns {
                self.live[column as usize / 64] |= 1 << (column % 64);
            }
        }
        let last = self.windows.len() - 1;
        self.windows[last].rows.push(row);
        self.windows[last].factors.push(Lanes::default());
        self.places[row as usize] = self.recent.len() as u32;
        self.recent.push(Lanes::default());
        self.recent.len() - 1
    }

    #[inline(always)]
    fn add(&mut self, view: View<'_>, row: u32, factor: Lanes) -> u64 {
        let place = match self.places.get(row as usize) {
            Some(&place) if place != NONE => place as usize,
            _ => self.enter(view, row),
        };
        self.recent[place].add(&factor, 1.0);
        let (digits, columns) = (&view.digits[row as usize], &view.rows[row as usize].columns);
        scatter(
            &mut self.sums,
            columns,
            &digits.planes[0][..digits.near],
            factor,
        )
    }

    /// The factors of the last window that are not yet in `windows`.
    pub fn recent(&self) -> &[Lanes] {
        &self.recent
    }

    /// Clears the digits of this level from a column on. Stops at one that no pivot can clear, and
    /// gives its column and lane.
    pub fn sweep(
        &mut self,
        view: View<'_>,
        level: i64,
        mut next: usize,
        control: &Control,
    ) -> Result<Option<(usize, usize)>> {
        let prime = self.levels.prime as f64;
        let (power, down, over) = (self.power, 1.0 / self.power, 1.0 / prime);
        vectorized(
            #[inline(always)]
            || {
                while let Some(column) = self.next_live(next) {
                    next = column + 1;
                    let mut factor = self.sums[column];
                    for x in &mut factor.0 {
                        let value = round(*x * down);
                        *x = (prime * round(value * over) - value) * power;
                    }
                    let work = if factor.is_zero() {
                        0
                    } else if level >= view.from[column] {
                        self.add(view, view.pivots[column], factor)
                    } else {
                        let lane = factor.0.iter().position(|&x| x != 0.0);
                        return Ok(lane.map(|lane| (column, lane)));
                    };
                    control.tick(4 + work)?;
                }
                Ok(None)
            },
        )
    }

    /// Moves on from a level that is clear.
    pub fn descend(&mut self, view: View<'_>, control: &Control) -> Result<()> {
        self.offset += 1;
        self.power *= self.levels.prime as f64;
        let full = self.offset == self.levels.window;
        if !full && !self.offset.is_multiple_of(self.levels.stretch) {
            return Ok(());
        }
        vectorized(
            #[inline(always)]
            || {
                self.flush(view, control)?;
                if full {
                    self.open_window(view, control)
                } else {
                    Ok(())
                }
            },
        )
    }

    /// Adds the far terms for the stretch that has ended.
    #[inline(always)]
    fn flush(&mut self, view: View<'_>, control: &Control) -> Result<()> {
        let last = self.windows.len() - 1;
        let Window { rows, factors } = &mut self.windows[last];
        for ((&row, total), recent) in rows.iter().zip(factors).zip(&mut self.recent) {
            if !recent.is_zero() {
                let (digits, row) = (&view.digits[row as usize], &view.rows[row as usize]);
                let (columns, far) = (
                    &row.columns[digits.near..],
                    &digits.planes[0][digits.near..],
                );
                total.add(recent, 1.0);
                control.tick(scatter(
                    &mut self.sums,
                    columns,
                    far,
                    std::mem::take(recent),
                ))?;
            }
        }
        Ok(())
    }

    /// Carries the sums into the next window, and adds what the earlier factors give there.
    #[inline(always)]
    fn open_window(&mut self, view: View<'_>, control: &Control) -> Result<()> {
        let down = 1.0 / self.levels.radix as f64;
        control.tick(self.each_live(|sum| sum.0.iter_mut().for_each(|x| *x = round(*x * down))))?;
        for (plane, window) in (1..).zip(self.windows.iter().rev()) {
            control.tick(1 + window.rows.len() as u64)?;
            for (&row, factor) in window.rows.iter().zip(&window.factors) {
                self.places[row as usize] = NONE;
                if let Some(digits) = view.digits[row as usize].planes.get(plane) {
                    let columns = &view.rows[row as usize].columns;
                    control.tick(scatter(&mut self.sums, columns, digits, *factor))?;
                }
            }
        }
        control.reserve(2 * self.recent.len() * size_of::<Lanes>())?;
        self.windows.push(Window::default());
        self.recent.clear();
        (self.offset, self.power) = (0, 1.0);
        Ok(())
    }
}
