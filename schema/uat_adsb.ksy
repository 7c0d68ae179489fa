meta:
  id: uat_adsb
  title: ADS-B and TIS-B payload
  ks-version: '0.11'
  bit-endian: be
doc: |
  The payload of packet types 1 and 2. Its payload type says which elements it holds; an element that
  a short payload has no room for is absent.

  The layouts belong to RTCA DO-282, which was not at hand. A draft ICAO manual gives those of its first
  edition. What version 2 changed was gathered from public decoders, and checked against recordings.
doc-ref: ICAO UAT technical manual, draft 0.1, section 3.2.1
-class: AdsbMessage
-epoch-keys: [nic, nac_p]
-examples:
  - {address: abcdef, latitude: 47.5, longitude: -122.25, pressure_altitude: 4500, nic: 8,
     north_velocity: -100, east_velocity: 50, vertical_velocity_barometric: -640, utc_coupled: true}
  - {address: abcdef, latitude: -33.95, longitude: 151.18, nic: 9, airground_state: ground,
     ground_speed: 12, true_heading: 90, aircraft_length: 25, gps_lateral_offset: -2,
     emitter_category: light, callsign: DEMO1, nac_p: 10}
  - {address: 2a0001, address_qualifier: tisb_trackfile, tisb_site_id: 5, pressure_altitude: 4500,
     geometric_altitude: 4650, selected_altitude_mcp: 8000, barometric_pressure_setting: 1013.6,
     selected_heading: 90, autopilot: true}
  - {address: abcdef, airground_state: reserved, mops_version: 1, flightplan_id: '1200',
     target_heading: 270, target_altitude: 8000}
seq:
  - id: header
    type: header
    doc: The payload type and the sender.
  - id: state_vector
    type: state_vector(header.is_adsb, header.is_tisb)
    if: header.payload_type <= 10
    doc: Position and motion.
  - id: mode_status
    type: mode_status
    if: is_long and (header.payload_type == 1 or header.payload_type == 3)
    doc: Identity, quality and capabilities.
  - id: reserved_early
    size: 7
    if: is_long and header.payload_type >= 2 and header.payload_type <= 6 and header.payload_type != 3
    doc: Reserved.
  - id: reserved_late
    size: 5
    if: is_long and (header.payload_type == 2 or header.payload_type == 4 or header.payload_type == 5)
    doc: Reserved.
  - id: target_state
    type: target_state
    if: >-
      is_long and (header.payload_type == 3 or header.payload_type == 4 or header.payload_type == 6)
      and (header.payload_type != 3 or mode_status.mops_version >= 2)
    doc: What the autopilot is set to.
  - id: early_target_state
    type: early_target_state
    if: is_long and header.payload_type == 3 and mode_status.mops_version < 2
    doc: What the autopilot is set to, from a sender before version 2.
  - id: auxiliary_state_vector
    type: auxiliary_state_vector(state_vector.is_geometric)
    if: >-
      is_long and (header.payload_type == 1 or header.payload_type == 2
      or header.payload_type == 5 or header.payload_type == 6)
    doc: The other altitude.
  - id: reserved
    size-eos: true
    doc: Reserved.
instances:
  is_long:
    value: _io.size >= 34
    doc: Whether there is room for the elements after the state vector.
  len_expected:
    value: '(header.payload_type == 0 ? 18 : 34).as<s4>'
    doc: The length in bytes that goes with the payload type.
