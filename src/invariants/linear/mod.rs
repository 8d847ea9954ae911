//! Sparse linear algebra over a field, for homogeneous vectors of polynomials.
//!
//! Monomials are interned without their components, which may be millions. Nothing here compares
//! monomials: a list of [`Rules`] says which term of an element leads, and that is enough.

mod echelon;
mod field;
mod sweep;

use super::place;
use crate::control::Control;
use crate::error::Result;
use crate::monomial::{Id, MonomialOrder, Table};
use crate::poly::Poly;
pub use echelon::Echelon;
pub(super) use field::with_field;
pub use field::{Any, Field, Fractions, Words};
pub use sweep::{Wanted, sweep};

/// The number of the monomial 1 in a [`table`].
pub const ONE: Id = 0;

pub fn table(order: &MonomialOrder, control: &Control) -> Result<Table> {
    let mut table = Table::new(order.clone(), 0);
    table.intern(&vec![0; order.variables() + 1], control)?;
    Ok(table)
}

/// Terms in any order, each with a component counted from 0.
#[derive(Clone)]
pub struct Vector<E> {
    pub places: Vec<u32>,
    pub monomials: Vec<Id>,
    pub values: Vec<E>,
}

impl<E> Default for Vector<E> {
    fn default() -> Self {
        Vector {
            places: Vec::new(),
            monomials: Vec::new(),
            values: Vec::new(),
        }
    }
}

impl<E> Vector<E> {
    pub fn term(place: u32, monomial: Id, value: E) -> Self {
        Vector {
            places: vec![place],
            monomials: vec![monomial],
            values: vec![value],
        }
    }

    /// The terms in their order, divided by the first coefficient.
    pub fn monic<F: Field<Elem = E>>(
        field: &F,
        f: &Poly,
        table: &mut Table,
        control: &Control,
    ) -> Result<Self> {
        let (mut vector, mut plain) = (Vector::default(), Vec::new());
        let scale = field.inverse(&field.import(f.term(0).0), control)?;
        for (c, m) in f.terms() {
            plain.clear();
            plain.extend(crate::monomial::exponents(m).iter().chain(&[0]));
            let value = field.mul(&field.import(c), &scale);
            control.tick(field.words(&value))?;
            vector.push(place(m) as u32, table.intern(&plain, control)?, value);
        }
        Ok(vector)
    }

    pub fn len(&self) -> usize {
        self.places.len()
    }

    pub fn push(&mut self, place: u32, monomial: Id, value: E) {
        self.places.push(place);
        self.monomials.push(monomial);
        self.values.push(value);
    }

    pub fn terms(&self) -> impl Iterator<Item = (u32, Id, &E)> {
        let keys = self.places.iter().zip(&self.monomials);
        keys.zip(&self.values)
            .map(|((&place, &id), value)| (place, id, value))
    }
}

/// Vectors to divide by, by the component of their first term. That term has the coefficient 1,
/// and is the largest under some ordering.
pub struct Rules<E> {
    pub elements: Vec<Vector<E>>,
    /// For each component, where its elements start; then their number.
    starts: Vec<u32>,
}

impl<E> Rules<E> {
    pub fn new(elements: Vec<Vector<E>>, components: usize) -> Self {
        debug_assert!(elements.is_sorted_by_key(|element| element.places[0]));
        let mut starts = vec![0; components + 1];
        elements
            .iter()
            .for_each(|element| starts[element.places[0] as usize + 1] += 1);
        (1..starts.len()).for_each(|index| starts[index] += starts[index - 1]);
        Rules { elements, starts }
    }

    /// The indices of the elements that lead in a component.
    pub fn leading_in(&self, place: u32) -> std::ops::Range<usize> {
        self.starts[place as usize] as usize..self.starts[place as usize + 1] as usize
    }
}
