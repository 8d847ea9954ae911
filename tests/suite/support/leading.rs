//! Leading modules as sets of terms, read and normalised without any of Ecart's code.

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Term {
    component: usize,
    powers: BTreeMap<String, u64>,
    numerator: BigInt,
    denominator: BigInt,
}

/// Terms such as `2*x^2`, `x*gen(2)` or `[0,x]`, just as they are, but sorted and without zeros.
pub fn terms(list: impl IntoIterator<Item = impl AsRef<str>>) -> Vec<Term> {
    let read = list.into_iter().map(|text| Term::read(text.as_ref()));
    let mut terms: Vec<Term> = read.filter(|term| !term.numerator.is_zero()).collect();
    terms.sort();
    terms
}

/// The canonical generators of the module that some terms generate over a basic ground ring.
pub fn canonical(ground: &str, terms: Vec<Term>) -> Vec<Term> {
    let modulus = match ground.strip_prefix("ZZ/") {
        Some(modulus) => {
            let (base, exponent) = modulus.split_once('^').unwrap_or((modulus, "1"));
            Some(number(base).pow(exponent.parse().unwrap()))
        }
        None => (ground == "ZZ").then(BigInt::zero),
    };
    let mut waiting = terms;
    for term in &mut waiting {
        let associate = modulus.as_ref().map(|m| m.gcd(&term.numerator));
        (term.numerator, term.denominator) = (associate.unwrap_or(BigInt::one()), BigInt::one());
    }
    waiting.retain(|term| Some(&term.numerator) != modulus.as_ref());
    let mut minimal: BTreeSet<Term> = BTreeSet::new();
    while let Some(term) = waiting.pop() {
        if !minimal.iter().any(|old| old.divides(&term)) {
            minimal.retain(|old| !term.divides(old));
            waiting.extend(minimal.iter().filter_map(|old| old.gcd_term(&term)));
            minimal.insert(term);
        }
    }
    minimal.into_iter().collect()
}

fn number(text: &str) -> BigInt {
    text.parse().expect(text)
}

impl Term {
    fn read(text: &str) -> Term {
        let mut term = Term {
            component: 0,
            powers: BTreeMap::new(),
            numerator: BigInt::one(),
            denominator: BigInt::one(),
        };
        let mut product = text.trim();
        if let Some(entries) = product.strip_prefix('[') {
            let entries = (1..).zip(entries.trim_end_matches(']').split(','));
            let mut entries = entries.filter(|entry| entry.1 != "0");
            (term.component, product) = entries.next().unwrap_or((0, "0"));
            assert_eq!(entries.next(), None, "{text} is no term");
        }
        if let Some(rest) = product.strip_prefix('-') {
            (term.numerator, product) = (-term.numerator, rest);
        }
        assert!(!product.contains(['+', '-']), "{text} is no term");
        for factor in product.split('*') {
            if let Some(index) = factor.strip_prefix("gen(") {
                term.component = index.trim_end_matches(')').parse().expect(text);
            } else if factor.starts_with(char::is_alphabetic) {
                let (name, exponent) = factor.split_once('^').unwrap_or((factor, "1"));
                term.powers
                    .insert(name.into(), exponent.parse().expect(text));
            } else {
                let (above, below) = factor.split_once('/').unwrap_or((factor, "1"));
                term.numerator *= number(above);
                term.denominator *= number(below);
            }
        }
        term
    }

    fn divides(&self, other: &Term) -> bool {
        let within = |(name, exponent)| other.powers.get(name) >= Some(exponent);
        self.component == other.component
            && self.powers.iter().all(within)
            && other.numerator.is_multiple_of(&self.numerator)
    }

    /// The gcd of the coefficients times the lcm of the monomials.
    fn gcd_term(&self, other: &Term) -> Option<Term> {
        let mut term = (self.component == other.component).then(|| self.clone())?;
        term.numerator = self.numerator.gcd(&other.numerator);
        for (name, &exponent) in &other.powers {
            let entry = term.powers.entry(name.clone()).or_default();
            *entry = exponent.max(*entry);
        }
        Some(term)
    }
}
