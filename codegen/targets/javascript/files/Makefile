.PHONY: dump encode example

dump: node_modules
	node dump.js "$(FILE)"

encode: node_modules
	node encode.js "$(FILE)"

example: node_modules
	node example.js

node_modules:
	npm install --no-audit --no-fund --no-package-lock --silent >&2
