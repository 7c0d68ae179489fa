//! Converts between the runtime's values and the public types of a dialect.

use super::{Context, Value};
use crate::DialectError;
use std::fmt::Display;

/// A type that a member of a dialect's struct can have.
pub(crate) trait Convert: Sized {
    fn load(source: Source) -> Result<Self, DialectError>;
    fn store(&self, sink: Sink) -> Value;
}

/// A value that the decoder has produced.
#[derive(Clone, Copy)]
pub(crate) struct Source<'c> {
    context: &'c Context<'static>,
    pub value: Value,
}

impl<'c> Source<'c> {
    pub(super) fn new(context: &'c Context<'static>, value: Value) -> Self {
        Self { context, value }
    }

    pub fn load<T: Convert>(self) -> Result<T, DialectError> {
        T::load(self)
    }

    pub fn member<T: Convert>(self, key: &str) -> Result<T, DialectError> {
        if !self.context.is_map(self.value) {
            return self.mismatch();
        }
        let value = self.context.peek(self.value, key);
        T::load(Self { value, ..self }).map_err(|error| error.within(key))
    }

    /// Returns the variant of an enum that has one for every number from 0.
    pub fn variant<T: Copy>(self, all: &[T]) -> Result<T, DialectError> {
        all.get(self.load::<u32>()? as usize).map_or_else(|| self.mismatch(), |&found| Ok(found))
    }

    pub fn mismatch<T>(self) -> Result<T, DialectError> {
        Err(DialectError::new(match self.value {
            Value::Absent => "the payload gives no value for it",
            _ => "its value does not fit the type of the struct's field",
        }))
    }
}

/// The destination of a struct's values: either the encoder, or JSON.
#[derive(Clone, Copy)]
pub(crate) struct Sink<'c> {
    context: &'c Context<'static>,
    is_for_display: bool,
    hex_digits: i32,
}

type Entry = (&'static str, Value);

impl<'c> Sink<'c> {
    pub(super) fn for_encoder(context: &'c Context<'static>) -> Self {
        Self { context, is_for_display: false, hex_digits: 0 }
    }

    pub(super) fn for_display(context: &'c Context<'static>) -> Self {
        Self { context, is_for_display: true, hex_digits: 0 }
    }

    /// Returns a sink that displays integers with this many hexadecimal digits.
    pub fn hex(self, hex_digits: i32) -> Self {
        Self { hex_digits, ..self }
    }

    pub fn record(self, entries: &[Entry]) -> Value {
        let present = entries.iter().filter(|entry| self.context.has(entry.1));
        self.context.store_map(present.copied().collect())
    }

    pub fn member(self, key: &'static str, value: &impl Convert) -> Entry {
        (key, value.store(self))
    }

    /// Stores a member that follows from others. The encoder does not get it.
    pub fn computed(self, key: &'static str, value: &impl Convert) -> Entry {
        (key, if self.is_for_display { value.store(self) } else { Value::Absent })
    }

    /// Stores a count or a size. If it is 0, the encoder derives it from the data.
    pub fn length(self, key: &'static str, value: &impl Convert) -> Entry {
        let value = value.store(self);
        let is_derived = !self.is_for_display && value.to_real() == Some(0.0);
        (key, if is_derived { Value::Absent } else { value })
    }

    /// Stores an enum, which displays as its name, or as its number if it has no name.
    pub fn label(self, variant: &impl Display, number: impl Into<i128>) -> Value {
        match self.is_for_display.then(|| variant.to_string()) {
            Some(name) if name.parse::<i128>().is_err() => self.context.store_text(&name),
            _ => Value::Integer(number.into()),
        }
    }

    fn integer(self, number: i128) -> Value {
        if self.is_for_display && self.hex_digits > 0 {
            return self.context.hexadecimal(Value::Integer(number), self.hex_digits);
        }
        Value::Integer(number)
    }
}

macro_rules! integers {
    ($($kind:ty),*) => {$(
        impl Convert for $kind {
            fn load(source: Source) -> Result<Self, DialectError> {
                let Value::Integer(number) = source.value else { return source.mismatch() };
                number.try_into().or_else(|_| source.mismatch())
            }

            fn store(&self, sink: Sink) -> Value {
                sink.integer((*self).into())
            }
        }
    )*};
}
integers!(i32, i64, i128, u32, u64);

impl Convert for bool {
    fn load(source: Source) -> Result<Self, DialectError> {
        let Value::Flag(truth) = source.value else { return source.mismatch() };
        Ok(truth)
    }

    fn store(&self, _: Sink) -> Value {
        Value::Flag(*self)
    }
}

impl Convert for f64 {
    fn load(source: Source) -> Result<Self, DialectError> {
        source.value.to_real().map_or_else(|| source.mismatch(), Ok)
    }

    fn store(&self, _: Sink) -> Value {
        Value::Real(*self)
    }
}

impl Convert for String {
    fn load(source: Source) -> Result<Self, DialectError> {
        let Value::Text(index) = source.value else { return source.mismatch() };
        Ok(source.context.storage.texts.get(index).to_string())
    }

    fn store(&self, sink: Sink) -> Value {
        sink.context.store_text(self)
    }
}

impl Convert for Vec<u8> {
    fn load(source: Source) -> Result<Self, DialectError> {
        let Value::Bytes(index) = source.value else { return source.mismatch() };
        Ok(source.context.storage.bytes.get(index).to_vec())
    }

    fn store(&self, sink: Sink) -> Value {
        sink.context.store_bytes(self)
    }
}

impl<T: Convert> Convert for Vec<T> {
    fn load(source: Source) -> Result<Self, DialectError> {
        let Value::List(list) = source.value else { return source.mismatch() };
        let load = |(index, value): (usize, Value)| {
            T::load(Source { value, ..source }).map_err(|error| error.within(&index.to_string()))
        };
        source.context.storage.lists.get(list).into_iter().enumerate().map(load).collect()
    }

    fn store(&self, sink: Sink) -> Value {
        sink.context.store_list(self.iter().map(|item| item.store(sink)).collect())
    }
}

impl<T: Convert> Convert for Option<T> {
    fn load(source: Source) -> Result<Self, DialectError> {
        source.context.has(source.value).then(|| T::load(source)).transpose()
    }

    fn store(&self, sink: Sink) -> Value {
        self.as_ref().map_or(Value::Absent, |value| value.store(sink))
    }
}
