//! One suite of laws for every ground ring.

use std::sync::Arc;

use num_bigint::BigInt;

use super::{GroundRing, Supplied};
use crate::basis::{Options, contains, standard_basis};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Bezout, Coeff, Ground, Int};
use crate::poly::{Poly, PolyRing};
use crate::text::{format_poly, parse_poly, parse_ring, parse_ring_over};

/// Each ring with the number of its elements, or 0 for infinitely many.
const RINGS: [(&str, usize); 36] = [
    ("ZZ", 0),
    ("QQ", 0),
    ("GF(5)", 5),
    ("ZZ/12", 12),
    ("ZZ/2^65", 0),
    ("(QQ[a,b])", 0),
    ("(ZZ[a])", 0),
    ("(ZZ/4[a])", 0),
    ("(QQ[u,v]/(u*v-1))", 0),
    ("(QQ[a]/(a^3-2))", 0),
    ("(QQ[a]/(a^3-a^2))", 0),
    ("(GF(2)[a]/(a^3+a+1))", 8),
    ("(GF(2)[a]/(a^4+a^2))", 16),
    ("(GF(2)[a,b]/(a^2,a*b,b^2))", 8),
    ("(ZZ[a]/(4,2*a,a^2))", 8),
    ("(ZZ[w]/(w^2+5))", 0),
    ("(ZZ[i]/(i^2+1))", 0),
    ("(QQ[y])", 0),
    ("(GF(3)[y])", 0),
    ("((QQ[a]/(a^2-2))[y])", 0),
    ("(ZZ[a][b]/(a*b-2))", 0),
    ("(QQ[[s]])", 0),
    ("(GF(3)[[r,s]])", 0),
    ("(QQ(a))", 0),
    ("(GF(3)(a,b))", 0),
    ("(ZZ_(2))", 0),
    ("(ZZ/12_(2))", 4),
    ("((ZZ_(2))/(8))", 8),
    ("(QQ[a]_(a^2+1))", 0),
    ("(QQ[a,b]_(b^2-a))", 0),
    ("((QQ[a,b]/(a*b))_(a))", 0),
    ("((ZZ[w]/(w^2+5))_(2,w+1))", 0),
    ("(ZZ x ZZ)", 0),
    ("(ZZ/4 x GF(3))", 12),
    ("(QQ x ZZ[a] x GF(2)(a))", 0),
    ("((ZZ x GF(2))[a])", 0),
];

/// A ring as a caller would supply it.
struct Borrowed(Arc<dyn Ground>, bool);

fn owned(list: &[&Coeff]) -> Vec<Coeff> {
    list.iter().copied().cloned().collect()
}

impl GroundRing for Borrowed {
    type Element = Coeff;

    fn name(&self) -> String {
        format!("the caller's {}", self.0)
    }
    fn integer(&self, n: &BigInt) -> Result<Coeff> {
        Ok(self.0.integer(&n.clone().into()))
    }
    fn is_zero(&self, a: &Coeff) -> Result<bool> {
        Ok(self.0.is_zero(a))
    }
    fn add(&self, a: &Coeff, b: &Coeff) -> Result<Coeff> {
        Ok(self.0.add(a, b))
    }
    fn neg(&self, a: &Coeff) -> Result<Coeff> {
        Ok(self.0.neg(a))
    }
    fn mul(&self, a: &Coeff, b: &Coeff) -> Result<Coeff> {
        Ok(self.0.mul(a, b))
    }
    fn solve(&self, b: &Coeff, cs: &[&Coeff]) -> Result<Option<Vec<Coeff>>> {
        self.0.solve(b, &owned(cs), &Control::default())
    }
    fn syzygies(&self, cs: &[&Coeff]) -> Result<Vec<Vec<Coeff>>> {
        self.0.syzygies(&owned(cs), &Control::default())
    }
    fn format(&self, a: &Coeff) -> Result<String> {
        Ok(format!("{}/{}", a.numerator(), a.denominator()))
    }
    fn is_field(&self) -> bool {
        self.0.is_field()
    }
    fn is_euclidean(&self) -> bool {
        self.1
    }
    fn div_rem(&self, a: &Coeff, b: &Coeff) -> Result<(Coeff, Coeff)> {
        Ok(self.0.principal().unwrap().div_rem(a, b))
    }
    fn normalizer(&self, a: &Coeff) -> Result<Coeff> {
        Ok(self.0.principal().unwrap().normalizer(a))
    }
}

/// A ground ring under test, as a ring without variables.
struct Subject {
    ring: PolyRing,
    size: usize,
    state: u64,
    control: Control,
}

fn subjects() -> Vec<Subject> {
    let control = Control::default();
    let read = |name| parse_ring(name, None, &control).unwrap();
    let mut rings: Vec<_> = RINGS
        .iter()
        .map(|&(name, size)| (read(name), size))
        .collect();
    for (name, size, euclidean) in [("ZZ", 0, false), ("ZZ/12", 12, true), ("QQ", 0, false)] {
        let ground = Arc::new(Supplied::new(Borrowed(read(name).ground, euclidean)).unwrap());
        rings.push((parse_ring_over(ground, "", "", &control).unwrap(), size));
    }
    let subject = |(ring, size)| Subject {
        ring,
        size,
        state: 1,
        control: Control::default(),
    };
    rings.into_iter().map(subject).collect()
}

