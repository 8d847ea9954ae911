//! Whether an answer has the weights that the corpus puts on the variety, and no other of them.

use ecart::{BigInt, Context, Variety};
use num_traits::{Signed, Zero};
use serde_json::{Value, json};

type Row = Vec<BigInt>;

/// A positive multiple of (1, w).
fn point(weight: &Value) -> Row {
    let fraction = |text: &str| {
        let parts: [&str; 2] = text.split_once('/').unwrap_or((text, "1")).into();
        parts.map(|x| x.parse::<BigInt>().unwrap())
    };
    let entries = Vec::from_iter(weight.as_str().unwrap().split(',').map(fraction));
    let common: BigInt = entries.iter().map(|x| &x[1]).product();
    let entries = entries.iter().map(|[above, below]| above * &common / below);
    std::iter::once(common.clone()).chain(entries).collect()
}

/// For each weight on the variety a cell that has it, if the variety passes. `place` takes a
/// point to the variety's coordinates.
fn cells(variety: &Variety, expected: &Value, place: impl Fn(Row) -> Row) -> Option<Vec<usize>> {
    let context = Context::new();
    let cells = (0..variety.cells().len()).map(|i| variety.polyhedron(&context, i).unwrap());
    let cells = Vec::from_iter(cells);
    let find = |weight: &Value| {
        let point = place(point(weight));
        let value = |row: &Row| row.iter().zip(&point).map(|(a, x)| a * x).sum::<BigInt>();
        cells.iter().position(|cell| {
            cell.equations.iter().all(|row| value(row).is_zero())
                && !cell.inequalities.iter().any(|row| value(row).is_negative())
        })
    };
    let [on, off] = ["on", "off"].map(|key| expected[key].as_array().unwrap());
    let on: Option<Vec<usize>> = on.iter().map(|x| find(&x["weight"])).collect();
    on.filter(|_| off.iter().all(|x| find(x).is_none()))
}

/// Ecart must also have the dimension, the multiplicities and any f-vector right.
pub fn own(json: &str, expected: &Value) -> bool {
    let variety = Variety::from_json(&Context::new(), json).unwrap();
    let agrees = |(cell, sample): (usize, &Value)| {
        let stated = sample["multiplicity"].as_u64();
        stated.is_none() || variety.cells()[cell].multiplicity == stated
    };
    let samples = expected["on"].as_array().unwrap();
    cells(&variety, expected, |x| x).is_some_and(|x| x.into_iter().zip(samples).all(agrees))
        && expected["dimension"] == variety.dimension().map_or(-1, |x| x as i64)
        && (expected["f_vector"].is_null() || expected["f_vector"] == json!(variety.f_vector()))
}

/// A fan in gfan's format, which Singular prints too. If it `is_valued`, its first coordinate is
/// −1 on the variety. A coordinate too many is that of the homogenising variable. It is `None` if
/// there is no fan.
pub fn fan(lines: &[String], is_valued: bool, expected: &Value) -> Option<bool> {
    let section = |name: &str| {
        let lines = lines.iter().skip_while(|line| line.trim() != name).skip(1);
        let lines = lines.map(|line| line.split('#').next().unwrap().trim());
        let lines = lines.take_while(|line| !line.is_empty());
        Vec::from_iter(lines.map(|x| Vec::from_iter(x.trim_matches(['{', '}']).split_whitespace())))
    };
    let ambient = section("AMBIENT_DIM").concat();
    let Some(ambient) = ambient.first().map(|x| x.parse::<usize>().unwrap()) else {
        let is_empty = lines.iter().any(|line| line.contains("fan is empty"));
        return is_empty.then(|| expected["dimension"] == -1);
    };
    let cell = |rays: &Vec<&str>| {
        let mut rays = Vec::from_iter(rays.iter().map(|x| x.parse::<usize>().unwrap()));
        rays.sort_unstable();
        json!({"dimension": ambient, "vertices": [0], "rays": rays})
    };
    let fan = json!({
        "ambient": ambient,
        "lineality": section("LINEALITY_SPACE"),
        "f_vector": [],
        "vertices": [vec!["0"; ambient]],
        "rays": section("RAYS"),
        "cells": Vec::from_iter(section("MAXIMAL_CONES").iter().map(cell)),
    });
    let fan = Variety::from_json(&Context::new(), &fan.to_string()).unwrap();
    let place = |mut point: Row| {
        if is_valued {
            point.insert(1, -&point[0]);
        }
        point.resize(ambient + 1, BigInt::zero());
        point
    };
    Some(cells(&fan, expected, place).is_some())
}
