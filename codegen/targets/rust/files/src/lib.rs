//! Reads and writes the UAT (978 MHz ADS-B) serial report format.
//!
//! - `PacketReader` iterates over the packets of a stream, and [`Deframer`] finds them in chunks.
//! - [`Packet::decode`] and [`decode_payload`] give a typed [`Message`].
//! - [`AdsbMessage::encode`], [`Packet::new`] and [`Packet::wire_bytes`] write a packet.
//!
//! Framing and ADS-B never allocate. Without the default features, the crate needs neither `std`
//! nor `alloc`. The feature `std` adds streams, the frames of uplinks, dialects and JSON. The
//! feature `kaitai` adds the Kaitai parsers and the deprecated names.

#![cfg_attr(not(feature = "std"), no_std)]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod buffer;
mod deframer;
mod error;
mod format;
mod inline;
#[cfg(not(feature = "std"))]
mod math;
mod message;
mod packet;
mod payload;
mod readers;
mod typed;
pub mod velocity;
mod writers;

pub use deframer::Deframer;
pub use error::{Damage, DamageKind, DecodeError, EncodeError};
pub use format::PacketType;
pub use inline::{InlineBytes, InlineString};
pub use message::Message;
pub use packet::Packet;
pub use payload::{decode_payload, Uplink};
pub use typed::*;

#[cfg(feature = "std")]
mod cursor;
#[cfg(feature = "std")]
mod dialect;
#[cfg(feature = "std")]
mod dialects;
#[cfg(feature = "std")]
mod encoders;
#[cfg(feature = "std")]
pub mod fisb;
#[cfg(feature = "std")]
mod fisb_readers;
#[cfg(feature = "std")]
mod json;
#[cfg(feature = "std")]
mod products;
#[cfg(feature = "std")]
mod record;
#[cfg(feature = "std")]
mod stream;
#[cfg(feature = "std")]
mod typed_json;
#[cfg(feature = "std")]
mod values;

#[cfg(feature = "std")]
pub use {
    dialect::DialectError,
    products::{block_bounds, Bounds},
    record::{Record, Value},
    stream::{PacketReader, ReadError},
    values::{RecordError, Values},
};

#[cfg(feature = "kaitai")]
mod conversions;
#[cfg(feature = "kaitai")]
mod decoder;
#[cfg(feature = "kaitai")]
mod framer;
#[cfg(feature = "kaitai")]
pub mod frames;
/// The parsers of the official Kaitai compiler. The rest of the crate does not decode with them.
#[cfg(feature = "kaitai")]
#[rustfmt::skip]
pub mod parsers;
#[cfg(feature = "kaitai")]
mod typed_deprecated;

#[cfg(feature = "kaitai")]
#[allow(deprecated)] // These are the deprecated names themselves.
pub use {
    decoder::{frame, Decoder},
    framer::{frames_of, Event, Framer},
    kaitai,
    typed_deprecated::*,
};

/// The hand-written code that generated code calls.
mod runtime {
    pub(crate) use crate::velocity::{east_of, north_of, speed_gap, track_gap, track_of};
    pub(crate) use crate::{buffer::*, inline::text_of};
    #[cfg(feature = "kaitai")]
    pub(crate) use crate::{conversions::*, parsers::uat_report::UatReport};
    #[cfg(feature = "std")]
    pub(crate) use crate::{cursor::*, json::*, products::*, values::*};

    pub(crate) fn speed_of(north: i32, east: i32) -> Option<f64> {
        Some(crate::velocity::speed_of(north, east))
    }
}
