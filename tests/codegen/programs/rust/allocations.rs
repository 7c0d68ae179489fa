//! Frames, decodes and encodes the ADS-B messages on standard input. Prints the number of messages
//! that the iterator and the deframer found, and the number of allocations that this took.

use std::alloc::{GlobalAlloc, Layout, System};
use std::hint::black_box;
use std::io::{self, Read};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use uatformat::{decode_payload, Deframer, Message, Packet, PacketReader};

static ALLOCATIONS: AtomicUsize = AtomicUsize::new(0);

struct Counting;

// SAFETY: Both methods pass their arguments on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.fetch_add(1, Relaxed);
        System.alloc(layout)
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        System.dealloc(pointer, layout);
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn is_adsb(packet: &Packet) -> bool {
    let Some(Message::Adsb(message)) = black_box(packet.decode()) else { return false };
    black_box((decode_payload(packet.payload()).ok(), message.encode().ok()));
    black_box(packet.wire_bytes().last());
    true
}

fn main() -> io::Result<()> {
    let mut wire = Vec::new();
    io::stdin().read_to_end(&mut wire)?;
    let before = ALLOCATIONS.load(Relaxed);
    assert!(before > 0, "the allocator must be in use");
    let pulled = PacketReader::new(wire.as_slice()).flatten().filter(is_adsb).count();
    let pushed = Deframer::new().feed(&wire).flatten().filter(is_adsb).count();
    let allocations = ALLOCATIONS.load(Relaxed) - before;
    println!("{pulled} {pushed} {allocations}");
    Ok(())
}
