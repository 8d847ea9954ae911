//! The paper's general algorithm, which asks no more of a ground ring than to solve linear
//! equations. Each syzygy of the leading terms gives a combination, and its weak normal form joins
//! the basis unless it is zero. By Schreyer's theorem, those that are zero give all syzygies.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::minimal::plain_inverse;
use super::quotients::Search;
use super::{Goal, Problem, Row};
use crate::control::Control;
use crate::division::{weak_division, weak_normal_form};
use crate::error::Result;
use crate::ground::{Coeff, Int};
use crate::monomial::{WeightRow, component, degree, divides, exponents};
use crate::poly::{Poly, PolyRing};

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Job {
    Generator(usize),
    /// A monomial in the search of a row.
    Visit(usize, Vec<u32>),
}

struct Completion<'a> {
    problem: Problem<'a>,
    /// The problem's ring, or that ring with a homogenising variable at the end.
    ring: &'a PolyRing,
    control: &'a Control,
    rows: Vec<Row>,
    searches: Vec<Search>,
    /// The rows that still divide and take part in syzygies, and their values.
    active: Vec<usize>,
    divisors: Vec<Poly>,
    /// Each job with its degree, as if the rows were homogenised.
    queue: BinaryHeap<Reverse<(u64, Job)>>,
    syzygies: Vec<Poly>,
}

fn top_degree(f: &Poly) -> u64 {
    f.monomials()
        .map(|m| degree(exponents(m)))
        .max()
        .unwrap_or(0)
}

fn ecart(f: &Poly) -> u64 {
    top_degree(f) - degree(exponents(f.term(0).1))
}

impl Problem<'_> {
    /// Mora's method, which under a global ordering is Buchberger's.
    pub(super) fn complete(self, control: &Control) -> Result<Vec<Row>> {
        Completion::run(self, self.ring, self.generators, control)
    }

    /// Lazard's method. It gives no syzygies.
    pub(super) fn complete_homogenised(self, control: &Control) -> Result<Vec<Row>> {
        let count = self.ring.variables();
        let total = WeightRow::dense(0, vec![Int::ONE; count + 1]);
        let ring = PolyRing::anonymous(
            self.ring.ground.clone(),
            0,
            self.ring.order.after(total, count + 1),
        );
        let total = |m: &[u32]| degree(exponents(m));
        let homogenised = (self.generators.iter()).map(|f| f.homogenised(total, control));
        let generators = homogenised.collect::<Result<Vec<_>>>()?;
        let dehomogenised = |f: &Poly| self.ring.collect(&f.dehomogenised(control)?, control);
        let rows = Completion::run(self, &ring, &generators, control)?;
        rows.iter().map(|row| row.map(dehomogenised)).collect()
    }
}

impl<'a> Completion<'a> {
    fn run(
        problem: Problem<'a>,
        ring: &'a PolyRing,
        generators: &[Poly],
        control: &'a Control,
    ) -> Result<Vec<Row>> {
        let jobs = generators.iter().enumerate();
        let mut state = Completion {
            problem,
            ring,
            control,
            rows: Vec::new(),
            searches: Vec::new(),
            active: Vec::new(),
            divisors: Vec::new(),
            queue: (jobs.map(|(i, f)| Reverse((top_degree(f), Job::Generator(i))))).collect(),
            syzygies: Vec::new(),
        };
        while let Some(Reverse((degree, job))) = state.queue.pop() {
            control.report(degree, state.active.len(), state.queue.len());
            for row in state.rows_of(job, generators)? {
                let row = state.reduce(row)?;
                if row.value.is_zero() {
                    (state.syzygies).extend((problem.wants_syzygies()).then_some(row.factors));
                } else if state.is_unit(&row)? {
                    return Ok(vec![row]);
                } else {
                    state.insert(row)?;
                }
            }
        }
        Ok(match problem.goal {
            Goal::Syzygies => Row::of_syzygies(ring, state.syzygies),
            _ => state
                .active
                .iter()
                .map(|&i| state.rows[i].clone())
                .collect(),
        })
    }

