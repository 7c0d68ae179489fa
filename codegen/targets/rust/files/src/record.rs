//! Packets and messages as the records that `uatformat decode` prints.

use crate::dialect::dialect_of;
use crate::json::{write_object, write_string, Json, Object, ToJson};
use crate::{DialectError, Message, Packet, Uplink};
use std::fmt;

/// A value in a [`Record`]. It displays as JSON.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// A flag.
    Bool(bool),
    /// A whole number.
    Int(i64),
    /// A number that may have a fraction.
    Float(f64),
    /// A text, the name of an enum's code, hexadecimal digits, or an integer above `i64::MAX`.
    Text(String),
}

/// The values of a packet by key, except for lists and objects. It displays as JSON.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Record(pub Vec<(&'static str, Value)>);

impl From<&Packet> for Record {
    fn from(packet: &Packet) -> Self {
        let scalars = packet.object().0.into_iter().filter_map(|member| match member {
            (key, Json::Scalar(value)) => Some((key, value)),
            (key, Json::Wide(number)) => Some((key, Value::Text(number.to_string()))),
            _ => None,
        });
        Self(scalars.collect())
    }
}

impl Packet {
    /// Returns the packet's record, with its decoded payload, as one line of JSON.
    ///
    /// A payload that does not fit its dialect adds no keys.
    pub fn to_json(&self) -> String {
        Json::from(self.object()).to_string()
    }

    /// Returns the same as [`to_json`](Self::to_json), if the payload can be decoded.
    ///
    /// # Errors
    ///
    /// Fails if the packet's type has a dialect, and the payload does not fit it.
    pub fn try_to_json(&self) -> Result<String, DialectError> {
        Ok(Json::from(self.object_with(self.fields()?)).to_string())
    }

    fn fields(&self) -> Result<Option<Json>, DialectError> {
        match dialect_of(self.packet_type().into()) {
            Some(dialect) => dialect.record(self.payload()).map(Some),
            None => Ok(self.decode().map(|message| message.json())),
        }
    }

    fn object(&self) -> Object {
        self.object_with(self.fields().unwrap_or_default())
    }

    fn object_with(&self, fields: Option<Json>) -> Object {
        let mut object = Object::default();
        object.add_label("type", &self.packet_type());
        object.add("packet_type", &u8::from(self.packet_type()));
        object.add("toa", &self.toa());
        object.add("tor", &self.tor());
        object.add_bytes("payload", self.payload());
        if let Some(fields) = fields {
            object.merge(fields);
        }
        object
    }
}

impl Message {
    /// Returns the message's keys and values as one line of JSON.
    pub fn to_json(&self) -> String {
        self.json().to_string()
    }
}

impl ToJson for Uplink {
    fn json(&self) -> Json {
        let mut object = Object::default();
        object.merge(self.header.json());
        object.add("frames", &self.frames);
        object.into()
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Bool(value) => write!(out, "{value}"),
            Self::Int(value) => write!(out, "{value}"),
            // Unlike `Display`, `Debug` keeps the `.0` of a whole number.
            Self::Float(value) => write!(out, "{value:?}"),
            Self::Text(value) => write_string(value, out),
        }
    }
}

impl fmt::Display for Record {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write_object(&self.0, out)
    }
}
