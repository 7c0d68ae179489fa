/* Uses enums as a new program would, and their members as a released program would. */
#include <stdio.h>

#include "uatformat.h"

static const char *describe(uat_vertical_source source) {
    switch (source) {
    case UAT_VERTICAL_SOURCE_GEOMETRIC: return "geometric";
    case UAT_VERTICAL_SOURCE_BAROMETRIC: return "barometric";
    default: return "unknown";
    }
}

int main(int argc, char **argv) {
    static uat_adsb adsb;
    uint8_t payload[UAT_LARGEST_FIELDS];
    uat_refusal refusal = {"", ""};
    const uat_emergency emergency = UAT_EMERGENCY_MINFUEL;
    const int32_t *const as_integer = &adsb.emergency;
    (void)argv;

#ifndef __cplusplus
    /* The member has the enum's type, and not that of another enum. */
    const uat_emergency *const as_enum = &adsb.emergency;
    typedef char is_typed[__builtin_types_compatible_p(__typeof__(adsb.emergency),
        uat_emitter_category) ? -1 : 1];
    (void)as_enum;
    (void)sizeof(is_typed);
#endif
    adsb.emergency = emergency;
    adsb.has_emergency = true;
    printf("%s %s\n", uat_emergency_name(*as_integer), describe(UAT_VERTICAL_SOURCE_BAROMETRIC));

    /* A member of one byte would turn 256 into 0, which is valid. */
    adsb.emergency = 255 + argc;
    if (adsb.emergency > argc && !uat_write_adsb(&adsb, payload, &refusal)) puts(refusal.key);
    printf("%zu\n", sizeof adsb.emergency);
    return 0;
}
