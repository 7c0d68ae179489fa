.PHONY: dump example

dump:
	go build -buildvcs=false -o bin/dump ./cmd/dump
	bin/dump "$(FILE)"

example:
	go run -buildvcs=false ./cmd/example
