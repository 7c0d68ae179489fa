//! Encoding of records whose values are given as text.

use crate::buffer::Buffer;
use crate::dialect::{dialect_of, has_path, Dialect, PathText};
use crate::dialects::DIALECTS;
use crate::encoders::{write_record, INPUTS, NO_SUCH_KEY};
use crate::encoders::{KEY_PACKET_TYPE, KEY_TOA, KEY_TOR, KEY_TYPE};
use crate::{format::LARGEST_FIELDS, EncodeError, Packet};
use std::{collections::BTreeMap, fmt};

/// A record that cannot be encoded. Unlike an [`EncodeError`], it can name an unknown key.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RecordError {
    /// The record key at fault. In a dialect's record, it is a dotted path.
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
    /// Returns whether every record has the key, including those of types without a layout.
    fn is_in_envelope(&self) -> bool {
        self.owners & 1 != 0
    }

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
    /// In a kit with dialects, the rank and the text of each path outside the envelope.
    texts: BTreeMap<String, (usize, String)>,
}

impl Values {
    /// Sets a value: an enum by its name, a flag as `true` or `false`, and an address in hex.
    ///
    /// A dialect's nested value has a dotted path as its name, such as `towers.0.lat`.
    ///
    /// # Errors
    ///
    /// Fails if no record has the key `name`.
    pub fn set(&mut self, name: &str, text: &str) -> Result<(), RecordError> {
        let key = key_of(name);
        if key.is_none() && !DIALECTS.iter().any(|&dialect| has_path(dialect, name)) {
            return Err(no_such_key(name));
        }
        if let Some(key) = key.filter(|_| !text.is_empty()) {
            // The encoder refuses NaN.
            self.store(key, INPUTS[key].number_of(text).unwrap_or(f64::NAN), text);
        }
        if !DIALECTS.is_empty() && !key.is_some_and(|key| INPUTS[key].is_in_envelope()) {
            let rank = self.texts.get(name).map_or(self.texts.len(), |known| known.0);
            self.texts.insert(name.to_owned(), (rank, text.to_owned()));
        }
        Ok(())
    }

    /// Returns the bytes of the record's packet on the wire.
    ///
    /// # Errors
    ///
    /// Fails if a value is malformed, is out of range, or conflicts with another.
    pub fn to_packet(&self) -> Result<Vec<u8>, RecordError> {
        let (texts, mut values) = (self.path_texts(), Self::default());
        let dialect_paths: Vec<&str> = texts
            .iter()
            .filter(|(path, text)| !text.is_empty() && key_of(path).is_none())
            .map(|&(path, _)| path)
            .collect();
        let dialect = self.dialect(&dialect_paths);
        values.given.clone_from(&self.given);
        if let Some(dialect) = dialect {
            values.given.retain(|given| INPUTS[given.0].is_in_envelope());
            values.give(KEY_PACKET_TYPE, dialect.packet_type().into());
        }
        let mut out = Buffer::default();
        let size = write_record(&mut values, &mut out);
        let fixed = out.finish::<LARGEST_FIELDS>(size)?;
        let payload = match (dialect, dialect_paths.first()) {
            (Some(dialect), _) => dialect.encode_texts(&texts)?,
            (None, Some(path)) => return Err(no_such_key(path)),
            (None, None) => fixed.to_vec(),
        };
        let [packet_type, toa, tor] =
            [KEY_PACKET_TYPE, KEY_TOA, KEY_TOR].map(|key| values.value(key));
        let packet = Packet::new((packet_type as u8).into(), toa as u8, tor as u32, &payload)?;
        Ok(packet.wire_bytes().collect())
    }

    /// Returns `texts` in the order in which they were first set.
    fn path_texts(&self) -> Vec<PathText<'_>> {
        let mut texts = vec![("", ""); self.texts.len()];
        for (path, (rank, text)) in &self.texts {
            texts[*rank] = (path, text);
        }
        texts
    }

    /// Returns the dialect that the record names, or else the first that has one of the paths.
    fn dialect(&self, paths: &[&str]) -> Option<&'static dyn Dialect> {
        match [KEY_PACKET_TYPE, KEY_TYPE].into_iter().find(|&key| self.has(key)) {
            Some(key) if (0.0..=255.0).contains(&self.value(key)) => {
                dialect_of(self.value(key) as u8)
            }
            Some(_) => None,
            None => DIALECTS.iter().copied().find(|&each| paths.iter().any(|p| has_path(each, p))),
        }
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

fn key_of(name: &str) -> Option<Key> {
    INPUTS.iter().position(|input| input.name == name)
}

fn no_such_key(name: &str) -> RecordError {
    RecordError { key: name.to_owned(), reason: NO_SUCH_KEY }
}
