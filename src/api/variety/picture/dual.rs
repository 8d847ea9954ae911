//! The subdivision of the Newton polygon that is dual to a plane curve.
//!
//! The edges at a vertex are the outer normals of its polygon, and their multiplicities are the
//! lattice lengths of the sides. Two polygons share a side where an edge joins their vertices.

use super::scene::{Scene, rounded};
use crate::api::Convention;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::polyhedra::{combine, negated, primitive};

pub type Exponent = [i64; 2];

/// The side that is dual to an edge at a vertex.
#[derive(Clone, Copy)]
struct Side {
    vector: Exponent,
    /// The vertex at the edge's other end.
    beyond: Option<usize>,
}

fn plus(a: Exponent, b: Exponent) -> Exponent {
    [a[0] + b[0], a[1] + b[1]]
}

fn minus(a: Exponent, b: Exponent) -> Exponent {
    [a[0] - b[0], a[1] - b[1]]
}

/// For each vertex, the sides of its polygon, anticlockwise.
fn sides(scene: &Scene) -> Option<Vec<Vec<Side>>> {
    let sign = match scene.variety.convention() {
        Convention::Max => 1,
        Convention::Min => -1,
    };
    let mut all = vec![Vec::new(); scene.vertices.len()];
    for cell in scene.variety.cells() {
        let length = i64::try_from(cell.multiplicity?).ok()?;
        let mut add = |vertex: usize, normal: &[Int], beyond| {
            // Sums and products of such numbers cannot overflow.
            let scaled = |x: &Int| x.to_i64()?.checked_mul(sign * length);
            let scaled = |x| scaled(x).filter(|x| x.unsigned_abs() < 1 << 30);
            let vector = [-scaled(&normal[2])?, scaled(&normal[1])?];
            (vector != [0, 0]).then(|| all[vertex].push(Side { vector, beyond }))
        };
        match (&cell.vertices[..], &cell.rays[..], scene.lines.rows()) {
            ([_], [], []) => {}
            (&[a], &[ray], []) => add(a, &scene.rays[ray], None)?,
            (&[a], [], [line]) => add(a, line, None).and(add(a, &negated(line), None))?,
            (&[a, b], [], []) => {
                let (from, to) = (&scene.vertices[a], &scene.vertices[b]);
                let edge = primitive(combine(&from[0], to.clone(), &to[0], from));
                add(a, &edge, Some(b)).and(add(b, &negated(&edge), Some(a)))?;
            }
            _ => return None,
        }
    }
    for sides in &mut all {
        // The first side leaves the least corner.
        sides.sort_by(|Side { vector: a, .. }, Side { vector: b, .. }| {
            let half = |x: &Exponent| *x < [0, 0];
            (half(a), a[1] * b[0]).cmp(&(half(b), a[0] * b[1]))
        });
    }
    let closes = |sides: &Vec<Side>| sides.iter().map(|x| x.vector).fold([0, 0], plus) == [0, 0];
    all.iter().all(closes).then_some(all)
}

/// The starts of the sides, if the first starts at `corner`.
fn corners(sides: &[Side], mut corner: Exponent) -> Vec<Exponent> {
    let step = |side: &Side| {
        let next = plus(corner, side.vector);
        std::mem::replace(&mut corner, next)
    };
    sides.iter().map(step).collect()
}

/// For each vertex its polygon, which is empty for an isolated point. The least exponents are 0.
/// It is `None` for what is not a balanced plane curve.
pub fn subdivision(scene: &Scene, control: &Control) -> Result<Option<Vec<Vec<Exponent>>>> {
    control.tick(200 * scene.variety.cells().len() as u64)?;
    let is_plane = scene.keeps_lattice() && scene.columns.len() == 2;
    let Some(sides) = is_plane.then(|| sides(scene)).flatten() else {
        return Ok(None);
    };
    let mut starts = Vec::from_iter((0..sides.len()).filter(|&i| !sides[i].is_empty()));
    let Some(across) = starts.first().map(|&i| sides[i][0].vector) else {
        return Ok(None);
    };
    // A curve in several pieces consists of parallel lines, whose duals follow one another.
    let heights = scene.vertices.iter().map(|x| rounded(x));
    let heights =
        Vec::from_iter(heights.map(|w| w[0] * across[0] as f64 + w[1] * across[1] as f64));
    starts.sort_by(|&a, &b| heights[a].total_cmp(&heights[b]));
    if scene.variety.convention() == Convention::Min {
        starts.reverse();
    }
    let (mut polygons, mut origin) = (vec![Vec::new(); sides.len()], [0, 0]);
    for start in starts {
        if !polygons[start].is_empty() {
            continue;
        }
        polygons[start] = corners(&sides[start], origin);
        origin = plus(origin, sides[start][0].vector);
        let mut open = vec![start];
        while let Some(vertex) = open.pop() {
            for (place, side) in sides[vertex].iter().enumerate() {
                let Some(other) = side.beyond.filter(|&i| polygons[i].is_empty()) else {
                    continue;
                };
                // The neighbour runs along the shared side backwards.
                let before = sides[other].iter().take_while(|x| x.beyond != Some(vertex));
                let end = plus(polygons[vertex][place], side.vector);
                polygons[other] = corners(&sides[other], before.map(|x| x.vector).fold(end, minus));
                open.push(other);
            }
        }
    }
    let least = [0, 1].map(|i| polygons.iter().flatten().map(|x| x[i]).min().unwrap_or(0));
    (polygons.iter_mut().flatten()).for_each(|x| *x = minus(*x, least));
    Ok(Some(polygons))
}
