meta:
  id: gdl90_message
  title: GDL 90 message
  ks-version: '0.11'
  bit-endian: be
doc: |
  One message between its flags, with the escapes undone and without its CRC. On the line, a flag or
  an escape in the data is sent as an escape and the byte XOR `escape_mask`.

  The CRC follows the message, low byte first. It starts at 0, and for each byte becomes
  `table[crc >> 8] ^ (crc << 8) ^ byte` in 16 bits, with the usual table of the polynomial `0x1021`.
doc-ref: Garmin GDL 90 specification, revision A (560-1058-00), section 2.2
-constants:
  escape_mask: {value: 0x20, doc: What the byte after an escape is XORed with.}
  len_crc: {value: 2, unit: bytes, doc: The length of the CRC.}
seq:
  - id: message_id
    -record: true
    type: u1
    doc: What the message is.
  - id: heartbeat
    type: heartbeat
    if: message_id == message_kind::heartbeat.to_i
    doc: Sent at each UTC second.
  - id: passed_through
    type: passed_through(len_payload)
    if: len_payload != 0
    doc: A UAT message.
  - id: rest
    -record: true
    size-eos: true
    doc: The data of any other message.
instances:
  len_payload:
    value: >-
      (message_id == message_kind::uplink.to_i ? 432
      : message_id == message_kind::short_adsb.to_i ? 18
      : message_id == message_kind::long_adsb.to_i ? 34 : 0).as<s4>
    doc: The length of the UAT payload, or 0 when there is none.
types:
  heartbeat:
    -title: Heartbeat
    doc: Gives the whole second for the messages that follow.
    doc-ref: Garmin GDL 90 specification, revision A, section 3.1
    seq:
      - id: status_1
        type: b7
        doc: Status flags of the device.
      - id: initialized
        type: b1
        doc: Always set.
      - id: seconds_high
        type: b1
        doc: Bit 16 of the time.
      - id: status_2
        type: b6
        doc: More status flags.
      - id: utc_valid
        -record: true
        type: b1
        doc: Whether the time is UTC.
      - id: seconds_low
        type: u2le
        doc: Bits 15 to 0 of the time, low byte first.
      - id: num_uplinks
        type: b5
        doc: Uplinks received in the past second.
      - id: reserved
        type: b1
        doc: Reserved.
      - id: num_adsb
        type: b10
        doc: ADS-B messages received in the past second.
    instances:
      seconds:
        -record: true
        -unit: s
        value: 'seconds_low.as<s4> + (seconds_high ? 0x10000 : 0).as<s4>'
        doc: Seconds since UTC midnight.
  passed_through:
    -title: Passed-through message
    doc: An uplink or ADS-B message as it was received.
    doc-ref: Garmin GDL 90 specification, revision A, sections 3.3 and 3.6
    params:
      - id: len_payload
        type: s4
    seq:
      - id: raw_tor
        type: b24le
        doc: The time of reception in units of 80 ns, low byte first. `FFFFFF` is none.
      - id: payload
        -record: true
        size: len_payload
        doc: The UAT payload.
    instances:
      nanoseconds:
        -record: true
        -unit: ns
        value: raw_tor.as<s4> * 80
        if: raw_tor != 0xffffff
        doc: The time of reception after the heartbeat's second.
enums:
  message_kind:
    0: heartbeat
    2: initialization
    7: uplink
    9: height_above_terrain
    10: ownship_report
    11: ownship_geometric_altitude
    20: traffic_report
    30: short_adsb
    31: long_adsb
  delimiter:
    0x7d: {id: escape, doc: Makes the next byte data.}
    0x7e: {id: flag, doc: Opens and closes a message.}
