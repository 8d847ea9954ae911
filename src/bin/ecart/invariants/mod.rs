//! The commands that ask about a standard basis.

use crate::command::Entry;

pub const COMMANDS: &[Entry] = &[];
