//! Standard bases over QQ, guided by a computation modulo a prime p. The result is proved.
//!
//! Let M be the module over the polynomial ring, N its elements without p in a denominator, and
//! N̄ their residues. **If the monic elements G lie in N and have the leading monomials of N̄, they
//! are a standard basis.** For let f in N have the leading term c·m. If p does not divide c, then m
//! leads an element of N̄. Otherwise write u·f = Σ q·g modulo p, with a unit u and all products below
//! m, and lift that: (u·f − Σ q·g)/p lies in N and leads with (c/p)·m. Repeat.
//!
//! A monic basis of M under `dp` that lies in N generates it, which gives N̄. The elements G are
//! found by just those pairs that did not reduce to zero modulo p. That is done over QQ, or else
//! modulo further primes, and then each guess is shown to lie in M by a division under `dp`.

use std::sync::Arc;

use super::conversion::{self, global_basis};
use super::engine::{Engine, Grading, Strategy, Task, Trace};
use super::reconstruction::Images;
use super::scalars::{Exact, Scalars, Words, clear_denominators};
use super::{Options, contains, standard_basis};
use crate::control::{Control, Racer};
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Int, Residues, is_prime};
use crate::monomial::divides;
use crate::poly::{Poly, PolyRing};

/// The second is for problems that hold the first.
const PRIMES: [u32; 2] = [2_147_482_949, 2_147_481_367];
/// The further primes lie below this. They are so large that no term vanishes by chance.
const FURTHER_PRIMES: u64 = 1 << 62;

/// How the elements are looked for.
#[derive(Clone, Copy)]
enum Route {
    /// By Lazard's method from the basis under `dp`, whose coefficients stay shortest.
    Converted,
    /// By Lazard's method from the generators.
    Direct,
    /// By Mora's method without reducing tails, which keeps the rows short.
    Lazy,
}

/// Where the pairs that were of use modulo the prime are done again.
#[derive(Clone, Copy)]
pub(super) enum Replay {
    Exact,
    /// Modulo further primes, which needs [`Route::Converted`]. It spares long numbers on the way.
    Residues,
}

/// A problem, its basis under `dp`, and its leading monomials modulo a prime.
struct Guide<'a> {
    task: Task<'a>,
    prime: u32,
    global: &'a [Poly],
    leads: Vec<Vec<u32>>,
    replays: &'a [Replay],
}

/// A minimal standard basis of `plain`, as rows of `tracked`: the same task, perhaps with passive
/// components. It fails with `Unable` if each prime is one of the few that mislead.
pub fn basis(plain: Task<'_>, tracked: Task<'_>, control: &Control) -> Result<Vec<Poly>> {
    let global = global_basis(plain, control)?;
    let replays = &[Replay::Exact, Replay::Residues];
    let attempt = |prime| basis_by([plain, tracked], &global, prime, replays, control);
    attempt(PRIMES[0]).or_else(|error| match error.kind() {
        ErrorKind::Unable => attempt(PRIMES[1]),
        _ => Err(error),
    })
}

