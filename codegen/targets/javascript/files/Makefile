# npx keeps TypeScript in npm's cache, so the kit's folder is not changed.
TSC = npx --yes --package typescript@5.9.3 tsc

.PHONY: dump dump978 encode totals example lint

dump dump978 encode totals:
	node $@.js "$(FILE)"

example:
	node example.js

# The second command fails if a declaration uses the type `any`.
lint:
	$(TSC) --project tsconfig.json
	! grep -nE '^[^/*]*[:<>|,=] *any\b' *.d.ts *.d.mts
