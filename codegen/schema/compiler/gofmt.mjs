// Reads {file name: Go source} on standard input, and writes the same object with formatted sources.
import { readFileSync } from "node:fs";
import { format } from "@wasm-fmt/gofmt/node";

const files = Object.entries(JSON.parse(readFileSync(0, "utf8")));
const formatted = files.map(([name, source]) => [name, format(source)]);
process.stdout.write(JSON.stringify(Object.fromEntries(formatted)));
