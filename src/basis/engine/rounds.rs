//! One round of the engine: eliminate the pairs of the lowest degree, and take in what is left.

use std::rc::Rc;
use std::time::Instant;

use super::{Engine, log_degree};
use crate::basis::matrix::{LANES, Row, Sum};
use crate::basis::pairs::{Kind, Pair, UsefulPairs};
use crate::basis::scalars::Scalars;
use crate::error::Result;
use crate::ground::GroundKind;
use crate::monomial::{Id, degree};

impl<S: Scalars> Engine<'_, S> {
    fn pair_degree(&self, pair: &Pair<S::Elem>) -> i64 {
        let space = &self.echelon.space;
        let ecart = if space.is_bounded(pair.term.id) {
            0
        } else {
            pair.term.ecart
        };
        space.grade(pair.term.id) + ecart
    }

    pub(super) fn is_wanted(&self, id: Id) -> bool {
        let ring = self.task.ring;
        let end = ring.variables() - self.task.parameters;
        let x = || &self.echelon.space.table.plain(id)[ring.series..end];
        self.task
            .max_x_degree
            .is_none_or(|bound| degree(x()) <= bound)
    }

    /// The lowest degree that has work.
    pub(super) fn lowest_degree(&self) -> Option<i64> {
        let degrees = self.pairs.queue.iter().map(|pair| self.pair_degree(pair));
        degrees.chain(self.waiting.iter().map(|row| row.0)).min()
    }

    /// Takes some of the pairs of a degree out of the queue.
    pub(super) fn take_pairs(
        &mut self,
        degree: i64,
        is_chosen: impl Fn(&Pair<S::Elem>) -> bool,
    ) -> Vec<Pair<S::Elem>> {
        let mut queue = std::mem::take(&mut self.pairs.queue);
        let taken = queue.extract(|x| is_chosen(x) && self.pair_degree(x) == degree);
        self.pairs.queue = queue;
        taken
    }

    /// Does the lowest degree that has work, unless it lies above `limit`. Says whether it did.
    pub(super) fn round(&mut self, limit: i64) -> Result<bool> {
        let control = self.echelon.control;
        control.tick(100 + 4 * self.pairs.queue.len() as u64 + self.rows.len() as u64)?;
        let Some(degree) = self.lowest_degree().filter(|&degree| degree <= limit) else {
            return Ok(false);
        };
        if self.take_gcds(degree)? {
            return Ok(true);
        }
        let (waiting, start) = (
            self.pairs.queue.len(),
            control.is_logging().then(Instant::now),
        );
        let mut pairs = self.take_pairs(degree, |_| true);
        pairs.retain(|pair| self.is_wanted(pair.term.id));
        if let Some(depth) = &mut self.depth {
            let (known, table) = ((&self.pairs, self.growth), &self.echelon.space.table);
            for pair in std::mem::take(&mut pairs) {
                if !depth.hides(table.plain(pair.term.id), known, table, control)? {
                    pairs.push(pair);
                }
            }
        }
        let mut rows: Vec<_> = self.waiting.extract_if(.., |row| row.0 == degree).collect();
        rows.retain(|row| self.is_wanted(row.1.ids[0]));
        let table = &self.echelon.space.table;
        if let Some(pair) = pairs.first() {
            control.report(table.degree(pair.term.id), self.pairs.active.len(), waiting);
        }
        // Over ZZ, the lowest pairs have the shortest reductions, and give the shortest pivots.
        let is_integral = self.task.ring.ground.kind() == GroundKind::Integers;
        pairs.sort_by(|a, b| {
            let (kinds, terms) = (a.kind.cmp(&b.kind), table.compare(a.term.id, b.term.id));
            match is_integral {
                true => terms.then(kinds),
                false => kinds.then(terms),
            }
        });

        self.echelon.begin(degree);
        let monomials = self.echelon.space.table.count();
        let tuning = self.echelon.tuning;
        let enough = match self.task.polynomial {
            true => tuning.polynomial_hilbert_pairs,
            false => tuning.hilbert_pairs,
        };
        if let Some(hilbert) = self
            .hilbert
            .as_mut()
            .filter(|_| pairs.len() as u64 >= enough)
        {
            let table = &self.echelon.space.table;
            match hilbert.of_degree(degree as u64, &self.pairs.leads, table, control)? {
                Some(missing) => {
                    self.echelon.pivots.missing = missing;
                    // Pairs of two late elements are the likeliest to meet the bound. But a
                    // replay over QQ has shorter numbers from the lowest pairs.
                    if matches!(self.useful, UsefulPairs::Off) {
                        pairs.sort_by_key(|pair| std::cmp::Reverse(pair.first));
                    }
                }
                None => self.hilbert = None,
            }
        }
        let reduced = rows.len() + pairs.len();
        pairs.retain(|pair| self.useful.admits(pair));
        self.eliminate(&rows, &pairs)?;
        drop(rows);
        let mut fresh = self.echelon.fresh_rows()?;
        if let Some(start) = start {
            let pivots = &self.echelon.pivots;
            let rows = reduced + pivots.all().iter().filter(|x| !x.fresh).count();
            log_degree(
                control,
                degree,
                [rows, pivots.columns()],
                fresh.len(),
                start,
            );
        }
        self.echelon.drop_monomials(monomials, &mut fresh)?;
        let mut degree = degree;
        while !fresh.is_empty() {
            fresh = self.take_in(fresh, &mut degree)?;
        }
        self.raise_corner(self.rows.len())?;
        self.free_rows();
        Ok(true)
    }

    /// Absorbs some rows, and the combinations that some pairs stand for.
    fn eliminate(
        &mut self,
        rows: &[(i64, Rc<Row<S::Elem>>)],
        pairs: &[Pair<S::Elem>],
    ) -> Result<()> {
        let (scalars, control) = (self.echelon.scalars, self.echelon.control);
        if self.echelon.pivots.missing == 0 {
            return Ok(());
        }
        let mut sums = Vec::with_capacity(rows.len() + pairs.len());
        sums.extend(
            rows.iter()
                .map(|(_, row)| Sum((row, row.ids[0], scalars.one()), None)),
        );
        let width = scalars.word_modulus().map_or(1, |_| LANES);
        for (index, pair) in pairs.iter().enumerate() {
            // Over a ring, a gcd is wanted only for its leading term, which the sums before it may bring.
            if !scalars.is_field() && !sums.is_empty() && (index == 0 || sums.len() == width) {
                self.echelon.absorb_all(&sums, &mut drop)?;
                sums.clear();
            }
            if pair.kind != Kind::Gcd || !self.echelon.covers(&pair.term)? {
                let (f, g) = (&self.rows[pair.first], &self.rows[pair.second]);
                let (a, b) = (&f.coefficients[0], &g.coefficients[0]);
                control.tick(2 * scalars.words(a) * scalars.words(b))?;
                let matrix = scalars.bezout(a, b);
                let (a, b) = match pair.kind {
                    Kind::Gcd => (matrix.x, matrix.y),
                    _ => (matrix.u, matrix.v),
                };
                sums.push(Sum((f, pair.term.id, a), Some((g, pair.term.id, b))));
            }
        }
        // Only over a field are useful pairs recorded, and there each has its sum.
        self.echelon.absorb_all(&sums, &mut |place| {
            if let Some(index) = place.checked_sub(rows.len()).filter(|_| scalars.is_field()) {
                self.useful.note(&pairs[index]);
            }
        })
    }
}
