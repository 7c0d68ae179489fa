//! Compares the kit's own floating-point functions with those of `std`, for every velocity that a
//! message can hold. Prints the number of velocities read and written, and the differences.

#![allow(dead_code)] // Only part of the two modules is called.

// The test copies this file into the kit's folder. No feature is set, so `velocity` uses `math`.
#[path = "src/math.rs"]
mod math;
#[path = "src/velocity.rs"]
mod velocity;

fn hundredths(value: f64) -> f64 {
    (value * 100.0 + 0.5).floor() / 100.0
}

fn reads_like_std(north: i32, east: i32) -> bool {
    let (x, y) = (f64::from(north), f64::from(east));
    let track = hundredths(y.atan2(x).to_degrees().rem_euclid(360.0));
    velocity::speed_of(north, east) == hundredths((x * x + y * y).sqrt())
        && velocity::track_of(north, east) == (north != 0 || east != 0).then_some(track)
}

fn main() {
    let (mut read, mut written, mut differences) = (0, 0, 0);
    for step in [1, 4] {
        for north in -1022..=1022 {
            for east in -1022..=1022 {
                read += 1;
                differences += u32::from(!reads_like_std(step * north, step * east));
            }
        }
    }
    // A writer rounds each component to whole knots.
    for track in (0..36_000).map(|count| f64::from(count) / 100.0) {
        let (sin, cos) = (track.to_radians().sin(), track.to_radians().cos());
        let pairs = [(velocity::north_of(1.0, track), cos), (velocity::east_of(1.0, track), sin)];
        for (ours, theirs) in pairs {
            written += 1;
            let differs =
                |speed: f64| (speed * ours).round_ties_even() != (speed * theirs).round_ties_even();
            differences += u32::from(ours != theirs && (0..6000).map(f64::from).any(differs));
        }
    }
    println!("{read} {written} {differences}");
}
