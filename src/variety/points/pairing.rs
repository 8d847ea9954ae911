//! Points with multiplicities, from the values that linear forms take on them.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::Points;
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Int, Rationals, Scattered};
use crate::polyhedra::{Vector, dot, primitive};
use crate::variety::fault;

/// Gives the values of some linear forms, each with the multiplicity of the points that have it.
pub type Values<'a> = dyn FnMut(&[Vec<u32>]) -> Result<Vec<Vec<(Coeff, u64)>>> + 'a;

/// The forms among which the next one is chosen.
const TRIALS: usize = 24;
/// The forms of one round, which threads share.
const AT_ONCE: usize = 2;

/// Candidates whose multiplicities have a known sum.
struct Group(Vec<usize>, u64);

/// The points of a total multiplicity, one coordinate after the other.
pub fn points(
    variables: usize,
    total: u64,
    values: &mut Values<'_>,
    control: &Control,
) -> Result<Points> {
    let mut points: Points = vec![(vec![Int::ONE], total)];
    for last in 0..variables {
        let mut u = vec![0; variables];
        u[last] = 1;
        let entries = values(&[u.clone()])?.remove(0);
        control.reserve(points.len() * entries.len() * (last + 8) * size_of::<Int>())?;
        let (mut candidates, mut groups) = (Vec::new(), Vec::new());
        for (point, multiplicity) in &points {
            control.tick((16 * entries.len() * (last + 2)) as u64)?;
            groups.push(Group(
                (candidates.len()..).take(entries.len()).collect(),
                *multiplicity,
            ));
            candidates.extend(entries.iter().map(|entry| extended(point, &entry.0)));
        }
        let mut known = vec![None; candidates.len()];
        groups.extend(grouped(&candidates, &known, &u, &entries));
        let (random, mut used) = (Scattered::new(last as u64), Vec::new());
        for round in 0.. {
            deduce(&groups, &mut known, control)?;
            let open = candidates.iter().zip(&known).filter(|x| x.1.is_none());
            let open: Vec<&Vector> = open.map(|x| x.0).collect();
            if open.is_empty() {
                break;
            }
            // A form costs its degree, so small ones come first.
            let trial = |_| {
                let mut u = vec![0; variables];
                (0..1 + round * 2 / 3).for_each(|_| u[random.below(last as u64 + 1) as usize] += 1);
                u[last] += 1;
                u
            };
            control.tick((64 * TRIALS * open.len()) as u64)?;
            let mut forms: Vec<Vec<u32>> = (0..TRIALS).map(trial).collect();
            forms.sort_unstable();
            forms.dedup();
            forms.retain(|u| !used.contains(u));
            forms.sort_by_cached_key(|u| Reverse(separation(&open, u)));
            forms.truncate(AT_ONCE);
            for (u, values) in forms.iter().zip(values(&forms)?) {
                groups.extend(grouped(&candidates, &known, u, &values));
            }
            used.extend(forms);
        }
        let found = candidates.into_iter().zip(known.into_iter().flatten());
        points = found.filter(|point| point.1 > 0).collect();
    }
    Ok(points)
}

fn extended(point: &[Int], entry: &Coeff) -> Vector {
    let scaled = point.iter().map(|x| x * entry.denominator());
    primitive(scaled.chain([&point[0] * entry.numerator()]).collect())
}

fn value(point: &[Int], u: &[u32]) -> (Int, Int) {
    let u: Vector = u.iter().map(|&e| i64::from(e).into()).collect();
    parts(&Rationals::fraction(&dot(&point[1..], &u), &point[0]))
}

fn parts(c: &Coeff) -> (Int, Int) {
    (c.numerator().clone(), c.denominator().clone())
}

/// The number of values that a form takes.
fn separation(points: &[&Vector], u: &[u32]) -> usize {
    let mut values: Vec<_> = points.iter().map(|point| value(point, u)).collect();
    values.sort_unstable();
    values.dedup();
    values.len()
}

fn grouped(
    candidates: &[Vector],
    known: &[Option<u64>],
    u: &[u32],
    values: &[(Coeff, u64)],
) -> Vec<Group> {
    let group = |(value, total): &(Coeff, u64)| (parts(value), Group(Vec::new(), *total));
    let mut groups: HashMap<_, Group> = values.iter().map(group).collect();
    for (place, candidate) in candidates
        .iter()
        .enumerate()
        .filter(|x| known[x.0] != Some(0))
    {
        let group = groups
            .entry(value(candidate, u))
            .or_insert(Group(Vec::new(), 0));
        group.0.push(place);
    }
    groups.into_values().collect()
}

/// Settles the multiplicities that a group leaves no choice for.
fn deduce(groups: &[Group], known: &mut [Option<u64>], control: &Control) -> Result<()> {
    let mut goes_on = true;
    while std::mem::take(&mut goes_on) {
        for Group(members, total) in groups {
            control.tick(8 + members.len() as u64)?;
            let open: Vec<usize> = members
                .iter()
                .copied()
                .filter(|&i| known[i].is_none())
                .collect();
            let rest = total.checked_sub(members.iter().filter_map(|&i| known[i]).sum());
            let rest = rest.filter(|&rest| rest == 0 || !open.is_empty());
            let rest = rest.ok_or_else(|| fault("the coordinates of the points do not pair up"))?;
            if rest == 0 || open.len() == 1 {
                open.iter().for_each(|&i| known[i] = Some(rest));
                goes_on |= !open.is_empty();
            }
        }
    }
    Ok(())
}
