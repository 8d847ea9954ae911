//! Plain, slow algebra that shares no code with the library: the yardstick for its results.

pub mod algebra;
pub mod cases;
pub mod conditions;
pub mod numbers;
pub mod paper;
