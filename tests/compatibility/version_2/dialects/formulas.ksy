meta: {id: acme_formulas, endian: be}
-packet-type: 255
seq:
  - {id: a, -record: true, type: u1}
  - {id: b, -record: true, type: s1}
  - {id: p, -record: true, type: b1}
  - {id: q, -record: true, type: b1}
  - {id: level, -record: true, type: b2, enum: level}
  - {id: raw_step, type: b4}
  - {id: raw_scaled, type: u2}
instances:
  sum: {-record: true, value: a + b * 2 - 0x10}
  negated: {-record: true, value: -(a + 1)}
  quotient: {-record: true, value: a / 7}
  remainder: {-record: true, value: a % 7}
  fraction: {-record: true, value: b.as<f8> / 8}
  scaled: {-record: true, -unit: hPa, value: raw_scaled * 0.25 + 800.0, if: raw_scaled != 0}
  casts: {-record: true, value: a.as<u1> + b.as<s4> + raw_scaled.as<s8> * 1000000}
  bits: {-record: true, value: (a & 0x0f) << 4 | a >> 4}
  inside: {-record: true, value: a > 10 and a <= 200}
  outside: {-record: true, value: b < -5 or b >= 5}
  neither: {-record: true, value: not (p or q)}
  same: {-record: true, value: p == q}
  differs: {-record: true, value: true != p or q == false}
  is_high: {-record: true, value: level == level::high}
  level_number: {-record: true, value: level.to_i + level::high.to_i}
  next_level: {-record: true, value: (level.to_i + 1) % 4, enum: level}
  chosen: {-record: true, value: 'p ? a : q ? b : 0'}
  step: {-record: true, value: '[1, 2, 5, 10, 20][raw_step]', if: raw_step < 5}
  factor: {-record: true, value: '[0.5, 1.5, -2.0, 8.0][level.to_i]'}
  is_odd_level: {-record: true, value: '[false, true, false, true][level.to_i]'}
  constant: {value: 3}
  tripled: {-record: true, value: sum * constant, if: true}
  with_size: {-record: true, value: a + raw_scaled._sizeof}
enums:
  level: {0: low, 1: middle, 2: high}
