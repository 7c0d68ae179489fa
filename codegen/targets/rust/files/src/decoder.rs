use crate::format::{DLE, ETX, FIXED_SIZES, FIXED_TYPES, LARGEST_SIZE, SMALLEST_SIZE, STX};
use crate::packet::{checksum, is_valid_length, Packet};

/// The first fault of a stretch of damage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DamageKind {
    Noise,
    Truncated,
    Escape,
    Length,
    Checksum,
}

impl DamageKind {
    pub fn name(self) -> &'static str {
        ["noise", "truncated", "escape", "length", "checksum"][self as usize]
    }
}

/// Comes once a stretch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Damage {
    pub kind: DamageKind,
    pub offset: u64,
}

/// Finds packets in chunks of wire bytes. It and its results can cross threads.
#[derive(Clone, Debug, Default)]
pub struct Decoder {
    events: Vec<Result<Packet, Damage>>,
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

impl Decoder {
    pub fn feed(&mut self, chunk: &[u8]) -> Vec<Result<Packet, Damage>> {
        for &byte in chunk {
            self.take(byte);
            self.previous = byte;
            self.offset += 1;
        }
        std::mem::take(&mut self.events)
    }

    /// Ends the input. What is left of a packet is damage.
    pub fn close(&mut self) -> Vec<Result<Packet, Damage>> {
        self.break_off();
        self.feed(&[])
    }

    fn take(&mut self, byte: u8) {
        match byte {
            STX | ETX | DLE if self.is_escaped => {
                self.is_escaped = false;
                self.append(byte);
            }
            _ if self.is_escaped => self.fail(DamageKind::Escape),
            STX => {
                self.is_doubtful = if self.is_inside { !self.is_overlong } else { self.previous == DLE };
                self.break_off();
                self.content.clear();
                (self.start, self.is_inside, self.is_overlong) = (self.offset, true, false);
            }
            _ if !self.is_inside => {
                self.start = self.offset;
                self.fail(DamageKind::Noise);
            }
            DLE => self.is_escaped = true,
            ETX => self.end(),
            _ => self.append(byte),
        }
    }

    fn append(&mut self, byte: u8) {
        if self.content.len() == LARGEST_SIZE {
            self.fail(DamageKind::Length);
            (self.is_inside, self.is_overlong) = (true, true);
            self.content.drain(..LARGEST_SIZE - FIXED_SIZES[0] - 1);
        }
        self.content.push(byte);
    }

    fn end(&mut self) {
        let whole = if self.is_overlong { Err(DamageKind::Length) } else { parse(&self.content, self.is_doubtful) };
        let found = whole.map_err(|kind| self.fail(kind)).ok().or_else(|| self.hidden_packet());
        if let Some(packet) = found {
            (self.is_inside, self.is_damaged) = (false, false);
            self.events.push(Ok(packet));
        }
    }

    /// An ETX that turned into a DLE hides the next packet at the end of this one.
    fn hidden_packet(&self) -> Option<Packet> {
        FIXED_SIZES.iter().find_map(|size| match &self.content[self.content.len().checked_sub(size + 1)?..] {
            [STX, rest @ ..] => parse(rest, true).ok(),
            _ => None,
        })
    }

    fn break_off(&mut self) {
        if self.is_inside {
            self.fail(DamageKind::Truncated);
        }
    }

    fn fail(&mut self, kind: DamageKind) {
        if !self.is_damaged {
            self.events.push(Err(Damage { kind, offset: self.start }));
        }
        (self.is_damaged, self.is_inside, self.is_escaped) = (true, false, false);
    }
}

fn parse(content: &[u8], is_doubtful: bool) -> Result<Packet, DamageKind> {
    if content.len() < SMALLEST_SIZE || !is_valid_length(content[0], content.len() - SMALLEST_SIZE) {
        return Err(DamageKind::Length);
    }
    if is_doubtful && !FIXED_TYPES.contains(&content[0]) {
        return Err(DamageKind::Noise);
    }
    (checksum(content) == 0).then(|| Packet(content.to_vec())).ok_or(DamageKind::Checksum)
}
