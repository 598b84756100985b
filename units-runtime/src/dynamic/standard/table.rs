//! Tables of the catalogue, worked out by the compiler so that the first lookup costs no more than any other.

use units_syntax::prefix::STANDARD as PREFIX_TABLE;

use super::summary::{Lanes, Summary};
use crate::algebra::atom::Prefixing;
use crate::catalogue::STANDARD;
use crate::dynamic::entry::Entry;
use crate::model::{Definition, Dimension, Prefix};

macro_rules! prefixes {
    ($($prefix:ident)*) => { [$(<crate::catalogue::prefixes::types::$prefix<()> as Prefixing>::PREFIX),*] };
}

/// In the order of [`PREFIX_TABLE`].
pub(in crate::dynamic) static PREFIXES: [&Prefix; 32] = prefixes!(
    Quecto Ronto Yocto Zepto Atto Femto Pico Nano Micro Milli Centi Deci Deca Hecto Kilo Mega Giga Tera Peta Exa Zetta
    Yotta Ronna Quetta Kibi Mebi Gibi Tebi Pebi Exbi Zebi Yobi
);

const UNITS: &[&Definition] = STANDARD.units;
const COUNT: usize = UNITS.len();

/// A unit of the catalogue under one of its prefixes, or under none.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::dynamic) struct Code(u16);

#[expect(clippy::cast_possible_truncation, reason = "`Symbols::new` checks that the catalogue fits")]
#[deferred]
impl Code {
    const PREFIX_BITS: u32 = 6;
    const WORD: u16 = 1 << 15;
    pub(super) const NONE: Self = Self(0);

    /// `prefix` is one more than the prefix's index, and 0 for none.
    const fn new(unit: usize, prefix: usize) -> Self {
        Self((unit << Self::PREFIX_BITS | prefix) as u16)
    }

    /// The code of a declared unit, if it is in the catalogue and takes the prefix.
    pub(super) const fn of(prefix: Option<&Prefix>, unit: &Definition) -> Option<Self> {
        let prefix = match prefix {
            None => 0,
            Some(&Prefix { standard: Some(bit), .. }) if takes(unit) >> bit & 1 == 1 => bit as usize + 1,
            Some(_) => return None,
        };
        let mut slot = unit.id as usize;
        loop {
            match BY_ID[slot % BY_ID.len()] as usize {
                0 => return None,
                next if UNITS[next - 1].id == unit.id => return Some(Self::new(next - 1, prefix)),
                _ => slot = slot.wrapping_add(1),
            }
        }
    }

    #[inline]
    const fn index(self) -> usize {
        ((self.0 & !Self::WORD) >> Self::PREFIX_BITS) as usize
    }

    /// One more than the prefix's index, and 0 for none.
    #[inline]
    pub(super) const fn prefix_number(self) -> usize {
        (self.0 & ((1 << Self::PREFIX_BITS) - 1)) as usize
    }

    pub(in crate::dynamic) fn prefix(self) -> Option<&'static Prefix> {
        self.prefix_number().checked_sub(1).map(|index| PREFIXES[index])
    }

    pub(in crate::dynamic) fn entry(self) -> &'static Entry {
        &ENTRIES[self.index()]
    }

    #[inline]
    pub(super) const fn summary(self) -> &'static Summary {
        &SUMMARIES[self.index()]
    }

    /// Whether it was found by a spelling that may be one word of a phrase: a long name, `deg` or `fl`.
    #[inline]
    pub(in crate::dynamic) const fn is_word(self) -> bool {
        self.0 & Self::WORD != 0
    }

    pub(super) const fn unmarked(self) -> Self {
        Self(self.0 & !Self::WORD)
    }
}

#[deferred]
const fn takes(unit: &Definition) -> u32 {
    unit.prefixes.standard & !unit.prefixes.shadowed
}

static ENTRIES: [Entry; COUNT] = {
    let mut entries = [const { Entry::Declared(UNITS[0]) }; COUNT];
    let mut index = 0;
    while index < COUNT {
        // An assignment would drop the old entry, which a constant cannot do.
        core::mem::forget(core::mem::replace(&mut entries[index], Entry::Declared(UNITS[index])));
        index += 1;
    }
    entries
};

/// An open hash table from a definition's id to one more than its index.
static BY_ID: [u16; 1024] = {
    let (mut slots, mut index) = ([0; 1024], 0);
    while (index as usize) < COUNT {
        #[expect(clippy::cast_possible_truncation, reason = "any bits of a hash will do")]
        let mut slot = UNITS[index as usize].id as usize;
        while slots[slot % 1024] != 0 {
            slot = slot.wrapping_add(1);
        }
        index += 1;
        slots[slot % 1024] = index;
    }
    slots
};

pub(super) static LANES: Lanes = Lanes::of(UNITS);

static SUMMARIES: [Summary; COUNT] = {
    let (mut summaries, mut index) = ([Summary::ONE; COUNT], 0);
    while index < COUNT {
        summaries[index] = Summary::of(UNITS[index], &LANES);
        index += 1;
    }
    summaries
};

/// Worked out once, because each call is slow for the compiler to run.
const PREFIX_KEYS: &[u64; 32] = &{
    let (mut keys, mut index) = ([0; 32], 0);
    while index < 32 {
        keys[index] = key(PREFIX_TABLE[index].identifier);
        index += 1;
    }
    keys
};

