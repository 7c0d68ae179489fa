meta:
  id: fisb_frames
  title: Information frames
  ks-version: '0.11'
  bit-endian: be
  imports:
    - fisb_apdu
doc: |
  An uplink's application data. It is a list of frames. Each tells its length, so a malformed frame
  costs only itself.

  The layouts belong to RTCA DO-282, DO-267A and DO-358, which were not at hand. They were gathered
  from the GDL 90 specification and public decoders, and checked against recordings.
doc-ref: Garmin GDL 90 specification, revision A, section 4.2
-constants:
  dlac_alphabet:
    value: "\0ABCDEFGHIJKLMNOPQRSTUVWXYZ\x1a\t\x1e\n| !\"#$%&'()*+,-./0123456789:;<=>?"
    doc: >-
      The characters of DLAC text, by their codes of six bits. NUL ends the text, SUB stands for
      nothing, and RS ends a record. The code after a tab is the number of its spaces.
seq:
  - id: frames
    -record: true
    type: frame
    repeat: eos
    doc: The information frames. Empty when `app_data_valid` is false.
types:
  frame:
    -title: Frame
    -class: Frame
    -retired-keys: [num_bins, bin_value]
    doc: One information frame. A length of 0, or fewer than 2 bytes left, ends the list.
    doc-ref: Garmin GDL 90 specification, revision A, section 4.2
    seq:
      - id: len_data
        -write: body.size
        type: b9
        doc: The length of the frame's data in bytes.
      - id: reserved
        type: b3
        doc: Reserved.
      - id: type_code
        -write: '_given.frame_type ? _record.frame_type : _given.listed ? 14 : _given.clients ? 15 : 0'
        type: b4
        doc: What the data is.
      - id: body
        -recover: true
        size: >-
          len_data.as<s4> < (_io.size - _io.pos).as<s4> ? len_data.as<s4> : (_io.size - _io.pos).as<s4>
        type: frame_body(type_code.as<s4>, len_data.as<s4>)
        if: len_data != 0
        doc: The data, of `len_data` bytes. If fewer are left, the frame is malformed.
      - id: padding
        -when: '`len_data` is 0, or fewer than 2 bytes are left'
        size-eos: true
        if: len_data == 0 or _io.size - _io.pos < 2
        doc: The unused rest of the application data. Write 0.
    instances:
      frame_type:
        -record: true
        value: type_code.as<s4>
        if: len_data != 0
        doc: >-
          0 is a FIS-B product, 14 a current report list and 15 a service status. 1 is for development,
          and the others are reserved.
  frame_body:
    -title: Frame data
    doc: A frame's data, by its type.
    doc-ref: FAA SRT-047 revision 01, table 3-12; fisb-decode for type 14
    params:
      - id: frame_type
        type: s4
      - id: len_declared
        type: s4
    instances:
      declared:
        pos: 0
        size: len_declared
        doc: As many bytes as the frame declares. A frame that overruns the uplink fails here.
      apdu:
        pos: 0
        size: declared.size
        type: fisb_apdu
        if: frame_type == 0
        doc: A FIS-B product.
      report_list:
        pos: 0
        size: declared.size
        type: report_list
        if: frame_type == 14
        doc: A current report list.
      service_status:
        pos: 0
        size: declared.size
        type: service_status
        if: frame_type == 15
        doc: A service status.
      data:
        -record: true
        -format: hex
        pos: 0
        size: declared.size
        if: frame_type != 0 and frame_type != 14 and frame_type != 15
        doc: The bytes of a frame of an unknown type.
  service_status:
    -title: Service status
    doc: The aircraft that the station gives TIS-B or ADS-R service to.
    doc-ref: FAA SRT-047 revision 01, section 3.3.4.1.2
    -derived:
      - key: addresses
        by: addresses_of
        from: [clients]
        type: list[str]
        doc: The clients' addresses.
    seq:
      - id: clients
        -record: true
        -since: 2
        type: client
        repeat: eos
        doc: The clients, with their services.
  client:
    -title: Service status client
    -class: Client
    doc: One aircraft of a service status.
    doc-ref: FAA SRT-047 revision 01, table 3-13; fisb-decode for the services
    seq:
      - id: services
        -record: true
        -flags: service
        type: b4
        doc: The services given.
      - id: signal_type
        -record: active
        type: b1
        doc: False when the service ends.
      - id: address_qualifier
        -record: true
        -names: address_qualifier
        type: b3
        doc: As in an ADS-B header.
      - id: address
        -record: true
        -format: hex
        type: b24
        doc: The client's address.
  report_list:
    -title: Current report list
    doc: The reports of one product that the station now sends.
    doc-ref: fisb-decode
    -derived:
      - key: location
        by: dlac_word
        from: [raw_location]
        with: [dlac_alphabet]
        type: str
        doc: The location's identifier.
    seq:
      - id: product_id
        -record: true
        type: b11
        doc: The product.
      - id: is_tfr
        -write: product_id == 8 or product_id == 18 or product_id == 19
        type: b1
        doc: Whether the list is one of TFRs.
      - id: reserved
        type: b2
        doc: Reserved.
      - id: overflow
        -record: true
        -defaults: [0]
        type: b1
        doc: Whether there are more reports than the list holds.
      - id: has_location
        -write: _given.location
        type: b1
        doc: Whether a location follows the range.
      - id: raw_range
        type: b8
        doc: The range.
      - id: raw_location
        size: 3
        if: has_location
        doc: The location in DLAC.
      - id: num_listed
        -write: _record.listed.size
        type: b8
        doc: The number of reports.
      - id: listed
        -record: true
        type: listed_report
        repeat: expr
        repeat-expr: num_listed
        doc: The current reports.
    instances:
      covered_range:
        -record: range
        -unit: NM
        value: raw_range.as<s4> * 5
        doc: The range that the list covers.
  listed_report:
    -title: Listed report
    -class: ListedReport
    doc: One report of a current report list.
    doc-ref: fisb-decode
    seq:
      - id: reserved
        type: b1
        doc: Reserved.
      - id: report_year
        -record: true
        type: b7
        doc: The report's year; for some products, its month.
      - id: has_text
        -record: true
        type: b1
        doc: Whether the report has a text record.
      - id: has_graphics
        -record: true
        type: b1
        doc: Whether the report has a graphics record.
      - id: report_number
        -record: true
        type: b14
        doc: The report's number.
enums:
  service:
    1: {id: tisb, doc: TIS-B.}
    2: {id: adsr, doc: ADS-R.}
    4: {id: same_link, doc: Rebroadcast on the same link.}
    8: reserved
