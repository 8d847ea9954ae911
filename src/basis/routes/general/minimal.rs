//! From any standard basis to a minimal one, by a look at the leading terms alone.

use rustc_hash::FxHashMap;

use super::Row;
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Bezout, Coeff, Ground, Principal};
use crate::monomial::{component, degree, divides, exponents, lcm};
use crate::poly::{Poly, PolyRing};

type Wanted<'a> = &'a dyn Fn(&[u32]) -> bool;

/// A minimal standard basis, lowest degree first. Over a principal ideal ring it is strong, and
/// its leading coefficients are canonical. Elsewhere those with a plain inverse become 1.
/// It has only the wanted leading monomials, whose divisors must be wanted too.
pub fn basis(
    ring: &PolyRing,
    mut rows: Vec<Row>,
    is_wanted: Wanted<'_>,
    control: &Control,
) -> Result<Vec<Row>> {
    rows.retain(|row| is_wanted(row.lead().1));
    sort(ring, &mut rows, |row| &row.value, control)?;
    let ground = &*ring.ground;
    let mut rows = match ground.principal() {
        Some(ground) => Strong::of(ring, ground, rows, is_wanted, control)?,
        None => irredundant(ring, rows, |row| &row.value, control)?,
    };
    for row in &mut rows {
        let lead = row.lead().0;
        control.tick(8 * lead.words() * lead.words())?;
        let unit = match ground.principal() {
            Some(ground) => Some(ground.normalizer(lead)),
            None => plain_inverse(ground, lead, control)?,
        };
        if let Some(unit) = unit.filter(|unit| !ground.is_one(unit)) {
            *row = row.map(|f| ring.scale(f, &unit, control))?;
        }
    }
    sort(ring, &mut rows, |row| &row.value, control)?;
    Ok(rows)
}

/// The places of some elements of a standard basis that are one too.
pub fn needed(ring: &PolyRing, basis: &[Poly], control: &Control) -> Result<Vec<usize>> {
    let mut all: Vec<(usize, &Poly)> = basis.iter().enumerate().collect();
    sort(ring, &mut all, |x| x.1, control)?;
    let kept = irredundant(ring, all, |x| x.1, control)?;
    Ok(kept.into_iter().map(|x| x.0).collect())
}

/// The inverse of a unit, unless it has a denominator, which would slow all that follows.
pub fn plain_inverse(ground: &dyn Ground, c: &Coeff, control: &Control) -> Result<Option<Coeff>> {
    let inverse = ground.inverse(c, control)?;
    for chart in ground.charts() {
        if !ground.is_one(&chart.preimages(inverse.as_slice(), control)?.0) {
            return Ok(None);
        }
    }
    Ok(inverse)
}

fn sort<T>(
    ring: &PolyRing,
    rows: &mut [T],
    value: fn(&T) -> &Poly,
    control: &Control,
) -> Result<()> {
    control.tick(16 * (rows.len() * (ring.variables() + 1)) as u64)?;
    rows.sort_by(|f, g| {
        let (f, g) = (value(f), value(g));
        let ((a, m), (b, n)) = (f.term(0), g.term(0));
        let by_degree = degree(exponents(m)).cmp(&degree(exponents(n)));
        let by_monomial = by_degree.then_with(|| ring.order.compare(m, n));
        by_monomial.then((a.words(), f.term_count()).cmp(&(b.words(), g.term_count())))
    });
    Ok(())
}

/// Drops sorted rows until no leading term lies in the module of the others. Over a principal ideal
/// ring it drops only multiples, since a strong basis would have to make the others again.
fn irredundant<T>(
    ring: &PolyRing,
    rows: Vec<T>,
    value: fn(&T) -> &Poly,
    control: &Control,
) -> Result<Vec<T>> {
    let follows = |row: &T, others: &[T]| {
        control.tick((others.len() * (ring.variables() + 1)) as u64)?;
        let (c, m) = value(row).term(0);
        let leads = others.iter().map(|other| value(other).term(0));
        let leads = leads.filter(|x| divides(x.1, m));
        let leads: Vec<Coeff> = leads.map(|x| x.0.clone()).collect();
        let Some(ground) = ring.ground.principal() else {
            return ring.ground.contains(c, &leads, control);
        };
        control.tick(leads.iter().map(|lead| 4 * lead.words() * c.words()).sum())?;
        Ok(leads.iter().any(|lead| ground.divides(lead, c)))
    };
    let mut kept: Vec<T> = Vec::new();
    for row in rows {
        if !follows(&row, &kept)? {
            kept.push(row);
        }
    }
    // Only a row with the same leading monomial can make an earlier one redundant.
    for index in (1..kept.len()).rev().map(|next| next - 1) {
        let monomial = |index: usize| kept.get(index).map(|row| value(row).term(0).1);
        if monomial(index + 1) == monomial(index) {
            let row = kept.remove(index);
            if !follows(&row, &kept)? {
                kept.insert(index, row);
            }
        }
    }
    Ok(kept)
}

