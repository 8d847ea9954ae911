//! The vector kernel of the sweeps: several rows side by side, one in each lane.
//!
//! A lane is known exactly by its *factors*: the multiples of matrix rows that it is the sum of.
//! Only the part of that sum that bears on the current window of levels is ever added up, as in
//! Dixon's method for linear systems.

use std::rc::Rc;

use super::digits::{Digit, Digits};
use super::levels::Levels;
use super::matrix::{Multiple, NONE};
use crate::basis::scalars::vectorized;
use crate::basis::task::Tuning;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;

pub const LANES: usize = 16;

#[derive(Clone, Default)]
#[repr(align(64))]
struct Lanes<D>([D; LANES]);

impl<D: Digit> Lanes<D> {
    #[inline(always)]
    fn add(&mut self, other: &Lanes<D>, factor: &D) {
        for (x, y) in self.0.iter_mut().zip(&other.0) {
            x.add_product(y, factor);
        }
    }
}

/// Adds `factor·digits[i]` at `columns[i]`, and gives the work done.
#[inline(always)]
fn scatter<D: Digit>(
    sums: &mut [Lanes<D>],
    columns: &[u32],
    digits: &[D],
    factor: Lanes<D>,
) -> u64 {
    for (&column, digit) in columns.iter().zip(digits) {
        sums[column as usize].add(&factor, &digit.clone());
    }
    D::WORK * (4 + digits.len() as u64)
}

/// What the kernel reads of a matrix.
pub struct View<'a, D> {
    pub rows: &'a [Multiple],
    pub digits: &'a [Rc<Digits<D>>],
    pub pivots: &'a [u32],
    /// For each column, the level from which on its pivot applies.
    pub from: &'a [i64],
}

/// The factors of one window.
#[derive(Default)]
struct Window<D> {
    rows: Vec<u32>,
    factors: Vec<Lanes<D>>,
}

pub struct Block<'a, D> {
    levels: &'a Levels,
    tuning: Tuning,
    /// For each column, the sum in units of the window's first level.
    sums: Vec<Lanes<D>>,
    /// A bit for each column that a row in use may have a term in.
    live: Vec<u64>,
    /// The terms of the rows in use. Once they are many, all columns count as live.
    terms: usize,
    windows: Vec<Window<D>>,
    /// For each row, its place in the last window.
    places: Vec<u32>,
    /// The part of the last window's factors that the far terms have yet to see.
    recent: Vec<Lanes<D>>,
    /// The current level within the window, and the prime to that power.
    offset: usize,
    power: D,
    one: D,
}

impl<'a, D: Digit> Block<'a, D> {
    pub fn new(levels: &'a Levels, columns: usize, control: &'a Control) -> Result<Self> {
        control.reserve(4 * columns * size_of::<Lanes<D>>())?;
        Ok(Block {
            levels,
            tuning: Tuning::of(control),
            sums: vec![Lanes::default(); columns],
            live: vec![0; columns.div_ceil(64)],
            terms: 0,
            windows: vec![Window::default()],
            places: Vec::new(),
            recent: Vec::new(),
            offset: 0,
            power: D::of(&Int::ONE),
            one: D::of(&Int::ONE),
        })
    }

    #[inline(always)]
    fn next_live(&self, from: usize) -> Option<usize> {
        let (mut word, mut bits) = (from / 64, self.live.get(from / 64)? & !0 << (from % 64));
        while bits == 0 {
            word += 1;
            bits = *self.live.get(word)?;
        }
        Some(64 * word + bits.trailing_zeros() as usize).filter(|&x| x < self.sums.len())
    }

    #[inline(always)]
    fn each_live(&mut self, mut change: impl FnMut(&mut Lanes<D>)) -> u64 {
        let (mut next, mut work) = (0, self.live.len() as u64);
        while let Some(column) = self.next_live(next) {
            change(&mut self.sums[column]);
            (next, work) = (column + 1, work + 2 * D::WORK);
        }
        work
    }

    /// Empties all lanes.
    pub fn reset(&mut self, control: &Control) -> Result<()> {
        control.tick(self.each_live(|sum| *sum = Lanes::default()))?;
        self.live.fill(0);
        for row in self.windows.drain(..).flat_map(|window| window.rows) {
            self.places[row as usize] = NONE;
        }
        self.terms = 0;
        self.start_window();
        Ok(())
    }

    fn start_window(&mut self) {
        self.windows.push(Window::default());
        self.recent.clear();
        (self.offset, self.power) = (0, self.one.clone());
    }

    /// Empties a lane, and gives its factors: a row and a multiple of it for each window.
    pub fn take_lane(&mut self, lane: usize, control: &Control) -> Result<Vec<(u32, Int)>> {
        control.tick(self.each_live(|sum| sum.0[lane] = D::default()))?;
        let take = |lanes: &mut Lanes<D>| std::mem::take(&mut lanes.0[lane]).to_int();
        let (mut parts, mut power, count) = (Vec::new(), Int::ONE, self.windows.len());
        for (number, window) in (1..).zip(&mut self.windows) {
            control.tick((4 + power.words()) * window.rows.len() as u64)?;
            for (place, (&row, factors)) in window.rows.iter().zip(&mut window.factors).enumerate()
            {
                let mut factor = take(factors);
                if number == count {
                    factor = &factor + &take(&mut self.recent[place]);
                }
                parts.extend((!factor.is_zero()).then(|| (row, &factor * &power)));
            }
            power = &power * &self.levels.radix;
        }
        Ok(parts)
    }

