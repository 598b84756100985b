//! A prefix, standard or the user's own.

use proc_macro2::{Ident, Span};
use syn::Result;
use units_syntax::Ratio;
use units_syntax::prefix::STANDARD;

use super::identity::{Home, SortKey};
use super::type_names::{TypeNames, camel_case};
use crate::parse::ast::{Attributes, Family, OwnPrefix};
use crate::parse::powers::PrimePowers;
use crate::parse::symbol::{check_symbol, escaped};

pub struct Prefix {
    pub identifier: String,
    pub symbol: String,
    pub long_names: Vec<String>,
    /// The type, then its aliases.
    pub types: Vec<Ident>,
    pub magnitude: PrimePowers,
    pub key: SortKey,
    /// Its index among the standard prefixes.
    pub standard: Option<u8>,
    pub attributes: Attributes,
}

impl Prefix {
    pub fn standard() -> Vec<Self> {
        let prefixes = (0_u8..).zip(STANDARD).map(|(index, prefix)| Self {
            identifier: prefix.identifier.to_owned(),
            symbol: prefix.symbol.to_owned(),
            long_names: prefix.names.iter().map(|&name| name.to_owned()).collect(),
            types: prefix.names.iter().map(|name| Ident::new(&camel_case(name), Span::call_site())).collect(),
            magnitude: PrimePowers::of(
                if prefix.radix == 10 { &[2, 5] } else { &[2] },
                Ratio::whole(prefix.exponent.into()),
            ),
            key: SortKey { name: vec![index], id: None },
            standard: Some(index),
            attributes: Attributes::default(),
        });
        prefixes.collect()
    }

    pub(super) fn own(family: &Family, prefix: &OwnPrefix, home: Home, types: &mut TypeNames) -> Result<Self> {
        let head = &prefix.head;
        if let Some(printed) = &head.printed {
            check_symbol(&printed.text, printed.span)?;
        }
        let mut attributes = prefix.attributes.clone();
        attributes.conditions.extend(family.attributes.conditions.clone());
        let fallback = escaped(&format!("prefix_{}_", family.name.text), &head.identifier.text);
        Ok(Self {
            identifier: head.identifier.text.clone(),
            symbol: head.symbol().to_owned(),
            long_names: head.long_names.iter().map(|name| name.text.clone()).collect(),
            types: types.claim_all(head, &fallback, attributes.is_conditional())?,
            magnitude: prefix.factor.clone(),
            key: home.prefix_key(&family.name.text, prefix),
            standard: None,
            attributes,
        })
    }
}
