//! The monomial test: saturation by one variable at a time.
//!
//! Under a reverse lexicographic ordering, a homogeneous ideal is saturated by the last variable
//! once each basis element is divided by it as often as possible (Bayer and Stillman). A variable
//! in no leading monomial is no zero divisor, so one basis usually settles several variables.

use crate::basis::{Method, Options, contains, standard_basis};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::monomial::{MonomialOrder, WeightRow, degree, lcm, push_product, quotient};
use crate::poly::{Poly, PolyRing};

/// The work that may go into making a monomial smaller once the verdict stands.
const SHRINKING_WORK: u64 = 1 << 22;

/// The monomial of least degree among the elements that have one term.
pub fn evident(elements: &[Poly]) -> Option<&[u32]> {
    let single = elements.iter().filter(|g| g.term_count() == 1);
    single.map(|g| g.term(0).1).min_by_key(|m| degree(m))
}

/// A monomial in the ideal of a `dp` Gröbner basis over a field, if there is any.
pub fn find_monomial(
    ring: &PolyRing,
    basis: &[Poly],
    control: &Control,
) -> Result<Option<Vec<u32>>> {
    let Some(mut monomial) = saturate(ring, basis, control)? else {
        return Ok(None);
    };
    control.within(SHRINKING_WORK, || {
        shrink(ring, basis, &mut monomial, control)
    })?;
    Ok(Some(monomial))
}

fn saturate(ring: &PolyRing, basis: &[Poly], control: &Control) -> Result<Option<Vec<u32>>> {
    let n = ring.variables();
    let homogenise = |g: &Poly| g.homogenised(degree, control);
    let mut basis: Vec<Poly> = basis.iter().map(homogenise).collect::<Result<_>>()?;
    // Saturating by the open variables gives the whole saturation, and `factor` times the present
    // ideal lies in the given one.
    let mut open: Vec<usize> = (0..n).collect();
    let mut factor = vec![0; n + 2];
    // With a homogeneous basis the new variable does not occur, and the one before it is last.
    if basis.iter().flat_map(Poly::monomials).all(|m| m[n] == 0) {
        open.pop();
    }
    loop {
        if let Some(monomial) = evident(&basis) {
            let mut product = multiply(&factor, monomial)?;
            product.remove(n);
            return Ok(Some(product));
        }
        // Binomials reduce a monomial to a term and never to zero.
        if basis.len() == 1 || basis.iter().all(|g| g.term_count() == 2) {
            return Ok(None);
        }
        control.tick((2 * n * basis.len()) as u64)?;
        let uses = |&variable: &usize| basis.iter().filter(|g| g.term(0).1[variable] > 0).count();
        open.retain(|variable| uses(variable) > 0);
        if open.is_empty() {
            return Ok(None);
        }
        open.sort_by_cached_key(uses);
        let ring = PolyRing::anonymous(ring.ground.clone(), 0, ending_with(&open, n + 1));
        open.pop();
        let mut removed = vec![0; n + 2];
        for g in &mut basis {
            let (content, rest) = split_content(g, control)?;
            removed = lcm(&removed, &content);
            *g = ring.collect(&rest, control)?;
        }
        factor = multiply(&factor, &removed)?;
        let options = Options {
            method: Method::Mora,
            ..Options::default()
        };
        basis = standard_basis(&ring, &basis, &options, control)?;
    }
}

fn multiply(a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
    let mut product = Vec::with_capacity(a.len());
    push_product(a, b, &mut product)?;
    Ok(product)
}

/// The largest monomial that divides a non-zero polynomial, and the quotient.
fn split_content(g: &Poly, control: &Control) -> Result<(Vec<u32>, Poly)> {
    let mut content = g.term(0).1.to_vec();
    for m in g.monomials() {
        control.tick(8 + 2 * m.len() as u64)?;
        content.iter_mut().zip(m).for_each(|(a, &b)| *a = b.min(*a));
    }
    let mut rest = Poly::zero(content.len() - 1);
    for (c, m) in g.terms() {
        rest.push(c.clone(), &quotient(m, &content));
    }
    Ok((content, rest))
}

/// The degree reverse lexicographic ordering in which these variables come last.
fn ending_with(last: &[usize], variables: usize) -> MonomialOrder {
    let mut sequence: Vec<usize> = (0..variables).filter(|i| !last.contains(i)).collect();
    sequence.extend(last);
    let ties = sequence[1..].iter().rev();
    let ties = ties.map(|&variable| WeightRow::dense(variable, [Int::Small(-1)]));
    let degree = WeightRow::dense(0, vec![Int::ONE; variables]);
    MonomialOrder::new(variables, std::iter::once(degree).chain(ties).collect())
}

/// Lowers each exponent of a monomial as far as it stays in the ideal, by bisection.
fn shrink(ring: &PolyRing, basis: &[Poly], monomial: &mut [u32], control: &Control) -> Result<()> {
    for variable in 0..ring.variables() {
        let mut low = 0;
        while low < monomial[variable] {
            let mut trial = monomial.to_vec();
            trial[variable] = low.midpoint(monomial[variable]);
            if contains(ring, basis, &ring.term(ring.ground.one(), &trial), control)? {
                monomial[variable] = trial[variable];
            } else {
                low = trial[variable] + 1;
            }
        }
    }
    Ok(())
}
