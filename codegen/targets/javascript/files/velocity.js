const hundredths = (value) => Math.floor(value * 100 + 0.5) / 100;

exports.speedOf = (north, east) => hundredths(Math.sqrt(north * north + east * east));

exports.trackOf = (north, east) => {
  if (north === 0 && east === 0) return undefined;
  // Adding 0 turns the −0 of a zero component with its sign bit set into 0.
  const degrees = (Math.atan2(east + 0, north) * 180) / Math.PI;
  return hundredths(degrees < 0 ? degrees + 360 : degrees);
};

exports.northOf = (speed, track) => speed * Math.cos(track * (Math.PI / 180));

exports.eastOf = (speed, track) => speed * Math.sin(track * (Math.PI / 180));

exports.speedGap = (north, east, speed) => Math.abs(exports.speedOf(north, east) - speed);

/** The shorter way round. At 0 kt it is NaN. */
exports.trackGap = (north, east, track) => {
  const gap = Math.abs(exports.trackOf(north, east) - track);
  return Math.min(gap, 360 - gap);
};
