//! Ideals and modules, as lists of generators.

use std::fmt;
use std::sync::Arc;

use super::polynomial::{exact, known, same_form};
use super::{Context, Polynomial, Ring, out_of_range};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::poly::{Cut, Poly, Series};
use crate::text::limits::{MAX_RANK, exceeded};
use crate::text::{self, Parsed};

/// An ideal, or a submodule of a free module, given by a list of generators.
///
/// The list keeps its order and its zeros, and `==` compares lists. It displays with commas. A
/// list that was cut by a precision or a degree bound carries that [`Cut`].
#[derive(Clone)]
pub struct Module(Arc<Generators>, pub(super) Cut);

struct Generators {
    ring: Ring,
    rank: u32,
    numerators: Vec<Poly>,
    /// A denominator and a precision for each numerator, or else empty.
    forms: Vec<(Option<Poly>, Option<u32>)>,
}

impl Module {
    /// The submodule of the free module of this rank, or for rank 0 the ideal, with these
    /// generators. Shorter vectors are filled up with zeros. A generator that was taken from a cut
    /// list brings the cut along.
    pub fn new(
        context: &Context,
        ring: &Ring,
        rank: u32,
        generators: &[Polynomial],
    ) -> Result<Module> {
        let empty = Module::wrap(ring, Module::checked_rank(rank as usize)?, Vec::new());
        context.run(|control| {
            let mut copies = Vec::new();
            for f in generators {
                empty.check_element(f)?;
                ring.raw().reserve_terms(f.term_count(), control)?;
                control.tick(8 + (f.term_count() * (1 + ring.variables().len())) as u64)?;
                copies.push(f.with_numerator(f.raw().clone()));
            }
            let cuts = generators.iter().map(|f| f.list.cut());
            let cut = cuts.fold(Cut::default(), Cut::meet);
            Ok(Module::wrap_parsed(ring, rank, copies).carrying(cut))
        })
    }

    /// Reads generators between commas. Polynomials give an ideal, and vectors a module whose
    /// rank is the length of the longest.
    pub fn parse(context: &Context, ring: &Ring, text: &str) -> Result<Module> {
        Module::read(context, ring, None, text)
    }

    /// Reads generators between commas, for a given rank as in [`Module::new`].
    pub fn parse_with_rank(
        context: &Context,
        ring: &Ring,
        rank: u32,
        text: &str,
    ) -> Result<Module> {
        Module::checked_rank(rank as usize)?;
        Module::read(context, ring, Some(rank), text)
    }

    fn read(context: &Context, ring: &Ring, rank: Option<u32>, text: &str) -> Result<Module> {
        let is_ideal = rank == Some(0);
        let list = context.run(|control| text::parse_list(ring.raw(), text, is_ideal, control))?;
        let ranks = list.items.iter().map(|f| f.rank);
        let rank = rank.or(ranks.max()).unwrap_or(0);
        for f in &list.items {
            check_fit(f.rank, &f.poly, rank)?;
        }
        Ok(Module::wrap_parsed(ring, rank, list.items).carrying(list.cut))
    }

    /// The ring.
    pub fn ring(&self) -> &Ring {
        &self.0.ring
    }

    /// The rank of the free module; 0 for an ideal.
    pub fn rank(&self) -> u32 {
        self.0.rank
    }

    /// The number of generators.
    pub fn len(&self) -> usize {
        self.0.numerators.len()
    }

    /// Whether the list of generators is empty.
    pub fn is_empty(&self) -> bool {
        self.0.numerators.is_empty()
    }

    /// The generator with this index, counted from 0. It shares the module's memory.
    pub fn get(&self, index: usize) -> Result<Polynomial> {
        if index >= self.len() {
            return Err(out_of_range(index, self.len(), "generators"));
        }
        let list = self.clone();
        Ok(Polynomial { list, index })
    }

    /// The generators in their order.
    pub fn generators(
        &self,
    ) -> impl DoubleEndedIterator<Item = Polynomial> + ExactSizeIterator + use<> {
        let list = self.clone();
        (0..self.len()).map(move |index| Polynomial {
            list: list.clone(),
            index,
        })
    }

    /// The text that `Display` writes, but under the context's limits.
    pub fn to_text(&self, context: &Context) -> Result<String> {
        context.run(|control| {
            let texts = self.generators().map(|f| f.format(control));
            let mut texts = texts.collect::<Result<Vec<String>>>()?;
            texts.extend((!self.cut().is_none()).then(|| self.cut().to_string()));
            control.reserve(texts.iter().map(|text| text.len() + 1).sum())?;
            Ok(texts.join(","))
        })
    }

    /// The handle for sorted lists of terms. `rank` is 0 for an ideal.
    pub(crate) fn wrap(ring: &Ring, rank: u32, numerators: Vec<Poly>) -> Module {
        Module::wrap_as_given(ring, rank, ring.cancelled(numerators))
    }

    pub(super) fn wrap_as_given(ring: &Ring, rank: u32, numerators: Vec<Poly>) -> Module {
        let generators = Generators {
            ring: ring.clone(),
            rank,
            numerators,
            forms: Vec::new(),
        };
        Module(Arc::new(generators), Cut::default())
    }

