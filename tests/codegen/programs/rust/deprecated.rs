//! Prints the record of each packet on standard input, using only the deprecated names.

#![allow(deprecated)]

use std::io::{self, Read};
use uatformat::{frames_of, Adsb, Event, Framer, Record};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let too_long = Adsb { callsign: Some("NINE12345".to_owned()), ..Adsb::default() };
    assert_eq!(too_long.to_payload().unwrap_err().key, "callsign");

    let mut wire = Vec::new();
    io::stdin().read_to_end(&mut wire)?;
    for event in Framer::default().feed(&wire) {
        let Event::Report(report) = event else { continue };
        let mut record = Record::of(&report)?.to_string();
        if let Some(frames) = frames_of(&report) {
            let frames: Vec<String> = frames.iter().map(ToString::to_string).collect();
            record.insert_str(record.len() - 1, &format!(",\"frames\":[{}]", frames.join(",")));
        }
        println!("{record}");
    }
    Ok(())
}
