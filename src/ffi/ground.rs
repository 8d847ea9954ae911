//! Ground rings that the caller supplies.

use std::ffi::{c_char, c_int, c_void};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::arguments::{Argument, Given};
use super::callbacks::{Answer, Callbacks, Element, Owner};
use super::context::ecart_context;
use super::handle;
use super::poly::ecart_poly;
use super::ring::ecart_ring;
use super::status::ecart_status;
use crate::api::{Polynomial, Ring, invalid};
use crate::error::Result;

/// A ground ring of the caller's: commutative, noetherian, with 1 != 0, and such that linear
/// equations can be solved. Its elements are any pointers, NULL included, that only the callbacks
/// interpret; the library never changes one. It can be set up until `ecart_ring_over` succeeds.
///
/// A callback must return, and not throw or jump. It runs on the thread of the call that needs it,
/// unless the ring is declared "thread_safe".
pub struct ecart_ground;
handle!(ecart_ground, Mutex<Setup>);

/// Where a callback puts its results. It is valid until that callback returns.
pub struct ecart_answer;
handle!(ecart_answer, Answer);

/// Pushes the image of `n`. Returns 0, or anything else for a failure.
pub type ecart_ground_integer =
    Option<unsafe extern "C" fn(data: *mut c_void, n: i64, answer: *const ecart_answer) -> c_int>;

/// Returns 1 for zero, 0 for any other element, and anything else for a failure.
pub type ecart_ground_is_zero =
    Option<unsafe extern "C" fn(data: *mut c_void, element: *const c_void) -> c_int>;

/// Frees an element that the library has been given.
pub type ecart_ground_free_element =
    Option<unsafe extern "C" fn(data: *mut c_void, element: *mut c_void)>;

/// An operation on `count` borrowed elements. Returns 0, or anything else for a failure, which ends
/// the running call with ECART_ERROR_CALLBACK.
pub type ecart_ground_operation = Option<
    unsafe extern "C" fn(
        data: *mut c_void,
        elements: *const *const c_void,
        count: usize,
        answer: *const ecart_answer,
    ) -> c_int,
>;

pub(super) struct Setup {
    callbacks: Callbacks,
    /// The first ring over it, whose ground ring all later ones share.
    ring: Option<Ring>,
}

fn lock(ground: &Mutex<Setup>) -> MutexGuard<'_, Setup> {
    ground.lock().unwrap_or_else(PoisonError::into_inner)
}

fn change(ground: &Mutex<Setup>, how: impl FnOnce(&mut Callbacks) -> Result<()>) -> Result<()> {
    match &mut *lock(ground) {
        Setup { ring: Some(_), .. } => Err(invalid("the ground ring is in use, and cannot change")),
        Setup { callbacks, .. } => how(callbacks),
    }
}

/// Starts a ground ring. `name` is for display. `data` goes to every callback; it is the caller's,
/// and may be NULL. So may `free_element`, if elements need no freeing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ground_new(
    ctx: *mut ecart_context,
    name: *const c_char,
    data: *mut c_void,
    integer: ecart_ground_integer,
    is_zero: ecart_ground_is_zero,
    free_element: ecart_ground_free_element,
    ground: *mut *mut ecart_ground,
) -> ecart_status {
    call!(ctx, name, ground => {
        let owner = Arc::new(Owner::new(data, free_element));
        let callbacks = Callbacks::new(name, owner, integer, is_zero)?;
        ground.set(Mutex::new(Setup { callbacks, ring: None }))
    })
}

/// Frees the handle. The rings over it keep what they need, so the callbacks and their data must
/// stay valid until "release" is called.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ground_free(ground: *mut ecart_ground) {
    free!(ground)
}

/// Sets an operation. The first six are required.
///
/// "add", "mul" (a, b) and "neg" (a) push the result.
///
/// "solve" (b, c1, ..., ck), k > 0, pushes x1, ..., xk with b = x1*c1 + ... + xk*ck, or nothing if
/// there are none.
///
/// "syzygies" (c1, ..., ck), k > 0, pushes generators of the tuples with x1*c1 + ... + xk*ck = 0,
/// one after the other.
///
/// "format" (a) gives the text of a to `ecart_answer_text`.
///
/// "div_rem" (a, b), b != 0, pushes q and r with a = q*b + r, where r depends only on the class of a
/// and Euclid's algorithm ends. "normalizer" (a), a != 0, pushes the unit that takes a to its
/// canonical associate, and a unit to 1. With both, bases are strong and come far sooner.
///
/// "release" () is the last callback of all, once no handle needs the ground ring any more.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ground_set_operation(
    ctx: *mut ecart_context,
    ground: *const ecart_ground,
    key: *const c_char,
    operation: ecart_ground_operation,
) -> ecart_status {
    call!(ctx, ground, key => change(ground, |callbacks| callbacks.set(key, operation)))
}

