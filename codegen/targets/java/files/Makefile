# target/core-built needs only the JDK. target/built uses Maven, and adds the Kaitai parsers.
# The goals dump, encode and example build the latter, because users' scripts rely on its files.
SOURCE_DIR = src/main/java/uatformat
SOURCES = $(wildcard $(SOURCE_DIR)/*.java $(SOURCE_DIR)/examples/*.java)
KAITAI_SOURCES = $(shell grep -l '^import io.kaitai' $(SOURCES)) $(SOURCE_DIR)/Fields.java $(SOURCE_DIR)/Frames.java
CORE_SOURCES = $(filter-out $(KAITAI_SOURCES),$(SOURCES))

JAVAC = javac --release 17 -encoding UTF-8
LINT = $(JAVAC) -Xlint:all -Werror -d target/lint
MAVEN = mvn --quiet --batch-mode
SHOW_ERRORS = > mvn.log 2>&1 || { cat mvn.log >&2; exit 1; }
# The programs have one thread and keep few objects, so a small serial heap suits them.
RUN = java -XX:+UseSerialGC -Xmn8m -cp target/classes

.PHONY: dump encode example totals dump978 lint

dump: target/built
	$(RUN) uatformat.Dump "$(FILE)"

encode: target/built
	$(RUN) uatformat.Encode "$(FILE)"

example: target/built
	$(RUN) uatformat.Example

totals: target/core-built
	$(RUN) uatformat.examples.Totals "$(FILE)"

dump978: target/core-built
	$(RUN) uatformat.examples.Dump978 "$(FILE)"

lint: target/dependency
	$(LINT) -Xdoclint:all,-missing $(CORE_SOURCES)
	$(LINT) -cp 'target/lint:target/dependency/*' $(KAITAI_SOURCES)

target/core-built: $(SOURCES)
	$(JAVAC) -d target/classes $(CORE_SOURCES)
	touch $@

target/built: pom.xml $(SOURCES)
	$(MAVEN) compile dependency:copy-dependencies $(SHOW_ERRORS)
	touch $@ target/core-built target/dependency

target/dependency: pom.xml
	$(MAVEN) dependency:copy-dependencies $(SHOW_ERRORS)
	touch $@
