//! Conversions between a velocity's components and its speed and track.

#[cfg(not(feature = "std"))]
use crate::math::{atan2, cos, sin, sqrt};
#[cfg(feature = "std")]
use std_math::{atan2, cos, sin, sqrt};

#[cfg(feature = "std")]
mod std_math {
    pub fn atan2(y: f64, x: f64) -> f64 {
        y.atan2(x)
    }

    pub fn cos(angle: f64) -> f64 {
        angle.cos()
    }

    pub fn sin(angle: f64) -> f64 {
        angle.sin()
    }

    pub fn sqrt(value: f64) -> f64 {
        value.sqrt()
    }
}

/// Rounds a value that is not negative to two decimals.
fn hundredths(value: f64) -> f64 {
    (value * 100.0 + 0.5) as i64 as f64 / 100.0
}

fn distance(one: f64, other: f64) -> f64 {
    (one - other).max(other - one)
}

fn speed(north: f64, east: f64) -> f64 {
    hundredths(sqrt(north * north + east * east))
}

fn track(north: f64, east: f64) -> Option<f64> {
    (north != 0.0 || east != 0.0).then(|| {
        let degrees = atan2(east, north).to_degrees();
        hundredths(if degrees < 0.0 { degrees + 360.0 } else { degrees })
    })
}

/// Returns the speed in knots, to two decimals, for components in knots.
pub fn speed_of(north: i32, east: i32) -> f64 {
    speed(north.into(), east.into())
}

/// Returns the track in degrees from true north, to two decimals. There is no track at 0 kt.
pub fn track_of(north: i32, east: i32) -> Option<f64> {
    track(north.into(), east.into())
}

pub(crate) fn north_of(speed: f64, track: f64) -> f64 {
    speed * cos(track.to_radians())
}

pub(crate) fn east_of(speed: f64, track: f64) -> f64 {
    speed * sin(track.to_radians())
}

pub(crate) fn speed_gap(north: f64, east: f64, given: f64) -> f64 {
    distance(speed(north, east), given)
}

/// Returns the smaller angle between the two tracks, or NaN if the components give no track.
pub(crate) fn track_gap(north: f64, east: f64, given: f64) -> f64 {
    let gap = track(north, east).map(|derived| distance(derived, given));
    gap.map_or(f64::NAN, |gap| gap.min(360.0 - gap))
}
