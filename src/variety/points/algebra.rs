//! A finite algebra by its multiplication matrices.

use std::collections::HashMap;

use crate::control::Control;
use crate::error::Result;
use crate::variety::coefficients::{Domain, Fraction, Sum, Terms, import};
use crate::variety::staircase::{self, divides};
use crate::variety::system::System;

/// A linear form on the algebra: its numerators on the standard monomials, and their denominator.
pub type Form<D> = Vec<<D as Domain>::Element>;

/// Multiplication by a variable: the images of the standard monomials, over one denominator.
pub struct Matrix<D: Domain> {
    pub images: Vec<Vec<(u32, D::Element)>>,
    pub denominator: D::Element,
}

pub struct Algebra<'a, D: Domain> {
    pub domain: &'a D,
    pub length: usize,
    matrices: Vec<Matrix<D>>,
    /// Absent where the characteristic is too small for Newton's identities.
    pub trace: Option<Form<D>>,
}

fn times(monomial: &[u32], variable: usize) -> Vec<u32> {
    let mut product = monomial.to_vec();
    product[variable] += 1;
    product
}

fn over(monomial: &[u32], variable: usize) -> Option<Vec<u32>> {
    let mut quotient = monomial.to_vec();
    quotient[variable] = quotient[variable].checked_sub(1)?;
    Some(quotient)
}

/// The normal forms of the standard monomials and of those on their border.
fn normal_forms<D: Domain>(
    domain: &D,
    basis: &[Terms<D>],
    standard: &[Vec<u32>],
    control: &Control,
) -> Result<HashMap<Vec<u32>, Fraction<D>>> {
    let n = standard[0].len();
    let units = (0..).map(|place| Fraction::unit(domain, place));
    let mut forms: HashMap<Vec<u32>, Fraction<D>> = standard.iter().cloned().zip(units).collect();
    let border = standard
        .iter()
        .flat_map(|m| (0..n).map(move |i| times(m, i)));
    let mut open: Vec<Vec<u32>> = border.collect();
    while let Some(m) = open.pop() {
        control.tick((n * (8 + basis.len())) as u64)?;
        if forms.contains_key(&m) {
            continue;
        }
        let g = basis.iter().find(|g| divides(&g[0].0, &m));
        let g = g.expect("the monomial is not standard");
        let (terms, divisor): (Vec<(Vec<u32>, &D::Element)>, _) =
            match (0..n).find(|&i| m[i] > g[0].0[i]) {
                None => (
                    g[1..].iter().map(|x| (x.0.clone(), &x.1)).collect(),
                    domain.neg(&g[0].1),
                ),
                Some(i) => {
                    let smaller = over(&m, i).expect("the variable occurs");
                    let Some(form) = forms.get(&smaller) else {
                        open.extend([m, smaller]);
                        continue;
                    };
                    let term = form
                        .entries
                        .iter()
                        .map(|(place, c)| (times(&standard[*place as usize], i), c));
                    (term.collect(), form.denominator.clone())
                }
            };
        let missing = terms
            .iter()
            .map(|x| &x.0)
            .filter(|&x| !forms.contains_key(x));
        let missing: Vec<Vec<u32>> = missing.cloned().collect();
        if !missing.is_empty() {
            open.push(m);
            open.extend(missing);
            continue;
        }
        let mut sum = Sum::new(domain, standard.len());
        for (monomial, c) in terms {
            sum.add(c, &forms[&monomial], control)?;
        }
        forms.insert(m, sum.over(&divisor, control)?);
    }
    Ok(forms)
}

