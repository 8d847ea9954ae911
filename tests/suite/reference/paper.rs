//! The algorithms of Markwig, Ren and Wienand, step by step and with no regard for speed.

use std::cell::Cell;

use super::algebra::{Algebra, Element, Monomial, leading, leading_term};
use super::numbers::Number;

/// `unit·f = Σ quotients[i]·divisors[i] + remainder`.
#[derive(Clone, Debug, PartialEq)]
pub struct Identity {
    pub unit: Element,
    pub quotients: Vec<Element>,
    pub remainder: Element,
}

/// The algorithms can run for very long, so each gives `None` once the fuel is used up.
pub struct Paper<'a> {
    pub algebra: &'a Algebra,
    pub fuel: Cell<usize>,
}

fn top_degree(f: &Element) -> i64 {
    f.keys().map(Monomial::degree).max().unwrap_or(0)
}

/// The ecart, with all variables counted, as is right for polynomial input.
fn ecart(f: &Element) -> i64 {
    top_degree(f) - leading(f).map_or(0, |lead| lead.0.degree())
}

impl<'a> Paper<'a> {
    pub fn new(algebra: &'a Algebra, fuel: usize) -> Self {
        let fuel = Cell::new(fuel);
        Paper { algebra, fuel }
    }

    fn burn(&self, amount: usize) -> Option<()> {
        self.fuel.set(self.fuel.get().checked_sub(amount)?);
        Some(())
    }

    /// `Div_R`.
    pub fn ground_division(&self, b: &Number, cs: &[Number]) -> Option<Vec<Number>> {
        let ground = &self.algebra.ground;
        let mut a = ground.solve(b, cs)?;
        for i in (0..cs.len()).rev() {
            if let Some(h) = ground.solve(&ground.mul(&a[i], &cs[i]), &cs[..i]) {
                (a.iter_mut().zip(&h)).for_each(|(a, h)| *a = ground.add(a, h));
                a[i] = ground.whole(0);
            }
        }
        Some(a)
    }

    /// `HDDwR`. `allows` says whether a divisor may be used on a monomial, and `keeps` whether a
    /// monomial is still wanted.
    fn homogeneous(
        &self,
        f: &Element,
        divisors: &[Element],
        allows: impl Fn(&Monomial, usize) -> bool,
        keeps: impl Fn(&Monomial) -> bool,
    ) -> Option<Identity> {
        let algebra = self.algebra;
        let mut quotients = vec![Element::new(); divisors.len()];
        let (mut f, mut remainder) = (f.clone(), Element::new());
        while let Some((m, c)) = leading(&f).map(|(m, c)| (m.clone(), c.clone())) {
            self.burn(1 + c.0.bits() as usize / 16)?;
            let (indices, cs) = algebra.dividing(&m, divisors);
            let usable = indices.into_iter().zip(cs).filter(|x| allows(&m, x.0));
            let (indices, cs): (Vec<_>, Vec<_>) = usable.unzip();
            let Some(factors) = self.ground_division(&c, &cs).filter(|_| keeps(&m)) else {
                remainder.extend(f.pop_last().filter(|_| keeps(&m)));
                continue;
            };
            for (i, a) in indices.into_iter().zip(factors).filter(|x| !x.1.is_zero()) {
                self.burn(divisors[i].len())?;
                let q = algebra.term(algebra.quotient(&m, leading(&divisors[i])?.0), a);
                algebra.add_product(&mut f, &algebra.neg(&q), &divisors[i]);
                quotients[i].extend(q);
            }
        }
        Some(Identity {
            unit: algebra.constant(1),
            quotients,
            remainder,
        })
    }

    /// `HDDwR`, which drops the monomials that `keeps` rejects.
    pub fn determinate(
        &self,
        f: &Element,
        divisors: &[Element],
        keeps: impl Fn(&Monomial) -> bool,
    ) -> Option<Identity> {
        self.homogeneous(f, divisors, |_, _| true, keeps)
    }

    /// `DwR`. In a homogenised element of degree d, the monomial m carries the power d − deg m of
    /// the new variable, and a divisor applies if its ecart is no larger.
    pub fn weak(&self, f: &Element, divisors: &[Element]) -> Option<Identity> {
        let algebra = self.algebra;
        let Some((m, c)) = leading(f).filter(|&lead| algebra.in_leading_module(lead, divisors))
        else {
            return self.homogeneous(f, divisors, |_, _| false, |_| true);
        };
        self.burn(200)?;
        let mut dividing = algebra.dividing(m, divisors).0;
        dividing.sort_by_key(|&i| ecart(&divisors[i]));
        let mut chosen = Vec::new();
        while !algebra.in_leading_module((m, c), &chosen) {
            chosen.push(divisors[dividing[chosen.len()]].clone());
        }
        let e = (chosen.iter().map(ecart).max()? - ecart(f)).max(0);
        let degree = top_degree(f) + e;
        let allows = |m: &Monomial, i: usize| ecart(&divisors[i]) <= degree - m.degree();
        let (first, mut rest);
        if e > 0 {
            let leads: Vec<Element> = divisors.iter().map(leading_term).collect();
            first = self.homogeneous(f, &leads, allows, |_| true)?;
            self.burn(f.len() * divisors.iter().map(Element::len).max()?)?;
            let next = algebra.sub(f, &algebra.combine(&first.quotients, divisors));
            rest = self.weak(&next, &[divisors, std::slice::from_ref(f)].concat())?;
        } else {
            first = self.homogeneous(f, divisors, allows, |_| true)?;
            rest = self.weak(&first.remainder, divisors)?;
        }
        for (q, more) in rest.quotients.iter_mut().zip(&first.quotients) {
            self.burn(rest.unit.len() * more.len())?;
            algebra.add_product(q, &rest.unit, more);
        }
        if e > 0 {
            rest.unit = algebra.sub(&rest.unit, &rest.quotients.pop()?);
        }
        Some(rest)
    }

    /// The standard basis algorithm.
    pub fn standard_basis(&self, generators: &[Element]) -> Option<Vec<Element>> {
        let algebra = self.algebra;
        let mut basis = generators.to_vec();
        basis.retain(|g| !g.is_empty());
        let mut last = 0;
        while last < basis.len() {
            for syzygy in leading_syzygies(algebra, &basis[..=last]) {
                let image = algebra.combine(&syzygy, &basis[..=last]);
                let remainder = self.weak(&image, &basis)?.remainder;
                basis.extend((!remainder.is_empty()).then_some(remainder));
            }
            last += 1;
        }
        Some(basis)
    }
}

/// Generators of the syzygies of the leading terms that involve the last element. Over these
/// ground rings they are its pairs and the annihilator of its leading coefficient.
pub fn leading_syzygies(algebra: &Algebra, list: &[Element]) -> Vec<Vec<Element>> {
    let (ground, last) = (&algebra.ground, list.len() - 1);
    let (n, b) = leading(&list[last]).unwrap();
    let mut found = Vec::new();
    for (index, g) in list.iter().enumerate() {
        let (m, a) = leading(g).unwrap();
        if m.component != n.component {
            continue;
        }
        let (x, y) = match index == last {
            true => (ground.whole(0), ground.annihilator(b)),
            false => ground.pair(a, b),
        };
        let lcm = algebra.lcm(m, n);
        let mut syzygy = vec![Element::new(); list.len()];
        syzygy[index] = algebra.term(algebra.quotient(&lcm, m), x);
        syzygy[last] = algebra.term(algebra.quotient(&lcm, n), y);
        found.extend((!syzygy[last].is_empty()).then_some(syzygy));
    }
    found
}
