//! Which of a declaration's attributes go on each item that it expands to.

use proc_macro2::TokenStream;
use quote::quote;

use crate::parse::ast::Attributes;

/// For the declared item itself: all of them, and `summary` as the last paragraph of its documentation.
pub fn for_declaration(Attributes { others, conditions, .. }: &Attributes, summary: &str) -> TokenStream {
    quote!(#others #[doc = ""] #[doc = #summary] #conditions)
}

/// For an item that only mentions the type: the conditions, and permission to mention a deprecated one.
pub fn for_mention(Attributes { conditions, deprecation, .. }: &Attributes) -> TokenStream {
    if deprecation.is_empty() { conditions.clone() } else { quote!(#conditions #[allow(deprecated)]) }
}

/// For another name of the type, which is deprecated and hidden with it.
pub fn for_alias(attributes: &Attributes) -> TokenStream {
    let (mention, deprecation) = (for_mention(attributes), &attributes.deprecation);
    let hidden = attributes.is_hidden.then(|| quote!(#[doc(hidden)]));
    quote!(#mention #deprecation #hidden)
}

/// For the `pub use` that brings the type out of a hidden module.
pub fn for_export(attributes: &Attributes) -> TokenStream {
    let mention = for_mention(attributes);
    if attributes.is_hidden { quote!(#mention #[doc(hidden)]) } else { quote!(#mention #[doc(inline)]) }
}

/// The traits that a `derive` on a user's generic struct may ask of a unit. `Eq` is implemented separately, because
/// its derive generates machine code.
pub fn derive_marker_traits() -> TokenStream {
    quote!(#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Ord, Hash)])
}
