//! Standard bases beside the best of the peers' routes.

use std::fs;
use std::path::Path;
use std::sync::OnceLock;

use crate::page::{Ratio, figure, table, time};
use crate::peers::Route;
use crate::process::{self, Measured, peer_limit, project};
use crate::{chart, check, families, solve};

/// A problem file, and its expected leading terms if it has any.
pub struct Case {
    pub name: String,
    pub file: String,
    pub expected: Option<String>,
}

pub fn corpus(folder: &str) -> Vec<Case> {
    cases(&project("corpus").join(folder))
}

pub fn cases(folder: &Path) -> Vec<Case> {
    let entries = folder.read_dir().unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|found| found == "txt"));
    paths.sort();
    let terms = |text: String| text.lines().filter(|x| !x.starts_with('#')).collect();
    let case = |path: &std::path::PathBuf| Case {
        name: path.file_stem().unwrap().to_string_lossy().into(),
        file: fs::read_to_string(path).unwrap(),
        expected: fs::read_to_string(path.with_extension("lead"))
            .ok()
            .map(terms),
    };
    paths.iter().map(case).collect()
}

pub struct Outcome {
    pub case: Case,
    /// With one thread, and with all.
    own: Option<[Measured; 2]>,
    peers: Vec<(Route, Measured)>,
    checked_by: &'static str,
}

impl Outcome {
    fn of(case: Case) -> Outcome {
        eprintln!("{}", case.name);
        let own = |threads| solve::measure("std", &case.file, threads);
        let own = own(0).and_then(|all| Some([own(1)?, all]));
        let (peers, module) = (process::peers(&case.file), check::parse(&case.file));
        let mut checked_by = "";
        if let Some([one, all]) = &own {
            assert_eq!(one.answer.leading, all.answer.leading, "{}", case.name);
            let mut leading = one.answer.leading.clone();
            leading.sort();
            let others = peers.iter().map(|peer| peer.1.answer.leading.join(","));
            for terms in others.chain(case.expected.clone()) {
                assert_eq!(check::canonical(&module, &terms), leading, "{}", case.file);
            }
            checked_by = match case.expected {
                Some(_) => "corpus",
                None if peers.is_empty() => check::unaided(&case.file, &leading),
                None => "peer",
            };
        }
        Outcome {
            case,
            own,
            peers,
            checked_by,
        }
    }

    fn best(&self) -> Option<&(Route, Measured)> {
        let seconds = |peer: &(Route, Measured)| peer.1.answer.seconds;
        self.peers
            .iter()
            .min_by(|a, b| seconds(a).total_cmp(&seconds(b)))
    }

    pub fn peer(&self) -> Option<f64> {
        self.best().map(|peer| peer.1.answer.seconds)
    }

    fn plain(&self) -> Option<f64> {
        let plain = self.peers.iter().find(|peer| peer.0 == Route::Singular);
        plain.map(|peer| peer.1.answer.seconds)
    }

    /// Ecart's seconds with one thread, and with all.
    fn seconds(&self) -> [Option<f64>; 2] {
        [0, 1].map(|place| self.own.as_ref().map(|own| own[place].answer.seconds))
    }

    fn group(&self) -> &'static str {
        match &self.case.name {
            name if name.starts_with("padic-") => "p-adic",
            name if name.contains("-qq-") || name.contains("-gf-") => "fields",
            _ => "rings",
        }
    }

    /// Below 20 ms the peers' clocks are too coarse for a ratio.
    fn is_comparable(&self) -> bool {
        self.own.is_some() && self.peer().is_none_or(|seconds| seconds >= 0.02)
    }

    /// A child's peak is at least the size of this process, which is small only in the first section.
    fn memory(&self) -> String {
        let own = self.own.iter().flatten().map(|own| own.mebibytes);
        let sizes = [
            own.reduce(f64::max),
            self.best().map(|peer| peer.1.mebibytes),
        ];
        sizes
            .map(|size| size.map_or("–".into(), figure))
            .join(" / ")
    }

    fn row(&self) -> Vec<String> {
        let [one, all] = self.seconds();
        let route = self.best().map_or("", |peer| match peer.0 {
            Route::Singular => " S",
            Route::SingularHomogenised => " H",
            Route::Macaulay2 => " M",
        });
        let ahead = |own: &f64| self.peer().is_some() || *own < peer_limit();
        let ratio = one.filter(|own| self.is_comparable() && ahead(own));
        vec![
            self.case.name.clone(),
            time(one, solve::LIMIT),
            time(all, solve::LIMIT),
            time(self.plain(), peer_limit()),
            time(self.peer(), peer_limit()) + route,
            ratio.map_or("".into(), |own| Ratio::new(self.peer(), own).text()),
            self.checked_by.into(),
        ]
    }
}

