//! Mora's algorithm, as a sequence of homogeneous divisions.
//!
//! A *pass* reduces terms only as far as a bound on the degree allows. If the leading term then
//! needs a higher bound, the result so far joins the reducers first. Each such result enlarges the
//! leading module of the homogenised reducers, so the passes end. Any degree will do that is
//! positive on the local variables and not negative on the others.
//!
//! Passes only log their multipliers. The unit and the quotients come from one sweep backwards
//! through the log, which needs one polynomial a pass where a sweep forwards would need a vector.

use super::Division;
use super::accumulator::{Accumulator, Row};
use super::coefficients::{exact_quotient, shrink};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Coeff;
use crate::monomial::{self, Id};
use crate::poly::{Poly, PolyRing};

/// A division to carry out.
#[derive(Clone, Copy)]
pub struct Task<'a> {
    pub ring: &'a PolyRing,
    pub f: &'a Poly,
    pub divisors: &'a [Poly],
    /// Terms in this power of ⟨t⟩ count as zero.
    pub precision: Option<u64>,
    /// Whether the quotients are wanted. If not, the result has an empty list.
    pub quotients: bool,
}

/// The choices that the algorithm leaves open.
#[derive(Clone, PartialEq)]
pub struct Strategy {
    /// The degree of each variable.
    pub grading: Vec<u64>,
    /// Whether a pass goes on into the tail, which bounds the length of the results.
    pub tails: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Source {
    Divisor(usize),
    /// What this pass started from.
    Pass(usize),
}

struct Reducer {
    /// That of a divisor has only its leading term until it is used.
    row: Row,
    length: usize,
    ecart: u64,
    source: Source,
}

/// For each reducer that a pass has used, the multiplier.
type Log = Vec<(Source, Poly)>;

struct Mora<'a> {
    task: Task<'a>,
    strategy: &'a Strategy,
    control: &'a Control,
    sum: Accumulator<'a>,
    /// The divisors, best first, then the results of passes.
    reducers: Vec<Reducer>,
    /// The multiplier of each reducer in this pass.
    multipliers: Vec<Poly>,
}

pub fn divide(task: Task<'_>, strategy: &Strategy, control: &Control) -> Result<Division> {
    let Task { ring, f, .. } = task;
    let mut mora = Mora {
        task,
        strategy,
        control,
        sum: Accumulator::new(&*ring.ground, ring.order.clone(), task.rank()),
        reducers: Vec::new(),
        multipliers: Vec::new(),
    };
    for (index, g) in task.divisors.iter().enumerate() {
        if !g.is_zero() {
            let row = mora.sum.intern(&g.leading_term(), control)?;
            mora.admit(
                row,
                (mora.ecart_of(g)?, g.term_count()),
                Source::Divisor(index),
            );
        }
    }
    (mora.reducers).sort_by_key(|reducer| (reducer.ecart, reducer.length));
    let mut logs = Vec::new();
    let mut h = mora.sum.intern(f, control)?;
    while let Some(needed) = mora.ecart_needed(&h)? {
        let ecart = mora.ecart(&h);
        let bound = mora.degree(h.ids[0]) + ecart.max(needed);
        mora.sum.load(&h, control)?;
        if needed > ecart {
            let length = h.ids.len();
            mora.admit(h, (ecart, length), Source::Pass(logs.len()));
        }
        h = mora.pass(bound)?;
        logs.push(mora.take_log());
    }
    sweep(task, logs, mora.sum.to_poly(h), control)
}