impl Subject {
    fn below(&mut self, bound: usize) -> usize {
        self.state = (self.state.wrapping_mul(6_364_136_223_846_793_005)).wrapping_add(1);
        (self.state >> 33) as usize % bound
    }

    fn polynomial(&mut self) -> Coeff {
        let ground = self.ring.ground.clone();
        let (named, mut sum) = (ground.generators(), ground.zero());
        for _ in 0..=self.below(2) {
            let mut term = ground.integer(&Int::Small(self.below(11) as i64 - 4));
            for _ in 0..self.below(3) * named.len().min(1) {
                term = ground.mul(&term, &named[self.below(named.len())].1);
            }
            sum = ground.add(&sum, &term);
        }
        sum
    }

    /// Random elements, with denominators where the ring has any.
    fn elements<const N: usize>(&mut self) -> [Coeff; N] {
        std::array::from_fn(|_| {
            let (above, below) = (self.polynomial(), self.polynomial());
            let inverse = self.ring.ground.inverse(&below, &self.control).unwrap();
            inverse.map_or(above.clone(), |inverse| {
                self.ring.ground.mul(&above, &inverse)
            })
        })
    }

    fn combination(&self, xs: &[Coeff], cs: &[Coeff]) -> Coeff {
        assert_eq!(xs.len(), cs.len());
        let (ground, pairs) = (&self.ring.ground, xs.iter().zip(cs));
        pairs.fold(ground.zero(), |sum, (x, c)| {
            ground.add(&sum, &ground.mul(x, c))
        })
    }

    fn text(&self, a: &Coeff) -> String {
        format_poly(&self.ring, &self.ring.constant(a.clone()), 0, &self.control).unwrap()
    }

    #[track_caller]
    fn assert_equal(&self, a: &Coeff, b: &Coeff) {
        let ground = &self.ring.ground;
        let equal = ground.equal(a, b) && ground.is_zero(&ground.sub(a, b));
        assert!(
            equal,
            "{} is not {} in {ground}",
            self.text(a),
            self.text(b)
        );
    }

    /// Whether b lies in the ideal, by both methods. A solution is multiplied out.
    fn solves(&self, b: &Coeff, cs: &[Coeff]) -> bool {
        let ground = &self.ring.ground;
        let solution = ground.solve(b, cs, &self.control).unwrap();
        assert_eq!(
            ground.contains(b, cs, &self.control).unwrap(),
            solution.is_some(),
            "{ground}"
        );
        solution
            .inspect(|xs| self.assert_equal(&self.combination(xs, cs), b))
            .is_some()
    }

    /// A test for the module that the syzygies generate, each of which is multiplied out.
    fn syzygy_test(&self, cs: &[Coeff]) -> impl Fn(&[Coeff]) -> bool + use<'_> {
        let Subject { ring, control, .. } = self;
        let vector = |tuple: &[Coeff]| {
            let entries: Vec<Poly> = tuple.iter().map(|c| ring.constant(c.clone())).collect();
            ring.vector(&entries, control).unwrap()
        };
        let mut vectors = Vec::new();
        for tuple in ring.ground.syzygies(cs, control).unwrap() {
            self.assert_equal(&self.combination(&tuple, cs), &ring.ground.zero());
            vectors.push(vector(&tuple));
        }
        let basis = standard_basis(ring, &vectors, &Options::default(), control).unwrap();
        move |tuple| contains(ring, &basis, &vector(tuple), control).unwrap()
    }

    /// All elements of a finite ring.
    fn all(&self) -> Vec<Coeff> {
        let ground = &self.ring.ground;
        let (mut all, named, mut next) = (vec![ground.one()], ground.generators(), 0);
        while let Some(a) = all.get(next).cloned() {
            let sums = all[..=next].iter().map(|b| ground.add(&a, b));
            let found: Vec<_> = sums
                .chain(named.iter().map(|b| ground.mul(&a, &b.1)))
                .collect();
            for b in found {
                all.extend((!all.iter().any(|known| ground.equal(known, &b))).then_some(b));
            }
            next += 1;
        }
        all
    }
}

#[test]
fn arithmetic_is_that_of_a_commutative_ring() {
    for mut s in subjects() {
        let r = s.ring.ground.clone();
        assert!(r.is_zero(&r.zero()) && r.is_one(&r.one()) && !r.is_zero(&r.one()));
        for _ in 0..12 {
            let [a, b, c] = &s.elements();
            s.assert_equal(&r.add(a, b), &r.add(b, a));
            s.assert_equal(&r.mul(a, b), &r.mul(b, a));
            s.assert_equal(&r.add(&r.add(a, b), c), &r.add(a, &r.add(b, c)));
            s.assert_equal(&r.mul(&r.mul(a, b), c), &r.mul(a, &r.mul(b, c)));
            s.assert_equal(&r.mul(a, &r.add(b, c)), &r.add(&r.mul(a, b), &r.mul(a, c)));
            s.assert_equal(&r.mul(a, &r.integer(&Int::Small(-2))), &r.neg(&r.add(a, a)));
            s.assert_equal(&r.add(&r.mul(a, &r.one()), &r.zero()), a);
            assert_eq!(r.is_one(a), r.is_zero(&r.sub(a, &r.one())), "{r}");
            assert!(!r.is_domain() || r.is_zero(a) || r.is_zero(b) || !r.is_zero(&r.mul(a, b)));
            assert!(!r.is_field() || r.is_zero(a) || s.solves(&r.one(), std::slice::from_ref(a)));
        }
    }
}

