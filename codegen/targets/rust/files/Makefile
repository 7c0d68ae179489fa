PROGRAMS := dump dump978 encode totals
SOURCES := Cargo.toml $(wildcard src/*.rs src/*/*.rs src/*/*/*.rs)
OPTIONS := --quiet --release --target-dir target --no-default-features --features std

.PHONY: $(PROGRAMS) example lint

$(PROGRAMS): %: target/release/%
	$< "$(FILE)"

# Cargo leaves a program alone if a change does not affect it, so its time is updated here.
$(PROGRAMS:%=target/release/%): target/release/%: $(SOURCES)
	cargo build $(OPTIONS) --bin $*
	touch $@

example:
	cargo run $(OPTIONS) --example example

lint:
	cargo fmt --all --check
	cargo clippy --quiet --all-targets -- -D warnings
	cargo clippy --quiet --no-default-features -- -D warnings
