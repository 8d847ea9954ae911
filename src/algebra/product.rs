//! Products of ground rings.

use std::fmt;
use std::sync::Arc;

use crate::control::Control;
use crate::error::Result;
use crate::ground::{Bezout, Chart, Coeff, Ground, Int, Principal, Terms};

/// An element is a tuple, and each operation works on one entry at a time.
#[derive(Debug)]
pub struct Product {
    pub factors: Arc<[Arc<dyn Ground>]>,
    charts: Vec<Factor>,
    name: String,
}

#[derive(Debug)]
struct Factor {
    all: Arc<[Arc<dyn Ground>]>,
    index: usize,
}

fn tuple(entries: impl IntoIterator<Item = Coeff>) -> Coeff {
    let entries: Vec<Coeff> = entries.into_iter().collect();
    let words: u64 = entries.iter().map(Coeff::words).sum();
    Coeff::wrap(entries, 4 + words)
}

/// One entry of each element.
fn column(elements: &[Coeff], index: usize) -> Vec<Coeff> {
    let entries = elements.iter().map(|c| Product::entries(c)[index].clone());
    entries.collect()
}

impl Factor {
    /// The element that is c in this factor and zero elsewhere.
    fn embed(&self, c: &Coeff) -> Coeff {
        let rings = self.all.iter().enumerate();
        tuple(rings.map(|(i, ring)| {
            if i == self.index {
                c.clone()
            } else {
                ring.zero()
            }
        }))
    }
}

impl Product {
    /// `name` is the spelling in the ring syntax.
    pub fn new(factors: Vec<Arc<dyn Ground>>, name: String) -> Product {
        let factors: Arc<[_]> = factors.into();
        let charts = (0..factors.len()).map(|index| Factor {
            all: factors.clone(),
            index,
        });
        Product {
            charts: charts.collect(),
            factors,
            name,
        }
    }

    pub fn entries(element: &Coeff) -> &[Coeff] {
        element.value::<Vec<Coeff>>()
    }

    /// The name of the element that is 1 in one factor and zero elsewhere.
    pub fn idempotent(index: usize) -> String {
        format!("e{}", index + 1)
    }

    fn each<'a>(&'a self, a: &'a Coeff) -> impl Iterator<Item = (&'a dyn Ground, &'a Coeff)> {
        (self.factors.iter().map(|ring| &**ring)).zip(Product::entries(a))
    }

    /// The factors of a principal product, with the entries of two elements.
    fn pairs<'a>(
        &'a self,
        a: &'a Coeff,
        b: &'a Coeff,
    ) -> impl Iterator<Item = (&'a dyn Principal, &'a Coeff, &'a Coeff)> {
        let triples = self.each(a).zip(Product::entries(b));
        triples.filter_map(|((ring, a), b)| Some((ring.principal()?, a, b)))
    }
}

impl fmt::Display for Product {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

impl Ground for Product {
    fn principal(&self) -> Option<&dyn Principal> {
        let principal = self.factors.iter().all(|ring| ring.principal().is_some());
        principal.then_some(self)
    }

    fn charts(&self) -> Vec<&dyn Chart> {
        self.charts.iter().map(|x| x as &dyn Chart).collect()
    }

    /// A name stands for its element in each factor that has it, and for zero elsewhere.
    fn generators(&self) -> Vec<(String, Coeff)> {
        let mut all: Vec<(String, Coeff)> = Vec::new();
        for (index, (ring, factor)) in self.factors.iter().zip(&self.charts).enumerate() {
            all.push((Product::idempotent(index), factor.embed(&ring.one())));
            for (name, c) in ring.generators() {
                match all.iter_mut().find(|known| known.0 == name) {
                    Some(known) => known.1 = self.add(&known.1, &factor.embed(&c)),
                    None => all.push((name, factor.embed(&c))),
                }
            }
        }
        all
    }

    fn integer(&self, n: &Int) -> Coeff {
        tuple(self.factors.iter().map(|ring| ring.integer(n)))
    }

    fn is_zero(&self, a: &Coeff) -> bool {
        self.each(a).all(|(ring, a)| ring.is_zero(a))
    }

    fn add(&self, a: &Coeff, b: &Coeff) -> Coeff {
        tuple((self.each(a).zip(Product::entries(b))).map(|((ring, a), b)| ring.add(a, b)))
    }

