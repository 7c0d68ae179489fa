//! What the schemas of frames leave to hand-written code: text, runs, bitmaps and a block's place.

use crate::cursor::Cursor;
use crate::frames::*;

const BITS: usize = 6;

type Derived<T> = Result<Option<T>, String>;

/// Adds the text up to the next separator or the end, and tells whether it was a separator.
fn read_text(data: &mut Cursor, alphabet: &str, text: &mut String) -> bool {
    while let Some(code) = data.read(BITS) {
        match alphabet.as_bytes()[code] {
            0 => return false,
            0x1e => return true,
            b'\t' => text.push_str(&" ".repeat(data.read(BITS).unwrap_or(0))),
            0x1a => {}
            character => text.push(character.into()),
        }
    }
    false
}

pub(crate) fn dlac_text(data: &[u8], alphabet: &str) -> Derived<String> {
    let (mut data, mut text) = (Cursor::new(data), String::new());
    while read_text(&mut data, alphabet, &mut text) {}
    Ok(Some(text))
}

pub(crate) fn dlac_word(data: &[u8], alphabet: &str) -> Derived<String> {
    Ok(dlac_text(data, alphabet)?.filter(|word| !word.is_empty()))
}

/// A record starts on a whole byte if zero bits lead up to one, else right after the last.
pub(crate) fn dlac_records(data: &[u8], alphabet: &str) -> Derived<Vec<String>> {
    let (mut data, mut records, mut has_more) = (Cursor::new(data), Vec::new(), true);
    while has_more {
        let mut text = String::new();
        has_more = read_text(&mut data, alphabet, &mut text);
        if !text.is_empty() {
            records.push(text);
        }
        if data.is_padded() {
            data.seek(data.position());
        }
    }
    Ok(Some(records))
}

pub(crate) fn addresses_of(clients: &[Client]) -> Derived<Vec<String>> {
    Ok(Some(clients.iter().map(|client| client.address.clone()).collect()))
}

pub(crate) fn expand_runs(runs: &[Run], across: i32, down: i32) -> Derived<Vec<i32>> {
    let bins: Vec<i32> = runs.iter().flat_map(|run| vec![run.bin_value; run.num_bins as usize]).collect();
    if bins.len() as i32 != across * down {
        return Err(format!("the runs give {} bins, not {}", bins.len(), across * down));
    }
    Ok(Some(bins))
}

pub(crate) fn set_bit_numbers(first_bits: i32, more_bits: &[u8], first_width: i32) -> Derived<Vec<i32>> {
    let first = (0..first_width).map(|bit| first_bits >> bit & 1 == 1);
    let more = more_bits.iter().flat_map(|byte| (0..8).map(move |bit| byte >> bit & 1 == 1));
    Ok(Some(first.chain(more).zip(1..).filter_map(|(is_set, number)| is_set.then_some(number)).collect()))
}

/// In degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub west: f64,
    pub south: f64,
    pub east: f64,
    pub north: f64,
}

/// A gridded block's edges. `None` for a reserved scale, or a block beyond a pole.
pub fn block_bounds(block_number: i32, scale: i32, southern: bool) -> Option<Bounds> {
    let factor = SCALE_FACTORS.get(usize::try_from(scale).ok()?)?;
    let (ring, column) = (block_number / BLOCKS_PER_RING, block_number % BLOCKS_PER_RING);
    let widening = if block_number >= FIRST_WIDE_BLOCK { WIDE_FACTOR } else { 1 };
    let west = ((column - column % widening) * BLOCK_WIDTH + 180 * 60) % (360 * 60) - 180 * 60;
    let north = if southern { -ring } else { ring + 1 } * BLOCK_HEIGHT;
    let minutes = [west, north - BLOCK_HEIGHT * factor, west + BLOCK_WIDTH * factor * widening, north];
    let [west, south, east, north] = minutes.map(|edge| f64::from(edge) / 60.0);
    (block_number >= 0 && north <= 90.0 && south >= -90.0).then_some(Bounds { west, south, east, north })
}
