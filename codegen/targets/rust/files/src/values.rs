//! Encoding of records whose values are given as text.

use crate::buffer::Buffer;
use crate::encoders::{write_record, INPUTS, KEY_PACKET_TYPE, KEY_TOA, KEY_TOR, NO_SUCH_KEY};
use crate::{format::LARGEST_FIELDS, EncodeError, Packet};
use std::fmt;

/// A record that cannot be encoded. Unlike an [`EncodeError`], it can name an unknown key.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RecordError {
    /// The record key at fault.
    pub key: String,
    /// Why its value was refused.
    pub reason: &'static str,
}

impl fmt::Display for RecordError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}: {}", self.key, self.reason)
    }
}

impl std::error::Error for RecordError {}

impl From<EncodeError> for RecordError {
    fn from(error: EncodeError) -> Self {
        Self { key: error.key.to_owned(), reason: error.reason }
    }
}

#[derive(PartialEq)]
pub(crate) enum Kind {
    Number,
    Whole,
    Flag,
    Name,
    Hex,
    Text,
}

/// An index into `INPUTS`.
pub(crate) type Key = usize;

/// A record key that an encoder takes. `owners` has a bit for each payload that has it.
pub(crate) struct Input {
    pub name: &'static str,
    pub kind: Kind,
    pub names: &'static [&'static str],
    pub owners: i64,
}

impl Input {
    fn number_of(&self, text: &str) -> Option<f64> {
        let consists_of = |allowed: &str| text.chars().all(|next| allowed.contains(next));
        match self.kind {
            Kind::Flag if text == "true" || text == "false" => {
                Some(f64::from(u8::from(text == "true")))
            }
            Kind::Hex if consists_of("0123456789abcdefABCDEF") => {
                u32::from_str_radix(text, 16).ok().map(f64::from)
            }
            Kind::Hex => None,
            _ if consists_of("0123456789+-.eE") && !self.names.contains(&text) => text
                .parse()
                .ok()
                .filter(|number: &f64| self.kind == Kind::Number || number.fract() == 0.0),
            _ => self.names.iter().position(|name| *name == text).map(|number| number as f64),
        }
    }
}

/// A record whose values are given as text, by key.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Values {
    given: Vec<(Key, f64, String)>,
}

impl Values {
    /// Sets a value: an enum by its name, a flag as `true` or `false`, and an address in hex.
    ///
    /// # Errors
    ///
    /// Fails if no record has the key `name`.
    pub fn set(&mut self, name: &str, text: &str) -> Result<(), RecordError> {
        let key = INPUTS.iter().position(|input| input.name == name);
        let key = key.ok_or_else(|| RecordError { key: name.to_owned(), reason: NO_SUCH_KEY })?;
        if !text.is_empty() {
            // The encoder refuses NaN.
            self.store(key, INPUTS[key].number_of(text).unwrap_or(f64::NAN), text);
        }
        Ok(())
    }

    /// Returns the bytes of the record's packet on the wire.
    ///
    /// # Errors
    ///
    /// Fails if a value is malformed, is out of range, or conflicts with another.
    pub fn to_packet(&self) -> Result<Vec<u8>, RecordError> {
        let mut values = self.clone();
        let mut out = Buffer::default();
        let size = write_record(&mut values, &mut out);
        let payload = out.finish::<LARGEST_FIELDS>(size)?;
        let [packet_type, toa, tor] =
            [KEY_PACKET_TYPE, KEY_TOA, KEY_TOR].map(|key| values.value(key));
        let packet = Packet::new((packet_type as u8).into(), toa as u8, tor as u32, &payload)?;
        Ok(packet.wire_bytes().collect())
    }

    fn rank(&self, key: Key) -> Option<usize> {
        self.given.iter().position(|given| given.0 == key)
    }

    fn store(&mut self, key: Key, number: f64, text: &str) {
        match self.rank(key) {
            Some(rank) => self.given[rank] = (key, number, text.to_owned()),
            None => self.given.push((key, number, text.to_owned())),
        }
    }

    pub(crate) fn give(&mut self, key: Key, number: f64) {
        self.store(key, number, "");
    }

    pub(crate) fn text(&self, key: Key) -> &str {
        self.rank(key).map_or("", |rank| &self.given[rank].2)
    }

    pub(crate) fn has(&self, key: Key) -> bool {
        self.rank(key).is_some()
    }

    pub(crate) fn value(&self, key: Key) -> f64 {
        self.rank(key).map_or(f64::NAN, |rank| self.given[rank].1)
    }

    pub(crate) fn precedes(&self, one: Key, other: Key) -> bool {
        self.rank(one) < self.rank(other)
    }

    pub(crate) fn refuses_others(&self, owner: i64, out: &mut Buffer) -> bool {
        let other =
            self.given.iter().map(|given| &INPUTS[given.0]).find(|input| input.owners & owner == 0);
        other.map(|input| out.refuse(input.name, NO_SUCH_KEY)).is_some()
    }
}
