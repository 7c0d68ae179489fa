//! Bare payloads and uplinks.

use crate::message::BARE_PAYLOADS;
use crate::{DecodeError, Message, PacketType, UplinkHeader};

/// A ground station's uplink.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Uplink {
    /// The station's position and timing.
    pub header: UplinkHeader,
    /// The frames of the application data. A frame that cannot be read has an `error`.
    #[cfg(feature = "std")]
    pub frames: Vec<crate::fisb::Frame>,
}

impl Uplink {
    pub(crate) fn read(packet_type: PacketType, payload: &[u8]) -> Option<Self> {
        Some(Self {
            header: UplinkHeader::read(packet_type, payload)?,
            #[cfg(feature = "std")]
            frames: {
                let mut content = crate::fisb::Content::default();
                crate::fisb_readers::read_uplink_content(payload, &mut content).ok()?;
                content.frames
            },
        })
    }
}

/// Decodes a payload that has no packet around it, such as one from dump978.
///
/// A payload of 18 or 34 bytes gives [`Message::Adsb`], and one of 432 gives [`Message::Uplink`].
///
/// # Errors
///
/// Fails if the payload has any other length.
pub fn decode_payload(payload: &[u8]) -> Result<Message, DecodeError> {
    BARE_PAYLOADS
        .iter()
        .find(|(length, _)| *length == payload.len())
        .and_then(|&(_, code)| Message::read(code.into(), payload))
        .ok_or(DecodeError::Length(payload.len()))
}
