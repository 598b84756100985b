//! Exact numbers, and their one rounding.
//!
//! A conversion is `x * factor + offset`, where the factor is a [`Magnitude`] and the offset an [`Offset`]. A plan
//! ([`ScaleF64`], [`IntegerScale`] and their like) is made from the two by a `const fn`, at compile time or at run
//! time, and then applied to values. Nothing here allocates.
//!
//! Most programs make all their plans at compile time, so the functions are `#[inline]`, which leaves their machine
//! code to the crates that call them.

#![expect(
    clippy::cast_possible_truncation,
    clippy::cast_possible_wrap,
    clippy::cast_precision_loss,
    clippy::cast_sign_loss,
    reason = "`as` is the only conversion in a `const fn`, and limb arithmetic truncates on purpose"
)]
#![expect(clippy::inline_always, reason = "a constant plan folds to a few instructions only once it is inlined")]

/// `?` on an `Option`, for a `const fn`.
macro_rules! some {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}

mod arithmetic;
mod convergents;
mod factors;
mod float;
mod fraction;
mod integer;
mod logarithm;
mod long_fraction;
mod magnitude;
mod narrow;
mod natural;
mod offset;
mod primes;
mod primitive;
mod product;
mod real;
mod round;
mod rounding;
mod short;
mod tens;
mod wide;

pub use arithmetic::gcd;
pub use factors::{Effort, Factors, factorize, factorize_with};
pub use float::{AffineF32, AffineF64, CompareF32, CompareF64, Operands, ScaleF32, ScaleF64};
pub use fraction::Fraction;
pub use integer::IntegerScale;
pub use logarithm::binary_logarithm;
pub use long_fraction::{LongFraction, LongScale};
pub use magnitude::{Magnitude, PI};
pub use offset::Offset;
pub use primitive::Primitive;
pub use product::ProductScale;
pub use rounding::Rounding;
pub use short::{ShortMagnitude, ShortOffset};
pub use tens::fraction_to_f64;
