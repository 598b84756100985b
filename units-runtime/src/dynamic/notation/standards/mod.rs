//! What the notations of the standards share.
//!
//! A unit of a standard is declared as a product of numbers and units of the catalogue, so UCUM's `[hd_i]` is `4 in`
//! and prints as that. What such a product cannot express gets an entry of its own, whose symbol no registry reads.

// Each module uses only those above it.

mod terms;

mod text;

mod digits;

mod reduction;

mod scale;

mod vocabulary;

mod multiples;

mod writing;

pub use self::digits::Digits;
pub use self::reduction::{Conversion, Identities, in_base_units, reduced};
#[cfg(feature = "ucum")]
pub use self::scale::id_of_symbol;
pub use self::scale::{curved, is_own};
#[cfg(feature = "cf")]
pub use self::scale::{own_entry, size};
#[cfg(feature = "ucum")]
pub use self::terms::lone;
pub(super) use self::terms::powers;
pub use self::terms::{is_equal, multiply, multiply_number, multiply_ratio, numbers_and_prefixes, prefix_of};
pub use self::text::{read_exponent, read_factor, unknown_unit};
pub use self::vocabulary::{Vocabulary, unwritable};
pub use self::writing::Wording;
