//! The pairs that a new element needs.
//!
//! Let h be its leading term, and L the module of the earlier ones. Each pair gives a term of L : h,
//! and any pairs whose terms generate that ideal give all new syzygies. So a pair is left out if
//! the gcd of the coefficients of some others, whose monomials divide its own, divides its
//! coefficient. Over ZZ that spares far more than one divisor does.
//!
//! For if a combination of the chosen pairs has the same factor of h as another syzygy, their
//! difference is a syzygy of the earlier terms alone, and those are generated already.

use super::{Kind, Lead, Pair, Pairs};
use crate::basis::scalars::Scalars;
use crate::control::Control;
use crate::error::Result;
use crate::monomial::{self, Table, component};

/// Among so many elements, the choice of pairs costs more than a few spare ones.
const MANY: usize = 512;

/// A pair of the newest element with an older one, before its monomial is interned.
#[derive(Clone)]
struct Candidate<E> {
    other: usize,
    class: E,
    mask: u64,
    degree: i64,
    /// Whether it is known to reduce to zero.
    settled: bool,
}

/// The element that is being added.
pub(super) struct Newest<'a, E> {
    pub lead: &'a Lead<E>,
    /// The element whose pair with it has been eliminated already.
    pub settled: Option<usize>,
}

impl<S: Scalars> Pairs<'_, S> {
    fn candidate(
        &self,
        table: &Table,
        other: usize,
        newest: &Newest<'_, S::Elem>,
        kind: Kind,
    ) -> Option<Candidate<S::Elem>> {
        let (scalars, old, new) = (self.scalars, &self.leads[other], newest.lead);
        let (a, b) = (table.plain(old.id), table.plain(new.id));
        if component(a) != component(b) {
            return None;
        }
        let comparable =
            || scalars.divides(&old.class, &new.class) || scalars.divides(&new.class, &old.class);
        let class = match kind {
            Kind::Gcd if comparable() => return None,
            Kind::Gcd => scalars.gcd(&old.class, &new.class),
            _ if scalars.is_field() => scalars.one(),
            // A pair whose lcm vanishes follows from the two annihilators.
            _ => Some(scalars.lcm(&old.class, &new.class)).filter(|x| !scalars.is_zero(x))?,
        };
        let shared = match table
            .masks()
            .may_share(table.mask(old.id), table.mask(new.id))
        {
            true => a.iter().zip(b).map(|(x, y)| u64::from(*x.min(y))).sum(),
            false => u64::from(component(a)),
        };
        let ecart = |lead: &Lead<S::Elem>| if self.lazard { lead.ecart } else { 0 };
        let is_coprime = || {
            self.product_criterion
                && shared == 0
                && ecart(old).min(ecart(new)) == 0
                && (scalars.is_field() || scalars.is_unit(&scalars.gcd(&old.class, &new.class)))
        };
        let degree = table.degree(old.id) + u64::from(component(a)) - shared;
        Some(Candidate {
            other,
            class,
            mask: table.masks().lcm(table.mask(old.id), table.mask(new.id)),
            degree: degree as i64 + ecart(old).max(ecart(new)),
            settled: kind == Kind::Lcm
                && (newest.settled == Some(other) || old.is_term && new.is_term || is_coprime()),
        })
    }

    fn candidates(
        &self,
        table: &Table,
        newest: &Newest<'_, S::Elem>,
        kind: Kind,
        control: &Control,
    ) -> Result<Vec<Candidate<S::Elem>>> {
        let active = self.active.of(table, newest.lead.id);
        let mut candidates = Vec::with_capacity(active.len().min(MANY));
        let (scalars, new) = (self.scalars, newest.lead);
        let stride = table.plain(new.id).len().min(64) as u64;
        // A term needs no pair with another, and those that it does need are seldom spared by one.
        let skips_terms = kind == Kind::Lcm && new.is_term && active.len() > MANY;
        control.tick(active.len() as u64 / 2)?;
        for &other in active
            .iter()
            .filter(|&&x| !(skips_terms && self.leads[x].is_term))
        {
            let limbs = scalars.words(&new.class) * scalars.words(&self.leads[other].class);
            control.tick(8 + stride / 4 + if scalars.is_field() { 0 } else { 30 * limbs })?;
            candidates.extend(self.candidate(table, other, newest, kind));
        }
        Ok(candidates)
    }

    /// Whether the monomial of one candidate divides that of another.
    #[inline]
    fn is_below(
        &self,
        table: &Table,
        [a, b]: [&Candidate<S::Elem>; 2],
        new: &Lead<S::Elem>,
    ) -> bool {
        table.masks().may_divide(a.mask, b.mask) && {
            let (x, y) = (&self.leads[a.other], &self.leads[b.other]);
            let olds = table.plain(x.id).iter().zip(table.plain(y.id));
            (olds.zip(table.plain(new.id))).all(|((x, y), z)| x <= y.max(z))
                && (!self.lazard || x.ecart <= y.ecart.max(new.ecart))
        }
    }

    /// The candidates whose terms are minimal under divisibility.
    fn minimal(
        &self,
        table: &Table,
        mut candidates: Vec<Candidate<S::Elem>>,
        new: &Lead<S::Elem>,
        control: &Control,
    ) -> Result<Vec<Candidate<S::Elem>>> {
        // Of equal terms the first stays: a settled one, which removes them all, or a small ecart.
        candidates.sort_by_key(|x| (x.degree, !x.settled, self.leads[x.other].ecart));
        let divides = |a: &Candidate<S::Elem>, b: &Candidate<S::Elem>| {
            self.is_below(table, [a, b], new) && self.scalars.divides(&a.class, &b.class)
        };
        let mut minimal: Vec<Candidate<S::Elem>> = Vec::new();
        for candidate in candidates {
            control.tick(4 + minimal.len() as u64 / 2)?;
            if !minimal.iter().any(|kept| divides(kept, &candidate)) {
                if !self.scalars.is_field() {
                    minimal.retain(|kept| !divides(&candidate, kept));
                }
                minimal.push(candidate);
            }
        }
        Ok(minimal)
    }

    /// Drops the candidates whose terms are sums of multiples of the others, the latest first.
    fn drop_sums(
        &self,
        table: &Table,
        list: &mut Vec<Candidate<S::Elem>>,
        new: &Lead<S::Elem>,
        control: &Control,
    ) -> Result<()> {
        let scalars = self.scalars;
        list.sort_by_key(|x| x.degree + self.leads[x.other].ecart.max(new.ecart));
        for index in (0..list.len()).rev() {
            let (own, mut gcd) = (&list[index], None);
            if own.settled {
                continue;
            }
            control.tick(4 + list.len() as u64 / 2)?;
            for other in list.iter().filter(|x| x.other != own.other) {
                if self.is_below(table, [other, own], new) {
                    control.tick(30 * scalars.words(&other.class).pow(2))?;
                    let class = &other.class;
                    gcd = Some(gcd.map_or_else(|| class.clone(), |x| scalars.gcd(&x, class)));
                }
            }
            if gcd.is_some_and(|gcd| scalars.divides(&gcd, &own.class)) {
                list.remove(index);
            }
        }
        Ok(())
    }

    /// Queues the pairs of one kind, which is not that of links. Gives the *partners*: the elements
    /// whose S-polynomial with the newest has been chosen. A field has no use for them.
    pub(super) fn add_pairs(
        &mut self,
        table: &mut Table,
        newest: &Newest<'_, S::Elem>,
        kind: Kind,
        control: &Control,
    ) -> Result<Vec<usize>> {
        let (new, has_sums) = (newest.lead, kind == Kind::Lcm && !self.scalars.is_field());
        let mut list = self.candidates(table, newest, kind, control)?;
        if !list.iter().all(|x| x.settled) {
            list = self.minimal(table, list, new, control)?;
            // Of two terms, one is a sum only if it is a multiple.
            if has_sums && list.len() > 2 {
                self.drop_sums(table, &mut list, new, control)?;
            }
        }
        let partners = list.iter().filter(|_| has_sums).map(|x| x.other).collect();
        for candidate in list.into_iter().filter(|x| !x.settled) {
            let old = &self.leads[candidate.other];
            let lcm = monomial::lcm(table.plain(old.id), table.plain(new.id));
            let term = Lead {
                id: table.intern(&lcm, control)?,
                class: candidate.class,
                ecart: old.ecart.max(new.ecart),
                is_term: false,
            };
            if kind == Kind::Gcd {
                control.tick(self.active.of(table, new.id).len() as u64)?;
                if self.covers(table, &term) {
                    continue;
                }
            }
            self.queue.of_mut(table, new.id).push(Pair {
                kind,
                first: candidate.other,
                second: self.leads.len(),
                term,
            });
        }
        Ok(partners)
    }
}