#[test]
fn rings_and_elements_read_back() {
    for (index, mut s) in subjects().into_iter().enumerate() {
        assert!(
            RINGS
                .get(index)
                .is_none_or(|x| x.0 == s.ring.ground.to_string()),
            "{}",
            s.ring.ground
        );
        for a in s.elements::<16>() {
            let read = parse_poly(&s.ring, &s.text(&a), &s.control).unwrap().poly;
            assert!(
                s.ring.equal(&read, &s.ring.constant(a.clone())),
                "{}",
                s.text(&a)
            );
        }
    }
}

#[test]
fn planted_solutions_and_syzygies_are_found() {
    for mut s in subjects() {
        let r = s.ring.ground.clone();
        assert!(s.solves(&r.zero(), &[]) && !s.solves(&r.one(), &[]));
        assert!(s.syzygy_test(&[r.zero()])(&[r.one()]));
        for _ in 0..5 {
            let [a, b, x, y, z] = s.elements();
            let c = s.combination(&[x.clone(), y.clone()], &[a.clone(), b.clone()]);
            assert!(s.solves(&c, &[a.clone(), r.zero(), b.clone()]), "{r}");
            s.solves(&z, &[a.clone(), b.clone()]);
            let is_spanned = s.syzygy_test(&[&a, &b, &c].map(|entry| r.mul(entry, &z)));
            assert!(is_spanned(&[x, y, r.neg(&r.one())]), "{r}");
            assert!(is_spanned(&[b, r.neg(&a), r.zero()]), "{r}");
        }
    }
}

#[test]
fn finite_rings_agree_with_a_search_through_all_elements() {
    for mut s in subjects().into_iter().filter(|s| s.size > 0) {
        let (r, all) = (s.ring.ground.clone(), s.all());
        assert_eq!(all.len(), s.size, "{r}");
        for _ in 0..6 {
            let cs = [0; 2].map(|_| all[s.below(all.len())].clone());
            let (is_spanned, mut ideal) = (s.syzygy_test(&cs), Vec::new());
            for xs in all
                .iter()
                .flat_map(|x| all.iter().map(|y| [x.clone(), y.clone()]))
            {
                let value = s.combination(&xs, &cs);
                assert!(!r.is_zero(&value) || is_spanned(&xs), "{r}");
                ideal.push(value);
            }
            for b in &all {
                assert_eq!(s.solves(b, &cs), ideal.iter().any(|x| r.equal(x, b)), "{r}");
            }
        }
    }
}

#[test]
fn principal_rings_have_gcds_and_canonical_forms() {
    for mut s in subjects() {
        let ground = s.ring.ground.clone();
        let Some(r) = ground.principal() else {
            continue;
        };
        for _ in 0..24 {
            let [a, b, c] = s.elements();
            if r.is_zero(&a) || r.is_zero(&b) {
                continue;
            }
            let (Bezout { gcd, x, y, u, v }, pair) = (r.bezout(&a, &b), [a.clone(), b.clone()]);
            assert!(
                s.solves(&r.one(), &[r.sub(&r.mul(&x, &v), &r.mul(&y, &u))]),
                "{r}"
            );
            s.assert_equal(&s.combination(&[x, y], &pair), &gcd);
            s.assert_equal(&s.combination(&[u, v], &pair), &r.zero());
            let canonical = |a: &Coeff| r.mul(a, &r.normalizer(a));
            s.assert_equal(&canonical(&r.gcd(&a, &b)), &canonical(&gcd));
            assert!(r.divides(&gcd, &a) && r.divides(&gcd, &b), "{r}");
            assert!(s.solves(&r.one(), &[r.normalizer(&a)]), "{r}");
            if s.solves(&r.one(), std::slice::from_ref(&c)) {
                s.assert_equal(&canonical(&c), &r.one());
                s.assert_equal(&canonical(&r.mul(&a, &c)), &canonical(&a));
            }
            let (quotient, remainder) = r.div_rem(&a, &b);
            s.assert_equal(&r.add(&r.mul(&quotient, &b), &remainder), &a);
            s.assert_equal(&r.div_rem(&r.add(&a, &r.mul(&b, &c)), &b).1, &remainder);
            assert_eq!(r.divides(&b, &a), r.is_zero(&remainder), "{r}");
            let annihilator = [r.annihilator(&a)];
            s.assert_equal(&r.mul(&a, &annihilator[0]), &r.zero());
            assert!(
                !r.is_zero(&r.mul(&a, &b)) || s.solves(&b, &annihilator),
                "{r}"
            );
        }
    }
}
