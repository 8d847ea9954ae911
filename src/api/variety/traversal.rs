//! The traversal behind a variety, whole or in steps.

use std::fmt;
use std::hash::BuildHasher;
use std::sync::{Arc, Mutex};

use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};

use super::assemble::assemble;
use super::{Variety, VarietyOptions};
use crate::api::{Context, Tropical, invalid};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::poly::Poly;
use crate::variety::{self, Checkpoint, Goal, Input, Outcome, Plan, Task};

/// A traversal whose steps a scheduler runs, in any order and on any machine.
///
/// Each process makes its own from the same problem, with the same release. One of them hands out
/// tasks and takes in outcomes, and all can do steps. Tasks and outcomes are lines of JSON. To do a
/// step again does no harm, and that is the remedy if its outcome is lost.
///
/// ```
/// use ecart::{Context, Module, Ring, Traversal, Tropical, VarietyOptions};
///
/// let context = Context::new();
/// let ring = Ring::new(&context, "QQ[x,y,z]", "dp")?;
/// let line = Tropical::padic(&context, &Module::parse(&context, &ring, "x+y+1, x+z+3")?, "2")?;
/// let traversal = Traversal::new(&context, &line, &VarietyOptions::default())?;
/// while let Some(task) = traversal.next_task(&context)? {
///     traversal.absorb(&context, &traversal.step(&context, &task)?)?;
/// }
/// assert_eq!(traversal.finish(&context)?.f_vector(), [2, 5]);
/// # Ok::<(), ecart::Error>(())
/// ```
pub struct Traversal {
    tropical: Tropical,
    options: VarietyOptions,
    /// Tells the steps of one problem from those of another.
    mark: String,
    plan: Arc<Plan>,
    checkpoint: Option<Checkpoint>,
    /// `None` once a call has stopped halfway through a change.
    books: Mutex<Option<variety::Traversal>>,
    /// Apart from the books, so that a progress callback can ask while they are in use.
    state: Mutex<Option<State>>,
}

/// The counts, and whether the traversal is finished.
type State = ((usize, usize), bool);

fn state_of(books: &variety::Traversal) -> State {
    (books.counts(), books.is_finished())
}

fn ended() -> Error {
    invalid("an earlier failure has ended this traversal")
}

#[derive(Serialize, Deserialize)]
struct Message {
    problem: String,
    task: Task,
    #[serde(skip_serializing_if = "Option::is_none")]
    outcome: Option<Outcome>,
}

/// All that the steps depend on.
fn statement(context: &Context, tropical: &Tropical, options: &VarietyOptions) -> Result<String> {
    let ring = tropical.ideal.ring();
    let symmetry = options.symmetry.as_ref().filter(|x| !x.is_empty());
    Ok(format!(
        "{} in {ring} over {} of {} under {}",
        if options.complex {
            "complex"
        } else {
            "variety"
        },
        tropical.residue_ring().ground(),
        tropical.ideal.to_text(context)?,
        symmetry.map_or(Ok("1".into()), |x| x.to_text(context))?,
    ))
}

fn symmetries(tropical: &Tropical, options: &VarietyOptions) -> Result<Vec<Vec<Poly>>> {
    let Some(module) = options.symmetry.as_ref().filter(|x| !x.is_empty()) else {
        return Ok(Vec::new());
    };
    let (ring, other) = (tropical.ideal.ring(), module.ring());
    if ring.to_string() != other.to_string() {
        let message = format!("the symmetries belong to {other}, and the ideal to {ring}");
        return Err(Error::new(ErrorKind::RingMismatch, message));
    }
    if module.series().any(|f| f.denominator.is_some()) {
        return Err(invalid(
            "the image of a variable under a symmetry cannot have a denominator",
        ));
    }
    let images = |f: &Poly| {
        (module.rank().min(1)..=module.rank())
            .map(|i| f.entry(i))
            .collect()
    };
    Ok(module.known("a symmetry")?.iter().map(images).collect())
}

type Begun = (Arc<Plan>, variety::Traversal, Option<Checkpoint>);

fn begin(
    tropical: &Tropical,
    options: &VarietyOptions,
    statement: &str,
    control: &Control,
) -> Result<Begun> {
    let (setting, generators) = (
        &tropical.prepared.setting,
        tropical.ideal.known("a generator")?,
    );
    let input = Input::new(
        setting,
        generators,
        &symmetries(tropical, options)?,
        control,
    )?;
    let checkpoint = options.checkpoint.as_ref();
    let checkpoint = checkpoint
        .map(|path| Checkpoint::open(path, statement))
        .transpose()?;
    let goal = if options.complex {
        Goal::Complex
    } else {
        Goal::Variety
    };
    let plan = Arc::new(Plan::new(input, goal, control)?);
    let mut books = variety::Traversal::new(plan.clone(), control)?;
    if let Some(checkpoint) = &checkpoint {
        checkpoint.replay(&mut books, control)?;
    }
    Ok((plan, books, checkpoint))
}

