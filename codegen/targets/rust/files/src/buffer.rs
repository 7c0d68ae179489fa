//! The functions that the generated writers call.

use crate::format::{LARGEST_FIELDS, OUT_OF_RANGE};
use crate::{EncodeError, InlineBytes};

/// The payload that a writer fills, or the reason why it refused.
pub(crate) struct Buffer {
    bytes: [u8; LARGEST_FIELDS],
    refusal: Option<EncodeError>,
}

impl Default for Buffer {
    fn default() -> Self {
        Self { bytes: [0; LARGEST_FIELDS], refusal: None }
    }
}

impl Buffer {
    /// Writes a number into bits that are still zero.
    #[inline]
    pub fn put(&mut self, offset: usize, width: usize, raw: i64) {
        let end = (offset + width).div_ceil(8);
        let mut bits = (raw as u128 & ((1 << width) - 1)) << (8 * end - offset - width);
        for byte in self.bytes[offset / 8..end].iter_mut().rev() {
            *byte |= bits as u8;
            bits >>= 8;
        }
    }

    #[inline]
    pub fn bits_at(&self, offset: usize, width: usize) -> i64 {
        bits_of(&self.bytes, offset, width)
    }

    /// Records a refusal, and returns the size that the writer then returns.
    pub fn refuse(&mut self, key: &'static str, reason: &'static str) -> i64 {
        self.refusal = Some(EncodeError { key, reason });
        -1
    }

    /// Returns the result of a writer that returned `size`.
    pub fn finish<const N: usize>(&self, size: i64) -> Result<InlineBytes<N>, EncodeError> {
        if let Some(refusal) = self.refusal {
            return Err(refusal);
        }
        let payload = self.bytes.get(..size as usize).and_then(InlineBytes::new);
        payload.ok_or(EncodeError { key: "payload", reason: OUT_OF_RANGE })
    }
}

/// Returns an unsigned big-endian bit field.
#[inline]
pub(crate) fn bits_of(data: &[u8], offset: usize, width: usize) -> i64 {
    let end = (offset + width).div_ceil(8);
    let bits = data[offset / 8..end].iter().fold(0, |bits, &byte| (bits << 8) | u128::from(byte));
    ((bits >> (8 * end - offset - width)) & ((1 << width) - 1)) as i64
}

/// Returns the nearest raw number, or -1 if it is out of range. A tie gives an even number of steps.
#[inline]
pub(crate) fn code(value: f64, first: f64, step: f64, lowest: i64, highest: i64) -> i64 {
    // `core` has no `round_ties_even`. Doubles of this size are whole, so the addition rounds.
    const ROUNDER: f64 = 1.5 / f64::EPSILON;
    let steps = (value - first) / step + ROUNDER - ROUNDER;
    if (0.0..=(highest - lowest) as f64).contains(&steps) {
        lowest + steps as i64
    } else {
        -1
    }
}

pub(crate) fn text_length(text: &str, limit: usize) -> i64 {
    text.len().min(limit) as i64
}

/// Returns -1 for a character that is not in the alphabet. A short text is padded with spaces.
pub(crate) fn character_code(text: &str, index: usize, alphabet: &str) -> i64 {
    let wanted = text.as_bytes().get(index).copied().unwrap_or(b' ');
    alphabet.bytes().position(|next| next == wanted).map_or(-1, |code| code as i64)
}
