//! Every division, lifts and syzygies over every ring, with each identity multiplied out.

use ecart::{Basis, Context, Cut, Division, Method, Module, Polynomial, Ring};

use super::{context, for_samples, read, small};
use crate::support::problems::Family;
use crate::support::random::Random;

/// `Σ factors[i]·list[i] + rest`.
fn combination(
    context: &Context,
    factors: &[Polynomial],
    list: &Module,
    rest: &Polynomial,
) -> Polynomial {
    assert_eq!(factors.len(), list.len());
    let products = factors
        .iter()
        .zip(list.generators())
        .map(|(q, g)| q.mul(context, &g).unwrap());
    products.fold(rest.clone(), |sum, x| sum.add(context, &x).unwrap())
}

fn entries(vector: &Polynomial) -> Vec<Polynomial> {
    (0..vector.rank() as usize)
        .map(|i| vector.entry(i).unwrap())
        .collect()
}

/// The two sides of a division's identity, subtracted.
fn defect(context: &Context, f: &Polynomial, divisors: &Module, division: &Division) -> Polynomial {
    assert_eq!(division.unit.leading_term().unwrap().to_string(), "1");
    let quotients: Vec<_> = division.quotients.generators().collect();
    let right = combination(context, &quotients, divisors, &division.remainder);
    division
        .unit
        .mul(context, f)
        .unwrap()
        .sub(context, &right)
        .unwrap()
}

fn terms(context: &Context, f: &Polynomial) -> Vec<Polynomial> {
    let tails = std::iter::successors(Some(f.clone()), |f| f.tail(context).ok());
    tails.map_while(|f| f.leading_term().ok()).collect()
}

/// Whether a term lies in the module of the leading terms of a list.
fn is_divisible(context: &Context, term: &Polynomial, list: &Module) -> bool {
    let leads: Vec<_> = list
        .generators()
        .filter_map(|g| g.leading_term().ok())
        .collect();
    let leads = Module::new(context, list.ring(), list.rank(), &leads).unwrap();
    leads
        .standard_basis(context)
        .unwrap()
        .contains(context, term)
        .unwrap()
}

/// ID1, and ID2 for the leading term of the remainder.
fn check_weak(context: &Context, f: &Polynomial, divisors: &Module, division: &Division) {
    assert!(defect(context, f, divisors, division).is_zero());
    for (q, g) in division.quotients.generators().zip(divisors.generators()) {
        if let (Ok(m), Ok(n)) = (q.leading_monomial(), g.leading_monomial()) {
            let (product, top) = (m.mul(context, &n).unwrap(), f.leading_monomial().unwrap());
            let sum = product.add(context, &top).unwrap();
            assert!(product == top || sum.leading_monomial().unwrap() == top);
        }
    }
    let lead = division.remainder.leading_term();
    assert!(!lead.is_ok_and(|lead| is_divisible(context, &lead, divisors)));
}

#[test]
fn weak_divisions_keep_their_promises() {
    let context = &context();
    for_samples(small(), 6, |_, sample| {
        let (module, f) = read(context, sample);
        check_weak(context, &f, &module, &f.divide(context, &module).unwrap());
        check_weak(
            context,
            &f,
            &module,
            &f.divide_componentwise(context, &module).unwrap(),
        );
        let coefficients = module
            .generators()
            .filter_map(|g| g.leading_coefficient().ok());
        let coefficients =
            Module::new(context, module.ring(), 0, &coefficients.collect::<Vec<_>>()).unwrap();
        let ones = vec![f.denominator(); coefficients.len()];
        let b = combination(
            context,
            &ones,
            &coefficients,
            &Polynomial::zero(module.ring()),
        );
        let division = b.divide_in_ground_ring(context, &coefficients).unwrap();
        assert!(
            division.remainder.is_zero() && defect(context, &b, &coefficients, &division).is_zero()
        );
    });
}

#[test]
fn determinate_divisions_hold_to_their_precision() {
    let context = &context();
    let family = Family {
        x_homogeneous: true,
        ..small()
    };
    for_samples(family, 6, |_, sample| {
        let (module, f) = read(context, sample);
        let [low, high] = [2, 4].map(|n| f.divide_determinate(context, &module, n).unwrap());
        let is_small =
            |f: &Polynomial, n| terms(context, f).iter().all(|x| x.t_degree().unwrap() >= n);
        let defect = defect(context, &f, &module, &high);
        assert!(is_small(&defect, 4) && defect.is_zero() == high.is_exact());
        assert!(is_small(
            &high.remainder.sub(context, &low.remainder).unwrap(),
            2
        ));
        assert!(
            terms(context, &high.remainder)
                .iter()
                .all(|x| !is_divisible(context, x, &module))
        );
    });
}

