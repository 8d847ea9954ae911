//! A guess at the new rows over QQ, from their images modulo primes. [`super::proof`] settles it.

use super::columns::{Frozen, Image};
use super::rests::{Rests, Sparse};
use super::{blocks, share};
use crate::basis::matrix::Row;
use crate::basis::scalars::{Chinese, Prime, SPARE_BITS, fraction};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;

/// Beyond so many primes, a sum of the proof could overflow.
pub const MOST_PRIMES: usize = 4000;

/// The lists of numbers of a matrix.
pub type Lists<'a> = [&'a [Int]];

/// About the work of [`image`].
pub fn image_work(lists: &Lists<'_>) -> u64 {
    let work = |list: &&[Int]| list.len() as u64 * (2 + list[list.len() - 1].words() / 3);
    lists.iter().map(work).sum()
}

pub fn image(
    frozen: &Frozen,
    lists: &Lists<'_>,
    prime: Prime,
    control: &Control,
) -> Result<Option<Image>> {
    let count = lists.iter().map(|list| list.len()).sum();
    control.reserve(4 * count)?;
    let (mut numbers, mut powers) = (Vec::with_capacity(count), Vec::new());
    for list in lists {
        let mut work = 40;
        for c in *list {
            if powers.len() < c.words() as usize {
                powers = prime.powers(2 * c.words() as usize);
            }
            numbers.push(prime.residue(c, &powers) as u32);
            work += 2 + c.words() / 3;
        }
        control.tick(work)?;
    }
    Ok(Image::new(frozen, prime, numbers))
}

/// How many primes to add to so many.
pub fn step(count: usize) -> usize {
    (count / 6 + 2).next_multiple_of(2)
}

/// Sums that are independent modulo a prime, and span all there unless they are `enough`.
pub fn scout(
    frozen: &Frozen,
    lists: &Lists<'_>,
    enough: usize,
    control: &Control,
) -> Result<Vec<usize>> {
    for prime in Prime::for_images() {
        if let Some(image) = &image(frozen, lists, prime, control)? {
            return Ok(Rests::of(frozen, image, enough, true, control)?.origins);
        }
    }
    unreachable!("no numbers in memory are multiples of all these primes")
}

/// The reduced echelon form of independent sums, as integer rows; `None` if it is too long.
pub fn guess(
    frozen: &Frozen,
    lists: &Lists<'_>,
    control: &Control,
) -> Result<Option<Vec<Row<Int>>>> {
    let work = blocks(frozen.sums()) as u64 * frozen.work() + image_work(lists);
    let (mut primes, mut tried) = (Prime::for_images(), 0);
    let mut forms: Vec<(Prime, Vec<Sparse>)> = Vec::new();
    while tried < MOST_PRIMES {
        let next = &Vec::from_iter(primes.by_ref().take(step(tried)));
        let form = &|index: usize, control: &Control| {
            let Some(image) = &image(frozen, lists, next[index], control)? else {
                return Ok(Vec::new());
            };
            Rests::of(frozen, image, usize::MAX, false, control)?.reduced(control)
        };
        for (&prime, rows) in next.iter().zip(share((next.len(), work), control, form)?) {
            if rows.len() == frozen.sums() {
                admit(&mut forms, prime, rows, control)?;
            }
        }
        tried += next.len();
        if let Some(rows) = reconstruct(&forms, control)? {
            let ids = forms[0]
                .1
                .iter()
                .map(|row| frozen.monomials_of(&row.columns));
            return Ok(Some(
                ids.zip(rows)
                    .map(|(ids, coefficients)| Row { ids, coefficients })
                    .collect(),
            ));
        }
    }
    Ok(None)
}

/// Keeps the forms of the best shape. Modulo a prime, terms vanish and leading terms fall.
fn admit(
    forms: &mut Vec<(Prime, Vec<Sparse>)>,
    prime: Prime,
    mut rows: Vec<Sparse>,
    control: &Control,
) -> Result<()> {
    let terms = |rows: &[Sparse]| rows.iter().map(|row| row.values.len()).sum::<usize>();
    let depth = |rows: &[Sparse]| {
        rows.iter()
            .map(|row| u64::from(row.columns[0]))
            .sum::<u64>()
    };
    control.reserve(8 * terms(&rows))?;
    if let Some((_, old)) = forms.first() {
        if old.iter().zip(&rows).all(|(a, b)| a.columns == b.columns) {
            rows.iter_mut().for_each(|row| row.columns = Vec::new());
        } else if (depth(&rows), terms(old)) < (depth(old), terms(&rows)) {
            forms.clear();
        } else {
            return Ok(());
        }
    }
    forms.push((prime, rows));
    Ok(())
}

/// Integer multiples of the rows, if all their coefficients look like short fractions.
fn reconstruct(forms: &[(Prime, Vec<Sparse>)], control: &Control) -> Result<Option<Vec<Vec<Int>>>> {
    let Some((_, shape)) = forms.first() else {
        return Ok(None);
    };
    let chinese = &Chinese::new(forms.iter().map(|form| form.0).collect(), control)?;
    let row = &|index: usize, control: &Control| {
        let mut row = vec![Int::ONE];
        let mut weights = chinese.weights(&row[0], control)?;
        // The last terms have the longest denominators, which mostly serve all others.
        for term in (1..shape[index].values.len()).rev() {
            let residues = forms.iter().map(|form| form.1[index].values[term].into());
            let mut value = chinese.value(residues, &weights, control)?;
            if value.bits() + SPARE_BITS >= chinese.modulus.bits() {
                let residue = &value.modulo(&chinese.modulus);
                let Some((numerator, further)) = fraction(residue, &chinese.modulus, control)?
                else {
                    return Ok(None);
                };
                for earlier in &mut row {
                    control.tick(16 + earlier.words() * further.words() / 2)?;
                    *earlier = &*earlier * &further;
                }
                (value, weights) = (numerator, chinese.weights(&row[0], control)?);
            }
            row.push(value);
        }
        row[1..].reverse();
        // A false fraction could leave a zero, which no row may have.
        Ok(Some(row).filter(|row| !row.iter().any(Int::is_zero)))
    };
    // A few rows show at little cost whether there are primes enough.
    let last = shape.len() - 1;
    for index in [0, last / 2, last].into_iter().filter(|_| last > 8) {
        if row(index, control)?.is_none() {
            return Ok(None);
        }
    }
    let work = (shape[last].values.len() * (60 + forms.len().pow(2) / 8)) as u64;
    Ok(share((shape.len(), work), control, row)?
        .into_iter()
        .collect())
}
