//! Every name that a block defines, and the check that none has two meanings.

use proc_macro::{Ident, Span};
use units_syntax::prefix::STANDARD;

use super::Errors;
use super::ast::{Block, CategoryBody, Head, Unit, Word};
use super::dictionary::Dictionary;
use super::families::Families;
use super::identity::Identities;
use crate::error::{Error, Result};
use crate::expression::{ALIAS_PREFIX, alias_of, is_symbol, push_escaped};
use crate::prefix::{Prefix, camel_case};

/// What a symbol means: a unit, perhaps under a prefix, each by its index.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Reading {
    pub unit: usize,
    pub prefix: Option<usize>,
}

pub struct Spelling {
    pub alias: String,
    pub prefix: Option<usize>,
    /// The name of its constant in a module of symbols. Long names and printed symbols have none.
    pub constant: Option<String>,
}

#[derive(Default)]
pub struct UnitNames {
    /// The type, then its aliases. Empty if the name of the type is taken.
    pub types: Vec<Ident>,
    pub spellings: Vec<Spelling>,
    pub prefixes: Vec<usize>,
    /// The standard prefixes under which its symbol means something else.
    pub shadowed: u32,
    pub is_faulty: bool,
}

impl UnitNames {
    pub fn has_type(&self, name: &str) -> bool {
        self.types.iter().any(|known| known.to_string() == name)
    }
}

pub struct Names {
    /// The standard prefixes, then the block's own.
    pub prefixes: Vec<Prefix>,
    pub units: Vec<UnitNames>,
    /// By alias. Of declarations under different `#[cfg]`s, this has the first.
    pub readings: Dictionary<Reading>,
    pub categories: Dictionary<usize>,
    /// For each category, whether it is the first of its name.
    pub is_category_named: Vec<bool>,
}

/// The names of types taken so far, each with whether it is under a `#[cfg]`.
pub struct TypeNames(Dictionary<bool>);

impl TypeNames {
    fn claim(&mut self, name: &str, is_conditional: bool) -> bool {
        self.0.claim(name, is_conditional).is_none_or(|earlier| earlier && is_conditional)
    }

    /// The types that the long names of `head` give, or else the one called `fallback`.
    pub fn claim_all(&mut self, head: &Head, fallback: &str, is_conditional: bool) -> Result<Vec<Ident>> {
        let mut types: Vec<Ident> = Vec::new();
        for word in &head.names {
            let name = camel_case(&word.text);
            // After a leading underscore, Rust allows characters that cannot start a name.
            let starts_well =
                !word.text.starts_with('_') || name.starts_with(|first: char| first.is_ascii_alphabetic());
            if !starts_well || name == "Self" {
                return Err(Error::new(word.span, format!("the long name `{}` cannot become a type", word.text)));
            }
            if types.iter().all(|earlier| earlier.to_string() != name) {
                if !self.claim(&name, is_conditional) {
                    let message =
                        format!("the long name `{}` gives the type `{name}`, which is declared twice", word.text);
                    return Err(Error::new(word.span, message));
                }
                types.push(Ident::new(&name, word.span));
            }
        }
        if types.is_empty() {
            if !self.claim(fallback, is_conditional) {
                return Err(Error::new(head.identifier.span, format!("`{}` is declared twice", head.identifier.text)));
            }
            types.push(Ident::new(fallback, generated(head.identifier.span)));
        }
        Ok(types)
    }
}

/// A span at the user's token that still belongs to the macro, so that no lint judges a name we made up.
pub fn generated(span: Span) -> Span {
    Span::call_site().located_at(span)
}

