meta:
  id: frame
  title: '*/ #error " \u002a\u002f </title><script>alert(1)</script> #read("/x") ]] --]]'
  endian: le
  license: none
doc: "Line one.\n\e[31m\"\"\" ??/\n`touch x` \\
  <img src=x onerror=alert(1)> $x$ @y [z](javascript:1)"
-packet-type: 0
seq:
  - {id: uptime, -record: true, -unit: s, type: u4, doc: "*/ int x; /* \\"}
  - {id: offset, -record: true, -unit: 'Hz */ "%s', type: s2}
  - {id: drift, -record: true, type: s4be}
  - {id: state, -record: class, type: u1, enum: emergency}
  - {id: header, type: header}
  - {id: serial, -record: true, -format: hex, type: u4be}
  - {id: size, type: u1}
  - {id: spare, size: 1}
instances:
  volts: {-record: true, -unit: V, value: size.as<f8> / 10.0, if: size != 0}
  has_volts: {-record: true, value: size != 0}
  kilo_uptime: {-record: true, value: uptime * 1000}
  total: {-record: true, value: header.match + size}
types:
  header:
    seq:
      - {id: has_gain, type: b1}
      - {id: match, -record: true, type: b4}
      - {id: raw, type: b3}
    instances:
      end:
        -record: true
        -unit: dB
        value: '[1.5, 3.0, 12.0, 20.0][raw - 1]'
        if: has_gain and raw >= 1 and raw <= 4
enums:
  emergency: {0: off, 1: self, 2: {id: code_3, doc: '*/'}, 200: on}
