//! The complex of one polynomial, from the polyhedron above the graph of its tropicalisation.

use super::cell::{Cell, excess, homogeneity_space};
use super::plan::Goal;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::polyhedra::{Cone, Span, Vector, facets_of, primitive, unit};

/// The lineality space and the cells, for the valuations and exponents of a form's terms.
pub fn cells(
    terms: &[(i64, Vec<u32>)],
    goal: Goal,
    control: &Control,
) -> Result<(Span, Vec<Cell>)> {
    let (first, width) = (&terms[0].1[..], terms[0].1.len() + 1);
    control.tick((terms.len() * width * width) as u64)?;
    let lineality = homogeneity_space(width, terms.iter().map(|x| excess((0, first), (0, &x.1))));
    // The last coordinate is the height above the first term, and no term weighs more.
    let below = |(value, exponents): &(i64, Vec<u32>)| -> Vector {
        let mut row = excess((terms[0].0, first), (*value, exponents));
        row.push(Int::ONE);
        row
    };
    let space = lineality.free_columns().chain([width]);
    let space = space.map(|column| unit(width + 1, column)).collect();
    let rows = std::iter::once(unit(width + 1, 0)).chain(terms.iter().map(below));
    let cone = Cone::cut(space, rows, control)?;
    let walls = cone.walls();
    let mut through = vec![Vec::new(); cone.rays.len()];
    for (place, (_, wall)) in walls.iter().enumerate() {
        wall.iter().for_each(|&x| through[x as usize].push(place));
    }
    let facets = |face: &[u32]| -> Result<Vec<Vec<u32>>> {
        let mut near: Vec<usize> =
            (face.iter().flat_map(|&x| &through[x as usize]).copied()).collect();
        near.sort_unstable();
        near.dedup();
        control.tick((8 * near.len() * face.len() + width * width * face.len()) as u64)?;
        let near = near.iter().map(|&place| &walls[place].1);
        Ok(facets_of(face, near, |x| cone.has_vertex(x)))
    };
    // The terms whose regions contain a face. Only a vertex of the subdivision has a region.
    let holds =
        |wall: usize, face: &[u32]| face.iter().all(|&x| through[x as usize].contains(&wall));
    let is_region = |&wall: &usize| {
        let face = &walls[wall].1;
        let larger = |&other: &usize| other != wall && holds(other, face);
        cone.has_vertex(face) && !through[face[0] as usize].iter().any(larger)
    };
    let regions: Vec<usize> = (0..walls.len()).filter(is_region).collect();
    let rank = width - lineality.rank();
    let cell = |face: &[u32], rank: usize, multiplicity: u64| -> Result<Cell> {
        let ray = |&x: &u32| primitive(cone.rays[x as usize][..width].to_vec());
        let place = |x: &u32| face.partition_point(|y| y < x) as u32;
        let local = |facet: Vec<u32>| facet.iter().map(place).collect();
        Ok(Cell {
            rays: face.iter().map(ray).collect(),
            facets: facets(face)?.into_iter().map(local).collect(),
            rank,
            multiplicity,
        })
    };
    let mut cells = Vec::new();
    for &region in &regions {
        if goal == Goal::Complex {
            cells.push(cell(&walls[region].1, rank, 0)?);
            continue;
        }
        for face in facets(&walls[region].1)? {
            let earlier = |&&other: &&usize| {
                other < region && regions.binary_search(&other).is_ok() && holds(other, &face)
            };
            if let Some(&other) = through[face[0] as usize].iter().find(earlier) {
                let [a, b] = [region, other].map(|wall| &terms[walls[wall].0 - 1].1);
                let steps = a.iter().zip(b).map(|(x, y)| x.abs_diff(*y));
                let length = steps.fold(0, num_integer::gcd);
                cells.push(cell(&face, rank - 1, length.into())?);
            }
        }
    }
    Ok((lineality, cells))
}