#[test]
fn bases_are_minimal_certified_and_the_same_by_each_method() {
    let mut context = context();
    for_samples(small(), 4, |_, sample| {
        context.set_method(Method::Auto);
        let (module, _) = read(&context, sample);
        let certificate = module.certificate(&context).unwrap();
        assert_eq!(certificate.fault(&context, &module).unwrap(), None);
        for method in [Method::Mora, Method::Lazard] {
            context.set_method(method);
            let basis = module.standard_basis(&context).unwrap();
            let leading = basis.leading_module();
            assert!(
                leading
                    .equals(&context, &certificate.basis.leading_module())
                    .unwrap()
            );
            assert!(basis.as_module().is_standard_basis(&context).unwrap());
            let minimal = basis.minimal(&context).unwrap();
            assert!(minimal.leading_module().equals(&context, &leading).unwrap());
            assert_eq!(
                Module::parse_with_rank(&context, module.ring(), module.rank(), &basis.to_string())
                    .unwrap(),
                *basis.as_module()
            );
        }
    });
}

#[test]
fn a_basis_up_to_a_degree_is_that_part_of_the_whole() {
    let context = &context();
    for_samples(small(), 4, |_, sample| {
        let (module, _) = read(context, sample);
        let (ring, rank) = (module.ring(), module.rank());
        let degree = |f: &Polynomial| f.x_degree().unwrap();
        let top_form = |f: Polynomial| {
            let top = (terms(context, &f).into_iter()).filter(|x| degree(x) == degree(&f));
            top.reduce(|f, g| f.add(context, &g).unwrap())
        };
        let forms = Vec::from_iter(module.generators().filter_map(top_form));
        let module = Module::new(context, ring, rank, &forms).unwrap();
        let whole = module.standard_basis(context).unwrap();
        for bound in 0..5 {
            let leading = whole.leading_module();
            let low = Vec::from_iter(leading.generators().filter(|f| degree(f) <= bound));
            let expected = Module::new(context, ring, rank, &low).unwrap();
            let part = module.standard_basis_up_to(context, bound).unwrap();
            let leading = part.leading_module().with_cut(Cut::default()).unwrap();
            assert!(
                leading.equals(context, &expected).unwrap(),
                "{module} {bound}"
            );
            assert!(
                part.elements()
                    .all(|f| whole.contains(context, &f).unwrap())
            );
        }
    });
}

/// Multiplies a lift out, and writes each element of the basis in the generators too.
fn check_lift(context: &Context, module: &Module) {
    let (lift, basis) = (module.lift(context), module.standard_basis(context));
    let (lift, basis) = (lift.expect("a lift"), basis.unwrap());
    let [found, leading] = [&lift.basis, &basis].map(Basis::leading_module);
    assert!(found.equals(context, &leading).unwrap(), "{module}");
    let rows = lift.units.generators().zip(lift.matrix.generators());
    for (element, (unit, row)) in lift.basis.elements().zip(rows) {
        let left = unit.mul(context, &element).unwrap().neg(context).unwrap();
        assert!(
            combination(context, &entries(&row), module, &left).is_zero(),
            "{module}"
        );
    }
    for member in basis.elements() {
        let division = module.represent(context, &member).unwrap();
        let division = division.unwrap_or_else(|| panic!("{member} lies in {module}"));
        assert!(defect(context, &member, module, &division).is_zero());
    }
}

#[test]
fn lifts_are_standard_bases_with_the_right_factors() {
    let context = &context();
    for_samples(small(), 4, |_, sample| {
        check_lift(context, &read(context, sample).0)
    });
}

/// Over a chart, most elements are of no use to the ring. Which ones depends on whole coefficients.
#[test]
fn a_lift_keeps_each_coefficient_that_the_ring_needs() {
    let (context, random) = (&context(), &mut Random::new(3));
    let check = |ring: &str, order: &str, generators: &str| {
        let ring = &Ring::new(context, ring, order).unwrap();
        check_lift(context, &Module::parse(context, ring, generators).unwrap());
    };
    let generators = "(a+1)*(b+a+a^4+a^10)*x, (b^2+2*a^3)*x";
    check("((GF(32003)[a]_(a))[b])[x,y]", "lp", generators);
    let (order, generators) = ("M(0,1,-1,0)", "(b^2-a-b)*x, (a+b+1)*x+t^5, t+t^2");
    check("(GF(32003)[a,b]_(a,b))[[t]][x]", order, generators);
    let parts = ["1", "2", "a", "b", "a^2", "b^2", "a*b", "3*a", "a^3"];
    for ground in [
        "GF(101)[a,b]",
        "GF(101)[a,b]_(a,b)",
        "(GF(101)[a]_(a))[b]",
        "(GF(101)[a])[b]",
        "(ZZ_(2))[a,b]",
        "ZZ[a,b]/(a^2+5,b^2-2)",
    ] {
        for _ in 0..8 {
            let [c, d, e] = [(); 3].map(|()| [(); 3].map(|()| random.pick(&parts)).join("+"));
            let generators = &format!("({c})*x, ({d})*x+t^5, ({e})*(t+t^2)");
            check(&format!("({ground})[[t]][x]"), order, generators);
        }
    }
}

