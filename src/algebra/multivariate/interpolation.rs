//! Zippel's sparse interpolation of a common factor, one variable after another.
//!
//! Weights w give the *host*, one of the two polynomials, a single heaviest term, and so each of its
//! factors too. On a curve `x[i] = b[i]·y^w[i]`, the monic image of a factor is then the factor over
//! that term, with no leading coefficient to find. The *depth* of a term is the weight by which it
//! falls short of the heaviest. It tells one exponent from the others, so one variable stays at 1.

use super::images::Field;
use crate::control::Control;
use crate::error::Result;
use crate::poly::Poly;

/// Weights go up to this bound, since the images grow with them.
const MAX_WEIGHT: u64 = 64;
/// The tries for a point at which the monomials of each depth differ.
const TRIES: usize = 16;

/// The terms of one depth, as exponents that are raised by [`Curves::raised`].
pub type Layer = Vec<Vec<u32>>;

/// What is wanted of two polynomials, and the curves on which it is seen.
pub struct Curves<'a> {
    /// The host, and the other.
    pair: [&'a Poly; 2],
    /// Whether the host over the gcd is wanted, and not the gcd.
    wants_cofactor: bool,
    /// The degree of what is wanted, in each variable.
    degrees: &'a [u32],
    weights: Vec<u64>,
    depths: [Vec<usize>; 2],
    /// The place of the host's heaviest term.
    pub top: usize,
    /// The variable that stays at 1.
    resting: usize,
    /// A monomial that clears the denominators of the monic image.
    raised: Vec<u32>,
    control: &'a Control,
}

/// The means to find the coefficients of known monomials from the images at the powers of a point.
struct Vandermonde {
    point: Vec<u64>,
    systems: Vec<System>,
}

struct System {
    nodes: Vec<u64>,
    /// The monic polynomial with those roots.
    master: Vec<u64>,
    /// For each node, the inverse of itself times the derivative there.
    scales: Vec<u64>,
}

