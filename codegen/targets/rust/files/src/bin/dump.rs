//! Prints one JSON record a packet.

use std::io::{self, BufWriter, Read, Write};
use std::{env, error::Error, fs::File, process::ExitCode};
use uatformat::{frames_of, parsers::uat_report::UatReport, Event, Framer, Record};

fn json(report: &UatReport) -> Result<String, Box<dyn Error>> {
    let mut record = Record::of(report)?.to_string();
    if let Some(frames) = frames_of(report) {
        let frames: Vec<String> = frames.iter().map(ToString::to_string).collect();
        record.insert_str(record.len() - 1, &format!(",\"frames\":[{}]", frames.join(",")));
    }
    Ok(record)
}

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
                Event::Report(report) => writeln!(output, "{}", json(&report)?)?,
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
