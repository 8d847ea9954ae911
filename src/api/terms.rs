//! Terms in and out, without text: one at a time, or packed into arrays.

use std::borrow::Cow;

use num_bigint::BigInt;

use super::{Context, Module, Polynomial, Ring, invalid};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Coeff, GroundKind, Int, Rationals};
use crate::monomial::{checked_exponent, component, exponents};
use crate::poly::{Poly, PolyRing};
use crate::text::limits::{MAX_INTEGER_BITS, exceeded};

/// One term with an integer or a fraction as its coefficient.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    /// The numerator of the coefficient. A residue comes out least and non-negative.
    pub numerator: BigInt,
    /// Its denominator, which must be a unit of the ground ring.
    pub denominator: BigInt,
    /// One exponent for each variable.
    pub exponents: Vec<u32>,
    /// 0 in a polynomial; in a vector the i of `gen(i)`, counted from 1.
    pub component: u32,
}

impl Term {
    /// A term of a polynomial, with the denominator 1.
    pub fn new(numerator: impl Into<BigInt>, exponents: impl Into<Vec<u32>>) -> Term {
        Term {
            numerator: numerator.into(),
            denominator: 1.into(),
            exponents: exponents.into(),
            component: 0,
        }
    }
}

/// The terms of some generators, one after the other in four arrays, as the C API has them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PackedTerms<'a> {
    /// For each generator, its number of terms.
    pub lengths: Cow<'a, [usize]>,
    /// For each term, one exponent for each variable and then the component, as in [`Term`].
    pub monomials: Cow<'a, [u32]>,
    /// For each term, two numbers of limbs: that of the numerator, negated for a negative one,
    /// and that of the denominator, where 0 stands for the denominator 1.
    pub sizes: Cow<'a, [i32]>,
    /// The magnitudes of those numerators and denominators, least significant limb first.
    pub limbs: Cow<'a, [u64]>,
}

impl<'a> PackedTerms<'a> {
    /// Terms in the caller's arrays.
    pub fn new(
        lengths: &'a [usize],
        monomials: &'a [u32],
        sizes: &'a [i32],
        limbs: &'a [u64],
    ) -> PackedTerms<'a> {
        PackedTerms {
            lengths: lengths.into(),
            monomials: monomials.into(),
            sizes: sizes.into(),
            limbs: limbs.into(),
        }
    }

    fn check_lengths(&self, stride: usize) -> Result<()> {
        let terms: u128 = self.lengths.iter().map(|&length| length as u128).sum();
        let sizes = self.sizes.iter();
        let limbs: u128 = sizes.map(|size| u128::from(size.unsigned_abs())).sum();
        for (name, found, needed) in [
            ("monomials", self.monomials.len(), terms * stride as u128),
            ("sizes", self.sizes.len(), 2 * terms),
            ("limbs", self.limbs.len(), limbs),
        ] {
            if found as u128 != needed {
                return Err(invalid(format!(
                    "`{name}` has {found} entries, and the terms need {needed}"
                )));
            }
        }
        Ok(())
    }
}

/// Checks the exponents and the component of a monomial from outside.
pub(super) fn check_monomial(rank: u32, monomial: &[u32]) -> Result<()> {
    checked_exponent(
        exponents(monomial)
            .iter()
            .copied()
            .max()
            .unwrap_or(0)
            .into(),
    )?;
    let index = component(monomial);
    if !(rank.min(1)..=rank).contains(&index) {
        return Err(invalid(match rank {
            0 => format!("a term of a polynomial has the component {index}, and not 0"),
            _ => format!("the component {index} is out of the range from 1 to {rank}"),
        }));
    }
    Ok(())
}

/// Checks a term from outside, and appends it.
fn push_term(
    ring: &PolyRing,
    rank: u32,
    [numerator, denominator]: [Int; 2],
    monomial: &[u32],
    terms: &mut Poly,
    control: &Control,
) -> Result<()> {
    if numerator.bits().max(denominator.bits()) > MAX_INTEGER_BITS {
        return Err(exceeded(
            "the length of an integer in bits",
            MAX_INTEGER_BITS,
        ));
    }
    control.tick(monomial.len() as u64 + 8 * numerator.words() * denominator.words())?;
    check_monomial(rank, monomial)?;
    let ground = &*ring.ground;
    let coefficient = if denominator.is_one() {
        ground.integer(&numerator)
    } else if ground.kind() == GroundKind::Rationals && !denominator.is_zero() {
        Rationals::fraction(&numerator, &denominator)
    } else {
        let inverse = ground.inverse(&ground.integer(&denominator), control)?;
        let no_unit = || invalid(format!("a denominator is not a unit of {ground}"));
        ground.mul(&ground.integer(&numerator), &inverse.ok_or_else(no_unit)?)
    };
    terms.push(coefficient, monomial);
    Ok(())
}

/// Fails unless each coefficient is an integer or a fraction.
fn check_numeric(ring: &PolyRing) -> Result<()> {
    if ring.ground.kind() != GroundKind::Other {
        return Ok(());
    }
    let ground = &ring.ground;
    let message = format!("the coefficients of {ground} are not numbers; take them as text");
    Err(Error::new(ErrorKind::Unable, message))
}

