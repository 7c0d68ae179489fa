meta:
  id: uat_uplink_header
  title: Uplink header
  ks-version: '0.11'
  bit-endian: be
doc: |
  The start of every uplink, and the whole payload of packet type 4.

  The layout belongs to RTCA DO-282, which was not at hand. It is taken from a draft ICAO manual, and was
  checked against recordings.
doc-ref: >-
  ICAO UAT technical manual, draft 0.1, section 3.2.2.1; FAA SRT-047 revision 01, section 3.3.4.2.5
-class: UplinkHeader
-examples:
  - {latitude: 40, longitude: -100, app_data_valid: true, slot_id: 5}
seq:
  - id: raw_latitude
    type: b23
    doc: The ground station's latitude.
  - id: raw_longitude
    type: b24
    doc: The ground station's longitude.
  - id: position_valid
    -record: true
    type: b1
    doc: Real stations send 0 with a right position, so the position is given regardless.
  - id: utc_coupled
    -record: true
    type: b1
    doc: Whether the sender's clock is coupled to UTC.
  - id: reserved_flag
    type: b1
    doc: Reserved.
  - id: app_data_valid
    -record: true
    type: b1
    doc: Whether the application data is to be read.
  - id: slot_id
    -record: true
    type: b5
    doc: The time slot, which starts 6 ms + 5.5 ms × `slot_id` after the UTC second.
  - id: tisb_site_id
    -record: true
    type: b4
    doc: The TIS-B site ID of the ground station.
  - id: reserved
    type: b4
    doc: Reserved.
instances:
  latitude:
    -record: true
    -unit: degrees
    value: >-
      (raw_latitude.as<s4> - (raw_latitude > 0x400000 ? 0x800000 : 0).as<s4>).as<f8>
      * 360.0 / 16777216.0
    doc: Latitude, north positive.
  longitude:
    -record: true
    -unit: degrees
    value: >-
      (raw_longitude.as<s4> - (raw_longitude > 0x800000 ? 0x1000000 : 0).as<s4>).as<f8>
      * 360.0 / 16777216.0
    doc: Longitude, east positive.
  slot_start:
    -unit: 100 ns
    value: 60000 + 55000 * slot_id.as<s4>
    doc: When the slot starts after the UTC second, in the unit of TOR.
