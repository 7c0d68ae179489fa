use crate::encoders::{read_dialect, write_record, INPUTS, KEY_PACKET_TYPE, KEY_TOA, KEY_TOR, LARGEST_FIELDS, NO_SUCH_KEY};
use crate::{parsers::uat_report::UatReport, Record, Value};
use std::fmt;

/// Values that no packet can hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RecordError {
    /// The record key at fault.
    pub key: String,
    pub reason: &'static str,
}

impl fmt::Display for RecordError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}: {}", self.key, self.reason)
    }
}

impl std::error::Error for RecordError {}

#[derive(PartialEq)]
pub(crate) enum Kind {
    Number,
    Whole,
    Flag,
    Name,
    Hex,
    Text,
}

/// A record key that an encoder takes. `owners` has a bit for each payload that has it.
pub(crate) struct Input {
    pub name: &'static str,
    pub kind: Kind,
    pub names: &'static [&'static str],
    pub owners: i32,
    pub has_fraction: bool,
    pub hex_digits: usize,
}

impl Input {
    fn number_of(&self, text: &str) -> Option<f64> {
        let consists_of = |allowed: &str| text.chars().all(|next| allowed.contains(next));
        match self.kind {
            Kind::Flag if text == "true" || text == "false" => Some(f64::from(u8::from(text == "true"))),
            Kind::Hex if consists_of("0123456789abcdefABCDEF") => u32::from_str_radix(text, 16).ok().map(f64::from),
            Kind::Hex => None,
            _ if consists_of("0123456789+-.eE") && !self.names.contains(&text) => {
                text.parse().ok().filter(|number: &f64| self.kind == Kind::Number || number.fract() == 0.0)
            }
            _ => self.names.iter().position(|name| *name == text).map(|number| number as f64),
        }
    }
}

/// A record whose values are given as text, by key.
#[derive(Clone, Debug, Default)]
pub struct Values {
    given: Vec<(usize, f64, String)>,
    packet_type: u8,
    payload: Vec<u8>,
    refusal: Option<RecordError>,
}

impl Values {
    /// Takes an enum by its name, a flag as `true` or `false`, and an address in hex.
    pub fn set(&mut self, name: &str, text: &str) -> Result<(), RecordError> {
        let key = INPUTS.iter().position(|input| input.name == name);
        let key = key.ok_or_else(|| RecordError { key: name.to_owned(), reason: NO_SUCH_KEY })?;
        if !text.is_empty() {
            // The encoder refuses NaN.
            self.store(key, INPUTS[key].number_of(text).unwrap_or(f64::NAN), text);
        }
        Ok(())
    }

    /// The record as it goes on the wire.
    pub fn to_packet(&self) -> Result<Vec<u8>, RecordError> {
        let mut values = self.clone();
        let payload = values.written(write_record)?;
        let [packet_type, toa, tor] = [KEY_PACKET_TYPE, KEY_TOA, KEY_TOR].map(|key| values.value(key));
        crate::frame(packet_type as u8, toa as u8, tor as u32, &payload)
    }

    pub(crate) fn of(report: &UatReport) -> Option<Self> {
        let mut values = Self::default();
        for (name, value) in Record::of(report).ok()?.0 {
            let text = if let Value::Text(text) = value { text } else { value.to_string() };
            // A key that no encoder takes, such as the payload, is of no use here.
            values.set(name, &text).ok();
        }
        Some(values)
    }

    /// The record keys that a dialect gives the report.
    pub(crate) fn of_dialect(report: &UatReport) -> impl Iterator<Item = (&'static Input, f64)> {
        let (packet_type, payload) = (*report.packet_type(), report.payload().clone());
        let mut values = Self { packet_type, payload, ..Self::default() };
        read_dialect(&mut values);
        values.given.into_iter().map(|given| (&INPUTS[given.0], given.1))
    }

