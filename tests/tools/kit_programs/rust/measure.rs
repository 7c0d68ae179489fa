//! Prints the nanoseconds per uplink framed and decoded, and per ADS-B message encoded.

use std::hint::black_box;
use std::time::{Duration, Instant};
use std::{env, error::Error, fs};
use uatformat::{AdsbMessage, Packet, PacketReader, PacketType};

const ROUND: Duration = Duration::from_millis(100);
const MAX_MESSAGES: usize = 20_000;

/// Returns the best time per item of five rounds, after a warm-up. `pass` returns its item count.
fn best_time(mut pass: impl FnMut() -> usize) -> f64 {
    let rounds = (0..6).map(|_| {
        let (start, mut count) = (Instant::now(), 0);
        while start.elapsed() < ROUND {
            count += pass();
        }
        start.elapsed().as_nanos() as f64 / count as f64
    });
    rounds.skip(1).fold(f64::INFINITY, f64::min)
}

fn main() -> Result<(), Box<dyn Error>> {
    let read = |index| fs::read(env::args_os().nth(index).unwrap_or_default());
    let (adsb, uplinks) = (read(1)?, read(2)?);
    let decoding = best_time(|| {
        let packets = PacketReader::new(uplinks.as_slice()).flatten();
        packets.filter_map(|packet| black_box(packet.decode())).count()
    });

    let messages: Vec<AdsbMessage> = PacketReader::new(adsb.as_slice())
        .flatten()
        .filter_map(|packet| AdsbMessage::from_packet(&packet))
        .filter(|message| message.encode().is_ok())
        .take(MAX_MESSAGES)
        .collect();
    let mut wire = Vec::new();
    let encoding = best_time(|| {
        for message in &messages {
            let payload = message.encode().expect("the message was encoded before");
            let packet = Packet::new(PacketType::Traffic, 0, 0, &payload).expect("it is ADS-B");
            wire.clear();
            packet.wire_bytes().for_each(|byte| wire.push(byte));
            black_box(&wire);
        }
        messages.len()
    });
    println!("{decoding:.0} {encoding:.0}");
    Ok(())
}
