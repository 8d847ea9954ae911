//! A traversal in single steps.

use std::ffi::{c_char, c_int};

use super::compute::{ecart_variety, options};
use crate::api::{Traversal, invalid};
use crate::ffi::context::ecart_context;
use crate::ffi::status::ecart_status;
use crate::ffi::tropical::ecart_tropical;

/// The computation of a variety, in steps that a scheduler runs in any order and on any machine.
/// Each process makes its own from the same problem, with the same release. One of them hands out
/// tasks and takes in outcomes, and all can do steps. Tasks and outcomes are lines of JSON. This
/// handle changes, under a lock of its own. After `ECART_ERROR_INTERNAL` it may refuse all calls.
pub struct ecart_traversal;
handle!(ecart_traversal, Traversal);

/// Frees a traversal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_traversal_free(traversal: *mut ecart_traversal) {
    free!(traversal)
}

/// Begins a traversal whose `goal` is "variety" or "complex". The other arguments are those of
/// `ecart_tropical_variety`. Only the one that takes in outcomes should have a checkpoint.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_traversal_new(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    goal: *const c_char,
    orbits: c_int,
    checkpoint: *const c_char,
    traversal: *mut *mut ecart_traversal,
) -> ecart_status {
    call!(ctx, tropical, goal, checkpoint, traversal => {
        if !["variety", "complex"].contains(&goal) {
            return Err(invalid(format!("the goal is variety or complex, and not `{goal:.40}`")));
        }
        let options = options(tropical, goal == "complex", orbits, checkpoint)?;
        traversal.set(Traversal::new(ctx, tropical, &options)?)
    })
}

/// A task that has not been handed out, or "". If it is "" and every outcome has been taken in, the
/// traversal is finished.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_traversal_next_task(
    ctx: *mut ecart_context,
    traversal: *const ecart_traversal,
    task: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, traversal, task => task.set(traversal.next_task(ctx)?.unwrap_or_default()))
}

/// The outcome of a task. It depends on the task alone, and many threads may ask at once. If an
/// outcome is lost, do the step again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_traversal_step(
    ctx: *mut ecart_context,
    traversal: *const ecart_traversal,
    task: *const c_char,
    outcome: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, traversal, task, outcome => outcome.set(traversal.step(ctx, task)?))
}

/// Takes in an outcome; a second time does no harm. If a limit stops this call, the traversal is of
/// no further use, and a new one goes on from its checkpoint.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_traversal_absorb(
    ctx: *mut ecart_context,
    traversal: *const ecart_traversal,
    outcome: *const c_char,
) -> ecart_status {
    call!(ctx, traversal, outcome => traversal.absorb(ctx, outcome))
}

/// The cells found, the orbits of ridges still to be crossed, and whether
/// `ecart_traversal_next_task` has found that nothing is left.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_traversal_state(
    ctx: *mut ecart_context,
    traversal: *const ecart_traversal,
    cells: *mut usize,
    ridges: *mut usize,
    finished: *mut c_int,
) -> ecart_status {
    call!(ctx, traversal, cells, ridges, finished => {
        let counts = traversal.counts()?;
        cells.set(counts.0)?;
        ridges.set(counts.1)?;
        finished.set(traversal.is_finished())
    })
}

/// The variety of a finished traversal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_traversal_finish(
    ctx: *mut ecart_context,
    traversal: *const ecart_traversal,
    variety: *mut *mut ecart_variety,
) -> ecart_status {
    call!(ctx, traversal, variety => variety.set(traversal.finish(ctx)?))
}
