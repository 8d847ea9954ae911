//! What the caller has a say in.

use std::sync::Arc;

use super::{Sought, Tuning};
use crate::control::Control;
use crate::error::Result;

/// A route to a standard basis. All give the same leading module.
///
/// [`Method::routes`] lists them, and [`Method::summary`] says where each applies. A call that needs
/// a basis for which a forced route does not apply is refused.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The route that needs the least work, among those that suit the input.
    #[default]
    Auto,
    /// Mora's tangent cone method.
    Mora,
    /// Lazard's method, by homogenisation.
    Lazard,
    /// Mora's method without reducing tails.
    Lazy,
    /// No pairs at all, for generators that are a basis at a glance.
    Evident,
    /// Ever deeper jets, for a quotient of finite length.
    Jets,
    /// By way of a basis under `dp`.
    Conversion,
    /// Over QQ, by only those pairs that were of use modulo a prime.
    Modular,
    /// For an ideal with `p-t`, one p-adic digit at a time.
    Valuation,
    /// For an ideal with `p-t`, by fraction-free elimination.
    FractionFree,
    /// For a lift, the basis first and its matrix afterwards.
    Cofactors,
    /// With the generators of the ground ring as further variables.
    Charts,
    /// For an ideal with `p-t` and good reduction at p, the basis over QQ.
    GoodPrime,
}

/// What holds for every basis within one call.
#[derive(Clone, Copy, Debug)]
pub struct Settings {
    pub method: Method,
    pub tuning: Tuning,
    /// Whether the call keeps a journal.
    pub is_explained: bool,
    /// A bit for each route that is left out, to measure what it gains.
    without: u32,
}

impl Settings {
    pub const SHIPPED: Settings = Settings {
        method: Method::Auto,
        tuning: Tuning::SHIPPED,
        is_explained: false,
        without: 0,
    };

    pub fn of(control: &Control) -> Settings {
        control.settings().map_or(Settings::SHIPPED, |own| *own)
    }

    pub fn leave_out(&mut self, route: Method) {
        self.without |= 1 << route as u32;
    }

    pub fn leaves_out(&self, route: Method) -> bool {
        self.without >> route as u32 & 1 == 1
    }
}

impl Tuning {
    pub fn of(control: &Control) -> Tuning {
        Settings::of(control).tuning
    }
}

/// Runs the arithmetic of a ground ring, which a forced method has no say in.
pub fn unforced<T>(control: &Control, work: impl FnOnce(&Control) -> Result<T>) -> Result<T> {
    let settings = Settings::of(control);
    if settings.method == Method::Auto {
        return work(control);
    }
    let free = Settings {
        method: Method::Auto,
        ..settings
    };
    control.with_settings(Arc::new(free), work)
}

/// What is asked of one basis.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The route that suits this basis. One that the call forces goes first.
    pub method: Method,
    /// Computes only the elements up to this x-degree. The generators must be x-homogeneous.
    pub max_x_degree: Option<u64>,
    /// As in [`Task`](super::Task).
    pub parameters: usize,
    /// As in [`Task`](super::Task). Other elements may come back too.
    pub sought: Option<Sought>,
    /// Asks not to cancel a unit at the very end, so that more elements are polynomial combinations.
    pub keeps_units: bool,
    /// No factors are wanted of this many generators at the end. Those that come back mean nothing,
    /// and the others are right modulo these generators.
    pub untracked: usize,
    /// The last few of those are relations of a quotient ring, each in every component in use.
    pub relations: usize,
}

impl Options {
    /// The options for generators that this many relations have been appended to.
    pub fn modulo(self, relations: usize) -> Options {
        Options {
            untracked: self.untracked + relations,
            relations: self.relations + relations,
            ..self
        }
    }
}
