//! Polynomial rings over a ground ring, and their quotients.

use std::fmt;
use std::sync::Arc;

use super::equations::Ideals;
use super::euclidean::Euclidean;
use super::irreducible::is_irreducible;
use super::multivariate::Multivariate;
use super::sum::Sum;
use crate::basis::{Options, standard_basis, unforced};
use crate::control::{Control, ambient};
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Chart, Coeff, Ground, Int, Principal, Terms, principal};
use crate::monomial::{MonomialOrder, exponents};
use crate::poly::{Poly, PolyRing};

/// `base[variables]/(relations)`. An element is a remainder by the relations.
#[derive(Debug)]
pub struct Algebra {
    /// The polynomial ring, under `dp`.
    pub ring: PolyRing,
    /// A standard basis.
    pub(super) relations: Vec<Poly>,
    /// Whether all leading coefficients of the relations are 1, so that sums need no reduction.
    monic: bool,
    pub(super) euclidean: Option<Euclidean>,
    domain: bool,
    name: String,
    pub(super) ideals: Ideals,
}

fn polynomial_ring(ground: Arc<dyn Ground>, names: Vec<String>) -> PolyRing {
    PolyRing {
        ground,
        order: MonomialOrder::degree_reverse(names.len()),
        names,
        series: 0,
    }
}

pub fn zero_ring() -> Error {
    let message = "the ideal contains 1, and the zero ring is no ground ring";
    Error::new(ErrorKind::InvalidArgument, message)
}

impl Algebra {
    /// The polynomial ring. `name` is its spelling in the ring syntax.
    pub fn polynomial(base: Arc<dyn Ground>, variables: Vec<String>, name: String) -> Algebra {
        let domain = base.is_domain();
        Algebra::new(polynomial_ring(base, variables), Vec::new(), domain, name)
    }

    /// The quotient of any ground ring by the ideal of some elements.
    pub fn quotient(
        ground: &Arc<dyn Ground>,
        elements: &[Coeff],
        name: String,
        control: &Control,
    ) -> Result<Algebra> {
        let (ring, generators): (PolyRing, Vec<Poly>) = match ground.downcast::<Algebra>() {
            Some(algebra) => {
                let added = elements.iter().map(Algebra::poly);
                let all = algebra.relations.iter().chain(added);
                (algebra.ring.clone(), all.cloned().collect())
            }
            None => {
                let ring = polynomial_ring(ground.clone(), Vec::new());
                let constants = elements.iter().map(|c| ring.constant(c.clone())).collect();
                (ring, constants)
            }
        };
        let relations = unforced(control, |control| {
            standard_basis(&ring, &generators, &Options::default(), control)
        })?;
        if (Sum::of(&ring, &ring.one(), control)?.remainder(&relations)?).is_zero() {
            return Err(zero_ring());
        }
        let domain = match &relations[..] {
            [] => ring.ground.is_domain(),
            [f] if ring.variables() == 1 => is_irreducible(&ring, f, control)? == Some(true),
            _ => false,
        };
        Ok(Algebra::new(ring, relations, domain, name))
    }

    fn new(ring: PolyRing, relations: Vec<Poly>, domain: bool, name: String) -> Algebra {
        Algebra {
            monic: relations.iter().all(|f| ring.ground.is_one(f.term(0).0)),
            euclidean: Euclidean::of(&ring, &relations),
            ring,
            relations,
            domain,
            name,
            ideals: Ideals::default(),
        }
    }

    /// The polynomial that stands for an element.
    pub fn poly(element: &Coeff) -> &Poly {
        element.value()
    }

    /// The element of a polynomial that is a remainder already.
    pub(super) fn wrap(f: Poly) -> Coeff {
        let words: u64 = f.coefficients().iter().map(|c| 4 + c.words()).sum();
        Coeff::wrap(f, 6 + words)
    }

    pub(super) fn element(&self, sum: Sum<'_>) -> Result<Coeff> {
        sum.remainder(&self.relations).map(Algebra::wrap)
    }

    pub(super) fn reduced(&self, f: &Poly, control: &Control) -> Result<Coeff> {
        self.element(Sum::of(&self.ring, f, control)?)
    }

    /// The element of a linear combination of remainders over the base.
    fn linear(&self, f: Poly) -> Coeff {
        if self.monic {
            return Algebra::wrap(f);
        }
        ambient(|control| self.reduced(&f, control))
    }

    /// Two non-zero elements without their common content, and the second with a canonical leading
    /// coefficient, if the base has gcds. Equal fractions then look alike.
    pub(super) fn primitive(&self, pair: [Coeff; 2]) -> [Coeff; 2] {
        let Some(base) = self.ring.ground.principal() else {
            return pair;
        };
        let lead = Algebra::poly(&pair[1]).term(0).0;
        let mut content = lead.clone();
        for c in pair.iter().flat_map(|f| Algebra::poly(f).coefficients()) {
            if !base.divides(&content, c) {
                content = base.gcd(&content, c);
            }
        }
        let unit = base.normalizer(&base.div_rem(lead, &content).0);
        pair.each_ref().map(|f| {
            let mut part = self.ring.zero();
            for (c, m) in Algebra::poly(f).terms() {
                part.push(base.mul(&base.div_rem(c, &content).0, &unit), m);
            }
            self.linear(part)
        })
    }

