//! A command's result, as text and as JSON.

use std::io::{self, Write};

use ecart::{Basis, Context, Module, Problem, Result};
use serde_json::{Map, Value};

/// Named values. As text each is a keyword and its value, in the manner of a problem file.
#[derive(Default)]
pub struct Report {
    fields: Map<String, Value>,
    text: Option<String>,
}

impl Report {
    /// Adds a string, a truth value, a number, a list or a list of lists. `None` is `null` in
    /// JSON and absent from the text.
    pub fn with(mut self, key: &str, value: impl Into<Value>) -> Report {
        self.fields.insert(key.to_owned(), value.into());
        self
    }

    /// Adds a value only if there is one.
    pub fn with_any(self, key: &str, value: Option<impl Into<Value>>) -> Report {
        value
            .into_iter()
            .fold(self, |report, value| report.with(key, value))
    }

    /// For a basis of generators `f + O(t^N)`, adds N and whether the basis is certified.
    pub fn with_precision_of(self, basis: &Basis) -> Report {
        self.with_any("precision", basis.precision())
            .with_any("certified", basis.precision().map(|_| basis.is_certified()))
    }

    /// Prints as `text`, which ends in a line break, unless JSON is asked for.
    pub fn shown_as(mut self, text: String) -> Report {
        self.text = Some(text);
        self
    }

    /// Several reports: a list under one key in JSON, and else one after the other.
    pub fn list(key: &str, reports: Vec<Report>) -> Report {
        let text = reports.iter().map(Report::to_text).collect();
        let objects: Vec<_> = reports.into_iter().map(|report| report.fields).collect();
        Report::default().with(key, objects).shown_as(text)
    }

    fn to_text(&self) -> String {
        let sections = self.fields.iter().map(|(key, value)| section(key, value));
        self.text.clone().unwrap_or_else(|| sections.collect())
    }

    pub fn write(&self, output: &mut impl Write, json: bool) -> io::Result<()> {
        if json {
            serde_json::to_writer(&mut *output, &self.fields)?;
            return writeln!(output);
        }
        if let Some(text) = &self.text {
            return output.write_all(text.as_bytes());
        }
        let mut fields = self.fields.iter();
        fields.try_for_each(|(key, value)| output.write_all(section(key, value).as_bytes()))
    }
}

/// The generators, as strings.
pub fn texts(context: &Context, module: &Module) -> Result<Vec<String>> {
    module.generators().map(|f| f.to_text(context)).collect()
}

/// The problem as a file, with the generators of another module, which are given as text too.
pub fn problem_file(
    context: &Context,
    problem: &Problem,
    module: &Module,
    generators: &[String],
) -> Result<String> {
    let (ring, rank) = (module.ring(), module.rank());
    let mut text = format!("ring {ring}\norder {}\n", ring.order());
    text += if rank == 0 { "ideal\n" } else { "module\n" };
    text += &match generators {
        // The zero vector keeps the rank.
        [] if rank > 0 => format!("  [0{}]\n", ",0".repeat(rank as usize - 1)),
        [] => "  0\n".to_owned(),
        _ => lines(generators, "  "),
    };
    if let Some(element) = problem.element().filter(|f| (f.rank() > 0) == (rank > 0)) {
        text += &format!("element {}\n", element.to_text(context)?);
    }
    text += &section("prime", &problem.prime().into());
    let weight = problem.weight().map(|weight| weight.to_string());
    text += &section("weight", &weight.into());
    Ok(text)
}

/// One item a line, with commas between them.
pub fn lines(items: &[impl AsRef<str>], indent: &str) -> String {
    let mut text = String::new();
    for (count, item) in (1..).zip(items) {
        let end = if count < items.len() { ",\n" } else { "\n" };
        text.extend([indent, item.as_ref(), end]);
    }
    text
}

/// A keyword and its value. The items of a list stand on indented lines.
fn section(key: &str, value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::Array(items) => {
            let items: Vec<String> = items.iter().map(inline).collect();
            format!("{key}\n{}", lines(&items, "  "))
        }
        _ => format!("{key} {}\n", inline(value)),
    }
}

fn inline(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Bool(true) => "yes".to_owned(),
        Value::Bool(false) => "no".to_owned(),
        Value::Array(items) => {
            let items: Vec<String> = items.iter().map(inline).collect();
            format!("[{}]", items.join(","))
        }
        other => other.to_string(),
    }
}
