meta:
  id: beast_frame
  title: Beast frame
  ks-version: '0.11'
  bit-endian: be
doc: |
  How ADSBee receivers put a UAT message into the Beast format of 1090 MHz receivers. On the line a frame
  starts with `beast_escape` and `beast_uat`. What follows is below, with each `beast_escape` sent twice.
doc-ref: ADSBee's firmware, `beast_utils.cpp`
-constants:
  beast_escape: {value: 0x1a, doc: Opens a frame.}
  beast_uat: {value: 0xec, doc: The frame type of UAT.}
  beast_full_scale: {value: 255, doc: The `signal` of 0 dB.}
seq:
  - id: kind
    type: u1
    doc: What the message is.
  - id: counter_high
    type: b24
    doc: A free-running counter of 12 MHz, which tells no time of day.
  - id: counter_low
    type: b24
    doc: Its low bits.
  - id: signal
    -record: true
    type: u1
    doc: The signal's amplitude. 0 is none.
  - id: message
    -record: true
    size-eos: true
    doc: The payload with its parity.
enums:
  beast_kind:
    0x6c: {id: long_adsb, doc: The letter l.}
    0x73: {id: short_adsb, doc: The letter s.}
    0x75: {id: uplink, doc: The letter u.}
