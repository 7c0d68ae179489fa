//! Prints one JSON record for each packet, and reports damage on standard error.

mod common;

use std::io::{self, Read, Write};
use std::process::ExitCode;
use uatformat::{PacketReader, ReadError};

fn dump(input: &mut dyn Read) -> io::Result<()> {
    let mut output = io::stdout().lock();
    for item in PacketReader::new(input) {
        match item {
            Ok(packet) => writeln!(output, "{}", packet.to_json())?,
            Err(ReadError::Damage(damage)) => eprintln!("{damage}"),
            Err(ReadError::Io(error)) => return Err(error),
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    common::run(dump)
}
