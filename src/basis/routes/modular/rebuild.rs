//! The results of an [`ArithmeticTrace`] over QQ. Each is guessed from its residues, and counts
//! once a division by the global basis has shown it to lie in the module.

use crate::basis::engine::Engine;
use crate::basis::routes::global::Global;
use crate::basis::scalars::trace::{ArithmeticTrace, Misfit};
use crate::basis::scalars::{Exact, Images, MultiPrime};
use crate::basis::task::{Strategy, Task};
use crate::control::Control;
use crate::error::Result;
use crate::poly::Poly;

/// The results, given their monomials. There are none if the recording was misleading.
pub fn results(
    trace: &ArithmeticTrace,
    global: &Global,
    shapes: Vec<Poly>,
    control: &Control,
) -> Result<Option<Vec<Poly>>> {
    let strategy = &Strategy::mora(global.grading.clone());
    let task = Task::new(&global.ring, &global.basis);
    let mut divisors = Engine::new(&Exact::Rationals, task, strategy, None, control);
    divisors.add_standard_basis(&global.basis)?;
    let mut proved: Vec<Option<Poly>> = vec![None; shapes.len()];
    let mut images: Vec<Images> = shapes.into_iter().map(Images::new).collect();
    let mut last: Option<MultiPrime> = None;
    loop {
        let wanted = Vec::from_iter((0..proved.len()).filter(|&index| proved[index].is_none()));
        if wanted.is_empty() {
            return Ok(proved.into_iter().collect());
        }
        last = last.map_or_else(|| MultiPrime::first(control), |x| x.next(control))?;
        let Some(primes) = &last else {
            return Ok(None);
        };
        let rows = match trace.play(primes, &wanted, control)? {
            Ok(rows) => rows,
            Err(Misfit::Primes) => continue,
            Err(Misfit::Recording) => return Ok(None),
        };
        for (index, row) in wanted.into_iter().zip(rows) {
            images[index].add(&row, &primes.modulus, control)?;
            if let Some(guess) = images[index].guess(control)?
                && divisors.contains(&guess)?
            {
                proved[index] = Some(guess);
            }
        }
    }
}
