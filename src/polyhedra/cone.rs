//! From inequalities to rays and back, by the double description method.

use std::mem::take;

use super::faces::facets_of;
use super::span::Span;
use super::vector::{Vector, combine, dot, is_vertex, negated};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;

/// A cone by its generators.
pub struct Cone {
    pub lineality: Vec<Vector>,
    /// The extreme rays, as primitive vectors.
    pub rays: Vec<Vector>,
    /// For each ray, the cuts on which it lies.
    tight: Vec<Bits>,
    /// The places in the input of the inequalities that cut something off at their turn.
    cuts: Vec<usize>,
    /// The dimension of the space that was cut.
    dimension: usize,
}

#[derive(Clone, Default)]
struct Bits(Vec<u64>);

impl Bits {
    fn set(&mut self, bit: usize) {
        self.0.resize(self.0.len().max(bit / 64 + 1), 0);
        self.0[bit / 64] |= 1 << (bit % 64);
    }

    fn has(&self, bit: usize) -> bool {
        (self.0.get(bit / 64)).is_some_and(|word| word >> (bit % 64) & 1 == 1)
    }

    fn common<'a>(&'a self, other: &'a Bits) -> impl Iterator<Item = u64> + 'a {
        self.0.iter().zip(&other.0).map(|(a, b)| a & b)
    }

    fn covers(&self, other: &Bits) -> bool {
        let own = self.0.iter().chain(std::iter::repeat(&0));
        own.zip(&other.0).all(|(a, b)| b & !a == 0)
    }
}

impl Cone {
    /// The part of the space with this basis on which the inequalities are not negative.
    pub fn cut<A: AsRef<[Int]>>(
        space: Vec<Vector>,
        inequalities: impl IntoIterator<Item = A>,
        control: &Control,
    ) -> Result<Cone> {
        let mut cone = Cone {
            dimension: space.len(),
            lineality: space,
            rays: Vec::new(),
            tight: Vec::new(),
            cuts: Vec::new(),
        };
        for (place, row) in inequalities.into_iter().enumerate() {
            let row = row.as_ref();
            control.tick((row.len() * (cone.rays.len() + cone.lineality.len())) as u64)?;
            if cone.cut_line(row) || cone.cut_rays(row, control)? {
                cone.cuts.push(place);
            }
        }
        Ok(cone)
    }

    /// Turns a line into a ray, if the row is not zero on all lines.
    fn cut_line(&mut self, row: &[Int]) -> bool {
        let Some(place) = self.lineality.iter().position(|x| !dot(row, x).is_zero()) else {
            return false;
        };
        let mut ray = self.lineality.swap_remove(place);
        if dot(row, &ray).is_negative() {
            ray = negated(&ray);
        }
        let value = dot(row, &ray);
        for vector in self.lineality.iter_mut().chain(&mut self.rays) {
            let factor = dot(row, vector);
            if !factor.is_zero() {
                *vector = combine(&value, take(vector), &factor, &ray);
            }
        }
        let (cut, mut earlier) = (self.cuts.len(), Bits::default());
        self.tight.iter_mut().for_each(|bits| bits.set(cut));
        (0..cut).for_each(|bit| earlier.set(bit));
        self.rays.push(ray);
        self.tight.push(earlier);
        true
    }

    fn cut_rays(&mut self, row: &[Int], control: &Control) -> Result<bool> {
        if !self.rays.iter().any(|ray| dot(row, ray).is_negative()) {
            return Ok(false);
        }
        let values: Vec<Int> = self.rays.iter().map(|ray| dot(row, ray)).collect();
        let (cut, count) = (self.cuts.len(), values.len());
        let needed = (self.dimension - self.lineality.len()).saturating_sub(2);
        let above: Vec<usize> = (0..count).filter(|&i| values[i] > Int::ZERO).collect();
        let mut found = Vec::new();
        for below in (0..count).filter(|&i| values[i].is_negative()) {
            control.tick((above.len() * (1 + cut / 64)) as u64)?;
            for &other in &above {
                let common = || self.tight[below].common(&self.tight[other]);
                if (common().map(u64::count_ones).sum::<u32>() as usize) < needed {
                    continue;
                }
                control.tick((count + 4 * row.len()) as u64)?;
                let mut common = Bits(common().collect());
                let third = |i: usize| i != below && i != other && self.tight[i].covers(&common);
                if !(0..count).any(third) {
                    common.set(cut);
                    let start = self.rays[below].clone();
                    let ray = combine(&values[other], start, &values[below], &self.rays[other]);
                    found.push((ray, common));
                }
            }
        }
        for place in (0..count).rev() {
            if values[place].is_negative() {
                self.rays.swap_remove(place);
                self.tight.swap_remove(place);
            } else if values[place].is_zero() {
                self.tight[place].set(cut);
            }
        }
        for (ray, bits) in found {
            self.rays.push(ray);
            self.tight.push(bits);
        }
        Ok(true)
    }

    /// The faces that inequalities cut out, each with the place of one. All facets are among them.
    pub fn walls(&self) -> Vec<(usize, Vec<u32>)> {
        let on = |cut| (0..).zip(&self.tight).filter(move |x| x.1.has(cut));
        let wall = |(cut, &place)| (place, on(cut).map(|x| x.0).collect());
        self.cuts.iter().enumerate().map(wall).collect()
    }

    /// The facets of the polyhedron that this is the cone over.
    pub fn facets(&self) -> Vec<Vec<u32>> {
        let all: Vec<u32> = (0..self.rays.len() as u32).collect();
        let walls = self.walls();
        facets_of(&all, walls.iter().map(|x| &x.1), |x| self.has_vertex(x))
    }

    pub fn has_vertex(&self, face: &[u32]) -> bool {
        face.iter().any(|&i| is_vertex(&self.rays[i as usize]))
    }
}

/// A polyhedron by rows `[b, a…]` for `b + a·w`. None is redundant, and they depend on the set alone.
pub struct Description {
    pub equations: Vec<Vector>,
    pub inequalities: Vec<Vector>,
}

impl Description {
    /// The polyhedron with these lines, and these rays of the cone over it.
    pub fn of(lineality: &Span, rays: &[&Vector], control: &Control) -> Result<Description> {
        control.tick((lineality.width().pow(2) * (2 + lineality.rank())) as u64)?;
        let dual = Cone::cut(lineality.kernel(), rays, control)?;
        let span = Span::of(lineality.width(), dual.lineality);
        let touches = |row: &Vector| rays.iter().any(|x| is_vertex(x) && dot(row, x).is_zero());
        let inequalities = dual.rays.into_iter().filter(touches);
        let mut inequalities: Vec<Vector> = inequalities.map(|row| span.reduce(row)).collect();
        inequalities.sort_unstable();
        let upright = |row: &Vector| match row[1..].iter().find(|x| !x.is_zero()) {
            Some(first) if first.is_negative() => negated(row),
            _ => row.clone(),
        };
        Ok(Description {
            equations: span.rows().iter().map(upright).collect(),
            inequalities,
        })
    }
}
