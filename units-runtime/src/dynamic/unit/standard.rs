//! The catalogue and the standard prefixes as static data. Each table is as large as the catalogue needs.

use units_syntax::Ratio;
use units_syntax::exact::Short;

use super::entry::{Entry, EntryRef};
use super::ids::Usage;
use super::measure::{BASE_DIMENSIONS, Measure};
use super::table::Table;
use crate::algebra::atom::Prefixing;
use crate::catalogue::STANDARD;
use crate::model::{Base, Definition, Dimension, Powers, Prefix};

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
        let size = Measure::of(PREFIXES[bit].magnitude, Powers(None)).expect("a prefix fits a measure").size();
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

/// Multiplies `measure` by a power of a prefix. False if that does not fit.
#[inline(always)]
pub fn multiply_by_prefix(measure: &mut Measure, prefix: &Prefix, exponent: Ratio) -> bool {
    let Some(&[twos, fives]) = prefix.standard.and_then(|bit| PREFIX_SIZES.get(usize::from(bit))) else {
        return measure.multiply_powers(prefix.magnitude, exponent);
    };
    // No standard prefix has more fives than twos.
    measure.multiply_size(&Short { above: 1, below: 1, twos, fives, pis: 0 }, twos.unsigned_abs(), exponent)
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

const ID_COUNT: usize = {
    let (mut count, mut units) = (0, UNITS);
    while let [unit, rest @ ..] = units {
        count += 1 + !unit.symbol.is_ascii() as usize + unit.also.len() + unit.names.len();
        units = rest;
    }
    count
};

static IDS: Table<(&Entry, Usage), ID_COUNT> = {
    let (mut table, mut index) = (Table::EMPTY, 0);
    while index < UNITS.len() {
        let unit = UNITS[index];
        let (mut groups, mut is_name): (&[&[&str]], _) =
            (&[unit.names, &[unit.identifier, unit.symbol], unit.also], true);
        while let [group, later @ ..] = groups {
            let mut ids = *group;
            while let [id, rest @ ..] = ids {
                // The names go in first, so a symbol that the table already has is a name too.
                let usage = match table.get(id) {
                    Some((_, Usage { is_name, .. })) => Usage { is_name, is_symbol: true },
                    None => Usage { is_name, is_symbol: !is_name },
                };
                table.insert(id, (&ENTRIES[index], usage));
                ids = rest;
            }
            (groups, is_name) = (later, false);
        }
        index += 1;
    }
    table
};

/// The unit with exactly this id.
#[inline]
pub const fn find(id: &str) -> Option<(&'static Entry, Usage)> {
    IDS.get(id)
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
    let takes_prefix = match prefix {
        Some(&Prefix { standard: Some(bit), .. }) => (unit.prefixes.standard & !unit.prefixes.shadowed) >> bit & 1 == 1,
        other => other.is_none(),
    };
    takes_prefix
        && entry_of(unit).is_some()
        && !matches!(prefix, Some(prefix) if other_meaning(prefix, unit.symbol).is_some())
}

#[inline]
pub fn misleads(prefix: &Prefix, entry: &EntryRef) -> bool {
    matches!(entry, EntryRef::Static(entry) if other_meaning(prefix, entry.ids.symbol()).is_some())
}

/// What a prefixed symbol of the catalogue means to nearly all who write it, where that is another unit.
#[inline]
pub const fn other_meaning(prefix: &Prefix, symbol: &str) -> Option<&'static str> {
    Some(match (prefix.symbol.as_bytes(), symbol.as_bytes()) {
        (b"G", b"rad") => "the degree in German, or the gradian: write `deg` or `gon`",
        (b"P", b"S") => "the metric horsepower: write `hp_metric`",
        (b"P", b"T") => "the pint: write `pt`",
        (b"Q", b"T") => "the quart: write `qt`",
        (b"R", b"T") => "the ton of refrigeration: write `TR`",
        (b"R", b"H") => "relative humidity: write `%`",
        (b"E", b"A") | (b"P", b"C") => "a count of pieces: write the number alone",
        _ => return None,
    })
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

pub fn dimensions() -> impl Iterator<Item = &'static Dimension> {
    BASE_DIMENSIONS.iter().flatten().copied()
}
