//! Numbers as decimal digits, for the printers that move the point or round at a place of their own.

mod arithmetic;
mod decimal;
mod figures;
mod printed_number;

pub(crate) use self::decimal::Digits;
pub(crate) use self::figures::Figures;
#[cfg(feature = "uncertainty")]
pub(crate) use self::figures::Spread;
pub(super) use self::printed_number::PrintedNumber;
