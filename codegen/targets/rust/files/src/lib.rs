//! Reads and writes the UAT (978 MHz ADS-B) serial report format.

mod buffer;
mod cursor;
mod decoder;
mod encoders;
mod format;
mod framer;
pub mod frames;
mod json;
mod packet;
pub mod parsers;
mod products;
mod record;
mod typed;
mod values;
pub mod velocity;

/// The hand-written code that generated code calls.
mod runtime {
    pub(crate) use crate::{buffer::*, cursor::*, json::*, products::*, values::*, velocity::*};
}

pub use decoder::{Damage, DamageKind, Decoder};
pub use framer::{Event, Framer};
pub use frames::frames_of;
pub use kaitai;
pub use packet::{frame, Packet};
pub use products::{block_bounds, Bounds};
pub use record::{Record, Value};
pub use typed::*;
pub use values::{RecordError, Values};
