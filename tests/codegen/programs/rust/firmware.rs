//! A library with its own panic handler and no allocator. It builds only if the kit needs neither
//! `std` nor `alloc`.

#![no_std]

use uatformat::{AdsbMessage, Deframer, Packet, PacketType};

/// Encodes a message with this speed and track, and returns the north velocity that is read back.
#[no_mangle]
pub extern "C" fn round_trip(speed: f64, track: f64) -> i32 {
    let sent =
        AdsbMessage { ground_speed: Some(speed), true_track: Some(track), ..Default::default() };
    let packet = sent.encode().and_then(|payload| Packet::new(PacketType::Traffic, 0, 0, &payload));
    let mut deframer = Deframer::new();
    let mut bytes = packet.iter().flat_map(Packet::wire_bytes);
    let received = bytes.find_map(|byte| deframer.feed(&[byte]).last()?.ok());
    received.and_then(|packet| AdsbMessage::from_packet(&packet)?.north_velocity).unwrap_or(-1)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
