//! From the bytes of a file to text.

use std::borrow::Cow;

use crate::control::Control;
use crate::error::Result;

/// Decodes UTF-8, UTF-16 or UTF-32. Other bytes become U+FFFD, which is harmless in a comment.
pub fn decode<'a>(bytes: &'a [u8], control: &Control) -> Result<Cow<'a, str>> {
    // Without a byte-order mark, the zeros of the first character, which is ASCII, tell.
    let (width, big_endian) = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [_, 0, 0, 0, ..] => (4, false),
        [0, 0, ..] => (4, true),
        [0xff, 0xfe, ..] | [_, 0, ..] => (2, false),
        [0xfe, 0xff, ..] | [0, _, ..] => (2, true),
        _ => (1, false),
    };
    if let (1, Ok(text)) = (width, std::str::from_utf8(bytes)) {
        return Ok(text.into());
    }
    control.reserve(bytes.len().saturating_mul(3))?;
    if width == 1 {
        return Ok(String::from_utf8_lossy(bytes));
    }
    let units = bytes.chunks(width).map(|unit| {
        let append = |value: u32, byte: &u8| value << 8 | u32::from(*byte);
        match big_endian {
            _ if unit.len() < width => char::REPLACEMENT_CHARACTER.into(),
            true => unit.iter().fold(0, append),
            false => unit.iter().rev().fold(0, append),
        }
    });
    let mut text = String::new();
    let mut push = |c: Option<char>| {
        text.push(c.unwrap_or(char::REPLACEMENT_CHARACTER));
        control.tick(1)
    };
    if width == 2 {
        char::decode_utf16(units.map(|unit| unit as u16)).try_for_each(|c| push(c.ok()))?;
    } else {
        units.map(char::from_u32).try_for_each(push)?;
    }
    Ok(text.into())
}
