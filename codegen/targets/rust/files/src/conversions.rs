//! The conversions between current and deprecated types that generated code calls.

use crate::format::OUT_OF_RANGE;
use crate::parsers::uat_report::UatReport;
use crate::{EncodeError, InlineString, Packet};
use std::fmt::Display;

/// Returns `None` only for a report that the parser did not produce.
pub(crate) fn packet_of(report: &UatReport) -> Option<Packet> {
    let (packet_type, tor) = ((*report.packet_type()).into(), (*report.tor()).try_into().ok()?);
    Packet::new(packet_type, *report.toa(), tor, &report.payload()).ok()
}

pub(crate) fn text(value: impl Display) -> String {
    value.to_string()
}

pub(crate) fn texts(values: Vec<impl Display>) -> Vec<String> {
    values.iter().map(text).collect()
}

pub(crate) fn hex_text<const DIGITS: usize>(number: u32) -> String {
    format!("{number:0DIGITS$x}")
}

pub(crate) fn converted<T, U: From<T>>(items: Vec<T>) -> Vec<U> {
    items.into_iter().map(U::from).collect()
}

pub(crate) fn inline<const N: usize>(
    key: &'static str,
    text: &str,
) -> Result<InlineString<N>, EncodeError> {
    text.parse().map_err(|_| EncodeError { key, reason: OUT_OF_RANGE })
}

pub(crate) fn optional_inline<const N: usize>(
    key: &'static str,
    text: &Option<String>,
) -> Result<Option<InlineString<N>>, EncodeError> {
    text.as_deref().map(|text| inline(key, text)).transpose()
}
