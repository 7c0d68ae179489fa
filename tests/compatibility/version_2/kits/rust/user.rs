//! Uses the Rust kit as a member of a workspace. It prints what test_kit_interfaces.py expects.

use std::io::Read;
use uatformat::{block_bounds, frame, frames_of, kaitai::KResult, Adsb, DamageKind, Decoder, Framer, Packet};

fn show(packet: Packet) -> KResult<()> {
    let report = packet.report();
    if let Some(adsb) = Adsb::of(&report) {
        println!("payload {}", adsb.to_payload().unwrap().iter().map(|b| format!("{b:02x}")).collect::<String>());
        return Ok(());
    }
    let (ours, body) = (&frames_of(&report).unwrap()[0], report.uplink()?.content()?.frames()[0].body().clone());
    if body.apdu().is_err() {
        println!("errors {}", body.apdu().is_err() && ours.error.is_some());
    } else {
        let has_start = *body.apdu()?.product().text_graphics().graphics_records()[0].has_start();
        println!("start {}", has_start || ours.records.as_ref().unwrap()[0].start.is_some());
    }
    Ok(())
}

fn main() -> KResult<()> {
    let (mut wire, mut framer) = (Vec::new(), Framer::default());
    std::thread::spawn(move || framer.close().len()).join().unwrap();
    std::io::stdin().read_to_end(&mut wire).unwrap();
    for found in Decoder::default().feed(&wire) {
        match found {
            Ok(packet) => show(packet)?,
            Err(damage) => println!("noise {}", damage.kind == DamageKind::Noise),
        }
    }
    let (b, reserved) = (block_bounds(0x4A570, 0, false).unwrap(), block_bounds(0x4A570, 3, false));
    println!("bounds {:.4} {:.4} {:.4} {:.4} {}", b.west, b.south, b.east, b.north, reserved.is_some());
    println!("refused {}", Adsb { nic: Some(16), ..Adsb::default() }.to_payload().unwrap_err().key);
    println!("refused {}", frame(1, 0, 0, &[]).unwrap_err().key);
    Ok(())
}
