//! Polynomials and vectors as sorted maps, read from the text that the library prints.

use std::collections::BTreeMap;
use std::fmt::Display;

use super::numbers::{Ground, Number};
use crate::support::peers::{PeerProblem, Row};

/// Monomials compare as the ordering says, since its weights come first.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Monomial {
    weights: Vec<i64>,
    /// 0 in a polynomial.
    pub component: usize,
    pub exponents: Vec<i64>,
}

pub type Element = BTreeMap<Monomial, Number>;
pub type Term<'a> = (&'a Monomial, &'a Number);

pub fn leading_term(f: &Element) -> Element {
    Element::from_iter(leading(f).map(|(m, c)| (m.clone(), c.clone())))
}

pub fn leading(f: &Element) -> Option<Term<'_>> {
    f.last_key_value()
}

impl Monomial {
    pub fn divides(&self, other: &Monomial) -> bool {
        let mut pairs = self.exponents.iter().zip(&other.exponents);
        self.component == other.component && pairs.all(|(a, b)| a <= b)
    }

    pub fn degree(&self) -> i64 {
        self.exponents.iter().sum()
    }
}

#[derive(Clone)]
pub struct Algebra {
    pub ground: Ground,
    pub names: Vec<String>,
    pub series: usize,
    rows: Vec<Row>,
}

impl Algebra {
    /// The ring of a problem file.
    pub fn of_file(file: &str) -> Algebra {
        let problem = PeerProblem::read(file);
        let ring = file.lines().find(|line| line.starts_with("ring")).unwrap();
        let series = ring.split_once("]]").map(|x| x.0.split(',').count());
        Algebra {
            ground: Ground::named(&problem.ground),
            series: series.unwrap_or(0),
            rows: problem.rows(),
            names: problem.names,
        }
    }

    /// The same ring, compared first by weights for the variables and the components.
    pub fn weighted(&self, weights: &[i64]) -> Algebra {
        let mut algebra = self.clone();
        algebra.rows.insert(0, Row::Weights(weights.to_vec()));
        algebra
    }

    pub fn monomial(&self, exponents: Vec<i64>, component: usize) -> Monomial {
        let weigh = |row: &Row| match row {
            Row::Components('C') => component as i64,
            Row::Components(_) => -(component as i64),
            Row::Weights(weights) => {
                let shift = weights[exponents.len()..].get(component.wrapping_sub(1));
                let products = weights.iter().zip(&exponents).map(|(w, e)| w * e);
                products.chain(shift.copied()).sum()
            }
        };
        Monomial {
            weights: self.rows.iter().map(weigh).collect(),
            component,
            exponents,
        }
    }

    fn zip(&self, a: &Monomial, b: &Monomial, with: fn(i64, i64) -> i64) -> Monomial {
        let pairs = a.exponents.iter().zip(&b.exponents);
        let component = with(a.component as i64, b.component as i64) as usize;
        self.monomial(pairs.map(|(&x, &y)| with(x, y)).collect(), component)
    }

    pub fn product(&self, a: &Monomial, b: &Monomial) -> Monomial {
        self.zip(a, b, |x, y| x + y)
    }

    pub fn quotient(&self, a: &Monomial, b: &Monomial) -> Monomial {
        self.zip(a, b, |x, y| x - y)
    }

    pub fn lcm(&self, a: &Monomial, b: &Monomial) -> Monomial {
        self.zip(a, b, i64::max)
    }

    pub fn t_degree(&self, m: &Monomial) -> i64 {
        m.exponents[..self.series].iter().sum()
    }

    pub fn x_degree(&self, m: &Monomial) -> i64 {
        m.degree() - self.t_degree(m)
    }

    pub fn constant(&self, n: i64) -> Element {
        let one = self.monomial(vec![0; self.names.len()], 0);
        self.term(one, self.ground.whole(n))
    }

    pub fn term(&self, m: Monomial, c: Number) -> Element {
        Element::from_iter((!c.is_zero()).then_some((m, c)))
    }

    fn add_term(&self, sum: &mut Element, m: Monomial, c: Number) {
        let total = match sum.remove(&m) {
            Some(old) => self.ground.add(&old, &c),
            None => c,
        };
        sum.extend((!total.is_zero()).then_some((m, total)));
    }

    /// `sum += f·g`.
    pub fn add_product(&self, sum: &mut Element, f: &Element, g: &Element) {
        for ((m, a), (n, b)) in f.iter().flat_map(|x| g.iter().map(move |y| (x, y))) {
            self.add_term(sum, self.product(m, n), self.ground.mul(a, b));
        }
    }

    /// `Σ factors[i]·list[i]`.
    pub fn combine(&self, factors: &[Element], list: &[Element]) -> Element {
        assert_eq!(factors.len(), list.len());
        let mut sum = Element::new();
        (factors.iter().zip(list)).for_each(|(f, g)| self.add_product(&mut sum, f, g));
        sum
    }

