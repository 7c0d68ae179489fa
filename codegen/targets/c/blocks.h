static inline bool uat_expand_runs_(
    uat_list runs, int32_t across, int32_t down, uat_cursor_ *faults, uat_bins *bins) {
    int32_t count = 0;
    uat_run run;
    while (uat_next_run(&runs, &run)) {
        const int32_t end = count + run.num_bins;
        if (end <= across * down) {
            for (int32_t at = count; at < end; at++) bins->values[at] = (uint8_t)run.bin_value;
        }
        count = end;
    }
    if (count == across * down) return true;
    uat_fault_(faults, "the runs give # bins, not #", "", count, across * down);
    return false;
}

/** Removes the first of a frame's `addresses`. Returns false at the end of the list. */
static inline bool uat_next_address(uat_list *addresses, int32_t *address) {
    uat_client client;
    if (!uat_next_client(addresses, &client)) return false;
    *address = client.address;
    return true;
}

/** The edges of a block, in degrees. North and east are positive. */
typedef struct {
    double west, south, east, north;
} uat_bounds;

/** Computes the edges of a gridded block. Returns false for a reserved scale, or a block that lies
 * beyond a pole. */
static inline bool uat_block_bounds(
    int32_t block_number, int32_t scale, bool southern, uat_bounds *bounds) {
    const int32_t ring = block_number / UAT_BLOCKS_PER_RING_;
    const int32_t column = block_number % UAT_BLOCKS_PER_RING_;
    const int32_t widening = block_number >= UAT_FIRST_WIDE_BLOCK_ ? UAT_WIDE_FACTOR_ : 1;
    const int32_t west =
        ((column - column % widening) * UAT_BLOCK_WIDTH_ + 180 * 60) % (360 * 60) - 180 * 60;
    const int32_t north = (southern ? -ring : ring + 1) * UAT_BLOCK_HEIGHT_;
    if (block_number < 0 || scale < 0
        || (size_t)scale >= sizeof UAT_SCALE_FACTORS_ / sizeof *UAT_SCALE_FACTORS_) {
        return false;
    }
    bounds->west = west / 60.0;
    bounds->south = (north - UAT_BLOCK_HEIGHT_ * UAT_SCALE_FACTORS_[scale]) / 60.0;
    bounds->east = (west + UAT_BLOCK_WIDTH_ * UAT_SCALE_FACTORS_[scale] * widening) / 60.0;
    bounds->north = north / 60.0;
    return bounds->north <= 90 && bounds->south >= -90;
}
