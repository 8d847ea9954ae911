//! What several topics share: seeded problems, the corpus, and other systems to compare with.

pub mod grounds;
pub mod leading;
#[allow(dead_code, reason = "the benchmark uses the rest")]
pub mod peers;
pub mod problems;
pub mod program;
pub mod random;
pub mod singular;

use std::path::{Path, PathBuf};
use std::time::Duration;

use ecart::Context;

/// A context whose time limit turns a hang into a failure.
pub fn context() -> Context {
    let mut context = Context::new();
    context.set_time_limit(Some(Duration::from_secs(setting("ECART_SECONDS", 120))));
    context
}

/// A path within the project.
pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The files of a folder of the project that have this extension, sorted. There is at least one.
pub fn files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let entries = project(folder).read_dir().unwrap();
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|found| found == extension));
    assert!(!paths.is_empty(), "{folder} has no .{extension} file");
    paths.sort();
    paths
}

/// The problem files of `corpus/tiny` and `corpus/reported`.
pub fn small_corpus() -> Vec<PathBuf> {
    [files("corpus/tiny", "txt"), files("corpus/reported", "txt")].concat()
}

/// The expected leading terms of a corpus problem, between commas.
pub fn expected_leading(problem: &Path) -> String {
    let text = std::fs::read_to_string(problem.with_extension("lead")).unwrap();
    text.lines().filter(|line| !line.starts_with('#')).collect()
}

/// A number from the environment, by which a make target turns a quick test into a long one.
pub fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().expect(name))
}
