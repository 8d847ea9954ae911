//! Places for labels, clear of lines and of each other.

use crate::control::Control;
use crate::error::Result;

pub type Pixel = [f64; 2];

/// From a label's centre to what it belongs to.
const GAP: f64 = 10.0;
/// With so much room, nobody takes a label for that of another line.
const CLEAR: f64 = 22.0;

pub fn between([a, b]: [Pixel; 2], share: f64) -> Pixel {
    [0, 1].map(|i| a[i] + share * (b[i] - a[i]))
}

fn length(x: f64, y: f64) -> f64 {
    (x * x + y * y).sqrt()
}

fn distance(point: Pixel, [a, b]: [Pixel; 2]) -> f64 {
    let (x, y) = (b[0] - a[0], b[1] - a[1]);
    let share = ((point[0] - a[0]) * x + (point[1] - a[1]) * y) / (x * x + y * y + 1e-9);
    let foot = between([a, b], share.clamp(0.0, 1.0));
    length(point[0] - foot[0], point[1] - foot[1])
}

/// The best first.
fn candidates([a, b]: [Pixel; 2], gap: f64) -> Vec<Pixel> {
    let size = length(b[0] - a[0], b[1] - a[1]);
    if size < 1.0 {
        let around = [[1.0, -1.0], [-1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]];
        return around.map(|x| [0, 1].map(|i| a[i] + GAP * x[i])).into();
    }
    let normal = [(b[1] - a[1]) / size, (a[0] - b[0]) / size];
    let beside = |share| {
        let foot = between([a, b], share);
        [gap, -gap].map(|gap| [0, 1].map(|i| foot[i] + gap * normal[i]))
    };
    let shares = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9];
    shares.into_iter().flat_map(beside).collect()
}

/// The spot with the most room, and that room.
fn roomiest(
    own: [Pixel; 2],
    gap: f64,
    obstacles: &[[Pixel; 2]],
    control: &Control,
) -> Result<(f64, Pixel)> {
    let mut best = (f64::MIN, own[0]);
    for spot in candidates(own, gap) {
        control.tick(4 * obstacles.len() as u64)?;
        let others = obstacles.iter().filter(|&&x| x != own);
        let room = others.map(|&x| distance(spot, x)).fold(CLEAR, f64::min);
        if room > best.0 {
            best = (room, spot);
        }
    }
    Ok(best)
}

/// A place beside a segment, which may be a point, or on it where lines crowd. It joins the
/// obstacles.
pub fn place(own: [Pixel; 2], obstacles: &mut Vec<[Pixel; 2]>, control: &Control) -> Result<Pixel> {
    let (room, mut spot) = roomiest(own, GAP, obstacles, control)?;
    if room < CLEAR {
        spot = roomiest(own, 0.0, obstacles, control)?.1;
    }
    obstacles.push([spot; 2]);
    Ok(spot)
}
