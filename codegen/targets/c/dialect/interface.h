/** Memory that the caller supplies for a dialect's values. It needs no particular alignment. */
typedef struct {
    void *memory;
    /** The size of `memory` in bytes. */
    size_t size;
    /** The number of bytes in use. Start it at 0, and set it to 0 again to discard all results. */
    size_t used;
} uat_workspace;

/** UTF-8 text. It does not end in a null character, and may contain one. */
typedef struct {
    const char *data;
    /** The size of the text in bytes. */
    size_t size;
} uat_string;

/** The reason why a dialect's payload could not be read or written. Longer texts are cut short. */
typedef struct {
    /** The field, such as "towers.0.lat". It is empty if the error concerns the whole payload. */
    char path[256];
    /** The cause, in English. */
    char reason[256];
} uat_dialect_error;

/* The names that start with uat_rt_ are the runtime of dialects. It is a port of the Python package
 * uatformat._runtime.dialect, which defines what each function does.
 *
 * A function that fails stores the error in the context and returns an absent value. The generated
 * code carries on until it checks uat_rt_ok_. Only the first error is kept. */

/* Inlining the thousands of generated calls would make the code large and slow to build. */
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define UAT_RT_CALLED_ static __attribute__((noinline, unused))
#else
#define UAT_RT_CALLED_ static inline
#endif
