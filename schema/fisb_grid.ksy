meta:
  id: fisb_grid
  title: Gridded product
  ks-version: '0.11'
  bit-endian: be
doc: |
  One block of radar, icing, cloud tops, turbulence or lightning: its bins in runs, row by row from the
  north-west corner; or an empty block, with a bitmap of the next ones that are empty too.
doc-ref: Garmin GDL 90 specification, revision A, section 5.1; fisb-decode for all but radar
-constants:
  bins_across: {value: 32, doc: The bins in a row of a block.}
  bins_down: {value: 4, doc: The rows of a block.}
  blocks_per_ring:
    value: 450
    doc: Block numbers go east from 0° round a ring, and rings count from the equator.
  block_width: {value: 48, unit: minutes, doc: The step in longitude from one block number to the next.}
  block_height: {value: 4, unit: minutes, doc: The step in latitude from one ring to the next.}
  scale_factors: {value: [1, 5, 9], doc: 'How many steps wide and high a block is, by its `scale`.'}
  first_wide_block:
    value: 405000
    doc: From this block on, at 60°, blocks are wider and only even numbers are used. Unconfirmed.
  wide_factor: {value: 2, doc: How many times as wide those blocks are.}
-legends:
  - name: reflectivity
    products: [63]
    unit: dBZ
    labels: [below 5, from 5, from 20, from 30, from 40, from 45, from 50, from 55]
  - name: reflectivity
    products: [64]
    unit: dBZ
    labels: [no data, below 20, from 20, from 30, from 40, from 45, from 50, from 55]
  - name: large_droplets
    products: [70, 71]
    shift: 6
    unit: '%'
    labels: [to 5, to 50, over 50, no data]
  - name: severity
    products: [70, 71]
    shift: 3
    labels: [none, trace, light, moderate, severe, heavy, reserved, no data]
  - name: probability
    products: [70, 71]
    unit: '%'
    labels: [to 5, to 20, to 30, to 40, to 60, to 80, over 80, no data]
  - name: cloud_top
    products: [84]
    unit: ft MSL
    labels: [no cloud, to 1500, to 3000, to 4500, to 6000, to 7500, to 9000, to 10500, to 12000,
             to 13500, to 15000, to 18000, to 21000, to 24000, over 24000, no data]
  - name: eddy_dissipation_rate
    products: [90, 91]
    unit: × 100
    labels: [to 7, to 14, to 21, to 28, to 35, to 42, to 49, to 56, to 63, to 70, to 77, to 84,
             to 91, to 98, over 98, no data]
  - name: polarity
    products: [103]
    shift: 3
    labels: [negative, positive]
  - name: strikes
    products: [103]
    labels: ['0', '1', '2', 3 to 5, 6 to 10, 11 to 15, over 15, no data]
-derived:
  - key: bins
    by: expand_runs
    from: [runs]
    with: [bins_across, bins_down]
    type: list[int]
    doc: A coded block's 128 values, row by row from the north-west corner.
  - key: empty_offsets
    by: set_bit_numbers
    from: [first_bits, more_bits]
    with: [first_bits.width]
    type: list[int]
    doc: Of an empty block, each n for which the n-th next block of its ring is empty too.
params:
  - id: product_id
    type: s4
seq:
  - id: is_coded
    -write: _given.bins
    type: b1
    doc: Whether runs follow (1) or the block is empty (0).
  - id: is_southern
    -write: '_given.southern ? _record.southern : 0'
    type: b1
    if: not has_altitude
    doc: Whether the block lies south of the equator.
  - id: raw_scale
    -write: '_given.scale ? _record.scale : 0'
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
    -write: more_bits.size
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
    doc: 'The block''s size: an index into `scale_factors`. A larger number means a larger block.'
  altitude:
    -record: true
    -unit: ft
    value: 'raw_altitude.as<s4> * 2000 + (is_low ? 2000 : 18000).as<s4>'
    if: has_altitude
    doc: The altitude of icing or turbulence.
types:
  run:
    -title: Run
    doc: Neighbouring bins of one value.
    doc-ref: Garmin GDL 90 specification, revision A, section 5.1.4; fisb-decode for all but radar
    params:
      - id: product_id
        type: s4
    seq:
      - id: radar_length
        -part: A run of radar
        -write: _record.num_bins - 1
        type: b5
        if: is_radar
        doc: The length less 1.
      - id: radar_value
        -write: _record.bin_value
        type: b3
        if: is_radar
        doc: The value.
      - id: icing_length
        -part: A run of icing
        -write: _record.num_bins - 1
        type: b8
        if: is_icing
        doc: The length less 1.
      - id: icing_value
        -write: _record.bin_value
        type: b8
        if: is_icing
        doc: The value.
      - id: short_length
        -part: A run of any other grid
        -write: >-
          product_id == 103 ? (_record.num_bins == 32 ? 15 : _record.num_bins - 1)
          : _record.num_bins >= 15 ? 14 : _record.num_bins - 1
        type: b4
        if: not (is_radar or is_icing)
        doc: The length less 1. In lightning, real stations send the byte `F8` for a run of 32.
      - id: short_value
        -write: _record.bin_value
        type: b4
        if: not (is_radar or is_icing)
        doc: The value.
      - id: long_length
        -write: _record.num_bins - 1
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
