//! Families of prefixes: the two standard ones and those of the block.

use std::ops::Range;

use units_syntax::prefix::{SI, STANDARD};

use super::Errors;
use super::ast::{Block, Family, FamilyUse, OwnPrefix, Word};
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
        let standard = |name: &str, range: Range<usize>| Members {
            name: name.to_owned(),
            prefixes: range.collect(),
            is_conditional: false,
        };
        let known = vec![standard("si", 0..decimal), standard("binary", decimal..STANDARD.len())];
        let mut families = Self { prefixes: Prefix::standard(), known };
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
        let (mut is_selected, mut is_reported) = (vec![false; self.prefixes.len()], false);
        for FamilyUse { family, subset } in uses {
            let members = self.known.iter().find(|known| known.name == family.text);
            if members.is_none() && !std::mem::replace(&mut is_reported, true) {
                errors.at(family.span, self.unknown_family(&family.text, uses));
            }
            if let (Some(members), Some(subset)) = (members, subset) {
                for word in subset {
                    self.select_one(members, word, &mut is_selected, errors);
                }
            } else {
                // An unknown family likeliest means the first, and then uses of the prefixed unit add no errors.
                self.mark(members.unwrap_or(&self.known[0]), &|_| true, &mut is_selected);
            }
        }
        let mut selected = Vec::new();
        for (index, &is_selected) in is_selected.iter().enumerate() {
            if is_selected {
                selected.push(index);
            }
        }
        selected
    }

    fn select_one(&self, members: &Members, word: &Word, is_selected: &mut [bool], errors: &mut Errors) {
        let alias = alias_of(&word.text);
        let is_meant = |prefix: &Prefix| alias_of(&prefix.identifier) == alias || prefix.names.contains(&word.text);
        if self.mark(members, &is_meant, is_selected) {
            return;
        }
        let mut known = String::from(if members.prefixes.is_empty() { " none" } else { "" });
        for &index in &members.prefixes {
            known = format!("{known} {}", self.prefixes[index].identifier);
        }
        errors.at(word.span, format!("`{}` is not a prefix of `{}`, which has{known}", word.text, members.name));
        self.mark(members, &|prefix| prefix.identifier.to_lowercase() == word.text.to_lowercase(), is_selected);
    }

    /// Selects the members that pass a test, and tells whether any did.
    fn mark(&self, members: &Members, test: &dyn Fn(&Prefix) -> bool, is_selected: &mut [bool]) -> bool {
        let mut is_found = false;
        for &index in &members.prefixes {
            if test(&self.prefixes[index]) {
                (is_selected[index], is_found) = (true, true);
            }
        }
        is_found
    }

    fn unknown_family(&self, name: &str, uses: &[FamilyUse]) -> String {
        let has = |known: &Members, name| known.prefixes.iter().any(|&index| self.prefixes[index].identifier == name);
        let mut list = String::new();
        if let Some(family) = self.known.iter().find(|known| has(known, name)) {
            for FamilyUse { family: prefix, .. } in uses {
                if has(family, &prefix.text) {
                    list = format!("{list}, {}", prefix.text);
                }
            }
            return format!("`{name}` is a prefix, not a family; write `{}({})`", family.name, &list[2..]);
        }
        for known in &self.known {
            list = format!("{list}, `{}`", known.name);
        }
        format!("unknown family of prefixes `{name}`; this block knows {}", &list[2..])
    }
}

fn own_prefix(family: &Family, prefix: &OwnPrefix, identities: &Identities, types: &mut TypeNames) -> Result<Prefix> {
    let head = &prefix.head;
    if let Some(word) = head.printed.iter().find(|word| !is_symbol(&word.text)) {
        return Err(Error::new(word.span, not_a_symbol(&word.text)));
    }
    let mut attributes = prefix.attributes.clone();
    attributes.conditions.push(&family.attributes.conditions);
    let mut fallback = format!("prefix_{}_", family.name.text);
    push_escaped(&mut fallback, &head.identifier.text);
    let summary = format!("The prefix `{}`, before the unit `U`.", head.symbol());
    attributes.others.push(&quote!(#[doc = ""] #[doc = #summary]));
    let mut names = Vec::new();
    for name in &head.names {
        names.push(name.text.clone());
    }
    Ok(Prefix {
        identifier: head.identifier.text.clone(),
        symbol: head.symbol().to_owned(),
        names,
        types: types.claim_all(head, &fallback, attributes.is_conditional())?,
        magnitude: prefix.factor.clone(),
        key: identities.prefix_key(&family.name.text, &head.identifier.text),
        standard: None,
        attributes,
    })
}
