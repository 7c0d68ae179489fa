//! Reads the UAT (978 MHz ADS-B) serial report format.

mod format;
mod framer;
pub mod parsers;
mod record;
pub mod velocity;

pub use framer::{Event, Framer};
pub use record::{Record, Value};
