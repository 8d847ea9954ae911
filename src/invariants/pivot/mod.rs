//! Hilbert series of monomial ideals, by pivots as in Bigatti's work.
//!
//! For a power p of a variable, the numerators satisfy N(I) = N(I + p) + T^deg(p)·N(I : p). Parts
//! of an ideal that share no variable multiply. Structured ideals meet the same parts again and
//! again, so each is renumbered from 0 and remembered.

mod ideal;
mod values;

use rustc_hash::FxHashMap;

use crate::control::Control;
use crate::error::Result;
pub use ideal::Ideal;
pub use values::{Multiplicity, Numerator, Value};

/// Up to this many generators, inclusion and exclusion is the quickest way.
const FEW: usize = 5;
/// A part with fewer generators is quicker to compute again than to remember.
const WORTH_KEEPING: usize = 10;
/// The words that the remembered parts may take.
const KEPT_WORDS: usize = 1 << 22;

enum Step {
    Split(Ideal),
    /// An ideal that cannot be split.
    Pivot(Ideal),
    /// Multiplies the last values, and by `1 - T^d` for each of some degrees.
    Multiply(usize, Vec<u64>),
    /// Adds the last two values to that of an ideal, given the pivot's degree.
    Add(Ideal, u64),
}

/// The numerator, or what else is wanted of it, for an ideal without 1.
pub fn evaluate<V: Value>(ideal: Ideal, control: &Control) -> Result<V> {
    let (mut steps, mut values) = (vec![Step::Split(ideal)], Vec::<V>::new());
    let (mut known, mut words) = (FxHashMap::<Ideal, V>::default(), 0);
    let missing = "each step leaves a value";
    while let Some(step) = steps.pop() {
        match step {
            Step::Split(ideal) => {
                let (parts, alone) = ideal.split(control)?;
                steps.push(Step::Multiply(parts.len(), alone));
                steps.extend(parts.into_iter().map(Step::Pivot));
            }
            Step::Pivot(ideal) if ideal.len() <= FEW => {
                values.push(V::of(ideal.by_subsets(control)?, control)?);
            }
            Step::Pivot(ideal) => {
                let kept = (ideal.len() >= WORTH_KEEPING).then(|| known.get(&ideal));
                if let Some(value) = kept.flatten() {
                    values.push(value.clone());
                    continue;
                }
                let (degree, sum, quotient) = ideal.pivot(control)?;
                steps.extend([
                    Step::Add(ideal, degree),
                    Step::Split(quotient),
                    Step::Split(sum),
                ]);
            }
            Step::Multiply(count, degrees) => {
                let mut factors = values.drain(values.len() - count..);
                let first = factors.next().unwrap_or_else(V::one);
                let mut product = factors.try_fold(first, |a, b| a.times(&b, control))?;
                drop(factors);
                for degree in degrees {
                    product = product.times_form(degree, control)?;
                }
                values.push(product);
            }
            Step::Add(ideal, degree) => {
                let (quotient, sum) = (values.pop().expect(missing), values.pop().expect(missing));
                let value = sum.plus(&quotient, degree, control)?;
                if ideal.len() >= WORTH_KEEPING {
                    words += ideal.words() + value.words();
                    if words > KEPT_WORDS {
                        known.clear();
                        words = 0;
                    }
                    known.insert(ideal, value.clone());
                }
                values.push(value);
            }
        }
    }
    Ok(values.pop().expect(missing))
}
