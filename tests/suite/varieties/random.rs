//! Laws that tropical varieties obey, on seeded random ideals.

use num_bigint::BigInt;
use serde_json::Value;

use super::{Answer, Row, integers, items, multiplicity, point, texts, weight};
use crate::support::program::{answer, json};
use crate::support::random::Random;
use crate::support::setting;

/// The lines before the ideal, and the element of valuation 1.
const FIELDS: &[(&str, &str)] = &[
    ("ring QQ[x,y,z]\nprime 2", "2"),
    ("ring GF(2)[[t]][x,y,z]", "t"),
    ("ring QQ[x,y,z]\nvaluation trivial", "2"),
    ("ring ZZ[x,y,z]\nprime 3", "3"),
    ("ring GF(32003)[[t]][x,y,z]", "t"),
    ("ring GF(3)[x,y,z]\nvaluation trivial", "2"),
    ("ring QQ[[t]][x,y,z]", "t"),
    ("ring GF(2^61-1)[[t]][x,y,z]", "t"),
];

struct Draw {
    random: Random,
    field: (&'static str, &'static str),
}

fn draws(stream: u64) -> impl Iterator<Item = Draw> {
    let first = setting("ECART_SEED", 0);
    (first..first + setting("ECART_VARIETIES", 8)).map(move |seed| Draw {
        random: Random::new(seed << 8 | stream),
        field: FIELDS[seed as usize % FIELDS.len()],
    })
}

impl Draw {
    fn polynomial(&mut self, degree: usize, terms: usize) -> String {
        let term = |_| {
            let unit = self.random.pick(&[1, 1, -1, 5, -7]);
            let variables = (0..degree).map(|_| self.random.pick(&["*x", "*y", "*z", ""]));
            let monomial: String = variables.collect();
            format!(
                "({unit})*{}^{}{monomial}",
                self.field.1,
                self.random.below(3)
            )
        };
        format!("({})", (0..terms).map(term).collect::<Vec<_>>().join("+"))
    }

    /// Mostly an ideal of this codimension.
    fn ideal(&mut self, codimension: usize, degree: usize) -> Vec<String> {
        let generator = |_| {
            let (degree, terms) = (1 + self.random.below(degree), 3 + self.random.below(4));
            self.polynomial(degree, terms)
        };
        (0..codimension).map(generator).collect()
    }

    fn problem(&self, generators: &[String]) -> String {
        format!("{}\nideal {}\n", self.field.0, generators.join(","))
    }
}

fn product(a: &[String], b: &[String]) -> Vec<String> {
    (a.iter()
        .flat_map(|f| b.iter().map(move |g| format!("{f}*{g}"))))
    .collect()
}

fn ask(flags: &str, problem: &str, points: &[Row]) -> Vec<Value> {
    let weights: String = (points.iter().chain(points.first()))
        .map(|x| format!(" --weight {}", weight(x)))
        .collect();
    match points {
        [] => Vec::new(),
        _ => items(&json(&format!("tropical --verdict {flags}{weights}"), problem)["results"])
            .to_vec(),
    }
}

/// `ecart tropical` finds its initial ideals by another method.
#[test]
fn single_weights_agree_inside_each_cell_and_just_off_it() {
    for (count, mut draw) in draws(0).enumerate() {
        let generators = match count % 3 {
            0 => product(&draw.ideal(2, 1), &draw.ideal(1 + count % 2 * 2, 1)),
            _ => draw.ideal(2 + usize::from(count % 5 == 4), 2),
        };
        let problem = draw.problem(&generators);
        let found = Answer::of(&problem);
        let inside: Vec<Row> = found
            .cells()
            .iter()
            .map(|cell| found.inside(cell))
            .collect();
        let verdicts = ask("--multiplicity --polyhedron", &problem, &inside);
        for ((cell, point), verdict) in found.cells().iter().zip(&inside).zip(verdicts) {
            assert_eq!(found.cells_at(point), [cell], "{problem}");
            assert_eq!(verdict["monomial_free"], true, "{problem}{cell}");
            assert_eq!(
                verdict["multiplicity"], cell["multiplicity"],
                "{problem}{cell}"
            );
            for key in ["equations", "inequalities"] {
                assert_eq!(verdict["polyhedron"][key], cell[key], "{problem}");
            }
        }
        let vertices = items(&found.0["vertices"]).iter().map(|x| point(texts(x)));
        let mut near: Vec<Row> = inside.into_iter().chain(vertices).collect();
        for point in &mut near {
            point.iter_mut().for_each(|x| *x *= 3);
            point[1..]
                .iter_mut()
                .for_each(|x| *x += draw.random.within(-1..=1));
        }
        for (point, verdict) in near.iter().zip(ask("", &problem, &near)) {
            assert_eq!(
                verdict["monomial_free"],
                !found.cells_at(point).is_empty(),
                "{problem}{point:?}"
            );
        }
    }
}

/// The multiplicity at a general point, counting only the cells of one dimension.
fn count_at(variety: &Answer, point: &Row, dimension: &Value) -> u64 {
    let cells = variety.cells_at(point).into_iter();
    cells
        .filter(|x| &x["dimension"] == dimension)
        .map(multiplicity)
        .sum()
}

