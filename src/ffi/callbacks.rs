//! A C caller's callbacks as a [`GroundRing`].

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ffi::{c_int, c_void};
use std::ptr::with_exposed_provenance_mut;
use std::sync::{Arc, Mutex, PoisonError};

use num_bigint::{BigInt, Sign};
use num_traits::ToPrimitive;

use super::ground::{
    ecart_answer, ecart_ground_free_element, ecart_ground_integer, ecart_ground_is_zero,
    ecart_ground_operation,
};
use super::handle;
use crate::algebra::GroundRing;
use crate::api::invalid;
use crate::control::{Control, ambient};
use crate::error::{Error, ErrorKind, Result};

const REQUIRED: [&str; 6] = ["add", "neg", "mul", "solve", "syzygies", "format"];
const EUCLIDEAN: [&str; 2] = ["div_rem", "normalizer"];

/// What must outlive every element. Pointers are held as addresses, which threads can share.
pub(super) struct Owner {
    data: usize,
    free_element: ecart_ground_free_element,
    release: Mutex<ecart_ground_operation>,
}

/// An element that the library owns.
pub(super) struct Element {
    address: usize,
    owner: Arc<Owner>,
}

#[derive(Default)]
pub(super) struct Answer {
    pub elements: RefCell<Vec<*mut c_void>>,
    pub text: RefCell<String>,
}

#[derive(Clone)]
pub(super) struct Callbacks {
    name: String,
    pub owner: Arc<Owner>,
    integer: unsafe extern "C" fn(*mut c_void, i64, *const ecart_answer) -> c_int,
    is_zero: unsafe extern "C" fn(*mut c_void, *const c_void) -> c_int,
    operations: BTreeMap<String, ecart_ground_operation>,
    pub generators: Vec<(String, Arc<Element>)>,
    field: bool,
    thread_safe: bool,
}

impl Owner {
    pub fn new(data: *mut c_void, free_element: ecart_ground_free_element) -> Owner {
        Owner {
            data: data.expose_provenance(),
            free_element,
            release: Mutex::new(None),
        }
    }

    fn data(&self) -> *mut c_void {
        with_exposed_provenance_mut(self.data)
    }
}

impl Drop for Owner {
    fn drop(&mut self) {
        if let Some(release) = *self
            .release
            .get_mut()
            .unwrap_or_else(PoisonError::into_inner)
        {
            // SAFETY: the caller vouches for its callbacks. The answer functions ignore NULL.
            unsafe { release(self.data(), std::ptr::null(), 0, std::ptr::null()) };
        }
    }
}

impl Element {
    pub fn new(owner: &Arc<Owner>, pointer: *mut c_void) -> Element {
        Element {
            address: pointer.expose_provenance(),
            owner: owner.clone(),
        }
    }

    pub fn pointer(&self) -> *const c_void {
        with_exposed_provenance_mut(self.address)
    }
}

impl Drop for Element {
    fn drop(&mut self) {
        if let Some(free_element) = self.owner.free_element {
            // SAFETY: the caller vouches for its callbacks, and has given this element up.
            unsafe { free_element(self.owner.data(), self.pointer().cast_mut()) };
        }
    }
}

type Shared = Arc<Element>;

fn failed(message: String) -> Error {
    Error::new(ErrorKind::Callback, message)
}

fn exactly<const N: usize>(elements: Vec<Shared>) -> Result<[Shared; N]> {
    let wrong = |found: Vec<_>| failed(format!("it pushed {} elements, and not {N}", found.len()));
    elements.try_into().map_err(wrong)
}

fn single(elements: Vec<Shared>) -> Result<Shared> {
    exactly(elements).map(|[element]| element)
}

impl Callbacks {
    pub fn new(
        name: &str,
        owner: Arc<Owner>,
        integer: ecart_ground_integer,
        is_zero: ecart_ground_is_zero,
    ) -> Result<Callbacks> {
        Ok(Callbacks {
            name: name.to_owned(),
            owner,
            integer: integer.ok_or_else(|| invalid("the argument `integer` is NULL"))?,
            is_zero: is_zero.ok_or_else(|| invalid("the argument `is_zero` is NULL"))?,
            operations: BTreeMap::new(),
            generators: Vec::new(),
            field: false,
            thread_safe: false,
        })
    }

    pub fn set(&mut self, key: &str, operation: ecart_ground_operation) -> Result<()> {
        if operation.is_none() {
            return Err(invalid("the argument `operation` is NULL"));
        } else if key == "release" {
            *self
                .owner
                .release
                .lock()
                .unwrap_or_else(PoisonError::into_inner) = operation;
        } else if REQUIRED.contains(&key) || EUCLIDEAN.contains(&key) {
            self.operations.insert(key.to_owned(), operation);
        } else {
            let keys = [&REQUIRED[..], &EUCLIDEAN].concat().join(", ");
            return Err(invalid(format!(
                "unknown operation `{key:.40}`; there are {keys} and release"
            )));
        }
        Ok(())
    }

    pub fn declare(&mut self, property: &str) -> Result<()> {
        match property {
            "field" => self.field = true,
            "thread_safe" => self.thread_safe = true,
            _ => {
                let message =
                    format!("unknown property `{property:.40}`; there are field and thread_safe");
                return Err(invalid(message));
            }
        }
        Ok(())
    }

