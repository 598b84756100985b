//! Writes the types of the library's type algebra: integers, exponents, sort keys and lists of powers.

use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;
use units_syntax::Ratio;
use units_syntax::exact::PI;

use super::syntax::ident;
use crate::parse::powers::Number;

/// The primes that have a table entry, and so a key of one byte.
pub const SMALL_PRIMES: [u64; 31] = [
    2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97, 101, 103, 107, 109,
    113, 127,
];

/// Up to this, an exponent is a type of its own. The table of their sums grows with its square.
pub const LARGEST_SMALL: i32 = 15;

/// The aliases `UnitOf0` to `UnitOf8` take up to this many factors.
pub const MOST_FLAT_FACTORS: usize = 8;

// A lead is a type, `L0` and up, that stands for a range of the first bytes of keys. The algebra compares leads first,
// which is cheap, and keys only when their leads are the same.

/// Each first byte below this has a lead to itself.
const OWN_LEADS: u8 = 10;
/// Each of these first letters has a lead to itself too, and the bytes between two of them share one.
const COMMON_LETTERS: &[u8; 10] = b"AJKNVWghms";

pub struct Algebra {
    /// The path to the hidden module of the library, with its last `::`. `None` if its items are in scope.
    pub private: Option<TokenStream>,
}

impl Algebra {
    pub fn in_scope() -> Self {
        Self { private: None }
    }

    pub fn at(path: TokenStream) -> Self {
        Self { private: Some(path) }
    }

    pub fn through(krate: &TokenTree) -> Self {
        Self::at(quote!(#krate::__private::))
    }

    pub fn item(&self, name: &str) -> TokenStream {
        let (private, name) = (&self.private, ident(name));
        quote!(#private #name)
    }

    /// An integer in binary, lowest bit first: 6 is `Even<Odd<PlusOne>>`.
    pub fn integer(&self, value: i32) -> TokenStream {
        if value.abs() <= 1 {
            return self.whole_exponent(value);
        }
        let (bit, half) = (self.item(if value & 1 == 0 { "Even" } else { "Odd" }), self.integer(value >> 1));
        quote!(#bit<#half>)
    }

    pub fn whole_exponent(&self, value: i32) -> TokenStream {
        match value {
            -1 => self.item("MinusOne"),
            0 => self.item("Nought"),
            1 => self.item("PlusOne"),
            2..=LARGEST_SMALL => self.item(&format!("Plus{value}")),
            _ if value.abs() <= LARGEST_SMALL => self.item(&format!("Minus{}", -value)),
            _ => self.integer(value),
        }
    }

    pub fn exponent(&self, exponent: Ratio) -> TokenStream {
        if exponent.is_whole() {
            return self.whole_exponent(exponent.numerator());
        }
        let (numerator, denominator) = (self.integer(exponent.numerator()), self.integer(exponent.denominator()));
        let private = &self.private;
        quote!(#private Fraction<#numerator, #denominator>)
    }

    pub fn key(&self, bytes: &[u8]) -> TokenStream {
        self.key_before(bytes, self.item("KeyEnd"))
    }

    fn key_before(&self, bytes: &[u8], end: TokenStream) -> TokenStream {
        let private = &self.private;
        bytes.iter().rfold(end, |rest, byte| {
            let [high, low] = [byte >> 4, byte & 15].map(|nibble| ident(&format!("X{nibble:X}")));
            quote!(#private KeyByte<#private #high, #private #low, #rest>)
        })
    }

    /// The lead of a key, and the key itself followed by `end`. A first byte that has a lead to itself is left out.
    pub fn lead_and_key(&self, key: &[u8], end: TokenStream) -> (TokenStream, TokenStream) {
        let (index, rest) = match key {
            [first, rest @ ..] if *first < OWN_LEADS => (usize::from(*first), rest),
            [first, rest @ ..] => match COMMON_LETTERS.binary_search(first) {
                Ok(place) => (usize::from(OWN_LEADS) + 2 * place + 1, rest),
                Err(place) => (usize::from(OWN_LEADS) + 2 * place, key),
            },
            [] => (usize::from(OWN_LEADS), key),
        };
        (self.item(&format!("L{index}")), self.key_before(rest, end))
    }

    /// A list of atoms that are already in the order of their keys.
    pub fn list(&self, powers: impl DoubleEndedIterator<Item = (TokenStream, Ratio)>) -> TokenStream {
        let private = &self.private;
        powers.rfold(self.item("Nil"), |rest, (atom, exponent)| {
            let exponent = self.exponent(exponent);
            quote!(#private Cons<#atom, #exponent, #rest>)
        })
    }

    pub fn number(&self, number: &Number) -> TokenStream {
        // π comes first in a `Number`, but its key sorts after those of the primes.
        let powers = number.iter().filter(|&(&base, _)| base != PI).chain(number.get_key_value(&PI));
        self.list(powers.map(|(&base, &exponent)| (self.prime(base), exponent)))
    }

    pub fn prime(&self, prime: u64) -> TokenStream {
        if prime == PI {
            return self.item("Pi");
        }
        if SMALL_PRIMES.contains(&prime) {
            return self.item(&format!("Prime{prime}"));
        }
        // The key is a byte above those of the small primes, the length and the digits, so keys sort as the numbers do.
        let zeros = prime.leading_zeros() / 8;
        let digits = self.key(&prime.to_be_bytes()[zeros as usize..]);
        let key = self.key_before(&[0x1F, 8 - zeros.to_le_bytes()[0]], digits);
        let (private, value, logarithm) = (&self.private, Literal::u64_unsuffixed(prime), self.logarithm(prime));
        quote!(#private LargePrime<#value, #key, #logarithm>)
    }

    /// The binary logarithm in 64ths, never rounded up.
    pub fn logarithm(&self, prime: u64) -> TokenStream {
        let whole = prime.ilog2();
        // Squaring a number between 1 and 2 gives the next bit of its logarithm.
        let mut mantissa = (u128::from(prime) << 62) >> whole;
        let mut logarithm = whole.cast_signed();
        for _ in 0..6 {
            mantissa = (mantissa * mantissa) >> 62;
            let bit = mantissa >> 63 != 0;
            mantissa >>= u8::from(bit);
            logarithm = 2 * logarithm + i32::from(bit);
        }
        self.integer(logarithm)
    }
}
