//! A command's result, as text and as JSON.
//!
//! A report holds modules, and not their text, which can be far larger. Each generator becomes
//! text only as it is written.

use std::io::Write;

use ecart::{Basis, Context, Explanation, Module, Problem, Result};
use serde_json::Value;

use crate::failure::Failure;

type Written = std::result::Result<(), Failure>;

/// Named values. As text each is a keyword and its value, in the manner of a problem file.
#[derive(Default)]
pub struct Report {
    fields: Vec<(String, Field)>,
    text: Option<Text>,
    /// What is printed in place of the fields, if JSON is asked for.
    json: Option<Box<Json>>,
    /// The JSON of the key `explain`.
    explanation: Option<String>,
    sequel: Option<Box<Sequel>>,
}

type Sequel = dyn Fn(&Context) -> Written;
type Json = dyn Fn(&Context) -> Result<String>;

enum Field {
    Value(Value),
    List(Module),
    /// A matrix whose rows are the generators.
    Rows(Module),
    Lists(Vec<Module>),
    Reports(Vec<Report>),
}

/// What is printed in place of the keywords and their values.
#[derive(Default)]
struct Text {
    before: String,
    /// Generators, and the indent of their lines.
    list: Option<(Module, &'static str)>,
    after: String,
}

impl Report {
    /// Adds a string, a truth value, a number, a list or a list of lists. `None` is `null` in
    /// JSON and absent from the text.
    pub fn with(self, key: &str, value: impl Into<Value>) -> Report {
        self.with_field(key, Field::Value(value.into()))
    }

    /// Adds a value only if there is one.
    pub fn with_any(self, key: &str, value: Option<impl Into<Value>>) -> Report {
        value
            .into_iter()
            .fold(self, |report, value| report.with(key, value))
    }

    /// Adds generators, as a list of strings.
    pub fn with_list(self, key: &str, list: &Module) -> Report {
        self.with_field(key, Field::List(list.clone()))
    }

    /// Adds vectors, as a list of lists of entries.
    pub fn with_rows(self, key: &str, matrix: &Module) -> Report {
        self.with_field(key, Field::Rows(matrix.clone()))
    }

    /// Adds several lists of generators.
    pub fn with_lists(self, key: &str, lists: &[Module]) -> Report {
        self.with_field(key, Field::Lists(lists.to_vec()))
    }

    fn with_field(mut self, key: &str, field: Field) -> Report {
        self.fields.retain(|old| old.0 != key);
        self.fields.push((key.to_owned(), field));
        self
    }

    /// For a basis of generators `f + O(t^N)`, adds N and whether the basis is certified.
    pub fn with_precision_of(self, basis: &Basis) -> Report {
        self.with_any("precision", basis.precision())
            .with_any("certified", basis.precision().map(|_| basis.is_certified()))
    }

    /// The answer to a question, which prints as yes or no.
    pub fn verdict(key: &str, truth: bool) -> Report {
        let text = inline(&truth.into()) + "\n";
        Report::default().with(key, truth).shown_as(text)
    }

    /// Several reports: a list under one key in JSON, and else one after the other.
    pub fn list(key: &str, reports: Vec<Report>) -> Report {
        Report::default().with_field(key, Field::Reports(reports))
    }

    /// Prints as `text`, which ends in a line break, unless JSON is asked for.
    pub fn shown_as(mut self, text: String) -> Report {
        self.text = Some(Text {
            before: text,
            ..Text::default()
        });
        self
    }

    /// Prints as the JSON that the library writes, if JSON is asked for.
    pub fn in_json_as(mut self, json: impl Fn(&Context) -> Result<String> + 'static) -> Report {
        self.json = Some(Box::new(json));
        self
    }

    /// Adds the routes that ran, which only the JSON shows.
    pub fn explained(mut self, explanation: Option<&Explanation>) -> Report {
        self.explanation = explanation.map(Explanation::to_json);
        self
    }

    /// Adds work for the time after the result is printed, so that its failure loses nothing.
    pub fn then(mut self, sequel: impl Fn(&Context) -> Written + 'static) -> Report {
        self.sequel = Some(Box::new(sequel));
        self
    }

    pub fn run_sequel(&self, context: &Context) -> Written {
        self.sequel.as_ref().map_or(Ok(()), |work| work(context))
    }

    /// Prints as some comments and then one generator a line.
    pub fn shown_as_lines(mut self, comments: String, list: &Module) -> Report {
        self.text = Some(Text {
            before: comments,
            list: Some((list.clone(), "")),
            ..Text::default()
        });
        self
    }

