/** The nearest raw number, or -1. Half a step goes to the even number of steps. */
exports.code = (value, first, step, lowest, highest) => {
  const steps = (value - first) / step;
  const below = Math.floor(steps);
  const whole = steps - below === 0.5 ? below + Math.abs(below % 2) : Math.round(steps);
  return whole >= 0 && whole <= highest - lowest ? lowest + whole : -1;
};

/** A value that is not a string is too long for every field. */
exports.textLength = (text) => (typeof text === "string" ? text.length : Infinity);

/** Returns -1 for a character that is not in the alphabet. Spaces pad a short text. */
exports.characterCode = (text, index, alphabet) => alphabet.indexOf(text[index] ?? " ");
