//! Standard bases over QQ, guided by a computation modulo a prime p. The result is proved.
//!
//! Let M be the module over the polynomial ring, N its elements without p in a denominator, and
//! N̄ their residues. **If the monic elements G lie in N and have the leading monomials of N̄, they
//! are a standard basis.** For let f in N have the leading term c·m. If p does not divide c, then m
//! leads an element of N̄. Otherwise write u·f = Σ q·g modulo p, with a unit u and all products below
//! m, and lift that: (u·f − Σ q·g)/p lies in N and leads with (c/p)·m. Repeat.
//!
//! A monic global basis of M that lies in N generates it, which gives N̄. The elements G are
//! found by just those pairs that did not reduce to zero modulo p. That is done over QQ, or else on
//! a [tape](super::tape) modulo further primes. Then each guess is [shown](super::rebuild) to lie
//! in M.

use std::sync::{Arc, OnceLock};

use super::conversion::{Global, without_unit};
use super::engine::{Engine, Grading, Strategy, Task, Trace};
use super::scalars::{Exact, Scalars, Words, clear_denominators};
use super::{Method, portfolio, rebuild, strategy};
use crate::control::{Control, Racer};
use crate::error::{Error, ErrorKind, Result};
use crate::ground::Residues;
use crate::poly::{Poly, PolyRing};

/// The first is short enough for the fast lanes. The others are for the problems that it misleads.
const PRIMES: [u32; 3] = [65_497, 2_147_482_949, 2_147_481_367];
/// The primes for a tape. They are so large that no term vanishes by chance.
const RECORDING_PRIMES: [u64; 2] = [(1 << 62) - 57, (1 << 61) - 1];
/// The handicap of a replay over QQ, whose numbers can grow far longer than those of the result.
const EXACT_REPLAY: u64 = 4;

/// How the elements are looked for.
#[derive(Clone, Copy)]
enum Route {
    /// By Lazard's method from the global basis, whose coefficients stay shortest.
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

/// A problem, its global basis, and its leading monomials modulo a prime.
struct Guide<'a> {
    task: Task<'a>,
    prime: u32,
    global: &'a Global,
    leads: Vec<Poly>,
    /// That of [`Route::Converted`], if the leading monomials have come from there.
    trace: Option<Trace>,
    replays: &'a [Replay],
    /// A factor for the handicaps of the ways that seldom win.
    bias: u64,
}

/// A minimal standard basis of `plain`, as rows of `tracked`: the same task, perhaps polynomial
/// or with passive components. It fails with `Unable` if each prime is one of the few that mislead.
pub fn basis(plain: Task<'_>, tracked: Task<'_>, control: &Control) -> Result<Vec<Poly>> {
    let global = Global::of(plain, control)?;
    let replays = &[Replay::Exact, Replay::Residues];
    first_guided(PRIMES, |prime| {
        basis_by([plain, tracked], &global, prime, replays, control)
    })
}

/// The outcome for the first prime that does not mislead.
fn first_guided<P>(
    primes: impl IntoIterator<Item = P>,
    attempt: impl Fn(P) -> Result<Vec<Poly>>,
) -> Result<Vec<Poly>> {
    let is_misled =
        |outcome: &Result<_>| matches!(outcome, Err(x) if x.kind() == ErrorKind::Unable);
    let mut outcomes = primes.into_iter().map(attempt);
    outcomes
        .find(|x| !is_misled(x))
        .unwrap_or_else(|| Err(misled()))
}

