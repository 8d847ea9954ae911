//! Which routes run, and the one race between them.
//!
//! [`table`] lists the routes, and [`choice`] picks some from the shape of the input, each with a
//! *cost*: the factor on its counted work. The winner has the least product. Bases, lifts and
//! syzygies all come through [`solve`], and so does a smaller problem that a route meets on its way.
//! [`flat`] keeps the race one level deep.

mod choice;
mod fields;
mod flat;
mod strategies;
mod table;

use super::routes::valuation::{Ideal, Relation};
use super::routes::{Found, Goal, Problem, is_general, jets};
use super::task::{Method, NEVER, Options, Settings, inapplicable};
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
    if let Some(found) = as_ideal(problem, control, |ideal| solve(ideal, control))? {
        return Ok(Vec::from_iter(found.elements.into_iter().map(|f| f.in_component(1))).into());
    }
    valued(problem, control, |problem, relation| {
        let mut found = by_routes(problem, control)?;
        // A constant leading term comes first, and in a proper ideal with `p-t` it is p.
        if let Some(relation) = relation.filter(|_| problem.wants_basis())
            && !problem.ring.ground.is_one(found.elements[0].term(0).0)
        {
            found.elements[0] = relation.poly(problem.ring);
        }
        Ok(found)
    })
}

/// Does a job on a module of rank 1 as an ideal, which has more criteria and routes.
fn as_ideal<T>(
    problem: Problem<'_>,
    control: &Control,
    job: impl FnOnce(Problem<'_>) -> Result<T>,
) -> Result<Option<T>> {
    let task = problem.task();
    if !(task.rank == 1 && problem.wants_basis() && task.sought.is_none()) {
        return Ok(None);
    }
    let copies = problem
        .ring
        .copies(problem.generators, control)?
        .into_iter();
    let generators = &Vec::from_iter(copies.map(|f| f.in_component(0)));
    job(problem.smaller((problem.ring, generators), problem.options, Goal::Basis)?).map(Some)
}

/// Does a job on the problem, with its generator `p-t` if it has one.
fn valued<T>(
    problem: Problem<'_>,
    control: &Control,
    job: impl FnOnce(Problem<'_>, Option<&Relation>) -> Result<T>,
) -> Result<T> {
    let (ring, task, mut problem) = (problem.ring, problem.task(), problem);
    let suits = task.max_x_degree.is_none() || ring.series == 1 && task.parameters == 0;
    let relation = match problem.goal {
        Goal::Basis | Goal::Lift if task.rank == 0 => {
            Relation::find(ring, task.generators, control)?
        }
        _ => None,
    };
    problem.valued = relation.as_ref().filter(|_| suits).map(|relation| Ideal {
        ring,
        relation,
        generators: task.generators,
        saturated: false,
        max_degree: task.max_x_degree,
    });
    job(problem, relation.as_ref())
}

fn by_routes(problem: Problem<'_>, control: &Control) -> Result<Found> {
    let settings = &Settings::of(control);
    let attempt = |budget: u64, problem: Problem<'_>, pick: Pick| match control
        .within(budget, || race(problem, &[pick], control))
    {
        Err(error) if leaves_race(&error) => Ok(None),
        outcome => outcome,
    };
    for (budget, pick) in choice::openings(problem, settings) {
        if let Some(found) = attempt(budget, problem, pick)? {
            return Ok(found);
        }
    }
    let picks = choice::field(problem, settings);
    if picks.len() <= 1 && problem.turn.is_none() {
        return race(problem, &picks, control);
    }
    // To plan the entries would be much of the time of a small problem over such a ring.
    let favourite = picks.iter().min_by_key(|pick| (pick.delay, pick.cost));
    if let Some(pick) = favourite.filter(|_| problem.turn.is_none() && is_general(problem.ring))
        && let Some(found) = attempt(
            settings.tuning.opening_work,
            problem.at_turn(0),
            pick.clone(),
        )?
    {
        return Ok(found);
    }
    let entries = flat::entries(problem, picks, control)?;
    let Some(turn) = problem.turn.filter(|_| !entries.is_empty()) else {
        return race(problem, &entries, control);
    };
    let last = entries.len() - 1;
    // The first turn falls back on the others, so that it fails only if all do.
    for entry in entries[..last].iter().take_while(|_| turn == 0) {
        if let Some(found) = attempt(NEVER, problem.at_turn(entry.turn), entry.clone())? {
            return Ok(found);
        }
    }
    let entry = &entries[if turn == 0 { last } else { turn.min(last) }];
    race(
        problem.at_turn(entry.turn),
        std::slice::from_ref(entry),
        control,
    )
}

fn is_valued(method: Method) -> bool {
    matches!(
        method,
        Method::Auto | Method::Valuation | Method::FractionFree | Method::GoodPrime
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
        let problem = if picks.len() > 1 {
            problem.at_turn(pick.turn)
        } else {
            problem
        };
        let racer = Racer::new(pick.cost, move |control| {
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
            match jets::ends(problem.at_turn(0), control)? {
                true => Err(inapplicable()),
                false => Err(refusal(problem, ErrorKind::InvalidArgument)),
            }
        }));
    }
    match control.race(&racers) {
        Err(error)
            if matches!(forced, Method::Evident | Method::GoodPrime)
                && error.kind() == ErrorKind::Unable =>
        {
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
