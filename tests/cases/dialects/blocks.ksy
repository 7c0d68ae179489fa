meta: {id: vendor_blocks, title: Blocks with hidden tags and lengths, endian: be, encoding: UTF-8}
-packet-type: 111
seq:
  - {id: header, type: header}
  - {id: blocks, -record: true, type: block, repeat: expr, repeat-expr: header.last_block + 1}
  - {id: samples, -record: true, type: samples(header.num_samples)}
  - {id: hops, -record: true, type: hop, repeat: until, repeat-until: not _.has_more}
  - {id: crc, -record: true, -format: hex, type: u2, if: not _io.eof}
types:
  header:
    seq:
      - {id: revision, type: u1, valid: {min: 2, max: 3}}
      - {id: last_block, type: b4}
      - {id: num_samples, type: b4}
  block:
    seq:
      - {id: tag, type: u1}
      - {id: len_block, type: u1}
      - id: body
        size: len_block - 2
        type:
          switch-on: tag
          cases: {1: label, 2: site, 3: 'samples(2)'}
  label:
    seq:
      - {id: label, -record: true, type: str, size-eos: true}
  site:
    seq:
      - {id: east, -record: true, type: s2}
      - {id: north, -record: true, type: s2}
  samples:
    params:
      - {id: count, type: u1}
    seq:
      - {id: levels, -record: true, type: s1, repeat: expr, repeat-expr: count}
  hop:
    seq:
      - {id: has_more, type: b1}
      - {id: relay, -record: true, type: b7}
