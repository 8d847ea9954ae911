//! The two bases and the two initial ideals, against their definitions and the pair engine.

use ecart::{BigInt, Context, Method, Module, Polynomial, Ring, Term, Weight};

use super::{Case, Field, dot, same_ideal, seeds};

/// The generators in the series ring: with a prime, `p-t` and coprime integer multiples.
fn pulled_back(case: &Case, field: Field, ring: &Ring) -> Module {
    if !field.is_adic() {
        return case.ideal.to_ring(&case.context, ring).unwrap();
    }
    let p = case.element(field.uniformizer).terms().unwrap().next();
    let p = p.unwrap().numerator;
    let mut generators = vec![format!("{p}-t")];
    for f in case.ideal.generators() {
        // The only denominator is 7, which is a unit.
        let mut f = case.element(&format!("7*({f})"));
        let divisible = |term: Term| term.numerator % &p == BigInt::ZERO;
        while f.terms().unwrap().all(divisible) {
            f = case.element(&format!("({f})/{p}"));
        }
        generators.push(f.to_string());
    }
    Module::parse(&case.context, ring, &generators.join(",")).unwrap()
}

fn exponents(f: &Polynomial) -> Vec<Vec<i64>> {
    let widen = |term: Term| term.exponents.into_iter().map(i64::from).collect();
    f.terms().unwrap().map(widen).collect()
}

/// The terms of the largest weight, as text.
fn top(f: &Polynomial, weight: &[i64]) -> String {
    let values = Vec::from_iter(exponents(f).iter().map(|e| dot(&e[1..], weight) - e[0]));
    let count = values.iter().filter(|&&value| value == values[0]).count();
    let terms = f.terms().unwrap().take(count);
    let form = Polynomial::from_terms(&Context::new(), f.ring(), 0, terms);
    form.unwrap().to_string()
}

#[test]
fn an_initially_reduced_basis_meets_its_definition() {
    for mut random in seeds(120) {
        let field = Field::random(&mut random, 4);
        let order = random.pick(&["dp", "lp", "Wp(1,2,3,1)"]);
        let case = field.case(order, &field.generators(&mut random, true));
        let (context, entries) = (&case.context, field.weight(&mut random, 2));
        let weight = Weight::new(&entries);
        let reduced = case.tropical.initially_reduced_basis(context, &weight);
        let reduced = reduced.unwrap();
        let about = format!("{weight} for {:?}", case.tropical);

        let spelled = format!("a(-1,{weight}),a(0,1,1,1,1)");
        let tiebreak = match order {
            "dp" => format!("{spelled},a(0,0,0,0,-1),a(0,0,0,-1),a(0,0,-1),lp"),
            "lp" => format!("{spelled},a(0,1),a(0,0,1),a(0,0,0,1),lp"),
            _ => format!("{spelled},a(0,1,2,3,1),a(0,1),a(0,0,1),a(0,0,0,1),lp"),
        };
        let ring = reduced.ring().with_order(context, &tiebreak).unwrap();
        let mut pairs = Context::new();
        pairs.set_method(Method::Lazard);
        let expected = pulled_back(&case, field, &ring).standard_basis(&pairs);
        let expected = expected.unwrap();
        let sorted = |leads: Module| {
            let mut leads = Vec::from_iter(leads.generators().map(|f| f.to_string()));
            leads.sort();
            leads
        };
        let leads = [&reduced, &expected].map(|basis| sorted(basis.leading_module()));
        assert_eq!(leads[0], leads[1], "{about}");
        let both = format!("{reduced},{}", pulled_back(&case, field, &ring));
        let both = Module::parse(context, &ring, &both).unwrap();
        let both = both.standard_basis(context).unwrap().leading_module();
        assert_eq!(sorted(both), leads[0], "no element lies outside: {about}");

        let leading = reduced.leading_module().standard_basis(context).unwrap();
        for g in reduced.elements() {
            let mut seen = Vec::new();
            for term in g.terms().unwrap() {
                let x = term.exponents[1..].to_vec();
                let term = Polynomial::from_terms(context, g.ring(), 0, [term]).unwrap();
                let in_cut_tail = !seen.is_empty() && !seen.contains(&x);
                assert!(!(in_cut_tail && leading.contains(context, &term).unwrap()));
                seen.push(x);
            }
        }

        let forms = Vec::from_iter(expected.elements().map(|g| top(&g, &entries))).join(",");
        let (series, residue) = (case.series_initial(&weight), case.initial(&weight));
        assert!(same_ideal(&ring, &forms, &series), "{about}");
        let at_one = forms.replace('t', "(1)");
        let residue_ring = case.tropical.residue_ring();
        assert!(same_ideal(residue_ring, &at_one, &residue), "{about}");
    }
}

