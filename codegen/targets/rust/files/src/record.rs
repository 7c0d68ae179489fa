//! Packets and messages as the records that `uatformat decode` prints.

use crate::json::{write_object, write_string, Json, Object, ToJson};
use crate::{Message, Packet, Uplink};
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
    /// A text, the name of an enum's code, or hexadecimal digits.
    Text(String),
}

/// The values of a packet by key, except for lists such as `frames`. It displays as JSON.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Record(pub Vec<(&'static str, Value)>);

impl From<&Packet> for Record {
    fn from(packet: &Packet) -> Self {
        let scalars = packet.object().0.into_iter().filter_map(|member| match member {
            (key, Json::Scalar(value)) => Some((key, value)),
            _ => None,
        });
        Self(scalars.collect())
    }
}

impl Packet {
    /// Returns the packet's record, with its decoded payload, as one line of JSON.
    pub fn to_json(&self) -> String {
        Json::from(self.object()).to_string()
    }

    fn object(&self) -> Object {
        let mut object = Object::default();
        object.add_label("type", &self.packet_type());
        object.add("packet_type", &u8::from(self.packet_type()));
        object.add("toa", &self.toa());
        object.add("tor", &self.tor());
        object.add_bytes("payload", self.payload());
        if let Some(message) = self.decode() {
            object.merge(&message);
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
        object.merge(&self.header);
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
