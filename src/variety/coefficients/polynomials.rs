//! Dense polynomials in t, lowest term first.

use std::mem::{swap, take};

use super::{Domain, Place};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Coeff;
use crate::variety::limits::DEGREE;

/// A ring that polynomials can have their coefficients in.
pub trait Scalars: Domain + Sized {
    /// The quotient, if there is one.
    fn divide(
        &self,
        a: &Self::Element,
        b: &Self::Element,
        control: &Control,
    ) -> Result<Option<Self::Element>>;

    /// Adds the product of two non-zero polynomials to a list that is long enough.
    fn add_convolution(&self, sum: &mut [Self::Element], a: &[Self::Element], b: &[Self::Element]) {
        add_by_terms(self, sum, a, b);
    }

    /// As [`reduce`].
    fn reduce(
        &self,
        a: &mut Vec<Self::Element>,
        b: &[Self::Element],
        control: &Control,
    ) -> Result<Vec<Self::Element>> {
        reduce(self, a, b, control)
    }

    /// a/b, if that is a polynomial.
    fn quotient(
        &self,
        a: &[Self::Element],
        b: &[Self::Element],
        control: &Control,
    ) -> Result<Option<Vec<Self::Element>>> {
        quotient(self, a, b, control)
    }

    /// The gcd of two non-zero polynomials, as [`Domain::shrink`] leaves it. This one needs a field.
    fn gcd(
        &self,
        a: &[Self::Element],
        b: &[Self::Element],
        control: &Control,
    ) -> Result<Vec<Self::Element>> {
        let (mut a, mut b) = (a.to_vec(), b.to_vec());
        while !b.is_empty() {
            self.reduce(&mut a, &b, control)?;
            swap(&mut a, &mut b);
        }
        self.shrink(&mut a, control)?;
        Ok(a)
    }
}

pub fn add_by_terms<D: Domain>(
    scalars: &D,
    sum: &mut [D::Element],
    a: &[D::Element],
    b: &[D::Element],
) {
    for (shift, x) in a.iter().enumerate().filter(|x| !scalars.is_zero(x.1)) {
        (sum[shift..].iter_mut().zip(b)).for_each(|(entry, y)| scalars.add_product(entry, x, y));
    }
}

pub fn trim<D: Domain>(scalars: &D, f: &mut Vec<D::Element>) {
    while f.last().is_some_and(|c| scalars.is_zero(c)) {
        f.pop();
    }
}

/// Takes multiples of b off a, as long as the leading coefficients divide. Gives their factor.
fn reduce<D: Scalars>(
    scalars: &D,
    a: &mut Vec<D::Element>,
    b: &[D::Element],
    control: &Control,
) -> Result<Vec<D::Element>> {
    let (lead, tail) = b.split_last().expect("a non-zero divisor");
    let mut quotient = vec![scalars.integer(0); (a.len() + 1).saturating_sub(b.len())];
    while let Some(shift) = a.len().checked_sub(b.len()) {
        let Some(factor) = scalars.divide(&a[a.len() - 1], lead, control)? else {
            break;
        };
        control.tick(b.len() as u64 * scalars.words(&factor) * scalars.words(lead))?;
        let negated = scalars.neg(&factor);
        a.pop();
        (a[shift..].iter_mut().zip(tail)).for_each(|(x, y)| scalars.add_product(x, &negated, y));
        trim(scalars, a);
        quotient[shift] = factor;
    }
    Ok(quotient)
}

pub fn quotient<D: Scalars>(
    scalars: &D,
    a: &[D::Element],
    b: &[D::Element],
    control: &Control,
) -> Result<Option<Vec<D::Element>>> {
    let mut rest = a.to_vec();
    let quotient = scalars.reduce(&mut rest, b, control)?;
    Ok(rest.is_empty().then_some(quotient))
}

pub struct Polynomials<D>(pub D);

impl<D: Scalars> Polynomials<D> {
    fn order(&self, a: &[D::Element]) -> usize {
        a.iter().take_while(|c| self.0.is_zero(c)).count()
    }

