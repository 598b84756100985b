//! What tells two declarations apart: an id in the constant data, and a sort key in the types.
//!
//! Declarations sort by their whole names. Only where two have one name do their ids decide, and then the parts of an
//! id are consulted from the most lasting to the least. So neither a new version of a crate, nor a comment, nor another
//! declaration changes the order of any two units, and with it the unit of a sum or the text of a product.

use std::collections::BTreeMap;
use std::env;
use std::ffi::OsStr;
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use proc_macro2::TokenTree;
use quote::quote;
use syn::ext::IdentExt;
use units_syntax::hash::Fnv;

use crate::parse::ast::{Block, Body, Category, CategoryBody, OwnPrefix, Unit};

/// The type algebra sorts by the bytes of `name`, and then by `id`. The derived order is the same.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct SortKey {
    pub name: Vec<u8>,
    /// `None` in the catalogue, whose names are all different.
    pub id: Option<u64>,
}

pub struct Identity {
    pub id: u64,
    pub key: SortKey,
}

/// The identities of a block's units and categories, at their indices in the block.
pub struct Identities {
    pub units: Vec<Identity>,
    pub categories: Vec<Identity>,
    /// Goes into the names of hidden items, so that two blocks can stand in one module.
    pub block: u64,
}

impl Identities {
    pub fn of(block: &Block, home: Home) -> Self {
        let mut identities = Self { units: Vec::new(), categories: Vec::new(), block: home.new_id(&["block"]) };
        for unit in &block.units {
            identities.units.push(home.identify_unit(unit));
        }
        for (index, category) in block.categories.iter().enumerate() {
            identities.categories.push(home.identify_category(block, category, index));
        }
        identities
    }
}

/// Where a block was written.
#[derive(Clone, Copy)]
pub enum Home {
    Catalogue,
    User {
        /// A hash of the names of the package and the crate.
        of_crate: u64,
        /// A hash of all else that is known about the block, which differs between two versions of one crate.
        of_version: u64,
    },
}

// The parts of an id, from its highest bit down. The rest of it is a hash of all that is known.

/// Set in every id outside the catalogue, so that the catalogue's unit comes first of two with one symbol.
const USER_BIT: u64 = 1 << 63;
/// A hash of what the declaration says.
const DECLARATION_BITS: u64 = 0x7FFF_F000_0000_0000;
/// A hash of the crate's name, for when two crates declare the same.
const CRATE_BITS: u64 = 0x0000_0FFF_0000_0000;
/// How often the crate has declared the same before, as a macro that is called twice does.
const REPEAT_BITS: u64 = 0x0000_0000_FF00_0000;
const VERSION_BITS: u64 = !(USER_BIT | DECLARATION_BITS | CRATE_BITS | REPEAT_BITS);

impl Home {
    pub fn of_block(file: &str, tokens: &[TokenTree]) -> Self {
        let variable = |name| env::var(name).unwrap_or_default();
        let file_name = Path::new(file).file_name().and_then(OsStr::to_str).unwrap_or_default();
        let text = quote!(#(#tokens)*).to_string();
        Self::User {
            of_crate: hash(0, &[&variable("CARGO_PKG_NAME"), &variable("CARGO_CRATE_NAME")]),
            of_version: hash(0, &[&variable("CARGO_PKG_VERSION"), &variable("CARGO_BIN_NAME"), file_name, &text]),
        }
    }

    fn identify_unit(self, unit: &Unit) -> Identity {
        let mut words = vec!["unit"];
        words.extend(unit_words(unit));
        self.identify(unit.head.symbol(), &words)
    }

    fn identify_category(self, block: &Block, category: &Category, index: usize) -> Identity {
        // The catalogue's few categories sort in the order of their declarations, by keys of one byte.
        if let (Self::Catalogue, Ok(index)) = (self, u8::try_from(index)) {
            return Identity { id: index.into(), key: SortKey { name: vec![index], id: None } };
        }
        let name = category.name.unraw().to_string();
        let mut words = vec!["category", &name];
        match &category.body {
            CategoryBody::Dimension(unit) => words.extend(unit_words(&block.units[*unit])),
            CategoryBody::Kind(definition) => words.push(&definition.text),
            CategoryBody::Under(parent) => words.push(&parent.last.text),
            CategoryBody::Unreadable => {}
        }
        self.identify(&name, &words)
    }

    pub fn prefix_key(self, family: &str, prefix: &OwnPrefix) -> SortKey {
        let identifier = &prefix.head.identifier.text;
        self.identify(identifier, &["prefix", family, identifier]).key
    }

    fn identify(self, name: &str, declaration: &[&str]) -> Identity {
        let id = self.new_id(declaration);
        let id_in_key = if matches!(self, Self::Catalogue) { None } else { Some(id) };
        Identity { id, key: SortKey { name: name.into(), id: id_in_key } }
    }

    /// Each call is another declaration, so outside the catalogue no two give the same id.
    fn new_id(self, declaration: &[&str]) -> u64 {
        let of_declaration = hash(0, declaration);
        let Self::User { of_crate, of_version } = self else { return of_declaration & !USER_BIT };
        let in_crate = hash(of_crate, declaration);
        let repeats = count_repeats(in_crate);
        let of_everything = hash(in_crate ^ of_version, &[&repeats.to_string()]);
        USER_BIT
            | (of_declaration & DECLARATION_BITS)
            | (in_crate & CRATE_BITS)
            | (repeats << REPEAT_BITS.trailing_zeros()).min(REPEAT_BITS)
            | (of_everything & VERSION_BITS)
    }
}

/// The names and the definition of a unit, without its attributes.
fn unit_words(unit: &Unit) -> Vec<&str> {
    let mut words = vec![unit.head.symbol()];
    for name in &unit.head.long_names {
        words.push(&name.text);
    }
    if let Body::Derived { definition, .. } | Body::Level { reference: definition, .. } = &unit.body {
        words.push(&definition.text);
    }
    words
}

/// How often this was called with the same hash before. The compiler runs once for each crate, so the count is the
/// crate's own.
fn count_repeats(declaration: u64) -> u64 {
    static COUNTS: Mutex<BTreeMap<u64, u64>> = Mutex::new(BTreeMap::new());
    let mut counts = COUNTS.lock().unwrap_or_else(PoisonError::into_inner);
    let count = counts.entry(declaration).or_default();
    *count += 1;
    *count - 1
}

fn hash(seed: u64, words: &[&str]) -> u64 {
    /// 2⁶⁴ over the golden ratio, which is odd and has its bits well mixed.
    const SPREAD: u64 = 0x9e37_79b9_7f4a_7c15;
    let mut hash = Fnv::seeded(seed);
    for word in words {
        hash = hash.with(word.as_bytes()).with(b";");
    }
    // An id takes only some bits of a hash, and FNV alone does not carry the last bytes of a text into all of them.
    (hash.value() ^ (hash.value() >> 32)).wrapping_mul(SPREAD)
}