impl<'a, D: Domain> Algebra<'a, D> {
    /// The quotient by a `dp` basis of a proper ideal.
    pub fn new(domain: &'a D, basis: &System, control: &Control) -> Result<Self> {
        let standard = staircase::standard(&basis.leads(), basis.variables, control)?;
        let forms = normal_forms(domain, &import(domain, basis, control)?, &standard, control)?;
        let matrix = |variable| {
            let images: Vec<_> = standard
                .iter()
                .map(|m| &forms[&times(m, variable)])
                .collect();
            Matrix::of(domain, &images, control)
        };
        let mut algebra = Algebra {
            domain,
            length: standard.len(),
            matrices: (0..basis.variables).map(matrix).collect::<Result<_>>()?,
            trace: None,
        };
        if (1..=standard.len() as i64).all(|k| !domain.is_zero(&domain.integer(k))) {
            algebra.trace = Some(algebra.trace_form(&standard, control)?);
        }
        Ok(algebra)
    }

    /// The form f ↦ form(x^u·f), not in lowest terms.
    pub fn shifted(&self, mut form: Form<D>, u: &[u32], control: &Control) -> Result<Form<D>> {
        let domain = self.domain;
        for (matrix, &exponent) in self.matrices.iter().zip(u) {
            for _ in 0..exponent {
                let mut image = Vec::with_capacity(form.len());
                for entries in &matrix.images {
                    image.push(dot(domain, entries, &form, control)?);
                }
                image.push(domain.mul(&form[self.length], &matrix.denominator));
                form = image;
            }
        }
        Ok(form)
    }

    pub fn fraction(&self, form: Form<D>, control: &Control) -> Result<Fraction<D>> {
        let mut sum = Sum::new(self.domain, 0);
        sum.row = form;
        sum.over(&self.domain.integer(1), control)
    }

    /// The trace of f sums the coefficient of b in b·f over the standard monomials b. Horner's
    /// scheme, on the tree that removes the first variable, needs one product for each.
    fn trace_form(&self, standard: &[Vec<u32>], control: &Control) -> Result<Form<D>> {
        let (domain, one) = (self.domain, self.domain.integer(1));
        let mut partial: HashMap<Vec<u32>, Sum<'_, D>> = HashMap::new();
        for (place, m) in standard.iter().enumerate().rev() {
            let mut sum = partial
                .remove(m)
                .unwrap_or_else(|| Sum::new(domain, self.length));
            sum.add(&one, &Fraction::unit(domain, place as u32), control)?;
            let Some((i, parent)) = (0..m.len()).find_map(|i| Some((i, over(m, i)?))) else {
                return Ok(sum.row);
            };
            let form = self.shifted(sum.row, &times(&standard[0], i), control)?;
            let sum = partial
                .entry(parent)
                .or_insert_with(|| Sum::new(domain, self.length));
            sum.add(&one, &self.fraction(form, control)?, control)?;
        }
        unreachable!("the first standard monomial is 1")
    }
}

impl<D: Domain> Matrix<D> {
    pub fn of(domain: &D, rows: &[&Fraction<D>], control: &Control) -> Result<Self> {
        let mut common = Sum::new(domain, 0);
        for row in rows {
            common.extend_to(&row.denominator, control)?;
        }
        let mut images = Vec::new();
        for row in rows {
            let factor = common.extend_to(&row.denominator, control)?;
            control.tick(row.entries.len() as u64 * domain.words(&factor).pow(2))?;
            images.push(
                row.entries
                    .iter()
                    .map(|(i, c)| (*i, domain.mul(c, &factor)))
                    .collect(),
            );
        }
        let denominator = common.row.swap_remove(0);
        Ok(Matrix {
            images,
            denominator,
        })
    }
}

/// The product with a dense vector, which is zero past its end.
pub fn dot<D: Domain>(
    domain: &D,
    sparse: &[(u32, D::Element)],
    dense: &[D::Element],
    control: &Control,
) -> Result<D::Element> {
    if let [(place, c)] = sparse
        && let Some(entry) = dense.get(*place as usize)
    {
        control.tick(domain.words(c) * domain.words(entry))?;
        return Ok(domain.mul(c, entry));
    }
    let pairs = sparse
        .iter()
        .filter_map(|(place, c)| Some([c, dense.get(*place as usize)?]));
    domain.dot(pairs, control)
}