/// Checks a weak normal form of f, and gives its remainder.
fn normal_form(context: &Context, module: &Module, f: &Polynomial) -> Polynomial {
    let basis = module.standard_basis(context).unwrap();
    let form = basis.normal_form(context, f).unwrap();
    assert_eq!(form.unit.leading_term().unwrap().to_string(), "1");
    if let Ok(lead) = form.remainder.leading_term() {
        assert!(!is_divisible(context, &lead, basis.as_module()));
    }
    let multiple = form.unit.mul(context, f).unwrap();
    let difference = multiple.sub(context, &form.remainder).unwrap();
    assert!(basis.contains(context, &difference).unwrap());
    form.remainder
}

#[test]
fn weak_normal_forms_are_congruent_and_irreducible() {
    let context = &context();
    for_samples(small(), 4, |_, sample| {
        let (module, f) = read(context, sample);
        normal_form(context, &module, &f);
    });
}

#[test]
fn a_member_added_to_an_element_does_not_stall_its_normal_form() {
    let [first, second, third] = [
        "-11*t^3-12*x^2*y+10*(a+b)*y^2",
        "-6*(a+b)*t^2-11*x-4*x^3",
        "t*x^2+10*(a-1)*x*y+4*x*y^2",
    ];
    let mut context = context();
    let work = "cancel:200000000";
    context.set_option("unstable_fault", work).unwrap();
    let order = "M(0,1,0,0,0,1,-1,0,0)";
    let ring = &Ring::new(&context, "(GF(7)[[a,b]])[[t]][x,y]", order).unwrap();
    let module = Module::parse(&context, ring, &[first, second, third].join(",")).unwrap();
    let f = format!("y*({first})+(1+t)*({third})+6*t^2*y^2+30*y^3");
    let f = Polynomial::parse(&context, ring, &f).unwrap();
    assert!(!normal_form(&context, &module, &f).is_zero());
}

#[test]
fn members_are_represented_and_forms_are_reduced() {
    let context = &context();
    let family = Family {
        x_homogeneous: true,
        ..small()
    };
    for_samples(family, 3, |_, sample| {
        let (module, f) = read(context, sample);
        let basis = module.standard_basis(context).unwrap();
        for member in basis.elements() {
            let division = module.represent(context, &member).unwrap().unwrap();
            assert!(
                division.remainder.is_zero()
                    && defect(context, &member, &module, &division).is_zero()
            );
        }
        let form = basis.reduced_form(context, &f, Some(3)).unwrap();
        assert!(terms(context, &form.value).iter().all(|x| !is_divisible(
            context,
            x,
            basis.as_module()
        )));
        assert!(
            !form.exact
                || basis
                    .contains(context, &f.sub(context, &form.value).unwrap())
                    .unwrap()
        );
        let reduced = basis.reduced(context, Some(3)).unwrap();
        assert!(!reduced.exact || reduced.value.equals(context, &module).unwrap());
        for tail in reduced
            .value
            .generators()
            .filter_map(|g| g.tail(context).ok())
        {
            assert!(terms(context, &tail).iter().all(|x| !is_divisible(
                context,
                x,
                basis.as_module()
            )));
        }
    });
}

/// Schreyer's theorem gives a second set of generators, which must span the same module.
#[test]
fn syzygies_are_right_and_complete() {
    let context = &context();
    for_samples(small(), 4, |_, sample| {
        let (module, _) = read(context, sample);
        let basis = module.standard_basis(context).unwrap();
        for list in [&module, basis.as_module()]
            .into_iter()
            .filter(|list| !list.is_empty())
        {
            let (syzygies, g) = (list.syzygies(context).unwrap(), list.get(0).unwrap());
            let zero = g.sub(context, &g).unwrap();
            for syzygy in syzygies.generators() {
                assert!(combination(context, &entries(&syzygy), list, &zero).is_zero());
            }
            let schreyer = list.syzygy_basis(context).unwrap();
            let schreyer = schreyer.as_module().to_ring(context, list.ring()).unwrap();
            assert!(syzygies.equals(context, &schreyer).unwrap());
        }
    });
}
