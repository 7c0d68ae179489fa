use crate::format::{PACKET_KIND_LABELS, UNNAMED_KIND};
use crate::json::{label_of, write_object, Json, ToJson};
use crate::{parsers::uat_report::UatReport, typed::fields_of};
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
        let packet_type = i32::from(*report.packet_type());
        let mut members = vec![
            ("type", label_of(packet_type, PACKET_KIND_LABELS, Some(UNNAMED_KIND)).to_json()),
            ("packet_type", packet_type.to_json()),
            ("toa", i32::from(*report.toa()).to_json()),
            ("tor", (*report.tor() as i64).to_json()),
            ("payload", Json::of_bytes(&report.payload())),
        ];
        if let Some(Json::Object(fields)) = fields_of(report) {
            members.extend(fields);
        }
        let scalars = members.into_iter().filter_map(|member| match member {
            (key, Json::Scalar(value)) => Some((key, value)),
            _ => None,
        });
        Ok(Self(scalars.collect()))
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Value::Bool(value) => write!(out, "{value}"),
            Value::Int(value) => write!(out, "{value}"),
            Value::Float(value) => write!(out, "{value:?}"),
            // For the characters that the alphabets have, Rust's escapes are those of JSON.
            Value::Text(value) => write!(out, "{value:?}"),
        }
    }
}

impl fmt::Display for Record {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write_object(&self.0, out)
    }
}
