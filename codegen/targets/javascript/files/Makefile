.PHONY: dump encode example

dump encode:
	node $@.js "$(FILE)"

example:
	node example.js
