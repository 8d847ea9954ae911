//! Bases in Tate algebras, beside exact ones that are known in other ways.

use ecart::{BigInt, Module, Polynomial, Tate};
use num_integer::Integer;
use serde_json::json;

use super::{module, seeds};
use crate::reference::numbers::{Ground, Number};
use crate::support::context;
use crate::support::program::{json, refusal};
use crate::support::random::Random;

fn valuation(n: &BigInt, p: i64) -> i64 {
    let quotients = std::iter::successors(Some(n.clone()), |n| Some(n / p));
    quotients
        .take_while(|n| n.is_multiple_of(&p.into()))
        .count() as i64
}

/// The coefficient and the exponents of each term of a polynomial in x and y.
fn terms(f: &Polynomial) -> Vec<(Number, [u32; 2])> {
    let text = f.to_string().replace('-', "+-");
    let term = |text: &str| {
        let (sign, text) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
        let (mut number, mut exponents) = (Number(sign.into(), 1.into()), [0; 2]);
        for factor in text.split('*') {
            let (base, exponent) = factor.split_once('^').unwrap_or((factor, "1"));
            let (top, bottom) = base.split_once('/').unwrap_or((base, "1"));
            match ["x", "y"].iter().position(|&name| name == base) {
                Some(variable) => exponents[variable] = exponent.parse().unwrap(),
                None => {
                    number = Number(
                        top.parse::<BigInt>().unwrap() * sign,
                        bottom.parse().unwrap(),
                    )
                }
            }
        }
        (number, exponents)
    };
    text.split('+')
        .filter(|text| !text.is_empty())
        .map(term)
        .collect()
}

/// The last column of a regular square system with one more column, after elimination.
fn solve(mut rows: Vec<Vec<Number>>) -> Vec<Number> {
    let field = Ground::named("QQ");
    for column in 0..rows.len() {
        let found = (column..rows.len()).find(|&row| !rows[row][column].is_zero());
        rows.swap(column, found.expect("the monomials outside are a basis"));
        let Number(top, bottom) = rows[column][column].clone();
        let inverse = field.fraction(bottom, top);
        let pivot: Vec<Number> = rows[column]
            .iter()
            .map(|x| field.mul(x, &inverse))
            .collect();
        for row in &mut rows {
            let factor = field.mul(&row[column], &field.whole(-1));
            row.iter_mut()
                .zip(&pivot)
                .for_each(|(x, y)| *x = field.add(x, &field.mul(&factor, y)));
        }
        rows[column] = pivot;
    }
    rows.into_iter().map(|mut row| row.pop().unwrap()).collect()
}

