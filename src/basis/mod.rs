//! Standard bases.
