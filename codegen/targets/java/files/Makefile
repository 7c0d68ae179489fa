RUN = java -cp 'target/classes:target/dependency/*'

.PHONY: dump encode example

dump: target/built
	$(RUN) uatformat.Dump "$(FILE)"

encode: target/built
	$(RUN) uatformat.Encode "$(FILE)"

example: target/built
	$(RUN) uatformat.Example

target/built: pom.xml $(wildcard src/main/java/uatformat/*.java)
	mvn --quiet --batch-mode compile dependency:copy-dependencies > mvn.log 2>&1 || { cat mvn.log >&2; exit 1; }
	touch $@
