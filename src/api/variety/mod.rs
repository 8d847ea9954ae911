//! Whole tropical varieties and Gröbner complexes.

mod assemble;
mod coordinate;
mod formats;
mod json;
mod picture;
mod polyhedron;
mod traversal;

use std::path::PathBuf;
use std::sync::Arc;

use num_bigint::BigInt;

use super::{Context, Convention, Module, Tropical};
use crate::error::Result;
pub use coordinate::Coordinate;
pub use formats::VarietyFormat;
pub use picture::Picture;
pub use polyhedron::Polyhedron;
pub use traversal::Traversal;

/// What to compute for a whole variety, and how.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct VarietyOptions {
    /// The whole Gröbner complex, without multiplicities, in place of the tropical variety.
    pub complex: bool,
    /// Generators of a group that keeps the ideal, each as the vector of the images of the
    /// variables. An image is a multiple of a variable. The group only saves work.
    pub symmetry: Option<Module>,
    /// Lists one cell of each orbit.
    pub orbits: bool,
    /// A file that records each finished step. A later call for the same problem goes on from it.
    pub checkpoint: Option<PathBuf>,
}

/// A polyhedral complex: a tropical variety with its multiplicities, or a Gröbner complex.
///
/// A cell is the convex hull of its vertices, plus the cone over its rays, plus the lineality
/// space. The cells and their order depend on the ideal alone.
///
/// ```
/// use ecart::{Context, Module, Ring, Tropical, VarietyOptions};
///
/// let context = Context::new();
/// let ring = Ring::new(&context, "QQ[x,y]", "dp")?;
/// let line = Tropical::padic(&context, &Module::parse(&context, &ring, "x+y+2")?, "2")?;
/// let variety = line.variety(&context, &VarietyOptions::default())?;
/// assert_eq!(variety.f_vector(), [1, 3]);
/// assert_eq!(variety.vertices()[0][0].to_string(), "-1");
/// assert_eq!(variety.cells()[0].multiplicity, Some(1));
/// # Ok::<(), ecart::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variety(Arc<Contents>);

#[derive(Debug, PartialEq, Eq)]
struct Contents {
    ambient: usize,
    convention: Convention,
    lineality: Vec<Vec<BigInt>>,
    f_vector: Vec<u64>,
    vertices: Vec<Vec<Coordinate>>,
    rays: Vec<Vec<BigInt>>,
    cells: Vec<Cell>,
}

/// A maximal cell of a [`Variety`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cell {
    /// With the lineality space.
    pub dimension: usize,
    /// Ascending places in [`Variety::vertices`]. There is at least one.
    pub vertices: Vec<usize>,
    /// Ascending places in [`Variety::rays`].
    pub rays: Vec<usize>,
    /// `None` in a Gröbner complex.
    pub multiplicity: Option<u64>,
    /// The number of cells that this one stands for, if [`VarietyOptions::orbits`] was set.
    pub orbit_size: Option<u64>,
}

impl Variety {
    /// The number of coordinates.
    pub fn ambient_dimension(&self) -> usize {
        self.0.ambient
    }

    /// The largest dimension of a cell; `None` for the empty variety.
    pub fn dimension(&self) -> Option<usize> {
        self.cells().iter().map(|cell| cell.dimension).max()
    }

    /// The convention of its weights.
    pub fn convention(&self) -> Convention {
        self.0.convention
    }

    /// A basis of the lineality space, in echelon form. Where one of these vectors has its last
    /// non-zero entry, all vertices and rays are zero.
    pub fn lineality(&self) -> &[Vec<BigInt>] {
        &self.0.lineality
    }

    /// The numbers of all cells, from the dimension of the lineality space upwards.
    pub fn f_vector(&self) -> &[u64] {
        &self.0.f_vector
    }

    /// One point of each smallest cell. A fan has the origin alone.
    pub fn vertices(&self) -> &[Vec<Coordinate>] {
        &self.0.vertices
    }

    /// The unbounded directions, as primitive vectors.
    pub fn rays(&self) -> &[Vec<BigInt>] {
        &self.0.rays
    }

    /// The maximal cells, by falling dimension.
    pub fn cells(&self) -> &[Cell] {
        &self.0.cells
    }
}

impl Tropical {
    /// The tropical variety of the ideal in the Laurent ring, as a part of the Gröbner complex of
    /// its homogenised saturation.
    pub fn variety(&self, context: &Context, options: &VarietyOptions) -> Result<Variety> {
        traversal::compute(context, self, options)
    }
}
