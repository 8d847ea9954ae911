//! The ground rings beyond ZZ, ZZ/m, GF(p) and QQ.

mod examples;
mod operations;
mod parameters;
mod singular;
mod supplied;

use ecart::{Context, Module, Polynomial, Ring};

use crate::support::context;
use crate::support::grounds::{GROUNDS, Ground};
use crate::support::problems::{Family, Sample};
use crate::support::random::Random;

impl Ground {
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
}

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
