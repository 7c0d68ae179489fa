meta:
  id: uat_uplink
  title: Uplink payload
  ks-version: '0.11'
  imports:
    - fisb_frames
    - uat_uplink_header
doc: |
  The payload of packet type 3. The report layer passes the application data on whole; its frames are
  read only when asked for.
doc-ref: >-
  ICAO UAT technical manual, draft 0.1, section 3.2.2; Garmin GDL 90 specification, revision A,
  section 4.1
-class: Uplink
seq:
  - id: header
    type: uat_uplink_header
    doc: The ground station and its time slot.
  - id: app_data
    size: 424
    doc: The application data.
instances:
  content:
    pos: _io.size.as<s4> - app_data.size.as<s4>
    size-eos: true
    type: fisb_frames
    if: header.app_data_valid
    doc: The application data as information frames.
