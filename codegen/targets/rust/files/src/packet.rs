use crate::encoders::{INPUTS, KEY_PACKET_TYPE, OUT_OF_RANGE};
use crate::format::{self, DLE, ETX, HEAD_SIZES, STX};
use crate::{parsers::uat_report::UatReport, RecordError};
use kaitai::{BytesReader, KStruct, OptRc};

/// A good packet's bytes from its type to its checksum, with the stuffing undone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packet(pub(crate) Vec<u8>);

impl Packet {
    /// The Kaitai parser's object, which stays in the thread that asks for it.
    pub fn report(&self) -> OptRc<UatReport> {
        UatReport::read_into(&BytesReader::from(self.0.clone()), None, None).expect("its length was checked")
    }
}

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
    if !is_valid_length(packet_type, payload.len()) {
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

pub(crate) fn is_valid_length(packet_type: u8, length: usize) -> bool {
    length.try_into().is_ok_and(|size| format::is_valid_length(packet_type.into(), size))
}

pub(crate) fn checksum(content: &[u8]) -> u8 {
    content.iter().fold(0, |sum, byte| sum ^ byte)
}
