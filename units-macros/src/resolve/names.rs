//! Every name that a block defines, and the check that none has two meanings.

use std::collections::{HashMap, HashSet};

use proc_macro2::Ident;
use syn::Error;
use units_syntax::prefix::STANDARD;

use super::families::Families;
use super::identity::Home;
use super::prefix::Prefix;
use super::type_names::TypeNames;
use crate::parse::Errors;
use crate::parse::ast::{Block, CategoryBody, Head, KindPath, Unit, Word};
use crate::parse::symbol::{ALIAS_PREFIX, alias_of, check_level_symbol, check_symbol, escaped};

/// What a symbol means: a unit, perhaps under a prefix, each by its index.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct PrefixedUnit {
    pub unit: usize,
    pub prefix: Option<usize>,
}

/// One way to write a unit, such as `km` or `kilometre`.
pub struct Spelling {
    pub alias: String,
    pub prefix: Option<usize>,
    /// The name of its constant in a module of symbols. Long names and printed symbols have none.
    pub constant: Option<String>,
}

#[derive(Default)]
pub struct UnitNames {
    /// The type, then its aliases. Empty if a name of the unit is in error.
    pub types: Vec<Ident>,
    pub spellings: Vec<Spelling>,
    pub prefixes: Vec<usize>,
    /// The set of standard prefixes under which its symbol means another unit: `m` before `in` is the minute.
    pub shadowed: u32,
}

#[derive(Default)]
pub struct Names {
    /// The standard prefixes, then the block's own.
    pub prefixes: Vec<Prefix>,
    pub units: Vec<UnitNames>,
    /// By alias. Of declarations under different `#[cfg]`s, this has the first.
    pub readings: HashMap<String, PrefixedUnit>,
    /// The index of the first category of each name.
    pub categories: HashMap<String, usize>,
    /// The names in every [`UnitNames::types`].
    pub unit_types: HashSet<String>,
    /// For each category, false if its name was already taken.
    pub is_category_named: Vec<bool>,
}

impl Names {
    pub fn gather(block: &Block, home: Home, errors: &mut Errors) -> Self {
        let (mut names, mut types) = (Self::default(), TypeNames::default());
        names.declare_categories(block, &mut types, errors);
        let families = Families::gather(block, home, &mut types, errors);
        for (index, unit) in block.units.iter().enumerate() {
            let prefixes = families.select(&unit.options.prefixes, errors);
            names.units.push(UnitNames { prefixes, ..UnitNames::default() });
            names.declare_unit(block, index, &mut types, errors);
        }
        names.prefixes = families.prefixes;
        for index in 0..block.units.len() {
            names.add_prefixed(block, index, errors);
        }
        names.find_shadowed();
        names
    }

    /// The index of the category that `kind` names, if this block declares it.
    pub fn own_category(&self, kind: &KindPath) -> Option<usize> {
        if kind.is_one_name { self.categories.get(&kind.last.text).copied() } else { None }
    }

    fn declare_categories(&mut self, block: &Block, types: &mut TypeNames, errors: &mut Errors) {
        for (index, category) in block.categories.iter().enumerate() {
            let name = category.name.to_string();
            let is_named = types.claim(&name, category.attributes.is_conditional());
            if !is_named {
                let advice = match category.body {
                    CategoryBody::Dimension(_) => "; a dimension has one base unit, so define this unit from the other",
                    _ => "",
                };
                errors.report(category.name.span(), format!("`{name}` is declared twice{advice}"));
            }
            self.is_category_named.push(is_named);
            self.categories.entry(name).or_insert(index);
        }
    }

    fn declare_unit(&mut self, block: &Block, index: usize, types: &mut TypeNames, errors: &mut Errors) {
        let unit = &block.units[index];
        let mut fault = None;
        for (word, form) in words(unit) {
            let check = if form == Form::Printed && unit.body.is_level() { check_level_symbol } else { check_symbol };
            if let Err(error) = check(&word.text, word.span) {
                fault.get_or_insert(error);
                continue;
            }
            let constant = (form == Form::Identifier).then(|| word.text.clone());
            if let Err(other) =
                self.add(block, PrefixedUnit { unit: index, prefix: None }, alias_of(&word.text), constant)
            {
                let other = &block.units[other.unit].head.identifier.text;
                let place =
                    if *other == word.text { String::new() } else { format!(": it is also a name of `{other}`") };
                fault.get_or_insert_with(|| Error::new(word.span, format!("`{}` is declared twice{place}", word.text)));
            }
        }
        let fallback = alias_of(&unit.head.identifier.text);
        let claimed = match fault {
            Some(fault) => Err(fault),
            None => types.claim_all(&unit.head, &fallback, unit.attributes.is_conditional()),
        };
        self.units[index].types = errors.record(claimed).unwrap_or_default();
        self.unit_types.extend(self.units[index].types.iter().map(Ident::to_string));
    }

