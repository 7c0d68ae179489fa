meta:
  id: fisb_text_graphics
  title: Text-and-graphics product
  ks-version: '0.11'
  bit-endian: be
doc: |
  NOTAMs, TFRs, AIRMETs, SIGMETs and their kin (products 8 to 19), as text records or as shapes.

  **Unconfirmed:** no document on products 18 and 19 was found; recordings show TFRs in them, in this
  layout. No recording holds product 9 or 10.
doc-ref: FIS-B aerodrome and airspace product definitions, revision 4, section 4.1
-derived:
  - key: location
    by: dlac_word
    from: [raw_location]
    with: [dlac_alphabet]
    type: str
    doc: The location's identifier.
params:
  - id: product_id
    type: s4
seq:
  - id: record_format
    -write: '_given.records.geometry ? 8 : 2'
    type: b4
    doc: 2 is text and 8 is graphics.
  - id: version
    -write: 2
    type: b4
    doc: The product's version.
  - id: num_records
    -write: _record.records.size
    type: b4
    doc: The number of records.
  - id: reserved
    type: b4
    doc: Reserved.
  - id: raw_location
    size: 3
    doc: The location in DLAC.
  - id: reference_point
    -write: '_given.location ? 0 : 255'
    type: b8
    doc: The records' reference point.
  - id: text_records
    -record: records
    type: text_record(product_id)
    repeat: expr
    repeat-expr: num_records.as<s4>
    if: record_format == 2
    doc: The product's records.
  - id: graphics_records
    -record: records
    type: graphics_record(product_id, _io.pos.as<s4>)
    repeat: expr
    repeat-expr: num_records.as<s4>
    if: record_format == 8
    doc: The product's records.
  - id: data
    -record: true
    -format: hex
    size-eos: true
    if: record_format != 2 and record_format != 8
    doc: The bytes of records in an unknown format.
