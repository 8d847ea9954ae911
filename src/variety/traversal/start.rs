//! Start points on every component, and the proof that none is missing.
//!
//! Let w be generic, and let the variables U be free on a top component of its monomial initial
//! ideal. That component's multiplicity counts the points q of the tropical variety that agree with
//! w on U and lie below it elsewhere (Dickenstein, Feichtner and Sturmfels). The multiplicities add
//! up to the degree, so the cells are complete once they give every such count.
//!
//! If they give less, one entry of w after the other is lowered, from wall to wall, as long as an
//! unknown point stays below. That ends at such a point, and needs neither a slice nor a factor.

use crate::control::Control;
use crate::error::Result;
use crate::ground::{Int, Scattered};
use crate::polyhedra::{Cone, Span, Vector, combine, dot, index, negated, sum, unit};
use crate::variety::complex::Complex;
use crate::variety::plan::Goal;
use crate::variety::prepared::{Element, Prepared};
use crate::variety::{fault, staircase};

/// A weight that is not generic enough gives way to the next, from a larger range.
const ATTEMPTS: u64 = 12;

/// A weight in a cell that the complex lacks. It has all neighbours of its cells.
pub fn missing(
    ideal: &Prepared,
    goal: Goal,
    rank: usize,
    found: &Complex,
    control: &Control,
) -> Result<Option<Vec<Vector>>> {
    let width = ideal.width();
    if goal == Goal::Complex {
        return Ok((found.cells.is_empty()).then(|| (0..width).map(|i| unit(width, i)).collect()));
    }
    'attempts: for attempt in 0..ATTEMPTS {
        let (random, range) = (Scattered::new(attempt), 1 << (20 + attempt));
        let mut weight: Vector = (0..width).map(|_| random.below(range).into()).collect();
        weight[0] = (range + 1).into();
        // Near the reverse lexicographic ordering the bases have the least degrees.
        let mut depth = Int::from(range);
        for entry in &mut weight[1..] {
            depth = &depth + &depth;
            *entry = &*entry - &depth;
        }
        let basis = ideal.basis(std::slice::from_ref(&weight), control)?;
        if basis.iter().flat_map(Element::equations).next().is_some() {
            continue;
        }
        let leads = leads(&basis);
        let sets = staircase::independent_sets(&leads, width - 1, control)?;
        let fibre =
            |place: usize, control: &Control| Fibre::new(&sets[place], &weight, found, control);
        let sets = if found.cells.is_empty() {
            &sets[..1]
        } else {
            &sets[..]
        };
        for fibre in control.map(sets.len(), fibre)? {
            let Some(fibre) = fibre else {
                continue 'attempts;
            };
            if fibre.has_more(&leads, |_| true, control)? {
                let point = vec![fibre.descend(ideal, weight.clone(), control)?];
                match ideal.maximal_cell(&point, control)? {
                    Some(cell) if cell.rank == rank => return Ok(Some(point)),
                    _ => continue 'attempts,
                }
            }
        }
        return Ok(None);
    }
    Err(fault("no weight is generic"))
}

fn leads(basis: &[Element]) -> Vec<Vec<u32>> {
    basis.iter().map(|g| g.lead().to_vec()).collect()
}

/// How one entry of a point compares with that of a weight.
fn compare(point: &[Int], weight: &[Int], column: usize) -> std::cmp::Ordering {
    (&point[column] * &weight[0]).cmp(&(&weight[column] * &point[0]))
}

/// The known points that agree with a weight on some variables and lie below it on the others.
struct Fibre {
    /// Those others.
    bound: Vec<usize>,
    points: Vec<(Vector, Int)>,
}

