//! Arithmetic with Kaitai's rules: division rounds down, and a remainder has the divisor's sign.
//!
//! Integers are exact. A result outside 128 signed bits is an error. If one operand is a double,
//! the other is converted to a double.

use super::storage::or_absent;
use super::{Context, Value};

/// An operation that returns `None` if its result does not fit.
type Checked = fn(i128, i128) -> Option<i128>;

impl Context<'_> {
    /// Adds two numbers, or joins two texts.
    pub fn add(&self, left: Value, right: Value) -> Value {
        if !self.is_text(left) {
            return self.on_numbers(left, right, i128::checked_add, |a, b| a + b);
        }
        or_absent(|| {
            let parts = [self.text_in(left)?, self.text_in(right)?];
            let joined = self.ok().then(|| self.store_text(&parts.concat()))?;
            self.charge(joined);
            Some(joined)
        })
    }

    pub fn subtract(&self, left: Value, right: Value) -> Value {
        self.on_numbers(left, right, i128::checked_sub, |a, b| a - b)
    }

    pub fn multiply(&self, left: Value, right: Value) -> Value {
        self.on_numbers(left, right, i128::checked_mul, |a, b| a * b)
    }

    pub fn divide(&self, left: Value, right: Value) -> Value {
        self.on_divisor(left, right, floor_quotient, |a, b| a / b)
    }

    pub fn modulo(&self, left: Value, right: Value) -> Value {
        self.on_divisor(left, right, |a, b| Some(remainder(a, b)), real_remainder)
    }

    /// Returns the integer nearest to `left / right`. A tie goes to the even one.
    pub fn quotient(&self, left: Value, right: Value) -> Value {
        let quotient = self.on_divisor(left, right, nearest_quotient, |a, b| a / b);
        self.to_integer(quotient, f64::round_ties_even)
    }

    pub fn floor(&self, number: Value) -> Value {
        self.to_integer(number, f64::floor)
    }

    pub fn truncate(&self, number: Value) -> Value {
        self.to_integer(number, f64::trunc)
    }

    pub fn bit_and(&self, left: Value, right: Value) -> Value {
        self.on_integers(left, right, |a, b| Some(a & b))
    }

    pub fn bit_or(&self, left: Value, right: Value) -> Value {
        self.on_integers(left, right, |a, b| Some(a | b))
    }

    pub fn bit_xor(&self, left: Value, right: Value) -> Value {
        self.on_integers(left, right, |a, b| Some(a ^ b))
    }

    pub fn shift_left(&self, left: Value, right: Value) -> Value {
        self.shift(left, right, |number, count| match count {
            0..=127 => Some(number << count).filter(|shifted| shifted >> count == number),
            _ => (number == 0).then_some(0),
        })
    }

    pub fn shift_right(&self, left: Value, right: Value) -> Value {
        self.shift(left, right, |number, count| Some(number >> count.min(127)))
    }

    /// Fails if an integer operation has given no result.
    pub(super) fn in_range(&self, number: Option<i128>) -> Option<Value> {
        let reason = "an integer in it needs more than 128 bits";
        number.map(Value::Integer).or_else(|| self.refuse(reason, Value::Absent))
    }

    fn on_integers(&self, left: Value, right: Value, exact: Checked) -> Value {
        or_absent(|| self.in_range(exact(self.integer_in(left)?, self.integer_in(right)?)))
    }

    fn on_numbers(&self, a: Value, b: Value, exact: Checked, real: fn(f64, f64) -> f64) -> Value {
        or_absent(|| match (a, b) {
            (Value::Integer(a), Value::Integer(b)) => self.in_range(exact(a, b)),
            _ => Some(Value::Real(real(self.real_in(a)?, self.real_in(b)?))),
        })
    }

    fn on_divisor(&self, a: Value, b: Value, exact: Checked, real: fn(f64, f64) -> f64) -> Value {
        if b.to_real() == Some(0.0) {
            self.fail("it divides by zero", b);
            return Value::Absent;
        }
        self.on_numbers(a, b, exact, real)
    }

    fn shift(&self, number: Value, count: Value, exact: Checked) -> Value {
        if let (Value::Integer(_), Value::Integer(..=-1)) = (number, count) {
            self.fail("it shifts by {} bits", count);
            return Value::Absent;
        }
        self.on_integers(number, count, exact)
    }

    fn to_integer(&self, number: Value, round: fn(f64) -> f64) -> Value {
        or_absent(|| match number {
            Value::Integer(_) => Some(number),
            Value::Real(real) if real.is_finite() => self.in_range(exact_integer(round(real))),
            Value::Real(_) => self.refuse("{} cannot be converted to an integer", number),
            _ => self.wrong_kind(number),
        })
    }
}

/// Converts a whole number, unless it is outside 128 signed bits.
pub(super) fn exact_integer(whole: f64) -> Option<i128> {
    const LOWEST: f64 = i128::MIN as f64;
    (LOWEST..-LOWEST).contains(&whole).then_some(whole as i128)
}

// The divisor is not zero in any of the following functions.

fn remainder(dividend: i128, divisor: i128) -> i128 {
    match dividend.wrapping_rem(divisor) {
        rest if rest != 0 && (rest < 0) != (divisor < 0) => rest + divisor,
        rest => rest,
    }
}

fn real_remainder(dividend: f64, divisor: f64) -> f64 {
    let rest = dividend % divisor;
    if rest == 0.0 {
        rest.copysign(divisor)
    } else if (rest < 0.0) != (divisor < 0.0) {
        rest + divisor
    } else {
        rest
    }
}

fn floor_quotient(dividend: i128, divisor: i128) -> Option<i128> {
    let was_rounded_up = remainder(dividend, divisor) != dividend.wrapping_rem(divisor);
    dividend.checked_div(divisor)?.checked_sub(was_rounded_up.into())
}

fn nearest_quotient(dividend: i128, divisor: i128) -> Option<i128> {
    let floor = floor_quotient(dividend, divisor)?;
    let below = remainder(dividend, divisor).unsigned_abs();
    let above = divisor.unsigned_abs() - below;
    floor.checked_add((above < below || (above == below && floor % 2 != 0)).into())
}
