OPTIMIZATION ?= -O2
CFLAGS ?= -std=c99 $(OPTIMIZATION) -Wall -Wextra -Wconversion -Werror

PROGRAMS = dump dump978 encode example totals
HEADERS = uatformat.h record.h keys.h json.h input.h dialect_json.h dialect_paths.h
LINT_FLAGS = -fsyntax-only -Werror -pedantic -Wall -Wextra -Wconversion -Wsign-conversion -Wshadow \
	-Wcast-qual -Wundef -Wvla -Wformat=2

.PHONY: $(PROGRAMS) lint

# A program reads FILE, or standard input if that is not set.
$(PROGRAMS): %: build/%
	$< "$(FILE)"

lint:
	$(CC) -std=c99 $(LINT_FLAGS) -Wstrict-prototypes -Wmissing-prototypes $(PROGRAMS:=.c)
	$(CXX) -std=c++11 $(LINT_FLAGS) -x c++ $(PROGRAMS:=.c)

build/%: %.c $(HEADERS)
	mkdir -p build
	$(CC) $(CFLAGS) -o $@ $<
