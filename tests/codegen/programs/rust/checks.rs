//! Checks the public interface of the Rust kit. The first argument names a check, and standard
//! input has its data. `test_rust_kit.py` compares the output with Python's results.

use std::error::Error;
use std::fmt::Debug;
use std::hash::Hash;
use std::io::{self, ErrorKind, Read};
use std::{env, hint::black_box};
use uatformat::fisb::{Frame, Hazard, Service};
use uatformat::*;

/// A stream that returns at most `step` bytes at once, and fails before each read.
struct Unreliable<'a> {
    rest: &'a [u8],
    step: usize,
    fault: ErrorKind,
    has_failed: bool,
}

impl Read for Unreliable<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.has_failed = !self.has_failed;
        if self.has_failed {
            return Err(self.fault.into());
        }
        let size = self.step.min(buffer.len());
        self.rest.read(&mut buffer[..size])
    }
}

fn pulled(input: impl Read) -> Vec<Result<Packet, Damage>> {
    let items = PacketReader::new(input).filter_map(|item| match item {
        Ok(packet) => Some(Ok(packet)),
        Err(ReadError::Damage(damage)) => Some(Err(damage)),
        Err(ReadError::Io(_)) => None,
    });
    items.collect()
}

fn chunking(wire: &[u8]) {
    let whole = pulled(wire);
    for step in [1, 2, 7, 439, 1031, wire.len()] {
        let (mut deframer, mut pushed) = (Deframer::new(), Vec::new());
        wire.chunks(step).for_each(|chunk| pushed.extend(deframer.feed(chunk)));
        pushed.extend(deframer.finish().map(Err));
        assert!(pushed == whole, "chunks of {step}");
        for fault in [ErrorKind::Interrupted, ErrorKind::WouldBlock, ErrorKind::TimedOut] {
            let input = Unreliable { rest: wire, step, fault, has_failed: false };
            assert!(pulled(input) == whole, "reads of {step} after {fault}");
        }
    }
    for item in whole {
        match item {
            Ok(packet) => println!("{}", hex(packet.wire_bytes())),
            Err(damage) => println!("{}", damage.kind),
        }
    }
}

fn hex(bytes: impl Iterator<Item = u8>) -> String {
    bytes.map(|byte| format!("{byte:02x}")).collect()
}

fn failure(wire: &[u8]) {
    let broken =
        Unreliable { rest: wire, step: 1, fault: ErrorKind::BrokenPipe, has_failed: false };
    for item in PacketReader::new(wire.chain(broken)) {
        println!(
            "{}",
            item.map_or_else(|error| error.to_string(), |p| p.packet_type().to_string())
        );
    }
}

fn lengths(data: &[u8]) {
    for length in 0..=data.len() {
        let payload = &data[..length];
        for code in 0..=6 {
            let packet = Packet::new(code.into(), 0, 0, payload);
            black_box(packet.map(|packet| packet.to_json()).ok());
        }
        match decode_payload(payload) {
            Ok(Message::Adsb(_)) => println!("{length} adsb"),
            Ok(Message::Uplink(_)) => println!("{length} uplink"),
            other => assert_eq!(other, Err(DecodeError::Length(length))),
        }
    }
}

fn conventions() {
    fn is_value<T: Debug + Clone + PartialEq + Send + Sync>() {}
    fn is_key<T: Debug + Copy + Eq + Hash>() {}
    fn is_error<T: Error + Send + Sync + 'static>() {}
    is_value::<(Packet, Message, AdsbMessage, Uplink, UplinkHeader, Frame, Bounds)>();
    is_key::<(PacketType, Emergency, Hazard, Service, Damage, InlineString<8>, InlineBytes<34>)>();
    is_error::<Damage>();
    is_error::<ReadError>();
    is_error::<DecodeError>();
    is_error::<EncodeError>();
    is_error::<RecordError>();
    println!("{} {} {}", PacketType::from(2), PacketType::from(99), u8::from(PacketType::Uplink));
    println!("{} {}", EmitterCategory::Rotorcraft, EmitterCategory::Code8);
    println!("{} {} {}", Hazard::from(4), Hazard::from(20), Service::SameLink);
    println!("{}", decode_payload(&[0]).unwrap_err());
    println!("{}", Packet::new(PacketType::Status, 0, 1 << 24, &[]).unwrap_err());
    println!("{}", "NINE12345".parse::<InlineString<8>>().unwrap_err());
}

fn main() -> io::Result<()> {
    let mut data = Vec::new();
    io::stdin().read_to_end(&mut data)?;
    match env::args().nth(1).as_deref() {
        Some("chunking") => chunking(&data),
        Some("failure") => failure(&data),
        Some("lengths") => lengths(&data),
        Some("conventions") => conventions(),
        other => panic!("there is no check {other:?}"),
    }
    Ok(())
}
