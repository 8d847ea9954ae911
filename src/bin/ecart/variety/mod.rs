//! The commands for whole tropical varieties.

use crate::command::Entry;

pub const COMMANDS: &[Entry] = &[];