/// Declares a property: "field", or "thread_safe" if the threads that a call starts may run the
/// callbacks at the same time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ground_declare(
    ctx: *mut ecart_context,
    ground: *const ecart_ground,
    property: *const c_char,
) -> ecart_status {
    call!(ctx, ground, property => change(ground, |callbacks| callbacks.declare(property)))
}

/// Gives an element a name in polynomials. On success the library owns the element.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ground_add_generator(
    ctx: *mut ecart_context,
    ground: *const ecart_ground,
    name: *const c_char,
    element: *mut c_void,
) -> ecart_status {
    call!(ctx, ground, name => change(ground, |callbacks| {
        let element = Arc::new(Element::new(&callbacks.owner, element));
        callbacks.generators.push((name.to_owned(), element));
        Ok(())
    }))
}

/// Adds a new element to a callback's results. The library owns it, even if the callback fails.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_answer_push(answer: *const ecart_answer, element: *mut c_void) {
    // SAFETY: the contract in `ffi/mod.rs`.
    if let Some(answer) = unsafe { handle::get(answer) } {
        answer.elements.borrow_mut().push(element);
    }
}

/// Appends a copy of a text to the result of "format", or to the message of a failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_answer_text(answer: *const ecart_answer, text: *const c_char) {
    // SAFETY: the contract in `ffi/mod.rs`.
    if let (Some(answer), Ok(text)) = unsafe { (handle::get(answer), Argument::read(text, "text")) }
    {
        answer.text.borrow_mut().push_str(&text);
    }
}

/// The ring with these variables, such as "[[t]][x,y]", over the caller's ground ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ring_over(
    ctx: *mut ecart_context,
    ground: *const ecart_ground,
    variables: *const c_char,
    order: *const c_char,
    ring: *mut *mut ecart_ring,
) -> ecart_status {
    call!(ctx, ground, variables, order, ring => {
        let mut setup = lock(ground);
        let made = match &setup.ring {
            Some(first) => first.with_variables(ctx, variables, order)?,
            None => Ring::over(ctx, setup.callbacks.completed()?, variables, order)?,
        };
        setup.ring.get_or_insert_with(|| made.clone());
        ring.set(made)
    })
}

/// A polynomial, or a vector of this rank, over the caller's ground ring. `monomials` is as in
/// `ecart_terms`, with one monomial for each of the `elements`. Those stay the caller's: the library
/// copies each by adding it to zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_from_elements(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    rank: u32,
    monomials: *const u32,
    monomials_count: usize,
    elements: *const *const c_void,
    elements_count: usize,
    f: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, ring, monomials[monomials_count], elements[elements_count], f => {
        let (callbacks, stride) = (ring.ground_ring::<Callbacks>()?, ring.variables().len() + 1);
        let (found, needed) = (monomials.len(), elements.len() as u128 * stride as u128);
        if found as u128 != needed {
            return Err(invalid(format!("`monomials` has {found} entries, and the terms need {needed}")));
        }
        let copies = ctx.run(|control| callbacks.copies(elements, control))?;
        let terms = copies.into_iter().zip(monomials.chunks_exact(stride));
        f.set(Polynomial::from_elements::<Callbacks>(ctx, ring, rank, terms)?)
    })
}

/// The term with this index, largest first, over the caller's ground ring. Its monomial, as in
/// `ecart_terms`, and its coefficient belong to f and live as long as it does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_element(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    index: usize,
    monomial: *mut *const u32,
    element: *mut *const c_void,
) -> ecart_status {
    call!(ctx, f, monomial, element => {
        let term = f.element_at::<Callbacks>(index)?;
        monomial.set(term.1)?;
        element.set(&**term.0)
    })
}

impl Given<&Element> for *const c_void {
    fn from_value(element: &Element) -> Self {
        element.pointer()
    }
}