#[test]
fn a_product_gives_the_union_and_adds_the_multiplicities() {
    for (count, mut draw) in draws(1).enumerate() {
        let codimensions = [[2, 2], [1, 2], [2, 3], [1, 3], [3, 3]][count % 5];
        let [a, b] = [
            draw.ideal(codimensions[0], 2),
            draw.ideal(codimensions[1], 1),
        ];
        let problem = draw.problem(&product(&a, &b));
        let [a, b] = [a, b].map(|ideal| Answer::of(&draw.problem(&ideal)));
        let both = Answer::of(&problem);
        for part in [&a, &b] {
            for cell in part.cells() {
                assert!(
                    !both.cells_at(&part.inside(cell)).is_empty(),
                    "{problem}{cell}"
                );
            }
        }
        for cell in both.cells() {
            let point = both.inside(cell);
            let counts = [&a, &b].map(|part| count_at(part, &point, &cell["dimension"]));
            // A component of both ideals can have a larger length in their product.
            assert!(counts[0] + counts[1] > 0, "{problem}{cell}");
            match counts.contains(&0) || cell["dimension"] == 2 {
                true => assert_eq!(multiplicity(cell), counts[0] + counts[1], "{problem}{cell}"),
                false => assert!(
                    multiplicity(cell) >= counts[0] + counts[1],
                    "{problem}{cell}"
                ),
            }
        }
    }
}

#[test]
fn a_monomial_change_of_coordinates_moves_the_variety() {
    for mut draw in draws(2) {
        let problem = draw.ideal(2, 2);
        let change = |f: &String| {
            f.replace("*x", "*x*Y^-1")
                .replace("*z", "*z^-1")
                .replace('Y', "y")
        };
        let moved = draw.problem(&problem.iter().map(change).collect::<Vec<_>>());
        let [before, after] = [&draw.problem(&problem), &moved].map(|x| Answer::of(x));
        for (from, to, sign) in [(&before, &after, 1), (&after, &before, -1)] {
            for cell in from.cells() {
                let w = from.inside(cell);
                let image = vec![w[0].clone(), &w[1] + &w[2] * sign, w[2].clone(), -&w[3]];
                assert_eq!(
                    count_at(to, &image, &cell["dimension"]),
                    multiplicity(cell),
                    "{moved}{cell}"
                );
            }
        }
    }
}

/// Far out, a tropical hyperplane meets the ray r as often as its largest entry says.
#[test]
fn the_rays_of_a_curve_balance_and_give_its_degree() {
    for mut draw in
        draws(3).filter(|draw| !draw.field.0.contains("GF(2)") && !draw.field.0.contains("GF(3)"))
    {
        let mut generators = draw.ideal(2, 2);
        let curve = Answer::of(&draw.problem(&generators));
        if curve.0["dimension"] != 1 {
            continue;
        }
        let (mut sum, mut degree) = (vec![BigInt::ZERO; 3], BigInt::ZERO);
        for cell in curve.cells() {
            let lines = items(&curve.0["lineality"]).iter().map(integers);
            let lines = lines.flat_map(|x| [x.iter().map(|x| -x).collect(), x]);
            for ray in curve.listed(cell, "rays").map(integers).chain(lines) {
                (sum.iter_mut().zip(&ray)).for_each(|(x, y)| *x += y * multiplicity(cell));
                degree += ray.into_iter().fold(BigInt::ZERO, Ord::max) * multiplicity(cell);
            }
        }
        generators.push("1009*x+3571*y-7919*z+12553".into());
        let problem = draw.problem(&generators);
        let points: u64 = Answer::of(&problem).cells().iter().map(multiplicity).sum();
        assert_eq!(
            (sum, degree),
            (vec![BigInt::ZERO; 3], points.into()),
            "{problem}"
        );
    }
}

#[test]
fn the_result_depends_on_the_ideal_in_the_torus_alone() {
    for (count, mut draw) in draws(4).enumerate() {
        let mut generators = draw.ideal(1 + count % 3, 2);
        let expected = answer("variety --json --threads 1", draw.problem(&generators));
        let multiple = format!("{}*{}", draw.polynomial(1, 2), generators[0]);
        generators.push(multiple.clone());
        generators[0] += "*x*z";
        if let [_, second, _, ..] = &mut generators[..] {
            *second = format!("{second}*y+{multiple}");
        }
        let problem = draw.problem(&generators);
        assert_eq!(
            answer("variety --json --threads 3", &problem),
            expected,
            "{problem}"
        );
    }
}

#[test]
fn the_complex_has_the_polyhedron_of_every_general_weight() {
    for (count, mut draw) in draws(5).enumerate() {
        let generators = [draw.ideal(1, 2), draw.ideal(count % 3, 1)].concat();
        let problem = draw.problem(&generators);
        let complex = Answer(json("complex", &problem));
        let mut points: Vec<Row> = complex
            .cells()
            .iter()
            .map(|cell| complex.inside(cell))
            .collect();
        for _ in 0..10 {
            let entries = [0; 3].map(|_| draw.random.within(-5_000_000..=5_000_000).into());
            points.push([&[BigInt::from(1_000_003)], &entries[..]].concat());
        }
        for (point, verdict) in points.iter().zip(ask("--polyhedron", &problem, &points)) {
            let [cell] = complex.cells_at(point)[..] else {
                panic!("{problem}{point:?} does not lie in one cell");
            };
            assert_eq!(
                cell["inequalities"], verdict["polyhedron"]["inequalities"],
                "{problem}"
            );
            assert!(cell["dimension"] == 3 && cell.get("multiplicity").is_none());
        }
    }
}
