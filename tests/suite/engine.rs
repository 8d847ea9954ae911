//! The engine against the paper's algorithm, and against itself on other generators.

use ecart::{Module, Result};

use crate::reference::algebra::leading_term;
use crate::reference::cases::{Case, for_samples, general};
use crate::reference::paper::Paper;
use crate::support::leading::{Term, canonical, terms};

fn leading_terms(case: &Case, module: &Module) -> Result<Vec<Term>> {
    let leading = module.standard_basis(&case.context)?.leading_module();
    Ok(terms(leading.generators().map(|term| term.to_string())))
}

#[test]
fn every_method_finds_the_leading_module_of_the_papers_algorithm() {
    for_samples(general(), 400, |case, sample, _| {
        let paper = Paper::new(&case.algebra, 20_000);
        let Some(basis) = paper.standard_basis(&case.plain(&case.module)) else {
            return Ok(false);
        };
        let leads = (basis.iter()).map(|g| case.algebra.write(&leading_term(g), sample.rank));
        let expected = canonical(sample.ground, terms(leads));
        for method in ["auto", "mora", "lazard"] {
            let mut case = Case::read(&case.file);
            case.context.set_option("method", method)?;
            assert_eq!(
                leading_terms(&case, &case.module)?,
                expected,
                "{method}{case}"
            );
        }
        Ok(true)
    });
}

#[test]
fn reordering_and_rescaling_by_units_leave_the_leading_module_alone() {
    for_samples(general(), 300, |case, sample, random| {
        let algebra = &case.algebra;
        let mut generators = case.plain(&case.module);
        random.shuffle(&mut generators);
        for g in &mut generators {
            // 7 is prime to every modulus, and what lies below 1 keeps a unit a unit.
            let scale = random.pick(&[1, -1, if sample.ground == "ZZ" { -1 } else { 7 }]);
            let (constant, mut unit) = (algebra.constant(scale), case.factor(random));
            unit.retain(|m, _| constant.keys().all(|one| m < one));
            unit.extend(constant);
            *g = algebra.mul(&unit, g);
        }
        let expected = leading_terms(case, &case.module)?;
        for other in [case.handles(&generators)?, case.other_generators(random)?] {
            assert_eq!(leading_terms(case, &other)?, expected, "{other}{case}");
        }
        Ok(true)
    });
}

#[test]
fn the_reference_divides_as_the_paper_promises() {
    for_samples(general(), 200, |case, _, random| {
        let (f, divisors) = (case.member(random), case.plain(&case.module));
        let Some(identity) = Paper::new(&case.algebra, 5000).weak(&f, &divisors) else {
            return Ok(false);
        };
        let algebra = &case.algebra;
        let claim = crate::reference::conditions::Claim {
            algebra,
            f,
            divisors,
            identity,
        };
        claim.assert_weak(case);
        Ok(true)
    });
}
