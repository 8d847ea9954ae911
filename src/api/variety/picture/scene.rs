//! A variety in the coordinates of a picture.

use num_traits::{One, Zero};

use super::frame::Frame;
use super::projection::{self, DENOMINATOR, dot, moved};
use super::{Picture, spelled};
use crate::api::invalid;
use crate::api::variety::coordinate::{from_direction, from_point};
use crate::api::variety::{Cell, Coordinate, Variety};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::polyhedra::{self, Cone, Description, Span, Vector, primitive};

pub struct Scene<'a> {
    pub variety: &'a Variety,
    pub title: &'a str,
    /// Whether the lineality space is drawn, and not divided out.
    pub has_lines: bool,
    /// The coordinates that are left; the others are zero.
    pub columns: Vec<usize>,
    /// Whether the axes of the picture are just those coordinates.
    pub is_plain: bool,
    pub projection: Vec<Vec<Coordinate>>,
    /// The images of the variety's vertices and rays, in the cone over the picture.
    pub vertices: Vec<Vector>,
    pub rays: Vec<Vector>,
    pub lines: Span,
    pub frame: Frame,
    walls: Vec<Vector>,
}

/// The point of a vector (w₀, w), or its direction if w₀ is zero.
pub fn rounded(vector: &[Int]) -> Vec<f64> {
    let scale = match vector[0].is_zero() {
        true => vector.iter().map(Int::abs).fold(Int::ONE, Int::max),
        false => vector[0].clone(),
    };
    let entries = vector[1..].iter().map(|x| Coordinate::new(x, &scale));
    entries.map(|x| x.to_f64()).collect()
}

/// Whether the lineality space is drawn.
fn shows_lines(variety: &Variety, axes: usize) -> Result<bool> {
    let (ambient, dimension) = (
        variety.ambient_dimension(),
        variety.dimension().unwrap_or(0),
    );
    let ones = from_direction(&vec![One::one(); ambient]);
    let is_homogeneous = variety.lines().reduce(ones).iter().all(Int::is_zero);
    let has_lines = ambient <= axes || dimension < axes && !is_homogeneous;
    let lost = variety.lineality().len() * usize::from(!has_lines);
    let shown = dimension.saturating_sub(lost);
    if shown < axes || shown == 2 && ambient.saturating_sub(lost) == 2 {
        return Ok(has_lines);
    }
    let (format, most) = [("SVG", "curves"), ("OBJ", "surfaces")][axes - 2];
    let modulo = [" modulo its lineality space", ""][usize::from(lost == 0)];
    Err(invalid(format!(
        "{format} shows at most {most}, and this has the dimension {shown}{modulo}"
    )))
}

impl<'a> Scene<'a> {
    pub fn new(
        variety: &'a Variety,
        picture: &'a Picture,
        axes: usize,
        control: &Control,
    ) -> Result<Scene<'a>> {
        let ambient = variety.ambient_dimension();
        picture.check(ambient, axes)?;
        variety.check_whole("a picture")?;
        let has_lines = shows_lines(variety, axes)?;
        let all_lines = variety.lines();
        let is_left = |i: &usize| has_lines || !all_lines.pivots().contains(&(i + 1));
        let columns: Vec<usize> = (0..ambient).filter(is_left).collect();
        let lines = if has_lines { all_lines.rows() } else { &[] };
        control.tick((64 * ambient * (variety.vertices().len() + variety.rays().len())) as u64)?;
        let vertices = Vec::from_iter(variety.vertices().iter().map(|x| from_point(x)));
        let rays = Vec::from_iter(variety.rays().iter().map(|x| from_direction(x)));

        let is_plain = picture.projection.is_empty() && columns.len() <= axes;
        let projection = if !picture.projection.is_empty() {
            picture.projection.clone()
        } else {
            let numerators = if is_plain {
                let row = |i| (0..columns.len()).map(move |j| DENOMINATOR * i64::from(i == j));
                (0..axes).map(|i| row(i).collect()).collect()
            } else {
                let in_chart = |x: &Vector| {
                    let x = rounded(x);
                    Vec::from_iter(columns.iter().map(|&i| x[i]))
                };
                let points = Vec::from_iter(vertices.iter().map(in_chart));
                let directions = Vec::from_iter(lines.iter().chain(&rays).map(in_chart));
                projection::choose(&points, &directions, [axes, columns.len()], control)?
            };
            let widen = |row: &Vec<i64>| {
                let entry = |i| columns.binary_search(&i).map_or(0, |place| row[place]);
                let entry = |i| Coordinate::new(&entry(i).into(), &DENOMINATOR.into());
                (0..ambient).map(entry).collect()
            };
            numerators.iter().map(widen).collect()
        };

