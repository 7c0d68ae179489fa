//! The view of a struct as keys and values, for `Record` and for JSON output.

use crate::Value;
use std::fmt;

pub(crate) enum Json {
    Scalar(Value),
    List(Vec<Json>),
    Object(Vec<(&'static str, Json)>),
}

impl Json {
    /// Takes an enum's name, or the digits of a number that has no name.
    pub fn of_label(label: &str) -> Self {
        Self::Scalar(label.parse().map_or_else(|_| Value::Text(label.to_owned()), Value::Int))
    }

    pub fn of_bytes(bytes: &[u8]) -> Self {
        Self::Scalar(Value::Text(bytes.iter().map(|&byte| hex_of(byte.into(), 2)).collect()))
    }
}

impl fmt::Display for Json {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Scalar(value) => value.fmt(out),
            Self::List(items) => {
                out.write_str("[")?;
                for (index, item) in items.iter().enumerate() {
                    write!(out, "{}{item}", if index == 0 { "" } else { "," })?;
                }
                out.write_str("]")
            }
            Self::Object(members) => write_object(members, out),
        }
    }
}

pub(crate) fn write_object(members: &[(&str, impl fmt::Display)], out: &mut fmt::Formatter) -> fmt::Result {
    out.write_str("{")?;
    for (index, (key, value)) in members.iter().enumerate() {
        write!(out, "{}{key:?}:{value}", if index == 0 { "" } else { "," })?;
    }
    out.write_str("}")
}

pub(crate) trait ToJson {
    fn to_json(&self) -> Json;
}

impl<T: ToJson> ToJson for Vec<T> {
    fn to_json(&self) -> Json {
        Json::List(self.iter().map(T::to_json).collect())
    }
}

macro_rules! scalars {
    ($($kind:ty => $variant:ident),*) => {$(
        impl ToJson for $kind {
            fn to_json(&self) -> Json {
                Json::Scalar(Value::$variant(self.to_owned().into()))
            }
        }
    )*};
}
scalars!(bool => Bool, i32 => Int, i64 => Int, f64 => Float, String => Text);

macro_rules! display_as_json {
    ($($kind:ty),*) => {$(
        impl std::fmt::Display for $kind {
            fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
                self.to_json().fmt(out)
            }
        }
    )*};
}
pub(crate) use display_as_json;

/// A number without a name gives `fallback`, or else its digits.
pub(crate) fn label_of(number: i32, labels: &[(i32, &str)], fallback: Option<&str>) -> String {
    let label = labels.iter().find(|label| label.0 == number).map(|label| label.1);
    label.or(fallback).map_or_else(|| number.to_string(), str::to_owned)
}

pub(crate) fn flags_of(number: i32, labels: &[(i32, &str)]) -> Vec<String> {
    labels.iter().filter(|label| number & label.0 != 0).map(|label| label.1.to_owned()).collect()
}

pub(crate) fn hex_of(number: u32, digits: usize) -> String {
    format!("{number:0digits$x}")
}
