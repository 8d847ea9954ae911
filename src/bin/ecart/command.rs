//! What a command is, and its line in the table of commands.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, value_parser};
use ecart::{Context, Error, ErrorKind, Polynomial, Problem, Result};

use crate::report::Report;

/// A key of the result, and what its value is.
pub type Key = (&'static str, &'static str);

/// The description of an operation: the program, its JSON and its help all follow from it.
///
/// The struct holds the flags that the command has beyond the common ones, and its doc comment is
/// the command's help.
pub trait Command: clap::Parser {
    /// Every key that the result may have.
    const KEYS: &'static [Key];
    /// Whether the file is read as [`Problem::parse_tropical`] does.
    const TROPICAL: bool = false;

    fn run(&self, context: &mut Context, problem: &Problem) -> Result<Report>;

    /// The files that it replaces, none of which may be the problem file.
    fn replaces(&self) -> Vec<&Path> {
        Vec::new()
    }
}

/// A [`Command`] with its type erased.
pub struct Entry {
    define: fn() -> clap::Command,
    keys: &'static [Key],
    tropical: bool,
    run: fn(&ArgMatches, &mut Context, &Problem) -> Result<Report>,
}

pub const fn entry<C: Command>() -> Entry {
    Entry {
        define: C::command,
        keys: C::KEYS,
        tropical: C::TROPICAL,
        run: |matches, context, problem| {
            let command = C::from_arg_matches(matches).unwrap_or_else(|error| error.exit());
            let is_input = |path: &Path| {
                let pair = path
                    .canonicalize()
                    .ok()
                    .zip(file(matches).canonicalize().ok());
                pair.is_some_and(|(output, input)| output == input && input.is_file())
            };
            if let Some(path) = command.replaces().into_iter().find(|path| is_input(path)) {
                let message = format!("{} is the problem file, and would be lost", path.display());
                return Err(Error::new(ErrorKind::InvalidArgument, message));
            }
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
        let width = self.keys.iter().map(|key| key.0.len()).max().unwrap_or(0);
        let keys = (self.keys.iter()).map(|(key, value)| format!("\n  {key:width$}  {value}"));
        let keys = format!("JSON keys:{}", keys.collect::<String>());
        (self.define)().arg(file).after_long_help(keys)
    }

    pub fn is_named(&self, name: &str) -> bool {
        (self.define)().get_name() == name
    }

    pub fn parse(&self, context: &Context, file: &[u8]) -> Result<Problem> {
        match self.tropical {
            true => Problem::parse_tropical(context, file),
            false => Problem::parse(context, file),
        }
    }

    pub fn run(
        &self,
        flags: &ArgMatches,
        context: &mut Context,
        problem: &Problem,
    ) -> Result<Report> {
        let report = (self.run)(flags, context, problem)?;
        for key in report.keys() {
            let is_described = self.keys.iter().any(|described| described.0 == key);
            debug_assert!(is_described, "the key `{key}` is not described");
        }
        Ok(report)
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
