//! New problems of the corpus's families, each made from its name.
//!
//! | Name | Problem |
//! |---|---|
//! | `padic-dense-P-N-KxD`, `padic-sparse-…` | K forms of degree D in N variables, and `P-t` |
//! | `padic-SYSTEM-P-N` | a classic system, homogenised to N variables, and `P-t` |
//! | `spread-…` | the same as `padic-…`, with a last weight 10,000 times as large |
//! | `global-SYSTEM-RING-N`, `lex-…` | a classic system under `dp`, or under `lp` |
//! | `mixed-form-RING-M-N-KxDxT` | K forms in N variables, of T terms in M series variables |
//! | `mixed-module-RING-M-N-KxDxT` | the same with vectors of two such forms |
//! | `local-milnor-RING-N-D`, `local-tjurina-…` | a singularity of order about D |
//! | `local-ls-RING-N-D`, `mixed-block-…` | its Milnor ideal under `ls`, or under `ds(1),dp` |
//! | `module-dp-RING-N-KxDxT`, `module-ds-…` | K polynomials of T terms, each with a unit vector, under `c,dp` or `c,ds` |
//! | `module-forms-RING-N-KxDxT` | the same for forms, under `c,dp` |
//! | `parameters-quadrics-qq-N` | N sparse quadrics whose coefficients are among 2N parameters |
//! | `large-…`, `zz-…`, `zmod-…` | the same as `global-…` |
//!
//! A last part such as `s7` is the seed.

use super::random::Random;

/// A coefficient and exponents.
type Term = (i64, Vec<usize>);
type Polynomial = Vec<Term>;

/// The problem file of a name. Panics on a name that is not in the table.
pub fn problem(name: &str) -> String {
    if let Some(rest) = name.strip_prefix("spread-") {
        return problem(&format!("padic-{rest}")).replace("),dp", "0000),dp");
    }
    let parts: Vec<&str> = name.split('-').collect();
    let number = |text: &str| text.parse::<usize>().expect(name);
    let sizes = |index: usize| -> Vec<usize> { parts[index].split('x').map(number).collect() };
    let seed = name
        .bytes()
        .fold(0, |x: u64, byte| x.rotate_left(7) ^ u64::from(byte));
    let random = &mut Random::new(seed);
    let n = number(parts[3]);
    match (parts[0], parts[1]) {
        ("padic", family) => {
            let prime = number(parts[2]) as i64;
            let forms = match family {
                "dense" | "sparse" => padic_forms(random, prime, n, &sizes(4), family == "dense"),
                "grassmann" => grassmann(n),
                _ => homogenised(system(family, n - 1)),
            };
            let n = forms[0][0].1.len();
            let order = weighted(random, 1, n, if family == "grassmann" { 9 } else { 4 });
            let forms = forms.iter().map(|f| text(f, 0));
            let generators: Vec<_> = [format!("{prime}-t1")].into_iter().chain(forms).collect();
            file("zz", (1, n), &order, "ideal", &generators)
        }
        ("global" | "lex" | "large" | "zz" | "zmod", family) => {
            let generators: Vec<_> = system(family, n).iter().map(|f| text(f, 0)).collect();
            let order = if parts[0] == "lex" { "lp" } else { "dp" };
            file(parts[2], (0, n), order, "ideal", &generators)
        }
        ("module", family) => {
            let sizes = sizes(4);
            let generator = |index: usize| {
                let term = |_| {
                    let lower = if family == "forms" {
                        0
                    } else {
                        random.below(3)
                    };
                    random_term(random, n, sizes[1] - lower)
                };
                let f = text(&(0..sizes[2]).map(term).collect(), 0);
                format!("[{f},{}1]", "0,".repeat(index))
            };
            let generators: Vec<_> = (0..sizes[0]).map(generator).collect();
            let order = if family == "ds" { "c,ds" } else { "c,dp" };
            file(parts[2], (0, n), order, "module", &generators)
        }
        ("parameters", _) => {
            let mut quadric = |_| {
                let term = |degree| {
                    let f = text(&vec![random_term(random, n, degree)], 0);
                    format!("a{}*({f})", 1 + random.below(2 * n))
                };
                [2, 2, 1, 0].map(term).join("+")
            };
            let generators: Vec<_> = (0..n).map(&mut quadric).collect();
            let names: Vec<_> = (1..=2 * n).map(|i| format!("a{i}")).collect();
            let ground = format!("(QQ({}))", names.join(","));
            file("qq", (0, n), "dp", "ideal", &generators).replace("QQ", &ground)
        }
        ("local", "ls") | ("mixed", "block") => {
            let f = singularity(random, n, number(parts[4]));
            let generators: Vec<_> = (0..n).map(|i| text(&derivative(&f, i), 0)).collect();
            let order = if parts[1] == "ls" {
                "ls".into()
            } else {
                format!("ds(1),dp({})", n - 1)
            };
            file(parts[2], (0, n), &order, "ideal", &generators)
        }
        ("mixed", family) => {
            let (shape, sizes) = ((n, number(parts[4])), sizes(5));
            let mut form = || text(&mixed_form(random, shape, sizes[1], sizes[2]), shape.0);
            let generator = |_| match family {
                "form" => form(),
                _ => format!("[{},{}]", form(), form()),
            };
            let generators: Vec<_> = (0..sizes[0]).map(generator).collect();
            let kind = if family == "form" { "ideal" } else { "module" };
            let order = weighted(random, shape.0, shape.1, 4);
            file(parts[2], shape, &order, kind, &generators)
        }
        ("local", family) => {
            let f = singularity(random, n, number(parts[4]));
            let mut generators: Vec<_> = (0..n).map(|i| text(&derivative(&f, i), n)).collect();
            generators.extend((family == "tjurina").then(|| text(&f, n)));
            file(parts[2], (n, 0), "ds", "ideal", &generators)
        }
        _ => panic!("{name} names no family"),
    }
}

