//! Uses the Rust kit as a member of a workspace. It prints what test_kit_interfaces.py expects.

use std::{error::Error, io};
use uatformat::{
    block_bounds, AdsbMessage, DamageKind, Message, Packet, PacketReader, PacketType, ReadError,
};

fn show(message: Message) -> Result<(), Box<dyn Error>> {
    match message {
        Message::Adsb(adsb) => {
            let hex: String = adsb.encode()?.iter().map(|byte| format!("{byte:02x}")).collect();
            println!("payload {hex}");
        }
        Message::Uplink(uplink) => match &uplink.frames[0].records {
            Some(records) => println!("start {}", records[0].start.is_some()),
            None => println!("errors {}", uplink.frames[0].error.is_some()),
        },
        other => println!("unexpected {other:?}"),
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    for item in PacketReader::new(io::stdin()) {
        match item {
            Ok(packet) => show(packet.decode().ok_or("the payload has no layout")?)?,
            Err(ReadError::Damage(damage)) => {
                println!("noise {}", damage.kind == DamageKind::Noise)
            }
            Err(error) => return Err(error.into()),
        }
    }
    let (b, reserved) = (block_bounds(0x4A570, 0, false).unwrap(), block_bounds(0x4A570, 3, false));
    println!(
        "bounds {:.4} {:.4} {:.4} {:.4} {}",
        b.west,
        b.south,
        b.east,
        b.north,
        reserved.is_some()
    );
    println!(
        "refused {}",
        AdsbMessage { nic: Some(16), ..Default::default() }.encode().unwrap_err().key
    );
    println!("refused {}", Packet::new(PacketType::Traffic, 0, 0, &[]).unwrap_err().key);
    Ok(())
}
