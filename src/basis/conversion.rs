//! Standard bases by way of a Gröbner basis under `dp`, which often takes a thousandth of the time.
//!
//! Homogenised, that basis generates the homogenisation of the whole module. So no degree has
//! to be visited twice, and over a field Lazard's method knows from the Hilbert series how many
//! leading monomials each degree must bring.

use super::engine::{Engine, Grading, Strategy, Task};
use super::portfolio::cheapest_ring;
use super::scalars::{Scalars, with_scalars};
use super::{Options, standard_basis, strategy};
use crate::control::{Control, Racer};
use crate::error::Result;
use crate::monomial::divides;
use crate::poly::{Poly, PolyRing};

/// A basis of the module over the polynomial ring.
pub struct Global {
    /// Its ordering starts with the grading.
    pub ring: PolyRing,
    pub grading: Grading,
    pub basis: Vec<Poly>,
}

impl Global {
    /// The basis that should be cheapest. Relations such as `i^2+1` make one under `dp` far dearer.
    pub fn of(task: Task<'_>, control: &Control) -> Result<Global> {
        let (ring, grading) = cheapest_ring(&task);
        Global::under(ring, grading, task.generators, control)
    }

    /// The basis for a grading with positive weights.
    pub fn graded(task: Task<'_>, grading: &Grading, control: &Control) -> Result<Global> {
        let ring = task.ring.under_weights(&grading.weights);
        Global::under(ring, grading.clone(), task.generators, control)
    }

    /// The basis in a ring whose ordering is global, and starts with the grading.
    pub fn under(
        ring: PolyRing,
        grading: Grading,
        generators: &[Poly],
        control: &Control,
    ) -> Result<Global> {
        let generators = &ring.adopt(generators, control)?;
        let basis = match grading.weights.contains(&0) {
            true => {
                let strategy = &Strategy::mora(grading.clone());
                strategy::basis(Task::new(&ring, generators), strategy, control)?
            }
            false => standard_basis(&ring, generators, &Options::default(), control)?,
        };
        Ok(Global {
            ring,
            grading,
            basis,
        })
    }

    /// An engine for Lazard's method that has been given this basis.
    pub fn engine<'a, S: Scalars>(
        &self,
        scalars: &'a S,
        task: Task<'a>,
        control: &'a Control,
    ) -> Result<Engine<'a, S>> {
        let task = Task {
            polynomial: true,
            ..task
        };
        let strategy = Strategy::lazard(self.grading.clone());
        let mut engine = Engine::new(scalars, task, &strategy, None, control);
        engine.add_global_basis(&self.basis)?;
        Ok(engine)
    }
}

/// The leading term, if an element over a field is that times a unit.
pub fn without_unit(g: Poly) -> Poly {
    match g.monomials().all(|m| divides(g.term(0).1, m)) {
        true => g.leading_term(),
        false => g,
    }
}

pub fn racer(task: Task<'_>, handicap: u64) -> Racer<'_, Vec<Poly>> {
    Racer::new(handicap, move |control| {
        let total = Grading::total(task.ring);
        let global = Global::graded(task, &total, control)?;
        if !task.ring.ground.is_field() {
            let task = Task {
                generators: &task.ring.adopt(&global.basis, control)?,
                ..task
            };
            return strategy::basis(task, &Strategy::mora(total), control);
        }
        with_scalars!(&*task.ring.ground, |scalars| {
            let mut engine = global.engine(scalars, task, control)?;
            engine.run_with_sketches()?;
            Ok(engine.basis()?.into_iter().map(without_unit).collect())
        })
    })
}