    /// Whether this is a polynomial ring over ZZ, QQ or GF(p).
    pub(super) fn is_multivariate(&self) -> bool {
        self.relations.is_empty() && Multivariate::suits(&self.ring)
    }

    /// In such a ring, non-zero elements without their common factors, and whether that is all.
    pub(super) fn without_content(
        &self,
        row: &[&Coeff],
        control: &Control,
    ) -> Result<(Vec<Coeff>, bool)> {
        let row: Vec<&Poly> = row.iter().map(|c| Algebra::poly(c)).collect();
        let (row, is_coprime) = Multivariate::new(&self.ring, control).without_content(&row)?;
        Ok((row.into_iter().map(Algebra::wrap).collect(), is_coprime))
    }

    /// The image of an element of the base.
    pub(super) fn constant(&self, c: Coeff) -> Coeff {
        self.linear(self.ring.constant(c))
    }
}

impl fmt::Display for Algebra {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

impl Ground for Algebra {
    fn principal(&self) -> Option<&dyn Principal> {
        self.euclidean.map(|_| self as &dyn Principal)
    }

    fn is_field(&self) -> bool {
        self.domain && self.euclidean == Some(Euclidean::Residues)
    }

    fn is_domain(&self) -> bool {
        self.domain
    }

    fn charts(&self) -> Vec<&dyn Chart> {
        vec![self]
    }

    fn generators(&self) -> Vec<(String, Coeff)> {
        let inherited = self.ring.ground.generators().into_iter();
        let mut all: Vec<_> = inherited
            .map(|(name, c)| (name, self.constant(c)))
            .collect();
        for (index, name) in self.ring.names.iter().enumerate() {
            let variable = ambient(|control| self.reduced(&self.ring.variable(index), control));
            all.push((name.clone(), variable));
        }
        all
    }

    fn integer(&self, n: &Int) -> Coeff {
        self.constant(self.ring.ground.integer(n))
    }

    fn is_zero(&self, a: &Coeff) -> bool {
        Algebra::poly(a).is_zero()
    }

    fn is_one(&self, a: &Coeff) -> bool {
        if !self.monic {
            return self.equal(a, &self.one());
        }
        let (mut terms, base) = (Algebra::poly(a).terms(), &self.ring.ground);
        terms.len() == 1 && terms.all(|(c, m)| m.iter().all(|&e| e == 0) && base.is_one(c))
    }

    fn add(&self, a: &Coeff, b: &Coeff) -> Coeff {
        let (f, g) = (Algebra::poly(a), Algebra::poly(b));
        self.linear(ambient(|control| self.ring.add(f, g, control)))
    }

    fn neg(&self, a: &Coeff) -> Coeff {
        self.linear(self.ring.neg(Algebra::poly(a)))
    }

    fn mul(&self, a: &Coeff, b: &Coeff) -> Coeff {
        let (f, g) = (Algebra::poly(a), Algebra::poly(b));
        ambient(|control| match self.is_multivariate() {
            true => (Multivariate::new(&self.ring, control).product(f, g)).map(Algebra::wrap),
            false => self.element(Sum::product(&self.ring, f, g, control)?),
        })
    }

    fn contains(&self, b: &Coeff, cs: &[Coeff], control: &Control) -> Result<bool> {
        match self.principal() {
            Some(ring) => principal::contains(ring, b, cs, control),
            None => self.ideal_contains(b, cs, control),
        }
    }

    fn solve(&self, b: &Coeff, cs: &[Coeff], control: &Control) -> Result<Option<Vec<Coeff>>> {
        match self.principal() {
            Some(ring) => principal::solve(ring, b, cs, control),
            None => self.solve_by_basis(b, cs, control),
        }
    }

    fn syzygies(&self, cs: &[Coeff], control: &Control) -> Result<Vec<Vec<Coeff>>> {
        match self.principal() {
            Some(ring) => principal::syzygies(ring, cs, control),
            None => self.syzygies_by_basis(cs, control),
        }
    }
}

fn terms_of(f: &Poly) -> Terms {
    let terms = f.terms().map(|(c, m)| (c.clone(), exponents(m).to_vec()));
    terms.collect()
}

impl Chart for Algebra {
    fn base(&self) -> &Arc<dyn Ground> {
        &self.ring.ground
    }

    fn variables(&self) -> Vec<bool> {
        vec![false; self.ring.variables()]
    }

    fn relations(&self) -> Vec<Terms> {
        self.relations.iter().map(terms_of).collect()
    }

    fn preimages(&self, elements: &[Coeff], _: &Control) -> Result<(Coeff, Vec<Terms>)> {
        let preimages = elements.iter().map(|c| terms_of(Algebra::poly(c)));
        Ok((self.one(), preimages.collect()))
    }

    fn image(&self, terms: &Terms, control: &Control) -> Result<Coeff> {
        let mut sum = Sum::new(&self.ring, control);
        for (coefficient, exponents) in terms {
            sum.add_term(coefficient.clone(), exponents, &[])?;
        }
        self.element(sum)
    }
}
