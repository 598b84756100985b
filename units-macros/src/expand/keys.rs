//! Writes sort keys as types. `algebra/key.rs` and `algebra/lead.rs` in the library say how they are compared.

use proc_macro2::TokenStream;
use quote::quote;

use super::algebra::Algebra;
use crate::resolve::SortKey;

/// Each first byte below this has a lead to itself.
const OWN_LEADS: u8 = 10;
/// Each of these first letters has a lead to itself too, and the bytes between two of them share one.
const COMMON_LETTERS: &[u8; 10] = b"AJKNVWghms";

/// The first byte of the key of a prime past the table. The keys of the small primes are lower, and symbols are higher.
const LARGE_PRIME_MARK: u8 = 0x1F;
/// Ends the name in a key that has an id. It is lower than any byte of a name, so that `m` sorts before `mol`, and
/// higher than the keys of the standard prefixes, so that the catalogue's `km` sorts before a user's `m`.
const END_OF_NAME: u8 = 0x20;

/// Each byte in a row costs the type checker some levels of recursion. So only this many stand in the key itself, which
/// is enough for most symbols, and the others follow in parts.
const LOOSE_BYTES: usize = 4;
const BYTES_IN_PART: usize = 8;

impl Algebra {
    /// A whole key, followed by `rest`.
    pub fn key(&self, key: &SortKey, rest: TokenStream) -> TokenStream {
        self.name_and_id(&key.name, key.id, rest)
    }

    /// The lead of a key, and what the lead leaves of the key, followed by `rest`.
    pub fn lead_and_key(&self, key: &SortKey, rest: TokenStream) -> (TokenStream, TokenStream) {
        let first_shared = usize::from(OWN_LEADS);
        let (lead, name) = match key.name.as_slice() {
            [first, others @ ..] if *first < OWN_LEADS => (usize::from(*first), others),
            whole @ [first, others @ ..] => match COMMON_LETTERS.binary_search(first) {
                Ok(letters_before) => (first_shared + 2 * letters_before + 1, others),
                Err(letters_before) => (first_shared + 2 * letters_before, whole),
            },
            empty => (first_shared, empty),
        };
        (self.item(&format!("L{lead}")), self.name_and_id(name, key.id, rest))
    }

    /// What a prefix adds to the key of its unit. A user's own prefixes sort after the standard ones.
    pub fn prefix_key(&self, key: &SortKey) -> TokenStream {
        let written = self.key(key, self.key_end());
        if key.id.is_some() { self.bytes(&[END_OF_NAME], written) } else { written }
    }

    /// The number of its bytes comes before the bytes of the prime, so that these keys sort as the numbers do.
    pub fn large_prime_key(&self, prime: u64) -> TokenStream {
        let all_bytes = prime.to_be_bytes();
        let zeros = all_bytes.iter().take_while(|&&byte| byte == 0).count();
        let digits = &all_bytes[zeros..];
        let length = u8::try_from(digits.len()).unwrap_or(u8::MAX);
        self.bytes(&[LARGE_PRIME_MARK, length], self.bytes(digits, self.key_end()))
    }

    pub fn key_end(&self) -> TokenStream {
        self.item("KeyEnd")
    }

    fn name_and_id(&self, name: &[u8], id: Option<u64>, mut rest: TokenStream) -> TokenStream {
        if let Some(id) = id {
            rest = self.bytes(&[END_OF_NAME], self.part(&id.to_be_bytes(), &rest));
        }
        let (loose, others) = name.split_at(name.len().min(LOOSE_BYTES));
        for part in others.chunks(BYTES_IN_PART).rev() {
            rest = self.part(part, &rest);
        }
        self.bytes(loose, rest)
    }

    /// A part that is not full ends in zeros, which sort before any byte of a name.
    fn part(&self, bytes: &[u8], rest: &TokenStream) -> TokenStream {
        let private = &self.private;
        let digits = (0..BYTES_IN_PART).map(|index| self.digits(bytes.get(index).copied().unwrap_or(0)));
        quote!(#private KeyPart<(#(#digits),*), #rest>)
    }

    fn bytes(&self, bytes: &[u8], mut rest: TokenStream) -> TokenStream {
        let private = &self.private;
        for &byte in bytes.iter().rev() {
            let digits = self.digits(byte);
            rest = quote!(#private KeyByte<#digits, #rest>);
        }
        rest
    }

    /// The two hexadecimal digits of a byte, with a comma between them.
    fn digits(&self, byte: u8) -> TokenStream {
        let [high, low] = [byte >> 4, byte & 0xF].map(|digit| self.item(&format!("X{digit:X}")));
        quote!(#high, #low)
    }
}
