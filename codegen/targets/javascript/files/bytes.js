// Helpers for byte arrays.
"use strict";

const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

/** Also accepts a Uint8Array of another realm, such as an iframe or a test runner's sandbox. */
function isBytes(value) {
  return value instanceof Uint8Array || value?.[Symbol.toStringTag] === "Uint8Array";
}

/** Formats an unsigned number that fits in `digits` hexadecimal digits. */
function hexOf(number, digits) {
  if (digits % 2 !== 0 || digits > 8) return number.toString(16).padStart(digits, "0");
  let text = "";
  for (let shift = 4 * digits - 8; shift >= 0; shift -= 8) text += HEX_PAIRS[(number >> shift) & 0xff];
  return text;
}

function hexOfBytes(bytes) {
  let text = "";
  for (let at = 0; at < bytes.length; at++) text += HEX_PAIRS[bytes[at]];
  return text;
}

module.exports = { hexOf, hexOfBytes, isBytes };
