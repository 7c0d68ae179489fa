COMMANDS = dump dump978 encode totals
SOURCES = go.mod $(wildcard uat978/*.go internal/*/*.go)

.PHONY: $(COMMANDS) example lint

$(COMMANDS): %: bin/%
	$< "$(FILE)"

example: bin/example
	$<

lint:
	@files=$$(gofmt -l .) && test -z "$$files" || { echo "gofmt would change:" $$files >&2; exit 1; }
	go vet ./...

bin/%: cmd/%/main.go $(SOURCES)
	go build -buildvcs=false -o $@ ./cmd/$*
	@touch $@
