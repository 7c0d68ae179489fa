//! The deprecated interface to framing, which returns vectors.

// This module defines the deprecated names.
#![allow(deprecated)]

use crate::{Damage, Deframer, Packet, RecordError};

/// Finds packets in chunks of wire bytes.
#[deprecated(note = "use `Deframer` or `PacketReader`")]
#[derive(Clone, Debug, Default)]
pub struct Decoder(Deframer);

impl Decoder {
    /// Returns the packets that `chunk` completes, and the damage that it reveals.
    pub fn feed(&mut self, chunk: &[u8]) -> Vec<Result<Packet, Damage>> {
        self.0.feed(chunk).collect()
    }

    /// Ends the input. An unfinished packet is reported as damage.
    pub fn close(&mut self) -> Vec<Result<Packet, Damage>> {
        self.0.finish().into_iter().map(Err).collect()
    }
}

/// Returns the bytes of a packet on the wire.
#[deprecated(note = "use `Packet::new` and `Packet::wire_bytes`")]
pub fn frame(packet_type: u8, toa: u8, tor: u32, payload: &[u8]) -> Result<Vec<u8>, RecordError> {
    Ok(Packet::new(packet_type.into(), toa, tor, payload)?.wire_bytes().collect())
}
