//! A problem in both worlds: as the library's handles, and as the reference's elements.

use std::fmt;

use ecart::{Context, Division, Module, Polynomial, Problem, Result, Ring};

use super::algebra::{Algebra, Element};
use super::conditions::{Claim, is_unit};
use super::paper::Identity;
use crate::support::problems::{Family, Sample};
use crate::support::random::Random;
use crate::support::{setting, small_corpus};

/// Under a local ordering, a basis over ZZ/p^k can have many elements for each of the k levels.
/// So the modulus beyond one word is 12 times a prime here.
const GROUNDS: [&str; 11] = [
    "ZZ",
    "ZZ",
    "ZZ",
    "QQ",
    "GF(2)",
    "GF(32003)",
    "ZZ/4",
    "ZZ/12",
    "ZZ/27",
    "ZZ/720",
    "ZZ/221360928884514619548",
];

/// Problems of all kinds, small enough for the reference to multiply their identities out.
pub fn general() -> Family {
    Family {
        grounds: &GROUNDS,
        ..Family::default()
    }
}

/// It displays as its problem file.
pub struct Case {
    pub file: String,
    pub context: Context,
    pub module: Module,
    element: Option<Polynomial>,
    pub algebra: Algebra,
}

impl Case {
    pub fn read(file: impl fmt::Display) -> Case {
        let (file, mut context) = (file.to_string(), Context::new());
        // A hang must fail the test and name its problem, so calls stop after this much work.
        let work = format!("cancel:{}", setting("ECART_WORK", 1 << 31));
        context.set_option("unstable_fault", &work).unwrap();
        context.set_threads(1);
        let problem = Problem::parse(&context, file.as_bytes()).expect(&file);
        Case {
            algebra: Algebra::of_file(&file),
            module: problem.module().clone(),
            element: problem.element().cloned(),
            file,
            context,
        }
    }

    /// The problem with this ring, ordering, list of generators and element.
    pub fn of(ring: &str, order: &str, generators: &str, element: &str) -> Case {
        let keyword = if generators.contains('[') {
            "module"
        } else {
            "ideal"
        };
        Case::read(format!(
            "ring {ring}\norder {order}\n{keyword} {generators}\nelement {element}"
        ))
    }

    pub fn ring(&self) -> &Ring {
        self.module.ring()
    }

    pub fn f(&self) -> &Polynomial {
        self.element.as_ref().unwrap()
    }

    pub fn parse(&self, text: &str) -> Polynomial {
        Polynomial::parse(&self.context, self.ring(), text).expect(text)
    }

    pub fn list(&self, text: &str) -> Module {
        Module::parse(&self.context, self.ring(), text).expect(text)
    }

    /// The library's handle on an element of the free module.
    pub fn handle(&self, f: &Element) -> Polynomial {
        self.parse(&self.algebra.write(f, self.module.rank()))
    }

    pub fn handles(&self, list: &[Element]) -> Result<Module> {
        let list: Vec<_> = list.iter().map(|f| self.handle(f)).collect();
        Module::new(&self.context, self.ring(), self.module.rank(), &list)
    }

    pub fn plain(&self, list: &Module) -> Vec<Element> {
        self.algebra.read_all(list.generators())
    }

    pub fn identity(&self, division: &Division) -> Identity {
        Identity {
            unit: self.algebra.read(&division.unit),
            quotients: self.plain(&division.quotients),
            remainder: self.algebra.read(&division.remainder),
        }
    }

    pub fn claim(&self, f: &Polynomial, divisors: &Module, division: &Division) -> Claim<'_> {
        Claim {
            algebra: &self.algebra,
            f: self.algebra.read(f),
            divisors: self.plain(divisors),
            identity: self.identity(division),
        }
    }

    /// A random polynomial with at most two terms of a low degree.
    pub fn factor(&self, random: &mut Random) -> Element {
        let mut text = String::new();
        for _ in 0..2 {
            text += &format!("{:+}", random.within(-4..=4));
            for _ in 0..random.below(3) {
                text += &format!(
                    "*{}",
                    self.algebra.names[random.below(self.algebra.names.len())]
                );
            }
        }
        self.algebra.read(text)
    }

    /// A random polynomial combination of the generators.
    pub fn member(&self, random: &mut Random) -> Element {
        let factors: Vec<_> = (0..self.module.len())
            .map(|_| self.factor(random))
            .collect();
        self.algebra.combine(&factors, &self.plain(&self.module))
    }

    /// Other generators of the same module: shuffled, and with a member and a zero among them.
    pub fn other_generators(&self, random: &mut Random) -> Result<Module> {
        let mut list = self.plain(&self.module);
        list.extend([self.member(random), Element::new()]);
        random.shuffle(&mut list);
        self.handles(&list)
    }

    /// Asserts that f lies in a module, by an identity that the reference multiplies out.
    pub fn assert_member(&self, f: &Polynomial, module: &Module) -> Result<()> {
        let found = module.represent(&self.context, f)?;
        let found = found.unwrap_or_else(|| panic!("{f} is no member of {module}: {self}"));
        let claim = self.claim(f, module, &found);
        assert!(claim.identity.remainder.is_empty(), "{self}");
        assert!(is_unit(&claim.identity.unit), "{self}");
        assert!(claim.defect().is_empty(), "{f}: {self}");
        Ok(())
    }
}

impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{}", self.file)
    }
}

/// Runs a test on seeded problems of a family. It says whether the problem was one that it could
/// decide, and at least a quarter must be.
pub fn for_samples(
    family: Family,
    count: u64,
    mut test: impl FnMut(&Case, &Sample, &mut Random) -> Result<bool>,
) {
    let (first, count) = (setting("ECART_SEED", 0), count * setting("ECART_SCALE", 1));
    let (mut decided, mut errors) = (0, 0);
    for seed in first..first + count {
        let sample = family.sample(seed);
        let case = Case::read(format!("# seed {seed}\n{sample}"));
        let outcome = test(&case, &sample, &mut Random::new(!seed));
        decided += u64::from(matches!(outcome, Ok(true)));
        errors += report(&case, outcome);
    }
    assert_eq!(errors, 0);
    assert!(
        4 * decided >= count,
        "only {decided} of {count} were decided"
    );
}

/// Runs a test on `corpus/tiny` and `corpus/reported`.
pub fn for_corpus(test: impl Fn(&Case) -> Result<()>) {
    let read = |path| Case::read(std::fs::read_to_string(path).unwrap());
    let cases = small_corpus().into_iter().map(read);
    assert_eq!(cases.map(|case| report(&case, test(&case))).sum::<u32>(), 0);
}

/// Prints an error with its problem, and counts it, so that one run shows them all.
fn report<T>(case: &Case, outcome: Result<T>) -> u32 {
    outcome
        .inspect_err(|error| println!("{error}:{case}"))
        .is_err()
        .into()
}

/// Asserts that a call fails in this way, with these words in its message.
#[track_caller]
pub fn assert_refused<T: fmt::Debug>(outcome: Result<T>, kind: ecart::ErrorKind, words: &str) {
    let error = outcome.expect_err(words);
    assert!(
        error.kind() == kind && error.message().contains(words),
        "{error:?}"
    );
}
