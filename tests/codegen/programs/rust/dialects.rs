//! Uses the typed API of the vendors' dialects. Its input has the packets of the examples.
//!
//! For each packet it prints the struct as JSON, and then the payload that the struct encodes to.

use uatformat::*;

fn written(message: &Message) -> Result<Vec<u8>, DialectError> {
    match message {
        Message::AttitudeDialect(value) => value.encode(),
        Message::EndlessDialect(value) => value.encode(),
        Message::IdentityDialect(value) => value.encode(),
        Message::LanguageDialect(value) => value.encode(),
        Message::OptionalTailDialect(value) => value.encode(),
        Message::PlainDialect(value) => value.encode(),
        Message::SubTypesDialect(value) => value.encode(),
        Message::TowerListDialect(value) => value.encode(),
        Message::VendorBlocksDialect(value) => value.encode(),
        Message::VendorFormulasDialect(value) => value.encode(),
        other => panic!("{other:?} is not one of the examples"),
    }
}

fn check_language(packet: &Packet, mut value: LanguageDialect) {
    assert_eq!((value.largest, value.smallest), (u64::MAX, i64::MIN));
    assert_eq!((value.level, u64::from(value.level)), (LanguageDialectLevel::Highest, u64::MAX));
    assert_eq!((value.town.as_str(), value.past_the_end), ("Köln", None));
    assert_eq!(value.items[1].value, LanguageDialectValueValue::Text("x".into()));
    let extras: Vec<_> = value.items.iter().map(|item| item.extra).collect();
    use LanguageDialectExtraValue::{Integer, LargeInteger};
    assert_eq!(extras, [Some(LargeInteger(u64::MAX)), Some(Integer(-1)), None]);
    assert!(Record::from(packet).0.iter().all(|(key, _)| *key != "fields"));

    value.num_items = 0;
    value.items.iter_mut().for_each(|item| item.len_value = 0);
    assert_eq!(value.encode().unwrap(), packet.payload());

    value.drift = LanguageDialectDrift::from(7);
    let copy = LanguageDialect::from_payload(&value.encode().unwrap()).unwrap();
    assert_eq!(copy.drift, LanguageDialectDrift::Other(7));
}

fn check_built_by_hand() {
    let towers = vec![TowerListDialectTower { lat: 45.0, lon: -90.0 }];
    let mut list = TowerListDialect { sats_locked: 9, cpu_temp: -2, towers };
    assert_eq!(list.encode().unwrap(), [9, 0xff, 0xfe, 1, 0x20, 0, 0, 0xc0, 0, 0]);
    list.towers.push(TowerListDialectTower { lat: 0.0, lon: 200.0 });
    assert_eq!(list.encode().unwrap_err().path, "towers.1.lon");

    let error = TowerListDialect::from_payload(&[9, 0, 0, 1, 0, 0, 0]).unwrap_err();
    assert_eq!(error.to_string(), "towers.0.lon_raw: the data ends after byte 7");

    let attitude = AttitudeDialect { pitch: Some(0.1), ..AttitudeDialect::default() };
    assert_eq!(attitude.encode().unwrap(), [0x7f, 0xff, 0, 1, 0, 0, 0xff, 0xff]);
}

fn check_record_with_a_large_integer() {
    let identity = IdentityDialect { serial: u64::MAX, ..IdentityDialect::default() };
    let packet = Packet::new(PacketType::Identity, 0, 0, &identity.encode().unwrap()).unwrap();
    assert!(Record::from(&packet).0.contains(&("serial", Value::Text(u64::MAX.to_string()))));
    assert_eq!(AttitudeDialect::from_packet(&packet), None);
}

fn main() {
    for packet in PacketReader::new(std::io::stdin()).map(Result::unwrap) {
        let message = packet.decode().unwrap();
        let hex: String = written(&message).unwrap().iter().map(|b| format!("{b:02x}")).collect();
        println!("{}\n{hex}", message.to_json());
        if let Some(value) = LanguageDialect::from_packet(&packet) {
            check_language(&packet, value);
        }
    }
    check_built_by_hand();
    check_record_with_a_large_integer();
}
