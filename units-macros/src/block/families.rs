//! Families of prefixes: the two standard ones and those of the block.

use units_syntax::prefix::{SI, STANDARD};

use super::Errors;
use super::ast::{Block, Family, FamilyUse, OwnPrefix};
use super::identity::Identities;
use super::names::{TypeNames, not_a_symbol};
use crate::error::{Error, Result};
use crate::expression::{alias_of, is_symbol, push_escaped};
use crate::prefix::Prefix;

pub struct Families {
    pub prefixes: Vec<Prefix>,
    known: Vec<Members>,
}

struct Members {
    name: String,
    /// Indices in [`Families::prefixes`], from every `#[cfg]` alternative of the family.
    prefixes: Vec<usize>,
    is_conditional: bool,
}

impl Families {
    pub fn gather(block: &Block, identities: &Identities, types: &mut TypeNames, errors: &mut Errors) -> Self {
        let decimal = SI.count_ones() as usize;
        let known = [("si", 0..decimal), ("binary", decimal..STANDARD.len())].map(|(name, range)| Members {
            name: name.to_owned(),
            prefixes: range.collect(),
            is_conditional: false,
        });
        let mut families = Self { prefixes: Prefix::standard(), known: known.into() };
        for family in &block.families {
            let (name, is_conditional) = (&family.name.text, family.attributes.is_conditional());
            let index = match families.known.iter().position(|known| known.name == *name) {
                Some(index) if is_conditional && families.known[index].is_conditional => index,
                Some(_) => {
                    errors.at(family.name.span, format!("there is already a family of prefixes called `{name}`"));
                    continue;
                }
                None => {
                    families.known.push(Members { name: name.clone(), prefixes: Vec::new(), is_conditional });
                    families.known.len() - 1
                }
            };
            for (position, prefix) in family.prefixes.iter().enumerate() {
                let symbol = &prefix.head.identifier;
                let clashes = |earlier: &OwnPrefix| {
                    earlier.head.identifier.text == symbol.text
                        && !(earlier.attributes.is_conditional() && prefix.attributes.is_conditional())
                };
                if family.prefixes[..position].iter().any(clashes) {
                    errors.at(symbol.span, format!("the prefix `{}` is declared twice", symbol.text));
                } else if let Some(prefix) = errors.keep(own_prefix(family, prefix, identities, types)) {
                    families.known[index].prefixes.push(families.prefixes.len());
                    families.prefixes.push(prefix);
                }
            }
        }
        families
    }

    /// The indices of the prefixes that a unit asks for.
    pub fn select(&self, uses: &[FamilyUse], errors: &mut Errors) -> Vec<usize> {
        let (mut selected, mut is_reported) = (Vec::new(), false);
        for FamilyUse { family, subset } in uses {
            let Some(members) = self.known.iter().find(|known| known.name == family.text) else {
                if !std::mem::replace(&mut is_reported, true) {
                    errors.at(family.span, self.unknown_family(&family.text, uses));
                }
                // The likeliest meaning, so that uses of the prefixed unit add no errors.
                selected.extend(&self.known[0].prefixes);
                continue;
            };
            let members = members.prefixes.iter().map(|&index| (index, &self.prefixes[index]));
            let Some(subset) = subset else {
                selected.extend(members.map(|(index, _)| index));
                continue;
            };
            for word in subset {
                let before = selected.len();
                let is_meant = |prefix: &Prefix| {
                    alias_of(&prefix.identifier) == alias_of(&word.text) || prefix.names.contains(&word.text)
                };
                selected.extend(members.clone().filter(|(_, prefix)| is_meant(prefix)).map(|(index, _)| index));
                if selected.len() == before {
                    let known: Vec<&str> = members.clone().map(|(_, prefix)| &*prefix.identifier).collect();
                    let known = if known.is_empty() { "none".to_owned() } else { known.join(" ") };
                    errors.at(
                        word.span,
                        format!("`{}` is not a prefix of `{}`, which has {known}", word.text, family.text),
                    );
                    let near = members.clone().filter(|(_, prefix)| prefix.identifier.eq_ignore_ascii_case(&word.text));
                    selected.extend(near.map(|(index, _)| index));
                }
            }
        }
        (0..self.prefixes.len()).filter(|index| selected.contains(index)).collect()
    }

    fn unknown_family(&self, name: &str, uses: &[FamilyUse]) -> String {
        let has = |known: &Members, name| known.prefixes.iter().any(|&index| self.prefixes[index].identifier == name);
        if let Some(family) = self.known.iter().find(|known| has(known, name)) {
            let listed: Vec<&str> = uses.iter().map(|it| &*it.family.text).filter(|it| has(family, it)).collect();
            return format!("`{name}` is a prefix, not a family; write `{}({})`", family.name, listed.join(", "));
        }
        let known: Vec<String> = self.known.iter().map(|known| format!("`{}`", known.name)).collect();
        format!("unknown family of prefixes `{name}`; this block knows {}", known.join(", "))
    }
}

fn own_prefix(family: &Family, prefix: &OwnPrefix, identities: &Identities, types: &mut TypeNames) -> Result<Prefix> {
    let head = &prefix.head;
    if let Some(word) = head.printed.iter().find(|word| !is_symbol(&word.text)) {
        return Err(Error::new(word.span, not_a_symbol(&word.text)));
    }
    let mut conditions = family.attributes.conditions.clone();
    conditions.push(&prefix.attributes.conditions);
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
