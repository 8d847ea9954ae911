//! Initial reduction over the p-adic integers.
//!
//! Every leading term stands in a pivot's column, so an element of the ideal is known by its entries
//! in those columns. Division finds the reduced ones, which have only digits below their pivots.
//! The other entries are then fractions that [`dixon`](super::dixon) solves for. The result is the
//! reduced basis times a unit. It is unique, and far shorter than what cross-multiplying gives.

use std::collections::{BinaryHeap, HashMap};
use std::rc::Rc;
use std::sync::Arc;

use super::dixon::{Matrix, Solver};
use super::pivots::{Pivot, Pivots};
use crate::basis::{Options, contains, standard_basis};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Int, Rationals};
use crate::monomial::{Id, MonomialOrder, checked_exponent};
use crate::poly::{Poly, PolyRing};
use crate::tropical::ideal::{Ideal, at_prime};

struct Reducer<'a> {
    ideal: &'a Ideal,
    p: &'a Int,
    ring: &'a PolyRing,
    control: &'a Control,
    pivots: Pivots<'a, Int>,
    /// QQ[t,x], and once it is needed a Gröbner basis of the ideal there.
    rational: (PolyRing, Option<Vec<Poly>>),
}

/// All pivots that one of them can meet, and their matrix.
struct System {
    /// The columns of the pivots, largest pivot first, and then the other columns.
    columns: Vec<Id>,
    pivots: Vec<Pivot>,
    /// The valuations of each pivot's entries.
    valuations: Vec<Rc<[u64]>>,
    solver: Solver,
}

/// The reduced forms of a minimal standard basis of a proper ideal, `p-t` aside.
pub fn reduce(
    ideal: &Ideal,
    p: &Int,
    ring: &PolyRing,
    basis: &[Poly],
    control: &Control,
) -> Result<Vec<Poly>> {
    let dp = MonomialOrder::degree_reverse(ring.variables());
    let mut reducer = Reducer {
        ideal,
        p,
        ring,
        control,
        pivots: Pivots::new(ring, basis, |terms| at_prime(terms, p, control), control)?,
        rational: (PolyRing::anonymous(Arc::new(Rationals), 0, dp), None),
    };
    let (mut last, mut reduced): (Option<System>, _) = (None, Vec::new());
    for element in 0..basis.len() {
        let column = reducer.pivots.column_of(element);
        let system = match last.filter(|system| system.columns.contains(&column)) {
            Some(system) => system,
            None => reducer.system(column)?,
        };
        let own = system.columns.iter().position(|&other| other == column);
        let own = own.expect("a system has its first column");
        let digits = reducer.divide(&system, own)?;
        let accept = |row: &[Int]| reducer.is_member(&system, row);
        let row = system.solver.extend(&digits, accept, control)?;
        reduced.push(reducer.export(&system, own, &row)?);
        last = Some(system);
    }
    Ok(reduced)
}

