//! Reading a ground ring. Each one prints itself, through `Display`.

use std::sync::Arc;

use super::construction::{read_construction, read_fractions};
use super::cursor::{Cursor, excerpt, is_blank};
use super::number::format_integer;
use crate::control::Control;
use crate::error::{ErrorKind, Result};
use crate::ground::{Ground, Int, Integers, Rationals, Residues, is_prime};

/// A longer modulus is not tested for primality, since `ZZ/m` is right without that knowledge.
const TESTED_MODULUS_BITS: u64 = 512;

/// Reads the ground ring at the start of a ring.
pub fn read_ground(cursor: &mut Cursor<'_>, control: &Control) -> Result<Arc<dyn Ground>> {
    if cursor.eat('(') {
        return read_construction(cursor, control);
    }
    let basic = read_basic(cursor, control)?;
    match cursor.eat('(') {
        true => read_fractions(basic, cursor, control),
        false => Ok(basic),
    }
}

/// Reads `ZZ`, `QQ`, `GF(p)` or `ZZ/m`.
pub fn read_basic(cursor: &mut Cursor<'_>, control: &Control) -> Result<Arc<dyn Ground>> {
    let start = cursor.here();
    match cursor.take_while(char::is_alphabetic) {
        "ZZ" | "Z" | "ℤ" if cursor.eat('/') => {
            let (modulus, name) = read_modulus(cursor, control)?;
            // As in `Z/2Z`.
            cursor.take_while(|c| c == 'Z' || c == 'ℤ');
            residues(modulus, &name, control)
        }
        "ZZ" | "Z" | "ℤ" => Ok(Arc::new(Integers)),
        "QQ" | "Q" | "ℚ" => Ok(Arc::new(Rationals)),
        "GF" => {
            cursor.expect('(')?;
            let (modulus, name) = read_modulus(cursor, control)?;
            cursor.expect(')')?;
            if !is_prime(&modulus, control)? {
                let m = excerpt(&name);
                let message = format!(
                    "GF({m}) needs a prime, and {m} is not one; \
                     for the integers modulo {m} write ZZ/{m}"
                );
                return Err(cursor.error(ErrorKind::InvalidArgument, start, message));
            }
            let name = format!("GF({name})");
            Ok(Arc::new(Residues::new(modulus, true, name)))
        }
        _ => {
            cursor.offset = start;
            Err(cursor.expected("a ground ring such as ZZ, QQ, GF(7) or ZZ/12"))
        }
    }
}

/// The integers modulo a number of at least 2, which is spelled as `name`.
pub fn residues(modulus: Int, name: &str, control: &Control) -> Result<Arc<dyn Ground>> {
    let prime = modulus.bits() <= TESTED_MODULUS_BITS && is_prime(&modulus, control)?;
    Ok(Arc::new(Residues::new(
        modulus,
        prime,
        format!("ZZ/{name}"),
    )))
}

/// Reads a modulus, and gives a spelling of it as well: a power stays one.
fn read_modulus(cursor: &mut Cursor<'_>, control: &Control) -> Result<(Int, String)> {
    let start = cursor.here();
    let modulus = cursor.integer_formula(control)?;
    let written = cursor.since(start).trim_end_matches(is_blank);
    if modulus < Int::Small(2) {
        let message = format!("a modulus must be at least 2, found `{}`", excerpt(written));
        return Err(cursor.error(ErrorKind::InvalidArgument, start, message));
    }
    let is_power = written.bytes().all(|b| b.is_ascii_digit() || b == b'^');
    let name = match is_power && !written.starts_with('0') {
        true => written.to_owned(),
        false => format_integer(&modulus),
    };
    Ok((modulus, name))
}