    /// Gives `alias` a meaning, or returns the one that it already has.
    fn add(
        &mut self,
        block: &Block,
        reading: PrefixedUnit,
        alias: String,
        constant: Option<String>,
    ) -> Result<(), PrefixedUnit> {
        let is_conditional = |reading: PrefixedUnit| block.units[reading.unit].attributes.is_conditional();
        let has_conditional_prefix = |reading: PrefixedUnit| {
            reading.prefix.is_some_and(|prefix| self.prefixes[prefix].attributes.is_conditional())
        };
        // Two readings may share an alias if `#[cfg]` can choose between them.
        let are_alternatives = |first: PrefixedUnit, second: PrefixedUnit| {
            let by_unit = first.unit != second.unit && is_conditional(first) && is_conditional(second);
            let by_prefix =
                first.prefix != second.prefix && has_conditional_prefix(first) && has_conditional_prefix(second);
            first.prefix.is_some() == second.prefix.is_some() && (by_unit || by_prefix)
        };
        let spellings = &mut self.units[reading.unit].spellings;
        match self.readings.get(&alias).copied() {
            Some(earlier) if earlier == reading => return Ok(()),
            Some(earlier) if !are_alternatives(earlier, reading) => return Err(earlier),
            Some(_) if spellings.iter().any(|it| it.alias == alias && it.prefix == reading.prefix) => return Ok(()),
            Some(_) => {}
            None => {
                self.readings.insert(alias.clone(), reading);
            }
        }
        spellings.push(Spelling { alias, prefix: reading.prefix, constant });
        Ok(())
    }

    fn add_prefixed(&mut self, block: &Block, index: usize, errors: &mut Errors) {
        let unit = &block.units[index];
        // A unit gets one error at most, and one with no type has had it.
        let mut is_reported = self.units[index].types.is_empty();
        for prefix in self.units[index].prefixes.clone() {
            let reading = PrefixedUnit { unit: index, prefix: Some(prefix) };
            for (text, constant) in prefixed_words(&self.prefixes[prefix], unit) {
                let alias = escaped(ALIAS_PREFIX, &text);
                // A declared symbol beats a prefixed reading.
                if let Err(other) = self.add(block, reading, alias, constant.then(|| text.clone()))
                    && other.prefix.is_some()
                    && !is_reported
                {
                    is_reported = true;
                    let (first, second) = (self.describe(block, other), self.describe(block, reading));
                    let readings = if first == second {
                        "one from each of two families".to_owned()
                    } else {
                        format!("{first} and {second}")
                    };
                    let message =
                        format!("`{text}` has two readings, {readings}; leave one prefix out, as in `si(k, M)`");
                    errors.report(unit.head.identifier.span, message);
                }
            }
        }
    }

    fn describe(&self, block: &Block, reading: PrefixedUnit) -> String {
        let prefix = reading.prefix.map_or("", |prefix| &self.prefixes[prefix].identifier);
        format!("`{prefix}` before `{}`", block.units[reading.unit].head.identifier.text)
    }

    /// Fills in [`UnitNames::shadowed`], by trying to read each alias as a standard prefix and a declared symbol.
    fn find_shadowed(&mut self) {
        let standard: HashMap<&str, usize> = STANDARD.iter().map(|prefix| prefix.identifier).zip(0..).collect();
        for (alias, &reading) in &self.readings {
            // The identifier of a standard prefix has one letter or two.
            for length in 1..=2 {
                if let Some((head, tail)) = alias[ALIAS_PREFIX.len()..].split_at_checked(length)
                    && let Some(&prefix) = standard.get(head)
                    && let Some(&PrefixedUnit { unit, prefix: None }) =
                        self.readings.get(&[ALIAS_PREFIX, tail].concat())
                    && reading != (PrefixedUnit { unit, prefix: Some(prefix) })
                {
                    self.units[unit].shadowed |= 1 << prefix;
                }
            }
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Identifier,
    Printed,
    Long,
}

/// Every name of a unit as it was declared, with no prefix.
fn words(unit: &Unit) -> impl Iterator<Item = (&Word, Form)> {
    let Head { identifier, long_names, printed, .. } = &unit.head;
    let identifiers = std::iter::once(identifier).chain(&unit.options.also).map(|word| (word, Form::Identifier));
    let printed = printed.iter().map(|word| (word, Form::Printed));
    identifiers.chain(printed).chain(long_names.iter().map(|word| (word, Form::Long)))
}

/// The names of a unit under a prefix, each with whether it gets a constant. Symbols go with symbols (`km`) and long
/// names with long names (`kilometre`).
fn prefixed_words(prefix: &Prefix, unit: &Unit) -> Vec<(String, bool)> {
    let mut found = Vec::new();
    for (word, form) in words(unit) {
        if form == Form::Long {
            for name in &prefix.long_names {
                found.push(([name.as_str(), &word.text].concat(), false));
            }
        } else {
            found.push(([prefix.identifier.as_str(), &word.text].concat(), form == Form::Identifier));
            if prefix.symbol != prefix.identifier {
                found.push(([prefix.symbol.as_str(), &word.text].concat(), false));
            }
        }
    }
    found
}
