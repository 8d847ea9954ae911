//! A basis first, and its factors afterwards.
//!
//! Factors that are carried through a whole computation swell with every step. Those of a Gröbner
//! basis under `dp` stay short, and a division by it finds them for any polynomial combination.

use super::engine::{Engine, Strategy, Task};
use super::portfolio::{candidates, cheapest_ring, suits_conversion};
use super::scalars::{Scalars, with_scalars};
use super::tracking::{Tracked, marked};
use super::{Lifted, Method, Options, modular, standard_basis, strategy};
use crate::control::{Control, Racer};
use crate::error::Result;
use crate::ground::GroundKind;
use crate::monomial::component;
use crate::poly::Poly;

/// A minimal strong standard basis of polynomial combinations of the generators.
pub fn combinations(
    plain: Task<'_>,
    tracked: &Tracked<'_>,
    options: &Options,
    control: &Control,
) -> Result<Lifted> {
    let ring = plain.ring;
    let mut basis = standard_basis(ring, plain.generators, options, control)?;
    let (global, grading) = &cheapest_ring(&plain);
    let task = Task {
        ring: global,
        passive: tracked.task().passive + 1,
        tidy: true,
        ..tracked.task()
    };
    let rows = with_scalars!(&*ring.ground, |scalars| {
        let strategy = Strategy::mora(grading.clone());
        let mut engine = strategy::run(scalars, task, &strategy, None, control)?;
        let mut express = |g: &Poly| factors(&mut engine, task, g, control);
        let mut rows = basis.iter().map(&mut express).collect::<Result<Vec<_>>>()?;
        // The others have lost a unit, or their terms below a corner.
        let lost: Vec<usize> = (0..rows.len()).filter(|&i| rows[i].is_none()).collect();
        let leads: Vec<Poly> = lost.iter().map(|&i| basis[i].leading_term()).collect();
        for (index, g) in lost.into_iter().zip(whole(plain, &leads, control)?) {
            rows[index] = express(&g)?;
            basis[index] = g;
        }
        rows
    });
    let row = |row: Option<Poly>| {
        let row = row.expect("a combination has no remainder");
        ring.adopt(&tracked.factors(&row), control)
    };
    Ok(Lifted {
        matrix: rows.into_iter().map(row).collect::<Result<_>>()?,
        units: vec![ring.one(); basis.len()],
        basis,
    })
}

/// The passive part that belongs to g, if g is a polynomial combination. It is marked by the last
/// passive component, since a fraction-free division gives a multiple.
fn factors<S: Scalars>(
    engine: &mut Engine<'_, S>,
    task: Task<'_>,
    g: &Poly,
    control: &Control,
) -> Result<Option<Poly>> {
    let (ring, mark) = (task.ring, task.rank + task.passive);
    let rest = engine.remainder(&marked(ring, ring.neg(g), mark, control)?)?;
    if component(rest.term(0).1) <= task.rank {
        return Ok(None);
    }
    let multiple = rest.entry(mark);
    let unit = ring.ground.inverse(multiple.term(0).0, control)?;
    let unit = unit.expect("only a field scales a row");
    let rest = rest.filter(|_, term| component(term.1) < mark);
    ring.scale(&rest, &unit, control).map(Some)
}

/// Polynomial combinations with some of the leading terms of a minimal strong basis. As those are
/// known, no method has to show that there are no more.
fn whole(plain: Task<'_>, leads: &[Poly], control: &Control) -> Result<Vec<Poly>> {
    if leads.is_empty() {
        return Ok(Vec::new());
    }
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
