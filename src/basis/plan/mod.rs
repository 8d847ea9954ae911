//! Which routes run, and the one race between them.
//!
//! [`table`] lists the routes, and [`choice`] picks some from the shape of the input, each with a
//! *cost*: the factor on its counted work. The winner has the least product. Bases, lifts and
//! syzygies all come through [`solve`], and so does a smaller problem that a route meets on its way.

mod choice;
mod fields;
mod strategies;
mod table;

use super::routes::valuation::{Ideal, Relation};
use super::routes::{Found, Goal, Problem, jets};
use super::task::{Method, Options, Settings, inapplicable};
use crate::control::{Control, Racer};
use crate::error::{Error, ErrorKind, Result};
use crate::monomial::Numerator;
use crate::poly::{Poly, PolyRing};
use choice::Pick;
pub use strategies::candidates;

/// The cost of the search for a proof that forced jets cannot end.
const DOUBT: u64 = 8;

/// What the routes find for a goal. A method that the call forces is obeyed, or else refused.
pub fn find(
    module: (&PolyRing, &[Poly]),
    options: &Options,
    goal: Goal<'_>,
    control: &Control,
) -> Result<Found> {
    solve(
        Problem::new(module, &obeying(options, control), goal, solve)?,
        control,
    )
}

fn obeying(options: &Options, control: &Control) -> Options {
    let mut options = options.clone();
    match Settings::of(control).method {
        Method::Auto => {}
        forced => options.method = forced,
    }
    options
}

/// The same by the problem's own method.
pub fn solve(problem: Problem<'_>, control: &Control) -> Result<Found> {
    let (ring, task) = (problem.ring, problem.task());
    if task.rank == 1 && problem.wants_basis() && task.sought.is_none() {
        return as_ideal(problem, control);
    }
    let relation = match problem.goal {
        Goal::Basis | Goal::Lift if task.rank == 0 => {
            Relation::find(ring, task.generators, control)?
        }
        _ => None,
    };
    let Some(relation) = &relation else {
        for (budget, pick) in choice::openings(problem, &Settings::of(control)) {
            match control.within(budget, || race(problem, &[pick], control)) {
                Ok(Some(found)) => return Ok(found),
                Err(error) if !leaves_race(&error) => return Err(error),
                _ => {}
            }
        }
        return race(
            problem,
            &choice::field(problem, &Settings::of(control)),
            control,
        );
    };
    let ideal = Ideal {
        ring,
        relation,
        generators: task.generators,
        saturated: false,
        max_degree: task.max_x_degree,
    };
    let suits = task.max_x_degree.is_none() || ring.series == 1 && task.parameters == 0;
    let mut problem = problem;
    problem.valued = suits.then_some(ideal);
    let mut found = race(
        problem,
        &choice::field(problem, &Settings::of(control)),
        control,
    )?;
    // A constant leading term comes first, and in a proper ideal with `p-t` it is p.
    if problem.wants_basis() && !ring.ground.is_one(found.elements[0].term(0).0) {
        found.elements[0] = relation.poly(ring);
    }
    Ok(found)
}

/// A module of rank 1 is an ideal, which has more criteria and routes.
fn as_ideal(problem: Problem<'_>, control: &Control) -> Result<Found> {
    let moved = |list: Vec<Poly>, to| Vec::from_iter(list.into_iter().map(|f| f.in_component(to)));
    let generators = &moved(problem.ring.copies(problem.generators, control)?, 0);
    let ideal = problem.smaller((problem.ring, generators), problem.options, Goal::Basis)?;
    Ok(moved(solve(ideal, control)?.elements, 1).into())
}

fn is_valued(method: Method) -> bool {
    matches!(
        method,
        Method::Auto | Method::Valuation | Method::FractionFree
    )
}

fn leaves_race(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::Unable | ErrorKind::Overflow)
}

fn race(problem: Problem<'_>, picks: &[Pick], control: &Control) -> Result<Found> {
    let forced = problem.options.method;
    // For the smallest problems, even a race of one is a tenth of the time.
    if let ([only], Method::Auto, false) = (picks, forced, Settings::of(control).is_explained) {
        return (only.route().run)(problem, &only.variant, control);
    }
    let mut racers = Vec::with_capacity(picks.len());
    for pick in picks {
        let route = pick.route();
        let racer = Racer::new(pick.cost, |control| {
            (route.run)(problem, &pick.variant, control)
        });
        // Over a chart it is still the forced route that runs.
        let name = forced.route().unwrap_or(route).name;
        racers.push(racer.after(pick.delay).fading(pick.fading).named(name));
    }
    if racers.is_empty() {
        return Err(refusal(problem, ErrorKind::Unable));
    }
    if forced == Method::Jets && jets::applies(problem) {
        racers.push(Racer::new(DOUBT, |control| {
            match jets::ends(problem, control)? {
                true => Err(inapplicable()),
                false => Err(refusal(problem, ErrorKind::InvalidArgument)),
            }
        }));
    }
    match control.race(&racers) {
        Err(error) if forced == Method::Evident && error.kind() == ErrorKind::Unable => {
            Err(refusal(problem, ErrorKind::Unable))
        }
        outcome => Ok(outcome?.1),
    }
}

fn refusal(problem: Problem<'_>, kind: ErrorKind) -> Error {
    let method = problem.options.method;
    let (name, needs) = (
        method.name(),
        method.route().map_or("", |route| route.needs),
    );
    let lifts = method.route().is_some_and(|route| route.lifts);
    let message = match problem.goal {
        Goal::Syzygies => format!("the method `{name}` does not compute syzygies"),
        Goal::Lift if !lifts => format!("the method `{name}` does not compute a lift"),
        _ => format!("the method `{name}` does not apply here: it needs {needs}"),
    };
    Error::new(kind, message)
}

impl Ideal<'_> {
    /// A minimal standard basis, which starts with `p-t` unless it is `[1]`. The Hilbert series over
    /// QQ of the homogenised generators spares a proof, if it is known.
    pub fn basis(self, series: Option<&Numerator>, control: &Control) -> Result<Vec<Poly>> {
        let mut options = obeying(&Options::default(), control);
        options.max_x_degree = self.max_degree.filter(|_| self.ring.series == 1);
        if is_valued(options.method) {
            let module = (self.ring, self.generators);
            let mut problem = Problem::new(module, &options, Goal::Basis, solve)?;
            (problem.valued, problem.series) = (Some(self), series);
            let forced = options.method;
            let mut picks = choice::by_valuation(problem, self, &Settings::of(control).tuning);
            picks.retain(|pick| forced == Method::Auto || pick.method == forced);
            picks.retain(|pick| pick.applies(problem, &Settings::of(control)));
            match race(problem, &picks, control) {
                // The pair engine can keep the highest powers of t as they are.
                Err(error) if forced == Method::Auto && leaves_race(&error) => {}
                found => return Ok(found?.elements),
            }
        }
        let mut generators = self.ring.adopt(self.generators, control)?;
        generators.push(self.relation.poly(self.ring));
        let basis = find((self.ring, &generators), &options, Goal::Basis, control)?.elements;
        match self.saturated {
            true => self.saturation(basis, control),
            false => Ok(basis),
        }
    }
}