/// The ideal of rational points becomes that of those in the disc, whose reduced basis is exact.
#[test]
fn every_digit_is_that_of_the_interpolation_at_the_points_in_the_disc() {
    const DIGITS: i64 = 12;
    let (context, field, mut lost) = (&context(), Ground::named("QQ"), 0);
    for seed in seeds(60) {
        let random = &mut Random::new(seed);
        let (p, sixths) = (
            random.pick(&[2, 3, 5]),
            [(); 2].map(|()| random.pick(&[0, 0, 6, -6, 3, 8, -2])),
        );
        let mut points: Vec<[Number; 2]> = Vec::new();
        for _ in 0..2 + random.below(4) {
            let top = |random: &mut Random| random.within(1..=9) * random.pick(&[1, p, -p * p]);
            let point = [(); 2]
                .map(|()| field.fraction(top(random).into(), random.pick(&[1, 1, 1, 7, p]).into()));
            points.extend((!points.contains(&point)).then_some(point));
        }
        let order = |c: &Number| valuation(&c.0, p) - valuation(&c.1, p);
        let ring = format!("ring QQ[x,y]\norder {}\nideal", random.pick(&["dp", "lp"]));
        let of = |points: &[[Number; 2]]| -> Module {
            let each = points
                .iter()
                .map(|[a, b]| module(&format!("{ring} {}*x-({}), {}*y-({})", a.1, a.0, b.1, b.0)));
            each.fold(module(&format!("{ring} 1")), |all, point| {
                all.intersection(context, &point)
                    .unwrap()
                    .as_module()
                    .clone()
            })
        };
        let (ideal, radii) = (of(&points), format!("{}/6,{}/6", sixths[0], sixths[1]));
        let about = format!("{ideal} at {p} with the radii {radii}");
        let tate = Tate::new(context, &ideal, &p.to_string(), &radii).expect(&about);
        let count = points.len();
        points.retain(|point| (0..2).all(|x| 6 * order(&point[x]) >= -sixths[x]));
        lost += count - points.len();

        let leading = tate.leading_monomials().standard_basis(context).unwrap();
        let outside = leading.monomials_outside(context).unwrap();
        let outside: Vec<[u32; 2]> = outside.generators().map(|m| terms(&m)[0].1).collect();
        assert_eq!(outside.len(), points.len(), "{about}");
        let basis = tate.basis(context, DIGITS as u32).unwrap();
        for (g, lead) in basis
            .generators()
            .zip(tate.leading_monomials().generators())
        {
            let lead = terms(&lead)[0].1;
            let value = |[a, b]: &[Number; 2], [i, j]: [u32; 2]| {
                field.fraction(a.0.pow(i) * b.0.pow(j), a.1.pow(i) * b.1.pow(j))
            };
            let row = |point| {
                outside
                    .iter()
                    .chain([&lead])
                    .map(|&m| value(point, m))
                    .collect()
            };
            let mut found = terms(&g);
            let own = found.remove(found.iter().position(|term| term.1 == lead).unwrap());
            assert!(
                own.0.is_one() && found.iter().all(|term| outside.contains(&term.1)),
                "{about}"
            );
            for (exact, m) in solve(points.iter().map(row).collect()).iter().zip(&outside) {
                let given = found.iter().find(|term| term.1 == *m);
                let error = given.map_or(exact.clone(), |term| field.add(&term.0, exact));
                let rise: i64 = (0..2)
                    .map(|x| sixths[x] * (i64::from(m[x]) - i64::from(lead[x])))
                    .sum();
                assert!(
                    error.is_zero() || 6 * order(&error) - rise >= 6 * DIGITS,
                    "{g} for {about}"
                );
                assert!(
                    exact.is_zero() || 6 * order(exact) >= rise,
                    "{g} for {about}"
                );
            }
        }
        for f in of(&points).generators() {
            assert!(tate.contains(context, &f).unwrap(), "{f} for {about}");
            let tiny = Polynomial::parse(context, ideal.ring(), &format!("{p}^40")).unwrap();
            let is_member = tate.contains(context, &f.add(context, &tiny).unwrap());
            assert_eq!(is_member.unwrap(), points.is_empty(), "{f} for {about}");
        }
    }
    assert!(lost >= 30);
}

#[test]
fn an_infinite_element_has_the_catalan_numbers() {
    // The root of x = y + 3·x² is the sum of all C(n)·3ⁿ·yⁿ⁺¹.
    let found = json(
        "tate --precision 6",
        "ring ZZ[x,y]\nprime 3\nideal x-y-3*x^2",
    );
    let residue =
        |(n, c): (u32, i32)| format!("{}*y^{}", (-c * 3i32.pow(n)).rem_euclid(729), n + 1);
    let series = (0..)
        .zip([1, 1, 2, 5, 14, 42])
        .map(residue)
        .collect::<Vec<_>>()
        .join("+");
    let expected = module(&format!("ring QQ[x,y]\nideal x+{series}")).to_string();
    assert_eq!(
        found,
        json!({"basis": [expected], "leading": ["x"], "precision": 6})
    );
}

#[test]
fn a_module_has_a_basis_too() {
    let file = "ring QQ[x]\nprime 2\nmodule [1+2*x,4], [0,x+2]\nelement [1,-4/3]";
    let expected = json!({"basis": ["[1,4]", "[0,x+2]"], "leading": ["[1,0]", "[0,x]"], "precision": 4, "member": true});
    assert_eq!(json("tate --precision 4", file), expected);
}

#[test]
fn what_is_no_tate_algebra_is_refused() {
    for (flags, file, reason) in [
        ("", "QQ[x]\nideal x", "`prime` line"),
        ("", "QQ[x]\norder ds\nprime 2\nideal x", "global ordering"),
        (
            "--radii 1,2",
            "QQ[x]\nprime 2\nideal x",
            "number of variables is 1",
        ),
        ("--radii one", "QQ[x]\nprime 2\nideal x", "--radii"),
    ] {
        let message = refusal(&format!("tate {flags}"), format!("ring {file}"));
        assert!(message.contains(reason), "{file}: {message}");
    }
}
