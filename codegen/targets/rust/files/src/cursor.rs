//! What the generated readers of frames call.

use crate::values::bits_of;

/// Reads bits and bytes in order, and never past the end.
#[derive(Clone, Copy, Default)]
pub(crate) struct Cursor<'a> {
    pub data: &'a [u8],
    bit: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(data: &'a [u8]) -> Self {
        Self { data, bit: 0 }
    }

    pub fn size(&self) -> i32 {
        self.data.len() as i32
    }

    /// In bytes; one that has been started counts as read.
    pub fn position(&self) -> i32 {
        self.bit.div_ceil(8) as i32
    }

    pub fn seek(&mut self, position: i32) {
        self.bit = 8 * position as usize;
    }

    pub fn has_bits(&self, count: usize) -> bool {
        self.bit + count <= 8 * self.data.len()
    }

    pub fn is_at_end(&self) -> bool {
        !self.has_bits(1)
    }

    /// Whether only zero bits lead up to the next whole byte.
    pub fn is_padded(&self) -> bool {
        bits_of(self.data, self.bit, self.bit.next_multiple_of(8) - self.bit) == 0
    }

    pub fn need(&self, count: usize, what: &str) -> Result<(), String> {
        self.has_bits(count).then_some(()).ok_or_else(|| format!("{what}: cut short at byte {}", self.size()))
    }

    pub fn read(&mut self, width: usize) -> i32 {
        self.bit += width;
        bits_of(self.data, self.bit - width, width) as i32
    }

    pub fn flag(&mut self) -> bool {
        self.read(1) == 1
    }

    pub fn take(&mut self, count: i32, what: &str) -> Result<Self, String> {
        let (start, left) = (self.position(), self.size() - self.position());
        if count < 0 {
            return Err(format!("{what}: its length is {} bytes too small for its fields", -count));
        }
        if count > left {
            return Err(format!("{what}: {count} bytes are needed, and {left} left"));
        }
        self.seek(start + count);
        Ok(Self::new(&self.data[start as usize..][..count as usize]))
    }

    pub fn rest(&mut self) -> Self {
        self.take(self.size() - self.position(), "").unwrap_or_default()
    }

    pub fn refuse_number(&self, what: &str, number: i32) -> Result<(), String> {
        Err(format!("{what} {number} cannot be read"))
    }

    pub fn bytes(&self) -> Vec<u8> {
        self.data.to_vec()
    }
}

/// The digits, for a number that has no name.
pub(crate) fn label_of(number: i32, labels: &[(i32, &str)]) -> String {
    labels.iter().find(|label| label.0 == number).map_or_else(|| number.to_string(), |label| label.1.to_owned())
}

pub(crate) fn flags_of(number: i32, labels: &[(i32, &str)]) -> Vec<String> {
    labels.iter().filter(|label| number & label.0 != 0).map(|label| label.1.to_owned()).collect()
}

pub(crate) fn hex_of(number: i32, digits: usize) -> String {
    format!("{number:0digits$x}")
}
