//! Linear equations over a quotient of a polynomial ring, which the engine itself solves.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};

use super::Algebra;
use super::sum::Sum;
use crate::basis::{Lifted, Options, combinations, standard_basis, syzygies_with, unforced};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Ground, GroundKind};
use crate::monomial::degree;
use crate::poly::Poly;

/// How many ideals a ring remembers.
const REMEMBERED: usize = 64;
/// A ring outlives the call, so it keeps no ideal of more words than this.
const REMEMBERED_WORDS: u64 = 1 << 16;

#[derive(Debug)]
struct Ideal {
    generators: Vec<Poly>,
    tracked: bool,
    /// A standard basis of the generators and the relations, with its matrix if it is tracked.
    lifted: Lifted,
    work: u64,
}

/// The ideals used last. A division asks for the same few over and over.
#[derive(Debug, Default)]
pub(super) struct Ideals(Mutex<VecDeque<Arc<Ideal>>>);

impl Ideals {
    // Neither method waits: a lock that is taken, even by a thread lost in a fork, is a miss.
    fn find(&self, is_wanted: impl Fn(&Ideal) -> bool) -> Option<Arc<Ideal>> {
        let mut list = self.0.try_lock().ok()?;
        let place = list.iter().position(|ideal| is_wanted(ideal))?;
        let ideal = list.remove(place)?;
        list.push_front(ideal.clone());
        Some(ideal)
    }

    fn keep(&self, ideal: &Arc<Ideal>) {
        let Lifted { basis, matrix, .. } = &ideal.lifted;
        let parts = (ideal.generators.iter().chain(basis)).chain(matrix.iter().flatten());
        let words: u64 = parts.flat_map(Poly::coefficients).map(Coeff::words).sum();
        if words <= REMEMBERED_WORDS
            && let Ok(mut list) = self.0.try_lock()
        {
            list.truncate(REMEMBERED - 1);
            list.push_front(ideal.clone());
        }
    }
}

