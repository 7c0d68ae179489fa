//! Values, and the tables that hold their contents until the context is dropped.

use super::streams::{Buffer, Stream};
use super::Context;
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

/// A scalar, or an index into one of the context's tables.
///
/// An object refers to its parent, so reference counting would leak it.
#[derive(Clone, Copy, Default)]
pub(crate) enum Value {
    #[default]
    Absent,
    Flag(bool),
    Integer(i128),
    Real(f64),
    Bytes(usize),
    Text(usize),
    List(usize),
    Map(usize),
    Stream(usize),
}

/// A list that only grows, so every index that `add` has returned stays valid.
pub(super) struct Table<T>(RefCell<Vec<T>>);

impl<T> Default for Table<T> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}

impl<T: Clone> Table<T> {
    pub fn add(&self, item: T) -> usize {
        let mut items = self.0.borrow_mut();
        items.push(item);
        items.len() - 1
    }

    pub fn get(&self, index: usize) -> T {
        self.0.borrow()[index].clone()
    }

    /// Lends an item to `action`, which must not use this table.
    pub fn with<R>(&self, index: usize, action: impl FnOnce(&mut T) -> R) -> R {
        action(&mut self.0.borrow_mut()[index])
    }
}

/// The values of a dialect's literals. Each is stored once, however often a loop evaluates it.
#[derive(Default)]
pub(super) struct Literals(RefCell<HashMap<&'static str, Value>>);

impl Literals {
    pub fn get(&self, literal: &'static str, create: impl FnOnce() -> Value) -> Value {
        *self.0.borrow_mut().entry(literal).or_insert_with(create)
    }
}

#[derive(Default)]
pub(super) struct Storage<'a> {
    pub bytes: Table<Rc<[u8]>>,
    pub texts: Table<Rc<str>>,
    pub lists: Table<Vec<Value>>,
    pub maps: Table<Vec<(&'a str, Value)>>,
    pub streams: Table<Stream>,
    pub buffers: Table<Buffer>,
    pub text_literals: Literals,
    pub hex_literals: Literals,
}

impl<'a> Context<'a> {
    pub(super) fn store_bytes(&self, bytes: &[u8]) -> Value {
        Value::Bytes(self.storage.bytes.add(bytes.into()))
    }

    pub(super) fn store_text(&self, text: &str) -> Value {
        Value::Text(self.storage.texts.add(text.into()))
    }

    pub(super) fn store_list(&self, items: Vec<Value>) -> Value {
        Value::List(self.storage.lists.add(items))
    }

    pub(super) fn store_map(&self, entries: Vec<(&'a str, Value)>) -> Value {
        Value::Map(self.storage.maps.add(entries))
    }

    // Each of the following methods fails if the value is of another kind.

    pub(super) fn integer_in(&self, value: Value) -> Option<i128> {
        match value {
            Value::Integer(number) => Some(number),
            _ => self.wrong_kind(value),
        }
    }

    pub(super) fn real_in(&self, value: Value) -> Option<f64> {
        value.to_real().or_else(|| self.wrong_kind(value))
    }

    pub(super) fn bytes_in(&self, value: Value) -> Option<Rc<[u8]>> {
        match value {
            Value::Bytes(index) => Some(self.storage.bytes.get(index)),
            _ => self.wrong_kind(value),
        }
    }

    pub(super) fn text_in(&self, value: Value) -> Option<Rc<str>> {
        match value {
            Value::Text(index) => Some(self.storage.texts.get(index)),
            _ => self.wrong_kind(value),
        }
    }

    /// Returns the items of a list, or bytes as integers.
    pub(super) fn items_in(&self, value: Value) -> Option<Vec<Value>> {
        match value {
            Value::List(index) => Some(self.storage.lists.get(index)),
            _ => Some(self.bytes_in(value)?.iter().map(|&b| Value::Integer(b.into())).collect()),
        }
    }
}

impl Value {
    pub(super) fn from_size(size: usize) -> Self {
        Self::Integer(size as i128)
    }

    pub(super) fn to_real(self) -> Option<f64> {
        match self {
            Self::Integer(number) => Some(number as f64),
            Self::Real(number) => Some(number),
            _ => None,
        }
    }
}

/// Runs the body of a method, in which `?` gives an absent value.
pub(super) fn or_absent(body: impl FnOnce() -> Option<Value>) -> Value {
    body().unwrap_or_default()
}