impl Mora<'_> {
    fn degree(&self, id: Id) -> u64 {
        self.degree_of(self.sum.table.plain(id))
    }

    fn degree_of(&self, monomial: &[u32]) -> u64 {
        let pairs = monomial.iter().zip(&self.strategy.grading);
        pairs.map(|(&e, weight)| u64::from(e) * weight).sum()
    }

    fn ecart_of(&self, g: &Poly) -> Result<u64> {
        if self.strategy.grading.iter().all(|&weight| weight == 0) {
            return Ok(0);
        }
        self.control
            .tick((g.term_count() * self.strategy.grading.len()) as u64)?;
        let highest = g.monomials().map(|m| self.degree_of(m)).fold(0, u64::max);
        Ok(highest - self.degree_of(g.term(0).1))
    }

    fn ecart(&self, row: &Row) -> u64 {
        let highest = row.ids.iter().map(|&id| self.degree(id)).max();
        highest.map_or(0, |highest| highest - self.degree(row.ids[0]))
    }

    fn admit(&mut self, row: Row, (ecart, length): (u64, usize), source: Source) {
        self.reducers.push(Reducer {
            row,
            length,
            ecart,
            source,
        });
        self.multipliers.push(self.task.ring.zero());
    }

    fn lead(&self, reducer: usize) -> &Coeff {
        &self.reducers[reducer].row.coefficients[0]
    }

    /// The reducers for a monomial, up to an ecart. The result of a pass may only be multiplied
    /// by a monomial below 1, or the unit would lose its leading term.
    fn candidates(&self, id: Id, ecart: u64) -> Result<Vec<usize>> {
        self.control.tick(8 + self.reducers.len() as u64)?;
        let fits = |reducer: &Reducer| {
            let lead = reducer.row.ids[0];
            reducer.ecart <= ecart
                && self.sum.table.divides(lead, id)
                && (lead != id || matches!(reducer.source, Source::Divisor(_)))
        };
        let all = 0..self.reducers.len();
        Ok(all.filter(|&i| fits(&self.reducers[i])).collect())
    }

    fn solve(&self, c: &Coeff, candidates: &[usize]) -> Result<Option<Vec<Coeff>>> {
        let leads: Vec<_> = candidates.iter().map(|&i| self.lead(i).clone()).collect();
        self.task.ring.ground.solve(c, &leads, self.control)
    }

    /// The least ecart up to which the reducers cancel the leading term of h, if they do.
    fn ecart_needed(&self, h: &Row) -> Result<Option<u64>> {
        let Some(&id) = h.ids.first() else {
            return Ok(None);
        };
        let mut candidates = self.candidates(id, u64::MAX)?;
        candidates.sort_by_key(|&i| self.reducers[i].ecart);
        let mut end = 0;
        for level in candidates.chunk_by(|&i, &j| self.reducers[i].ecart == self.reducers[j].ecart)
        {
            end += level.len();
            if (self.solve(&h.coefficients[0], &candidates[..end])?).is_some() {
                return Ok(Some(self.reducers[level[0]].ecart));
            }
        }
        Ok(None)
    }

    /// Empties the sum, reducing what the bound on the degree allows.
    fn pass(&mut self, bound: u64) -> Result<Row> {
        let Task {
            ring, precision, ..
        } = self.task;
        let mut result = Row::default();
        let mut reducing = true;
        while let Some((id, mut c)) = self.sum.pop(self.control)? {
            let t_degree = ring.t_degree_of(self.sum.table.plain(id));
            if precision.is_some_and(|precision| t_degree >= precision) {
                continue;
            }
            let leading = result.ids.is_empty();
            if reducing {
                let candidates = self.candidates(id, bound - self.degree(id))?;
                match self.reduce(id, c, &candidates, leading)? {
                    Some(rest) => c = rest,
                    None => continue,
                }
            }
            result.push(id, c);
            if leading {
                reducing = self.strategy.tails && self.ecart_needed(&result)?.is_some();
            }
        }
        Ok(result)
    }

    /// Cancels a term, or else gives what is left of its coefficient.
    fn reduce(
        &mut self,
        id: Id,
        mut c: Coeff,
        candidates: &[usize],
        leading: bool,
    ) -> Result<Option<Coeff>> {
        let ground = &*self.task.ring.ground;
        for &i in candidates {
            if let Some(factor) = exact_quotient(ground, &c, self.lead(i), self.control)? {
                self.subtract(i, factor, id)?;
                return Ok(None);
            }
        }
        if leading && (candidates.len() < 2 || self.solve(&c, candidates)?.is_none()) {
            return Ok(Some(c));
        }
        // Euclidean steps keep tails small, and the factors of a combination too.
        let mut factors = vec![ground.zero(); candidates.len()];
        for (factor, &i) in factors.iter_mut().zip(candidates) {
            if let Some(step) = shrink(ground, &c, self.lead(i)) {
                (*factor, c) = step;
            }
        }
        if leading && let Some(more) = self.solve(&c, candidates)? {
            for (factor, more) in factors.iter_mut().zip(&more) {
                *factor = ground.add(factor, more);
            }
            c = ground.zero();
        }
        for (factor, &i) in factors.into_iter().zip(candidates) {
            if !ground.is_zero(&factor) {
                self.subtract(i, factor, id)?;
            }
        }
        Ok(Some(c).filter(|c| !ground.is_zero(c)))
    }

    fn subtract(&mut self, reducer: usize, factor: Coeff, id: Id) -> Result<()> {
        let Reducer {
            row,
            length,
            source,
            ..
        } = &mut self.reducers[reducer];
        if let (&Source::Divisor(index), true) = (&*source, row.ids.len() < *length) {
            *row = self.sum.intern(&self.task.divisors[index], self.control)?;
        }
        self.sum.subtract_tail(&factor, row, id, self.control)?;
        if self.task.quotients || matches!(source, Source::Pass(_)) {
            let table = &self.sum.table;
            let monomial = monomial::quotient(table.plain(id), table.plain(row.ids[0]));
            self.multipliers[reducer].push(factor, &monomial);
        }
        Ok(())
    }

    fn take_log(&mut self) -> Log {
        let zero = self.task.ring.zero();
        let pairs = self.reducers.iter().zip(&mut self.multipliers);
        pairs
            .filter(|(_, multiplier)| !multiplier.is_zero())
            .map(|(reducer, taken)| (reducer.source, std::mem::replace(taken, zero.clone())))
            .collect()
    }
}

