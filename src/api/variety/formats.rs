//! A variety in the files of gfan and polymake.

use std::str::FromStr;

use serde_json::{Value, json};

use super::coordinate::{from_direction, from_point};
use super::{Cell, Variety};
use crate::api::{Context, Convention, invalid};
use crate::control::Control;
use crate::error::{Error, Result};
use crate::ground::Int;
use crate::polyhedra::{Span, Vector, negated, orthogonal_lattice, primitive};

/// A file format of another system. It parses from `gfan`, `gfan-cone` or `polymake`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum VarietyFormat {
    /// gfan's format for fans, under gfan's max convention. A variety whose one vertex is the
    /// origin is written as it is, and any other as in [`VarietyFormat::GfanCone`].
    Gfan,
    /// The same for the fan over the variety, in which the weight w of the max convention is the
    /// point (−1, w). gfan gives that fan if t is its first variable. So that the fan
    /// balances, a cell's multiplicity is divided by the least height of an integer point in its
    /// cone's span. With fractional exponents of t, a common factor may make the quotients whole.
    GfanCone,
    /// polymake's JSON. A variety of pure dimension is a `tropical::Cycle<Max>` or `<Min>`, by its
    /// convention, with the weight w at (0, w). Anything else is a `fan::PolyhedralComplex`, with
    /// any multiplicities in the attachment `MULTIPLICITIES`.
    Polymake,
}

impl FromStr for VarietyFormat {
    type Err = Error;

    fn from_str(name: &str) -> Result<VarietyFormat> {
        match name.trim().to_lowercase().as_str() {
            "gfan" => Ok(VarietyFormat::Gfan),
            "gfan-cone" => Ok(VarietyFormat::GfanCone),
            "polymake" => Ok(VarietyFormat::Polymake),
            _ => Err(invalid(format!(
                "the format of a variety is gfan, gfan-cone or polymake, and not `{name:.40}`"
            ))),
        }
    }
}

fn joined(items: impl IntoIterator<Item = impl ToString>, separator: &str) -> String {
    Vec::from_iter(items.into_iter().map(|x| x.to_string())).join(separator)
}

/// The texts of many things, which may take long.
fn each<T>(
    items: impl IntoIterator<Item = T>,
    control: &Control,
    spell: impl Fn(T) -> String,
) -> Result<Vec<String>> {
    let spell = |item| {
        let text = spell(item);
        control.tick(16 * text.len() as u64).map(|()| text)
    };
    items.into_iter().map(spell).collect()
}

impl Variety {
    /// The variety as another system reads it.
    pub fn to_text(&self, context: &Context, format: VarietyFormat) -> Result<String> {
        self.check_whole("another system's format")?;
        let is_origin = |x: &Vec<_>| from_point(x)[1..].iter().all(Int::is_zero);
        context.run(|control| match format {
            VarietyFormat::Gfan => self.for_gfan(self.vertices().iter().all(is_origin), control),
            VarietyFormat::GfanCone => self.for_gfan(false, control),
            VarietyFormat::Polymake => self.for_polymake(control),
        })
    }

    pub(super) fn check_whole(&self, user: &str) -> Result<()> {
        let stands_for_others = |cell: &Cell| cell.orbit_size.is_some_and(|size| size > 1);
        match self.cells().iter().any(stands_for_others) {
            true => Err(invalid(format!(
                "{user} needs all cells, and not one of each orbit"
            ))),
            false => Ok(()),
        }
    }

    fn is_pure(&self) -> bool {
        (self.cells().windows(2)).all(|pair| pair[0].dimension == pair[1].dimension)
    }

    fn multiplicities(&self) -> Option<Vec<u64>> {
        self.cells().iter().map(|cell| cell.multiplicity).collect()
    }

