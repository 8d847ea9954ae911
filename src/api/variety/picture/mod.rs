//! Pictures of varieties.
//!
//! A [`scene`] is the variety projected to the plane or to space, with a [`frame`] around it. Cells
//! are projected and cut to the frame exactly, and become floating-point numbers only after that.
//! A picture needs nothing but the variety: a plane curve's [`dual`] subdivision follows from its
//! directions and multiplicities.

mod dual;
mod frame;
mod labels;
mod obj;
mod projection;
mod scene;
mod svg;

use super::{Coordinate, Variety};
use crate::api::{Context, invalid};
use crate::error::{Error, Result};
use crate::ground::Coeff;
use crate::text;
use scene::Scene;

/// How a variety is drawn. By default Ecart chooses the projection and the box.
///
/// ```
/// use ecart::{Context, Module, Picture, Ring, Tropical, VarietyOptions};
///
/// let context = Context::new();
/// let ring = Ring::new(&context, "QQ[x,y]", "dp")?;
/// let line = Tropical::padic(&context, &Module::parse(&context, &ring, "x+y+2")?, "2")?;
/// let line = line.variety(&context, &VarietyOptions::default())?;
/// let picture = Picture::default().with_box(&context, "-3,-3; 3,3")?;
/// assert!(line.to_svg(&context, &picture)?.starts_with("<svg"));
/// # Ok::<(), ecart::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Picture {
    projection: Vec<Vec<Coordinate>>,
    corners: Vec<Vec<Coordinate>>,
    title: String,
}

fn rows(context: &Context, text: &str, what: &str) -> Result<Vec<Vec<Coordinate>>> {
    let placed = |error: Error| match error.position() {
        Some(_) => Error::new(error.kind(), format!("{what}: {error}")),
        None => error,
    };
    let rows = context.run(|control| text::parse_weight_list(text.as_bytes(), control));
    let entry = |x: &Coeff| Coordinate::new(x.numerator(), x.denominator());
    let row = |row: &Vec<Coeff>| row.iter().map(entry).collect();
    Ok(rows.map_err(placed)?.iter().map(row).collect())
}

impl Picture {
    /// Shows these linear forms in the weights, such as `1,0,0; 0,1,1/2`: two for SVG, and three
    /// for OBJ. The empty text leaves the choice to Ecart.
    pub fn with_projection(mut self, context: &Context, forms: &str) -> Result<Picture> {
        self.projection = rows(context, forms, "the projection")?;
        Ok(self)
    }

    /// Shows the box between a lower and an upper corner, such as `-5,-5; 5,5`, in the coordinates
    /// after the projection. The empty text leaves the choice to Ecart.
    pub fn with_box(mut self, context: &Context, corners: &str) -> Result<Picture> {
        self.corners = rows(context, corners, "the box")?;
        Ok(self)
    }

    /// Any text, to stand above the picture.
    #[must_use]
    pub fn with_title(mut self, title: &str) -> Picture {
        // XML has no way to write these, and a line break would end a comment in OBJ.
        let is_unfit = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
        self.title = title.replace(is_unfit, " ");
        self
    }

    /// Whether the projection and the box suit weights with `ambient` entries, and a picture with
    /// so many `axes`: 2 for SVG, and 3 for OBJ. It lets a caller refuse before it computes.
    pub fn check(&self, ambient: usize, axes: usize) -> Result<()> {
        let has_shape = |rows: &[Vec<Coordinate>], count, length| {
            rows.is_empty() || rows.len() == count && rows.iter().all(|row| row.len() == length)
        };
        if !has_shape(&self.projection, axes, ambient) {
            return Err(invalid(format!(
                "the projection needs {axes} rows of {ambient} numbers, between semicolons"
            )));
        }
        if !has_shape(&self.corners, 2, axes) {
            return Err(invalid(format!(
                "the box needs two corners of {axes} numbers, with a semicolon between them"
            )));
        }
        match &self.corners[..] {
            [lower, upper] => frame::Frame::between(lower, upper).map(drop),
            _ => Ok(()),
        }
    }
}

impl Variety {
    /// A curve or a finite set as SVG, with the multiplicities above 1 as labels. A plane curve
    /// comes with its dual subdivision, and a Gröbner complex can be drawn in the plane. With three
    /// or more coordinates, all but a curve of an inhomogeneous ideal is drawn modulo its lineality
    /// space.
    pub fn to_svg(&self, context: &Context, picture: &Picture) -> Result<String> {
        context.run(|control| svg::draw(&Scene::new(self, picture, 2, control)?, control))
    }

    /// A surface, a curve or a finite set in space, cut to a box, in Wavefront's OBJ format. The
    /// cells of each multiplicity make a group. With four or more coordinates, all but a surface or
    /// curve of an inhomogeneous ideal is taken modulo its lineality space.
    pub fn to_obj(&self, context: &Context, picture: &Picture) -> Result<String> {
        context.run(|control| obj::write(&Scene::new(self, picture, 3, control)?, control))
    }
}

/// Numbers between commas, as the options take them.
fn spelled(row: &[Coordinate]) -> String {
    Vec::from_iter(row.iter().map(Coordinate::to_string)).join(",")
}
