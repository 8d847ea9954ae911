//! Lifts, members in terms of the generators, certificates and syzygies.

use ecart::{Certificate, Module, Result};

use super::ask;
use crate::reference::algebra::{Algebra, Element, leading, leading_term};
use crate::reference::cases::{Case, for_corpus, for_samples, general};
use crate::reference::conditions::{is_unit, leading_product};
use crate::reference::paper::leading_syzygies;
use crate::support::problems::Family;
use crate::support::singular::Singular;

/// The rows of a matrix, as lists of entries.
fn rows(case: &Case, matrix: &Module, length: usize) -> Vec<Vec<Element>> {
    assert_eq!(matrix.rank() as usize, length, "{case}");
    let entries = |row: &Element| case.algebra.entries(row, length);
    case.plain(matrix).iter().map(entries).collect()
}

/// Asserts that `units[i]·targets[i] = Σ matrix[i][j]·sources[j]`.
fn assert_lifts(case: &Case, [units, targets, matrix, sources]: [&Module; 4]) {
    assert_eq!((units.len(), matrix.len()), (targets.len(), targets.len()));
    let (rows, sources) = (rows(case, matrix, sources.len()), case.plain(sources));
    for ((unit, target), row) in case.plain(units).iter().zip(case.plain(targets)).zip(rows) {
        assert!(is_unit(unit), "{case}");
        assert!(
            case.algebra.mul(unit, &target) == case.algebra.combine(&row, &sources),
            "{case}"
        );
    }
}

fn check_lift(case: &Case) -> Result<bool> {
    let (lift, basis) = (
        case.module.lift(&case.context)?,
        case.module.standard_basis(&case.context)?,
    );
    assert_lifts(
        case,
        [
            &lift.units,
            lift.basis.as_module(),
            &lift.matrix,
            &case.module,
        ],
    );
    assert_eq!(
        lift.basis.leading_module(),
        basis.leading_module(),
        "{case}"
    );
    Ok(lift.basis.as_module() == basis.as_module())
}

fn check_syzygies(case: &Case, generators: &Module, syzygies: &Module) {
    let list = case.plain(generators);
    for row in rows(case, syzygies, list.len()) {
        assert!(case.algebra.combine(&row, &list).is_empty(), "{case}");
    }
}

/// The leading term of a vector of factors under the Schreyer ordering of a list.
fn schreyer_lead(algebra: &Algebra, row: &[Element], list: &[Element]) -> Element {
    let product = |i: &usize| (leading_product(algebra, &row[*i], &list[*i]), *i);
    let index = (0..row.len()).max_by_key(product).unwrap();
    let (m, c) = leading(&row[index]).unwrap();
    algebra.term(algebra.monomial(m.exponents.clone(), index + 1), c.clone())
}

/// Asserts that these leading terms generate those of all syzygies of a list's leading terms.
fn assert_no_pair_is_missing(case: &Case, leads: &[Element], list: &[Element]) {
    for end in 1..=list.len() {
        for pair in leading_syzygies(&case.algebra, &list[..end]) {
            let needed = schreyer_lead(&case.algebra, &pair, list);
            assert!(
                case.algebra
                    .in_leading_module(leading(&needed).unwrap(), leads),
                "{case}"
            );
        }
    }
}

fn check_certificate(case: &Case, parts: &Certificate) {
    let (algebra, basis) = (&case.algebra, parts.basis.as_module());
    assert_lifts(
        case,
        [&parts.basis_units, basis, &parts.basis_matrix, &case.module],
    );
    assert_lifts(
        case,
        [
            &parts.generator_units,
            &case.module,
            &parts.generator_matrix,
            basis,
        ],
    );
    let list = case.plain(basis);
    let pairs = rows(case, &parts.pairs, list.len());
    assert_eq!(pairs.len(), parts.pair_matrix.len());
    for (pair, row) in pairs.iter().zip(rows(case, &parts.pair_matrix, list.len())) {
        assert!(
            algebra.combine(pair, &list) == algebra.combine(&row, &list),
            "{case}"
        );
        let top = |row: &[Element]| {
            (row.iter()
                .zip(&list)
                .map(|(q, g)| leading_product(algebra, q, g)))
            .max()
        };
        assert!(top(&row) < top(pair), "{case}");
    }
    let leads: Vec<_> = pairs
        .iter()
        .map(|pair| schreyer_lead(algebra, pair, &list))
        .collect();
    assert_no_pair_is_missing(case, &leads, &list);
}

#[test]
fn a_lift_multiplies_out_and_is_mostly_the_plain_basis() {
    let (mut same, mut count) = (0, 0);
    for_samples(general(), 200, |case, _, _| {
        (same, count) = (same + usize::from(check_lift(case)?), count + 1);
        Ok(true)
    });
    assert!(10 * same > 9 * count, "{same} of {count}");
}

#[test]
fn every_small_corpus_problem_has_a_lift_and_syzygies() {
    for_corpus(|case| {
        check_syzygies(case, &case.module, &case.module.syzygies(&case.context)?);
        check_lift(case).map(drop)
    });
}

