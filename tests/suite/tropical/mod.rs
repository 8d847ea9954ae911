//! Initial ideals, verdicts and Gröbner cones.

mod bases;
mod cones;
mod examples;
mod peers;
mod verdicts;

use ecart::{Basis, Context, Module, Polynomial, Ring, Tropical, Weight};

use crate::support::random::Random;

const NAMES: [&str; 5] = ["x", "y", "z", "u", "v"];

fn seeds(count: u64) -> impl Iterator<Item = Random> {
    (0..count).map(Random::new)
}

/// A valued field, with some variables over it.
#[derive(Clone, Copy, Debug)]
struct Field {
    /// The ring's spelling before the polynomial variables.
    ground: &'static str,
    /// A prime, or `t`.
    uniformizer: &'static str,
    variables: usize,
}

impl Field {
    fn random(random: &mut Random, variables: usize) -> Field {
        let (ground, uniformizer) = random.pick(&[
            ("QQ", "2"),
            ("QQ", "2"),
            ("QQ", "3"),
            ("QQ", "5"),
            ("QQ", "2^89-1"),
            ("QQ[[t]]", "t"),
            ("GF(3)[[t]]", "t"),
        ]);
        Field {
            ground,
            uniformizer,
            variables,
        }
    }

    fn is_adic(&self) -> bool {
        self.uniformizer != "t"
    }

    fn names(&self) -> String {
        NAMES[..self.variables].join(",")
    }

    fn case(&self, order: &str, generators: &[String]) -> Case {
        let ring = format!("{}[{}]", self.ground, self.names());
        let order = match self.is_adic() {
            true => order.to_owned(),
            false => format!("ds(1),{order}"),
        };
        Case::new(&ring, &order, self.uniformizer, &generators.join(","))
    }

    /// An element of this valuation.
    fn scalar(&self, random: &mut Random, valuation: i64) -> String {
        let (p, sign) = (self.uniformizer, random.pick(&["", "-"]));
        let unit = random.pick(&["1", "1", "1+P", "1-2*P", "7", "1/7+P"]);
        let unit = unit.replace('P', &format!("({p})"));
        let operator = if valuation < 0 { "/" } else { "*" };
        format!("({sign}({unit}){operator}({p})^{})", valuation.abs())
    }

    fn monomial(&self, random: &mut Random, degree: usize) -> Vec<i64> {
        let mut exponents = vec![0; self.variables];
        (0..degree).for_each(|_| exponents[random.below(self.variables)] += 1);
        exponents
    }

    /// A sum of up to so many terms with different monomials, and the valuation and the exponents
    /// of each.
    fn sum(
        &self,
        random: &mut Random,
        terms: usize,
        degree: usize,
        homogeneous: bool,
    ) -> (String, Vec<(i64, Vec<i64>)>) {
        let (mut texts, mut support) = (Vec::new(), Vec::<(i64, Vec<i64>)>::new());
        for _ in 0..terms {
            let lower = if homogeneous {
                0
            } else {
                random.below(degree + 1)
            };
            let exponents = self.monomial(random, degree - lower);
            if support.iter().all(|term| term.1 != exponents) {
                let valuation = random.within(0..=2);
                let powers = NAMES.iter().zip(&exponents);
                let powers: String = powers.map(|(name, e)| format!("*{name}^{e}")).collect();
                texts.push(self.scalar(random, valuation) + &powers);
                support.push((valuation, exponents));
            }
        }
        (format!("({})", texts.join("+")), support)
    }

    /// Two generators of degree up to 2.
    fn generators(&self, random: &mut Random, homogeneous: bool) -> Vec<String> {
        let degrees = [random.pick(&[1, 2, 2]), 2];
        Vec::from(degrees.map(|degree| self.sum(random, 4, degree, homogeneous).0))
    }

    fn weight(&self, random: &mut Random, bound: i64) -> Vec<i64> {
        let entries = (0..self.variables).map(|_| random.within(-bound..=bound));
        entries.collect()
    }
}

/// An ideal with its valuation.
struct Case {
    context: Context,
    ideal: Module,
    tropical: Tropical,
}

impl Case {
    fn new(ring: &str, order: &str, uniformizer: &str, generators: &str) -> Case {
        let context = Context::new();
        let ring = Ring::new(&context, ring, order).unwrap();
        let ideal = Module::parse(&context, &ring, generators).unwrap();
        let tropical = match uniformizer {
            "t" => Tropical::tadic(&context, &ideal),
            prime => Tropical::padic(&context, &ideal, prime),
        };
        Case {
            tropical: tropical.unwrap(),
            context,
            ideal,
        }
    }

    fn weight(&self, text: &str) -> Weight {
        Weight::parse(&self.context, text).unwrap()
    }

    fn element(&self, text: &str) -> Polynomial {
        Polynomial::parse(&self.context, self.ideal.ring(), text).unwrap()
    }

    fn initial(&self, weight: &Weight) -> String {
        let initial = self.tropical.initial_ideal(&self.context, weight);
        initial.unwrap().to_string()
    }

    fn series_initial(&self, weight: &Weight) -> String {
        let initial = self.tropical.series_initial_ideal(&self.context, weight);
        initial.unwrap().to_string()
    }

    /// The verdict, on which all the ways to it must agree. A monomial is checked to be a member.
    fn contains(&self, weight: &Weight) -> bool {
        let (context, tropical) = (&self.context, &self.tropical);
        let verdict = tropical.decide(context, weight).unwrap();
        assert_eq!(verdict.initial.to_string(), self.initial(weight));
        let alone = tropical.monomial(context, weight).unwrap();
        assert_eq!(alone.is_none(), verdict.is_monomial_free());
        for monomial in alone.iter().chain(&verdict.monomial) {
            assert_eq!(monomial.term_count(), 1);
            assert!(verdict.initial.contains(context, monomial).unwrap());
        }
        verdict.is_monomial_free()
    }
}

fn basis(ring: &Ring, generators: &str) -> Basis {
    let context = Context::new();
    let ideal = Module::parse(&context, ring, generators).unwrap();
    ideal.standard_basis(&context).unwrap()
}

/// Whether two lists generate the same ideal.
fn same_ideal(ring: &Ring, first: &str, second: &str) -> bool {
    let (context, first, second) = (Context::new(), basis(ring, first), basis(ring, second));
    let within = |a: &Basis, b: &Basis| a.elements().all(|f| b.contains(&context, &f).unwrap());
    within(&first, &second) && within(&second, &first)
}

/// The weight with these numerators and this denominator.
fn fractions(numerators: &[i64], denominator: i64) -> Weight {
    let entries = numerators
        .iter()
        .map(|n| format!("{}/{}", n * denominator.signum(), denominator.abs()));
    Weight::parse(&Context::new(), &entries.collect::<Vec<_>>().join(",")).unwrap()
}

fn dot(a: &[i64], b: &[i64]) -> i64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
