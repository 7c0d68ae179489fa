/** The nearest raw number, or -1. Half a step goes to the even number of steps. */
exports.code = (value, first, step, lowest, highest) => {
  const steps = (value - first) / step;
  const below = Math.floor(steps);
  const whole = steps - below === 0.5 ? below + Math.abs(below % 2) : Math.round(steps);
  return whole >= 0 && whole <= highest - lowest ? lowest + whole : -1;
};
