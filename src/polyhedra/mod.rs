//! Exact polyhedra.
