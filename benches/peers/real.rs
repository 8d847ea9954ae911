//! `ecartStd` beside `std` inside Singular, and the program beside msolve.
//!
//! The first word of a problem's name is its group. Those of `open` have no answer and are left out.

use std::path::Path;
use std::process::Command;

use crate::bases::{Case, cases};
use crate::check;
use crate::page::{Ratio, figure, table, time};
use crate::peers::PeerProblem;
use crate::process::{self, Finished, Measured, peer_limit, project};
use crate::solve::LIMIT;

/// A user regrets a call that takes more than twice the peer's time, plus so many seconds.
const GRACE: f64 = 0.01;
/// The same for memory, in MiB, where less does not count.
const SMALL: f64 = 100.0;

struct Outcome {
    name: String,
    own: Measured,
    peer: Option<Measured>,
}

fn in_singular(problem: &PeerProblem, call: &str, limit: f64) -> Option<Measured> {
    let library = match call {
        "std" => "",
        _ => r#"LIB "ecart.lib"; ecartOption("threads", 1);"#,
    };
    let input = problem.singular_input();
    let script = format!(
        r#"{library}system("--ticks-per-sec",1000000);{input}
int @i=rtimer;def @G={call}(@I);@i=rtimer-@i;
print("milliseconds "+string(@i)+"e-3");
for(@i=1;@i<=ncols(@G);@i++){{print("term "+string(lead(@G[@i])));}}
print("finished");"#
    );
    process::measure(|| process::singular(&script, limit))
}

/// A whole process, of whose output nothing is read.
fn whole(run: impl Fn() -> Option<Finished>) -> Option<Measured> {
    process::measure(|| {
        let finished = run()?;
        let output = format!("milliseconds {}\nfinished\n", 1e3 * finished.seconds);
        Some(Finished { output, ..finished })
    })
}

fn program(file: &str) -> Option<Finished> {
    let arguments = ["std", "-", "--threads", "1"];
    process::run(
        Command::new(env!("CARGO_BIN_EXE_ecart")).args(arguments),
        file,
        LIMIT,
    )
}

fn msolve(file: &str) -> Option<Finished> {
    let module = check::parse(file);
    let ground = module.ring().ground().replace("QQ", "0");
    let generators: Vec<_> = module.generators().map(|f| f.to_string()).collect();
    let (names, prime) = (
        module.ring().variables().join(","),
        ground.trim_matches(['G', 'F', '(', ')']),
    );
    let input = format!("{names}\n{prime}\n{}\n", generators.join(",\n"));
    let mut command = Command::new(std::env::var("MSOLVE").unwrap_or("msolve".into()));
    command
        .args(["-g", "2", "-f"])
        .arg(process::scratch("msolve", &input));
    process::run(&mut command, "", LIMIT)
}

impl Outcome {
    fn of(case: Case) -> Outcome {
        let Case {
            name,
            file,
            expected,
        } = case;
        let (own, peer, leading);
        if name.starts_with("large-") {
            (own, peer) = (
                whole(|| program(&file)).expect(&name),
                whole(|| msolve(&file)),
            );
            leading = crate::solve::measure("std", &file, 0)
                .expect(&name)
                .answer
                .leading;
        } else {
            let problem = &PeerProblem::read(&file);
            own = in_singular(problem, "ecartStd", LIMIT).expect(&name);
            peer = in_singular(problem, "std", peer_limit());
            leading = own.answer.leading.clone();
        }
        let canonical = |terms: &str| check::canonical(&check::parse(&file), terms);
        assert_eq!(
            canonical(&leading.join(",")),
            canonical(&expected.expect(&name)),
            "{name}"
        );
        let outcome = Outcome { name, own, peer };
        eprintln!("{}", outcome.row().join("  "));
        outcome
    }

    fn peer_seconds(&self) -> Option<f64> {
        self.peer.as_ref().map(|peer| peer.answer.seconds)
    }

    fn ratio(&self) -> Ratio {
        Ratio::new(self.peer_seconds(), self.own.answer.seconds)
    }

    fn is_regretted(&self) -> bool {
        self.peer.as_ref().is_some_and(|peer| {
            self.own.answer.seconds > 2.0 * peer.answer.seconds + GRACE
                || self.own.mebibytes > SMALL.max(2.0 * peer.mebibytes)
        })
    }

    fn row(&self) -> Vec<String> {
        let theirs = self
            .peer
            .as_ref()
            .map_or("–".into(), |peer| figure(peer.mebibytes));
        vec![
            self.name.clone(),
            time(Some(self.own.answer.seconds), LIMIT),
            time(self.peer_seconds(), peer_limit()),
            self.ratio().text(),
            format!("{} / {theirs}", figure(self.own.mebibytes)),
        ]
    }

    fn group(&self) -> &str {
        self.name.split('-').next().unwrap_or_default()
    }
}

fn section(folder: &Path) -> String {
    let cases = cases(folder)
        .into_iter()
        .filter(|case| !case.name.starts_with("open-"));
    let outcomes = Vec::from_iter(cases.map(Outcome::of));
    let mean = |group: &[Outcome]| {
        let ratios = Vec::from_iter(group.iter().map(Outcome::ratio));
        let slower = group
            .iter()
            .filter(|x| x.peer_seconds().is_some_and(|s| s < x.own.answer.seconds));
        let [all, slower] = [group.len(), slower.count()].map(|count| count.to_string());
        vec![
            group[0].group().into(),
            all,
            slower,
            Ratio::mean(&ratios).text(),
        ]
    };
    let means = Vec::from_iter(outcomes.chunk_by(|a, b| a.group() == b.group()).map(mean));
    let means = table("Group | Problems | Slower than the peer | Ratio", &means);
    let regretted = Vec::from_iter(
        outcomes
            .iter()
            .filter(|x| x.is_regretted())
            .map(Outcome::row),
    );
    let bounds = format!(
        "twice the peer's time plus {} ms, or twice its memory and over {SMALL} MiB",
        1e3 * GRACE
    );
    match regretted[..] {
        [] => format!("{means}\nNone takes more than {bounds}.\n"),
        _ => format!(
            "{means}\nThese take more than {bounds}:\n\n{}",
            table(
                "Problem | Ecart | Peer | Ratio | MiB, own / peer",
                &regretted
            )
        ),
    }
}

/// Other projects' problems, from the folder that `REAL` names.
pub fn real() -> String {
    section(Path::new(
        &std::env::var("REAL").expect("REAL names a folder of problems"),
    ))
}

pub fn shapes() -> String {
    section(&project("corpus/shapes"))
}