        let matrix = from_point(&projection.concat());
        let project = |x: &Vector| {
            control.tick((16 * matrix.len()) as u64)?;
            let row = |i: usize| polyhedra::dot(&matrix[1 + i * ambient..][..ambient], &x[1..]);
            let image = std::iter::once(&matrix[0] * &x[0]).chain((0..axes).map(row));
            Ok(primitive(image.collect()))
        };
        let project = |all: &[Vector]| all.iter().map(project).collect::<Result<Vec<_>>>();
        let vertices = project(&vertices)?;
        let frame = match &picture.corners[..] {
            [lower, upper] => Frame::between(lower, upper)?,
            _ => Frame::around(&Vec::from_iter(vertices.iter().map(|x| rounded(x))), axes)?,
        };
        Ok(Scene {
            variety,
            title: &picture.title,
            has_lines,
            columns,
            is_plain,
            vertices,
            rays: project(&rays)?,
            lines: Span::of(axes + 1, project(lines)?),
            walls: frame.walls(),
            frame,
            projection,
        })
    }

    /// Whether the picture's integer points are those of the variety modulo its lineality space.
    pub fn keeps_lattice(&self) -> bool {
        let ends_in_one = |line: &Vec<num_bigint::BigInt>| {
            line.iter().rfind(|x| !x.is_zero()).is_some_and(One::is_one)
        };
        self.is_plain && (self.has_lines || self.variety.lineality().iter().all(ends_in_one))
    }

    pub fn shows(&self, point: &[Int]) -> bool {
        (self.walls.iter()).all(|wall| !polyhedra::dot(wall, point).is_negative())
    }

    /// The corners of what is seen of a cell, in their order around it.
    pub fn outline(&self, cell: &Cell, control: &Control) -> Result<Vec<Vector>> {
        control.tick(2000)?;
        let points = cell.vertices.iter().map(|&i| &self.vertices[i]);
        let all = Vec::from_iter(points.chain(cell.rays.iter().map(|&i| &self.rays[i])));
        let rows = Description::of(&self.lines, &all, control)?;
        let space = Span::of(self.lines.width(), rows.equations).kernel();
        let cuts = self.walls.iter().chain(&rows.inequalities);
        let mut corners = Cone::cut(space, cuts, control)?.rays;
        corners.sort_unstable();
        Ok(in_turn(corners))
    }

    /// What the axes are, unless they are all the coordinates.
    pub fn legend(&self) -> Vec<String> {
        let mut lines = Vec::new();
        let gone = (0..self.variety.ambient_dimension()).filter(|i| !self.columns.contains(i));
        let gone: String = gone.map(|i| format!("w{} = ", i + 1)).collect();
        if !gone.is_empty() {
            lines.push(format!("Modulo the lineality space, with {gone}0."));
        }
        if !self.is_plain {
            let rows = Vec::from_iter(self.projection.iter().map(|row| spelled(row)));
            lines.push(format!("Projection: {}", rows.join("; ")));
        }
        lines
    }
}

/// The corners of a convex polygon, by their angle around its centre.
fn in_turn(corners: Vec<Vector>) -> Vec<Vector> {
    if corners.len() < 4 {
        return corners;
    }
    let points = Vec::from_iter(corners.iter().map(|x| rounded(x)));
    let share = 1.0 / points.len() as f64;
    let centre = (points.iter()).fold(vec![0.0; points[0].len()], |c, x| moved(&c, share, x));
    let spokes = Vec::from_iter(points.iter().map(|x| moved(x, -1.0, &centre)));
    let first = &spokes[0];
    let across = (spokes.iter()).map(|x| moved(x, -dot(x, first) / dot(first, first), first));
    let across = across.max_by(|a, b| dot(a, a).total_cmp(&dot(b, b)));
    let across = across.unwrap_or_default();
    let angles = spokes.iter().map(|x| dot(x, &across).atan2(dot(x, first)));
    let mut sorted: Vec<(f64, Vector)> = angles.zip(corners).collect();
    sorted.sort_by(|a, b| a.0.total_cmp(&b.0));
    sorted.into_iter().map(|x| x.1).collect()
}
