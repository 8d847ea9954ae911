//! Standard bases for ideals that contain `p-t`.
//!
//! ZZ[[t]]/(p-t) is Z_p, so a term `t^v·x^α` is a coefficient of valuation v. Once the generators
//! are homogenised, each degree of the ideal is a lattice over Z_p, and one [`matrix`] holds all
//! that may enlarge it. There are two ways to eliminate. [`exact`] works under every ordering, but
//! its entries grow like determinants. [`sweeps`] clears one p-adic digit at a time, which keeps
//! them short, and stops where the [`rank`] proves that nothing more is to come.

mod block;
mod cofactors;
mod digits;
mod exact;
mod forms;
mod graded;
mod levels;
mod linear;
mod matrix;
mod rank;
mod sweeps;

use std::sync::Arc;

use super::Lifted;
use crate::control::{Control, Racer};
use crate::error::Result;
use crate::ground::{GroundKind, Int, is_prime};
use crate::monomial::{Numerator, degree};
use crate::poly::{Poly, PolyRing};
use forms::Forms;
use graded::Graded;
use levels::Levels;
use sweeps::Sweeps;

/// The generator `p-t`.
#[derive(Clone, Debug)]
pub struct Relation {
    pub prime: Int,
    /// The index of t.
    pub variable: usize,
}

impl Relation {
    /// The first generator that is `p-t` or `t-p`, for a prime p and a series variable t.
    pub fn find(ring: &PolyRing, generators: &[Poly], control: &Control) -> Result<Option<Self>> {
        if ring.ground.kind() != GroundKind::Integers {
            return Ok(None);
        }
        for f in generators.iter().filter(|f| f.term_count() == 2) {
            let ((a, one), (b, t)) = (f.term(0), f.term(1));
            let (a, b) = (a.numerator(), b.numerator());
            let shape = degree(one) == 0 && degree(t) == 1 && b.abs().is_one();
            if let Some(variable) = t[..ring.series].iter().position(|&e| e == 1)
                && shape
                && a.is_negative() != b.is_negative()
                && is_prime(&a.abs(), control)?
            {
                let prime = a.abs();
                return Ok(Some(Relation { prime, variable }));
            }
        }
        Ok(None)
    }

    pub fn poly(&self, ring: &PolyRing) -> Poly {
        let mut f = ring.constant(self.prime.clone().into());
        f.push(
            Int::Small(-1).into(),
            ring.variable(self.variable).term(0).1,
        );
        f
    }
}

/// An ideal of a ring over ZZ, given by `p-t` and further generators.
#[derive(Clone, Copy)]
pub struct Ideal<'a> {
    pub ring: &'a PolyRing,
    pub relation: &'a Relation,
    pub generators: &'a [Poly],
    /// Works over Q_p: the ideal is saturated by t, and leading terms count without their t.
    pub saturated: bool,
    /// Stops after this degree in the variables other than t.
    pub max_degree: Option<u64>,
}

impl<'a> Ideal<'a> {
    /// Whether the generators are many and short, as they tend to stay.
    pub fn is_sparse(&self) -> bool {
        let terms: usize = self.generators.iter().map(Poly::term_count).sum();
        self.generators.len() > self.ring.variables() + 1 && terms <= 4 * self.generators.len()
    }

    /// The methods for a minimal standard basis, which starts with `p-t` unless it is `[1]`.
    pub fn racers(self, control: &Control) -> Result<Vec<Racer<'a, Vec<Poly>>>> {
        self.racers_knowing(None, control)
    }

    /// The same, perhaps given the Hilbert series over QQ of the homogenised generators.
    pub fn racers_knowing(
        self,
        series: Option<&'a Numerator>,
        control: &Control,
    ) -> Result<Vec<Racer<'a, Vec<Poly>>>> {
        let Some(forms) = Forms::new(self, control)? else {
            return Ok(Vec::new());
        };
        let forms = Arc::new(forms);
        let mut racers = Vec::new();
        let mut handicap = 1;
        if let Some(levels) = Levels::of(&forms) {
            // Widely spread weights leave most levels empty.
            let first;
            (first, handicap) = match levels.spread {
                _ if self.is_sparse() => (8, 6),
                0..=64 => (1, 16),
                _ => (1, 1),
            };
            let forms = forms.clone();
            racers.push(Racer::new(first, move |control| {
                sweep(Graded::new(&forms, false, control)?, &levels, series)?.export()
            }));
        }
        let exact = Racer::new(handicap, move |control| {
            let graded = Graded::new(&forms, false, control)?;
            graded.run(&mut exact::Exact)?.export()
        });
        racers.push(exact);
        Ok(racers)
    }

    /// A method for the basis of the sweeps with its matrix, if the ordering suits them.
    pub fn lift_racer(self, control: &Control) -> Result<Option<Racer<'a, Lifted>>> {
        let forms = Forms::new(self, control)?;
        let parts = forms.and_then(|forms| Some((Levels::of(&forms)?, forms)));
        Ok(parts.map(|(levels, forms)| {
            Racer::new(1, move |control| {
                let mut graded = sweep(Graded::new(&forms, true, control)?, &levels, None)?;
                let recipes = graded.recipes.take().unwrap_or_default();
                graded.lifted(&recipes)
            })
        }))
    }
}

fn sweep<'a>(
    graded: Graded<'a>,
    levels: &Levels,
    series: Option<&Numerator>,
) -> Result<Graded<'a>> {
    let control = graded.control;
    let rings = rank::Rings::new(graded.forms, series, control)?;
    match levels.is_narrow() {
        true => graded.run(&mut Sweeps::<f64>::new(levels, &rings, control)),
        false => graded.run(&mut Sweeps::<Int>::new(levels, &rings, control)),
    }
}
