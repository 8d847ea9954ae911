//! Reduced normal forms of monomials, each to the precision at which it is needed.
//!
//! A monomial outside the leading module is its own form. A leading monomial has the form of the
//! rest of its element. Any other is x·m, and if m has the form Σ c·b, it has that of Σ c·x·b. Each
//! term on the right is either of a higher valuation, and so needs less precision, or smaller in
//! the ordering: the recursion ends. Unlike a division it never leaves the border of the leading
//! module, so degrees do not grow with the precision. Every step is an identity of exact elements
//! modulo the precision, and no step divides by p, so every digit is right.

use rustc_hash::FxHashMap;

use super::{Submodule, Valuation};
use crate::basis::scalars::{IntFactor, IntSum};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Int, Rationals};
use crate::monomial::{Id, Table, divides};
use crate::poly::Poly;

/// A term in the form of some monomial m: `factor·p^e·monomial`, for the least e that gives
/// `p^e·monomial` no lower valuation than m.
#[derive(Clone)]
struct Term {
    monomial: Id,
    factor: Int,
    /// By how much the valuation of `p^e·monomial` exceeds that of m: less than a digit.
    slack: u64,
    /// The same for the whole term.
    valuation: u64,
}

/// The terms of a valuation below `precision`, by ascending valuation.
#[derive(Default)]
struct Form {
    precision: u64,
    terms: Vec<Term>,
}

/// How the form of a monomial is found.
#[derive(Clone, Copy)]
enum Origin {
    Outside,
    Lead(usize),
    /// As the multiple of another by a variable.
    Multiple(Id),
}

pub struct Forms<'a> {
    module: &'a Submodule,
    valuation: &'a Valuation,
    control: &'a Control,
    precision: u64,
    table: Table,
    forms: Vec<Form>,
    origins: Vec<Option<Origin>>,
    /// For each basis element, what its leading monomial is congruent to.
    tails: Vec<Vec<Term>>,
    powers: FxHashMap<u64, Int>,
    /// For each monomial, a running sum of factors and their slack.
    sums: Vec<(IntSum, Option<u64>)>,
}

impl<'a> Forms<'a> {
    pub fn new(module: &'a Submodule, digits: u32, control: &'a Control) -> Result<Self> {
        let valuation = &module.valuation;
        let mut forms = Forms {
            module,
            valuation,
            control,
            precision: u64::from(digits) * valuation.digit as u64,
            table: Table::new(module.ring.order.clone(), module.rank),
            forms: Vec::new(),
            origins: Vec::new(),
            tails: Vec::new(),
            powers: FxHashMap::default(),
            sums: Vec::new(),
        };
        let modulus = valuation.power(digits.max(1).into(), control)?;
        for (lead, g) in &module.basis {
            let c = g
                .terms()
                .find(|term| term.1 == lead)
                .expect("the lead is a term")
                .0;
            let (order, unit) = c.numerator().split_power(&valuation.prime);
            control.tick(64 * modulus.words() * modulus.words())?;
            let inverse = (-&unit)
                .inverse_modulo(&modulus)
                .expect("a unit has an inverse");
            let least = i128::from(order) * i128::from(valuation.digit) - valuation.weight(lead);
            let mut tail = forms.terms(&g.filter(|_, term| term.1 != lead), least)?;
            for term in &mut tail {
                control.tick(8 * modulus.words() * term.factor.words())?;
                term.factor = (&term.factor * &inverse).modulo(&modulus);
            }
            forms.tails.push(tail);
        }
        Ok(forms)
    }

