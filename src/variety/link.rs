//! The rays of a tropical curve under the trivial valuation: the link of a ridge.

use super::coefficients::Place;
use super::input::Valuation;
use super::laurent::{Laurent, inverse};
use super::system::System;
use super::{fault, points};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Int};
use crate::monomial::degree;
use crate::poly::Poly;
use crate::polyhedra::{Vector, lower_hull, primitive};

/// The primitive rays of an ideal of dimension one. Isolated points play no part.
pub fn rays(mut curve: Laurent, control: &Control) -> Result<Vec<Vector>> {
    let mut system = curve.system()?;
    let mut rays = evident(&system, control)?;
    if rays.is_none() {
        curve.replace(&system.in_torus(control)?, control)?;
        let variables = system.variables;
        system = curve.system()?;
        rays = evident(&system, control)?;
        if rays.is_none() && system.variables < variables {
            system = system.in_torus(control)?;
        }
    }
    let rays = rays.map_or_else(|| by_slices(&system, control), Ok)?;
    let mut rays: Vec<Vector> = rays.iter().map(|x| primitive(curve.direction(x))).collect();
    rays.sort_unstable();
    rays.dedup();
    Ok(rays)
}

fn evident(curve: &System, control: &Control) -> Result<Option<Vec<Vector>>> {
    let mut monomials = curve.polys.iter().flat_map(Poly::monomials);
    Ok(match (&curve.polys[..], curve.variables) {
        ([], 1) => Some(vec![vec![Int::ONE], vec![Int::Small(-1)]]),
        ([f], 2) => Some(of_plane_curve(f)),
        _ if monomials.all(|m| degree(m) <= 1) => Some(of_line(curve, control)?),
        _ => None,
    })
}

/// The outer normals of the Newton polygon.
fn of_plane_curve(f: &Poly) -> Vec<Vector> {
    let mut points: Vec<[i64; 2]> = f.monomials().map(|m| [m[0].into(), m[1].into()]).collect();
    points.sort_unstable();
    let mut edges = lower_hull(points.iter().copied());
    edges.extend(lower_hull(points.into_iter().rev()));
    (edges.iter().map(|&[x, y]| vec![y.into(), (-x).into()])).collect()
}

/// One ray for each point at which homogeneous coordinates vanish.
fn of_line(line: &System, control: &Control) -> Result<Vec<Vector>> {
    let (field, n) = (&*line.field, line.variables);
    let mut rows: Vec<(usize, Vec<Coeff>)> = Vec::new();
    let clear = |row: &mut [Coeff], pivot: usize, by: &[Coeff]| {
        let factor = row[pivot].clone();
        if !field.is_zero(&factor) {
            (row.iter_mut().zip(by)).for_each(|(x, y)| *x = field.sub(x, &field.mul(&factor, y)));
        }
    };
    for f in &line.polys {
        control.tick((16 * n * (1 + rows.len())) as u64)?;
        let mut row = vec![field.zero(); n + 1];
        for (c, m) in f.terms() {
            row[m.iter().position(|&e| e > 0).unwrap_or(n)] = c.clone();
        }
        rows.iter()
            .for_each(|(pivot, by)| clear(&mut row, *pivot, by));
        if let Some(pivot) = row.iter().position(|c| !field.is_zero(c)) {
            let scale = inverse(field, &row[pivot], control)?;
            row.iter_mut().for_each(|c| *c = field.mul(c, &scale));
            rows.iter_mut()
                .for_each(|other| clear(&mut other.1, pivot, &row));
            rows.push((pivot, row));
        }
    }
    let solved = |i: usize| rows.iter().find(|row| row.0 == i).map(|row| &row.1);
    let [a, b] = (0..=n).filter(|&i| solved(i).is_none()).collect::<Vec<_>>()[..] else {
        return Err(fault("a link is no curve"));
    };
    // Each coordinate as a linear form in the two free ones, up to its sign.
    let form = |i: usize| match solved(i) {
        Some(row) => [row[a].clone(), row[b].clone()],
        None => [a, b].map(|free| field.integer(&i64::from(free == i).into())),
    };
    let forms: Vec<[Coeff; 2]> = (0..=n).map(form).collect();
    let ray = |f: &[Coeff; 2]| {
        let vanishes =
            |g: &[Coeff; 2]| field.equal(&field.mul(&f[0], &g[1]), &field.mul(&f[1], &g[0]));
        let last = i64::from(vanishes(&forms[n]));
        (forms[..n]
            .iter()
            .map(|g| (last - i64::from(vanishes(g))).into()))
        .collect()
    };
    Ok(forms.iter().map(ray).collect())
}

/// Over the field of one coordinate a saturated curve is finite. Its points at that coordinate's
/// zero and pole are the rays along which the coordinate changes.
fn by_slices(curve: &System, control: &Control) -> Result<Vec<Vector>> {
    let (valuation, mut rays) = (Valuation::trivial(&curve.field), Vec::new());
    for variable in 0..curve.variables {
        let slice = curve.over_variable(variable).basis(control)?;
        let places = [Place::Zero, Place::Infinity];
        let found = points::of_basis(&slice, &valuation, &places, control)?;
        for (points, sign) in found.into_iter().zip([-1, 1]) {
            for (mut point, _) in points {
                let scale = point.remove(0);
                point.insert(variable, &scale * &Int::Small(sign));
                rays.push(point);
            }
        }
    }
    Ok(rays)
}
