//! The choice of the route, and all that is computed once for an ideal.

use std::sync::Arc;

use super::cell::Cell;
use super::coefficients::Place;
use super::input::{Input, Symmetry, Valuation};
use super::laurent::{Laurent, per_sheet};
use super::limits::DEGREE;
use super::prepared::Prepared;
use super::system::System;
use super::{hypersurface, points, staircase};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::Int;
use crate::poly::{Poly, PolyRing};
use crate::polyhedra::{Span, unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// The tropical variety, with multiplicities.
    Variety,
    /// The whole Gröbner complex.
    Complex,
}

/// The components of one dimension.
pub enum Part {
    Known(Span, Vec<Cell>),
    /// An ideal that has them as its top, and the rank of their cells.
    Walked(Box<Prepared>, usize),
}

impl Part {
    pub fn lineality(&self) -> &Span {
        match self {
            Part::Known(lineality, _) => lineality,
            Part::Walked(ideal, _) => &ideal.lineality,
        }
    }
}

pub struct Plan {
    pub goal: Goal,
    /// By falling dimension. The first belongs to the whole ideal.
    pub parts: Vec<Part>,
    pub symmetries: Arc<[Symmetry]>,
}

/// The homogenised, saturated ideal, prepared for bases.
pub fn prepare(input: &Input, control: &Control) -> Result<Prepared> {
    Prepared::new(&saturated(input, control)?, &input.valuation, control)
}

fn saturated(input: &Input, control: &Control) -> Result<System> {
    if input.ideal.polys.len() > 1 {
        DEGREE.check(input.ideal.degree())?;
    }
    input.ideal.homogenised(control)?.saturated(control)
}

impl Plan {
    pub fn new(input: Input, goal: Goal, control: &Control) -> Result<Plan> {
        let parts = match evidently_finite(&input, goal, control)? {
            Some(part) => vec![part],
            None => parts(&input, goal, control)?,
        };
        Ok(Plan {
            goal,
            parts,
            symmetries: input.symmetries.into(),
        })
    }
}

/// The points, if the ideal is finite modulo its grading. This spares it the saturation.
fn evidently_finite(input: &Input, goal: Goal, control: &Control) -> Result<Option<Part>> {
    let ideal = &input.ideal;
    if goal == Goal::Complex || !input.symmetries.is_empty() || ideal.polys.len() < 2 {
        return Ok(None);
    }
    DEGREE.check(ideal.degree())?;
    let forms = ideal.homogenised(control)?;
    let grading = forms.grading(control)?;
    if ideal.polys.len() + grading.rank() < forms.variables {
        return Ok(None);
    }
    finite(&forms, grading, &input.valuation, control)
}

fn finite(
    forms: &System,
    grading: Span,
    valuation: &Valuation,
    control: &Control,
) -> Result<Option<Part>> {
    let kept: Vec<usize> = grading.free_columns().skip(1).map(|x| x - 1).collect();
    if kept.is_empty() {
        return Ok(Some(Part::Known(grading, Vec::new())));
    }
    let basis = forms.restricted(&kept).basis(control)?;
    if !staircase::is_finite(&basis.leads(), kept.len()) {
        return Ok(None);
    }
    let mut cells = Vec::new();
    for (point, length) in points::of_basis(&basis, valuation, &[Place::Zero], control)?.remove(0) {
        let mut vertex = vec![Int::ZERO; grading.width()];
        (grading.free_columns().zip(point)).for_each(|(column, entry)| vertex[column] = entry);
        cells.push(Cell::point(vertex, per_sheet(length, &grading)?));
    }
    Ok(Some(Part::Known(grading, cells)))
}

fn parts(input: &Input, goal: Goal, control: &Control) -> Result<Vec<Part>> {
    let mut basis = saturated(input, control)?;
    for (count, symmetry) in (1..).zip(&input.symmetries) {
        if !symmetry.keeps(&basis, control)? {
            let message = format!("symmetry {count} does not keep the ideal");
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
    }
    let (n, is_variety) = (basis.variables, goal == Goal::Variety);
    match &basis.polys[..] {
        [] => {
            let everything = Span::of(n + 1, (1..=n).map(|i| unit(n + 1, i)));
            let cell = Cell::origin(n + 1, is_variety.into());
            return Ok(vec![Part::Known(everything, vec![cell])]);
        }
        [f] => {
            let terms = input.valued_terms(&basis, f, control)?;
            let (lineality, cells) = hypersurface::cells(&terms, goal, control)?;
            return Ok(vec![Part::Known(lineality, cells)]);
        }
        _ => {}
    }
    // No component has a larger codimension than the ideal has generators.
    let lowest = n.saturating_sub(input.ideal.polys.len());
    let mut parts = Vec::new();
    while !basis.is_unit() {
        let ideal = Box::new(Prepared::new(&basis, &input.valuation, control)?);
        let (leads, lines) = (basis.leads(), ideal.lineality.rank());
        if !is_variety {
            return Ok(vec![Part::Walked(ideal, n + 1 - lines)]);
        }
        let dimension = staircase::independent_sets(&leads, n, control)?[0].len();
        if dimension == lines {
            let points = finite(&basis, ideal.lineality, &input.valuation, control)?;
            parts.push(points.ok_or_else(|| super::fault("a finite ideal has a curve"))?);
            break;
        }
        parts.push(Part::Walked(ideal, dimension + 1 - lines));
        // A component is at least as large as the torus that acts, and shows in the leading ideal.
        let floor = lowest.max(lines) - 1;
        if dimension == floor + 1 || staircase::is_unmixed(&leads, n, [floor, dimension], control)?
        {
            break;
        }
        basis = basis.lower_part(control)?;
    }
    Ok(parts)
}

/// The multiplicity at a weight with this initial ideal, if the variety is a linear space near it.
pub fn multiplicity_of(
    ring: &PolyRing,
    initial: Vec<Poly>,
    control: &Control,
) -> Result<Option<u64>> {
    let ideal = System {
        field: ring.ground.clone(),
        variables: ring.variables(),
        has_t: false,
        polys: initial,
    };
    super::limits::VARIABLES.check(ideal.variables)?;
    let basis = ideal.homogenised(control)?.saturated(control)?;
    let directions = match basis.polys.len() {
        0 | 1 => basis.grading(control)?,
        _ => Prepared::new(&basis, &Valuation::trivial(&ring.ground), control)?.lineality,
    };
    // A basis that is not reduced may have elements that are sums of homogeneous ones.
    let forms = basis
        .polys
        .iter()
        .flat_map(|f| homogeneous_parts(f, &directions));
    let forms: Vec<Poly> = forms.collect();
    let forms = forms.iter().map(Poly::terms);
    Laurent::new(&ring.ground, forms, &directions, control)?.multiplicity(&directions, control)
}

fn homogeneous_parts(f: &Poly, directions: &Span) -> Vec<Poly> {
    let mut parts = std::collections::BTreeMap::new();
    for (c, m) in f.terms() {
        let exponents: Vec<Int> = m.iter().map(|&e| i64::from(e).into()).collect();
        let degrees = directions
            .rows()
            .iter()
            .map(|row| crate::polyhedra::dot(&row[1..], &exponents));
        let part = parts.entry(degrees.collect::<Vec<_>>());
        part.or_insert_with(|| Poly::zero(m.len() - 1))
            .push(c.clone(), m);
    }
    parts.into_values().collect()
}
