//! Options by key.

use std::time::Duration;

use super::{Context, invalid};
use crate::basis::Method;
use crate::control::Fault;
use crate::error::Result;

/// More threads than this are a slip of the keyboard.
const MAX_THREADS: usize = 4096;

const METHODS: [(&str, Method); 3] = [
    ("auto", Method::Auto),
    ("mora", Method::Mora),
    ("lazard", Method::Lazard),
];

struct Key {
    name: &'static str,
    /// What the value must be, for the error message.
    takes: &'static str,
    get: fn(&Context) -> String,
    /// Gives `None`, and changes nothing, for a bad value.
    set: fn(&mut Context, &str) -> Option<()>,
}

const KEYS: &[Key] = &[
    Key {
        name: "time_limit",
        takes: "a number of seconds, or 0 for none",
        get: |context| (context.limits.time.unwrap_or_default().as_secs_f64()).to_string(),
        set: |context, value| {
            let seconds = value.parse().ok().filter(|&seconds: &f64| seconds >= 0.0)?;
            let limit = Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX);
            context.set_time_limit((seconds > 0.0).then_some(limit));
            Some(())
        },
    },
    Key {
        name: "memory_limit",
        takes: "a size such as 500M or 2G, or 0 for the default",
        get: |context| context.limits.memory.unwrap_or(0).to_string(),
        set: |context, value| {
            context.set_memory_limit(Some(size(value)?).filter(|&bytes| bytes > 0));
            Some(())
        },
    },
    Key {
        name: "threads",
        takes: "a number up to 4096, or 0 for one on each core",
        get: |context| context.limits.threads.to_string(),
        set: |context, value| {
            context.set_threads(value.parse().ok().filter(|&count| count <= MAX_THREADS)?);
            Some(())
        },
    },
    Key {
        name: "method",
        takes: "auto, mora or lazard",
        get: |context| {
            let chosen = METHODS.iter().filter(|x| x.1 == context.options.method);
            chosen.map(|method| method.0).collect()
        },
        set: |context, value| {
            context.set_method(METHODS.iter().find(|method| method.0 == value)?.1);
            Some(())
        },
    },
    Key {
        name: "unstable_fault",
        takes: "none, cancel:N, panic:N or worker_panic:N",
        get: |context| context.limits.fault.to_string(),
        set: |context, value| {
            context.limits.fault = Fault::parse(value)?;
            Some(())
        },
    },
];

/// The bytes in a size such as `1000`, `64M` or `1.5 GiB`. Units are powers of 1024.
fn size(text: &str) -> Option<u64> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let power = match unit {
        "" | "b" => 0,
        "k" | "kb" | "kib" => 1,
        "m" | "mb" | "mib" => 2,
        "g" | "gb" | "gib" => 3,
        "t" | "tb" | "tib" => 4,
        _ => return None,
    };
    let number: f64 = number.trim().parse().ok()?;
    (number >= 0.0).then(|| (number * 1024f64.powi(power)).ceil() as u64)
}

fn key(name: &str) -> Result<&'static Key> {
    let wanted = name.trim().to_lowercase().replace('-', "_");
    KEYS.iter().find(|key| key.name == wanted).ok_or_else(|| {
        let mut names: Vec<&str> = KEYS.iter().map(|key| key.name).collect();
        names.retain(|name| !name.starts_with("unstable_"));
        let names = names.join(", ");
        invalid(format!("there is no option `{name:.40}`, only {names}"))
    })
}

impl Context {
    /// Sets an option. After an error it keeps its value.
    ///
    /// | Key | Value | Default |
    /// |---|---|---|
    /// | `time_limit` | seconds for one call | `0`: none |
    /// | `memory_limit` | bytes, or a size such as `500M` | `0`: two thirds of what is free |
    /// | `threads` | threads that compute at once | `0`: one for each core |
    /// | `method` | `auto`, `mora` or `lazard` | `auto` |
    ///
    /// A key that starts with `unstable_` is for the library's own tests, and may change or go.
    pub fn set_option(&mut self, key: &str, value: &str) -> Result<()> {
        let Key {
            name, takes, set, ..
        } = self::key(key)?;
        set(self, &value.trim().to_lowercase())
            .ok_or_else(|| invalid(format!("`{name}` takes {takes}, and not `{value:.40}`")))
    }

    /// The value of an option, in a form that [`Context::set_option`] takes.
    pub fn option(&self, key: &str) -> Result<String> {
        Ok((self::key(key)?.get)(self))
    }
}
