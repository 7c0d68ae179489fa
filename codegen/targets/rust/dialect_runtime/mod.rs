//! The runtime of dialects: a port of the Python package `uatformat._runtime.dialect`.
//!
//! The generated functions handle a [`Value`] only through the methods of a [`Context`]. A method
//! that fails stores the error in the context and returns an absent value. The caller carries on
//! until a loop or a function checks `ok`, and only the first error is kept.
//!
//! Calls are nested, so every method takes `&self`. No method holds a borrow of the context's
//! contents while it calls another one that needs the same contents.

// Each set of dialects uses only some of the methods.
#![allow(dead_code)]

mod arithmetic;
mod codec;
mod comparison;
mod convert;
mod inputs;
mod paths;
mod state;
mod storage;
mod streams;
mod text;
mod values;

pub(crate) use codec::Codec;
pub(crate) use convert::{Convert, Sink, Source};
pub(crate) use storage::Value;

/// The state of reading or writing one payload. It borrows its keys for the lifetime `'a`.
#[derive(Default)]
pub(crate) struct Context<'a> {
    state: state::State<'a>,
    storage: storage::Storage<'a>,
}
