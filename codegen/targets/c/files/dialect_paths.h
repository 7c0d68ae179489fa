/* Builds a dialect's record from dotted paths. Only a kit with dialects uses this file. */
#ifndef DIALECT_PATHS_H
#define DIALECT_PATHS_H

#include <stdlib.h>
#include <string.h>

#include "uatformat.h"

/* No payload has more items in a list: one for each bit, and those that take no room. */
enum { MAX_ITEMS = 8 * UAT_LARGEST_SIZE + UAT_RT_MAX_EMPTY_ITEMS_ };

static inline bool is_index(const char *segment) {
    const size_t digits = strspn(segment, "0123456789");
    return digits > 0 && (segment[digits] == '\0' || segment[digits] == '.');
}

/* Returns the place of a list's item or a map's key, which holds an absent value if it is new.
 * Returns NULL if there can be no such place. */
static inline uat_rt_value_ *place_in(
    uat_rt_context_ *context, uat_rt_value_ owner, const char *segment, size_t length) {
    if (uat_rt_is_list_(owner)) {
        uat_rt_list_ *const list = owner.as.list;
        const long index = strtol(segment, NULL, 10);
        if (index >= MAX_ITEMS) return NULL;
        while (list->count <= index && uat_rt_ok_(context)) {
            uat_rt_push_(context, list, uat_rt_absent_());
        }
        return uat_rt_ok_(context) ? &list->items[index] : NULL;
    }
    char *const key = (char *)uat_rt_allocate_(context, length + 1, 1);
    if (!key || length == 0) return NULL;
    memcpy(key, segment, length);
    uat_rt_entry_ **const link = uat_rt_link_to_(owner.as.map, key);
    if (!*link) *link = (uat_rt_entry_ *)uat_rt_allocate_(context, 1, sizeof **link);
    if (!*link) return NULL;
    (*link)->key = key;
    return &(*link)->value;
}

/* Sets the text at a path. Returns false if the path is too deep, has too large an index or
 * contradicts an earlier one, or if the text is not UTF-8. */
static inline bool set_path(uat_rt_context_ *context, uat_rt_value_ root, const char *path,
    const char *text, size_t size) {
    uat_rt_value_ owner = root;
    /* Each level of a record can be a key and an index. */
    for (int depth = 0; depth < 2 * UAT_RT_MAX_DEPTH_; depth++) {
        const size_t length = strcspn(path, ".");
        uat_rt_value_ *const place = place_in(context, owner, path, length);
        if (!place) return false;
        if (path[length] == '\0') {
            const uat_rt_span_ span = uat_rt_bytes_(text, (int32_t)size).as.span;
            if (place->kind & (UAT_RT_LIST_ | UAT_RT_MAP_)) return false;
            *place = uat_rt_view_(UAT_RT_TEXT_, span.data, span.size);
            return uat_rt_largest_code_point_(span) >= 0;
        }
        path += length + 1;
        const bool is_list = is_index(path);
        if (!uat_rt_has_(*place)) {
            *place = is_list ? uat_rt_new_list_(context) : uat_rt_new_map_(context);
        }
        if (place->kind != (is_list ? UAT_RT_LIST_ : UAT_RT_MAP_)) return false;
        owner = *place;
    }
    return false;
}

#endif
