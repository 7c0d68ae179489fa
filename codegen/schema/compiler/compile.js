// Reads {language, entry, schemas} on standard input, and writes {file name: text}.
const fs = require("fs");

// The library finds style warnings as the command-line compiler does, and then drops them.
// So it is loaded with a line added to the constructor of each.
const WARNING = /^function \$c_Lio_kaitai_struct_problems_(\w*Warning\w*)\(.*\{$/gm;
const source = fs.readFileSync(require.resolve("kaitai-struct-compiler"), "utf8");
const telling = source.replace(WARNING, '$& console.error("$1:", [...arguments].join(", "));');
if (telling === source) throw new Error("this version of the compiler hides its warnings elsewhere");
const loaded = { exports: {} };
new Function("module", "exports", "require", telling)(loaded, loaded.exports, require);

const { language, entry, schemas } = JSON.parse(fs.readFileSync(0, "utf8"));
const importer = { importYaml: async (name) => schemas[name] };

loaded.exports.compile(language, schemas[entry], importer, false).then(
  (files) => process.stdout.write(JSON.stringify(files)),
  (error) => {
    console.error(String(error));
    process.exitCode = 1;
  },
);