impl Reducer<'_> {
    fn split(&self, value: &Int) -> Result<(u64, Int)> {
        self.control.tick(20 * (value.words() + self.p.words()))?;
        Ok(value.split_power(self.p))
    }

    fn system(&mut self, first: Id) -> Result<System> {
        let (mut open, mut places) = (vec![first], HashMap::from([(first, 0)]));
        let (mut rows, mut others) = (Vec::new(), Vec::new());
        while let Some(column) = open.pop() {
            let Some(pivot) = self.pivots.get(column)? else {
                others.push(column);
                continue;
            };
            let row = self.pivots.row(pivot.element, column)?;
            self.control.tick(20 * row.0.len() as u64)?;
            open.extend(row.0.iter().filter(|&&id| places.insert(id, 0).is_none()));
            rows.push((column, pivot, row));
        }
        let table = &self.pivots.table;
        rows.sort_by(|a, b| table.compare(b.1.lead, a.1.lead));
        let columns: Vec<Id> = rows.iter().map(|row| row.0).chain(others).collect();
        places.extend(columns.iter().copied().zip(0..));
        let mut matrix = Matrix {
            rows: Vec::new(),
            width: columns.len(),
        };
        let (mut pivots, mut valuations, mut known) = (Vec::new(), Vec::new(), HashMap::new());
        for (_, pivot, (mut ids, values)) in rows {
            self.control.tick(20 * ids.len() as u64)?;
            let shared = match known.get(&pivot.element) {
                Some(shared) => Rc::clone(shared),
                None => Result::from_iter(values.iter().map(|x| Ok(self.split(x)?.0)))?,
            };
            known.insert(pivot.element, shared.clone());
            ids.iter_mut().for_each(|id| *id = places[id]);
            matrix.rows.push((ids, values));
            valuations.push(shared);
            pivots.push(pivot);
        }
        Ok(System {
            columns,
            pivots,
            valuations,
            solver: Solver::new(matrix, self.control)?,
        })
    }

    /// The entries in the pivots' columns of the reduced form of one pivot.
    ///
    /// Terms are dropped where they are sure to reduce to zero: below the last pivot of positive
    /// valuation, and from the valuation of the determinant on.
    fn divide(&self, system: &System, own: usize) -> Result<Vec<Int>> {
        let (p, count, table) = (self.p, system.pivots.len(), &self.pivots.table);
        let x = |place: usize| table.plain(system.columns[place]);
        let mut by_tiebreak: Vec<usize> = (0..count).collect();
        (self.control).sort(&mut by_tiebreak, 8, |&a, &b| {
            self.ideal.tiebreak.compare(&x(a)[1..], &x(b)[1..])
        })?;
        let weight = &self.ring.order.rows()[0];
        let (step, mut bases) = (weight.of_variable(0), vec![(Int::ZERO, 0); count]);
        for (rank, &place) in by_tiebreak.iter().enumerate() {
            bases[place] = (weight.of(x(place)), rank);
        }
        // Terms compare as their keys do.
        let key = |place: usize, v: u64| (&bases[place].0 + &(&step * &v.into()), bases[place].1);
        let valuation = |place: usize| u64::from(system.pivots[place].valuation);
        let determinant: u64 = (0..count).map(valuation).sum();
        let corner = (0..count).rfind(|&place| valuation(place) > 0);
        let corner = corner.map(|place| key(place, valuation(place)));

        let (mut rest, mut digits) = (vec![Int::ZERO; count], vec![Int::ZERO; count]);
        // For each column, the valuation at which it waits in the queue: at most that of its rest.
        let (mut due, mut queue) = (vec![determinant; count], BinaryHeap::new());
        digits[own] = self.power(valuation(own))?;
        rest[own] = -&digits[own];
        let mut next = Some((own, Int::ONE, 0));
        loop {
            if let Some((row, factor, shift)) = next.take() {
                let (places, values) = &system.solver.matrix.rows[row];
                let entries = places.iter().zip(&**values).zip(&*system.valuations[row]);
                for ((&place, value), v) in entries.filter(|x| (*x.0.0 as usize) < count) {
                    let place = place as usize;
                    self.control.tick(20 + factor.words() * value.words())?;
                    rest[place] = &rest[place] + &(&factor * value);
                    if v + shift < due[place] {
                        due[place] = v + shift;
                        queue.push((key(place, due[place]), due[place]));
                    }
                }
            }
            let Some((top, v)) = queue.pop().filter(|x| Some(&x.0) > corner.as_ref()) else {
                return Ok(digits);
            };
            let place = by_tiebreak[top.1];
            if v != due[place] {
                continue;
            }
            due[place] = determinant;
            if rest[place].is_zero() {
                continue;
            }
            let (found, unit) = self.split(&rest[place])?;
            if found.max(v + 1) < determinant {
                due[place] = found.max(v + 1);
                queue.push((key(place, due[place]), due[place]));
            }
            if found > v {
                continue;
            }
            let digit = unit.div_rem_nearest(p).1;
            if let Some(shift) = v.checked_sub(valuation(place)) {
                next = Some((place, -&(&digit * &self.power(shift)?), shift));
            } else {
                let term = &digit * &self.power(v)?;
                (digits[place], rest[place]) = (&digits[place] + &term, &rest[place] - &term);
            }
        }
    }

    fn power(&self, exponent: u64) -> Result<Int> {
        let term = (&Int::ONE.into(), checked_exponent(exponent)?);
        at_prime(&[term], self.p, self.control)
    }

    /// Whether a row lies in the ideal over QQ.
    fn is_member(&mut self, system: &System, row: &[Int]) -> Result<bool> {
        let (control, (ring, basis)) = (self.control, &mut self.rational);
        let basis = match basis {
            Some(basis) => basis,
            None => {
                let forms = self.ideal.forms_in(ring, control)?;
                basis.insert(standard_basis(ring, &forms, &Options::default(), control)?)
            }
        };
        let mut terms = ring.zero();
        for (value, &column) in row.iter().zip(&system.columns) {
            self.pivots
                .push(&mut terms, value.clone().into(), 0, column);
        }
        contains(ring, basis, &ring.collect(&terms, control)?, control)
    }

    /// A multiple of the row with each `u·p^v` as `u·t^v`, and with the leading coefficient 1.
    fn export(&self, system: &System, own: usize, row: &[Int]) -> Result<Poly> {
        let p = self.p;
        let inverse = self.split(&row[own])?.1.modulo(p).inverse_modulo(p);
        let factor = inverse.expect("a unit has an inverse").div_rem_nearest(p).1;
        let mut terms = self.ring.zero();
        for (place, value) in row.iter().enumerate().filter(|x| !x.1.is_zero()) {
            let column = system.columns[place];
            let (v, mut unit) = self.split(&(value * &factor))?;
            if place == own {
                let rest = (&unit - &Int::ONE).div_exact(p);
                (self.pivots).push(&mut terms, rest.into(), checked_exponent(v + 1)?, column);
                unit = Int::ONE;
            }
            (self.pivots).push(&mut terms, unit.into(), checked_exponent(v)?, column);
        }
        self.ring.collect(&terms, self.control)
    }
}
