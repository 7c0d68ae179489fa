CFLAGS ?= -std=c99 -O2 -Wall -Wextra -Wconversion -Werror

.PHONY: dump example

dump: build/dump
	build/dump "$(FILE)"

example: build/example
	build/example

build/%: %.c uatformat.h record.h
	mkdir -p build
	$(CC) $(CFLAGS) -o $@ $<
