//! The running sum of a division: a coefficient for each interned monomial, and a heap of those
//! in use.

use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Ground, GroundKind, Int};
use crate::monomial::{Id, MonomialOrder, Table};
use crate::poly::Poly;

/// A polynomial on interned monomials, largest first.
#[derive(Clone, Default)]
pub struct Row {
    pub ids: Vec<Id>,
    pub coefficients: Vec<Coeff>,
}

impl Row {
    pub fn push(&mut self, id: Id, coefficient: Coeff) {
        self.ids.push(id);
        self.coefficients.push(coefficient);
    }
}

/// What the ground ring does to word-size integers. It saves the inner loop two indirect calls.
#[derive(Clone, Copy)]
enum Words {
    Integers,
    Modulo(i64),
    Unknown,
}

pub struct Accumulator<'a> {
    ground: &'a dyn Ground,
    words: Words,
    pub table: Table,
    /// `Some` for exactly the monomials in the heap.
    values: Vec<Option<Coeff>>,
    heap: Vec<Id>,
    shifted: Vec<Id>,
}

impl<'a> Accumulator<'a> {
    /// Zero, in a free module whose rank is at most `rank`.
    pub fn new(ground: &'a dyn Ground, order: MonomialOrder, rank: u32) -> Self {
        let words = match ground.kind() {
            GroundKind::Integers | GroundKind::Rationals => Words::Integers,
            GroundKind::Residues(&Int::Small(modulus)) => Words::Modulo(modulus),
            _ => Words::Unknown,
        };
        Accumulator {
            ground,
            words,
            table: Table::new(order, rank),
            values: Vec::new(),
            heap: Vec::new(),
            shifted: Vec::new(),
        }
    }

    /// The terms of f, in the order in which f has them.
    pub fn intern(&mut self, f: &Poly, control: &Control) -> Result<Row> {
        let ids = f.monomials().map(|m| self.table.intern(m, control));
        Ok(Row {
            ids: ids.collect::<Result<_>>()?,
            coefficients: f.coefficients().to_vec(),
        })
    }

    pub fn to_poly(&self, row: Row) -> Poly {
        let mut f = Poly::zero(self.table.order().variables());
        for (id, coefficient) in row.ids.into_iter().zip(row.coefficients) {
            f.push(coefficient, self.table.plain(id));
        }
        f
    }

    /// Sets the sum, which has been emptied, to `row`.
    pub fn load(&mut self, row: &Row, control: &Control) -> Result<()> {
        self.make_room(control)?;
        for (&id, coefficient) in row.ids.iter().zip(&row.coefficients) {
            control.tick(4)?;
            self.insert(id, coefficient.clone());
        }
        Ok(())
    }

    /// Subtracts `factor` times the tail of the multiple of `row` whose leading monomial is `to`.
    pub fn subtract_tail(
        &mut self,
        factor: &Coeff,
        row: &Row,
        to: Id,
        control: &Control,
    ) -> Result<()> {
        let mut shifted = std::mem::take(&mut self.shifted);
        shifted.clear();
        (self.table).shift(&row.ids[1..], row.ids[0], to, &mut shifted, control)?;
        self.make_room(control)?;
        let factor = self.ground.neg(factor);
        for (&id, coefficient) in shifted.iter().zip(&row.coefficients[1..]) {
            if self.values[id as usize].is_none() {
                self.insert(id, self.ground.zero());
            }
            let Some(sum) = &mut self.values[id as usize] else {
                continue;
            };
            if !self.words.add_product(sum, &factor, coefficient) {
                control.tick(16 + sum.words() + factor.words() * coefficient.words())?;
                *sum = (self.ground).add(sum, &self.ground.mul(&factor, coefficient));
            }
        }
        self.shifted = shifted;
        control.tick(row.ids.len() as u64)
    }

    /// Takes out the largest term.
    pub fn pop(&mut self, control: &Control) -> Result<Option<(Id, Coeff)>> {
        while let Some(id) = self.pop_monomial() {
            control.tick(16)?;
            let value = self.values[id as usize].take();
            if let Some(value) = value.filter(|value| !self.ground.is_zero(value)) {
                return Ok(Some((id, value)));
            }
        }
        Ok(None)
    }

    fn make_room(&mut self, control: &Control) -> Result<()> {
        let count = self.table.count();
        if count > self.values.capacity() {
            control.reserve(2 * count * size_of::<Option<Coeff>>())?;
        }
        self.values.resize(count, None);
        Ok(())
    }

    fn insert(&mut self, id: Id, value: Coeff) {
        self.values[id as usize] = Some(value);
        self.heap.push(id);
        self.sift_up(self.heap.len() - 1, id);
    }

    fn sift_up(&mut self, mut place: usize, id: Id) {
        while place > 0 && self.table.compare(self.heap[(place - 1) / 2], id).is_lt() {
            self.heap[place] = self.heap[(place - 1) / 2];
            place = (place - 1) / 2;
        }
        self.heap[place] = id;
    }

    fn pop_monomial(&mut self) -> Option<Id> {
        let last = self.heap.pop()?;
        let Some(&largest) = self.heap.first() else {
            return Some(last);
        };
        let mut place = 0;
        while let Some(&left) = self.heap.get(2 * place + 1) {
            let right = self.heap.get(2 * place + 2);
            let go_right = right.is_some_and(|&right| self.table.compare(left, right).is_lt());
            let child = 2 * place + 1 + usize::from(go_right);
            self.heap[place] = self.heap[child];
            place = child;
        }
        self.sift_up(place, last);
        Some(largest)
    }
}

impl Words {
    /// `sum += a·b`, if that is a matter of machine words.
    #[inline]
    fn add_product(self, sum: &mut Coeff, a: &Coeff, b: &Coeff) -> bool {
        use {Coeff::Int as Whole, Int::Small};
        let (Whole(Small(sum)), &Whole(Small(a)), &Whole(Small(b))) = (sum, a, b) else {
            return false;
        };
        let total = i128::from(*sum) + i128::from(a) * i128::from(b);
        *sum = match (self, i64::try_from(total)) {
            (Words::Integers, Ok(total)) if total != i64::MIN => total,
            (Words::Modulo(modulus), Ok(total)) => total % modulus,
            (Words::Modulo(modulus), Err(_)) => (total % i128::from(modulus)) as i64,
            _ => return false,
        };
        true
    }
}
