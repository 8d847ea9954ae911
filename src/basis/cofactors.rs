//! A basis first, and its factors afterwards.
//!
//! Factors that are carried through a whole computation swell with every step. Those of a Gröbner
//! basis under `dp` stay short, and a division by it finds them for any polynomial combination.

use super::engine::{Engine, Strategy, Task};
use super::lift::Sieve;
use super::portfolio::{candidates, cheapest_ring, suits_conversion};
use super::scalars::{Scalars, with_scalars};
use super::tracking::{Tracked, marked};
use super::{Lifted, Method, Options, modular, standard_basis, strategy};
use crate::control::{Control, Racer};
use crate::error::Result;
use crate::ground::GroundKind;
use crate::monomial::component;
use crate::poly::Poly;

/// The divisions are split into shares for threads. Each repays its own divisors from so many terms
/// on. The unit tests have far fewer.
const TERMS_OF_SHARE: usize = if cfg!(test) { 4 } else { 1 << 11 };
const MOST_SHARES: usize = 4;

/// The minimal strong standard basis to start from.
pub fn basis(plain: Task<'_>, options: &Options, control: &Control) -> Result<Vec<Poly>> {
    let options = &Options {
        keeps_units: true,
        ..options.clone()
    };
    standard_basis(plain.ring, plain.generators, options, control)
}

/// Polynomial combinations of the generators with the same leading terms, or those of them that a
/// sieve lets through.
pub fn combinations(
    plain: Task<'_>,
    tracked: &Tracked<'_>,
    mut basis: Vec<Poly>,
    sieve: Option<&Sieve<'_>>,
    control: &Control,
) -> Result<Lifted> {
    let ring = plain.ring;
    let (global, grading) = &cheapest_ring(&plain);
    let task = Task {
        ring: global,
        passive: tracked.task().passive + 1,
        tidy: true,
        ..tracked.task()
    };
    let strategy = &Strategy::mora(grading.clone());
    let divisors = &with_scalars!(&*ring.ground, |scalars| {
        let engine = strategy::run(scalars, task, strategy, None, control)?;
        [engine.basis()?, engine.syzygies()?]
    });
    let share = |elements: &[&Poly], control: &Control| {
        with_scalars!(&*ring.ground, |scalars| {
            let mut engine = Engine::new(scalars, task, strategy, None, control);
            engine.add_standard_basis(&divisors[0])?;
            engine.add_generators(&divisors[1])?;
            let row = |g: &&Poly| {
                let row = factors(&mut engine, task, g, control)?;
                (row.map(|row| ring.adopt(&tracked.factors(&row), control))).transpose()
            };
            elements.iter().map(row).collect()
        })
    };
    let mut rows: Vec<Option<Vec<Poly>>> = vec![None; basis.len()];
    let express = |basis: &[Poly], rows: &mut [Option<_>]| {
        let chosen = sieve.map_or(Ok(Vec::from_iter(0..basis.len())), |x| x(basis, control))?;
        let open = Vec::from_iter(chosen.iter().copied().filter(|&i| rows[i].is_none()));
        let found = in_shares(
            &Vec::from_iter(open.iter().map(|&i| &basis[i])),
            share,
            control,
        )?;
        for (index, row) in open.into_iter().zip(found) {
            rows[index] = row;
        }
        Result::Ok(chosen)
    };
    let mut chosen = express(&basis, &mut rows)?;
    // An element may have lost a unit, or its terms below a corner. Its substitute can have another
    // leading coefficient over the ring above, so the sieve has to choose again.
    if chosen.iter().any(|&i| rows[i].is_none()) {
        let open = Vec::from_iter((0..rows.len()).filter(|&i| rows[i].is_none()));
        let leads = Vec::from_iter(open.iter().map(|&i| basis[i].leading_term()));
        for (index, g) in open.into_iter().zip(whole(plain, &leads, control)?) {
            basis[index] = g;
        }
        chosen = express(&basis, &mut rows)?;
    }
    let row = |&index: &usize| rows[index].take().expect("a combination has no remainder");
    Ok(Lifted {
        matrix: chosen.iter().map(row).collect(),
        units: vec![ring.one(); chosen.len()],
        basis: ring.copies(chosen.iter().map(|&index| &basis[index]), control)?,
    })
}

/// A value for each element. The shares do not depend on the number of threads.
fn in_shares<T: Send>(
    elements: &[&Poly],
    share: impl Fn(&[&Poly], &Control) -> Result<Vec<T>> + Sync,
    control: &Control,
) -> Result<Vec<T>> {
    let terms: usize = elements.iter().map(|g| g.term_count()).sum();
    let count = (terms / TERMS_OF_SHARE).clamp(1, MOST_SHARES);
    let own = |first: usize| Vec::from_iter(elements.iter().copied().skip(first).step_by(count));
    let shares = control.map(count, |first, control| share(&own(first), control))?;
    let mut shares = Vec::from_iter(shares.into_iter().map(Vec::into_iter));
    Ok(Vec::from_iter(
        (0..elements.len()).filter_map(|index| shares[index % count].next()),
    ))
}

/// The passive part that belongs to g, if g is a polynomial combination.
fn factors<S: Scalars>(
    engine: &mut Engine<'_, S>,
    task: Task<'_>,
    g: &Poly,
    control: &Control,
) -> Result<Option<Poly>> {
    let (ring, mark) = (task.ring, task.rank + task.passive);
    let rest = engine.remainder(&marked(ring, ring.neg(g), mark, control)?, mark)?;
    let is_combination = rest
        .leading()
        .is_none_or(|lead| component(lead.1) > task.rank);
    Ok(is_combination.then_some(rest))
}

/// Polynomial combinations with some of the leading terms of a minimal strong basis. As those are
/// known, no method has to show that there are no more.
fn whole(plain: Task<'_>, leads: &[Poly], control: &Control) -> Result<Vec<Poly>> {
    let task = Task {
        polynomial: true,
        ..plain
    };
    let (ring, mut racers) = (task.ring, Vec::new());
    if ring.ground.kind() == GroundKind::Rationals && suits_conversion(&plain) {
        let modular = move |control: &Control| modular::basis(plain, task, control);
        racers.push(Racer::new(1, modular));
    }
    for (handicap, strategy) in candidates(&plain, Method::Auto) {
        racers.push(Racer::new(handicap, move |control| {
            with_scalars!(&*ring.ground, |scalars| {
                let mut engine = Engine::new(scalars, task, &strategy, None, control);
                engine.add_generators(task.generators)?;
                engine.run_to_cover(leads)?;
                engine.basis()
            })
        }));
    }
    let found = control.race(&racers)?.1;
    let pick = |lead: &Poly| {
        control.tick((found.len() * ring.variables()) as u64)?;
        let own = found.iter().find(|g| g.term(0).1 == lead.term(0).1);
        Ok(own.expect("the leading terms are covered").clone())
    };
    leads.iter().map(pick).collect()
}
