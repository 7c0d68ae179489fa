meta:
  id: fisb_grid
  title: Gridded product
  ks-version: '0.11'
  bit-endian: be
doc: |
  One block of radar, icing, cloud tops, turbulence or lightning: 128 bins in runs, 32 across and 4 down
  from the north-west corner; or an empty block, with a bitmap of the next ones that are empty too.
-derived:
  - key: bins
    by: expand_runs
    from: [runs]
    type: list[int]
    doc: A coded block's 128 values, row by row from the north-west corner.
  - key: empty_offsets
    by: set_bit_numbers
    from: [first_bits, more_bits]
    type: list[int]
    doc: Of an empty block, each n for which the n-th next block of its ring is empty too.
params:
  - id: product_id
    type: s4
seq:
  - id: is_coded
    type: b1
    doc: Whether runs follow (1) or the block is empty (0).
  - id: is_southern
    type: b1
    if: not has_altitude
    doc: Whether the block lies south of the equator.
  - id: raw_scale
    type: b2
    if: not has_altitude
    doc: The block's scale.
  - id: raw_altitude
    type: b3
    if: has_altitude
    doc: The altitude of icing or turbulence.
  - id: block_number
    -record: true
    type: b20
    doc: Where the block lies.
  - id: runs
    type: run(product_id)
    repeat: eos
    if: is_coded
    doc: The bins.
  - id: first_bits
    type: b4
    if: not is_coded
    doc: The bitmap's first bits. Each group is read from its low bit.
  - id: len_more_bits
    type: b4
    if: not is_coded
    doc: The number of further bytes.
  - id: more_bits
    size: len_more_bits
    if: not is_coded
    doc: The rest of the bitmap.
instances:
  is_low:
    value: product_id == 70 or product_id == 90
    doc: Whether this is icing or turbulence at low altitude.
  has_altitude:
    value: is_low or product_id == 71 or product_id == 91
    doc: Whether this is icing or turbulence.
  southern:
    -record: true
    value: not has_altitude and is_southern
    doc: Whether the block lies south of the equator.
  scale:
    -record: true
    value: 'has_altitude ? 1.as<s4> : raw_scale.as<s4>'
    doc: At 0, 1 and 2 the block is 1, 5 and 9 times as wide and high as the smallest.
  altitude:
    -record: true
    -unit: ft
    value: 'raw_altitude.as<s4> * 2000 + (is_low ? 2000 : 18000).as<s4>'
    if: has_altitude
    doc: The altitude of icing or turbulence.
types:
  run:
    -title: Run
    doc: |
      Neighbouring bins of one value.

      | Products | A bin's value |
      |---|---|
      | 63, 64 | 2 to 7 are from 20, 30, 40, 45, 50 and 55 dBZ. In 63, 0 is below 5 and 1 from 5; in 64, 0 is no data and 1 below 20. |
      | 70, 71 | Large droplets (2 bits), severity (3), probability (3). |
      | 84 | The level of the cloud tops. |
      | 90, 91 | The eddy dissipation rate in steps of 7; 15 is no data. |
      | 103 | Polarity (1 bit), strike class (3; 0 is none and 7 no data). |
    params:
      - id: product_id
        type: s4
    seq:
      - id: radar_length
        type: b5
        if: is_radar
        doc: The length less 1.
      - id: radar_value
        type: b3
        if: is_radar
        doc: The value.
      - id: icing_length
        type: b8
        if: is_icing
        doc: The length less 1.
      - id: icing_value
        type: b8
        if: is_icing
        doc: The value.
      - id: short_length
        type: b4
        if: not (is_radar or is_icing)
        doc: The length less 1. In lightning, real stations send the byte `F8` for a run of 32.
      - id: short_value
        type: b4
        if: not (is_radar or is_icing)
        doc: The value.
      - id: long_length
        type: b8
        if: is_long
        doc: The length less 1, in place of a short length of 14.
    instances:
      is_radar:
        value: product_id == 63 or product_id == 64
        doc: Whether this is NEXRAD.
      is_icing:
        value: product_id == 70 or product_id == 71
        doc: Whether this is icing.
      is_long:
        value: not (is_radar or is_icing) and product_id != 103 and short_length == 14
        doc: Whether the length has a byte of its own.
      num_bins:
        -record: true
        value: >-
          1 + (is_radar ? radar_length.as<s4> : is_icing ? icing_length.as<s4>
          : is_long ? long_length.as<s4>
          : product_id == 103 and short_length == 15 and short_value == 8 ? 31.as<s4>
          : short_length.as<s4>)
        doc: The number of bins.
      bin_value:
        -record: true
        value: >-
          (is_radar ? radar_value.as<s4> : is_icing ? icing_value.as<s4> : short_value.as<s4>).as<s4>
        doc: The value of each.