    /// The terms of f within the precision above a valuation that none goes below.
    fn terms(&mut self, f: &Poly, least: i128) -> Result<Vec<Term>> {
        let (digit, mut terms) = (self.valuation.digit as u64, Vec::new());
        for (c, m) in f.terms() {
            self.control.tick(8 * c.words() * c.words())?;
            let (order, unit) = c.numerator().split_power(&self.valuation.prime);
            let above = i128::from(order) * i128::from(digit) - self.valuation.weight(m) - least;
            assert!(
                above >= 0,
                "a term has a lower valuation than the leading one"
            );
            if above < self.precision.into() {
                let valuation = above as u64;
                terms.push(Term {
                    monomial: self.table.intern(m, self.control)?,
                    factor: &unit * self.power(valuation / digit)?,
                    slack: valuation % digit,
                    valuation,
                });
            }
        }
        terms.sort_by_key(|term| term.valuation);
        Ok(terms)
    }

    fn power(&mut self, exponent: u64) -> Result<&Int> {
        if !self.powers.contains_key(&exponent) {
            let power = self.valuation.power(exponent.into(), self.control)?;
            self.powers.insert(exponent, power);
        }
        Ok(&self.powers[&exponent])
    }

    fn origin(&mut self, id: Id) -> Result<Origin> {
        self.origins.resize(self.table.count(), None);
        if let Some(origin) = self.origins[id as usize] {
            return Ok(origin);
        }
        let mut monomial = self.table.plain(id).to_vec();
        self.control
            .tick((4 + self.module.basis.len() * monomial.len()) as u64)?;
        let mut leads = self.module.leads().enumerate();
        let origin = match leads.find(|lead| divides(lead.1, &monomial)) {
            None => Origin::Outside,
            Some((index, lead)) => match lead.iter().zip(&monomial).rposition(|(a, b)| a < b) {
                None => Origin::Lead(index),
                Some(variable) => {
                    monomial[variable] -= 1;
                    Origin::Multiple(self.table.intern(&monomial, self.control)?)
                }
            },
        };
        self.origins[id as usize] = Some(origin);
        Ok(origin)
    }

    fn is_known(&self, id: Id, precision: u64) -> bool {
        precision <= self.forms.get(id as usize).map_or(0, |form| form.precision)
    }

    /// The monomials whose forms a sum lacks, each with the precision that it needs.
    fn missing(&self, sum: &[Term], precision: u64) -> impl Iterator<Item = (Id, u64)> {
        let needs = sum
            .iter()
            .map(move |x| (x.monomial, precision.saturating_sub(x.valuation)));
        needs.filter(|&(id, needed)| !self.is_known(id, needed))
    }

    /// Finds the forms of some monomials, each to a precision.
    fn find(&mut self, mut open: Vec<(Id, u64)>) -> Result<()> {
        while let Some(&(id, precision)) = open.last() {
            self.control.tick(8)?;
            if self.is_known(id, precision) {
                open.pop();
                continue;
            }
            let within = |terms: &[Term]| -> Vec<Term> {
                terms
                    .iter()
                    .take_while(|term| term.valuation < precision)
                    .cloned()
                    .collect()
            };
            let sum = match self.origin(id)? {
                Origin::Outside => {
                    let itself = Term {
                        monomial: id,
                        factor: Int::ONE,
                        slack: 0,
                        valuation: 0,
                    };
                    self.keep(id, u64::MAX, vec![itself]);
                    continue;
                }
                Origin::Lead(index) => within(&self.tails[index]),
                Origin::Multiple(lower) if !self.is_known(lower, precision) => {
                    open.push((lower, precision));
                    continue;
                }
                Origin::Multiple(lower) => {
                    let mut sum = within(&self.forms[lower as usize].terms);
                    let (ids, mut moved): (Vec<Id>, _) =
                        (sum.iter().map(|x| x.monomial).collect(), Vec::new());
                    self.table
                        .shift(&ids, lower, id, &mut moved, self.control)?;
                    sum.iter_mut()
                        .zip(moved)
                        .for_each(|(term, id)| term.monomial = id);
                    sum
                }
            };
            self.control.tick(8 * sum.len() as u64)?;
            let waiting = open.len();
            open.extend(self.missing(&sum, precision));
            if open.len() == waiting {
                let terms = self.add_up(&sum, precision)?;
                self.keep(id, precision, terms);
            }
        }
        Ok(())
    }

