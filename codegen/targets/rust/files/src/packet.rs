//! One packet, and its form on the wire.

use crate::format::{self, DLE, ETX, HEAD_SIZES, LARGEST_SIZE, OUT_OF_RANGE, STX};
use crate::{EncodeError, InlineBytes, Message, PacketType};
use core::{fmt, iter};

const TOA_START: usize = HEAD_SIZES[0];
const TOR_START: usize = TOA_START + HEAD_SIZES[1];
const PAYLOAD_START: usize = TOR_START + HEAD_SIZES[2];

/// A packet whose length is valid for its type. It holds its payload in place.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Packet {
    /// The bytes between STX and ETX, without stuffing. The last one is the checksum.
    pub(crate) content: InlineBytes<LARGEST_SIZE>,
}

impl Packet {
    /// Creates a packet. [`toa`](Self::toa) and [`tor`](Self::tor) describe the two times.
    ///
    /// # Errors
    ///
    /// Fails if `tor` does not fit its field, or the payload's length is not valid for the type.
    #[inline]
    pub fn new(
        packet_type: PacketType,
        toa: u8,
        tor: u32,
        payload: &[u8],
    ) -> Result<Self, EncodeError> {
        let tor = tor.to_be_bytes();
        let (excess, tor) = tor.split_at(tor.len() - HEAD_SIZES[2]);
        if excess.iter().any(|&byte| byte != 0) {
            return Err(EncodeError { key: "tor", reason: OUT_OF_RANGE });
        }
        if !is_valid_length(packet_type.into(), payload.len()) {
            let reason = "its length does not go with the packet type";
            return Err(EncodeError { key: "payload", reason });
        }
        let mut content = InlineBytes::default();
        for part in [&[packet_type.into(), toa], tor, payload] {
            content.append(part);
        }
        content.append(&[checksum(&content)]);
        Ok(Self { content })
    }

    /// Copies the content of a packet that the deframer has checked.
    #[inline]
    pub(crate) fn from_content(content: &[u8]) -> Self {
        let mut packet = Self { content: InlineBytes::default() };
        packet.content.append(content);
        packet
    }

    /// Returns what the packet carries.
    #[inline]
    pub fn packet_type(&self) -> PacketType {
        self.content[0].into()
    }

    /// Returns the time of applicability, in tenths of a second since UTC midnight, modulo 25.6 s.
    #[inline]
    pub fn toa(&self) -> u8 {
        self.content[TOA_START]
    }

    /// Returns the time of reception, in units of 100 ns after the UTC second.
    #[inline]
    pub fn tor(&self) -> u32 {
        let bytes = &self.content[TOR_START..PAYLOAD_START];
        bytes.iter().fold(0, |number, &byte| (number << 8) | u32::from(byte))
    }

    /// Returns the payload, without stuffing.
    #[inline]
    pub fn payload(&self) -> &[u8] {
        &self.content[PAYLOAD_START..self.content.len() - 1]
    }

    /// Decodes the payload. Returns `None` if no layout is known for its type and length.
    pub fn decode(&self) -> Option<Message> {
        Message::read(self.packet_type(), self.payload())
    }

    /// Returns the bytes of the packet on the wire, from STX to ETX.
    #[inline]
    pub fn wire_bytes(&self) -> impl Iterator<Item = u8> + '_ {
        let (mut bytes, mut escaped) = (self.content.iter(), None);
        let stuffed = iter::from_fn(move || {
            escaped.take().or_else(|| match *bytes.next()? {
                control @ (STX | ETX | DLE) => {
                    escaped = Some(control);
                    Some(DLE)
                }
                byte => Some(byte),
            })
        });
        iter::once(STX).chain(stuffed).chain(iter::once(ETX))
    }
}

impl fmt::Debug for Packet {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Packet")
            .field("packet_type", &self.packet_type())
            .field("toa", &self.toa())
            .field("tor", &self.tor())
            .field("payload", &self.payload())
            .finish()
    }
}

pub(crate) fn is_valid_length(packet_type: u8, length: usize) -> bool {
    length.try_into().is_ok_and(|size| format::is_valid_length(packet_type.into(), size))
}

pub(crate) fn checksum(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum ^ byte)
}
