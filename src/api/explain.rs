//! Which routes ran, their counted work, and which won.

use std::fmt;
use std::sync::Arc;

use serde_json::{Value, json};

use super::Context;
use crate::control::{Explanation, Journal};

impl Context {
    /// Makes all later calls note their races in a journal, or in none.
    ///
    /// A journal [with a log](Journal::with_log) also gets a line for each degree of each route:
    /// the size of the matrix, its new rows, and its time.
    ///
    /// ```
    /// use ecart::{Context, Journal, Module, Ring};
    ///
    /// let (mut context, journal) = (Context::new(), std::sync::Arc::new(Journal::new()));
    /// context.set_journal(Some(journal.clone()));
    /// let ring = Ring::new(&context, "ZZ[[t]][x,y]", "a(-1,3,3),lp")?;
    /// Module::parse(&context, &ring, "2-t, 4*x+t^3*y")?.standard_basis(&context)?;
    /// assert_eq!(journal.explanation().winner, Some("valuation"));
    /// # Ok::<(), ecart::Error>(())
    /// ```
    pub fn set_journal(&mut self, journal: Option<Arc<Journal>>) {
        let mut settings = self.settings();
        settings.is_explained = journal.is_some();
        self.set_settings(settings);
        self.limits.journal = journal;
    }

    /// The journal of [`Context::set_journal`].
    pub fn journal(&self) -> Option<&Arc<Journal>> {
        self.limits.journal.as_ref()
    }
}

impl Explanation {
    pub(crate) fn value(&self) -> Value {
        let routes = self.routes.iter();
        let routes = routes.map(|(name, work)| json!({"name": name, "work": work}));
        json!({"winner": self.winner, "routes": Vec::from_iter(routes)})
    }

    /// `{"winner": NAME, "routes": [{"name": NAME, "work": N}, …]}`, where the winner may be `null`.
    pub fn to_json(&self) -> String {
        self.value().to_string()
    }
}

/// One line for each route, with its work.
impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.routes.is_empty() {
            return writeln!(f, "no route ran");
        }
        for &(name, work) in &self.routes {
            let mark = if self.winner == Some(name) {
                "  winner"
            } else {
                ""
            };
            writeln!(f, "{name:<14}{work:>14}{mark}")?;
        }
        Ok(())
    }
}
