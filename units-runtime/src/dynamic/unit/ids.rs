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

/// How an id may be used. It may be both, as `bar` is.
#[derive(Clone, Copy)]
pub struct Usage {
    /// A name takes a plural, any letter case and the long name of a prefix.
    pub is_name: bool,
    /// A symbol takes the symbol of a prefix.
    pub is_symbol: bool,
}

#[derive(Clone)]
pub enum Ids {
    /// Those of a declaration in `units!`.
    Declared(&'static Definition),
    /// Those of a line of text: the name first and the symbol last.
    Listed(Vec<Box<str>>),
}

impl Ids {
    pub fn name(&self) -> &str {
        match self {
            Self::Declared(unit) => unit.names.first().unwrap_or(&unit.symbol),
            Self::Listed(ids) => ids.first().map_or("", |name| name),
        }
    }

    #[inline]
    pub fn symbol(&self) -> &str {
        match self {
            Self::Declared(unit) => unit.symbol,
            Self::Listed(ids) => ids.last().map_or("", |symbol| symbol),
        }
    }

    /// The name first and the symbol last.
    pub fn all(&self) -> SmallVec<[&str; 8]> {
        let unit = match self {
            Self::Declared(unit) => unit,
            Self::Listed(ids) => return ids.iter().map(|id| &**id).collect(),
        };
        let mut ids = SmallVec::from_slice(&[self.name()]);
        for id in unit.names.iter().chain(unit.also).chain([&unit.identifier]) {
            if *id != unit.symbol && !ids.contains(id) {
                ids.push(*id);
            }
        }
        if *ids != [unit.symbol] {
            ids.push(unit.symbol);
        }
        ids
    }

    /// How one of these ids may be used.
    pub fn usage(&self, id: &str) -> Usage {
        if let Self::Declared(unit) = self {
            let is_symbol = id == unit.symbol || id == unit.identifier || unit.also.contains(&id);
            return Usage { is_name: unit.names.contains(&id), is_symbol };
        }
        // A line does not say which ids are words. One with a capital is taken for a symbol, whose case matters.
        let is_name = id.len() > 2
            && (id == self.name() || id.contains('_'))
            && id.chars().all(|character| character == '_' || character.is_lowercase());
        Usage { is_name, is_symbol: !is_name || id == self.symbol() }
    }

    /// How the unit prints. A listed symbol may hold `/` or `²`, and then reads back only if it stands alone.
    pub fn spelling(&self, stands_alone: bool) -> Spelling<'_> {
        if let Self::Declared(unit) = self {
            return Spelling::new(unit.symbol, unit.identifier);
        }
        let ids = self.all();
        let last = |is_fit: fn(&str) -> bool| ids.iter().copied().rfind(|id| is_fit(id));
        let unicode = last(is_symbol).filter(|_| !stands_alone).unwrap_or(self.symbol());
        Spelling::new(unicode, last(|id| is_symbol(id) && id.is_ascii()).unwrap_or(unicode))
    }
}