const HEAD: &str =
    "Problem | One thread | All threads | Singular's `std` | Best peer | Ratio | Check";

fn details(outcomes: &[Outcome]) -> String {
    table(HEAD, &outcomes.iter().map(Outcome::row).collect::<Vec<_>>())
}

fn means(outcomes: &[Outcome]) -> String {
    let row = |group: &str| {
        let members = outcomes
            .iter()
            .filter(|x| x.group() == group && x.is_comparable());
        let mean = |peer: fn(&Outcome) -> Option<f64>, threads: usize| {
            let ratio = |x: &Outcome| Ratio::new(peer(x), x.seconds()[threads].unwrap());
            Ratio::mean(&members.clone().map(ratio).collect::<Vec<_>>()).text()
        };
        let means = [
            mean(Outcome::peer, 0),
            mean(Outcome::peer, 1),
            mean(Outcome::plain, 0),
        ];
        [
            [group.into(), members.count().to_string()].as_slice(),
            &means,
        ]
        .concat()
    };
    let head = "Group | Problems | One thread | All threads | Beside Singular's `std` alone";
    table(head, &["p-adic", "rings", "fields"].map(row))
}

/// The outcomes on `corpus/speed`, which several sections show.
pub fn speed_outcomes() -> &'static [Outcome] {
    static OUTCOMES: OnceLock<Vec<Outcome>> = OnceLock::new();
    OUTCOMES.get_or_init(|| corpus("speed").into_iter().map(Outcome::of).collect())
}

pub fn speed() -> String {
    let outcomes = speed_outcomes();
    let line = |outcome: &Outcome| {
        let [one, all] = outcome.seconds().map(|own| own.expect(&outcome.case.name));
        let peer = outcome.peer().unwrap_or(peer_limit());
        (outcome.case.name.clone(), [peer, one, all])
    };
    let lines: Vec<_> = outcomes.iter().map(line).collect();
    fs::write(project("docs/performance.svg"), chart::draw(&lines)).unwrap();
    let picture = "![The times of Ecart and of the best peer on each problem](performance.svg)";
    let row = |outcome: &Outcome| [outcome.row(), vec![outcome.memory()]].concat();
    let rows: Vec<_> = outcomes.iter().map(row).collect();
    let details = table(&format!("{HEAD} | MiB, own / peer"), &rows);
    format!("{}\n{picture}\n\n{details}", means(outcomes))
}

pub fn frontier() -> String {
    details(
        &corpus("frontier")
            .into_iter()
            .map(Outcome::of)
            .collect::<Vec<_>>(),
    )
}

/// For each problem of `corpus/speed`, one of its family with another seed, prime or size.
pub fn families() -> String {
    let seed = process::seed();
    let sibling = |(place, case): (usize, Case)| {
        let mut parts: Vec<String> = case.name.split('-').map(str::to_owned).collect();
        match parts[0].as_str() {
            "global" if parts[2] == "zz" => parts[2] = "z720720".into(),
            "global" if parts[2] == "gf" => parts[1] = "eco".into(),
            "global" => parts[1] = "noon".into(),
            family => {
                if family == "padic" {
                    parts[2] = [2, 3, 5, 7, 11, 32003][place % 6].to_string();
                }
                parts.pop();
                parts.push(format!("s{seed}"));
            }
        }
        let name = parts.join("-");
        Outcome::of(Case {
            file: families::problem(&name),
            name,
            expected: None,
        })
    };
    let outcomes: Vec<_> = corpus("speed")
        .into_iter()
        .enumerate()
        .map(sibling)
        .collect();
    format!("{}\n{}", means(&outcomes), details(&outcomes))
}
