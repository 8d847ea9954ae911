//! The span of some weight rows, which tells what rows are redundant and whether they are total.

use std::collections::BTreeMap;

use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;

/// A row of a reduced echelon form.
struct Row {
    pivot: usize,
    entries: BTreeMap<usize, Int>,
}

/// Most rows of an ordering are unit vectors. Those only strike out a column, so the echelon form
/// holds just the few others.
pub struct Span {
    struck: Vec<bool>,
    rows: Vec<Row>,
}

impl Span {
    pub fn new(variables: usize) -> Span {
        Span {
            struck: vec![false; variables],
            rows: Vec::new(),
        }
    }

    /// Adds a row, and tells whether the span has grown.
    pub fn insert(&mut self, weights: &[(usize, Int)], control: &Control) -> Result<bool> {
        control.tick(4 * (weights.len() + self.rows.len()) as u64)?;
        let live = weights.iter().filter(|w| !self.struck[w.0]);
        let mut entries: BTreeMap<usize, Int> = live.cloned().collect();
        if let (1, Some(&column)) = (entries.len(), entries.keys().next()) {
            return self.strike(column, control);
        }
        for row in &self.rows {
            row.eliminate_from(&mut entries, control)?;
        }
        self.adopt(entries, control)
    }

    /// A variable whose exponent the rows do not determine.
    pub fn free_variable(&self) -> Option<usize> {
        let mut bound = self.struck.clone();
        self.rows.iter().for_each(|row| bound[row.pivot] = true);
        bound.iter().position(|&bound| !bound)
    }

    fn strike(&mut self, column: usize, control: &Control) -> Result<bool> {
        self.struck[column] = true;
        for row in &mut self.rows {
            row.entries.remove(&column);
        }
        match self.rows.iter().position(|row| row.pivot == column) {
            Some(place) => {
                let entries = self.rows.swap_remove(place).entries;
                self.adopt(entries, control)
            }
            None => Ok(true),
        }
    }

    /// Takes in a row that is zero in all pivot columns, unless it is zero.
    fn adopt(&mut self, entries: BTreeMap<usize, Int>, control: &Control) -> Result<bool> {
        // Tie-breaks strike columns from one end, and reach a pivot in the middle least often.
        let ends = entries.keys().next().zip(entries.keys().next_back());
        let middle = ends.and_then(|(first, last)| entries.range((first + last) / 2..).next());
        let Some((&pivot, _)) = middle else {
            return Ok(false);
        };
        let row = Row { pivot, entries };
        for other in &mut self.rows {
            row.eliminate_from(&mut other.entries, control)?;
        }
        self.rows.push(row);
        Ok(true)
    }
}

impl Row {
    fn eliminate_from(&self, target: &mut BTreeMap<usize, Int>, control: &Control) -> Result<()> {
        let Some(factor) = target.get(&self.pivot).cloned() else {
            return Ok(());
        };
        let scale = &self.entries[&self.pivot];
        let cost = 16 + scale.words() * factor.words();
        for entry in target.values_mut() {
            control.tick(cost)?;
            *entry = &*entry * scale;
        }
        for (&column, weight) in &self.entries {
            control.tick(cost)?;
            let entry = target.entry(column).or_default();
            *entry = &*entry - &(weight * &factor);
        }
        target.retain(|_, entry| !entry.is_zero());
        let mut content = Int::ZERO;
        for entry in target.values() {
            control.tick(cost)?;
            content = content.gcd(entry);
        }
        for entry in target.values_mut() {
            control.tick(cost)?;
            *entry = entry.div_exact(&content);
        }
        Ok(())
    }
}
