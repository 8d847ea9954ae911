//! The ideal in one multidegree. What is found there is kept, and shared by all threads.

use std::sync::{Arc, OnceLock, PoisonError, RwLock};

use rustc_hash::FxHashMap;

use super::Element;
use super::monomials::{Grading, Monomials};
use super::relations::{Rows, reduced, relations};
use crate::control::Control;
use crate::error::Result;
use crate::polyhedra::Vector;
use crate::variety::coefficients::{Domain, Fraction, Sum, Terms};
use crate::variety::staircase::support;

/// The most sets of monomials whose relations a block keeps.
const KEPT_RELATIONS: usize = 32;

pub trait Source: Send + Sync {
    /// The elements of a reduced basis in one multidegree, given all leading monomials below it.
    fn elements(
        &self,
        grading: &Grading,
        degree: &[i64],
        leads: &[(u64, Vec<u32>)],
        rows: &[Vector],
        control: &Control,
    ) -> Result<Vec<Element>>;
}

/// Values that are computed outside any lock, since a thread may have to give way meanwhile.
struct Memo<K, V>(RwLock<FxHashMap<Vec<K>, Arc<V>>>);

impl<K: Clone + Eq + std::hash::Hash, V> Memo<K, V> {
    fn new() -> Self {
        Memo(RwLock::default())
    }

    fn get(&self, key: &[K], room: usize, compute: impl FnOnce() -> Result<V>) -> Result<Arc<V>> {
        if let Some(value) = self
            .0
            .read()
            .unwrap_or_else(PoisonError::into_inner)
            .get(key)
        {
            return Ok(value.clone());
        }
        let value = Arc::new(compute()?);
        let mut known = self.0.write().unwrap_or_else(PoisonError::into_inner);
        if known.len() >= room {
            known.clear();
        }
        Ok(known.entry(key.to_vec()).or_insert(value).clone())
    }
}

struct Block<D: Domain> {
    monomials: Arc<Monomials>,
    /// Those outside the leading ideal for `dp`.
    standard: Vec<u32>,
    /// The normal forms, by places in `standard`.
    forms: OnceLock<Vec<OnceLock<Fraction<D>>>>,
    relations: Memo<u32, Rows<D>>,
}

pub struct Blocks<D: Domain> {
    domain: D,
    /// The `dp` basis, with its shortest elements first.
    basis: Vec<Terms<D>>,
    leads: Vec<(u64, Vec<u32>)>,
    blocks: Memo<i64, Block<D>>,
}

impl<D: Domain> Blocks<D> {
    pub fn new(domain: D, mut basis: Vec<Terms<D>>) -> Self {
        basis.sort_by_key(Vec::len);
        let lead = |g: &Terms<D>| (support(&g[0].0), g[0].0.clone());
        Blocks {
            domain,
            leads: basis.iter().map(lead).collect(),
            basis,
            blocks: Memo::new(),
        }
    }

    fn normal_form<'a>(
        &self,
        block: &'a Block<D>,
        wanted: u32,
        control: &Control,
    ) -> Result<&'a Fraction<D>> {
        let (domain, monomials) = (&self.domain, &*block.monomials);
        let forms =
            (block.forms).get_or_init(|| (0..monomials.len()).map(|_| OnceLock::new()).collect());
        let form = |place: u32| forms[place as usize].get();
        let mut open = vec![wanted];
        while let Some(place) = open.pop() {
            if form(place).is_some() {
                continue;
            }
            let Some(g) = monomials
                .divisor(place, &self.leads)
                .map(|i| &self.basis[i])
            else {
                let column = block.standard.partition_point(|&x| x < place) as u32;
                forms[place as usize].get_or_init(|| Fraction::unit(domain, column));
                continue;
            };
            let m = monomials.get(place);
            control.tick((8 * g.len() * m.len()) as u64)?;
            let mut product = m.to_vec();
            let shifted = |term: &(Vec<u32>, _)| {
                (0..m.len()).for_each(|i| product[i] = m[i] - g[0].0[i] + term.0[i]);
                monomials.find(&product)
            };
            let tail: Vec<u32> = g[1..].iter().map(shifted).collect();
            let Some(known) = tail.iter().map(|&x| form(x)).collect::<Option<Vec<_>>>() else {
                open.push(place);
                open.extend(tail);
                continue;
            };
            let mut sum = Sum::new(domain, block.standard.len());
            for (term, form) in g[1..].iter().zip(known) {
                sum.add(&term.1, form, control)?;
            }
            let found = sum.over(&domain.neg(&g[0].1), control)?;
            forms[place as usize].get_or_init(|| found);
        }
        Ok(form(wanted).expect("the form was just computed"))
    }
}

impl<D: Domain> Source for Blocks<D> {
    fn elements(
        &self,
        grading: &Grading,
        degree: &[i64],
        leads: &[(u64, Vec<u32>)],
        rows: &[Vector],
        control: &Control,
    ) -> Result<Vec<Element>> {
        let block = self.blocks.get(degree, usize::MAX, || {
            let monomials = grading.monomials(degree, control)?;
            Ok(Block {
                standard: monomials.outside(&self.leads, control)?,
                monomials: Arc::new(monomials),
                forms: OnceLock::new(),
                relations: Memo::new(),
            })
        })?;
        let candidates = block.monomials.outside(leads, control)?;
        if candidates.len() == block.standard.len() {
            return Ok(Vec::new());
        }
        let found = block.relations.get(&candidates, KEPT_RELATIONS, || {
            let form = |&place: &u32| self.normal_form(&block, place, control);
            let forms = candidates.iter().map(form).collect::<Result<Vec<_>>>()?;
            relations(&self.domain, &candidates, &forms, &block.standard, control)
        })?;
        reduced(
            &self.domain,
            &found,
            &block.monomials,
            &candidates,
            rows,
            control,
        )
    }
}
