//! Bases over Q_p in the sense of Tate algebras.
//!
//! For log-radii r, the term c·x^α has the valuation v(c) − r·α. The least valuation leads, and the
//! ring's ordering breaks ties. That is the ordering of ZZ[[t]][x] with the weights (−1, r), modulo
//! p − t, and polynomials are dense in the Tate algebra. So a standard basis with `p-t`, at t = p,
//! is an exact basis there. Only its reduction is infinite, and that is done digit by digit
//! ([`forms`]).

mod forms;

use std::sync::Arc;

use crate::basis::valuation::{self, Relation};
use crate::basis::{Options, contains, standard_basis};
use crate::control::{Control, Racer};
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Coeff, GroundKind, Int, Integers, Rationals, is_prime};
use crate::monomial::{MonomialOrder, WeightRow, degree, divides, exponents};
use crate::poly::{Poly, PolyRing};
use crate::text::limits::{MAX_INTEGER_BITS, exceeded};
use forms::Forms;

/// The largest common denominator of the radii. The work grows with it.
const MAX_DENOMINATOR: i64 = 1 << 10;
/// The largest radius, up to its sign.
const MAX_RADIUS: i64 = 1 << 20;

/// The valuation, in units of one over the common denominator of the radii.
struct Valuation {
    prime: Int,
    /// The valuation of the prime.
    digit: i64,
    radii: Vec<i64>,
}

/// A submodule of a free module over a Tate algebra, with an exact minimal basis.
pub struct Submodule {
    /// QQ[x], under the ordering that breaks ties.
    pub ring: PolyRing,
    rank: u32,
    generators: Vec<Poly>,
    valuation: Valuation,
    /// ZZ[[t]][x], under the valuation.
    series: PolyRing,
    /// Each leading monomial, ascending, and an element with integer coefficients that has it.
    basis: Vec<(Vec<u32>, Poly)>,
}

fn invalid(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::InvalidArgument, message)
}

/// The least common denominator.
fn denominator(coefficients: &[Coeff], control: &Control) -> Result<Int> {
    coefficients.iter().try_fold(Int::ONE, |common, c| {
        control.tick(common.words() * c.words())?;
        Ok(common.lcm(c.denominator()))
    })
}

impl Valuation {
    fn new(prime: Int, radii: &[Coeff], variables: usize, control: &Control) -> Result<Self> {
        if !is_prime(&prime, control)? {
            return Err(invalid(format!("{:.60} is not a prime", prime.to_string())));
        }
        if !radii.is_empty() && radii.len() != variables {
            return Err(invalid(format!(
                "the number of radii is {}, but the number of variables is {variables}",
                radii.len()
            )));
        }
        let common = denominator(radii, control)?;
        let digit = common.to_i64().filter(|&digit| digit <= MAX_DENOMINATOR);
        let digit =
            digit.ok_or_else(|| exceeded("the denominator of the radii", MAX_DENOMINATOR))?;
        let scaled = |r: &Coeff| {
            let scaled = (r.numerator() * &common.div_exact(r.denominator())).to_i64();
            let scaled = scaled.filter(|r| r.unsigned_abs() <= (MAX_RADIUS * digit) as u64);
            scaled.ok_or_else(|| exceeded("the size of a radius", MAX_RADIUS))
        };
        let mut radii = radii.iter().map(scaled).collect::<Result<Vec<_>>>()?;
        radii.resize(variables, 0);
        Ok(Valuation {
            prime,
            digit,
            radii,
        })
    }

    /// Minus the valuation of a monomial.
    fn weight(&self, monomial: &[u32]) -> i128 {
        let parts = self.radii.iter().zip(monomial);
        parts.map(|(&r, &e)| i128::from(r) * i128::from(e)).sum()
    }

    fn power(&self, exponent: u128, control: &Control) -> Result<Int> {
        let bits = exponent * u128::from(self.prime.bits());
        if bits > u128::from(MAX_INTEGER_BITS) {
            return Err(exceeded(
                "the number of bits in a coefficient",
                MAX_INTEGER_BITS,
            ));
        }
        control.tick(8 + bits as u64)?;
        Ok(self.prime.pow(exponent as u32))
    }

    fn series_ring(&self, tiebreak: &MonomialOrder) -> PolyRing {
        let weights = [-self.digit].into_iter().chain(self.radii.iter().copied());
        let mut rows = vec![WeightRow::dense(0, weights.map(Int::Small))];
        rows.extend(tiebreak.rows().iter().cloned().map(|mut row| {
            row.weights.iter_mut().for_each(|weight| weight.0 += 1);
            row
        }));
        let order = MonomialOrder::new(1 + self.radii.len(), rows);
        PolyRing::anonymous(Arc::new(Integers), 1, order)
    }
}

