//! Errors, limits and the path of the current field.

use super::{Context, Value};
use crate::json::hex_digits;
use crate::DialectError;
use std::cell::{Cell, RefCell};

/// A step is one field, list item or function call, or 16 characters or bytes that are stored.
pub(super) const MAX_STEPS: usize = 1 << 17;
pub(super) const MAX_DEPTH: usize = 64;
const MAX_EMPTY_ITEMS: usize = 1024;
const MAX_QUOTED_LENGTH: usize = 40;

pub(super) const MISSING: &str = "it needs a value that is absent";

/// One level of the path: a name, and possibly a list index.
type Level<'a> = (&'a str, Option<i128>);

#[derive(Default)]
pub(super) struct State<'a> {
    error: RefCell<Option<DialectError>>,
    is_fatal: Cell<bool>,
    steps: Cell<usize>,
    empty_items: Cell<usize>,
    outer_levels: RefCell<Vec<Level<'a>>>,
    level: Cell<Level<'a>>,
}

impl DialectError {
    pub(super) fn new(reason: &'static str) -> Self {
        Self { path: String::new(), reason: reason.to_owned(), summary: reason }
    }

    /// Puts the path of the enclosing value before the error's own.
    pub(super) fn within(self, outer: &str) -> Self {
        let separator = if self.path.is_empty() { "" } else { "." };
        Self { path: format!("{outer}{separator}{}", self.path), ..self }
    }
}

impl<'a> Context<'a> {
    pub fn ok(&self) -> bool {
        self.state.error.borrow().is_none()
    }

    /// Stores an error at the current path. The value replaces `{}` in the reason.
    pub fn fail(&self, reason: &'static str, value: Value) {
        if self.ok() {
            let rest = reason.strip_prefix("{} ").unwrap_or(reason);
            let summary = if rest.contains("{}") { "the payload cannot hold it" } else { rest };
            self.report(reason.replace("{}", &self.quoted(value)), summary);
        }
    }

    /// Returns whether there was an error, and clears it unless it is an exceeded limit.
    pub fn recover(&self) -> bool {
        let has_failed = !self.ok();
        if !self.state.is_fatal.get() {
            self.state.error.take();
        }
        has_failed
    }

    /// Recovers from the error of an instance that is left out.
    pub fn skip(&self) -> bool {
        self.recover()
    }

    /// Adds a level to the path. After an error, it adds nothing and returns false.
    pub fn enter(&self) -> bool {
        self.spend(1);
        if self.state.outer_levels.borrow().len() >= MAX_DEPTH {
            self.exceed(format!("its types and instances are nested more than {MAX_DEPTH} deep"));
        }
        if self.ok() {
            self.state.outer_levels.borrow_mut().push(self.state.level.take());
        }
        self.ok()
    }

    pub fn leave(&self) {
        self.state.level.set(self.state.outer_levels.borrow_mut().pop().unwrap_or_default());
    }

    /// Names the current level of the path. An empty name is not shown.
    pub fn at(&self, name: &'a str) {
        self.spend(1);
        self.state.level.set((name, None));
    }

    /// Puts a list index after the current name. An absent index removes it.
    pub fn at_item(&self, index: Value) {
        self.spend(1);
        let index = if let Value::Integer(index) = index { Some(index) } else { None };
        self.state.level.set((self.state.level.get().0, index));
    }

    pub fn count_empty_item(&self) {
        self.state.empty_items.set(self.state.empty_items.get() + 1);
        if self.state.empty_items.get() > MAX_EMPTY_ITEMS {
            self.exceed(format!("more than {MAX_EMPTY_ITEMS} list items take no bytes"));
        }
    }

    /// Returns the result of a decoder or an encoder, or the error that it left.
    pub(super) fn finish<T>(&self, result: T) -> Result<T, DialectError> {
        self.state.error.take().map_or(Ok(result), Err)
    }

    pub(super) fn spend(&self, steps: usize) {
        self.state.steps.set(self.state.steps.get().saturating_add(steps));
        if self.state.steps.get() > MAX_STEPS {
            self.exceed(format!("the payload needs more than {MAX_STEPS} steps"));
        }
    }

    /// Fails, and returns `None` for the caller to return.
    pub(super) fn refuse<T>(&self, reason: &'static str, value: Value) -> Option<T> {
        self.fail(reason, value);
        None
    }

    pub(super) fn wrong_kind<T>(&self, value: Value) -> Option<T> {
        self.refuse(
            if self.has(value) { "it has a value of the wrong type" } else { MISSING },
            value,
        )
    }

    fn exceed(&self, reason: String) {
        if !self.state.is_fatal.replace(true) {
            self.report(reason, "it exceeds a limit of dialects");
        }
    }

    fn report(&self, reason: String, summary: &'static str) {
        let mut parts = Vec::new();
        for (name, index) in
            self.state.outer_levels.borrow().iter().chain([&self.state.level.get()])
        {
            parts.extend((!name.is_empty()).then(|| name.to_string()));
            parts.extend(index.map(|index| index.to_string()));
        }
        self.state.error.replace(Some(DialectError { path: parts.join("."), reason, summary }));
    }

    /// Returns a short form of a value, in printable ASCII.
    fn quoted(&self, value: Value) -> String {
        let text = match value {
            Value::Absent => "nothing".to_owned(),
            Value::Flag(truth) => truth.to_string(),
            Value::Integer(number) => number.to_string(),
            Value::Real(number) => format!("{number:?}"),
            Value::Bytes(index) => match &*self.storage.bytes.get(index) {
                [] => "no bytes".to_owned(),
                bytes => hex_digits(&bytes[..bytes.len().min(MAX_QUOTED_LENGTH)]),
            },
            Value::Text(index) => {
                let text = self.storage.texts.get(index);
                format!("'{}'", String::from_iter(text.escape_default().take(MAX_QUOTED_LENGTH)))
            }
            Value::List(_) => "a list".to_owned(),
            Value::Map(_) => "an object".to_owned(),
            Value::Stream(_) => "a stream".to_owned(),
        };
        match text.get(..MAX_QUOTED_LENGTH) {
            Some(start) if start.len() < text.len() => format!("{start}..."),
            _ => text,
        }
    }
}
