//! Seeded random problems against Singular, by both of its routes.
//!
//! `make differential` runs many more, through `ECART_PROBLEMS` and `ECART_SEED`.

use std::collections::BTreeMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::time::Duration;

use ecart::{Basis, Context, ErrorKind, Module, Problem, Result};

use crate::support::leading::{Term, canonical, terms};
use crate::support::peers::{Answer, PeerProblem, Route};
use crate::support::problems::{Family, Sample};
use crate::support::singular::{Failure, Singular};
use crate::support::{project, setting};

/// The processor time that Singular gets on each route.
fn singular_limit() -> Duration {
    Duration::from_millis(setting("ECART_MILLISECONDS", 250))
}

/// The units of work, of a few nanoseconds each, that Ecart gets where Singular has an answer.
const FULL_WORK: u64 = 2_000_000_000;
/// The same where it has none, unless `ECART_WORK` is set.
const SHORT_WORK: u64 = 10_000_000;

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
    faults: Vec<u64>,
}

impl Tally {
    fn count(&mut self, what: impl Into<String>) {
        *self.counts.entry(what.into()).or_default() += 1;
    }

    /// Counts something rare, and prints its problem.
    fn note(&mut self, seed: u64, what: &str) {
        println!("# seed {seed}: {what}\n{}", sample(seed));
        self.count(what);
    }

    fn fault(&mut self, seed: u64, what: &str) {
        self.note(seed, &format!("FAULT: {what}"));
        self.faults.push(seed);
    }

    /// Counts a further check, which may run out of work but must not fail.
    fn check(&mut self, seed: u64, what: &str, outcome: Result<bool>) -> Result<()> {
        match outcome {
            Ok(true) => self.count(format!("Ecart: {what}: holds")),
            Ok(false) => self.fault(seed, &format!("{what}: fails")),
            Err(error) if error.kind() == ErrorKind::Cancelled => {
                self.note(seed, &format!("Ecart: {what}: out of work"));
            }
            Err(error) => return Err(error),
        }
        Ok(())
    }
}

/// What a script prints, or why it does not. It is kept in the folder `ECART_ANSWERS`, if set.
fn output(singular: &mut Singular, script: &str) -> String {
    let key = BuildHasherDefault::<DefaultHasher>::new().hash_one((script, singular_limit()));
    let folder = std::env::var("ECART_ANSWERS").ok().map(|x| project(&x));
    let file = folder.as_ref().map(|x| x.join(format!("{key:016x}")));
    if let Some(Ok(kept)) = file.as_ref().map(std::fs::read_to_string) {
        return kept;
    }
    let output = match singular.run(script, singular_limit()) {
        Ok(output) => output,
        Err(Failure::TimedOut) => "does not finish".to_owned(),
        Err(Failure::Error(_)) => "fails or crashes".to_owned(),
    };
    if let Some((folder, file)) = folder.zip(file) {
        std::fs::create_dir_all(folder).unwrap();
        std::fs::write(file, &output).unwrap();
    }
    output
}

/// The leading terms from each route that finishes.
fn ask(singular: &mut Singular, sample: &Sample, tally: &mut Tally) -> Vec<(Route, Vec<Term>)> {
    let problem = PeerProblem::read(&sample.to_string());
    let mut answers = Vec::new();
    for route in [Route::Singular, Route::SingularHomogenised] {
        let output = output(singular, &problem.script(route).unwrap());
        match Answer::read(&output) {
            Some(answer) => answers.push((route, canonical(sample.ground, terms(answer.leading)))),
            None => tally.count(format!("{route:?}: {output}")),
        }
    }
    answers
}

fn leading(basis: &Basis) -> Vec<Term> {
    terms(basis.leading_module().generators().map(|f| f.to_string()))
}

/// Whether a certificate, multiplied out, proves these to be the leading terms.
fn is_proved(context: &Context, module: &Module, claim: &[Term]) -> Result<bool> {
    let certificate = module.certificate(context)?;
    Ok(certificate.fault(context, module)?.is_none() && leading(&certificate.basis) == claim)
}

/// Right leading terms say nothing of the tails. A wrong one would enlarge the module.
fn lies_in(context: &Context, basis: &Basis, module: &Module) -> Result<bool> {
    let all: Vec<_> = basis.elements().chain(module.generators()).collect();
    let sum = Module::new(context, module.ring(), module.rank(), &all)?;
    Ok(leading(&sum.standard_basis(context)?) == leading(basis))
}

fn compare(seed: u64, singular: &mut Singular, tally: &mut Tally) -> Result<()> {
    let sample = sample(seed);
    let answers = ask(singular, &sample, tally);
    let quick = &context(setting("ECART_WORK", SHORT_WORK))?;
    let patient = &context(FULL_WORK)?;
    let context = if answers.is_empty() { quick } else { patient };
    let problem = Problem::parse(patient, sample.to_string().as_bytes())?;
    let module = problem.module();
    let basis = match module.standard_basis(context) {
        Err(error) if error.kind() == ErrorKind::Cancelled && answers.is_empty() => {
            tally.note(seed, "Ecart: does not finish, nor does Singular");
            return Ok(());
        }
        outcome => outcome?,
    };
    tally.count("Ecart: finishes");
    let ours = leading(&basis);
    if ours != canonical(sample.ground, ours.clone()) {
        tally.fault(seed, "the leading terms are not the canonical ones");
    }
    tally.check(
        seed,
        "the basis lies in the module",
        lies_in(quick, &basis, module),
    )?;
    if answers.is_empty() {
        let proved = is_proved(quick, module, &ours);
        tally.check(seed, "no answer from Singular, so a certificate", proved)?;
    }
    for (route, theirs) in &answers {
        if *theirs == ours {
            tally.count(format!("{route:?}: agrees"));
        } else if is_proved(patient, module, &ours)? {
            tally.note(seed, &format!("{route:?}: is wrong, by the certificate"));
        } else {
            tally.fault(seed, &format!("{route:?} differs, and there is no proof"));
        }
    }
    Ok(())
}

/// Work is counted and not timed, so that a busy machine changes nothing.
fn context(work: u64) -> Result<Context> {
    let mut context = Context::new();
    context.set_threads(1);
    context.set_option("unstable_fault", &format!("cancel:{work}"))?;
    Ok(context)
}

#[test]
fn leading_modules_agree_with_singular_or_have_a_certificate() {
    let (first, count) = (setting("ECART_SEED", 0), setting("ECART_PROBLEMS", 150));
    let (mut singular, mut tally) = (Singular::default(), Tally::default());
    for seed in first..first + count {
        if let Err(error) = compare(seed, &mut singular, &mut tally) {
            tally.fault(seed, &error.to_string());
        }
    }
    println!("{count} problems from seed {first}");
    for (what, count) in &tally.counts {
        println!("{count:8}  {what}");
    }
    assert!(tally.faults.is_empty(), "seeds {:?}", tally.faults);
    for route in ["Singular", "SingularHomogenised"] {
        assert!(tally.counts[&format!("{route}: agrees")] > count / 2);
    }
}
