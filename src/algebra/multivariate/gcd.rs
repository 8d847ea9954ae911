//! The greatest common divisor of two primitive polynomials.
//!
//! Give values to all variables but one, modulo a prime. If one of the two keeps its degree, so does
//! their gcd, whose degree is then at most that of the gcd of the images. So **a common divisor that
//! reaches this bound in every variable is the greatest**, however it was guessed.

use super::images::Field;
use super::interpolation::Curves;
use super::packed::degrees;
use super::{Multivariate, is_constant};
use crate::error::Result;
use crate::ground::{Coeff, GroundKind, Int, is_prime};
use crate::poly::{Poly, PolyRing};

const FIRST_PRIME: u64 = (1 << 61) - 1;
/// A smaller field has too few points.
const LEAST_PRIME: u64 = 1 << 8;
const ATTEMPTS: u64 = 4;
/// Polynomials with more than so many places for each term are not written out densely.
const SPARSENESS: usize = 16;
/// Residues that leave this many bits of their modulus free are likely to be the integers.
const SPARE_BITS: u64 = 8;

fn first_prime(ring: &PolyRing) -> Option<u64> {
    match ring.ground.kind() {
        GroundKind::Residues(p) => p.to_u64().filter(|p| (LEAST_PRIME..1 << 62).contains(p)),
        _ => Some(FIRST_PRIME),
    }
}