/// A standard basis that is being closed under the gcds of its leading coefficients.
struct Strong<'a> {
    ground: &'a dyn Principal,
    is_wanted: Wanted<'a>,
    control: &'a Control,
    rows: Vec<Row>,
    /// The rows whose leading term no other divides.
    alive: Vec<usize>,
    /// Whether one leading coefficient divides another.
    divides: FxHashMap<(usize, usize), bool>,
}

impl<'a> Strong<'a> {
    fn of(
        ring: &PolyRing,
        ground: &'a dyn Principal,
        rows: Vec<Row>,
        is_wanted: Wanted<'a>,
        control: &'a Control,
    ) -> Result<Vec<Row>> {
        let mut strong = Strong {
            ground,
            is_wanted,
            control,
            rows: Vec::new(),
            alive: Vec::new(),
            divides: FxHashMap::default(),
        };
        for row in rows {
            strong.insert(row)?;
        }
        let mut next = 0;
        while let Some(&i) = strong.alive.iter().find(|&&i| i >= next) {
            next = i + 1;
            for j in 0..i {
                if strong.alive.binary_search(&j).is_ok() {
                    strong.close(ring, i, j)?;
                }
            }
        }
        let rows = strong.rows.into_iter().enumerate();
        let alive = rows.filter(|x| strong.alive.binary_search(&x.0).is_ok());
        Ok(alive.map(|x| x.1).collect())
    }

    /// Whether the leading term of a row divides a monomial times the coefficient of each of `rows`.
    fn covers(&mut self, index: usize, monomial: &[u32], rows: &[usize]) -> Result<bool> {
        self.control.tick(monomial.len() as u64)?;
        let (a, m) = self.rows[index].lead();
        if !divides(m, monomial) {
            return Ok(false);
        }
        for &other in rows.iter().filter(|&&other| other != index) {
            let b = self.rows[other].lead().0;
            if !self.divides.contains_key(&(index, other)) {
                self.control.tick(4 * a.words() * b.words())?;
                (self.divides).insert((index, other), self.ground.divides(a, b));
            }
            if !self.divides[&(index, other)] {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn is_covered(&mut self, monomial: &[u32], rows: &[usize]) -> Result<bool> {
        for place in 0..self.alive.len() {
            if self.covers(self.alive[place], monomial, rows)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn insert(&mut self, row: Row) -> Result<()> {
        let (new, monomial) = (self.rows.len(), row.lead().1.to_vec());
        self.rows.push(row);
        if self.is_covered(&monomial, &[new])? {
            return Ok(());
        }
        for old in std::mem::take(&mut self.alive) {
            let monomial = self.rows[old].lead().1.to_vec();
            if !self.covers(new, &monomial, &[old])? {
                self.alive.push(old);
            }
        }
        self.alive.push(new);
        Ok(())
    }

    /// Makes sure of a divisor for the gcd of two leading coefficients, at the lcm of the monomials.
    fn close(&mut self, ring: &PolyRing, i: usize, j: usize) -> Result<()> {
        let (m, n) = (self.rows[i].lead().1, self.rows[j].lead().1);
        let target = lcm(m, n);
        if component(m) != component(n) || !(self.is_wanted)(&target) {
            return Ok(());
        }
        let covered = self.covers(i, &target, &[j])? || self.covers(j, &target, &[i])?;
        if covered || self.is_covered(&target, &[i, j])? {
            return Ok(());
        }
        let (f, g) = (&self.rows[i], &self.rows[j]);
        (self.control).tick(16 * f.lead().0.words() * g.lead().0.words())?;
        let Bezout { x, y, .. } = self.ground.bezout(f.lead().0, g.lead().0);
        self.insert(Row::combine(
            ring,
            [(&x, f), (&y, g)],
            &target,
            self.control,
        )?)
    }
}
