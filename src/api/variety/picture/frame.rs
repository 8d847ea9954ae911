//! The box that a picture shows.

use crate::api::invalid;
use crate::api::variety::Coordinate;
use crate::api::variety::coordinate::from_point;
use crate::error::{Error, Result};
use crate::ground::Int;
use crate::polyhedra::{Vector, negated};

/// No side has more marks than this.
const MARKS: f64 = 16.0;

pub struct Frame {
    pub lower: Vec<Coordinate>,
    pub upper: Vec<Coordinate>,
    step: Step,
}

/// A round distance between marks, `digit`·10^`exponent`.
#[derive(Clone, Copy)]
struct Step {
    digit: i64,
    exponent: i32,
}

fn out_of_reach() -> Error {
    invalid("the box is too small, too large or too far from the origin to be drawn")
}

impl Step {
    /// The least one that suits a box with these ends of its sides.
    fn across(sides: &[[f64; 2]]) -> Result<Step> {
        let longest = sides.iter().map(|x| x[1] - x[0]).fold(0.0, f64::max);
        let steps = (-15..15).flat_map(|exponent| [1, 2, 5].map(|digit| Step { digit, exponent }));
        let step = steps.into_iter().find(|x| x.length() * MARKS >= longest);
        let is_near = |step: &Step| {
            (sides.iter().flatten()).all(|x| (x / step.length()).abs() < 1e11) && longest > 1e-14
        };
        step.filter(is_near).ok_or_else(out_of_reach)
    }

    fn times(self, count: i64) -> Coordinate {
        let power = |exponent: i32| Int::from(10_i64.pow(exponent.max(0) as u32));
        let above = &Int::from(count * self.digit) * &power(self.exponent);
        Coordinate::new(&above, &power(-self.exponent))
    }

    fn length(self) -> f64 {
        self.times(1).to_f64()
    }
}

impl Frame {
    pub fn between(lower: &[Coordinate], upper: &[Coordinate]) -> Result<Frame> {
        let side = |(a, b): (&Coordinate, &Coordinate)| [a.to_f64(), b.to_f64()];
        let sides: Vec<[f64; 2]> = lower.iter().zip(upper).map(side).collect();
        if sides.iter().any(|x| x[0] >= x[1]) {
            return Err(invalid(
                "the first corner of the box must be below the second in each coordinate",
            ));
        }
        Ok(Frame {
            step: Step::across(&sides)?,
            lower: lower.to_vec(),
            upper: upper.to_vec(),
        })
    }

    /// A box with round corners, that leaves room for the rays around these points.
    pub fn around(points: &[Vec<f64>], axes: usize) -> Result<Frame> {
        let range = |axis: usize| {
            let end = |pick: fn(f64, f64) -> f64| points.iter().map(|x| x[axis]).reduce(pick);
            [f64::min, f64::max].map(|pick| end(pick).unwrap_or(0.0))
        };
        let ranges: Vec<[f64; 2]> = (0..axes).map(range).collect();
        let longest = ranges.iter().map(|x| x[1] - x[0]).fold(0.0, f64::max);
        let margin = if longest > 0.0 { longest / 5.0 } else { 2.0 };
        let widen = |&[a, b]: &[f64; 2]| {
            // No side is much shorter than the longest.
            let room = margin + (0.6 * longest - (b - a)).max(0.0) / 2.0;
            [a - room, b + room]
        };
        let sides: Vec<[f64; 2]> = ranges.iter().map(widen).collect();
        let step = Step::across(&sides)?;
        let corner = |end: usize, round: fn(f64) -> f64| {
            let count = |side: &[f64; 2]| round(side[end] / step.length()) as i64;
            sides.iter().map(|side| step.times(count(side))).collect()
        };
        Ok(Frame {
            lower: corner(0, f64::floor),
            upper: corner(1, f64::ceil),
            step,
        })
    }

    pub fn side(&self, axis: usize) -> [f64; 2] {
        [self.lower[axis].to_f64(), self.upper[axis].to_f64()]
    }

    /// The round numbers along a side.
    pub fn marks(&self, axis: usize) -> impl Iterator<Item = f64> + '_ {
        let [a, b] = self.side(axis).map(|x| x / self.step.length());
        ((a - 1e-4).ceil() as i64..=(b + 1e-4).floor() as i64).map(|i| self.step.times(i).to_f64())
    }

    /// Its inequalities, as rows `[b, a…]`.
    pub fn walls(&self) -> Vec<Vector> {
        let above = |axis: usize, bound: &Coordinate| {
            let bound = from_point(std::slice::from_ref(bound));
            let mut row = vec![Int::ZERO; self.lower.len() + 1];
            (row[0], row[axis + 1]) = (-&bound[1], bound[0].clone());
            row
        };
        let pair = |i| [above(i, &self.lower[i]), negated(&above(i, &self.upper[i]))];
        (0..self.lower.len()).flat_map(pair).collect()
    }
}
