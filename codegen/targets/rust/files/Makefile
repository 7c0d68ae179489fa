.PHONY: dump example

dump:
	cargo run --quiet --release --bin dump -- "$(FILE)"

example:
	cargo run --quiet --release --example example
