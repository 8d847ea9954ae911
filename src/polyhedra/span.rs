//! Linear subspaces, in reduced echelon form.

use std::mem::take;

use super::vector::{Vector, combine, is_vertex, negated, primitive, subtract, unit};
use crate::ground::Int;

/// Primitive rows with positive pivots. A pivot is the only entry of its column and, unless it was
/// chosen, the last of its row. Then the rows depend on the subspace alone.
#[derive(Clone, Debug)]
pub struct Span {
    width: usize,
    /// By ascending pivot.
    rows: Vec<Vector>,
    pivots: Vec<usize>,
}

impl Span {
    pub fn new(width: usize) -> Span {
        Span {
            width,
            rows: Vec::new(),
            pivots: Vec::new(),
        }
    }

    pub fn of(width: usize, vectors: impl IntoIterator<Item = Vector>) -> Span {
        Span::new(width).with(vectors)
    }

    /// The sum with the span of more vectors.
    pub fn with(&self, vectors: impl IntoIterator<Item = Vector>) -> Span {
        let mut span = self.clone();
        for vector in vectors {
            span.insert_among(vector, |_| true);
        }
        span
    }

    /// The sum with the directions of a polyhedron, given by the rays of the cone over it.
    pub fn with_directions<'a>(&self, rays: impl Iterator<Item = &'a Vector> + Clone) -> Span {
        let vertex = rays.clone().find(|ray| is_vertex(ray));
        let vertex = vertex.expect("a polyhedron has a point");
        self.with(rays.map(|ray| combine(&vertex[0], ray.clone(), &ray[0], vertex)))
    }

    /// The same subspace with these pivot columns, if it projects isomorphically onto them.
    pub fn over(&self, columns: &[usize]) -> Option<Span> {
        let mut span = Span::new(self.width);
        for row in &self.rows {
            span.insert_among(row.clone(), |column| columns.contains(&column));
        }
        (span.rank() == self.rank() && span.rank() == columns.len()).then_some(span)
    }

    fn insert_among(&mut self, vector: Vector, allowed: impl Fn(usize) -> bool) {
        let mut row = self.reduce(vector);
        let Some(pivot) = (0..self.width).rfind(|&i| !row[i].is_zero() && allowed(i)) else {
            return;
        };
        if row[pivot].is_negative() {
            row = negated(&row);
        }
        for other in self.rows.iter_mut().filter(|x| !x[pivot].is_zero()) {
            let factor = other[pivot].clone();
            *other = combine(&row[pivot], take(other), &factor, &row);
        }
        let place = self.pivots.partition_point(|&other| other < pivot);
        self.pivots.insert(place, pivot);
        self.rows.insert(place, row);
    }

    /// The primitive vector that is zero at the pivots, and a positive multiple of this one modulo
    /// the subspace.
    pub fn reduce(&self, mut vector: Vector) -> Vector {
        for (row, &pivot) in self.rows.iter().zip(&self.pivots) {
            if !vector[pivot].is_zero() {
                let factor = vector[pivot].clone();
                subtract(&row[pivot], &mut vector, &factor, row);
            }
        }
        primitive(vector)
    }

    /// The element whose entries at the pivots are a positive multiple of those of a vector.
    pub fn lift(&self, vector: &[Int]) -> Vector {
        let common = self.common_pivot();
        let mut lifted = vec![Int::ZERO; self.width];
        for (row, &pivot) in self.rows.iter().zip(&self.pivots) {
            let factor = &common.div_exact(&row[pivot]) * &vector[pivot];
            subtract(&Int::ONE, &mut lifted, &-&factor, row);
        }
        primitive(lifted)
    }

    fn common_pivot(&self) -> Int {
        let pivots = self.rows.iter().zip(&self.pivots);
        pivots.fold(Int::ONE, |common, (row, &pivot)| common.lcm(&row[pivot]))
    }

    /// A basis of the orthogonal complement.
    pub fn kernel(&self) -> Vec<Vector> {
        let common = self.common_pivot();
        let solution = |free: usize| {
            let mut vector = vec![Int::ZERO; self.width];
            vector[free] = common.clone();
            for (row, &pivot) in self.rows.iter().zip(&self.pivots) {
                if !row[free].is_zero() {
                    vector[pivot] = -&(&row[free] * &common.div_exact(&row[pivot]));
                }
            }
            primitive(vector)
        };
        self.free_columns().map(solution).collect()
    }

    /// The columns without a pivot.
    pub fn free_columns(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.width).filter(|column| self.pivots.binary_search(column).is_err())
    }

    /// The equations of the complement that [`Span::reduce`] maps to.
    pub fn section(&self) -> Span {
        Span {
            rows: self.pivots.iter().map(|&i| unit(self.width, i)).collect(),
            pivots: self.pivots.clone(),
            width: self.width,
        }
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    pub fn rows(&self) -> &[Vector] {
        &self.rows
    }

    pub fn pivots(&self) -> &[usize] {
        &self.pivots
    }
}