pub(super) fn basis_by(
    [plain, tracked]: [Task<'_>; 2],
    global: &Global,
    prime: u32,
    replays: &[Replay],
    control: &Control,
) -> Result<Vec<Poly>> {
    require_integral(&global.basis, &Words::new(prime.into(), true), control)?;
    let field = Residues::new(u64::from(prime).into(), true, String::new());
    let ring = &PolyRing::anonymous(Arc::new(field), plain.ring.series, plain.ring.order.clone());
    let generators = &residues(ring, plain.generators, control)?;
    // The residues lie in N̄, so they generate it if they have its global leading monomials.
    let modulo = ring.with_order(global.ring.order.clone());
    let modulo = Global::under(modulo, global.grading.clone(), generators, control)?;
    if leads(&modulo.basis) != leads(&global.basis) {
        return Err(misled());
    }
    let task = Task {
        parameters: plain.parameters,
        sought: plain.sought,
        ..Task::new(ring, generators)
    };
    let (leads, trace) = survey(plain, global, task, prime, control)?;
    let guide = &Guide {
        task: Task {
            polynomial: true,
            ..tracked
        },
        prime,
        global,
        leads,
        trace,
        replays,
        bias: match tracked.passive == 0 && portfolio::has_free_parameters(&plain) {
            true => 4,
            false => 1,
        },
    };
    // The global basis does not say what it is a combination of.
    let first = match tracked.passive {
        0 => Route::Converted,
        _ => Route::Direct,
    };
    let routes = [(1, first), (6 * guide.bias, Route::Lazy)].into_iter();
    let racers = routes
        .filter(|x| guide.replays_on(x.1).next().is_some())
        .map(|(handicap, route)| Racer::new(handicap, move |control| guide.find(route, control)));
    let basis = control.race(&racers.collect::<Vec<_>>())?.1;
    Ok(match tracked.passive == 0 && !tracked.polynomial {
        true => basis.into_iter().map(without_unit).collect(),
        false => basis,
    })
}

/// The leading terms modulo the prime, and a trace if the way through the global basis found them.
fn survey(
    plain: Task<'_>,
    global: &Global,
    residues: Task<'_>,
    prime: u32,
    control: &Control,
) -> Result<(Vec<Poly>, Option<Trace>)> {
    let (field, traced) = (&Words::new(prime.into(), true), OnceLock::new());
    let scout = |control: &Control| {
        let mut scout = global.engine(field, plain, control)?;
        scout.trace = Trace::Record(Default::default());
        scout.run_with_sketches()?;
        let _ = traced.set(scout.trace.replay());
        scout.basis()
    };
    // Each method would come upon another element first.
    if plain.sought.is_some_and(|sought| sought.any) {
        let leads = scout(control)?.iter().map(Poly::leading_term).collect();
        return Ok((leads, traced.get().cloned()));
    }
    let mut plain = portfolio::candidates(&residues, Method::Auto);
    let mut racers = super::detours(residues, &mut plain, |x| Racer::new(x, scout));
    // It is the last of the detours, if it is among them.
    let place = portfolio::suits_conversion(&residues).then(|| racers.len() - 1);
    racers.extend(
        plain
            .into_iter()
            .map(|x| strategy::racer(residues, x.0, x.1)),
    );
    let (winner, basis) = control.race(&racers)?;
    let leads = basis.iter().map(Poly::leading_term).collect();
    Ok((
        leads,
        traced.get().filter(|_| place == Some(winner)).cloned(),
    ))
}

impl Guide<'_> {
    fn replays_on(&self, route: Route) -> impl Iterator<Item = Replay> {
        let suits =
            move |x: &Replay| matches!((x, route), (Replay::Exact, _) | (_, Route::Converted));
        self.replays.iter().copied().filter(suits)
    }

    fn find(&self, route: Route, control: &Control) -> Result<Vec<Poly>> {
        let field = Words::new(self.prime.into(), true);
        let trace = &match (route, &self.trace) {
            (Route::Converted, Some(trace)) => trace.clone(),
            _ => {
                let mut scout = self.engine(&field, route, control)?;
                scout.trace = Trace::Record(Default::default());
                scout.run_to_cover(&self.leads)?;
                scout.trace.replay()
            }
        };
        let racer = |replay| match replay {
            Replay::Exact => Racer::new(EXACT_REPLAY * self.bias, move |control| {
                self.follow(&mut self.engine(&Exact::Rationals, route, control)?, trace)
            }),
            Replay::Residues => Racer::new(1, |control| self.reconstruct(trace, control)),
        };
        let racers: Vec<_> = self.replays_on(route).map(racer).collect();
        let basis = control.race(&racers)?.1;
        require_integral(&basis, &field, control)?;
        Ok(basis)
    }

    fn follow<S: Scalars>(&self, engine: &mut Engine<'_, S>, trace: &Trace) -> Result<Vec<Poly>> {
        engine.trace = trace.clone();
        if !engine.run_to_cover(&self.leads)? {
            return Err(misled());
        }
        engine.basis()
    }

    /// What a replay over QQ would give, from as many primes as each element needs.
    fn reconstruct(&self, trace: &Trace, control: &Control) -> Result<Vec<Poly>> {
        first_guided(RECORDING_PRIMES, |prime| {
            let field = Words::new(prime, true);
            require_integral(&self.global.basis, &field, control)?;
            let mut engine = self.engine(&field, Route::Converted, control)?;
            engine.record(&self.global.basis)?;
            let shapes = self.follow(&mut engine, trace)?;
            if leads(&shapes) != leads(&self.leads) {
                return Err(misled());
            }
            rebuild::results(&engine.into_tape()?, self.global, shapes, control)?.ok_or_else(misled)
        })
    }

    fn engine<'a, S: Scalars>(
        &'a self,
        scalars: &'a S,
        route: Route,
        control: &'a Control,
    ) -> Result<Engine<'a, S>> {
        let total = Grading::total(self.task.ring);
        let strategy = match route {
            Route::Converted => return self.global.engine(scalars, self.task, control),
            Route::Direct => Strategy::lazard(total),
            Route::Lazy => Strategy::lazy(total),
        };
        let mut engine = Engine::new(scalars, self.task, &strategy, None, control);
        engine.add_generators(self.task.generators)?;
        Ok(engine)
    }
}

fn misled() -> Error {
    Error::new(ErrorKind::Unable, "the residues are no guide")
}

fn leads(basis: &[Poly]) -> Vec<Vec<u32>> {
    basis.iter().map(|g| g.term(0).1.to_vec()).collect()
}

fn require_integral(list: &[Poly], field: &Words, control: &Control) -> Result<()> {
    field
        .admits(list, control)?
        .then_some(())
        .ok_or_else(misled)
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
