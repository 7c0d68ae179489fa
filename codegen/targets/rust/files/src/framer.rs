use crate::format::{DLE, ETX, FIXED_SIZES, FIXED_TYPES, LARGEST_SIZE, SMALLEST_SIZE, STX};
use crate::parsers::uat_report::UatReport;
use kaitai::{BytesReader, KStruct, OptRc};

#[derive(Debug)]
pub enum Event {
    Report(OptRc<UatReport>),
    /// Comes once a stretch.
    Damage { kind: &'static str, offset: u64 },
}

/// Finds packets in chunks of wire bytes.
#[derive(Default)]
pub struct Framer {
    events: Vec<Event>,
    content: Vec<u8>,
    previous: u8,
    offset: u64,
    start: u64,
    is_inside: bool,
    is_escaped: bool,
    is_doubtful: bool,
    is_overlong: bool,
    is_damaged: bool,
}

impl Framer {
    pub fn feed(&mut self, chunk: &[u8]) -> Vec<Event> {
        for &byte in chunk {
            self.take(byte);
            self.previous = byte;
            self.offset += 1;
        }
        std::mem::take(&mut self.events)
    }

    /// Ends the input. What is left of a packet is damage.
    pub fn close(&mut self) -> Vec<Event> {
        self.break_off();
        self.feed(&[])
    }

    fn take(&mut self, byte: u8) {
        match byte {
            STX | ETX | DLE if self.is_escaped => {
                self.is_escaped = false;
                self.append(byte);
            }
            _ if self.is_escaped => self.fail("escape"),
            STX => {
                self.is_doubtful = if self.is_inside { !self.is_overlong } else { self.previous == DLE };
                self.break_off();
                self.content.clear();
                (self.start, self.is_inside, self.is_overlong) = (self.offset, true, false);
            }
            _ if !self.is_inside => {
                self.start = self.offset;
                self.fail("noise");
            }
            DLE => self.is_escaped = true,
            ETX => self.end(),
            _ => self.append(byte),
        }
    }

    fn append(&mut self, byte: u8) {
        if self.content.len() == LARGEST_SIZE {
            self.fail("length");
            (self.is_inside, self.is_overlong) = (true, true);
            self.content.drain(..LARGEST_SIZE - FIXED_SIZES[0] - 1);
        }
        self.content.push(byte);
    }

    fn end(&mut self) {
        let whole = if self.is_overlong { Err("length") } else { parse(&self.content, self.is_doubtful) };
        let found = whole.map_err(|kind| self.fail(kind)).ok().or_else(|| self.hidden_packet());
        if let Some(report) = found {
            (self.is_inside, self.is_damaged) = (false, false);
            self.events.push(Event::Report(report));
        }
    }

    /// An ETX that turned into a DLE hides the next packet at the end of this one.
    fn hidden_packet(&self) -> Option<OptRc<UatReport>> {
        FIXED_SIZES.iter().find_map(|size| match &self.content[self.content.len().checked_sub(size + 1)?..] {
            [STX, rest @ ..] => parse(rest, true).ok(),
            _ => None,
        })
    }

    fn break_off(&mut self) {
        if self.is_inside {
            self.fail("truncated");
        }
    }

    fn fail(&mut self, kind: &'static str) {
        if !self.is_damaged {
            self.events.push(Event::Damage { kind, offset: self.start });
        }
        (self.is_damaged, self.is_inside, self.is_escaped) = (true, false, false);
    }
}

fn parse(content: &[u8], is_doubtful: bool) -> Result<OptRc<UatReport>, &'static str> {
    if content.len() < SMALLEST_SIZE {
        return Err("length");
    }
    let report = UatReport::read_into(&BytesReader::from(content.to_vec()), None, None).or(Err("length"))?;
    if is_doubtful && !FIXED_TYPES.contains(&content[0]) {
        return Err("noise");
    }
    (crate::packet::checksum(content) == 0).then_some(report).ok_or("checksum")
}
