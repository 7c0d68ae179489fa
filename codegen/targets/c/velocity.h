/* Speed in knots and track in degrees, to two decimals. Each returns whether there is a value. */
static inline bool uat_speed_of(int32_t north, int32_t east, double *speed) {
    const uint64_t square = (uint64_t)(north * north + east * east) * 40000u;
    uint64_t root = 0, bit;
    for (bit = (uint64_t)1 << 21; bit; bit >>= 1) {
        if ((root | bit) * (root | bit) <= square) root |= bit;
    }
    *speed = (double)((root + 1) / 2) / 100.0;
    return true;
}

static inline bool uat_track_of(int32_t north, int32_t east, double *track) {
    const double along = north < 0 ? -north : north, across = east < 0 ? -east : east;
    double ratio, degrees, sum = 0;
    int odd;
    if (north == 0 && east == 0) return false;
    /* The arc tangent's series is fast within 22.5 degrees of 0, 45 or 90. */
    degrees = across < 0.414 * along ? 0 : along < 0.414 * across ? 90 : 45;
    ratio = degrees < 1 ? across / along : degrees > 89 ? -along / across : (across - along) / (across + along);
    for (odd = 41; odd > 0; odd -= 2) sum = 1.0 / odd - ratio * ratio * sum;
    degrees += ratio * sum * 57.29577951308232;
    if (north < 0) degrees = 180 - degrees;
    if (east < 0) degrees = 360 - degrees;
    *track = (double)(int32_t)(degrees * 100 + 0.5) / 100.0;
    return true;
}
