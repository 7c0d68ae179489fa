//! Compares values. An integer and a double are compared exactly.

use super::arithmetic::exact_integer;
use super::{Context, Value};
use std::cmp::Ordering;

const UNORDERED: i32 = 2;
const RELATIVE_TOLERANCE: f64 = 1e-12;
const ABSOLUTE_TOLERANCE: f64 = 1e-6;

impl Context<'_> {
    /// Never fails. Values of different kinds differ, except for an integer and a double.
    pub fn equal(&self, left: Value, right: Value) -> bool {
        match (left, right) {
            (Value::Absent, Value::Absent) => true,
            (Value::Stream(left), Value::Stream(right)) => {
                self.storage.streams.get(left) == self.storage.streams.get(right)
            }
            _ => self.order(left, right) == Some(Ordering::Equal),
        }
    }

    /// Like `equal`, but a double may differ slightly, and NaN matches NaN.
    pub fn is_close(&self, left: Value, right: Value) -> bool {
        let has_real = matches!((left, right), (Value::Real(_), _) | (_, Value::Real(_)));
        match (left.to_real(), right.to_real()) {
            (Some(a), Some(b)) if has_real && a.is_finite() && b.is_finite() => {
                (a - b).abs() <= ABSOLUTE_TOLERANCE.max(RELATIVE_TOLERANCE * a.abs().max(b.abs()))
            }
            (Some(a), Some(b)) if a.is_nan() && b.is_nan() => true,
            _ => self.equal(left, right),
        }
    }

    /// Returns -1, 0 or 1, or 2 for NaN and after a failure. Texts compare by code point.
    pub fn compare(&self, left: Value, right: Value) -> i32 {
        if let Some(order) = self.order(left, right) {
            return order as i32;
        }
        // Two numbers without an order include NaN, which is not an error.
        match left {
            Value::Flag(_) | Value::Text(_) | Value::Bytes(_) => _ = self.wrong_kind::<()>(right),
            _ => _ = self.real_in(left).and_then(|_| self.real_in(right)),
        }
        UNORDERED
    }

    fn order(&self, left: Value, right: Value) -> Option<Ordering> {
        let (texts, bytes) = (&self.storage.texts, &self.storage.bytes);
        match (left, right) {
            (Value::Flag(a), Value::Flag(b)) => Some(a.cmp(&b)),
            (Value::Integer(a), Value::Integer(b)) => Some(a.cmp(&b)),
            (Value::Real(a), Value::Real(b)) => a.partial_cmp(&b),
            (Value::Integer(a), Value::Real(b)) => mixed_order(a, b),
            (Value::Real(a), Value::Integer(b)) => mixed_order(b, a).map(Ordering::reverse),
            (Value::Text(a), Value::Text(b)) => Some(texts.get(a).cmp(&texts.get(b))),
            (Value::Bytes(a), Value::Bytes(b)) => Some(bytes.get(a).cmp(&bytes.get(b))),
            _ => None,
        }
    }
}

fn mixed_order(integer: i128, real: f64) -> Option<Ordering> {
    match exact_integer(real.trunc()) {
        Some(whole) => Some(integer.cmp(&whole).then(0.0.partial_cmp(&real.fract())?)),
        None => 0.0.partial_cmp(&real),
    }
}