    /// Adds a row to a lane, with its leading term on the current level.
    pub fn load(&mut self, view: &View<'_, D>, row: u32, lane: usize) {
        let mut factor = Lanes::default();
        factor.0[lane] = self.power.clone();
        vectorized(
            self.tuning.vector_kernels != 0,
            #[inline(always)]
            || self.add(view, row, factor),
        );
    }

    #[inline(never)]
    fn enter(&mut self, view: &View<'_, D>, row: u32) -> usize {
        self.places.resize(view.rows.len(), NONE);
        let (columns, many) = (&view.rows[row as usize].columns, 8 * self.sums.len());
        if self.terms <= many {
            self.terms += columns.len();
            for &column in columns {
                self.live[column as usize / 64] |= 1 << (column % 64);
            }
            if self.terms > many {
                self.live.fill(!0);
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
    fn add(&mut self, view: &View<'_, D>, row: u32, factor: Lanes<D>) -> u64 {
        let place = match self.places.get(row as usize) {
            Some(&place) if place != NONE => place as usize,
            _ => self.enter(view, row),
        };
        self.recent[place].add(&factor, &self.one.clone());
        let (digits, columns) = (&view.digits[row as usize], &view.rows[row as usize].columns);
        let near = &digits.planes[0].digits[..digits.near];
        scatter(&mut self.sums, columns, near, factor)
    }

    /// Clears the digits of this level from a column on. Stops at one that no pivot can clear, and
    /// gives its column and lane.
    pub fn sweep(
        &mut self,
        view: &View<'_, D>,
        level: i64,
        mut next: usize,
        control: &Control,
    ) -> Result<Option<(usize, usize)>> {
        vectorized(
            self.tuning.vector_kernels != 0,
            #[inline(always)]
            || {
                let (prime, power) = (D::of(&self.levels.prime), self.power.clone());
                while let Some(column) = self.next_live(next) {
                    next = column + 1;
                    let mut factor = self.sums[column].clone();
                    for x in &mut factor.0 {
                        *x = x.cancel(&prime, &power);
                    }
                    let work = if D::all_zero(&factor.0) {
                        0
                    } else if level >= view.from[column] {
                        self.add(view, view.pivots[column], factor)
                    } else {
                        let lane = factor.0.chunks(1).position(|x| !D::all_zero(x));
                        return Ok(lane.map(|lane| (column, lane)));
                    };
                    control.tick(3 * D::WORK + work)?;
                }
                Ok(None)
            },
        )
    }

    /// Moves on from a level that is clear.
    pub fn descend(&mut self, view: &View<'_, D>, control: &Control) -> Result<()> {
        self.offset += 1;
        self.power = D::of(&self.levels.prime.pow(self.offset as u32));
        let full = self.offset == self.levels.window;
        if !full && !self.offset.is_multiple_of(self.levels.stretch) {
            return Ok(());
        }
        vectorized(
            self.tuning.vector_kernels != 0,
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
    fn flush(&mut self, view: &View<'_, D>, control: &Control) -> Result<()> {
        let last = self.windows.len() - 1;
        let Window { rows, factors } = &mut self.windows[last];
        for ((&row, total), recent) in rows.iter().zip(factors).zip(&mut self.recent) {
            if !D::all_zero(&recent.0) {
                let (digits, row) = (&view.digits[row as usize], &view.rows[row as usize]);
                let far = &digits.planes[0].digits[digits.near..];
                total.add(recent, &self.one);
                let (columns, factor) = (&row.columns[digits.near..], std::mem::take(recent));
                control.tick(scatter(&mut self.sums, columns, far, factor))?;
            }
        }
        Ok(())
    }

    /// Carries the sums into the next window, and adds what the earlier factors give there.
    #[inline(always)]
    fn open_window(&mut self, view: &View<'_, D>, control: &Control) -> Result<()> {
        let radix = self.power.clone();
        control.tick(self.each_live(
            #[inline(always)]
            |sum| sum.0.iter_mut().for_each(|x| *x = x.div_exact(&radix)),
        ))?;
        for (plane, window) in (1..).zip(self.windows.iter().rev()) {
            control.tick(1 + window.rows.len() as u64)?;
            for (&row, factor) in window.rows.iter().zip(&window.factors) {
                self.places[row as usize] = NONE;
                if let Some(plane) = view.digits[row as usize].planes.get(plane) {
                    let columns = &view.rows[row as usize].columns[plane.first..];
                    control.tick(scatter(
                        &mut self.sums,
                        columns,
                        &plane.digits,
                        factor.clone(),
                    ))?;
                }
            }
        }
        control.reserve(2 * self.recent.len() * size_of::<Lanes<D>>())?;
        self.start_window();
        Ok(())
    }
}
