.PHONY: dump encode example

dump:
	cargo run --quiet --release --bin dump -- "$(FILE)"

encode:
	cargo run --quiet --release --bin encode -- "$(FILE)"

example:
	cargo run --quiet --release --example example
