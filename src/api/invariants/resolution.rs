//! Free resolutions and their Betti tables.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use super::Grading;
use crate::api::{Context, Module};
use crate::error::Result;
use crate::invariants;

/// A free resolution F₀ ← F₁ ← … of a quotient. It displays as its Betti table.
///
/// ```
/// use ecart::{Context, Grading, Module, Ring};
///
/// let context = Context::new();
/// let ring = Ring::new(&context, "QQ[w,x,y,z]", "dp")?;
/// let cubic = Module::parse(&context, &ring, "x^2-w*y, x*y-w*z, y^2-x*z")?;
/// let resolution = cubic.resolution(&context, &Grading::default(), None)?;
/// assert_eq!(resolution.ranks(), [1, 3, 2]);
/// assert_eq!(resolution.degrees().unwrap()[2], [3, 3]);
/// assert!(resolution.is_minimal());
/// # Ok::<(), ecart::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Resolution {
    maps: Arc<[Module]>,
    /// All else: its maps have been taken.
    rest: Arc<invariants::Resolution>,
}

impl Module {
    /// A free resolution of the quotient, with at most `length` maps. Where it may be infinite, as
    /// over ZZ/4, a length is needed.
    pub fn resolution(
        &self,
        context: &Context,
        grading: &Grading,
        length: Option<usize>,
    ) -> Result<Resolution> {
        self.ring().refuse_laurent("a Schreyer resolution")?;
        let mut rest = context.run(|control| {
            let own = self.settled(control)?;
            let grading = grading.of(own.submodule(), control)?;
            invariants::resolve(own.submodule(), &grading, length, control)
        })?;
        let mut rank = self.rank().min(rest.components.len() as u32);
        let maps = rest.maps.drain(..).map(|images| {
            let rank = std::mem::replace(&mut rank, images.len() as u32);
            Module::wrap(self.ring(), rank, images)
        });
        Ok(Resolution {
            maps: maps.collect(),
            rest: rest.into(),
        })
    }
}

impl Resolution {
    /// Map i has as its generators the images in Fᵢ of the basis of Fᵢ₊₁. None is empty, and the
    /// first one of an ideal is an ideal.
    pub fn maps(&self) -> &[Module] {
        &self.maps
    }

    /// The ranks of the free modules, which are one more than the maps.
    pub fn ranks(&self) -> Vec<usize> {
        let first = self.rest.components.len();
        [first]
            .into_iter()
            .chain(self.maps.iter().map(Module::len))
            .collect()
    }

    /// The components of the given free module that F₀ has, counted from 0. A minimal resolution
    /// drops one for each relation with a unit entry; any other keeps all.
    pub fn components(&self) -> &[usize] {
        &self.rest.components
    }

    /// The degrees of the basis of each free module, if the maps are homogeneous.
    pub fn degrees(&self) -> Option<&[Vec<i64>]> {
        self.rest.degrees.as_deref()
    }

    /// Whether the ranks are the Betti numbers, as they are for homogeneous generators over a
    /// field, and in a local ring.
    pub fn is_minimal(&self) -> bool {
        self.rest.is_minimal
    }

    /// Whether the last map is injective, so that the length has cut nothing off.
    pub fn is_complete(&self) -> bool {
        self.rest.is_complete
    }
}

impl fmt::Display for Resolution {
    /// Column i and row j count the basis elements of Fᵢ with the degree i + j. Empty rows are left
    /// out, since degrees may lie far apart.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ranks = self.ranks();
        let mut counts = BTreeMap::<i64, Vec<usize>>::new();
        for (index, degrees) in self.degrees().unwrap_or_default().iter().enumerate() {
            for degree in degrees {
                let row = counts.entry(degree - index as i64);
                row.or_insert_with(|| vec![0; ranks.len()])[index] += 1;
            }
        }
        let cells = |row: &[usize], zero: &str| -> Vec<String> {
            let cell = |&count: &usize| {
                if count == 0 {
                    zero.to_owned()
                } else {
                    count.to_string()
                }
            };
            row.iter().map(cell).collect()
        };
        let mut rows = vec![
            (String::new(), cells(&Vec::from_iter(0..ranks.len()), "0")),
            ("total:".to_owned(), cells(&ranks, "0")),
        ];
        rows.extend(
            counts
                .iter()
                .map(|(row, counts)| (format!("{row}:"), cells(counts, "."))),
        );
        let margin = rows.iter().map(|row| row.0.len()).max().unwrap_or(0);
        for (label, row) in &rows {
            write!(f, "{label:>margin$}")?;
            for (column, cell) in row.iter().enumerate() {
                let width = rows[0].1[column].len().max(rows[1].1[column].len());
                write!(f, " {cell:>width$}")?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}
