//! From the bytes of a file to text.

use std::borrow::Cow;

use super::cursor::Cursor;
use crate::control::Control;
use crate::error::Result;

/// Decodes UTF-8, or UTF-16 with its byte-order mark. Other bytes become U+FFFD, which is harmless
/// in a comment.
pub fn decode<'a>(bytes: &'a [u8], control: &Control) -> Result<Cow<'a, str>> {
    control.reserve(if bytes.is_ascii() { 0 } else { 3 * bytes.len() })?;
    let text = encoding_rs::UTF_8.decode(bytes).0;
    match text.find('\0') {
        None => Ok(text),
        Some(place) => {
            let message = "the file holds a zero byte, so it is not text in UTF-8; save it as that";
            Err(Cursor::new(&text).syntax(place, message))
        }
    }
}