impl Names {
    pub fn gather(block: &Block, identities: &Identities, errors: &mut Errors) -> Self {
        let mut types = TypeNames(Dictionary::new());
        let mut names = Self {
            prefixes: Vec::new(),
            units: Vec::new(),
            readings: Dictionary::new(),
            categories: Dictionary::new(),
            is_category_named: Vec::new(),
        };
        names.declare_categories(block, &mut types, errors);
        let families = Families::gather(block, identities, &mut types, errors);
        for (index, unit) in block.units.iter().enumerate() {
            names.units.push(UnitNames { prefixes: families.select(&unit.prefixes, errors), ..UnitNames::default() });
            names.declare_unit(block, index, &mut types, errors);
        }
        names.prefixes = families.prefixes;
        for index in 0..block.units.len() {
            names.add_prefixed(block, index, errors);
        }
        names.find_shadowed();
        names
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
                errors.at(category.name.span(), format!("`{name}` is declared twice{advice}"));
            }
            self.is_category_named.push(is_named);
            self.categories.claim(&name, index);
        }
    }

    fn declare_unit(&mut self, block: &Block, index: usize, types: &mut TypeNames, errors: &mut Errors) {
        let unit = &block.units[index];
        let mut fault = None;
        for (word, form) in words(unit) {
            if !is_symbol(&word.text) {
                fault.get_or_insert_with(|| Error::new(word.span, not_a_symbol(&word.text)));
                continue;
            }
            let constant = (form == Form::Identifier).then(|| word.text.clone());
            if let Err(other) = self.add(block, Reading { unit: index, prefix: None }, alias_of(&word.text), constant) {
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
        let names = &mut self.units[index];
        names.is_faulty = claimed.is_err();
        names.types = errors.keep(claimed).unwrap_or_default();
    }

    /// Gives `alias` a meaning, or returns the one that it already has.
    fn add(&mut self, block: &Block, reading: Reading, alias: String, constant: Option<String>) -> Result<(), Reading> {
        let is_conditional = |reading: Reading| block.units[reading.unit].attributes.is_conditional();
        let has_conditional_prefix =
            |reading: Reading| reading.prefix.is_some_and(|prefix| self.prefixes[prefix].attributes.is_conditional());
        let are_alternatives = |first: Reading, second: Reading| {
            let by_unit = first.unit != second.unit && is_conditional(first) && is_conditional(second);
            let by_prefix =
                first.prefix != second.prefix && has_conditional_prefix(first) && has_conditional_prefix(second);
            first.prefix.is_some() == second.prefix.is_some() && (by_unit || by_prefix)
        };
        let spellings = &mut self.units[reading.unit].spellings;
        match self.readings.claim(&alias, reading) {
            Some(earlier) if earlier == reading => return Ok(()),
            Some(earlier) if !are_alternatives(earlier, reading) => return Err(earlier),
            Some(_) if spellings.iter().any(|it| it.alias == alias && it.prefix == reading.prefix) => return Ok(()),
            _ => {}
        }
        spellings.push(Spelling { alias, prefix: reading.prefix, constant });
        Ok(())
    }

    fn add_prefixed(&mut self, block: &Block, index: usize, errors: &mut Errors) {
        let unit = &block.units[index];
        let mut is_reported = self.units[index].is_faulty;
        for prefix in self.units[index].prefixes.clone() {
            let reading = Reading { unit: index, prefix: Some(prefix) };
            for (text, constant) in prefixed_words(&self.prefixes[prefix], unit) {
                let mut alias = String::from(ALIAS_PREFIX);
                push_escaped(&mut alias, &text);
                // A declared symbol beats a prefixed reading.
                if let Err(other) = self.add(block, reading, alias, constant.then(|| text.clone()))
                    && other.prefix.is_some()
                    && !std::mem::replace(&mut is_reported, true)
                {
                    let (first, second) = (self.describe(block, other), self.describe(block, reading));
                    let readings = if first == second {
                        "one from each of two families".to_owned()
                    } else {
                        format!("{first} and {second}")
                    };
                    let message =
                        format!("`{text}` has two readings, {readings}; leave one prefix out, as in `si(k, M)`");
                    errors.at(unit.head.identifier.span, message);
                }
            }
        }
    }

    fn describe(&self, block: &Block, reading: Reading) -> String {
        let prefix = reading.prefix.map_or("", |prefix| &self.prefixes[prefix].identifier);
        format!("`{prefix}` before `{}`", block.units[reading.unit].head.identifier.text)
    }

    fn find_shadowed(&mut self) {
        let mut prefixes = Dictionary::new();
        for (index, prefix) in STANDARD.iter().enumerate() {
            prefixes.claim(prefix.identifier, index);
        }
        for owner in 0..self.units.len() {
            for place in 0..self.units[owner].spellings.len() {
                for length in 1..3 {
                    let alias = &self.units[owner].spellings[place].alias;
                    if let Some((head, tail)) = alias[ALIAS_PREFIX.len()..].split_at_checked(length)
                        && let Some(prefix) = prefixes.get(head)
                        && let Some(Reading { unit, prefix: None }) = self.readings.get(&[ALIAS_PREFIX, tail].concat())
                        && self.readings.get(alias) != Some(Reading { unit, prefix: Some(prefix) })
                    {
                        self.units[unit].shadowed |= 1 << prefix;
                    }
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

fn words(unit: &Unit) -> Vec<(&Word, Form)> {
    let Head { identifier, names, printed } = &unit.head;
    let mut words = vec![(identifier, Form::Identifier)];
    for (group, form) in [(&*unit.also, Form::Identifier), (printed.as_slice(), Form::Printed), (names, Form::Long)] {
        for word in group {
            words.push((word, form));
        }
    }
    words
}

/// Symbols take the symbol of a prefix and long names its long names. Each comes with whether it names a constant.
fn prefixed_words(prefix: &Prefix, unit: &Unit) -> Vec<(String, bool)> {
    let mut found = Vec::new();
    for (word, form) in words(unit) {
        if form == Form::Long {
            for name in &prefix.names {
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

pub fn not_a_symbol(text: &str) -> String {
    let reason = match text {
        "pi" | "π" => "it is the number π",
        _ if units_syntax::grammar::split_difference(text).0 => "`delta_` and `Δ` mark a difference",
        _ if text.ends_with(|last: char| last.is_ascii_digit()) => {
            "its last digits would be read as a power; put `_` before them"
        }
        _ => "a symbol is one word, with no space or operator in it",
    };
    format!("`{text}` cannot be a symbol: {reason}")
}
