//! What is asked of the engine, and the numbers that steer it. Nothing here computes.

mod grading;
mod options;
mod tuning;

use crate::error::{Error, ErrorKind};
use crate::monomial::{component, degree};
use crate::poly::{Poly, PolyRing};
pub use grading::Grading;
pub use options::{Method, Options, Settings, unforced};
pub use tuning::{NEVER, Tuning};

/// Makes a method leave its race.
pub fn inapplicable() -> Error {
    Error::new(ErrorKind::Unable, "the method does not apply")
}

/// How the engine goes about a problem. Every strategy gives the same leading module.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Strategy {
    /// No endless descending chain of monomials may have bounded grades.
    pub grading: Grading,
    pub lazard: bool,
    /// Reduces no tail. Over QQ a reduced tail can have far longer coefficients.
    pub lazy: bool,
}

impl Strategy {
    /// Mora's method, which is Buchberger's for homogeneous input. It divides each new row by the
    /// homogenising variable as far as possible.
    pub fn mora(grading: Grading) -> Strategy {
        Strategy {
            grading,
            lazard: false,
            lazy: false,
        }
    }

    /// Mora's method without reducing tails.
    pub fn lazy(grading: Grading) -> Strategy {
        Strategy {
            lazy: true,
            ..Strategy::mora(grading)
        }
    }

    /// Lazard's method: Buchberger's on the homogenised generators. Without a grading it is Mora's.
    pub fn lazard(grading: Grading) -> Strategy {
        let lazard = grading.weights.iter().any(|&weight| weight != 0);
        Strategy {
            lazard,
            ..Strategy::mora(grading)
        }
    }
}

/// What is asked of the engine.
#[derive(Clone, Copy)]
pub struct Task<'a> {
    pub ring: &'a PolyRing,
    pub generators: &'a [Poly],
    /// The largest component of the module; 0 for an ideal.
    pub rank: u32,
    /// The number of further components of the generators, which are carried along and make no
    /// pairs. With them, every row is a polynomial combination of the generators.
    pub cofactors: u32,
    /// Keeps every row a polynomial combination even without them: no unit is cancelled, and no
    /// term is dropped.
    pub polynomial: bool,
    /// Keeps the rows whose active part vanishes, and misses none.
    pub syzygies: bool,
    /// Reduces the cofactor components by the syzygies found so far. The ordering must be global.
    pub tidy: bool,
    /// Skips all that lies above this x-degree, to which parameters add nothing. The generators must
    /// be x-homogeneous.
    pub max_x_degree: Option<u64>,
    /// This many variables at the end stand for coefficients, so some strategies give them no
    /// degree. They must be larger than 1.
    pub parameters: usize,
    pub sought: Option<Sought>,
}

/// Only the elements that lead with a coefficient times one unit vector are of use. The result is
/// then no basis. It is complete if the coefficients generate 1, or if all are asked for.
#[derive(Clone, Copy, Debug)]
pub struct Sought {
    pub component: u32,
    /// Whether the first one will do, whatever its coefficient.
    pub any: bool,
}

impl<'a> Task<'a> {
    pub fn new(ring: &'a PolyRing, generators: &'a [Poly]) -> Self {
        let rank = generators.iter().map(Poly::last_component).max();
        Task::of_rank(ring, generators, rank.unwrap_or(0))
    }

    pub fn of_rank(ring: &'a PolyRing, generators: &'a [Poly], rank: u32) -> Self {
        Task {
            ring,
            generators,
            rank,
            cofactors: 0,
            polynomial: false,
            syzygies: false,
            tidy: false,
            max_x_degree: None,
            parameters: 0,
            sought: None,
        }
    }

    /// That criterion holds for ideals only, and loses syzygies.
    pub fn has_product_criterion(&self) -> bool {
        self.rank == 0 && !self.syzygies
    }

    /// Whether an element with this leading monomial is of use.
    pub fn seeks(&self, monomial: &[u32]) -> bool {
        let outer = &monomial[..self.ring.variables() - self.parameters];
        (self.sought).is_none_or(|x| component(monomial) == x.component && degree(outer) == 0)
    }
}