impl Submodule {
    /// No radii stand for zeros.
    pub fn new(
        ring: &PolyRing,
        rank: u32,
        generators: &[Poly],
        prime: Int,
        radii: &[Coeff],
        control: &Control,
    ) -> Result<Submodule> {
        let is_rational = matches!(
            ring.ground.kind(),
            GroundKind::Integers | GroundKind::Rationals
        );
        if !is_rational || !ring.order.is_global() {
            return Err(invalid(
                "a Tate algebra needs polynomials over QQ or ZZ, with no series variable and under \
                 a global ordering",
            ));
        }
        let valuation = Valuation::new(prime, radii, ring.variables(), control)?;
        let mut module = Submodule {
            ring: PolyRing {
                ground: Arc::new(Rationals),
                ..ring.clone()
            },
            rank,
            generators: ring.copies(generators, control)?,
            series: valuation.series_ring(&ring.order),
            valuation,
            basis: Vec::new(),
        };
        let mut found = module.basis_with(None, control)?;
        let (order, lead) = (&module.ring.order, |g: &Poly| g.term(0).1[1..].to_vec());
        found.sort_by(|f, g| order.compare(&lead(f), &lead(g)));
        for g in &found {
            control.tick((module.basis.len() * ring.variables()) as u64)?;
            if !module.leads_divide(g) {
                module.basis.push((lead(g), module.at_prime(g, control)?));
            }
        }
        Ok(module)
    }

    /// The element times a constant, with coprime integer coefficients, in the series ring.
    fn integral(&self, f: &Poly, control: &Control) -> Result<Poly> {
        let common = denominator(f.coefficients(), control)?;
        let (mut integers, mut content) = (Vec::new(), Int::ZERO);
        for c in f.coefficients() {
            control.tick(8 * common.words() * c.words())?;
            integers.push(c.numerator() * &common.div_exact(c.denominator()));
            content = content.gcd(&integers[integers.len() - 1]);
        }
        let mut terms = self.series.zero();
        for (c, m) in integers.iter().zip(f.monomials()) {
            terms.push(c.div_exact(&content).into(), &[&[0], m].concat());
        }
        self.series.collect(&terms, control)
    }

    fn at_prime(&self, g: &Poly, control: &Control) -> Result<Poly> {
        let mut terms = self.ring.zero();
        for (c, m) in g.terms() {
            let power = self.valuation.power(m[0].into(), control)?;
            terms.push((c.numerator() * &power).into(), &m[1..]);
        }
        self.ring.collect(&terms, control)
    }

    /// A standard basis of the generators, perhaps one more, and p − t, less the multiples of that.
    fn basis_with(&self, further: Option<&Poly>, control: &Control) -> Result<Vec<Poly>> {
        let ring = &self.series;
        let prime = ring.constant(self.valuation.prime.clone().into());
        let relation = ring.sub(&prime, &ring.variable(0), control)?;
        let components = self.rank.min(1)..=self.rank;
        ring.reserve_terms(8 * self.rank as usize, control)?;
        let mut list: Vec<Poly> = components
            .map(|i| relation.clone().in_component(i))
            .collect();
        for f in self
            .generators
            .iter()
            .chain(further)
            .filter(|f| !f.is_zero())
        {
            list.push(self.integral(f, control)?);
        }
        let relation = &Relation {
            prime: self.valuation.prime.clone(),
            variable: 0,
        };
        let ideal = valuation::Ideal {
            ring,
            relation,
            generators: &list[1..],
            saturated: true,
            max_degree: None,
        };
        // Over Q_p, the elements that only lower a power of t are of no use.
        let mut basis = match self.rank == 0 && !ideal.generators.is_empty() && !ideal.is_sparse() {
            true => ideal.basis(None, control)?,
            false => standard_basis(ring, &list, &Options::default(), control)?,
        };
        basis.retain(|g| g.term(0).0.numerator().is_one());
        Ok(basis)
    }

    /// Whether a known leading monomial divides that of an element of the series ring.
    fn leads_divide(&self, g: &Poly) -> bool {
        self.leads().any(|lead| divides(lead, &g.term(0).1[1..]))
    }

    pub fn leads(&self) -> impl Iterator<Item = &[u32]> {
        self.basis.iter().map(|element| &element.0[..])
    }

    /// Whether f is a member. Nested modules with one leading module are equal.
    pub fn contains(&self, f: &Poly, control: &Control) -> Result<bool> {
        let is_whole = self.rank == 0 && self.leads().any(|lead| degree(exponents(lead)) == 0);
        if f.is_zero() || is_whole {
            return Ok(true);
        }
        let undecided = || Error::new(ErrorKind::Unable, "the method does not decide");
        let racers = [
            Racer::new(1, |control| {
                Ok(self
                    .basis_with(Some(f), control)?
                    .iter()
                    .all(|g| self.leads_divide(g)))
            }),
            // Most members are polynomial combinations, and most others show it in few digits.
            Racer::new(1, |control| {
                let ring = &self.ring.under_dp();
                let generators = ring.adopt(&self.generators, control)?;
                let basis = standard_basis(ring, &generators, &Options::default(), control)?;
                let is_member = contains(ring, &basis, &ring.collect(f, control)?, control)?;
                is_member.then_some(true).ok_or_else(undecided)
            }),
            Racer::new(1, |control| {
                let f = self.at_prime(&self.integral(f, control)?, control)?;
                let vanishes = Forms::new(self, FEW_DIGITS, control)?.reduces_to_zero(&f)?;
                (!vanishes).then_some(false).ok_or_else(undecided)
            }),
        ];
        Ok(control.race(&racers)?.1)
    }

    /// The reduced monic basis. Each element lacks just terms whose valuation is that of its
    /// leading term plus `precision`, or more.
    pub fn reduced_basis(&self, precision: u32, control: &Control) -> Result<Vec<Poly>> {
        let mut forms = Forms::new(self, precision, control)?;
        (0..self.basis.len())
            .map(|index| forms.element(index))
            .collect()
    }
}

/// The digits in which a quick look seeks proof that an element is no member.
const FEW_DIGITS: u32 = 8;
