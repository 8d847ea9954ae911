//! Reading a list of weights.

use super::cursor::{Cursor, is_line_end};
use super::encoding::decode;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Coeff;

/// Reads weight vectors that stand on lines of their own or between semicolons.
pub fn parse_weight_list(bytes: &[u8], control: &Control) -> Result<Vec<Vec<Coeff>>> {
    let text = decode(bytes, control)?;
    let (mut cursor, mut weights) = (Cursor::new(&text), Vec::new());
    while cursor.peek().is_some() {
        control.tick(20)?;
        if !cursor.eat(';') {
            let start = cursor.offset;
            cursor.take_while(|c| !is_line_end(c) && c != ';' && c != '#');
            weights.push(cursor.part(start..cursor.offset).weight_vector(control)?);
        }
    }
    Ok(weights)
}
