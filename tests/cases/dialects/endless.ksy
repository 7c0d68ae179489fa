meta: {id: endless, title: Layouts that exceed the limits, endian: be}
-packet-type: 113
seq:
  - {id: kind, type: u1}
  - {id: stalled, size: 0, repeat: eos, if: kind == 1}
  - {id: huge, type: nothing, repeat: expr, repeat-expr: 0xffffffffffff, if: kind == 2}
  - {id: never_last, type: nothing, repeat: until, repeat-until: 'false', if: kind == 3}
  - {id: vast, size: 0x7fffffffffffffff, if: kind == 4}
  - {id: circular, size: loop, if: kind == 5}
  - {id: doubling, type: 'twice(_index == 0 ? "ab" : doubling.last.text)', repeat: expr, repeat-expr: 64, if: kind == 6}
instances:
  loop: {pos: loop, type: u1, if: kind == 5}
types:
  nothing: {}
  twice:
    params:
      - {id: half, type: str}
    instances:
      text: {value: half + half}
