//! The running sum of a division: a coefficient for each interned monomial.
//! Over QQ the coefficients share one denominator, since a gcd costs many products.

use std::cell::OnceCell;

use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Ground, GroundKind, Int, Rationals};
use crate::monomial::{Id, MonomialOrder, Sums, Table};
use crate::poly::Poly;

/// A shared denominator may be so many times as long as the numbers that it serves.
const SHARED_LENGTH: u64 = 8;
/// The work of making and freeing the numbers in one operation on long coefficients.
const ALLOCATIONS: u64 = 36;

/// A polynomial on interned monomials, largest first.
#[derive(Clone, Default)]
pub struct Row {
    pub ids: Vec<Id>,
    pub coefficients: Vec<Coeff>,
    /// Over QQ: a denominator, and the coefficients times it.
    cleared: OnceCell<Option<(Int, Vec<Coeff>)>>,
}

impl Row {
    pub fn push(&mut self, id: Id, coefficient: Coeff) {
        self.ids.push(id);
        self.coefficients.push(coefficient);
        self.cleared.take();
    }

    /// The least common denominator and the numerators over it, unless they would swell.
    fn cleared(&self, control: &Control) -> Result<Option<(&Int, &[Coeff])>> {
        if self.cleared.get().is_none() {
            if self.coefficients.iter().all(|c| c.denominator().is_one()) {
                return Ok(Some((const { &Int::ONE }, &self.coefficients)));
            }
            let _ = self.cleared.set(self.clear(control)?);
        }
        let cleared = self.cleared.get().and_then(Option::as_ref);
        Ok(cleared.map(|x| (&x.0, &x.1[..])))
    }

