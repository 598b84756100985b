//! Families of prefixes: the two standard ones and those of the block.

use std::ops::Range;

use proc_macro2::TokenStream;
use quote::quote;
use units_syntax::prefix::{SI, STANDARD};

use super::Errors;
use super::ast::{Block, Family, FamilyUse, OwnPrefix};
use super::identity::Identities;
use super::names::{TypeNames, not_a_symbol};
use crate::expression::{alias_of, is_symbol, push_escaped};
use crate::prefix::Prefix;

pub struct Families {
    pub prefixes: Vec<Prefix>,
    /// Each name, with where its members lie in `prefixes`.
    members: Vec<(String, Range<usize>)>,
}

impl Families {
    pub fn gather(block: &Block, identities: &Identities, types: &mut TypeNames, errors: &mut Errors) -> Self {
        let decimal = SI.count_ones() as usize;
        let members = vec![("si".to_owned(), 0..decimal), ("binary".to_owned(), decimal..STANDARD.len())];
        let mut families = Self { prefixes: Prefix::standard(), members };
        for family in &block.families {
            let name = &family.name.text;
            if families.find(name).is_some() {
                errors.at(family.name.span, format!("there is already a family of prefixes called `{name}`"));
                continue;
            }
            let start = families.prefixes.len();
            for prefix in &family.prefixes {
                let symbol = &prefix.head.identifier;
                if families.prefixes[start..].iter().any(|earlier| earlier.identifier == symbol.text) {
                    errors.at(symbol.span, format!("the prefix `{}` is declared twice", symbol.text));
                } else {
                    families.prefixes.extend(errors.keep(own_prefix(family, prefix, identities, types)));
                }
            }
            families.members.push((name.clone(), start..families.prefixes.len()));
        }
        families
    }

    fn find(&self, name: &str) -> Option<Range<usize>> {
        self.members.iter().find(|(known, _)| known == name).map(|(_, members)| members.clone())
    }

    /// The indices of the prefixes that a unit asks for.
    pub fn select(&self, uses: &[FamilyUse], errors: &mut Errors) -> Vec<usize> {
        let mut selected = Vec::new();
        for FamilyUse { family, subset } in uses {
            let Some(members) = self.find(&family.text) else {
                let known: Vec<String> = self.members.iter().map(|(name, _)| format!("`{name}`")).collect();
                let message =
                    format!("unknown family of prefixes `{}`; this block knows {}", family.text, known.join(", "));
                errors.at(family.span, message);
                // The likeliest meaning, so that uses of the prefixed unit add no errors.
                selected.extend(self.members[0].1.clone());
                continue;
            };
            let Some(subset) = subset else {
                selected.extend(members);
                continue;
            };
            for word in subset {
                let is_meant = |prefix: &Prefix| {
                    alias_of(&prefix.identifier) == alias_of(&word.text) || prefix.names.contains(&word.text)
                };
                if let Some(index) = members.clone().find(|&index| is_meant(&self.prefixes[index])) {
                    selected.push(index);
                } else {
                    let known: Vec<&str> =
                        self.prefixes[members.clone()].iter().map(|prefix| &*prefix.identifier).collect();
                    let message =
                        format!("`{}` is not a prefix of `{}`, which has {}", word.text, family.text, known.join(" "));
                    errors.at(word.span, message);
                }
            }
        }
        selected.sort_unstable();
        selected.dedup();
        selected
    }
}

fn own_prefix(
    family: &Family,
    prefix: &OwnPrefix,
    identities: &Identities,
    types: &mut TypeNames,
) -> syn::Result<Prefix> {
    let head = &prefix.head;
    if let Some(word) = head.printed.iter().find(|word| !is_symbol(&word.text)) {
        return Err(syn::Error::new(word.span, not_a_symbol(&word.text)));
    }
    let conditions: TokenStream =
        [&family.attributes, &prefix.attributes].map(|each| each.conditions.clone()).into_iter().collect();
    let mut fallback = format!("prefix_{}_", family.name.text);
    push_escaped(&mut fallback, &head.identifier.text);
    let (others, summary) =
        (&prefix.attributes.others, format!("The prefix `{}`, before the unit `U`.", head.symbol()));
    Ok(Prefix {
        identifier: head.identifier.text.clone(),
        symbol: head.symbol().to_owned(),
        names: head.names.iter().map(|name| name.text.clone()).collect(),
        types: types.claim_all(head, &fallback, !conditions.is_empty())?,
        magnitude: prefix.factor.clone(),
        key: identities.prefix_key(&family.name.text, &head.identifier.text),
        standard: None,
        attributes: quote!(#others #[doc = ""] #[doc = #summary]),
        conditions,
    })
}
