//! The ground rings beyond ZZ, ZZ/m, GF(p) and QQ.

mod examples;
mod operations;
mod singular;
mod supplied;

use std::time::Duration;

use ecart::{Context, Module, Polynomial, Ring};

use crate::support::problems::{Family, Sample};
use crate::support::random::Random;

/// A ground ring, and the same ring as `base[names]/(relations)`, perhaps localised at a prime.
struct Ground {
    text: &'static str,
    base: &'static str,
    names: &'static str,
    relations: &'static str,
    prime: Option<&'static str>,
    /// What random coefficients are multiplied by.
    factors: &'static [&'static str],
}

const fn quotient(
    text: &'static str,
    [base, names, relations]: [&'static str; 3],
    factors: &'static [&'static str],
) -> Ground {
    Ground {
        text,
        base,
        names,
        relations,
        prime: None,
        factors,
    }
}

impl Ground {
    const fn at(mut self, prime: &'static str) -> Ground {
        self.prime = Some(prime);
        self
    }

    /// A seeded problem over this ring.
    fn sample(&self, family: Family, seed: u64) -> Sample {
        let grounds = &["QQ"];
        let mut sample = Family { grounds, ..family }.sample(seed);
        let random = &mut Random::new(!seed);
        for text in sample.generators.iter_mut().chain([&mut sample.element]) {
            *text = self.decorated(text, random);
        }
        sample.ground = self.text;
        sample
    }

    /// The text with about half of its numbers multiplied by an element.
    fn decorated(&self, text: &str, random: &mut Random) -> String {
        let (mut out, mut exponent) = (String::new(), false);
        for (c, next) in text.chars().zip(text.chars().skip(1).chain([' '])) {
            out.push(c);
            exponent = c == '^' || exponent && c.is_ascii_digit();
            if c.is_ascii_digit() && !next.is_ascii_digit() && !exponent && random.one_in(2) {
                out += &format!("*({})", random.pick(self.factors));
            }
        }
        out
    }
}

const AB: &[&str] = &["a", "b", "a+b", "a-1"];
const A: &[&str] = &["a", "a", "a+1", "a^2-2"];
const W: &[&str] = &["a", "1+a", "1-a"];
const E: &[&str] = &["e1", "e2", "2*e1+e2", "e1+3*e2"];

const GROUNDS: [Ground; 24] = [
    quotient("(QQ[a,b])", ["0", "a,b", "0"], AB),
    quotient("(GF(3)[a,b]/(a*b))", ["3", "a,b", "a*b"], AB),
    quotient("(ZZ[a])", ["integer", "a", "0"], A),
    quotient("(QQ[a,b]/(a*b-1))", ["0", "a,b", "a*b-1"], AB),
    quotient("(QQ[a]/(a^3-2))", ["0", "a", "a^3-2"], A),
    quotient("(GF(5)[a]/(a^2-a+2))", ["5", "a", "a^2-a+2"], A),
    quotient("(GF(7)[a]/(a^3+a^2))", ["7", "a", "a^3+a^2"], A),
    quotient("(ZZ[a]/(a^2+5))", ["integer", "a", "a^2+5"], W),
    quotient("(ZZ[a]/(a^2+1))", ["integer", "a", "a^2+1"], W),
    quotient("(ZZ/8[a]/(a^2,4*a))", ["integer", "a", "8,a^2,4*a"], W),
    quotient("(QQ[a])", ["0", "a", "0"], A),
    quotient("(GF(7)[a])", ["7", "a", "0"], A),
    quotient("((QQ[b]/(b^2+1))[a])", ["0", "a,b", "b^2+1"], AB),
    quotient("(QQ[[a]])", ["0", "a", "0"], A).at("a"),
    quotient("(GF(7)[[a,b]])", ["7", "a,b", "0"], AB).at("a,b"),
    quotient("(QQ(a))", ["0", "a", "0"], A).at("0"),
    quotient("(GF(7)(a,b))", ["7", "a,b", "0"], AB).at("0"),
    quotient("(ZZ_(2))", ["integer", "a", "a"], &["2", "3"]).at("2,a"),
    quotient("(QQ[a]_(a^2-2))", ["0", "a", "0"], A).at("a^2-2"),
    quotient("(QQ[a,b]_(a-1,b))", ["0", "a,b", "0"], AB).at("a-1,b"),
    quotient("(QQ[a,b]_(a+b))", ["0", "a,b", "0"], AB).at("a+b"),
    quotient("((ZZ[a]/(a^2+5))_(2,a+1))", ["integer", "a", "a^2+5"], W).at("2,a+1"),
    quotient("(ZZ x ZZ)", ["integer", "e1,e2", "e1+e2-1,e1*e2"], E),
    quotient(
        "(ZZ/4 x GF(3)[a,b])",
        ["integer", "e1,e2,a,b", "e1+e2-1,e1*e2,4*e1,3*e2,a*e1,b*e1"],
        &["e1", "e2", "a", "b+e1"],
    ),
];

/// Problems that every operation finishes at once over every ring.
fn small() -> Family {
    Family {
        ranks: &[0, 0, 0, 2],
        variables: 3,
        terms: 2,
        degree: 2,
        ..Family::default()
    }
}

/// A context whose limit turns a hang into a failure.
fn context() -> Context {
    let mut context = Context::new();
    context.set_time_limit(Some(Duration::from_secs(crate::support::setting(
        "ECART_RING_SECONDS",
        120,
    ))));
    context
}

/// The generators and the element of a sample, in a ring with its variables.
fn read_in(context: &Context, ring: &Ring, sample: &Sample) -> (Module, Polynomial) {
    let module = Module::parse(context, ring, &sample.generators.join(",")).unwrap();
    (
        module,
        Polynomial::parse(context, ring, &sample.element).unwrap(),
    )
}

fn read(context: &Context, sample: &Sample) -> (Module, Polynomial) {
    let ring = Ring::new(context, &sample.ring(), &sample.order).unwrap();
    read_in(context, &ring, sample)
}

/// Runs a check on seeded problems over every ring, and shows the problem if it fails.
fn for_samples(family: Family, count: u64, mut check: impl FnMut(&Ground, &Sample)) {
    struct Shown<'a>(&'a Sample);
    impl Drop for Shown<'_> {
        fn drop(&mut self) {
            if std::thread::panicking() {
                eprintln!("{}", self.0);
            }
        }
    }
    let count = crate::support::setting("ECART_RING_PROBLEMS", count);
    for round in 0..count {
        for (index, ground) in (0..).zip(&GROUNDS) {
            let sample = ground.sample(family, 100 * round + index);
            let _shown = Shown(&sample);
            check(ground, &sample);
        }
    }
}
