//! Problem files.

use super::{Context, Module, Polynomial, Ring};
use crate::error::Result;
use crate::ground::{Coeff, Int};
use crate::text;

/// The contents of a problem file.
#[derive(Clone, Debug)]
pub struct Problem {
    module: Module,
    element: Option<Polynomial>,
    pub(crate) prime: Option<Int>,
    pub(crate) weight: Option<Vec<Coeff>>,
}

impl Problem {
    /// Reads a problem file in UTF-8, UTF-16 or UTF-32.
    pub fn parse(context: &Context, bytes: &[u8]) -> Result<Problem> {
        let problem = context.run(|control| text::parse_problem(bytes, control))?;
        let (ring, rank) = (Ring::wrap(problem.ring), problem.rank);
        let widen = |f| Polynomial::wrap_parsed(&ring, text::Parsed { rank, ..f });
        Ok(Problem {
            module: Module::wrap_parsed(&ring, rank, problem.generators),
            element: problem.element.map(widen),
            prime: problem.prime,
            weight: problem.weight,
        })
    }

    /// The ring of the `ring` and `order` lines.
    pub fn ring(&self) -> &Ring {
        self.module.ring()
    }

    /// The generators of the `ideal` or `module` line.
    pub fn module(&self) -> &Module {
        &self.module
    }

    /// The `element` line, if there is one.
    pub fn element(&self) -> Option<&Polynomial> {
        self.element.as_ref()
    }
}
