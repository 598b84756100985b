//! Collects the errors of a block, so that one mistake does not hide the next.

use std::ops::Deref;

use proc_macro2::Span;
use syn::{Error, Result};

#[derive(Default)]
pub struct Errors(Vec<Error>);

impl Errors {
    pub fn report(&mut self, span: Span, message: impl AsRef<str>) {
        self.push(Error::new(span, message.as_ref()));
    }

    pub fn push(&mut self, error: Error) {
        self.0.push(error);
    }

    /// Like [`Result::ok`], but keeps the error.
    pub fn record<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }
}

impl Deref for Errors {
    type Target = [Error];

    fn deref(&self) -> &[Error] {
        &self.0
    }
}
