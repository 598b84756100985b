//! The names and symbols of the catalogue's prefixed units, which no registry lists.
//!
//! `DynUnit::name` lends a string, so `kilogram` has to stand somewhere. It stands in one constant text with all the
//! others, which the compiler builds only for a program that asks for a name.

use super::entry::Entry;
use super::spellings::Word;
use super::standard::PREFIXES;
use crate::catalogue::STANDARD;
use crate::model::Prefix;

/// The name and the symbol of a unit of the catalogue under one of its prefixes.
#[inline]
pub fn name_and_symbol(prefix: &Prefix, entry: &Entry) -> Option<[&'static str; 2]> {
    let (name, symbol) = ([prefix.names.first()?, entry.name()], [prefix.symbol, entry.symbol()]);
    let wanted: Word = name.into_iter().chain(symbol).collect();
    let all = Text::<CAPACITY>::all();
    let found = all[all.find(wanted.as_str())?..].get(..wanted.len())?;
    Some(found.split_at(name[0].len() + name[1].len()).into())
}

/// Bytes, and how many of them are in use. The constants of a generic type are worked out only where they are used.
struct Text<const N: usize> {
    bytes: [u8; N],
    length: usize,
}

impl<const N: usize> Text<N> {
    fn all() -> &'static str {
        const {
            let Text { bytes, length } = const { &Self::filled() };
            match str::from_utf8(bytes.split_at(*length).0) {
                Ok(text) => text,
                Err(_) => "",
            }
        }
    }

    /// Each name, followed by its symbol.
    const fn filled() -> Self {
        let (mut text, mut units) = (Self { bytes: [0; N], length: 0 }, STANDARD.units);
        while let [unit, rest @ ..] = units {
            let mut set = unit.prefixes.standard;
            while set != 0 {
                let prefix = PREFIXES[set.trailing_zeros() as usize];
                text.push(prefix.names[0]);
                text.push(unit.names[0]);
                text.push(prefix.symbol);
                text.push(unit.symbol);
                set &= set - 1;
            }
            units = rest;
        }
        text
    }

    const fn push(&mut self, part: &str) {
        let (_, free) = self.bytes.split_at_mut(self.length);
        let (room, _) = free.split_at_mut(part.len());
        room.copy_from_slice(part.as_bytes());
        self.length += part.len();
    }
}

const CAPACITY: usize = {
    /// `quecto` and `da` are as long as the name and the symbol of a prefix get.
    const LONGEST_PREFIX: usize = "quecto".len() + "da".len();
    let (mut capacity, mut units) = (0, STANDARD.units);
    while let [unit, rest @ ..] = units {
        if unit.prefixes.standard != 0 {
            capacity += unit.prefixes.standard.count_ones() as usize
                * (LONGEST_PREFIX + unit.names[0].len() + unit.symbol.len());
        }
        units = rest;
    }
    capacity
};
