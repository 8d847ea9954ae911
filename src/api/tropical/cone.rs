//! Gröbner cones, and their spelling in other systems.

use std::str::FromStr;

use super::Convention;
use crate::api::invalid;
use crate::error::{Error, Result};
use crate::tropical;

/// The Gröbner cone of a weight, as primitive integer rows for the coordinates (w₀, w).
///
/// The weight w is the point (−1, w), or (1, w) under [`Convention::Min`]. It lies in the relative
/// interior, where every inequality is strict. Some rows may follow from the others.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cone {
    inequalities: Vec<Vec<i64>>,
    equations: Vec<Vec<i64>>,
}

/// A system that takes cones. It parses from its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ConeFormat {
    /// An expression with `coneViaInequalities`, of Singular's `gfan.lib`.
    Singular,
    /// The input of `gfan_groebnercone --vectorinput`.
    Gfan,
    /// An expression `new Cone(…)`, of polymake's application `polytope`.
    Polymake,
}

impl FromStr for ConeFormat {
    type Err = Error;

    fn from_str(name: &str) -> Result<ConeFormat> {
        match name.trim().to_lowercase().as_str() {
            "singular" => Ok(ConeFormat::Singular),
            "gfan" => Ok(ConeFormat::Gfan),
            "polymake" => Ok(ConeFormat::Polymake),
            _ => Err(invalid(format!(
                "the format of a cone is singular, gfan or polymake, and not `{name:.40}`"
            ))),
        }
    }
}

impl Cone {
    pub(super) fn wrap(mut cone: tropical::Cone, convention: Convention) -> Cone {
        if convention == Convention::Min {
            let entries = cone.inequalities.iter_mut().flatten();
            entries.for_each(|entry| *entry = -*entry);
        }
        Cone {
            inequalities: cone.inequalities,
            equations: cone.equations,
        }
    }

    /// The length of a row: one more than the number of polynomial variables.
    pub fn ambient_dimension(&self) -> usize {
        self.inequalities[0].len()
    }

    /// The rows a with a·(w₀, w) ≥ 0. One of them gives w₀ its sign.
    pub fn inequalities(&self) -> &[Vec<i64>] {
        &self.inequalities
    }

    /// The rows a with a·(w₀, w) = 0.
    pub fn equations(&self) -> &[Vec<i64>] {
        &self.equations
    }

    /// The cone as another system reads it.
    pub fn to_text(&self, format: ConeFormat) -> String {
        let (columns, lists) = (
            self.ambient_dimension(),
            [&self.inequalities, &self.equations],
        );
        match format {
            ConeFormat::Singular => {
                let matrix = |rows: &Vec<Vec<i64>>| {
                    let entries = join(rows, ["", ""]);
                    format!("intmat(intvec({entries}),{},{columns})", rows.len())
                };
                // Singular has no matrix without rows.
                let given = lists.into_iter().filter(|rows| !rows.is_empty());
                let matrices: Vec<String> = given.map(matrix).collect();
                format!("coneViaInequalities({})", matrices.join(","))
            }
            ConeFormat::Gfan => {
                let [inequalities, equations] = lists.map(|rows| join(rows, ["(", ")"]));
                format!("{columns}\n{{{inequalities}}}\n{{{equations}}}")
            }
            ConeFormat::Polymake => {
                let [inequalities, equations] = lists.map(|rows| join(rows, ["[", "]"]));
                format!("new Cone(INEQUALITIES=>[{inequalities}],EQUATIONS=>[{equations}])")
            }
        }
    }
}

fn join(rows: &[Vec<i64>], [open, close]: [&str; 2]) -> String {
    let row = |row: &Vec<i64>| {
        let entries: Vec<String> = row.iter().map(i64::to_string).collect();
        format!("{open}{}{close}", entries.join(","))
    };
    rows.iter().map(row).collect::<Vec<_>>().join(",")
}