#[test]
fn a_groebner_basis_generates_and_has_the_initial_forms() {
    for mut random in seeds(120) {
        let field = Field::random(&mut random, 3);
        let (order, homogeneous) = (random.pick(&["dp", "lp"]), random.one_in(2));
        let case = field.case(order, &field.generators(&mut random, homogeneous));
        let (context, tropical) = (&case.context, &case.tropical);
        let weight = Weight::new(&field.weight(&mut random, 1));
        let basis = tropical.groebner_basis(context, &weight).unwrap();
        let about = format!("{weight} for {tropical:?}");

        let form = |g| tropical.initial_form(context, &g, &weight).unwrap();
        let forms = Vec::from_iter(basis.generators().map(|g| form(g).to_string())).join(",");
        let ring = tropical.residue_ring().with_order(context, order).unwrap();
        assert!(same_ideal(&ring, &forms, &case.initial(&weight)), "{about}");
        let forms = Module::parse(context, &ring, &forms).unwrap();
        assert!(forms.is_standard_basis(context).unwrap(), "{about}");

        // Ideals over K((t)) are equal if one holds the other and their initial ideals agree.
        let given = case.ideal.standard_basis(context).unwrap();
        assert!(
            basis
                .generators()
                .all(|g| given.contains(context, &g).unwrap())
        );
        if field.is_adic() {
            let texts = [&basis, &case.ideal].map(Module::to_string);
            assert!(same_ideal(basis.ring(), &texts[0], &texts[1]), "{about}");
        }
    }
}

#[test]
fn the_initial_ideal_depends_on_neither_generators_nor_tiebreak() {
    for mut random in seeds(100) {
        let (field, homogeneous) = (Field::random(&mut random, 3), random.one_in(2));
        let generators = field.generators(&mut random, homogeneous);
        let (f, g) = (&generators[0], &generators[1]);
        let factor = field.sum(&mut random, 2, 1, false).0;
        let others = [
            format!("{g}+{factor}*{f}"),
            "0".to_owned(),
            format!("{}*{f}", field.scalar(&mut random, 2)),
        ];
        let weight = Weight::new(&field.weight(&mut random, 1));
        let cases = [field.case("dp", &generators), field.case("lp", &others)];
        let [first, second] = cases.each_ref().map(|case| case.initial(&weight));
        assert_eq!(first, second, "{weight} for {:?}", cases[0].tropical);
    }
}

/// The coefficients here run to hundreds of digits.
#[test]
fn with_a_prime_the_initially_reduced_basis_is_unique() {
    for mut random in seeds(6) {
        let field = Field {
            ground: "QQ",
            uniformizer: random.pick(&["2", "3", "2^89-1"]),
            variables: 4,
        };
        let mut generators = [(); 3].map(|()| field.sum(&mut random, 12, 2, true).0);
        let weight = Weight::new(&field.weight(&mut random, 2));
        let reduced = |generators: &[String]| {
            let case = field.case("dp", generators);
            let basis = case
                .tropical
                .initially_reduced_basis(&case.context, &weight);
            let basis = basis.unwrap();
            let given = case.ideal.standard_basis(&case.context).unwrap();
            let at_prime = basis
                .to_string()
                .replace('t', &format!("({})", field.uniformizer));
            let is_member = |g| given.contains(&case.context, &case.element(g)).unwrap();
            assert!(at_prime.split(',').all(is_member));
            basis.to_string()
        };
        let first = reduced(&generators);
        generators.reverse();
        generators[0] = format!("-7*{}", generators[0]);
        assert_eq!(reduced(&generators), first);
    }
}
