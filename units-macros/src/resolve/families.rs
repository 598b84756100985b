//! Families of prefixes: the two standard ones and those of the block.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use units_syntax::prefix::{SI, STANDARD};

use super::identity::Home;
use super::prefix::Prefix;
use super::type_names::TypeNames;
use crate::parse::Errors;
use crate::parse::ast::{Block, Family, FamilyUse, Word};
use crate::parse::symbol::alias_of;

/// The SI's prefixes come first among the standard ones, and the binary ones after them.
const SI_COUNT: usize = SI.count_ones() as usize;

pub struct Families {
    /// The standard prefixes, then the block's own.
    pub prefixes: Vec<Prefix>,
    known: Vec<KnownFamily>,
}

struct KnownFamily {
    name: String,
    /// Indices in [`Families::prefixes`], from every `#[cfg]` alternative of the family.
    members: Vec<usize>,
    is_conditional: bool,
}

impl Families {
    pub fn gather(block: &Block, home: Home, types: &mut TypeNames, errors: &mut Errors) -> Self {
        let standard = |name: &str, range: Range<usize>| KnownFamily {
            name: name.to_owned(),
            members: range.collect(),
            is_conditional: false,
        };
        let known = vec![standard("si", 0..SI_COUNT), standard("binary", SI_COUNT..STANDARD.len())];
        let mut families = Self { prefixes: Prefix::standard(), known };
        for family in &block.families {
            families.declare(family, home, types, errors);
        }
        families
    }

    fn declare(&mut self, family: &Family, home: Home, types: &mut TypeNames, errors: &mut Errors) {
        let (name, is_conditional) = (&family.name.text, family.attributes.is_conditional());
        let index = match self.known.iter().position(|known| known.name == *name) {
            Some(index) if is_conditional && self.known[index].is_conditional => index,
            Some(_) => {
                return errors
                    .report(family.name.span, format!("there is already a family of prefixes called `{name}`"));
            }
            None => {
                self.known.push(KnownFamily { name: name.clone(), members: Vec::new(), is_conditional });
                self.known.len() - 1
            }
        };
        // A symbol may be declared again only if each of its declarations is under a `#[cfg]`.
        let mut are_all_conditional = HashMap::new();
        for prefix in &family.prefixes {
            let (symbol, is_conditional) = (&prefix.head.identifier, prefix.attributes.is_conditional());
            let earlier = are_all_conditional.get(&symbol.text).copied();
            are_all_conditional.insert(symbol.text.clone(), is_conditional && earlier != Some(false));
            if earlier.is_some_and(|earlier| !(earlier && is_conditional)) {
                errors.report(symbol.span, format!("the prefix `{}` is declared twice", symbol.text));
            } else if let Some(prefix) = errors.record(Prefix::own(family, prefix, home, types)) {
                self.known[index].members.push(self.prefixes.len());
                self.prefixes.push(prefix);
            }
        }
    }

    /// The indices of the prefixes that a unit asks for.
    pub fn select(&self, uses: &[FamilyUse], errors: &mut Errors) -> Vec<usize> {
        let (mut selected, mut is_reported) = (BTreeSet::new(), false);
        for FamilyUse { family, subset } in uses {
            match (self.known.iter().find(|known| known.name == family.text), subset) {
                (Some(known), Some(words)) => selected.extend(words.iter().flat_map(|it| self.find(known, it, errors))),
                (Some(known), None) => selected.extend(&known.members),
                (None, _) => {
                    if !is_reported {
                        is_reported = true;
                        errors.report(family.span, self.unknown_family(&family.text, uses));
                    }
                    // `si` is the likeliest meaning, and with it the uses of the prefixed unit add no errors.
                    selected.extend(0..SI_COUNT);
                }
            }
        }
        selected.into_iter().collect()
    }

    /// The members that `word` names. If there are none, that is an error, and this gives those that differ in case.
    fn find(&self, family: &KnownFamily, word: &Word, errors: &mut Errors) -> Vec<usize> {
        let alias = alias_of(&word.text);
        let found = self.members_where(family, |prefix| {
            alias_of(&prefix.identifier) == alias || prefix.long_names.contains(&word.text)
        });
        if !found.is_empty() {
            return found;
        }
        let known: Vec<_> = family.members.iter().map(|&index| self.prefixes[index].identifier.as_str()).collect();
        let known = if known.is_empty() { "none".to_owned() } else { known.join(" ") };
        errors.report(word.span, format!("`{}` is not a prefix of `{}`, which has {known}", word.text, family.name));
        self.members_where(family, |prefix| prefix.identifier.to_lowercase() == word.text.to_lowercase())
    }

    fn members_where(&self, family: &KnownFamily, test: impl Fn(&Prefix) -> bool) -> Vec<usize> {
        family.members.iter().copied().filter(|&index| test(&self.prefixes[index])).collect()
    }

    fn unknown_family(&self, name: &str, uses: &[FamilyUse]) -> String {
        let has = |family, name: &str| !self.members_where(family, |prefix| prefix.identifier == name).is_empty();
        if let Some(family) = self.known.iter().find(|family| has(family, name)) {
            let meant: Vec<_> = uses.iter().map(|it| it.family.text.as_str()).filter(|it| has(family, it)).collect();
            return format!("`{name}` is a prefix, not a family; write `{}({})`", family.name, meant.join(", "));
        }
        let known: Vec<_> = self.known.iter().map(|family| family.name.as_str()).collect();
        format!("unknown family of prefixes `{name}`; this block knows `{}`", known.join("`, `"))
    }
}
