//! What people ask of a standard basis.
