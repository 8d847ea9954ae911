//! Options by key.

use std::time::Duration;

use super::{Context, invalid};
use crate::basis::{Method, NEVER, Settings};
use crate::control::Fault;
use crate::error::Result;

/// More threads than this are a slip of the keyboard.
const MAX_THREADS: usize = 4096;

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
        takes: "auto or a route (ROUTES)",
        get: |context| context.settings().method.name().to_owned(),
        set: |context, value| {
            context.set_method(Method::named(value)?);
            Some(())
        },
    },
    Key {
        name: "unstable_tuning",
        takes: "a list of FIELD=N, FIELD=never and without=ROUTE",
        get: |context| tuning_text(context.settings()),
        set: |context, value| {
            let mut settings = tuned(value)?;
            settings.method = context.settings().method;
            settings.is_explained = context.settings().is_explained;
            context.set_settings(settings);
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
    let binary = parse_size::Config::new().with_binary();
    binary.parse_size(text).ok()
}

/// The shipped settings, with a list of changes.
fn tuned(list: &str) -> Option<Settings> {
    let mut settings = Settings::SHIPPED;
    for change in list.split(',').filter(|change| !change.is_empty()) {
        match change.trim().split_once('=')? {
            ("without", route) => settings.leave_out(Method::named(route)?),
            (name, value) => {
                let field = settings.tuning.fields().into_iter().find(|x| x.0 == name)?;
                *field.1 = if value == "never" {
                    NEVER
                } else {
                    value.parse().ok()?
                };
            }
        }
    }
    Some(settings)
}

fn tuning_text(mut settings: Settings) -> String {
    let absent = Method::routes().filter(|&route| settings.leaves_out(route));
    let mut changes = Vec::from_iter(absent.map(|route| format!("without={}", route.name())));
    let fields = settings.tuning.fields().into_iter();
    changes.extend(fields.map(|(name, value)| format!("{name}={value}")));
    changes.join(",")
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
    /// | `method` | `auto`, or the [name](Method::name) of a route | `auto` |
    ///
    /// A key that starts with `unstable_` is for the library's own tests, and may change or go.
    pub fn set_option(&mut self, key: &str, value: &str) -> Result<()> {
        let Key {
            name, takes, set, ..
        } = self::key(key)?;
        set(self, &value.trim().to_lowercase()).ok_or_else(|| {
            let routes = Vec::from_iter(Method::routes().map(Method::name)).join(", ");
            let takes = takes.replace("ROUTES", &routes);
            invalid(format!("`{name}` takes {takes}, and not `{value:.40}`"))
        })
    }

    /// The value of an option, in a form that [`Context::set_option`] takes.
    pub fn option(&self, key: &str) -> Result<String> {
        Ok((self::key(key)?.get)(self))
    }
}
