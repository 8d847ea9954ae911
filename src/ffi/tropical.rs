//! Initial ideals, tropical varieties and Gröbner cones.

use std::ffi::{c_char, c_int};
use std::ops::Deref;

use super::basis::ecart_basis;
use super::context::ecart_context;
use super::module::ecart_module;
use super::poly::ecart_poly;
use super::problem::ecart_problem;
use super::status::ecart_status;
use crate::api::{Convention, Module, Polynomial, Problem, Tropical, Weight, invalid};
use crate::error::Result;

/// An ideal over a field with a valuation v, prepared for tropical questions. The field is QQ with
/// a prime p, K((t)), or K with the trivial valuation, and its residue field k is GF(p) or K. A
/// weight is text such as "1,0,-1/2", with one rational number of any size for each polynomial
/// variable.
pub struct ecart_tropical;
handle!(ecart_tropical, Prepared);

pub(super) struct Prepared {
    ideal: Tropical,
    /// It may be empty.
    pub(super) symmetry: Module,
}

impl Prepared {
    fn new(ideal: Tropical, convention: &str, symmetry: Module) -> Result<Prepared> {
        let ideal = ideal.with_convention(match convention {
            "max" => Convention::Max,
            "min" => Convention::Min,
            other => Err(invalid(format!(
                "the convention is max or min, and not `{other:.40}`"
            )))?,
        });
        Ok(Prepared { ideal, symmetry })
    }
}

impl Deref for Prepared {
    type Target = Tropical;

    fn deref(&self) -> &Tropical {
        &self.ideal
    }
}

/// Frees a prepared ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_free(tropical: *mut ecart_tropical) {
    free!(tropical)
}

/// Prepares an ideal of QQ[x] or ZZ[x] with a `prime` such as "2", one of K[[t]][x] over a field
/// with "", or one of K[x] with "trivial". The `convention` is "max", where the term c * x^a with
/// the largest w.a - v(c) wins, or "min", where the least w.a + v(c) does. The ordering of the
/// ring breaks ties, and must be global in x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_new(
    ctx: *mut ecart_context,
    ideal: *const ecart_module,
    prime: *const c_char,
    convention: *const c_char,
    tropical: *mut *mut ecart_tropical,
) -> ecart_status {
    call!(ctx, ideal, prime, convention, tropical => {
        let symmetry = ideal.with_generators(Vec::new());
        let ideal = match prime {
            "" => Tropical::tadic(ctx, ideal)?,
            "trivial" => Tropical::trivial(ctx, ideal)?,
            _ => Tropical::padic(ctx, ideal, prime)?,
        };
        tropical.set(Prepared::new(ideal, convention, symmetry)?)
    })
}

/// As `ecart_problem_parse`, for a tropical question. Exponents may be negative, those of t may be
/// fractions, and with `valuation t` the ring has t as its series variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_problem_parse_tropical(
    ctx: *mut ecart_context,
    bytes: *const u8,
    count: usize,
    problem: *mut *mut ecart_problem,
) -> ecart_status {
    call!(ctx, bytes[count], problem => problem.set(Problem::parse_tropical(ctx, bytes)?))
}

/// Prepares the ideal of a problem, with the valuation, ramification and symmetry that it states.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_problem_tropical(
    ctx: *mut ecart_context,
    problem: *const ecart_problem,
    convention: *const c_char,
    tropical: *mut *mut ecart_tropical,
) -> ecart_status {
    call!(ctx, problem, convention, tropical => {
        let (ideal, symmetry) = (Tropical::of_problem(ctx, problem)?, problem.symmetry().clone());
        tropical.set(Prepared::new(ideal, convention, symmetry)?)
    })
}

