//! What keeps two declarations of one name apart: an id in the constant data, and a key in the types.
//!
//! A key is a string of bytes by which the type algebra sorts and compares units, prefixes and categories.

use std::ffi::OsStr;
use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering};

use proc_macro2::TokenTree;
use quote::quote;

/// Stands between the symbol and the hash in a key. It is lower than any byte of a symbol, so that `m` sorts before
/// `mol`, and higher than the keys of the standard prefixes.
const HASH_MARK: u8 = 0x20;

/// The most bytes of a symbol that go into its key. Each costs the type checker a level of recursion.
const LONGEST_SYMBOL: usize = 12;

pub enum Identities {
    /// Its names are all different, so its keys need no hash, and compare in few steps.
    Catalogue,
    /// A user's block, with the seed of its hashes.
    Block(u64),
}

impl Identities {
    /// Even the same text is another block in another crate, or when a macro writes it twice.
    pub fn of_block(file: &str, tokens: &[TokenTree]) -> Self {
        static BLOCKS_BEFORE: AtomicU64 = AtomicU64::new(0);
        let mut seed = BLOCKS_BEFORE.fetch_add(1, Ordering::Relaxed);
        for variable in ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME", "CARGO_BIN_NAME"] {
            seed = hash(seed, &std::env::var(variable).unwrap_or_default());
        }
        let file_name = Path::new(file).file_name().and_then(OsStr::to_str).unwrap_or_default();
        Self::Block(hash(hash(seed, file_name), &quote!(#(#tokens)*).to_string()))
    }

    /// `role` keeps a unit, a prefix and a category of one name apart.
    pub fn id(&self, role: &str, name: &str) -> u64 {
        let seed = if let Self::Block(seed) = self { *seed } else { 0 };
        hash(hash(seed, role), name)
    }

    pub fn unit_key(&self, symbol: &str) -> Vec<u8> {
        match self {
            Self::Catalogue => symbol.into(),
            Self::Block(_) => hashed(symbol, LONGEST_SYMBOL, self.id("unit", symbol)),
        }
    }

    pub fn category_key(&self, name: &str, index: usize) -> Vec<u8> {
        match (self, u8::try_from(index)) {
            (Self::Catalogue, Ok(index)) => vec![index],
            _ => hashed(name, 2, self.id("category", name)),
        }
    }

    pub fn prefix_key(&self, family: &str, symbol: &str) -> Vec<u8> {
        hashed("", 0, self.id(family, symbol))
    }
}

fn hashed(name: &str, length: usize, id: u64) -> Vec<u8> {
    [&name.as_bytes()[..length.min(name.len())], &[HASH_MARK], &id.to_be_bytes()[..5]].concat()
}

/// FNV-1a with a final mix, so that the leading bytes depend on all of the text.
fn hash(seed: u64, text: &str) -> u64 {
    let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    let hash = text.bytes().fold(seed ^ 0xcbf2_9ce4_8422_2325, step);
    (hash ^ (hash >> 32)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}
