CFLAGS ?= -std=c99 -O2 -Wall -Wextra -Wconversion -Werror

.PHONY: dump encode example

dump: build/dump
	build/dump "$(FILE)"

encode: build/encode
	build/encode "$(FILE)"

example: build/example
	build/example

build/%: %.c uatformat.h record.h keys.h
	mkdir -p build
	$(CC) $(CFLAGS) -o $@ $<
