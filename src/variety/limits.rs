//! The stated limits. Each guards a table whose size is known before it is built.

use crate::error::{Error, ErrorKind, Result};

pub struct Limit(pub usize, &'static str);

pub const VARIABLES: Limit = Limit(255, "variables");
pub const DEGREE: Limit = Limit(
    1 << 16,
    "for a degree in x or t, unless the ideal is principal",
);
pub const POINTS: Limit = Limit(1 << 16, "for the length of a finite scheme");
pub const BLOCK: Limit = Limit(1 << 21, "monomials of one multidegree");

impl Limit {
    pub fn check(&self, size: usize) -> Result<()> {
        if size <= self.0 {
            return Ok(());
        }
        let Limit(most, what) = self;
        let message = format!("the tropical variety is past the limit of {most} {what}");
        Err(Error::new(ErrorKind::Overflow, message))
    }
}
