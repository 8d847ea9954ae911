//! A place in a text, and errors that point at it.

use std::ops::Range;

use crate::control::Control;
use crate::error::{Error, ErrorKind, Position, Result};

/// The characters of offending text that an error shows.
const EXCERPT: usize = 24;

/// Reads a part of a text. Looking ahead skips blanks and comments.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    /// The whole text up to the end of the part.
    source: &'a str,
    pub offset: usize,
}

pub fn is_line_end(c: char) -> bool {
    c == '\n' || c == '\r'
}

/// White space, invisible marks that come along with pasted text, and the DOS end of file.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{2062}' | '\u{1a}')
}

/// The ASCII operator that a typeset one stands for.
fn plain(c: char) -> char {
    match c {
        '−' | '–' | '‐' | '‑' => '-',
        '·' | '⋅' | '×' | '∗' => '*',
        _ => c,
    }
}

/// The start of a text, cut short and safe to show on a terminal.
pub fn excerpt(text: &str) -> String {
    let mut line = text.chars().take_while(|&c| !is_line_end(c));
    let mut shown = String::new();
    for c in line.by_ref().take(EXCERPT) {
        match c {
            '\t' => shown.push(' '),
            _ if c.is_control() => shown.extend(c.escape_default()),
            _ => shown.push(c),
        }
    }
    if line.next().is_some() {
        shown.push_str("...");
    }
    shown
}

impl<'a> Cursor<'a> {
    pub fn new(source: &'a str) -> Self {
        Cursor { source, offset: 0 }
    }

    /// A cursor on another part of the text, which ends no later than this one.
    pub fn part(&self, range: Range<usize>) -> Self {
        Cursor {
            source: &self.source[..range.end],
            offset: range.start,
        }
    }

    /// The unread text, blanks included.
    #[inline]
    pub fn rest(&self) -> &'a str {
        &self.source[self.offset..]
    }

    /// The text read from `start` on.
    #[inline]
    pub fn since(&self, start: usize) -> &'a str {
        &self.source[start..self.offset]
    }

    /// Reads the longest run of characters that pass a test, without skipping blanks.
    #[inline]
    pub fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|c| !test(c)).unwrap_or(rest.len());
        self.offset += length;
        &rest[..length]
    }

    /// The next character that is neither blank nor in a comment.
    #[inline]
    pub fn peek(&mut self) -> Option<char> {
        match self.source.as_bytes().get(self.offset) {
            Some(&byte @ b'$'..=b'~') => Some(byte.into()),
            _ => self.skip_blanks(),
        }
    }

    fn skip_blanks(&mut self) -> Option<char> {
        loop {
            self.take_while(is_blank);
            match self.rest().chars().next()? {
                '#' => self.take_while(|c| !is_line_end(c)),
                c => return Some(plain(c)),
            };
        }
    }

    /// The offset of what [`Cursor::peek`] sees.
    #[inline]
    pub fn here(&mut self) -> usize {
        self.peek();
        self.offset
    }

    /// Steps over one character.
    #[inline]
    pub fn advance(&mut self) {
        self.offset += self.rest().chars().next().map_or(0, char::len_utf8);
    }

    #[inline]
    pub fn eat(&mut self, expected: char) -> bool {
        let found = self.peek() == Some(expected);
        if found {
            self.advance();
        }
        found
    }

    pub fn eat_str(&mut self, expected: &str) -> bool {
        self.peek();
        let found = self.rest().starts_with(expected);
        if found {
            self.offset += expected.len();
        }
        found
    }

    pub fn expect(&mut self, expected: char) -> Result<()> {
        if self.eat(expected) {
            return Ok(());
        }
        Err(self.expected(&format!("`{expected}`")))
    }

    /// Steps over the opening bracket that comes next and all up to its partner, if it has one.
    pub fn skip_bracket(&mut self, (open, close): (char, char), control: &Control) -> Result<bool> {
        let mut depth = 0usize;
        while let Some(c) = self.peek() {
            control.tick(1)?;
            self.advance();
            depth = depth + usize::from(c == open) - usize::from(c == close);
            if depth == 0 {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The inside of the brackets, if one of these pairs holds the whole text.
    pub fn inside(mut self, pairs: &[(char, char)], control: &Control) -> Result<Option<Self>> {
        let next = self.peek();
        let Some(&pair) = pairs.iter().find(|pair| Some(pair.0) == next) else {
            return Ok(None);
        };
        let start = self.offset + pair.0.len_utf8();
        if !self.skip_bracket(pair, control)? {
            return Ok(None);
        }
        let end = self.offset - pair.1.len_utf8();
        while self.eat(';') {}
        Ok(self.peek().is_none().then(|| self.part(start..end)))
    }

    /// Reads closing semicolons, and fails if anything else is left.
    pub fn finish(&mut self, what: &str) -> Result<()> {
        while self.eat(';') {}
        match self.peek() {
            None => Ok(()),
            Some(_) => Err(self.expected(what)),
        }
    }

    /// The error for finding something else than `what` here.
    #[cold]
    pub fn expected(&mut self, what: &str) -> Error {
        let found = match self.peek() {
            None => {
                let end = self.source.trim_end_matches(is_blank).len();
                return self.syntax(end, format!("expected {what}, but the text ends"));
            }
            Some(char::REPLACEMENT_CHARACTER) => "bytes that are not UTF-8".to_owned(),
            Some(_) => format!("`{}`", excerpt(self.rest())),
        };
        let (before, rest) = (self.since(0), self.rest());
        let opens_block = rest.starts_with('*') && before.ends_with(['/', '-']);
        let hint = match opens_block || ["%", "/*", "//", "--"].iter().any(|x| rest.starts_with(x))
        {
            true => "; a comment starts with `#`",
            false => "",
        };
        self.syntax(self.offset, format!("expected {what}, found {found}{hint}"))
    }

    #[cold]
    pub fn syntax(&self, offset: usize, message: impl Into<String>) -> Error {
        self.error(ErrorKind::Syntax, offset, message)
    }

    #[cold]
    pub fn error(&self, kind: ErrorKind, offset: usize, message: impl Into<String>) -> Error {
        Error::new(kind, message).at(self.position(offset))
    }

    /// Adds the place and the text there to an error that the input has caused.
    #[cold]
    pub fn blame(&self, offset: usize, error: Error) -> Error {
        use ErrorKind::{InvalidArgument, Ordering, Overflow, Syntax, UnknownVariable};
        let kind = error.kind();
        if error.position().is_some() {
            return error;
        }
        match kind {
            UnknownVariable => error.at(self.position(offset)),
            InvalidArgument | Ordering | Overflow | Syntax => {
                let text = excerpt(&self.source[offset..]);
                self.error(kind, offset, format!("{}, at `{text}`", error.message()))
            }
            _ => error,
        }
    }

    /// The place of a character within its line, from 1.
    pub fn column(&self, offset: usize) -> usize {
        let before = self.source[..offset].trim_start_matches('\u{feff}');
        let line_start = before.rfind(is_line_end).map_or(0, |end| end + 1);
        1 + before[line_start..].chars().count()
    }

    fn position(&self, offset: usize) -> Position {
        let before = &self.source[..offset];
        Position {
            line: 1 + before.matches(is_line_end).count() - before.matches("\r\n").count(),
            column: self.column(offset),
        }
    }
}
