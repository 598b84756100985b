//! Writes the code for a state.
//!
//! A field of a wrong type must give one error. So only its constant uses the type as it stands. That leaves the size of the
//! state in error, and all other code names the type through `Checked`, about which rustc then says nothing more.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;

use super::declaration::{Declaration, Field};

/// A field, with the code that finds its numbers.
struct Placed<'a> {
    field: &'a Field,
    /// The name without any `r#`.
    label: String,
    /// The type, as the start of a path to an item of `FieldType`.
    as_field: TokenStream,
    /// The name of the constant that stands for it in a matrix.
    key: Ident,
    /// How many numbers the fields before it hold, and how many they hold with it.
    start: TokenStream,
    end: TokenStream,
}

pub fn expand(state: &Declaration) -> TokenStream {
    let Declaration { name, krate, .. } = state;
    let private = quote!(#krate::__private::state);

    let mut fields = Vec::new();
    let mut count = quote!(0);
    for field in &state.fields {
        let ty = &field.ty;
        let as_field = quote!(<#private::Checked<#name, #ty> as #private::FieldType>);
        let label = field.name.unraw().to_string();
        let key = format_ident!("{}", label.to_uppercase(), span = field.name.span());
        // Each field counts on from the constant of the last, so that the code grows only as fast as the struct.
        let end = quote!(#private::end_of(#name::#key));
        fields.push(Placed { field, label, as_field, key, start: count, end: end.clone() });
        count = end;
    }
    let Some((first, others)) = fields.split_first() else { return TokenStream::new() };

    let keys = fields.iter().map(|field| key(state, field));
    let checks = others.iter().map(|field| same_precision(first, field));
    let numbers = list_of_numbers(state, &fields);
    let first_as_field = &first.as_field;
    quote! {
        #[allow(dead_code)]
        impl #name {
            #(#keys)*
        }
        #(#checks)*
        #numbers
        #private::declared_state!(#name, bits: #first_as_field::BITS, count: #count);
    }
}

/// The constant that names a field in a matrix.
fn key(Declaration { krate, .. }: &Declaration, Placed { field, label, key, start, .. }: &Placed<'_>) -> TokenStream {
    let Field { visibility, ty, .. } = field;
    let documentation = format!(" Names the field `{label}` in a matrix or a rate.");
    quote! {
        #[doc = #documentation]
        #visibility const #key: #krate::__private::state::Field<Self, #ty> =
            #krate::__private::state::field(#label, #start, <#ty as #krate::__private::state::FieldType>::COUNT);
    }
}

fn same_precision(first: &Placed<'_>, other: &Placed<'_>) -> TokenStream {
    let (first_as_field, other_as_field) = (&first.as_field, &other.as_field);
    let message = format!(
        "`{}` and `{}` differ in precision; the fields of a state all hold `f64`, or all `f32`",
        first.label, other.label
    );
    quote_spanned! {other.field.name.span()=>
        const _: () = ::core::assert!(#first_as_field::BITS == #other_as_field::BITS, #message);
    }
}

/// The implementation of `Fields`.
fn list_of_numbers(Declaration { name, krate, .. }: &Declaration, fields: &[Placed<'_>]) -> TokenStream {
    let private = quote!(#krate::__private::state);
    let (mut writes, mut reads, mut headings) = (Vec::new(), Vec::new(), Vec::new());
    for Placed { field: Field { name, .. }, label, as_field, start, end, .. } in fields {
        writes.push(quote!(#as_field::write(__state.#name, __numbers, #start);));
        reads.push(quote!(#name: #as_field::read(__numbers, #start),));
        headings.push(quote! {
            if __index < #end {
                return #as_field::heading::<__Space>(#label, __index - #start);
            }
        });
    }
    // The names have underscores so that no constant or type of the user's can be taken for one of them.
    quote! {
        #[automatically_derived]
        impl #private::Fields for #name {
            #[inline]
            fn write_numbers<__Number: #private::Cast>(__state: Self, __numbers: &mut [__Number]) {
                #(#writes)*
            }

            #[inline]
            fn read_numbers<__Number: #private::Cast>(__numbers: &[__Number]) -> Self {
                Self { #(#reads)* }
            }

            fn heading<__Space: #private::Space>(__index: ::core::primitive::usize) -> #private::Heading {
                #(#headings)*
                ::core::unreachable!()
            }
        }
    }
}
