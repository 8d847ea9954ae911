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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ground::Scattered;

    #[test]
    fn the_tree_finds_a_divisor_where_a_plain_search_does() {
        let (control, scattered, mut outcomes) = (&Control::default(), Scattered::new(0), [0; 2]);
        for count in [1, 16, 17, 33, 64, 65, 500] {
            let monomial = |_| {
                let [a, b] = [(); 2].map(|()| scattered.below(20) as u32);
                [a, b, 40 - a - b + scattered.below(3) as u32, 0]
            };
            let all = Vec::from_iter((0..count).map(monomial));
            let tree = DivisorTree::new(all.iter().map(|m| &m[..]).collect(), control).unwrap();
            for m in &all {
                let expected = all.iter().any(|other| divides(other, m) && other != m);
                assert_eq!(tree.has_proper_divisor(m, control).unwrap(), expected);
                outcomes[usize::from(expected)] += 1;
            }
        }
        assert!(outcomes.iter().all(|&count| count > 100), "{outcomes:?}");
    }
}
