//! As much of JSON as frames need.

use std::fmt::{Formatter, Result};

pub(crate) trait Json {
    fn write(&self, out: &mut Formatter) -> Result;
}

// For the characters that the alphabets have, Rust's escapes are those of JSON.
macro_rules! as_debugged {
    ($($kind:ty),*) => {$(
        impl Json for $kind {
            fn write(&self, out: &mut Formatter) -> Result {
                write!(out, "{self:?}")
            }
        }
    )*};
}
as_debugged!(bool, i32, f64, String);

impl<T: Json> Json for Vec<T> {
    fn write(&self, out: &mut Formatter) -> Result {
        out.write_str("[")?;
        for (index, item) in self.iter().enumerate() {
            out.write_str(if index == 0 { "" } else { "," })?;
            item.write(out)?;
        }
        out.write_str("]")
    }
}

pub(crate) struct Hex<'a>(pub &'a [u8]);

impl Json for Hex<'_> {
    fn write(&self, out: &mut Formatter) -> Result {
        self.0.iter().map(|byte| format!("{byte:02x}")).collect::<String>().write(out)
    }
}

/// An enum's name, or the digits of a number that has none.
pub(crate) struct Label<'a>(pub &'a String);

impl Json for Label<'_> {
    fn write(&self, out: &mut Formatter) -> Result {
        match self.0.parse::<i32>() {
            Ok(number) => number.write(out),
            Err(_) => self.0.write(out),
        }
    }
}

pub(crate) struct Object<'a, 'b> {
    out: &'a mut Formatter<'b>,
    separator: &'static str,
}

impl<'a, 'b> Object<'a, 'b> {
    pub fn new(out: &'a mut Formatter<'b>) -> std::result::Result<Self, std::fmt::Error> {
        out.write_str("{")?;
        Ok(Self { out, separator: "" })
    }

    pub fn put(&mut self, key: &str, value: Option<&impl Json>) -> Result {
        let Some(value) = value else { return Ok(()) };
        write!(self.out, "{}{key:?}:", std::mem::replace(&mut self.separator, ","))?;
        value.write(self.out)
    }

    pub fn close(self) -> Result {
        self.out.write_str("}")
    }
}
