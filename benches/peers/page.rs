//! The performance page, and how figures are written on it.

use std::fs;
use std::process::Command;

use crate::process::{self, project};

/// Prints a section, and writes it between its markers.
pub fn replace(name: &str, text: &str) {
    println!("{text}");
    let path = project("docs/performance.md");
    let page = fs::read_to_string(&path).unwrap();
    let (open, close) = (format!("<!-- {name} -->\n"), format!("<!-- /{name} -->"));
    let (before, rest) = page.split_once(&open).expect(name);
    let after = rest.split_once(&close).expect(name).1;
    fs::write(path, format!("{before}{open}{text}{close}{after}")).unwrap();
}

/// A table whose first column is text, and whose others are figures.
pub fn table(head: &str, rows: &[Vec<String>]) -> String {
    let rule = "--:|".repeat(head.matches('|').count());
    let lines = rows.iter().map(|row| format!("| {} |\n", row.join(" | ")));
    format!("| {head} |\n|---|{rule}\n{}", lines.collect::<String>())
}

/// Two or three significant digits.
pub fn figure(value: f64) -> String {
    // A peer's coarse clock may not have moved.
    if value == 0.0 {
        return "0".into();
    }
    let decimals = (1.0 - value.max(1e-3).log10().floor()).max(0.0) as usize;
    format!("{value:.decimals$}")
}

/// Milliseconds, or the limit that has passed.
pub fn time(seconds: Option<f64>, limit: f64) -> String {
    seconds.map_or(format!("> {}", 1e3 * limit), |seconds| {
        figure(1e3 * seconds)
    })
}

/// A peer's time over Ecart's. It is a lower bound if the peer has not finished.
#[derive(Clone, Copy)]
pub struct Ratio {
    value: f64,
    is_bound: bool,
}

impl Ratio {
    pub fn new(peer: Option<f64>, own: f64) -> Ratio {
        Ratio {
            value: peer.unwrap_or(process::peer_limit()) / own,
            is_bound: peer.is_none(),
        }
    }

    /// The geometric mean.
    pub fn mean(ratios: &[Ratio]) -> Ratio {
        let sum: f64 = ratios.iter().map(|ratio| ratio.value.ln()).sum();
        Ratio {
            value: (sum / ratios.len() as f64).exp(),
            is_bound: ratios.iter().any(|ratio| ratio.is_bound),
        }
    }

    pub fn text(self) -> String {
        let sign = if self.is_bound { "> " } else { "" };
        format!("{sign}{}×", figure(self.value))
    }
}

pub fn machine() -> String {
    let version = |program: &str, flag: &str| {
        let run = process::run(Command::new(program).arg(flag), "", 30.0).expect(program);
        let mut words = run.output.split_whitespace();
        words
            .find(|word| word.contains('.'))
            .unwrap_or("?")
            .to_owned()
    };
    let about = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = about.lines().find(|line| line.starts_with("model name"));
    format!(
        "Measured on {} cores of an {}, with Rust {}, Singular {} and Macaulay2 {}. \
         A peer gets {} s.\n",
        std::thread::available_parallelism().unwrap(),
        model
            .and_then(|line| line.split_once(": "))
            .map_or("unknown processor", |x| x.1),
        version("rustc", "--version"),
        version("Singular", "--dump-versiontuple"),
        version("M2", "--version"),
        process::peer_limit(),
    )
}