    fn keep(&mut self, id: Id, precision: u64, terms: Vec<Term>) {
        self.forms.resize_with(self.table.count(), Form::default);
        self.forms[id as usize] = Form { precision, terms };
    }

    /// The form of a sum, given those of its monomials.
    fn add_up(&mut self, sum: &[Term], precision: u64) -> Result<Vec<Term>> {
        let (prime, digit) = (&self.valuation.prime, self.valuation.digit as u64);
        let mut touched = Vec::new();
        self.sums.resize_with(self.table.count(), Default::default);
        for outer in sum.iter().filter(|term| term.valuation < precision) {
            let (form, room) = (
                &self.forms[outer.monomial as usize],
                precision - outer.valuation,
            );
            let plain = IntFactor::new(&outer.factor);
            let raised = (outer.slack > 0).then(|| IntFactor::new(&(&outer.factor * prime)));
            let mut work = 8;
            for inner in form.terms.iter().take_while(|term| term.valuation < room) {
                let (factor, slack) = match (&raised, outer.slack + inner.slack) {
                    (Some(raised), slack) if slack >= digit => (raised, slack - digit),
                    (_, slack) => (&plain, slack),
                };
                let total = &mut self.sums[inner.monomial as usize];
                if total.1.replace(slack).is_none() {
                    touched.push(inner.monomial);
                }
                work += 1 + total.0.add_product(factor, &inner.factor);
            }
            self.control.tick(work)?;
        }
        let mut terms = Vec::new();
        for monomial in touched {
            let (total, slack) = &mut self.sums[monomial as usize];
            let (total, slack) = (total.take(), slack.take().unwrap_or(0));
            self.control.tick(16 + 4 * total.words() * total.words())?;
            let factor = total.modulo(self.power((precision - slack).div_ceil(digit))?);
            if !factor.is_zero() {
                terms.push(Term {
                    monomial,
                    valuation: slack + digit * factor.split_power(prime).0,
                    factor,
                    slack,
                });
            }
        }
        terms.sort_by_key(|term| (term.valuation, term.monomial));
        Ok(terms)
    }

    fn form_of(&mut self, sum: &[Term]) -> Result<Vec<Term>> {
        self.find(self.missing(sum, self.precision).collect())?;
        self.add_up(sum, self.precision)
    }

    /// Whether the form of f, which has integer coefficients, has no term within the precision.
    pub fn reduces_to_zero(&mut self, f: &Poly) -> Result<bool> {
        let Valuation { prime, digit, .. } = self.valuation;
        let valuations = f.terms().map(|(c, m)| {
            i128::from(c.numerator().split_power(prime).0) * i128::from(*digit)
                - self.valuation.weight(m)
        });
        let terms = self.terms(f, valuations.min().unwrap_or(0))?;
        Ok(self.form_of(&terms)?.is_empty())
    }

    /// An element of the reduced basis, with least non-negative residues times powers of p.
    pub fn element(&mut self, index: usize) -> Result<Poly> {
        let (ring, valuation, lead) = (
            &self.module.ring,
            self.valuation,
            &self.module.basis[index].0,
        );
        let (mut terms, digit) = (ring.term(ring.ground.one(), lead), valuation.digit as u64);
        for term in self.form_of(&self.tails[index].clone())? {
            let residue = self.power((self.precision - term.slack).div_ceil(digit))? - &term.factor;
            let monomial = self.table.plain(term.monomial);
            let rise = valuation.weight(monomial) - valuation.weight(lead) + i128::from(term.slack);
            let power = valuation.power(rise.unsigned_abs() / u128::from(digit), self.control)?;
            let coefficient = match rise < 0 {
                true => Rationals::fraction(&residue, &power),
                false => (&residue * &power).into(),
            };
            terms.push(coefficient, monomial);
        }
        ring.collect(&terms, self.control)
    }
}
