//! The flags that all commands share.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use ecart::{Context, Journal, Result};

use crate::failure::Failure;

#[derive(clap::Args)]
#[command(next_help_heading = "Options of every command")]
pub struct Flags {
    /// Print the result as one JSON object
    #[arg(long, global = true)]
    pub json: bool,

    /// Use at most N threads; no result depends on it [default: one for each core]
    #[arg(long, global = true, value_name = "N", value_parser = option("threads"))]
    threads: Option<String>,

    /// Stop after this time on the clock
    #[arg(long, global = true, value_name = "SECONDS", value_parser = option("time_limit"))]
    time_limit: Option<String>,

    /// Stop before using more, such as 500M or 2G [default: two thirds of what is free]
    #[arg(long, global = true, value_name = "SIZE", value_parser = option("memory_limit"))]
    memory_limit: Option<String>,

    /// Force one of the routes that `ecart routes` lists [default: auto]
    #[arg(long, global = true, value_name = "NAME", value_parser = option("method"))]
    method: Option<String>,

    /// Report which routes ran, their counted work, and which won [JSON key: explain]
    #[arg(long, global = true)]
    pub explain: bool,

    /// Print a line for each degree: the size of its matrix, its new rows and its time
    #[arg(long, short, global = true)]
    pub verbose: bool,

    /// Show no progress line
    #[arg(long, short, global = true)]
    pub quiet: bool,
}

/// Reads a value as the library does, and gives it in the library's normal form.
fn option(key: &'static str) -> impl Fn(&str) -> Result<String> + Clone {
    move |value| {
        let mut context = Context::new();
        context.set_option(key, value)?;
        context.option(key)
    }
}

impl Flags {
    pub fn context(&self) -> Result<Context> {
        let mut context = Context::new();
        for (key, value) in [
            ("threads", &self.threads),
            ("time_limit", &self.time_limit),
            ("memory_limit", &self.memory_limit),
            ("method", &self.method),
        ] {
            if let Some(value) = value {
                context.set_option(key, value)?;
            }
        }
        Ok(context)
    }

    /// The journal, if a flag needs one.
    pub fn journal(&self) -> Option<Arc<Journal>> {
        // A closed standard error must not end the computation.
        let log = |line: &str| drop(writeln!(io::stderr(), "{line}"));
        match self.verbose {
            true => Some(Arc::new(Journal::with_log(log))),
            false => self.explain.then(|| Arc::new(Journal::new())),
        }
    }

    pub fn time_limit(&self) -> Option<Duration> {
        let seconds = self.time_limit.as_ref()?.parse().ok();
        Duration::try_from_secs_f64(seconds.filter(|&seconds| seconds > 0.0)?).ok()
    }

    /// The bytes of a file, if they fit in the memory limit.
    pub fn read(&self, file: &Path) -> std::result::Result<Vec<u8>, Failure> {
        let limit = self.memory_limit.as_ref().and_then(|x| x.parse().ok());
        let limit = limit.filter(|&bytes| bytes > 0).unwrap_or(u64::MAX);
        let read = || {
            let source: Box<dyn Read> = match file.to_str() {
                Some("-") => Box::new(io::stdin()),
                _ => Box::new(File::open(file)?),
            };
            let mut bytes = Vec::new();
            if source.take(limit).read_to_end(&mut bytes)? as u64 == limit {
                let cause = "it is longer than the memory limit";
                return Err(io::Error::new(io::ErrorKind::OutOfMemory, cause));
            }
            Ok(bytes)
        };
        read().map_err(|error| Failure::unreadable(error, file))
    }
}
