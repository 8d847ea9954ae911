//! The cells of one dimension, with the ridges between them.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::polyhedra::{Vector, combine, dot, is_vertex, orthogonal_lattice, primitive};
use crate::variety::cell::Cell;
use crate::variety::complex::{Complex, sorted};
use crate::variety::fault;

struct Ridge {
    orbit: u32,
    /// For each known cell at it: its orbit, and one of its rays outside the ridge.
    cells: Vec<(u32, u32)>,
}

pub struct Sheet {
    pub complex: Complex,
    ridges: FxHashMap<Vec<u32>, Ridge>,
    /// One ridge of each orbit.
    representatives: Vec<Vec<u32>>,
    /// The orbits whose neighbours have been asked for.
    crossed: FxHashSet<u32>,
}

impl Sheet {
    pub fn new(complex: Complex) -> Sheet {
        Sheet {
            complex,
            ridges: FxHashMap::default(),
            representatives: Vec::new(),
            crossed: FxHashSet::default(),
        }
    }

    /// Adds the orbit of a cell. If it is new, gives one ridge of each new orbit.
    pub fn insert(&mut self, cell: Cell, control: &Control) -> Result<Option<Vec<Vec<u32>>>> {
        if !self.complex.insert(cell, control)? {
            return Ok(None);
        }
        let (complex, known) = (&self.complex, self.representatives.len());
        let number = complex.orbits.len() - 1;
        let orbit = &complex.orbits[number];
        for cell in orbit.members.clone() {
            control.tick(100 * orbit.facets.len() as u64)?;
            for facet in complex.facets(orbit, cell) {
                if !self.ridges.contains_key(&facet) {
                    let orbit = self.representatives.len() as u32;
                    for image in
                        complex.orbit_of(facet.clone(), &mut FxHashSet::default(), control)?
                    {
                        self.ridges.insert(
                            sorted(image),
                            Ridge {
                                orbit,
                                cells: Vec::new(),
                            },
                        );
                    }
                    self.representatives.push(facet.clone());
                }
                let outside = complex.cells[cell].iter().find(|ray| !facet.contains(ray));
                let cells = self.ridges.get_mut(&facet).map(|ridge| &mut ridge.cells);
                let (cells, &outside) = cells
                    .zip(outside)
                    .ok_or_else(|| fault("a facet is a whole cell"))?;
                cells.push((number as u32, outside));
            }
        }
        Ok(Some(self.representatives[known..].to_vec()))
    }

    pub fn open_ridges(&self) -> usize {
        self.representatives.len() - self.crossed.len()
    }

    pub fn is_open(&self, ridge: &[u32]) -> bool {
        !self.crossed.contains(&self.ridges[ridge].orbit)
    }

    /// Notes that the directions at the ridge with these rays are known.
    pub fn cross(&mut self, rays: &[Vector]) -> Option<Vec<u32>> {
        let ridge = self.complex.find(rays)?;
        self.crossed.insert(self.ridges.get(&ridge)?.orbit);
        Some(ridge)
    }

    /// The direction from a ridge into each known cell at it, with that cell's orbit.
    fn directions<'a>(&'a self, ridge: &'a [u32]) -> impl Iterator<Item = (u32, Vector)> + 'a {
        let vertex = self.complex.vectors(ridge).find(|ray| is_vertex(ray));
        let vertex = vertex.expect("a ridge has a vertex");
        self.ridges[ridge].cells.iter().map(move |&(orbit, ray)| {
            let ray = &self.complex.rays[ray as usize];
            (orbit, combine(&vertex[0], ray.clone(), &ray[0], vertex))
        })
    }

    /// Whether a known cell leaves a ridge in this direction.
    pub fn has_neighbour(&self, ridge: &[u32], direction: &[Int]) -> bool {
        // All these vectors are zero at the pivots of the lineality space.
        let none = crate::polyhedra::Span::new(direction.len());
        let along = none.with_directions(self.complex.vectors(ridge));
        let direction = along.reduce(direction.to_vec());
        self.directions(ridge)
            .any(|x| along.reduce(x.1) == direction)
    }

    /// Checks that at each ridge the primitive directions, times the multiplicities, add up to zero.
    pub fn check_balance(&self, control: &Control) -> Result<()> {
        let (complex, width) = (&self.complex, self.complex.lineality.width());
        let check = |ridge: &Vec<u32>, control: &Control| {
            control.tick((8 * width * width) as u64)?;
            let lattice =
                orthogonal_lattice(&complex.lineality.with_directions(complex.vectors(ridge)));
            let mut total = vec![Int::ZERO; lattice.len()];
            for (orbit, direction) in self.directions(ridge) {
                let normal = primitive(lattice.iter().map(|u| dot(u, &direction)).collect());
                let multiplicity = complex.orbits[orbit as usize].multiplicity.into();
                (total.iter_mut().zip(normal)).for_each(|(x, y)| *x = &*x + &(&y * &multiplicity));
            }
            match total.iter().all(Int::is_zero) {
                true => Ok(()),
                false => Err(fault("the multiplicities do not balance at a ridge")),
            }
        };
        let shares: Vec<_> = self.representatives.chunks(256).collect();
        let share = |place: usize, control: &Control| {
            shares[place].iter().try_for_each(|x| check(x, control))
        };
        control.map(shares.len(), share).map(drop)
    }
}
