//! Monomial ideals, as lists of exponents.

use super::limits::POINTS;
use crate::control::Control;
use crate::error::Result;

pub fn divides(a: &[u32], b: &[u32]) -> bool {
    a.iter().zip(b).all(|(x, y)| x <= y)
}

/// The variables of a monomial, folded into a word.
pub fn support(monomial: &[u32]) -> u64 {
    let bits = monomial.iter().enumerate();
    bits.fold(0, |mask, (i, &e)| mask | u64::from(e > 0) << (i % 64))
}

/// Whether finitely many monomials lie outside the ideal.
pub fn is_finite(ideal: &[Vec<u32>], variables: usize) -> bool {
    let is_power = |m: &[u32], i| m.iter().enumerate().all(|(j, &e)| j == i || e == 0);
    (0..variables).all(|i| ideal.iter().any(|m| is_power(m, i)))
}

/// The monomials outside a finite ideal, in lexicographic order from the last variable.
pub fn standard(ideal: &[Vec<u32>], variables: usize, control: &Control) -> Result<Vec<Vec<u32>>> {
    let is_outside = |m: &[u32]| !ideal.iter().any(|g| divides(g, m));
    let mut found = vec![vec![0; variables]];
    found.retain(|one| is_outside(one));
    for variable in 0..variables {
        let mut place = 0;
        while let Some(mut monomial) = found.get(place).cloned() {
            control.tick((variables * (4 + ideal.len() / 4)) as u64)?;
            (monomial[variable], place) = (monomial[variable] + 1, place + 1);
            if is_outside(&monomial) {
                found.push(monomial);
                POINTS.check(found.len())?;
            }
        }
    }
    Ok(found)
}

/// The length at the prime of the variables `bound`, which is minimal or does not hold the ideal.
pub fn multiplicity(ideal: &[Vec<u32>], bound: &[usize], control: &Control) -> Result<u64> {
    let local = |m: &Vec<u32>| bound.iter().map(|&i| m[i]).collect();
    let local: Vec<Vec<u32>> = ideal.iter().map(local).collect();
    Ok(standard(&local, bound.len(), control)?.len() as u64)
}

const ABSENT: u32 = u32::MAX;

/// The irreducible components, each as the exponents of its generators.
fn components(ideal: &[Vec<u32>], variables: usize, control: &Control) -> Result<Vec<Vec<u32>>> {
    let mut components = vec![vec![ABSENT; variables]];
    for m in ideal {
        let used: Vec<usize> = (0..variables).filter(|&i| m[i] > 0).collect();
        let holds = |a: &Vec<u32>| used.iter().any(|&i| a[i] <= m[i]);
        let (mut kept, split): (Vec<_>, Vec<_>) = components.into_iter().partition(holds);
        let old = kept.len();
        for &i in &used {
            // Only a component with the same power of this variable can lie within a new one.
            let rivals: Vec<usize> = (0..old).filter(|&j| kept[j][i] == m[i]).collect();
            for (place, a) in split.iter().enumerate() {
                control.tick((4 * (rivals.len() + split.len()) + variables) as u64)?;
                let mut new = a.clone();
                new[i] = m[i];
                let is_sibling = |(j, b): (usize, &Vec<u32>)| {
                    j != place
                        && divides(&new, b)
                        && (j < place || (0..variables).any(|k| k != i && a[k] != b[k]))
                };
                if !rivals.iter().any(|&j| divides(&new, &kept[j]))
                    && !split.iter().enumerate().any(is_sibling)
                {
                    kept.push(new);
                }
            }
        }
        components = kept;
    }
    Ok(components)
}

fn absent(component: &[u32]) -> Vec<usize> {
    let variables = 0..component.len();
    variables.filter(|&i| component[i] == ABSENT).collect()
}

/// The largest sets of variables that hold no generator.
pub fn independent_sets(
    ideal: &[Vec<u32>],
    variables: usize,
    control: &Control,
) -> Result<Vec<Vec<usize>>> {
    let radical = |m: &Vec<u32>| m.iter().map(|&e| e.min(1)).collect();
    let radical: Vec<Vec<u32>> = ideal.iter().map(radical).collect();
    let components = components(&radical, variables, control)?;
    let mut sets: Vec<Vec<usize>> = components.iter().map(|x| absent(x)).collect();
    let most = sets.iter().map(Vec::len).max();
    sets.retain(|set| Some(set.len()) == most);
    Ok(sets)
}

/// Whether no associated prime has a dimension below `top` and above `floor`.
pub fn is_unmixed(
    ideal: &[Vec<u32>],
    variables: usize,
    [floor, top]: [usize; 2],
    control: &Control,
) -> Result<bool> {
    let components = components(ideal, variables, control)?;
    let mut dimensions = components.iter().map(|x| absent(x).len());
    Ok(dimensions.all(|dimension| dimension == top || dimension <= floor))
}
