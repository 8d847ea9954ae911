//! The syzygies of leading terms that one more term brings.
//!
//! Their last entries generate the ideal quotient of the earlier terms by the new term c·m. At a
//! multiple L of m, that quotient has the coefficients `I : c`, where I is the ideal of those
//! earlier terms that divide L. The paper visits the lcm of every subset. Here the search starts at
//! L = m and moves on only to the least multiples at which I grows, until the quotient holds 1.
//! Chains of ideals are short, and so few monomials are visited.

use rustc_hash::FxHashSet;

use super::Row;
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Ground};
use crate::monomial::{component, degree, divides, lcm, push_product};

/// The search for one new row.
pub struct Search {
    own: usize,
    /// Earlier rows in the same component whose leading terms generate all of theirs.
    partners: Vec<usize>,
    /// Terms of the ideal quotient, times m, that need no more attention.
    known: Vec<(Coeff, Vec<u32>)>,
    visited: FxHashSet<Vec<u32>>,
}

/// What a visit to one monomial has found.
#[derive(Default)]
pub struct Visit {
    /// The rows that take part in the syzygies.
    pub rows: Vec<usize>,
    /// Syzygies of their leading coefficients.
    pub syzygies: Vec<Vec<Coeff>>,
    pub further: Vec<Vec<u32>>,
}

impl Search {
    /// With the product criterion, the syzygies `g·h = h·g` count as known.
    pub fn new(
        rows: &[Row],
        own: usize,
        earlier: &[usize],
        product_criterion: bool,
    ) -> Result<Search> {
        let m = rows[own].lead().1;
        let mut partners = earlier.to_vec();
        partners.retain(|&i| component(rows[i].lead().1) == component(m));
        partners.sort_by_key(|&i| rows[i].lead().0.words());
        let mut known = Vec::new();
        for &i in partners.iter().filter(|_| product_criterion) {
            let mut product = Vec::new();
            push_product(rows[i].lead().1, m, &mut product)?;
            known.push((rows[i].lead().0.clone(), product));
        }
        Ok(Search {
            own,
            partners,
            known,
            visited: FxHashSet::default(),
        })
    }

    /// The multiples of a monomial must be visited after it.
    pub fn visit(
        &mut self,
        ground: &dyn Ground,
        rows: &[Row],
        monomial: &[u32],
        control: &Control,
    ) -> Result<Visit> {
        control.tick(4 * ((1 + self.partners.len() + self.known.len()) * monomial.len()) as u64)?;
        let known = self.known.iter().filter(|x| divides(&x.1, monomial));
        let mut known: Vec<Coeff> = known.map(|x| x.0.clone()).collect();
        let mut visit = Visit::default();
        if ground.contains(&ground.one(), &known, control)? {
            return Ok(visit);
        }
        let (inside, outside): (Vec<usize>, Vec<usize>) =
            (self.partners.iter()).partition(|&&i| divides(rows[i].lead().1, monomial));
        visit.rows.push(self.own);
        let mut leads = vec![rows[self.own].lead().0.clone()];
        for i in inside {
            if !ground.contains(rows[i].lead().0, &leads[1..], control)? {
                leads.push(rows[i].lead().0.clone());
                visit.rows.push(i);
            }
        }
        for syzygy in syzygies(ground, &leads, control)? {
            if !ground.contains(&syzygy[0], &known, control)? {
                known.push(syzygy[0].clone());
                self.known.push((syzygy[0].clone(), monomial.to_vec()));
                visit.syzygies.push(syzygy);
            }
        }
        if ground.contains(&ground.one(), &known, control)? {
            return Ok(visit);
        }
        let multiples = outside
            .iter()
            .map(|&i| (lcm(rows[i].lead().1, monomial), i));
        let mut multiples: Vec<_> = multiples.collect();
        multiples.sort_by_key(|x| degree(&x.0));
        for (multiple, i) in multiples {
            control.tick((visit.further.len() * monomial.len()) as u64)?;
            if !visit.further.iter().any(|lower| divides(lower, &multiple))
                && !ground.contains(rows[i].lead().0, &leads[1..], control)?
            {
                visit.further.push(multiple);
            }
        }
        visit.further.retain(|x| self.visited.insert(x.clone()));
        Ok(visit)
    }
}

/// Syzygies whose first entries generate all first entries, the smallest first.
fn syzygies(ground: &dyn Ground, leads: &[Coeff], control: &Control) -> Result<Vec<Vec<Coeff>>> {
    if let Some(mut factors) = ground.solve(&ground.neg(&leads[0]), &leads[1..], control)? {
        factors.insert(0, ground.one());
        return Ok(vec![factors]);
    }
    if leads.len() == 1 && ground.is_domain() {
        return Ok(Vec::new());
    }
    let mut all = ground.syzygies(leads, control)?;
    all.sort_by_key(|tuple| {
        (
            tuple[0].words(),
            tuple.iter().map(Coeff::words).sum::<u64>(),
        )
    });
    Ok(all)
}