fn file(ring: &str, shape: (usize, usize), order: &str, kind: &str, rows: &[String]) -> String {
    let mut ring = match ring {
        "zz" | "qq" => ring.to_uppercase(),
        "gf" => "GF(32003)".to_owned(),
        _ => format!("ZZ/{}", ring[1..].replace('e', "^")),
    };
    let names = |letter: char, count: usize| {
        let names: Vec<_> = (1..=count).map(|i| format!("{letter}{i}")).collect();
        names.join(",")
    };
    if shape.0 > 0 {
        ring += &format!("[[{}]]", names('t', shape.0));
    }
    if shape.1 > 0 {
        ring += &format!("[{}]", names('x', shape.1));
    }
    let rows = rows.join(",\n  ");
    format!("ring {ring}\norder {order}\n{kind}\n  {rows}\n")
}

fn text(f: &Polynomial, series: usize) -> String {
    let mut text = String::new();
    for (c, exponents) in f {
        text += &format!("{c:+}");
        for (i, e) in exponents.iter().enumerate().filter(|power| *power.1 > 0) {
            let (letter, index) = if i < series {
                ('t', i)
            } else {
                ('x', i - series)
            };
            text += &format!("*{letter}{}^{e}", index + 1);
        }
    }
    text.trim_start_matches('+').to_owned()
}

fn weighted(random: &mut Random, series: usize, n: usize, largest: i64) -> String {
    let mut weights = vec!["-1".to_owned(); series];
    weights.extend((0..n).map(|_| random.within(1..=largest).to_string()));
    format!("a({}),dp", weights.join(","))
}

/// The product of some variables.
fn term(c: i64, n: usize, variables: impl IntoIterator<Item = usize>) -> Term {
    let mut exponents = vec![0; n];
    variables.into_iter().for_each(|i| exponents[i] += 1);
    (c, exponents)
}

fn random_term(random: &mut Random, n: usize, degree: usize) -> Term {
    let c = random.within(1..=9) * random.pick(&[1, -1]);
    term(c, n, (0..degree).map(|_| random.below(n)))
}

fn padic_forms(
    random: &mut Random,
    p: i64,
    n: usize,
    sizes: &[usize],
    dense: bool,
) -> Vec<Polynomial> {
    let form = |_| {
        let mut f = Polynomial::new();
        for _ in 0..10_000 {
            let (c, exponents) = random_term(random, n, sizes[1]);
            if (dense || f.len() < 5) && f.iter().all(|old| old.1 != exponents) {
                f.push((c * p.pow(random.below(4) as u32), exponents));
            }
        }
        f
    };
    (0..sizes[0]).map(form).collect()
}