impl<'a> Curves<'a> {
    pub fn new(
        pair: [&'a Poly; 2],
        wants_cofactor: bool,
        degrees: &'a [u32],
        field: &Field,
        control: &'a Control,
    ) -> Result<Option<Self>> {
        for bound in 2..MAX_WEIGHT {
            control.tick((pair[0].term_count() * degrees.len()) as u64)?;
            let weights = Vec::from_iter(degrees.iter().map(|_| field.random_below(bound + 1)));
            let depths_of = |f: &Poly| {
                let weight =
                    |m: &[u32]| m.iter().zip(&weights).map(|(&e, w)| u64::from(e) * w).sum();
                let all: Vec<u64> = f.monomials().map(weight).collect();
                let top = all.iter().max().unwrap_or(&0);
                Vec::from_iter(all.iter().map(|weight| (top - weight) as usize))
            };
            let host = depths_of(pair[0]);
            let heaviest: Vec<usize> = (0..host.len()).filter(|&i| host[i] == 0).collect();
            let [top] = heaviest[..] else { continue };
            let resting = (0..degrees.len()).max_by_key(|&i| degrees[i]).unwrap_or(0);
            let raised = degrees.iter().zip(pair[0].term(top).1);
            return Ok(Some(Curves {
                pair,
                wants_cofactor,
                degrees,
                depths: [host, depths_of(pair[1])],
                weights,
                top,
                resting,
                raised: raised.map(|(&d, &e)| d.min(e)).collect(),
                control,
            }));
        }
        Ok(None)
    }

    /// The images at `start·ratio^j` for j from 1 on. `None` if one has another length.
    fn images(
        &self,
        field: &Field,
        residues: &[Vec<u64>; 2],
        [start, ratio]: [&[u64]; 2],
        count: usize,
    ) -> Result<Option<Vec<Vec<u64>>>> {
        let terms = residues[0].len() + residues[1].len();
        self.control.tick(4 * (terms * start.len()) as u64)?;
        let [mut host, mut other] = [0, 1].map(|side| {
            let values = field.values(self.pair[side].monomials(), start);
            let values = values
                .iter()
                .zip(&residues[side])
                .map(|(&a, &b)| field.mul(a, b));
            let ratios = field.values(self.pair[side].monomials(), ratio);
            Vec::from_iter(values.zip(ratios))
        });
        let [mut clearing, step] =
            [start, ratio].map(|point| field.values([&self.raised[..]].into_iter(), point)[0]);
        let lengths = self
            .depths
            .each_ref()
            .map(|d| d.iter().max().map_or(0, |d| d + 1));
        let mut images: Vec<Vec<u64>> = Vec::new();
        for _ in 0..count {
            self.control.tick(256 + 2 * terms as u64)?;
            let [mut f, g] = [(&mut host, 0), (&mut other, 1)].map(|(terms, side)| {
                let mut image = vec![0; lengths[side]];
                for ((value, ratio), &depth) in terms.iter_mut().zip(&self.depths[side]) {
                    *value = field.mul(*value, *ratio);
                    image[depth] = field.add(image[depth], *value);
                }
                image
            });
            if f[0] == 0 || f[f.len() - 1] == 0 {
                return Ok(None);
            }
            let mut image = field.gcd(&f, &g, self.control)?;
            if self.wants_cofactor {
                field.divide(&mut f, &image);
                f.truncate(f.len() + 1 - image.len());
                field.make_monic(&mut f);
                image = f;
            }
            clearing = field.mul(clearing, step);
            image.iter_mut().for_each(|c| *c = field.mul(*c, clearing));
            images.push(image);
        }
        Ok(Some(images))
    }

    fn vandermonde(
        &self,
        field: &Field,
        layers: &[Layer],
        known: &[usize],
    ) -> Result<Option<Vandermonde>> {
        for _ in 0..TRIES {
            let mut point = vec![field.one; self.degrees.len()];
            known.iter().for_each(|&i| point[i] = field.random());
            let mut systems = Vec::new();
            for layer in layers {
                self.control
                    .tick((layer.len() * (256 + 4 * layer.len())) as u64)?;
                let nodes = field.values(layer.iter().map(|m| &m[..]), &point);
                systems.extend(System::new(field, nodes));
            }
            if systems.len() == layers.len() {
                return Ok(Some(Vandermonde { point, systems }));
            }
        }
        Ok(None)
    }

    /// The coefficients of the monomials in turn, with the other variables at `start`.
    fn solve(
        &self,
        field: &Field,
        residues: &[Vec<u64>; 2],
        Vandermonde { point, systems }: &Vandermonde,
        start: &[u64],
    ) -> Result<Option<Vec<u64>>> {
        let count = systems.iter().map(|x| x.nodes.len()).max().unwrap_or(0);
        let images = self.images(field, residues, [start, point], count)?;
        let Some(images) = images.filter(|all| all.iter().all(|x| x.len() == systems.len())) else {
            return Ok(None);
        };
        let mut coefficients = Vec::new();
        for (depth, system) in systems.iter().enumerate() {
            self.control.tick(4 * system.nodes.len().pow(2) as u64)?;
            let values: Vec<u64> = images.iter().map(|image| image[depth]).collect();
            coefficients.extend(system.solve(field, &values));
        }
        Ok(Some(coefficients))
    }

    fn moving(&self) -> Vec<usize> {
        let all = 0..self.degrees.len();
        all.filter(|&i| i != self.resting && self.degrees[i] > 0)
            .collect()
    }

    /// The point from which the interpolation starts.
    fn anchor(&self, field: &Field) -> Vec<u64> {
        let mut point = Vec::from_iter(self.degrees.iter().map(|_| field.random()));
        point[self.resting] = field.one;
        point
    }

    /// The coefficients modulo another prime, of monomials that are known.
    pub fn coefficients(&self, field: &Field, layers: &[Layer]) -> Result<Option<Vec<u64>>> {
        let (moving, mut start) = (self.moving(), self.anchor(field));
        moving.iter().for_each(|&i| start[i] = field.one);
        let Some(vandermonde) = self.vandermonde(field, layers, &moving)? else {
            return Ok(None);
        };
        self.solve(
            field,
            &self.pair.map(|f| field.residues(f)),
            &vandermonde,
            &start,
        )
    }

    /// The monomials of each depth, and all their coefficients in turn.
    pub fn interpolate(&self, field: &Field) -> Result<Option<(Vec<Layer>, Vec<u64>)>> {
        let residues = &self.pair.map(|f| field.residues(f));
        let (moving, mut start) = (self.moving(), self.anchor(field));
        let ones = vec![field.one; start.len()];
        let Some(mut first) = self.images(field, residues, [&start, &ones], 1)? else {
            return Ok(None);
        };
        let mut coefficients = first.swap_remove(0);
        let layer = |&c: &u64| Vec::from_iter((c != 0).then(|| vec![0; ones.len()]));
        let mut layers: Vec<Layer> = coefficients.iter().map(layer).collect();
        coefficients.retain(|&c| c != 0);
        for (stage, &variable) in moving.iter().enumerate() {
            let Some(vandermonde) = self.vandermonde(field, &layers, &moving[..stage])? else {
                return Ok(None);
            };
            let mut newton = Newton::new(start[variable], coefficients);
            for _ in 0..self.raised[variable] + self.degrees[variable] {
                start[variable] = field.random();
                let values = self.solve(field, residues, &vandermonde, &start)?;
                match values.and_then(|values| newton.add(field, start[variable], values)) {
                    None => return Ok(None),
                    Some(true) => {}
                    Some(false) => break,
                }
            }
            start[variable] = field.one;
            coefficients = Vec::new();
            let mut places = 0..;
            for layer in &mut layers {
                for (monomial, place) in std::mem::take(layer).into_iter().zip(&mut places) {
                    self.control.tick(16 * newton.nodes.len().pow(2) as u64)?;
                    for (e, c) in (0..)
                        .zip(newton.expanded(field, place))
                        .filter(|x| x.1 != 0)
                    {
                        let mut monomial = monomial.clone();
                        monomial[variable] = e;
                        layer.push(monomial);
                        coefficients.push(c);
                    }
                }
            }
        }
        Ok(Some((layers, coefficients)))
    }

    /// The plain monomials in turn, up to a common factor. `None` if a depth does not fit.
    pub fn monomials(&self, layers: &[Layer]) -> Option<Vec<Vec<u32>>> {
        let mut all = Vec::new();
        for (depth, layer) in (0i64..).zip(layers) {
            for exponents in layer {
                let excess = |i: usize| i64::from(exponents[i]) - i64::from(self.raised[i]);
                let moved = self.moving().into_iter();
                let left = -depth
                    - moved
                        .map(|i| excess(i) * self.weights[i] as i64)
                        .sum::<i64>();
                let weight = self.weights[self.resting] as i64;
                let exponent = left / weight + i64::from(self.raised[self.resting]);
                let mut monomial = [&exponents[..], &[0]].concat();
                monomial[self.resting] = u32::try_from(exponent)
                    .ok()
                    .filter(|_| left % weight == 0)?;
                all.push(monomial);
            }
        }
        Some(all)
    }
}

impl System {
    /// `None` unless the nodes differ.
    fn new(field: &Field, nodes: Vec<u64>) -> Option<System> {
        let mut master = vec![field.one];
        for &node in &nodes {
            master.push(0);
            for i in (1..master.len()).rev() {
                master[i] = field.sub(master[i], field.mul(node, master[i - 1]));
            }
        }
        let scale = |(place, &node): (usize, &u64)| {
            let others = nodes.iter().enumerate().filter(|x| x.0 != place);
            field.inverse(others.fold(node, |x, other| field.mul(x, field.sub(node, *other.1))))
        };
        let scales = nodes.iter().enumerate().map(scale).collect::<Option<_>>()?;
        Some(System {
            nodes,
            master,
            scales,
        })
    }

