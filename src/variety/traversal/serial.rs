//! Tasks and outcomes as lines of JSON. What is read is checked to have the right shape.

use num_bigint::BigInt;
use serde::de::{Deserializer, Error as _};
use serde::{Deserialize, Serialize, Serializer};

use super::{Outcome, Task};
use crate::error::{Error, ErrorKind, Result};
use crate::ground::Int;
use crate::polyhedra::{Vector, is_vertex};
use crate::variety::cell::Cell;
use crate::variety::plan::Plan;

/// An integer is a number if every reader of JSON keeps it, and else a string.
impl Serialize for Int {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        match self.to_i64().filter(|x| x.unsigned_abs() < 1 << 53) {
            Some(word) => serializer.serialize_i64(word),
            None => serializer.collect_str(self),
        }
    }
}

impl<'de> Deserialize<'de> for Int {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Int, D::Error> {
        #[derive(Deserialize)]
        #[serde(untagged)]
        enum Spelling {
            Word(i64),
            Text(String),
        }
        match Spelling::deserialize(deserializer)? {
            Spelling::Word(word) => Ok(word.into()),
            Spelling::Text(text) => text
                .parse::<BigInt>()
                .map(Int::from)
                .map_err(D::Error::custom),
        }
    }
}

pub fn foreign() -> Error {
    Error::new(
        ErrorKind::InvalidArgument,
        "this is no step of this traversal",
    )
}

impl Plan {
    /// Whether a task, and perhaps an outcome, could come from this plan.
    pub fn check(&self, task: &Task, outcome: Option<&Outcome>) -> Result<()> {
        let fits = |vectors: &[Vector]| {
            vectors
                .iter()
                .all(|x| x.len() == self.parts[0].lineality().width())
        };
        let is_face = |rays: &[Vector]| {
            fits(rays)
                && rays.iter().all(|x| !x[0].is_negative())
                && rays.iter().any(|x| is_vertex(x))
        };
        let is_cell = |cell: &Cell| {
            let is_facet = |facet: &Vec<u32>| {
                let rays = facet
                    .iter()
                    .map(|&place| cell.rays.get(place as usize).cloned());
                rays.collect::<Option<Vec<_>>>()
                    .is_some_and(|rays| is_face(&rays))
            };
            is_face(&cell.rays)
                && cell.facets.iter().all(is_facet)
                && (1..=cell.rays.len()).contains(&cell.rank)
        };
        let (part, is_sound) = match task {
            Task::Cell { part, weight } => (
                part,
                fits(weight) && is_face(&weight[..weight.len().min(1)]),
            ),
            Task::Ridge { part, rays } | Task::Subdivide { part, rays, .. } => {
                (part, is_face(rays))
            }
        };
        let is_answered = match outcome {
            None => true,
            Some(Outcome::Cells(cells)) => cells.iter().all(is_cell),
            Some(Outcome::Directions(directions)) => fits(directions),
        };
        (*part < self.parts.len() && is_sound && is_answered)
            .then_some(())
            .ok_or_else(foreign)
    }
}