    /// A copy, if no operation is missing.
    pub fn completed(&self) -> Result<Callbacks> {
        let euclidean = EUCLIDEAN.iter().filter(|_| self.is_euclidean());
        match (REQUIRED.iter().chain(euclidean)).find(|&&key| !self.operations.contains_key(key)) {
            Some(key) => Err(invalid(format!(
                "the ground ring lacks the operation `{key}`"
            ))),
            None => Ok(self.clone()),
        }
    }

    /// Runs a callback, and takes over what it has pushed.
    fn answer(
        &self,
        run: impl FnOnce(*const ecart_answer) -> c_int,
    ) -> Result<(Vec<Shared>, String)> {
        let (status, Answer { elements, text }) = handle::lend(Answer::default(), run);
        let own = |pointer| Arc::new(Element::new(&self.owner, pointer));
        let elements = elements.into_inner().into_iter().map(own).collect();
        match (status, text.into_inner()) {
            (0, text) => Ok((elements, text)),
            (_, text) if text.is_empty() => Err(failed(format!("it returned {status}"))),
            (_, text) => Err(failed(text)),
        }
    }

    fn run(&self, key: &str, pointers: &[*const c_void]) -> Result<(Vec<Shared>, String)> {
        let operation = self.operations[key].expect("`set` refuses NULL");
        // SAFETY: the caller vouches for its callbacks, which only borrow the elements.
        self.answer(|answer| unsafe {
            operation(self.owner.data(), pointers.as_ptr(), pointers.len(), answer)
        })
    }

    fn apply(&self, key: &str, elements: &[&Shared]) -> Result<Vec<Shared>> {
        let pointers: Vec<_> = elements.iter().map(|element| element.pointer()).collect();
        Ok(self.run(key, &pointers)?.0)
    }

    fn word(&self, n: i64) -> Result<Shared> {
        // SAFETY: the caller vouches for its callbacks.
        single(
            self.answer(|answer| unsafe { (self.integer)(self.owner.data(), n, answer) })?
                .0,
        )
    }

    /// Elements of the library's own that equal some of the caller's.
    pub fn copies(&self, pointers: &[*const c_void], control: &Control) -> Result<Vec<Shared>> {
        let zero = self.word(0)?;
        let copy = |&pointer| {
            control.poll()?;
            single(self.run("add", &[zero.pointer(), pointer])?.0)
        };
        pointers.iter().map(copy).collect()
    }
}

impl GroundRing for Callbacks {
    type Element = Shared;

    fn name(&self) -> String {
        self.name.clone()
    }

    fn integer(&self, n: &BigInt) -> Result<Shared> {
        if let Some(n) = n.to_i64() {
            return self.word(n);
        }
        let sign = if n.sign() == Sign::Minus { -1 } else { 1 };
        let base = self.word(1 << 32)?;
        n.iter_u32_digits()
            .rev()
            .try_fold(self.word(0)?, |high, digit| {
                ambient(Control::poll);
                self.add(
                    &self.mul(&high, &base)?,
                    &self.word(sign * i64::from(digit))?,
                )
            })
    }

    fn is_zero(&self, a: &Shared) -> Result<bool> {
        // SAFETY: the caller vouches for its callbacks.
        match unsafe { (self.is_zero)(self.owner.data(), a.pointer()) } {
            status @ (0 | 1) => Ok(status == 1),
            status => Err(failed(format!("it returned {status}"))),
        }
    }

    fn add(&self, a: &Shared, b: &Shared) -> Result<Shared> {
        single(self.apply("add", &[a, b])?)
    }

    fn neg(&self, a: &Shared) -> Result<Shared> {
        single(self.apply("neg", &[a])?)
    }

    fn mul(&self, a: &Shared, b: &Shared) -> Result<Shared> {
        single(self.apply("mul", &[a, b])?)
    }

    fn solve(&self, b: &Shared, cs: &[&Shared]) -> Result<Option<Vec<Shared>>> {
        let factors = self.apply("solve", &[&[b], cs].concat())?;
        Ok(Some(factors).filter(|factors| !factors.is_empty()))
    }

    fn syzygies(&self, cs: &[&Shared]) -> Result<Vec<Vec<Shared>>> {
        let entries = self.apply("syzygies", cs)?;
        Ok(entries.chunks(cs.len()).map(<[_]>::to_vec).collect())
    }

    fn format(&self, a: &Shared) -> Result<String> {
        match self.run("format", &[a.pointer()])?.1 {
            text if text.is_empty() => Err(failed("it gave no text".to_owned())),
            text => Ok(text),
        }
    }

    fn generators(&self) -> Result<Vec<(String, Shared)>> {
        Ok(self.generators.clone())
    }

    fn is_field(&self) -> bool {
        self.field
    }

    fn is_euclidean(&self) -> bool {
        EUCLIDEAN
            .iter()
            .any(|&key| self.operations.contains_key(key))
    }

    fn div_rem(&self, a: &Shared, b: &Shared) -> Result<(Shared, Shared)> {
        exactly::<2>(self.apply("div_rem", &[a, b])?).map(Into::into)
    }

    fn normalizer(&self, a: &Shared) -> Result<Shared> {
        single(self.apply("normalizer", &[a])?)
    }

    fn is_thread_safe(&self) -> bool {
        self.thread_safe
    }
}
