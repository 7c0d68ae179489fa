const fs = require("fs");
const { pipeline } = require("stream/promises");
const { Framer, framesOf, toRecord } = require(".");

async function* records(chunks) {
  const lines = [];
  const framer = new Framer(
    (report) => lines.push(JSON.stringify({ ...toRecord(report), frames: framesOf(report) }) + "\n"),
    (kind, offset) => console.error(`offset ${offset}: ${kind}`),
  );
  for await (const chunk of chunks) {
    framer.feed(chunk);
    yield lines.splice(0).join("");
  }
  framer.close();
}

const file = process.argv[2];
pipeline(file ? fs.createReadStream(file) : process.stdin, records, process.stdout).catch((error) => {
  if (error.code === "EPIPE") return;
  console.error(error.message);
  process.exitCode = 1;
});
