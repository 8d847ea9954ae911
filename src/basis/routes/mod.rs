//! The routes to a basis, a lift or syzygies: one file or folder each.
//!
//! A route is a function from a [`Problem`] to what it has [`Found`]. It runs no race and knows no
//! other route's cost. If it needs a smaller basis on the way, it asks the problem's solver, which
//! the planner has put there, and shows that problem in a [`Preview`]. It leaves the race by failing
//! with `Unable`.

pub mod cofactors;
pub mod conversion;
pub mod direct;
pub mod evident;
pub mod general;
pub mod global;
pub mod jets;
pub mod modular;
pub mod tracking;
pub mod valuation;

use super::task::{Options, Task};
use crate::control::Control;
use crate::division::require_x_homogeneous;
use crate::error::Result;
use crate::ground::GroundKind;
use crate::monomial::Numerator;
use crate::poly::{Poly, PolyRing, Series};

/// What is wanted of some generators.
#[derive(Clone, Copy)]
pub enum Goal<'a> {
    /// A minimal standard basis, which over a principal ideal ring is strong.
    Basis,
    /// Polynomial combinations among whose leading terms are these, from a minimal strong basis.
    /// As those are known, no route has to show that there are no more.
    Cover(&'a [Poly]),
    /// Such a basis of polynomial combinations, with their cofactors.
    Lift,
    /// Generators of the syzygies, as vectors with one component for each generator.
    Syzygies,
}

/// The places of those elements of a standard basis that are of use.
pub type Needed<'a> = dyn Fn(&[Poly], &Control) -> Result<Vec<usize>> + Sync + 'a;

/// Is shown each smaller problem that a route will hand to its solver.
pub type Preview<'a> = dyn FnMut(Problem<'_>) -> Result<()> + 'a;

pub type Solver = fn(Problem<'_>, &Control) -> Result<Found>;

#[derive(Clone, Copy)]
pub struct Problem<'a> {
    pub ring: &'a PolyRing,
    pub generators: &'a [Poly],
    pub options: &'a Options,
    pub goal: Goal<'a>,
    /// A lift may leave out the other elements. What remains need be no standard basis here.
    pub needed: Option<&'a Needed<'a>>,
    /// The ideal, if it has `p-t`.
    pub valued: Option<valuation::Ideal<'a>>,
    /// Then the Hilbert series over QQ of its homogenised generators, if that is known.
    pub series: Option<&'a Numerator>,
    /// Inside a race, which of the ways to solve it is taken. Otherwise those race.
    pub turn: Option<usize>,
    rank: u32,
    solver: Solver,
}

#[derive(Default)]
pub struct Found {
    pub elements: Vec<Poly>,
    /// For a lift, `elements[i] = Σ matrix[i][j]·generators[j]`.
    pub matrix: Vec<Vec<Poly>>,
}

impl From<Vec<Poly>> for Found {
    fn from(elements: Vec<Poly>) -> Found {
        let matrix = Vec::new();
        Found { elements, matrix }
    }
}

/// Whether the ground ring is another than ZZ, ZZ/m, GF(p) and QQ.
pub fn is_general(ring: &PolyRing) -> bool {
    ring.ground.kind() == GroundKind::Other
}

impl<'a> Problem<'a> {
    pub fn new(
        (ring, generators): (&'a PolyRing, &'a [Poly]),
        options: &'a Options,
        goal: Goal<'a>,
        solver: Solver,
    ) -> Result<Self> {
        // With parameters, the generators were checked over the ring that these come from.
        if options.max_x_degree.is_some() && options.parameters == 0 {
            let list: Vec<Series<'_>> = generators.iter().map(Series::from).collect();
            require_x_homogeneous(ring, &list, "generator")?;
        }
        Ok(Problem {
            ring,
            generators,
            options,
            goal,
            needed: None,
            valued: None,
            series: None,
            turn: None,
            rank: Task::new(ring, generators).rank,
            solver,
        })
    }

    /// Another problem for the same solver.
    pub fn smaller<'b>(
        self,
        module: (&'b PolyRing, &'b [Poly]),
        options: &'b Options,
        goal: Goal<'b>,
    ) -> Result<Problem<'b>> {
        let smaller = Problem::new(module, options, goal, self.solver)?;
        Ok(Problem {
            turn: self.turn,
            ..smaller
        })
    }

    pub fn at_turn(self, turn: usize) -> Self {
        Problem {
            turn: Some(turn),
            ..self
        }
    }

    pub fn solve(self, control: &Control) -> Result<Found> {
        (self.solver)(self, control)
    }

    /// A standard basis of another module, by whichever route is best.
    pub fn basis_of(self, module: (&PolyRing, &[Poly]), control: &Control) -> Result<Vec<Poly>> {
        let options = &Options::default();
        Ok((self.smaller(module, options, Goal::Basis)?.solve(control)?).elements)
    }

    pub fn wants_basis(self) -> bool {
        matches!(self.goal, Goal::Basis)
    }

    pub fn wants_lift(self) -> bool {
        matches!(self.goal, Goal::Lift)
    }

    pub fn wants_syzygies(self) -> bool {
        matches!(self.goal, Goal::Syzygies)
    }

    /// What the engine is asked, before any cofactors are added.
    pub fn task(self) -> Task<'a> {
        let is_partial = !self.wants_syzygies();
        Task {
            max_x_degree: self.options.max_x_degree.filter(|_| is_partial),
            sought: self.options.sought.filter(|_| is_partial),
            parameters: self.options.parameters,
            polynomial: matches!(self.goal, Goal::Cover(_)),
            ..Task::of_rank(self.ring, self.generators, self.rank)
        }
    }
}