impl Multivariate<'_> {
    /// Whether there are points enough, of one word each, to find gcds.
    pub fn has_points(ring: &PolyRing) -> bool {
        first_prime(ring).is_some()
    }

    /// The gcd, and the quotients of f and g by it, all primitive. `None` if it is not found.
    pub(super) fn gcd(self, f: &Poly, g: &Poly) -> Result<Option<[Poly; 3]>> {
        let one = || self.ring.one();
        if is_constant(f) || is_constant(g) {
            return Ok(Some([one(), f.clone(), g.clone()]));
        } else if self.ring.equal(f, g) {
            return Ok(Some([f.clone(), one(), one()]));
        }
        let ((f, m), (g, n)) = (self.without_monomial(f)?, self.without_monomial(g)?);
        let common: Vec<u32> = m.iter().zip(&n).map(|(a, b)| *a.min(b)).collect();
        let rest = |m: &[u32]| crate::monomial::quotient(m, &common);
        let Some(found) = self.gcd_without_monomials(f, g)? else {
            return Ok(None);
        };
        let [gcd, f, g] = found;
        let (m, n) = (rest(&m), rest(&n));
        Ok(Some([
            self.times(gcd, &common)?,
            self.times(f, &m)?,
            self.times(g, &n)?,
        ]))
    }

    fn times(self, f: Poly, monomial: &[u32]) -> Result<Poly> {
        match monomial.iter().all(|&e| e == 0) {
            true => Ok(f),
            false => (self.ring).mul_term(&f, (&self.ring.ground.one(), monomial), self.control),
        }
    }

    /// f over the largest monomial that divides it, and that monomial.
    fn without_monomial(self, f: &Poly) -> Result<(Poly, Vec<u32>)> {
        let mut least = f.term(0).1.to_vec();
        self.control
            .tick(2 * (f.term_count() * least.len()) as u64)?;
        for monomial in f.monomials() {
            (least.iter_mut().zip(monomial)).for_each(|(a, &b)| *a = b.min(*a));
        }
        let (mut rest, mut lower) = (self.ring.zero(), least.clone());
        for (c, monomial) in f.terms() {
            (0..least.len()).for_each(|i| lower[i] = monomial[i] - least[i]);
            rest.push(c.clone(), &lower);
        }
        Ok((rest, least))
    }

    fn gcd_without_monomials(self, f: Poly, g: Poly) -> Result<Option<[Poly; 3]>> {
        if is_constant(&f) || is_constant(&g) {
            return Ok(Some([self.ring.one(), f, g]));
        }
        let pair = [&f, &g];
        let own = pair.map(|f| degrees(f, self.ring.variables()));
        let places = SPARSENESS * (f.term_count() + g.term_count());
        let prime = first_prime(self.ring);
        let Some(mut prime) = prime.filter(|_| own.iter().flatten().all(|&d| d as usize <= places))
        else {
            return Ok(None);
        };
        for attempt in 0..ATTEMPTS {
            let field = &Field::new(prime, attempt);
            if let Some(bounds) = self.degree_bounds(field, pair, &own)? {
                if bounds.iter().all(|&d| d == 0) {
                    return Ok(Some([self.ring.one(), f, g]));
                } else if let Some(found) = self.reaching(field, pair, &own, &bounds)? {
                    return Ok(Some(found));
                }
            }
            prime = self.next_prime(prime)?;
        }
        Ok(None)
    }

    fn next_prime(self, mut prime: u64) -> Result<u64> {
        while self.characteristic.is_none() {
            prime -= 2;
            if is_prime(&prime.into(), self.control)? {
                break;
            }
        }
        Ok(prime)
    }

    /// For each variable, a bound on the degree of the gcd.
    fn degree_bounds(
        self,
        field: &Field,
        pair: [&Poly; 2],
        own: &[Vec<u32>; 2],
    ) -> Result<Option<Vec<u32>>> {
        let point: Vec<u64> = own[0].iter().map(|_| field.random()).collect();
        let terms = pair[0].term_count() + pair[1].term_count();
        self.control
            .tick(256 + (terms * (32 + 4 * point.len())) as u64)?;
        let values = pair.map(|f| {
            let values = field.values(f.monomials(), &point).into_iter();
            Vec::from_iter(values.zip(field.residues(f)).map(|(a, b)| field.mul(a, b)))
        });
        let mut bounds = vec![0; point.len()];
        for x in (0..point.len()).filter(|&x| own[0][x] > 0 && own[1][x] > 0) {
            let [f, g] = [0, 1].map(|side| {
                let mut image = vec![0; own[side][x] as usize + 1];
                for (monomial, &value) in pair[side].monomials().zip(&values[side]) {
                    let sum = &mut image[(own[side][x] - monomial[x]) as usize];
                    *sum = field.add(*sum, value);
                }
                image
            });
            if f[0] == 0 && g[0] == 0 {
                return Ok(None);
            }
            bounds[x] = field.gcd(&f, &g, self.control)?.len() as u32 - 1;
        }
        Ok(Some(bounds))
    }

    /// A common divisor with these degrees, and its cofactors. Of the three, the one with the fewest
    /// possible monomials is interpolated.
    fn reaching(
        self,
        field: &Field,
        pair: [&Poly; 2],
        own: &[Vec<u32>; 2],
        bounds: &[u32],
    ) -> Result<Option<[Poly; 3]>> {
        let left = |side: usize| own[side].iter().zip(bounds).map(|(a, b)| a.checked_sub(*b));
        let (Some(first), Some(second)) = (left(0).collect(), left(1).collect()) else {
            return Ok(None);
        };
        let shorter = usize::from(pair[1].term_count() < pair[0].term_count());
        let choices = [
            (bounds.to_vec(), shorter, false),
            (first, 0, true),
            (second, 1, true),
        ];
        let size = |degrees: &[u32]| degrees.iter().map(|&d| f64::from(d + 1)).product::<f64>();
        let smallest = choices
            .iter()
            .min_by(|a, b| size(&a.0).total_cmp(&size(&b.0)));
        let &(ref wanted, side, is_cofactor) = smallest.expect("there are three");
        let (host, other) = (pair[side], pair[1 - side]);
        let (factor, rest) = if wanted.iter().all(|&d| d == 0) {
            (self.ring.one(), host.clone())
        } else {
            let curves = Curves::new([host, other], is_cofactor, wanted, field, self.control)?;
            let factors = curves.map(|curves| self.factors(field, &curves, host));
            let Some(factors) = factors.transpose()?.flatten() else {
                return Ok(None);
            };
            factors
        };
        let (gcd, own) = if is_cofactor {
            (rest, factor)
        } else {
            (factor, rest)
        };
        if degrees(&gcd, bounds.len()) != bounds {
            return Ok(None);
        }
        Ok(self.quotient(other, &gcd)?.map(|other| match side {
            0 => [gcd, own, other],
            _ => [gcd, other, own],
        }))
    }

    /// The factor of the host that the curves show, and the quotient by it.
    fn factors(
        self,
        field: &Field,
        curves: &Curves<'_>,
        host: &Poly,
    ) -> Result<Option<(Poly, Poly)>> {
        let Some((layers, mut residues)) = curves.interpolate(field)? else {
            return Ok(None);
        };
        let Some(monomials) = curves.monomials(&layers) else {
            return Ok(None);
        };
        // With the host's heaviest coefficient in place of its own, a factor has integers.
        let lead = host.term(curves.top).0.numerator();
        let longest = host.coefficients().iter().map(|c| c.numerator().bits());
        let enough = 2 * longest.max().unwrap_or(0) + 256;
        let (mut integers, mut modulus) = (vec![Int::ZERO; residues.len()], Int::ONE);
        let mut field = Field::new(field.prime, 0);
        while let Some(inverse) = field.inverse(field.of(&modulus)) {
            let (scale, product) = (field.of(lead), &modulus * &Int::from(field.prime));
            for (n, residue) in integers.iter_mut().zip(residues) {
                self.control.tick(128 + 8 * modulus.words())?;
                let digit = field.mul(field.sub(field.mul(residue, scale), field.of(n)), inverse);
                *n = (&*n + &(&modulus * &field.integer(digit)))
                    .div_rem_nearest(&product)
                    .1;
            }
            modulus = product;
            let is_last = self.characteristic.is_some() || modulus.bits() > enough;
            if is_last
                || integers
                    .iter()
                    .all(|n| n.bits() + SPARE_BITS < modulus.bits())
            {
                let mut terms = self.ring.zero();
                for (n, monomial) in integers.iter().zip(&monomials) {
                    let coefficient: Coeff = self.ring.ground.integer(n);
                    terms.push(coefficient, monomial);
                }
                let guess = self.ring.collect(&terms, self.control)?;
                let guess = self.split(&self.without_monomial(&guess)?.0)?.1;
                let found = self.quotient(host, &guess)?.map(|rest| (guess, rest));
                if is_last || found.is_some() {
                    return Ok(found);
                }
            }
            field = Field::new(self.next_prime(field.prime)?, 0);
            match curves.coefficients(&field, &layers)? {
                Some(next) => residues = next,
                None => break,
            }
        }
        Ok(None)
    }
}