    pub(crate) fn wrap_parsed(ring: &Ring, rank: u32, list: Vec<Parsed>) -> Module {
        let split = |f: Parsed| {
            let needed = |unit: &Poly| unit.term_count() > 1 && !f.poly.is_zero();
            let form = (f.denominator.filter(needed), f.precision);
            (f.poly, form)
        };
        let (numerators, forms) = list.into_iter().map(split).unzip();
        let generators = Generators {
            ring: ring.clone(),
            rank,
            numerators: ring.cancelled(numerators),
            forms,
        };
        Module(Arc::new(generators), Cut::default())
    }

    /// Other generators in the same free module.
    pub(crate) fn with_generators(&self, generators: Vec<Poly>) -> Module {
        Module::wrap(self.ring(), self.rank(), generators)
    }

    /// An element of the same free module.
    pub(crate) fn element(&self, poly: Poly) -> Polynomial {
        Polynomial::wrap(self.ring(), self.rank(), poly)
    }

    /// The numerators. Only for work that denominators and precisions do not change.
    pub(crate) fn raw(&self) -> &[Poly] {
        &self.0.numerators
    }

    pub(crate) fn series_at(&self, index: usize) -> Series<'_> {
        let form = self.0.forms.get(index);
        Series {
            poly: &self.0.numerators[index],
            denominator: form.and_then(|form| form.0.as_ref()),
            precision: form.and_then(|form| form.1),
        }
    }

    pub(crate) fn series(&self) -> impl ExactSizeIterator<Item = Series<'_>> + Clone {
        (0..self.len()).map(|index| self.series_at(index))
    }

    /// The generators, or an error that says that `what` cannot be a series or cut.
    pub(crate) fn exact(&self, what: &str) -> Result<&[Poly]> {
        self.known(what)?;
        self.polynomials(what)
    }

    /// The same for work on the list as it stands, which a cut does not concern.
    pub(crate) fn polynomials(&self, what: &str) -> Result<&[Poly]> {
        self.series().try_for_each(|f| exact(f, what).map(drop))?;
        Ok(self.raw())
    }

    /// The numerators, which generate the same module, or an error for `f + O(t^N)`, a cut or a
    /// Laurent ring.
    pub(crate) fn known(&self, what: &str) -> Result<&[Poly]> {
        self.ring().refuse_laurent("this operation")?;
        self.check_known(what)?;
        Ok(self.raw())
    }

    /// Fails for `f + O(t^N)`, which `what` cannot be, and for a cut.
    pub(crate) fn check_known(&self, what: &str) -> Result<()> {
        self.check_uncut()?;
        self.series().try_for_each(|f| known(f, what))
    }

    /// The images of the generators under a map to another ring.
    pub(crate) fn map(
        &self,
        ring: &Ring,
        control: &Control,
        image: impl Fn(&Polynomial, &Control) -> Result<Parsed>,
    ) -> Result<Module> {
        let images = self.generators().map(|f| {
            control.tick(8)?;
            image(&f, control)
        });
        let images = images.collect::<Result<_>>()?;
        Ok(Module::wrap_parsed(ring, self.rank(), images).carrying(self.cut()))
    }

    /// Fails unless f lies in the free module that this module lies in.
    pub(crate) fn check_element(&self, f: &Polynomial) -> Result<()> {
        self.ring().check_same(f.ring())?;
        check_fit(f.rank(), f.raw(), self.rank())
    }

    pub(crate) fn checked_rank(rank: usize) -> Result<u32> {
        let rank = u32::try_from(rank).ok().filter(|&rank| rank <= MAX_RANK);
        rank.ok_or_else(|| exceeded("the rank", MAX_RANK))
    }
}

/// Fails unless f, whose rank is `own`, lies in the free module of this rank.
pub(super) fn check_fit(own: u32, f: &Poly, rank: u32) -> Result<()> {
    let message = match (own, rank) {
        (0, 0) => return Ok(()),
        (0, _) if f.is_zero() => return Ok(()),
        (0, _) => format!("a polynomial stands where a vector of rank {rank} is needed"),
        (_, 0) => format!("a vector of rank {own} stands where a polynomial is needed"),
        _ if own <= rank => return Ok(()),
        _ => format!("a vector of rank {own} does not lie in the free module of rank {rank}"),
    };
    Err(Error::new(ErrorKind::RingMismatch, message))
}

impl PartialEq for Module {
    fn eq(&self, other: &Module) -> bool {
        let mut pairs = self.series().zip(other.series());
        (self.ring(), self.rank(), self.len()) == (other.ring(), other.rank(), other.len())
            && self.cut() == other.cut()
            && pairs.all(|(f, g)| same_form(self.ring().raw(), f, g))
    }
}

impl Eq for Module {}

impl fmt::Display for Module {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.to_text(&Context::new()).map_err(|_| fmt::Error)?)
    }
}

impl fmt::Debug for Module {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.generators()).finish()
    }
}