    #[allow(dead_code)] // Only a kit with a dialect asks.
    pub(crate) fn holds(&self, packet_type: u8, length: usize) -> bool {
        self.packet_type == packet_type && self.payload.len() >= length
    }

    pub(crate) fn written(&mut self, encoder: fn(&mut Self) -> i64) -> Result<Vec<u8>, RecordError> {
        self.payload = vec![0; LARGEST_FIELDS];
        let size = encoder(self);
        self.refusal.take().map_or_else(|| Ok(self.payload[..size as usize].to_vec()), Err)
    }

    fn rank(&self, key: usize) -> Option<usize> {
        self.given.iter().position(|given| given.0 == key)
    }

    fn store(&mut self, key: usize, number: f64, text: &str) {
        match self.rank(key) {
            Some(rank) => self.given[rank] = (key, number, text.to_owned()),
            None => self.given.push((key, number, text.to_owned())),
        }
    }

    pub(crate) fn give(&mut self, key: usize, number: f64) {
        self.store(key, number, "");
    }

    pub(crate) fn give_some(&mut self, key: usize, number: Option<f64>) {
        if let Some(number) = number {
            self.give(key, number);
        }
    }

    pub(crate) fn give_text(&mut self, key: usize, text: Option<&str>) {
        if let Some(text) = text.filter(|text| !text.is_empty()) {
            self.store(key, f64::NAN, text);
        }
    }

    pub(crate) fn number(&self, key: usize) -> Option<f64> {
        self.rank(key).map(|rank| self.given[rank].1)
    }

    pub(crate) fn text(&self, key: usize) -> Option<String> {
        self.rank(key).map(|rank| self.given[rank].2.clone())
    }

    pub(crate) fn has(&self, key: usize) -> bool {
        self.rank(key).is_some()
    }

    pub(crate) fn value(&self, key: usize) -> f64 {
        self.number(key).unwrap_or(f64::NAN)
    }

    pub(crate) fn precedes(&self, one: usize, other: usize) -> bool {
        self.rank(one) < self.rank(other)
    }

    pub(crate) fn length(&self, key: usize) -> i64 {
        self.text(key).unwrap_or_default().len().try_into().unwrap_or(i64::MAX)
    }

    pub(crate) fn character(&self, key: usize, index: usize, alphabet: &str) -> i64 {
        let wanted = self.text(key).and_then(|text| text.bytes().nth(index)).unwrap_or(b' ');
        alphabet.bytes().position(|next| next == wanted).map_or(-1, |code| code as i64)
    }

    pub(crate) fn put(&mut self, offset: usize, width: usize, raw: i64) {
        for at in offset..offset + width {
            self.payload[at / 8] |= (raw >> (offset + width - 1 - at) & 1) as u8 * (0x80 >> (at % 8));
        }
    }

    pub(crate) fn bits(&self, offset: usize, width: usize) -> i64 {
        bits_of(&self.payload, offset, width)
    }

    pub(crate) fn refuse(&mut self, key: &str, reason: &'static str) -> i64 {
        self.refusal = Some(RecordError { key: key.to_owned(), reason });
        -1
    }

    pub(crate) fn refuses_others(&mut self, owner: i32) -> bool {
        let other = self.given.iter().map(|given| &INPUTS[given.0]).find(|input| input.owners & owner == 0);
        other.map(|input| self.refuse(input.name, NO_SUCH_KEY)).is_some()
    }
}

pub(crate) fn bits_of(data: &[u8], offset: usize, width: usize) -> i64 {
    (offset..offset + width).fold(0, |raw, at| raw << 1 | i64::from(data[at / 8] >> (7 - at % 8) & 1))
}

/// The nearest raw number, or -1. Half a step goes to the even number of steps.
pub(crate) fn code(value: f64, first: f64, step: f64, lowest: i64, highest: i64) -> i64 {
    let steps = ((value - first) / step).round_ties_even();
    if steps >= 0.0 && steps <= (highest - lowest) as f64 {
        lowest + steps as i64
    } else {
        -1
    }
}
