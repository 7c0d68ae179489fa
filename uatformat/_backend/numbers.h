/* Numbers as Python prints them. Each function gives the place after what it wrote. */
#include <math.h>

#define MAX_DIGITS 20
#define MAX_NUMBER_BYTES 40

static inline char *write_int(char *out, int64_t value) {
    uint64_t rest = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
    if (value < 0) *out++ = '-';
    if (rest < 10) {
        *out = (char)('0' + rest);
        return out + 1;
    }
    /* A copy of a fixed size is faster than counting the digits first. */
    char digits[2 * MAX_DIGITS], *first = digits + MAX_DIGITS;
    for (; rest; rest /= 10) *--first = (char)('0' + rest % 10);
    memcpy(out, first, MAX_DIGITS);
    return out + (digits + MAX_DIGITS - first);
}

/* The fewest digits that are nearer to the number than to any other double (Steele and White, 1990).
 * The number is fraction / 2^bits, and the next double lies twice the margin away. */
static inline char *write_fraction(char *out, uint64_t fraction, int bits) {
    const uint64_t one = (uint64_t)1 << bits;
    for (uint64_t margin = 10;; margin *= 10) {
        fraction *= 10;
        const int digit = (int)(fraction >> bits);
        fraction &= one - 1;
        if (fraction >= margin && fraction + margin <= one) {
            *out++ = (char)('0' + digit);
            continue;
        }
        const bool is_up_nearer = 2 * fraction > one || (2 * fraction == one && digit % 2);
        *out++ = (char)('0' + digit + is_up_nearer);
        return out;
    }
}

/* NULL for a number so small or large that its digits do not fit into 64 bits on the way. */
static inline char *write_float(char *out, double value) {
    const double size = fabs(value);
    uint64_t raw;
    if (size != 0 && !(size >= 1.0 / 64 && size < 1e12)) return NULL;
    if (signbit(value)) *out++ = '-';
    out = write_int(out, (int64_t)size);
    *out++ = '.';
    if (size == 0) return write_int(out, 0);
    memcpy(&raw, &size, sizeof raw);
    const uint64_t leading = (uint64_t)1 << 52, doubled = 2 * (leading | (raw & (leading - 1)));
    const int bits = 1076 - (int)(raw >> 52);
    return write_fraction(out, doubled & (((uint64_t)1 << bits) - 1), bits);
}