/// Writes the remainder in terms of ever earlier passes, down to f.
fn sweep(task: Task<'_>, logs: Vec<Log>, remainder: Poly, control: &Control) -> Result<Division> {
    let ring = task.ring;
    let truncated = |f: Poly| match task.precision {
        Some(precision) => ring.truncate(&f, precision),
        None => f,
    };
    // The factor of the result of each pass, and what has been taken from it as a reducer.
    let mut factors = vec![ring.one(); logs.len() + 1];
    let mut of_passes = vec![Vec::new(); logs.len()];
    let mut of_divisors = vec![Vec::new(); task.divisors.len()];
    let total = |uses: &[(usize, &Poly)], factors: &[Poly]| {
        let pairs = uses.iter().map(|&(pass, by)| (&factors[pass + 1], by));
        ring.combine(pairs, control).map(truncated)
    };
    for (pass, log) in logs.iter().enumerate().rev() {
        for (source, multiplier) in log {
            match *source {
                Source::Divisor(index) => of_divisors[index].push((pass, multiplier)),
                Source::Pass(index) => of_passes[index].push((pass, multiplier)),
            }
        }
        let taken = total(&of_passes[pass], &factors)?;
        factors[pass] = ring.sub(&factors[pass + 1], &taken, control)?;
    }
    let wanted = of_divisors.iter().filter(|_| task.quotients);
    let quotients = wanted.map(|uses| match uses[..] {
        [] => Ok(ring.zero()),
        _ => total(uses, &factors),
    });
    Ok(Division {
        quotients: quotients.collect::<Result<_>>()?,
        unit: factors.swap_remove(0),
        remainder,
    })
}
