//! Weights for the variables, and degrees for the components.

use super::{Submodule, invalid, place};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::Int;
use crate::monomial::{Components, MonomialOrder, WeightRow};
use crate::poly::{Poly, PolyRing};
use crate::polyhedra::{self, Cone, Span};

/// The largest weight that a caller may give.
const MAX_WEIGHT: i64 = i32::MAX as i64;
/// The work that is spent on looking for weights, and the largest weight that is then of use.
const SEARCH: (u64, i64) = (1 << 22, 1 << 16);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grading {
    pub weights: Vec<i64>,
    /// One for each component, and one for an ideal.
    pub degrees: Vec<i64>,
}

/// A degree as a word, with room to add two.
pub fn narrow(degree: i128) -> Result<i64> {
    let fits = (degree.unsigned_abs() < 1 << 62).then_some(degree as i64);
    fits.ok_or_else(|| Error::new(ErrorKind::Overflow, "a weighted degree is 2^62 or more"))
}

impl Grading {
    /// The weight 1 for each variable, and the degree 0 for each component.
    pub fn standard(module: Submodule<'_>) -> Grading {
        Grading {
            weights: vec![1; module.ring.variables()],
            degrees: vec![0; module.components()],
        }
    }

    /// The grading that a caller asks for, with positive weights. An empty list is filled in from
    /// the ordering, unless only another plain choice makes the generators homogeneous.
    pub fn choose(
        module: Submodule<'_>,
        weights: &[i64],
        degrees: &[i64],
        control: &Control,
    ) -> Result<Grading> {
        let standard = Grading::standard(module);
        check_length(weights, &standard.weights, "weights", "variables")?;
        check_length(degrees, &standard.degrees, "degrees", "components")?;
        if let Some(weight) = weights.iter().find(|w| !(1..=MAX_WEIGHT).contains(w)) {
            return Err(invalid(format!(
                "a weight must lie between 1 and {MAX_WEIGHT}, and {weight} does not"
            )));
        }
        degrees
            .iter()
            .try_for_each(|&d| narrow(d.into()).map(drop))?;
        let own = Grading::of_ordering(module);
        let mut choices = Vec::from_iter(own.into_iter().chain([standard]));
        for choice in &mut choices {
            for (given, list) in [
                (weights, &mut choice.weights),
                (degrees, &mut choice.degrees),
            ] {
                if !given.is_empty() {
                    *list = given.to_vec();
                }
            }
        }
        choices.dedup();
        for choice in &choices {
            if choice.fits(module.generators, control)? {
                return Ok(choice.clone());
            }
            if degrees.is_empty()
                && let Some(fitting) = Grading::fitting(module, &choice.weights, control)?
            {
                return Ok(fitting);
            }
        }
        Ok(choices.swap_remove(0))
    }

    /// That of the ordering's first row of weights, if it gives all variables one sign.
    fn of_ordering(module: Submodule<'_>) -> Option<Grading> {
        let rows = module.ring.order.rows();
        let row = rows.iter().find(|row| !row.weights.is_empty())?;
        let sign = if row.weights[0].1.is_negative() {
            -1
        } else {
            1
        };
        let signed = |weight: Int| Some(sign * i64::from(i32::try_from(weight.to_i64()?).ok()?));
        let weight = |variable| signed(row.of_variable(variable)).filter(|&w| w > 0);
        let degree = |index| signed(row.of_component(index));
        Some(Grading {
            weights: (0..module.ring.variables())
                .map(weight)
                .collect::<Option<_>>()?,
            degrees: (module.rank.min(1)..=module.rank)
                .map(degree)
                .collect::<Option<_>>()?,
        })
    }

    /// The grading with these weights, which may be 0, that makes the generators homogeneous. Among
    /// components that generators link, the least degree is 0.
    pub fn fitting(
        module: Submodule<'_>,
        weights: &[i64],
        control: &Control,
    ) -> Result<Option<Grading>> {
        let count = module.components();
        let mut grading = Grading {
            weights: weights.to_vec(),
            degrees: vec![0; count],
        };
        let mut links = vec![Vec::new(); count];
        for f in module.generators.iter().filter(|f| !f.is_zero()) {
            control.tick((f.term_count() * (2 + weights.len())) as u64)?;
            let lead = f.term(0).1;
            for m in f.monomials().filter(|m| place(m) != place(lead)) {
                let rise = grading.degree(lead) - grading.degree(m);
                links[place(lead)].push((place(m), rise));
                links[place(m)].push((place(lead), -rise));
            }
        }
        let mut degrees = vec![None; count];
        for root in 0..count {
            if degrees[root].is_some() {
                continue;
            }
            degrees[root] = Some(0);
            let (mut linked, mut done) = (vec![(root, 0)], 0);
            while let Some(&(from, degree)) = linked.get(done) {
                for &(to, rise) in &links[from] {
                    if degrees[to].replace(0).is_none() {
                        linked.push((to, degree + rise));
                    }
                }
                done += 1;
            }
            let least = linked.iter().map(|x| x.1).min().unwrap_or(0);
            for (index, degree) in linked {
                grading.degrees[index] = narrow(degree - least)?;
            }
        }
        Ok(grading.fits(module.generators, control)?.then_some(grading))
    }

