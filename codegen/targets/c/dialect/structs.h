/* Converts between values and a dialect's structs, which generated tables describe. */

typedef enum {
    UAT_RT_BOOL_,
    UAT_RT_INT32_,
    UAT_RT_INT64_,
    UAT_RT_UINT64_,
    UAT_RT_DOUBLE_,
    UAT_RT_STRING_,
    UAT_RT_BYTE_ARRAY_,
    UAT_RT_STRUCT_,
    UAT_RT_UNION_
} uat_rt_storage_;

enum { UAT_RT_IS_LIST_ = 1, UAT_RT_IS_COMPUTED_ = 2, UAT_RT_IS_LENGTH_ = 4 };

/* Describes a member. In a list, `storage`, `size` and `members` describe each item. */
typedef struct uat_rt_member_ {
    const char *key; /* NULL ends a table. */
    size_t offset;
    size_t flag_offset; /* The offset of its `has_` flag, or 0 if it is required. */
    int traits;
    uat_rt_storage_ storage;
    size_t size;
    const struct uat_rt_member_ *members;
} uat_rt_member_;

/* Every list member has this layout. */
typedef struct {
    const void *items;
    size_t count;
} uat_rt_array_;

/* Returns whether a member, or one of its items, can hold a value. */
static inline bool uat_rt_can_store_(uat_rt_storage_ storage, uat_rt_value_ value) {
    switch (storage) {
    case UAT_RT_BOOL_: return value.kind == UAT_RT_FLAG_;
    case UAT_RT_DOUBLE_: return (value.kind & UAT_RT_NUMBER_) != 0;
    case UAT_RT_STRING_: return value.kind == UAT_RT_TEXT_;
    case UAT_RT_BYTE_ARRAY_: return value.kind == UAT_RT_BYTES_;
    case UAT_RT_STRUCT_: return value.kind == UAT_RT_MAP_;
    case UAT_RT_UNION_: return true;
    case UAT_RT_INT32_:
    case UAT_RT_INT64_:
    case UAT_RT_UINT64_: break;
    }
    if (value.kind != UAT_RT_INTEGER_) return false;
    if (storage == UAT_RT_UINT64_) return value.as.integer.high == 0;
    const uat_rt_wide_ sign =
        uat_rt_shifted_right_(value.as.integer, storage == UAT_RT_INT32_ ? 31 : 63);
    return sign.high == sign.low && (sign.low == 0 || sign.low == UINT64_MAX);
}

/* Returns the member of a union for a value, or NULL. An integer is a `real` only as a last
 * resort. */
static inline const uat_rt_member_ *uat_rt_member_for_(
    const uat_rt_member_ *member, uat_rt_value_ value) {
    const uat_rt_member_ *real = NULL;
    for (; member->key; member++) {
        if (member->traits & UAT_RT_IS_LIST_) {
            if (uat_rt_is_list_(value)) return member;
        } else if (uat_rt_can_store_(member->storage, value)) {
            if (member->storage != UAT_RT_DOUBLE_) return member;
            real = member;
        }
    }
    return real;
}

static inline void uat_rt_store_scalar_(
    const uat_rt_member_ *member, uat_rt_value_ value, unsigned char *out) {
    union {
        bool flag;
        uint32_t word;
        uint64_t long_word;
        double real;
        uat_string text;
        uat_bytes bytes;
    } scalar;
    if (member->storage == UAT_RT_BOOL_) {
        scalar.flag = value.as.flag;
    } else if (member->storage == UAT_RT_INT32_) {
        scalar.word = (uint32_t)value.as.integer.low;
    } else if (member->storage == UAT_RT_DOUBLE_) {
        scalar.real = uat_rt_as_double_(value);
    } else if (member->storage == UAT_RT_STRING_) {
        scalar.text.data = (const char *)value.as.span.data;
        scalar.text.size = (size_t)value.as.span.size;
    } else if (member->storage == UAT_RT_BYTE_ARRAY_) {
        scalar.bytes.data = value.as.span.data;
        scalar.bytes.size = (size_t)value.as.span.size;
    } else {
        scalar.long_word = value.as.integer.low;
    }
    uat_rt_move_(out, &scalar, member->size);
}

UAT_RT_CALLED_ void uat_rt_store_member_(uat_rt_context_ *context, const uat_rt_member_ *member,
    uat_rt_value_ value, unsigned char *owner);

/* Stores one value, which is a whole member or one item of a list, in zeroed memory. */
UAT_RT_CALLED_ void uat_rt_store_(uat_rt_context_ *context, const uat_rt_member_ *member,
    uat_rt_value_ value, unsigned char *out) {
    const bool is_union = member->storage == UAT_RT_UNION_;
    const uat_rt_member_ *inner =
        is_union ? uat_rt_member_for_(member->members, value) : member->members;
    if (is_union ? !inner : !uat_rt_can_store_(member->storage, value)) {
        uat_rt_fail_(context, "its member cannot hold {}", value);
    } else if (is_union) {
        uat_rt_store_member_(context, inner, value, out);
    } else if (member->storage != UAT_RT_STRUCT_) {
        uat_rt_store_scalar_(member, value, out);
    } else if (uat_rt_enter_(context)) {
        for (; inner->key; inner++) {
            uat_rt_at_(context, inner->key);
            uat_rt_store_member_(context, inner, uat_rt_peek_(value, inner->key), out);
        }
        uat_rt_leave_(context);
    }
}

