/* Speed and track as _runtime/velocity.py has them. The kit's own need no library, and are slower. */
#include <math.h>

static inline bool uat_speed_of(int32_t north, int32_t east, double *speed) {
    *speed = (double)(int32_t)(sqrt(north * north + east * east) * 100.0 + 0.5) / 100;
    return true;
}

static inline bool uat_track_of(int32_t north, int32_t east, double *track) {
    const double hundredths_a_radian = 18000 / 3.141592653589793;
    if (north == 0 && east == 0) return false;
    *track = (double)((int32_t)(atan2(east, north) * hundredths_a_radian + 36000.5) % 36000) / 100;
    return true;
}
