//! Whole tropical varieties, beside Singular's `tropicalVariety` and gfan.
//!
//! `VARIETIES` chooses the problems whose names have one of its words. Every answer is held against
//! the corpus's weights on and off the variety, and a peer's time counts only if it passes.

mod judge;
mod plucker;
mod rivals;

use std::fs;
use std::io::Read;
use std::process::Command;
use std::time::Instant;

use ecart::{Context, Problem, Tropical, VarietyOptions};
use serde_json::Value;

use crate::page::{Ratio, figure, table, time};
use crate::process::{self, Measured, peer_limit, project};
use crate::solve::LIMIT;
use rivals::{Attempt, Closure};

/// So much of Ecart's time is not held against it, and the rest must beat a peer by this factor.
const GRACE: f64 = 0.02;
const FACTOR: f64 = 10.0;

/// Answers the problem on standard input, with its JSON as the one term.
pub fn child(threads: &str) {
    let (mut context, mut file) = (Context::new(), Vec::new());
    context.set_threads(threads.parse().unwrap());
    std::io::stdin().read_to_end(&mut file).unwrap();
    let problem = Problem::parse_tropical(&context, &file).unwrap();
    let mut options = VarietyOptions::default();
    options.symmetry = Some(problem.symmetry().clone());
    let start = Instant::now();
    let tropical = Tropical::of_problem(&context, &problem).unwrap();
    let variety = tropical.variety(&context, &options).unwrap();
    println!("milliseconds {}", 1e3 * start.elapsed().as_secs_f64());
    println!("term {}\nfinished", variety.to_json(&context).unwrap());
}

fn measure(name: &str, file: &str, expected: &Value, threads: usize) -> Option<Measured> {
    let measured = process::measure(|| {
        let mut command = Command::new(std::env::current_exe().unwrap());
        process::run(command.args(["variety", &threads.to_string()]), file, LIMIT)
    })?;
    let is_right = judge::own(&measured.answer.leading[0], expected);
    assert!(is_right, "Ecart is wrong on {name}");
    Some(measured)
}

#[derive(Default)]
struct Tally {
    rows: Vec<Vec<String>>,
    ratios: Vec<Ratio>,
    misses: Vec<String>,
}

impl Tally {
    fn add(&mut self, name: &str, file: &str, expected: &Value, peers: [Attempt; 2]) {
        let start = Instant::now();
        let own = measure(name, file, expected, 1);
        let has_failed = own.is_none() && start.elapsed().as_secs_f64() < LIMIT;
        let seconds = own.as_ref().map(|own| own.answer.seconds);
        let gain = seconds.filter(|&one| one > 1.0).and_then(|one| {
            let two = measure(name, file, expected, 2)?;
            Some(format!("{}×", figure(one / two.answer.seconds)))
        });
        let best = peers.iter().filter_map(Attempt::seconds).reduce(f64::min);
        let ratio = best
            .zip(seconds)
            .map(|(best, own)| Ratio::new(Some(best), own));
        self.ratios.extend(ratio);
        if seconds.is_none_or(|own| best.is_some_and(|best| (own - GRACE) * FACTOR > best)) {
            self.misses.push(format!("`{name}`"));
        }
        let row = vec![
            name.to_owned(),
            match has_failed {
                true => Attempt::Failed.text(),
                false => time(seconds, LIMIT),
            },
            own.map_or(String::new(), |own| figure(own.mebibytes)),
            gain.unwrap_or_default(),
            peers[0].text(),
            peers[1].text(),
            ratio.map(Ratio::text).unwrap_or_default(),
        ];
        eprintln!("{}", row.join(" | "));
        self.rows.push(row);
    }
}

pub fn section() -> String {
    let words = std::env::var("VARIETIES").unwrap_or_default();
    let entries = project("corpus/varieties").read_dir().unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut names = Vec::from_iter(names.filter_map(|x| Some(x.strip_suffix(".txt")?.to_owned())));
    let all = names.len();
    names.retain(|x| words.is_empty() || words.split_whitespace().any(|word| x.contains(word)));
    names.sort();
    assert!(!names.is_empty(), "no problem has one of `{words}`");
    let mut tally = Tally::default();
    for name in &names {
        let read = |end| fs::read_to_string(project(&format!("corpus/varieties/{name}.{end}")));
        let file = read("txt").unwrap();
        let expected = serde_json::from_str(&read("json").unwrap()).unwrap();
        let closure = Closure::of(&file);
        let peers = [closure.singular(&expected), closure.gfan(&expected)];
        tally.add(name, &file, &expected, peers);
        if let ["grassmannian", d, n, "trivial", _] = Vec::from_iter(name.split('-'))[..] {
            let file = plucker::problem(d.parse().unwrap(), n.parse().unwrap());
            let name = format!("{name}, with symmetry");
            tally.add(&name, &file, &expected, [Attempt::None; 2]);
        }
    }
    let head = "Problem | Ecart | MiB | Two threads | Singular | gfan | Ratio";
    let mut text = table(head, &tally.rows);
    text += &format!(
        "\nThese are {} of the corpus's {all} problems. Within {} s, a peer gets {} of them right.",
        names.len(),
        peer_limit(),
        tally.ratios.len(),
    );
    if tally.ratios.is_empty() {
        return text + "\n";
    }
    let mean = Ratio::mean(&tally.ratios).text();
    text += &format!("\nThe geometric mean of their ratios is {mean}.");
    let exceptions = match &tally.misses[..] {
        [] => String::new(),
        misses => format!(", except on {}", misses.join(", ")),
    };
    let grace = 1e3 * GRACE;
    format!(
        "{text} Past its first {grace} ms, Ecart is at least {FACTOR} times as fast as the best \
         peer{exceptions}.\n"
    )
}
