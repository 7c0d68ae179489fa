meta: {id: language, title: Much of the Kaitai language, endian: le, encoding: UTF-8}
-packet-type: 112
seq:
  - {id: largest, type: u8}
  - {id: smallest, type: s8be}
  - {id: low_bits, type: b3le}
  - {id: wide_bits, type: b61le}
  - {id: level, type: u8, enum: level}
  - {id: drift, type: s2, enum: drift}
  - {id: ratio, type: f8}
  - {id: name, type: strz}
  - {id: town, type: str, size: 6, pad-right: 0x20, encoding: ISO-8859-1}
  - {id: digits, type: str, terminator: 0x2c, encoding: ASCII}
  - {id: num_items, type: u1}
  - {id: items, type: item(_index), repeat: expr, repeat-expr: num_items}
  - {id: alignment, size: (4 - _io.pos) % 4}
  - {id: rest, type: u2, repeat: eos}
instances:
  first_byte: {pos: 0, type: u1}
  past_the_end: {pos: 2000, type: u1}
  halved: {value: smallest / 2 - 1}
  remainder: {value: -7 % 3}
  quotient: {value: -7 / 2}
  turn: {value: ratio % 360}
  scaled: {value: largest * 1000 / 1024}
  difference: {value: largest - wide_bits * 9}
  masked: {value: ~largest & 0xff | 1 << 62 ^ smallest >> 60 & 7}
  too_large: {value: largest * largest * 4}
  truncated: {value: (ratio * -1).to_i}
  greeting: {value: 'f"{name.reverse}, {name.length}: " + town.substring(1, 3) + "\u00e9\"*/"'}
  number: {value: digits.to_i + digits.to_i(16)}
  is_sorted: {value: 'name < town and [1, 2] < [1, 3] and rest.max >= rest.min'}
  text: {value: '[0x41, 0x42].to_s("ASCII") + largest.to_s'}
  pair: {value: '[num_items, first_byte]'}
  weights: {value: '[1.5, 2, rest.last]'}
  last_item: {value: items.last, if: num_items > 0}
  item_size: {value: sizeof<point> + level._sizeof}
types:
  item:
    params:
      - {id: position, type: s4}
    seq:
      - {id: kind, type: u1}
      - {id: len_value, type: u1}
      - id: value
        size: len_value
        type:
          switch-on: kind
          cases: {1: point, 2: str}
      - id: extra
        type:
          switch-on: kind
          cases: {1: u8, 2: s1, 3: f4}
    instances:
      rank: {value: _parent.num_items - position}
      x: {value: value.as<point>.x, if: kind == 1}
  point:
    seq:
      - {id: x, type: s1}
      - {id: y_1, type: b4}
      - {id: y1, type: b4, valid: {max: 9}}
enums:
  level: {0: low, 0xffffffffffffffff: highest}
  drift: {-1: behind, 1: ahead}
