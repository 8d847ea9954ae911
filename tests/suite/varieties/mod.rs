//! Whole tropical varieties: known answers, checks that need no other system, and the traversal.

mod corpus;
mod examples;
#[path = "../../../benches/peers/varieties/plucker.rs"]
mod plucker;
mod random;
mod steps;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};
use serde_json::Value;

use crate::support::program::json;

/// A point (1, w) up to a positive factor, a direction (0, w), or a row.
type Row = Vec<BigInt>;

/// What `ecart variety --json` prints, read without the library.
struct Answer(Value);

fn items(list: &Value) -> &[Value] {
    list.as_array().unwrap()
}

fn texts(list: &Value) -> impl Iterator<Item = &str> {
    items(list).iter().map(|entry| entry.as_str().unwrap())
}

fn integers(list: &Value) -> Row {
    texts(list).map(|entry| entry.parse().unwrap()).collect()
}

fn point<'a>(entries: impl Iterator<Item = &'a str>) -> Row {
    let parts = |entry: &str| {
        let (above, below) = entry.split_once('/').unwrap_or((entry, "1"));
        [above, below].map(|part| part.parse::<BigInt>().unwrap())
    };
    let parts: Vec<[BigInt; 2]> = entries.map(parts).collect();
    let common = (parts.iter()).fold(BigInt::from(1), |common, x| common.lcm(&x[1]));
    let entries = parts.iter().map(|x| &x[0] * &common / &x[1]);
    std::iter::once(common.clone()).chain(entries).collect()
}

fn weight(point: &Row) -> String {
    let entries = point[1..].iter().map(|x| format!("{x}/{}", point[0]));
    entries.collect::<Vec<_>>().join(",")
}

fn multiplicity(cell: &Value) -> u64 {
    cell["multiplicity"].as_str().unwrap().parse().unwrap()
}

impl Answer {
    fn of(problem: &str) -> Answer {
        Answer(json("variety", problem))
    }

    fn cells(&self) -> &[Value] {
        items(&self.0["cells"])
    }

    /// The cells whose equations and inequalities a point satisfies.
    fn cells_at(&self, point: &Row) -> Vec<&Value> {
        let value =
            |row: &Value| -> BigInt { integers(row).iter().zip(point).map(|(a, b)| a * b).sum() };
        let holds = |cell: &&Value| {
            items(&cell["equations"])
                .iter()
                .all(|row| value(row).is_zero())
                && (items(&cell["inequalities"]).iter()).all(|row| !value(row).is_negative())
        };
        self.cells().iter().filter(holds).collect()
    }

    fn listed<'a>(&'a self, cell: &'a Value, key: &'a str) -> impl Iterator<Item = &'a Value> {
        let places = items(&cell[key]).iter();
        places.map(move |place| &self.0[key][place.as_u64().unwrap() as usize])
    }

    /// A point inside a cell, from its vertices and rays, and far from any special one.
    fn inside(&self, cell: &Value) -> Row {
        let vertices = self.listed(cell, "vertices").map(|x| point(texts(x)));
        let rays = self.listed(cell, "rays").chain(items(&self.0["lineality"]));
        let rays = rays.map(|x| [vec![BigInt::ZERO], integers(x)].concat());
        let scaled = |(place, row): (u32, Row)| -> Row {
            let factor = 1009 + 37 * place * place + 101 * place;
            row.iter().map(|x| x * factor).collect()
        };
        let all = (0..).zip(vertices.chain(rays)).map(scaled);
        (all.reduce(|sum, row| sum.iter().zip(row).map(|(a, b)| a + b).collect())).unwrap()
    }
}
