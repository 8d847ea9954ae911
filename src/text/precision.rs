//! Reading the precision of a series.

use super::cursor::Cursor;
use super::names::Names;
use crate::error::{Error, ErrorKind, Result};
use crate::poly::PolyRing;

/// Reads what follows the `O` of `O(t^N)` or `O(t,s)^N`, and gives N. Both stand for a power of
/// the ideal of all series variables.
pub fn read_precision(
    cursor: &mut Cursor<'_>,
    names: &Names<'_>,
    ring: &PolyRing,
    ramification: u32,
) -> Result<u32> {
    let fail = |message: &str| Err(Error::new(ErrorKind::Syntax, message));
    cursor.expect('(')?;
    if ring.series == 0 {
        return fail("`O(t^N)` needs a ring with series variables");
    }
    let mut listed = 0;
    while listed == 0 || cursor.eat(',') {
        let start = cursor.here();
        let word = cursor.word();
        // Plain `t` may stand for all series variables at once.
        let symbol = names.declared(word).or((word == "t").then_some(0));
        if symbol.is_none_or(|symbol| symbol >= ring.series) {
            cursor.offset = start;
            return Err(cursor.expected("a series variable"));
        }
        listed += 1;
    }
    let inner = cursor.power_of_root(ramification)?;
    cursor.expect(')')?;
    let exponent = match inner {
        Some(_) if listed > 1 => return fail("with several variables, write `O(t,s)^N`"),
        Some(exponent) => exponent,
        None => (cursor.power_of_root(ramification)?).unwrap_or(ramification.into()),
    };
    u32::try_from(exponent).or_else(|_| fail("a precision cannot be negative"))
}
