use uatformat::{frame, Adsb, Decoder};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sent = Adsb { address: 0xabcdef, pressure_altitude: Some(4510), ..Adsb::default() };
    let wire = frame(1, 74, 7_440_000, &sent.to_payload()?)?;

    let mut decoder = Decoder::default();
    let receiver = std::thread::spawn(move || decoder.feed(&wire));
    for found in receiver.join().expect("the thread ends") {
        match found.map(|packet| Adsb::of(&packet.report())) {
            Ok(Some(Adsb { pressure_altitude: Some(feet), .. })) => println!("{feet}"), // 4500
            Ok(_) => {}
            Err(damage) => eprintln!("offset {}: {:?}", damage.offset, damage.kind),
        }
    }
    Ok(())
}