impl Fibre {
    /// `None` if the weight is not generic.
    fn new(
        free: &[usize],
        weight: &[Int],
        found: &Complex,
        control: &Control,
    ) -> Result<Option<Fibre>> {
        let (width, lines) = (weight.len(), &found.lineality);
        let bound: Vec<usize> = (0..width - 1).filter(|i| !free.contains(i)).collect();
        let columns: Vec<usize> = std::iter::once(0)
            .chain(free.iter().map(|i| i + 1))
            .collect();
        // Coordinates on the space of the free variables, modulo the lineality space.
        let forms = lines
            .with(bound.iter().map(|i| unit(width, i + 1)))
            .kernel();
        let project = |vector: &[Int]| -> Vector { forms.iter().map(|x| dot(x, vector)).collect() };
        let target = project(weight);
        let signs = |vector: &Vector| {
            let agree = vector.iter().zip(&target).take(64).enumerate();
            agree.fold(0u64, |mask, (i, (x, y))| {
                mask | u64::from(y.is_zero() || x * y > Int::ZERO) << i
            })
        };
        control.tick((2 * found.rays.len() * forms.len() * width) as u64)?;
        let images: Vec<Vector> = found.rays.iter().map(|ray| project(ray)).collect();
        let (masks, needed): (Vec<u64>, _) = (images.iter().map(signs).collect(), signs(&target));
        let (whole, mut points) = (Span::new(forms.len()).kernel(), Vec::new());
        for orbit in &found.orbits {
            for cell in &found.cells[orbit.members.clone()] {
                control.tick(cell.len() as u64)?;
                if cell.iter().fold(0, |mask, &ray| mask | masks[ray as usize]) != needed {
                    continue;
                }
                let dual = Cone::cut(
                    whole.clone(),
                    cell.iter().map(|&ray| &images[ray as usize]),
                    control,
                )?;
                let least = dual.rays.iter().map(|row| dot(row, &target)).min();
                if dual
                    .lineality
                    .iter()
                    .any(|row| !dot(row, &target).is_zero())
                    || least.as_ref().is_some_and(Int::is_negative)
                {
                    continue;
                }
                let span = lines.with(found.vectors(cell).cloned()).over(&columns);
                let directions = lines
                    .with_directions(found.vectors(cell))
                    .over(&columns[1..]);
                let Some((span, directions)) =
                    span.zip(directions).filter(|_| least > Some(Int::ZERO))
                else {
                    return Ok(None);
                };
                let point = span.lift(weight);
                match bound.iter().map(|i| compare(&point, weight, i + 1)).max() {
                    Some(std::cmp::Ordering::Greater) => {}
                    Some(std::cmp::Ordering::Equal) => return Ok(None),
                    _ => points.push((point, &index(&directions) * &orbit.multiplicity.into())),
                }
            }
        }
        Ok(Some(Fibre { bound, points }))
    }

    /// Whether a leading ideal counts more points than are known below its weight.
    fn has_more(
        &self,
        leads: &[Vec<u32>],
        is_below: impl Fn(&Vector) -> bool,
        control: &Control,
    ) -> Result<bool> {
        let known = self.points.iter().filter(|x| is_below(&x.0));
        let known = known.fold(Int::ZERO, |total, x| &total + &x.1);
        let all = Int::from(staircase::multiplicity(leads, &self.bound, control)?);
        if known > all {
            return Err(fault("the cells exceed the degree of the ideal"));
        }
        Ok(known < all)
    }

    /// An unknown point, from a weight that has one below it.
    fn descend(&self, ideal: &Prepared, mut weight: Vector, control: &Control) -> Result<Vector> {
        let units: Vec<Vector> = self
            .bound
            .iter()
            .map(|i| unit(weight.len(), i + 1))
            .collect();
        for (&variable, step) in self.bound.iter().zip(&units).rev() {
            let column = variable + 1;
            loop {
                let basis = ideal.basis(&[weight.clone(), negated(step), sum(&units)], control)?;
                let is_below = |point: &Vector| {
                    compare(point, &weight, column).is_lt()
                        && self
                            .bound
                            .iter()
                            .all(|i| compare(point, &weight, i + 1).is_le())
                };
                if !self.has_more(&leads(&basis), is_below, control)? {
                    break;
                }
                let walls = basis.iter().flat_map(Element::inequalities);
                let walls = walls.filter(|row| row[column] > Int::ZERO);
                let walls = walls.map(|row| (dot(&row, &weight), row[column].clone()));
                let Some((gap, slope)) = walls.min_by(|a, b| (&a.0 * &b.1).cmp(&(&b.0 * &a.1)))
                else {
                    return Ok(weight);
                };
                weight = combine(&slope, weight, &gap, step);
            }
        }
        Ok(weight)
    }
}
