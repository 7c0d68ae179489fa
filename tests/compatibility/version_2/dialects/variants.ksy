meta: {id: acme_variants, title: Types and conditional fields, endian: be}
-packet-type: 7
seq:
  - {id: variant, -record: true, type: b2, enum: variant}
  - {id: doubled, -record: true, type: b1}
  - {id: reserved, type: b5}
  - {id: radio, type: 'radio(doubled, 10, 100000)', if: variant == variant::radio}
  - {id: power, type: power, if: variant == variant::power}
  - {id: unused, size: 3, if: variant.to_i >= 2}
  - {id: tail, type: outer}
  # One key has two sources that exclude each other.
  - {id: short_count, -record: count, type: u1, if: not doubled}
  - {id: long_count, -record: count, type: u2, if: doubled}
instances:
  depth: {-record: true, value: tail.middle_value + 1}
types:
  radio:
    doc: A type with parameters.
    doc-ref: Acme manual
    -title: Radio
    params:
      - {id: is_doubled, type: bool}
      - {id: gain_offset, type: s4}
      - {id: base, type: s8}
    seq:
      - {id: raw_gain, type: u1}
      - {id: channel, type: u2}
    instances:
      gain: {-record: true, -unit: dB, value: 'raw_gain * (is_doubled ? 2 : 1) - gain_offset'}
      frequency: {-record: true, -unit: kHz, value: base + channel * 25}
  power:
    seq:
      - {id: supply, -record: true, type: b2}
      # The place of `load` depends on `supply`.
      - {id: charge, -record: true, -unit: '%', type: b6, if: supply != 0}
      - {id: load, -record: true, type: b16}
      - {id: spare, type: b6, if: supply == 0}
  outer:
    seq:
      - {id: middle, type: middle}
    instances:
      middle_value: {value: middle.inner_value}
  middle:
    seq:
      - {id: inner, type: inner}
    instances:
      inner_value: {value: inner.deepest}
  inner:
    seq:
      - {id: deepest, -record: true, type: u1}
enums:
  variant: {0: radio, 1: power}
