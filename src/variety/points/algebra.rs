//! A finite algebra by its multiplication matrices, and characteristic polynomials in it.

use std::collections::HashMap;

use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Rationals};
use crate::polyhedra::lower_hull;
use crate::variety::coefficients::{Domain, Fraction, Place, Sum, Terms, import};
use crate::variety::staircase::{self, divides};
use crate::variety::system::System;

/// A linear form on the algebra: its numerators on the standard monomials, and their denominator.
type Form<D> = Vec<<D as Domain>::Element>;

/// Multiplication by a variable: the images of the standard monomials, over one denominator.
struct Matrix<D: Domain> {
    images: Vec<Vec<(u32, D::Element)>>,
    denominator: D::Element,
}

pub struct Algebra<'a, D: Domain> {
    domain: &'a D,
    length: usize,
    matrices: Vec<Matrix<D>>,
    /// Absent where the characteristic is too small for Newton's identities.
    trace: Option<Form<D>>,
}

/// The characteristic polynomial of `scale` times an element, lowest term first, up to a factor.
pub struct Characteristic<D: Domain> {
    pub coefficients: Vec<D::Element>,
    scale: D::Element,
}

impl<D: Domain> Characteristic<D> {
    /// Minus the valuations of the element's values, with their multiplicities.
    pub fn weights(&self, domain: &D, place: Place) -> Vec<(Coeff, u64)> {
        let terms = (0..)
            .zip(&self.coefficients)
            .filter(|x| !domain.is_zero(x.1));
        let shift = domain.value(&self.scale, place);
        let slope = |[run, rise]: [i64; 2]| {
            (
                Rationals::fraction(&(rise + shift * run).into(), &run.into()),
                run as u64,
            )
        };
        let edges = lower_hull(terms.map(|(i, c)| [i, domain.value(c, place)]));
        edges.into_iter().map(slope).collect()
    }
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

    pub fn length(&self) -> usize {
        self.length
    }

    /// The form f ↦ form(x^u·f), not in lowest terms.
    fn shifted(&self, mut form: Form<D>, u: &[u32], control: &Control) -> Result<Form<D>> {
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

    fn fraction(&self, form: Form<D>, control: &Control) -> Result<Fraction<D>> {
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

    pub fn characteristic(&self, u: &[u32], control: &Control) -> Result<Characteristic<D>> {
        match &self.trace {
            Some(trace) => self.by_power_sums(trace, u, control),
            None => self.by_minors(u, control),
        }
    }

    /// By Newton's identities, `k·c[k] = -Σ c[k-i]·s[i]`.
    fn by_power_sums(
        &self,
        trace: &Form<D>,
        u: &[u32],
        control: &Control,
    ) -> Result<Characteristic<D>> {
        let domain = self.domain;
        let (mut form, mut sums) = (trace.clone(), Sum::new(domain, self.length));
        let mut coefficients = vec![domain.integer(1)];
        let mut lowest = 0;
        for k in 1..=self.length {
            form = self.shifted(form, u, control)?;
            // To cancel costs as much as a step, so it waits until the denominator has grown.
            if domain.words(&form[self.length]) > lowest + lowest / 4 + 2 {
                domain.shrink(&mut form, control)?;
                lowest = domain.words(&form[self.length]);
            }
            let mut sum = [form[0].clone(), form[self.length].clone()];
            domain.shrink(&mut sum, control)?;
            let factor = sums.extend_to(&sum[1], control)?;
            sums.row[k - 1] = domain.mul(&sum[0], &factor);
            let pairs = coefficients.iter().zip(sums.row[..k].iter().rev());
            let mut total = Sum::new(domain, 1);
            total.row[0] = domain.dot(pairs.map(<[_; 2]>::from), control)?;
            let divisor = domain.mul(&domain.integer(-(k as i64)), &sums.row[self.length]);
            let next = total.over(&divisor, control)?;
            if !domain.is_one(&next.denominator) {
                control.tick(
                    k as u64 * domain.words(&coefficients[0]) * domain.words(&next.denominator),
                )?;
                coefficients
                    .iter_mut()
                    .for_each(|c| *c = domain.mul(c, &next.denominator));
            }
            let numerator = next.entries.into_iter().next();
            coefficients.push(numerator.map_or(domain.integer(0), |x| x.1));
        }
        coefficients.reverse();
        let scale = domain.integer(1);
        Ok(Characteristic {
            coefficients,
            scale,
        })
    }

    /// By Berkowitz's recursion on the principal minors, which divides by nothing.
    fn by_minors(&self, u: &[u32], control: &Control) -> Result<Characteristic<D>> {
        let (domain, mut rows) = (self.domain, Vec::new());
        for place in 0..self.length {
            let mut form = Sum::new(domain, self.length).row;
            form[place] = domain.integer(1);
            rows.push(self.fraction(self.shifted(form, u, control)?, control)?);
        }
        let matrix = Matrix::of(domain, &Vec::from_iter(&rows), control)?;
        let mut coefficients = vec![domain.integer(1)];
        for k in 0..self.length {
            let mut vector = vec![domain.integer(0); k + 1];
            vector[k] = domain.integer(1);
            let mut factors = vec![domain.integer(1)];
            for _ in 0..=k {
                let image = matrix.images[..=k]
                    .iter()
                    .map(|row| dot(domain, row, &vector, control));
                vector = image.collect::<Result<_>>()?;
                factors.extend(vector.pop().map(|last| domain.neg(&last)));
            }
            let mut product = vec![domain.integer(0); k + 2];
            for (shift, c) in coefficients.iter().enumerate() {
                for (entry, factor) in product[shift..].iter_mut().zip(&factors) {
                    control.tick(domain.words(c) * domain.words(factor))?;
                    domain.add_product(entry, c, factor);
                }
            }
            coefficients = product;
        }
        coefficients.reverse();
        let scale = matrix.denominator;
        Ok(Characteristic {
            coefficients,
            scale,
        })
    }
}

impl<D: Domain> Matrix<D> {
    fn of(domain: &D, rows: &[&Fraction<D>], control: &Control) -> Result<Self> {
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
fn dot<D: Domain>(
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
