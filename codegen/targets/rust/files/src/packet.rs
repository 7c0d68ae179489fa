use crate::encoders::{INPUTS, KEY_PACKET_TYPE, OUT_OF_RANGE};
use crate::format::{DLE, ETX, HEAD_SIZES, STX};
use crate::{parsers::uat_report::UatReport, RecordError};
use kaitai::{BytesReader, KStruct};

/// One packet as it goes on the wire.
pub fn frame(packet_type: u8, toa: u8, tor: u32, payload: &[u8]) -> Result<Vec<u8>, RecordError> {
    let mut content = Vec::new();
    for (index, value) in [packet_type.into(), toa.into(), tor].into_iter().enumerate() {
        let bytes = value.to_be_bytes();
        let (excess, kept) = bytes.split_at(bytes.len() - HEAD_SIZES[index]);
        if excess.iter().any(|&byte| byte != 0) {
            return Err(RecordError { key: INPUTS[KEY_PACKET_TYPE + index].name.to_owned(), reason: OUT_OF_RANGE });
        }
        content.extend(kept);
    }
    content.extend(payload);
    content.push(checksum(&content));
    if UatReport::read_into::<_, UatReport>(&BytesReader::from(content.clone()), None, None).is_err() {
        return Err(RecordError { key: "payload".to_owned(), reason: "its length does not go with the packet type" });
    }
    let mut wire = vec![STX];
    for byte in content {
        if [STX, ETX, DLE].contains(&byte) {
            wire.push(DLE);
        }
        wire.push(byte);
    }
    wire.push(ETX);
    Ok(wire)
}

pub(crate) fn checksum(content: &[u8]) -> u8 {
    content.iter().fold(0, |sum, byte| sum ^ byte)
}
