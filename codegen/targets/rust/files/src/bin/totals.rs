//! Prints the number of ADS-B messages, and the sums of their pressure altitudes, of their NACp
//! values and of the lengths of their call signs.

mod common;

use std::hint::black_box;
use std::io::{self, Read, Write};
use std::process::ExitCode;
use uatformat::{AdsbMessage, PacketReader, ReadError};

fn totals(input: &mut dyn Read) -> io::Result<()> {
    let (mut count, mut altitudes, mut accuracies, mut letters) = (0_u64, 0_i64, 0_i64, 0_u64);
    for item in PacketReader::new(input) {
        let message = match item {
            Ok(ref packet) => AdsbMessage::from_packet(packet),
            Err(ReadError::Damage(_)) => continue,
            Err(ReadError::Io(error)) => return Err(error),
        };
        // This program is also a benchmark, so the compiler must not skip the unused fields.
        if let Some(message) = black_box(&message) {
            count += 1;
            altitudes += i64::from(message.pressure_altitude.unwrap_or(0));
            accuracies += i64::from(message.nac_p.unwrap_or(0));
            letters += message.callsign.map_or(0, |text| text.len() as u64);
        }
    }
    writeln!(io::stdout(), "{count} {altitudes} {accuracies} {letters}")
}

fn main() -> ExitCode {
    common::run(totals)
}
