//! Bases in Tate algebras.
