//! Prints one JSON record for each packet, and reports damage and unreadable payloads on
//! standard error.

mod common;

use std::io::{self, Read, Write};
use std::process::ExitCode;
use uatformat::{PacketReader, ReadError};

fn dump(input: &mut dyn Read) -> io::Result<()> {
    let mut output = io::stdout().lock();
    let mut count = 0_u64;
    for item in PacketReader::new(input) {
        match item {
            Ok(packet) => {
                count += 1;
                let record = packet.try_to_json().unwrap_or_else(|error| {
                    eprintln!("packet {count}: {} has no fields: {error}", packet.packet_type());
                    packet.to_json()
                });
                writeln!(output, "{record}")?;
            }
            Err(ReadError::Damage(damage)) => eprintln!("{damage}"),
            Err(ReadError::Io(error)) => return Err(error),
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    common::run(dump)
}