#[test]
fn exactly_the_members_are_represented() {
    for_samples(general(), 200, |case, _, random| {
        let basis = case.module.standard_basis(&case.context)?;
        case.assert_member(&case.handle(&case.member(random)), &case.module)?;
        if let Some(element) = basis.elements().next_back() {
            case.assert_member(&element, &case.module)?;
        }
        let found = case.module.represent(&case.context, case.f())?;
        assert_eq!(
            found.is_some(),
            basis.contains(&case.context, case.f())?,
            "{case}"
        );
        Ok(true)
    });
}

#[test]
fn a_member_can_need_a_unit() -> Result<()> {
    let path = crate::support::project("corpus/reported/qq-mixed-lift-needs-unit.txt");
    let case = Case::read(std::fs::read_to_string(path).unwrap());
    case.assert_member(case.f(), &case.module)?;
    let found = case.module.represent(&case.context, case.f())?.unwrap();
    assert!(found.unit.term_count() > 1);
    Ok(())
}

#[test]
fn a_certificate_multiplies_out() {
    for_samples(general(), 200, |case, _, _| {
        let certificate = case.module.certificate(&case.context)?;
        check_certificate(case, &certificate);
        assert_eq!(
            certificate.fault(&case.context, &case.module)?,
            None,
            "{case}"
        );
        Ok(true)
    });
}

#[test]
fn a_false_certificate_is_found_out() -> Result<()> {
    let case = Case::of("ZZ/4[[t]][x,y]", "a(-1,1,1),lp", "2*x+y,x*y-t", "0");
    let good = case.module.certificate(&case.context)?;
    let without_last = |list: &Module| {
        let kept: Vec<_> = list.generators().take(list.len() - 1).collect();
        Module::new(&case.context, case.ring(), list.rank(), &kept).unwrap()
    };
    type Forge<'a> = &'a dyn Fn(&mut Certificate);
    let forgeries: [(&str, Forge<'_>); 5] = [
        ("basis element", &|c| c.basis_matrix = c.pairs.clone()),
        ("generator 1", &|c| c.generator_units = case.list("t,1")),
        ("generator 2", &|c| {
            c.generator_matrix = without_last(&c.generator_matrix)
        }),
        ("pair 1", &|c| c.pair_matrix = c.pairs.clone()),
        ("is missing", &|c| c.pairs = without_last(&c.pairs)),
    ];
    for (words, forge) in forgeries {
        let mut forged = good.clone();
        forge(&mut forged);
        let fault = forged.fault(&case.context, &case.module)?.expect(words);
        assert!(fault.contains(words), "{fault}");
    }
    Ok(())
}

/// Localisation is flat, so Singular may work under `dp`, where it is quick.
#[test]
fn the_syzygies_generate_all_that_singular_finds() {
    let mut singular = Singular::default();
    for_samples(general(), 200, |case, sample, random| {
        let mut sample = sample.clone();
        if random.one_in(3) {
            let zero = case.algebra.write(&Element::new(), sample.rank);
            sample
                .generators
                .insert(random.below(sample.generators.len()), zero);
        }
        let case = &Case::read(&sample);
        let (context, length) = (&case.context, case.module.len() as u32);
        let syzygies = case.module.syzygies(context)?;
        check_syzygies(case, &case.module, &syzygies);
        let Some(theirs) = ask(&mut singular, &sample, "dp", "module @S=syz(@I)") else {
            return Ok(false);
        };
        let theirs = Module::parse_with_rank(context, case.ring(), length, &theirs)?;
        for syzygy in theirs.generators() {
            case.assert_member(&syzygy, &syzygies)?;
        }
        Ok(theirs.generators().any(|syzygy| !syzygy.is_zero()))
    });
}

#[test]
fn the_syzygies_of_a_basis_have_schreyers_leading_terms() {
    for_samples(general(), 150, |case, _, _| {
        let basis = case.module.standard_basis(&case.context)?;
        let found = basis.as_module().syzygy_basis(&case.context)?;
        check_syzygies(case, basis.as_module(), found.as_module());
        let list = case.plain(basis.as_module());
        let rows = rows(case, found.as_module(), list.len());
        let leads: Vec<_> = rows
            .iter()
            .map(|row| schreyer_lead(&case.algebra, row, &list))
            .collect();
        let claimed: Vec<_> = case
            .plain(&found.leading_module())
            .iter()
            .map(leading_term)
            .collect();
        assert_eq!(claimed, leads, "{case}");
        assert_no_pair_is_missing(case, &leads, &list);
        // The ordering survives being printed.
        let printed = case
            .ring()
            .with_order(&case.context, &found.ring().order())?;
        let moved = found.as_module().to_ring(&case.context, &printed)?;
        assert_eq!(moved.to_string(), found.to_string(), "{case}");
        Ok(!found.is_empty())
    });
}

#[test]
fn any_list_has_a_standard_basis_of_syzygies() {
    for_samples(
        Family {
            variables: 3,
            generators: 2,
            ..general()
        },
        100,
        |case, _, random| {
            let (context, list) = (&case.context, case.other_generators(random)?);
            let found = list.syzygy_basis(context)?;
            check_syzygies(case, &list, found.as_module());
            let all = list.syzygies(context)?.to_ring(context, found.ring())?;
            assert!(found.as_module().is_standard_basis(context)?, "{case}");
            assert!(found.as_module().equals(context, &all)?, "{case}");
            Ok(true)
        },
    );
}
