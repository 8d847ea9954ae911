//! The results of a [tape](super::tape) over QQ, each proved to lie in the module.
//!
//! A short guess is divided by the global basis. For a long one that is spared: modulo each prime
//! the tape has made it from that basis, so the product of the primes divides the numerators of its
//! remainder. **If the product also exceeds a bound on them, the remainder is zero.**

use super::conversion::Global;
use super::engine::{Engine, Strategy, Task};
use super::reconstruction::Images;
use super::scalars::{Exact, Several, clear_denominators};
use super::tape::{Misfit, Tape};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::poly::Poly;

/// A guess with shorter coefficients is divided at once. The unit tests have only short ones.
const FEWEST_BITS: u64 = if cfg!(test) { 8 } else { 256 };

enum State {
    Open,
    /// It waits until the modulus has more than so many bits.
    Guessed(Poly, u64),
    Proved(Poly),
}

struct Judge<'a> {
    engine: Engine<'a, Exact>,
    control: &'a Control,
    /// The work of playing the tape, for each bit of the modulus.
    price: u64,
}

/// The results, given their monomials. There are none if the recording was misleading.
pub fn results(
    tape: &Tape,
    global: &Global,
    shapes: Vec<Poly>,
    control: &Control,
) -> Result<Option<Vec<Poly>>> {
    let strategy = &Strategy::mora(global.grading.clone());
    let task = Task::new(&global.ring, &global.basis);
    let mut judge = Judge {
        engine: Engine::new(&Exact::Rationals, task, strategy, None, control),
        control,
        price: 0,
    };
    judge.engine.add_standard_basis(&global.basis)?;
    let lead = |g: &Poly| Ok(clear_denominators(g.coefficients(), control)?.swap_remove(0));
    let leads: Vec<Int> = global.basis.iter().map(lead).collect::<Result<_>>()?;
    let mut states: Vec<State> = shapes.iter().map(|_| State::Open).collect();
    let mut images: Vec<Images> = shapes.into_iter().map(Images::new).collect();
    let mut last: Option<Several> = None;
    loop {
        let is_wanted = |&index: &usize| !matches!(states[index], State::Proved(_));
        let wanted: Vec<usize> = (0..states.len()).filter(is_wanted).collect();
        if wanted.is_empty() {
            return Ok(Some(states.into_iter().filter_map(State::proved).collect()));
        }
        last = last.map_or_else(|| Several::first(control), |x| x.next(control))?;
        let Some(primes) = &last else {
            return Ok(None);
        };
        // A division by the global basis must commute with taking residues.
        control.tick(leads.iter().map(|lead| 100 + 16 * lead.words()).sum())?;
        if leads.iter().any(|lead| primes.residues(lead).contains(&0)) {
            continue;
        }
        let start = control.work();
        let rows = match tape.play(primes, &wanted, control)? {
            Ok(rows) => rows,
            Err(Misfit::Primes) => continue,
            Err(Misfit::Recording) => return Ok(None),
        };
        judge.price = (control.work() - start) / primes.modulus.bits();
        for (index, row) in wanted.into_iter().zip(rows) {
            images[index].add(&row, &primes.modulus, control)?;
            let state = std::mem::replace(&mut states[index], State::Open);
            states[index] = judge.advance(state, &mut images[index])?;
        }
    }
}

impl State {
    fn proved(self) -> Option<Poly> {
        match self {
            State::Proved(g) => Some(g),
            _ => None,
        }
    }
}

impl Judge<'_> {
    /// The state of a result after further primes.
    fn advance(&mut self, mut state: State, images: &mut Images) -> Result<State> {
        let (control, known) = (self.control, images.bits());
        if let State::Open = state
            && let Some(guess) = images.guess(control)?
        {
            state = self.weigh(guess, known)?;
        }
        Ok(match state {
            State::Guessed(g, bits) if known > bits => match images.agrees_with(&g, control)? {
                true => State::Proved(g),
                false => State::Open,
            },
            state => state,
        })
    }

    /// Divides a guess, unless further primes are the cheaper proof.
    fn weigh(&mut self, guess: Poly, known: u64) -> Result<State> {
        let integers = clear_denominators(guess.coefficients(), self.control)?;
        let (bits, start) = (
            integers.iter().map(Int::bits).fold(0, u64::max),
            self.control.work(),
        );
        if bits >= FEWEST_BITS
            && let Some(growth) = self.engine.remainder_growth(&guess)?
        {
            let division = (self.control.work() - start).saturating_mul(4 + bits / 64);
            let missing = (bits + growth).saturating_sub(known);
            if missing.saturating_mul(self.price) < division {
                return Ok(State::Guessed(guess, bits + growth));
            }
        }
        Ok(match self.engine.contains(&guess)? {
            true => State::Proved(guess),
            false => State::Open,
        })
    }
}
