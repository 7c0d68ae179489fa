//! Bytes and text with a fixed capacity, which need no allocation.

use crate::EncodeError;
use core::hash::{Hash, Hasher};
use core::{fmt, ops::Deref, str};

/// Up to `N` bytes, stored in place. It dereferences to `[u8]`.
#[derive(Clone, Copy)]
pub struct InlineBytes<const N: usize> {
    length: u16,
    bytes: [u8; N],
}

impl<const N: usize> InlineBytes<N> {
    /// Returns `None` if there are too many bytes.
    #[inline]
    pub(crate) fn new(bytes: &[u8]) -> Option<Self> {
        let mut result = Self::default();
        (bytes.len() <= N).then(|| {
            result.append(bytes);
            result
        })
    }

    /// Appends bytes, for which the caller has ensured that there is room.
    #[inline]
    pub(crate) fn append(&mut self, bytes: &[u8]) {
        self.bytes[self.length.into()..][..bytes.len()].copy_from_slice(bytes);
        self.length += bytes.len() as u16;
    }
}

impl<const N: usize> Default for InlineBytes<N> {
    fn default() -> Self {
        Self { length: 0, bytes: [0; N] }
    }
}

impl<const N: usize> Deref for InlineBytes<N> {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.bytes[..self.length.into()]
    }
}

impl<const N: usize> AsRef<[u8]> for InlineBytes<N> {
    fn as_ref(&self) -> &[u8] {
        self
    }
}

impl<const N: usize> PartialEq for InlineBytes<N> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<const N: usize> Eq for InlineBytes<N> {}

impl<const N: usize> Hash for InlineBytes<N> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (**self).hash(state);
    }
}

impl<const N: usize> fmt::Debug for InlineBytes<N> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        (**self).fmt(out)
    }
}

/// Up to `N` bytes of text, stored in place. It dereferences to `str`, and `parse` creates one.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct InlineString<const N: usize>(InlineBytes<N>);

impl<const N: usize> InlineString<N> {
    /// Returns the text.
    pub fn as_str(&self) -> &str {
        // Only valid text is ever stored, so the default is not used.
        str::from_utf8(&self.0).unwrap_or_default()
    }
}

impl<const N: usize> str::FromStr for InlineString<N> {
    type Err = EncodeError;

    fn from_str(text: &str) -> Result<Self, EncodeError> {
        let error = EncodeError { key: "text", reason: "it is too long for its field" };
        InlineBytes::new(text.as_bytes()).map(Self).ok_or(error)
    }
}

impl<const N: usize> Deref for InlineString<N> {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl<const N: usize> AsRef<str> for InlineString<N> {
    fn as_ref(&self) -> &str {
        self
    }
}

impl<const N: usize> PartialEq<&str> for InlineString<N> {
    fn eq(&self, other: &&str) -> bool {
        self.as_str() == *other
    }
}

impl<const N: usize> fmt::Debug for InlineString<N> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), out)
    }
}

impl<const N: usize> fmt::Display for InlineString<N> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.pad(self)
    }
}

/// Returns the characters of the first `length` codes. Each code is an index into the alphabet.
pub(crate) fn text_of<T, const N: usize>(
    alphabet: &str,
    length: T,
    codes: &[T; N],
) -> InlineString<N>
where
    T: Copy + Into<i64>,
{
    let bytes = codes.map(|code| alphabet.as_bytes()[code.into() as usize]);
    InlineString(InlineBytes { length: length.into().clamp(0, N as i64) as u16, bytes })
}