fn mixed_form(
    random: &mut Random,
    shape: (usize, usize),
    degree: usize,
    terms: usize,
) -> Polynomial {
    let term = |_| {
        let series_degree = random.below(4);
        let series = random_term(random, shape.0, series_degree).1;
        let (c, exponents) = random_term(random, shape.1, degree);
        (c, [series, exponents].concat())
    };
    (0..terms).map(term).collect()
}

fn singularity(random: &mut Random, n: usize, order: usize) -> Polynomial {
    let power = |i| term(1, n, vec![i; order + 1 + random.below(order)]);
    let mut f: Polynomial = (0..n).map(power).collect();
    for _ in 0..4 {
        let degree = order - 1 + random.below(4);
        f.push(random_term(random, n, degree));
    }
    f
}

fn derivative(f: &Polynomial, variable: usize) -> Polynomial {
    let derive = |(c, exponents): &Term| {
        let mut lower = exponents.clone();
        lower[variable] = lower[variable].checked_sub(1)?;
        Some((c * exponents[variable] as i64, lower))
    };
    f.iter().filter_map(derive).collect()
}

/// A classic system of n equations in n variables.
fn system(name: &str, n: usize) -> Vec<Polynomial> {
    let equation = |k: usize| -> Polynomial {
        let last = k + 1 == n;
        let (terms, more): (Polynomial, Polynomial) = match name {
            "cyclic" if last => (vec![term(1, n, 0..n)], vec![term(-1, n, [])]),
            "cyclic" => {
                let window = |i: usize| term(1, n, (i..=i + k).map(|j| j % n));
                ((0..n).map(window).collect(), Vec::new())
            }
            "katsura" if last => {
                let sum = (0..n).map(|i| term(if i == 0 { 1 } else { 2 }, n, [i]));
                (sum.collect(), vec![term(-1, n, [])])
            }
            "katsura" => {
                let range = 1 - n as isize..n as isize;
                let pairs = range.map(|i| [i.unsigned_abs(), i.abs_diff(k as isize)]);
                let products = pairs.filter(|x| x[1] < n).map(|x| term(1, n, x));
                (products.collect(), vec![term(-1, n, [k])])
            }
            "eco" if last => (
                (0..k).map(|i| term(1, n, [i])).collect(),
                vec![term(1, n, [])],
            ),
            "eco" => {
                let products = (0..n - k - 2).map(|i| term(1, n, [i, i + k + 1, n - 1]));
                let more = vec![term(1, n, [k, n - 1]), term(-1 - k as i64, n, [])];
                (products.collect(), more)
            }
            "noon" => {
                let cubes = (0..n).filter(|&i| i != k).map(|i| term(10, n, [k, i, i]));
                (cubes.collect(), vec![term(-11, n, [k]), term(10, n, [])])
            }
            _ => panic!("{name} names no system"),
        };
        [terms, more].concat()
    };
    (0..n).map(equation).collect()
}

fn homogenised(mut system: Vec<Polynomial>) -> Vec<Polynomial> {
    for f in &mut system {
        let degrees: Vec<usize> = f.iter().map(|term| term.1.iter().sum()).collect();
        let top = degrees.iter().copied().max().unwrap_or(0);
        for (term, degree) in f.iter_mut().zip(degrees) {
            term.1.push(top - degree);
        }
    }
    system
}

/// The Plücker relations of the planes in n-space.
fn grassmann(n: usize) -> Vec<Polynomial> {
    let pairs: Vec<_> = (0..n)
        .flat_map(|i| (i + 1..n).map(move |j| (i, j)))
        .collect();
    let product = |c, factors: [(usize, usize); 2]| {
        let places = (0..pairs.len()).filter(|&place| factors.contains(&pairs[place]));
        term(c, pairs.len(), places)
    };
    let mut relations = Vec::new();
    for &(i, j) in &pairs {
        for &(k, l) in pairs.iter().filter(|pair| pair.0 > j) {
            relations.push(vec![
                product(1, [(i, j), (k, l)]),
                product(-1, [(i, k), (j, l)]),
                product(1, [(i, l), (j, k)]),
            ]);
        }
    }
    relations
}
