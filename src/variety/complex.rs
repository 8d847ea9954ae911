//! Cells by the numbers of their rays, closed under a group.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::cell::Cell;
use super::input::Symmetry;
use crate::control::Control;
use crate::error::Result;
use crate::polyhedra::{Span, Vector, is_vertex};

/// What the cells of one orbit share.
#[derive(Clone)]
pub struct Orbit {
    pub members: Range<usize>,
    /// As places in a member's list of rays.
    pub facets: Vec<Vec<u32>>,
    pub rank: usize,
    pub multiplicity: u64,
}

#[derive(Clone)]
pub struct Complex {
    pub lineality: Span,
    symmetries: Arc<[Symmetry]>,
    pub rays: Vec<Vector>,
    numbers: FxHashMap<Vector, u32>,
    /// The permutation of the rays by each symmetry.
    images: Vec<Vec<u32>>,
    /// The rays of each cell, in the order that its orbit's facets refer to.
    pub cells: Vec<Vec<u32>>,
    pub orbits: Vec<Orbit>,
    known: FxHashSet<Vec<u32>>,
}

pub fn sorted(rays: impl IntoIterator<Item = u32>) -> Vec<u32> {
    let mut rays: Vec<u32> = rays.into_iter().collect();
    rays.sort_unstable();
    rays
}

impl Complex {
    pub fn new(lineality: Span, symmetries: &Arc<[Symmetry]>) -> Complex {
        Complex {
            lineality,
            symmetries: symmetries.clone(),
            rays: Vec::new(),
            numbers: FxHashMap::default(),
            images: vec![Vec::new(); symmetries.len()],
            cells: Vec::new(),
            orbits: Vec::new(),
            known: FxHashSet::default(),
        }
    }

    fn number(&mut self, ray: Vector) -> u32 {
        let next = self.rays.len() as u32;
        *self.numbers.entry(ray).or_insert_with_key(|ray| {
            self.rays.push(ray.clone());
            next
        })
    }

    /// The face with these rays, if all are known.
    pub fn find(&self, rays: &[Vector]) -> Option<Vec<u32>> {
        let numbers = rays.iter().map(|ray| self.numbers.get(ray).copied());
        numbers.collect::<Option<Vec<u32>>>().map(sorted)
    }

    pub fn vectors<'a>(&'a self, face: &'a [u32]) -> impl Iterator<Item = &'a Vector> + Clone {
        face.iter().map(|&ray| &self.rays[ray as usize])
    }

    pub fn has_vertex(&self, face: &[u32]) -> bool {
        self.vectors(face).any(|ray| is_vertex(ray))
    }

    /// The images of a face that are not yet among the sorted ones in `known`, and enters them.
    pub fn orbit_of(
        &self,
        face: Vec<u32>,
        known: &mut FxHashSet<Vec<u32>>,
        control: &Control,
    ) -> Result<Vec<Vec<u32>>> {
        let mut is_new = |face: &Vec<u32>| known.insert(sorted(face.iter().copied()));
        let (mut found, mut place) = (Vec::from_iter(Some(face).filter(&mut is_new)), 0);
        while place < found.len() {
            control.tick((40 * self.images.len()) as u64)?;
            for images in &self.images {
                let image = found[place]
                    .iter()
                    .map(|&ray| images[ray as usize])
                    .collect();
                found.extend(Some(image).filter(&mut is_new));
            }
            place += 1;
        }
        Ok(found)
    }

    /// Adds the orbit of a cell, and tells whether it is new.
    pub fn insert(&mut self, cell: Cell, control: &Control) -> Result<bool> {
        let rays = cell.rays.into_iter().map(|ray| self.number(ray)).collect();
        while let Some(ray) = (self.images.first().map(Vec::len)).filter(|&x| x < self.rays.len()) {
            control.tick((self.images.len() * self.lineality.width().pow(2)) as u64)?;
            for place in 0..self.images.len() {
                let image = self
                    .lineality
                    .reduce(self.symmetries[place].apply(&self.rays[ray]));
                let image = self.number(image);
                self.images[place].push(image);
            }
        }
        let mut known = std::mem::take(&mut self.known);
        let members = self.orbit_of(rays, &mut known, control)?;
        self.known = known;
        if members.is_empty() {
            return Ok(false);
        }
        self.orbits.push(Orbit {
            members: self.cells.len()..self.cells.len() + members.len(),
            facets: cell.facets,
            rank: cell.rank,
            multiplicity: cell.multiplicity,
        });
        self.cells.extend(members);
        Ok(true)
    }

    /// The facets of one of an orbit's cells.
    pub fn facets<'a>(
        &'a self,
        orbit: &'a Orbit,
        cell: usize,
    ) -> impl Iterator<Item = Vec<u32>> + 'a {
        let rays = &self.cells[cell];
        (orbit.facets.iter()).map(|facet| sorted(facet.iter().map(|&place| rays[place as usize])))
    }
}
