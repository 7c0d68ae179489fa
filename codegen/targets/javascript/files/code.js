// The conversions that the generated writers call.
"use strict";

/** Returns the nearest raw number, or -1 if it is out of range. A tie goes to the even step. */
function code(value, first, step, lowest, highest) {
  const steps = (value - first) / step;
  const below = Math.floor(steps);
  const whole = steps - below === 0.5 ? below + Math.abs(below % 2) : Math.round(steps);
  return whole >= 0 && whole <= highest - lowest ? lowest + whole : -1;
}

/** Returns the length, up to `limit`. A value that is not a string counts as too long. */
function textLength(text, limit) {
  return typeof text === "string" ? Math.min(text.length, limit) : limit;
}

/** Returns -1 for a character that is not in the alphabet. A short text is padded with spaces. */
function characterCode(text, index, alphabet) {
  return alphabet.indexOf(index < text.length ? text[index] : " ");
}

module.exports = { characterCode, code, textLength };
