//! Prints one JSON record a packet.

use std::io::{self, BufWriter, Read, Write};
use std::{env, error::Error, fs::File, process::ExitCode};
use uatformat::{Event, Framer, Record};

fn dump() -> Result<(), Box<dyn Error>> {
    let mut input: Box<dyn Read> = match env::args_os().nth(1).filter(|name| !name.is_empty()) {
        Some(name) => Box::new(File::open(name)?),
        None => Box::new(io::stdin()),
    };
    let mut output = BufWriter::new(io::stdout());
    let (mut framer, mut chunk) = (Framer::default(), vec![0; 1 << 16]);
    loop {
        let count = input.read(&mut chunk)?;
        for event in if count == 0 { framer.close() } else { framer.feed(&chunk[..count]) } {
            match event {
                Event::Report(report) => writeln!(output, "{}", Record::of(&report)?)?,
                Event::Damage { kind, offset } => eprintln!("offset {offset}: {kind}"),
            }
        }
        output.flush()?;
        if count == 0 {
            return Ok(());
        }
    }
}

fn main() -> ExitCode {
    dump().inspect_err(|error| eprintln!("{error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
