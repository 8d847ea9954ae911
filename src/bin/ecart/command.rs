//! What a command is, and its line in the table of commands.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, value_parser};
use ecart::{Context, Error, ErrorKind, Polynomial, Problem, Result};

use crate::report::Report;

/// The flags that one command has beyond the common ones. The doc comment of the struct is the
/// command's help.
pub trait Command: clap::Parser {
    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report>;
}

/// A [`Command`] with its type erased.
pub struct Entry {
    define: fn() -> clap::Command,
    run: fn(&ArgMatches, &mut Context, &Problem) -> Result<Report>,
}

pub const fn entry<C: Command>() -> Entry {
    Entry {
        define: C::command,
        run: |matches, context, problem| {
            let command = C::from_arg_matches(matches).unwrap_or_else(|error| error.exit());
            command.run(context, problem)
        },
    }
}

impl Entry {
    pub fn definition(&self) -> clap::Command {
        let file = Arg::new("FILE")
            .help("The problem file, or - for standard input")
            .value_parser(value_parser!(PathBuf))
            .required(true);
        (self.define)().arg(file)
    }

    pub fn is_named(&self, name: &str) -> bool {
        (self.define)().get_name() == name
    }

    pub fn run(
        &self,
        flags: &ArgMatches,
        context: &mut Context,
        problem: &Problem,
    ) -> Result<Report> {
        (self.run)(flags, context, problem)
    }
}

/// The problem file that a command was given.
pub fn file(matches: &ArgMatches) -> &Path {
    let file = matches.get_one::<PathBuf>("FILE");
    file.expect("clap requires the file")
}

/// The element of a problem, for a command that needs one.
pub fn element(problem: &Problem) -> Result<&Polynomial> {
    let message = "this command needs an `element` line in the problem file";
    let missing = || Error::new(ErrorKind::InvalidArgument, message);
    problem.element().ok_or_else(missing)
}

/// An error in the text of a flag or a further file. What is past a stated limit there is bad input.
pub fn placed(error: &Error, place: impl std::fmt::Display) -> Error {
    let kind = match error.kind() {
        ErrorKind::Overflow => ErrorKind::InvalidArgument,
        kind => kind,
    };
    Error::new(kind, format!("{place}: {error}"))
}
