/* Opens and reads the input of the kit's programs. Include this before any system header. */
#ifndef INPUT_H
#define INPUT_H

#if !defined(_WIN32) && !defined(_POSIX_C_SOURCE)
#define _POSIX_C_SOURCE 200809L
#endif

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#else
#include <unistd.h>
#endif

typedef struct {
    FILE *file;
    const char *name;
} input;

/* Prints why the input could not be opened or read, and ends the program. */
static inline void fail_on(const input *in) {
    perror(in->name);
    exit(EXIT_FAILURE);
}

/* Opens the file that the first argument names, or else standard input. Both are in binary mode. */
static inline input open_input(int argc, char **argv) {
    input in = {stdin, "standard input"};
    if (argc > 1 && argv[1][0]) {
        in.name = argv[1];
        in.file = fopen(in.name, "rb");
        if (!in.file) fail_on(&in);
    }
#ifdef _WIN32
    /* Text mode would drop carriage returns, and take the byte 0x1A for the end of the input. */
    if (_setmode(_fileno(in.file), _O_BINARY) < 0) fail_on(&in);
#endif
    return in;
}

/* The uat_read_callback for an `input`. Unlike fread, it does not wait for a live source to fill
 * the whole buffer. */
static inline ptrdiff_t read_input(void *context, uint8_t *buffer, size_t capacity) {
    FILE *const file = ((input *)context)->file;
#ifdef _WIN32
    return _read(_fileno(file), buffer, (unsigned)capacity);
#else
    return read(fileno(file), buffer, capacity);
#endif
}

/* Reads a line without its line feed, and returns its length, or -1 at the end of the input. As
 * with snprintf, a length of `capacity` or more means that only the start was stored. */
static inline ptrdiff_t read_line(const input *in, char *line, size_t capacity) {
    size_t length = 0;
    int byte;
    for (; (byte = getc(in->file)) != EOF && byte != '\n'; length++) {
        if (length < capacity) line[length] = (char)byte;
    }
    if (ferror(in->file)) fail_on(in);
    line[length < capacity ? length : capacity - 1] = '\0';
    return byte == EOF && length == 0 ? -1 : (ptrdiff_t)length;
}

#endif
