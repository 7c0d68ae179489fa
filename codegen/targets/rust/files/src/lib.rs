//! Reads and writes the UAT (978 MHz ADS-B) serial report format.

mod encoders;
mod format;
mod framer;
mod packet;
pub mod parsers;
mod record;
mod typed;
mod values;
pub mod velocity;

pub use framer::{Event, Framer};
pub use packet::frame;
pub use record::{Record, Value};
pub use typed::*;
pub use values::{RecordError, Values};
