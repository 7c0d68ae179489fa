meta:
  id: acme_sensors
  title: Every kind of number, and every key that only documents
  ks-version: '0.11'
  license: CC0-1.0
  application: Acme receiver
  file-extension: acme
  encoding: UTF-8
  tags: [aviation]
  xref: {wikidata: Q1}
  endian: le
  bit-endian: be
doc: A made-up payload.
doc-ref: [Acme manual, Acme errata]
-title: Sensors
-packet-type: 6
seq:
  - {id: locked, -record: true, type: b1, doc: A flag., doc-ref: Acme manual, -orig-id: LOCKED}
  - {id: side, -record: true, type: b1, enum: side, -title: The side}
  - {id: source, -record: clock_source, type: b3, enum: source}
  - {id: unmarked, -record: false, type: b2}
  # The next field has whole bytes, so one bit is skipped.
  - {id: byte, -record: true, type: u1}
  - {id: word, -record: true, -unit: mV, type: u2}
  - {id: long, -record: true, type: u4}
  - {id: signed_byte, -record: true, -unit: °C, type: s1}
  - {id: signed_word, -record: true, type: s2}
  - {id: signed_long, -record: true, type: s4}
  - {id: big_word, -record: true, type: u2be}
  - {id: big_long, -record: true, type: u4be}
  - {id: big_signed_word, -record: true, type: s2be}
  - {id: big_signed_long, -record: true, type: s4be}
  - {id: little_word, -record: true, -format: hex, type: u2le}
  - {id: little_long, -record: true, -format: hex, type: u4le}
  - {id: little_signed_word, -record: true, type: s2le}
  - {id: little_signed_long, -record: true, type: s4le}
  - {id: nibble, -record: true, type: b4be}
  - {id: wide_bits, -record: true, type: b32}
  - {id: hex_bits, -record: true, -format: hex, type: b12}
  - {id: padding, size: 2}
  - {id: nothing, size: 0}
  - {id: mode, -record: true, type: u1, enum: mode}
  # A built-in key has the same name and type.
  - {id: nic, -record: true, type: b4}
  - {id: rest, size-eos: true}
enums:
  side: {0: left, 1: right}
  source: {0: none, 1: gps, 2: {id: network, doc: A time server.}}
  mode: {0: off, 1: on, 2: yes, 3: no, 0xff: failed}