    /// This grading, unless a short search finds that only another makes the generators homogeneous.
    pub fn or_other_weights(&self, module: Submodule<'_>, control: &Control) -> Result<Grading> {
        let mut found = None;
        if !self.fits(module.generators, control)?
            && let Some(Some(weights)) =
                control.within(SEARCH.0, || positive_weights(module, control))?
        {
            found = Grading::fitting(module, &weights, control)?;
        }
        Ok(found.unwrap_or_else(|| self.clone()))
    }

    pub fn degree(&self, monomial: &[u32]) -> i128 {
        self.weight(monomial) + i128::from(self.degrees[place(monomial)])
    }

    /// The degree without that of the component.
    pub fn weight(&self, monomial: &[u32]) -> i128 {
        let parts = self.weights.iter().zip(monomial);
        parts.map(|(&w, &e)| i128::from(w * i64::from(e))).sum()
    }

    /// The largest degree of a term; 0 for zero.
    pub fn top(&self, f: &Poly) -> i128 {
        f.monomials().map(|m| self.degree(m)).max().unwrap_or(0)
    }

    /// Whether all elements are homogeneous.
    pub fn fits(&self, list: &[Poly], control: &Control) -> Result<bool> {
        for f in list {
            control.tick(1 + (f.term_count() * self.weights.len()) as u64)?;
            let mut degrees = f.monomials().map(|m| self.degree(m));
            let first = degrees.next();
            if degrees.any(|degree| Some(degree) != first) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub fn has_standard_weights(&self) -> bool {
        self.weights.iter().all(|&weight| weight == 1)
    }

    /// The row that prefers the higher degree, or if `is_local` the lower one.
    pub fn row(&self, is_local: bool) -> WeightRow {
        let signed = |&x: &i64| Int::Small(if is_local { -x } else { x });
        let mut row = WeightRow::dense(0, self.weights.iter().map(signed));
        if self.degrees.iter().any(|&degree| degree != self.degrees[0]) {
            row.components = Components::Listed(self.degrees.iter().map(signed).collect());
        }
        row
    }

    /// The ring under that row, with ties broken reverse lexicographically.
    pub fn ring(&self, ring: &PolyRing, is_local: bool) -> PolyRing {
        let count = ring.variables();
        let ties = (1..count)
            .rev()
            .map(|x| WeightRow::dense(x, [Int::Small(-1)]));
        let rows = std::iter::once(self.row(is_local)).chain(ties);
        ring.with_order(MonomialOrder::new(count, rows.collect()))
    }
}

/// A point inside the cone of the weights for which the generators are homogeneous.
fn positive_weights(module: Submodule<'_>, control: &Control) -> Result<Option<Vec<i64>>> {
    let variables = module.ring.variables();
    let width = variables + module.components();
    control.tick((width as u64).pow(2))?;
    let mut equations = Span::new(width);
    for f in module.generators.iter().filter(|f| !f.is_zero()) {
        let lead = f.term(0).1;
        for m in f.monomials().skip(1) {
            control.tick((4 * width * (1 + equations.rank())) as u64)?;
            let mut step: Vec<i64> = (0..variables)
                .map(|x| i64::from(lead[x]) - i64::from(m[x]))
                .collect();
            step.resize(width, 0);
            step[variables + place(lead)] += 1;
            step[variables + place(m)] -= 1;
            equations = equations.with([step.into_iter().map(Int::Small).collect()]);
            // To raise all degrees alike is always a solution.
            if equations.rank() + 1 == width {
                return Ok(None);
            }
        }
    }
    let signs = (0..variables).map(|variable| polyhedra::unit(width, variable));
    let inside = polyhedra::sum(&Cone::cut(equations.kernel(), signs, control)?.rays);
    let weight = |x: usize| {
        inside
            .get(x)?
            .to_i64()
            .filter(|w| (1..=SEARCH.1).contains(w))
    };
    Ok((0..variables).map(weight).collect())
}

fn check_length(given: &[i64], wanted: &[i64], what: &str, things: &str) -> Result<()> {
    let (given, wanted) = (given.len(), wanted.len());
    if given == 0 || given == wanted {
        return Ok(());
    }
    Err(invalid(format!(
        "the number of {what} is {given}, but the number of {things} is {wanted}"
    )))
}