    fn neg(&self, a: &Coeff) -> Coeff {
        tuple(self.each(a).map(|(ring, a)| ring.neg(a)))
    }

    fn mul(&self, a: &Coeff, b: &Coeff) -> Coeff {
        tuple((self.each(a).zip(Product::entries(b))).map(|((ring, a), b)| ring.mul(a, b)))
    }

    fn contains(&self, b: &Coeff, cs: &[Coeff], control: &Control) -> Result<bool> {
        for (index, (ring, b)) in self.each(b).enumerate() {
            if !ring.contains(b, &column(cs, index), control)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn solve(&self, b: &Coeff, cs: &[Coeff], control: &Control) -> Result<Option<Vec<Coeff>>> {
        let mut solutions = Vec::new();
        for (index, (ring, b)) in self.each(b).enumerate() {
            match ring.solve(b, &column(cs, index), control)? {
                Some(solution) => solutions.push(solution),
                None => return Ok(None),
            }
        }
        let factor = |i: usize| tuple(solutions.iter().map(|solution| solution[i].clone()));
        Ok(Some((0..cs.len()).map(factor).collect()))
    }

    fn syzygies(&self, cs: &[Coeff], control: &Control) -> Result<Vec<Vec<Coeff>>> {
        let mut found = Vec::new();
        for factor in &self.charts {
            for syzygy in factor.base().syzygies(&column(cs, factor.index), control)? {
                found.push(syzygy.iter().map(|c| factor.embed(c)).collect());
            }
        }
        Ok(found)
    }
}

impl Principal for Product {
    fn bezout(&self, a: &Coeff, b: &Coeff) -> Bezout {
        let matrix = |(ring, a, b): (&dyn Principal, &Coeff, &Coeff)| {
            let (zero, one) = (ring.zero(), ring.one());
            if ring.is_zero(b) {
                [a.clone(), one.clone(), zero.clone(), zero, one]
            } else if ring.is_zero(a) {
                [b.clone(), zero.clone(), one.clone(), one, zero]
            } else {
                let Bezout { gcd, x, y, u, v } = ring.bezout(a, b);
                [gcd, x, y, u, v]
            }
        };
        let matrices: Vec<_> = self.pairs(a, b).map(matrix).collect();
        let [gcd, x, y, u, v] =
            std::array::from_fn(|i| tuple(matrices.iter().map(|m| m[i].clone())));
        Bezout { gcd, x, y, u, v }
    }

    fn div_rem(&self, a: &Coeff, b: &Coeff) -> (Coeff, Coeff) {
        let parts = self.pairs(a, b).map(|(ring, a, b)| match ring.is_zero(b) {
            true => (ring.zero(), a.clone()),
            false => ring.div_rem(a, b),
        });
        let (quotient, remainder): (Vec<_>, Vec<_>) = parts.unzip();
        (tuple(quotient), tuple(remainder))
    }

    fn normalizer(&self, a: &Coeff) -> Coeff {
        tuple(self.pairs(a, a).map(|(ring, a, _)| match ring.is_zero(a) {
            true => ring.one(),
            false => ring.normalizer(a),
        }))
    }

    fn annihilator(&self, a: &Coeff) -> Coeff {
        tuple(self.pairs(a, a).map(|(ring, a, _)| match ring.is_zero(a) {
            true => ring.one(),
            false => ring.annihilator(a),
        }))
    }

    fn divides(&self, a: &Coeff, b: &Coeff) -> bool {
        (self.pairs(a, b))
            .all(|(ring, a, b)| ring.is_zero(b) || !ring.is_zero(a) && ring.divides(a, b))
    }
}

impl Chart for Factor {
    fn base(&self) -> &Arc<dyn Ground> {
        &self.all[self.index]
    }

    fn preimages(&self, elements: &[Coeff], _: &Control) -> Result<(Coeff, Vec<Terms>)> {
        let entries = column(elements, self.index).into_iter();
        let one = tuple(self.all.iter().map(|ring| ring.one()));
        Ok((one, entries.map(|c| vec![(c, Vec::new())]).collect()))
    }

    fn image(&self, terms: &Terms, _: &Control) -> Result<Coeff> {
        Ok(self.embed(&terms[0].0))
    }
}
