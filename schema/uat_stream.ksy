meta:
  id: uat_stream
  title: UAT report stream
  file-extension: uat
  ks-version: '0.11'
  imports:
    - uat_report
doc: |
  Packets as they travel on the serial line, one after another. This entry point needs the custom
  process `dle_unstuff`, which drops each DLE and keeps the byte after it. It stops at the first
  damaged packet: on a live link, put a framer in front of `uat_report` instead.

  The compiler drops a custom process from its Go output without a warning. There, use `uat_report`.
doc-ref: RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1
-notes:
  - Fields go out in the order of the table.
  - A field of several bytes goes out most significant byte first.
  - >-
    An STX or ETX in the data gets a DLE in front of it, and a DLE in the data is sent twice.
    There is no length field.
  - The checksum is the XOR of all bytes but the STX, the checksum and the ETX.
seq:
  - id: packets
    type: packet
    repeat: eos
    doc: The packets, in the order of arrival.
types:
  packet:
    doc: One report between its delimiters.
    doc-ref: RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1
    seq:
      - id: stx
        -title: STX
        type: u1
        enum: control
        valid: control::stx
        doc: Opens the packet.
      - id: report
        size: scan.len_stuffed
        process: dle_unstuff
        type: uat_report
        doc: The packet's content, with the stuffing undone.
      - id: etx
        -title: ETX
        type: u1
        enum: control
        valid: control::etx
        doc: Closes the packet.
    instances:
      scan:
        pos: _io.pos
        type: look_ahead(_io.pos)
        doc: A packet has no length field, so this reads ahead to its ETX.
  look_ahead:
    doc: The stuffed bytes of one packet, checked and measured.
    doc-ref: RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1, note 3
    params:
      - id: start
        type: s8
    seq:
      - id: symbols
        type: symbol
        repeat: until
        repeat-until: _.is_end
        doc: The stuffed bytes, and last the ETX.
      - id: end
        type: position(_io.pos)
        doc: The place after the ETX.
    instances:
      len_stuffed:
        value: end.offset - start - 1
        doc: The number of bytes between STX and ETX.
  position:
    doc: Takes no bytes, and remembers a place in the stream.
    doc-ref: RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1, note 3
    params:
      - id: offset
        type: s8
  symbol:
    doc: One byte of data with its DLE, if it needs one, or the ETX.
    doc-ref: RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1, note 3
    seq:
      - id: first
        type: u1
        valid:
          expr: _ != control::stx.to_i
        doc: A bare STX inside a packet is damage.
      - id: escaped
        type: u1
        if: first == control::dle.to_i
        valid:
          expr: _ == control::stx.to_i or _ == control::etx.to_i or _ == control::dle.to_i
        doc: A DLE before any other byte is damage.
    instances:
      is_end:
        value: first == control::etx.to_i
        doc: Whether this is the ETX.
enums:
  control:
    0x02: {id: stx, doc: Opens a packet.}
    0x03: {id: etx, doc: Closes a packet.}
    0x10: {id: dle, doc: Makes the next byte data.}
