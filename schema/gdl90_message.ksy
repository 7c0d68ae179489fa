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
  position_valid_flag: {value: 0x40, doc: In a heartbeat's `status_1` it says that the ownship has a position.}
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
    doc: The data of any other message. After an ADS-B message, Stratux puts zeros here.
instances:
  report:
    -record: true
    pos: message_id._sizeof
    size-eos: true
    type: traffic_report
    if: message_id == message_kind::ownship_report.to_i or message_id == message_kind::traffic_report.to_i
    doc: The data as the state of an aircraft.
  altitude:
    pos: message_id._sizeof
    size-eos: true
    type: geometric_altitude
    if: message_id == message_kind::ownship_geometric_altitude.to_i
    doc: The data as the ownship's geometric altitude.
  identification:
    pos: message_id._sizeof
    size-eos: true
    type: identification
    if: message_id == message_kind::foreflight_extension.to_i and rest.size >= 38
    doc: The data as the device's identification. The other messages with this ID are shorter.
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
        doc: >-
          The time of reception in units of 80 ns, low byte first. `FFFFFF` is none. So is 0, which some
          devices always send: no UAT message can arrive then.
      - id: payload
        -record: true
        size: len_payload
        doc: The UAT payload.
    instances:
      nanoseconds:
        -record: true
        -unit: ns
        value: raw_tor.as<s4> * 80
        if: raw_tor != 0xffffff and raw_tor != 0
        doc: The time of reception after the heartbeat's second.
  traffic_report:
    -class: TrafficReport
    -title: Traffic or ownship report
    doc: An aircraft's state, as values and without a UAT payload. It holds for the last heartbeat's second.
    doc-ref: Garmin GDL 90 specification, revision A, section 3.5.1
    -derived:
      - key: callsign
        by: ascii_word
        from: [raw_callsign]
        type: str
        doc: The callsign, without what fills it up.
    seq:
      - id: alert_status
        -write: '_given.traffic_alert ? _record.traffic_alert : 0'
        type: b4
        doc: 1 is a traffic alert, and higher values are reserved.
      - id: address_type
        type: b4
        doc: From 0 to 5 as the address qualifier of ADS-B.
      - id: address
        -record: true
        -format: hex
        type: b24
        doc: The aircraft's address.
      - id: raw_latitude
        type: b24
        doc: Latitude in two's complement.
      - id: raw_longitude
        type: b24
        doc: Longitude in two's complement.
      - id: raw_altitude
        -defaults: [0xfff]
        type: b12
        doc: Pressure altitude.
      - id: is_airborne
        -write: not _given.on_ground
        type: b1
        doc: Whether the aircraft is in the air.
      - id: extrapolated
        -record: true
        type: b1
        doc: Whether the state is worked out from an earlier one.
      - id: angle_kind
        -write: '_given.true_track ? 1 : _given.magnetic_heading ? 2 : _given.true_heading ? 3 : 0'
        type: b2
        doc: 0 is no angle, 1 a true track, 2 a magnetic and 3 a true heading.
      - id: nic
        -record: true
        type: b4
        doc: Navigation integrity category.
      - id: nac_p
        -record: true
        type: b4
        doc: Navigation accuracy category for position.
      - id: raw_speed
        -defaults: [0xfff]
        type: b12
        doc: Speed. `FFE` means 4,094 kt or more.
      - id: raw_climb
        -defaults: [0x800]
        type: b12
        doc: Rate of climb in two's complement. `1FE` and `E02` mean beyond ±32,576 ft/min.
      - id: raw_angle
        type: b8
        doc: Track or heading.
      - id: category_code
        type: b8
        doc: The emitter category, as in ADS-B.
      - id: raw_callsign
        size: 8
        doc: ASCII, filled with spaces. Devices also send lower case, and fill with zeros.
      - id: emergency_code
        type: b4
        doc: Emergency or priority status, as in ADS-B.
      - id: reserved
        type: b4
        doc: Reserved.
    instances:
      traffic_alert:
        -record: true
        value: alert_status == 1
        if: alert_status <= 1
        doc: Whether the device warns of this aircraft.
      address_qualifier:
        -record: true
        -names: address_qualifier
        value: address_type.as<s4>
        if: address_type <= 5
        doc: What kind of sender this is, and what kind of address.
      has_position:
        value: raw_latitude != 0 or raw_longitude != 0 or nic != 0
        doc: Whether latitude and longitude have values.
      latitude:
        -record: true
        -unit: degrees
        value: >-
          (raw_latitude.as<s4> - (raw_latitude >= 0x800000 ? 0x1000000 : 0).as<s4>).as<f8>
          * 180.0 / 8388608.0
        if: has_position
        doc: Latitude, north positive.
      longitude:
        -record: true
        -unit: degrees
        value: >-
          (raw_longitude.as<s4> - (raw_longitude >= 0x800000 ? 0x1000000 : 0).as<s4>).as<f8>
          * 180.0 / 8388608.0
        if: has_position
        doc: Longitude, east positive.
      pressure_altitude:
        -record: true
        -unit: ft
        value: raw_altitude.as<s4> * 25 - 1000
        if: raw_altitude != 0xfff
        doc: Pressure altitude.
      airground_state:
        -record: true
        -names: airground_state
        value: '(is_airborne ? 0 : 2).as<s4>'
        doc: Whether the aircraft is in the air or on the ground.
      ground_speed:
        -record: true
        -unit: kt
        value: raw_speed.as<f8>
        if: raw_speed != 0xfff
        doc: Speed over the ground.
      vertical_velocity:
        -record: true
        -unit: ft/min
        value: '(raw_climb.as<s4> - (raw_climb > 0x800 ? 0x1000 : 0).as<s4>) * 64'
        if: raw_climb != 0x800
        doc: Rate of climb, from a source that is not told.
      angle:
        value: raw_angle.as<f8> * 360.0 / 256.0
        doc: The angle in degrees, of whatever kind.
      true_track:
        -record: true
        -unit: degrees
        value: angle
        if: angle_kind == 1
        doc: Direction of travel, from true north.
      magnetic_heading:
        -record: true
        -unit: degrees
        value: angle
        if: angle_kind == 2
        doc: Heading from magnetic north.
      true_heading:
        -record: true
        -unit: degrees
        value: angle
        if: angle_kind == 3
        doc: Heading from true north.
      emitter_category:
        -record: true
        -names: emitter_category
        value: category_code.as<s4>
        if: category_code < 40
        doc: What kind of aircraft, vehicle or obstacle this is.
      emergency:
        -record: true
        -names: emergency
        value: emergency_code.as<s4>
        if: emergency_code < 7
        doc: Emergency or priority status.
  geometric_altitude:
    -title: Ownship geometric altitude
    doc: >-
      The height above the WGS 84 ellipsoid, unless the device's identification declares mean sea
      level. It follows the ownship report of its second.
    doc-ref: Garmin GDL 90 specification, revision A, section 3.8
    seq:
      - id: raw_altitude
        type: b16
        doc: The height in two's complement.
      - id: has_warning
        type: b1
        doc: Whether the position has an alarm, or cannot be checked.
      - id: figure_of_merit
        -write: 0x7fff
        type: b15
        doc: The vertical error in metres.
    instances:
      geometric_altitude:
        -record: true
        -unit: ft
        value: '(raw_altitude.as<s4> - (raw_altitude >= 0x8000 ? 0x10000 : 0).as<s4>) * 5'
        doc: Geometric altitude.
  identification:
    -title: Device identification
    doc: An extension by ForeFlight, in which a device gives its name and capabilities.
    doc-ref: ForeFlight GDL 90 extended specification, ID message (https://www.foreflight.com/connect/spec/)
    seq:
      - id: sub_id
        type: b8
        doc: 0 for this message.
      - id: version
        type: b8
        doc: The version of the layout, which is 1.
      - id: serial_number
        size: 8
        doc: The device's serial number.
      - id: short_name
        size: 8
        doc: The device's name, in UTF-8.
      - id: long_name
        size: 16
        doc: A longer name, in UTF-8.
      - id: other_capabilities
        type: b31
        doc: Bits 31 to 1 of the capabilities.
      - id: msl_flag
        type: b1
        doc: Bit 0 of the capabilities.
    instances:
      altitude_is_msl:
        -record: true
        value: msl_flag
        if: sub_id == 0 and version == 1
        doc: Whether the ownship geometric altitude is above mean sea level, and not above the ellipsoid.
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
    101: foreflight_extension
  delimiter:
    0x7d: {id: escape, doc: Makes the next byte data.}
    0x7e: {id: flag, doc: Opens and closes a message.}