/// The same ideal, where t or the prime has the valuation 1/`ramification`. Then t stands for a
/// root of the variable of Puiseux series.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_with_ramification(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    ramification: u32,
    ramified: *mut *mut ecart_tropical,
) -> ecart_status {
    call!(ctx, tropical, ramified => {
        let ideal = tropical.ideal.clone().with_ramification(ramification)?;
        ramified.set(Prepared { ideal, symmetry: tropical.symmetry.clone() })
    })
}

/// The same ideal with generators of a group that keeps it, which saves work on whole varieties.
/// Each is the vector of the images of the variables, as in "[y,z,x], [-y,x,z]". They are checked
/// when a variety is computed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_with_symmetry(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    symmetry: *const ecart_module,
    symmetric: *mut *mut ecart_tropical,
) -> ecart_status {
    call!(ctx, tropical, symmetry, symmetric => {
        tropical.symmetry.ring().check_same(symmetry.ring())?;
        symmetric.set(Prepared { ideal: tropical.ideal.clone(), symmetry: symmetry.clone() })
    })
}

/// Whether the weight lies in the tropical variety: whether the initial ideal is monomial-free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_contains(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    weight: *const c_char,
    contained: *mut c_int,
) -> ecart_status {
    call!(ctx, tropical, weight, contained => {
        contained.set(tropical.contains(ctx, &Weight::parse(ctx, weight)?)?)
    })
}

/// A monomial of the initial ideal in k[x], or zero if the weight lies in the tropical variety.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_monomial(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    weight: *const c_char,
    monomial: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, tropical, weight, monomial => {
        let found = tropical.monomial(ctx, &Weight::parse(ctx, weight)?)?;
        monomial.set(found.unwrap_or_else(|| Polynomial::zero(tropical.residue_ring())))
    })
}

/// The initial form in k[x] of any element of the ideal's ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_initial_form(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    f: *const ecart_poly,
    weight: *const c_char,
    form: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, tropical, f, weight, form => {
        form.set(tropical.initial_form(ctx, f, &Weight::parse(ctx, weight)?)?)
    })
}

/// The initial form in the series ring, ZZ[[t]][x] or K[[t]][x]. A coefficient u * p^v becomes
/// (u mod p) * t^v, once f is multiplied by the least power of p that leaves no v negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_series_initial_form(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    f: *const ecart_poly,
    weight: *const c_char,
    form: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, tropical, f, weight, form => {
        form.set(tropical.series_initial_form(ctx, f, &Weight::parse(ctx, weight)?)?)
    })
}

/// The initial ideal in k[x], as its reduced basis under `dp`, smallest element first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_initial_ideal(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    weight: *const c_char,
    initial: *mut *mut ecart_basis,
) -> ecart_status {
    call!(ctx, tropical, weight, initial => {
        initial.set(tropical.initial_ideal(ctx, &Weight::parse(ctx, weight)?)?)
    })
}

/// The initial ideal in the series ring, as its reduced basis. With a prime it is that of p - t and
/// the generators, each scaled to coprime integer coefficients.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_series_initial_ideal(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    weight: *const c_char,
    initial: *mut *mut ecart_basis,
) -> ecart_status {
    call!(ctx, tropical, weight, initial => {
        initial.set(tropical.series_initial_ideal(ctx, &Weight::parse(ctx, weight)?)?)
    })
}

/// Generators of the ideal over the valued field, in its own ring, whose initial forms are a
/// Groebner basis of the initial ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_groebner_basis(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    weight: *const c_char,
    basis: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, tropical, weight, basis => {
        basis.set(tropical.groebner_basis(ctx, &Weight::parse(ctx, weight)?)?)
    })
}

/// An initially reduced standard basis, for homogeneous generators. Its ring is the series ring
/// under the weight (-1, w) of the max convention, and then the tiebreak.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_initially_reduced_basis(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    weight: *const c_char,
    basis: *mut *mut ecart_basis,
) -> ecart_status {
    call!(ctx, tropical, weight, basis => {
        basis.set(tropical.initially_reduced_basis(ctx, &Weight::parse(ctx, weight)?)?)
    })
}