    pub fn mul(&self, f: &Element, g: &Element) -> Element {
        let mut product = Element::new();
        self.add_product(&mut product, f, g);
        product
    }

    pub fn neg(&self, f: &Element) -> Element {
        self.mul(f, &self.constant(-1))
    }

    pub fn sub(&self, f: &Element, g: &Element) -> Element {
        let mut sum = f.clone();
        self.add_product(&mut sum, g, &self.constant(-1));
        sum
    }

    /// The terms outside ⟨t⟩^precision.
    pub fn truncate(&self, f: &Element, precision: u64) -> Element {
        let mut kept = f.clone();
        kept.retain(|m, _| (self.t_degree(m) as u64) < precision);
        kept
    }

    /// The entries of a vector.
    pub fn entries(&self, vector: &Element, length: usize) -> Vec<Element> {
        let mut entries = vec![Element::new(); length];
        for (m, c) in vector {
            entries[m.component - 1].insert(self.monomial(m.exponents.clone(), 0), c.clone());
        }
        entries
    }

    /// An element of the same ring under another ordering.
    pub fn adopt(&self, f: &Element) -> Element {
        let anew = |m: &Monomial| self.monomial(m.exponents.clone(), m.component);
        f.iter().map(|(m, c)| (anew(m), c.clone())).collect()
    }

    /// Reads an expanded polynomial, or a vector `[f,g]` of such.
    pub fn read(&self, text: impl Display) -> Element {
        let text = text.to_string().replace('-', "+-");
        let mut sum = Element::new();
        let first = usize::from(text.starts_with('['));
        for (entry, component) in text.trim_matches(['[', ']']).split(',').zip(first..) {
            for term in entry.split('+').filter(|term| !term.is_empty()) {
                let (exponents, c) = self.read_term(term);
                self.add_term(&mut sum, self.monomial(exponents, component), c);
            }
        }
        sum
    }

    pub fn read_all<T: Display>(&self, list: impl IntoIterator<Item = T>) -> Vec<Element> {
        list.into_iter().map(|f| self.read(f)).collect()
    }

    /// An element of the free module of this rank, as text.
    pub fn write(&self, f: &Element, rank: u32) -> String {
        let mut entries = vec!["0".to_owned(); rank.max(1) as usize];
        for (m, c) in f {
            let entry = &mut entries[m.component.saturating_sub(1)];
            *entry = format!("{}+{}", entry, c.0).replace("+-", "-");
            if c.1 != 1.into() {
                *entry += &format!("/{}", c.1);
            }
            for (name, exponent) in self.names.iter().zip(&m.exponents).filter(|x| *x.1 > 0) {
                *entry += &format!("*{name}^{exponent}");
            }
        }
        let entries = entries.iter().map(|entry| entry.trim_start_matches("0+"));
        let entries: Vec<_> = entries
            .map(|x| x.strip_prefix("0-").map_or(x.into(), |x| format!("-{x}")))
            .collect();
        match rank {
            0 => entries.join(","),
            _ => format!("[{}]", entries.join(",")),
        }
    }

    fn read_term(&self, term: &str) -> (Vec<i64>, Number) {
        let mut exponents = vec![0; self.names.len()];
        let mut c = (self.ground).whole(if term.starts_with('-') { -1 } else { 1 });
        for factor in term.trim_start_matches('-').split('*') {
            let (base, power) = factor.split_once('^').unwrap_or((factor, "1"));
            if let Some(variable) = self.names.iter().position(|name| name == base) {
                exponents[variable] += power.parse::<i64>().unwrap();
            } else {
                let (top, bottom) = factor.split_once('/').unwrap_or((factor, "1"));
                let (top, bottom) = (top.parse().expect(term), bottom.parse().expect(term));
                c = self.ground.mul(&c, &self.ground.fraction(top, bottom));
            }
        }
        (exponents, c)
    }

    /// The indices and leading coefficients of the elements whose leading monomial divides m.
    pub fn dividing(&self, m: &Monomial, list: &[Element]) -> (Vec<usize>, Vec<Number>) {
        let leads = list.iter().map(leading).enumerate();
        let leads = leads.filter_map(|(index, lead)| Some((index, lead?)));
        let dividing = leads.filter(|(_, lead)| lead.0.divides(m));
        dividing.map(|(i, lead)| (i, lead.1.clone())).unzip()
    }

    /// Whether a term lies in the module of the leading terms of a list.
    pub fn in_leading_module(&self, (m, c): Term<'_>, list: &[Element]) -> bool {
        self.ground.solve(c, &self.dividing(m, list).1).is_some()
    }
}