types:
  header:
    -title: Header
    doc: Opens every payload.
    doc-ref: ICAO UAT technical manual, draft 0.1, section 3.2.1.5.1
    seq:
      - id: payload_type
        -record: true
        type: b5
        doc: The type of the payload, which decides the groups of fields that it has.
      - id: address_qualifier
        -record: true
        type: b3
        enum: address_qualifier
        doc: What kind of sender this is, and what kind of address.
      - id: address
        -record: true
        -format: hex
        type: b24
        doc: The sender's address.
    instances:
      is_adsb:
        value: >-
          address_qualifier == address_qualifier::adsb_icao
          or address_qualifier == address_qualifier::adsb_other
          or address_qualifier == address_qualifier::vehicle
          or address_qualifier == address_qualifier::fixed_beacon
        doc: Whether the target sent the message itself.
      is_tisb:
        value: >-
          address_qualifier == address_qualifier::tisb_icao
          or address_qualifier == address_qualifier::tisb_trackfile
          or address_qualifier == address_qualifier::adsr_other
        doc: Whether a ground station sent it for the target.

  state_vector:
    -title: State vector
    doc: Position and motion. The motion has one layout in the air and another on the ground.
    doc-ref: >-
      ICAO UAT technical manual, draft 0.1, sections 3.2.1.5.2 and 3.2.1.5.3; dump978-fa for version 2
    -derived:
      - key: ground_speed
        by: speed_of
        from: [north_velocity, east_velocity]
        type: float
        unit: kt
        doc: In the air, the length of the velocity, to two decimals.
      - key: true_track
        by: track_of
        from: [north_velocity, east_velocity]
        type: float
        unit: degrees
        doc: In the air, the direction of the velocity, to two decimals. There is none at 0 kt.
    params:
      - id: is_adsb
        type: bool
      - id: is_tisb
        type: bool
    seq:
      - id: raw_latitude
        -part: Position
        type: b23
        doc: Latitude. There is no position when latitude, longitude and NIC are all raw 0.
      - id: raw_longitude
        type: b24
        doc: Longitude.
      - id: is_geometric
        type: b1
        doc: Whether the altitude is geometric (1) or a pressure altitude (0).
      - id: raw_altitude
        type: b12
        doc: Altitude. The top code means more than 101,337.5 ft.
      - id: nic
        -record: true
        type: b4
        doc: >-
          Navigation integrity category. From 1 to 11, the containment radius is below 20, 8, 4, 2, 1,
          0.6, 0.2 and 0.1 NM, then 75, 25 and 7.5 m.
      - id: airground_state
        -record: true
        type: b2
        enum: airground_state
        doc: Whether the target is in the air or on the ground.
      - id: reserved_state
        type: b1
        doc: Reserved.

      - id: is_southward
        -part: Motion in the air
        type: b1
        if: is_airborne
        doc: The sign of the north velocity; 1 is south.
      - id: raw_north_velocity
        type: b10
        if: is_airborne
        doc: The size of the north velocity. The top code means more than 1,021.5 kt, or 4,086 kt.
      - id: is_westward
        type: b1
        if: is_airborne
        doc: The sign of the east velocity; 1 is west.
      - id: raw_east_velocity
        type: b10
        if: is_airborne
        doc: The size of the east velocity. The top code means more than 1,021.5 kt, or 4,086 kt.
      - id: vv_src
        -record: true
        type: b1
        enum: vertical_source
        if: is_airborne
        doc: Where the vertical velocity comes from.
      - id: is_descending
        type: b1
        if: is_airborne
        doc: The sign of the vertical velocity; 1 is down.
      - id: raw_vertical_velocity
        type: b9
        if: is_airborne
        doc: The size of the vertical velocity. The top code means more than 32,608 ft/min.

      - id: reserved_ground
        -part: Motion on the ground
        type: b1
        if: is_on_ground
        doc: Reserved.
      - id: raw_ground_speed
        type: b10
        if: is_on_ground
        doc: Speed on the ground. The top code means more than 1,021.5 kt.
      - id: angle_kind
        type: b2
        enum: angle_kind
        if: is_on_ground
        doc: What the angle is.
      - id: raw_angle
        type: b9
        if: is_on_ground
        doc: Track or heading.
      - id: size_code
        type: b4
        if: is_on_ground
        doc: >-
          The aircraft's length and width, as upper limits. In the first edition, code 0 is under 15 m by
          11.5 m, 14 and 15 are longer than 75 m, and 15 is wider than 80 m. This element does not tell
          the version, so the keys follow version 2.
      - id: version_1_offset_applied
        type: b1
        if: is_on_ground
        doc: >-
          "Position offset applied" in version 1, reserved in version 2. It has no record key, since
          this element does not tell the version.
      - id: is_longitudinal
        type: b1
        if: is_on_ground
        doc: The axis of the antenna offset, lateral (0) or longitudinal (1).
      - id: raw_lateral_offset
        type: b3
        if: is_on_ground and not is_longitudinal
        doc: The antenna's offset to the side.
      - id: reserved_lateral
        type: b2
        if: is_on_ground and not is_longitudinal
        doc: Reserved.
      - id: raw_longitudinal_offset
        type: b5
        if: is_on_ground and is_longitudinal
        doc: The antenna's offset along the aircraft.

      - id: reserved_motion_high
        -part: Motion in the reserved state
        type: b17
        if: airground_state == airground_state::reserved
        doc: Not decoded.
      - id: reserved_motion_low
        type: b16
        if: airground_state == airground_state::reserved
        doc: Not decoded.

      - id: utc_coupled
        -part: The last four bits
        -record: true
        type: b1
        if: is_adsb
        doc: Whether the sender's clock is coupled to UTC.
      - id: uplink_feedback
        -record: true
        type: b3
        if: is_adsb
        doc: A code for how well the sender receives uplinks.
      - id: tisb_site_id
        -record: true
        type: b4
        if: is_tisb
        doc: The TIS-B site ID of the ground station.
      - id: reserved_site
        type: b4
        if: not (is_adsb or is_tisb)
        doc: Reserved.
    instances:
      is_airborne:
        value: airground_state == airground_state::airborne or is_supersonic
        doc: Whether the motion has the layout for the air.
      is_supersonic:
        value: airground_state == airground_state::supersonic
        doc: Whether horizontal velocities are in steps of 4 kt.
      is_on_ground:
        value: airground_state == airground_state::ground
        doc: Whether the motion has the layout for the ground.
      has_position:
        value: raw_latitude != 0 or raw_longitude != 0 or nic != 0
        doc: Whether latitude and longitude have values.
      latitude:
        -record: true
        -unit: degrees
        value: >-
          (raw_latitude.as<s4> - (raw_latitude > 0x400000 ? 0x800000 : 0).as<s4>).as<f8>
          * 360.0 / 16777216.0
        if: has_position
        doc: Latitude, north positive.
      longitude:
        -record: true
        -unit: degrees
        value: >-
          (raw_longitude.as<s4> - (raw_longitude > 0x800000 ? 0x1000000 : 0).as<s4>).as<f8>
          * 360.0 / 16777216.0
        if: has_position
        doc: Longitude, east positive.
      altitude:
        value: (raw_altitude.as<s4> - 1) * 25 - 1000
        if: raw_altitude != 0
        doc: The altitude in feet, of either kind.
      pressure_altitude:
        -record: true
        -unit: ft
        value: altitude
        if: raw_altitude != 0 and not is_geometric
        doc: Pressure altitude.
      geometric_altitude:
        -record: true
        -unit: ft
        value: altitude
        if: raw_altitude != 0 and is_geometric
        doc: Geometric altitude.
      north_velocity:
        -record: true
        -unit: kt
        value: >-
          (raw_north_velocity.as<s4> - 1) * (is_supersonic ? 4 : 1).as<s4>
          * (is_southward ? -1 : 1).as<s4>
        if: is_airborne and raw_north_velocity != 0
        doc: Velocity to the north; negative to the south.
      east_velocity:
        -record: true
        -unit: kt
        value: >-
          (raw_east_velocity.as<s4> - 1) * (is_supersonic ? 4 : 1).as<s4>
          * (is_westward ? -1 : 1).as<s4>
        if: is_airborne and raw_east_velocity != 0
        doc: Velocity to the east; negative to the west.
      vertical_velocity:
        value: '(raw_vertical_velocity.as<s4> - 1) * 64 * (is_descending ? -1 : 1).as<s4>'
        if: is_airborne and raw_vertical_velocity != 0
        doc: The rate of climb in feet a minute, from either source.
      vertical_velocity_geometric:
        -record: true
        -unit: ft/min
        value: vertical_velocity
        if: is_airborne and raw_vertical_velocity != 0 and vv_src == vertical_source::geometric
        doc: Geometric rate of climb; negative in a descent.
      vertical_velocity_barometric:
        -record: true
        -unit: ft/min
        value: vertical_velocity
        if: is_airborne and raw_vertical_velocity != 0 and vv_src == vertical_source::barometric
        doc: Barometric rate of climb; negative in a descent.
      ground_speed:
        -record: true
        -unit: kt
        value: raw_ground_speed.as<f8> - 1.0
        if: is_on_ground and raw_ground_speed != 0
        doc: Speed over the ground.
      angle:
        value: raw_angle.as<f8> * 360.0 / 512.0
        if: is_on_ground
        doc: The angle in degrees, of whatever kind.
      true_track:
        -record: true
        -unit: degrees
        value: angle
        if: is_on_ground and angle_kind == angle_kind::true_track
        doc: Direction of travel, from true north.
      magnetic_heading:
        -record: true
        -unit: degrees
        value: angle
        if: is_on_ground and angle_kind == angle_kind::magnetic_heading
        doc: Heading from magnetic north.
      true_heading:
        -record: true
        -unit: degrees
        value: angle
        if: is_on_ground and angle_kind == angle_kind::true_heading
        doc: Heading from true north.
      aircraft_length:
        -record: true
        -unit: m
        value: 15 + 10 * (size_code.as<s4> / 2)
        if: is_on_ground and size_code != 0
        doc: The upper limit of the length in the aircraft's size class.
      widths:
        value: '[23.0, 28.5, 34.0, 33.0, 38.0, 39.5, 45.0, 45.0, 52.0, 59.5, 67.0, 72.5, 80.0, 80.0, 90.0]'
        doc: The widths in metres of size codes 1 to 15.
      aircraft_width:
        -record: true
        -unit: m
        value: widths[size_code.as<s4> - 1]
        if: is_on_ground and size_code != 0
        doc: The upper limit of the width in the aircraft's size class.
      gps_lateral_offset:
        -record: true
        -unit: m
        value: >-
          (raw_lateral_offset < 4 ? (raw_lateral_offset.as<s4> * -2).as<s4>
          : ((raw_lateral_offset.as<s4> - 4) * 2).as<s4>)
        if: is_on_ground and not is_longitudinal and raw_lateral_offset != 0
        doc: The antenna's offset to the right; negative to the left.
      gps_position_offset_applied:
        -record: true
        value: raw_longitudinal_offset == 1
        if: is_on_ground and is_longitudinal and raw_longitudinal_offset != 0
        doc: Whether the position is already corrected for the antenna's offset.
      gps_longitudinal_offset:
        -record: true
        -unit: m
        value: (raw_longitudinal_offset.as<s4> - 1) * 2
        if: is_on_ground and is_longitudinal and raw_longitudinal_offset > 1
        doc: The antenna's offset along the aircraft.

  mode_status:
    -title: Mode status
    doc: |
      Identity, quality and capabilities. Three words hold three base-40 digits each: the emitter
      category, then eight characters. The flags depend on the version; versions above 2 are read as
      version 2.

      In TIS-B this element is mostly constants, and does not describe the aircraft (FAA SRT-047, table 3-10).
    doc-ref: ICAO UAT technical manual, draft 0.1, section 3.2.1.5.4; dump978-fa for version 2
    seq:
      - id: word_1
        type: b16
        doc: The emitter category and characters 1 and 2.
      - id: word_2
        type: b16
        doc: Characters 3 to 5.
      - id: word_3
        type: b16
        doc: Characters 6 to 8.
      - id: emergency
        -record: true
        type: b3
        enum: emergency
        doc: Emergency or priority status.
      - id: mops_version
        -record: true
        -defaults: [2, 1]
        type: b3
        doc: >-
          The standard that the sender follows. Decoders take 1 for DO-282A and 2 for DO-282B. The ICAO
          manual has 0 reserved, and 1 for the first edition.
      - id: sil
        -record: true
        type: b2
        doc: Source integrity level.
      - id: transmit_mso
        -record: true
        type: b6
        doc: >-
          The low 6 bits of the message start opportunity (MSO) in which the message was sent. That lies
          6,000 + 250 × MSO µs after the UTC second.
      - id: sda
        -record: true
        type: b2
        if: is_version_2
        doc: System design assurance.
      - id: reserved_sda
        type: b2
        if: not is_version_2
        doc: Reserved.
      - id: nac_p
        -record: true
        type: b4
        doc: >-
          Navigation accuracy category for position. From 1 to 11, the error is below 10, 4, 2, 1, 0.5,
          0.3, 0.1 and 0.05 NM, then 30, 10 and 3 m.
      - id: nac_v
        -record: true
        type: b3
        doc: Navigation accuracy category for velocity.
      - id: nic_baro
        -record: true
        type: b1
        doc: The integrity flag of the pressure altitude.
      - id: cdti
        -record: true
        type: b1
        if: not is_version_2
        doc: Whether the sender has a cockpit display of traffic.
      - id: uat_in
        -record: true
        type: b1
        if: is_version_2
        doc: Whether the sender receives UAT.
      - id: es_in
        -record: true
        type: b1
        if: is_version_2
        doc: Whether the sender receives 1090 MHz ADS-B.
      - id: tcas_operational
        -record: true
        type: b1
        doc: Whether TCAS is working.
      - id: tcas_ra_active
        -record: true
        type: b1
        doc: Whether a TCAS resolution advisory is in force.
      - id: ident_active
        -record: true
        type: b1
        doc: Whether IDENT was pressed.
      - id: atc_services
        -record: true
        type: b1
        doc: Whether the sender receives air traffic control services.
      - id: heading_is_magnetic
        -record: true
        type: b1
        if: not is_version_2
        doc: Whether headings are from magnetic north.
      - id: is_callsign
        type: b1
        doc: CSID; the characters are a callsign (1) or a flight plan ID (0).
      - id: sil_supplement
        -record: true
        type: b1
        enum: sil_basis
        if: is_version_2
        doc: What the probability behind the source integrity level refers to.
      - id: gva
        -record: true
        type: b2
        if: is_version_2
        doc: Geometric vertical accuracy.
      - id: single_antenna
        -record: true
        type: b1
        if: is_version_2
        doc: Whether the sender has one antenna only.
      - id: nic_supplement
        -record: true
        type: b1
        if: is_version_2
        doc: Refines the navigation integrity category.
      - id: reserved_flags
        type: b5
        if: not is_version_2
        doc: Reserved.
      - id: reserved
        type: b12
        doc: Reserved.
    instances:
      is_version_2:
        value: mops_version >= 2
        doc: Whether the flags are those of version 2.
      category_code:
        value: word_1.as<s4> / 1600 % 40
        doc: The emitter category as a number, which every category has.
      emitter_category:
        -record: true
        # The compiler's Go cannot make an enum of another instance, so this repeats it.
        value: word_1.as<s4> / 1600 % 40
        enum: emitter_category
        doc: What kind of aircraft, vehicle or obstacle this is.
      code_1: {value: word_1.as<s4> / 40 % 40, doc: Character 1.}
      code_2: {value: word_1.as<s4> % 40, doc: Character 2.}
      code_3: {value: word_2.as<s4> / 1600 % 40, doc: Character 3.}
      code_4: {value: word_2.as<s4> / 40 % 40, doc: Character 4.}
      code_5: {value: word_2.as<s4> % 40, doc: Character 5.}
      code_6: {value: word_3.as<s4> / 1600 % 40, doc: Character 6.}
      code_7: {value: word_3.as<s4> / 40 % 40, doc: Character 7.}
      code_8: {value: word_3.as<s4> % 40, doc: Character 8.}
      alphabet:
        value: >-
          ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "A", "B", "C", "D", "E", "F", "G", "H", "I",
          "J", "K", "L", "M", "N", "O", "P", "Q", "R", "S", "T", "U", "V", "W", "X", "Y", "Z", " ", " ",
          "?", "?"]
        doc: Code 36 is a space, 37 is "not available", and 38 and 39 are reserved.
      len_text:
        value: >-
          (code_8 != 36 and code_8 != 37 ? 8 : code_7 != 36 and code_7 != 37 ? 7
          : code_6 != 36 and code_6 != 37 ? 6 : code_5 != 36 and code_5 != 37 ? 5
          : code_4 != 36 and code_4 != 37 ? 4 : code_3 != 36 and code_3 != 37 ? 3
          : code_2 != 36 and code_2 != 37 ? 2 : code_1 != 36 and code_1 != 37 ? 1 : 0).as<s4>
        doc: The number of characters before the trailing spaces.
      text:
        value: >-
          (len_text > 0 ? alphabet[code_1] : "") + (len_text > 1 ? alphabet[code_2] : "")
          + (len_text > 2 ? alphabet[code_3] : "") + (len_text > 3 ? alphabet[code_4] : "")
          + (len_text > 4 ? alphabet[code_5] : "") + (len_text > 5 ? alphabet[code_6] : "")
          + (len_text > 6 ? alphabet[code_7] : "") + (len_text > 7 ? alphabet[code_8] : "")
        doc: The characters without trailing spaces.
      callsign:
        -record: true
        value: text
        if: is_callsign and len_text > 0
        doc: The callsign or registration, without trailing spaces.
      flightplan_id:
        -when: '`is_callsign` is 0, and the text is four digits from 0 to 7'
        -record: true
        value: text
        if: not is_callsign and len_text == 4 and code_1 < 8 and code_2 < 8 and code_3 < 8 and code_4 < 8
        doc: The squawk, if the characters are four octal digits.

  target_state:
    -title: Target state
    doc: |
      What the autopilot is set to, from version 2 on. Payload types 4 and 6 do not tell the version, and
      are always read by this layout.

      **Unconfirmed:** no recording at hand holds this element.
      The heading is read as its twin in 1090 MHz ADS-B is. dump978-fa reads sign and magnitude; the
      two agree below 180 degrees.
    doc-ref: dump978-fa
    seq:
      - id: is_from_fms
        type: b1
        doc: Whether the altitude comes from the FMS (1) or from the MCP or FCU (0).
      - id: raw_selected_altitude
        type: b11
        doc: Selected altitude.
      - id: raw_pressure_setting
        type: b9
        doc: Altimeter setting.
      - id: has_heading
        type: b1
        doc: Whether the heading is valid.
      - id: raw_heading
        type: b9
        doc: Selected heading.
      - id: has_modes
        type: b1
        doc: Whether the five flags are valid.
      - id: autopilot
        -record: true
        type: b1
        if: has_modes
        doc: Whether the autopilot is engaged.
      - id: vnav
        -record: true
        type: b1
        if: has_modes
        doc: Whether vertical navigation is engaged.
      - id: altitude_hold
        -record: true
        type: b1
        if: has_modes
        doc: Whether altitude hold is engaged.
      - id: approach
        -record: true
        type: b1
        if: has_modes
        doc: Whether approach mode is engaged.
      - id: lnav
        -record: true
        type: b1
        if: has_modes
        doc: Whether lateral navigation is engaged.
      - id: reserved_modes
        type: b5
        if: not has_modes
        doc: Not decoded.
      - id: reserved
        type: b3
        doc: Reserved.
    instances:
      selected_altitude:
        value: (raw_selected_altitude.as<s4> - 1) * 32
        if: raw_selected_altitude != 0
        doc: The selected altitude in feet, from either source.
      selected_altitude_mcp:
        -record: true
        -unit: ft
        value: selected_altitude
        if: raw_selected_altitude != 0 and not is_from_fms
        doc: The altitude selected on the MCP or FCU.
      selected_altitude_fms:
        -record: true
        -unit: ft
        value: selected_altitude
        if: raw_selected_altitude != 0 and is_from_fms
        doc: The altitude selected in the FMS.
      barometric_pressure_setting:
        -record: true
        -unit: hPa
        value: (8000 + (raw_pressure_setting.as<s4> - 1) * 8).as<f8> / 10.0
        if: raw_pressure_setting != 0
        doc: The altimeter setting.
      selected_heading:
        -record: true
        -unit: degrees
        value: raw_heading.as<f8> * 360.0 / 512.0
        if: has_heading
        doc: The selected heading. The decoding of 180 degrees and more is unconfirmed.

  early_target_state:
    -title: Early target state
    doc: |
      What the autopilot is set to, before version 2.

      **Unconfirmed:** no recording at hand holds this element.
    doc-ref: ICAO UAT technical manual, draft 0.1, section 3.2.1.5.6
    seq:
      - id: is_track
        type: b1
        doc: Whether the angle is a track (1) or a heading (0).
      - id: target_horizontal_source
        -record: true
        -since: 2
        type: b2
        enum: target_source
        doc: Where the target heading or track comes from.
      - id: target_horizontal_mode
        -record: true
        -since: 2
        type: b2
        enum: target_mode
        doc: Whether the aircraft is approaching or maintaining the target heading or track.
      - id: reserved_angle
        type: b1
        doc: Reserved.
      - id: raw_target_angle
        type: b9
        doc: Target heading or track.
      - id: target_altitude_type
        -record: true
        -since: 2
        type: b1
        enum: altitude_type
        doc: What kind of altitude the target altitude is.
      - id: target_vertical_source
        -record: true
        -since: 2
        type: b2
        enum: target_source
        doc: Where the target altitude comes from.
      - id: target_vertical_mode
        -record: true
        -since: 2
        type: b2
        enum: target_mode
        doc: Whether the aircraft is approaching or maintaining the target altitude.
      - id: target_altitude_capability
        -record: true
        -since: 2
        type: b2
        enum: altitude_capability
        doc: Which target altitudes the aircraft can report.
      - id: raw_target_altitude
        type: b10
        doc: Target altitude. The top code means more than 101,150 ft.
      - id: reserved
        type: b8
        doc: Reserved.
    instances:
      target_angle:
        value: raw_target_angle.as<f8> * 360.0 / 512.0
        doc: The angle in degrees, of either kind.
      target_heading:
        -record: true
        -since: 2
        -unit: degrees
        value: target_angle
        if: target_horizontal_source != target_source::no_target and not is_track
        doc: The target heading. `heading_is_magnetic` says from which north.
      target_track:
        -record: true
        -since: 2
        -unit: degrees
        value: target_angle
        if: target_horizontal_source != target_source::no_target and is_track
        doc: The target track.
      target_altitude:
        -record: true
        -since: 2
        -unit: ft
        value: (raw_target_altitude.as<s4> - 11) * 100
        if: target_vertical_source != target_source::no_target and raw_target_altitude != 0
        doc: The altitude that the aircraft holds, or will next level off at.

  auxiliary_state_vector:
    -title: Auxiliary state vector
    doc: The kind of altitude that the state vector does not give.
    doc-ref: ICAO UAT technical manual, draft 0.1, section 3.2.1.5.5
    params:
      - id: is_pressure
        type: bool
    seq:
      - id: raw_other_altitude
        type: b12
        doc: The other altitude.
      - id: reserved
        type: b28
        doc: Reserved.
    instances:
      other_altitude:
        value: (raw_other_altitude.as<s4> - 1) * 25 - 1000
        if: raw_other_altitude != 0
        doc: The altitude in feet, of either kind.
      pressure_altitude:
        -record: true
        -unit: ft
        value: other_altitude
        if: raw_other_altitude != 0 and is_pressure
        doc: Pressure altitude.
      geometric_altitude:
        -record: true
        -unit: ft
        value: other_altitude
        if: raw_other_altitude != 0 and not is_pressure
        doc: Geometric altitude.
