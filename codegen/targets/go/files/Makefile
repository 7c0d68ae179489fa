.PHONY: dump encode example

dump:
	go build -buildvcs=false -o bin/dump ./cmd/dump
	bin/dump "$(FILE)"

encode:
	go build -buildvcs=false -o bin/encode ./cmd/encode
	bin/encode "$(FILE)"

example:
	go run -buildvcs=false ./cmd/example
