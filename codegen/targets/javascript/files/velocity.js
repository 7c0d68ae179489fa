const hundredths = (value) => Math.floor(value * 100 + 0.5) / 100;

exports.speedOf = (north, east) => hundredths(Math.sqrt(north * north + east * east));

exports.trackOf = (north, east) => {
  if (north === 0 && east === 0) return undefined;
  // Adding 0 turns the −0 of a zero component with its sign bit set into 0.
  const degrees = (Math.atan2(east + 0, north) * 180) / Math.PI;
  return hundredths(degrees < 0 ? degrees + 360 : degrees);
};