enums:
  address_qualifier:
    0: {id: adsb_icao, doc: ADS-B with an ICAO address.}
    1: {id: adsb_other, doc: ADS-B with another address.}
    2: {id: tisb_icao, doc: TIS-B or ADS-R with an ICAO address.}
    3: {id: tisb_trackfile, doc: TIS-B with a track file number.}
    4: {id: vehicle, doc: A surface vehicle.}
    5: {id: fixed_beacon, doc: A fixed ADS-B beacon.}
    6: {id: adsr_other, doc: ADS-R with another address.}
    7: reserved
  airground_state:
    0: airborne
    1: supersonic
    2: ground
    3: reserved
  vertical_source:
    0: geometric
    1: barometric
  angle_kind:
    0: no_angle
    1: true_track
    2: magnetic_heading
    3: true_heading
  emergency:
    0: none
    1: general
    2: medical
    3: {id: minfuel, doc: Minimum fuel.}
    4: {id: nordo, doc: No communications.}
    5: {id: unlawful, doc: Unlawful interference.}
    6: {id: downed, doc: Downed aircraft.}
    7: reserved
  target_source:
    0: {id: no_target, doc: There is no target.}
    1: {id: control_panel, doc: The autopilot's control panel.}
    2: {id: holding, doc: The present value is held.}
    3: {id: fms, doc: The FMS or RNAV system.}
  target_mode:
    0: not_known
    1: acquiring
    2: holding
    3: reserved
  altitude_type:
    0: flight_level
    1: baro_corrected
  altitude_capability:
    0: not_known
    1: hold_or_panel
    2: hold_panel_or_fms
    3: hold_only
  sil_basis:
    0: per_hour
    1: per_sample
  emitter_category:
    0: no_information
    1: light
    2: small
    3: large
    4: high_vortex_large
    5: heavy
    6: highly_maneuverable
    7: rotorcraft
    9: glider
    10: lighter_than_air
    11: parachutist
    12: ultralight
    14: uav
    15: space_vehicle
    17: emergency_vehicle
    18: service_vehicle
    19: point_obstacle
    20: cluster_obstacle
    21: line_obstacle
