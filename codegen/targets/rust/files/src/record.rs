use crate::values::{Kind, Values};
use crate::{format, parsers::uat_report::UatReport};
use std::fmt;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Bool(bool),
    Int(i64),
    Float(f64),
    Text(String),
}

/// A report made flat, with the keys of uatformat's records. It displays as JSON.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Record(pub Vec<(&'static str, Value)>);

impl Record {
    pub fn of(report: &UatReport) -> kaitai::KResult<Self> {
        let mut record = Self::default();
        format::add_uat_report(report, &mut record)?;
        for (key, number) in Values::of_dialect(report) {
            match key.kind {
                Kind::Flag => record.put_bool(key.name, number != 0.0),
                Kind::Hex => record.put_hex(key.name, number as i64, key.hex_digits),
                Kind::Name => record.put_name(key.name, number as i64, key.names, ""),
                _ if key.has_fraction => record.put_float(key.name, number),
                _ => record.put_int(key.name, number as i64),
            }
        }
        Ok(record)
    }

    pub(crate) fn put_bool(&mut self, key: &'static str, value: bool) {
        self.0.push((key, Value::Bool(value)));
    }

    pub(crate) fn put_int(&mut self, key: &'static str, value: i64) {
        self.0.push((key, Value::Int(value)));
    }

    pub(crate) fn put_float(&mut self, key: &'static str, value: f64) {
        self.0.push((key, Value::Float(value)));
    }

    pub(crate) fn put_str(&mut self, key: &'static str, value: &str) {
        self.0.push((key, Value::Text(value.to_owned())));
    }

    pub(crate) fn put_derived(&mut self, key: &'static str, value: impl Into<Option<f64>>) {
        if let Some(value) = value.into() {
            self.put_float(key, value);
        }
    }

    pub(crate) fn put_name(&mut self, key: &'static str, number: i64, names: &[&str], unnamed: &str) {
        match *names.get(number as usize).filter(|name| !name.is_empty()).unwrap_or(&unnamed) {
            "" => self.put_int(key, number),
            name => self.put_str(key, name),
        }
    }

    pub(crate) fn put_hex(&mut self, key: &'static str, number: i64, digits: usize) {
        self.put_str(key, &format!("{number:0digits$x}"));
    }

    pub(crate) fn put_bytes(&mut self, key: &'static str, bytes: &[u8]) {
        self.put_str(key, &bytes.iter().map(|byte| format!("{byte:02x}")).collect::<String>());
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Value::Bool(value) => write!(out, "{value}"),
            Value::Int(value) => write!(out, "{value}"),
            Value::Float(value) => write!(out, "{value:?}"),
            Value::Text(value) => write!(out, "{value:?}"),
        }
    }
}

impl fmt::Display for Record {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{{")?;
        for (index, (key, value)) in self.0.iter().enumerate() {
            write!(out, "{}{key:?}:{value}", if index == 0 { "" } else { "," })?;
        }
        write!(out, "}}")
    }
}
