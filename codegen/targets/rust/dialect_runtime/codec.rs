//! Runs a dialect's generated decoder and encoder, each time in a new context.

use super::convert::{Convert, Sink, Source};
use super::{paths, Context, Value};
use crate::dialect::{Dialect, PathText};
use crate::json::{hex_digits, Json, Object, ToJson};
use crate::DialectError;

pub(crate) struct Codec {
    pub packet_type: u8,
    /// The keys at the top level of a record.
    pub keys: &'static [&'static str],
    /// The key that holds the root struct, if the dialect has no `-record` marks.
    pub tree_key: Option<&'static str>,
    pub decoder: fn(&Context, Value, bool) -> Value,
    pub encoder: fn(&Context, Value) -> Value,
}

impl Codec {
    pub fn decode<T: Convert>(&self, payload: &[u8]) -> Result<T, DialectError> {
        let context = &Context::default();
        let source = Source::new(context, self.read(context, payload, false)?);
        self.tree_key.map_or_else(|| T::load(source), |key| source.member(key))
    }

    pub fn encode(&self, root: &impl Convert) -> Result<Vec<u8>, DialectError> {
        let context = &Context::default();
        self.write(context, self.stored(root, Sink::for_encoder(context)))
    }

    pub fn json(&self, root: &impl Convert) -> Json {
        let context = &Context::default();
        json_of(context, self.stored(root, Sink::for_display(context)))
    }

    fn stored(&self, root: &impl Convert, sink: Sink) -> Value {
        self.tree_key.map_or_else(|| root.store(sink), |key| sink.record(&[sink.member(key, root)]))
    }

    fn read(&self, context: &Context, payload: &[u8], named: bool) -> Result<Value, DialectError> {
        context.finish((self.decoder)(context, context.store_bytes(payload), named))
    }

    fn write(&self, context: &Context, record: Value) -> Result<Vec<u8>, DialectError> {
        let payload = context.bytes_in((self.encoder)(context, record));
        context.finish(payload.map_or_else(Vec::new, |bytes| bytes.to_vec()))
    }
}

impl Dialect for Codec {
    fn packet_type(&self) -> u8 {
        self.packet_type
    }

    fn has_key(&self, key: &str) -> bool {
        self.keys.contains(&key)
    }

    fn record(&self, payload: &[u8]) -> Result<Json, DialectError> {
        let context = &Context::default();
        Ok(json_of(context, self.read(context, payload, true)?))
    }

    fn encode_texts(&self, texts: &[PathText]) -> Result<Vec<u8>, DialectError> {
        let context = &Context::default();
        self.write(context, paths::record_of(context, texts)?)
    }
}

fn json_of(context: &Context<'static>, value: Value) -> Json {
    let storage = &context.storage;
    match value {
        Value::Flag(truth) => truth.json(),
        Value::Integer(number) => number.json(),
        Value::Real(number) if number.is_finite() => number.json(),
        Value::Real(number) => number.to_string().replace("inf", "Infinity").json(),
        Value::Bytes(index) => hex_digits(&storage.bytes.get(index)).json(),
        Value::Text(index) => storage.texts.get(index).to_string().json(),
        Value::List(index) => Json::List(
            storage.lists.get(index).iter().map(|&item| json_of(context, item)).collect(),
        ),
        Value::Map(index) => {
            let entries = storage.maps.get(index).into_iter();
            Object(entries.map(|(key, value)| (key, json_of(context, value))).collect()).into()
        }
        // A record never contains these.
        Value::Absent | Value::Stream(_) => Object::default().into(),
    }
}