static SYMBOLS: Symbols = Symbols::new();

const SLOTS: usize = 4096;

/// An open hash table of every id, and of every short prefixed symbol. No text has the key 0 of an empty slot.
struct Symbols {
    keys: [u64; SLOTS],
    codes: [Code; SLOTS],
}

/// A text of up to eight bytes is its own key, and a longer one is hashed.
#[inline]
const fn key(text: &str) -> u64 {
    let (mut key, mut bytes) = (0_u64, text.as_bytes());
    if bytes.len() <= 8 {
        while let [rest @ .., last] = bytes {
            key = key << 8 | *last as u64;
            bytes = rest;
        }
        return key;
    }
    while let [first, rest @ ..] = bytes {
        // The largest prime of 56 bits.
        key = (key << 8 | *first as u64) % 0xff_ffff_ffff_fffb;
        bytes = rest;
    }
    // No text has the byte 0xFF, so this is no short text's key.
    key | 0xff << 56
}

#[inline]
#[expect(clippy::cast_possible_truncation, reason = "the shift leaves an index")]
const fn home(key: u64) -> usize {
    (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> const { u64::BITS - SLOTS.ilog2() }) as usize
}

#[deferred]
impl Symbols {
    #[expect(clippy::large_stack_arrays, reason = "only the compiler runs this")]
    const fn new() -> Self {
        const { assert!(COUNT <= 512, "a `Code` has nine bits for its unit") };
        let mut table = Self { keys: [0; SLOTS], codes: [Code::NONE; SLOTS] };
        let mut index = 0;
        while index < COUNT {
            let unit = UNITS[index];
            table.add_symbol(unit.identifier, index);
            if key(unit.symbol) != key(unit.identifier) {
                table.add_symbol(unit.symbol, index);
            }
            let (mut also, mut names) = (unit.also, unit.names);
            while let [symbol, rest @ ..] = also {
                table.add_symbol(symbol, index);
                also = rest;
            }
            while let [name, rest @ ..] = names {
                table.insert(key(name), Code(Code::new(index, 0).0 | Code::WORD));
                names = rest;
            }
            index += 1;
        }
        // `deg C` is not a degree times a coulomb, nor `fl oz` a femtolitre times an ounce.
        let mut phrase_starts: &[&str] = &["deg", "°", "fl"];
        while let [symbol, rest @ ..] = phrase_starts {
            table.codes[table.slot(key(symbol))].0 |= Code::WORD;
            phrase_starts = rest;
        }
        table
    }

    const fn add_symbol(&mut self, symbol: &str, index: usize) {
        let (bare, mut prefixes) = (key(symbol), takes(UNITS[index]));
        self.insert(bare, Code::new(index, 0));
        while prefixes != 0 {
            let bit = prefixes.trailing_zeros() as usize;
            prefixes &= prefixes - 1;
            let (prefix, code) = (&PREFIX_TABLE[bit], Code::new(index, bit + 1));
            self.add_prefixed(PREFIX_KEYS[bit], bare, code);
            if prefix.exponent == -6 {
                self.add_prefixed(key(prefix.symbol), bare, code);
            }
        }
    }

    /// A prefix has one byte or two.
    const fn add_prefixed(&mut self, prefix: u64, bare: u64, code: Code) {
        let shift = if prefix < 256 { 8 } else { 16 };
        if bare >> (64 - shift) == 0 {
            self.insert(bare << shift | prefix, code);
        }
    }

    /// The first entry stands: the macro has checked that a spelling has only one meaning.
    const fn insert(&mut self, key: u64, code: Code) {
        let slot = self.slot(key);
        if self.keys[slot] == 0 {
            (self.keys[slot], self.codes[slot]) = (key, code);
        }
    }

    /// The slot that has the key, or the empty one where it would go.
    #[inline]
    const fn slot(&self, key: u64) -> usize {
        let mut slot = home(key);
        while self.keys[slot] != key && self.keys[slot] != 0 {
            slot = (slot + 1) % SLOTS;
        }
        slot
    }
}

/// The unit with exactly this id, or this prefixed symbol if it is of up to eight bytes.
#[deferred]
pub(in crate::dynamic) fn find(text: &str) -> Option<Code> {
    find_short(key(text)).filter(|&code| if text.len() <= 8 { !text.ends_with('\0') } else { has_id(code, text) })
}

/// As [`find`], for the bytes of a short text.
#[inline]
pub(super) fn find_short(key: u64) -> Option<Code> {
    let slot = SYMBOLS.slot(key);
    (SYMBOLS.keys[slot] != 0).then(|| SYMBOLS.codes[slot])
}

#[deferred]
fn has_id(code: Code, text: &str) -> bool {
    code.entry().is_name(text) || code.entry().is_symbol(text)
}

#[deferred]
pub(in crate::dynamic) fn entries() -> &'static [Entry] {
    &ENTRIES
}

#[deferred]
pub(in crate::dynamic) fn dimensions() -> impl Iterator<Item = &'static Dimension> {
    LANES.dimensions.iter().flatten().copied()
}

/// Whether the catalogue has this unit, under this prefix.
#[deferred]
pub(in crate::dynamic) fn is_standard(prefix: Option<&Prefix>, unit: &Definition) -> bool {
    Code::of(prefix, unit).is_some()
}
