//! A search tree for the divisors of a monomial among many.

use super::{component, divides};
use crate::control::Control;
use crate::error::Result;

/// So few monomials are tried one by one.
const LEAF: usize = 16;

/// Each node halves its monomials by one exponent, and has their greatest common divisor.
pub struct DivisorTree<'a> {
    monomials: Vec<&'a [u32]>,
    /// By node. The root has the number 0, and the halves of n have 2n + 1 and 2n + 2.
    gcds: Vec<Vec<u32>>,
}

impl<'a> DivisorTree<'a> {
    /// The monomials must lie in one component.
    pub fn new(mut monomials: Vec<&'a [u32]>, control: &Control) -> Result<Self> {
        debug_assert!(
            monomials
                .iter()
                .all(|m| component(m) == component(monomials[0]))
        );
        let mut gcds = vec![Vec::new(); 2 * monomials.len().div_ceil(LEAF).next_power_of_two()];
        let mut open = vec![(0, &mut monomials[..])];
        while let Some((node, part)) = open.pop().filter(|x| !x.1.is_empty()) {
            let (mut least, mut most) = (part[0].to_vec(), part[0].to_vec());
            for m in &*part {
                control.tick(4 + m.len() as u64)?;
                for ((least, most), &e) in least.iter_mut().zip(&mut most).zip(*m) {
                    (*least, *most) = (e.min(*least), e.max(*most));
                }
            }
            if part.len() > LEAF {
                let widest = (0..least.len()).max_by_key(|&i| most[i] - least[i]);
                let middle = part.len() / 2;
                part.select_nth_unstable_by_key(middle, |m| m[widest.unwrap_or(0)]);
                let (low, high) = part.split_at_mut(middle);
                open.extend([(2 * node + 1, low), (2 * node + 2, high)]);
            }
            gcds[node] = least;
        }
        Ok(DivisorTree { monomials, gcds })
    }

    /// Whether a monomial of the tree divides this one, and is not the same.
    pub fn has_proper_divisor(&self, monomial: &[u32], control: &Control) -> Result<bool> {
        let mut open = vec![(0, &self.monomials[..])];
        while let Some((node, part)) = open.pop().filter(|x| !x.1.is_empty()) {
            control.tick(16 + monomial.len() as u64)?;
            if !divides(&self.gcds[node], monomial) {
                continue;
            }
            if part.len() > LEAF {
                let (low, high) = part.split_at(part.len() / 2);
                open.extend([(2 * node + 2, high), (2 * node + 1, low)]);
            } else if part.iter().any(|&m| divides(m, monomial) && m != monomial) {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
