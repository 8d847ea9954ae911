//! The monomials of one multidegree.

use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::polyhedra::{Cone, Span, Vector, unit};
use crate::variety::limits::{BLOCK, DEGREE};
use crate::variety::staircase::{divides, support};

const SEARCH_WORK: u64 = 1 << 20;

/// The total degree, and further gradings.
pub struct Grading {
    /// The multidegree of each variable.
    degrees: Vec<Vec<i64>>,
    /// For each variable, the least and the largest degrees of it and the earlier ones.
    ranges: Vec<Vec<(i64, i64)>>,
}

impl Grading {
    pub fn new(lineality: &Span, control: &Control) -> Result<Grading> {
        // Gradings without a negative degree leave the search for monomials the fewest dead ends.
        let width = lineality.width();
        let positive = || {
            Cone::cut(
                lineality.rows().to_vec(),
                (1..width).map(|i| unit(width, i)),
                control,
            )
        };
        let positive = control.within(SEARCH_WORK, positive)?.map(|cone| cone.rays);
        let is_small = |rows: &Vec<Vector>| {
            rows.len() <= 4 * lineality.rank() && rows.iter().flatten().all(|x| x.bits() < 16)
        };
        let rows = positive
            .filter(is_small)
            .unwrap_or_else(|| lineality.rows().to_vec());
        let degree = |column: usize| -> Option<Vec<i64>> {
            let entries = rows.iter().map(|row| row[column].to_i64());
            let entries = entries.map(|x| x.filter(|x| x.unsigned_abs() < 1 << 40));
            std::iter::once(Some(1)).chain(entries).collect()
        };
        let degrees = (1..lineality.width())
            .map(degree)
            .collect::<Option<Vec<_>>>();
        let message = "the tropical variety is past the limit of 2^40 for a weight of its grading";
        let degrees = degrees.ok_or_else(|| Error::new(ErrorKind::Overflow, message))?;
        let mut range = vec![(i64::MAX, i64::MIN); rows.len() + 1];
        let widen = |degree: &Vec<i64>| {
            (range.iter_mut().zip(degree)).for_each(|(x, &d)| *x = (x.0.min(d), x.1.max(d)));
            range.clone()
        };
        let ranges = degrees.iter().map(widen).collect();
        Ok(Grading { degrees, ranges })
    }

    pub fn of(&self, monomial: &[u32]) -> Vec<i64> {
        let mut total = vec![0; self.degrees[0].len()];
        for (degree, &e) in self.degrees.iter().zip(monomial).filter(|x| *x.1 > 0) {
            (total.iter_mut().zip(degree)).for_each(|(x, d)| *x += d * i64::from(e));
        }
        total
    }

    pub fn monomials(&self, degree: &[i64], control: &Control) -> Result<Monomials> {
        DEGREE.check(degree[0] as usize)?;
        let mut found = Monomials {
            variables: self.degrees.len(),
            exponents: Vec::new(),
            supports: Vec::new(),
        };
        let mut monomial = vec![0; found.variables];
        self.complete(
            found.variables - 1,
            &mut degree.to_vec(),
            &mut monomial,
            &mut found,
            control,
        )?;
        Ok(found)
    }

    /// Chooses the exponents up to the variable `last`, so that they make up `rest`.
    fn complete(
        &self,
        last: usize,
        rest: &mut [i64],
        monomial: &mut [u32],
        found: &mut Monomials,
        control: &Control,
    ) -> Result<()> {
        control.tick(rest.len() as u64)?;
        let total = rest[0];
        let within =
            |(x, range): (&i64, &(i64, i64))| total * range.0 <= *x && *x <= total * range.1;
        if !rest.iter().zip(&self.ranges[last]).all(within) {
            return Ok(());
        }
        if last == 0 || total == 0 {
            monomial[..=last].fill(0);
            monomial[0] = total as u32;
            found.exponents.extend_from_slice(monomial);
            found.supports.push(support(monomial));
            return BLOCK.check(found.len());
        }
        let degree = &self.degrees[last];
        (rest.iter_mut().zip(degree)).for_each(|(x, d)| *x -= (total + 1) * d);
        for exponent in (0..=total).rev() {
            (rest.iter_mut().zip(degree)).for_each(|(x, d)| *x += d);
            monomial[last] = exponent as u32;
            self.complete(last - 1, rest, monomial, found, control)?;
        }
        Ok(())
    }
}

/// Monomials of one degree, ascending under `dp`.
pub struct Monomials {
    variables: usize,
    exponents: Vec<u32>,
    supports: Vec<u64>,
}

impl Monomials {
    pub fn len(&self) -> usize {
        self.supports.len()
    }

    pub fn get(&self, place: u32) -> &[u32] {
        &self.exponents[place as usize * self.variables..][..self.variables]
    }

    /// The place of one of them.
    pub fn find(&self, monomial: &[u32]) -> u32 {
        let (mut low, mut high) = (0, self.len() as u32);
        while high - low > 1 {
            let middle = low.midpoint(high);
            match self.get(middle).iter().rev().lt(monomial.iter().rev()) {
                true => high = middle,
                false => low = middle,
            }
        }
        debug_assert_eq!(self.get(low), monomial);
        low
    }

    /// The first of some monomials, given with their supports, that divides one of these.
    pub fn divisor(&self, place: u32, divisors: &[(u64, Vec<u32>)]) -> Option<usize> {
        let (absent, monomial) = (!self.supports[place as usize], self.get(place));
        (divisors.iter()).position(|x| x.0 & absent == 0 && divides(&x.1, monomial))
    }

    /// Those that none of the divisors divides.
    pub fn outside(&self, divisors: &[(u64, Vec<u32>)], control: &Control) -> Result<Vec<u32>> {
        let mut outside = Vec::new();
        for place in 0..self.len() as u32 {
            control.tick(4 + divisors.len() as u64 / 2)?;
            if self.divisor(place, divisors).is_none() {
                outside.push(place);
            }
        }
        Ok(outside)
    }
}
