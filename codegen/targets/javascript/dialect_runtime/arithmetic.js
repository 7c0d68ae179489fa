// Arithmetic with Kaitai's rules: division rounds down, and a remainder has the divisor's sign.
//
// Integers are exact, and a result outside 128 signed bits is an error. If one operand is a real,
// the other is converted to a real.
"use strict";

const { isInteger, isNumber, isText } = require("./kinds");
const { Values } = require("./values");

const INTEGER_BITS = 128;
const MAX_SHIFT = BigInt(INTEGER_BITS);

function fitsIntegerBits(integer) {
  return BigInt.asIntN(INTEGER_BITS, integer) === integer;
}

/** The operands are both integers or both reals. A real zero also gets the divisor's sign. */
function remainderOf(left, right) {
  const remainder = left % right;
  if (remainder === 0) return right < 0 ? -0 : 0;
  return (right < 0 ? remainder > 0 : remainder < 0) ? remainder + right : remainder;
}

function floorQuotientOf(left, right) {
  return (left - remainderOf(left, right)) / right;
}

function nearestQuotientOf(left, right) {
  const below = BigInt(floorQuotientOf(left, right));
  const twice = 2n * remainderOf(left, right);
  if (twice === right) return below + (below & 1n);
  return (right > 0n ? twice > right : twice < right) ? below + 1n : below;
}

function roundHalfToEven(real) {
  const nearest = Math.round(real);
  return nearest - real === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

class Arithmetic extends Values {
  /** Adds two numbers, or joins two texts. */
  add(left, right) {
    if (!isText(left)) return this.#apply((a, b) => a + b, isNumber, left, right);
    return this.are(isText, right) && this.ok() ? this.counted(left + right) : undefined;
  }

  subtract(left, right) {
    return this.#apply((a, b) => a - b, isNumber, left, right);
  }

  multiply(left, right) {
    return this.#apply((a, b) => a * b, isNumber, left, right);
  }

  divide(left, right) {
    return this.#divide((a, b) => (isInteger(a) ? floorQuotientOf(a, b) : a / b), left, right);
  }

  modulo(left, right) {
    return this.#divide(remainderOf, left, right);
  }

  /** Returns the integer nearest to `left / right`. A tie goes to the even one. */
  quotient(left, right) {
    if (isInteger(left) && isInteger(right)) return this.#divide(nearestQuotientOf, left, right);
    return this.#toInteger(roundHalfToEven, this.divide(left, right));
  }

  floor(number) {
    return this.#toInteger(Math.floor, number);
  }

  truncate(number) {
    return this.#toInteger(Math.trunc, number);
  }

  bitAnd(left, right) {
    return this.#apply((a, b) => a & b, isInteger, left, right);
  }

  bitOr(left, right) {
    return this.#apply((a, b) => a | b, isInteger, left, right);
  }

  bitXor(left, right) {
    return this.#apply((a, b) => a ^ b, isInteger, left, right);
  }

  shiftLeft(left, right) {
    return this.#shift((a, b) => a << b, left, right);
  }

  shiftRight(left, right) {
    return this.#shift((a, b) => a >> b, left, right);
  }

  inRange(integer) {
    return fitsIntegerBits(integer) ? integer : this.fail(`an integer in it needs more than ${INTEGER_BITS} bits`);
  }

  #apply(operation, isKind, left, right) {
    if (!this.are(isKind, left, right)) return undefined;
    if (isInteger(left) && isInteger(right)) return this.inRange(operation(left, right));
    return operation(Number(left), Number(right));
  }

  #divide(operation, left, right) {
    if (right === 0 || right === 0n) return this.fail("it divides by zero");
    return this.#apply(operation, isNumber, left, right);
  }

  /** A count above 128 gives the same result as 128. */
  #shift(operation, left, count) {
    if (!this.are(isInteger, left, count)) return undefined;
    if (count < 0n) return this.fail("it shifts by {} bits", count);
    return this.inRange(operation(left, count < MAX_SHIFT ? count : MAX_SHIFT));
  }

  #toInteger(round, number) {
    if (!this.are(isNumber, number)) return undefined;
    if (isInteger(number)) return number;
    if (!Number.isFinite(number)) return this.fail("{} cannot be converted to an integer", number);
    return this.inRange(BigInt(round(number)));
  }
}

module.exports = { Arithmetic, fitsIntegerBits };
