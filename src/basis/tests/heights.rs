//! Bounds on remainders over QQ, and the proofs that rest on them.

use super::random::Random;
use super::*;
use crate::division::{Rule, Termwise};
use crate::ground::Coeff;
use scalars::Several;

#[test]
fn no_remainder_exceeds_its_bound_and_many_come_near_it() {
    let (random, mut slacks) = (&mut Random::new(3), Vec::new());
    for_problems(&["QQ"], |task, _, file, control| {
        let Global {
            ring,
            grading,
            basis,
        } = &Global::of(task, control)?;
        let (task, strategy) = (Task::new(ring, basis), &Strategy::mora(grading.clone()));
        let mut engine = Engine::new(&Exact::Rationals, task, strategy, None, control);
        engine.add_standard_basis(basis)?;
        let mut f = ring.zero();
        for _ in 0..4 {
            let mut m: Vec<u32> = (0..=ring.variables())
                .map(|_| random.below(7) as u32)
                .collect();
            m[ring.variables()] = random.within(task.rank.min(1).into()..=task.rank.into()) as u32;
            let term = ring.term(Int::Small(random.pick(&[-255, 253, 251])).into(), &m);
            if !f.monomials().any(|old| old == m) {
                f = ring.add(&f, &term, control)?;
            }
        }
        let growth = engine.remainder_growth(&f)?.expect(file);
        let mut termwise = Termwise::new(ring, task.rank, basis, Rule::Residue, control)?;
        let rest = termwise.divide(&f, |_| true)?.remainder;
        let numerators = rest.coefficients().iter().map(Coeff::numerator);
        let bits = numerators.map(Int::bits).fold(0, u64::max);
        assert!(bits <= 8 + growth, "{file}");
        slacks.extend((bits > 24).then_some(8 + growth - bits));
        Ok(())
    });
    let close = slacks.iter().filter(|&&slack| slack <= 8).count();
    assert!(slacks.len() > 20 && 3 * close > slacks.len(), "{slacks:?}");
}

#[test]
fn a_coefficient_that_looks_short_modulo_the_first_primes_is_not_believed() {
    let control = &Control::default();
    let first = Several::first(control).unwrap().unwrap();
    let both = &first.modulus * &first.next(control).unwrap().unwrap().modulus;
    for product in [first.modulus, both] {
        // The first is large. The others are near 1000, and are long by their denominators.
        for c in [
            format!("(1000+{product})"),
            format!("(1000+{product}/3^300)"),
            format!("(1000+{product}/(17^60*19^50))"),
        ] {
            let file = format!("ring QQ[x,y]\norder ds\nideal x+y^2+{c}*x*y+y^3");
            let problem = parse_problem(file.as_bytes(), control).unwrap();
            let generators = &[problem.generators[0].poly.clone()];
            let task = Task::new(&problem.ring, generators);
            let global = &Global::of(task, control).unwrap();
            let found = modular::basis_by([task; 2], global, 101, &[Replay::Residues], control);
            assert!(
                problem.ring.equal(&found.unwrap()[0], &generators[0]),
                "{c}"
            );
        }
    }
}
