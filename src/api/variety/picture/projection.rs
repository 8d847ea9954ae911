//! The choice of a projection that keeps a figure's parts apart.

use crate::control::Control;
use crate::error::Result;

/// The entries of a chosen projection are multiples of 1/`DENOMINATOR`.
pub const DENOMINATOR: i64 = 20;
const CANDIDATES: usize = 400;
/// So many points and directions stand for the whole figure.
const SAMPLE: usize = 32;

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

/// `a + factor·b`.
pub fn moved(a: &[f64], factor: f64, b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(x, y)| x + factor * y).collect()
}

fn normalised(a: &[f64]) -> Vec<f64> {
    let length = dot(a, a).sqrt().max(f64::MIN_POSITIVE);
    a.iter().map(|x| x / length).collect()
}

fn sample(all: &[Vec<f64>]) -> impl Iterator<Item = &Vec<f64>> {
    all.iter().step_by(all.len().div_ceil(SAMPLE).max(1))
}

fn pairs<T>(items: &[T]) -> impl Iterator<Item = (&T, &T)> {
    (items.iter().enumerate()).flat_map(|(i, a)| items[..i].iter().map(move |b| (a, b)))
}

/// The square of the sine of the angle between two unit vectors.
fn spread(a: &[f64], b: &[f64]) -> f64 {
    1.0 - dot(a, b).powi(2)
}

/// Nearly orthonormal rows, from a fixed sequence so that a picture is the same on every run.
fn candidate(state: &mut u64, axes: usize, width: usize) -> Vec<Vec<f64>> {
    let mut rows: Vec<Vec<f64>> = Vec::new();
    for _ in 0..axes {
        let mut draw = |_| {
            *state = *state * 48271 % 0x7fff_ffff;
            *state as f64 / f64::from(1 << 30) - 1.0
        };
        let row: Vec<f64> = (0..width).map(&mut draw).collect();
        let row = (rows.iter()).fold(row, |row, other| moved(&row, -dot(&row, other), other));
        rows.push(normalised(&row));
    }
    let round = |x: &f64| (x * DENOMINATOR as f64).round() / DENOMINATOR as f64;
    rows.iter().map(|x| x.iter().map(round).collect()).collect()
}

/// Numerators for `axes` rows, under which few points meet, and few directions vanish or coincide.
pub fn choose(
    points: &[Vec<f64>],
    directions: &[Vec<f64>],
    [axes, width]: [usize; 2],
    control: &Control,
) -> Result<Vec<Vec<i64>>> {
    let mut lines: Vec<Vec<f64>> = Vec::new();
    for direction in directions.iter().map(|x| normalised(x)) {
        if lines.len() < SAMPLE && lines.iter().all(|x| spread(x, &direction) > 1e-9) {
            lines.push(direction);
        }
    }
    let points: Vec<&Vec<f64>> = sample(points).collect();
    let gaps = pairs(&points).map(|(a, b)| normalised(&moved(a, -1.0, b)));
    let gaps: Vec<Vec<f64>> = gaps.collect();
    let crowding = |squares: Vec<f64>| {
        let total: f64 = squares.iter().map(|x| 1.0 / (x + 1e-3)).sum();
        total / squares.len().max(1) as f64
    };
    let (mut state, mut best) = (1 << 20, None::<(f64, Vec<Vec<f64>>)>);
    for _ in 0..CANDIDATES {
        control.tick(((gaps.len() + lines.len().pow(2) + axes) * width) as u64)?;
        let rows = candidate(&mut state, axes, width);
        let image = |x: &Vec<f64>| Vec::from_iter(rows.iter().map(|row| dot(row, x)));
        let shrinking =
            |all: &[Vec<f64>]| crowding(all.iter().map(image).map(|x| dot(&x, &x)).collect());
        let shown: Vec<Vec<f64>> = lines.iter().map(|x| normalised(&image(x))).collect();
        let angles = crowding(pairs(&shown).map(|(a, b)| spread(a, b)).collect());
        let cost = shrinking(&gaps) + shrinking(&lines) + angles;
        if best.as_ref().is_none_or(|best| cost < best.0) {
            best = Some((cost, rows));
        }
    }
    let numerator = |x: &f64| (x * DENOMINATOR as f64).round() as i64;
    let rows = best.into_iter().flat_map(|best| best.1);
    Ok(rows.map(|x| x.iter().map(numerator).collect()).collect())
}