    fn clear(&self, control: &Control) -> Result<Option<(Int, Vec<Coeff>)>> {
        let denominators = self.coefficients.iter().map(Coeff::denominator);
        let longest = denominators.clone().map(Int::words).fold(0, u64::max);
        let mut common = Int::ONE;
        for denominator in denominators {
            control.tick(8 + common.words() * denominator.words())?;
            if !denominator.divides(&common) {
                common = common.lcm(denominator);
            }
            if common.words() > SHARED_LENGTH * longest {
                return Ok(None);
            }
        }
        let numerator = |c: &Coeff| {
            control.tick(16 + common.words() * c.words() / 4)?;
            Ok((c.numerator() * &common.div_exact(c.denominator())).into())
        };
        let numerators = self.coefficients.iter().map(numerator);
        let numerators = numerators.collect::<Result<_>>()?;
        Ok(Some((common, numerators)))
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
    values: Sums<Option<Coeff>>,
    shifted: Vec<Id>,
    /// What the values, which are then integers, have to be divided by.
    denominator: Option<Int>,
    /// The most words that the first denominator or one step has needed.
    longest: u64,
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
            values: Sums::default(),
            shifted: Vec::new(),
            denominator: None,
            longest: 0,
        }
    }

    /// The terms of f, in the order in which f has them.
    pub fn intern(&mut self, f: &Poly, control: &Control) -> Result<Row> {
        let ids = f.monomials().map(|m| self.table.intern(m, control));
        Ok(Row {
            ids: ids.collect::<Result<_>>()?,
            coefficients: f.coefficients().to_vec(),
            cleared: OnceCell::new(),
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
        self.values.prepare(&self.table, row.ids.len(), control)?;
        let cleared = match self.ground.kind() {
            GroundKind::Rationals => row.cleared(control)?,
            _ => None,
        };
        self.denominator = cleared.map(|x| x.0.clone());
        self.longest = cleared.map_or(0, |x| x.0.words());
        let coefficients = cleared.map_or(&row.coefficients[..], |x| x.1);
        for (&id, coefficient) in row.ids.iter().zip(coefficients) {
            control.tick(4)?;
            *self.values.at(&self.table, id) = Some(coefficient.clone());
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
        self.values.prepare(&self.table, shifted.len(), control)?;
        let (factor, coefficients) =
            self.over_denominator(self.ground.neg(factor), row, control)?;
        // Without a gcd, a product of limbs costs a quarter.
        let shared = if self.denominator.is_some() { 2 } else { 0 };
        for (&id, coefficient) in shifted.iter().zip(&coefficients[1..]) {
            let sum = self.values.at(&self.table, id);
            let sum = sum.get_or_insert_with(|| self.ground.zero());
            if !self.words.add_product(sum, &factor, coefficient) {
                let limbs = factor.words() * coefficient.words();
                control.tick(ALLOCATIONS + sum.words() + (limbs >> shared))?;
                *sum = (self.ground).add(sum, &self.ground.mul(&factor, coefficient));
            }
        }
        self.shifted = shifted;
        control.tick(row.ids.len() as u64)
    }

    /// A factor and coefficients whose products are those of a multiple, times the denominator.
    /// That grows as far as it must, or is given up.
    fn over_denominator<'r>(
        &mut self,
        factor: Coeff,
        row: &'r Row,
        control: &Control,
    ) -> Result<(Coeff, &'r [Coeff])> {
        let Some(own) = self.denominator.take() else {
            return Ok((factor, &row.coefficients));
        };
        if let Some((common, numerators)) = row.cleared(control)? {
            let below = factor.denominator() * common;
            control.tick(4 * own.words() * below.words())?;
            let ratio = Rationals::fraction(&own, &below);
            let (scale, grown) = (ratio.denominator(), &own * ratio.denominator());
            self.longest = self.longest.max(factor.words() + below.words());
            if grown.words() <= SHARED_LENGTH * self.longest {
                if !scale.is_one() {
                    let work = ALLOCATIONS + own.words() * scale.words();
                    self.map_values(work, |c| (c * scale).into(), control)?;
                }
                self.denominator = Some(grown);
                return Ok(((factor.numerator() * ratio.numerator()).into(), numerators));
            }
        }
        self.map_values(gcd_work(&own), |c| Rationals::fraction(c, &own), control)?;
        Ok((factor, &row.coefficients))
    }

    fn map_values(
        &mut self,
        work: u64,
        map: impl Fn(&Int) -> Coeff,
        control: &Control,
    ) -> Result<()> {
        self.values.change_all(|value| {
            *value = value.as_ref().map(|c| map(c.numerator()));
            control.tick(work)
        })
    }

    /// Takes out the largest term.
    pub fn pop(&mut self, control: &Control) -> Result<Option<(Id, Coeff)>> {
        while let Some((id, value)) = self.values.pop(&self.table) {
            control.tick(16)?;
            let value = value.take();
            if let Some(value) = value.filter(|value| !self.ground.is_zero(value)) {
                let Some(denominator) = self.denominator.as_ref().filter(|x| !x.is_one()) else {
                    return Ok(Some((id, value)));
                };
                control.tick(gcd_work(denominator))?;
                return Ok(Some((
                    id,
                    Rationals::fraction(value.numerator(), denominator),
                )));
            }
        }
        Ok(None)
    }
}

fn gcd_work(a: &Int) -> u64 {
    a.words() * (24 + a.words())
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

#[cfg(test)]
mod tests {
    use crate::control::Control;
    use crate::division::{Division, Rule, Termwise};
    use crate::text::parse_problem;

    #[test]
    fn divisions_over_qq_hold_whether_or_not_the_denominator_stays_shared() {
        let control = &Control::default();
        let sum = |term: &dyn Fn(u64) -> String| Vec::from_iter((1..=40).map(term)).join("+");
        let unrelated = |i: u64| format!("1/{}*x^{i}*y", (1 << 40) + i);
        let divisors = Vec::from_iter((1..=40).map(|i| format!("(2^40+{i})*x^{i}*y^{}-1", 41 - i)));
        for list in [
            format!("3*x-2/5*y-1/7, {}", sum(&|i| format!("1/2^{i}*x^{i}"))),
            format!("3*x-1/7, {}", sum(&unrelated)),
            format!("{}, 1/3*x^45*y+1/5*x", sum(&unrelated)),
            format!(
                "{}, 1/3+{}",
                divisors.join(","),
                sum(&|i| format!("x^{i}*y^{}", 41 - i))
            ),
        ] {
            let file = format!("ring QQ[x,y]\nideal {list}");
            let problem = parse_problem(file.as_bytes(), control).unwrap();
            let all = Vec::from_iter(problem.generators.into_iter().map(|g| g.poly));
            let (ring, (f, divisors)) = (&problem.ring, all.split_last().unwrap());
            let mut termwise =
                Termwise::new(ring, 0, divisors, Rule::Determinate, control).unwrap();
            let outcome = termwise.divide(f, |_| true).unwrap();
            let division = Division {
                unit: ring.one(),
                quotients: outcome.quotients,
                remainder: outcome.remainder,
            };
            assert!(!division.quotients[0].is_zero(), "{file}");
            assert!(
                division.holds(ring, f, divisors, control).unwrap(),
                "{file}"
            );
        }
    }
}
