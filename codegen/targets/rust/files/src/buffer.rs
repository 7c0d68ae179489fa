//! What the generated writers call.

use crate::{cursor::bits_of, format::LARGEST_FIELDS, RecordError};

/// The payload that a writer fills, or the reason why it refused.
pub(crate) struct Buffer {
    bytes: [u8; LARGEST_FIELDS],
    refusal: Option<RecordError>,
}

impl Buffer {
    /// Runs a writer, which returns the size of its payload.
    pub fn written(writer: impl FnOnce(&mut Self) -> i64) -> Result<Vec<u8>, RecordError> {
        let mut out = Self { bytes: [0; LARGEST_FIELDS], refusal: None };
        let size = writer(&mut out);
        out.refusal.map_or_else(|| Ok(out.bytes[..size as usize].to_vec()), Err)
    }

    pub fn put(&mut self, offset: usize, width: usize, raw: i64) {
        for at in offset..offset + width {
            self.bytes[at / 8] |= (raw >> (offset + width - 1 - at) & 1) as u8 * (0x80 >> (at % 8));
        }
    }

    pub fn bits_at(&self, offset: usize, width: usize) -> i64 {
        bits_of(&self.bytes, offset, width)
    }

    pub fn refuse(&mut self, key: &str, reason: &'static str) -> i64 {
        self.refusal = Some(RecordError { key: key.to_owned(), reason });
        -1
    }
}

/// Returns the nearest raw number, or -1. Half a step goes to the even number of steps.
pub(crate) fn code(value: f64, first: f64, step: f64, lowest: i64, highest: i64) -> i64 {
    let steps = ((value - first) / step).round_ties_even();
    if steps >= 0.0 && steps <= (highest - lowest) as f64 {
        lowest + steps as i64
    } else {
        -1
    }
}

pub(crate) fn text_length(text: &str, limit: usize) -> i64 {
    text.len().min(limit) as i64
}

/// Returns -1 for a character that is not in the alphabet. Spaces pad a short text.
pub(crate) fn character_code(text: &str, index: usize, alphabet: &str) -> i64 {
    let wanted = text.bytes().nth(index).unwrap_or(b' ');
    alphabet.bytes().position(|next| next == wanted).map_or(-1, |code| code as i64)
}
