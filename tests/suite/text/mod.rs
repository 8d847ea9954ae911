//! Reading and printing.

mod files;
mod limits;
mod orderings;
mod polynomials;

use ecart::{Context, Polynomial, Result, Ring};

fn read(ring: &str, order: &str, text: &str) -> Result<Polynomial> {
    let context = Context::new();
    Polynomial::parse(&context, &Ring::new(&context, ring, order)?, text)
}

/// How a text prints after it is read.
fn normal(ring: &str, order: &str, text: &str) -> String {
    let f = read(ring, order, text);
    f.unwrap_or_else(|error| panic!("{text:.80} in {ring} under {order}: {error}"))
        .to_string()
}

/// The message with which a ring, an ordering or a text is refused.
fn error(ring: &str, order: &str, text: &str) -> String {
    read(ring, order, text).unwrap_err().to_string()
}