    /// Divides by the common factor of positive degree.
    fn cancel(&self, row: &mut [Vec<D::Element>], control: &Control) -> Result<()> {
        let entries = row.iter().filter(|f| !f.is_empty());
        let shift = entries.map(|f| self.order(f)).min().unwrap_or(0);
        (row.iter_mut().filter(|f| !f.is_empty())).for_each(|f| drop(f.drain(..shift)));
        let entries = row.iter().filter(|f| !f.is_empty());
        let Some(least) = entries.clone().min_by_key(|f| f.len() - self.order(f)) else {
            return Ok(());
        };
        let mut common = least[self.order(least)..].to_vec();
        self.0.shrink(&mut common, control)?;
        // A first guess from two entries mostly divides all.
        if let Some(other) = entries
            .rev()
            .find(|f| common.len() > 1 && !std::ptr::eq(*f, least))
        {
            common = self.0.gcd(other, &common, control)?;
        }
        let mut quotients = Vec::new();
        while common.len() > 1 {
            let Some(f) = row.get(quotients.len()) else {
                row.swap_with_slice(&mut quotients);
                break;
            };
            match self.0.quotient(f, &common, control)? {
                Some(quotient) => quotients.push(quotient),
                None => (common, quotients) = (self.0.gcd(f, &common, control)?, Vec::new()),
            }
        }
        Ok(())
    }
}

impl<D: Scalars> Domain for Polynomials<D> {
    type Element = Vec<D::Element>;

    fn integer(&self, n: i64) -> Self::Element {
        let constant = Some(self.0.integer(n));
        Vec::from_iter(constant.filter(|c| !self.0.is_zero(c)))
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        a.is_empty()
    }

    fn is_one(&self, a: &Self::Element) -> bool {
        matches!(&a[..], [c] if self.0.is_one(c))
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        a.iter().map(|c| self.0.neg(c)).collect()
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        let mut product = Vec::new();
        self.add_product(&mut product, a, b);
        product
    }

    fn add_product(&self, sum: &mut Self::Element, a: &Self::Element, b: &Self::Element) {
        if !a.is_empty() && !b.is_empty() {
            sum.resize(sum.len().max(a.len() + b.len() - 1), self.0.integer(0));
            let (i, j) = (self.order(a), self.order(b));
            self.0.add_convolution(&mut sum[i + j..], &a[i..], &b[j..]);
            trim(&self.0, sum);
        }
    }

    fn words(&self, a: &Self::Element) -> u64 {
        (a.get(a.len() / 2)).map_or(1, |c| 1 + a.len() as u64 * self.0.words(c))
    }

    fn shrink(&self, row: &mut [Self::Element], control: &Control) -> Result<()> {
        self.cancel(row, control)?;
        let lengths: Vec<usize> = row.iter().map(Vec::len).collect();
        let mut all: Vec<D::Element> = row.iter_mut().flat_map(take).collect();
        self.0.shrink(&mut all, control)?;
        let mut all = all.into_iter();
        (row.iter_mut().zip(lengths)).for_each(|(f, length)| f.extend(all.by_ref().take(length)));
        Ok(())
    }

    fn value(&self, a: &Self::Element, place: Place) -> i64 {
        match place {
            Place::Zero => self.order(a) as i64,
            Place::Infinity => 1 - a.len() as i64,
        }
    }

    fn digit(&self, a: &Self::Element) -> Coeff {
        self.0.digit(&a[self.order(a)])
    }

    fn export(&self, a: &Self::Element) -> Vec<(Coeff, u32)> {
        let terms = a.iter().enumerate().rev().filter(|x| !self.0.is_zero(x.1));
        terms.map(|(i, c)| (self.0.digit(c), i as u32)).collect()
    }

    fn import(&self, list: &[Vec<(&Coeff, u32)>], control: &Control) -> Result<Vec<Self::Element>> {
        let constants: Vec<_> = list.iter().flatten().map(|x| vec![(x.0, 0)]).collect();
        let mut constants = self.0.import(&constants, control)?.into_iter();
        let dense = |terms: &Vec<(&Coeff, u32)>| {
            let top = terms.iter().map(|x| x.1 as usize).max().unwrap_or(0);
            DEGREE.check(top)?;
            control.tick(top as u64)?;
            let mut f = vec![self.0.integer(0); top + 1];
            (terms.iter().zip(&mut constants)).for_each(|(term, c)| f[term.1 as usize] = c);
            Ok(f)
        };
        list.iter().map(dense).collect()
    }
}