fn pack(ring: &PolyRing, list: &[Poly], control: &Control) -> Result<PackedTerms<'static>> {
    check_numeric(ring)?;
    let count: usize = list.iter().map(Poly::term_count).sum();
    let words = |c: &Coeff| c.numerator().words() + c.denominator().words() - 1;
    let words: u64 = list.iter().flat_map(Poly::coefficients).map(words).sum();
    let stride = ring.variables() + 1;
    control.reserve(4 * count * (stride + 4) + 8 * words as usize)?;
    let mut monomials = Vec::with_capacity(count * stride);
    let mut sizes = Vec::with_capacity(2 * count);
    let mut limbs = Vec::with_capacity(words as usize + count);
    for (coefficient, monomial) in list.iter().flat_map(Poly::terms) {
        control.tick(stride as u64 + coefficient.words())?;
        monomials.extend_from_slice(monomial);
        let denominator = Some(coefficient.denominator()).filter(|d| !d.is_one());
        for number in [coefficient.numerator(), denominator.unwrap_or(&Int::ZERO)] {
            let start = limbs.len();
            number.push_limbs(&mut limbs);
            let size = i32::try_from(limbs.len() - start);
            let size = size.map_err(|_| exceeded("the number of limbs", i32::MAX))?;
            sizes.push(if number.is_negative() { -size } else { size });
        }
    }
    Ok(PackedTerms {
        lengths: list.iter().map(Poly::term_count).collect(),
        monomials: monomials.into(),
        sizes: sizes.into(),
        limbs: limbs.into(),
    })
}

impl Module {
    /// The module of this rank, or for rank 0 the ideal, whose generators have these terms. They
    /// may come in any order, with repeats and zeros; largest first takes linear time.
    pub fn from_packed(
        context: &Context,
        ring: &Ring,
        rank: u32,
        packed: &PackedTerms<'_>,
    ) -> Result<Module> {
        Module::checked_rank(rank as usize)?;
        let raw = ring.raw();
        packed.check_lengths(raw.variables() + 1)?;
        let monomials = packed.monomials.chunks_exact(raw.variables() + 1);
        let mut all = monomials.zip(packed.sizes.chunks_exact(2));
        let mut limbs = &packed.limbs[..];
        let mut integer = |size: i32| {
            let own;
            (own, limbs) = limbs.split_at(size.unsigned_abs() as usize);
            Int::from_limbs(size < 0, own)
        };
        context.run(|control| {
            control
                .reserve(size_of_val(&*packed.limbs) + size_of::<Poly>() * packed.lengths.len())?;
            let mut generators = Vec::with_capacity(packed.lengths.len());
            for &length in packed.lengths.iter() {
                raw.reserve_terms(length, control)?;
                control.tick(8)?;
                let mut terms = raw.zero();
                for (monomial, sizes) in all.by_ref().take(length) {
                    let numerator = integer(sizes[0]);
                    let fraction = match sizes[1] {
                        0 => [numerator, Int::ONE],
                        size => [numerator, integer(size)],
                    };
                    push_term(raw, rank, fraction, monomial, &mut terms, control)?;
                }
                generators.push(raw.collect(&terms, control)?);
            }
            Ok(Module::wrap(ring, rank, generators))
        })
    }

    /// The terms of each generator, largest first. The ground ring is ZZ, ZZ/m, GF(p) or QQ. Who
    /// keeps the terms must keep the list's [`Module::cut`] too.
    pub fn to_packed(&self, context: &Context) -> Result<PackedTerms<'static>> {
        let list = self.polynomials("an element whose terms are wanted")?;
        context.run(|control| pack(self.ring().raw(), list, control))
    }
}

impl Polynomial {
    /// The sum of some terms: a vector of this rank, or for rank 0 a polynomial.
    pub fn from_terms(
        context: &Context,
        ring: &Ring,
        rank: u32,
        terms: impl IntoIterator<Item = Term>,
    ) -> Result<Polynomial> {
        Module::checked_rank(rank as usize)?;
        let raw = ring.raw();
        context.run(|control| {
            let mut sum = raw.zero();
            for term in terms {
                let (mut monomial, needed) = (term.exponents, raw.variables());
                if monomial.len() != needed {
                    let found = monomial.len();
                    return Err(invalid(format!(
                        "a term has {found} exponents, and the ring has {needed} variables"
                    )));
                }
                monomial.push(term.component);
                if sum.term_count().is_power_of_two() {
                    raw.reserve_terms(sum.term_count(), control)?;
                }
                let fraction = [term.numerator.into(), term.denominator.into()];
                push_term(raw, rank, fraction, &monomial, &mut sum, control)?;
            }
            Ok(Polynomial::wrap(ring, rank, raw.collect(&sum, control)?))
        })
    }

    /// The terms, largest first. The ground ring is ZZ, ZZ/m, GF(p) or QQ.
    pub fn terms(&self) -> Result<impl DoubleEndedIterator<Item = Term> + ExactSizeIterator> {
        check_numeric(self.ring().raw())?;
        let terms = self.exact("an element whose terms are wanted")?.terms();
        Ok(terms.map(|(coefficient, monomial)| Term {
            numerator: coefficient.numerator().to_big().into_owned(),
            denominator: coefficient.denominator().to_big().into_owned(),
            exponents: exponents(monomial).to_vec(),
            component: component(monomial),
        }))
    }

    /// The terms as in [`Module::to_packed`], with one entry in `lengths`.
    pub fn to_packed(&self, context: &Context) -> Result<PackedTerms<'static>> {
        let list = std::slice::from_ref(self.exact("an element whose terms are wanted")?);
        context.run(|control| pack(self.ring().raw(), list, control))
    }
}
