//! Recording an [`ArithmeticTrace`] of Lazard's method.

use super::Engine;
use crate::basis::matrix::Recorder;
use crate::basis::scalars::trace::ArithmeticTrace;
use crate::basis::scalars::{Words, clear_denominators};
use crate::error::Result;
use crate::poly::Poly;

impl Engine<'_, Words> {
    /// Starts a trace. The engine must have just been given these generators over QQ, and its prime
    /// must divide none of their denominators. They must be monic.
    pub fn record(&mut self, generators: &[Poly]) -> Result<()> {
        let (mut recorder, control) = (Recorder::new(), self.echelon.control);
        assert_eq!(generators.len(), self.waiting.len());
        for (f, (_, row)) in generators.iter().zip(&self.waiting) {
            for (m, c) in (f.monomials()).zip(clear_denominators(f.coefficients(), control)?) {
                recorder.give(self.echelon.space.intern(m, control)?, c);
            }
            recorder.keep(row);
        }
        self.echelon.sum.recorder = Some(Box::new(recorder));
        Ok(())
    }

    /// The trace that leads to [`Self::basis`].
    pub fn into_trace(mut self) -> Result<ArithmeticTrace> {
        let recorder = self.echelon.sum.recorder.take();
        let results = self.minimal()?.into_iter().map(|index| &*self.rows[index]);
        let (table, control) = (&self.echelon.space.table, self.echelon.control);
        (recorder.expect("a trace is running")).finish(results, table, control)
    }
}
