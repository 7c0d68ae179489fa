//! Speed in knots and track in degrees, from the velocity's components.

fn hundredths(value: f64) -> f64 {
    (value * 100.0 + 0.5).floor() / 100.0
}

pub fn speed_of(north: i32, east: i32) -> f64 {
    hundredths(f64::from(north * north + east * east).sqrt())
}

/// There is none at 0 kt.
pub fn track_of(north: i32, east: i32) -> Option<f64> {
    let degrees = f64::from(east).atan2(f64::from(north)).to_degrees();
    (north != 0 || east != 0).then(|| hundredths(degrees.rem_euclid(360.0)))
}
