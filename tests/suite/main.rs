//! The integration tests: one module a topic, and one binary, because linking is slow.

mod support;

mod api;
mod c_api;
mod corpus;
mod differential;
mod division;
mod edges;
mod engine;
mod exports;
mod fuzz;
mod hosts;
mod invariants;
mod limits;
mod manual;
mod methods;
mod program;
mod reference;
mod rings;
mod routes;
mod text;
mod tropical;
mod varieties;
