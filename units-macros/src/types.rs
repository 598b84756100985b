//! Writes the types of the algebra: integers, keys and lists.

use proc_macro::{Literal, TokenTree};
use units_syntax::Ratio;
use units_syntax::exact::PI;

use crate::expression::Number;
use crate::tokens::{Tokens, ident};

/// The primes that have a table entry, and so a key of one byte.
pub const SMALL_PRIMES: [u64; 31] = [
    2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97, 101, 103, 107, 109,
    113, 127,
];

/// Up to this, an exponent is a type of its own. The table of their sums grows with its square.
pub const LARGEST_SMALL: i32 = 15;

/// Ends a symbol in a key, and comes before the hash that tells two declarations of it apart. The bytes below it are
/// the standard prefixes, and no symbol has a byte as low.
pub const HASH_MARK: u8 = 0x20;

/// A key that starts with a byte below this is that byte alone, and has a lead to itself.
const OWN_LEADS: u8 = 10;
/// Each of these first letters has a lead, as has each gap around them.
const COMMON_LETTERS: &[u8; 10] = b"AJKNVWghms";

pub struct Types {
    /// The path to the hidden module of the library, with its last `::`.
    pub private: Tokens,
}

impl Types {
    pub fn through(krate: &TokenTree) -> Self {
        Self { private: quote!(#krate::__private::) }
    }

    pub fn item(&self, name: &str) -> Tokens {
        let mut path = self.private.clone();
        path.push(&ident(name));
        path
    }

    /// In binary.
    pub fn integer(&self, value: i32) -> Tokens {
        if value.abs() <= 1 {
            return self.whole_exponent(value);
        }
        let (bit, half) = (self.item(if value & 1 == 0 { "Even" } else { "Odd" }), self.integer(value >> 1));
        quote!(#bit<#half>)
    }

    pub fn whole_exponent(&self, value: i32) -> Tokens {
        match value {
            -1 => self.item("MinusOne"),
            0 => self.item("Nought"),
            1 => self.item("PlusOne"),
            2..=LARGEST_SMALL => self.item(&format!("Plus{value}")),
            _ if value.abs() <= LARGEST_SMALL => self.item(&format!("Minus{}", -value)),
            _ => self.integer(value),
        }
    }

    pub fn exponent(&self, exponent: Ratio) -> Tokens {
        if exponent.is_whole() {
            return self.whole_exponent(exponent.numerator());
        }
        let (numerator, denominator) = (self.integer(exponent.numerator()), self.integer(exponent.denominator()));
        let private = &self.private;
        quote!(#private Fraction<#numerator, #denominator>)
    }

    pub fn key(&self, bytes: &[u8]) -> Tokens {
        self.key_before(bytes, self.item("KeyEnd"))
    }

    pub fn key_before(&self, bytes: &[u8], end: Tokens) -> Tokens {
        let private = &self.private;
        let [first, rest @ ..] = bytes else { return end };
        let nibble = |nibble: u8| ident(&format!("X{nibble:X}"));
        let (high, low, rest) = (nibble(first >> 4), nibble(first & 15), self.key_before(rest, end));
        quote!(#private KeyByte<#private #high, #private #low, #rest>)
    }

    /// The lead of an atom with this key, and the bytes that the lead does not stand for.
    pub fn lead<'a>(&self, key: &'a [u8]) -> (Tokens, &'a [u8]) {
        let (index, rest) = match key {
            [first, rest @ ..] if *first < OWN_LEADS => (usize::from(*first), rest),
            [first, rest @ ..] => match COMMON_LETTERS.binary_search(first) {
                Ok(place) => (usize::from(OWN_LEADS) + 2 * place + 1, rest),
                Err(place) => (usize::from(OWN_LEADS) + 2 * place, key),
            },
            [] => (usize::from(OWN_LEADS), key),
        };
        (self.item(&format!("L{index}")), rest)
    }

    /// A list of atoms that are already in order.
    pub fn list(&self, powers: &[(Tokens, Ratio)]) -> Tokens {
        let private = &self.private;
        let [(atom, exponent), rest @ ..] = powers else { return self.item("Nil") };
        let (exponent, rest) = (self.exponent(*exponent), self.list(rest));
        quote!(#private Cons<#atom, #exponent, #rest>)
    }

    pub fn number(&self, number: &Number) -> Tokens {
        let mut powers = Vec::new();
        for &(base, exponent) in number.iter() {
            // As a base π is the smallest, and as a key the largest.
            let place = powers.len() - usize::from(base != PI && number[0].0 == PI);
            powers.insert(place, (self.prime(base), exponent));
        }
        self.list(&powers)
    }

    pub fn prime(&self, prime: u64) -> Tokens {
        if prime == PI {
            return self.item("Pi");
        }
        if SMALL_PRIMES.contains(&prime) {
            return self.item(&format!("Prime{prime}"));
        }
        // After the small primes, then by length, so that keys sort as the numbers do.
        let zeros = prime.leading_zeros() / 8;
        let digits = self.key(&prime.to_be_bytes()[zeros as usize..]);
        let key = self.key_before(&[0x1F, 8 - zeros.to_le_bytes()[0]], digits);
        let (private, value, logarithm) = (&self.private, Literal::u64_unsuffixed(prime), self.logarithm(prime));
        quote!(#private LargePrime<#value, #key, #logarithm>)
    }

    /// The binary logarithm in 64ths, never rounded up.
    pub fn logarithm(&self, prime: u64) -> Tokens {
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
