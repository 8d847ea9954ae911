//! Whole tropical varieties and Gröbner complexes.

// In the order of the header.

mod rows;

mod compute;

mod parts;

mod formats;

mod traversal;
