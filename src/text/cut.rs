//! Reading the cut of a list: its item `cut(…)`, or the comments that stand for it in version 1 of
//! a saved basis.

use super::Parsed;
use super::cursor::Cursor;
use crate::error::Result;
use crate::poly::{Cut, PolyRing};

/// Reads `cut(precision=3,max_degree=2)`, if it comes next. No product has a `=`, so a variable
/// with the name `cut` is no obstacle.
pub fn read_cut(cursor: &mut Cursor<'_>, ring: &PolyRing) -> Result<Option<Cut>> {
    let mut ahead = *cursor;
    if !(ahead.eat_str("cut") && ahead.eat('(')) {
        return Ok(None);
    }
    let mut beyond = ahead;
    beyond.peek();
    beyond.word();
    if !beyond.eat('=') {
        return Ok(None);
    }
    let mut cut = Cut::default();
    while cut.is_none() || ahead.eat(',') {
        let start = ahead.here();
        let is_precision = ahead.eat_str("precision");
        if !is_precision && !ahead.eat_str("max_degree") {
            return Err(ahead.expected("`precision` or `max_degree`"));
        }
        ahead.expect('=')?;
        let digits = ahead.digits("a bound")?;
        let bound = match is_precision {
            true if ring.series == 0 => {
                return Err(ahead.syntax(start, "a precision needs series variables"));
            }
            true => digits.parse().map(|n| Cut::new(Some(n), None)),
            false => digits.parse().map(|d| Cut::new(None, Some(d))),
        };
        cut = cut.meet(bound.map_err(|_| ahead.syntax(start, "this bound is too large"))?);
    }
    ahead.expect(')')?;
    *cursor = ahead;
    Ok(Some(cut))
}

/// The cut that the comments above a saved basis of version 1 tell of.
pub fn cut_of_comments(comments: &str, ring: &PolyRing, generators: &[Parsed]) -> Cut {
    let between = |line: &str, before: &str, after: &str| {
        (line.strip_prefix(before)?.strip_suffix(after)?.parse()).ok()
    };
    let of_line = |line: &str| {
        let degree = between(line, "# only the elements up to x-degree ", "");
        let mut precision = between(line, "# for M + <t>^", "*F; unknown for M itself");
        if line == "# not exact: the tails are truncated series" {
            // The comment does not say where; but it was above every term that a tail has kept.
            let tails = generators.iter().flat_map(|f| f.poly.monomials().skip(1));
            precision = Some(tails.map(|m| ring.t_degree_of(m) + 1).max().unwrap_or(0));
        }
        let precision = precision.filter(|_| ring.series > 0);
        let precision = precision.map(|n| u32::try_from(n).unwrap_or(u32::MAX));
        Cut::new(precision, degree)
    };
    let lines = comments.split(['\r', '\n']).map(str::trim);
    lines.map(of_line).fold(Cut::default(), Cut::meet)
}
