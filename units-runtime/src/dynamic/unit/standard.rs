//! The catalogue and the standard prefixes as static data. Each table is as large as the catalogue needs.

use units_syntax::Ratio;
use units_syntax::exact::ShortMagnitude;

pub use super::base_dimensions::all as dimensions;
use super::entry::Entry;
use super::entry_ref::EntryRef;
use super::outline::Outline;
use super::spellings::Usage;
use super::table::Table;
use crate::algebra::atom::Prefixing;
use crate::catalogue::STANDARD;
use crate::model::{Base, Definition, Powers, Prefix, are_same_bytes};

macro_rules! prefixes {
    ($($prefix:ident)*) => { [$(<crate::catalogue::prefixes::types::$prefix<()> as Prefixing>::PREFIX),*] };
}

/// In the order of [`units_syntax::prefix::STANDARD`].
pub static PREFIXES: [&Prefix; 32] = prefixes!(
    Quecto Ronto Yocto Zepto Atto Femto Pico Nano Micro Milli Centi Deci Deca Hecto Kilo Mega Giga Tera Peta Exa Zetta
    Yotta Ronna Quetta Kibi Mebi Gibi Tebi Pebi Exbi Zebi Yobi
);

/// The powers of two and of five in each standard prefix.
static PREFIX_SIZES: [[i16; 2]; 32] = {
    let (mut sizes, mut bit) = ([[0; 2]; 32], 0);
    while bit < PREFIXES.len() {
        let size =
            Outline::of_declared(PREFIXES[bit].magnitude, Powers(None), None).expect("a prefix has an outline").size();
        sizes[bit] = [size.twos, size.fives];
        bit += 1;
    }
    sizes
};

/// For each byte, the set of the standard prefixes with a spelling that starts with it.
static PREFIX_STARTS: [u32; 256] = {
    let (mut starts, mut bit) = ([0; 256], 0);
    while bit < PREFIXES.len() {
        let prefix = PREFIXES[bit];
        starts[prefix.identifier.as_bytes()[0] as usize] |= 1 << bit;
        starts[prefix.names[0].as_bytes()[0] as usize] |= 1 << bit;
        if !prefix.symbol.is_ascii() {
            // The micro sign, and the Greek letter that people type for it.
            starts[prefix.symbol.as_bytes()[0] as usize] |= 1 << bit;
            starts["\u{3bc}".as_bytes()[0] as usize] |= 1 << bit;
        }
        bit += 1;
    }
    starts
};

/// The prefix whose symbol is this ASCII letter.
#[inline]
pub fn prefix_of_letter(letter: u8) -> Option<&'static Prefix> {
    /// The place of each letter's prefix, or one past the last.
    static PLACES: [u8; 128] = {
        let (mut places, mut place) = ([u8::MAX; 128], 0);
        while (place as usize) < PREFIXES.len() {
            if let [letter] = PREFIXES[place as usize].identifier.as_bytes() {
                places[*letter as usize] = place;
            }
            place += 1;
        }
        places
    };
    PREFIXES.get(usize::from(*PLACES.get(usize::from(letter))?)).copied()
}

/// The standard prefixes that a text may start with, in their order.
#[inline]
pub fn prefixes_starting(text: &str) -> impl Iterator<Item = &'static Prefix> {
    let mut set = text.bytes().next().map_or(0, |first| PREFIX_STARTS[usize::from(first)]);
    core::iter::from_fn(move || {
        let prefix = PREFIXES.get(set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(*prefix)
    })
}

/// Multiplies `outline` by a power of a prefix. False if that does not fit.
#[inline(always)]
pub fn multiply_by_prefix(outline: &mut Outline, prefix: &Prefix, exponent: Ratio) -> bool {
    let Some(&[twos, fives]) = prefix.standard.and_then(|bit| PREFIX_SIZES.get(usize::from(bit))) else {
        return outline.multiply_powers(prefix.magnitude, exponent);
    };
    // No standard prefix has more fives than twos, so the twos bound its exponents.
    outline.multiply_size(&ShortMagnitude { twos, fives, ..ShortMagnitude::ONE }, twos.unsigned_abs(), exponent)
}

const UNITS: &[&Definition] = STANDARD.units;

pub static ENTRIES: [Entry; UNITS.len()] = {
    let mut entries = [const { Entry::declared(UNITS[0]) }; UNITS.len()];
    let mut index = 0;
    while index < UNITS.len() {
        // An assignment would drop the old entry, which a constant cannot do.
        core::mem::forget(core::mem::replace(&mut entries[index], Entry::declared(UNITS[index])));
        index += 1;
    }
    entries
};

