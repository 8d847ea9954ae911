//! Dimensions, Hilbert series, least generators, resolutions, and bases in Tate algebras.

// In the order of the header.

mod counts;

mod hilbert;

mod generators;

mod resolution;

mod tate;
