//! The C API. cbindgen turns this folder, doc comments included, into `include/ecart.h`.
//!
//! A function takes the context first and its outputs last, and each array is followed by its
//! length. Its body is one [`call!`], which checks every pointer and catches panics, around one
//! call of the Rust API. `make header` then renews the header and the list of exports.
//!
//! # Safety
//!
//! All functions share one contract. A pointer is NULL or else valid for what the header says: a
//! live handle, a string that ends in NUL, an array of the stated length, or a writable output.
#![allow(non_camel_case_types)]

#[macro_use]
mod call;

#[cfg(own_allocator)]
mod allocator;
mod arguments;
mod callbacks;
mod handle;
mod interrupt;

// In the order of the header.

mod status;

mod context;

mod explain;

mod ring;

mod poly;

mod arithmetic;

mod leading;

mod module;

mod terms;

mod integers;

mod maps;

mod basis;

mod division;

mod lift;

mod reduced;

mod derived;

mod invariants;

mod problem;

mod tropical;

mod verdicts;

mod cone;

mod variety;

mod ground;
