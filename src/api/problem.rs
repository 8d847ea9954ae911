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
    symmetry: Module,
    valuation: Option<String>,
    ramification: u32,
    pub(crate) prime: Option<Int>,
    pub(crate) weight: Option<Vec<Coeff>>,
}

impl Problem {
    /// Reads a problem file, or gfan's input. It is in UTF-8, or in UTF-16 with a byte-order mark.
    pub fn parse(context: &Context, bytes: &[u8]) -> Result<Problem> {
        let problem = context.run(|control| text::parse_problem(bytes, control))?;
        Ok(Problem::wrap(problem))
    }

    /// Reads the same for a tropical question, which is about the torus.
    ///
    /// Exponents may be negative: each generator is multiplied by the least monomial that clears
    /// them. Those of t may be fractions; see [`Problem::ramification`]. With `valuation t`, the
    /// ring has t as its series variable, wherever it was declared.
    pub fn parse_tropical(context: &Context, bytes: &[u8]) -> Result<Problem> {
        let problem = context.run(|control| text::parse_tropical_problem(bytes, control))?;
        Ok(Problem::wrap(problem))
    }

    fn wrap(problem: text::Problem) -> Problem {
        let (ring, rank) = (Ring::wrap(problem.ring), problem.rank);
        let widen = |f| Polynomial::wrap_parsed(&ring, text::Parsed { rank, ..f });
        let images = problem.symmetry.first().map_or(0, |first| first.rank);
        Problem {
            module: Module::wrap_parsed(&ring, rank, problem.generators).carrying(problem.cut),
            element: problem.element.map(widen),
            symmetry: Module::wrap_parsed(&ring, images, problem.symmetry),
            valuation: problem.valuation,
            ramification: problem.ramification,
            prime: problem.prime,
            weight: problem.weight,
        }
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

    /// The `valuation` line: `trivial`, or the name of a variable. A number there is the prime.
    pub fn valuation(&self) -> Option<&str> {
        self.valuation.as_deref()
    }

    /// The `symmetry` line, which may be empty: for each generator of a group, the vector of the
    /// images of the polynomial variables.
    pub fn symmetry(&self) -> &Module {
        &self.symmetry
    }

    /// The common denominator N of the exponents of t. The generators' t is the file's t^(1/N), and
    /// so has the valuation 1/N.
    pub fn ramification(&self) -> u32 {
        self.ramification
    }
}
