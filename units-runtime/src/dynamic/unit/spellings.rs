//! The spellings of a registered unit.

use alloc::boxed::Box;
use alloc::vec::Vec;

use smallstr::SmallString;
use smallvec::SmallVec;
use units_syntax::grammar::{fold, is_symbol};

use crate::format::Spelling;
use crate::model::Definition;

/// A string that stays off the heap while it is no longer than the names of units are.
pub type Word = SmallString<[u8; 64]>;

/// The spelling under which a symbol is looked up, if that is not the symbol itself: `ohm` for `Ω`.
#[inline]
pub fn folded(symbol: &str) -> Option<Word> {
    let may_change = symbol.bytes().any(|byte| !byte.is_ascii() || byte == b'%');
    may_change.then(|| fold(symbol).collect::<Word>()).filter(|folded| folded != symbol)
}

/// A listed spelling with fewer bytes than this is taken for a symbol.
const SHORTEST_NAME: usize = 3;

/// How a spelling may be used. It may be both, as `bar` is.
#[derive(Clone, Copy)]
pub struct Usage {
    /// A name takes a plural, any letter case and the long name of a prefix.
    pub is_name: bool,
    /// A symbol takes the symbol of a prefix.
    pub is_symbol: bool,
}

/// The long names and the symbols of a unit. Users know them as its ids, which is Fantom's word.
#[derive(Clone)]
pub enum Spellings {
    /// Those of a declaration in `units!`.
    Declared(&'static Definition),
    /// Those of a line of text: the name first and the symbol last.
    Listed(Vec<Box<str>>),
}

impl Spellings {
    pub fn name(&self) -> &str {
        match self {
            Self::Declared(unit) => unit.names.first().unwrap_or(&unit.symbol),
            Self::Listed(spellings) => spellings.first().map_or("", |name| name),
        }
    }

    #[inline]
    pub fn symbol(&self) -> &str {
        match self {
            Self::Declared(unit) => unit.symbol,
            Self::Listed(spellings) => spellings.last().map_or("", |symbol| symbol),
        }
    }

    /// The name first and the symbol last.
    pub fn all(&self) -> SmallVec<[&str; 8]> {
        let unit = match self {
            Self::Declared(unit) => unit,
            Self::Listed(spellings) => return spellings.iter().map(|text| &**text).collect(),
        };
        let mut spellings = SmallVec::from_slice(&[self.name()]);
        for text in unit.names.iter().chain(unit.also).chain([&unit.identifier]) {
            if *text != unit.symbol && !spellings.contains(text) {
                spellings.push(*text);
            }
        }
        if *spellings != [unit.symbol] {
            spellings.push(unit.symbol);
        }
        spellings
    }

    /// How one of these may be used.
    pub fn usage(&self, text: &str) -> Usage {
        if let Self::Declared(unit) = self {
            let is_symbol = text == unit.symbol || text == unit.identifier || unit.also.contains(&text);
            return Usage { is_name: unit.names.contains(&text), is_symbol };
        }
        // A line does not say which spellings are words. One with a capital is taken for a symbol, whose case matters.
        let is_name = text.len() >= SHORTEST_NAME
            && (text == self.name() || text.contains('_'))
            && text.chars().all(|character| character == '_' || character.is_lowercase());
        Usage { is_name, is_symbol: !is_name || text == self.symbol() }
    }

    /// How the unit prints. A listed symbol or that of a level may hold `/` or `²`, and then reads back only if it stands
    /// alone.
    pub fn spelling(&self, stands_alone: bool) -> Spelling<'_> {
        if let Self::Declared(unit) = self {
            let reads_back = stands_alone || is_symbol(unit.symbol);
            return Spelling::new(if reads_back { unit.symbol } else { unit.identifier }, unit.identifier);
        }
        let spellings = self.all();
        let last = |is_fit: fn(&str) -> bool| spellings.iter().copied().rfind(|text| is_fit(text));
        let unicode = last(is_symbol).filter(|_| !stands_alone).unwrap_or(self.symbol());
        Spelling::new(unicode, last(|text| is_symbol(text) && text.is_ascii()).unwrap_or(unicode))
    }
}
