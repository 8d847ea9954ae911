//! Rows of exact numbers.

use std::ffi::c_char;
use std::fmt::Display;

use crate::api::{Context, Polyhedron, out_of_range};
use crate::error::Result;
use crate::ffi::arguments::Output;
use crate::ffi::context::ecart_context;
use crate::ffi::status::ecart_status;

/// Rows of rational numbers of any size, all of one length.
pub struct ecart_rows;
handle!(ecart_rows, Rows);

pub(in crate::ffi) struct Rows {
    columns: usize,
    /// The entries of each, between commas.
    rows: Vec<String>,
}

impl Rows {
    pub(super) fn new(
        context: &Context,
        columns: usize,
        rows: &[Vec<impl Display>],
    ) -> Result<Rows> {
        context.run(|control| {
            let spell = |row: &Vec<_>| {
                let text = Vec::from_iter(row.iter().map(ToString::to_string)).join(",");
                control.tick(32 * text.len() as u64).map(|()| text)
            };
            let rows = rows.iter().map(spell).collect::<Result<_>>()?;
            Ok(Rows { columns, rows })
        })
    }
}

/// Hands over the equations and the inequalities of a polyhedron in a space of this dimension.
pub(super) fn give(
    context: &Context,
    polyhedron: &Polyhedron,
    ambient: usize,
    [equations, inequalities]: [&Output<*mut ecart_rows>; 2],
) -> Result<()> {
    let first = Rows::new(context, ambient + 1, &polyhedron.equations)?;
    inequalities.set(Rows::new(context, ambient + 1, &polyhedron.inequalities)?)?;
    equations.set(first)
}

/// Frees rows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_rows_free(rows: *mut ecart_rows) {
    free!(rows)
}

/// The number of rows, and the length of each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_rows_size(
    ctx: *mut ecart_context,
    rows: *const ecart_rows,
    count: *mut usize,
    columns: *mut usize,
) -> ecart_status {
    call!(ctx, rows, count, columns => {
        count.set(rows.rows.len())?;
        columns.set(rows.columns)
    })
}

/// One entry of the row with this index, in lowest terms: "3" or "-1/2".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_rows_entry(
    ctx: *mut ecart_context,
    rows: *const ecart_rows,
    index: usize,
    column: usize,
    entry: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, rows, entry => {
        let row = rows.rows.get(index).ok_or_else(|| out_of_range(index, rows.rows.len(), "rows"))?;
        let found = row.split(',').take(rows.columns).nth(column);
        entry.set(found.ok_or_else(|| out_of_range(column, rows.columns, "columns"))?.to_owned())
    })
}

/// All rows, as in "[1,-1/2],[0,3]". It is "" if there are none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_rows_to_text(
    ctx: *mut ecart_context,
    rows: *const ecart_rows,
    text: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, rows, text => {
        text.set(Vec::from_iter(rows.rows.iter().map(|row| format!("[{row}]"))).join(","))
    })
}
