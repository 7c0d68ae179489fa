//! Reads one record a line as `key=value;key=value;` and prints its packet as hex, or `error: KEY`.

mod common;

use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::ExitCode;
use uatformat::Values;

/// Returns the wire bytes of a record, or the key that was refused.
fn encode_line(line: &[u8]) -> Result<Vec<u8>, String> {
    let mut values = Values::default();
    for bytes in line.split(|&byte| byte == b';').filter(|pair| !pair.is_empty()) {
        let pair = String::from_utf8_lossy(bytes);
        let (key, text) = pair.split_once('=').ok_or(&*pair)?;
        if pair.as_bytes() != bytes {
            // The value is not UTF-8, and a text field would store its replacement characters.
            return Err(key.to_owned());
        }
        values.set(key, text).map_err(|error| error.key)?;
    }
    values.to_packet().map_err(|error| error.key)
}

fn encode(input: &mut dyn Read) -> io::Result<()> {
    let mut output = io::stdout().lock();
    for line in BufReader::new(input).split(b'\n') {
        let mut line = line?;
        while line.ends_with(b"\r") {
            line.pop();
        }
        if String::from_utf8_lossy(&line).trim().is_empty() {
            continue;
        }
        match encode_line(&line) {
            Ok(wire) => wire.iter().try_for_each(|byte| write!(output, "{byte:02x}"))?,
            Err(key) => write!(output, "error: {key}")?,
        }
        writeln!(output)?;
    }
    Ok(())
}

fn main() -> ExitCode {
    common::run(encode)
}