types:
  text_record:
    -title: Text record
    -class: ProductRecord
    doc: The text of one report.
    doc-ref: FIS-B aerodrome and airspace product definitions, revision 4, section 5
    -derived:
      - key: text
        by: dlac_text
        from: [raw_text]
        with: [dlac_alphabet]
        type: str
        doc: The text of an active report. It is empty when the station only says that the report holds.
    params:
      - id: product_id
        type: s4
    seq:
      - id: len_record
        -write: _sizeof
        type: b16
        doc: >-
          The record's length in bytes, this header included. In products 18 and 19, a record that only
          says that its report holds keeps the length of the whole text, and ends the frame without it.
      - id: report_number
        -record: true
        type: b14
        doc: The report's number.
      - id: report_year
        -record: true
        type: b7
        doc: The report's year; for some products, its month.
      - id: active
        -record: true
        -defaults: [1]
        type: b1
        doc: False when the report is cancelled.
      - id: reserved
        type: b2
        doc: Reserved.
      - id: raw_text
        size: len_raw_text
        if: active
        doc: The text in DLAC, up to the record's end.
      - id: unused
        size: len_unused
        if: not active
        doc: Passed over, up to the record's end. A cancelled report has no text.
    instances:
      len_raw_text:
        value: >-
          ((product_id == 18 or product_id == 19) and _io.pos == _io.size
          ? 0.as<s4> : (len_record.as<s4> - 5).as<s4>).as<s4>
        doc: The record's length after its header.
      len_unused:
        value: len_raw_text
        doc: The same, in a cancelled report.
  graphics_record:
    -title: Graphics record
    -class: ProductRecord
    doc: One shape of a report, with the time in which it holds.
    doc-ref: >-
      FIS-B aerodrome and airspace product definitions, revision 4, section 6; fisb-decode for later
      geometries
    -derived:
      - key: label
        by: dlac_word
        from: [raw_label]
        with: [dlac_alphabet]
        type: str
        doc: The shape's label.
    params:
      - id: product_id
        type: s4
      - id: ofs_record
        type: s4
    seq:
      - id: len_record
        -write: _sizeof
        type: b10
        doc: The record's length in bytes, this header included.
      - id: report_number
        -record: true
        type: b14
        doc: The report's number.
      - id: report_year
        -record: true
        type: b7
        doc: The report's year; for some products, its month.
      - id: start_year_offset
        -record: true
        -since: 2
        -defaults: [0]
        type: b2
        doc: How many years after `report_year` the start lies.
      - id: end_year_offset
        -record: true
        -since: 2
        -defaults: [0]
        type: b2
        doc: How many years after `report_year` the end lies.
      - id: raw_record_id
        -defaults: [0]
        type: b4
        doc: The record's ID less 1.
      - id: has_label
        -write: _given.label
        type: b1
        doc: Whether the label is text.
      - id: raw_label
        size: 9
        if: has_label
        doc: The label in DLAC.
      - id: label_number
        type: b16
        if: not has_label
        doc: Unused.
      - id: has_element
        -write: _given.element or _given.hazard
        type: b1
        doc: Whether the element is valid.
      - id: has_qualifier
        -write: _given.qualifier or _given.conditions
        type: b1
        doc: Whether qualifier bits follow.
      - id: has_parameter
        type: b1
        doc: Whether a parameter follows.
      - id: raw_element
        -defaults: [0]
        type: b5
        doc: The element.
      - id: object_type
        -record: true
        -defaults: [14]
        type: b4
        doc: 0 is an aerodrome and 14 an airspace.
      - id: status
        -record: true
        -defaults: [15]
        type: b4
        doc: 13 is cancelled and 15 in effect.
      - id: qualifier
        -record: true
        -since: 2
        type: b24
        if: has_qualifier
        doc: The qualifier's bits. Only G-AIRMETs were seen with them.
      - id: parameter
        type: b16
        if: has_parameter
        doc: The parameter.
      - id: has_end
        -write: _given.end
        type: b1
        doc: Whether an end follows.
      - id: has_start
        -write: _given.start
        type: b1
        doc: Whether a start follows.
      - id: time_format
        -write: >-
          _given.start.month or _given.end.month ? 1 : _given.start.day or _given.end.day ? 2
          : _given.start or _given.end ? 3 : 0
        type: b2
        doc: 0 is no time; 1 month, day, hour and minute; 2 day, hour and minute; 3 hour and minute.
      - id: geometry
        -record: true
        type: b4
        valid:
          expr: _ == 0 or _ == 3 or _ == 4 or (_ >= 7 and _ <= 12)
        doc: >-
          0 is none; 3 and 4 a polygon (MSL, AGL); 7 and 8 a circular prism (MSL, AGL); 9 and 10 a point
          (AGL, MSL); 11 and 12 a line (MSL, AGL). Any other makes the frame an error: 1, 2, 5 and 6 are
          measured from a point of an airport that the frame does not give.
      - id: combining
        -record: operator
        -since: 2
        -defaults: [0]
        type: b2
        doc: 0 stands alone; 1 adds the shape to the report's other records, and 2 takes it from them.
      - id: raw_num_vertices
        -write: '_record.vertices.size > 0 ? _record.vertices.size - 1 : 0'
        type: b6
        doc: The number of vertices less 1.
      - id: start
        -record: true
        type: moment(time_format.as<s4>)
        if: has_start and time_format != 0
        doc: From when the shape holds.
      - id: end
        -record: true
        type: moment(time_format.as<s4>)
        if: has_end and time_format != 0
        doc: Until when the shape holds.
      - id: vertices
        -record: true
        type: vertex
        repeat: expr
        repeat-expr: num_vertices
        if: is_polygon or is_point or is_line
        doc: The shape's vertices.
      - id: prisms
        -record: vertices
        type: prism
        repeat: expr
        repeat-expr: num_prisms
        if: is_prism
        doc: The shape's vertices.
      - id: unused
        size: ofs_record + len_record.as<s4> - _io.pos.as<s4>
        doc: Passed over, up to the record's end by `len_record`.
    instances:
      record_id:
        -record: true
        value: raw_record_id.as<s4> + 1
        doc: The shape's place in its report, from 1.
      element:
        -record: true
        value: raw_element.as<s4>
        if: has_element
        doc: In an airspace, 0 is a TFR. A G-AIRMET's is named by `hazard`.
      hazard:
        -record: true
        -since: 2
        -names: hazard
        value: raw_element.as<s4>
        if: product_id == 14 and has_element and raw_element != 0
        doc: What a G-AIRMET warns of.
      conditions:
        -record: true
        -since: 2
        -flags: condition
        value: qualifier.as<s4>
        if: product_id == 14 and has_qualifier
        doc: What causes a G-AIRMET's hazard.
      num_vertices:
        value: raw_num_vertices.as<s4> + 1
        doc: The number of vertices.
      num_prisms:
        value: num_vertices
        doc: Each vertex of a prism is a whole circle.
      is_polygon:
        value: geometry == 3 or geometry == 4
        doc: Whether the shape is a polygon.
      is_prism:
        value: geometry == 7 or geometry == 8
        doc: Whether the shape is a circular prism.
      is_point:
        value: geometry == 9 or geometry == 10
        doc: Whether the shape is a point.
      is_line:
        value: geometry == 11 or geometry == 12
        doc: Whether the shape is a line.
      is_above_ground:
        value: geometry == 4 or geometry == 8 or geometry == 9 or geometry == 12
        doc: Whether altitudes are above ground level, and not above mean sea level.
  moment:
    -title: Start or end
    -class: Moment
    doc: A time in UTC, without its year.
    doc-ref: FIS-B aerodrome and airspace product definitions, revision 4, sections 6.16 and 6.17
    params:
      - id: time_format
        type: s4
    seq:
      - id: month
        -record: true
        type: b8
        if: time_format == 1
        doc: The month.
      - id: day
        -record: true
        type: b8
        if: time_format <= 2
        doc: The day of the month.
      - id: hour
        -record: true
        type: b8
        doc: The hour.
      - id: minute
        -record: true
        type: b8
        doc: The minute.
  vertex:
    -title: Vertex
    -class: Vertex
    doc: A point of a polygon or line, or a point alone.
    doc-ref: >-
      FIS-B aerodrome and airspace product definitions, revision 4, section 6.18.4 and table 6-22
    seq:
      - id: raw_longitude
        type: b19
        doc: Longitude in two's complement.
      - id: raw_latitude
        type: b19
        doc: Latitude in two's complement.
      - id: raw_altitude
        type: b10
        doc: Altitude.
    instances:
      longitude:
        -record: true
        -unit: degrees
        value: >-
          (raw_longitude.as<s4> - (raw_longitude >= 0x40000 ? 0x80000 : 0).as<s4>).as<f8>
          * 360.0 / 524288.0
        doc: Longitude, east positive.
      latitude:
        -record: true
        -unit: degrees
        value: >-
          (raw_latitude.as<s4> - (raw_latitude >= 0x40000 ? 0x80000 : 0).as<s4>).as<f8>
          * 360.0 / 524288.0
        doc: Latitude, north positive.
      altitude:
        -record: true
        -unit: ft
        value: raw_altitude.as<s4> * 100
        doc: Altitude; of a prism, that of its bottom.
  prism:
    -title: Prism
    -class: Vertex
    doc: The vertex of a circular prism, with the centres of its bottom and its top.
    doc-ref: >-
      FIS-B aerodrome and airspace product definitions, revision 4, section 6.18.7 and table 6-22
    seq:
      - id: raw_longitude
        type: b18
        doc: The bottom's longitude in two's complement.
      - id: raw_latitude
        type: b18
        doc: The bottom's latitude in two's complement.
      - id: raw_top_longitude
        type: b18
        doc: The top's longitude in two's complement.
      - id: raw_top_latitude
        type: b18
        doc: The top's latitude in two's complement.
      - id: raw_altitude
        type: b7
        doc: The bottom's altitude.
      - id: raw_top_altitude
        type: b7
        doc: The top's altitude.
      - id: raw_major_radius
        type: b9
        doc: The major radius.
      - id: raw_minor_radius
        type: b9
        doc: The minor radius.
      - id: angle
        -record: true
        -unit: degrees
        -defaults: [0]
        type: b8
        doc: How far a prism's axes are turned, clockwise from magnetic north.
    instances:
      longitude:
        -record: true
        -unit: degrees
        value: >-
          (raw_longitude.as<s4> - (raw_longitude >= 0x20000 ? 0x40000 : 0).as<s4>).as<f8>
          * 360.0 / 262144.0
        doc: Longitude, east positive.
      latitude:
        -record: true
        -unit: degrees
        value: >-
          (raw_latitude.as<s4> - (raw_latitude >= 0x20000 ? 0x40000 : 0).as<s4>).as<f8>
          * 360.0 / 262144.0
        doc: Latitude, north positive.
      top_longitude:
        -record: true
        -unit: degrees
        value: >-
          (raw_top_longitude.as<s4> - (raw_top_longitude >= 0x20000 ? 0x40000 : 0).as<s4>).as<f8>
          * 360.0 / 262144.0
        doc: The longitude of a prism's top.
      top_latitude:
        -record: true
        -unit: degrees
        value: >-
          (raw_top_latitude.as<s4> - (raw_top_latitude >= 0x20000 ? 0x40000 : 0).as<s4>).as<f8>
          * 360.0 / 262144.0
        doc: The latitude of a prism's top.
      altitude:
        -record: true
        -unit: ft
        value: raw_altitude.as<s4> * 500
        doc: Altitude; of a prism, that of its bottom.
      top_altitude:
        -record: true
        -unit: ft
        value: raw_top_altitude.as<s4> * 500
        doc: The altitude of a prism's top.
      major_radius:
        -record: true
        -unit: NM
        value: raw_major_radius.as<f8> / 5.0
        doc: A prism's first radius, along the longitude.
      minor_radius:
        -record: true
        -unit: NM
        value: raw_minor_radius.as<f8> / 5.0
        doc: A prism's second radius, along the latitude.
enums:
  hazard:
    1: turbulence
    2: low_level_wind_shear
    3: surface_wind
    4: icing
    5: freezing_level
    6: ifr
    7: mountain_obscuration
  condition:
    0x1: precipitation
    0x2: mist
    0x4: fog
    0x8: haze
    0x10: smoke
    0x20: blowing_snow
    0x40: clouds
    0x80: dust
    0x100: ash
    0x800000: unspecified
