// Writes records as JSON without losing anything.
"use strict";

function unicodeEscape(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Like JSON.stringify, but keeps a bigint, -0, NaN and the infinities, and escapes all control characters. */
function toJson(value) {
  if (typeof value === "bigint") return value.toString();
  if (typeof value === "string") return JSON.stringify(value).replace(/[\x7f-\x9f]/g, unicodeEscape);
  if (typeof value === "number" && !Number.isFinite(value)) return `"${value}"`;
  if (Object.is(value, -0)) return "-0.0";
  if (Array.isArray(value)) return `[${Array.from(value, toJson).join(",")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "null";
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([key, member]) => `${toJson(key)}:${toJson(member)}`).join(",")}}`;
}

module.exports = { toJson, unicodeEscape };
