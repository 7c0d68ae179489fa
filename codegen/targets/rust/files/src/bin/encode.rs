//! Reads one record a line as `key=value;key=value;` and prints its packet as hex, or `error: KEY`.

use std::io::{self, Read, Write};
use std::{env, fs, process::ExitCode};
use uatformat::Values;

fn packet_of(line: &str) -> Result<String, String> {
    let mut values = Values::default();
    for pair in line.split(';').filter(|pair| !pair.is_empty()) {
        let (key, text) = pair.split_once('=').ok_or(pair)?;
        values.set(key, text).map_err(|error| error.key)?;
    }
    let wire = values.to_packet().map_err(|error| error.key)?;
    Ok(wire.iter().map(|byte| format!("{byte:02x}")).collect())
}

fn encode() -> io::Result<()> {
    let mut input = Vec::new();
    match env::args_os().nth(1).filter(|name| !name.is_empty()) {
        Some(name) => input = fs::read(name)?,
        None => drop(io::stdin().read_to_end(&mut input)?),
    }
    for line in String::from_utf8_lossy(&input).lines().filter(|line| !line.trim().is_empty()) {
        writeln!(io::stdout(), "{}", packet_of(line).unwrap_or_else(|key| format!("error: {key}")))?;
    }
    Ok(())
}

fn main() -> ExitCode {
    encode().inspect_err(|error| eprintln!("{error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
