//! What a word means to UDUNITS: a name in any case and number or a symbol, after any prefixes.

use smallvec::SmallVec;
use units_syntax::Ratio;
use units_syntax::prefix::{YOCTO, YOTTA};

use super::table::{ROWS, Row};
use super::words::strip_any_case;
use crate::dynamic::error::Error;
use crate::dynamic::lookup::strip_symbol;
use crate::dynamic::notation::standards::{multiply, unknown_unit};
use crate::dynamic::unit::Terms;
use crate::dynamic::unit::standard::PREFIXES;
use crate::model::{Powers, Prefix};

pub type Prefixes = SmallVec<[&'static Prefix; 2]>;

/// Names of prefixes may stack, with at most one symbol among them. UDUNITS never takes back a prefix that it has
/// found, so `dat` is ten tonnes and never a tenth of `at`.
pub fn find(mut word: &str) -> Option<(Prefixes, &'static Row)> {
    let (mut prefixes, mut has_symbol) = (Prefixes::new(), false);
    loop {
        if let Some(row) = ROWS.iter().find(|row| row.symbols.contains(&word) || row.has_name(word)) {
            return Some((prefixes, row));
        }
        // From yotta down to yocto, which puts `da` before `d`.
        let known = || PREFIXES[YOCTO.into()..=YOTTA.into()].iter().rev().copied();
        let by_name = known().find_map(|prefix| Some((prefix, strip_any_case(word, name_of(prefix))?)));
        let by_symbol = || known().find_map(|prefix| Some((prefix, strip_symbol(prefix, word)?)));
        let (prefix, rest) = by_name.or_else(|| by_symbol().filter(|_| !has_symbol))?;
        has_symbol |= by_name.is_none();
        prefixes.push(prefix);
        word = rest;
    }
}

/// A product under some prefixes. Only the nearest can stay a prefix, and the others become numbers.
pub fn prefixed(prefixes: &[&'static Prefix], powers: Powers) -> Terms {
    let mut terms = Terms::default();
    let mut prefixes = prefixes.iter().copied();
    let nearest = prefixes.next_back();
    for prefix in prefixes {
        terms.multiply_powers(prefix.magnitude, Ratio::ONE);
    }
    multiply(&mut terms, nearest, powers, Ratio::ONE);
    terms
}

/// UDUNITS has `deka`, but not `deca`.
pub fn name_of(prefix: &Prefix) -> &'static str {
    prefix.names.last().unwrap_or(&prefix.identifier)
}

pub fn unknown(word: &str) -> Error {
    let mut known = ROWS.iter().flat_map(|row| row.symbols.iter().copied().chain(row.singulars()));
    unknown_unit("UDUNITS", word, &mut known)
}

impl Row {
    /// The spelling to write: a symbol that any keyboard has, or else the first name.
    pub fn spelling(&self) -> &'static str {
        let is_plain = |symbol: &&str| symbol.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'%');
        self.symbols.iter().copied().find(is_plain).or_else(|| self.singulars().next()).unwrap_or_default()
    }

    fn singulars(&self) -> impl Iterator<Item = &'static str> {
        self.names.iter().map(|name| name.split_once('/').map_or(*name, |(singular, _)| singular))
    }

    fn has_name(&self, word: &str) -> bool {
        // The first letters rule out most names, before any is searched for a slash.
        let initial = |text: &str| text.bytes().next().map(|byte| byte.to_ascii_lowercase());
        self.names.iter().filter(|name| initial(name) == initial(word)).any(|name| match name.split_once('/') {
            Some((singular, plural)) => word.eq_ignore_ascii_case(singular) || word.eq_ignore_ascii_case(plural),
            None => word.eq_ignore_ascii_case(name) || is_plural(word, name),
        })
    }
}

fn is_plural(word: &str, singular: &str) -> bool {
    let (stem, ending) = match singular.as_bytes() {
        [.., b'a' | b'e' | b'i' | b'o' | b'u', b'y'] => (singular, "s"),
        [.., b'y'] => (&singular[..singular.len() - 1], "ies"),
        [.., b's' | b'x' | b'z'] | [.., b'c' | b's', b'h'] => (singular, "es"),
        _ => (singular, "s"),
    };
    strip_any_case(word, stem).is_some_and(|rest| rest.eq_ignore_ascii_case(ending))
}
