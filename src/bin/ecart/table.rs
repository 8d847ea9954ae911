//! The one table of operations. Each is described once, by its [`Command`](crate::command::Command).

use crate::command::{Entry, entry};
use crate::invariants::{counts, generators, tate};
use crate::{basis, derived, division, element, lift, tropical, variety};

/// In the order of `--help`.
pub const COMMANDS: &[Entry] = &[
    entry::<basis::Std>(),
    entry::<basis::Lead>(),
    entry::<basis::Verify>(),
    entry::<element::Member>(),
    entry::<element::Reduce>(),
    entry::<division::Divide>(),
    entry::<division::Weights>(),
    entry::<lift::Lift>(),
    entry::<lift::Represent>(),
    entry::<lift::Certify>(),
    entry::<lift::Syz>(),
    entry::<derived::Tails>(),
    entry::<derived::Equal>(),
    entry::<derived::Contains>(),
    entry::<derived::Intersect>(),
    entry::<derived::Quotient>(),
    entry::<derived::Eliminate>(),
    entry::<counts::Dimension>(),
    entry::<counts::Kbase>(),
    entry::<counts::Hilbert>(),
    entry::<generators::Mingens>(),
    entry::<generators::Modulo>(),
    entry::<generators::Resolve>(),
    entry::<tate::Tate>(),
    entry::<tropical::Question>(),
    entry::<variety::WholeVariety>(),
    entry::<variety::WholeComplex>(),
];
