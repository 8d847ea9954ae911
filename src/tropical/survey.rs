//! The verdicts for a list of weights.

use std::collections::HashMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use super::ideal::Ideal;
use super::monomials::{evident, find_monomial};
use super::setting::Level;
use super::weight::Weight;
use crate::control::Control;
use crate::error::Result;
use crate::monomial::{Numerator, degree};
use crate::poly::Poly;

/// What is known of one weight.
#[derive(Clone)]
pub struct Verdict {
    /// The reduced basis of the initial ideal over the residue field; empty unless asked for.
    pub initial: Vec<Poly>,
    /// A monomial of the initial ideal; `None` if the weight lies in the tropical variety.
    pub monomial: Option<Vec<u32>>,
}

/// Initial ideals that have been tested, by their monomials.
type Tested = HashMap<Vec<u32>, Vec<(Vec<Poly>, Option<Vec<u32>>)>>;

struct Survey<'a> {
    ideal: &'a Ideal,
    /// Whether the initial ideals are wanted, or the verdicts alone.
    initials: bool,
    /// For the Hilbert series, unless there is only one weight.
    series: Option<OnceLock<Numerator>>,
    tested: Mutex<Tested>,
}

impl Ideal {
    /// The verdict for each weight, with its initial ideal if `initials` is set.
    pub fn survey(
        &self,
        weights: &[Weight],
        initials: bool,
        control: &Control,
    ) -> Result<Vec<Verdict>> {
        let survey = Survey {
            ideal: self,
            initials,
            series: (weights.len() > 1).then(OnceLock::new),
            tested: Mutex::default(),
        };
        let done = AtomicUsize::new(0);
        // For one weight, the progress of its basis says more than a count.
        let total = if weights.len() > 1 { weights.len() } else { 0 };
        control.report_items(0, total);
        control.map(weights.len(), |index, control| {
            let verdict = survey.verdict(&weights[index], control)?;
            control.report_items(total.min(done.fetch_add(1, Relaxed) + 1), total);
            Ok(verdict)
        })
    }
}

impl Survey<'_> {
    fn verdict(&self, weight: &Weight, control: &Control) -> Result<Verdict> {
        control.tick(200)?;
        let ring = &self.ideal.setting.residue;
        // Most weights lie outside the tropical hypersurface of some generator.
        let forms = self.ideal.generator_forms(weight, control)?;
        if let Some(monomial) = evident(&forms).filter(|m| !self.initials || degree(m) == 0) {
            return Ok(Verdict {
                initial: Vec::from_iter(self.initials.then(|| ring.one())),
                monomial: Some(monomial.to_vec()),
            });
        }
        let series = self.series.as_ref();
        let initial = (self.ideal).initial_sharing(weight, Level::Residue, series, control)?;
        Ok(Verdict {
            monomial: self.monomial(&initial, control)?,
            initial: if self.initials { initial } else { Vec::new() },
        })
    }

    fn tested(&self) -> MutexGuard<'_, Tested> {
        self.tested.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The monomial test, made once for all weights that share an initial ideal.
    fn monomial(&self, initial: &[Poly], control: &Control) -> Result<Option<Vec<u32>>> {
        if let Some(monomial) = evident(initial) {
            return Ok(Some(monomial.to_vec()));
        }
        let ring = &self.ideal.setting.residue;
        let monomials = initial.iter().flat_map(Poly::monomials);
        let key: Vec<u32> = monomials.flatten().copied().collect();
        control.tick(key.len() as u64)?;
        let same = |other: &[Poly]| {
            other.len() == initial.len() && other.iter().zip(initial).all(|(f, g)| ring.equal(f, g))
        };
        if let Some(candidates) = self.tested().get(&key)
            && let Some(known) = candidates.iter().find(|known| same(&known.0))
        {
            return Ok(known.1.clone());
        }
        let monomial = find_monomial(ring, initial, control)?;
        let entry = (initial.to_vec(), monomial.clone());
        self.tested().entry(key).or_default().push(entry);
        Ok(monomial)
    }
}
