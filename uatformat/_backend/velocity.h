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

/* These two round as Python's math module does, so that a velocity gets the same raw number. */
#define RADIANS_A_DEGREE (3.141592653589793 / 180.0)
static inline double uat_north_of(double speed, double track) { return speed * cos(track * RADIANS_A_DEGREE); }
static inline double uat_east_of(double speed, double track) { return speed * sin(track * RADIANS_A_DEGREE); }
