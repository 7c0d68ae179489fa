/* Reads lines such as "add 1 2.5", and prints what the runtime of dialects makes of them. */
#include <stdio.h>
#include <string.h>

#include "uatformat.h"

#define OPERATION(name) {#name, uat_rt_##name##_}

static const struct {
    const char *name;
    uat_rt_value_ (*apply)(uat_rt_context_ *, uat_rt_value_, uat_rt_value_);
} OPERATIONS[] = {
    OPERATION(add), OPERATION(subtract), OPERATION(multiply), OPERATION(divide), OPERATION(modulo),
    OPERATION(quotient), OPERATION(shift_left), OPERATION(shift_right), OPERATION(bit_xor),
};

static uat_rt_value_ number_of(uat_rt_context_ *context, const char *text) {
    if (text[strspn(text, "-0123456789")]) return uat_rt_as_number_(context, uat_rt_text_(text));
    return uat_rt_parse_integer_(context, uat_rt_text_(text), uat_rt_integer_(10));
}

int main(void) {
    char name[20], one[2000], other[2000], text[50];
    while (scanf("%19s %1999s %1999s", name, one, other) == 3) {
        uat_workspace workspace = {NULL, 0, 0};
        uat_dialect_error error;
        uat_rt_context_ context;
        uat_rt_start_(&context, &workspace, &error);
        const uat_rt_value_ left = number_of(&context, one), right = number_of(&context, other);
        uat_rt_value_ result = uat_rt_integer_(uat_rt_compare_(&context, left, right));
        for (size_t at = 0; at < sizeof OPERATIONS / sizeof *OPERATIONS; at++) {
            if (strcmp(OPERATIONS[at].name, name) == 0) {
                result = OPERATIONS[at].apply(&context, left, right);
            }
        }
        uat_rt_printer_ out = uat_rt_print_to_(text, sizeof text);
        uat_rt_print_quoted_(&out, result);
        puts(uat_rt_finish_(&context) ? text : error.reason);
    }
    return 0;
}
