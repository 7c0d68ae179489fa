//! Decodes the lines that dump978 writes, `-HEX;...` and `+HEX;...`, and prints each as JSON.

mod common;

use std::error::Error;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::ExitCode;
use uatformat::{decode_payload, Message};

fn byte_of(digits: &[u8]) -> Option<u8> {
    let digit = |index| char::from(*digits.get(index)?).to_digit(16);
    u8::try_from(digit(0)? * 16 + digit(1)?).ok()
}

fn decode_line(line: &str) -> Result<Message, Box<dyn Error>> {
    let fields = line.strip_prefix(['-', '+']).ok_or("the line must start with - or +")?;
    let (hex, _metadata) = fields.split_once(';').ok_or("the payload must end with ;")?;
    let payload: Option<Vec<u8>> = hex.as_bytes().chunks(2).map(byte_of).collect();
    Ok(decode_payload(&payload.ok_or("the payload must be pairs of hexadecimal digits")?)?)
}

fn dump978(input: &mut dyn Read) -> io::Result<()> {
    let mut output = io::stdout().lock();
    for (line, number) in BufReader::new(input).split(b'\n').zip(1_u64..) {
        match String::from_utf8_lossy(&line?).trim() {
            "" => {}
            line => match decode_line(line) {
                Ok(message) => writeln!(output, "{}", message.to_json())?,
                Err(error) => eprintln!("line {number}: {error}"),
            },
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    common::run(dump978)
}
