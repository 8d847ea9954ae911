//! Division of every term, without a unit.
//!
//! The coefficient that arrives at a monomial depends only on the steps that lead to it. So any
//! ordering under which all steps go down gives the same result, and the ring's own will do once a
//! cut leaves finitely many monomials.

use super::accumulator::{Accumulator, Row};
use super::coefficients::{exact_quotient, ground_division, residue};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Coeff;
use crate::monomial::{self, Id};
use crate::poly::{Poly, PolyRing, Series};

/// What becomes of a term.
#[derive(Clone, Copy, PartialEq)]
pub enum Rule {
    /// It goes to the earliest divisors that cancel it, or else whole to the remainder.
    Determinate,
    /// Its coefficient becomes the canonical residue. No quotients are kept.
    Residue,
}

pub struct Outcome {
    pub quotients: Vec<Poly>,
    pub remainder: Poly,
    /// Whether the cut has dropped a term.
    pub cut: bool,
}

/// A list of divisors that is ready for any number of divisions.
pub struct Termwise<'a> {
    ring: &'a PolyRing,
    rule: Rule,
    control: &'a Control,
    sum: Accumulator<'a>,
    rows: Vec<Row>,
    /// The non-zero divisors, in the order in which they are tried.
    turns: Vec<usize>,
}

impl<'a> Termwise<'a> {
    /// No component of a divisor or a dividend may pass `rank`.
    pub fn new<'g>(
        ring: &'a PolyRing,
        rank: u32,
        divisors: impl IntoIterator<Item = &'g Poly>,
        rule: Rule,
        control: &'a Control,
    ) -> Result<Self> {
        let mut sum = Accumulator::new(&*ring.ground, ring.order.clone(), rank);
        let rows = divisors.into_iter().map(|g| sum.intern(g, control));
        let rows = rows.collect::<Result<Vec<_>>>()?;
        let mut turns: Vec<_> = (0..rows.len()).collect();
        turns.retain(|&i| !rows[i].ids.is_empty());
        if rule == Rule::Residue {
            turns.sort_by_key(|&i| rows[i].ids.len());
        }
        Ok(Termwise {
            ring,
            rule,
            control,
            sum,
            rows,
            turns,
        })
    }

    /// Gives a divisor another tail.
    pub fn replace(&mut self, index: usize, g: &Poly) -> Result<()> {
        self.rows[index] = self.sum.intern(g, self.control)?;
        Ok(())
    }

    /// Divides f, dropping the monomials that `keeps` rejects. An error leaves `self` unusable.
    pub fn divide(&mut self, f: &Poly, keeps: impl Fn(&[u32]) -> bool) -> Result<Outcome> {
        let (ring, control) = (self.ring, self.control);
        let count = usize::from(self.rule == Rule::Determinate) * self.rows.len();
        let mut outcome = Outcome {
            quotients: vec![ring.zero(); count],
            remainder: ring.zero(),
            cut: false,
        };
        let row = self.sum.intern(f, control)?;
        self.sum.load(&row, control)?;
        while let Some((id, c)) = self.sum.pop(control)? {
            control.tick((self.turns.len() + 4 * ring.variables()) as u64)?;
            if !keeps(self.sum.table.plain(id)) {
                outcome.cut = true;
                continue;
            }
            let (factors, rest) = self.split(id, c)?;
            for (index, factor) in factors {
                let row = &self.rows[index];
                self.sum.subtract_tail(&factor, row, id, control)?;
                if let Some(quotient) = outcome.quotients.get_mut(index) {
                    let (table, lead) = (&self.sum.table, row.ids[0]);
                    quotient.push(
                        factor,
                        &monomial::quotient(table.plain(id), table.plain(lead)),
                    );
                }
            }
            if !ring.ground.is_zero(&rest) {
                outcome.remainder.push(rest, self.sum.table.plain(id));
            }
        }
        Ok(outcome)
    }

    /// The non-zero factors of the divisors for one term, and what is left of its coefficient.
    fn split(&self, id: Id, c: Coeff) -> Result<(Vec<(usize, Coeff)>, Coeff)> {
        let (ground, control) = (&*self.ring.ground, self.control);
        let lead = |i: usize| &self.rows[i].coefficients[0];
        let turns = self.turns.iter().copied();
        let dividing = turns.filter(|&i| self.sum.table.divides(self.rows[i].ids[0], id));
        let Some(first) = dividing.clone().next() else {
            return Ok((Vec::new(), c));
        };
        if let Some(factor) = exact_quotient(ground, &c, lead(first), control)? {
            return Ok((vec![(first, factor)], ground.zero()));
        }
        let leads: Vec<Coeff> = dividing.clone().map(|i| lead(i).clone()).collect();
        let (factors, rest) = match self.rule {
            Rule::Residue => residue(ground, &c, &leads, control)?,
            Rule::Determinate => match ground_division(ground, &c, &leads, control)? {
                Some(factors) => (factors, ground.zero()),
                None => (Vec::new(), c),
            },
        };
        let factors = dividing.zip(factors).filter(|x| !ground.is_zero(&x.1));
        Ok((factors.collect(), rest))
    }
}

/// The known terms of a series that `keeps` accepts. It must reject the multiples of what it
/// rejects, and all but finitely many products of the denominator's monomials.
pub fn expand(
    ring: &PolyRing,
    f: Series<'_>,
    keeps: impl Fn(&[u32]) -> bool,
    control: &Control,
) -> Result<Poly> {
    let Some(unit) = f.denominator else {
        return Ok(f.poly.clone());
    };
    let unit = std::slice::from_ref(unit);
    let mut by_unit = Termwise::new(ring, 0, unit, Rule::Determinate, control)?;
    let inverse = by_unit.divide(&ring.one(), &keeps)?.quotients.remove(0);
    let product = ring.mul(f.poly, &inverse, control)?;
    // The leading term stays, since a divisor is known by it.
    Ok(product.filter(|index, term| index == 0 || keeps(term.1)))
}
