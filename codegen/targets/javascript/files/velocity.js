// Converts between north and east velocities in knots, and a speed with a track in degrees.
"use strict";

const hundredths = (value) => Math.floor(value * 100 + 0.5) / 100;

const speedOf = (north, east) => hundredths(Math.sqrt(north * north + east * east));

/** Returns undefined at 0 kt, where there is no direction. */
function trackOf(north, east) {
  if (north === 0 && east === 0) return undefined;
  // Adding 0 turns the -0 of a zero component with its sign bit set into 0.
  const degrees = (Math.atan2(east + 0, north) * 180) / Math.PI;
  return hundredths(degrees < 0 ? degrees + 360 : degrees);
}

const northOf = (speed, track) => speed * Math.cos(track * (Math.PI / 180));

const eastOf = (speed, track) => speed * Math.sin(track * (Math.PI / 180));

const speedGap = (north, east, speed) => Math.abs(speedOf(north, east) - speed);

/** Returns the smaller angle between the velocity and the track, or NaN at 0 kt. */
function trackGap(north, east, track) {
  const gap = Math.abs((trackOf(north, east) ?? NaN) - track);
  return Math.min(gap, 360 - gap);
}

module.exports = { eastOf, northOf, speedGap, speedOf, trackGap, trackOf };
