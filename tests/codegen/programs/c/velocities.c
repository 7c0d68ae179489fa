/* Compares the kit's speed and track with libm's for every velocity that a message can hold. */
#include <math.h>
#include <stdio.h>

#include "uatformat.h"

static bool agrees(int32_t north, int32_t east) {
    const double degrees = fmod(atan2(east, north) * (180 / acos(-1)) + 360, 360);
    double speed = -1, track = -1;
    if (!uat_speed_of(north, east, &speed) || speed != round(100 * hypot(north, east)) / 100) {
        return false;
    }
    if (!uat_track_of(north, east, &track)) return north == 0 && east == 0;
    return track == round(100 * degrees) / 100;
}

int main(void) {
    long count = 0;
    for (int32_t north = -1022; north <= 1022; north++) {
        for (int32_t east = -1022; east <= 1022; east++) {
            count += agrees(north, east) && agrees(4 * north, 4 * east);
        }
    }
    printf("%ld\n", count);
    return 0;
}