    /// The c with `Σ c[i]·nodes[i]^(j+1) = values[j]`.
    fn solve(&self, field: &Field, values: &[u64]) -> Vec<u64> {
        let mut quotients = vec![0; self.nodes.len()];
        let mut sums = quotients.clone();
        for (&c, &value) in self
            .master
            .iter()
            .zip(values[..self.nodes.len()].iter().rev())
        {
            for ((quotient, sum), &node) in quotients.iter_mut().zip(&mut sums).zip(&self.nodes) {
                *quotient = field.add(field.mul(*quotient, node), c);
                *sum = field.add(*sum, field.mul(*quotient, value));
            }
        }
        (sums
            .iter()
            .zip(&self.scales)
            .map(|(&a, &b)| field.mul(a, b)))
        .collect()
    }
}

/// Many polynomials in one variable, by their divided differences at shared nodes.
struct Newton {
    nodes: Vec<u64>,
    differences: Vec<Vec<u64>>,
}

impl Newton {
    fn new(node: u64, values: Vec<u64>) -> Newton {
        Newton {
            nodes: vec![node],
            differences: vec![values],
        }
    }

    /// Tells whether the values were news. `None` if the node was not.
    fn add(&mut self, field: &Field, node: u64, mut values: Vec<u64>) -> Option<bool> {
        for (&old, differences) in self.nodes.iter().zip(&self.differences) {
            let inverse = field.inverse(field.sub(node, old))?;
            for (value, &difference) in values.iter_mut().zip(differences) {
                *value = field.mul(field.sub(*value, difference), inverse);
            }
        }
        let is_news = values.iter().any(|&value| value != 0);
        self.nodes.push(node);
        self.differences.push(values);
        Some(is_news)
    }

    /// The coefficients of one polynomial, from the constant one on.
    fn expanded(&self, field: &Field, place: usize) -> Vec<u64> {
        let mut sum: Vec<u64> = Vec::new();
        for (&node, differences) in self.nodes.iter().zip(&self.differences).rev() {
            sum.insert(0, differences[place]);
            for i in 1..sum.len() {
                sum[i - 1] = field.sub(sum[i - 1], field.mul(node, sum[i]));
            }
        }
        sum
    }
}
