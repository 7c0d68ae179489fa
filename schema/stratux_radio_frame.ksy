meta:
  id: stratux_radio_frame
  title: Stratux radio frame
  ks-version: '0.11'
  bit-endian: be
doc: |
  The Stratux v3 radio and SoftRF's UAT module send each reception in this frame, on a serial line at
  2,000,000 baud. On the line, the frame follows the bytes of `radio_magic`. It has no escapes and no
  checksum. The radio does not correct errors, so the message may be damaged, or may be only noise.
doc-ref: Stratux's `lowpower_uat.go`, and SoftRF's `UAT978.h`
-constants:
  radio_magic: {value: [0x0a, 0xb0, 0xcd, 0xe0], doc: The bytes before each frame.}
seq:
  - id: len_message
    -record: true
    type: u2le
    doc: The length of `message`, low byte first. It is 48 for ADS-B, and 552 for an uplink.
  - id: raw_rssi
    type: u1
    doc: The signal strength, in two's complement.
  - id: timestamp
    size: 4
    doc: The radio's own clock, which is not known to be UTC.
  - id: message
    -record: true
    size-eos: true
    doc: >-
      The payload with its parity, in `len_message` bytes. The bytes after the parity of a short ADS-B
      message have no meaning.
instances:
  rssi:
    -record: true
    -unit: dBm
    value: 'raw_rssi.as<s4> - (raw_rssi >= 128 ? 256 : 0).as<s4>'
    doc: The signal strength.
