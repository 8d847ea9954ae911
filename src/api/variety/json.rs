//! A variety as JSON.

use std::fmt::{Display, Write};
use std::sync::Arc;

use num_bigint::BigInt;
use serde::Deserialize;

use super::{Cell, Contents, Coordinate, Variety};
use crate::api::{Context, Convention, invalid};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::polyhedra::Span;

/// Appends a list. All entries are numbers, so nothing needs an escape.
fn list<T>(text: &mut String, items: &[T], item: impl Fn(&mut String, &T)) {
    text.push('[');
    for (place, x) in items.iter().enumerate() {
        text.extend((place > 0).then_some(','));
        item(text, x);
    }
    text.push(']');
}

fn put(text: &mut String, value: impl Display) {
    write!(text, "{value}").expect("a string takes any text");
}

fn numbers(text: &mut String, key: &str, items: &[impl Display]) {
    text.extend([",\"", key, "\":"]);
    list(text, items, |text, x| put(text, x));
}

fn matrix(text: &mut String, key: &str, rows: &[Vec<impl Display>]) {
    text.extend([",\"", key, "\":"]);
    list(text, rows, |text, row| {
        list(text, row, |text, x| put(text, format_args!("\"{x}\"")))
    });
}

#[derive(Deserialize)]
struct Stored {
    ambient: usize,
    convention: Option<String>,
    lineality: Vec<Vec<String>>,
    f_vector: Vec<u64>,
    vertices: Vec<Vec<String>>,
    rays: Vec<Vec<String>>,
    cells: Vec<StoredCell>,
}

#[derive(Deserialize)]
struct StoredCell {
    dimension: usize,
    vertices: Vec<usize>,
    rays: Vec<usize>,
    multiplicity: Option<String>,
    orbit_size: Option<u64>,
}

impl Variety {
    fn cell_as_json(
        &self,
        text: &mut String,
        lines: &Span,
        cell: &Cell,
        control: &Control,
    ) -> Result<()> {
        let rows = self.describe(lines, cell, control)?;
        put(text, format_args!(",{{\"dimension\":{}", cell.dimension));
        numbers(text, "vertices", &cell.vertices);
        numbers(text, "rays", &cell.rays);
        if let Some(multiplicity) = cell.multiplicity {
            put(text, format_args!(",\"multiplicity\":\"{multiplicity}\""));
        }
        if let Some(size) = cell.orbit_size {
            put(text, format_args!(",\"orbit_size\":{size}"));
        }
        matrix(text, "equations", &rows.equations);
        matrix(text, "inequalities", &rows.inequalities);
        text.push('}');
        Ok(())
    }

    /// One line of JSON, as `ecart variety --json` prints it.
    pub fn to_json(&self, context: &Context) -> Result<String> {
        let dimension = self.dimension().map_or(-1, |x| x as i64);
        let mut text = format!("{{\"ambient\":{},\"dimension\":{dimension}", self.0.ambient);
        if self.convention() == Convention::Min {
            text += ",\"convention\":\"min\"";
        }
        matrix(&mut text, "lineality", self.lineality());
        numbers(&mut text, "f_vector", self.f_vector());
        matrix(&mut text, "vertices", self.vertices());
        matrix(&mut text, "rays", self.rays());
        text += ",\"cells\":[";
        context.run(|control| {
            let (lines, shares) = (self.lines(), Vec::from_iter(self.cells().chunks(128)));
            let shares = control.map(shares.len(), |place, control| {
                let mut text = String::new();
                for cell in shares[place] {
                    self.cell_as_json(&mut text, &lines, cell, control)?;
                }
                Ok(text)
            })?;
            control.reserve(shares.iter().map(String::len).sum())?;
            // Each cell comes with a comma before it.
            text.extend(
                shares
                    .iter()
                    .enumerate()
                    .map(|(i, x)| &x[usize::from(i == 0)..]),
            );
            Ok(text + "]}")
        })
    }

    /// Reads what [`Variety::to_json`] wrote. It checks the shape, and not the geometry.
    pub fn from_json(context: &Context, text: &str) -> Result<Variety> {
        let refusal =
            |cause: &dyn Display| invalid(format!("this is not the JSON of a variety: {cause}"));
        context.run(|control| {
            control.reserve(text.len().saturating_mul(8))?;
            let stored: Stored = serde_json::from_str(text).map_err(|error| refusal(&error))?;
            let contents = stored
                .read()
                .ok_or_else(|| refusal(&"a number, a length or a place is wrong"))?;
            Ok(Variety(Arc::new(contents)))
        })
    }
}

impl Stored {
    fn rows<T>(
        &self,
        rows: &[Vec<String>],
        entry: impl Fn(&str) -> Option<T>,
    ) -> Option<Vec<Vec<T>>> {
        let row = |row: &Vec<String>| {
            let entries: Option<Vec<T>> = row.iter().map(|x| entry(x)).collect();
            entries.filter(|entries| entries.len() == self.ambient)
        };
        rows.iter().map(row).collect()
    }

    fn read(&self) -> Option<Contents> {
        let integer = |text: &str| text.parse::<BigInt>().ok();
        let fraction = |text: &str| {
            let (above, below) = text.split_once('/').unwrap_or((text, "1"));
            let (above, below) = (Int::from(integer(above)?), Int::from(integer(below)?));
            (!below.is_zero()).then(|| Coordinate::new(&above, &below))
        };
        let within = |places: &[usize], count| {
            (places.is_sorted() && places.iter().all(|&place| place < count))
                .then(|| places.to_vec())
        };
        let cell = |cell: &StoredCell| {
            let dimensions = self.lineality.len()..=self.ambient;
            Some(Cell {
                dimension: Some(cell.dimension).filter(|x| dimensions.contains(x))?,
                vertices: within(&cell.vertices, self.vertices.len()).filter(|x| !x.is_empty())?,
                rays: within(&cell.rays, self.rays.len())?,
                multiplicity: cell
                    .multiplicity
                    .as_deref()
                    .map(str::parse)
                    .transpose()
                    .ok()?,
                orbit_size: cell.orbit_size,
            })
        };
        Some(Contents {
            ambient: Some(self.ambient).filter(|&x| x <= usize::from(u8::MAX))?,
            convention: match self.convention.as_deref() {
                None | Some("max") => Convention::Max,
                Some("min") => Convention::Min,
                Some(_) => return None,
            },
            lineality: self.rows(&self.lineality, integer)?,
            f_vector: self.f_vector.clone(),
            vertices: self.rows(&self.vertices, fraction)?,
            rays: self.rows(&self.rays, integer)?,
            cells: self.cells.iter().map(cell).collect::<Option<_>>()?,
        })
    }
}
