//! Reads the struct that derives `State`, and checks its shape. rustc checks the types of its fields.

use proc_macro2::TokenStream;
use syn::{
    Attribute, Data, DataStruct, DeriveInput, Error, Fields, Ident, Path, Result, Type, Visibility, parse_quote,
};

pub struct Declaration {
    pub name: Ident,
    /// The path of the library in the user's crate.
    pub krate: Path,
    /// There is at least one.
    pub fields: Vec<Field>,
}

pub struct Field {
    pub visibility: Visibility,
    pub name: Ident,
    pub ty: Type,
}

impl Declaration {
    pub fn parse(input: TokenStream) -> Result<Self> {
        let DeriveInput { attrs, ident: name, generics, data, .. } = syn::parse2(input)?;
        let Data::Struct(DataStruct { fields: Fields::Named(named), .. }) = data else {
            return Err(Error::new(name.span(), "a state must be a struct whose fields have names"));
        };
        if !generics.params.is_empty() {
            let message = "a state cannot be generic, since its size and its number type must be known here";
            return Err(Error::new(name.span(), message));
        }
        let mut fields = Vec::new();
        for field in named.named {
            if let Some(name) = field.ident {
                fields.push(Field { visibility: field.vis, name, ty: field.ty });
            }
        }
        if fields.is_empty() {
            return Err(Error::new(name.span(), "a state needs at least one field"));
        }
        Ok(Self { name, krate: crate_path(&attrs)?, fields })
    }
}

/// The path that `#[state(crate = path)]` gives, or else `::units`. A derive has no `$crate`.
fn crate_path(attributes: &[Attribute]) -> Result<Path> {
    let mut path = parse_quote!(::units);
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("state")) {
        attribute.parse_nested_meta(|option| {
            if !option.path.is_ident("crate") {
                return Err(option.error("the only option of a state is `crate = path`"));
            }
            path = option.value()?.call(Path::parse_mod_style)?;
            Ok(())
        })?;
    }
    Ok(path)
}
