use uatformat::{Event, Framer};

fn main() -> kaitai::KResult<()> {
    let hex = "02014a71868000abcdef438e395222220dd8000000000000c603";
    let mut framer = Framer::default();
    for at in (0..hex.len()).step_by(2) {
        for event in framer.feed(&[u8::from_str_radix(&hex[at..at + 2], 16).unwrap()]) {
            match event {
                Event::Report(report) => {
                    println!("{}", report.adsb()?.state_vector().pressure_altitude()?) // 4500
                }
                Event::Damage { kind, offset } => eprintln!("offset {offset}: {kind}"),
            }
        }
    }
    Ok(())
}