pub fn compute(
    context: &Context,
    tropical: &Tropical,
    options: &VarietyOptions,
) -> Result<Variety> {
    let statement = options
        .checkpoint
        .as_ref()
        .map(|_| statement(context, tropical, options));
    let statement = statement.transpose()?.unwrap_or_default();
    context.run(|control| {
        let (_, mut books, checkpoint) = begin(tropical, options, &statement, control)?;
        books.run(checkpoint.as_ref(), control)?;
        assemble(books.finish(control)?, tropical, options, control)
    })
}

impl Traversal {
    /// Prepares the ideal. With a checkpoint file, it goes on from there, and records each outcome
    /// that it takes in.
    pub fn new(
        context: &Context,
        tropical: &Tropical,
        options: &VarietyOptions,
    ) -> Result<Traversal> {
        let statement = statement(context, tropical, options)?;
        let (plan, books, checkpoint) =
            context.run(|control| begin(tropical, options, &statement, control))?;
        Ok(Traversal {
            tropical: tropical.clone(),
            options: options.clone(),
            mark: format!("{:016x}", FxBuildHasher.hash_one(statement)),
            plan,
            checkpoint,
            state: Mutex::new(Some(state_of(&books))),
            books: Mutex::new(Some(books)),
        })
    }

    fn books<T>(
        &self,
        work: impl FnOnce(&mut Option<variety::Traversal>) -> Option<Result<T>>,
    ) -> Result<T> {
        let mut books = self.books.lock().map_err(|_| ended())?;
        let outcome = work(&mut books);
        *self.state.lock().map_err(|_| ended())? = books.as_ref().map(state_of);
        outcome.unwrap_or_else(|| Err(ended()))
    }

    fn state(&self) -> Result<State> {
        let state = self.state.lock().ok().filter(|_| !self.books.is_poisoned());
        state.and_then(|state| *state).ok_or_else(ended)
    }

    fn write(&self, task: Task, outcome: Option<Outcome>) -> String {
        let problem = self.mark.clone();
        serde_json::json!(Message {
            problem,
            task,
            outcome
        })
        .to_string()
    }

    fn read(&self, text: &str) -> Result<Message> {
        let message = serde_json::from_str::<Message>(text);
        let message =
            message.map_err(|error| invalid(format!("this is no step of a traversal: {error}")))?;
        if message.problem != self.mark {
            return Err(invalid("the step belongs to another problem"));
        }
        self.plan.check(&message.task, message.outcome.as_ref())?;
        Ok(message)
    }

    /// A task that has not been handed out. `None` means that the traversal is finished, or else
    /// that it waits for outcomes.
    pub fn next_task(&self, context: &Context) -> Result<Option<String>> {
        let next = |control: &Control| self.books(|books| Some(books.as_mut()?.tasks(1, control)));
        Ok(context.run(next)?.pop().map(|task| self.write(task, None)))
    }

    /// The outcome of a task. It depends on the task alone, and many threads may ask at once.
    pub fn step(&self, context: &Context, task: &str) -> Result<String> {
        let task = self.read(task)?.task;
        let outcome = context.run(|control| self.plan.step(&task, control))?;
        Ok(self.write(task, Some(outcome)))
    }

    /// Takes in an outcome. If a limit stops this call, the traversal is of no further use.
    pub fn absorb(&self, context: &Context, outcome: &str) -> Result<()> {
        let Message { task, outcome, .. } = self.read(outcome)?;
        let outcome = outcome.ok_or_else(|| invalid("this is a task, and not its outcome"))?;
        context.run(|control| {
            self.books(|slot| {
                let mut books = slot.take()?;
                let done = books.absorb(task.clone(), outcome.clone(), control);
                let is_whole = done
                    .as_ref()
                    .err()
                    .is_none_or(|x| x.kind() == ErrorKind::InvalidArgument);
                *slot = is_whole.then_some(books);
                // Under the lock, so that no step is recorded before the one that led to it.
                let record = |file: &Checkpoint| file.record(&task, &outcome);
                Some(done.and_then(|()| self.checkpoint.as_ref().map_or(Ok(()), record)))
            })
        })
    }

    /// The cells found so far, and the orbits of ridges that are still to be crossed.
    pub fn counts(&self) -> Result<(usize, usize)> {
        Ok(self.state()?.0)
    }

    /// Whether [`Traversal::next_task`] has found that nothing is left.
    pub fn is_finished(&self) -> bool {
        self.state().is_ok_and(|state| state.1)
    }

    /// The variety of a finished traversal.
    pub fn finish(&self, context: &Context) -> Result<Variety> {
        if !self.state()?.1 {
            return Err(invalid(
                "the traversal is not finished: ask for its next task",
            ));
        }
        context.run(|control| {
            let finished = self.books(|books| Some(books.as_ref()?.finish(control)))?;
            assemble(finished, &self.tropical, &self.options, control)
        })
    }
}

impl fmt::Debug for Traversal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Traversal")
            .field("tropical", &self.tropical)
            .field("options", &self.options)
            .finish_non_exhaustive()
    }
}
