meta: {id: vendor_formulas, title: Raw fields that only formulas show, endian: le}
-packet-type: 110
seq:
  - {id: magic, contents: [0x55, AC]}
  - {id: flags, type: u1}
  - {id: year_bcd, type: u1}
  - {id: clock, type: u4}
  - {id: whole_degrees, type: u1}
  - {id: minutes, type: u2}
  - {id: is_falling, type: b1}
  - {id: is_coarse, type: b1}
  - {id: magnitude, type: b14}
  - {id: count_high, type: u1}
  - {id: count_low, type: u2}
  - {id: exponent, type: b3}
  - {id: mantissa, type: b5}
  - {id: microseconds, type: u8}
  - {id: radians, type: f4}
  - {id: raw_supply, type: u2, if: flags & 0x80 != 0}
instances:
  has_fix: {-record: true, value: flags & 1 != 0}
  fix_kind: {-record: true, value: (flags >> 1) & 3, enum: fix_kind}
  baud: {-record: true, value: '[9600, 38400, 115200, 921600][(flags & 0x18) >> 3]'}
  port: {-record: true, value: '(flags & 0x20) == 0 ? "usb" : "serial"'}
  clock_year: {-record: true, value: 2000 + (year_bcd >> 4) * 10 + (year_bcd & 15)}
  clock_hour: {-record: true, value: clock / 10000}
  clock_minute: {-record: true, value: clock / 100 % 100}
  clock_second: {-record: true, value: clock % 100}
  bearing: {-record: true, value: whole_degrees + minutes / 6000.0}
  climb: {-record: true, -unit: ft/min, value: '(is_falling ? -1 : 1) * magnitude * (is_coarse ? 64 : 1)'}
  frame_count: {-record: true, value: count_high << 16 | count_low}
  timeout: {-record: true, value: mantissa << exponent}
  started: {-record: true, value: microseconds, if: microseconds != 0xffffffffffffffff}
  tilt: {-record: true, value: radians * 2.0}
  supply: {-record: true, -unit: V, value: raw_supply / 1000.0, if: flags & 0x80 != 0}
enums:
  fix_kind: {0: none, 1: flat, 2: full}
