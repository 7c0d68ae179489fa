//! Speed in knots and track in degrees, from the velocity's components.

fn hundredths(value: f64) -> f64 {
    (value * 100.0 + 0.5).floor() / 100.0
}

fn speed(north: f64, east: f64) -> f64 {
    hundredths((north * north + east * east).sqrt())
}

fn track(north: f64, east: f64) -> Option<f64> {
    (north != 0.0 || east != 0.0).then(|| hundredths(east.atan2(north).to_degrees().rem_euclid(360.0)))
}

pub fn speed_of(north: i32, east: i32) -> f64 {
    speed(north.into(), east.into())
}

/// There is none at 0 kt.
pub fn track_of(north: i32, east: i32) -> Option<f64> {
    track(north.into(), east.into())
}

pub(crate) fn north_of(speed: f64, track: f64) -> f64 {
    speed * track.to_radians().cos()
}

pub(crate) fn east_of(speed: f64, track: f64) -> f64 {
    speed * track.to_radians().sin()
}

pub(crate) fn speed_gap(north: f64, east: f64, given: f64) -> f64 {
    (speed(north, east) - given).abs()
}

/// The shorter way round.
pub(crate) fn track_gap(north: f64, east: f64, given: f64) -> f64 {
    track(north, east).map(|derived| (derived - given).abs()).map_or(f64::NAN, |gap| gap.min(360.0 - gap))
}
