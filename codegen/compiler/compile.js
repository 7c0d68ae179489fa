// Reads {language, entry, schemas} on standard input, and writes {file name: text}.
const compiler = require("kaitai-struct-compiler");

const { language, entry, schemas } = JSON.parse(require("fs").readFileSync(0, "utf8"));
const importer = { importYaml: async (name) => schemas[name] };

// The compiler prints its warnings. They must not mix with the result.
console.log = console.warn = console.error;

compiler.compile(language, schemas[entry], importer, false).then(
  (files) => process.stdout.write(JSON.stringify(files)),
  (error) => {
    console.error(String(error));
    process.exitCode = 1;
  },
);