UAT_RT_CALLED_ void uat_rt_store_member_(uat_rt_context_ *context, const uat_rt_member_ *member,
    uat_rt_value_ value, unsigned char *owner) {
    if (!uat_rt_has_(value)) {
        if (!member->flag_offset) uat_rt_fail_because_(context, "the payload gives it no value");
        return;
    }
    if (member->flag_offset) *(bool *)(owner + member->flag_offset) = true;
    if (!(member->traits & UAT_RT_IS_LIST_)) {
        uat_rt_store_(context, member, value, owner + member->offset);
    } else if (uat_rt_is_(context, UAT_RT_LIST_, value)) {
        const size_t count = (size_t)value.as.list->count;
        unsigned char *const items =
            (unsigned char *)uat_rt_allocate_(context, count, member->size);
        const uat_rt_array_ array = {items, count};
        uat_rt_move_(owner + member->offset, &array, sizeof array);
        for (size_t at = 0; at < count && uat_rt_ok_(context); at++) {
            uat_rt_at_item_(context, uat_rt_integer_((int32_t)at));
            uat_rt_store_(context, member, value.as.list->items[at], items + at * member->size);
        }
    }
}

/* Returns whether the pointer and the count of a caller's text, bytes or list can be used. */
static inline bool uat_rt_is_usable_(uat_rt_context_ *context, const void *data, size_t count) {
    if (count && !data) {
        uat_rt_fail_because_(context, "its pointer is NULL, but its size or count is not 0");
    } else if (count / UAT_RT_CHARACTERS_PER_STEP_ > UAT_RT_MAX_STEPS_) {
        uat_rt_fail_because_(context, "its size or count is too large for any payload");
    }
    return uat_rt_ok_(context);
}

static inline uat_rt_value_ uat_rt_load_span_(
    uat_rt_context_ *context, int kind, const void *data, size_t size) {
    if (!uat_rt_is_usable_(context, data, size)) return uat_rt_absent_();
    const uat_rt_value_ bytes = uat_rt_bytes_(data, (int32_t)size);
    return kind == UAT_RT_TEXT_ ? uat_rt_decode_(context, bytes, "UTF-8") : bytes;
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_load_member_(
    uat_rt_context_ *context, const uat_rt_member_ *member, const unsigned char *owner);

static inline uat_rt_value_ uat_rt_load_struct_(
    uat_rt_context_ *context, const uat_rt_member_ *member, const unsigned char *in) {
    const uat_rt_value_ map = uat_rt_new_map_(context);
    if (!uat_rt_enter_(context)) return map;
    for (; member->key; member++) {
        if (member->traits & UAT_RT_IS_COMPUTED_) continue;
        uat_rt_at_(context, member->key);
        const uat_rt_value_ value = uat_rt_load_member_(context, member, in);
        if (!(member->traits & UAT_RT_IS_LENGTH_) || !uat_rt_equal_(value, uat_rt_integer_(0))) {
            uat_rt_put_(context, map, member->key, value);
        }
    }
    uat_rt_leave_(context);
    return map;
}

static inline uat_rt_value_ uat_rt_load_union_(
    uat_rt_context_ *context, const uat_rt_member_ *member, const unsigned char *in) {
    uat_rt_value_ chosen = uat_rt_absent_();
    for (; member->key; member++) {
        const uat_rt_value_ value = uat_rt_load_member_(context, member, in);
        if (!uat_rt_has_(value)) continue;
        if (uat_rt_has_(chosen)) uat_rt_fail_because_(context, "it has several values");
        chosen = value;
    }
    return chosen;
}

/* Loads one value, which is a whole member or one item of a list. */
UAT_RT_CALLED_ uat_rt_value_ uat_rt_load_(
    uat_rt_context_ *context, const uat_rt_member_ *member, const void *in) {
    int32_t word;
    switch (member->storage) {
    case UAT_RT_BOOL_: return uat_rt_flag_(*(const bool *)in);
    case UAT_RT_INT32_:
        uat_rt_move_(&word, in, sizeof word); /* The member may be an enum. */
        return uat_rt_integer_(word);
    case UAT_RT_INT64_: return uat_rt_wide_integer_(uat_rt_widened_(*(const int64_t *)in));
    case UAT_RT_UINT64_: return uat_rt_wide_integer_(uat_rt_wide_of_(0, *(const uint64_t *)in));
    case UAT_RT_DOUBLE_: return uat_rt_real_(*(const double *)in);
    case UAT_RT_STRING_:
        return uat_rt_load_span_(
            context, UAT_RT_TEXT_, ((const uat_string *)in)->data, ((const uat_string *)in)->size);
    case UAT_RT_BYTE_ARRAY_:
        return uat_rt_load_span_(
            context, UAT_RT_BYTES_, ((const uat_bytes *)in)->data, ((const uat_bytes *)in)->size);
    case UAT_RT_UNION_:
        return uat_rt_load_union_(context, member->members, (const unsigned char *)in);
    case UAT_RT_STRUCT_: break;
    }
    return uat_rt_load_struct_(context, member->members, (const unsigned char *)in);
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_load_member_(
    uat_rt_context_ *context, const uat_rt_member_ *member, const unsigned char *owner) {
    uat_rt_array_ array;
    if (member->flag_offset && !*(const bool *)(owner + member->flag_offset)) {
        return uat_rt_absent_();
    }
    if (!(member->traits & UAT_RT_IS_LIST_)) {
        return uat_rt_load_(context, member, owner + member->offset);
    }
    uat_rt_move_(&array, owner + member->offset, sizeof array);
    const uat_rt_value_ items = uat_rt_new_list_(context);
    if (!uat_rt_is_usable_(context, array.items, array.count)) return uat_rt_absent_();
    for (size_t at = 0; at < array.count && uat_rt_ok_(context); at++) {
        const unsigned char *const item = (const unsigned char *)array.items + at * member->size;
        uat_rt_at_item_(context, uat_rt_integer_((int32_t)at));
        uat_rt_push_(context, items.as.list, uat_rt_load_(context, member, item));
    }
    return items;
}
