//! Schreyer's resolution of a homogeneous standard basis over a field.
//!
//! Among elements that lead in one component, the syzygies that lead at element j have the leading
//! monomials that generate ⟨earlier leading monomials⟩ : LM(j). To divide m·(element j) by all
//! elements, the first fitting one each time, gives the rest of that syzygy.

use std::collections::BTreeSet;

use crate::control::Control;
use crate::error::Result;
use crate::invariants::linear::{self, Field, Rules, Vector, Wanted, sweep};
use crate::invariants::{Grading, Submodule};
use crate::monomial::{Id, Table, degree};
use crate::text::limits::exceeded;

/// The most elements of one level, whose indices are components in the next.
const MAX_LEVEL: usize = 1 << 30;

pub struct Complex<'a, F: Field> {
    pub field: &'a F,
    pub table: Table,
    /// The images of the basis of each free module but the first.
    pub maps: Vec<Rules<F::Elem>>,
    /// The degrees of the basis of each free module.
    pub degrees: Vec<Vec<i128>>,
}

/// Lower degrees first, and then the reverse lexicographically larger monomial. For a stable ideal
/// all quotients are then variables, and the resolution is minimal.
fn turn(a: &[u32], b: &[u32], grading: &Grading) -> std::cmp::Ordering {
    let by_degree = grading.weight(a).cmp(&grading.weight(b));
    by_degree.then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

impl<'a, F: Field> Complex<'a, F> {
    /// The first `length` maps. Of the last one, only elements that may have a constant entry.
    pub fn new(
        field: &'a F,
        basis: Submodule<'_>,
        grading: &Grading,
        length: usize,
        control: &Control,
    ) -> Result<Self> {
        let mut table = linear::table(&basis.ring.order, control)?;
        let mut sorted: Vec<_> = basis.generators.iter().collect();
        control.sort(&mut sorted, 2 * grading.weights.len() as u64, |f, g| {
            let (a, b) = (f.term(0).1, g.term(0).1);
            a.last().cmp(&b.last()).then_with(|| turn(a, b, grading))
        })?;
        let first = sorted
            .iter()
            .map(|f| Vector::monic(field, f, &mut table, control));
        let first = Rules::new(first.collect::<Result<_>>()?, basis.components());
        let degrees = vec![
            grading
                .degrees
                .iter()
                .map(|&degree| degree.into())
                .collect(),
            sorted.iter().map(|f| grading.degree(f.term(0).1)).collect(),
        ];
        let mut complex = Complex {
            field,
            table,
            maps: vec![first],
            degrees,
        };
        while complex.maps.len() < length && !complex.degrees[complex.maps.len()].is_empty() {
            complex.extend(grading, complex.maps.len() + 1 == length, control)?;
        }
        Ok(complex)
    }

    /// Appends the syzygies of the last map.
    fn extend(&mut self, grading: &Grading, is_last: bool, control: &Control) -> Result<()> {
        let (map, below) = (
            &self.maps[self.maps.len() - 1],
            &self.degrees[self.maps.len()],
        );
        let occurring: BTreeSet<i128> = below.iter().copied().collect();
        let (mut leads, mut degrees) = (Vec::new(), Vec::new());
        for (index, own) in below.iter().enumerate() {
            for lead in quotients(map, index, grading, &mut self.table, control)? {
                let degree = own + grading.weight(self.table.plain(lead));
                if !is_last || occurring.contains(&degree) {
                    leads.push((index, lead));
                    degrees.push(degree);
                }
            }
            if leads.len() > MAX_LEVEL {
                return Err(exceeded("the rank of a free module", MAX_LEVEL));
            }
        }
        control.reserve(256 * leads.len())?;
        let mut turns: Vec<usize> = (0..leads.len()).collect();
        control.sort(&mut turns, 1, |&a, &b| degrees[a].cmp(&degrees[b]))?;
        let mut syzygies = vec![Vector::default(); leads.len()];
        for level in turns.chunk_by(|&a, &b| degrees[a] == degrees[b]) {
            control.report(
                degrees[level[0]].unsigned_abs() as u64,
                below.len(),
                level.len(),
            );
            let multiple = |&turn: &usize| (leads[turn].1, &map.elements[leads[turn].0]);
            let inputs: Vec<_> = level.iter().map(multiple).collect();
            let tails = sweep(
                self.field,
                map,
                &inputs,
                Wanted::Factors,
                &mut self.table,
                control,
            )?;
            for (&turn, tail) in level.iter().zip(tails) {
                control.tick(8 + tail.len() as u64)?;
                let (index, lead) = leads[turn];
                syzygies[turn] = Vector {
                    places: [&[index as u32], &tail.places[..]].concat(),
                    monomials: [&[lead], &tail.monomials[..]].concat(),
                    values: [self.field.one()].into_iter().chain(tail.values).collect(),
                };
            }
        }
        self.maps.push(Rules::new(syzygies, below.len()));
        self.degrees.push(degrees);
        Ok(())
    }
}

/// The minimal generators of ⟨earlier leading monomials⟩ : that of an element, in their turn.
fn quotients<E>(
    map: &Rules<E>,
    index: usize,
    grading: &Grading,
    table: &mut Table,
    control: &Control,
) -> Result<Vec<Id>> {
    let own = &map.elements[index];
    let earlier = &map.elements[map.leading_in(own.places[0]).start..index];
    let lead = table.plain(own.monomials[0]);
    let width = lead.len();
    control.tick(((1 + earlier.len()) * (4 + width)) as u64)?;
    let mut flat = Vec::with_capacity(earlier.len() * width);
    for other in earlier {
        let other = table.plain(other.monomials[0]);
        flat.extend(other.iter().zip(lead).map(|(a, b)| a.saturating_sub(*b)));
    }
    // Most minimal quotients are variables, and those rule out most others at once.
    let mut is_linear = vec![0; width];
    let mut open: Vec<_> = flat.chunks(width).map(|m| (degree(m), m)).collect();
    for (_, m) in open.iter().filter(|x| x.0 == 1) {
        is_linear
            .iter_mut()
            .zip(*m)
            .for_each(|(flag, e)| *flag |= e);
    }
    open.retain(|(total, m)| {
        *total == 1 || m.iter().zip(&is_linear).all(|(e, flag)| e * flag == 0)
    });
    open.sort_by_key(|x| x.0);
    let mut minimal: Vec<&[u32]> = Vec::new();
    for (_, m) in open {
        control.tick(minimal.len() as u64)?;
        if !minimal
            .iter()
            .any(|other| crate::monomial::divides(other, m))
        {
            minimal.push(m);
        }
    }
    minimal.sort_by(|a, b| turn(a, b, grading));
    minimal
        .into_iter()
        .map(|m| table.intern(m, control))
        .collect()
}
