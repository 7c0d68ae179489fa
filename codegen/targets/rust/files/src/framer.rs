use crate::parsers::uat_report::UatReport;
use crate::{Damage, Decoder, Packet};
use kaitai::OptRc;

#[derive(Debug)]
pub enum Event {
    Report(OptRc<UatReport>),
    /// Comes once a stretch.
    Damage { kind: &'static str, offset: u64 },
}

/// A `Decoder` that parses each packet at once. It can cross threads, and its events cannot.
#[derive(Default)]
pub struct Framer(Decoder);

impl Framer {
    pub fn feed(&mut self, chunk: &[u8]) -> Vec<Event> {
        self.0.feed(chunk).into_iter().map(event_of).collect()
    }

    /// Ends the input. What is left of a packet is damage.
    pub fn close(&mut self) -> Vec<Event> {
        self.0.close().into_iter().map(event_of).collect()
    }
}

fn event_of(found: Result<Packet, Damage>) -> Event {
    match found {
        Ok(packet) => Event::Report(packet.report()),
        Err(Damage { kind, offset }) => Event::Damage { kind: kind.name(), offset },
    }
}