pub(super) fn basis_by(
    [plain, tracked]: [Task<'_>; 2],
    global: &[Poly],
    prime: u32,
    replays: &[Replay],
    control: &Control,
) -> Result<Vec<Poly>> {
    require_integral(global, prime, control)?;
    let field = Residues::new(u64::from(prime).into(), true, String::new());
    let ring = &PolyRing::anonymous(Arc::new(field), plain.ring.series, plain.ring.order.clone());
    let generators = &residues(ring, plain.generators, control)?;
    // The residues lie in N̄, so they generate it if they have its leading monomials under `dp`.
    if leads(&global_basis(Task::new(ring, generators), control)?) != leads(global) {
        return Err(misled());
    }
    let options = Options {
        parameters: plain.parameters,
        ..Options::default()
    };
    let guide = &Guide {
        task: Task {
            polynomial: true,
            ..tracked
        },
        prime,
        global,
        leads: leads(&standard_basis(ring, generators, &options, control)?),
        replays,
    };
    // The basis under `dp` does not say what it is a combination of.
    let first = match tracked.passive {
        0 => Route::Converted,
        _ => Route::Direct,
    };
    let racers = [(1, first), (6, Route::Lazy)]
        .map(|(handicap, route)| Racer::new(handicap, move |control| guide.find(route, control)));
    Ok(control.race(&racers)?.1)
}

impl Guide<'_> {
    fn find(&self, route: Route, control: &Control) -> Result<Vec<Poly>> {
        let field = Words::new(self.prime.into(), true);
        let mut scout = self.engine(&field, route, control)?;
        scout.trace = Trace::Record(Default::default());
        scout.run_to_cover(&self.leads)?;
        let trace = &scout.trace.replay();
        drop(scout);
        let racer = |&replay: &Replay| {
            Racer::new(1, move |control| match (replay, route) {
                (Replay::Exact, _) => self.replay(&Exact::Rationals, route, trace, control),
                (Replay::Residues, Route::Converted) => self.reconstruct(trace, control),
                (Replay::Residues, _) => Err(misled()),
            })
        };
        let racers: Vec<_> = self.replays.iter().map(racer).collect();
        let basis = control.race(&racers)?.1;
        require_integral(&basis, self.prime, control)?;
        Ok(match self.task.passive {
            0 => basis.into_iter().map(without_unit).collect(),
            _ => basis,
        })
    }

    fn replay<S: Scalars>(
        &self,
        scalars: &S,
        route: Route,
        trace: &Trace,
        control: &Control,
    ) -> Result<Vec<Poly>> {
        let mut engine = self.engine(scalars, route, control)?;
        engine.trace = trace.clone();
        if !engine.run_to_cover(&self.leads)? {
            return Err(misled());
        }
        engine.basis()
    }

    /// What a replay over QQ would give, from as many primes as each element needs.
    fn reconstruct(&self, trace: &Trace, control: &Control) -> Result<Vec<Poly>> {
        let ring = &self.task.ring.under_dp();
        let mut found: Vec<Option<Poly>> = vec![None; self.leads.len()];
        let (mut images, mut word) = (Vec::new(), FURTHER_PRIMES);
        while found.iter().any(Option::is_none) {
            word -= 1;
            let prime = &Int::from(word);
            if !is_prime(prime, control)? || !is_integral(self.global, prime, control)? {
                continue;
            }
            let basis = self.replay(&Words::new(word, true), Route::Converted, trace, control)?;
            if leads(&basis) != self.leads {
                return Err(misled());
            }
            for (index, image) in basis.into_iter().enumerate() {
                if index == images.len() {
                    images.push(Images::new(image, prime));
                } else if found[index].is_some() {
                    continue;
                } else if !images[index].add(&image, prime, control)? {
                    return Err(misled());
                }
                if let Some(guess) = images[index].guess(control)?
                    && contains(ring, self.global, &ring.collect(&guess, control)?, control)?
                {
                    found[index] = Some(guess);
                }
            }
        }
        Ok(found.into_iter().flatten().collect())
    }

    fn engine<'a, S: Scalars>(
        &'a self,
        scalars: &'a S,
        route: Route,
        control: &'a Control,
    ) -> Result<Engine<'a, S>> {
        let total = Grading::total(self.task.ring);
        let strategy = match route {
            Route::Converted => {
                return conversion::engine(scalars, self.task, self.global, control);
            }
            Route::Direct => Strategy::lazard(total),
            Route::Lazy => Strategy::lazy(total),
        };
        let mut engine = Engine::new(scalars, self.task, &strategy, None, control);
        engine.add_generators(self.task.generators)?;
        Ok(engine)
    }
}

/// The leading term, if the element is that times a unit.
fn without_unit(g: Poly) -> Poly {
    match g.monomials().all(|m| divides(g.term(0).1, m)) {
        true => g.leading_term(),
        false => g,
    }
}

fn misled() -> Error {
    Error::new(ErrorKind::Unable, "the residues are no guide")
}

fn leads(basis: &[Poly]) -> Vec<Vec<u32>> {
    basis.iter().map(|g| g.term(0).1.to_vec()).collect()
}

fn is_integral(list: &[Poly], prime: &Int, control: &Control) -> Result<bool> {
    for c in list.iter().flat_map(Poly::coefficients) {
        control.tick(4 * c.words())?;
        if prime.divides(c.denominator()) {
            return Ok(false);
        }
    }
    Ok(true)
}

fn require_integral(list: &[Poly], prime: u32, control: &Control) -> Result<()> {
    let integral = is_integral(list, &u64::from(prime).into(), control)?;
    integral.then_some(()).ok_or_else(misled)
}

/// The residues of an integer multiple of each polynomial.
fn residues(ring: &PolyRing, list: &[Poly], control: &Control) -> Result<Vec<Poly>> {
    let residue = |f: &Poly| {
        ring.reserve_terms(f.term_count(), control)?;
        let mut image = ring.zero();
        for (n, m) in (clear_denominators(f.coefficients(), control)?.iter()).zip(f.monomials()) {
            control.tick(8 + n.words())?;
            let c = ring.ground.integer(n);
            if !ring.ground.is_zero(&c) {
                image.push(c, m);
            }
        }
        Ok(image)
    };
    list.iter().map(residue).collect()
}
