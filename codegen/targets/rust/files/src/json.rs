//! A view of the typed values as keys and values, for `Record` and for JSON output.

use crate::{InlineString, Value};
use std::fmt::{self, Display, Write};

pub(crate) enum Json {
    Scalar(Value),
    /// An integer that does not fit in a `Value`.
    Wide(i128),
    List(Vec<Json>),
    Object(Object),
}

#[derive(Default)]
pub(crate) struct Object(pub Vec<(&'static str, Json)>);

impl Object {
    pub fn add(&mut self, key: &'static str, value: &impl ToJson) {
        self.0.push((key, value.json()));
    }

    /// Adds an enum by its name, or as a number if it has no name.
    pub fn add_label(&mut self, key: &'static str, value: &impl Display) {
        let label = value.to_string();
        self.0.push((key, Json::Scalar(label.parse().map_or(Value::Text(label), Value::Int))));
    }

    pub fn add_labels(&mut self, key: &'static str, values: &[impl Display]) {
        self.add(key, &values.iter().map(ToString::to_string).collect::<Vec<_>>());
    }

    pub fn add_hex(&mut self, key: &'static str, number: &u32, digits: usize) {
        self.add(key, &format!("{number:0digits$x}"));
    }

    pub fn add_bytes(&mut self, key: &'static str, bytes: &[u8]) {
        self.add(key, &hex_digits(bytes));
    }

    /// Adds the members of another object.
    pub fn merge(&mut self, other: Json) {
        if let Json::Object(other) = other {
            self.0.extend(other.0);
        }
    }
}

impl From<Object> for Json {
    fn from(object: Object) -> Self {
        Self::Object(object)
    }
}

impl Display for Json {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Scalar(value) => value.fmt(out),
            Self::Wide(number) => number.fmt(out),
            Self::List(items) => {
                out.write_str("[")?;
                for (index, item) in items.iter().enumerate() {
                    write!(out, "{}{item}", if index == 0 { "" } else { "," })?;
                }
                out.write_str("]")
            }
            Self::Object(object) => write_object(&object.0, out),
        }
    }
}

pub(crate) fn hex_digits(bytes: &[u8]) -> String {
    let nibbles = bytes.iter().flat_map(|byte| [byte >> 4, byte & 0xf]);
    nibbles.filter_map(|nibble| char::from_digit(nibble.into(), 16)).collect()
}

pub(crate) fn write_object(
    members: &[(&str, impl Display)],
    out: &mut fmt::Formatter,
) -> fmt::Result {
    out.write_str("{")?;
    for (index, (key, value)) in members.iter().enumerate() {
        write!(out, "{}\"{key}\":{value}", if index == 0 { "" } else { "," })?;
    }
    out.write_str("}")
}

pub(crate) fn write_string(text: &str, out: &mut fmt::Formatter) -> fmt::Result {
    out.write_char('"')?;
    for character in text.chars() {
        match character {
            '"' | '\\' | '\n' => character.escape_default().fmt(out)?,
            _ if character.is_control() => write!(out, "\\u{:04x}", u32::from(character))?,
            _ => out.write_char(character)?,
        }
    }
    out.write_char('"')
}

pub(crate) trait ToJson {
    fn json(&self) -> Json;
}

impl<T: ToJson> ToJson for Vec<T> {
    fn json(&self) -> Json {
        Json::List(self.iter().map(T::json).collect())
    }
}

impl<const N: usize> ToJson for InlineString<N> {
    fn json(&self) -> Json {
        Json::Scalar(Value::Text(self.to_string()))
    }
}

impl ToJson for i128 {
    fn json(&self) -> Json {
        i64::try_from(*self).map_or(Json::Wide(*self), |number| number.json())
    }
}

macro_rules! scalars {
    ($($kind:ty => $variant:ident),*) => {$(
        impl ToJson for $kind {
            fn json(&self) -> Json {
                Json::Scalar(Value::$variant(self.to_owned().into()))
            }
        }
    )*};
}
scalars!(bool => Bool, u8 => Int, u32 => Int, i32 => Int, i64 => Int, f64 => Float, String => Text);
