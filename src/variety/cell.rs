//! One cell of a complex.

use serde::{Deserialize, Serialize};

use crate::polyhedra::{Span, Vector, unit};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Cell {
    /// The primitive rays of the cone over it, reduced modulo the lineality space.
    pub rays: Vec<Vector>,
    /// As places in `rays`.
    pub facets: Vec<Vec<u32>>,
    /// The dimension of that cone, without the lineality space.
    pub rank: usize,
    /// 0 in a Gröbner complex.
    pub multiplicity: u64,
}

impl Cell {
    /// A translate of the lineality space.
    pub fn point(vertex: Vector, multiplicity: u64) -> Cell {
        Cell {
            rays: vec![vertex],
            facets: Vec::new(),
            rank: 1,
            multiplicity,
        }
    }

    pub fn origin(width: usize, multiplicity: u64) -> Cell {
        Cell::point(unit(width, 0), multiplicity)
    }
}

/// The weights under which all differences of exponents, given as rows `[0, α-β]`, vanish.
pub fn homogeneity_space(width: usize, differences: impl IntoIterator<Item = Vector>) -> Span {
    let equations = Span::of(width, [unit(width, 0)]).with(differences);
    Span::of(width, equations.kernel())
}

/// The row that is positive where the first of two terms weighs more. Each is a valuation and
/// exponents.
pub fn excess(a: (i64, &[u32]), b: (i64, &[u32])) -> Vector {
    let exponents = a.1.iter().zip(b.1);
    let exponents = exponents.map(|(&x, &y)| i64::from(x) - i64::from(y));
    let row = std::iter::once(b.0 - a.0).chain(exponents);
    row.map(Into::into).collect()
}
