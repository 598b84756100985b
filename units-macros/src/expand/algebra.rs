//! Writes the types of the library's type algebra: integers, exponents, primes and lists of powers.

use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;
use units_syntax::Ratio;
use units_syntax::exact::{PI, binary_logarithm};

use super::syntax::ident;
use crate::parse::powers::PrimePowers;

/// The primes that have a table entry, and so a key of one byte.
pub const SMALL_PRIMES: [u64; 31] = [
    2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97, 101, 103, 107, 109,
    113, 127,
];

/// Up to this, an exponent is a type of its own. The table of their sums grows with its square.
pub const LARGEST_SMALL: i32 = 15;

/// The aliases `UnitOf0` to `UnitOf8` take up to this many factors.
pub const MOST_FLAT_FACTORS: usize = 8;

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
        quote!(#private Fractional<#numerator, #denominator>)
    }

    /// A list of atoms that are already in the order of their keys.
    pub fn list(&self, powers: impl DoubleEndedIterator<Item = (TokenStream, Ratio)>) -> TokenStream {
        let private = &self.private;
        powers.rfold(self.item("Nil"), |rest, (atom, exponent)| {
            let exponent = self.exponent(exponent);
            quote!(#private Cons<#atom, #exponent, #rest>)
        })
    }

    pub fn number(&self, number: &PrimePowers) -> TokenStream {
        // π comes first in a `PrimePowers`, but its key sorts after those of the primes.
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
        let key = self.large_prime_key(prime);
        let (private, value, logarithm) = (&self.private, Literal::u64_unsuffixed(prime), self.logarithm(prime));
        quote!(#private LargePrime<#value, #key, #logarithm>)
    }

    /// The binary logarithm in 64ths, never rounded up.
    pub fn logarithm(&self, prime: u64) -> TokenStream {
        const FRACTION_BITS: u32 = 6;
        self.integer(binary_logarithm(prime, FRACTION_BITS).try_into().unwrap_or(i32::MAX))
    }
}
