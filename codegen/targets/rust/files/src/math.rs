//! The floating-point functions that `core` lacks, for the arguments that velocities give.

use core::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};

/// Returns a square root by Newton's method, with an error of at most one in the last place.
pub(crate) fn sqrt(value: f64) -> f64 {
    if value == 0.0 {
        return 0.0;
    }
    // Halving the exponent gives an estimate within 7%, and each step doubles its correct digits.
    let estimate = f64::from_bits((value.to_bits() + 1.0_f64.to_bits()) / 2);
    (0..4).fold(estimate, |root, _| 0.5 * (root + value / root))
}

/// Returns the angle of a point other than the origin, to within a few units in the last place.
pub(crate) fn atan2(y: f64, x: f64) -> f64 {
    let (height, width) = (y.max(-y), x.max(-x));
    let acute =
        if height <= width { atan(height / width) } else { FRAC_PI_2 - atan(width / height) };
    let angle = if x < 0.0 { PI - acute } else { acute };
    if y < 0.0 {
        -angle
    } else {
        angle
    }
}

/// Returns the arctangent of a ratio from 0 to 1. The series converges quickly only near 0.
fn atan(ratio: f64) -> f64 {
    let (base, x) =
        if ratio > 0.42 { (FRAC_PI_4, (ratio - 1.0) / (ratio + 1.0)) } else { (0.0, ratio) };
    base + x * (0..20).rev().fold(0.0, |sum, n| 1.0 / f64::from(2 * n + 1) - x * x * sum)
}

/// Returns the sine of an angle from 0 to 2π.
pub(crate) fn sin(angle: f64) -> f64 {
    taylor_series(angle, 1).times(angle).0
}

/// Returns the cosine of an angle from 0 to 2π.
pub(crate) fn cos(angle: f64) -> f64 {
    taylor_series(angle, 0).0
}

/// Sums the series of cos x for `shift` 0, or of sin x / x for `shift` 1.
///
/// The last bit matters: at a track of 60°, it decides which way half a knot is rounded.
fn taylor_series(x: f64, shift: u32) -> Wide {
    (1..=26).rev().fold(Wide(1.0, 0.0), |sum, n| {
        let divisor = f64::from((2 * n + shift) * (2 * n + shift - 1));
        sum.times(x).times(-x).over(divisor).plus(1.0)
    })
}

/// A double-double number: a rounded value, and the error of that rounding.
#[derive(Clone, Copy)]
struct Wide(f64, f64);

impl Wide {
    /// Knuth's exact sum.
    fn sum(a: f64, b: f64) -> Self {
        let sum = a + b;
        let part = sum - a;
        Self(sum, (a - (sum - part)) + (b - part))
    }

    /// Dekker's exact product, which splits each factor into two halves of 26 bits.
    fn product(a: f64, b: f64) -> Self {
        let [(a_high, a_low), (b_high, b_low)] = [a, b].map(|factor| {
            let scaled = factor * f64::from((1 << 27) + 1);
            let high = scaled - (scaled - factor);
            (high, factor - high)
        });
        Self(a * b, a_high * b_high - a * b + a_high * b_low + a_low * b_high + a_low * b_low)
    }

    fn plus(self, term: f64) -> Self {
        let Self(sum, error) = Self::sum(self.0, term);
        Self::sum(sum, error + self.1)
    }

    fn times(self, factor: f64) -> Self {
        let Self(product, error) = Self::product(self.0, factor);
        Self::sum(product, error + self.1 * factor)
    }

    fn over(self, divisor: f64) -> Self {
        let quotient = self.0 / divisor;
        let Self(product, error) = Self::product(quotient, divisor);
        Self::sum(quotient, (self.0 - product - error + self.1) / divisor)
    }
}