impl Algebra {
    /// The polynomials of some elements, and then the relations.
    fn with_relations<'a>(&'a self, cs: impl IntoIterator<Item = &'a Coeff>) -> Vec<Poly> {
        let all = cs.into_iter().map(Algebra::poly).chain(&self.relations);
        all.cloned().collect()
    }

    /// The options for such a list.
    fn options(&self) -> Options {
        Options::default().modulo(self.relations.len())
    }

    fn syzygies_of(
        &self,
        list: &[Poly],
        options: &Options,
        control: &Control,
    ) -> Result<Vec<Poly>> {
        unforced(control, |control| {
            syzygies_with(&self.ring, list, options, control)
        })
    }

    /// A remembered ideal costs the work of a new one, or the past would decide races.
    fn ideal(&self, generators: Vec<Poly>, tracked: bool, control: &Control) -> Result<Arc<Ideal>> {
        let ring = &self.ring;
        let is_wanted = |ideal: &Ideal| {
            let mut pairs = ideal.generators.iter().zip(&generators);
            (ideal.tracked, ideal.generators.len()) == (tracked, generators.len())
                && pairs.all(|(f, g)| ring.equal(f, g))
        };
        if let Some(ideal) = self.ideals.find(is_wanted) {
            control.tick(ideal.work)?;
            return Ok(ideal);
        }
        let (start, options) = (control.work(), self.options());
        let lifted = unforced(control, |control| match tracked {
            true => combinations(ring, &generators, &options, control),
            false => Ok(Lifted {
                basis: standard_basis(ring, &generators, &options, control)?,
                ..Lifted::default()
            }),
        })?;
        let ideal = Arc::new(Ideal {
            generators,
            tracked,
            lifted,
            work: control.work() - start,
        });
        self.ideals.keep(&ideal);
        Ok(ideal)
    }

    /// Whether a non-zero remainder by these divisors shows a polynomial not to be in their ideal.
    fn is_evident_basis(&self, divisors: &[Poly]) -> bool {
        divisors.len() == self.relations.len() || divisors.len() == 1 && self.is_domain()
    }

    pub(super) fn ideal_contains(
        &self,
        b: &Coeff,
        cs: &[Coeff],
        control: &Control,
    ) -> Result<bool> {
        let divisors = self.with_relations(cs.iter().filter(|c| !self.is_zero(c)));
        let rest = Sum::of(&self.ring, Algebra::poly(b), control)?.remainder(&divisors)?;
        if rest.is_zero() || self.is_evident_basis(&divisors) {
            return Ok(rest.is_zero());
        }
        let ideal = self.ideal(divisors, false, control)?;
        let rest = Sum::of(&self.ring, &rest, control)?.remainder(&ideal.lifted.basis)?;
        Ok(rest.is_zero())
    }

    /// Whether the quotient by some elements is seen to be finite, or finite over a field.
    pub(super) fn has_finite_quotient(&self, cs: &[Coeff], control: &Control) -> Result<bool> {
        let (base, ideal) = (
            &self.ring.ground,
            self.ideal(self.with_relations(cs), false, control)?,
        );
        let leads = || ideal.lifted.basis.iter().map(|g| g.term(0));
        let is_bounded = |variable: usize| {
            leads().any(|(c, m)| base.is_one(c) && degree(m) == u64::from(m[variable]))
        };
        let is_torsion = base.kind() == GroundKind::Integers && leads().any(|x| degree(x.1) == 0);
        Ok((base.is_field() || is_torsion) && (0..self.ring.variables()).all(is_bounded))
    }

    /// Generators of the ideal quotient `cs : b`. This tracks one factor, and syzygies track all.
    pub(super) fn colon(&self, b: &Coeff, cs: &[Coeff], control: &Control) -> Result<Vec<Coeff>> {
        let mut options = self.options();
        options.untracked += cs.len();
        let list = self.with_relations([b].into_iter().chain(cs));
        let found = self.syzygies_of(&list, &options, control)?;
        (found.iter().map(|s| self.reduced(&s.entry(1), control))).collect()
    }

    pub(super) fn solve_by_basis(
        &self,
        b: &Coeff,
        cs: &[Coeff],
        control: &Control,
    ) -> Result<Option<Vec<Coeff>>> {
        if !self.ideal_contains(b, cs, control)? {
            return Ok(None);
        }
        let ring = &self.ring;
        let used: Vec<usize> = (0..cs.len()).filter(|&i| !self.is_zero(&cs[i])).collect();
        let divisors = self.with_relations(used.iter().map(|&i| &cs[i]));
        // What plain division takes care of gets far smaller factors than a matrix would give.
        let (direct, rest) = Sum::of(ring, Algebra::poly(b), control)?.divide(&divisors)?;
        let sums = direct[..used.len()]
            .iter()
            .map(|q| Sum::of(ring, q, control));
        let mut sums = sums.collect::<Result<Vec<_>>>()?;
        if !rest.is_zero() {
            let Lifted { basis, matrix, .. } = &self.ideal(divisors, true, control)?.lifted;
            let (quotients, rest) = Sum::of(ring, &rest, control)?.divide(basis)?;
            assert!(rest.is_zero(), "a member has a remainder");
            for (quotient, row) in quotients.iter().zip(matrix) {
                for (sum, entry) in sums.iter_mut().zip(row) {
                    sum.add_product(quotient, entry)?;
                }
            }
        }
        let mut factors = vec![self.zero(); cs.len()];
        for (index, sum) in used.into_iter().zip(sums) {
            factors[index] = self.element(sum)?;
        }
        Ok(Some(factors))
    }

    pub(super) fn syzygies_by_basis(
        &self,
        cs: &[Coeff],
        control: &Control,
    ) -> Result<Vec<Vec<Coeff>>> {
        let mut found = Vec::new();
        let list = self.with_relations(cs);
        for vector in self.syzygies_of(&list, &self.options(), control)? {
            let entries = (1..=cs.len() as u32).map(|i| self.reduced(&vector.entry(i), control));
            let tuple = entries.collect::<Result<Vec<_>>>()?;
            if !tuple.iter().all(|entry| self.is_zero(entry)) {
                found.push(tuple);
            }
        }
        Ok(found)
    }
}
