//! Seeded random problems against Singular, by both of its routes.
//!
//! `make differential` runs many more, through `ECART_PROBLEMS` and `ECART_SEED`.

use std::collections::BTreeMap;
use std::time::Duration;

use ecart::{Context, ErrorKind, Problem};

use crate::support::leading::{Term, canonical, terms};
use crate::support::peers::{Answer, PeerProblem, Route};
use crate::support::problems::{Family, Sample};
use crate::support::setting;
use crate::support::singular::{Failure, Singular};

/// The processor time that Singular gets on each route, which is 50 times what it mostly needs.
const SINGULAR_LIMIT: Duration = Duration::from_millis(250);

/// Mostly the default family, with a share of larger, x-homogeneous and `p-t` problems.
fn sample(seed: u64) -> Sample {
    let mut family = Family::default();
    match seed % 8 {
        0 => (family.generators, family.terms) = (4, 4),
        1 => (family.x_homogeneous, family.terms, family.degree) = (true, 4, 4),
        2 => {
            (family.grounds, family.ranks) = (&["ZZ"], &[0]);
            (family.x_homogeneous, family.terms) = (seed % 16 == 2, 4);
            let draws = (seed << 16..).map(|seed| family.sample(seed));
            return { draws }.find(Sample::is_padic).unwrap();
        }
        _ => {}
    }
    family.sample(seed)
}

#[derive(Default)]
struct Tally {
    counts: BTreeMap<String, u64>,
    faults: Vec<String>,
}

impl Tally {
    fn count(&mut self, what: impl Into<String>) {
        *self.counts.entry(what.into()).or_default() += 1;
    }

    fn fault(&mut self, seed: u64, what: &str) {
        let fault = format!("# seed {seed}: {what}\n{}", sample(seed));
        println!("{fault}");
        self.faults.push(fault);
    }
}

/// The leading terms from each route that finishes.
fn ask(singular: &mut Singular, sample: &Sample, tally: &mut Tally) -> Vec<(Route, Vec<Term>)> {
    let problem = PeerProblem::read(&sample.to_string());
    let mut answers = Vec::new();
    for route in [Route::Singular, Route::SingularHomogenised] {
        match singular.run(&problem.script(route).unwrap(), SINGULAR_LIMIT) {
            Ok(output) => {
                let leading = terms(Answer::read(&output).expect(&output).leading);
                answers.push((route, canonical(sample.ground, leading)));
            }
            Err(Failure::TimedOut) => tally.count(format!("{route:?}: does not finish")),
            Err(Failure::Error(_)) => tally.count(format!("{route:?}: fails or crashes")),
        }
    }
    answers
}

fn compare(seed: u64, singular: &mut Singular, tally: &mut Tally) {
    let sample = sample(seed);
    let answers = ask(singular, &sample, tally);
    let context = &mut Context::new();
    context.set_threads(1);
    // The long limit only turns a hang into a failure.
    let seconds = if answers.is_empty() { 2 } else { 60 };
    context.set_time_limit(Some(Duration::from_secs(seconds)));
    let problem = Problem::parse(context, sample.to_string().as_bytes()).unwrap();
    let basis = match problem.module().standard_basis(context) {
        Ok(basis) => basis,
        Err(error) if error.kind() == ErrorKind::TimeLimit && answers.is_empty() => {
            return tally.count("Ecart: does not finish, nor does Singular");
        }
        Err(error) => return tally.fault(seed, &error.to_string()),
    };
    tally.count("Ecart: finishes");
    let ours = terms(basis.leading_module().generators().map(|f| f.to_string()));
    if ours != canonical(sample.ground, ours.clone()) {
        return tally.fault(seed, "the leading terms are not the canonical ones");
    }
    if sample.is_padic() {
        tally.count("Ecart: finishes with p-t");
    }
    for (route, theirs) in &answers {
        let verdict = if *theirs == ours { "agrees" } else { "differs" };
        tally.count(format!("{route:?}: {verdict}"));
        if *theirs != ours {
            tally.fault(seed, &format!("{route:?} differs"));
        }
    }
}

#[test]
fn leading_modules_agree_with_singular_or_have_a_certificate() {
    let (first, count) = (setting("ECART_SEED", 0), setting("ECART_PROBLEMS", 150));
    let (mut singular, mut tally) = (Singular::default(), Tally::default());
    for seed in first..first + count {
        compare(seed, &mut singular, &mut tally);
    }
    println!("{count} problems from seed {first}");
    for (what, count) in &tally.counts {
        println!("{count:8}  {what}");
    }
    assert!(tally.faults.is_empty(), "{} faults", tally.faults.len());
    for route in ["Singular", "SingularHomogenised"] {
        assert!(tally.counts[&format!("{route}: agrees")] > count / 2);
    }
}
