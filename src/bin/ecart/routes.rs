//! The command that lists the routes. It is the only one that takes no problem.

use ecart::Method;
use serde_json::{Value, json};

use crate::report::Report;

pub fn definition() -> clap::Command {
    clap::Command::new("routes")
        .about("List the routes to a basis, which --method can force")
        .after_long_help("JSON keys:\n  routes  objects with a name and a summary")
}

pub fn report() -> Report {
    let width = Method::routes().map(|route| route.name().len()).max();
    let width = width.unwrap_or(0);
    let line = |route: Method| format!("{:width$}  {}\n", route.name(), route.summary());
    let object = |route: Method| json!({"name": route.name(), "summary": route.summary()});
    Report::default()
        .with("routes", Value::from_iter(Method::routes().map(object)))
        .shown_as(Method::routes().map(line).collect())
}
