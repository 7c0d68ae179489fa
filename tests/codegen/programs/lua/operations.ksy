meta: {id: operations, title: Every operation on extreme operands, endian: be}
-packet-type: 250
seq:
  - {id: a, type: s8}
  - {id: b, type: s8}
  - {id: x, type: f8}
  - {id: y, type: f8}
  - {id: raw, size-eos: true}
instances:
  sum: {value: a + b}
  difference: {value: a - b}
  product: {value: (a * b).to_s}
  cube: {value: (a * b * b).to_s}
  quotient: {value: a / b}
  remainder: {value: a % b}
  wide_quotient: {value: ((a * a - 3) / b).to_s}
  wide_remainder: {value: (a * b % (b * 77777 + 1)).to_s}
  bitwise: {value: 'f"{a & b} {a | b} {a ^ b} {a * a ^ ~b}"'}
  left: {value: (a << b % 130).to_s}
  right: {value: (a * a * -1 >> b).to_s}
  # The difference shows whether the conversion to a double is rounded correctly.
  rounding: {value: ((a * b * 1.0).to_i - a * b).to_s}
  order: {value: '[a < b, a == b, a < x, a == x, a * 1.0 == a, x <= y, x == y]'}
  reals: {value: '[x + a, x - y, x * y, x * -0.0, y * 1.5e300]'}
  real_quotient: {value: x / y}
  real_remainder: {value: x % y}
  truncated: {value: x.to_i.to_s}
  single: {pos: 16, type: f4}
  tiny_single: {pos: 4, type: f4}
  small_real: {pos: 16, type: f8, valid: {min: 1, max: 2}}
  text: {value: raw.to_s("UTF-8")}
  latin: {value: raw.to_s("ISO-8859-1")}
  ascii: {value: raw.to_s("ASCII")}
  as_latin: {value: text.to_b("ISO-8859-1")}
  sliced: {value: 'latin.substring(b, a) + latin.reverse + latin.length.to_s'}
  number: {value: text.to_i(36).to_s}
  is_less: {value: latin < "a"}
  byte: {value: 'raw[b]'}
  index: {value: raw.index_of(a)}