const SPELLING_COUNT: usize = {
    let (mut count, mut units) = (0, UNITS);
    while let [unit, rest @ ..] = units {
        let symbols = if are_same_bytes(unit.symbol.as_bytes(), unit.identifier.as_bytes()) { 1 } else { 2 };
        count += symbols + unit.also.len() + unit.names.len();
        units = rest;
    }
    count
};

type SpellingTable = Table<(&'static Entry, Usage), SPELLING_COUNT>;

static SPELLINGS: SpellingTable = {
    let (mut table, mut index) = (Table::EMPTY, 0);
    while index < UNITS.len() {
        let (unit, entry) = (UNITS[index], &ENTRIES[index]);
        let mut names = unit.names;
        while let [name, rest @ ..] = names {
            table.insert(name, (entry, Usage { is_name: true, is_symbol: false }));
            names = rest;
        }
        insert_symbols(&mut table, entry, &[unit.identifier, unit.symbol]);
        insert_symbols(&mut table, entry, unit.also);
        index += 1;
    }
    table
};

/// A symbol that the table already has as a name, such as `bar`, is both.
const fn insert_symbols(table: &mut SpellingTable, entry: &'static Entry, mut symbols: &[&'static str]) {
    while let [symbol, rest @ ..] = symbols {
        let is_name = matches!(table.get(symbol), Some((_, Usage { is_name: true, .. })));
        table.insert(symbol, (entry, Usage { is_name, is_symbol: true }));
        symbols = rest;
    }
}

/// The unit with exactly this spelling.
#[inline]
pub const fn find(spelling: &str) -> Option<(&'static Entry, Usage)> {
    SPELLINGS.get(spelling)
}

/// The entry of a declared unit, if it is in the catalogue.
#[inline]
const fn entry_of(unit: &Definition) -> Option<&'static Entry> {
    match find(unit.identifier) {
        Some((entry, _)) if entry.id == unit.id => Some(entry),
        _ => None,
    }
}

/// The entry of any declared unit. Only one outside the catalogue is allocated.
pub fn entry(unit: &'static Definition) -> EntryRef {
    entry_of(unit).map_or_else(|| EntryRef::shared(Entry::declared(unit)), EntryRef::Static)
}

/// Whether the catalogue has this unit, under this prefix.
pub const fn has(prefix: Option<&Prefix>, unit: &Definition) -> bool {
    if let Some(prefix) = prefix {
        let Some(bit) = prefix.standard else { return false };
        let readable = unit.prefixes.standard & !unit.prefixes.shadowed;
        if readable >> bit & 1 == 0 || looks_like_another(prefix, unit.symbol) {
            return false;
        }
    }
    entry_of(unit).is_some()
}

/// Whether people would take this unit, under this prefix, for [another](looks_like_another).
#[inline]
pub fn misleads(prefix: &Prefix, entry: &EntryRef) -> bool {
    matches!(entry, EntryRef::Static(entry) if looks_like_another(prefix, entry.symbol()))
}

/// Whether nearly all who write this prefixed symbol mean another unit by it, such as the pint by `PT`. A run-time unit
/// prints it with a number in place of the prefix.
#[inline]
const fn looks_like_another(prefix: &Prefix, symbol: &str) -> bool {
    matches!(
        (prefix.symbol.as_bytes(), symbol.as_bytes()),
        (b"G", b"rad") | (b"P", b"S" | b"T" | b"C") | (b"Q", b"T") | (b"R", b"T" | b"H") | (b"E", b"A")
    )
}

/// Whether the catalogue has each factor of a unit type.
pub const fn has_all(mut powers: Powers) -> bool {
    while let Some(link) = powers.0 {
        if matches!(link.base, Base::Unit(prefix, unit) if !has(prefix, unit)) {
            return false;
        }
        powers = link.rest;
    }
    true
}

#[cfg(test)]
mod tests {
    use super::ENTRIES;
    use crate::dynamic::unit::SAVES_FLASH;

    #[test]
    fn a_microcontroller_works_out_the_outlines_that_other_builds_store() {
        for entry in &ENTRIES {
            let expected = if SAVES_FLASH { None } else { entry.work_out_outline() };
            assert_eq!(entry.outline.get(), expected.as_ref(), "{}", entry.symbol());
        }
    }
}
