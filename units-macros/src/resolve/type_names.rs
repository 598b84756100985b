//! The names of the types that a block declares.

use std::collections::HashMap;

use proc_macro2::{Ident, Span};
use syn::{Error, Result};

use crate::parse::ast::Head;

/// The names of types taken so far, each with whether it is under a `#[cfg]`.
#[derive(Default)]
pub struct TypeNames(HashMap<String, bool>);

impl TypeNames {
    /// Takes a name, and tells whether it was free. Declarations that are each under a `#[cfg]` may share one.
    pub fn claim(&mut self, name: &str, is_conditional: bool) -> bool {
        if let Some(&earlier) = self.0.get(name) {
            return earlier && is_conditional;
        }
        self.0.insert(name.to_owned(), is_conditional);
        true
    }

    /// The types that the long names of `head` give, or else the one called `fallback`.
    pub fn claim_all(&mut self, head: &Head, fallback: &str, is_conditional: bool) -> Result<Vec<Ident>> {
        let mut types: Vec<Ident> = Vec::new();
        for word in &head.long_names {
            let name = camel_case(&word.text);
            // After a leading underscore, Rust allows characters that cannot start a name.
            let starts_well =
                !word.text.starts_with('_') || name.starts_with(|first: char| first.is_ascii_alphabetic());
            if !starts_well || name == "Self" {
                return Err(Error::new(word.span, format!("the long name `{}` cannot become a type", word.text)));
            }
            if types.iter().all(|earlier| *earlier != name) {
                if !self.claim(&name, is_conditional) {
                    let message =
                        format!("the long name `{}` gives the type `{name}`, which is declared twice", word.text);
                    return Err(Error::new(word.span, message));
                }
                types.push(Ident::new(&name, word.span));
            }
        }
        if types.is_empty() {
            if !self.claim(fallback, is_conditional) {
                return Err(Error::new(head.identifier.span, format!("`{}` is declared twice", head.identifier.text)));
            }
            types.push(Ident::new(fallback, generated(head.identifier.span)));
        }
        Ok(types)
    }
}

/// A span at the user's token that still belongs to the macro, so that no lint judges a name we made up.
pub fn generated(span: Span) -> Span {
    Span::call_site().located_at(span)
}

/// `nautical_mile` as `NauticalMile`.
pub fn camel_case(name: &str) -> String {
    let mut result = String::new();
    for mut letters in name.split('_').map(str::chars) {
        result.extend(letters.next().into_iter().flat_map(char::to_uppercase));
        result.push_str(letters.as_str());
    }
    result
}
