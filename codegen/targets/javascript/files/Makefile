.PHONY: dump example

dump: node_modules
	node dump.js "$(FILE)"

example: node_modules
	node example.js

node_modules: package.json
	npm install --no-audit --no-fund --no-package-lock --silent >&2
	touch $@