    /// A cell's places in the list of all vertices and then all rays.
    fn places<'a>(&self, cell: &'a Cell) -> impl Iterator<Item = usize> + use<'a> {
        let count = self.vertices().len();
        (cell.vertices.iter().copied()).chain(cell.rays.iter().map(move |i| count + i))
    }

    /// The multiplicities of the cones over the cells.
    fn cone_multiplicities(&self, control: &Control) -> Result<Option<Vec<Int>>> {
        let Some(multiplicities) = self.multiplicities() else {
            return Ok(None);
        };
        let (lines, mut quotients) = (self.lines(), Vec::new());
        for (cell, multiplicity) in self.cells().iter().zip(multiplicities) {
            control
                .tick((lines.width().pow(2) * (cell.vertices.len() + cell.rays.len())) as u64)?;
            let points = cell
                .vertices
                .iter()
                .map(|&i| from_point(&self.vertices()[i]));
            let points = Vec::from_iter(points);
            let mut height = points.iter().fold(Int::ZERO, |gcd, x| gcd.gcd(&x[0]));
            if !height.is_one() {
                let rays = cell.rays.iter().map(|&i| from_direction(&self.rays()[i]));
                let equations = lines.with(points.into_iter().chain(rays)).kernel();
                let lattice = orthogonal_lattice(&Span::of(lines.width(), equations));
                height = lattice.iter().fold(Int::ZERO, |gcd, x| gcd.gcd(&x[0]));
            }
            quotients.push(primitive(vec![multiplicity.into(), height]));
        }
        let common = quotients.iter().fold(Int::ONE, |lcm, x| lcm.lcm(&x[1]));
        let scaled = |x: &Vector| &x[0] * &common.div_exact(&x[1]);
        Ok(Some(quotients.iter().map(scaled).collect()))
    }

    fn for_gfan(&self, is_fan: bool, control: &Control) -> Result<String> {
        // A fan goes without the first coordinate, and without its vertex.
        let (skip, lost) = (
            usize::from(is_fan),
            self.vertices().len() * usize::from(is_fan),
        );
        let vertices = self.vertices().iter().map(|x| from_point(x));
        let rays = self.rays().iter().map(|x| from_direction(x));
        let rays = each(vertices.chain(rays).skip(lost), control, |mut ray| {
            match self.convention() {
                Convention::Max => ray[0] = -&ray[0],
                Convention::Min => ray = negated(&ray),
            }
            joined(&primitive(ray)[skip..], " ")
        })?;
        let cones = each(self.cells().iter().rev(), control, |cell| {
            let places = self.places(cell).filter_map(|i| i.checked_sub(lost));
            format!("{{{}}}", joined(places, " "))
        })?;
        let ambient = self.ambient_dimension() + 1 - skip;
        let lines = Span::of(
            ambient,
            self.lines().rows().iter().map(|x| x[skip..].into()),
        );
        let matrix = |rows: &[Vector]| Vec::from_iter(rows.iter().map(|row| joined(row, " ")));
        let number = |number: i64| Some(vec![number.to_string()]);
        let count = |count: usize| number(count as i64);
        let weights = |all: Vec<Int>| all.iter().rev().map(Int::to_string).collect();
        let sections = [
            ("AMBIENT_DIM", count(ambient)),
            (
                "DIM",
                self.dimension().map_or(number(-1), |d| count(d + 1 - skip)),
            ),
            ("LINEALITY_DIM", count(lines.rank())),
            ("N_RAYS", count(rays.len())),
            ("RAYS", Some(rays)),
            ("LINEALITY_SPACE", Some(matrix(lines.rows()))),
            ("ORTH_LINEALITY_SPACE", Some(matrix(&lines.kernel()))),
            (
                "F_VECTOR",
                is_fan.then(|| vec![joined(self.f_vector(), " ")]),
            ),
            ("PURE", count(self.is_pure().into())),
            ("MAXIMAL_CONES", Some(cones)),
            (
                "MULTIPLICITIES",
                self.cone_multiplicities(control)?.map(weights),
            ),
        ];
        let mut text = String::from("_application fan\n_version 2.2\n_type SymmetricFan\n");
        for (name, lines) in sections {
            if let Some(lines) = lines {
                text.extend(["\n", name, "\n"]);
                text.extend(lines.iter().flat_map(|line| [line, "\n"]));
            }
        }
        Ok(text)
    }

    fn for_polymake(&self, control: &Control) -> Result<String> {
        let weights = self.multiplicities();
        let is_cycle = weights.is_some() && self.is_pure();
        // A cycle lives in a projective torus, which has one more coordinate.
        let zero = if is_cycle { r#""0","# } else { "" };
        let columns = self.ambient_dimension() + 1 + usize::from(is_cycle);
        let row = |first: u8, entries: Vec<String>| {
            let entries: String = entries.iter().map(|x| format!(r#""{x}","#)).collect();
            format!(
                "[{}]",
                format!(r#""{first}",{zero}{entries}"#).trim_end_matches(',')
            )
        };
        let direction = |x: &Vec<_>| row(0, x.iter().map(ToString::to_string).collect());
        let point = |x: &Vec<_>| row(1, x.iter().map(ToString::to_string).collect());
        let mut points = each(self.vertices(), control, point)?;
        points.extend(each(self.rays(), control, direction)?);
        let lines = each(self.lineality(), control, direction)?;
        let cells = each(self.cells(), control, |cell| {
            format!("[{}]", joined(self.places(cell), ","))
        })?;
        let matrix = |rows: &[String]| match rows {
            [] => format!(r#"[{{"cols":{columns}}}]"#),
            _ => format!("[{}]", rows.join(",")),
        };
        let incidences = cells
            .into_iter()
            .chain([format!(r#"{{"cols":{}}}"#, points.len())]);
        let (kind, vertices) = match (is_cycle, self.convention()) {
            (true, Convention::Max) => ("tropical::Cycle<Max>", "PROJECTIVE_VERTICES"),
            (true, Convention::Min) => ("tropical::Cycle<Min>", "PROJECTIVE_VERTICES"),
            (false, _) => ("fan::PolyhedralComplex<Rational>", "VERTICES"),
        };
        let mut fields = vec![
            (
                "_ns",
                json!({"polymake": ["https://polymake.org", "4.6"]}).to_string(),
            ),
            ("_type", Value::from(kind).to_string()),
            (vertices, matrix(&points)),
            ("LINEALITY_SPACE", matrix(&lines)),
            (
                "MAXIMAL_POLYTOPES",
                format!("[{}]", joined(incidences, ",")),
            ),
        ];
        if let Some(weights) = weights {
            let list = format!(
                "[{}]",
                joined(weights.iter().map(|m| format!(r#""{m}""#)), ",")
            );
            fields.push((
                if is_cycle {
                    "WEIGHTS"
                } else {
                    "MULTIPLICITIES"
                },
                list,
            ));
            let attached =
                json!({"MULTIPLICITIES": {"attachment": true, "_type": "Vector<Integer>"}});
            fields.extend((!is_cycle).then(|| ("_attrs", attached.to_string())));
        }
        let fields = fields
            .iter()
            .map(|(key, value)| format!(r#""{key}":{value}"#));
        Ok(format!("{{{}}}\n", joined(fields, ",\n ")))
    }
}
