//! The `ecart` program: it reads a problem file, runs one command on it and prints the result.
//!
//! A command is a struct of its own flags that implements [`command::Command`], and a line in
//! [`COMMANDS`].

mod basis;
mod command;
mod derived;
mod division;
mod element;
mod failure;
mod flags;
mod invariants;
mod lift;
mod report;
mod routes;
mod table;
mod tropical;
mod variety;
mod watch;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{ArgMatches, Args, FromArgMatches};
use ecart::Context;

use command::Entry;
use failure::Failure;
use flags::Flags;
use report::Report;
use table::COMMANDS;
use watch::Watch;

const AFTER_HELP: &str = "\
A problem file:
  ring ZZ[[t]][x,y]     # over ZZ, QQ, GF(7), ZZ/12, ...
  order a(-1,3,3),lp    # as in Singular; optional
  ideal 2-t, 4*x^2+y    # or: module [f,g], [h,0]
  element t^2*x^2+y     # for the commands that need one

Exit status: 0 for an answer (also \"no\"), 2 for bad input, 3 for a limit, 130 after Ctrl-C,
and 1 for any other failure.";

fn main() -> ExitCode {
    let program = clap::Command::new("ecart")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Standard bases and division with remainder in R[[t]][x]^s")
        .override_usage("ecart <COMMAND> [OPTIONS] <FILE>")
        .after_help(AFTER_HELP)
        .arg_required_else_help(true)
        .subcommand_required(true)
        .subcommands(COMMANDS.iter().map(Entry::definition))
        .subcommand(routes::definition());
    let matches = Flags::augment_args(program).get_matches();
    let (name, matches) = matches.subcommand().expect("clap requires a command");
    let flags = Flags::from_arg_matches(matches).unwrap_or_else(|error| error.exit());
    let outcome = match COMMANDS.iter().find(|entry| entry.is_named(name)) {
        Some(entry) => run(entry, &flags, matches),
        None => print(&routes::report(), &Context::new(), flags.json),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.announce().into(),
    }
}

fn run(entry: &Entry, flags: &Flags, matches: &ArgMatches) -> Result<(), Failure> {
    let file = command::file(matches);
    let watch = Watch::start(flags);
    let mut context = flags.context()?;
    context.set_progress(watch.display());
    let bytes = flags.read(file)?;
    let problem = (entry.parse(&context, &bytes)).map_err(|error| Failure::in_file(error, file))?;
    drop(bytes);
    context.set_journal(flags.journal());
    let report = entry.run(matches, &mut context, &problem);
    drop(watch);
    let journal = context.journal().filter(|_| flags.explain);
    let explanation = journal.map(|journal| journal.explanation());
    if let Some(explanation) = &explanation {
        let _ = write!(io::stderr(), "{explanation}");
    }
    let report = report?.explained(explanation.as_ref());
    context.clear_progress();
    context.set_time_limit(None);
    let printed = print(&report, &context, flags.json);
    report.run_sequel(&context).and(printed)
}

fn print(report: &Report, context: &Context, json: bool) -> Result<(), Failure> {
    let mut output = io::BufWriter::new(io::stdout().lock());
    let written = match json {
        true => (report.write_json(context, &mut output)).and_then(|()| Ok(writeln!(output)?)),
        false => report.write_text(context, &mut output),
    };
    if written.is_err() {
        // The start of a list would read as a whole one.
        let _ = writeln!(output, "\n!! this result is incomplete");
    }
    written.and_then(|()| Ok(output.flush()?))
}
