//! `#[derive(State)]`.

mod declaration;
mod implementation;

use proc_macro2::TokenStream;
use syn::Error;

use self::declaration::Declaration;

/// The code for a struct, or the one error that says why it cannot be a state.
pub fn derive(input: TokenStream) -> TokenStream {
    Declaration::parse(input).map_or_else(Error::into_compile_error, |state| implementation::expand(&state))
}
