//! Identities that prove a list to be a standard basis of a module.

use super::represent::represent;
use super::schreyer::{leading_syzygies, schreyer_ring, syzygy_basis};
use crate::basis::{Lifted, leading_term_lies_in};
use crate::control::Control;
use crate::error::Result;
use crate::monomial::{component, degree, exponents, push_product};
use crate::poly::{Poly, PolyRing};

/// The three parts. All rows of factors are vectors.
#[derive(Clone, Debug, Default)]
pub struct Certificate {
    pub basis: Vec<Poly>,
    /// `basis_units[i]·basis[i] = Σ basis_matrix[i][j]·generators[j]`.
    pub basis_units: Vec<Poly>,
    pub basis_matrix: Vec<Poly>,
    /// `generator_units[j]·generators[j] = Σ generator_matrix[j][i]·basis[i]`.
    pub generator_units: Vec<Poly>,
    pub generator_matrix: Vec<Poly>,
    /// `Σ pairs[k][i]·basis[i] = Σ pair_matrix[k][i]·basis[i]`. The products on the left share
    /// one leading monomial, and those on the right stay below it.
    pub pairs: Vec<Poly>,
    pub pair_matrix: Vec<Poly>,
}

/// The monomial `m·LM(basis[i])` for a monomial `m·gen(i)`.
fn image(basis: &[Poly], monomial: &[u32]) -> Result<Vec<u32>> {
    let lead = basis[component(monomial) as usize - 1].term(0).1;
    let mut product = Vec::new();
    push_product(exponents(monomial), lead, &mut product)?;
    product.push(component(lead));
    Ok(product)
}

impl Certificate {
    /// Adds the other two parts to a lifted basis of the generators.
    pub fn new(
        ring: &PolyRing,
        generators: &[Poly],
        lifted: Lifted,
        control: &Control,
    ) -> Result<Certificate> {
        let basis = &lifted.basis;
        let mut parts = Certificate::default();
        for row in &lifted.matrix {
            parts.basis_matrix.push(ring.vector(row, control)?);
        }
        for g in generators {
            let (unit, row) = match basis.iter().position(|b| ring.equal(b, g)) {
                Some(index) => (ring.one(), ring.one().in_component(index as u32 + 1)),
                None => {
                    let division = represent(ring, basis, g, control)?;
                    let division = division.expect("a basis generates its module");
                    (division.unit, ring.vector(&division.quotients, control)?)
                }
            };
            parts.generator_units.push(unit);
            parts.generator_matrix.push(row);
        }
        let schreyer = schreyer_ring(ring, basis, control)?;
        for syzygy in syzygy_basis(ring, &schreyer, basis, control)? {
            let top = image(basis, syzygy.term(0).1)?;
            let at_top = |m: &&[u32]| image(basis, m).is_ok_and(|image| image == top);
            let count = syzygy.monomials().take_while(at_top).count();
            let pair = syzygy.filter(|index, _| index < count);
            let rest = ring.neg(&syzygy.filter(|index, _| index >= count));
            parts.pairs.push(ring.collect(&pair, control)?);
            parts.pair_matrix.push(ring.collect(&rest, control)?);
        }
        (parts.basis, parts.basis_units) = (lifted.basis, lifted.units);
        Ok(parts)
    }

    /// Multiplies everything out, without the engine, and names the first part that fails.
    pub fn fault(
        &self,
        ring: &PolyRing,
        generators: &[Poly],
        control: &Control,
    ) -> Result<Option<String>> {
        let basis = &self.basis[..];
        if basis.iter().any(Poly::is_zero) {
            return Ok(Some("the basis has a zero".to_owned()));
        }
        let down = (&self.basis_units, &self.basis_matrix);
        let up = (&self.generator_units, &self.generator_matrix);
        for (role, targets, (units, rows), sources) in [
            ("basis element", basis, down, generators),
            ("generator", generators, up, basis),
        ] {
            for (index, target) in targets.iter().enumerate() {
                let holds = match (units.get(index), rows.get(index)) {
                    (Some(unit), Some(row)) if is_unit(ring, unit) => {
                        let multiple = ring.mul(unit, target, control)?;
                        stands_for(ring, row, sources, &multiple, control)?
                    }
                    _ => false,
                };
                if !holds {
                    return Ok(Some(format!("the identity of {role} {} fails", index + 1)));
                }
            }
        }
        self.criterion_fault(ring, control)
    }

    fn criterion_fault(&self, ring: &PolyRing, control: &Control) -> Result<Option<String>> {
        let basis = &self.basis[..];
        let schreyer = schreyer_ring(ring, basis, control)?;
        let pairs = schreyer.adopt(&self.pairs, control)?;
        for (index, pair) in pairs.iter().enumerate() {
            let holds = match self.pair_matrix.get(index) {
                Some(row) => {
                    let syzygy = ring.sub(&self.pairs[index], row, control)?;
                    stands_for(ring, &syzygy, basis, &ring.zero(), control)?
                        && is_bounded(ring, basis, pair, row, control)?
                }
                None => false,
            };
            if !holds {
                return Ok(Some(format!("the identity of pair {} fails", index + 1)));
            }
        }
        for needed in leading_syzygies(ring, basis, control)? {
            if !leading_term_lies_in(ring, &needed, &pairs, control)? {
                let index = needed.last_component();
                return Ok(Some(format!("a pair of basis element {index} is missing")));
            }
        }
        Ok(None)
    }
}

fn is_unit(ring: &PolyRing, f: &Poly) -> bool {
    (f.leading()).is_some_and(|(c, m)| degree(m) == 0 && ring.ground.is_one(c))
}

/// Whether a vector has one entry for each of `list`, and combines them to `value`.
fn stands_for(
    ring: &PolyRing,
    row: &Poly,
    list: &[Poly],
    value: &Poly,
    control: &Control,
) -> Result<bool> {
    if (row.monomials()).any(|m| !(1..=list.len()).contains(&(component(m) as usize))) {
        return Ok(false);
    }
    Ok(ring.equal(&ring.apply(row, list, control)?, value))
}

/// Whether the products of `pair` share one leading monomial, and those of `row` lie below it.
fn is_bounded(
    ring: &PolyRing,
    basis: &[Poly],
    pair: &Poly,
    row: &Poly,
    control: &Control,
) -> Result<bool> {
    let fits = |m: &[u32]| (1..=basis.len()).contains(&(component(m) as usize));
    if pair.is_zero() || !pair.monomials().chain(row.monomials()).all(fits) {
        return Ok(false);
    }
    let top = image(basis, pair.term(0).1)?;
    for (part, expected) in [
        (pair, std::cmp::Ordering::Equal),
        (row, std::cmp::Ordering::Less),
    ] {
        for monomial in part.monomials() {
            control.tick(4 * top.len() as u64)?;
            if ring.order.compare(&image(basis, monomial)?, &top) != expected {
                return Ok(false);
            }
        }
    }
    Ok(true)
}
