use uatformat::{AdsbMessage, Message, Packet, PacketReader, PacketType, ReadError};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sent = AdsbMessage {
        address: 0xabcdef,
        callsign: Some("N978UA".parse()?),
        pressure_altitude: Some(4510),
        ..AdsbMessage::default()
    };
    let packet = Packet::new(PacketType::Traffic, 74, 7_440_000, &sent.encode()?)?;
    let wire: Vec<u8> = packet.wire_bytes().collect();

    // A file, a socket or a serial port can take the place of the slice.
    for item in PacketReader::new(wire.as_slice()) {
        match item.map(|packet| packet.decode()) {
            Ok(Some(Message::Adsb(AdsbMessage { pressure_altitude: Some(feet), .. }))) => {
                println!("{feet}"); // 4500, because altitudes have steps of 25 ft
            }
            Ok(_) => {}
            Err(ReadError::Damage(damage)) => eprintln!("{damage}"),
            Err(ReadError::Io(error)) => return Err(error.into()),
        }
    }
    Ok(())
}