    /// Prints as some comments and then the problem with other generators, and with their cut.
    pub fn shown_as_problem(
        mut self,
        context: &Context,
        comments: &str,
        problem: &Problem,
        list: &Module,
    ) -> Result<Report> {
        let (ring, rank) = (list.ring(), list.rank());
        let keyword = if rank == 0 { "ideal" } else { "module" };
        let mut before = format!("{comments}ring {ring}\norder {}\n{keyword}\n", ring.order());
        let mut after = String::new();
        if !list.cut().is_none() {
            // It comes first, so that no part of the file is ever seen without it.
            before += &format!("  {},\n", list.cut());
        }
        match rank {
            _ if !list.is_empty() => {}
            0 => before += "  0\n",
            // The zero vector keeps the rank.
            _ => before += &format!("  [0{}]\n", ",0".repeat(rank as usize - 1)),
        }
        if let Some(element) = problem.element().filter(|f| (f.rank() > 0) == (rank > 0)) {
            after += &format!("element {}\n", element.to_text(context)?);
        }
        let symmetry = Some(problem.symmetry()).filter(|images| !images.is_empty());
        for (key, value) in [
            ("prime", problem.prime()),
            ("valuation", problem.valuation().map(str::to_owned)),
            ("weight", problem.weight().map(|weight| weight.to_string())),
            (
                "symmetry",
                symmetry.map(|x| x.to_text(context)).transpose()?,
            ),
        ] {
            after.extend(value.map(|value| format!("{key} {value}\n")));
        }
        self.text = Some(Text {
            before,
            list: Some((list.clone(), "  ")),
            after,
        });
        Ok(self)
    }

    /// The keys, with those of the reports in a list.
    pub fn keys(&self) -> Vec<&str> {
        let inner = self.fields.iter().flat_map(|(_, field)| match field {
            Field::Reports(reports) => &reports[..],
            _ => &[],
        });
        let own = self.fields.iter().map(|field| field.0.as_str());
        own.chain(inner.flat_map(Report::keys)).collect()
    }

    pub fn write_json(&self, context: &Context, output: &mut dyn Write) -> Written {
        match &self.json {
            Some(json) => output.write_all(
                json(context)?
                    .strip_suffix('}')
                    .expect("an object")
                    .as_bytes(),
            )?,
            None => self.write_fields(context, output)?,
        }
        if let Some(explanation) = &self.explanation {
            write!(output, r#","explain":{explanation}"#)?;
        }
        Ok(write!(output, "}}")?)
    }

    /// The object without its closing brace.
    fn write_fields(&self, context: &Context, output: &mut dyn Write) -> Written {
        write!(output, "{{")?;
        for (place, (key, field)) in self.fields.iter().enumerate() {
            write!(output, "{}{}:", comma(place), Value::from(&**key))?;
            if let Field::Value(value) = field {
                write!(output, "{value}")?;
                continue;
            }
            write!(output, "[")?;
            if let Field::Reports(reports) = field {
                for (place, report) in reports.iter().enumerate() {
                    write!(output, "{}", comma(place))?;
                    report.write_json(context, output)?;
                }
            }
            for (place, item) in field.items(context).enumerate() {
                write!(output, "{}{}", comma(place), item?)?;
            }
            write!(output, "]")?;
        }
        Ok(())
    }

    pub fn write_text(&self, context: &Context, output: &mut dyn Write) -> Written {
        if let Some(text) = &self.text {
            write!(output, "{}", text.before)?;
            if let Some((list, indent)) = &text.list {
                write_lines(Field::List(list.clone()).items(context), indent, output)?;
            }
            return Ok(write!(output, "{}", text.after)?);
        }
        for (key, field) in &self.fields {
            match field {
                Field::Value(Value::Null) => {}
                Field::Reports(reports) => {
                    (reports.iter()).try_for_each(|report| report.write_text(context, output))?;
                }
                Field::Value(value) if !value.is_array() => {
                    writeln!(output, "{key} {}", inline(value))?;
                }
                _ => {
                    writeln!(output, "{key}")?;
                    write_lines(field.items(context), "  ", output)?;
                }
            }
        }
        Ok(())
    }
}

impl Field {
    /// The items of a list, each made when it is asked for.
    fn items<'a>(&'a self, context: &'a Context) -> Box<dyn Iterator<Item = Result<Value>> + 'a> {
        match self {
            Field::Value(Value::Array(items)) => Box::new(items.iter().cloned().map(Ok)),
            Field::List(list) => {
                Box::new(list.generators().map(|f| Ok(f.to_text(context)?.into())))
            }
            Field::Rows(matrix) => Box::new(matrix.generators().map(|row| {
                let entries = (0..row.rank() as usize).map(|j| row.entry(j)?.to_text(context));
                entries.collect()
            })),
            Field::Lists(lists) => Box::new(lists.iter().map(|x| Ok(texts(context, x)?.into()))),
            _ => Box::new(std::iter::empty()),
        }
    }
}

/// The generators, as strings. A list that can be long goes to [`Report::with_list`] instead.
pub fn texts(context: &Context, module: &Module) -> Result<Vec<String>> {
    module.generators().map(|f| f.to_text(context)).collect()
}

fn comma(place: usize) -> &'static str {
    if place == 0 { "" } else { "," }
}

/// One item a line, with commas between them.
fn write_lines(
    items: impl Iterator<Item = Result<Value>>,
    indent: &str,
    output: &mut dyn Write,
) -> Written {
    let mut items = items.peekable();
    while let Some(item) = items.next() {
        let (item, end) = (inline(&item?), comma(items.peek().is_some().into()));
        writeln!(output, "{indent}{item}{end}")?;
    }
    Ok(())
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
        Value::Object(fields) => {
            let field = |(key, value)| format!("{key} {}", inline(value));
            fields.iter().map(field).collect::<Vec<_>>().join(" ")
        }
        other => other.to_string(),
    }
}
