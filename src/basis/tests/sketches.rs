//! Runs that a sketch ends early, beside runs to the last pair.

use super::random::Random;
use super::{Global, WORK};
use crate::basis::engine::Task;
use crate::basis::scalars::Words;
use crate::control::Control;
use crate::error::Result;
use crate::poly::Poly;
use crate::text::parse_problem;

/// Checks that sketches lose no leading monomial. Gives the work with and without them, and
/// whether they have left pairs undone.
fn compare(file: &str, prime: u64, control: &Control) -> Result<([u64; 2], bool)> {
    let problem = parse_problem(file.as_bytes(), control)?;
    let generators: Vec<Poly> = problem.generators.into_iter().map(|g| g.poly).collect();
    let (task, field) = (
        Task::new(&problem.ring, &generators),
        &Words::new(prime, true),
    );
    let global = &Global::of(task, control)?;
    let mut sketched = global.engine(field, task, control)?;
    let mut whole = global.engine(field, task, control)?;
    let start = control.work();
    sketched.run_with_sketches()?;
    let middle = control.work();
    whole.run()?;
    let work = [middle - start, control.work() - middle];
    let expected = whole.leading_monomials()?;
    assert_eq!(sketched.leading_monomials()?, expected, "{file}");
    let is_early = sketched.run_until(0)?;
    // The sketches must have left the engine as it was.
    sketched.run()?;
    let bases = [sketched.basis()?, whole.basis()?];
    let mut twins = bases[0].iter().zip(&bases[1]);
    assert!(twins.all(|(f, g)| task.ring.equal(f, g)), "{file}");
    Ok((work, is_early))
}

/// A few generators with terms of degree 1 to 3, under an ordering that has sketches.
fn problem(ground: &str, random: &mut Random) -> String {
    let order = random.pick(&[
        "a(0,1,0,0),a(-1,0,0,0),dp",
        "a(0,1,1,0),ds",
        "c,a(0,1,0,0),a(-2,0,-1,0),dp",
        "a(0,1,0,0),C,a(-1,0,1,0),dp",
        "a(-1,0,0,0),lp,c",
        "ws(3,1,1,2)",
    ]);
    let (is_ideal, count) = (random.one_in(2), 2 + random.below(2));
    let mut term = || {
        let names =
            (0..random.pick(&[1, 2, 2, 3, 3, 3])).map(|_| random.pick(&["t", "x", "y", "z"]));
        let monomial = names.collect::<Vec<_>>().join("*");
        format!("{}*{monomial}", 1 + 2 * random.below(9))
    };
    let mut sum = |terms| (0..terms).map(|_| term()).collect::<Vec<_>>().join("+");
    let (keyword, generators): (_, Vec<_>) = match is_ideal {
        true => ("ideal", (0..count).map(|_| sum(4)).collect()),
        false => (
            "module",
            (0..3).map(|_| format!("[{},{}]", sum(3), sum(2))).collect(),
        ),
    };
    let generators = generators.join(",");
    format!("ring {ground}[[t]][x,y,z]\norder {order}\n{keyword} {generators}")
}

#[test]
fn sketches_lose_no_leading_monomial() {
    let (control, random) = (&Control::default(), &mut Random::new(1));
    for (ground, prime) in [("GF(2)", 2), ("GF(32003)", 32003)] {
        let mut early = 0;
        for _ in 0..300 {
            let file = &problem(ground, random);
            let outcome = control.within(WORK, || compare(file, prime, control));
            early += usize::from(outcome.expect(file).is_some_and(|x| x.1));
        }
        assert!(early > 50, "only {early} ended early");
    }
}

#[test]
fn sketches_save_most_of_the_work_after_the_last_leading_term() {
    let file = "ring GF(32003)[[t]][x,a,b]\norder c,a(0,1,0,0),a(-1,0,0,0),dp\nmodule
        [2*(a+b)+3*t^3+12*x^2,2*t*x^2-3*(a-1)*x^2],
        [5*t^3-3*x^2,-7*b*t*x-5*t*x^2],
        [-5*t^2-11*t^2*x-t*x^2,9*b*t-4*t*x-4*a*x^2]";
    let ([sketched, whole], _) = compare(file, 32003, &Control::default()).unwrap();
    assert!(2 * sketched < whole, "{sketched} against {whole}");
}
