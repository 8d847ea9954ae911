//! The elements of the sweeps, written in the user's generators.

use super::graded::Graded;
use crate::basis::matrix::Row;
use crate::basis::routes::Found;
use crate::basis::scalars::{IntFactor, IntSum};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::monomial::Id;
use crate::poly::Poly;

/// A multiple of an element.
pub struct Part {
    pub element: usize,
    /// The leading monomial of the multiple.
    pub lead: Id,
    pub factor: Int,
}

/// An element is `unit` times the sum of the parts, or times its generator if it has none.
pub struct Recipe {
    pub unit: Int,
    pub parts: Vec<Part>,
}

impl Graded<'_> {
    /// The basis with its matrix. Each element must have its recipe.
    pub fn lifted(&mut self, recipes: &[Recipe]) -> Result<Found> {
        let (forms, control) = (self.forms, self.control);
        let (ring, relation) = (
            forms.ideal.ring,
            forms.ideal.relation.poly(forms.ideal.ring),
        );
        let generators = forms.ideal.generators;
        let signed = |sign: i64| {
            let multiple = if sign < 0 {
                ring.neg(&relation)
            } else {
                relation.clone()
            };
            let place = generators.iter().position(|g| ring.equal(g, &multiple))?;
            Some((place, Int::Small(sign).into()))
        };
        let (special, sign) = signed(1).or(signed(-1)).expect("p-t is a generator");
        let mut first = vec![ring.zero(); generators.len()];
        first[special] = ring.constant(Clone::clone(&sign));
        let (mut basis, mut matrix) = (vec![relation], vec![first]);

        let columns = (0..forms.generators.len()).map(|index| self.cofactors(recipes, index));
        let columns = columns.collect::<Result<Vec<_>>>()?;
        let excesses = generators.iter().map(|g| self.excess(g, control));
        let excesses = excesses.collect::<Result<Vec<_>>>()?;
        for element in self.minimal()? {
            let mut row = vec![forms.ring.zero(); generators.len()];
            for (&origin, column) in forms.origins.iter().zip(&columns) {
                let Row { ids, coefficients } = &column[element];
                for (&id, c) in ids.iter().zip(coefficients) {
                    row[origin].push(c.clone().into(), self.table.plain(id));
                }
                row[origin] = forms.ring.collect(&row[origin], control)?;
            }
            forms.undo_substitutions(&mut row, control)?;
            let row = row.iter().map(|f| f.dehomogenised(control));
            let mut row = row.collect::<Result<Vec<_>>>()?;
            // So far the identity holds for t = p.
            let f = self.poly(element)?;
            let theirs = ring.combine(row.iter().zip(&excesses), control)?;
            let rest = ring.sub(&self.excess(&f, control)?, &theirs, control)?;
            row[special] = ring.scale(&rest, &sign, control)?;
            if f.term(0).1.iter().all(|&e| e == 0) {
                (basis, matrix) = (Vec::new(), Vec::new());
            }
            basis.push(f);
            matrix.push(row);
        }
        Ok(Found {
            elements: basis,
            matrix,
        })
    }

    /// For each element, its factor of one of the forms.
    fn cofactors(&mut self, recipes: &[Recipe], form: usize) -> Result<Vec<Row<Int>>> {
        let control = self.control;
        let one = self
            .table
            .intern(self.forms.ring.one().term(0).1, control)?;
        let (mut rows, mut sums) = (Vec::<Row<Int>>::new(), Vec::new());
        let (mut ids, mut touched) = (Vec::new(), Vec::new());
        for (element, recipe) in recipes.iter().enumerate() {
            let mut row = Row::default();
            if element == form {
                row.push(one, recipe.unit.clone());
            }
            for part in &recipe.parts {
                let (source, from) = (&rows[part.element], self.elements[part.element].ids[0]);
                ids.clear();
                self.table
                    .shift(&source.ids, from, part.lead, &mut ids, control)?;
                control.reserve((self.table.count() - sums.len()) * 2 * size_of::<IntSum>())?;
                sums.resize_with(self.table.count(), <(bool, IntSum)>::default);
                let factor = IntFactor::new(&(&part.factor * &recipe.unit));
                for (&id, c) in ids.iter().zip(&source.coefficients) {
                    let (seen, sum) = &mut sums[id as usize];
                    touched.extend((!std::mem::replace(seen, true)).then_some(id));
                    control.tick(sum.add_product(&factor, c))?;
                }
            }
            for id in touched.drain(..) {
                let c = std::mem::take(&mut sums[id as usize]).1.take();
                control.tick(8 * c.words())?;
                if !c.is_zero() {
                    row.push(id, c);
                }
            }
            rows.push(row);
        }
        Ok(rows)
    }

    /// The polynomial q with `f = f(p) + q·(p-t)`.
    fn excess(&self, f: &Poly, control: &Control) -> Result<Poly> {
        let (ring, t) = (self.forms.ideal.ring, self.forms.ideal.relation.variable);
        let mut terms = ring.zero();
        for (c, m) in f.terms() {
            let (mut c, mut m) = (-c.numerator(), m.to_vec());
            while m[t] > 0 {
                control.tick(m.len() as u64 + 4 * c.words())?;
                m[t] -= 1;
                terms.push(c.clone().into(), &m);
                c = &c * self.prime();
            }
        }
        ring.collect(&terms, control)
    }
}
