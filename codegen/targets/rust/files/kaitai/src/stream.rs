use crate::{KError, KResult};
use std::{cell::Cell, rc::Rc};

/// Bytes, and the next bit to read.
#[derive(Clone, Debug, Default)]
pub struct BytesReader {
    bytes: Rc<Vec<u8>>,
    bit: Cell<usize>,
}

impl From<Vec<u8>> for BytesReader {
    fn from(bytes: Vec<u8>) -> Self {
        Self { bytes: Rc::new(bytes), bit: Cell::new(0) }
    }
}

pub trait KStream {
    fn reader(&self) -> &BytesReader;

    fn clone(&self) -> BytesReader {
        Clone::clone(self.reader())
    }

    fn size(&self) -> usize {
        self.reader().bytes.len()
    }

    fn pos(&self) -> usize {
        self.reader().bit.get().div_ceil(8)
    }

    fn is_eof(&self) -> bool {
        self.reader().bit.get() >= 8 * self.size()
    }

    fn seek(&self, position: usize) -> KResult<()> {
        self.reader().bit.set(position.checked_mul(8).ok_or(KError::EndOfStream)?);
        Ok(())
    }

    fn align_to_byte(&self) -> KResult<()> {
        self.seek(self.pos())
    }

    fn read_bits_int_be(&self, count: usize) -> KResult<u64> {
        let BytesReader { bytes, bit } = self.reader();
        let start = bit.replace(bit.get() + count);
        (start..start + count).try_fold(0, |number, at| {
            let byte = bytes.get(at / 8).ok_or(KError::EndOfStream)?;
            Ok(number << 1 | u64::from(byte >> (7 - at % 8) & 1))
        })
    }

    fn read_u1(&self) -> KResult<u8> {
        Ok(self.read_bytes(1)?[0])
    }

    fn read_bytes(&self, count: usize) -> KResult<Vec<u8>> {
        let rest = self.reader().bytes.get(self.pos()..);
        let bytes = rest.and_then(|rest| rest.get(..count)).ok_or(KError::EndOfStream)?;
        self.seek(self.pos() + count)?;
        Ok(bytes.to_vec())
    }

    fn read_bytes_full(&self) -> KResult<Vec<u8>> {
        self.read_bytes(self.size().saturating_sub(self.pos()))
    }
}

impl KStream for BytesReader {
    fn reader(&self) -> &BytesReader {
        self
    }
}