    /// The rows that a job has to reduce.
    fn rows_of(&mut self, job: Job, generators: &[Poly]) -> Result<Vec<Row>> {
        let Completion { ring, control, .. } = *self;
        match job {
            Job::Generator(index) => {
                let value = generators[index].clone();
                let factors = match self.problem.goal {
                    Goal::Basis => ring.zero(),
                    _ => ring.one().in_component(index as u32 + 1),
                };
                let wanted = value.leading().is_none_or(|x| self.problem.is_wanted(x.1));
                Ok(Vec::from_iter(wanted.then_some(Row { value, factors })))
            }
            Job::Visit(own, monomial) => {
                let visit =
                    self.searches[own].visit(&*ring.ground, &self.rows, &monomial, control)?;
                for multiple in visit.further {
                    self.schedule(own, multiple);
                }
                let rows = visit.rows.iter().map(|&i| &self.rows[i]);
                let combination = |syzygy: &Vec<Coeff>| {
                    Row::combine(ring, syzygy.iter().zip(rows.clone()), &monomial, control)
                };
                visit.syzygies.iter().map(combination).collect()
            }
        }
    }

    fn schedule(&mut self, own: usize, monomial: Vec<u32>) {
        if self.problem.is_wanted(&monomial) {
            let degree = degree(exponents(&monomial)) + ecart(&self.rows[own].value);
            self.queue
                .push(Reverse((degree, Job::Visit(own, monomial))));
        }
    }

    fn reduce(&self, row: Row) -> Result<Row> {
        let Completion { ring, control, .. } = *self;
        let Row { value, mut factors } = row;
        if self.problem.wants_basis() {
            let value = weak_normal_form(ring, &value, &self.divisors, control)?.1;
            return Ok(Row { value, factors });
        }
        let division = weak_division(ring, &value, &self.divisors, control)?;
        if !division.remainder.is_zero() || self.problem.wants_syzygies() {
            let used = self.active.iter().map(|&i| &self.rows[i].factors);
            let taken = ring.combine(division.quotients.iter().zip(used), control)?;
            factors = ring.sub(
                &ring.mul(&division.unit, &factors, control)?,
                &taken,
                control,
            )?;
        }
        let value = division.remainder;
        Ok(Row { value, factors })
    }

    /// Whether the row alone is a standard basis of the whole ring, and that is all one asks for.
    fn is_unit(&self, row: &Row) -> Result<bool> {
        let ((c, m), ground) = (row.lead(), &self.ring.ground);
        Ok(!self.problem.wants_syzygies()
            && degree(&m[..self.problem.ring.variables()]) + u64::from(component(m)) == 0
            && ground.contains(&ground.one(), std::slice::from_ref(c), self.control)?)
    }

    fn insert(&mut self, mut row: Row) -> Result<()> {
        let Completion { ring, control, .. } = *self;
        let (last, ground) = (self.problem.ring.variables(), &*ring.ground);
        if last < ring.variables() {
            // This divides by the last variable as far as possible.
            let plain = row.value.dehomogenised(control)?;
            row.value = plain.homogenised(|m| degree(exponents(m)), control)?;
        }
        if let Some(unit) = plain_inverse(ground, row.lead().0, control)? {
            row = row.map(|f| ring.scale(f, &unit, control))?;
        }
        let own = self.rows.len();
        self.rows.push(row);
        let (value, (c, m)) = (&self.rows[own].value, self.rows[own].lead());
        let product_criterion = component(m) == 0 && !self.problem.wants_syzygies();
        (self.searches).push(Search::new(
            &self.rows,
            own,
            &self.active,
            product_criterion,
        )?);
        for place in (0..self.active.len()).rev() {
            let old = &self.divisors[place];
            control.tick(old.term_count() as u64)?;
            if divides(m, old.term(0).1)
                && (ring.order.is_global() || ecart(value) <= ecart(old))
                && ground.contains(old.term(0).0, std::slice::from_ref(c), control)?
            {
                self.active.remove(place);
                self.divisors.remove(place);
            }
        }
        self.active.push(own);
        self.divisors.push(value.clone());
        self.schedule(own, m.to_vec());
        Ok(())
    }
}
