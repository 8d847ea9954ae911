//! Weak division over a chart.

use super::grounds::GROUNDS;
use super::problems::Family;
use super::random::Random;
use crate::basis::derived::charted;
use crate::basis::leading_term_lies_in;
use crate::control::Control;
use crate::division::{Division, Task};
use crate::error::{ErrorKind, Result};
use crate::poly::{Poly, PolyRing};
use crate::text::{format_poly, parse_problem};

const WORK: u64 = 1 << 21;

/// Checks the division of a file's last generator by the others, and gives the remainder's leading
/// term as text.
fn divided(file: &str, control: &Control) -> Result<String> {
    let problem = parse_problem(file.as_bytes(), control)?;
    let all: Vec<Poly> = problem.generators.iter().map(|g| g.poly.clone()).collect();
    let (ring, (f, divisors)) = (&problem.ring, all.split_last().unwrap());
    let division = charted::divide(Task::new(ring, f, divisors), control)?;
    check(ring, f, divisors, &division, file, control)?;
    format_poly(
        ring,
        &division.remainder.filter(|index, _| index == 0),
        0,
        control,
    )
}

fn check(
    ring: &PolyRing,
    f: &Poly,
    divisors: &[Poly],
    division: &Division,
    file: &str,
    control: &Control,
) -> Result<()> {
    assert!(division.holds(ring, f, divisors, control)?, "{file}");
    assert_eq!(division.quotients.len(), divisors.len(), "{file}");
    assert!(
        ring.equal(&division.unit.leading_term(), &ring.one()),
        "{file}"
    );
    for (q, g) in division.quotients.iter().zip(divisors) {
        if let (Some((_, m)), Some((_, n))) = (q.leading(), g.leading()) {
            let product: Vec<u32> = m.iter().zip(n).map(|(a, b)| a + b).collect();
            assert!(ring.order.compare(&product, f.term(0).1).is_le(), "{file}");
        }
    }
    let rest = &division.remainder;
    assert!(
        rest.is_zero() || !leading_term_lies_in(ring, rest, divisors, control)?,
        "{file}"
    );
    Ok(())
}

#[test]
fn a_division_over_a_chart_meets_its_conditions_over_the_ring() {
    let family = Family {
        grounds: &["QQ"],
        ranks: &[0, 0, 2],
        variables: 2,
        degree: 2,
        ..Family::default()
    };
    let control = &Control::default();
    for (index, ground) in (0..).zip(&GROUNDS) {
        let mut finished = 0;
        for seed in (0..24).map(|round| 100 * round + index) {
            let (mut sample, random) = (family.sample(seed), &mut Random::new(!seed));
            sample.generators.push(sample.element.clone());
            for text in &mut sample.generators {
                *text = ground.decorated(text, random);
            }
            sample.ground = ground.text;
            let file = &sample.to_string();
            match control.within(WORK, || divided(file, control)) {
                Err(error) => assert_eq!(error.kind(), ErrorKind::Unable, "{file}"),
                Ok(outcome) => finished += usize::from(outcome.is_some()),
            }
        }
        let is_product = ground.text.contains(" x ");
        assert!(
            if is_product {
                finished == 0
            } else {
                finished >= 20
            },
            "{finished} over {}",
            ground.text
        );
    }
}

#[test]
fn a_chart_finds_combinations_of_leading_coefficients_and_inverses() {
    for (ground, list, remainder) in [
        ("(QQ[a,b])", "(a^2+b)*x+t, a*b*x, b^2*x", "-b*t"),
        ("(QQ[a,b]/(a*b-1))", "a*x+t, x", "-b*t"),
        ("(QQ[a,b]_(a,b))", "(1+a)*x-t*x, x", "0"),
        ("(QQ[a,b]_(a,b))", "(a+a*b)*x-a*t*x, a*x+t", "t"),
        ("(QQ[a,b]_(a,b))", "(1+a)*x-t*x, (1+b)*t-t^2, x+t+a", "a"),
        ("(ZZ_(2))", "3*x-t*x, x+2", "2"),
        ("((QQ[b]/(b^2+1))[a])", "b*a*x-t, a*x", "-b*t"),
    ] {
        let file = format!("ring {ground}[[t]][x]\norder M(0,1,-1,0)\nideal {list}");
        let found = divided(&file, &Control::default()).unwrap();
        assert_eq!(found, remainder, "{file}");
    }
}
