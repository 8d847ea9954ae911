//! What a computation hands down to the computations inside it, on whatever thread they run.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;

use super::{Control, Limits, ambient};
use crate::error::Result;

#[derive(Clone)]
pub(super) struct Scope {
    settings: Option<Arc<dyn Any + Send + Sync>>,
    route: Option<&'static str>,
}

impl Scope {
    pub fn of(limits: &Limits) -> Scope {
        Scope {
            settings: limits.settings.clone(),
            route: None,
        }
    }
}

impl Control {
    /// The settings of the call, or of the nearest [`Control::with_settings`], if they are a `T`.
    pub fn settings<T: Any + Send + Sync>(&self) -> Option<Arc<T>> {
        self.scope.borrow().settings.clone()?.downcast().ok()
    }

    /// Runs `job` under other settings.
    pub fn with_settings<T>(
        &self,
        settings: Arc<dyn Any + Send + Sync>,
        job: impl FnOnce(&Control) -> Result<T>,
    ) -> Result<T> {
        let (settings, route) = (Some(settings), self.route());
        self.in_scope(Scope { settings, route }, || job(self))
    }

    /// The innermost named method of a race that this work is a part of.
    pub fn route(&self) -> Option<&'static str> {
        self.scope.borrow().route
    }

    pub(super) fn on_route<T>(
        &self,
        name: Option<&'static str>,
        job: impl FnOnce() -> Result<T>,
    ) -> Result<T> {
        let mut scope = self.scope.borrow().clone();
        scope.route = name.or(scope.route);
        self.in_scope(scope, job)
    }

    fn in_scope<T>(&self, scope: Scope, job: impl FnOnce() -> Result<T>) -> Result<T> {
        let outer = self.scope.replace(scope);
        let outcome = catch_unwind(AssertUnwindSafe(|| ambient::catch(job)));
        self.scope.replace(outer);
        outcome.unwrap_or_else(|panic| resume_unwind(panic))
    }
}
